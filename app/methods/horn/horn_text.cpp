#include "app/methods/horn/view.h"

namespace satlens {

namespace {

Caption markCaption(const HornMoment& moment, const Speller& spell) {
    const Clause clause = moment.marks->cnf()[moment.latest()];
    const QString name = spell.name(moment.latest());
    const QString head = atomText(headOf(clause), spell);
    if (!headOf(clause)) {
        return {Words::tr("⊥ is marked."),
                Words::tr("The whole body of %1 is marked, and its head is ⊥.").arg(name),
                Words::tr("Every model would have to make ⊥ true, and none can.")};
    }
    if (bodyOf(clause).empty()) {
        return {Words::tr("Fact."), Words::tr("%1 has an empty body, so %2 is marked.").arg(name, head),
                Words::tr("A marked atom is true in every model.")};
    }
    return {Words::tr("Mark the head."),
            Words::tr("The whole body of %1 is marked, so %2 is marked too.").arg(name, head),
            Words::tr("Every model makes the body of %1 true, and so its head.")
                .arg(implicationText(clause, spell))};
}

/// Names the first and the last few, since a chain may have a million clauses.
QString headsText(const std::vector<ClauseId>& clauses, const Cnf& cnf, const Speller& spell) {
    constexpr std::size_t ends = 4;
    QStringList heads;
    for (std::size_t index = 0; index < clauses.size(); ++index) {
        if (index < ends || index + ends >= clauses.size() || clauses.size() == 2 * ends + 1) {
            heads << atomText(headOf(cnf[clauses[index]]), spell);
        } else if (index == ends) {
            heads << ellipsis;
        }
    }
    return heads.join(", ");
}

} // namespace

QString atomText(std::optional<Variable> atom, const Speller& spell) {
    return atom ? spell(*atom) : spell(Op::False);
}

QString implicationText(Clause clause, const Speller& spell) {
    std::vector<Literal> body;
    std::ranges::transform(bodyOf(clause), std::back_inserter(body),
                           [](Variable atom) { return Literal(atom, true); });
    return (body.empty() ? spell(Op::True) : spell.joined(body, Op::And)) + u' ' + spell(Op::Implies) + u' ' +
           atomText(headOf(clause), spell);
}

Caption hornCaption(const HornMoment& moment, const Speller& spell) {
    const HornMarks& marks = *moment.marks;
    if (moment.phase == HornMoment::Phase::Chain) {
        return {Words::tr("The chain."),
                Words::tr("These marks have led to ⊥: %1.").arg(headsText(marks.chain(), marks.cnf(), spell)),
                Words::tr("Their clauses alone have no model. The other clauses play no part.")};
    }
    if (moment.phase == HornMoment::Phase::LeastModel) {
        return {
            Words::tr("Least model."),
            marks.reasons().empty() ? Words::tr("Nothing is marked, so all atoms are false.")
                                    : Words::tr("It makes %1 true, and all other atoms false.")
                                          .arg(headsText(marks.reasons(), marks.cnf(), spell)),
            Words::tr(
                "Each clause has a marked head, or an atom without a mark in its body. No model has fewer true atoms.")};
    }
    return markCaption(moment, spell);
}

} // namespace satlens
