#pragma once

#include "core/run/anchor.h"

#include "core/rewrite/steps.h"
#include <optional>
#include <string>
#include <vector>

namespace satlens {

/// The seeds of generated exercises depend on this order, so a new topic goes at the end. The topics of
/// the methods that bring their own exercise are numbered after these.
enum class Topic : std::uint8_t { Cnf, Dpll, Cdcl, Resolution, Table, Nnf, Dnf, Tseitin, Equivalence };

inline constexpr auto formTopics = enumTable<NormalForm, Topic>(
    {{NormalForm::Cnf, Topic::Cnf}, {NormalForm::Nnf, Topic::Nnf}, {NormalForm::Dnf, Topic::Dnf}});

enum class Difficulty : std::uint8_t { Easy, Medium, Hard };

/// Lesson files and the command line use these names. Each stands at the index of its topic.
std::span<const std::string_view> topicNames();
inline std::string_view nameOf(Topic topic) {
    return topicNames()[indexOf(topic)];
}
std::optional<Topic> findTopic(std::string_view name);
/// Returns null unless a method brings the topic's exercise.
Method ownerOf(Topic topic);
std::vector<Topic> topicsInCourseOrder();

inline constexpr auto difficultyNames = enumTable<Difficulty>(
    {{Difficulty::Easy, "easy"}, {Difficulty::Medium, "medium"}, {Difficulty::Hard, "hard"}});

/// Together with the input and the options, a task determines all that a student has seen and done.
struct Task {
    Topic topic;
    /// The student takes over after this step of the demonstration, or else at the start.
    std::optional<Anchor> from{};
    /// The work lists every move, hint and undo in order, as `entry_text.h` spells them.
    std::vector<std::string> work{};

    bool operator==(const Task&) const = default;
};

} // namespace satlens
