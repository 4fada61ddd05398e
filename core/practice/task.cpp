#include "core/practice/task.h"

#include "core/method/method.h"

namespace satlens {

namespace {

constexpr auto sharedTopicNames = enumTable<Topic>({{Topic::Cnf, "cnf"},
                                                    {Topic::Dpll, "dpll"},
                                                    {Topic::Cdcl, "cdcl"},
                                                    {Topic::Resolution, "resolution"},
                                                    {Topic::Table, "table"},
                                                    {Topic::Nnf, "nnf"},
                                                    {Topic::Dnf, "dnf"},
                                                    {Topic::Tseitin, "tseitin"},
                                                    {Topic::Equivalence, "equivalence"}});

} // namespace

std::span<const std::string_view> topicNames() {
    static const std::vector<std::string_view> names = [] {
        std::vector<std::string_view> all(sharedTopicNames.values.begin(), sharedTopicNames.values.end());
        for (const Method method : methodTable()) {
            if (method->exercise) {
                all.push_back(method->name);
            }
        }
        return all;
    }();
    return names;
}

std::optional<Topic> findTopic(std::string_view name) {
    const auto found = std::ranges::find(topicNames(), name);
    return found == topicNames().end()
               ? std::nullopt
               : std::optional(idAt<Topic>(static_cast<std::size_t>(found - topicNames().begin())));
}

Method ownerOf(Topic topic) {
    return indexOf(topic) < sharedTopicNames.values.size() ? nullptr : findMethod(nameOf(topic));
}

std::vector<Topic> topicsInCourseOrder() {
    std::vector topics{Topic::Table,   Topic::Equivalence, Topic::Nnf,  Topic::Cnf, Topic::Dnf,
                       Topic::Tseitin, Topic::Resolution,  Topic::Dpll, Topic::Cdcl};
    while (topics.size() < topicNames().size()) {
        topics.push_back(idAt<Topic>(topics.size()));
    }
    return topics;
}

} // namespace satlens
