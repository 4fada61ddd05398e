#include "app/captions/diagnostics.h"

#include "app/captions/diagnostic_arguments.h"
#include "app/captions/method_view.h"
#include "app/captions/reading_messages.h"
#include "core/read/finding.h"

namespace satlens {

namespace {

/// The line of the error is cut to fit a terminal, and carets underline the place.
QString underlined(std::string_view text, TextRange place) {
    constexpr qsizetype context = 36;
    const std::size_t lineStart = place.begin == 0 ? 0 : text.find_last_of("\r\n", place.begin - 1) + 1;
    const std::string_view rest =
        text.substr(place.begin, text.find_first_of("\r\n", place.begin) - place.begin);
    const QString before = fromUtf8(text.substr(lineStart, place.begin - lineStart));
    const QString after = fromUtf8(rest);
    const QString left = before.size() > context ? ellipsis + before.right(context) : before;
    QString line = left + (after.size() > context ? after.left(context) + ellipsis : after);
    std::ranges::replace_if(line, [](QChar c) { return c.category() == QChar::Other_Control; }, QChar(u' '));
    const qsizetype carets = std::clamp<qsizetype>(fromUtf8(place.in(text)).toUcs4().size(), 1, context);
    return "\n  " + line + "\n  " + QString(left.toUcs4().size(), u' ') + QString(carets, u'^');
}

} // namespace

QString describe(const Diagnostic& diagnostic) {
    const DiagnosticArguments args(diagnostic);
    switch (diagnostic.finding) {
    case Finding::EmptyInput:
        return Words::tr("there is no formula here");
    case Finding::BadEncoding:
        return Words::tr("this is not readable text; save the file as UTF-8");
    case Finding::UnknownSymbol:
        return Words::tr("unknown symbol %1; a name, a connective or a bracket was expected")
            .arg(args.text(0));
    case Finding::UnclosedComment:
        return Words::tr("this comment is never closed; end it with */");
    case Finding::BadNumber:
        return Words::tr("the only numbers are 0 and 1, not %1").arg(args.text(0));
    case Finding::NameStartsWithDigit:
        return Words::tr("a name cannot start with a digit, as %1 does").arg(args.text(0));
    case Finding::MissingOperandAfter:
        return Words::tr("a formula must follow %1").arg(args.text(0));
    case Finding::MissingOperandBefore:
        return Words::tr("a formula must come before %1").arg(args.text(0));
    case Finding::MissingOperator:
        return Words::tr("an operator is missing between %1 and %2").arg(args.text(0), args.text(1));
    case Finding::UnclosedBracket:
        return Words::tr("this bracket is never closed");
    case Finding::UnopenedBracket:
        return Words::tr("this bracket closes nothing");
    case Finding::MismatchedBracket:
        return Words::tr("%1 does not match %2").arg(args.text(0), args.text(1));
    case Finding::EmptyBrackets:
        return Words::tr("the brackets are empty; a formula was expected");
    case Finding::FormulaTooLong:
        return Words::tr("the formula is longer than the limit of %1 MiB").arg(args.number(0));
    case Finding::NestedTooDeep:
        return Words::tr("the formula is nested deeper than the limit of %1 levels").arg(args.number(0));
    case Finding::UnknownCommand:
        return Words::tr("unknown command %1").arg(args.text(0));
    case Finding::MisspelledCommand:
        return Words::tr("unknown command %1; did you mean %2?").arg(args.text(0), args.text(1));
    case Finding::StrayPrime:
        return Words::tr(
            "a prime means “not” only in a text that uses + or *; write ! before the formula instead");
    case Finding::MisplacedComma:
        return Words::tr(
            "a comma separates whole formulas or the members of a set, as in {{p, q}, {r}}; a connective was expected here");
    case Finding::MisplacedTurnstile:
        return Words::
            tr("%1 can stand only once, between the premises and the conclusion, and outside all brackets")
                .arg(args.text(0));
    case Finding::SeveralConclusions:
        return Words::tr("this is a second conclusion; join the two with & or |");
    case Finding::MissingBoundName:
        return Words::tr("a variable must follow %1").arg(args.text(0));
    case Finding::TooManyQuantifiers:
        return Words::tr(
                   "the formula has more than the limit of %1 quantifiers; one under ↔ or ⊕ counts twice")
            .arg(args.number(0));
    case Finding::ExpectedValue:
        return Words::tr("a number or a name was expected here");
    case Finding::ExpectedCondition:
        return Words::tr("a condition such as i < j was expected here");
    case Finding::ExpectedList:
        return Words::tr("a list was expected here, such as [a, b] or [1..4] or the name of one");
    case Finding::ExpectedListName:
        return Words::tr(
            "a condition takes only the name of a list; define the list first, as in m = [1..4]");
    case Finding::ExpectedSign:
        return Words::tr("“%1” was expected here").arg(args.text(0));
    case Finding::SignInComment:
        return Words::tr(
                   "“%1” is missing after this; %2 starts a comment, and there is no division or remainder")
            .arg(args.text(0), args.text(1));
    case Finding::ChainedComparison:
        return Words::tr("comparisons cannot be chained; join them with &, as in i < j & j < k");
    case Finding::AmbiguousSign:
        return Words::tr(
                   "%1 cannot stand in a condition or an argument; write &, | or xor, and * for a product")
            .arg(args.text(0));
    case Finding::NotANumber:
        return Words::tr("a number is needed here, and %1 is a name").arg(args.text(0));
    case Finding::NumberTooLarge:
        return Words::tr("this number is beyond the limit of %1").arg(args.number(0));
    case Finding::NumberAsFormula:
        return Words::tr("%1 is the number %2 here, and no formula; numbers are compared after “where”")
            .arg(args.text(0), args.text(1));
    case Finding::ListAsFormula:
        return Words::tr("%1 is a list, and no formula").arg(args.text(0));
    case Finding::MemberAsList:
        return Words::
            tr("%1 stands for one member here, and a list is needed; a variable or a parameter cannot stand for a list")
                .arg(args.text(0));
    case Finding::NamedFormulaInRule:
        return Words::tr("%1 is a named formula, and a rule holds only atoms").arg(args.text(0));
    case Finding::UnknownList:
        return Words::tr("there is no list %1; define it with names or numbers, as in %1 = [1..4]")
            .arg(args.text(0));
    case Finding::UnknownCountedList:
        return Words::
            tr("there is no list %1 to count; define it as in %1 = [a, b], or write [%1] to count that one formula")
                .arg(args.text(0));
    case Finding::CircularDefinition:
        return Words::tr("the definition of %1 is circular: it leads back to %1 here").arg(args.text(0));
    case Finding::DefinedTwice:
        return Words::tr("%1 has a definition already").arg(args.text(0));
    case Finding::UnboundVariable:
        return Words::tr(
                   "no goal before it gives the variable %1 a value; a constant begins with a small letter")
            .arg(args.text(0));
    case Finding::FunctionSymbol:
        return Words::
            tr("only numbers and names can stand here, and %1 has arguments; there are no function symbols, and a condition holds no atoms")
                .arg(args.text(0));
    case Finding::WrongArity:
        return Words::tr("%1 takes %2 elsewhere, but has %3 here")
            .arg(args.text(0), args.arguments(1), args.number(2));
    case Finding::CapturedName:
        return Words::
            tr("this quantifier would capture %1, which is also in use for a member or an argument; give its variable another name")
                .arg(args.text(0));
    case Finding::QuantifierNeedsList:
        return Words::
            tr("%1 is an argument here, but its quantifier is over truth values; give that a list, as in forall %1 in [a, b]")
                .arg(args.text(0));
    case Finding::MisplacedNumber:
        return Words::tr(
            "a number can stand only in a list, an argument, a count or a condition, where + - and * work on it");
    case Finding::ExpansionStopped:
        return Words::tr("the time ran out, or it was stopped, before the lists and rules were expanded");
    case Finding::UnknownPredicate:
        return Words::tr("no fact, rule or formula has %1, so this goal never holds").arg(args.text(0));
    case Finding::UnusedListVariable:
        return Words::tr("%1 is not used in this quantifier's formula; an index is written as in p(%1)")
            .arg(args.text(0));
    case Finding::ListVariableOutOfScope:
        return Words::
            tr("%1 is a constant here, because a quantifier or a definition ends with its formula, at a comma or a line end")
                .arg(args.text(0));
    case Finding::FreeBehindQuantifier:
        return Words::
            tr("%1 is free here, because a quantifier ends with its formula, at a comma or a line end; join the formulas with &")
                .arg(args.text(0));
    case Finding::StrayConstant:
        return Words::
            tr("%1 is a constant that no list has; a variable needs a quantifier, as in forall %1 in [1..4]")
                .arg(args.text(0));
    case Finding::ListAsArgument:
        return Words::
            tr("%1 is only a name here, and does not stand for its members; for those write forall x in %1")
                .arg(args.text(0));
    case Finding::MembersAsFormulas:
        return Words::
            tr("%1 is a connective here, between two truth values; to compare members, put it after “where”")
                .arg(args.text(0));
    case Finding::SubscriptIsName:
        return Words::tr("%1 is one name, whatever %2 is; an index is written as in p(%2)")
            .arg(args.text(0), args.text(1));
    case Finding::NegatedGoal:
        return Words::tr("a goal cannot be negated; write the rule as a formula with forall");
    case Finding::SeveralHeads:
        return Words::tr("a rule has only one head; write a rule for each, or a formula with ->");
    case Finding::FormulaBesideQuery:
        return Words::tr(
            "a query is answered from facts and rules alone, and this is a formula; a fact ends with a full stop");
    case Finding::OnlyDefinitions:
        return Words::tr("there are only definitions here; add a formula or a query that uses them");
    case Finding::ExpansionClauses:
        return Words::tr("this would expand to more than the limit of %1 clauses").arg(args.number(0));
    case Finding::ExpansionNodes:
        return Words::tr("this would expand to more than the limit of %1 nodes").arg(args.number(0));
    case Finding::ExpansionTries:
        return Words::tr("expanding this would try more than the limit of %1 combinations of values")
            .arg(args.number(0));
    case Finding::PrefixTooLarge:
        return Words::tr("moving the quantifiers to the front would add more than the limit of %1 nodes")
            .arg(args.number(0));
    case Finding::PropositionalMethod:
        return Words::
            tr("the input has quantifiers over truth values, and the method %1 is propositional; use qdpll")
                .arg(args.text(0));
    case Finding::PropositionalTask:
        return Words::tr(
            "this is only for propositional formulas, and the input has quantifiers over truth values; solve it with qdpll");
    case Finding::NotTwoQbf:
        return Words::tr(
            "this method takes only a prefix ∀…∃… with no free variable, and a proof needs that of the negation; qdpll takes any");
    case Finding::OfMethod:
        return viewOf(findMethod(diagnostic.arguments.front())).refusal(args);
    case Finding::QueryHasNoMethod:
        return Words::tr("a query is answered by unit propagation, whatever the method");
    case Finding::QueryHasNoExercise:
        return Words::tr("a query cannot be practised; remove it to practise on the facts and rules");
    case Finding::Comparison:
        return Words::tr("%1 compares truth values, with 0 < 1; for an implication write -> or <-")
            .arg(args.text(0));
    case Finding::CaretIsAnd:
        return Words::tr("^ is read as “and”, because the text uses v for “or”; for exclusive or write xor");
    case Finding::PrimeIsNot:
        return Words::tr("the prime is read as “not”, because the text uses + or *");
    case Finding::LetterIsVariable:
        return Words::tr("%1 is read as a variable; for a constant write 1 or 0, or true or false")
            .arg(args.text(0));
    case Finding::DashIsTurnstile:
        return Words::tr("|- is read as “entails”; for “or not” write | - with a space");
    case Finding::SetIsConjunction:
        return Words::tr("all members of this set must hold; for a single clause write {{p, q}}");
    case Finding::BareClauses:
        return Words::tr("each of these sets is read as a clause, which needs one true member");
    case Finding::ReadingOffered:
    case Finding::ReadingGuessed:
    case Finding::ReadingTaken:
    case Finding::ReadAs:
    case Finding::WordIsVariable:
    case Finding::LookalikeName:
    case Finding::HeadingLeftOut:
    case Finding::HeadingIsVariable:
    case Finding::CommentedFormula:
    case Finding::JoinsWholeFormulas:
    case Finding::ComputedIndex:
    case Finding::LeftOut:
    case Finding::OnlyMath:
    case Finding::AlignmentMark:
    case Finding::LostFont:
    case Finding::InferenceBar:
    case Finding::NegatedTurnstile:
    case Finding::ShiftIsImplication:
    case Finding::CallIsConnective:
    case Finding::Sentence:
    case Finding::RepeatsTooMuch:
    case Finding::GraphFile:
    case Finding::XorClause:
    case Finding::WeightedCnf:
    case Finding::IncrementalCnf:
    case Finding::PseudoBoolean:
    case Finding::CircuitFile:
    case Finding::SmtLib:
    case Finding::Tptp:
    case Finding::ProgramText:
    case Finding::BigConnective:
    case Finding::Ellipsis:
    case Finding::ModalOperator:
    case Finding::MintermList:
        return describePasted(diagnostic);
    case Finding::BadHeader:
        return Words::tr("the header must be “p cnf”, the number of variables and the number of clauses");
    case Finding::SecondHeader:
        return Words::tr("this is a second header; a file holds one problem");
    case Finding::BadLiteral:
        return Words::tr("a whole number was expected, not %1").arg(args.text(0));
    case Finding::VariableTooLarge:
        return Words::tr("variable %1 is above the limit of %2").arg(args.text(0), args.number(1));
    case Finding::BoundTwice:
        return Words::tr("variable %1 has a quantifier already").arg(args.text(0));
    case Finding::BadBoundVariable:
        return Words::tr("a quantifier line has positive numbers and ends with 0, so %1 does not fit")
            .arg(args.text(0));
    case Finding::LatePrefix:
        return Words::tr("quantifier lines must come before the first clause");
    case Finding::MissingHeader:
        return Words::tr("there is no “p cnf” header; the numbers were read as DIMACS clauses");
    case Finding::MissingFinalZero:
        return Words::tr("the last clause has no final 0; it was read as if it had");
    case Finding::StrayZero:
        return Words::tr("this lone 0 is beyond the declared number of clauses and was ignored");
    case Finding::ClausePerLine:
        return Words::tr(
            "lines like this one lack their 0; the header counts as many clauses as lines, so each line was read as a clause");
    case Finding::LinesAreClauses:
        return Words::tr("no 0 ends a clause, so each line is read as one, with x1 for 1");
    case Finding::TextAfterEnd:
        return Words::tr("% ends the file, so everything from here on was ignored");
    case Finding::WrongClauseCount:
        return Words::tr("the header gives %1 as the number of clauses, but the file has %2")
            .arg(args.number(0), args.number(1));
    case Finding::WrongVariableCount:
        return Words::tr("the header gives %1 as the number of variables, but the file goes up to %2")
            .arg(args.number(0), args.number(1));
    case Finding::TooManyClauses:
        return Words::
            tr("distribution would give %1 clauses, and the limit is %2; Tseitin's encoding has no such limit")
                .arg(args.number(0), args.number(1));
    case Finding::TooManyTerms:
        return Words::tr("distribution would give %1 terms, and the limit is %2")
            .arg(args.number(0), args.number(1));
    case Finding::BadRewrite:
        return Words::
            tr("the rewrite %1 must be its number, named once, then = and a rule, then @ and the way to its node, as in 3=absorption@2.1")
                .arg(args.text(0));
    case Finding::RewriteDoesNotApply:
        return Words::tr("the rewrite %1 does not apply there in this derivation").arg(args.text(0));
    case Finding::TreeTooLarge:
        return Words::
            tr("rewriting would grow the tree to %1 nodes, and the limit is %2 new ones; Tseitin's encoding has no such limit")
                .arg(args.number(0), args.number(1));
    case Finding::UnknownOrderVariable:
        return Words::tr("the decision order names %1, which is no literal of this formula")
            .arg(args.text(0));
    case Finding::TseitinForClauses:
        return Words::tr("distribution would give %1 clauses, so Tseitin's encoding is used, which gives %2")
            .arg(args.number(0), args.number(1));
    case Finding::TseitinForNodes:
        return Words::
            tr("rewriting would grow the tree to %1 nodes, so Tseitin's encoding is used, which gives %2 clauses")
                .arg(args.number(2), args.number(1));
    case Finding::TableTooLarge:
        return Words::tr("the formula has %1 variables, and the limit for a truth table is %2")
            .arg(args.number(0), args.number(1));
    case Finding::BadRow:
        return Words::tr("the row %1 must be one 0 or 1 for each variable, %2 in all")
            .arg(args.text(0), args.number(1));
    case Finding::BadWhatIf:
        return Words::
            tr("the what-if %1 must be a decision's number, named once, then = and a literal of this formula, as in 2=!p")
                .arg(args.text(0));
    case Finding::WhatIfAssigned:
        return Words::tr("the what-if for decision %1 names a variable that has a value by then")
            .arg(args.number(0));
    case Finding::BadExclusion:
        return Words::tr("the excluded model %1 must be one 0 or 1 for each variable, %2 in all")
            .arg(args.text(0), args.number(1));
    case Finding::ExclusionUnfit:
        return Words::tr(
            "models can be excluded only under a method that works on clauses, and not from a classification or a quantified formula");
    case Finding::BadBinaryProof:
        return Words::tr("byte %1 does not fit a binary DRAT proof").arg(args.number(0));
    case Finding::PracticeVariables:
        return Words::tr("rewriting can be practised with up to %1 variables, and this formula has more")
            .arg(args.number(0));
    case Finding::NoEquivalence:
        return Words::tr(
            "“Equivalent?” compares two formulas; join them by ≡ or <->, or choose another question");
    case Finding::SidesDiffer:
        return Words::tr(
            "the two sides are not equivalent, so there is nothing to prove; “Equivalent?” shows where they differ");
    case Finding::PracticeNodes:
        return Words::tr("this formula has, or would grow to, more than %1 nodes, the limit of this exercise")
            .arg(args.number(0));
    case Finding::PracticeClauses:
        return Words::tr("this method can be practised on up to %1 clauses, and there are more")
            .arg(args.number(0));
    case Finding::PracticeColumns:
        return Words::tr("a truth table can be practised with up to %1 subformulas, and there are more")
            .arg(args.number(0));
    case Finding::PracticeStep:
        return Words::tr("an exercise can start within the first %1 steps of a run").arg(args.number(0));
    case Finding::BadWork:
        return Words::tr("entry %1 of the saved work, “%2”, does not fit this exercise")
            .arg(args.number(0), args.text(1));
    case Finding::OutOfMemory:
        return Words::tr("there is not enough memory for this input");
    case Finding::ProofCheckFailed:
        return Words::tr(
            "INTERNAL ERROR: the checker rejects the solver's proof, so there is no verdict; please report this input");
    case Finding::ModelCheckFailed:
        return Words::tr(
            "INTERNAL ERROR: the solver's model does not fit the formula, so there is no verdict; please report this input");
    }
    Q_UNREACHABLE();
}

QString describeAt(const Diagnostic& diagnostic, std::string_view text) {
    const QString message = describe(diagnostic);
    if (!diagnostic.place) {
        return message.left(1).toUpper() + message.mid(1);
    }
    const Position position = positionOf(text, diagnostic.place->begin);
    return Words::tr("Line %1, column %2: %3")
        .arg(QString::number(position.line), QString::number(position.column), message);
}

QString describeWithLine(const Diagnostic& diagnostic, std::string_view text) {
    return describeAt(diagnostic, text) +
           (diagnostic.place ? underlined(text, *diagnostic.place) : QString());
}

Failure cannotWrite(const QString& place, const QString& cause) {
    return Failure(Words::tr("Cannot write %1: %2").arg(place, cause));
}

Failure notInRange(const QString& name, std::uint64_t least, std::uint64_t most, const QString& given) {
    const QString range = Words::tr("a whole number from %1 to %2").arg(numberText(least), numberText(most));
    return Failure(Words::tr("%1 takes %2, not “%3”.").arg(name, range, given));
}

} // namespace satlens
