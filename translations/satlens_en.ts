<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>Words</name>
    <message numerus="yes">
        <source>%Ln node(s)</source>
        <translation>
            <numerusform>%Ln node</numerusform>
            <numerusform>%Ln nodes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln conflict(s)</source>
        <translation>
            <numerusform>%Ln conflict</numerusform>
            <numerusform>%Ln conflicts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Look for values that make the %Ln clause(s) true.</source>
        <translation>
            <numerusform>Look for values that make the one clause true.</numerusform>
            <numerusform>Look for values that make the %Ln clauses true.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln decision(s)</source>
        <translation>
            <numerusform>%Ln decision</numerusform>
            <numerusform>%Ln decisions</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln propagation(s)</source>
        <translation>
            <numerusform>%Ln propagation</numerusform>
            <numerusform>%Ln propagations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more</source>
        <translation>
            <numerusform>%Ln more</numerusform>
            <numerusform>%Ln more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln node(s) around</source>
        <translation>
            <numerusform>%Ln node around</numerusform>
            <numerusform>%Ln nodes around</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln variable(s)</source>
        <translation>
            <numerusform>%Ln variable</numerusform>
            <numerusform>%Ln variables</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln clause(s)</source>
        <translation>
            <numerusform>%Ln clause</numerusform>
            <numerusform>%Ln clauses</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>clause(s)</source>
        <translation>
            <numerusform>clause</numerusform>
            <numerusform>clauses</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>With %Ln variable(s), the number of rows is %1.</source>
        <translation>
            <numerusform>With %Ln variable, the number of rows is %1.</numerusform>
            <numerusform>With %Ln variables, the number of rows is %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln occurrence(s)</source>
        <translation>
            <numerusform>%Ln occurrence</numerusform>
            <numerusform>%Ln occurrences</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %Ln new clause(s) hold exactly when %1 has the value of what it names.</source>
        <translation>
            <numerusform>The new clause holds exactly when %1 has the value of what it names.</numerusform>
            <numerusform>The %Ln new clauses hold exactly when %1 has the value of what it names.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln literal(s) of this level remain, so the cut moves on.</source>
        <translation>
            <numerusform>%Ln literal of this level remains, so the cut moves on.</numerusform>
            <numerusform>%Ln literals of this level remain, so the cut moves on.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The jump skips %Ln level(s).</source>
        <translation>
            <numerusform>The jump skips %Ln level.</numerusform>
            <numerusform>The jump skips %Ln levels.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>After %Ln conflict(s), take back every decision.</source>
        <translation>
            <numerusform>After %Ln conflict, take back every decision.</numerusform>
            <numerusform>After %Ln conflicts, take back every decision.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %Ln learned clause(s), and keep %1.</source>
        <translation>
            <numerusform>Delete %Ln learned clause, and keep %1.</numerusform>
            <numerusform>Delete %Ln learned clauses, and keep %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 is false, so visit the %Ln clause(s) watching it.</source>
        <translation>
            <numerusform>%1 is false, so visit the one clause watching it.</numerusform>
            <numerusform>%1 is false, so visit the %Ln clauses watching it.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Without watches we would visit every clause that holds it: %Ln clause(s).</source>
        <translation>
            <numerusform>Without watches we would visit every clause that holds it: %Ln clause.</numerusform>
            <numerusform>Without watches we would visit every clause that holds it: %Ln clauses.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The proof uses only %1 of the %Ln clause(s).</source>
        <translation>
            <numerusform>The proof uses only %1 of the %Ln clause.</numerusform>
            <numerusform>The proof uses only %1 of the %Ln clauses.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln clause(s) resolve to %1.</source>
        <translation>
            <numerusform>%Ln clause resolves to %1.</numerusform>
            <numerusform>%Ln clauses resolve to %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It was chosen at random from the %Ln literal(s) of the open clauses.</source>
        <translation>
            <numerusform>It was chosen at random from the %Ln literal of the open clauses.</numerusform>
            <numerusform>It was chosen at random from the %Ln literals of the open clauses.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Add 1 to the score of the %Ln literal(s) in the learned clause.</source>
        <translation>
            <numerusform>Add 1 to the score of the literal in the learned clause.</numerusform>
            <numerusform>Add 1 to the scores of the %Ln literals in the learned clause.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Add 1 to the score of the %Ln variable(s) in this conflict.</source>
        <translation>
            <numerusform>Add 1 to the score of the variable in this conflict.</numerusform>
            <numerusform>Add 1 to the scores of the %Ln variables in this conflict.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Remove the %Ln clause(s) with %1.</source>
        <translation>
            <numerusform>Remove the one clause with %1.</numerusform>
            <numerusform>Remove the %Ln clauses with %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Replace the %Ln clause(s) with %1 by %2.</source>
        <translation>
            <numerusform>Replace the %Ln clause with %1 by %2.</numerusform>
            <numerusform>Replace the %Ln clauses with %1 by %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln resolvent(s)</source>
        <translation>
            <numerusform>%Ln resolvent</numerusform>
            <numerusform>%Ln resolvents</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stopped after %Ln model(s); --models sets the bound.</source>
        <translation>
            <numerusform>Stopped after %Ln model; --models sets the bound.</numerusform>
            <numerusform>Stopped after %Ln models; --models sets the bound.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The time limit was reached after %Ln model(s).</source>
        <translation>
            <numerusform>The time limit was reached after %Ln model.</numerusform>
            <numerusform>The time limit was reached after %Ln models.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>literal(s)</source>
        <translation>
            <numerusform>literal</numerusform>
            <numerusform>literals</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln node(s) above</source>
        <translation>
            <numerusform>%Ln node above</numerusform>
            <numerusform>%Ln nodes above</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There is no problem %1; the input has %Ln problem(s).</source>
        <translation>
            <numerusform>There is no problem %1; the input has %Ln problem.</numerusform>
            <numerusform>There is no problem %1; the input has %Ln problems.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Exporting %Ln step(s)…</source>
        <translation>
            <numerusform>Exporting %Ln step…</numerusform>
            <numerusform>Exporting %Ln steps…</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln example(s)</source>
        <translation>
            <numerusform>%Ln example</numerusform>
            <numerusform>%Ln examples</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Now %Ln clause(s) are false.</source>
        <translation>
            <numerusform>Now %Ln clause is false.</numerusform>
            <numerusform>Now %Ln clauses are false.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Set %1, which breaks %Ln clause(s).</source>
        <translation>
            <numerusform>Set %1, which breaks %Ln clause.</numerusform>
            <numerusform>Set %1, which breaks %Ln clauses.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The fittest is %1, with %2 of %Ln clause(s) true.</source>
        <translation>
            <numerusform>The fittest is %1, with %2 of %Ln clause true.</numerusform>
            <numerusform>The fittest is %1, with %2 of %Ln clauses true.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The child has its first %Ln value(s) from %1, and the rest from %2.</source>
        <translation>
            <numerusform>The child has %Ln value from %1, and the rest from %2.</numerusform>
            <numerusform>The child has its first %Ln values from %1, and the rest from %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No rule applies, and %Ln node(s) have no mark.</source>
        <translation>
            <numerusform>No rule applies, and %Ln node has no mark.</numerusform>
            <numerusform>No rule applies, and %Ln nodes have no mark.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The two trials of %1 agree on %Ln mark(s).</source>
        <translation>
            <numerusform>The two trials of %1 agree on %Ln mark.</numerusform>
            <numerusform>The two trials of %1 agree on %Ln marks.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nothing new follows from the %Ln clause(s) left.</source>
        <translation>
            <numerusform>Nothing new follows from the %Ln clause left.</numerusform>
            <numerusform>Nothing new follows from the %Ln clauses left.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Each on the left meets each on the right, which makes %Ln pair(s).</source>
        <translation>
            <numerusform>Each on the left meets each on the right, which makes %Ln pair.</numerusform>
            <numerusform>Each on the left meets each on the right, which makes %Ln pairs.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Whatever makes the %Ln clause(s) left true can be completed by a value for %1.</source>
        <translation>
            <numerusform>Whatever makes the %Ln clause left true can be completed by a value for %1.</numerusform>
            <numerusform>Whatever makes the %Ln clauses left true can be completed by a value for %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln flip(s)</source>
        <translation>
            <numerusform>%Ln flip</numerusform>
            <numerusform>%Ln flips</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln generation(s)</source>
        <translation>
            <numerusform>%Ln generation</numerusform>
            <numerusform>%Ln generations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln mark(s)</source>
        <translation>
            <numerusform>%Ln mark</numerusform>
            <numerusform>%Ln marks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln trial(s)</source>
        <translation>
            <numerusform>%Ln trial</numerusform>
            <numerusform>%Ln trials</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln level(s)</source>
        <translation>
            <numerusform>%Ln level</numerusform>
            <numerusform>%Ln levels</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln false clause(s)</source>
        <translation>
            <numerusform>%Ln false clause</numerusform>
            <numerusform>%Ln false clauses</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nothing is evaluated while %Ln variable(s) have no value.</source>
        <translation>
            <numerusform>Nothing is evaluated while %Ln variable has no value.</numerusform>
            <numerusform>Nothing is evaluated while %Ln variables have no value.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln move(s) of your own</source>
        <translation>
            <numerusform>%Ln move of your own</numerusform>
            <numerusform>%Ln moves of your own</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln move(s) done for you</source>
        <translation>
            <numerusform>%Ln move done for you</numerusform>
            <numerusform>%Ln moves done for you</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln hint(s)</source>
        <translation>
            <numerusform>%Ln hint</numerusform>
            <numerusform>%Ln hints</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln move(s) undone</source>
        <translation>
            <numerusform>%Ln move undone</numerusform>
            <numerusform>%Ln moves undone</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln mistake(s)</source>
        <translation>
            <numerusform>%Ln mistake</numerusform>
            <numerusform>%Ln mistakes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln argument(s)</source>
        <translation>
            <numerusform>%Ln argument</numerusform>
            <numerusform>%Ln arguments</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Can ∃ make the %Ln clause(s) true, whatever ∀ does?</source>
        <translation>
            <numerusform>Can ∃ make the %Ln clause true, whatever ∀ does?</numerusform>
            <numerusform>Can ∃ make the %Ln clauses true, whatever ∀ does?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Drop %1 and %Ln more, which leaves %2.</source>
        <translation>
            <numerusform>Drop %1 and %Ln more, which leaves %2.</numerusform>
            <numerusform>Drop %1 and %Ln more, which leaves %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>After %Ln lost branch(es), take back every decision.</source>
        <translation>
            <numerusform>After %Ln lost branch, take back every decision.</numerusform>
            <numerusform>After %Ln lost branches, take back every decision.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln answer(s)</source>
        <translation>
            <numerusform>%Ln answer</numerusform>
            <numerusform>%Ln answers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 becomes a conjunction of %Ln copy(s).</source>
        <translation>
            <numerusform>%1 becomes a conjunction of %Ln copy.</numerusform>
            <numerusform>%1 becomes a conjunction of %Ln copies.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 becomes a disjunction of %Ln copy(s).</source>
        <translation>
            <numerusform>%1 becomes a disjunction of %Ln copy.</numerusform>
            <numerusform>%1 becomes a disjunction of %Ln copies.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The condition holds for %1 of the %Ln combination(s) of members.</source>
        <translation>
            <numerusform>The condition holds for %1 of the %Ln combination of members.</numerusform>
            <numerusform>The condition holds for %1 of the %Ln combinations of members.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, over %2, becomes %Ln clause(s).</source>
        <translation>
            <numerusform>%1, over %2, becomes %Ln clause.</numerusform>
            <numerusform>%1, over %2, becomes %Ln clauses.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln formula(s)</source>
        <translation>
            <numerusform>%Ln formula</numerusform>
            <numerusform>%Ln formulas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The rule has %Ln instance(s) whose goals can hold.</source>
        <translation>
            <numerusform>The rule has %Ln instance whose goals can hold.</numerusform>
            <numerusform>The rule has %Ln instances whose goals can hold.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>All the rest unfolds at once, into a formula over %Ln variable(s).</source>
        <translation>
            <numerusform>All the rest unfolds at once, into a formula over %Ln variable.</numerusform>
            <numerusform>All the rest unfolds at once, into a formula over %Ln variables.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nothing is left to unfold, and the formula has %Ln variable(s).</source>
        <translation>
            <numerusform>Nothing is left to unfold, and the formula has %Ln variable.</numerusform>
            <numerusform>Nothing is left to unfold, and the formula has %Ln variables.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln round(s)</source>
        <translation>
            <numerusform>%Ln round</numerusform>
            <numerusform>%Ln rounds</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln definition(s) kept</source>
        <translation>
            <numerusform>%Ln definition kept</numerusform>
            <numerusform>%Ln definitions kept</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the %Ln clause(s)</source>
        <translation>
            <numerusform>the %Ln clause</numerusform>
            <numerusform>the %Ln clauses</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Interrupted after %Ln model(s).</source>
        <translation>
            <numerusform>Interrupted after %Ln model.</numerusform>
            <numerusform>Interrupted after %Ln models.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The rule is applied at %Ln place(s) at once.</source>
        <translation>
            <numerusform>The rule is applied at %Ln place.</numerusform>
            <numerusform>The rule is applied at %Ln places at once.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln term(s)</source>
        <translation>
            <numerusform>%Ln term</numerusform>
            <numerusform>%Ln terms</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Before, at the first of %Ln place(s):</source>
        <translation>
            <numerusform>Before, at %Ln place:</numerusform>
            <numerusform>Before, at the first of %Ln places:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln literal(s) of level %1</source>
        <translation>
            <numerusform>%Ln literal of level %1</numerusform>
            <numerusform>%Ln literals of level %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln false</source>
        <translation>
            <numerusform>%Ln false</numerusform>
            <numerusform>%Ln false</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln slide(s) on a page</source>
        <translation>
            <numerusform>%Ln slide on a page</numerusform>
            <numerusform>%Ln slides on a page</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>on %Ln page(s)</source>
        <translation>
            <numerusform>on %Ln page</numerusform>
            <numerusform>on %Ln pages</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln stop(s)</source>
        <translation>
            <numerusform>%Ln stop</numerusform>
            <numerusform>%Ln stops</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Together they make %Ln clause(s).</source>
        <translation>
            <numerusform>Together they make %Ln clause.</numerusform>
            <numerusform>Together they make %Ln clauses.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln true atom(s)</source>
        <translation>
            <numerusform>%Ln true atom</numerusform>
            <numerusform>%Ln true atoms</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Copied %Ln line(s) of text.</source>
        <translation>
            <numerusform>Copied %Ln line of text.</numerusform>
            <numerusform>Copied %Ln lines of text.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>These are %Ln line(s), and each is checked in turn.</source>
        <translation>
            <numerusform>This is %Ln line, and it is checked.</numerusform>
            <numerusform>These are %Ln lines, and each is checked in turn.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s)</source>
        <translation>
            <numerusform>%Ln line</numerusform>
            <numerusform>%Ln lines</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln closed branch(es)</source>
        <translation>
            <numerusform>%Ln closed branch</numerusform>
            <numerusform>%Ln closed branches</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Its best values leave %Ln clause(s) false.</source>
        <translation>
            <numerusform>Its best values leave %Ln clause false.</numerusform>
            <numerusform>Its best values leave %Ln clauses false.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln true clause(s), and shorten %1.</source>
        <translation>
            <numerusform>Remove %Ln true clause, and shorten %1.</numerusform>
            <numerusform>Remove %Ln true clauses, and shorten %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Move the %Ln variable(s) in this conflict to the front of the queue.</source>
        <translation>
            <numerusform>Move the %Ln variable in this conflict to the front of the queue.</numerusform>
            <numerusform>Move the %Ln variables in this conflict to the front of the queue.</numerusform>
        </translation>
    </message>
</context>
</TS>
