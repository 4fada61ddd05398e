#pragma once

#include "app/captions/words.h"
#include "core/method/answer.h"
#include "core/method/method.h"

#include <vector>

namespace satlens {

class DiagnosticArguments;
class JsonObject;
class Segment;
class StepJson;
struct MethodExerciseView;
struct Problem;
struct Scene;
struct SceneContext;
struct StepContext;
struct StepView;

/// Each lane of the overview plots one quantity.
enum class Lane : std::uint8_t { Depth, Conflicts, LearnedSize, Restarts };

/// A method whose answer is not a model shows it through these functions.
struct AnswerView {
    QString (*title)(const Problem&);
    /// A few of these rows stand under the title in the picture.
    QStringList (*summary)(const Problem&);
    /// The command line and the console print these lines.
    QStringList (*lines)(const Problem&);
    void (*addFields)(const Problem&, JsonObject&);
};

/// This explains a method's own reason for giving up.
struct ReasonView {
    UnknownReason reason;
    Words::Phrase title;
    /// `refuted` is the verdict that giving up must not be mistaken for.
    Caption (*explain)(const Answer&, const QString& refuted);
};

/// This is all that the window, the exports and the command line know about how a method looks. Each is
/// defined in its folder of `app/methods`. A function that is null leaves things as they are for other
/// methods.
struct MethodView {
    Method method;
    Words::Phrase title;
    /// The summary stands beside the title in the menu of methods.
    Words::Phrase summary{};
    /// The idea says in a sentence how the method works.
    Words::Phrase idea{};
    /// These say how it knows that it has a model, and that there is none. Neither has a full stop.
    Words::Phrase found{};
    Words::Phrase refuted{};
    /// A method that checks its own kind of refutation says here what the checker has done.
    Words::Phrase replayed{};
    Scene (*scene)(const SceneContext&);

    /// These two override a step that other methods have too. Returning nothing or false keeps the default.
    std::optional<Caption> (*caption)(const StepContext&) = nullptr;
    bool (*addFields)(StepJson&) = nullptr;

    /// This describes `Statistics::work`, for example as "12 flips".
    QStringList (*effort)(const Statistics&) = nullptr;
    std::vector<ReasonView> reasons{};
    /// Returns the lanes that the overview has beside the decision level and the conflicts.
    std::vector<Lane> (*moreLanes)(const Options&) = nullptr;
    /// A method without a trail gives the values that fill a grid of atoms after a step.
    Assignment (*valuesAt)(const Segment&, StepIndex) = nullptr;
    const AnswerView* answer = nullptr;
    /// This words the method's `Finding::OfMethod`.
    QString (*refusal)(const DiagnosticArguments&) = nullptr;
    const MethodExerciseView* exercise = nullptr;
};

struct OptionWords {
    const OptionInfo* option;
    QString title;
    QString help;
    /// There is one for each of the option's choices.
    QStringList choices{};
};

/// A family of methods registers this.
struct FamilyView {
    std::vector<MethodView> methods;
    std::vector<std::vector<StepView> (*)()> steps{};
    std::vector<OptionWords> (*options)() = nullptr;
    /// The menu of methods lists the family under this heading, which neighbours may share.
    Words::Phrase group{};
};

// `app/methods/registry.cpp` defines these, so that nothing else has to name a method.
const MethodView& viewOf(Method method);
QString groupTitleOf(Method method);
OptionWords wordsFor(const OptionInfo& option);

} // namespace satlens
