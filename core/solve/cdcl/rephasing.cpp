// Saved phases keep the search near one assignment, which may be far from every model. Rephasing replaces
// them now and then. Every third time it asks a short local search for values that leave few clauses false:
//
//     while a clause is false and there is time:
//         pick a false clause at random
//         flip one of its variables, the more likely the fewer true clauses that breaks
//
// Sources: Biere and Fleury, "Chasing target phases", 2020; Balint and Schöning, "Choosing probability
// distributions for stochastic local search and the role of make versus break", 2012.

#include "core/search/false_clauses.h"
#include "core/solve/cdcl/cdcl.h"

namespace satlens {

namespace {

/// Each broken clause makes a flip this many times less likely. Longer clauses want a greedier choice.
double penaltyFor(const Cnf& cnf) {
    const std::size_t width = cnf.literalCount() / std::max<std::size_t>(cnf.size(), 1);
    return std::array{2.0, 2.0, 2.0, 2.5, 2.85, 3.7, 5.1, 7.4}[std::min<std::size_t>(width, 7)];
}

class Walk {
public:
    Walk(const Cnf& cnf, const Bits& start, std::uint64_t seed)
        : cnf_(cnf), false_(cnf, start), random_(seed), best_(start), fewest_(false_.count()) {
        for (double weight = 1, penalty = penaltyFor(cnf); weightOf_.size() < 64; weight /= penalty) {
            weightOf_.push_back(weight);
        }
    }

    void run(std::uint64_t effort, Budget& budget) {
        while (fewest_ > 0 && false_.visits() < effort && !budget.spent()) {
            const Literal literal = choose(cnf_[false_.list()[random_.below(false_.count())]]);
            false_.makeTrue(literal);
            sinceBest_.push_back(literal);
            if (false_.count() < fewest_) {
                keepAsBest();
            }
        }
    }

    const Bits& best() const { return best_; }
    std::uint32_t fewestFalse() const { return fewest_; }

private:
    Literal choose(Clause clause) {
        sums_.clear();
        double sum = 0;
        for (const Literal literal : clause) {
            sum += weightOf_[std::min(false_.breakCount(literal), weightOf_.size() - 1)];
            sums_.push_back(sum);
        }
        const double drawn = sum * random_.next() * 0x1p-32;
        return clause[static_cast<std::size_t>(std::ranges::lower_bound(sums_, drawn) - sums_.begin())];
    }

    void keepAsBest() {
        fewest_ = false_.count();
        for (const Literal literal : sinceBest_) {
            makeTrueIn(best_, literal);
        }
        sinceBest_.clear();
    }

    const Cnf& cnf_;
    FalseClauses false_;
    Random random_;
    Bits best_;
    std::uint32_t fewest_;
    /// Replaying these flips is cheaper than copying all values at each improvement.
    std::vector<Literal> sinceBest_;
    std::vector<double> weightOf_;
    std::vector<double> sums_;
};

/// Returns what level 0 has left of the clauses that were not learned.
Cnf givenClauses(const ClauseStore& store, const Trail& trail) {
    Cnf cnf;
    for (const ClauseStore::Info& info : store.all()) {
        if (!info.isLearned() && !trail.satisfies(store[info.ref])) {
            cnf.add(trail.unassignedIn(store[info.ref]));
        }
    }
    return cnf;
}

} // namespace

void Cdcl::rephase() {
    const Rephasing kind = schedule_.nextRephasing();
    Bits values = decider_.phases().best(strategy_.conventions.firstValue);
    RephaseStep step{kind};
    if (kind == Rephasing::Walk) {
        const Cnf cnf = givenClauses(store_, trail_);
        Walk walk(cnf, values, statistics_.conflicts);
        walk.run(schedule_.nextEffortOfWalk(), task_.budget);
        values = walk.best();
        step.falseClauses = walk.fewestFalse();
    } else if (kind != Rephasing::Best) {
        values.assign(values.size(), kind == Rephasing::AllTrue);
    }
    decider_.phases().replace(values);
    report(task_.sink, step);
}

} // namespace satlens
