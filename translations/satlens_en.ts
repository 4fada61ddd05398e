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
        <source>%Ln level(s) above</source>
        <translation>
            <numerusform>%Ln level above</numerusform>
            <numerusform>%Ln levels above</numerusform>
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
</context>
</TS>
