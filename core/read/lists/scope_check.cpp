#include "core/read/lists/scope_check.h"

#include "core/formula/traversal.h"
#include <ranges>
#include <set>

namespace satlens {

namespace {

class ScopeChecker {
public:
    explicit ScopeChecker(const Program& program) : program_(program), sketch_(program.sketch.formula) {}

    std::vector<Diagnostic> check() && {
        for (const Construct& construct : program_.constructs) {
            if (const auto* gathering = std::get_if<Gathering>(&construct)) {
                std::ranges::transform(gathering->runners, std::inserter(runners_, runners_.end()),
                                       &Runner::variable);
            } else if (const auto* atom = std::get_if<Application>(&construct)) {
                predicates_.insert(atom->name);
            }
        }
        if (sketch_.root() != noNode) {
            checkFormula(sketch_.root());
        }
        for (const auto& [name, named] : program_.formulas) {
            for (const NameId parameter : named.parameters) {
                bound_[parameter].emplace_back();
            }
            checkFormula(named.body);
            bound_.clear();
        }
        checkGoals();
        return std::move(notices_);
    }

private:
    struct Bound {
        bool isTruthValue = false;
        bool isUsed = false;
    };

    void notice(Finding finding, TextRange place, std::string name) {
        if (std::ranges::count(notices_, finding, &Diagnostic::finding) == 0) {
            notices_.push_back({finding, place, {std::move(name)}});
        }
    }

    /// Null if nothing binds it here.
    const Bound* use(NameId name) {
        std::vector<Bound>& bindings = bound_[name];
        if (bindings.empty()) {
            return nullptr;
        }
        bindings.back().isUsed = true;
        return &bindings.back();
    }

    void use(const Expression& expression) {
        for (const Expression::Part& part : expression.parts) {
            if (part.action != Expression::Action::Push || part.term.kind != Term::Kind::Name) {
                continue;
            }
            if (const Bound* bound = use(part.term.name()); bound != nullptr && bound->isTruthValue) {
                refuse(Finding::QuantifierNeedsList, part.place, {program_.textOf(part.term)});
            } else if (bound == nullptr && runners_.contains(part.term.name())) {
                notice(Finding::RunnerOutOfScope, part.place, program_.textOf(part.term));
            }
        }
    }

    void use(const ListText& list) {
        for (const ListText::Entry& entry : list.isName ? std::span<const ListText::Entry>() : list.entries) {
            use(entry.first);
            use(entry.last.value_or(Expression()));
        }
    }

    bool isMember(NodeId node) {
        const auto* atom =
            sketch_[node].op == Op::Variable ? program_.constructAt<Application>(node) : nullptr;
        return atom != nullptr && atom->arguments.empty() && runners_.contains(atom->name) &&
               use(atom->name) != nullptr;
    }

    void enter(NodeId node) {
        if (const auto* atom = program_.constructAt<Application>(node)) {
            std::ranges::for_each(atom->arguments, [this](const Expression& argument) { use(argument); });
            use(atom->name);
            if (isQuantifier(sketch_[node].op)) {
                bound_[atom->name].push_back({true});
            }
        } else if (const auto* membership = program_.constructAt<Membership>(node)) {
            use(membership->member);
            use(membership->list);
        } else if (const auto* gathering = program_.constructAt<Gathering>(node)) {
            use(gathering->bound);
            for (const Runner& runner : gathering->runners) {
                use(runner.list);
                bound_[runner.variable].emplace_back();
            }
            use(gathering->condition.value_or(Expression()));
        } else if (const std::string_view sign = program_.placeOf(node).in(program_.text);
                   (sign == "==" || sign == "=" || sketch_[node].op == Op::NotIff) &&
                   isMember(sketch_[node].first)) {
            notice(Finding::MembersAsFormulas, program_.placeOf(node), std::string(sign));
        }
    }

    void leave(NodeId node) {
        if (const auto* gathering = program_.constructAt<Gathering>(node)) {
            for (const Runner& runner : std::views::reverse(gathering->runners)) {
                if (!bound_[runner.variable].back().isUsed) {
                    notice(Finding::UnusedRunner, program_.placeOf(node), program_.nameOf(runner.variable));
                }
                bound_[runner.variable].pop_back();
            }
        } else if (isQuantifier(sketch_[node].op)) {
            bound_[program_.constructAt<Application>(node)->name].pop_back();
        }
    }

    void checkFormula(NodeId top) {
        walk(
            sketch_, top,
            [this](NodeId node) {
                enter(node);
                return Visit::Descend;
            },
            [this](NodeId node) { leave(node); });
    }

    void checkGoals() {
        for (const Declaration& declaration : program_.declarations) {
            predicates_.insert(declaration.name);
        }
        for (const HornRule& rule : program_.rules) {
            for (const HornRule::Goal& goal : rule.goals) {
                if (const auto* atom = std::get_if<Application>(&goal);
                    atom != nullptr && !predicates_.contains(atom->name)) {
                    notice(Finding::UnknownPredicate, atom->place, program_.nameOf(atom->name));
                }
            }
        }
    }

    const Program& program_;
    const Formula& sketch_;
    /// Of the whole text.
    std::set<NameId> runners_;
    std::set<NameId> predicates_;
    /// Innermost last.
    std::map<NameId, std::vector<Bound>> bound_;
    std::vector<Diagnostic> notices_;
};

} // namespace

std::vector<Diagnostic> checkScopes(const Program& program) {
    return ScopeChecker(program).check();
}

} // namespace satlens
