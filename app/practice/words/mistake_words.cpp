#include "app/practice/method_exercise_view.h"

namespace satlens {

namespace {

// Several mistakes share each of these sentences.
constexpr auto differs = Words::later("{subject} is not the same as {written}.");
constexpr auto calculates = Words::later("{calculation} is {right}, not {wrong}.");
constexpr auto implicationRule = Words::later("An implication becomes ¬premise ∨ conclusion.");
constexpr auto equivalenceRule = Words::later("A ↔ B is (A → B) ∧ (B → A).");
constexpr auto distributionRule =
    Words::later("A ∨ (B ∧ C) is (A ∨ B) ∧ (A ∨ C), and A ∧ (B ∨ C) is (A ∧ B) ∨ (A ∧ C).");
constexpr auto outOfForm = Words::later("In {subject}, the {connective} may not stand there.");
constexpr auto resolventRule =
    Words::later("The resolvent has all literals of both clauses, apart from the pivot and its negation.");
constexpr auto definitionRule =
    Words::later("Write the ↔ as two implications, and bring each of them to CNF.");
constexpr auto pureRule =
    Words::later("A literal is pure if the clauses left contain it, but not its negation.");
constexpr auto uipRule = Words::later("A UIP lies on every path from the latest decision to the conflict.");
constexpr auto learningRule =
    Words::later("Negate each node that has an arrow across the cut, and join them by ∨.");
constexpr auto jumpRule = Words::later("Jump to the lowest level at which the learned clause is unit.");
constexpr auto pivotRule = Words::later("The pivot is positive in one clause and negative in the other.");
constexpr auto xorMeaning = Words::later("⊕ is false when both sides are true.");
constexpr auto orMeaning = Words::later("∨ is true when at least one side is.");
constexpr auto implicationMeaning =
    Words::later("An implication is false only when its premise is true and its conclusion false.");
constexpr auto became = Words::later("{subject} has become {written}.");
constexpr auto refutationRule =
    Words::later("Only a conflict that rests on no open decision proves that there is no model.");
constexpr auto iffMeaning = Words::later("↔ is true when both sides agree, and ⊕ when they differ.");

} // namespace

MistakeWords wordsFor(Mistake mistake) {
    if (const std::optional<MethodMistake> own = ownerOf(mistake)) {
        return viewOf(own->method).exercise->mistakeWords(own->index);
    }
    switch (mistake) {
    case Mistake::OutOfTurn:
        return {Words::tr("Not now"), Words::tr("This move does not belong here.")};
    case Mistake::Unreadable:
        return {Words::tr("Not readable"), "{error}",
                Words::tr("Type ! for ¬, & for ∧, | for ∨ and -> for →.")};
    case Mistake::UnknownName:
        return {Words::tr("Unknown name"), Words::tr("This exercise has no variable {name}.")};
    case Mistake::Unchanged:
        return {Words::tr("Nothing has changed"), Words::tr("This is the line that you have already."),
                Words::tr("Brackets within a chain of ∧ or of ∨ make no difference.")};
    case Mistake::OtherReading:
        return {
            Words::tr("Read in another way"), "{error}",
            Words::tr(
                "So your line is {written}. For {subject}, type & for ∧, | for ∨ and -> for →, or use the buttons.")};
    case Mistake::NotOneStep:
        return {Words::tr("More than one step"),
                Words::tr("Your line is equivalent, but no single law leads there."),
                Words::tr("In a proof each line follows by one law, read in either direction.")};
    case Mistake::TooLarge:
        return {Words::tr("Too large"), Words::tr("From there the way would be too long for an exercise.")};
    case Mistake::LawDoesNotFit:
        return {Words::tr("The rule does not fit there"),
                Words::tr("{subject} does not have the form that “{law}” needs."), "{schema}"};
    case Mistake::NotYetCnf:
        return {
            Words::tr("Not yet CNF"), outOfForm(),
            Words::tr("A CNF is an ∧ of clauses, and a clause is an ∨ of variables and negated variables.")};
    case Mistake::NotYetNnf:
        return {Words::tr("Not yet NNF"), outOfForm(),
                Words::tr("An NNF has only ∧, ∨ and ¬, and each ¬ stands directly in front of a variable.")};
    case Mistake::NotYetDnf:
        return {Words::tr("Not yet DNF"), outOfForm(),
                Words::tr("A DNF is an ∨ of terms, and a term is an ∧ of variables and negated variables.")};
    case Mistake::DeMorganKeepsConnective:
        return {Words::tr("De Morgan without changing the connective"), differs(),
                Words::tr("When the negation moves inside, ∧ becomes ∨ and ∨ becomes ∧.")};
    case Mistake::DeMorganLosesNegation:
        return {Words::tr("A negation lost on an operand"), differs(),
                Words::tr("De Morgan negates every operand.")};
    case Mistake::DeMorganKeepsNegation:
        return {Words::tr("The outer negation kept"), differs(),
                Words::tr("The negation moves to the operands, so it is gone from the front.")};
    case Mistake::NegationDropped:
        return {Words::tr("The negation dropped"), differs(),
                Words::tr("A negation in front of a bracket has to move inside; it cannot just go.")};
    case Mistake::ImplicationWrongSide:
        return {Words::tr("Implication eliminated on the wrong side"), differs(), implicationRule()};
    case Mistake::ImplicationWithoutNegation:
        return {Words::tr("Implication eliminated without a negation"), differs(), implicationRule()};
    case Mistake::ImplicationAsConjunction:
        return {Words::tr("Implication turned into a conjunction"), differs(), implicationRule()};
    case Mistake::ImplicationReversed:
        return {Words::tr("Implication turned round"), differs(),
                Words::tr("A → B says nothing about B → A. It equals ¬B → ¬A.")};
    case Mistake::NegationIntoImplication:
        return {Words::tr("Negation moved into an implication"), differs(),
                Words::tr("¬(A → B) is A ∧ ¬B. If in doubt, eliminate the → first.")};
    case Mistake::EquivalenceOneWay:
        return {Words::tr("Only one direction of an equivalence"), differs(), equivalenceRule()};
    case Mistake::EquivalenceWrongConnective:
        return {Words::tr("The two directions joined by ∨"), differs(), equivalenceRule()};
    case Mistake::EquivalenceForXor:
        return {Words::tr("↔ and ⊕ mixed up"), differs(), iffMeaning()};
    case Mistake::XorAsOr:
        return {Words::tr("Exclusive or taken for ∨"), differs(), xorMeaning()};
    case Mistake::HalfDoubleNegation:
        return {Words::tr("Only one of two negations removed"), differs(),
                Words::tr("Two negations cancel each other.")};
    case Mistake::DistributionOverOneBranch:
        return {Words::tr("Distribution over one branch only"), differs(), distributionRule()};
    case Mistake::DistributionSwapsConnectives:
        return {Words::tr("Distribution with ∧ and ∨ swapped"), differs(), distributionRule()};
    case Mistake::DistributionMissesPairs:
        return {Words::tr("Distribution that misses a pair"), differs(),
                Words::tr("Each part on the left meets each part on the right, which makes four pairs.")};
    case Mistake::AbsorptionKeepsWrongPart:
        return {Words::tr("Absorption that keeps the wrong part"), differs(),
                Words::tr("In A ∧ (A ∨ B) and in A ∨ (A ∧ B), the shorter part A stays.")};
    case Mistake::ComplementCancelled:
        return {
            Words::tr("A and ¬A cancelled out"), differs(),
            Words::tr("A ∨ ¬A makes its whole disjunction true, and A ∧ ¬A its whole conjunction false.")};
    case Mistake::ConstantMisread:
        return {Words::tr("A constant misread"), differs(),
                Words::tr("A ∨ 1 is 1 and A ∧ 0 is 0, while A ∨ 0 and A ∧ 1 are A.")};
    case Mistake::BracketsMoved:
        return {Words::tr("Brackets lost or moved"), differs(),
                Words::tr("Without brackets, ¬ binds tightest, then ∧, then ∨, then →.")};
    case Mistake::SignSlip:
        return {Words::tr("A negation lost or added"), became()};
    case Mistake::ConnectiveSlip:
        return {Words::tr("A connective changed"), became()};
    case Mistake::OperandLost:
        return {Words::tr("An operand lost"), Words::tr("{subject} is missing from your line.")};
    case Mistake::NotEquivalent:
        return {Words::tr("Not equivalent"),
                Words::tr("Your line does not mean the same as the one before.")};
    case Mistake::DefinitionOneWay:
        return {Words::tr("Only one direction of a definition"),
                Words::tr("Your clauses say only {written}."), definitionRule()};
    case Mistake::DefinitionOfOtherConnective:
        return {Words::tr("The clauses of another connective"), Words::tr("Your clauses say {written}."),
                definitionRule()};
    case Mistake::DefinitionOtherVariable:
        return {Words::tr("A variable from outside the definition"),
                Words::tr("{first} does not occur in {subject}."),
                Words::tr("A subformula that has a name is not written out again.")};
    case Mistake::DefinitionWrongClause:
        return {Words::tr("A clause that the definition does not imply"),
                Words::tr("Your clauses forbid values that {subject} allows."), definitionRule()};
    case Mistake::DefinitionLacksClause:
        return {Words::tr("A clause of the definition left out"),
                Words::tr("Your clauses allow values that {subject} forbids."), definitionRule()};
    case Mistake::WholeNotAsserted:
        return {Words::tr("The whole formula not asserted"),
                Words::tr("That clause does not say that the whole formula is true."),
                Words::tr("The last clause has one literal: the one that is left of the formula.")};

    case Mistake::AlreadyAssigned:
        return {Words::tr("The variable has its value"), Words::tr("We have {value} already."),
                Words::tr("A value stays until a conflict takes it back.")};
    case Mistake::ClauseIsTrue:
        return {Words::tr("The clause is true"), Words::tr("{first} makes clause {clause} true."),
                Words::tr("A true clause forces nothing, and is in no conflict.")};
    case Mistake::NotUnit:
        return {Words::tr("Not a unit clause"), Words::tr("Clause {clause} still has a choice: {literals}."),
                Words::tr("A clause is unit when one literal has no value and all others are false.")};
    case Mistake::FalseLiteralPropagated:
        return {Words::tr("The wrong literal of a unit clause"), Words::tr("{first} is false already."),
                Words::tr("Propagation makes the one literal true that is left.")};
    case Mistake::NotPure:
        return {Words::tr("Not a pure literal"),
                Words::tr("Clause {clause} is not true yet, and contains {opposite}."), pureRule()};
    case Mistake::PureInNoClause:
        return {Words::tr("A pure literal that is in no clause"),
                Words::tr("{first} occurs only in clauses that are true already."), pureRule()};
    case Mistake::DecisionBeforeUnit:
        return {Words::tr("Deciding while a unit clause waits"),
                Words::tr("Clause {clause} has only one literal left."),
                Words::tr("A guess comes only when nothing is forced.")};
    case Mistake::NothingLeftToDo:
        return {Words::tr("Going on past the end"), Words::tr("Every clause is true already."),
                Words::tr("With no clause left, the formula is satisfiable.")};
    case Mistake::MissedConflict:
        return {Words::tr("A conflict overlooked"), Words::tr("Every literal of clause {clause} is false."),
                Words::tr("No further value can make it true, so the conflict comes first.")};
    case Mistake::NoConflict:
        return {Words::tr("No conflict"), Words::tr("Clause {clause} can still become true, by {literals}."),
                Words::tr("A clause is empty only when all its literals are false.")};
    case Mistake::BacktrackTooFar:
        return {Words::tr("Backtracking too far"),
                Words::tr("{second} was decided after {first}, and its other value is untried."),
                Words::tr("Skipping it could miss a model.")};
    case Mistake::FlippedTwice:
        return {Words::tr("Flipping twice"), Words::tr("{first} is the second try already."),
                Words::tr("Both its values have failed, so look further back.")};
    case Mistake::FlipOfForced:
        return {Words::tr("Flipping a value that was not a decision"),
                Words::tr("{first} came from a unit clause or was pure, so it was no guess."),
                Words::tr("Only a decision has another value to try.")};
    case Mistake::SatisfiableTooEarly:
        return {Words::tr("“Satisfiable” too early"), Words::tr("Clause {clause} is not true."),
                Words::tr("A model makes every clause true.")};
    case Mistake::UnsatisfiableTooEarly:
        return {Words::tr("Giving up at a conflict"),
                Words::tr("This conflict may be the fault of the decision {first}."), refutationRule()};
    case Mistake::UnsatisfiableWithoutConflict:
        return {Words::tr("“Unsatisfiable” without a conflict"), Words::tr("No clause is empty."),
                refutationRule()};
    case Mistake::UipAtLevelZero:
        return {Words::tr("Analysing a conflict at level 0"),
                Words::tr("The trail has no decision, so there is none to blame."),
                Words::tr("A conflict at level 0 ends the search.")};
    case Mistake::UipOfEarlierLevel:
        return {Words::tr("A node of an earlier level"),
                Words::tr("{first} is not of level {level}, where the conflict is."), uipRule()};
    case Mistake::UipOffThePaths:
        return {Words::tr("A node that does not lead to the conflict"),
                Words::tr("No path goes from {first} to the conflict."), uipRule()};
    case Mistake::UipBypassed:
        return {Words::tr("A node that can be passed by"), Words::tr("The path {path} avoids {first}."),
                uipRule()};
    case Mistake::LaterUip:
        return {Words::tr("A UIP, but not the first"),
                Words::tr("Another lies between {first} and the conflict."),
                Words::tr("The first UIP is counted from the conflict.")};
    case Mistake::LearnedNoClause:
        return {Words::tr("Not a clause"), Words::tr("{written} is no disjunction of literals."),
                learningRule()};
    case Mistake::LearnedWrongSign:
        return {Words::tr("Learned literals not negated"),
                Words::tr("The trail has {literals}; the clause must forbid that."), learningRule()};
    case Mistake::LearnedTooEarly:
        return {Words::tr("The cut too near the conflict"),
                Words::tr("{literals} are all of level {level}, and only one may be."), learningRule()};
    case Mistake::LearnedWithoutUip:
        return {Words::tr("The UIP left out"),
                Words::tr("The clause lacks {first}, the negation of the UIP."), learningRule()};
    case Mistake::LearnedExtraLiteral:
        return {Words::tr("A literal that is not on the cut"),
                Words::tr("No arrow crosses the cut for {literals}."), learningRule()};
    case Mistake::LearnedMissingLiteral:
        return {Words::tr("A cause of the conflict left out"),
                Words::tr("{opposite} has an arrow across the cut too."), learningRule()};
    case Mistake::JumpTooFar:
        return {Words::tr("Jumping too far"),
                Words::tr("At level {level}, {first} has no value either, so clause {clause} is not unit."),
                jumpRule()};
    case Mistake::JumpTooShort:
        return {Words::tr("Jumping not far enough"),
                Words::tr("Clause {clause} is unit at level {level}, but also below it."), jumpRule()};
    case Mistake::JumpNotBack:
        return {Words::tr("Not jumping back"),
                Words::tr("Level {level} undoes nothing, so clause {clause} stays false."), jumpRule()};
    case Mistake::TwoPivots:
        return {
            Words::tr("Resolving on two pivots at once"),
            Words::tr("Striking them out together gives {result}, which is no resolvent."),
            Words::tr(
                "A resolution removes one variable. Here the other stays with both signs, which makes a tautology.")};
    case Mistake::PivotWithSameSign:
        return {Words::tr("A pivot with the same sign"), Words::tr("Both clauses have {first}."),
                pivotRule()};
    case Mistake::PivotInOneClause:
        return {Words::tr("A pivot in one clause only"),
                Words::tr("Clause {clause} does not have {first} with the other sign."), pivotRule()};
    case Mistake::NoPivot:
        return {Words::tr("Two clauses with no pivot"),
                Words::tr("These clauses have no variable in common, so they have no resolvent."),
                pivotRule()};
    case Mistake::ResolventNoClause:
        return {Words::tr("Not a clause"), Words::tr("{written} is no disjunction of literals."),
                resolventRule()};
    case Mistake::PivotKept:
        return {Words::tr("The pivot kept"), Words::tr("{first} is still in your clause."), resolventRule()};
    case Mistake::ResolventWrongSign:
        return {Words::tr("A sign changed in the resolvent"),
                Words::tr("The clauses have {opposite}, and not {first}."), resolventRule()};
    case Mistake::ResolventExtraLiteral:
        return {Words::tr("A literal from neither clause"),
                Words::tr("{first} is in neither of the two clauses."), resolventRule()};
    case Mistake::ResolventMissingLiteral:
        return {Words::tr("A literal lost from the resolvent"),
                Words::tr("{first} is missing from your clause."), resolventRule()};
    case Mistake::NotSaturated:
        return {Words::tr("Stopping too early"),
                Words::tr("Clause {clause} still has a resolvent that says something new."),
                Words::tr("Only when nothing new follows is there sure to be a model.")};
    case Mistake::OperandOpen:
        return {Words::tr("A guess ahead of the operands"), Words::tr("This cell is not {wrong}."),
                Words::tr("Fill in the columns of its operands first, and work from them.")};
    case Mistake::NegationNotApplied:
        return {Words::tr("The negation not applied"), calculates(),
                Words::tr("Negation turns one truth value into the other.")};
    case Mistake::AndForOr:
        return {Words::tr("∨ read as ∧"), calculates(), orMeaning()};
    case Mistake::OrForAnd:
        return {Words::tr("∧ read as ∨"), calculates(), Words::tr("∧ is true only when both sides are.")};
    case Mistake::OrTakenAsExclusive:
        return {Words::tr("∨ read as “either … or”"), calculates(), orMeaning()};
    case Mistake::XorTakenAsInclusive:
        return {Words::tr("Exclusive or taken for ∨"), calculates(), xorMeaning()};
    case Mistake::FalsePremise:
        return {Words::tr("A false premise taken for a false implication"), calculates(),
                implicationMeaning()};
    case Mistake::ImplicationValue:
        return {Words::tr("Implication misread"), calculates(), implicationMeaning()};
    case Mistake::EquivalenceOfFalse:
        return {Words::tr("Two false sides taken as different"), calculates(), iffMeaning()};
    case Mistake::WrongValue:
        return {Words::tr("A wrong value"), calculates(),
                Words::tr("Work from the values of the operands in this row.")};
    }
    Q_UNREACHABLE();
}

} // namespace satlens
