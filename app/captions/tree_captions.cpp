#include "app/captions/tree_captions.h"

#include "app/captions/words.h"
#include "core/formula/print.h"
#include "core/formula/traversal.h"

#include <ranges>

namespace satlens {

Caption branchCaption(const AssignStep& step, AssignmentTree& tree, const Speller& spell) {
    const bool flips = step.cause == Cause::Flip;
    Caption caption{
        flips ? Words::tr("Flip.") : Words::tr("Branch."),
        (flips ? Words::tr("Now try %1.") : Words::tr("Set %1.")).arg(spell.equation(step.literal)),
        {}};
    const std::size_t open = tree.order().size() - tree.path().size();
    if (tree.simplifies()) {
        const Formula& left = tree.formula();
        caption.sentence += u' ' + Words::tr("That leaves %1.").arg(textOrSize(left, 26, spell));
        caption.reason = Words::tr(
            "A connective with a constant operand becomes a constant, its other operand, or the negation of that.");
    } else {
        caption.reason = open == 0
                             ? Words::tr("Every variable has a value, so this is a leaf.")
                             : Words::tr("The formula is not looked at while %Ln variable(s) have no value.",
                                         nullptr, pluralCount(open));
    }
    return caption;
}

Caption leafCaption(const LeafStep& step, AssignmentTree& tree, const Speller& spell) {
    QStringList values;
    for (const Literal literal : tree.path() | std::views::take(mostListed + 1)) {
        values << spell.equation(literal);
    }
    const std::size_t open = tree.order().size() - tree.path().size();
    Caption caption{open == 0 ? Words::tr("Leaf.") : Words::tr("Pruning."),
                    step.value ? Words::tr("The formula is true.") : Words::tr("The formula is false."),
                    step.value ? Words::tr("One true row is enough, so the walk ends here.")
                               : Words::tr("That rules out this row, and no other.")};
    if (!values.isEmpty()) {
        caption.sentence = (step.value ? Words::tr("The formula is true for %1.")
                                       : Words::tr("The formula is false for %1."))
                               .arg(shortList(values));
    }
    if (open > 0) {
        caption.reason = Words::tr("The other variables no longer matter, so this settles %1 rows at once.")
                             .arg(rowCountText(open));
    }
    return caption;
}

QString textOrSize(const Formula& formula, std::size_t mostNodes, const Speller& spell) {
    if (const std::size_t nodes = countNodes(formula, formula.root()); nodes > mostNodes) {
        return Words::tr("%Ln node(s)", nullptr, pluralCount(nodes));
    }
    QString text;
    forEachPiece(formula, formula.root(),
                 [&](Piece piece, NodeId node) { text += spell.piece(piece, formula[node]); });
    return text;
}

QString rowCountText(std::size_t variables) {
    constexpr std::size_t mostSpelledOut = 30;
    return variables <= mostSpelledOut ? numberText(std::uint64_t{1} << variables)
                                       : "2^" + QString::number(variables);
}

} // namespace satlens
