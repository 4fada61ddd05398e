#include "core/formula/overloaded.h"
#include "core/formula/traversal.h"
#include "core/read/finding.h"
#include "core/read/lists/program.h"
#include <set>

namespace satlens {

namespace {

struct Use {
    NameId name;
    TextRange place;
};

class ProgramChecker {
public:
    explicit ProgramChecker(const Program& program) : program_(program) {}

    std::vector<NameId> check() && {
        for (const auto& [name, named] : program_.formulas) {
            arities_[name] = named.parameters.size();
            variables_.insert(named.parameters.begin(), named.parameters.end());
        }
        for (const auto& [name, list] : program_.lists) {
            checkList(list);
        }
        std::ranges::for_each(program_.rules, [this](const HornRule& rule) { checkRule(rule); });
        for (std::size_t index = 0; index < program_.skeleton.formula.arenaSize(); ++index) {
            checkNode(idAt<NodeId>(index));
        }
        checkArities();
        for (const Declaration& definition : program_.declarations) {
            if (definition.kind != Declaration::Kind::Rule) {
                follow(definition.name);
            }
        }
        return std::move(lists_);
    }

private:
    struct Call {
        Use use;
        std::size_t arguments;
    };

    void requireList(NameId name, TextRange place, Finding finding = Finding::UnknownList) const {
        if (!program_.lists.contains(name)) {
            refuse(finding, place, {program_.nameOf(name)});
        }
    }

    void checkExpression(const Expression& expression) const {
        for (const Expression::Part& part : expression.parts) {
            if (part.action == Expression::Action::IsIn) {
                requireList(part.term.name(), part.place);
            }
        }
    }

    void checkList(const ListText& list) const {
        if (list.isName) {
            requireList(list.entries.front().first.parts.front().term.name(), list.place);
        }
    }

    void checkRuleAtom(const Application& atom) {
        if (program_.formulas.contains(atom.name) || program_.lists.contains(atom.name)) {
            refuse(program_.lists.contains(atom.name) ? Finding::ListAsFormula : Finding::NamedFormulaInRule,
                   atom.place, {program_.nameOf(atom.name)});
        }
        calls_.push_back({{atom.name, atom.place}, atom.arguments.size()});
    }

    void checkRule(const HornRule& rule) {
        if (rule.head) {
            checkRuleAtom(*rule.head);
        }
        for (const HornRule::Goal& goal : rule.goals) {
            std::visit(Overloaded{[&](const Application& atom) { checkRuleAtom(atom); },
                                  [&](const Generator& generator) { checkList(generator.list); },
                                  [&](const Expression& test) { checkExpression(test); }},
                       goal);
        }
    }

    void checkNode(NodeId node) {
        if (const auto* atom = program_.constructAt<Application>(node)) {
            if (atom->isFact && program_.lists.contains(atom->name)) {
                refuse(Finding::ListAsFormula, atom->place, {program_.nameOf(atom->name)});
            }
            calls_.push_back({{atom->name, program_.placeOf(node)}, atom->arguments.size()});
        } else if (const auto* membership = program_.constructAt<Membership>(node)) {
            checkList(membership->list);
        } else if (const auto* quantifier = program_.constructAt<ListQuantifier>(node)) {
            for (const Generator& generator : quantifier->generators) {
                variables_.insert(generator.variable);
                checkList(generator.list);
            }
            checkExpression(quantifier->condition.value_or(Expression()));
            if (const auto list = program_.countedListAt(node)) {
                requireList(*list, program_.placeOf(program_.skeleton.formula[node].first),
                            Finding::UnknownCountedList);
            }
        }
    }

    /// A definition fixes the number of arguments, or else the first use does.
    void checkArities() {
        std::ranges::sort(calls_, {}, [](const Call& call) { return call.use.place.begin; });
        for (const auto& [use, arguments] : calls_) {
            if (arguments == 0 && variables_.contains(use.name)) {
                continue;
            }
            if (const std::size_t expected = arities_.emplace(use.name, arguments).first->second;
                expected != arguments) {
                refuse(Finding::WrongArity, use.place,
                       {program_.nameOf(use.name), std::to_string(expected), std::to_string(arguments)});
            }
        }
    }

    std::vector<Use> usesIn(NameId definition) const {
        std::vector<Use> uses;
        if (const auto list = program_.lists.find(definition); list != program_.lists.end()) {
            for (const ListText::Entry& entry : list->second.entries) {
                if (const auto name = entry.first.name(); name && program_.lists.contains(*name)) {
                    uses.push_back({*name, entry.first.place});
                }
            }
            return uses;
        }
        forEachNode(program_.skeleton.formula, program_.formulas.at(definition).body, [&](NodeId node) {
            if (const auto* atom = program_.constructAt<Application>(node);
                atom != nullptr && program_.formulas.contains(atom->name)) {
                uses.push_back({atom->name, program_.placeOf(node)});
            }
        });
        return uses;
    }

    /// Follows depth first all that a definition rests on, to find cycles and to order the lists.
    void follow(NameId start) {
        std::vector<std::pair<NameId, std::vector<Use>>> path;
        const auto enter = [&](const Use& use) {
            if (const auto [state, isNew] = isOnPath_.emplace(use.name, true); isNew) {
                path.emplace_back(use.name, usesIn(use.name));
            } else if (state->second) {
                refuse(Finding::CircularDefinition, use.place, {program_.nameOf(use.name)});
            }
        };
        for (enter({start, {}}); !path.empty();) {
            if (auto& [name, uses] = path.back(); uses.empty()) {
                isOnPath_[name] = false;
                lists_.insert(lists_.end(), program_.lists.count(name), name);
                path.pop_back();
            } else {
                const Use next = uses.back();
                uses.pop_back();
                enter(next);
            }
        }
    }

    const Program& program_;
    std::vector<Call> calls_;
    std::map<NameId, std::size_t> arities_;
    /// These names stand for members somewhere.
    std::set<NameId> variables_;
    std::map<NameId, bool> isOnPath_;
    std::vector<NameId> lists_;
};

} // namespace

std::vector<NameId> checkProgram(const Program& program) {
    return ProgramChecker(program).check();
}

} // namespace satlens
