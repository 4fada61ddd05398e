#include "app/lesson/examples.h"

#include "app/captions/words.h"

namespace satlens {

std::vector<Example> examples() {
    using enum Verdict;
    const Options prove{.question = Question::Valid};
    const QString handbook = "(x1|x31|!x2) & (x1|!x3) & (x2|x3|x4) & (!x4|!x5) & (x21|!x4|!x6) & (x5|x6)";
    const std::string handbookOrder = "!x21,!x31,!x1,!x2,!x3,!x4,!x5,!x6";
    return {
        {Words::tr("From a formula to a model"), "(p & (q | !r)) -> (s & t)", {}, Satisfiable},
        {Words::tr("De Morgan, all the way down"), "!((a | !b) & !(c & d))", {}, Satisfiable},
        {Words::tr("Distribution multiplies clauses"), "(a & b) | (c & d) | (e & f)", {}, Satisfiable},
        {Words::tr("An equivalence needs every pass"), "A <-> B", {}, Satisfiable},
        {Words::tr("Constants melt away"), "(p & 1) | (q & 0) | !(r | 1)", {}, Satisfiable},
        {Words::tr("A chain of unit propagations"),
         "rain & (!rain | wet) & (!wet | slippery) & (!slippery | !cycle)",
         {},
         Satisfiable},
        {Words::tr("A pure literal saves a decision"), "~A & (A | B | C)", {}, Satisfiable},
        {Words::tr("One wrong guess"),
         "(!a|b) & (!a|c) & (!b|!c) & (a|d) & (!d|b) & (!b|e|f) & (!e|!f|a)",
         {},
         Satisfiable},
        {Words::tr("Three pigeons, two holes"),
         "(p1|p2) & (q1|q2) & (r1|r2) & (!p1|!q1) & (!p1|!r1) & (!q1|!r1) & (!p2|!q2) & (!p2|!r2) & (!q2|!r2)",
         {},
         Unsatisfiable},
        {Words::tr("The same conflict twice (Handbook of Satisfiability)"),
         handbook,
         {.order = handbookOrder, .noPure = true},
         Satisfiable},

        {Words::tr("CDCL learns from that conflict (Handbook of Satisfiability)"),
         handbook,
         {.method = Method::Cdcl, .order = handbookOrder},
         Satisfiable},
        {Words::tr("A long backjump (GRASP)"),
         "(x1|x2) & (x1|x3|x9) & (!x2|!x3|x4) & (!x4|x5|x10) & (!x4|x6|x11) & (!x5|!x6) & (!x1|x7|x12) & (!x1|x8) & (!x7|!x8|x13)",
         {.method = Method::Cdcl, .order = "!x9,!x10,!x11,!x12,!x13,!x1"},
         Satisfiable},
        {Words::tr("Watched literals, visit by visit"),
         handbook,
         {.method = Method::Cdcl, .order = handbookOrder, .detail = Detail::Watches},
         Satisfiable},
        {Words::tr("VSIDS and restarts on four pigeons"),
         "(p1|p2|p3) & (q1|q2|q3) & (r1|r2|r3) & (s1|s2|s3)\n"
         "(!p1|!q1) & (!p1|!r1) & (!p1|!s1) & (!q1|!r1) & (!q1|!s1) & (!r1|!s1)\n"
         "(!p2|!q2) & (!p2|!r2) & (!p2|!s2) & (!q2|!r2) & (!q2|!s2) & (!r2|!s2)\n"
         "(!p3|!q3) & (!p3|!r3) & (!p3|!s3) & (!q3|!r3) & (!q3|!s3) & (!r3|!s3)",
         {.method = Method::Cdcl, .preset = Preset::Chaff, .interval = 2},
         Unsatisfiable},
        {Words::tr("Tseitin names each subformula"),
         "(a & b) | (c & d) | (e & f)",
         {.encoding = Encoding::Tseitin},
         Satisfiable},
        {Words::tr("A truth table, row by row"),
         "(A & B) | C",
         {.method = Method::Table, .row = "011"},
         Satisfiable},
        {Words::tr("A proof: modus tollens"), "p -> q, !q |= !p", prove, Unsatisfiable},
        {Words::tr("A fallacy: affirming the consequent"), "((p -> q) & q) -> p", prove, Satisfiable},
    };
}

} // namespace satlens
