<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr">
<context>
    <name>Words</name>
    <message>
        <source>Only one literal of this level is left: the cut is at the first UIP.</source>
        <translation>Il ne reste qu’un littéral de ce niveau&#xa0;: la coupe est au premier UIP.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln literal(s) of this level remain, so the cut moves on.</source>
        <translation>
            <numerusform>Il reste %Ln littéral de ce niveau, donc la coupe avance.</numerusform>
            <numerusform>Il reste %Ln littéraux de ce niveau, donc la coupe avance.</numerusform>
        </translation>
    </message>
    <message>
        <source>Resolution.</source>
        <translation>Résolution.</translation>
    </message>
    <message>
        <source>Resolve with clause %1 on %2, which gives %3.</source>
        <translation>On résout avec la clause %1 sur %2, ce qui donne %3.</translation>
    </message>
    <message>
        <source>Clause %1 is %2, and it forced %3.</source>
        <translation>La clause %1 est %2, et elle a forcé %3.</translation>
    </message>
    <message>
        <source>Drop %1, which leaves %2.</source>
        <translation>On retire %1, et il reste %2.</translation>
    </message>
    <message>
        <source>Fixed literal.</source>
        <translation>Littéral fixé.</translation>
    </message>
    <message>
        <source>%1 holds at level 0, so %2 can never be true.</source>
        <translation>%1 est vrai au niveau 0, donc %2 ne peut jamais l’être.</translation>
    </message>
    <message>
        <source>Minimisation.</source>
        <translation>Minimisation.</translation>
    </message>
    <message>
        <source>If the other literals are false, propagation through clause %1 makes %2 false too.</source>
        <translation>Si les autres littéraux sont faux, la propagation par la clause %1 rend aussi %2 faux.</translation>
    </message>
    <message>
        <source>Learning.</source>
        <translation>Apprentissage.</translation>
    </message>
    <message>
        <source>Add %1 as clause %2.</source>
        <translation>On ajoute %1 comme clause %2.</translation>
    </message>
    <message>
        <source>It follows from the formula. The first UIP is %1, so %2 is its only literal of level %3.</source>
        <translation>Elle découle de la formule. Le premier UIP est %1, donc %2 est son seul littéral de niveau %3.</translation>
    </message>
    <message>
        <source>Clause %1 has one literal, so it holds without any decision.</source>
        <translation>La clause %1 n’a qu’un littéral&#xa0;: elle s’impose sans aucune décision.</translation>
    </message>
    <message>
        <source>That is the second-highest level in clause %1, which is unit there.</source>
        <translation>C’est le deuxième plus haut niveau de la clause %1, qui y est unitaire.</translation>
    </message>
    <message numerus="yes">
        <source>The jump skips %Ln level(s).</source>
        <translation>
            <numerusform>Le saut enjambe %Ln niveau.</numerusform>
            <numerusform>Le saut enjambe %Ln niveaux.</numerusform>
        </translation>
    </message>
    <message>
        <source>No watch has to move.</source>
        <translation>Aucun marqueur n’a besoin de bouger.</translation>
    </message>
    <message>
        <source>Backjump.</source>
        <translation>Saut arrière.</translation>
    </message>
    <message>
        <source>Jump from level %1 back to level %2.</source>
        <translation>On saute du niveau %1 au niveau %2.</translation>
    </message>
    <message>
        <source>Restart.</source>
        <translation>Redémarrage.</translation>
    </message>
    <message numerus="yes">
        <source>After %Ln conflict(s), take back every decision.</source>
        <translation>
            <numerusform>Après %Ln conflit, on annule toutes les décisions.</numerusform>
            <numerusform>Après %Ln conflits, on annule toutes les décisions.</numerusform>
        </translation>
    </message>
    <message>
        <source>The learned clauses and the scores stay, so the search begins again knowing more.</source>
        <translation>Les clauses apprises et les scores restent&#xa0;: la recherche repart mieux informée.</translation>
    </message>
    <message>
        <source>Clause deletion.</source>
        <translation>Suppression de clauses.</translation>
    </message>
    <message numerus="yes">
        <source>Delete %Ln learned clause(s), and keep %1.</source>
        <translation>
            <numerusform>On supprime %Ln clause apprise et on en garde %1.</numerusform>
            <numerusform>On supprime %Ln clauses apprises et on en garde %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Watches.</source>
        <translation>Surveillance.</translation>
    </message>
    <message>
        <source>%1 is false, but no clause watches it.</source>
        <translation>%1 est faux, mais aucune clause ne le surveille.</translation>
    </message>
    <message numerus="yes">
        <source>%1 is false, so visit the %Ln clause(s) watching it.</source>
        <translation>
            <numerusform>%1 est faux&#xa0;: on visite %Ln clause qui le surveille.</numerusform>
            <numerusform>%1 est faux&#xa0;: on visite les %Ln clauses qui le surveillent.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Without watches we would visit every clause that holds it: %Ln clause(s).</source>
        <translation>
            <numerusform>Sans surveillance, on visiterait toutes les clauses qui le contiennent&#xa0;: %Ln clause.</numerusform>
            <numerusform>Sans surveillance, on visiterait toutes les clauses qui le contiennent&#xa0;: %Ln clauses.</numerusform>
        </translation>
    </message>
    <message>
        <source>The watch moves.</source>
        <translation>Le marqueur se déplace.</translation>
    </message>
    <message>
        <source>Clause %1 now watches %2 in place of %3.</source>
        <translation>La clause %1 surveille désormais %2 au lieu de %3.</translation>
    </message>
    <message>
        <source>%1 is not false, so the clause needs no attention until a watch turns false again.</source>
        <translation>%1 n’est pas faux&#xa0;: la clause peut attendre qu’un littéral surveillé redevienne faux.</translation>
    </message>
    <message>
        <source>The clause is true.</source>
        <translation>La clause est vraie.</translation>
    </message>
    <message>
        <source>%1 makes clause %2 true, so its watches stay.</source>
        <translation>%1 rend la clause %2 vraie, donc ses marqueurs restent.</translation>
    </message>
    <message>
        <source>A false watch does no harm in a true clause.</source>
        <translation>Un littéral surveillé faux ne gêne pas dans une clause vraie.</translation>
    </message>
    <message>
        <source>The clause is unit.</source>
        <translation>La clause est unitaire.</translation>
    </message>
    <message>
        <source>The watch in clause %1 has nowhere to go.</source>
        <translation>Le marqueur de la clause %1 n’a nulle part où aller.</translation>
    </message>
    <message>
        <source>Every literal is false but the other watch, %1.</source>
        <translation>Tous les littéraux sont faux, sauf l’autre littéral surveillé, %1.</translation>
    </message>
    <message>
        <source>The clause is false.</source>
        <translation>La clause est fausse.</translation>
    </message>
    <message>
        <source>The other watch, %1, is false as well.</source>
        <translation>L’autre littéral surveillé, %1, est faux lui aussi.</translation>
    </message>
    <message>
        <source>Check.</source>
        <translation>Vérification.</translation>
    </message>
    <message>
        <source>We need not trust it: its values can be tried on the original formula.</source>
        <translation>Inutile de le croire sur parole&#xa0;: ses valeurs peuvent être essayées sur la formule d’origine.</translation>
    </message>
    <message>
        <source>We need not trust it: a checker that shares no code with it replays its proof.</source>
        <translation>Inutile de le croire sur parole&#xa0;: un vérificateur sans code commun avec lui rejoue sa preuve.</translation>
    </message>
    <message>
        <source>A checker that shares no code with it has replayed its proof, which is too large to draw.</source>
        <translation>Un vérificateur sans code commun avec lui a rejoué sa preuve, trop grande pour être dessinée.</translation>
    </message>
    <message>
        <source>Unsatisfiable core.</source>
        <translation>Noyau insatisfiable.</translation>
    </message>
    <message>
        <source>The proof uses every clause.</source>
        <translation>La preuve utilise toutes les clauses.</translation>
    </message>
    <message numerus="yes">
        <source>The proof uses only %1 of the %Ln clause(s).</source>
        <translation>
            <numerusform>La preuve n’utilise que %1 sur %Ln clause.</numerusform>
            <numerusform>La preuve n’utilise que %1 des %Ln clauses.</numerusform>
        </translation>
    </message>
    <message>
        <source>No values make these true together. Whatever the empty clause does not need is left out of the proof.</source>
        <translation>Aucune valuation ne les rend vraies ensemble. Ce dont la clause vide n’a pas besoin est omis de la preuve.</translation>
    </message>
    <message>
        <source>the empty clause %1</source>
        <translation>la clause vide %1</translation>
    </message>
    <message>
        <source>Nothing makes the empty clause true, so the clauses that it follows from have no model.</source>
        <translation>Rien ne rend la clause vide vraie, donc les clauses dont elle découle n’ont pas de modèle.</translation>
    </message>
    <message>
        <source>%1 and %2 give %3.</source>
        <translation>%1 et %2 donnent %3.</translation>
    </message>
    <message>
        <source>One holds %1 and the other its negation, so one of their other literals must be true.</source>
        <translation>L’une contient %1 et l’autre sa négation, donc un de leurs autres littéraux doit être vrai.</translation>
    </message>
    <message>
        <source>Resolution chain.</source>
        <translation>Chaîne de résolutions.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln clause(s) resolve to %1.</source>
        <translation>
            <numerusform>%Ln clause donne %1 par résolution.</numerusform>
            <numerusform>%Ln clauses donnent %1 par résolution.</numerusform>
        </translation>
    </message>
    <message>
        <source>With its literals false, those clauses are unit one after another, and the last is false.</source>
        <translation>Si ses littéraux sont faux, ces clauses deviennent unitaires l’une après l’autre, et la dernière est fausse.</translation>
    </message>
    <message>
        <source>Evaluation.</source>
        <translation>Évaluation.</translation>
    </message>
    <message>
        <source>The whole formula is false.</source>
        <translation>La formule entière est fausse.</translation>
    </message>
    <message>
        <source>The whole formula is true.</source>
        <translation>La formule entière est vraie.</translation>
    </message>
    <message>
        <source>So these values are a counterexample.</source>
        <translation>Ces valeurs sont donc un contre-exemple.</translation>
    </message>
    <message>
        <source>So these values are a model.</source>
        <translation>Ces valeurs sont donc un modèle.</translation>
    </message>
    <message>
        <source>Put the solver&apos;s values into the original formula.</source>
        <translation>On reporte les valeurs du solveur dans la formule d’origine.</translation>
    </message>
    <message>
        <source>A variable that the solver never needed is false.</source>
        <translation>Une variable dont le solveur n’a pas eu besoin est fausse.</translation>
    </message>
    <message>
        <source>Some clause has no true literal.</source>
        <translation>Une clause n’a aucun littéral vrai.</translation>
    </message>
    <message>
        <source>Every clause has a true literal.</source>
        <translation>Chaque clause a un littéral vrai.</translation>
    </message>
    <message>
        <source>A clause is true as soon as one of its literals is true.</source>
        <translation>Une clause est vraie dès qu’un de ses littéraux est vrai.</translation>
    </message>
    <message>
        <source>%1 is true.</source>
        <translation>%1 est vrai.</translation>
    </message>
    <message>
        <source>%1 is false.</source>
        <translation>%1 est faux.</translation>
    </message>
    <message>
        <source>The values rise through the tree: each connective gets its own from its operands.</source>
        <translation>Les valeurs remontent l’arbre&#xa0;: chaque connecteur tire la sienne de ses opérandes.</translation>
    </message>
    <message numerus="yes">
        <source>It was chosen at random from the %Ln literal(s) of the open clauses.</source>
        <translation>
            <numerusform>Il a été choisi au hasard parmi %Ln littéral des clauses ouvertes.</numerusform>
            <numerusform>Il a été choisi au hasard parmi les %Ln littéraux des clauses ouvertes.</numerusform>
        </translation>
    </message>
    <message>
        <source>DLIS takes the literal in most open clauses: %1.</source>
        <translation>DLIS prend le littéral présent dans le plus de clauses ouvertes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Jeroslow–Wang adds 1/2ⁿ for each open clause with n literals left: %1.</source>
        <translation>Jeroslow–Wang ajoute 1/2ⁿ pour chaque clause ouverte où il reste n littéraux&#xa0;: %1.</translation>
    </message>
    <message>
        <source>MOMS counts in the shortest open clauses only: %1.</source>
        <translation>MOMS ne compte que dans les clauses ouvertes les plus courtes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>VSIDS takes the highest score: %1.</source>
        <translation>VSIDS prend le score le plus élevé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Next in the order: %1.</source>
        <translation>La suite dans l’ordre&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This guess opens level %1 and may be taken back.</source>
        <translation>Ce choix ouvre le niveau %1 et pourra être annulé.</translation>
    </message>
    <message>
        <source>Nothing is forced, so try %1.</source>
        <translation>Rien n’est forcé, donc on essaie %1.</translation>
    </message>
    <message>
        <source>What if?</source>
        <translation>Et si&#xa0;?</translation>
    </message>
    <message>
        <source>You chose %1.</source>
        <translation>Vous avez choisi %1.</translation>
    </message>
    <message>
        <source>The run goes on from your choice.</source>
        <translation>L’exécution se poursuit à partir de votre choix.</translation>
    </message>
    <message>
        <source>Decision.</source>
        <translation>Décision.</translation>
    </message>
    <message>
        <source>%1 is next in the given order.</source>
        <translation>%1 est le suivant dans l’ordre donné.</translation>
    </message>
    <message>
        <source>It gets the value that it had last.</source>
        <translation>Elle reprend sa dernière valeur.</translation>
    </message>
    <message>
        <source>Bump.</source>
        <translation>Hausse.</translation>
    </message>
    <message numerus="yes">
        <source>Add 1 to the score of the %Ln literal(s) in the learned clause.</source>
        <translation>
            <numerusform>On ajoute 1 au score de %Ln littéral de la clause apprise.</numerusform>
            <numerusform>On ajoute 1 au score des %Ln littéraux de la clause apprise.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Add 1 to the score of the %Ln variable(s) in this conflict.</source>
        <translation>
            <numerusform>On ajoute 1 au score de %Ln variable de ce conflit.</numerusform>
            <numerusform>On ajoute 1 au score des %Ln variables de ce conflit.</numerusform>
        </translation>
    </message>
    <message>
        <source>What causes conflicts will be decided sooner. In the lead: %1.</source>
        <translation>Ce qui cause des conflits sera décidé plus tôt. En tête&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Decay.</source>
        <translation>Décroissance.</translation>
    </message>
    <message>
        <source>Multiply every score by %1.</source>
        <translation>On multiplie tous les scores par %1.</translation>
    </message>
    <message>
        <source>Old conflicts fade, so that recent ones count for more.</source>
        <translation>Les anciens conflits s’estompent, pour que les récents comptent davantage.</translation>
    </message>
    <message>
        <source>there is no formula here</source>
        <translation>il n’y a pas de formule ici</translation>
    </message>
    <message>
        <source>this is not readable text; save the file as UTF-8</source>
        <translation>ce texte est illisible&#xa0;; enregistrez le fichier en UTF-8</translation>
    </message>
    <message>
        <source>unknown symbol %1; a name, a connective or a bracket was expected</source>
        <translation>symbole inconnu %1&#xa0;; un nom, un connecteur ou une parenthèse était attendu</translation>
    </message>
    <message>
        <source>this comment is never closed; end it with */</source>
        <translation>ce commentaire n’est jamais fermé&#xa0;; terminez-le par */</translation>
    </message>
    <message>
        <source>the only numbers are 0 and 1, not %1</source>
        <translation>les seuls nombres sont 0 et 1, pas %1</translation>
    </message>
    <message>
        <source>a name cannot start with a digit, as %1 does</source>
        <translation>un nom ne peut pas commencer par un chiffre, comme le fait %1</translation>
    </message>
    <message>
        <source>a formula must follow %1</source>
        <translation>une formule doit suivre %1</translation>
    </message>
    <message>
        <source>a formula must come before %1</source>
        <translation>une formule doit précéder %1</translation>
    </message>
    <message>
        <source>an operator is missing between %1 and %2</source>
        <translation>il manque un opérateur entre %1 et %2</translation>
    </message>
    <message>
        <source>this bracket is never closed</source>
        <translation>cette parenthèse n’est jamais fermée</translation>
    </message>
    <message>
        <source>this bracket closes nothing</source>
        <translation>cette parenthèse ne ferme rien</translation>
    </message>
    <message>
        <source>%1 does not match %2</source>
        <translation>%1 ne correspond pas à %2</translation>
    </message>
    <message>
        <source>the brackets are empty; a formula was expected</source>
        <translation>les parenthèses sont vides&#xa0;; une formule était attendue</translation>
    </message>
    <message>
        <source>the formula is longer than the limit of %1 MiB</source>
        <translation>la formule dépasse la limite de %1 Mio</translation>
    </message>
    <message>
        <source>the formula is nested deeper than the limit of %1 levels</source>
        <translation>l’imbrication de la formule dépasse la limite de %1 niveaux</translation>
    </message>
    <message>
        <source>unknown command %1</source>
        <translation>commande inconnue %1</translation>
    </message>
    <message>
        <source>unknown command %1; did you mean %2?</source>
        <translation>commande inconnue %1&#xa0;; vouliez-vous dire %2&#xa0;?</translation>
    </message>
    <message>
        <source>a prime means “not” only in a text that uses + or *; write ! before the formula instead</source>
        <translation>un prime ne signifie «&#xa0;non&#xa0;» que dans un texte qui utilise + ou *&#xa0;; écrivez plutôt&#xa0;! devant la formule</translation>
    </message>
    <message>
        <source>a comma separates whole formulas or the members of a set, as in {{p, q}, {r}}; a connective was expected here</source>
        <translation>une virgule sépare des formules entières ou les éléments d’un ensemble, comme dans {{p, q}, {r}}&#xa0;; un connecteur était attendu ici</translation>
    </message>
    <message>
        <source>%1 can stand only once, between the premises and the conclusion, and outside all brackets</source>
        <translation>%1 ne peut figurer qu’une fois, entre les prémisses et la conclusion, et hors de toute parenthèse</translation>
    </message>
    <message>
        <source>this is a second conclusion; join the two with &amp; or |</source>
        <translation>ceci est une seconde conclusion&#xa0;; reliez les deux par &amp; ou |</translation>
    </message>
    <message>
        <source>%1 compares truth values, with 0 &lt; 1; for an implication write -&gt; or &lt;-</source>
        <translation>%1 compare des valeurs de vérité, avec 0 &lt; 1&#xa0;; pour une implication, écrivez -&gt; ou &lt;-</translation>
    </message>
    <message>
        <source>^ is read as “and”, because the text uses v for “or”; for exclusive or write xor</source>
        <translation>^ est lu comme «&#xa0;et&#xa0;», car le texte utilise v pour «&#xa0;ou&#xa0;»&#xa0;; pour le ou exclusif, écrivez xor</translation>
    </message>
    <message>
        <source>the prime is read as “not”, because the text uses + or *</source>
        <translation>le prime est lu comme «&#xa0;non&#xa0;», car le texte utilise + ou *</translation>
    </message>
    <message>
        <source>%1 is read as a variable; for a constant write 1 or 0, or true or false</source>
        <translation>%1 est lu comme une variable&#xa0;; pour une constante, écrivez 1 ou 0, ou bien true ou false</translation>
    </message>
    <message>
        <source>|- is read as “entails”; for “or not” write | - with a space</source>
        <translation>|- est lu comme «&#xa0;a pour conséquence&#xa0;»&#xa0;; pour «&#xa0;ou non&#xa0;», écrivez | - avec une espace</translation>
    </message>
    <message>
        <source>all members of this set must hold; for a single clause write {{p, q}}</source>
        <translation>tous les éléments de cet ensemble doivent être vrais&#xa0;; pour une seule clause, écrivez {{p, q}}</translation>
    </message>
    <message>
        <source>each of these sets is read as a clause, which needs one true member</source>
        <translation>chacun de ces ensembles est lu comme une clause, dont un élément doit être vrai</translation>
    </message>
    <message>
        <source>the header must be “p cnf”, the number of variables and the number of clauses</source>
        <translation>l’en-tête doit être «&#xa0;p cnf&#xa0;», le nombre de variables et le nombre de clauses</translation>
    </message>
    <message>
        <source>this is a second header; a file holds one problem</source>
        <translation>ceci est un second en-tête&#xa0;; un fichier contient un seul problème</translation>
    </message>
    <message>
        <source>a whole number was expected, not %1</source>
        <translation>un nombre entier était attendu, pas %1</translation>
    </message>
    <message>
        <source>variable %1 is above the limit of %2</source>
        <translation>la variable %1 dépasse la limite de %2</translation>
    </message>
    <message>
        <source>there is no “p cnf” header; the numbers were read as DIMACS clauses</source>
        <translation>il n’y a pas d’en-tête «&#xa0;p cnf&#xa0;»&#xa0;; les nombres ont été lus comme des clauses DIMACS</translation>
    </message>
    <message>
        <source>the last clause has no final 0; it was read as if it had</source>
        <translation>la dernière clause n’a pas de 0 final&#xa0;; elle a été lue comme si elle en avait un</translation>
    </message>
    <message>
        <source>this lone 0 is beyond the declared number of clauses and was ignored</source>
        <translation>ce 0 isolé est au-delà du nombre de clauses déclaré et a été ignoré</translation>
    </message>
    <message>
        <source>lines like this one lack their 0; the header counts as many clauses as lines, so each line was read as a clause</source>
        <translation>les lignes comme celle-ci n’ont pas leur 0&#xa0;; l’en-tête compte autant de clauses que de lignes, donc chaque ligne a été lue comme une clause</translation>
    </message>
    <message>
        <source>% ends the file, so everything from here on was ignored</source>
        <translation>% termine le fichier, donc tout ce qui suit a été ignoré</translation>
    </message>
    <message>
        <source>the header gives %1 as the number of clauses, but the file has %2</source>
        <translation>l’en-tête donne %1 comme nombre de clauses, mais le fichier en a %2</translation>
    </message>
    <message>
        <source>the header gives %1 as the number of variables, but the file goes up to %2</source>
        <translation>l’en-tête donne %1 comme nombre de variables, mais le fichier va jusqu’à %2</translation>
    </message>
    <message>
        <source>distribution would give %1 clauses, and the limit is %2; Tseitin&apos;s encoding has no such limit</source>
        <translation>la distribution donnerait %1 clauses, et la limite est %2&#xa0;; le codage de Tseitin n’a pas cette limite</translation>
    </message>
    <message>
        <source>rewriting would grow the tree to %1 nodes, and the limit is %2 new ones; Tseitin&apos;s encoding has no such limit</source>
        <translation>la réécriture porterait l’arbre à %1 nœuds, et la limite est de %2 nouveaux nœuds&#xa0;; le codage de Tseitin n’a pas cette limite</translation>
    </message>
    <message>
        <source>the decision order names %1, which is no literal of this formula</source>
        <translation>l’ordre des décisions cite %1, qui n’est pas un littéral de cette formule</translation>
    </message>
    <message>
        <source>distribution would give %1 clauses, so Tseitin&apos;s encoding is used, which gives %2</source>
        <translation>la distribution donnerait %1 clauses, donc on utilise le codage de Tseitin, qui en donne %2</translation>
    </message>
    <message>
        <source>rewriting would grow the tree to %1 nodes, so Tseitin&apos;s encoding is used, which gives %2 clauses</source>
        <translation>la réécriture porterait l’arbre à %1 nœuds, donc on utilise le codage de Tseitin, qui donne %2 clauses</translation>
    </message>
    <message>
        <source>the formula has %1 variables, and the limit for a truth table is %2</source>
        <translation>la formule a %1 variables, et la limite pour une table de vérité est %2</translation>
    </message>
    <message>
        <source>the row %1 must be one 0 or 1 for each variable, %2 in all</source>
        <translation>la ligne %1 doit donner un 0 ou un 1 par variable, %2 en tout</translation>
    </message>
    <message>
        <source>the what-if %1 must be a decision&apos;s number, named once, then = and a literal of this formula, as in 2=!p</source>
        <translation>l’hypothèse %1 doit être un numéro de décision, cité une seule fois, puis = et un littéral de cette formule, comme dans 2=!p</translation>
    </message>
    <message>
        <source>the what-if for decision %1 names a variable that has a value by then</source>
        <translation>l’hypothèse pour la décision %1 cite une variable qui a déjà une valeur à ce moment</translation>
    </message>
    <message>
        <source>the excluded model %1 must be one 0 or 1 for each variable, %2 in all</source>
        <translation>le modèle exclu %1 doit donner un 0 ou un 1 par variable, %2 en tout</translation>
    </message>
    <message>
        <source>byte %1 does not fit a binary DRAT proof</source>
        <translation>l’octet %1 n’a pas sa place dans une preuve DRAT binaire</translation>
    </message>
    <message>
        <source>there is not enough memory for this input</source>
        <translation>il n’y a pas assez de mémoire pour cette entrée</translation>
    </message>
    <message>
        <source>INTERNAL ERROR: the checker rejects the solver&apos;s proof, so there is no verdict; please report this input</source>
        <translation>ERREUR INTERNE&#xa0;: le vérificateur rejette la preuve du solveur, il n’y a donc pas de verdict&#xa0;; merci de signaler cette entrée</translation>
    </message>
    <message>
        <source>INTERNAL ERROR: the solver&apos;s model does not fit the formula, so there is no verdict; please report this input</source>
        <translation>ERREUR INTERNE&#xa0;: le modèle du solveur ne convient pas à la formule, il n’y a donc pas de verdict&#xa0;; merci de signaler cette entrée</translation>
    </message>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Ligne %1, colonne %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>Its operand has not been read yet.</source>
        <translation>Son opérande n’a pas encore été lu.</translation>
    </message>
    <message>
        <source>%1 binds tighter than the %2 below it, so it will get its operands first.</source>
        <translation>%1 lie plus fort que le %2 en dessous, il recevra donc ses opérandes en premier.</translation>
    </message>
    <message>
        <source>%1 groups to the right, so the %2 below it has to wait for the result.</source>
        <translation>%1 groupe à droite, donc le %2 en dessous doit attendre le résultat.</translation>
    </message>
    <message>
        <source>This separator stands for %1, and binds more loosely than any connective.</source>
        <translation>Ce séparateur vaut %1, et lie moins fort que tout connecteur.</translation>
    </message>
    <message>
        <source>Its right operand has not been read yet, and no earlier connective competes for its left one.</source>
        <translation>Son opérande droit n’a pas encore été lu, et aucun connecteur antérieur ne lui dispute le gauche.</translation>
    </message>
    <message>
        <source>%1 binds tighter than the %2 that comes next, so it goes first.</source>
        <translation>%1 lie plus fort que le %2 qui suit, il passe donc en premier.</translation>
    </message>
    <message>
        <source>The %2 that comes next binds just as tightly and groups to the left, so the earlier %1 goes first.</source>
        <translation>Le %2 qui suit lie aussi fort et groupe à gauche, donc le %1 précédent passe en premier.</translation>
    </message>
    <message>
        <source>A separator comes next, so the formula before it is complete.</source>
        <translation>Un séparateur suit, donc la formule qui le précède est complète.</translation>
    </message>
    <message>
        <source>A closing bracket comes next, so everything since the opening one is complete.</source>
        <translation>Une parenthèse fermante suit, donc tout est complet depuis l’ouvrante.</translation>
    </message>
    <message>
        <source>The input has ended, so whatever still waits is popped.</source>
        <translation>L’entrée est terminée, donc tout ce qui attend encore est dépilé.</translation>
    </message>
    <message>
        <source>%1 takes %2 as its operand.</source>
        <translation>%1 prend %2 pour opérande.</translation>
    </message>
    <message>
        <source>%1 joins %2 and %3.</source>
        <translation>%1 relie %2 et %3.</translation>
    </message>
    <message>
        <source>Parsing.</source>
        <translation>Analyse.</translation>
    </message>
    <message>
        <source>The text is cut into tokens, which are read from left to right.</source>
        <translation>Le texte est découpé en lexèmes, lus de gauche à droite.</translation>
    </message>
    <message>
        <source>Operands go to the output at once. Operators wait on a stack until their operands are complete.</source>
        <translation>Les opérandes vont aussitôt en sortie. Les opérateurs attendent sur une pile que leurs opérandes soient complets.</translation>
    </message>
    <message>
        <source>Operand.</source>
        <translation>Opérande.</translation>
    </message>
    <message>
        <source>%1 goes straight to the output.</source>
        <translation>%1 va directement en sortie.</translation>
    </message>
    <message>
        <source>A variable or a constant is a finished formula.</source>
        <translation>Une variable ou une constante est une formule achevée.</translation>
    </message>
    <message>
        <source>Opening bracket.</source>
        <translation>Parenthèse ouvrante.</translation>
    </message>
    <message>
        <source>%1 goes on the stack as a barrier.</source>
        <translation>%1 va sur la pile comme une barrière.</translation>
    </message>
    <message>
        <source>Nothing below it can be popped until it is closed.</source>
        <translation>Rien en dessous ne peut être dépilé avant sa fermeture.</translation>
    </message>
    <message>
        <source>Closing bracket.</source>
        <translation>Parenthèse fermante.</translation>
    </message>
    <message>
        <source>%1 meets its partner, and both are dropped.</source>
        <translation>%1 retrouve sa partenaire, et toutes deux disparaissent.</translation>
    </message>
    <message>
        <source>The shape of the tree now says what the brackets said.</source>
        <translation>La forme de l’arbre dit maintenant ce que disaient les parenthèses.</translation>
    </message>
    <message>
        <source>Push.</source>
        <translation>Empiler.</translation>
    </message>
    <message>
        <source>%1 waits on the stack.</source>
        <translation>%1 attend sur la pile.</translation>
    </message>
    <message>
        <source>Negation.</source>
        <translation>Négation.</translation>
    </message>
    <message>
        <source>It is written after its operand, so it has nothing to wait for.</source>
        <translation>Elle s’écrit après son opérande, et n’a donc rien à attendre.</translation>
    </message>
    <message>
        <source>Pop.</source>
        <translation>Dépiler.</translation>
    </message>
    <message>
        <source>Tautology.</source>
        <translation>Tautologie.</translation>
    </message>
    <message>
        <source>Remove clause %1.</source>
        <translation>On retire la clause %1.</translation>
    </message>
    <message>
        <source>%1 holds a literal and its negation, so it is always true.</source>
        <translation>%1 contient un littéral et sa négation, elle est donc toujours vraie.</translation>
    </message>
    <message>
        <source>Subsumption.</source>
        <translation>Subsomption.</translation>
    </message>
    <message>
        <source>Remove clause %1, which holds all of clause %2.</source>
        <translation>On retire la clause %1, qui contient toute la clause %2.</translation>
    </message>
    <message>
        <source>Whenever %1 is true, so is %2.</source>
        <translation>Dès que %1 est vraie, %2 l’est aussi.</translation>
    </message>
    <message>
        <source>Strengthening.</source>
        <translation>Renforcement.</translation>
    </message>
    <message>
        <source>Clause %1 loses %2 and becomes clause %3.</source>
        <translation>La clause %1 perd %2 et devient la clause %3.</translation>
    </message>
    <message>
        <source>Its resolvent with clause %1 is %2, which subsumes it.</source>
        <translation>Sa résolvante avec la clause %1 est %2, qui la subsume.</translation>
    </message>
    <message>
        <source>Variable elimination.</source>
        <translation>Élimination de variable.</translation>
    </message>
    <message numerus="yes">
        <source>Remove the %Ln clause(s) with %1.</source>
        <translation>
            <numerusform>On retire %Ln clause contenant %1.</numerusform>
            <numerusform>On retire les %Ln clauses contenant %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>They have no resolvents but tautologies, so some value of %1 will always make them true.</source>
        <translation>Elles n’ont pour résolvantes que des tautologies, donc une valeur de %1 les rendra toujours vraies.</translation>
    </message>
    <message numerus="yes">
        <source>Replace the %Ln clause(s) with %1 by %2.</source>
        <translation>
            <numerusform>On remplace %Ln clause contenant %1 par %2.</numerusform>
            <numerusform>On remplace les %Ln clauses contenant %1 par %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln resolvent(s)</source>
        <translation>
            <numerusform>%Ln résolvante</numerusform>
            <numerusform>%Ln résolvantes</numerusform>
        </translation>
    </message>
    <message>
        <source>That keeps satisfiability. %1 gets its value after the search.</source>
        <translation>Cela préserve la satisfiabilité. %1 recevra sa valeur après la recherche.</translation>
    </message>
    <message>
        <source>Eliminated variable.</source>
        <translation>Variable éliminée.</translation>
    </message>
    <message>
        <source>Set %1.</source>
        <translation>On pose %1.</translation>
    </message>
    <message>
        <source>With this value, the clauses that went with %1 are true as well.</source>
        <translation>Avec cette valeur, les clauses parties avec %1 sont vraies elles aussi.</translation>
    </message>
    <message>
        <source>Where does the next token go?</source>
        <translation>Où va le prochain lexème&#xa0;?</translation>
    </message>
    <message>
        <source>What happens to the stack next?</source>
        <translation>Qu’arrive-t-il maintenant à la pile&#xa0;?</translation>
    </message>
    <message>
        <source>Which connective goes next, and what takes its place?</source>
        <translation>Quel connecteur disparaît maintenant, et par quoi est-il remplacé&#xa0;?</translation>
    </message>
    <message>
        <source>Which negation can move inwards, and what does it leave?</source>
        <translation>Quelle négation peut descendre, et que laisse-t-elle&#xa0;?</translation>
    </message>
    <message>
        <source>Where do two negations meet?</source>
        <translation>Où deux négations se rencontrent-elles&#xa0;?</translation>
    </message>
    <message>
        <source>Where does a disjunction stand above a conjunction, and what is copied?</source>
        <translation>Où une disjonction est-elle au-dessus d’une conjonction, et que copie-t-on&#xa0;?</translation>
    </message>
    <message>
        <source>What can be simplified here?</source>
        <translation>Que peut-on simplifier ici&#xa0;?</translation>
    </message>
    <message>
        <source>Which clause is unit now?</source>
        <translation>Quelle clause est unitaire maintenant&#xa0;?</translation>
    </message>
    <message>
        <source>Which literal is pure now?</source>
        <translation>Quel littéral est pur maintenant&#xa0;?</translation>
    </message>
    <message>
        <source>What is left to try?</source>
        <translation>Que reste-t-il à essayer&#xa0;?</translation>
    </message>
    <message>
        <source>Nothing is forced. Which literal is decided next?</source>
        <translation>Rien n’est forcé. Quel littéral décide-t-on&#xa0;?</translation>
    </message>
    <message>
        <source>Which connective is at the root?</source>
        <translation>Quel connecteur est à la racine&#xa0;?</translation>
    </message>
    <message>
        <source>What must be unsatisfiable for this formula to be valid?</source>
        <translation>Qu’est-ce qui doit être insatisfiable pour que cette formule soit valide&#xa0;?</translation>
    </message>
    <message>
        <source>How many clauses would distribution give?</source>
        <translation>Combien de clauses la distribution donnerait-elle&#xa0;?</translation>
    </message>
    <message>
        <source>Which subformula is named next, and by which clauses?</source>
        <translation>Quelle sous-formule nomme-t-on maintenant, et par quelles clauses&#xa0;?</translation>
    </message>
    <message>
        <source>Which clause is still missing?</source>
        <translation>Quelle clause manque encore&#xa0;?</translation>
    </message>
    <message>
        <source>How many rows does the table have?</source>
        <translation>Combien de lignes la table a-t-elle&#xa0;?</translation>
    </message>
    <message>
        <source>Which value goes on the stack next?</source>
        <translation>Quelle valeur va maintenant sur la pile&#xa0;?</translation>
    </message>
    <message>
        <source>What are the clauses?</source>
        <translation>Quelles sont les clauses&#xa0;?</translation>
    </message>
    <message>
        <source>Which clause is false now?</source>
        <translation>Quelle clause est fausse maintenant&#xa0;?</translation>
    </message>
    <message>
        <source>Which decision is taken back?</source>
        <translation>Quelle décision annule-t-on&#xa0;?</translation>
    </message>
    <message>
        <source>Which clause do we resolve with, and what is the resolvent?</source>
        <translation>Avec quelle clause résout-on, et quelle est la résolvante&#xa0;?</translation>
    </message>
    <message>
        <source>Which literal can the clause do without?</source>
        <translation>De quel littéral la clause peut-elle se passer&#xa0;?</translation>
    </message>
    <message>
        <source>Which clause is learned?</source>
        <translation>Quelle clause apprend-on&#xa0;?</translation>
    </message>
    <message>
        <source>To which level do we jump back?</source>
        <translation>À quel niveau saute-t-on&#xa0;?</translation>
    </message>
    <message>
        <source>What does a restart keep?</source>
        <translation>Que garde un redémarrage&#xa0;?</translation>
    </message>
    <message>
        <source>Which learned clauses can go?</source>
        <translation>Quelles clauses apprises peuvent partir&#xa0;?</translation>
    </message>
    <message>
        <source>Whose scores rise?</source>
        <translation>Quels scores montent&#xa0;?</translation>
    </message>
    <message>
        <source>What happens to the older scores?</source>
        <translation>Qu’arrive-t-il aux anciens scores&#xa0;?</translation>
    </message>
    <message>
        <source>Which clauses have to be visited now?</source>
        <translation>Quelles clauses faut-il visiter maintenant&#xa0;?</translation>
    </message>
    <message>
        <source>Which clause says nothing new?</source>
        <translation>Quelle clause ne dit rien de nouveau&#xa0;?</translation>
    </message>
    <message>
        <source>Which clause can be shortened?</source>
        <translation>Quelle clause peut être raccourcie&#xa0;?</translation>
    </message>
    <message>
        <source>Which variable can be resolved away?</source>
        <translation>Quelle variable peut être éliminée par résolution&#xa0;?</translation>
    </message>
    <message>
        <source>Which value does the eliminated variable need?</source>
        <translation>Quelle valeur faut-il à la variable éliminée&#xa0;?</translation>
    </message>
    <message>
        <source>What is the answer, and how could we check it?</source>
        <translation>Quelle est la réponse, et comment la vérifier&#xa0;?</translation>
    </message>
    <message>
        <source>Which clauses does the refutation need?</source>
        <translation>De quelles clauses la réfutation a-t-elle besoin&#xa0;?</translation>
    </message>
    <message>
        <source>Which clause can be derived next?</source>
        <translation>Quelle clause peut-on déduire maintenant&#xa0;?</translation>
    </message>
    <message>
        <source>Which subformulas get their values next?</source>
        <translation>Quelles sous-formules reçoivent maintenant leur valeur&#xa0;?</translation>
    </message>
    <message>
        <source>So what is the verdict?</source>
        <translation>Quel est donc le verdict&#xa0;?</translation>
    </message>
    <message>
        <source>Implication</source>
        <translation>Implication</translation>
    </message>
    <message>
        <source>An implication is true when its premise is false or its conclusion is true.</source>
        <translation>Une implication est vraie quand sa prémisse est fausse ou sa conclusion vraie.</translation>
    </message>
    <message>
        <source>Exclusive or</source>
        <translation>Ou exclusif</translation>
    </message>
    <message>
        <source>Exactly one side is true: at least one is false, and at least one is true.</source>
        <translation>Exactement un côté est vrai&#xa0;: au moins un est faux, et au moins un est vrai.</translation>
    </message>
    <message>
        <source>Equivalence</source>
        <translation>Équivalence</translation>
    </message>
    <message>
        <source>Inequality</source>
        <translation>Inégalité</translation>
    </message>
    <message>
        <source>Two formulas differ when exactly one of them is true.</source>
        <translation>Deux formules diffèrent quand exactement l’une d’elles est vraie.</translation>
    </message>
    <message>
        <source>Nand</source>
        <translation>Non-et</translation>
    </message>
    <message>
        <source>Nand means “not both”.</source>
        <translation>Non-et signifie «&#xa0;pas les deux&#xa0;».</translation>
    </message>
    <message>
        <source>Nor</source>
        <translation>Non-ou</translation>
    </message>
    <message>
        <source>Nor means “neither”.</source>
        <translation>Non-ou signifie «&#xa0;ni l’un ni l’autre&#xa0;».</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Since 0 &lt; 1, the greater side must be true and the smaller side false.</source>
        <translation>Comme 0 &lt; 1, le plus grand côté doit être vrai et le plus petit faux.</translation>
    </message>
    <message>
        <source>Since 0 &lt; 1, it is enough that the greater side is true or the smaller side false.</source>
        <translation>Comme 0 &lt; 1, il suffit que le plus grand côté soit vrai ou le plus petit faux.</translation>
    </message>
    <message>
        <source>De Morgan</source>
        <translation>De Morgan</translation>
    </message>
    <message>
        <source>A conjunction is false exactly when at least one of its parts is false.</source>
        <translation>Une conjonction est fausse exactement quand au moins une de ses parties est fausse.</translation>
    </message>
    <message>
        <source>Double negation</source>
        <translation>Double négation</translation>
    </message>
    <message>
        <source>Two negations cancel each other.</source>
        <translation>Deux négations s’annulent.</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Distribution</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>Constante</translation>
    </message>
    <message>
        <source>Negation turns one truth value into the other.</source>
        <translation>La négation change une valeur de vérité en l’autre.</translation>
    </message>
    <message>
        <source>A true part does not change a conjunction.</source>
        <translation>Une partie vraie ne change pas une conjonction.</translation>
    </message>
    <message>
        <source>One false part makes a conjunction false.</source>
        <translation>Une seule partie fausse rend une conjonction fausse.</translation>
    </message>
    <message>
        <source>One true part makes a disjunction true.</source>
        <translation>Une seule partie vraie rend une disjonction vraie.</translation>
    </message>
    <message>
        <source>A false part does not change a disjunction.</source>
        <translation>Une partie fausse ne change pas une disjonction.</translation>
    </message>
    <message>
        <source>Brackets make no difference within a chain of the same connective.</source>
        <translation>Les parenthèses ne changent rien dans une chaîne d’un même connecteur.</translation>
    </message>
    <message>
        <source>Tautology</source>
        <translation>Tautologie</translation>
    </message>
    <message>
        <source>Such a clause is always true, so it demands nothing.</source>
        <translation>Une telle clause est toujours vraie, elle n’exige donc rien.</translation>
    </message>
    <message>
        <source>Repeated literal</source>
        <translation>Littéral répété</translation>
    </message>
    <message>
        <source>Offering the same choice twice adds nothing.</source>
        <translation>Offrir deux fois le même choix n’ajoute rien.</translation>
    </message>
    <message>
        <source>Repeated clause</source>
        <translation>Clause répétée</translation>
    </message>
    <message>
        <source>Making the same demand twice adds nothing.</source>
        <translation>Exiger deux fois la même chose n’ajoute rien.</translation>
    </message>
    <message>
        <source>The clause %1 holds both %2 and %3.</source>
        <translation>La clause %1 contient à la fois %2 et %3.</translation>
    </message>
    <message>
        <source>The clause %1 needs %2 only once.</source>
        <translation>La clause %1 n’a besoin de %2 qu’une fois.</translation>
    </message>
    <message>
        <source>The clause %1 is there already.</source>
        <translation>La clause %1 est déjà là.</translation>
    </message>
    <message>
        <source>%1 becomes %2.</source>
        <translation>%1 devient %2.</translation>
    </message>
    <message>
        <source>Naming.</source>
        <translation>Nommage.</translation>
    </message>
    <message>
        <source>%1 gets the name %2.</source>
        <translation>%1 reçoit le nom %2.</translation>
    </message>
    <message numerus="yes">
        <source>The %Ln new clause(s) hold exactly when %1 has the value of what it names.</source>
        <translation>
            <numerusform>%Ln nouvelle clause est vraie exactement quand %1 a la valeur de ce qu’il nomme.</numerusform>
            <numerusform>Les %Ln nouvelles clauses sont vraies exactement quand %1 a la valeur de ce qu’il nomme.</numerusform>
        </translation>
    </message>
    <message>
        <source>The whole formula.</source>
        <translation>La formule entière.</translation>
    </message>
    <message>
        <source>It is now called %1, so %1 becomes a unit clause.</source>
        <translation>Elle s’appelle maintenant %1, donc %1 devient une clause unitaire.</translation>
    </message>
    <message>
        <source>The clauses have as many models as the formula. They are not equivalent to it, since they also fix the new variables.</source>
        <translation>Les clauses ont autant de modèles que la formule. Elles ne lui sont pas équivalentes, car elles fixent aussi les nouvelles variables.</translation>
    </message>
    <message>
        <source>Tseitin&apos;s encoding.</source>
        <translation>Codage de Tseitin.</translation>
    </message>
    <message>
        <source>Clauses by distribution: %1. By naming each subformula: %2.</source>
        <translation>Clauses par distribution&#xa0;: %1. En nommant chaque sous-formule&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The names are new variables. That keeps satisfiability and the number of models, but not equivalence.</source>
        <translation>Les noms sont de nouvelles variables. Cela préserve la satisfiabilité et le nombre de modèles, mais pas l’équivalence.</translation>
    </message>
    <message>
        <source>This method works on the tree as it is.</source>
        <translation>Cette méthode travaille sur l’arbre tel qu’il est.</translation>
    </message>
    <message>
        <source>To prove it, the solver will be given the clauses of its negation.</source>
        <translation>Pour la prouver, on donnera au solveur les clauses de sa négation.</translation>
    </message>
    <message>
        <source>The formula is a conjunction of clauses (CNF) already.</source>
        <translation>La formule est déjà une conjonction de clauses (FNC).</translation>
    </message>
    <message>
        <source>The solver needs a conjunction of clauses (CNF), so the tree will be rewritten.</source>
        <translation>Le solveur veut une conjonction de clauses (FNC), donc l’arbre va être réécrit.</translation>
    </message>
    <message>
        <source>Refutation.</source>
        <translation>Réfutation.</translation>
    </message>
    <message>
        <source>To prove the formula, try to make its negation true.</source>
        <translation>Pour prouver la formule, on essaie de rendre sa négation vraie.</translation>
    </message>
    <message>
        <source>If that is impossible, the formula is valid. If it works, we have a counterexample.</source>
        <translation>Si c’est impossible, la formule est valide. Si l’on y arrive, on tient un contre-exemple.</translation>
    </message>
    <message>
        <source>Syntax tree.</source>
        <translation>Arbre syntaxique.</translation>
    </message>
    <message>
        <source>The formula is just %1.</source>
        <translation>La formule se réduit à %1.</translation>
    </message>
    <message>
        <source>The main connective, %1, is at the top.</source>
        <translation>Le connecteur principal, %1, est au sommet.</translation>
    </message>
    <message>
        <source>Solve.</source>
        <translation>Recherche.</translation>
    </message>
    <message>
        <source>There are no clauses to make true.</source>
        <translation>Il n’y a aucune clause à rendre vraie.</translation>
    </message>
    <message numerus="yes">
        <source>Look for values that make the %Ln clause(s) true.</source>
        <translation>
            <numerusform>On cherche des valeurs qui rendent vraie %Ln clause.</numerusform>
            <numerusform>On cherche des valeurs qui rendent vraies les %Ln clauses.</numerusform>
        </translation>
    </message>
    <message>
        <source>Assertion.</source>
        <translation>Assertion.</translation>
    </message>
    <message>
        <source>Unit propagation.</source>
        <translation>Propagation unitaire.</translation>
    </message>
    <message>
        <source>Clause %1 has no other literal that could make it true.</source>
        <translation>La clause %1 n’a pas d’autre littéral qui puisse la rendre vraie.</translation>
    </message>
    <message>
        <source>Pure literal.</source>
        <translation>Littéral pur.</translation>
    </message>
    <message>
        <source>%1 occurs in the clauses left and %2 does not, so set %3.</source>
        <translation>%1 figure dans les clauses restantes et pas %2, donc on pose %3.</translation>
    </message>
    <message>
        <source>That makes some clauses true and harms none, so the other value never needs a try.</source>
        <translation>Cela rend des clauses vraies et ne nuit à aucune&#xa0;: l’autre valeur n’a jamais à être essayée.</translation>
    </message>
    <message>
        <source>Flip.</source>
        <translation>Inversion.</translation>
    </message>
    <message>
        <source>Now try %1.</source>
        <translation>On essaie maintenant %1.</translation>
    </message>
    <message>
        <source>%1 led only to conflicts, so this is the last chance at level %2.</source>
        <translation>%1 n’a mené qu’à des conflits&#xa0;: c’est la dernière chance au niveau %2.</translation>
    </message>
    <message>
        <source>Conflict.</source>
        <translation>Conflit.</translation>
    </message>
    <message>
        <source>It had no literals to begin with.</source>
        <translation>Elle n’avait aucun littéral dès le départ.</translation>
    </message>
    <message>
        <source>Backtrack.</source>
        <translation>Retour arrière.</translation>
    </message>
    <message>
        <source>Take back the decision %1 and all that followed it.</source>
        <translation>On annule la décision %1 et tout ce qui l’a suivie.</translation>
    </message>
    <message>
        <source>It is the latest decision whose other value is still untried. We return to level %1.</source>
        <translation>C’est la dernière décision dont l’autre valeur reste à essayer. On revient au niveau %1.</translation>
    </message>
    <message>
        <source>Truth table.</source>
        <translation>Table de vérité.</translation>
    </message>
    <message numerus="yes">
        <source>With %Ln variable(s), the number of rows is %1.</source>
        <translation>
            <numerusform>Avec %Ln variable, le nombre de lignes est %1.</numerusform>
            <numerusform>Avec %Ln variables, le nombre de lignes est %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The stack machine evaluates the one row.</source>
        <translation>La machine à pile évalue l’unique ligne.</translation>
    </message>
    <message>
        <source>The stack machine evaluates the row with %1.</source>
        <translation>La machine à pile évalue la ligne où %1.</translation>
    </message>
    <message>
        <source>%1 pushes its value, %2.</source>
        <translation>%1 empile sa valeur, %2.</translation>
    </message>
    <message>
        <source>A variable&apos;s value is read from the row; a constant has its own.</source>
        <translation>La valeur d’une variable se lit dans la ligne&#xa0;; une constante a la sienne.</translation>
    </message>
    <message>
        <source>Operator.</source>
        <translation>Opérateur.</translation>
    </message>
    <message>
        <source>%1 pops %2 and pushes %3.</source>
        <translation>%1 dépile %2 et empile %3.</translation>
    </message>
    <message>
        <source>%1 pops %2 and %3, and pushes %4.</source>
        <translation>%1 dépile %2 et %3, et empile %4.</translation>
    </message>
    <message>
        <source>The one value left on the stack is the formula&apos;s: it is %1 in this row.</source>
        <translation>La seule valeur restée sur la pile est celle de la formule&#xa0;: elle vaut %1 à cette ligne.</translation>
    </message>
    <message>
        <source>So %1 is %2 in this row.</source>
        <translation>Donc %1 vaut %2 à cette ligne.</translation>
    </message>
    <message>
        <source>Parse</source>
        <translation>Analyser</translation>
    </message>
    <message>
        <source>Eliminate</source>
        <translation>Éliminer</translation>
    </message>
    <message>
        <source>Distribute</source>
        <translation>Distribuer</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>Simplifier</translation>
    </message>
    <message>
        <source>Tseitin</source>
        <translation>Tseitin</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Résoudre</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Vérifier</translation>
    </message>
    <message>
        <source>As the preset has it</source>
        <translation>Selon le préréglage</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Activé</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Désactivé</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Question</translation>
    </message>
    <message>
        <source>What to ask about the formula</source>
        <translation>Ce que l’on demande sur la formule</translation>
    </message>
    <message>
        <source>Satisfiable?</source>
        <translation>Satisfiable&#xa0;?</translation>
    </message>
    <message>
        <source>Valid?</source>
        <translation>Valide&#xa0;?</translation>
    </message>
    <message>
        <source>Classify</source>
        <translation>Classer</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>How to find the answer</source>
        <translation>Comment trouver la réponse</translation>
    </message>
    <message>
        <source>DPLL</source>
        <translation>DPLL</translation>
    </message>
    <message>
        <source>CDCL</source>
        <translation>CDCL</translation>
    </message>
    <message>
        <source>Truth table</source>
        <translation>Table de vérité</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codage</translation>
    </message>
    <message>
        <source>How to turn the formula into clauses</source>
        <translation>Comment mettre la formule en clauses</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Eliminate ↔ as</source>
        <translation>Éliminer ↔ par</translation>
    </message>
    <message>
        <source>What an equivalence is rewritten to</source>
        <translation>Ce en quoi une équivalence est réécrite</translation>
    </message>
    <message>
        <source>Negated exclusive or</source>
        <translation>Ou exclusif nié</translation>
    </message>
    <message>
        <source>Two implications</source>
        <translation>Deux implications</translation>
    </message>
    <message>
        <source>Heuristic</source>
        <translation>Heuristique</translation>
    </message>
    <message>
        <source>How to choose a decision</source>
        <translation>Comment choisir une décision</translation>
    </message>
    <message>
        <source>Fixed order</source>
        <translation>Ordre fixe</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Aléatoire</translation>
    </message>
    <message>
        <source>DLIS</source>
        <translation>DLIS</translation>
    </message>
    <message>
        <source>Jeroslow–Wang</source>
        <translation>Jeroslow–Wang</translation>
    </message>
    <message>
        <source>MOMS</source>
        <translation>MOMS</translation>
    </message>
    <message>
        <source>VSIDS</source>
        <translation>VSIDS</translation>
    </message>
    <message>
        <source>CDCL preset</source>
        <translation>Préréglage de CDCL</translation>
    </message>
    <message>
        <source>Which techniques CDCL uses</source>
        <translation>Les techniques qu’utilise CDCL</translation>
    </message>
    <message>
        <source>Textbook</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Chaff</source>
        <translation>Chaff</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Rapide</translation>
    </message>
    <message>
        <source>Minimise learned clauses</source>
        <translation>Minimiser les clauses apprises</translation>
    </message>
    <message>
        <source>Drop the literals of a learned clause that its others imply</source>
        <translation>Retirer d’une clause apprise les littéraux qu’impliquent les autres</translation>
    </message>
    <message>
        <source>Restarts</source>
        <translation>Redémarrages</translation>
    </message>
    <message>
        <source>Take back all decisions now and then</source>
        <translation>Annuler toutes les décisions de temps à autre</translation>
    </message>
    <message>
        <source>Clause deletion</source>
        <translation>Suppression de clauses</translation>
    </message>
    <message>
        <source>Delete unused learned clauses now and then</source>
        <translation>Supprimer de temps à autre les clauses apprises inutilisées</translation>
    </message>
    <message>
        <source>Preprocessing</source>
        <translation>Prétraitement</translation>
    </message>
    <message>
        <source>Subsumption, strengthening and variable elimination before the search</source>
        <translation>Subsomption, renforcement et élimination de variables avant la recherche</translation>
    </message>
    <message>
        <source>Saved phases</source>
        <translation>Phases mémorisées</translation>
    </message>
    <message>
        <source>Decide a variable with the value that it had last</source>
        <translation>Décider une variable avec sa dernière valeur</translation>
    </message>
    <message>
        <source>Blocking literals</source>
        <translation>Littéraux bloquants</translation>
    </message>
    <message>
        <source>Let a watch remember a literal that may show its clause to be true</source>
        <translation>Laisser un marqueur retenir un littéral qui peut montrer que sa clause est vraie</translation>
    </message>
    <message>
        <source>Conflict interval</source>
        <translation>Intervalle de conflits</translation>
    </message>
    <message>
        <source>Conflicts before the first restart, deletion and halving; 0 leaves each to its default</source>
        <translation>Conflits avant le premier redémarrage, la première suppression et la première division par deux&#xa0;; 0 garde les valeurs par défaut</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>The number that fixes all random choices</source>
        <translation>Le nombre qui fixe tous les choix aléatoires</translation>
    </message>
    <message>
        <source>No check</source>
        <translation>Sans vérification</translation>
    </message>
    <message>
        <source>Leave out the check of the answer</source>
        <translation>Omettre la vérification de la réponse</translation>
    </message>
    <message>
        <source>Excluded models</source>
        <translation>Modèles exclus</translation>
    </message>
    <message>
        <source>Models to rule out, such as 011,100, with the variables in natural order</source>
        <translation>Modèles à écarter, comme 011,100, avec les variables dans l’ordre naturel</translation>
    </message>
    <message>
        <source>Replaced decisions</source>
        <translation>Décisions remplacées</translation>
    </message>
    <message>
        <source>Literals in place of decisions; 2=!p makes !p the second</source>
        <translation>Littéraux à la place de décisions&#xa0;; 2=!p fait de !p la deuxième</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Détail</translation>
    </message>
    <message>
        <source>Which steps of a search to show</source>
        <translation>Les étapes d’une recherche à montrer</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>Conflits</translation>
    </message>
    <message>
        <source>Decisions</source>
        <translation>Décisions</translation>
    </message>
    <message>
        <source>Propagations</source>
        <translation>Propagations</translation>
    </message>
    <message>
        <source>Watches</source>
        <translation>Surveillance</translation>
    </message>
    <message>
        <source>Decision order</source>
        <translation>Ordre des décisions</translation>
    </message>
    <message>
        <source>Literals to decide first, such as p,!q; the rest follow in natural order</source>
        <translation>Littéraux à décider d’abord, comme p,!q&#xa0;; les autres suivent dans l’ordre naturel</translation>
    </message>
    <message>
        <source>No pure literals</source>
        <translation>Sans littéraux purs</translation>
    </message>
    <message>
        <source>Leave out the pure-literal rule</source>
        <translation>Omettre la règle du littéral pur</translation>
    </message>
    <message>
        <source>Row to evaluate</source>
        <translation>Ligne à évaluer</translation>
    </message>
    <message>
        <source>The row of the truth table for the stack machine, such as 011</source>
        <translation>La ligne de la table de vérité pour la machine à pile, comme 011</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Limite de temps</translation>
    </message>
    <message>
        <source>Give up after this many seconds; 0 is no limit</source>
        <translation>Abandonner après ce nombre de secondes&#xa0;; 0 signifie sans limite</translation>
    </message>
    <message>
        <source>Random k-SAT</source>
        <translation>k-SAT aléatoire</translation>
    </message>
    <message>
        <source>Clauses of different variables, with random signs</source>
        <translation>Des clauses de variables distinctes, aux signes aléatoires</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variables</translation>
    </message>
    <message>
        <source>Clauses</source>
        <translation>Clauses</translation>
    </message>
    <message>
        <source>Literals in a clause</source>
        <translation>Littéraux par clause</translation>
    </message>
    <message>
        <source>Pigeonhole</source>
        <translation>Pigeons et nids</translation>
    </message>
    <message>
        <source>Each pigeon sits in a hole, and no two share one</source>
        <translation>Chaque pigeon occupe un nid, et aucun nid n’est partagé</translation>
    </message>
    <message>
        <source>Holes</source>
        <translation>Nids</translation>
    </message>
    <message>
        <source>Pigeons</source>
        <translation>Pigeons</translation>
    </message>
    <message>
        <source>Queens</source>
        <translation>Reines</translation>
    </message>
    <message>
        <source>A queen in each row of a board, and no two attack each other</source>
        <translation>Une reine par rangée d’un échiquier, sans que deux s’attaquent</translation>
    </message>
    <message>
        <source>Size of the board</source>
        <translation>Taille de l’échiquier</translation>
    </message>
    <message>
        <source>Graph colouring</source>
        <translation>Coloration de graphe</translation>
    </message>
    <message>
        <source>Each vertex of a random graph has one colour, and neighbours differ</source>
        <translation>Chaque sommet d’un graphe aléatoire a une couleur, différente de celles de ses voisins</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translation>Sommets</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Arêtes</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Couleurs</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>Parité</translation>
    </message>
    <message>
        <source>The same bits, summed in two orders, are both odd and even</source>
        <translation>Les mêmes bits, additionnés dans deux ordres, ont une somme à la fois paire et impaire</translation>
    </message>
    <message>
        <source>Some values make the formula true, and others make it false.</source>
        <translation>Certaines valeurs rendent la formule vraie, d’autres la rendent fausse.</translation>
    </message>
    <message>
        <source>The formula is true for %1, and false for %2.</source>
        <translation>La formule est vraie pour %1, et fausse pour %2.</translation>
    </message>
    <message>
        <source>The formula is false.</source>
        <translation>La formule est fausse.</translation>
    </message>
    <message>
        <source>The formula is true.</source>
        <translation>La formule est vraie.</translation>
    </message>
    <message>
        <source>These values make the formula false.</source>
        <translation>Ces valeurs rendent la formule fausse.</translation>
    </message>
    <message>
        <source>These values make the formula true.</source>
        <translation>Ces valeurs rendent la formule vraie.</translation>
    </message>
    <message>
        <source>The formula is false for %1.</source>
        <translation>La formule est fausse pour %1.</translation>
    </message>
    <message>
        <source>The formula is true for %1.</source>
        <translation>La formule est vraie pour %1.</translation>
    </message>
    <message>
        <source>The negation was solved at the same time, and has a model too. Both were checked on the original formula.</source>
        <translation>La négation a été résolue en même temps, et a aussi un modèle. Les deux ont été vérifiés sur la formule d’origine.</translation>
    </message>
    <message>
        <source>The negation is never true, so the formula always is.</source>
        <translation>La négation n’est jamais vraie, donc la formule l’est toujours.</translation>
    </message>
    <message>
        <source>No values make the formula true.</source>
        <translation>Aucune valuation ne rend la formule vraie.</translation>
    </message>
    <message>
        <source>Checked: an independent checker has replayed the proof down to the empty clause.</source>
        <translation>Vérifié&#xa0;: un vérificateur indépendant a rejoué la preuve jusqu’à la clause vide.</translation>
    </message>
    <message>
        <source>The run was stopped before it had an answer.</source>
        <translation>L’exécution a été arrêtée avant d’avoir une réponse.</translation>
    </message>
    <message>
        <source>That says nothing about the formula: either answer is still possible.</source>
        <translation>Cela ne dit rien de la formule&#xa0;: les deux réponses restent possibles.</translation>
    </message>
    <message>
        <source>With the values found so far excluded, none are left.</source>
        <translation>Une fois exclues les valeurs déjà trouvées, il n’en reste aucune.</translation>
    </message>
    <message>
        <source>The formula is true in every row.</source>
        <translation>La formule est vraie à chaque ligne.</translation>
    </message>
    <message>
        <source>No further counterexample</source>
        <translation>Pas d’autre contre-exemple</translation>
    </message>
    <message>
        <source>No further model</source>
        <translation>Pas d’autre modèle</translation>
    </message>
    <message>
        <source>Satisfiable</source>
        <translation>Satisfiable</translation>
    </message>
    <message>
        <source>Unsatisfiable</source>
        <translation>Insatisfiable</translation>
    </message>
    <message>
        <source>Valid</source>
        <translation>Valide</translation>
    </message>
    <message>
        <source>Not valid</source>
        <translation>Non valide</translation>
    </message>
    <message>
        <source>Contingent</source>
        <translation>Contingente</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Inconnu</translation>
    </message>
    <message numerus="yes">
        <source>%Ln decision(s)</source>
        <translation>
            <numerusform>%Ln décision</numerusform>
            <numerusform>%Ln décisions</numerusform>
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
        <source>%Ln conflict(s)</source>
        <translation>
            <numerusform>%Ln conflit</numerusform>
            <numerusform>%Ln conflits</numerusform>
        </translation>
    </message>
    <message>
        <source>True rows: %1 of %2</source>
        <translation>Lignes vraies&#xa0;: %1 sur %2</translation>
    </message>
    <message>
        <source>Why %1?</source>
        <translation>Pourquoi %1&#xa0;?</translation>
    </message>
    <message>
        <source>Nothing forced it.</source>
        <translation>Rien ne l’a forcé.</translation>
    </message>
    <message>
        <source>It is the decision that opens level %1.</source>
        <translation>C’est la décision qui ouvre le niveau %1.</translation>
    </message>
    <message>
        <source>Its other value led only to conflicts.</source>
        <translation>Son autre valeur n’a mené qu’à des conflits.</translation>
    </message>
    <message>
        <source>It is the flipped decision of level %1.</source>
        <translation>C’est la décision inversée du niveau %1.</translation>
    </message>
    <message>
        <source>It was a pure literal.</source>
        <translation>C’était un littéral pur.</translation>
    </message>
    <message>
        <source>No open clause held %1.</source>
        <translation>Aucune clause ouverte ne contenait %1.</translation>
    </message>
    <message>
        <source>It is the only literal of clause %1.</source>
        <translation>C’est le seul littéral de la clause %1.</translation>
    </message>
    <message>
        <source>Clause %1 forces it, because %2.</source>
        <translation>La clause %1 le force, car %2.</translation>
    </message>
    <message>
        <source>It needs no decision, and follows by %1.</source>
        <translation>Il ne demande aucune décision, et découle de %1.</translation>
    </message>
    <message>
        <source>The chain of reasons starts at %1 and runs through %2.</source>
        <translation>La chaîne des raisons part de %1 et passe par %2.</translation>
    </message>
    <message>
        <source>more than 10¹⁹</source>
        <translation>plus de 10¹⁹</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Utilisation</translation>
    </message>
    <message>
        <source>OPTIONS</source>
        <translation>OPTIONS</translation>
    </message>
    <message>
        <source>COMMAND</source>
        <translation>COMMANDE</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Commandes</translation>
    </message>
    <message>
        <source>Start presenting</source>
        <translation>Démarrer en mode présentation</translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation>Afficher la version</translation>
    </message>
    <message>
        <source>Find a model; exit 10 if there is one, 20 if there is none, 0 if unknown</source>
        <translation>Chercher un modèle&#xa0;; code 10 s’il y en a un, 20 s’il n’y en a pas, 0 si on l’ignore</translation>
    </message>
    <message>
        <source>Test validity; exit 0 if valid, 10 with a counterexample, 3 if undecided</source>
        <translation>Tester la validité&#xa0;; code 0 si valide, 10 avec un contre-exemple, 3 si indécis</translation>
    </message>
    <message>
        <source>Say whether the formula is valid, contingent or unsatisfiable</source>
        <translation>Dire si la formule est valide, contingente ou insatisfiable</translation>
    </message>
    <message>
        <source>Print the conjunctive normal form</source>
        <translation>Afficher la forme normale conjonctive</translation>
    </message>
    <message>
        <source>Print the truth table</source>
        <translation>Afficher la table de vérité</translation>
    </message>
    <message>
        <source>Print only the number of models</source>
        <translation>N’afficher que le nombre de modèles</translation>
    </message>
    <message>
        <source>A column for each subformula</source>
        <translation>Une colonne par sous-formule</translation>
    </message>
    <message>
        <source>Start with all variables true</source>
        <translation>Commencer avec toutes les variables vraies</translation>
    </message>
    <message>
        <source>Only the rows where the formula has this value</source>
        <translation>Seulement les lignes où la formule a cette valeur</translation>
    </message>
    <message>
        <source>Tell every step in words</source>
        <translation>Raconter chaque étape</translation>
    </message>
    <message>
        <source>Check a proof of unsatisfiability; exit 0 if it is verified, 2 if not</source>
        <translation>Vérifier une preuve d’insatisfiabilité&#xa0;; code 0 si elle est vérifiée, 2 sinon</translation>
    </message>
    <message>
        <source>Draw a step or the whole run into a file</source>
        <translation>Dessiner une étape ou toute l’exécution dans un fichier</translation>
    </message>
    <message>
        <source>The file to write: .svg, .png, .dot, .pdf, .html, .tex, .gif or .mp4</source>
        <translation>Le fichier à écrire&#xa0;: .svg, .png, .dot, .pdf, .html, .tex, .gif ou .mp4</translation>
    </message>
    <message>
        <source>Make an instance of a well-known family</source>
        <translation>Créer une instance d’une famille connue</translation>
    </message>
    <message>
        <source>The file to write, in place of standard output</source>
        <translation>Le fichier à écrire, à la place de la sortie standard</translation>
    </message>
    <message>
        <source>Give either “%1” or -e TEXT as the input, not both.</source>
        <translation>Donnez en entrée soit «&#xa0;%1&#xa0;», soit -e TEXTE, pas les deux.</translation>
    </message>
    <message>
        <source>export needs -o FILE.</source>
        <translation>export a besoin de -o FICHIER.</translation>
    </message>
    <message>
        <source>Give either --step or --steps, not both.</source>
        <translation>Donnez soit --step, soit --steps, pas les deux.</translation>
    </message>
    <message>
        <source>check needs the formula and then the proof.</source>
        <translation>check a besoin de la formule, puis de la preuve.</translation>
    </message>
    <message>
        <source>The formula and the proof cannot both be standard input.</source>
        <translation>La formule et la preuve ne peuvent pas venir toutes deux de l’entrée standard.</translation>
    </message>
    <message>
        <source>--proof does not go with --all or --models.</source>
        <translation>--proof ne va pas avec --all ni --models.</translation>
    </message>
    <message>
        <source>SatLens shows how a formula is parsed, rewritten to CNF and solved.
Without a command it opens the window.</source>
        <translation>SatLens montre comment une formule est analysée, réécrite en FNC et résolue.
Sans commande, il ouvre la fenêtre.</translation>
    </message>
    <message>
        <source>See “satlens --help”.</source>
        <translation>Voir «&#xa0;satlens --help&#xa0;».</translation>
    </message>
    <message>
        <source>%1 needs exactly one value.</source>
        <translation>%1 demande exactement une valeur.</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>La commande «&#xa0;%1&#xa0;» n’existe pas.</translation>
    </message>
    <message>
        <source>Unexpected argument “%1”.</source>
        <translation>Argument inattendu «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>line %1: the clause “%2” does not follow from those before it</source>
        <translation>ligne %1&#xa0;: la clause «&#xa0;%2&#xa0;» ne découle pas des précédentes</translation>
    </message>
    <message>
        <source>line %1: the hints of the clause “%2” do not lead to a conflict</source>
        <translation>ligne %1&#xa0;: les indications de la clause «&#xa0;%2&#xa0;» ne mènent pas à un conflit</translation>
    </message>
    <message>
        <source>line %1: a hint of the clause “%2” names a clause that is not there</source>
        <translation>ligne %1&#xa0;: une indication de la clause «&#xa0;%2&#xa0;» cite une clause absente</translation>
    </message>
    <message>
        <source>line %1: another clause has this number already</source>
        <translation>ligne %1&#xa0;: une autre clause porte déjà ce numéro</translation>
    </message>
    <message>
        <source>line %1: the proof ends in the middle of this line</source>
        <translation>ligne %1&#xa0;: la preuve s’arrête au milieu de cette ligne</translation>
    </message>
    <message>
        <source>the proof is empty</source>
        <translation>la preuve est vide</translation>
    </message>
    <message>
        <source>line %1: the proof ends here, without the empty clause</source>
        <translation>ligne %1&#xa0;: la preuve s’arrête ici, sans la clause vide</translation>
    </message>
    <message>
        <source>satlens: notice: %1</source>
        <translation>satlens&#xa0;: remarque&#xa0;: %1</translation>
    </message>
    <message>
        <source>satlens: error: %1</source>
        <translation>satlens&#xa0;: erreur&#xa0;: %1</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>Impossible d’écrire %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>standard output</source>
        <translation>la sortie standard</translation>
    </message>
    <message>
        <source>Solving for %1 s so far; Ctrl-C stops</source>
        <translation>Résolution en cours depuis %1 s&#xa0;; Ctrl-C arrête</translation>
    </message>
    <message>
        <source>Counting the true rows: %1 %</source>
        <translation>Décompte des lignes vraies&#xa0;: %1&#xa0;%</translation>
    </message>
    <message>
        <source>SECONDS</source>
        <translation>SECONDES</translation>
    </message>
    <message>
        <source>TEXT</source>
        <translation>TEXTE</translation>
    </message>
    <message>
        <source>Show this help</source>
        <translation>Afficher cette aide</translation>
    </message>
    <message>
        <source>The language of all messages</source>
        <translation>La langue de tous les messages</translation>
    </message>
    <message>
        <source>A formula, DIMACS or lesson file, or - for standard input</source>
        <translation>Un fichier de formule, DIMACS ou de leçon, ou - pour l’entrée standard</translation>
    </message>
    <message>
        <source>The formula itself, in place of INPUT</source>
        <translation>La formule elle-même, à la place de INPUT</translation>
    </message>
    <message>
        <source>N, from 1</source>
        <translation>N, dès 1</translation>
    </message>
    <message>
        <source>Which problem of a lesson</source>
        <translation>Le problème de la leçon à prendre</translation>
    </message>
    <message>
        <source>Print JSON for programs to read</source>
        <translation>Afficher du JSON, destiné aux programmes</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>FICHIER</translation>
    </message>
    <message>
        <source>A DRAT or LRAT file</source>
        <translation>Un fichier DRAT ou LRAT</translation>
    </message>
    <message>
        <source>Print all models, up to %1</source>
        <translation>Afficher tous les modèles, jusqu’à %1</translation>
    </message>
    <message>
        <source>The step to show, counted from 0</source>
        <translation>L’étape à montrer, comptée à partir de 0</translation>
    </message>
    <message>
        <source>The colours</source>
        <translation>Les couleurs</translation>
    </message>
    <message>
        <source>A..B, with A up to B</source>
        <translation>A..B, avec A au plus B</translation>
    </message>
    <message>
        <source>The steps to cover, such as 20..35 or 20..last</source>
        <translation>Les étapes à couvrir, comme 20..35 ou 20..last</translation>
    </message>
    <message>
        <source>How fast a GIF or MP4 plays</source>
        <translation>La vitesse d’un GIF ou d’un MP4</translation>
    </message>
    <message>
        <source>Families:</source>
        <translation>Familles&#xa0;:</translation>
    </message>
    <message>
        <source>One of the families below</source>
        <translation>Une des familles ci-dessous</translation>
    </message>
    <message>
        <source>The family&apos;s numbers in order, in place of its options</source>
        <translation>Les nombres de la famille dans l’ordre, à la place de ses options</translation>
    </message>
    <message>
        <source>The notation</source>
        <translation>La notation</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Options</translation>
    </message>
    <message>
        <source>%1 takes %2, not “%3”.</source>
        <translation>%1 prend %2, pas «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>There is no step %1; this run has the steps 0 to %2.</source>
        <translation>Il n’y a pas d’étape %1&#xa0;; cette exécution a les étapes 0 à %2.</translation>
    </message>
    <message>
        <source>Exporting: %1 %; Ctrl-C cancels</source>
        <translation>Export&#xa0;: %1&#xa0;%&#xa0;; Ctrl-C annule</translation>
    </message>
    <message>
        <source>generate needs a family.</source>
        <translation>generate a besoin d’une famille.</translation>
    </message>
    <message>
        <source>There is no family “%1”.</source>
        <translation>La famille «&#xa0;%1&#xa0;» n’existe pas.</translation>
    </message>
    <message>
        <source>The families are %1.</source>
        <translation>Les familles sont %1.</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>un nombre entier de %1 à %2</translation>
    </message>
    <message>
        <source>The family %1 takes %2.</source>
        <translation>La famille %1 prend %2.</translation>
    </message>
    <message>
        <source>There is no input. Give a file, - for standard input, or -e TEXT.</source>
        <translation>Il n’y a pas d’entrée. Donnez un fichier, - pour l’entrée standard, ou -e TEXTE.</translation>
    </message>
    <message numerus="yes">
        <source>There is no problem %1; the input has %Ln problem(s).</source>
        <translation>
            <numerusform>Il n’y a pas de problème %1&#xa0;; l’entrée contient %Ln problème.</numerusform>
            <numerusform>Il n’y a pas de problème %1&#xa0;; l’entrée contient %Ln problèmes.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is problem %1 of the lesson&apos;s %2; --problem chooses another.</source>
        <translation>Ceci est le problème %1 sur %2 de la leçon&#xa0;; --problem en choisit un autre.</translation>
    </message>
    <message>
        <source>Nothing was refuted, so no proof was written.</source>
        <translation>Rien n’a été réfuté, donc aucune preuve n’a été écrite.</translation>
    </message>
    <message>
        <source>There is no display, so the window cannot open. The same run as text, or as a picture of any step:</source>
        <translation>Il n’y a pas d’écran, donc la fenêtre ne peut pas s’ouvrir. La même exécution en texte, ou en image de n’importe quelle étape&#xa0;:</translation>
    </message>
    <message numerus="yes">
        <source>Stopped after %Ln model(s); --models sets the bound.</source>
        <translation>
            <numerusform>Arrêt après %Ln modèle&#xa0;; --models fixe la borne.</numerusform>
            <numerusform>Arrêt après %Ln modèles&#xa0;; --models fixe la borne.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The time limit was reached after %Ln model(s).</source>
        <translation>
            <numerusform>La limite de temps a été atteinte après %Ln modèle.</numerusform>
            <numerusform>La limite de temps a été atteinte après %Ln modèles.</numerusform>
        </translation>
    </message>
    <message>
        <source>This input asks whether a conclusion follows from premises; use “satlens prove”.</source>
        <translation>Cette entrée demande si une conclusion découle de prémisses&#xa0;; utilisez «&#xa0;satlens prove&#xa0;».</translation>
    </message>
    <message>
        <source>The time limit was reached before all rows were counted.</source>
        <translation>La limite de temps a été atteinte avant la fin du décompte des lignes.</translation>
    </message>
    <message>
        <source>model: %1</source>
        <translation>modèle&#xa0;: %1</translation>
    </message>
    <message>
        <source>counterexample: %1</source>
        <translation>contre-exemple&#xa0;: %1</translation>
    </message>
    <message>
        <source>Graphviz has no “dot” layout plugin, so nothing can be drawn. Install the package graphviz (on Debian, libgvc6), then run “dot -c” as root.</source>
        <translation>Graphviz n’a pas son greffon de disposition «&#xa0;dot&#xa0;», donc rien ne peut être dessiné. Installez le paquet graphviz (sous Debian, libgvc6), puis lancez «&#xa0;dot -c&#xa0;» en tant que root.</translation>
    </message>
    <message>
        <source>GIF and MP4 are made by the ffmpeg program, which was not found. Install it; on Debian: sudo apt-get install ffmpeg</source>
        <translation>Les GIF et MP4 sont produits par le programme ffmpeg, qui est introuvable. Installez-le&#xa0;; sous Debian&#xa0;: sudo apt-get install ffmpeg</translation>
    </message>
    <message>
        <source>ffmpeg failed: %1</source>
        <translation>ffmpeg a échoué&#xa0;: %1</translation>
    </message>
    <message>
        <source>it ended with code %1</source>
        <translation>il s’est terminé avec le code %1</translation>
    </message>
    <message>
        <source>A picture, as vectors</source>
        <translation>Une image vectorielle</translation>
    </message>
    <message>
        <source>A picture, as pixels</source>
        <translation>Une image en pixels</translation>
    </message>
    <message>
        <source>A picture, for Graphviz</source>
        <translation>Une image pour Graphviz</translation>
    </message>
    <message>
        <source>Slides, a page for each step</source>
        <translation>Des diapositives, une page par étape</translation>
    </message>
    <message>
        <source>A LaTeX document with TikZ pictures</source>
        <translation>Un document LaTeX avec des figures TikZ</translation>
    </message>
    <message>
        <source>An animation that loops</source>
        <translation>Une animation en boucle</translation>
    </message>
    <message>
        <source>A video</source>
        <translation>Une vidéo</translation>
    </message>
    <message>
        <source>Cannot tell the format of %1; its name must end in one of %2</source>
        <translation>Impossible de déterminer le format de %1&#xa0;; son nom doit finir par l’un de %2</translation>
    </message>
    <message>
        <source>These are %1 steps, and a .%2 file takes at most %3. Choose fewer steps, or less detail.</source>
        <translation>Cela fait %1 étapes, et un fichier .%2 en prend au plus %3. Choisissez moins d’étapes, ou moins de détail.</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>plus de %1</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Étape %1 sur %2</translation>
    </message>
    <message>
        <source>First step</source>
        <translation>Première étape</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>Étape précédente</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Étape suivante</translation>
    </message>
    <message>
        <source>Last step</source>
        <translation>Dernière étape</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Chronologie</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Étape %1</translation>
    </message>
    <message>
        <source>The export was cancelled, and nothing was written.</source>
        <translation>L’export a été annulé, et rien n’a été écrit.</translation>
    </message>
    <message>
        <source>decide</source>
        <translation>décision</translation>
    </message>
    <message>
        <source>flip</source>
        <translation>inversion</translation>
    </message>
    <message>
        <source>propagate</source>
        <translation>propagation</translation>
    </message>
    <message>
        <source>pure literal</source>
        <translation>littéral pur</translation>
    </message>
    <message>
        <source>learn</source>
        <translation>apprentissage</translation>
    </message>
    <message>
        <source>backjump</source>
        <translation>saut arrière</translation>
    </message>
    <message>
        <source>restart</source>
        <translation>redémarrage</translation>
    </message>
    <message>
        <source>backtrack</source>
        <translation>retour arrière</translation>
    </message>
    <message>
        <source>level %1</source>
        <translation>niveau %1</translation>
    </message>
    <message>
        <source>conflict</source>
        <translation>conflit</translation>
    </message>
    <message>
        <source>the negation</source>
        <translation>la négation</translation>
    </message>
    <message>
        <source>the input</source>
        <translation>l’entrée</translation>
    </message>
    <message>
        <source>Derivation</source>
        <translation>Dérivation</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Étape</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Règle</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Clause</translation>
    </message>
    <message>
        <source>Trail</source>
        <translation>Piste</translation>
    </message>
    <message>
        <source>Step by step</source>
        <translation>Pas à pas</translation>
    </message>
    <message>
        <source>the compressed data is damaged or cut short</source>
        <translation>les données compressées sont endommagées ou tronquées</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 GiB</source>
        <translation>il dépasse la limite de %1 Gio</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>Impossible de lire %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>l’entrée standard</translation>
    </message>
    <message>
        <source>This instance would have %1 literals; the limit is %2.</source>
        <translation>Cette instance aurait %1 littéraux&#xa0;; la limite est %2.</translation>
    </message>
    <message>
        <source>an object in { }</source>
        <translation>un objet entre { }</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>une liste entre [ ]</translation>
    </message>
    <message>
        <source>%1 is unknown; the fields here are %2</source>
        <translation>%1 est inconnu&#xa0;; les champs possibles ici sont %2</translation>
    </message>
    <message>
        <source>a text in quotes</source>
        <translation>un texte entre guillemets</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>l’une des valeurs %1</translation>
    </message>
    <message>
        <source>%1 must be %2</source>
        <translation>%1 doit être %2</translation>
    </message>
    <message>
        <source>%1 is missing; it must be %2</source>
        <translation>%1 manque&#xa0;; ce doit être %2</translation>
    </message>
    <message>
        <source>a number of seconds</source>
        <translation>un nombre de secondes</translation>
    </message>
    <message>
        <source>it must be an object in { }</source>
        <translation>elle doit être un objet entre { }</translation>
    </message>
    <message>
        <source>line %1, column %2: this is not JSON (%3)</source>
        <translation>ligne %1, colonne %2&#xa0;: ce n’est pas du JSON (%3)</translation>
    </message>
    <message>
        <source>a list of at least one problem</source>
        <translation>une liste d’au moins un problème</translation>
    </message>
    <message>
        <source>The lesson is damaged: %1.</source>
        <translation>La leçon est endommagée&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The lesson has format %1 and needs a newer SatLens; this one reads format %2.</source>
        <translation>La leçon est au format %1 et demande un SatLens plus récent&#xa0;; celui-ci lit le format %2.</translation>
    </message>
    <message>
        <source>Unsaved work would not survive a crash. %1</source>
        <translation>Le travail non enregistré ne survivrait pas à un plantage. %1</translation>
    </message>
    <message>
        <source>Follow the action</source>
        <translation>Suivre l’action</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formule</translation>
    </message>
    <message>
        <source>Type a formula, such as p &amp; (q | !r)</source>
        <translation>Tapez une formule, comme p &amp; (q | !r)</translation>
    </message>
    <message>
        <source>too long to edit here</source>
        <translation>trop long pour être modifié ici</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>Signets</translation>
    </message>
    <message>
        <source>New problem</source>
        <translation>Nouveau problème</translation>
    </message>
    <message>
        <source>Maximise or restore this pane</source>
        <translation>Agrandir ou rétablir ce panneau</translation>
    </message>
    <message>
        <source>Hide this pane</source>
        <translation>Masquer ce panneau</translation>
    </message>
    <message>
        <source>Breakpoints</source>
        <translation>Points d’arrêt</translation>
    </message>
    <message>
        <source>%1; or type %2</source>
        <translation>%1&#xa0;; ou tapez %2</translation>
    </message>
    <message>
        <source>not</source>
        <translation>non</translation>
    </message>
    <message>
        <source>and</source>
        <translation>et</translation>
    </message>
    <message>
        <source>or</source>
        <translation>ou</translation>
    </message>
    <message>
        <source>implies</source>
        <translation>implique</translation>
    </message>
    <message>
        <source>if and only if</source>
        <translation>si et seulement si</translation>
    </message>
    <message>
        <source>exclusive or</source>
        <translation>ou exclusif</translation>
    </message>
    <message>
        <source>true</source>
        <translation>vrai</translation>
    </message>
    <message>
        <source>false</source>
        <translation>faux</translation>
    </message>
    <message>
        <source>the premises entail</source>
        <translation>les prémisses ont pour conséquence</translation>
    </message>
    <message>
        <source>All rows</source>
        <translation>Toutes les lignes</translation>
    </message>
    <message>
        <source>Only the true rows</source>
        <translation>Seulement les lignes vraies</translation>
    </message>
    <message>
        <source>Only the false rows</source>
        <translation>Seulement les lignes fausses</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>The count was stopped</source>
        <translation>Le décompte a été arrêté</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Step %1 of %2 so far</source>
        <translation>Étape %1 sur %2 pour l’instant</translation>
    </message>
    <message>
        <source>first: preprocess</source>
        <translation>d’abord&#xa0;: prétraiter</translation>
    </message>
    <message>
        <source>a clause is unit: propagate it</source>
        <translation>une clause est unitaire&#xa0;: propager</translation>
    </message>
    <message>
        <source>a clause is empty: conflict</source>
        <translation>une clause est vide&#xa0;: conflit</translation>
    </message>
    <message>
        <source>at level 0: unsatisfiable</source>
        <translation>au niveau 0&#xa0;: insatisfiable</translation>
    </message>
    <message>
        <source>resolve back to the first UIP</source>
        <translation>résoudre jusqu’au premier UIP</translation>
    </message>
    <message>
        <source>learn, jump back and assert</source>
        <translation>apprendre, sauter, affirmer</translation>
    </message>
    <message>
        <source>now and then: restart, delete</source>
        <translation>parfois&#xa0;: redémarrer, supprimer</translation>
    </message>
    <message>
        <source>nothing to decide: satisfiable</source>
        <translation>rien à décider&#xa0;: satisfiable</translation>
    </message>
    <message>
        <source>otherwise: decide</source>
        <translation>sinon&#xa0;: décider</translation>
    </message>
    <message>
        <source>with watches</source>
        <translation>avec surveillance</translation>
    </message>
    <message>
        <source>without them</source>
        <translation>sans elle</translation>
    </message>
    <message>
        <source>Clauses visited</source>
        <translation>Clauses visitées</translation>
    </message>
    <message>
        <source>no clause is left</source>
        <translation>il ne reste aucune clause</translation>
    </message>
    <message numerus="yes">
        <source>clause(s)</source>
        <translation>
            <numerusform>clause</numerusform>
            <numerusform>clauses</numerusform>
        </translation>
    </message>
    <message>
        <source>empty</source>
        <translation>vide</translation>
    </message>
    <message>
        <source>What is left of the formula</source>
        <translation>Ce qui reste de la formule</translation>
    </message>
    <message>
        <source>a clause is empty: backtrack and flip</source>
        <translation>une clause est vide&#xa0;: revenir, inverser</translation>
    </message>
    <message>
        <source>nothing to flip: unsatisfiable</source>
        <translation>rien à inverser&#xa0;: insatisfiable</translation>
    </message>
    <message>
        <source>no clause is left: satisfiable</source>
        <translation>plus de clause&#xa0;: satisfiable</translation>
    </message>
    <message>
        <source>a literal is pure: assign it</source>
        <translation>un littéral est pur&#xa0;: l’affecter</translation>
    </message>
    <message numerus="yes">
        <source>%Ln node(s)</source>
        <translation>
            <numerusform>%Ln nœud</numerusform>
            <numerusform>%Ln nœuds</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more</source>
        <translation>
            <numerusform>%Ln de plus</numerusform>
            <numerusform>%Ln de plus</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln node(s) around</source>
        <translation>
            <numerusform>%Ln nœud autour</numerusform>
            <numerusform>%Ln nœuds autour</numerusform>
        </translation>
    </message>
    <message>
        <source>first UIP</source>
        <translation>premier UIP</translation>
    </message>
    <message>
        <source>UIP</source>
        <translation>UIP</translation>
    </message>
    <message numerus="yes">
        <source>literal(s)</source>
        <translation>
            <numerusform>littéral</numerusform>
            <numerusform>littéraux</numerusform>
        </translation>
    </message>
    <message>
        <source>nothing is assigned</source>
        <translation>rien n’est affecté</translation>
    </message>
    <message>
        <source>The original formula</source>
        <translation>La formule d’origine</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Pile</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Sortie</translation>
    </message>
    <message>
        <source>operand: output it</source>
        <translation>opérande&#xa0;: en sortie</translation>
    </message>
    <message>
        <source>operator: pop higher-priority ones,</source>
        <translation>opérateur&#xa0;: dépiler les prioritaires,</translation>
    </message>
    <message>
        <source>then push it</source>
        <translation>puis l’empiler</translation>
    </message>
    <message>
        <source>opening bracket: push it</source>
        <translation>parenthèse ouvrante&#xa0;: l’empiler</translation>
    </message>
    <message>
        <source>closing bracket: pop to its partner</source>
        <translation>fermante&#xa0;: dépiler jusqu’à l’ouvrante</translation>
    </message>
    <message>
        <source>end: pop everything</source>
        <translation>fin&#xa0;: tout dépiler</translation>
    </message>
    <message>
        <source>groups to the right</source>
        <translation>groupe à droite</translation>
    </message>
    <message>
        <source>groups to the left</source>
        <translation>groupe à gauche</translation>
    </message>
    <message>
        <source>Tightest first</source>
        <translation>Du plus fort au plus faible</translation>
    </message>
    <message numerus="yes">
        <source>%Ln occurrence(s)</source>
        <translation>
            <numerusform>%Ln occurrence</numerusform>
            <numerusform>%Ln occurrences</numerusform>
        </translation>
    </message>
    <message>
        <source>Prefix form</source>
        <translation>Forme préfixe</translation>
    </message>
    <message>
        <source>Symbol table</source>
        <translation>Table des symboles</translation>
    </message>
    <message numerus="yes">
        <source>%Ln clause(s)</source>
        <translation>
            <numerusform>%Ln clause</numerusform>
            <numerusform>%Ln clauses</numerusform>
        </translation>
    </message>
    <message>
        <source>Derived clauses</source>
        <translation>Clauses déduites</translation>
    </message>
    <message>
        <source>Resolution proof</source>
        <translation>Preuve par résolution</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Lu comme</translation>
    </message>
    <message>
        <source>DIMACS with %1 and %2</source>
        <translation>DIMACS avec %1 et %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln variable(s)</source>
        <translation>
            <numerusform>%Ln variable</numerusform>
            <numerusform>%Ln variables</numerusform>
        </translation>
    </message>
    <message>
        <source>Negated, to be refuted</source>
        <translation>Niée, pour être réfutée</translation>
    </message>
    <message>
        <source>no decision yet</source>
        <translation>pas encore de décision</translation>
    </message>
    <message>
        <source>Scores</source>
        <translation>Scores</translation>
    </message>
    <message>
        <source>Latest scores</source>
        <translation>Derniers scores</translation>
    </message>
    <message numerus="yes">
        <source>%Ln node(s) above</source>
        <translation>
            <numerusform>%Ln nœud au-dessus</numerusform>
            <numerusform>%Ln nœuds au-dessus</numerusform>
        </translation>
    </message>
    <message>
        <source>start</source>
        <translation>début</translation>
    </message>
    <message>
        <source>pure</source>
        <translation>pur</translation>
    </message>
    <message>
        <source>what if</source>
        <translation>et si</translation>
    </message>
    <message>
        <source>by %1</source>
        <translation>par %1</translation>
    </message>
    <message>
        <source>model</source>
        <translation>modèle</translation>
    </message>
    <message>
        <source>Search tree</source>
        <translation>Arbre de recherche</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Réponse</translation>
    </message>
    <message>
        <source>unit</source>
        <translation>unitaire</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>retirée</translation>
    </message>
    <message>
        <source>reason</source>
        <translation>raison</translation>
    </message>
    <message>
        <source>learned</source>
        <translation>apprise</translation>
    </message>
    <message>
        <source>core</source>
        <translation>noyau</translation>
    </message>
    <message>
        <source>undone</source>
        <translation>annulé</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Algorithme</translation>
    </message>
    <message>
        <source>Postfix:</source>
        <translation>Postfixe&#xa0;:</translation>
    </message>
    <message>
        <source>Stack machine</source>
        <translation>Machine à pile</translation>
    </message>
    <message>
        <source>The whole formula</source>
        <translation>La formule entière</translation>
    </message>
    <message>
        <source>Clauses so far</source>
        <translation>Clauses obtenues</translation>
    </message>
    <message>
        <source>Counterexample</source>
        <translation>Contre-exemple</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>checked</source>
        <translation>vérifié</translation>
    </message>
    <message>
        <source>true for some values</source>
        <translation>vraie pour certaines valeurs</translation>
    </message>
    <message>
        <source>false for others</source>
        <translation>fausse pour d’autres</translation>
    </message>
    <message>
        <source>Two watches each</source>
        <translation>Deux marqueurs chacune</translation>
    </message>
    <message>
        <source>Watched literals</source>
        <translation>Littéraux surveillés</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>&amp;About SatLens</source>
        <translation>À &amp;propos de SatLens</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;New lesson</source>
        <translation>&amp;Nouvelle leçon</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>&amp;Examples…</source>
        <translation>&amp;Exemples…</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemples</translation>
    </message>
    <message>
        <source>&amp;Generate an instance…</source>
        <translation>&amp;Générer une instance…</translation>
    </message>
    <message>
        <source>&amp;Save the lesson</source>
        <translation>Enregistrer la &amp;leçon</translation>
    </message>
    <message>
        <source>Save the lesson &amp;as…</source>
        <translation>Enregistrer la leçon &amp;sous…</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>E&amp;xporter…</translation>
    </message>
    <message>
        <source>Save the &amp;proof…</source>
        <translation>Enregistrer la &amp;preuve…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>Edit the &amp;formula</source>
        <translation>Modifier la &amp;formule</translation>
    </message>
    <message>
        <source>&amp;Lesson</source>
        <translation>&amp;Leçon</translation>
    </message>
    <message>
        <source>&amp;Add a problem</source>
        <translation>&amp;Ajouter un problème</translation>
    </message>
    <message>
        <source>Add from a &amp;file…</source>
        <translation>Ajouter depuis un &amp;fichier…</translation>
    </message>
    <message>
        <source>Move this problem earlier</source>
        <translation>Avancer ce problème</translation>
    </message>
    <message>
        <source>Move this problem later</source>
        <translation>Reculer ce problème</translation>
    </message>
    <message>
        <source>Remove this problem</source>
        <translation>Retirer ce problème</translation>
    </message>
    <message>
        <source>Next problem</source>
        <translation>Problème suivant</translation>
    </message>
    <message>
        <source>Previous problem</source>
        <translation>Problème précédent</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>&amp;Bookmark this step…</source>
        <translation>Poser un &amp;signet sur cette étape…</translation>
    </message>
    <message>
        <source>Remove this bookmark</source>
        <translation>Retirer ce signet</translation>
    </message>
    <message>
        <source>Next bookmark</source>
        <translation>Signet suivant</translation>
    </message>
    <message>
        <source>Previous bookmark</source>
        <translation>Signet précédent</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>&amp;Présenter</translation>
    </message>
    <message>
        <source>&amp;Present on the whole screen</source>
        <translation>&amp;Présenter en plein écran</translation>
    </message>
    <message>
        <source>Stop presenting</source>
        <translation>Arrêter la présentation</translation>
    </message>
    <message>
        <source>Forward through the lesson</source>
        <translation>Avancer dans la leçon</translation>
    </message>
    <message>
        <source>Back through the lesson</source>
        <translation>Reculer dans la leçon</translation>
    </message>
    <message>
        <source>&amp;Ask first</source>
        <translation>De&amp;mander d’abord</translation>
    </message>
    <message>
        <source>Blank screen</source>
        <translation>Écran noir</translation>
    </message>
    <message>
        <source>Pointer</source>
        <translation>Pointeur</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Zoom a&amp;vant</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Zoom a&amp;rrière</translation>
    </message>
    <message>
        <source>&amp;Fit and follow</source>
        <translation>&amp;Ajuster et suivre</translation>
    </message>
    <message>
        <source>&amp;Close opened folds</source>
        <translation>Refermer les repli&amp;s ouverts</translation>
    </message>
    <message>
        <source>Larger text</source>
        <translation>Texte plus grand</translation>
    </message>
    <message>
        <source>Smaller text</source>
        <translation>Texte plus petit</translation>
    </message>
    <message>
        <source>Normal text size</source>
        <translation>Taille de texte normale</translation>
    </message>
    <message>
        <source>&amp;Side panes</source>
        <translation>&amp;Panneaux latéraux</translation>
    </message>
    <message>
        <source>&amp;Restore hidden panes</source>
        <translation>Ré&amp;tablir les panneaux masqués</translation>
    </message>
    <message>
        <source>&amp;Light theme</source>
        <translation>Thème &amp;clair</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>Thème som&amp;bre</translation>
    </message>
    <message>
        <source>&amp;High-contrast theme</source>
        <translation>Thème à contraste é&amp;levé</translation>
    </message>
    <message>
        <source>Reduce &amp;motion</source>
        <translation>Réduire les a&amp;nimations</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>E&amp;xécution</translation>
    </message>
    <message>
        <source>&amp;Play or pause</source>
        <translation>&amp;Lecture ou pause</translation>
    </message>
    <message>
        <source>Step &amp;forward</source>
        <translation>Étape &amp;suivante</translation>
    </message>
    <message>
        <source>Step &amp;back</source>
        <translation>Étape &amp;précédente</translation>
    </message>
    <message>
        <source>&amp;Next decision or stage</source>
        <translation>&amp;Décision ou phase suivante</translation>
    </message>
    <message>
        <source>P&amp;revious decision or stage</source>
        <translation>Dé&amp;cision ou phase précédente</translation>
    </message>
    <message>
        <source>Go to the &amp;start</source>
        <translation>Aller au dé&amp;but</translation>
    </message>
    <message>
        <source>Go to the &amp;end</source>
        <translation>Aller à la &amp;fin</translation>
    </message>
    <message>
        <source>Go to a stage</source>
        <translation>Aller à une phase</translation>
    </message>
    <message>
        <source>S&amp;top solving</source>
        <translation>&amp;Arrêter la résolution</translation>
    </message>
    <message>
        <source>&amp;Steer</source>
        <translation>P&amp;iloter</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Pourquoi&#xa0;?</translation>
    </message>
    <message>
        <source>Run to the next &amp;breakpoint</source>
        <translation>Au prochain &amp;point d&apos;arrêt</translation>
    </message>
    <message>
        <source>&amp;Next model</source>
        <translation>&amp;Modèle suivant</translation>
    </message>
    <message>
        <source>Runs so far</source>
        <translation>Exécutions faites</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Bookmark</source>
        <translation>Signet</translation>
    </message>
    <message>
        <source>Every decision</source>
        <translation>Chaque décision</translation>
    </message>
    <message>
        <source>Every propagation</source>
        <translation>Chaque propagation</translation>
    </message>
    <message>
        <source>Every pure literal</source>
        <translation>Chaque littéral pur</translation>
    </message>
    <message>
        <source>Every conflict</source>
        <translation>Chaque conflit</translation>
    </message>
    <message>
        <source>Every learned clause</source>
        <translation>Chaque clause apprise</translation>
    </message>
    <message>
        <source>Every backtrack or backjump</source>
        <translation>Chaque retour ou saut arrière</translation>
    </message>
    <message>
        <source>Every restart</source>
        <translation>Chaque redémarrage</translation>
    </message>
    <message>
        <source>Every clause deletion</source>
        <translation>Chaque suppression de clauses</translation>
    </message>
    <message>
        <source>On a variable…</source>
        <translation>Sur une variable…</translation>
    </message>
    <message>
        <source>On a clause…</source>
        <translation>Sur une clause…</translation>
    </message>
    <message>
        <source>Clear all</source>
        <translation>Tout effacer</translation>
    </message>
    <message>
        <source>Break when %1 gets a value</source>
        <translation>S’arrêter quand %1 reçoit une valeur</translation>
    </message>
    <message>
        <source>Break when %1 is used</source>
        <translation>S’arrêter quand %1 est utilisée</translation>
    </message>
    <message>
        <source>The variable&apos;s name</source>
        <translation>Le nom de la variable</translation>
    </message>
    <message>
        <source>%1 is not a variable of this formula.</source>
        <translation>%1 n’est pas une variable de cette formule.</translation>
    </message>
    <message>
        <source>The clause&apos;s number</source>
        <translation>Le numéro de la clause</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>A&amp;bandonner</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Ouvrir</translation>
    </message>
    <message>
        <source>&amp;Add to the lesson</source>
        <translation>A&amp;jouter à la leçon</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>The whole run</source>
        <translation>Toute l’exécution</translation>
    </message>
    <message>
        <source>All after the parsing</source>
        <translation>Tout ce qui suit l’analyse</translation>
    </message>
    <message>
        <source>This stage</source>
        <translation>Cette phase</translation>
    </message>
    <message>
        <source>From this step on</source>
        <translation>À partir de cette étape</translation>
    </message>
    <message>
        <source>This step</source>
        <translation>Cette étape</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Étapes</translation>
    </message>
    <message>
        <source>The first step comes after the last.</source>
        <translation>La première étape vient après la dernière.</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>Exporté vers %1.</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>L’image est dans le presse-papiers.</translation>
    </message>
    <message numerus="yes">
        <source>Exporting %Ln step(s)…</source>
        <translation>
            <numerusform>Export de %Ln étape…</numerusform>
            <numerusform>Export de %Ln étapes…</numerusform>
        </translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Open a lesson, a formula or a DIMACS file</source>
        <translation>Ouvrir une leçon, une formule ou un fichier DIMACS</translation>
    </message>
    <message>
        <source>Clear this list</source>
        <translation>Vider cette liste</translation>
    </message>
    <message>
        <source>Search, such as: pure literal</source>
        <translation>Rechercher, par exemple&#xa0;: pur</translation>
    </message>
    <message>
        <source>All topics</source>
        <translation>Tous les sujets</translation>
    </message>
    <message numerus="yes">
        <source>%Ln example(s)</source>
        <translation>
            <numerusform>%Ln exemple</numerusform>
            <numerusform>%Ln exemples</numerusform>
        </translation>
    </message>
    <message>
        <source>Generate an instance</source>
        <translation>Générer une instance</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Famille</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Right click</source>
        <translation>Clic droit</translation>
    </message>
    <message>
        <source>About SatLens</source>
        <translation>À propos de SatLens</translation>
    </message>
    <message>
        <source>SatLens %1 shows how a formula is parsed, rewritten to CNF and solved.
It is free software under the MIT licence, built on Qt and Graphviz.</source>
        <translation>SatLens %1 montre comment une formule est analysée, réécrite en FNC et résolue.
C’est un logiciel libre sous licence MIT, fondé sur Qt et Graphviz.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurer</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Plus tard</translation>
    </message>
    <message>
        <source>SatLens ended with unsaved work on “%1” (%2).</source>
        <translation>SatLens s’est arrêté avec du travail non enregistré sur «&#xa0;%1&#xa0;» (%2).</translation>
    </message>
    <message>
        <source>This work is not saved. Save it as a lesson?</source>
        <translation>Ce travail n’est pas enregistré. L’enregistrer comme leçon&#xa0;?</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Enregistrer les modifications de %1&#xa0;?</translation>
    </message>
    <message>
        <source>Save the lesson</source>
        <translation>Enregistrer la leçon</translation>
    </message>
    <message>
        <source>SatLens lessons</source>
        <translation>Leçons SatLens</translation>
    </message>
    <message>
        <source>The lesson is not saved, and any old file is as it was.</source>
        <translation>La leçon n’est pas enregistrée, et l’ancien fichier éventuel est intact.</translation>
    </message>
    <message>
        <source>lesson</source>
        <translation>leçon</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Save the proof</source>
        <translation>Enregistrer la preuve</translation>
    </message>
    <message>
        <source>The proof is saved in %1.</source>
        <translation>La preuve est enregistrée dans %1.</translation>
    </message>
    <message>
        <source>What if decision %1 is %2?</source>
        <translation>Et si la décision %1 était %2&#xa0;?</translation>
    </message>
    <message>
        <source>This run makes no decision</source>
        <translation>Cette exécution ne prend aucune décision</translation>
    </message>
    <message>
        <source>Decision %1, in place of %2:</source>
        <translation>Décision %1, à la place de %2&#xa0;:</translation>
    </message>
    <message>
        <source>Another literal…</source>
        <translation>Un autre littéral…</translation>
    </message>
    <message>
        <source>The literal to decide, such as !p</source>
        <translation>Le littéral à décider, comme !p</translation>
    </message>
    <message>
        <source>%1 is not a literal that is unassigned at this decision.</source>
        <translation>%1 n’est pas un littéral encore libre à cette décision.</translation>
    </message>
    <message>
        <source>Nothing is assigned at this step</source>
        <translation>Rien n’est affecté à cette étape</translation>
    </message>
    <message>
        <source>Or right-click any assigned literal</source>
        <translation>Ou faites un clic droit sur un littéral affecté</translation>
    </message>
    <message>
        <source>Decision %1: %2</source>
        <translation>Décision %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>First run</source>
        <translation>Première exécution</translation>
    </message>
    <message>
        <source>Model %1</source>
        <translation>Modèle %1</translation>
    </message>
    <message>
        <source>The saved step is not in this run, so the nearest one is shown.</source>
        <translation>L’étape enregistrée n’est pas dans cette exécution&#xa0;; la plus proche est affichée.</translation>
    </message>
    <message>
        <source>Which literal does the learned clause force?</source>
        <translation>Quel littéral la clause apprise force-t-elle&#xa0;?</translation>
    </message>
    <message>
        <source>it ends too early</source>
        <translation>le texte s’arrête trop tôt</translation>
    </message>
    <message>
        <source>The latest learned clauses span more levels than usual.</source>
        <translation>Les dernières clauses apprises couvrent plus de niveaux que d’habitude.</translation>
    </message>
    <message>
        <source>These span many levels and have had little use. They follow from the formula, so no answer changes.</source>
        <translation>Elles couvrent beaucoup de niveaux et ont peu servi. Elles découlent de la formule, donc la réponse ne change pas.</translation>
    </message>
    <message>
        <source>What happens next?</source>
        <translation>Que se passe-t-il ensuite&#xa0;?</translation>
    </message>
    <message>
        <source>MIB, from 1</source>
        <translation>MIO, à partir de 1</translation>
    </message>
    <message>
        <source>How many MiB of recorded steps to keep; a rerun reaches the others</source>
        <translation>Combien de Mio d’étapes enregistrées garder&#xa0;; une réexécution atteint les autres</translation>
    </message>
    <message>
        <source>Step %1 no longer fits in the recording&apos;s memory.</source>
        <translation>L’étape %1 ne tient plus dans la mémoire de l’enregistrement.</translation>
    </message>
    <message>
        <source>Decision level</source>
        <translation>Niveau de décision</translation>
    </message>
    <message>
        <source>Learned-clause size</source>
        <translation>Taille des clauses apprises</translation>
    </message>
    <message>
        <source>%1 on average</source>
        <translation>%1 en moyenne</translation>
    </message>
    <message>
        <source>%1, up to %2</source>
        <translation>%1, jusqu’à %2</translation>
    </message>
    <message>
        <source>Steps %1 to %2</source>
        <translation>Étapes %1 à %2</translation>
    </message>
    <message>
        <source>Overview of the run</source>
        <translation>Vue d’ensemble de l’exécution</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 % of the tree is done</source>
        <translation>%1&#xa0;% de l’arbre parcouru</translation>
    </message>
    <message>
        <source>A click seeks; the wheel zooms.</source>
        <translation>Un clic mène à l’étape&#xa0;; la molette zoome.</translation>
    </message>
    <message>
        <source>These steps take a rerun to reach.</source>
        <translation>Il faut une réexécution pour atteindre ces étapes.</translation>
    </message>
    <message>
        <source>Rerunning: %1 %</source>
        <translation>Réexécution&#xa0;: %1&#xa0;%</translation>
    </message>
    <message>
        <source>Rerunning…</source>
        <translation>Réexécution…</translation>
    </message>
    <message>
        <source>Rerun.</source>
        <translation>Réexécution.</translation>
    </message>
    <message>
        <source>The solver always takes the same steps, so it runs again up to this one.</source>
        <translation>Le solveur fait toujours les mêmes étapes, il recommence donc jusqu’à celle-ci.</translation>
    </message>
    <message>
        <source>Minimap</source>
        <translation>Mini-carte</translation>
    </message>
    <message>
        <source>Memory for recorded steps</source>
        <translation>Mémoire pour les étapes enregistrées</translation>
    </message>
    <message>
        <source>%1, so the solver claims a model.</source>
        <translation>%1&#xa0;: le solveur annonce donc un modèle.</translation>
    </message>
    <message>
        <source>%1, so the solver claims that there is no model.</source>
        <translation>%1&#xa0;: le solveur annonce donc qu’il n’y a pas de modèle.</translation>
    </message>
    <message>
        <source>Now no clause is false.</source>
        <translation>Plus aucune clause n’est fausse.</translation>
    </message>
    <message numerus="yes">
        <source>Now %Ln clause(s) are false.</source>
        <translation>
            <numerusform>Maintenant, %Ln clause est fausse.</numerusform>
            <numerusform>Maintenant, %Ln clauses sont fausses.</numerusform>
        </translation>
    </message>
    <message>
        <source>Guess.</source>
        <translation>Tirage.</translation>
    </message>
    <message>
        <source>Every variable gets a random value.</source>
        <translation>Chaque variable reçoit une valeur au hasard.</translation>
    </message>
    <message>
        <source>Pick.</source>
        <translation>Choix.</translation>
    </message>
    <message>
        <source>Clause %1 is false: %2.</source>
        <translation>La clause %1 est fausse&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Flipping any of its variables makes it true. For each, count the true clauses that this would break.</source>
        <translation>Inverser l’une de ses variables la rend vraie. Pour chacune, on compte les clauses vraies que cela casserait.</translation>
    </message>
    <message>
        <source>It was chosen at random, which lets the search leave a local minimum.</source>
        <translation>Elle a été choisie au hasard, ce qui permet de sortir d’un minimum local.</translation>
    </message>
    <message>
        <source>No other variable of the clause breaks fewer.</source>
        <translation>Aucune autre variable de la clause n’en casse moins.</translation>
    </message>
    <message>
        <source>Random flip.</source>
        <translation>Inversion au hasard.</translation>
    </message>
    <message>
        <source>Greedy flip.</source>
        <translation>Inversion gloutonne.</translation>
    </message>
    <message>
        <source>Set %1, which breaks no clause.</source>
        <translation>On pose %1, ce qui ne casse aucune clause.</translation>
    </message>
    <message numerus="yes">
        <source>Set %1, which breaks %Ln clause(s).</source>
        <translation>
            <numerusform>On pose %1, ce qui casse %Ln clause.</numerusform>
            <numerusform>On pose %1, ce qui casse %Ln clauses.</numerusform>
        </translation>
    </message>
    <message>
        <source>Generation %1.</source>
        <translation>Génération %1.</translation>
    </message>
    <message numerus="yes">
        <source>The fittest is %1, with %2 of %Ln clause(s) true.</source>
        <translation>
            <numerusform>Le plus apte est %1, qui en vérifie %2 sur %Ln clause.</numerusform>
            <numerusform>Le plus apte est %1, qui vérifie %2 des %Ln clauses.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each row is a random assignment, and its fitness is the number of clauses that it makes true.</source>
        <translation>Chaque ligne est une affectation tirée au hasard&#xa0;; son aptitude est le nombre de clauses qu’elle rend vraies.</translation>
    </message>
    <message>
        <source>The children take the place of their parents. Their mean fitness is %1.</source>
        <translation>Les enfants remplacent leurs parents. Leur aptitude moyenne est %1.</translation>
    </message>
    <message>
        <source>Survival.</source>
        <translation>Survie.</translation>
    </message>
    <message>
        <source>%1 lives on unchanged.</source>
        <translation>%1 survit sans changement.</translation>
    </message>
    <message>
        <source>So the best fitness never falls.</source>
        <translation>Ainsi, la meilleure aptitude ne baisse jamais.</translation>
    </message>
    <message>
        <source>Selection.</source>
        <translation>Sélection.</translation>
    </message>
    <message>
        <source>%1 wins against %2, and %3 against %4.</source>
        <translation>%1 l’emporte sur %2, et %3 sur %4.</translation>
    </message>
    <message>
        <source>Each parent is the fitter of two that are drawn at random. In a tie, the first drawn wins.</source>
        <translation>Chaque parent est le plus apte de deux individus tirés au hasard. À égalité, le premier tiré gagne.</translation>
    </message>
    <message>
        <source>Crossover.</source>
        <translation>Croisement.</translation>
    </message>
    <message numerus="yes">
        <source>The child has its first %Ln value(s) from %1, and the rest from %2.</source>
        <translation>
            <numerusform>L’enfant tient %Ln valeur initiale de %1, et le reste de %2.</numerusform>
            <numerusform>L’enfant tient ses %Ln premières valeurs de %1, et le reste de %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>The place of the cut is random. With luck, it joins the good parts of both.</source>
        <translation>Le point de coupe est tiré au hasard. Avec de la chance, il réunit les bonnes parties des deux.</translation>
    </message>
    <message>
        <source>Mutation.</source>
        <translation>Mutation.</translation>
    </message>
    <message>
        <source>The child gets %1.</source>
        <translation>L’enfant reçoit %1.</translation>
    </message>
    <message>
        <source>A constant has its own value.</source>
        <translation>Une constante a sa propre valeur.</translation>
    </message>
    <message>
        <source>It is the opposite of its negation %1.</source>
        <translation>C’est le contraire de sa négation %1.</translation>
    </message>
    <message>
        <source>A negation is the opposite of its child.</source>
        <translation>Une négation est le contraire de son fils.</translation>
    </message>
    <message>
        <source>%1 is true, and a true conjunction has two true children.</source>
        <translation>%1 est vraie, et une conjonction vraie a deux fils vrais.</translation>
    </message>
    <message>
        <source>Both children are true, so the conjunction is.</source>
        <translation>Les deux fils sont vrais, donc la conjonction aussi.</translation>
    </message>
    <message>
        <source>One false child makes a conjunction false.</source>
        <translation>Un seul fils faux rend une conjonction fausse.</translation>
    </message>
    <message>
        <source>%1 is false, and its other child is true.</source>
        <translation>%1 est fausse, et son autre fils est vrai.</translation>
    </message>
    <message>
        <source>Nothing forces this. The marks that follow from it are temporary.</source>
        <translation>Rien ne l’impose. Les marques qui en découlent sont provisoires.</translation>
    </message>
    <message>
        <source>The trial of the other value has ended in a clash, so this mark is permanent.</source>
        <translation>L’essai de l’autre valeur a mené à une contradiction&#xa0;: cette marque est donc définitive.</translation>
    </message>
    <message>
        <source>That holds whichever value %1 has, so this mark is permanent.</source>
        <translation>Cela tient quelle que soit la valeur de %1&#xa0;: cette marque est donc définitive.</translation>
    </message>
    <message>
        <source>%1 says the same as %2.</source>
        <translation>%1 équivaut à %2.</translation>
    </message>
    <message>
        <source>Share.</source>
        <translation>Partage.</translation>
    </message>
    <message>
        <source>%1 is there already, so one node serves for both.</source>
        <translation>%1 est déjà là&#xa0;: un seul nœud sert pour les deux.</translation>
    </message>
    <message>
        <source>Equal subformulas have equal values, so they need only one mark.</source>
        <translation>Des sous-formules égales ont la même valeur&#xa0;: une seule marque suffit.</translation>
    </message>
    <message>
        <source>Translate.</source>
        <translation>Traduction.</translation>
    </message>
    <message>
        <source>Clash.</source>
        <translation>Contradiction.</translation>
    </message>
    <message>
        <source>%1 is marked false, but has to be true.</source>
        <translation>%1 est marquée fausse, mais doit être vraie.</translation>
    </message>
    <message>
        <source>%1 is marked true, but has to be false.</source>
        <translation>%1 est marquée vraie, mais doit être fausse.</translation>
    </message>
    <message>
        <source>Trial.</source>
        <translation>Essai.</translation>
    </message>
    <message>
        <source>Suppose that %1 is true.</source>
        <translation>Supposons que %1 soit vraie.</translation>
    </message>
    <message>
        <source>Suppose that %1 is false.</source>
        <translation>Supposons que %1 soit fausse.</translation>
    </message>
    <message>
        <source>Mark %1.</source>
        <translation>Marque %1.</translation>
    </message>
    <message>
        <source>Complete.</source>
        <translation>Complet.</translation>
    </message>
    <message>
        <source>Every node has a mark, and none has two.</source>
        <translation>Chaque nœud a une marque, et aucun n’en a deux.</translation>
    </message>
    <message>
        <source>That is a model, but without early exit only permanent marks count.</source>
        <translation>C’est un modèle, mais sans sortie anticipée seules les marques définitives comptent.</translation>
    </message>
    <message>
        <source>The marks of the variables are a model.</source>
        <translation>Les marques des variables forment un modèle.</translation>
    </message>
    <message>
        <source>End of the trial.</source>
        <translation>Fin de l’essai.</translation>
    </message>
    <message>
        <source>Stuck.</source>
        <translation>Blocage.</translation>
    </message>
    <message numerus="yes">
        <source>No rule applies, and %Ln node(s) have no mark.</source>
        <translation>
            <numerusform>Aucune règle ne s’applique, et %Ln nœud reste sans marque.</numerusform>
            <numerusform>Aucune règle ne s’applique, et %Ln nœuds restent sans marque.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no clash, so this value is still possible.</source>
        <translation>Il n’y a pas de contradiction&#xa0;: cette valeur reste possible.</translation>
    </message>
    <message>
        <source>The marks so far hold in every model, if there is one.</source>
        <translation>Les marques posées tiennent dans tout modèle, s’il en existe un.</translation>
    </message>
    <message>
        <source>Compare.</source>
        <translation>Comparaison.</translation>
    </message>
    <message>
        <source>The two trials of %1 agree on no mark.</source>
        <translation>Les deux essais de %1 ne s’accordent sur aucune marque.</translation>
    </message>
    <message>
        <source>Nothing follows from them, so their marks are erased.</source>
        <translation>Rien n’en découle&#xa0;: leurs marques sont effacées.</translation>
    </message>
    <message numerus="yes">
        <source>The two trials of %1 agree on %Ln mark(s).</source>
        <translation>
            <numerusform>Les deux essais de %1 s’accordent sur %Ln marque.</numerusform>
            <numerusform>Les deux essais de %1 s’accordent sur %Ln marques.</numerusform>
        </translation>
    </message>
    <message>
        <source>One of the two trials is right, so what they agree on is certain.</source>
        <translation>L’un des deux essais est le bon&#xa0;: ce qu’ils ont en commun est donc certain.</translation>
    </message>
    <message>
        <source>root</source>
        <translation>racine</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>constante</translation>
    </message>
    <message>
        <source>under %1</source>
        <translation>sous %1</translation>
    </message>
    <message>
        <source>%1 of its child</source>
        <translation>%1 de son fils</translation>
    </message>
    <message>
        <source>under a true %1</source>
        <translation>sous un %1 vrai</translation>
    </message>
    <message>
        <source>both true</source>
        <translation>deux fils vrais</translation>
    </message>
    <message>
        <source>a false child</source>
        <translation>un fils faux</translation>
    </message>
    <message>
        <source>under a false %1</source>
        <translation>sous un %1 faux</translation>
    </message>
    <message>
        <source>trial</source>
        <translation>essai</translation>
    </message>
    <message>
        <source>failed trial</source>
        <translation>essai manqué</translation>
    </message>
    <message>
        <source>both trials</source>
        <translation>les deux essais</translation>
    </message>
    <message>
        <source>No clause is left</source>
        <translation>Il ne reste aucune clause</translation>
    </message>
    <message>
        <source>No decision is left to take back</source>
        <translation>Il ne reste aucune décision à annuler</translation>
    </message>
    <message>
        <source>Semantic tree</source>
        <translation>Arbre sémantique</translation>
    </message>
    <message>
        <source>Each leaf of the tree is a row of the truth table. We walk it depth first, and evaluate only at the leaves.</source>
        <translation>Chaque feuille de l’arbre est une ligne de la table de vérité. On le parcourt en profondeur et on n’évalue qu’aux feuilles.</translation>
    </message>
    <message>
        <source>A leaf is true</source>
        <translation>Une feuille est vraie</translation>
    </message>
    <message>
        <source>Every leaf is false</source>
        <translation>Toutes les feuilles sont fausses</translation>
    </message>
    <message>
        <source>Quine</source>
        <translation>Quine</translation>
    </message>
    <message>
        <source>We put in one value at a time and simplify. A branch ends as soon as only a constant is left.</source>
        <translation>On substitue une valeur à la fois et on simplifie. Une branche s’arrête dès qu’il ne reste qu’une constante.</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Résolution</translation>
    </message>
    <message>
        <source>We resolve every pair of clauses, the shortest first, until the empty clause comes or nothing new does.</source>
        <translation>On résout chaque paire de clauses, les plus courtes d’abord, jusqu’à la clause vide ou jusqu’à ce que rien de neuf ne vienne.</translation>
    </message>
    <message>
        <source>Every variable has a value</source>
        <translation>Chaque variable a une valeur</translation>
    </message>
    <message>
        <source>The empty clause is there</source>
        <translation>La clause vide est là</translation>
    </message>
    <message>
        <source>Davis–Putnam</source>
        <translation>Davis–Putnam</translation>
    </message>
    <message>
        <source>One variable after another is resolved away, until a clause is empty or none is left.</source>
        <translation>Les variables sont éliminées une à une par résolution, jusqu’à ce qu’une clause soit vide ou qu’il n’en reste aucune.</translation>
    </message>
    <message>
        <source>Linear marking</source>
        <translation>Marquage linéaire</translation>
    </message>
    <message>
        <source>Cubic marking</source>
        <translation>Marquage cubique</translation>
    </message>
    <message>
        <source>First the tree becomes a DAG of negations and conjunctions. Then we mark what has to be true or false.</source>
        <translation>L’arbre devient d’abord un DAG de négations et de conjonctions. Puis on marque ce qui doit être vrai ou faux.</translation>
    </message>
    <message>
        <source>Every node is marked without a clash</source>
        <translation>Tous les nœuds sont marqués sans contradiction</translation>
    </message>
    <message>
        <source>A node would need both marks</source>
        <translation>Un nœud devrait porter les deux marques</translation>
    </message>
    <message>
        <source>WalkSAT</source>
        <translation>WalkSAT</translation>
    </message>
    <message>
        <source>We guess all values, then repair one false clause at a time. That can find a model, but never rule one out.</source>
        <translation>On tire toutes les valeurs, puis on répare une clause fausse à la fois. Cela peut trouver un modèle, jamais l’exclure.</translation>
    </message>
    <message>
        <source>No clause is false</source>
        <translation>Aucune clause n’est fausse</translation>
    </message>
    <message>
        <source>Genetic search</source>
        <translation>Recherche génétique</translation>
    </message>
    <message>
        <source>Assignments with more true clauses have more children. That can find a model, but never rule one out.</source>
        <translation>Les affectations qui vérifient plus de clauses ont plus d’enfants. Cela peut trouver un modèle, jamais l’exclure.</translation>
    </message>
    <message>
        <source>One assignment has no false clause</source>
        <translation>Une affectation n’a aucune clause fausse</translation>
    </message>
    <message>
        <source>What is the value of the formula here?</source>
        <translation>Quelle est ici la valeur de la formule&#xa0;?</translation>
    </message>
    <message>
        <source>What is the next resolvent, and is it worth keeping?</source>
        <translation>Quelle est la prochaine résolvante, et faut-il la garder&#xa0;?</translation>
    </message>
    <message>
        <source>Can anything new be derived?</source>
        <translation>Peut-on dériver quelque chose de neuf&#xa0;?</translation>
    </message>
    <message>
        <source>Which clauses can go now?</source>
        <translation>Quelles clauses peut-on retirer maintenant&#xa0;?</translation>
    </message>
    <message>
        <source>Which value does the next variable need?</source>
        <translation>Quelle valeur faut-il à la prochaine variable&#xa0;?</translation>
    </message>
    <message>
        <source>What becomes of the next subformula in the DAG?</source>
        <translation>Que devient la prochaine sous-formule dans le DAG&#xa0;?</translation>
    </message>
    <message>
        <source>Does any rule still apply?</source>
        <translation>Une règle s’applique-t-elle encore&#xa0;?</translation>
    </message>
    <message>
        <source>What do the two trials have in common?</source>
        <translation>Qu’ont en commun les deux essais&#xa0;?</translation>
    </message>
    <message>
        <source>Where does a local search start?</source>
        <translation>D’où part une recherche locale&#xa0;?</translation>
    </message>
    <message>
        <source>Which clauses are false?</source>
        <translation>Quelles clauses sont fausses&#xa0;?</translation>
    </message>
    <message>
        <source>Which variable is best to flip?</source>
        <translation>Quelle variable vaut-il mieux inverser&#xa0;?</translation>
    </message>
    <message>
        <source>Which assignment is the fittest?</source>
        <translation>Quelle affectation est la plus apte&#xa0;?</translation>
    </message>
    <message>
        <source>Which assignment should survive?</source>
        <translation>Quelle affectation devrait survivre&#xa0;?</translation>
    </message>
    <message>
        <source>Which assignments are likely to be parents?</source>
        <translation>Quelles affectations ont des chances d’être parents&#xa0;?</translation>
    </message>
    <message>
        <source>What can a child of these two look like?</source>
        <translation>À quoi peut ressembler un enfant de ces deux-là&#xa0;?</translation>
    </message>
    <message>
        <source>How can the child get a value that neither parent has?</source>
        <translation>Comment l’enfant peut-il avoir une valeur qu’aucun parent n’a&#xa0;?</translation>
    </message>
    <message>
        <source>Which node can be marked next, and by which rule?</source>
        <translation>Quel nœud peut-on marquer ensuite, et par quelle règle&#xa0;?</translation>
    </message>
    <message>
        <source>Nothing new.</source>
        <translation>Rien de neuf.</translation>
    </message>
    <message>
        <source>Resolution and merge.</source>
        <translation>Résolution et fusion.</translation>
    </message>
    <message>
        <source>Saturated.</source>
        <translation>Saturation.</translation>
    </message>
    <message numerus="yes">
        <source>Nothing new follows from the %Ln clause(s) left.</source>
        <translation>
            <numerusform>Rien de neuf ne découle de %Ln clause restante.</numerusform>
            <numerusform>Rien de neuf ne découle des %Ln clauses restantes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Eliminate %1.</source>
        <translation>Élimination de %1.</translation>
    </message>
    <message>
        <source>Clauses with %1: %2. With %3: %4.</source>
        <translation>Clauses avec %1&#xa0;: %2. Avec %3&#xa0;: %4.</translation>
    </message>
    <message>
        <source>It has only one sign, so there is nothing to resolve.</source>
        <translation>Elle n’a qu’un signe&#xa0;: il n’y a rien à résoudre.</translation>
    </message>
    <message numerus="yes">
        <source>Each on the left meets each on the right, which makes %Ln pair(s).</source>
        <translation>
            <numerusform>Chaque clause de gauche rencontre chaque clause de droite, soit %Ln paire.</numerusform>
            <numerusform>Chaque clause de gauche rencontre chaque clause de droite, soit %Ln paires.</numerusform>
        </translation>
    </message>
    <message>
        <source>Eliminated.</source>
        <translation>Éliminée.</translation>
    </message>
    <message>
        <source>The clauses with %1 have all been subsumed.</source>
        <translation>Les clauses avec %1 ont toutes été subsumées.</translation>
    </message>
    <message>
        <source>No clause is left, so there is a model. We rebuild it, from the last variable to the first.</source>
        <translation>Il ne reste aucune clause&#xa0;: il y a donc un modèle. On le reconstruit de la dernière variable à la première.</translation>
    </message>
    <message numerus="yes">
        <source>Whatever makes the %Ln clause(s) left true can be completed by a value for %1.</source>
        <translation>
            <numerusform>Ce qui rend vraie %Ln clause restante se complète par une valeur de %1.</numerusform>
            <numerusform>Ce qui rend vraies les %Ln clauses restantes se complète par une valeur de %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Build the model.</source>
        <translation>Construction du modèle.</translation>
    </message>
    <message>
        <source>Look for values that make the formula true.</source>
        <translation>On cherche des valeurs qui rendent la formule vraie.</translation>
    </message>
    <message>
        <source>Variable to eliminate</source>
        <translation>Variable à éliminer</translation>
    </message>
    <message>
        <source>Which variable Davis–Putnam takes next</source>
        <translation>La variable que Davis–Putnam prend ensuite</translation>
    </message>
    <message>
        <source>The next in order</source>
        <translation>La suivante dans l’ordre</translation>
    </message>
    <message>
        <source>The one with the fewest pairs</source>
        <translation>Celle qui a le moins de paires</translation>
    </message>
    <message>
        <source>No subsumption</source>
        <translation>Sans subsomption</translation>
    </message>
    <message>
        <source>When resolving, drop only tautologies and repeated clauses</source>
        <translation>En résolution, n’écarter que les tautologies et les clauses répétées</translation>
    </message>
    <message>
        <source>No early exit</source>
        <translation>Sans sortie anticipée</translation>
    </message>
    <message>
        <source>The cubic solver goes on even if a trial marks every node</source>
        <translation>Le solveur cubique continue même si un essai marque tous les nœuds</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>Flips or generations before giving up; 0 goes by the number of variables</source>
        <translation>Inversions ou générations avant d’abandonner&#xa0;; avec 0, selon le nombre de variables</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Bruit</translation>
    </message>
    <message>
        <source>How many of WalkSAT&apos;s flips are random, in per cent</source>
        <translation>La part des inversions de WalkSAT faites au hasard, en pour cent</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Population</translation>
    </message>
    <message>
        <source>How many assignments the genetic search keeps</source>
        <translation>Le nombre d’affectations que garde la recherche génétique</translation>
    </message>
    <message>
        <source>Mutation</source>
        <translation>Mutation</translation>
    </message>
    <message>
        <source>How many children have a value flipped, in per cent</source>
        <translation>La part des enfants dont une valeur est inversée, en pour cent</translation>
    </message>
    <message>
        <source>Branch.</source>
        <translation>Branche.</translation>
    </message>
    <message>
        <source>That leaves %1.</source>
        <translation>Il reste %1.</translation>
    </message>
    <message>
        <source>Every variable has a value, so this is a leaf.</source>
        <translation>Chaque variable a une valeur&#xa0;: c’est donc une feuille.</translation>
    </message>
    <message>
        <source>Leaf.</source>
        <translation>Feuille.</translation>
    </message>
    <message>
        <source>Pruning.</source>
        <translation>Élagage.</translation>
    </message>
    <message>
        <source>One true row is enough, so the walk ends here.</source>
        <translation>Une ligne vraie suffit&#xa0;: le parcours s’arrête ici.</translation>
    </message>
    <message>
        <source>That rules out this row, and no other.</source>
        <translation>Cela écarte cette ligne, et aucune autre.</translation>
    </message>
    <message>
        <source>%1. The values were checked on the original formula.</source>
        <translation>%1. Les valeurs ont été vérifiées sur la formule d’origine.</translation>
    </message>
    <message>
        <source>%1. Not checked: no proof has been replayed.</source>
        <translation>%1. Non vérifié&#xa0;: aucune preuve n’a été rejouée.</translation>
    </message>
    <message>
        <source>The time limit was reached before there was an answer.</source>
        <translation>La limite de temps a été atteinte avant toute réponse.</translation>
    </message>
    <message>
        <source>The limit of %1 resolvents was reached before there was an answer.</source>
        <translation>La limite de %1 résolvantes a été atteinte avant toute réponse.</translation>
    </message>
    <message>
        <source>Some nodes are still unmarked, and no rule applies.</source>
        <translation>Des nœuds restent sans marque, et aucune règle ne s’applique.</translation>
    </message>
    <message>
        <source>A clause is empty, so it has no variable to flip.</source>
        <translation>Une clause est vide&#xa0;: elle n’a aucune variable à inverser.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln flip(s)</source>
        <translation>
            <numerusform>%Ln inversion</numerusform>
            <numerusform>%Ln inversions</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln generation(s)</source>
        <translation>
            <numerusform>%Ln génération</numerusform>
            <numerusform>%Ln générations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln mark(s)</source>
        <translation>
            <numerusform>%Ln marque</numerusform>
            <numerusform>%Ln marques</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln trial(s)</source>
        <translation>
            <numerusform>%Ln essai</numerusform>
            <numerusform>%Ln essais</numerusform>
        </translation>
    </message>
    <message>
        <source>Run several methods on one input, or on a growing family</source>
        <translation>Lancer plusieurs méthodes sur une entrée, ou sur une famille croissante</translation>
    </message>
    <message>
        <source>Also write the table as .csv, or the chart as .svg, .png or .pdf</source>
        <translation>Écrire aussi le tableau en .csv, ou le graphique en .svg, .png ou .pdf</translation>
    </message>
    <message>
        <source>A sweep makes its own instances, so it takes no input.</source>
        <translation>Une série crée ses propres instances&#xa0;: elle ne prend pas d’entrée.</translation>
    </message>
    <message>
        <source>--ratios and --variables go only with the family random, and not with --sizes.</source>
        <translation>--ratios et --variables ne vont qu’avec la famille random, et pas avec --sizes.</translation>
    </message>
    <message>
        <source>Comparing: %1 %; Ctrl-C ends it early</source>
        <translation>Comparaison&#xa0;: %1&#xa0;%&#xa0;; Ctrl-C l’abrège</translation>
    </message>
    <message>
        <source>The methods to compare, each with any settings after colons; all by default</source>
        <translation>Les méthodes à comparer, chacune avec ses réglages après des deux-points&#xa0;; toutes par défaut</translation>
    </message>
    <message>
        <source>Run DPLL or CDCL with each of these</source>
        <translation>Lancer DPLL ou CDCL avec chacune d’elles</translation>
    </message>
    <message>
        <source>Run CDCL with each of these</source>
        <translation>Lancer CDCL avec chacun d’eux</translation>
    </message>
    <message>
        <source>Compare on growing instances of a family, in place of INPUT</source>
        <translation>Comparer sur des instances croissantes d’une famille, à la place de INPUT</translation>
    </message>
    <message>
        <source>The sizes of a sweep</source>
        <translation>Les tailles d’une série</translation>
    </message>
    <message>
        <source>Sweep random 3-SAT over these ratios of clauses to variables</source>
        <translation>Une série de 3-SAT aléatoire sur ces rapports entre clauses et variables</translation>
    </message>
    <message>
        <source>The variables in a sweep over ratios</source>
        <translation>Les variables d’une série sur les rapports</translation>
    </message>
    <message>
        <source>The instances at each point of a sweep</source>
        <translation>Les instances en chaque point d’une série</translation>
    </message>
    <message>
        <source>What the chart of a sweep plots</source>
        <translation>Ce que trace le graphique d’une série</translation>
    </message>
    <message>
        <source>This method gives no proof to write; use one of %1.</source>
        <translation>Cette méthode ne donne pas de preuve à écrire&#xa0;; utilisez l’une de celles-ci&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This method cannot list models; use one of %1.</source>
        <translation>Cette méthode ne sait pas énumérer les modèles&#xa0;; utilisez l’une de celles-ci&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>log scale</source>
        <translation>échelle log.</translation>
    </message>
    <message>
        <source>Time in ms</source>
        <translation>Temps en ms</translation>
    </message>
    <message>
        <source>%1, median of %2</source>
        <translation>%1, médiane de %2</translation>
    </message>
    <message>
        <source>Satisfiable instances in %, with %1 variables</source>
        <translation>Instances satisfiables en&#xa0;%, à %1 variables</translation>
    </message>
    <message>
        <source>The table, for a spreadsheet</source>
        <translation>Le tableau, pour un tableur</translation>
    </message>
    <message>
        <source>The chart, as vectors</source>
        <translation>Le graphique, en vectoriel</translation>
    </message>
    <message>
        <source>The chart, as pixels</source>
        <translation>Le graphique, en pixels</translation>
    </message>
    <message>
        <source>The chart, as a page</source>
        <translation>Le graphique, sur une page</translation>
    </message>
    <message>
        <source>“%1” has a setting that its method does not take. Settings look like cdcl:fast, dpll:jw or walksat:noise=50.</source>
        <translation>«&#xa0;%1&#xa0;» a un réglage que sa méthode ne prend pas. Les réglages s’écrivent comme cdcl:fast, dpll:jw ou walksat:noise=50.</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>arrêt</translation>
    </message>
    <message>
        <source>time limit</source>
        <translation>limite de temps</translation>
    </message>
    <message>
        <source>too many resolvents</source>
        <translation>trop de résolvantes</translation>
    </message>
    <message>
        <source>stuck</source>
        <translation>blocage</translation>
    </message>
    <message>
        <source>budget spent</source>
        <translation>budget épuisé</translation>
    </message>
    <message>
        <source>empty clause</source>
        <translation>clause vide</translation>
    </message>
    <message>
        <source>Why unknown</source>
        <translation>Pourquoi inconnu</translation>
    </message>
    <message>
        <source>Resolvents</source>
        <translation>Résolvantes</translation>
    </message>
    <message>
        <source>Flips</source>
        <translation>Inversions</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>Générations</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Clauses per variable</source>
        <translation>Clauses par variable</translation>
    </message>
    <message>
        <source>“%1” is no range such as 4..20, 2..7:0.5 or 10,20,50: “%2” is no positive number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un intervalle comme 4..20, 2..7:0.5 ou 10,20,50&#xa0;: «&#xa0;%2&#xa0;» n’est pas un nombre positif.</translation>
    </message>
    <message>
        <source>The range “%1” must rise, and have at most %2 values.</source>
        <translation>L’intervalle «&#xa0;%1&#xa0;» doit être croissant et avoir au plus %2 valeurs.</translation>
    </message>
    <message>
        <source>Tick the methods, then press Compare.</source>
        <translation>Cochez les méthodes, puis appuyez sur Comparer.</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Graphique</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tableau</translation>
    </message>
    <message numerus="yes">
        <source>%Ln level(s)</source>
        <translation>
            <numerusform>%Ln niveau</numerusform>
            <numerusform>%Ln niveaux</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 rows ahead</source>
        <translation>%1 lignes à venir</translation>
    </message>
    <message>
        <source>%1 false rows</source>
        <translation>%1 lignes fausses</translation>
    </message>
    <message>
        <source>rows pruned</source>
        <translation>lignes élaguées</translation>
    </message>
    <message>
        <source>merged</source>
        <translation>fusion</translation>
    </message>
    <message>
        <source>tautology</source>
        <translation>tautologie</translation>
    </message>
    <message>
        <source>has %1</source>
        <translation>contient %1</translation>
    </message>
    <message>
        <source>0 and 1</source>
        <translation>0 et 1</translation>
    </message>
    <message>
        <source>generations</source>
        <translation>générations</translation>
    </message>
    <message>
        <source>True clauses, of %1</source>
        <translation>Clauses vraies, sur %1</translation>
    </message>
    <message>
        <source>best</source>
        <translation>meilleur</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>moyenne</translation>
    </message>
    <message>
        <source>score the generation</source>
        <translation>noter la génération</translation>
    </message>
    <message>
        <source>no clause is false: satisfiable</source>
        <translation>aucune clause fausse&#xa0;: satisfiable</translation>
    </message>
    <message>
        <source>the budget is spent: unknown</source>
        <translation>budget épuisé&#xa0;: inconnu</translation>
    </message>
    <message>
        <source>keep the fittest</source>
        <translation>garder le plus apte</translation>
    </message>
    <message>
        <source>for each child: select two parents</source>
        <translation>pour chaque enfant&#xa0;: deux parents</translation>
    </message>
    <message>
        <source>cross them over</source>
        <translation>les croiser</translation>
    </message>
    <message>
        <source>%1 % of the time: mutate</source>
        <translation>dans %1&#xa0;% des cas&#xa0;: muter</translation>
    </message>
    <message>
        <source>Fitness</source>
        <translation>Aptitude</translation>
    </message>
    <message>
        <source>From the tree to the DAG</source>
        <translation>De l’arbre au DAG</translation>
    </message>
    <message>
        <source>Marks on the DAG</source>
        <translation>Marques sur le DAG</translation>
    </message>
    <message>
        <source>Trial as true</source>
        <translation>Essai à vrai</translation>
    </message>
    <message>
        <source>Trial as false</source>
        <translation>Essai à faux</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Marques</translation>
    </message>
    <message>
        <source>translate, and share what is equal</source>
        <translation>traduire, et partager ce qui est égal</translation>
    </message>
    <message>
        <source>mark the root, and spread marks</source>
        <translation>marquer la racine, puis propager</translation>
    </message>
    <message>
        <source>a clash: unsatisfiable</source>
        <translation>contradiction&#xa0;: insatisfiable</translation>
    </message>
    <message>
        <source>all marked: satisfiable</source>
        <translation>tout est marqué&#xa0;: satisfiable</translation>
    </message>
    <message>
        <source>stuck: try a node both ways</source>
        <translation>blocage&#xa0;: essayer les deux valeurs</translation>
    </message>
    <message>
        <source>one trial clashes: keep the other</source>
        <translation>un essai échoue&#xa0;: garder l’autre</translation>
    </message>
    <message>
        <source>keep the marks in common</source>
        <translation>garder les marques communes</translation>
    </message>
    <message>
        <source>nothing helps: unknown</source>
        <translation>rien n’y fait&#xa0;: inconnu</translation>
    </message>
    <message>
        <source>On trial: %1</source>
        <translation>À l’essai&#xa0;: %1</translation>
    </message>
    <message>
        <source>with %1</source>
        <translation>avec %1</translation>
    </message>
    <message>
        <source>resolvents</source>
        <translation>résolvantes</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valeur</translation>
    </message>
    <message>
        <source>no population yet</source>
        <translation>pas encore de population</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>generation %1</source>
        <translation>génération %1</translation>
    </message>
    <message>
        <source>fitness</source>
        <translation>aptitude</translation>
    </message>
    <message>
        <source>Building the model</source>
        <translation>Construction du modèle</translation>
    </message>
    <message>
        <source>drop tautologies, subsumed clauses</source>
        <translation>écarter tautologies et subsumées</translation>
    </message>
    <message>
        <source>drop tautologies and repeats</source>
        <translation>écarter tautologies et doublons</translation>
    </message>
    <message>
        <source>variables eliminated</source>
        <translation>variables éliminées</translation>
    </message>
    <message>
        <source>resolve the next pair of clauses</source>
        <translation>résoudre la prochaine paire de clauses</translation>
    </message>
    <message>
        <source>a clause is empty: unsatisfiable</source>
        <translation>une clause est vide&#xa0;: insatisfiable</translation>
    </message>
    <message>
        <source>nothing new follows: satisfiable</source>
        <translation>plus rien de neuf&#xa0;: satisfiable</translation>
    </message>
    <message>
        <source>choose the values one by one</source>
        <translation>choisir les valeurs une à une</translation>
    </message>
    <message>
        <source>take the next variable</source>
        <translation>prendre la prochaine variable</translation>
    </message>
    <message>
        <source>resolve each pair on it</source>
        <translation>résoudre chaque paire sur elle</translation>
    </message>
    <message>
        <source>remove its clauses</source>
        <translation>retirer ses clauses</translation>
    </message>
    <message>
        <source>rebuild the values in reverse</source>
        <translation>reconstruire les valeurs à rebours</translation>
    </message>
    <message>
        <source>Pairs and resolvents</source>
        <translation>Paires et résolvantes</translation>
    </message>
    <message>
        <source>Clause count</source>
        <translation>Nombre de clauses</translation>
    </message>
    <message>
        <source>Quine&apos;s tree</source>
        <translation>Arbre de Quine</translation>
    </message>
    <message>
        <source>only a constant is left: a leaf</source>
        <translation>il ne reste qu’une constante&#xa0;: feuille</translation>
    </message>
    <message>
        <source>all have values: evaluate the leaf</source>
        <translation>tout est affecté&#xa0;: évaluer la feuille</translation>
    </message>
    <message>
        <source>true: satisfiable</source>
        <translation>vraie&#xa0;: satisfiable</translation>
    </message>
    <message>
        <source>false: backtrack and flip</source>
        <translation>fausse&#xa0;: revenir, inverser</translation>
    </message>
    <message>
        <source>otherwise: branch and simplify</source>
        <translation>sinon&#xa0;: brancher et simplifier</translation>
    </message>
    <message>
        <source>otherwise: branch</source>
        <translation>sinon&#xa0;: brancher</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Chemin</translation>
    </message>
    <message>
        <source>Assignment</source>
        <translation>Affectation</translation>
    </message>
    <message>
        <source>No false clause</source>
        <translation>Aucune clause fausse</translation>
    </message>
    <message numerus="yes">
        <source>%Ln false clause(s)</source>
        <translation>
            <numerusform>%Ln clause fausse</numerusform>
            <numerusform>%Ln clauses fausses</numerusform>
        </translation>
    </message>
    <message>
        <source>breaks %1</source>
        <translation>en casse %1</translation>
    </message>
    <message>
        <source>flips</source>
        <translation>inversions</translation>
    </message>
    <message>
        <source>False clauses</source>
        <translation>Clauses fausses</translation>
    </message>
    <message>
        <source>guess all values</source>
        <translation>tirer toutes les valeurs</translation>
    </message>
    <message>
        <source>otherwise: pick a false clause</source>
        <translation>sinon&#xa0;: choisir une clause fausse</translation>
    </message>
    <message>
        <source>%1 % of the time: a random flip</source>
        <translation>dans %1&#xa0;% des cas&#xa0;: au hasard</translation>
    </message>
    <message>
        <source>else the flip that breaks fewest</source>
        <translation>sinon, celle qui casse le moins</translation>
    </message>
    <message>
        <source>The walk</source>
        <translation>La marche</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>Au fil du temps</translation>
    </message>
    <message>
        <source>&amp;Compare methods…</source>
        <translation>Co&amp;mparer les méthodes…</translation>
    </message>
    <message>
        <source>Play two si&amp;de by side…</source>
        <translation>Lire deu&amp;x méthodes côte à côte…</translation>
    </message>
    <message>
        <source>Play side by side</source>
        <translation>Lire côte à côte</translation>
    </message>
    <message>
        <source>Compare methods</source>
        <translation>Comparer les méthodes</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Time for each run</source>
        <translation>Temps par exécution</translation>
    </message>
    <message>
        <source>Tick at least one method.</source>
        <translation>Cochez au moins une méthode.</translation>
    </message>
    <message>
        <source>Export the comparison</source>
        <translation>Exporter la comparaison</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Enregistré sous %1</translation>
    </message>
    <message>
        <source>Unknown is not unsatisfiable: the method gave up or met a limit. The table says which.</source>
        <translation>Inconnu n’est pas insatisfiable&#xa0;: la méthode a abandonné ou atteint une limite. Le tableau le précise.</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Comparaison en cours…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Côte à côte</translation>
    </message>
    <message>
        <source>This input</source>
        <translation>Cette entrée</translation>
    </message>
    <message>
        <source>Growth: %1</source>
        <translation>Croissance&#xa0;: %1</translation>
    </message>
    <message>
        <source>Phase transition of 3-SAT</source>
        <translation>Transition de phase de 3-SAT</translation>
    </message>
    <message>
        <source>What to compare on</source>
        <translation>Sur quoi comparer</translation>
    </message>
    <message>
        <source>From..to:step, or a list with commas</source>
        <translation>De..à:pas, ou une liste avec des virgules</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Échantillons</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Tracer</translation>
    </message>
    <message>
        <source>Ratios</source>
        <translation>Rapports</translation>
    </message>
    <message>
        <source>Some runs ended with no answer. At ↑, half of them or more did.</source>
        <translation>Des exécutions ont fini sans réponse. À ↑, au moins la moitié.</translation>
    </message>
    <message>
        <source>The child is a copy of %1.</source>
        <translation>L’enfant est une copie de %1.</translation>
    </message>
    <message>
        <source>A cut needs two variables.</source>
        <translation>Il faut deux variables pour une coupe.</translation>
    </message>
    <message>
        <source>A random flip can bring in values that no parent has.</source>
        <translation>Une inversion au hasard peut apporter des valeurs qu’aucun parent n’a.</translation>
    </message>
    <message>
        <source>It is the root, and we look for values that make the root true.</source>
        <translation>C’est la racine, et nous cherchons des valeurs qui rendent la racine vraie.</translation>
    </message>
    <message>
        <source>Look for values that make the negation true.</source>
        <translation>On cherche des valeurs qui rendent la négation vraie.</translation>
    </message>
    <message>
        <source>Resolving clauses %1 and %2 on %3 gives %4.</source>
        <translation>Résoudre les clauses %1 et %2 sur %3 donne %4.</translation>
    </message>
    <message>
        <source>It contains %1 and its negation, so it is always true and we drop it.</source>
        <translation>Elle contient %1 et sa négation&#xa0;: toujours vraie, elle est écartée.</translation>
    </message>
    <message>
        <source>It contains all of clause %1, which is %2, so we drop it.</source>
        <translation>Elle contient toute la clause %1, soit %2&#xa0;: elle est écartée.</translation>
    </message>
    <message>
        <source>Both clauses have %1, and once is enough. The resolvent becomes clause %2.</source>
        <translation>Les deux clauses ont %1, et une fois suffit. La résolvante devient la clause %2.</translation>
    </message>
    <message>
        <source>The literal of %1 is false in one parent, so one of the other literals must be true. The resolvent becomes clause %2.</source>
        <translation>Le littéral de %1 est faux dans l’un des parents&#xa0;: un des autres littéraux doit donc être vrai. La résolvante devient la clause %2.</translation>
    </message>
    <message>
        <source>The empty clause has not come, so there is a model. Its values can be chosen one by one, with no dead end.</source>
        <translation>La clause vide n’est pas apparue&#xa0;: il y a donc un modèle. On peut en choisir les valeurs une à une, sans impasse.</translation>
    </message>
    <message>
        <source>With the values so far, neither value of %1 makes a clause false.</source>
        <translation>Avec les valeurs déjà choisies, aucune valeur de %1 ne rend une clause fausse.</translation>
    </message>
    <message>
        <source>Only the constant true is left.</source>
        <translation>Il ne reste que la constante vrai.</translation>
    </message>
    <message>
        <source>Only the constant false is left.</source>
        <translation>Il ne reste que la constante faux.</translation>
    </message>
    <message>
        <source>The negation is true for %1.</source>
        <translation>La négation est vraie pour %1.</translation>
    </message>
    <message>
        <source>The negation is false for %1.</source>
        <translation>La négation est fausse pour %1.</translation>
    </message>
    <message>
        <source>Constants drop out one by one. Here the first law is that %1 becomes %2.</source>
        <translation>Les constantes disparaissent une à une. Ici, la première loi est que %1 devient %2.</translation>
    </message>
    <message numerus="yes">
        <source>Nothing is evaluated while %Ln variable(s) have no value.</source>
        <translation>
            <numerusform>On n’évalue rien tant que %Ln variable est sans valeur.</numerusform>
            <numerusform>On n’évalue rien tant que %Ln variables sont sans valeur.</numerusform>
        </translation>
    </message>
    <message>
        <source>The variables without a value do not matter, so this settles %1 rows at once.</source>
        <translation>Les variables sans valeur ne comptent pas&#xa0;: cela règle %1 lignes d’un coup.</translation>
    </message>
    <message>
        <source>%1, so the negation has a model. The values were checked on the original formula.</source>
        <translation>%1&#xa0;: la négation a donc un modèle. Les valeurs ont été vérifiées sur la formule d’origine.</translation>
    </message>
    <message>
        <source>No counterexample has turned up in %1.</source>
        <translation>Aucun contre-exemple n’est apparu en %1.</translation>
    </message>
    <message>
        <source>No model has turned up in %1.</source>
        <translation>Aucun modèle n’est apparu en %1.</translation>
    </message>
    <message>
        <source>That is not “%1”: the rest of the work could still give either answer.</source>
        <translation>Cela ne veut pas dire «&#xa0;%1&#xa0;»&#xa0;: le travail restant pourrait encore donner l’une ou l’autre réponse.</translation>
    </message>
    <message>
        <source>That is not “%1”: only a clash shows that. These rules are too weak to settle every formula.</source>
        <translation>Cela ne veut pas dire «&#xa0;%1&#xa0;»&#xa0;: seule une contradiction le montre. Ces règles sont trop faibles pour trancher toute formule.</translation>
    </message>
    <message>
        <source>That is not “%1”: the search keeps no account of what it has tried, and may have missed one.</source>
        <translation>Cela ne veut pas dire «&#xa0;%1&#xa0;»&#xa0;: la recherche ne garde pas trace de ses essais, et peut en avoir manqué un.</translation>
    </message>
    <message>
        <source>A local search only ever finds values, and does not say “%1”. A complete method will.</source>
        <translation>Une recherche locale ne trouve que des valeurs et ne dit pas «&#xa0;%1&#xa0;». Une méthode complète le fera.</translation>
    </message>
    <message>
        <source>--sizes, --samples and --measure need --sweep FAMILY.</source>
        <translation>--sizes, --samples et --measure demandent --sweep FAMILY.</translation>
    </message>
    <message>
        <source>Other work</source>
        <translation>Autre travail</translation>
    </message>
    <message>
        <source>What is left of the negation</source>
        <translation>Ce qui reste de la négation</translation>
    </message>
    <message>
        <source>The negation</source>
        <translation>La négation</translation>
    </message>
    <message>
        <source>Nothing but this literal was left.</source>
        <translation>Il ne restait que ce littéral.</translation>
    </message>
    <message>
        <source>rewriting can be practised with up to %1 variables, and this formula has more</source>
        <translation>on peut s’exercer à la réécriture avec %1 variables au plus, et cette formule en a davantage</translation>
    </message>
    <message>
        <source>this method can be practised on up to %1 clauses, and there are more</source>
        <translation>on peut s’exercer à cette méthode sur %1 clauses au plus, et il y en a davantage</translation>
    </message>
    <message>
        <source>a truth table can be practised with up to %1 subformulas, and there are more</source>
        <translation>on peut s’exercer sur une table de vérité de %1 sous-formules au plus, et il y en a davantage</translation>
    </message>
    <message>
        <source>an exercise can start within the first %1 steps of a run</source>
        <translation>un exercice peut commencer dans les %1 premières étapes d’une exécution</translation>
    </message>
    <message>
        <source>entry %1 of the saved work, “%2”, does not fit this exercise</source>
        <translation>l’entrée %1 du travail enregistré, «&#xa0;%2&#xa0;», ne convient pas à cet exercice</translation>
    </message>
    <message>
        <source>Propagate %1 from %2</source>
        <translation>Propager %1 depuis %2</translation>
    </message>
    <message>
        <source>%1 is pure</source>
        <translation>%1 est pur</translation>
    </message>
    <message>
        <source>Decide %1</source>
        <translation>Décider %1</translation>
    </message>
    <message>
        <source>Resolve %1 and %2 on %3</source>
        <translation>Résoudre %1 et %2 sur %3</translation>
    </message>
    <message>
        <source>Conflict in %1</source>
        <translation>Conflit dans %1</translation>
    </message>
    <message>
        <source>Backtrack and flip %1</source>
        <translation>Revenir et inverser %1</translation>
    </message>
    <message>
        <source>First UIP at %1</source>
        <translation>Premier UIP en %1</translation>
    </message>
    <message>
        <source>Learn %1</source>
        <translation>Apprendre %1</translation>
    </message>
    <message>
        <source>Jump to level %1</source>
        <translation>Sauter au niveau %1</translation>
    </message>
    <message>
        <source>%1 is %2 in row %3</source>
        <translation>%1 vaut %2 à la ligne %3</translation>
    </message>
    <message>
        <source>Rewrite to CNF</source>
        <translation>Mise en FNC</translation>
    </message>
    <message>
        <source>Bring the formula into conjunctive normal form, one rule at a time.</source>
        <translation>Mettez la formule en forme normale conjonctive, une règle à la fois.</translation>
    </message>
    <message>
        <source>Find out by DPLL whether the clauses have a model.</source>
        <translation>Déterminez par DPLL si les clauses ont un modèle.</translation>
    </message>
    <message>
        <source>Find out by CDCL whether the clauses have a model.</source>
        <translation>Déterminez par CDCL si les clauses ont un modèle.</translation>
    </message>
    <message>
        <source>Fill in the value of each subformula in each row.</source>
        <translation>Inscrivez la valeur de chaque sous-formule à chaque ligne.</translation>
    </message>
    <message>
        <source>easy</source>
        <translation>facile</translation>
    </message>
    <message>
        <source>medium</source>
        <translation>moyen</translation>
    </message>
    <message>
        <source>hard</source>
        <translation>difficile</translation>
    </message>
    <message>
        <source>%1, %2, seed %3</source>
        <translation>%1, %2, graine %3</translation>
    </message>
    <message>
        <source>Absorption</source>
        <translation>Absorption</translation>
    </message>
    <message>
        <source>Repetition</source>
        <translation>Répétition</translation>
    </message>
    <message>
        <source>Complement</source>
        <translation>Complément</translation>
    </message>
    <message>
        <source>It is CNF</source>
        <translation>En FNC</translation>
    </message>
    <message>
        <source>Hint: where?</source>
        <translation>Indice&#xa0;: où&#xa0;?</translation>
    </message>
    <message>
        <source>Hint: which rule?</source>
        <translation>Indice&#xa0;: quelle règle&#xa0;?</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message numerus="yes">
        <source>%Ln move(s) of your own</source>
        <translation>
            <numerusform>%Ln coup de vous</numerusform>
            <numerusform>%Ln coups de vous</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln move(s) done for you</source>
        <translation>
            <numerusform>%Ln coup joué pour vous</numerusform>
            <numerusform>%Ln coups joués pour vous</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln hint(s)</source>
        <translation>
            <numerusform>%Ln indice</numerusform>
            <numerusform>%Ln indices</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln move(s) undone</source>
        <translation>
            <numerusform>%Ln coup annulé</numerusform>
            <numerusform>%Ln coups annulés</numerusform>
        </translation>
    </message>
    <message>
        <source>no mistakes</source>
        <translation>aucune erreur</translation>
    </message>
    <message numerus="yes">
        <source>%Ln mistake(s)</source>
        <translation>
            <numerusform>%Ln erreur</numerusform>
            <numerusform>%Ln erreurs</numerusform>
        </translation>
    </message>
    <message>
        <source>With %1, both clauses are true and your result is false.</source>
        <translation>Avec %1, les deux clauses sont vraies et votre résultat est faux.</translation>
    </message>
    <message>
        <source>The line before is %1, and yours is %2.</source>
        <translation>La ligne précédente vaut %1, et la vôtre %2.</translation>
    </message>
    <message>
        <source>With %1, the line before is %2 and yours is %3.</source>
        <translation>Avec %1, la ligne précédente vaut %2 et la vôtre %3.</translation>
    </message>
    <message>
        <source>The rule applies to %1.</source>
        <translation>La règle s’applique à %1.</translation>
    </message>
    <message>
        <source>Every line has the same value as the first under all assignments.</source>
        <translation>Chaque ligne a la même valeur que la première pour toute affectation.</translation>
    </message>
    <message>
        <source>Equivalent.</source>
        <translation>Équivalent.</translation>
    </message>
    <message>
        <source>Only the order of operands has changed.</source>
        <translation>Seul l’ordre des opérandes a changé.</translation>
    </message>
    <message>
        <source>That is not one step of one rule, but it is accepted.</source>
        <translation>Ce n’est pas une seule étape d’une seule règle, mais c’est accepté.</translation>
    </message>
    <message>
        <source>The two lines have the same value under all assignments.</source>
        <translation>Les deux lignes ont la même valeur pour toute affectation.</translation>
    </message>
    <message>
        <source>%1 was pure, and would have needed no guess.</source>
        <translation>%1 était pur, et n’aurait demandé aucun essai.</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>Juste.</translation>
    </message>
    <message>
        <source>%1 is %2.</source>
        <translation>%1 vaut %2.</translation>
    </message>
    <message>
        <source>First UIP.</source>
        <translation>Premier UIP.</translation>
    </message>
    <message>
        <source>Every path from the latest decision to the conflict passes %1.</source>
        <translation>Tout chemin de la dernière décision au conflit passe par %1.</translation>
    </message>
    <message>
        <source>No such node lies nearer to the conflict.</source>
        <translation>Aucun nœud de ce genre n’est plus proche du conflit.</translation>
    </message>
    <message>
        <source>Look at %1.</source>
        <translation>Regardez %1.</translation>
    </message>
    <message>
        <source>Look at clause %1.</source>
        <translation>Regardez la clause %1.</translation>
    </message>
    <message>
        <source>Look at the shape of the whole formula.</source>
        <translation>Regardez la forme de la formule entière.</translation>
    </message>
    <message>
        <source>No rule is needed any more.</source>
        <translation>Plus aucune règle n’est nécessaire.</translation>
    </message>
    <message>
        <source>Look at the trail for a decision that could still be changed.</source>
        <translation>Cherchez sur la piste une décision que l’on peut encore changer.</translation>
    </message>
    <message>
        <source>There is none, so give the answer.</source>
        <translation>Il n’y en a pas&#xa0;: donnez la réponse.</translation>
    </message>
    <message>
        <source>Look for a pair whose resolvent says something new.</source>
        <translation>Cherchez une paire dont la résolvante apporte du nouveau.</translation>
    </message>
    <message>
        <source>Look for a clause that is not true yet.</source>
        <translation>Cherchez une clause qui n’est pas encore vraie.</translation>
    </message>
    <message>
        <source>Use “%1” on %2.</source>
        <translation>Appliquez «&#xa0;%1&#xa0;» à %2.</translation>
    </message>
    <message>
        <source>Clause %1 is unit, so propagate.</source>
        <translation>La clause %1 est unitaire&#xa0;: propagez.</translation>
    </message>
    <message>
        <source>Look at the signs of %1 in the clauses that are not true yet.</source>
        <translation>Regardez les signes de %1 dans les clauses pas encore vraies.</translation>
    </message>
    <message>
        <source>%1 has one sign only, so it gives a pure literal.</source>
        <translation>%1 n’a qu’un signe, et donne donc un littéral pur.</translation>
    </message>
    <message>
        <source>Look at how many literals each clause has left.</source>
        <translation>Regardez combien de littéraux il reste à chaque clause.</translation>
    </message>
    <message>
        <source>Nothing is forced, so decide; %1 will do.</source>
        <translation>Rien n’est forcé&#xa0;: décidez&#xa0;; %1 convient.</translation>
    </message>
    <message>
        <source>Clause %1 is a conflict.</source>
        <translation>La clause %1 est un conflit.</translation>
    </message>
    <message>
        <source>Look at the decisions in the search tree, from the conflict upwards.</source>
        <translation>Regardez les décisions dans l’arbre de recherche, en remontant depuis le conflit.</translation>
    </message>
    <message>
        <source>Flip the latest decision whose other value is untried.</source>
        <translation>Inversez la dernière décision dont l’autre valeur n’a pas été essayée.</translation>
    </message>
    <message>
        <source>Look at the paths from the latest decision to the conflict.</source>
        <translation>Regardez les chemins de la dernière décision au conflit.</translation>
    </message>
    <message>
        <source>Go back from the conflict until all those paths meet in one node.</source>
        <translation>Remontez depuis le conflit jusqu’à ce que tous ces chemins se rejoignent en un nœud.</translation>
    </message>
    <message>
        <source>Look at the levels of the learned clause&apos;s literals.</source>
        <translation>Regardez les niveaux des littéraux de la clause apprise.</translation>
    </message>
    <message>
        <source>Take the second-highest of them, or 0 if there is only one literal.</source>
        <translation>Prenez le deuxième plus haut, ou 0 s’il n’y a qu’un littéral.</translation>
    </message>
    <message>
        <source>In the marked row, look at the columns of: %1.</source>
        <translation>Sur la ligne marquée, regardez les colonnes de&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Copy its value.</source>
        <translation>Recopiez sa valeur.</translation>
    </message>
    <message>
        <source>Apply %1 to what you find there.</source>
        <translation>Appliquez %1 à ce que vous y trouvez.</translation>
    </message>
    <message>
        <source>Where to look.</source>
        <translation>Où regarder.</translation>
    </message>
    <message>
        <source>Which rule.</source>
        <translation>Quelle règle.</translation>
    </message>
    <message>
        <source>{subject} is not the same as {written}.</source>
        <translation>{subject} n’équivaut pas à {written}.</translation>
    </message>
    <message>
        <source>{calculation} is {right}, not {wrong}.</source>
        <translation>{calculation} vaut {right}, et non {wrong}.</translation>
    </message>
    <message>
        <source>An implication becomes ¬premise ∨ conclusion.</source>
        <translation>Une implication devient ¬prémisse ∨ conclusion.</translation>
    </message>
    <message>
        <source>A ↔ B is (A → B) ∧ (B → A).</source>
        <translation>A ↔ B est (A → B) ∧ (B → A).</translation>
    </message>
    <message>
        <source>A UIP lies on every path from the latest decision to the conflict.</source>
        <translation>Un UIP se trouve sur tout chemin de la dernière décision au conflit.</translation>
    </message>
    <message>
        <source>Jump to the lowest level at which the learned clause is unit.</source>
        <translation>On saute au plus bas niveau où la clause apprise est unitaire.</translation>
    </message>
    <message>
        <source>The pivot is positive in one clause and negative in the other.</source>
        <translation>Le pivot est positif dans une clause et négatif dans l’autre.</translation>
    </message>
    <message>
        <source>⊕ is false when both sides are true.</source>
        <translation>⊕ est faux quand les deux côtés sont vrais.</translation>
    </message>
    <message>
        <source>∨ is true when at least one side is.</source>
        <translation>∨ est vrai quand au moins un côté l’est.</translation>
    </message>
    <message>
        <source>An implication is false only when its premise is true and its conclusion false.</source>
        <translation>Une implication n’est fausse que si sa prémisse est vraie et sa conclusion fausse.</translation>
    </message>
    <message>
        <source>{subject} has become {written}.</source>
        <translation>{subject} est devenu {written}.</translation>
    </message>
    <message>
        <source>Only a conflict that rests on no open decision proves that there is no model.</source>
        <translation>Seul un conflit qui ne repose sur aucune décision ouverte prouve qu’il n’y a pas de modèle.</translation>
    </message>
    <message>
        <source>↔ is true when both sides agree, and ⊕ when they differ.</source>
        <translation>↔ est vrai quand les deux côtés concordent, et ⊕ quand ils diffèrent.</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Pas maintenant</translation>
    </message>
    <message>
        <source>This move does not belong here.</source>
        <translation>Ce coup n’a pas sa place ici.</translation>
    </message>
    <message>
        <source>Not readable</source>
        <translation>Illisible</translation>
    </message>
    <message>
        <source>Type ! for ¬, &amp; for ∧, | for ∨ and -&gt; for →.</source>
        <translation>Tapez ! pour ¬, &amp; pour ∧, | pour ∨ et -&gt; pour →.</translation>
    </message>
    <message>
        <source>Unknown name</source>
        <translation>Nom inconnu</translation>
    </message>
    <message>
        <source>This exercise has no variable {name}.</source>
        <translation>Cet exercice n’a pas de variable {name}.</translation>
    </message>
    <message>
        <source>Nothing has changed</source>
        <translation>Rien n’a changé</translation>
    </message>
    <message>
        <source>This is the line that you have already.</source>
        <translation>C’est la ligne que vous avez déjà.</translation>
    </message>
    <message>
        <source>Brackets within a chain of ∧ or of ∨ make no difference.</source>
        <translation>Les parenthèses dans une chaîne de ∧ ou de ∨ ne changent rien.</translation>
    </message>
    <message>
        <source>Too large</source>
        <translation>Trop grand</translation>
    </message>
    <message>
        <source>The rule does not fit there</source>
        <translation>La règle ne s’applique pas là</translation>
    </message>
    <message>
        <source>{subject} does not have the form that “{law}” needs.</source>
        <translation>{subject} n’a pas la forme que demande «&#xa0;{law}&#xa0;».</translation>
    </message>
    <message>
        <source>Not yet CNF</source>
        <translation>Pas encore en FNC</translation>
    </message>
    <message>
        <source>A CNF is an ∧ of clauses, and a clause is an ∨ of variables and negated variables.</source>
        <translation>Une FNC est un ∧ de clauses, et une clause est un ∨ de variables et de variables niées.</translation>
    </message>
    <message>
        <source>De Morgan without changing the connective</source>
        <translation>De Morgan sans changer le connecteur</translation>
    </message>
    <message>
        <source>When the negation moves inside, ∧ becomes ∨ and ∨ becomes ∧.</source>
        <translation>Quand la négation entre, ∧ devient ∨ et ∨ devient ∧.</translation>
    </message>
    <message>
        <source>A negation lost on an operand</source>
        <translation>Une négation perdue sur un opérande</translation>
    </message>
    <message>
        <source>De Morgan negates every operand.</source>
        <translation>De Morgan nie chaque opérande.</translation>
    </message>
    <message>
        <source>The outer negation kept</source>
        <translation>La négation extérieure est restée</translation>
    </message>
    <message>
        <source>The negation moves to the operands, so it is gone from the front.</source>
        <translation>La négation passe aux opérandes, et disparaît donc de devant.</translation>
    </message>
    <message>
        <source>The negation dropped</source>
        <translation>La négation a disparu</translation>
    </message>
    <message>
        <source>A negation in front of a bracket has to move inside; it cannot just go.</source>
        <translation>Une négation devant une parenthèse doit y entrer&#xa0;; elle ne peut pas disparaître.</translation>
    </message>
    <message>
        <source>Implication eliminated on the wrong side</source>
        <translation>Implication éliminée du mauvais côté</translation>
    </message>
    <message>
        <source>Implication eliminated without a negation</source>
        <translation>Implication éliminée sans négation</translation>
    </message>
    <message>
        <source>Implication turned into a conjunction</source>
        <translation>Implication changée en conjonction</translation>
    </message>
    <message>
        <source>Implication turned round</source>
        <translation>Implication retournée</translation>
    </message>
    <message>
        <source>A → B says nothing about B → A. It equals ¬B → ¬A.</source>
        <translation>A → B ne dit rien de B → A. Elle équivaut à ¬B → ¬A.</translation>
    </message>
    <message>
        <source>Negation moved into an implication</source>
        <translation>Négation entrée dans une implication</translation>
    </message>
    <message>
        <source>¬(A → B) is A ∧ ¬B. If in doubt, eliminate the → first.</source>
        <translation>¬(A → B) est A ∧ ¬B. Dans le doute, éliminez d’abord la →.</translation>
    </message>
    <message>
        <source>Only one direction of an equivalence</source>
        <translation>Un seul sens d’une équivalence</translation>
    </message>
    <message>
        <source>The two directions joined by ∨</source>
        <translation>Les deux sens reliés par ∨</translation>
    </message>
    <message>
        <source>↔ and ⊕ mixed up</source>
        <translation>↔ et ⊕ confondus</translation>
    </message>
    <message>
        <source>Exclusive or taken for ∨</source>
        <translation>Ou exclusif pris pour ∨</translation>
    </message>
    <message>
        <source>Only one of two negations removed</source>
        <translation>Une seule des deux négations retirée</translation>
    </message>
    <message>
        <source>Distribution over one branch only</source>
        <translation>Distribution sur une seule branche</translation>
    </message>
    <message>
        <source>Distribution with ∧ and ∨ swapped</source>
        <translation>Distribution avec ∧ et ∨ échangés</translation>
    </message>
    <message>
        <source>Distribution that misses a pair</source>
        <translation>Distribution qui oublie une paire</translation>
    </message>
    <message>
        <source>Absorption that keeps the wrong part</source>
        <translation>Absorption qui garde la mauvaise partie</translation>
    </message>
    <message>
        <source>In A ∧ (A ∨ B) and in A ∨ (A ∧ B), the shorter part A stays.</source>
        <translation>Dans A ∧ (A ∨ B) et dans A ∨ (A ∧ B), c’est la partie la plus courte, A, qui reste.</translation>
    </message>
    <message>
        <source>A and ¬A cancelled out</source>
        <translation>A et ¬A simplifiés l’un par l’autre</translation>
    </message>
    <message>
        <source>A ∨ ¬A makes its whole disjunction true, and A ∧ ¬A its whole conjunction false.</source>
        <translation>A ∨ ¬A rend vraie toute sa disjonction, et A ∧ ¬A fausse toute sa conjonction.</translation>
    </message>
    <message>
        <source>A constant misread</source>
        <translation>Une constante mal lue</translation>
    </message>
    <message>
        <source>A ∨ 1 is 1 and A ∧ 0 is 0, while A ∨ 0 and A ∧ 1 are A.</source>
        <translation>A ∨ 1 vaut 1 et A ∧ 0 vaut 0, tandis que A ∨ 0 et A ∧ 1 valent A.</translation>
    </message>
    <message>
        <source>Brackets lost or moved</source>
        <translation>Parenthèses perdues ou déplacées</translation>
    </message>
    <message>
        <source>Without brackets, ¬ binds tightest, then ∧, then ∨, then →.</source>
        <translation>Sans parenthèses, ¬ lie le plus fort, puis ∧, puis ∨, puis →.</translation>
    </message>
    <message>
        <source>A negation lost or added</source>
        <translation>Une négation perdue ou ajoutée</translation>
    </message>
    <message>
        <source>A connective changed</source>
        <translation>Un connecteur changé</translation>
    </message>
    <message>
        <source>An operand lost</source>
        <translation>Un opérande perdu</translation>
    </message>
    <message>
        <source>{subject} is missing from your line.</source>
        <translation>Il manque {subject} dans votre ligne.</translation>
    </message>
    <message>
        <source>Not equivalent</source>
        <translation>Pas équivalent</translation>
    </message>
    <message>
        <source>The variable has its value</source>
        <translation>La variable a déjà une valeur</translation>
    </message>
    <message>
        <source>We have {value} already.</source>
        <translation>On a déjà {value}.</translation>
    </message>
    <message>
        <source>A value stays until a conflict takes it back.</source>
        <translation>Une valeur reste jusqu’à ce qu’un conflit l’annule.</translation>
    </message>
    <message>
        <source>The clause is true</source>
        <translation>La clause est vraie</translation>
    </message>
    <message>
        <source>{first} makes clause {clause} true.</source>
        <translation>{first} rend vraie la clause {clause}.</translation>
    </message>
    <message>
        <source>A true clause forces nothing, and is in no conflict.</source>
        <translation>Une clause vraie ne force rien et n’est pas en conflit.</translation>
    </message>
    <message>
        <source>Not a unit clause</source>
        <translation>Pas une clause unitaire</translation>
    </message>
    <message>
        <source>Clause {clause} still has a choice: {literals}.</source>
        <translation>La clause {clause} a encore le choix&#xa0;: {literals}.</translation>
    </message>
    <message>
        <source>The wrong literal of a unit clause</source>
        <translation>Le mauvais littéral d’une clause unitaire</translation>
    </message>
    <message>
        <source>{first} is false already.</source>
        <translation>{first} est déjà faux.</translation>
    </message>
    <message>
        <source>Propagation makes the one literal true that is left.</source>
        <translation>La propagation rend vrai le seul littéral qui reste.</translation>
    </message>
    <message>
        <source>Not a pure literal</source>
        <translation>Pas un littéral pur</translation>
    </message>
    <message>
        <source>A pure literal that is in no clause</source>
        <translation>Un littéral pur qui n’est dans aucune clause</translation>
    </message>
    <message>
        <source>{first} occurs only in clauses that are true already.</source>
        <translation>{first} n’apparaît que dans des clauses déjà vraies.</translation>
    </message>
    <message>
        <source>Deciding while a unit clause waits</source>
        <translation>Décider alors qu’une clause unitaire attend</translation>
    </message>
    <message>
        <source>Clause {clause} has only one literal left.</source>
        <translation>Il ne reste qu’un littéral à la clause {clause}.</translation>
    </message>
    <message>
        <source>A guess comes only when nothing is forced.</source>
        <translation>On n’essaie une valeur que si rien n’est forcé.</translation>
    </message>
    <message>
        <source>Going on past the end</source>
        <translation>Continuer après la fin</translation>
    </message>
    <message>
        <source>Every clause is true already.</source>
        <translation>Toutes les clauses sont déjà vraies.</translation>
    </message>
    <message>
        <source>With no clause left, the formula is satisfiable.</source>
        <translation>S’il ne reste aucune clause, la formule est satisfiable.</translation>
    </message>
    <message>
        <source>A conflict overlooked</source>
        <translation>Un conflit inaperçu</translation>
    </message>
    <message>
        <source>Every literal of clause {clause} is false.</source>
        <translation>Tous les littéraux de la clause {clause} sont faux.</translation>
    </message>
    <message>
        <source>No further value can make it true, so the conflict comes first.</source>
        <translation>Aucune autre valeur ne peut la rendre vraie&#xa0;: le conflit passe d’abord.</translation>
    </message>
    <message>
        <source>No conflict</source>
        <translation>Pas de conflit</translation>
    </message>
    <message>
        <source>Clause {clause} can still become true, by {literals}.</source>
        <translation>La clause {clause} peut encore devenir vraie, par {literals}.</translation>
    </message>
    <message>
        <source>A clause is empty only when all its literals are false.</source>
        <translation>Une clause n’est vide que si tous ses littéraux sont faux.</translation>
    </message>
    <message>
        <source>Backtracking too far</source>
        <translation>Revenir trop loin</translation>
    </message>
    <message>
        <source>{second} was decided after {first}, and its other value is untried.</source>
        <translation>{second} a été décidé après {first}, et son autre valeur n’a pas été essayée.</translation>
    </message>
    <message>
        <source>Skipping it could miss a model.</source>
        <translation>Le sauter pourrait faire manquer un modèle.</translation>
    </message>
    <message>
        <source>Flipping twice</source>
        <translation>Inverser deux fois</translation>
    </message>
    <message>
        <source>{first} is the second try already.</source>
        <translation>{first} est déjà le second essai.</translation>
    </message>
    <message>
        <source>Both its values have failed, so look further back.</source>
        <translation>Ses deux valeurs ont échoué&#xa0;: regardez plus haut.</translation>
    </message>
    <message>
        <source>Flipping a value that was not a decision</source>
        <translation>Inverser une valeur qui n’était pas une décision</translation>
    </message>
    <message>
        <source>Only a decision has another value to try.</source>
        <translation>Seule une décision a une autre valeur à essayer.</translation>
    </message>
    <message>
        <source>“Satisfiable” too early</source>
        <translation>«&#xa0;Satisfiable&#xa0;» trop tôt</translation>
    </message>
    <message>
        <source>Clause {clause} is not true.</source>
        <translation>La clause {clause} n’est pas vraie.</translation>
    </message>
    <message>
        <source>A model makes every clause true.</source>
        <translation>Un modèle rend vraies toutes les clauses.</translation>
    </message>
    <message>
        <source>Giving up at a conflict</source>
        <translation>Abandonner sur un conflit</translation>
    </message>
    <message>
        <source>This conflict may be the fault of the decision {first}.</source>
        <translation>Ce conflit peut être dû à la décision {first}.</translation>
    </message>
    <message>
        <source>“Unsatisfiable” without a conflict</source>
        <translation>«&#xa0;Insatisfiable&#xa0;» sans conflit</translation>
    </message>
    <message>
        <source>No clause is empty.</source>
        <translation>Aucune clause n’est vide.</translation>
    </message>
    <message>
        <source>Analysing a conflict at level 0</source>
        <translation>Analyser un conflit au niveau 0</translation>
    </message>
    <message>
        <source>The trail has no decision, so there is none to blame.</source>
        <translation>Il n’y a aucune décision à mettre en cause.</translation>
    </message>
    <message>
        <source>A conflict at level 0 ends the search.</source>
        <translation>Un conflit au niveau 0 termine la recherche.</translation>
    </message>
    <message>
        <source>{first} is not of level {level}, where the conflict is.</source>
        <translation>{first} n’est pas du niveau {level}, celui du conflit.</translation>
    </message>
    <message>
        <source>No path goes from {first} to the conflict.</source>
        <translation>Aucun chemin ne va de {first} au conflit.</translation>
    </message>
    <message>
        <source>The path {path} avoids {first}.</source>
        <translation>Le chemin {path} évite {first}.</translation>
    </message>
    <message>
        <source>A UIP, but not the first</source>
        <translation>Un UIP, mais pas le premier</translation>
    </message>
    <message>
        <source>Another lies between {first} and the conflict.</source>
        <translation>Il y en a un autre entre {first} et le conflit.</translation>
    </message>
    <message>
        <source>The first UIP is counted from the conflict.</source>
        <translation>Le premier UIP se compte à partir du conflit.</translation>
    </message>
    <message>
        <source>Not a clause</source>
        <translation>Pas une clause</translation>
    </message>
    <message>
        <source>{written} is no disjunction of literals.</source>
        <translation>{written} n’est pas une disjonction de littéraux.</translation>
    </message>
    <message>
        <source>Learned literals not negated</source>
        <translation>Littéraux appris non niés</translation>
    </message>
    <message>
        <source>The trail has {literals}; the clause must forbid that.</source>
        <translation>La piste contient {literals}&#xa0;; la clause doit l’interdire.</translation>
    </message>
    <message>
        <source>The cut too near the conflict</source>
        <translation>La coupe trop près du conflit</translation>
    </message>
    <message>
        <source>{literals} are all of level {level}, and only one may be.</source>
        <translation>{literals} sont tous du niveau {level}, et un seul peut l’être.</translation>
    </message>
    <message>
        <source>The UIP left out</source>
        <translation>L’UIP oublié</translation>
    </message>
    <message>
        <source>No arrow crosses the cut for {literals}.</source>
        <translation>Aucune flèche ne traverse la coupe pour {literals}.</translation>
    </message>
    <message>
        <source>A cause of the conflict left out</source>
        <translation>Une cause du conflit oubliée</translation>
    </message>
    <message>
        <source>{opposite} has an arrow across the cut too.</source>
        <translation>{opposite} a aussi une flèche qui traverse la coupe.</translation>
    </message>
    <message>
        <source>Jumping too far</source>
        <translation>Sauter trop loin</translation>
    </message>
    <message>
        <source>At level {level}, {first} has no value either, so clause {clause} is not unit.</source>
        <translation>Au niveau {level}, {first} n’a pas de valeur non plus, et la clause {clause} n’est donc pas unitaire.</translation>
    </message>
    <message>
        <source>Jumping not far enough</source>
        <translation>Sauter trop peu</translation>
    </message>
    <message>
        <source>Clause {clause} is unit at level {level}, but also below it.</source>
        <translation>La clause {clause} est unitaire au niveau {level}, mais aussi plus bas.</translation>
    </message>
    <message>
        <source>Not jumping back</source>
        <translation>Pas de saut arrière</translation>
    </message>
    <message>
        <source>Level {level} undoes nothing, so clause {clause} stays false.</source>
        <translation>Le niveau {level} n’annule rien, et la clause {clause} reste donc fausse.</translation>
    </message>
    <message>
        <source>Resolving on two pivots at once</source>
        <translation>Résoudre sur deux pivots à la fois</translation>
    </message>
    <message>
        <source>A resolution removes one variable. Here the other stays with both signs, which makes a tautology.</source>
        <translation>Une résolution retire une variable. Ici l’autre reste avec les deux signes, ce qui fait une tautologie.</translation>
    </message>
    <message>
        <source>A pivot with the same sign</source>
        <translation>Un pivot de même signe</translation>
    </message>
    <message>
        <source>Both clauses have {first}.</source>
        <translation>Les deux clauses contiennent {first}.</translation>
    </message>
    <message>
        <source>A pivot in one clause only</source>
        <translation>Un pivot dans une seule clause</translation>
    </message>
    <message>
        <source>Clause {clause} does not have {first} with the other sign.</source>
        <translation>La clause {clause} ne contient pas {first} avec l’autre signe.</translation>
    </message>
    <message>
        <source>Stopping too early</source>
        <translation>S’arrêter trop tôt</translation>
    </message>
    <message>
        <source>Clause {clause} still has a resolvent that says something new.</source>
        <translation>La clause {clause} a encore une résolvante qui apporte du nouveau.</translation>
    </message>
    <message>
        <source>Only when nothing new follows is there sure to be a model.</source>
        <translation>Ce n’est que lorsque rien de nouveau ne suit qu’il y a sûrement un modèle.</translation>
    </message>
    <message>
        <source>The negation not applied</source>
        <translation>La négation non appliquée</translation>
    </message>
    <message>
        <source>∨ read as ∧</source>
        <translation>∨ lu comme ∧</translation>
    </message>
    <message>
        <source>∧ read as ∨</source>
        <translation>∧ lu comme ∨</translation>
    </message>
    <message>
        <source>∧ is true only when both sides are.</source>
        <translation>∧ n’est vrai que si les deux côtés le sont.</translation>
    </message>
    <message>
        <source>∨ read as “either … or”</source>
        <translation>∨ lu comme «&#xa0;soit … soit&#xa0;»</translation>
    </message>
    <message>
        <source>A false premise taken for a false implication</source>
        <translation>Une prémisse fausse prise pour une implication fausse</translation>
    </message>
    <message>
        <source>Implication misread</source>
        <translation>Implication mal lue</translation>
    </message>
    <message>
        <source>Two false sides taken as different</source>
        <translation>Deux côtés faux pris pour différents</translation>
    </message>
    <message>
        <source>A wrong value</source>
        <translation>Une valeur erronée</translation>
    </message>
    <message>
        <source>Work from the values of the operands in this row.</source>
        <translation>Partez des valeurs des opérandes sur cette ligne.</translation>
    </message>
    <message>
        <source>Write exercises with their worked solutions</source>
        <translation>Écrire des exercices avec leurs solutions détaillées</translation>
    </message>
    <message>
        <source>The file to write: .tex for pdflatex, or .satlens to practise in the window</source>
        <translation>Le fichier à écrire&#xa0;: .tex pour pdflatex, ou .satlens pour s’exercer dans la fenêtre</translation>
    </message>
    <message>
        <source>What the exercises are about</source>
        <translation>Le sujet des exercices</translation>
    </message>
    <message>
        <source>Of all exercises; by default they rise from easy to hard</source>
        <translation>De tous les exercices&#xa0;; par défaut, elle croît de facile à difficile</translation>
    </message>
    <message>
        <source>How many exercises</source>
        <translation>Le nombre d’exercices</translation>
    </message>
    <message>
        <source>worksheet needs --topic, one of %1.</source>
        <translation>worksheet demande --topic, parmi %1.</translation>
    </message>
    <message>
        <source>worksheet needs -o FILE, whose name ends in .tex or .satlens.</source>
        <translation>worksheet demande -o FICHIER, dont le nom finit par .tex ou .satlens.</translation>
    </message>
    <message>
        <source>Name the rule at each line. Any order of legal steps is right.</source>
        <translation>Nommez la règle à chaque ligne. Tout ordre d’étapes permises est juste.</translation>
    </message>
    <message>
        <source>Name the two clauses and the pivot of each step. Any refutation is right.</source>
        <translation>Nommez les deux clauses et le pivot de chaque étape. Toute réfutation est juste.</translation>
    </message>
    <message>
        <source>The trail, with decisions underlined:</source>
        <translation>La piste, décisions soulignées&#xa0;:</translation>
    </message>
    <message>
        <source>Exercise %1</source>
        <translation>Exercice %1</translation>
    </message>
    <message>
        <source>Solution %1</source>
        <translation>Solution %1</translation>
    </message>
    <message>
        <source>Worksheet: %1</source>
        <translation>Feuille d’exercices&#xa0;: %1</translation>
    </message>
    <message>
        <source>Worked solutions</source>
        <translation>Solutions détaillées</translation>
    </message>
    <message>
        <source>The marked row</source>
        <translation>La ligne marquée</translation>
    </message>
    <message>
        <source>Pick a node and a rule, or type the next line.</source>
        <translation>Choisissez un nœud et une règle, ou tapez la ligne suivante.</translation>
    </message>
    <message>
        <source>Next line</source>
        <translation>Ligne suivante</translation>
    </message>
    <message>
        <source>Pick a literal in a clause, and say what happens.</source>
        <translation>Choisissez un littéral dans une clause, et dites ce qui se passe.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 dans %2</translation>
    </message>
    <message>
        <source>Propagate it</source>
        <translation>Le propager</translation>
    </message>
    <message>
        <source>It is pure</source>
        <translation>Il est pur</translation>
    </message>
    <message>
        <source>Decide it</source>
        <translation>Le décider</translation>
    </message>
    <message>
        <source>Decide the opposite</source>
        <translation>Décider l’opposé</translation>
    </message>
    <message>
        <source>Conflict here</source>
        <translation>Conflit ici</translation>
    </message>
    <message>
        <source>It is the first UIP</source>
        <translation>C’est le premier UIP</translation>
    </message>
    <message>
        <source>Backtrack and flip it</source>
        <translation>Y revenir et inverser</translation>
    </message>
    <message>
        <source>Write the learned clause, with ! for ¬ and | for ∨.</source>
        <translation>Écrivez la clause apprise, avec ! pour ¬ et | pour ∨.</translation>
    </message>
    <message>
        <source>Learned clause</source>
        <translation>Clause apprise</translation>
    </message>
    <message>
        <source>Which level does the search jump back to?</source>
        <translation>À quel niveau la recherche revient-elle&#xa0;?</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Nothing new follows: satisfiable</source>
        <translation>Rien de nouveau ne suit&#xa0;: satisfiable</translation>
    </message>
    <message>
        <source>Pick two clauses, with a click or with Space.</source>
        <translation>Choisissez deux clauses, d’un clic ou avec Espace.</translation>
    </message>
    <message>
        <source>Pick a second clause.</source>
        <translation>Choisissez une seconde clause.</translation>
    </message>
    <message>
        <source>These are the rows %1 to %2 of %3.</source>
        <translation>Voici les lignes %1 à %2 sur %3.</translation>
    </message>
    <message>
        <source>The search has just met a conflict in clause %1.</source>
        <translation>La recherche vient de rencontrer un conflit dans la clause %1.</translation>
    </message>
    <message>
        <source>A click or the arrow keys choose a cell.</source>
        <translation>Un clic ou les flèches choisissent une case.</translation>
    </message>
    <message>
        <source>A click or the arrow keys choose a place, and a digit presses the button with that number.</source>
        <translation>Un clic ou les flèches choisissent un endroit, et un chiffre actionne le bouton qui porte ce numéro.</translation>
    </message>
    <message>
        <source>Your turn.</source>
        <translation>À vous.</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>Terminé.</translation>
    </message>
    <message>
        <source>Nothing is left to do here.</source>
        <translation>Il ne reste rien à faire ici.</translation>
    </message>
    <message>
        <source>Undone.</source>
        <translation>Annulé.</translation>
    </message>
    <message>
        <source>You are back where you were before that move.</source>
        <translation>Vous revoici où vous étiez avant ce coup.</translation>
    </message>
    <message>
        <source>shown</source>
        <translation>montré</translation>
    </message>
    <message>
        <source>Your work</source>
        <translation>Votre travail</translation>
    </message>
    <message>
        <source>To look at again</source>
        <translation>À revoir</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Bilan</translation>
    </message>
    <message>
        <source>Pr&amp;actice</source>
        <translation>Exe&amp;rcices</translation>
    </message>
    <message>
        <source>&amp;Let me try</source>
        <translation>À &amp;moi</translation>
    </message>
    <message>
        <source>&amp;New exercise…</source>
        <translation>&amp;Nouvel exercice…</translation>
    </message>
    <message>
        <source>&amp;Watch it</source>
        <translation>Re&amp;garder</translation>
    </message>
    <message>
        <source>Next &amp;hint</source>
        <translation>&amp;Indice suivant</translation>
    </message>
    <message>
        <source>Do it for me</source>
        <translation>Jouer pour moi</translation>
    </message>
    <message>
        <source>&amp;Type the answer</source>
        <translation>&amp;Taper la réponse</translation>
    </message>
    <message>
        <source>&amp;Start over…</source>
        <translation>Re&amp;commencer…</translation>
    </message>
    <message>
        <source>&amp;Replay the work</source>
        <translation>&amp;Rejouer le travail</translation>
    </message>
    <message>
        <source>New exercise</source>
        <translation>Nouvel exercice</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>Sujet</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>Difficulté</translation>
    </message>
    <message>
        <source>Exercise: %1</source>
        <translation>Exercice&#xa0;: %1</translation>
    </message>
    <message>
        <source>Replay: entry %1 of %2. End returns to the work.</source>
        <translation>Relecture&#xa0;: entrée %1 sur %2. Fin ramène au travail.</translation>
    </message>
    <message>
        <source>Finished. The play buttons replay the work.</source>
        <translation>Terminé. Les boutons de lecture rejouent le travail.</translation>
    </message>
    <message>
        <source>There is no formula to practise on yet.</source>
        <translation>Il n’y a pas encore de formule sur laquelle s’exercer.</translation>
    </message>
    <message>
        <source>Remove all the work on this exercise, and start over?</source>
        <translation>Supprimer tout le travail sur cet exercice et recommencer&#xa0;?</translation>
    </message>
    <message>
        <source>The clause says that the lit nodes cannot all hold.</source>
        <translation>La clause dit que les nœuds mis en évidence ne peuvent pas tous être vrais.</translation>
    </message>
    <message>
        <source>Your line does not mean the same as the one before.</source>
        <translation>Votre ligne n’a pas le même sens que la précédente.</translation>
    </message>
    <message>
        <source>A node of an earlier level</source>
        <translation>Un nœud d’un niveau antérieur</translation>
    </message>
    <message>
        <source>A node that does not lead to the conflict</source>
        <translation>Un nœud qui ne mène pas au conflit</translation>
    </message>
    <message>
        <source>A node that can be passed by</source>
        <translation>Un nœud que l’on peut contourner</translation>
    </message>
    <message>
        <source>A literal that is not on the cut</source>
        <translation>Un littéral étranger à la coupe</translation>
    </message>
    <message>
        <source>Striking them out together gives {result}, which is no resolvent.</source>
        <translation>Les barrer ensemble donne {result}, qui n’est pas une résolvante.</translation>
    </message>
    <message>
        <source>Resolve pairs of clauses until the empty clause comes, or nothing new does.</source>
        <translation>Résolvez des paires de clauses jusqu’à obtenir la clause vide, ou plus rien de nouveau.</translation>
    </message>
    <message>
        <source>So %1 is %2 in the row with %3.</source>
        <translation>Donc %1 vaut %2 dans la ligne où %3.</translation>
    </message>
    <message>
        <source>Resolve clause %1 with one that contains %2.</source>
        <translation>Résolvez la clause %1 avec une clause qui contient %2.</translation>
    </message>
    <message>
        <source>A literal is pure if the clauses left contain it, but not its negation.</source>
        <translation>Un littéral est pur si les clauses restantes le contiennent, mais pas sa négation.</translation>
    </message>
    <message>
        <source>In {subject}, the {connective} may not stand there.</source>
        <translation>Dans {subject}, le connecteur {connective} ne peut pas rester là.</translation>
    </message>
    <message>
        <source>A clause is unit when one literal has no value and all others are false.</source>
        <translation>Une clause est unitaire quand un littéral n’a pas de valeur et que tous les autres sont faux.</translation>
    </message>
    <message>
        <source>Clause {clause} is not true yet, and contains {opposite}.</source>
        <translation>La clause {clause} n’est pas encore vraie, et contient {opposite}.</translation>
    </message>
    <message>
        <source>{first} came from a unit clause or was pure, so it was no guess.</source>
        <translation>{first} vient d’une clause unitaire ou était pur, ce n’était donc pas un essai.</translation>
    </message>
    <message>
        <source>A guess ahead of the operands</source>
        <translation>Une valeur devinée avant les opérandes</translation>
    </message>
    <message>
        <source>This cell is not {wrong}.</source>
        <translation>Cette case ne vaut pas {wrong}.</translation>
    </message>
    <message>
        <source>Fill in the columns of its operands first, and work from them.</source>
        <translation>Remplissez d’abord les colonnes de ses opérandes, et partez de là.</translation>
    </message>
    <message>
        <source>Pick the first UIP in the graph, or give the answer.</source>
        <translation>Choisissez le premier UIP dans le graphe, ou donnez la réponse.</translation>
    </message>
    <message>
        <source>Pick in the search tree where to backtrack to, or give the answer.</source>
        <translation>Choisissez dans l’arbre de recherche où revenir, ou donnez la réponse.</translation>
    </message>
    <message>
        <source>To prove the formula, you work on its negation.</source>
        <translation>Pour prouver la formule, vous travaillez sur sa négation.</translation>
    </message>
    <message>
        <source>Practise on this &amp;formula</source>
        <translation>S’exercer sur cette &amp;formule</translation>
    </message>
    <message numerus="yes">
        <source>%Ln argument(s)</source>
        <translation>
            <numerusform>%Ln argument</numerusform>
            <numerusform>%Ln arguments</numerusform>
        </translation>
    </message>
    <message>
        <source>a variable must follow %1</source>
        <translation>une variable doit suivre %1</translation>
    </message>
    <message>
        <source>the formula has more than the limit of %1 quantifiers; one under ↔ or ⊕ counts twice</source>
        <translation>la formule dépasse la limite de %1 quantificateurs&#xa0;; sous ↔ ou ⊕, chacun compte double</translation>
    </message>
    <message>
        <source>a number or a name was expected here</source>
        <translation>un nombre ou un nom est attendu ici</translation>
    </message>
    <message>
        <source>a condition such as i &lt; j was expected here</source>
        <translation>une condition telle que i &lt; j est attendue ici</translation>
    </message>
    <message>
        <source>a list was expected here, such as [a, b] or [1..4] or the name of one</source>
        <translation>une liste est attendue ici, comme [a, b] ou [1..4], ou son nom</translation>
    </message>
    <message>
        <source>“%1” was expected here</source>
        <translation>«&#xa0;%1&#xa0;» est attendu ici</translation>
    </message>
    <message>
        <source>this number is beyond the limit of %1</source>
        <translation>ce nombre dépasse la limite de %1</translation>
    </message>
    <message>
        <source>%1 is the number %2 here, and no formula; numbers are compared after “where”</source>
        <translation>ici %1 est le nombre %2, et non une formule&#xa0;; les nombres se comparent après «&#xa0;where&#xa0;»</translation>
    </message>
    <message>
        <source>%1 is a list, and no formula</source>
        <translation>%1 est une liste, et non une formule</translation>
    </message>
    <message>
        <source>the definition of %1 is circular: it leads back to %1 here</source>
        <translation>la définition de %1 est circulaire&#xa0;: elle ramène ici à %1</translation>
    </message>
    <message>
        <source>%1 has a definition already</source>
        <translation>%1 a déjà une définition</translation>
    </message>
    <message>
        <source>no goal before it gives the variable %1 a value; a constant begins with a small letter</source>
        <translation>aucun but précédent ne donne de valeur à la variable %1&#xa0;; une constante commence par une minuscule</translation>
    </message>
    <message>
        <source>%1 takes %2 elsewhere, but has %3 here</source>
        <translation>%1 prend %2 ailleurs, mais en a %3 ici</translation>
    </message>
    <message>
        <source>a goal cannot be negated; write the rule as a formula with forall</source>
        <translation>un but ne peut pas être nié&#xa0;; écrivez la règle comme une formule avec forall</translation>
    </message>
    <message>
        <source>a query is answered from facts and rules alone, and this is a formula; a fact ends with a full stop</source>
        <translation>on répond à une requête avec les seuls faits et règles, et ceci est une formule&#xa0;; un fait se termine par un point</translation>
    </message>
    <message>
        <source>there are only definitions here; add a formula or a query that uses them</source>
        <translation>il n’y a ici que des définitions&#xa0;; ajoutez une formule ou une requête qui les utilise</translation>
    </message>
    <message>
        <source>this would expand to more than the limit of %1 clauses</source>
        <translation>le dépliage dépasserait la limite de %1 clauses</translation>
    </message>
    <message>
        <source>this would expand to more than the limit of %1 nodes</source>
        <translation>le dépliage dépasserait la limite de %1 nœuds</translation>
    </message>
    <message>
        <source>expanding this would try more than the limit of %1 combinations of values</source>
        <translation>le dépliage dépasserait la limite de %1 combinaisons de valeurs à essayer</translation>
    </message>
    <message>
        <source>moving the quantifiers to the front would add more than the limit of %1 nodes</source>
        <translation>amener les quantificateurs en tête ajouterait plus que la limite de %1 nœuds</translation>
    </message>
    <message>
        <source>the input has quantifiers over truth values, and the method %1 is propositional; use qdpll</source>
        <translation>l’entrée a des quantificateurs sur les valeurs de vérité, et la méthode %1 est propositionnelle&#xa0;; utilisez qdpll</translation>
    </message>
    <message>
        <source>this is only for propositional formulas, and the input has quantifiers over truth values; solve it with qdpll</source>
        <translation>ceci ne vaut que pour les formules propositionnelles, et l’entrée a des quantificateurs sur les valeurs de vérité&#xa0;; résolvez-la avec qdpll</translation>
    </message>
    <message>
        <source>a query is answered by unit propagation, whatever the method</source>
        <translation>on répond à une requête par propagation unitaire, quelle que soit la méthode</translation>
    </message>
    <message>
        <source>a query cannot be practised; remove it to practise on the facts and rules</source>
        <translation>on ne peut pas s’exercer sur une requête&#xa0;; retirez-la pour vous exercer sur les faits et les règles</translation>
    </message>
    <message>
        <source>variable %1 has a quantifier already</source>
        <translation>la variable %1 a déjà un quantificateur</translation>
    </message>
    <message>
        <source>a quantifier line has positive numbers and ends with 0, so %1 does not fit</source>
        <translation>une ligne de quantificateurs contient des nombres positifs et finit par 0, donc %1 ne convient pas</translation>
    </message>
    <message>
        <source>quantifier lines must come before the first clause</source>
        <translation>les lignes de quantificateurs doivent précéder la première clause</translation>
    </message>
    <message numerus="yes">
        <source>Can ∃ make the %Ln clause(s) true, whatever ∀ does?</source>
        <translation>
            <numerusform>∃ peut-il rendre vraie %Ln clause, quoi que fasse ∀&#xa0;?</numerusform>
            <numerusform>∃ peut-il rendre vraies les %Ln clauses, quoi que fasse ∀&#xa0;?</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 moves.</source>
        <translation>%1 joue.</translation>
    </message>
    <message>
        <source>Nothing is forced, so %1 tries %2.</source>
        <translation>Rien n’est forcé, donc %1 essaie %2.</translation>
    </message>
    <message>
        <source>Every variable of an earlier block has its value.</source>
        <translation>Chaque variable des blocs précédents a sa valeur.</translation>
    </message>
    <message>
        <source>Unit cube.</source>
        <translation>Cube unitaire.</translation>
    </message>
    <message>
        <source>%1 would complete cube %2, so ∀ must play %3.</source>
        <translation>%1 compléterait le cube %2, donc ∀ doit jouer %3.</translation>
    </message>
    <message>
        <source>Cube %1 is %2. Its other literals are true, or come later and belong to ∃.</source>
        <translation>Le cube %1 est %2. Ses autres littéraux sont vrais, ou viennent plus tard et appartiennent à ∃.</translation>
    </message>
    <message>
        <source>Only %1 can save clause %2, so ∃ must play %3.</source>
        <translation>Seul %1 peut sauver la clause %2, donc ∃ doit jouer %3.</translation>
    </message>
    <message>
        <source>Clause %1 is %2. Its other literals are false, or come later and belong to ∀.</source>
        <translation>La clause %1 est %2. Ses autres littéraux sont faux, ou viennent plus tard et appartiennent à ∀.</translation>
    </message>
    <message>
        <source>∃ cannot save clause %1, so ∀ has won this branch.</source>
        <translation>∃ ne peut pas sauver la clause %1, donc ∀ a gagné cette branche.</translation>
    </message>
    <message>
        <source>Clause %1 is %2. Each of its literals is false, or ∀ can make it false.</source>
        <translation>La clause %1 est %2. Chacun de ses littéraux est faux, ou ∀ peut le rendre faux.</translation>
    </message>
    <message>
        <source>Solution.</source>
        <translation>Solution trouvée.</translation>
    </message>
    <message>
        <source>Every clause is true, so ∃ has won this branch.</source>
        <translation>Chaque clause est vraie, donc ∃ a gagné cette branche.</translation>
    </message>
    <message>
        <source>Cube %1 takes a true literal from each clause: %2.</source>
        <translation>Le cube %1 prend un littéral vrai dans chaque clause&#xa0;: %2.</translation>
    </message>
    <message>
        <source>∀ cannot spoil cube %1, so ∃ has won this branch.</source>
        <translation>∀ ne peut pas gâcher le cube %1, donc ∃ a gagné cette branche.</translation>
    </message>
    <message>
        <source>Cube %1 is %2. Each of its literals is true, or ∃ can make it true.</source>
        <translation>Le cube %1 est %2. Chacun de ses littéraux est vrai, ou ∃ peut le rendre vrai.</translation>
    </message>
    <message>
        <source>Cube %1 is %2, and it forced %3.</source>
        <translation>Le cube %1 est %2, et il a forcé %3.</translation>
    </message>
    <message>
        <source>Both signs of %1 may stay, since its player will know the pivot by then.</source>
        <translation>Les deux signes de %1 peuvent rester, car son joueur connaîtra alors le pivot.</translation>
    </message>
    <message>
        <source>Resolve with cube %1 on %2, which gives %3.</source>
        <translation>On résout avec le cube %1 sur %2, ce qui donne %3.</translation>
    </message>
    <message numerus="yes">
        <source>Drop %1 and %Ln more, which leaves %2.</source>
        <translation>
            <numerusform>On retire %1 et %Ln autre, il reste %2.</numerusform>
            <numerusform>On retire %1 et %Ln autres, il reste %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Existential reduction.</source>
        <translation>Réduction existentielle.</translation>
    </message>
    <message>
        <source>What ∃ plays after the last literal of ∀ in a cube, it can simply make true.</source>
        <translation>Ce que ∃ joue après le dernier littéral de ∀ d’un cube, il peut simplement le rendre vrai.</translation>
    </message>
    <message>
        <source>Universal reduction.</source>
        <translation>Réduction universelle.</translation>
    </message>
    <message>
        <source>What ∀ plays after the last literal of ∃ in a clause, it will simply make false.</source>
        <translation>Ce que ∀ joue après le dernier littéral de ∃ d’une clause, il le rendra simplement faux.</translation>
    </message>
    <message>
        <source>Add %1 as cube %2.</source>
        <translation>On ajoute %1 comme cube %2.</translation>
    </message>
    <message>
        <source>Wherever it is true, ∃ wins. So from now on ∀ has to keep it false.</source>
        <translation>Partout où il est vrai, ∃ gagne. ∀ doit donc désormais le garder faux.</translation>
    </message>
    <message>
        <source>Wherever it is false, ∀ wins. So from now on ∃ has to keep it true.</source>
        <translation>Partout où elle est fausse, ∀ gagne. ∃ doit donc désormais la garder vraie.</translation>
    </message>
    <message>
        <source>That is the earliest level at which cube %1 is unit.</source>
        <translation>C’est le premier niveau où le cube %1 est unitaire.</translation>
    </message>
    <message>
        <source>That is the earliest level at which clause %1 is unit.</source>
        <translation>C’est le premier niveau où la clause %1 est unitaire.</translation>
    </message>
    <message numerus="yes">
        <source>After %Ln lost branch(es), take back every decision.</source>
        <translation>
            <numerusform>Après %Ln branche perdue, on annule toutes les décisions.</numerusform>
            <numerusform>Après %Ln branches perdues, on annule toutes les décisions.</numerusform>
        </translation>
    </message>
    <message>
        <source>The learned clauses and cubes stay, and ∀ draws new values to try first.</source>
        <translation>Les clauses et les cubes appris restent, et ∀ tire au sort de nouvelles valeurs à essayer d’abord.</translation>
    </message>
    <message>
        <source>B has no model.</source>
        <translation>B n’a pas de modèle.</translation>
    </message>
    <message>
        <source>Its clauses rule out every value of ∀.</source>
        <translation>Ses clauses excluent toutes les valeurs de ∀.</translation>
    </message>
    <message>
        <source>Each of those values lies under a cover, so ∃ has an answer to all of them.</source>
        <translation>Chacune de ces valeurs est sous une couverture, donc ∃ a réponse à toutes.</translation>
    </message>
    <message>
        <source>A has no model.</source>
        <translation>A n’a pas de modèle.</translation>
    </message>
    <message>
        <source>The clauses cannot all be true, even if ∀ helps.</source>
        <translation>Les clauses ne peuvent pas être toutes vraies, même avec l’aide de ∀.</translation>
    </message>
    <message>
        <source>So any move of ∀ wins.</source>
        <translation>Tout coup de ∀ est donc gagnant.</translation>
    </message>
    <message>
        <source>All its models are covered, but %1 is not.</source>
        <translation>Tous ses modèles sont couverts, mais pas %1.</translation>
    </message>
    <message>
        <source>No values of ∃ make the clauses true under %1.</source>
        <translation>Aucune valeur de ∃ ne rend les clauses vraies avec %1.</translation>
    </message>
    <message>
        <source>That model of B is a counterexample: with it, ∀ wins.</source>
        <translation>Ce modèle de B est un contre-exemple&#xa0;: avec lui, ∀ gagne.</translation>
    </message>
    <message>
        <source>Model.</source>
        <translation>Modèle.</translation>
    </message>
    <message>
        <source>Solver A needs no value to make its clauses true.</source>
        <translation>Le solveur A n’a besoin d’aucune valeur pour rendre ses clauses vraies.</translation>
    </message>
    <message>
        <source>Solver A makes its clauses true with %1.</source>
        <translation>Le solveur A rend ses clauses vraies avec %1.</translation>
    </message>
    <message>
        <source>It is free to choose the values of ∀ as well.</source>
        <translation>Il est libre de choisir aussi les valeurs de ∀.</translation>
    </message>
    <message>
        <source>That answers the challenge of B, which was %1.</source>
        <translation>Cela répond au défi de B, qui était %1.</translation>
    </message>
    <message>
        <source>Cover.</source>
        <translation>Couverture.</translation>
    </message>
    <message>
        <source>%1 is enough to make every clause true.</source>
        <translation>%1 suffit à rendre chaque clause vraie.</translation>
    </message>
    <message>
        <source>The fewer literals of ∀ it needs, the more of their assignments it answers at once.</source>
        <translation>Moins elle demande de littéraux de ∀, plus elle répond à de leurs affectations d’un coup.</translation>
    </message>
    <message>
        <source>Blocking clause.</source>
        <translation>Clause de blocage.</translation>
    </message>
    <message>
        <source>Solver B gets %1.</source>
        <translation>Le solveur B reçoit %1.</translation>
    </message>
    <message>
        <source>The cover needs no literal of ∀, so it answers every assignment.</source>
        <translation>La couverture ne demande aucun littéral de ∀, elle répond donc à toutes les affectations.</translation>
    </message>
    <message>
        <source>It negates the literals of ∀ in the cover, so B will never propose what that answers.</source>
        <translation>Elle nie les littéraux de ∀ de la couverture, ainsi B ne proposera jamais ce à quoi celle-ci répond.</translation>
    </message>
    <message>
        <source>B has a model.</source>
        <translation>B a un modèle.</translation>
    </message>
    <message>
        <source>Challenge.</source>
        <translation>Défi.</translation>
    </message>
    <message>
        <source>Solver B finds %1, which no cover answers yet.</source>
        <translation>Le solveur B trouve %1, à quoi aucune couverture ne répond encore.</translation>
    </message>
    <message>
        <source>Solver A does not get these values. They only show that some values of ∀ are not covered yet.</source>
        <translation>Le solveur A ne reçoit pas ces valeurs. Elles montrent seulement que des valeurs de ∀ ne sont pas encore couvertes.</translation>
    </message>
    <message>
        <source>Solver A must now find a model with these values.</source>
        <translation>Le solveur A doit maintenant trouver un modèle avec ces valeurs.</translation>
    </message>
    <message>
        <source>Cut.</source>
        <translation>Coupe.</translation>
    </message>
    <message>
        <source>Solver A adds %1 to its own clauses.</source>
        <translation>Le solveur A ajoute %1 à ses propres clauses.</translation>
    </message>
    <message>
        <source>In A&apos;s implication graph, this cut forces the rest of what was blocked, so there the two clauses are equivalent.</source>
        <translation>Dans le graphe d’implications de A, cette coupe force le reste de ce qui a été bloqué, et les deux clauses y sont donc équivalentes.</translation>
    </message>
    <message>
        <source>None of these literals was forced by the others, so the cut is the blocking clause itself.</source>
        <translation>Aucun de ces littéraux n’a été forcé par les autres, la coupe est donc la clause de blocage elle-même.</translation>
    </message>
    <message>
        <source>%1 has a winning reply to every move of %2.</source>
        <translation>%1 a une réponse gagnante à chaque coup de %2.</translation>
    </message>
    <message>
        <source>%1 wins by opening with %2.</source>
        <translation>%1 gagne en ouvrant par %2.</translation>
    </message>
    <message>
        <source>The game was played on the negation.</source>
        <translation>La partie s’est jouée sur la négation.</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>Aucune réponse</translation>
    </message>
    <message numerus="yes">
        <source>%Ln answer(s)</source>
        <translation>
            <numerusform>%Ln réponse</numerusform>
            <numerusform>%Ln réponses</numerusform>
        </translation>
    </message>
    <message>
        <source>True</source>
        <translation>Vraie</translation>
    </message>
    <message>
        <source>False</source>
        <translation>Fausse</translation>
    </message>
    <message>
        <source>For all.</source>
        <translation>Pour tout.</translation>
    </message>
    <message>
        <source>For some.</source>
        <translation>Pour au moins un.</translation>
    </message>
    <message numerus="yes">
        <source>%1 becomes a conjunction of %Ln copy(s).</source>
        <translation>
            <numerusform>%1 devient une conjonction de %Ln copie.</numerusform>
            <numerusform>%1 devient une conjonction de %Ln copies.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 becomes a disjunction of %Ln copy(s).</source>
        <translation>
            <numerusform>%1 devient une disjonction de %Ln copie.</numerusform>
            <numerusform>%1 devient une disjonction de %Ln copies.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each copy has a member of the list in place of the variable.</source>
        <translation>Chaque copie a un élément de la liste à la place de la variable.</translation>
    </message>
    <message>
        <source>%1 demands nothing, so it is true.</source>
        <translation>%1 n’exige rien, c’est donc vrai.</translation>
    </message>
    <message>
        <source>%1 has nothing to choose from, so it is false.</source>
        <translation>%1 n’a rien à choisir, c’est donc faux.</translation>
    </message>
    <message>
        <source>The list is empty.</source>
        <translation>La liste est vide.</translation>
    </message>
    <message>
        <source>%1 leaves a single copy.</source>
        <translation>%1 laisse une seule copie.</translation>
    </message>
    <message numerus="yes">
        <source>The condition holds for %1 of the %Ln combination(s) of members.</source>
        <translation>
            <numerusform>La condition vaut pour %1 sur %Ln combinaison d’éléments.</numerusform>
            <numerusform>La condition vaut pour %1 des %Ln combinaisons d’éléments.</numerusform>
        </translation>
    </message>
    <message>
        <source>No assignment satisfies this count.</source>
        <translation>Aucune affectation ne satisfait ce décompte.</translation>
    </message>
    <message>
        <source>Each of them is true.</source>
        <translation>Chacune d’elles est vraie.</translation>
    </message>
    <message>
        <source>Each of them is false.</source>
        <translation>Chacune d’elles est fausse.</translation>
    </message>
    <message>
        <source>Among any %1 of them, one is true.</source>
        <translation>Parmi %1 quelconques d’entre elles, une est vraie.</translation>
    </message>
    <message>
        <source>Among any %1 of them, one is false.</source>
        <translation>Parmi %1 quelconques d’entre elles, une est fausse.</translation>
    </message>
    <message>
        <source>Counting.</source>
        <translation>Comptage.</translation>
    </message>
    <message numerus="yes">
        <source>%1, over %2, becomes %Ln clause(s).</source>
        <translation>
            <numerusform>%1, sur %2, devient %Ln clause.</numerusform>
            <numerusform>%1, sur %2, devient %Ln clauses.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln formula(s)</source>
        <translation>
            <numerusform>%Ln formule</numerusform>
            <numerusform>%Ln formules</numerusform>
        </translation>
    </message>
    <message>
        <source>Every assignment satisfies this count.</source>
        <translation>Toute affectation satisfait ce décompte.</translation>
    </message>
    <message>
        <source>Rule.</source>
        <translation>Règle.</translation>
    </message>
    <message>
        <source>Nothing meets all the goals of %1</source>
        <translation>Rien ne satisfait tous les buts de %1</translation>
    </message>
    <message numerus="yes">
        <source>The rule has %Ln instance(s) whose goals can hold.</source>
        <translation>
            <numerusform>La règle a %Ln instance dont les buts peuvent être vrais.</numerusform>
            <numerusform>La règle a %Ln instances dont les buts peuvent être vrais.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each instance is a clause: one of its goals is false, or its head is true.</source>
        <translation>Chaque instance est une clause&#xa0;: l’un de ses buts est faux, ou sa tête est vraie.</translation>
    </message>
    <message>
        <source>Membership.</source>
        <translation>Appartenance.</translation>
    </message>
    <message>
        <source>The list has this member.</source>
        <translation>La liste contient cet élément.</translation>
    </message>
    <message>
        <source>The list has no such member.</source>
        <translation>La liste ne contient pas cet élément.</translation>
    </message>
    <message>
        <source>Named formula.</source>
        <translation>Formule nommée.</translation>
    </message>
    <message>
        <source>The name only stands for its definition.</source>
        <translation>Le nom ne fait que désigner sa définition.</translation>
    </message>
    <message>
        <source>Lists and rules.</source>
        <translation>Listes et règles.</translation>
    </message>
    <message>
        <source>This text is shorthand for a plain formula.</source>
        <translation>Ce texte est l’abréviation d’une formule ordinaire.</translation>
    </message>
    <message>
        <source>Quantifiers over lists, counts, names and rules unfold first. An atom with arguments is just a variable.</source>
        <translation>On déplie d’abord les quantificateurs sur des listes, les comptages, les noms et les règles. Un atome à arguments n’est qu’une variable.</translation>
    </message>
    <message>
        <source>Plain formula.</source>
        <translation>Formule ordinaire.</translation>
    </message>
    <message numerus="yes">
        <source>All the rest unfolds at once, into a formula over %Ln variable(s).</source>
        <translation>
            <numerusform>Tout le reste se déplie d’un coup, en une formule à %Ln variable.</numerusform>
            <numerusform>Tout le reste se déplie d’un coup, en une formule à %Ln variables.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nothing is left to unfold, and the formula has %Ln variable(s).</source>
        <translation>
            <numerusform>Il ne reste rien à déplier, et la formule a %Ln variable.</numerusform>
            <numerusform>Il ne reste rien à déplier, et la formule a %Ln variables.</numerusform>
        </translation>
    </message>
    <message>
        <source>Facts and rules are clauses with one positive literal, so unit propagation finds all that follows from them.</source>
        <translation>Les faits et les règles sont des clauses à un seul littéral positif, la propagation unitaire trouve donc tout ce qui en découle.</translation>
    </message>
    <message>
        <source>Query.</source>
        <translation>Requête.</translation>
    </message>
    <message>
        <source>Propagate from the facts until the goals are true.</source>
        <translation>On propage depuis les faits jusqu’à ce que les buts soient vrais.</translation>
    </message>
    <message>
        <source>Each answer is shown with the propagations that it needs.</source>
        <translation>Chaque réponse est montrée avec les propagations qu’elle demande.</translation>
    </message>
    <message>
        <source>Answer %1.</source>
        <translation>Réponse %1.</translation>
    </message>
    <message>
        <source>The query needs no atom.</source>
        <translation>La requête ne demande aucun atome.</translation>
    </message>
    <message>
        <source>Propagation has reached %1.</source>
        <translation>La propagation a atteint %1.</translation>
    </message>
    <message>
        <source>Propagation never makes all the goals true.</source>
        <translation>La propagation ne rend jamais tous les buts vrais.</translation>
    </message>
    <message>
        <source>What propagation does not reach does not follow from the facts and rules.</source>
        <translation>Ce que la propagation n’atteint pas ne découle pas des faits et des règles.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>2QBF I</source>
        <translation>2QBF I</translation>
    </message>
    <message>
        <source>2QBF II</source>
        <translation>2QBF II</translation>
    </message>
    <message>
        <source>Solver B proposes values for ∀ that no model covers yet, and solver A must answer each with a model.</source>
        <translation>Le solveur B propose pour ∀ des valeurs qu’aucun modèle ne couvre encore, et le solveur A doit chaque fois répondre par un modèle.</translation>
    </message>
    <message>
        <source>Solver A finds model after model, and solver B keeps track of the values for ∀ that none of them covers yet.</source>
        <translation>Le solveur A trouve modèle après modèle, et le solveur B tient le compte des valeurs de ∀ qu’aucun ne couvre encore.</translation>
    </message>
    <message>
        <source>Solver B has no values left to propose</source>
        <translation>Le solveur B n’a plus de valeurs à proposer</translation>
    </message>
    <message>
        <source>Solver A has run out of models, and solver B has not</source>
        <translation>Le solveur A n’a plus de modèle, et le solveur B en a encore</translation>
    </message>
    <message>
        <source>QDPLL</source>
        <translation>QDPLL</translation>
    </message>
    <message>
        <source>It is a game in the order of the prefix: ∃ plays to make every clause true, and ∀ to make one false.</source>
        <translation>C’est une partie dans l’ordre du préfixe&#xa0;: ∃ joue pour rendre chaque clause vraie, et ∀ pour en rendre une fausse.</translation>
    </message>
    <message>
        <source>The empty cube is there</source>
        <translation>Le cube vide est là</translation>
    </message>
    <message>
        <source>A quantifier reaches to the end of its formula, so it waits for all of that.</source>
        <translation>Un quantificateur porte jusqu’à la fin de sa formule, il l’attend donc tout entière.</translation>
    </message>
    <message>
        <source>What does it take to bring the next quantifier to the front?</source>
        <translation>Que faut-il pour amener en tête le prochain quantificateur&#xa0;?</translation>
    </message>
    <message>
        <source>What does the next part unfold into?</source>
        <translation>En quoi la partie suivante se déplie-t-elle&#xa0;?</translation>
    </message>
    <message>
        <source>What is the prefix, and what is left?</source>
        <translation>Quel est le préfixe, et que reste-t-il&#xa0;?</translation>
    </message>
    <message>
        <source>Who has won this branch?</source>
        <translation>Qui a gagné cette branche&#xa0;?</translation>
    </message>
    <message>
        <source>Which literals can reduction drop?</source>
        <translation>Quels littéraux la réduction peut-elle retirer&#xa0;?</translation>
    </message>
    <message>
        <source>Which of these values does the formula need?</source>
        <translation>De quelles valeurs la formule a-t-elle besoin&#xa0;?</translation>
    </message>
    <message>
        <source>What does each solver know now?</source>
        <translation>Que sait maintenant chaque solveur&#xa0;?</translation>
    </message>
    <message>
        <source>Which answer has been derived?</source>
        <translation>Quelle réponse a été dérivée&#xa0;?</translation>
    </message>
    <message>
        <source>Renaming</source>
        <translation>Renommage</translation>
    </message>
    <message>
        <source>The name is used elsewhere too, and the quantifier would capture it on its way to the front.</source>
        <translation>Le nom sert aussi ailleurs, et le quantificateur le capturerait en allant en tête.</translation>
    </message>
    <message>
        <source>Quantifier moves out</source>
        <translation>Le quantificateur sort</translation>
    </message>
    <message>
        <source>Its variable does not occur in the other operand, so reaching over that changes nothing.</source>
        <translation>Sa variable ne figure pas dans l’autre opérande, porter aussi sur lui ne change donc rien.</translation>
    </message>
    <message>
        <source>Quantifier turns</source>
        <translation>Le quantificateur s’inverse</translation>
    </message>
    <message>
        <source>It leaves a negated place, where “not for all” is “for some, not”, and “not for some” is “for all, not”.</source>
        <translation>Il quitte une position niée, où «&#xa0;pas pour tous&#xa0;» est «&#xa0;pour certains, non&#xa0;», et «&#xa0;pour aucun&#xa0;» est «&#xa0;pour tous, non&#xa0;».</translation>
    </message>
    <message>
        <source>The solver needs all quantifiers in front, and a CNF behind them.</source>
        <translation>Le solveur veut tous les quantificateurs en tête, et une FNC derrière.</translation>
    </message>
    <message>
        <source>Prenex form.</source>
        <translation>Forme prénexe.</translation>
    </message>
    <message>
        <source>The prefix is %1, and the rest has no quantifier.</source>
        <translation>Le préfixe est %1, et le reste n’a pas de quantificateur.</translation>
    </message>
    <message>
        <source>The prefix is set aside while the rest becomes CNF. Any variable that Tseitin&apos;s encoding adds goes innermost, under ∃.</source>
        <translation>Le préfixe est mis de côté pendant que le reste passe en FNC. Toute variable ajoutée par le codage de Tseitin vient en dernier, sous ∃.</translation>
    </message>
    <message>
        <source>Expand</source>
        <translation>Déplier</translation>
    </message>
    <message>
        <source>Prenex</source>
        <translation>Prénexe</translation>
    </message>
    <message numerus="yes">
        <source>%Ln round(s)</source>
        <translation>
            <numerusform>%Ln tour</numerusform>
            <numerusform>%Ln tours</numerusform>
        </translation>
    </message>
    <message>
        <source>Answer line after line, and keep the definitions; the input is loaded first</source>
        <translation>Répond ligne après ligne et garde les définitions&#xa0;; l’entrée est chargée d’abord</translation>
    </message>
    <message>
        <source>A query has no proof to write.</source>
        <translation>Une requête n’a pas de preuve à écrire.</translation>
    </message>
    <message>
        <source>Only the console in the window has a canvas to show it on.</source>
        <translation>Seule la console de la fenêtre a un canevas où le montrer.</translation>
    </message>
    <message>
        <source>Type a formula, or :help. Ctrl-D ends it.</source>
        <translation>Tapez une formule, ou :help. Ctrl-D pour quitter.</translation>
    </message>
    <message>
        <source>all others 0</source>
        <translation>toutes les autres à 0</translation>
    </message>
    <message>
        <source>winning move of %1: %2</source>
        <translation>coup gagnant de %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>a formula is solved at once</source>
        <translation>une formule est résolue aussitôt</translation>
    </message>
    <message>
        <source>a list, kept for later lines</source>
        <translation>une liste, gardée pour la suite</translation>
    </message>
    <message>
        <source>a named formula, kept too</source>
        <translation>une formule nommée, gardée aussi</translation>
    </message>
    <message>
        <source>a fact, kept too</source>
        <translation>un fait, gardé aussi</translation>
    </message>
    <message>
        <source>a rule, kept too</source>
        <translation>une règle, gardée aussi</translation>
    </message>
    <message>
        <source>a query, with all its answers</source>
        <translation>une requête, avec toutes ses réponses</translation>
    </message>
    <message>
        <source>is it valid? Without F, the last formula</source>
        <translation>est-elle valide&#xa0;? Sans F, la dernière formule</translation>
    </message>
    <message>
        <source>valid, contingent or unsatisfiable?</source>
        <translation>valide, contingente ou insatisfiable&#xa0;?</translation>
    </message>
    <message>
        <source>the truth table</source>
        <translation>la table de vérité</translation>
    </message>
    <message>
        <source>the conjunctive normal form</source>
        <translation>la forme normale conjonctive</translation>
    </message>
    <message>
        <source>choose the method, or list them</source>
        <translation>choisir la méthode, ou les lister</translation>
    </message>
    <message>
        <source>take its definitions, and answer it</source>
        <translation>prendre ses définitions, et y répondre</translation>
    </message>
    <message>
        <source>show or forget the definitions</source>
        <translation>montrer ou oublier les définitions</translation>
    </message>
    <message>
        <source>in the window: play the last result</source>
        <translation>dans la fenêtre&#xa0;: jouer le dernier résultat</translation>
    </message>
    <message>
        <source>this help, and the end</source>
        <translation>cette aide, et la fin</translation>
    </message>
    <message>
        <source>In an earlier definition: %1</source>
        <translation>Dans une définition antérieure&#xa0;: %1</translation>
    </message>
    <message>
        <source>These are the first %1 of %2 rows.</source>
        <translation>Voici les %1 premières lignes sur %2.</translation>
    </message>
    <message>
        <source>There is no formula yet; write one after :%1.</source>
        <translation>Il n’y a pas encore de formule&#xa0;; écrivez-en une après :%1.</translation>
    </message>
    <message>
        <source>Name a file after :load.</source>
        <translation>Indiquez un fichier après :load.</translation>
    </message>
    <message>
        <source>There is no result to show yet.</source>
        <translation>Il n’y a pas encore de résultat à montrer.</translation>
    </message>
    <message>
        <source>There is no command :%1; :help lists them.</source>
        <translation>Il n’y a pas de commande :%1&#xa0;; :help en donne la liste.</translation>
    </message>
    <message>
        <source>The methods are %1.</source>
        <translation>Les méthodes sont %1.</translation>
    </message>
    <message>
        <source>There is no method “%1”.</source>
        <translation>Il n’y a pas de méthode «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>method: %1</source>
        <translation>méthode&#xa0;: %1</translation>
    </message>
    <message>
        <source>There are no definitions.</source>
        <translation>Il n’y a pas de définitions.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln definition(s) kept</source>
        <translation>
            <numerusform>%Ln définition gardée</numerusform>
            <numerusform>%Ln définitions gardées</numerusform>
        </translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Console</translation>
    </message>
    <message>
        <source>A formula, a definition or :help</source>
        <translation>Une formule, une définition ou :help</translation>
    </message>
    <message>
        <source>A formula is answered at once. Lists, named formulas, facts and rules are kept for later lines. Type :help for the commands.</source>
        <translation>Une formule reçoit aussitôt sa réponse. Listes, formules nommées, faits et règles sont gardés pour la suite. Tapez :help pour les commandes.</translation>
    </message>
    <message>
        <source>Working; Esc stops it.</source>
        <translation>Calcul en cours&#xa0;; Échap l’arrête.</translation>
    </message>
    <message>
        <source>Show on the canvas</source>
        <translation>Montrer sur le canevas</translation>
    </message>
    <message>
        <source>for all</source>
        <translation>pour tout</translation>
    </message>
    <message>
        <source>there is</source>
        <translation>il existe</translation>
    </message>
    <message>
        <source>Definitions</source>
        <translation>Définitions</translation>
    </message>
    <message>
        <source>∀ over a list: a conjunction</source>
        <translation>∀ sur une liste&#xa0;: une conjonction</translation>
    </message>
    <message>
        <source>∃ over a list: a disjunction</source>
        <translation>∃ sur une liste&#xa0;: une disjonction</translation>
    </message>
    <message>
        <source>a count: a clause for each subset</source>
        <translation>comptage&#xa0;: une clause par partie</translation>
    </message>
    <message>
        <source>a name: its formula</source>
        <translation>un nom&#xa0;: sa formule</translation>
    </message>
    <message>
        <source>a membership: true or false</source>
        <translation>appartenance&#xa0;: vrai ou faux</translation>
    </message>
    <message>
        <source>a rule: a clause for each instance</source>
        <translation>une règle&#xa0;: une clause par instance</translation>
    </message>
    <message>
        <source>%1, the first rows and columns</source>
        <translation>%1, les premières lignes et colonnes</translation>
    </message>
    <message>
        <source>no variable</source>
        <translation>aucune variable</translation>
    </message>
    <message>
        <source>first</source>
        <translation>d’abord</translation>
    </message>
    <message>
        <source>last</source>
        <translation>à la fin</translation>
    </message>
    <message>
        <source>cube, all of:</source>
        <translation>cube, tous&#xa0;:</translation>
    </message>
    <message>
        <source>clause, one of:</source>
        <translation>clause, un parmi&#xa0;:</translation>
    </message>
    <message>
        <source>The prefix</source>
        <translation>Le préfixe</translation>
    </message>
    <message>
        <source>a clause or cube is unit: propagate</source>
        <translation>clause ou cube unitaire&#xa0;: propager</translation>
    </message>
    <message>
        <source>a clause is lost, or a cube is won:</source>
        <translation>clause perdue, ou cube gagné&#xa0;:</translation>
    </message>
    <message>
        <source>reduce and resolve it</source>
        <translation>réduire et résoudre</translation>
    </message>
    <message>
        <source>nothing is left: the game is over</source>
        <translation>plus rien&#xa0;: la partie est finie</translation>
    </message>
    <message>
        <source>now and then: restart</source>
        <translation>parfois&#xa0;: redémarrer</translation>
    </message>
    <message>
        <source>otherwise: the next player moves</source>
        <translation>sinon&#xa0;: le joueur suivant joue</translation>
    </message>
    <message>
        <source>further rules</source>
        <translation>d’autres règles</translation>
    </message>
    <message>
        <source>fact %1</source>
        <translation>fait %1</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Réponses</translation>
    </message>
    <message>
        <source>all goals are true: an answer</source>
        <translation>tous les buts sont vrais&#xa0;: une réponse</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>Préfixe</translation>
    </message>
    <message>
        <source>Without its prefix</source>
        <translation>Sans son préfixe</translation>
    </message>
    <message>
        <source>Game tree</source>
        <translation>Arbre de jeu</translation>
    </message>
    <message>
        <source>Cubes</source>
        <translation>Cubes</translation>
    </message>
    <message numerus="yes">
        <source>the %Ln clause(s)</source>
        <translation>
            <numerusform>%Ln clause</numerusform>
            <numerusform>les %Ln clauses</numerusform>
        </translation>
    </message>
    <message>
        <source>challenge</source>
        <translation>défi</translation>
    </message>
    <message>
        <source>cover</source>
        <translation>couverture</translation>
    </message>
    <message>
        <source>blocking clause</source>
        <translation>clause de blocage</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>coupe</translation>
    </message>
    <message>
        <source>Solver A, for ∃</source>
        <translation>Solveur A, pour ∃</translation>
    </message>
    <message>
        <source>Solver B, for ∀</source>
        <translation>Solveur B, pour ∀</translation>
    </message>
    <message>
        <source>no model</source>
        <translation>aucun modèle</translation>
    </message>
    <message>
        <source>no clause yet</source>
        <translation>pas encore de clause</translation>
    </message>
    <message>
        <source>A finds a model of its own</source>
        <translation>A trouve un modèle à lui</translation>
    </message>
    <message>
        <source>A finds a model for the challenge</source>
        <translation>A trouve un modèle pour le défi</translation>
    </message>
    <message>
        <source>there is none: false</source>
        <translation>il n’y en a pas&#xa0;: fausse</translation>
    </message>
    <message>
        <source>shrink it to a cover</source>
        <translation>le réduire à une couverture</translation>
    </message>
    <message>
        <source>block the cover in B</source>
        <translation>bloquer la couverture dans B</translation>
    </message>
    <message>
        <source>B finds a model</source>
        <translation>B trouve un modèle</translation>
    </message>
    <message>
        <source>there is none: true</source>
        <translation>il n’y en a pas&#xa0;: vraie</translation>
    </message>
    <message>
        <source>block a cut in A</source>
        <translation>bloquer une coupe dans A</translation>
    </message>
    <message>
        <source>The two solvers</source>
        <translation>Les deux solveurs</translation>
    </message>
    <message>
        <source>Round %1</source>
        <translation>Tour %1</translation>
    </message>
    <message>
        <source>Values of ∀, the first %1 of %2</source>
        <translation>Valeurs de ∀, les %1 premières sur %2</translation>
    </message>
    <message>
        <source>Values of ∀</source>
        <translation>Valeurs de ∀</translation>
    </message>
    <message>
        <source>%1 always has a reply</source>
        <translation>%1 a toujours une réponse</translation>
    </message>
    <message>
        <source>%1 wins with</source>
        <translation>%1 gagne avec</translation>
    </message>
    <message>
        <source>a number is needed here, and %1 is a name</source>
        <translation>il faut ici un nombre, et %1 est un nom</translation>
    </message>
    <message>
        <source>only numbers and names can stand here, and %1 has arguments; there are no function symbols, and a condition holds no atoms</source>
        <translation>seuls des nombres et des noms peuvent figurer ici, et %1 a des arguments&#xa0;; il n’y a pas de symboles de fonction, et une condition ne contient pas d’atomes</translation>
    </message>
    <message>
        <source>this quantifier would capture %1, which is also in use for a member or an argument; give its variable another name</source>
        <translation>ce quantificateur capturerait %1, qui sert aussi pour un élément ou un argument&#xa0;; donnez un autre nom à sa variable</translation>
    </message>
    <message>
        <source>%1 is an argument here, but its quantifier is over truth values; give that a list, as in forall %1 in [a, b]</source>
        <translation>ici %1 est un argument, mais son quantificateur porte sur les valeurs de vérité&#xa0;; donnez-lui une liste, comme dans forall %1 in [a, b]</translation>
    </message>
    <message>
        <source>a number can stand only in a list, an argument, a count or a condition, where + - and * work on it</source>
        <translation>un nombre ne peut figurer que dans une liste, un argument, un comptage ou une condition, où + - et * s’y appliquent</translation>
    </message>
    <message>
        <source>the time ran out, or it was stopped, before the lists and rules were expanded</source>
        <translation>le temps s’est écoulé, ou un arrêt a été demandé, avant la fin du dépliage des listes et des règles</translation>
    </message>
    <message>
        <source>no fact, rule or formula has %1, so this goal never holds</source>
        <translation>aucun fait, règle ou formule ne contient %1, ce but n’est donc jamais vrai</translation>
    </message>
    <message>
        <source>%1 is not used in this quantifier&apos;s formula; an index is written as in p(%1)</source>
        <translation>%1 ne sert pas dans la formule de ce quantificateur&#xa0;; un indice s’écrit comme dans p(%1)</translation>
    </message>
    <message>
        <source>%1 is a connective here, between two truth values; to compare members, put it after “where”</source>
        <translation>ici %1 est un connecteur, entre deux valeurs de vérité&#xa0;; pour comparer des éléments, placez-le après «&#xa0;where&#xa0;»</translation>
    </message>
    <message>
        <source>A tautology is always true, so the cube needs no literal from it.</source>
        <translation>Une tautologie est toujours vraie&#xa0;: le cube n’en prend aucun littéral.</translation>
    </message>
    <message>
        <source>This is about the formula together with the facts and rules that it mentions.</source>
        <translation>Ceci porte sur la formule avec les faits et les règles qu’elle mentionne.</translation>
    </message>
    <message>
        <source>models can be excluded only under a method that works on clauses, and not from a classification or a quantified formula</source>
        <translation>on ne peut exclure des modèles qu’avec une méthode à clauses, et pas d’une classification ni d’une formule quantifiée</translation>
    </message>
    <message>
        <source>Interrupted before the work was done.</source>
        <translation>Interrompu avant la fin du travail.</translation>
    </message>
    <message numerus="yes">
        <source>Interrupted after %Ln model(s).</source>
        <translation>
            <numerusform>Interrompu après %Ln modèle.</numerusform>
            <numerusform>Interrompu après %Ln modèles.</numerusform>
        </translation>
    </message>
    <message>
        <source>Interrupted. The next start will offer the unsaved work.</source>
        <translation>Interrompu. Le travail non enregistré sera proposé au prochain démarrage.</translation>
    </message>
    <message>
        <source>Interrupted.</source>
        <translation>Interrompu.</translation>
    </message>
    <message>
        <source>Plot of %1 by %2</source>
        <translation>Courbe de %1 en fonction de %2</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 de %2 à %3</translation>
    </message>
    <message>
        <source>%1 leads to %2</source>
        <translation>%1 mène à %2</translation>
    </message>
    <message>
        <source>And %1 more</source>
        <translation>Et %1 de plus</translation>
    </message>
    <message>
        <source>Marked: %1</source>
        <translation>En évidence&#xa0;: %1</translation>
    </message>
    <message>
        <source>The picture is empty.</source>
        <translation>L’image est vide.</translation>
    </message>
    <message>
        <source>Pictures and lists</source>
        <translation>Images et listes</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>Tab, Esc</source>
        <translation>Tab, Échap</translation>
    </message>
    <message>
        <source>Its temporary file was in %1.</source>
        <translation>Son fichier temporaire était dans %1.</translation>
    </message>
    <message>
        <source>more lines</source>
        <translation>autres lignes</translation>
    </message>
    <message>
        <source>a condition takes only the name of a list; define the list first, as in m = [1..4]</source>
        <translation>une condition n’accepte que le nom d’une liste&#xa0;; définissez d’abord la liste, comme dans m = [1..4]</translation>
    </message>
    <message>
        <source>“%1” is missing after this; %2 starts a comment, and there is no division or remainder</source>
        <translation>il manque «&#xa0;%1&#xa0;» après ceci&#xa0;; %2 ouvre un commentaire, et il n’y a ni division ni reste</translation>
    </message>
    <message>
        <source>comparisons cannot be chained; join them with &amp;, as in i &lt; j &amp; j &lt; k</source>
        <translation>les comparaisons ne s’enchaînent pas&#xa0;; reliez-les par &amp;, comme dans i &lt; j &amp; j &lt; k</translation>
    </message>
    <message>
        <source>%1 cannot stand in a condition or an argument; write &amp;, | or xor, and * for a product</source>
        <translation>%1 ne peut pas figurer dans une condition ou un argument&#xa0;; écrivez &amp;, | ou xor, et * pour un produit</translation>
    </message>
    <message>
        <source>%1 stands for one member here, and a list is needed; a variable or a parameter cannot stand for a list</source>
        <translation>ici %1 désigne un seul élément, et il faut une liste&#xa0;; une variable ou un paramètre ne peut pas désigner une liste</translation>
    </message>
    <message>
        <source>%1 is a named formula, and a rule holds only atoms</source>
        <translation>%1 est une formule nommée, et une règle ne contient que des atomes</translation>
    </message>
    <message>
        <source>there is no list %1; define it with names or numbers, as in %1 = [1..4]</source>
        <translation>il n’y a pas de liste %1&#xa0;; définissez-la avec des noms ou des nombres, comme dans %1 = [1..4]</translation>
    </message>
    <message>
        <source>%1 is a constant here, because a quantifier or a definition ends with its formula, at a comma or a line end</source>
        <translation>ici %1 est une constante, car un quantificateur ou une définition s’arrête avec sa formule, à une virgule ou en fin de ligne</translation>
    </message>
    <message>
        <source>%1 is free here, because a quantifier ends with its formula, at a comma or a line end; join the formulas with &amp;</source>
        <translation>ici %1 est libre, car un quantificateur s’arrête avec sa formule, à une virgule ou en fin de ligne&#xa0;; reliez les formules par &amp;</translation>
    </message>
    <message>
        <source>%1 is a constant that no list has; a variable needs a quantifier, as in forall %1 in [1..4]</source>
        <translation>%1 est une constante qui n’est dans aucune liste&#xa0;; une variable demande un quantificateur, comme dans forall %1 in [1..4]</translation>
    </message>
    <message>
        <source>%1 is only a name here, and does not stand for its members; for those write forall x in %1</source>
        <translation>ici %1 n’est qu’un nom, et ne désigne pas ses éléments&#xa0;; pour ceux-ci, écrivez forall x in %1</translation>
    </message>
    <message>
        <source>%1 is one name, whatever %2 is; an index is written as in p(%2)</source>
        <translation>%1 est un seul nom, quel que soit %2&#xa0;; un indice s’écrit comme dans p(%2)</translation>
    </message>
    <message>
        <source>a rule has only one head; write a rule for each, or a formula with -&gt;</source>
        <translation>une règle n’a qu’une tête&#xa0;; écrivez une règle pour chacune, ou une formule avec -&gt;</translation>
    </message>
    <message>
        <source>this method takes only a prefix ∀…∃… with no free variable, and a proof needs that of the negation; qdpll takes any</source>
        <translation>cette méthode n’accepte qu’un préfixe ∀…∃… sans variable libre, et une preuve l’exige de la négation&#xa0;; qdpll les accepte tous</translation>
    </message>
    <message>
        <source>distribution would give %1 terms, and the limit is %2</source>
        <translation>la distribution donnerait %1 termes, et la limite est de %2</translation>
    </message>
    <message>
        <source>the rewrite %1 must be its number, named once, then = and a rule, then @ and the way to its node, as in 3=absorption@2.1</source>
        <translation>la réécriture %1 doit être son numéro, donné une seule fois, puis = et une règle, puis @ et le chemin vers son nœud, comme dans 3=absorption@2.1</translation>
    </message>
    <message>
        <source>the rewrite %1 does not apply there in this derivation</source>
        <translation>la réécriture %1 ne s’applique pas à cet endroit de cette dérivation</translation>
    </message>
    <message>
        <source>%1 joins each part of %2.</source>
        <translation>%1 rejoint chaque partie de %2.</translation>
    </message>
    <message>
        <source>The shared part joins each part of the conjunction.</source>
        <translation>La partie commune rejoint chaque partie de la conjonction.</translation>
    </message>
    <message>
        <source>The shared part joins each part of the disjunction.</source>
        <translation>La partie commune rejoint chaque partie de la disjonction.</translation>
    </message>
    <message>
        <source>The brackets inside a chain of %1 go.</source>
        <translation>Les parenthèses dans une chaîne de %1 disparaissent.</translation>
    </message>
    <message>
        <source>The term %1 holds both %2 and %3.</source>
        <translation>Le terme %1 contient à la fois %2 et %3.</translation>
    </message>
    <message>
        <source>%1 is needed only once.</source>
        <translation>%1 n’est nécessaire qu’une fois.</translation>
    </message>
    <message>
        <source>%1 is absorbed by %2.</source>
        <translation>%1 est absorbé par %2.</translation>
    </message>
    <message>
        <source>The negation moves onto each part, and %1 turns into %2.</source>
        <translation>La négation passe sur chaque partie, et %1 devient %2.</translation>
    </message>
    <message numerus="yes">
        <source>The rule is applied at %Ln place(s) at once.</source>
        <translation>
            <numerusform>La règle s’applique à %Ln endroit.</numerusform>
            <numerusform>La règle s’applique à %Ln endroits à la fois.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln term(s)</source>
        <translation>
            <numerusform>%Ln terme</numerusform>
            <numerusform>%Ln termes</numerusform>
        </translation>
    </message>
    <message>
        <source>Every negation stands before a variable, so this is NNF.</source>
        <translation>Chaque négation est devant une variable, c’est donc une FNN.</translation>
    </message>
    <message>
        <source>No %1 is left below any %2, so this is %3: %4.</source>
        <translation>Il ne reste aucun %1 sous un %2, c’est donc une %3 : %4.</translation>
    </message>
    <message>
        <source>Each step was an equivalence, so this has the same truth table as the first line.</source>
        <translation>Chaque étape était une équivalence, donc la table de vérité est celle de la première ligne.</translation>
    </message>
    <message>
        <source>The terms.</source>
        <translation>Les termes.</translation>
    </message>
    <message>
        <source>A DNF is true only if one of its terms is, and no term is left that can be.</source>
        <translation>Une FND n’est vraie que si l’un de ses termes l’est, et il n’en reste aucun qui puisse l’être.</translation>
    </message>
    <message>
        <source>A DNF shows satisfiability at a glance: make the literals of one term true.</source>
        <translation>Une FND montre la satisfiabilité d’un coup d’œil : il suffit de rendre vrais les littéraux d’un terme.</translation>
    </message>
    <message>
        <source>The clauses.</source>
        <translation>Les clauses.</translation>
    </message>
    <message>
        <source>A CNF is false only if one of its clauses is, and no clause is left that can be.</source>
        <translation>Une FNC n’est fausse que si l’une de ses clauses l’est, et il n’en reste aucune qui puisse l’être.</translation>
    </message>
    <message>
        <source>A CNF shows validity at a glance: any clause that is no tautology can be made false.</source>
        <translation>Une FNC montre la validité d’un coup d’œil : toute clause qui n’est pas une tautologie peut être rendue fausse.</translation>
    </message>
    <message>
        <source>The tree will be rewritten to %1.</source>
        <translation>L’arbre sera réécrit en %1.</translation>
    </message>
    <message>
        <source>Exactly one side is true: the first alone, or the second alone.</source>
        <translation>Exactement un côté est vrai : le premier seul, ou le second seul.</translation>
    </message>
    <message>
        <source>Negated implication</source>
        <translation>Implication niée</translation>
    </message>
    <message>
        <source>An implication is false exactly when its premise is true and its conclusion is false.</source>
        <translation>Une implication est fausse exactement quand sa prémisse est vraie et sa conclusion fausse.</translation>
    </message>
    <message>
        <source>A disjunction is false exactly when all of its parts are false.</source>
        <translation>Une disjonction est fausse exactement quand toutes ses parties sont fausses.</translation>
    </message>
    <message>
        <source>Before and after, the shared part is true, or else all the other parts are.</source>
        <translation>Avant comme après, la partie commune est vraie, ou bien toutes les autres le sont.</translation>
    </message>
    <message>
        <source>Before and after, the shared part is true, and so is one of the other parts.</source>
        <translation>Avant comme après, la partie commune est vraie, et l’une des autres aussi.</translation>
    </message>
    <message>
        <source>Contradiction</source>
        <translation>Contradiction</translation>
    </message>
    <message>
        <source>Nothing is true together with its negation.</source>
        <translation>Rien n’est vrai en même temps que sa négation.</translation>
    </message>
    <message>
        <source>Idempotence</source>
        <translation>Idempotence</translation>
    </message>
    <message>
        <source>Saying the same thing twice adds nothing.</source>
        <translation>Dire deux fois la même chose n’ajoute rien.</translation>
    </message>
    <message>
        <source>Whenever the shorter part is true, so is the longer one, which therefore demands nothing more.</source>
        <translation>Dès que la partie la plus courte est vraie, la plus longue l’est aussi, et n’exige donc rien de plus.</translation>
    </message>
    <message>
        <source>Whenever the longer part is true, so is the shorter one, which therefore suffices.</source>
        <translation>Dès que la partie la plus longue est vraie, la plus courte l’est aussi, et suffit donc.</translation>
    </message>
    <message>
        <source>NNF</source>
        <translation>FNN</translation>
    </message>
    <message>
        <source>Negation normal form</source>
        <translation>Forme normale négative</translation>
    </message>
    <message>
        <source>The only connectives are ∧ and ∨, and ¬ stands only before a variable.</source>
        <translation>Les seuls connecteurs sont ∧ et ∨, et ¬ ne figure que devant une variable.</translation>
    </message>
    <message>
        <source>CNF</source>
        <translation>FNC</translation>
    </message>
    <message>
        <source>Conjunctive normal form</source>
        <translation>Forme normale conjonctive</translation>
    </message>
    <message>
        <source>A conjunction of clauses. A clause is a disjunction of literals.</source>
        <translation>Une conjonction de clauses. Une clause est une disjonction de littéraux.</translation>
    </message>
    <message>
        <source>DNF</source>
        <translation>FND</translation>
    </message>
    <message>
        <source>Disjunctive normal form</source>
        <translation>Forme normale disjonctive</translation>
    </message>
    <message>
        <source>A disjunction of terms. A term is a conjunction of literals.</source>
        <translation>Une disjonction de termes. Un terme est une conjonction de littéraux.</translation>
    </message>
    <message>
        <source>unsatisfiable</source>
        <translation>insatisfiable</translation>
    </message>
    <message>
        <source>satisfiable</source>
        <translation>satisfiable</translation>
    </message>
    <message>
        <source>valid</source>
        <translation>valide</translation>
    </message>
    <message>
        <source>not valid</source>
        <translation>non valide</translation>
    </message>
    <message>
        <source>Style of rewriting</source>
        <translation>Style de réécriture</translation>
    </message>
    <message>
        <source>Five passes over a binary tree, or as a textbook derives it</source>
        <translation>Cinq passes sur un arbre binaire, ou comme un manuel la dérive</translation>
    </message>
    <message>
        <source>Five passes</source>
        <translation>Cinq passes</translation>
    </message>
    <message>
        <source>Normal form</source>
        <translation>Forme normale</translation>
    </message>
    <message>
        <source>The form to derive; a run to NNF or DNF ends there</source>
        <translation>La forme à dériver ; une exécution vers la FNN ou la FND s’arrête là</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Rythme</translation>
    </message>
    <message>
        <source>One rewrite a step, or one rule wherever it applies</source>
        <translation>Une réécriture par étape, ou une règle partout où elle s’applique</translation>
    </message>
    <message>
        <source>One rewrite a step</source>
        <translation>Une réécriture par étape</translation>
    </message>
    <message>
        <source>One line a step</source>
        <translation>Une ligne par étape</translation>
    </message>
    <message>
        <source>Chosen rewrites</source>
        <translation>Réécritures choisies</translation>
    </message>
    <message>
        <source>Laws in place of rewrites; 3=absorption@2 makes the third an absorption of the second operand</source>
        <translation>Des lois à la place de réécritures ; 3=absorption@2 fait de la troisième une absorption du deuxième opérande</translation>
    </message>
    <message>
        <source>Print the derivation of a normal form, a line a formula</source>
        <translation>Afficher la dérivation d’une forme normale, une formule par ligne</translation>
    </message>
    <message>
        <source>--style passes goes only to CNF, one rewrite a step, and takes no --rewrite.</source>
        <translation>--style passes ne mène qu’à la FNC, avec une réécriture par étape, et n’accepte pas --rewrite.</translation>
    </message>
    <message>
        <source>%1, chosen</source>
        <translation>%1, au choix</translation>
    </message>
    <message>
        <source>Before:</source>
        <translation>Avant :</translation>
    </message>
    <message numerus="yes">
        <source>Before, at the first of %Ln place(s):</source>
        <translation>
            <numerusform>Avant, à %Ln endroit :</numerusform>
            <numerusform>Avant, au premier des %Ln endroits :</numerusform>
        </translation>
    </message>
    <message>
        <source>Reached</source>
        <translation>Atteinte</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>But</translation>
    </message>
    <message>
        <source>%1 is valid exactly when %2%1 is unsatisfiable</source>
        <translation>%1 est valide exactement quand %2%1 est insatisfiable</translation>
    </message>
    <message>
        <source>Which other law applies here?</source>
        <translation>Quelle autre loi s’applique ici ?</translation>
    </message>
    <message>
        <source>Where does a conjunction stand above a disjunction, and what is copied?</source>
        <translation>Où une conjonction est-elle au-dessus d’une disjonction, et qu’est-ce qui est copié ?</translation>
    </message>
    <message>
        <source>Which normal form is this, and why?</source>
        <translation>Quelle est cette forme normale, et pourquoi ?</translation>
    </message>
    <message>
        <source>What does this form show at a glance?</source>
        <translation>Que montre cette forme d’un coup d’œil ?</translation>
    </message>
    <message>
        <source>%1 goes</source>
        <translation>%1 disparaît</translation>
    </message>
    <message>
        <source>No law applies here</source>
        <translation>Aucune loi ne s’applique ici</translation>
    </message>
    <message>
        <source>Undo “%1”</source>
        <translation>Annuler « %1 »</translation>
    </message>
    <message>
        <source>Rewrite %1: %2</source>
        <translation>Réécriture %1 : %2</translation>
    </message>
    <message>
        <source>The next rewrite; or click a node of the tree:</source>
        <translation>La réécriture suivante ; ou cliquez sur un nœud de l’arbre :</translation>
    </message>
    <message>
        <source>The %1 goes, and its marked parts are joined as the rule says.</source>
        <translation>Le %1 disparaît, et ses parties marquées sont réunies comme le dit la règle.</translation>
    </message>
    <message>
        <source>The %1 has %2. As a formula it is %3.</source>
        <translation>La %1 a %2. Comme formule, c’est %3.</translation>
    </message>
    <message>
        <source>Two formulas have the same value exactly when they do not differ.</source>
        <translation>Deux formules ont la même valeur exactement quand elles ne diffèrent pas.</translation>
    </message>
    <message>
        <source>Two formulas have the same value exactly when each implies the other.</source>
        <translation>Deux formules ont la même valeur exactement quand chacune implique l’autre.</translation>
    </message>
    <message>
        <source>Two formulas have the same value exactly when both are true or both are false.</source>
        <translation>Deux formules ont la même valeur exactement quand elles sont toutes deux vraies ou toutes deux fausses.</translation>
    </message>
    <message>
        <source>Associativity</source>
        <translation>Associativité</translation>
    </message>
    <message>
        <source>and %1 drops out of a chain of %2</source>
        <translation>et %1 disparaît d’une chaîne de %2</translation>
    </message>
    <message>
        <source>&amp;Undo the chosen law</source>
        <translation>&amp;Annuler la loi choisie</translation>
    </message>
    <message>
        <source>%1, away from %2</source>
        <translation>%1, en s’éloignant de la %2</translation>
    </message>
    <message>
        <source>Pure literals first</source>
        <translation>Littéraux purs d’abord</translation>
    </message>
    <message>
        <source>DPLL takes a pure literal before a unit clause</source>
        <translation>DPLL prend un littéral pur avant une clause unitaire</translation>
    </message>
    <message>
        <source>Pure literals</source>
        <translation>Littéraux purs</translation>
    </message>
    <message>
        <source>CDCL uses the pure-literal rule too</source>
        <translation>CDCL utilise aussi la règle du littéral pur</translation>
    </message>
    <message>
        <source>No propagation</source>
        <translation>Sans propagation</translation>
    </message>
    <message>
        <source>DPLL only decides and backtracks</source>
        <translation>DPLL ne fait que décider et revenir en arrière</translation>
    </message>
    <message>
        <source>First value</source>
        <translation>Première valeur</translation>
    </message>
    <message>
        <source>The value that a decision tries first, where the order and the heuristic leave it open</source>
        <translation>La valeur qu’une décision essaie d’abord, si l’ordre et l’heuristique ne la fixent pas</translation>
    </message>
    <message>
        <source>True first</source>
        <translation>Vrai d’abord</translation>
    </message>
    <message>
        <source>False first</source>
        <translation>Faux d’abord</translation>
    </message>
    <message>
        <source>Flipped literals</source>
        <translation>Littéraux inversés</translation>
    </message>
    <message>
        <source>A flipped literal keeps its level, or joins the level below</source>
        <translation>Un littéral inversé garde son niveau, ou rejoint le niveau précédent</translation>
    </message>
    <message>
        <source>Flips are decisions</source>
        <translation>Les inversions sont des décisions</translation>
    </message>
    <message>
        <source>Flips are implied</source>
        <translation>Les inversions sont impliquées</translation>
    </message>
    <message>
        <source>Where conflict analysis stops</source>
        <translation>Où s’arrête l’analyse du conflit</translation>
    </message>
    <message>
        <source>First UIP</source>
        <translation>Premier UIP</translation>
    </message>
    <message>
        <source>Last UIP</source>
        <translation>Dernier UIP</translation>
    </message>
    <message>
        <source>Decisions only</source>
        <translation>Décisions seules</translation>
    </message>
    <message>
        <source>Order of unit clauses</source>
        <translation>Ordre des clauses unitaires</translation>
    </message>
    <message>
        <source>Which of several unit clauses goes first; by default CDCL follows its watches</source>
        <translation>Laquelle de plusieurs clauses unitaires passe en premier&#xa0;; par défaut, CDCL suit ses littéraux surveillés</translation>
    </message>
    <message>
        <source>Units by clause</source>
        <translation>Unitaires par clause</translation>
    </message>
    <message>
        <source>Units by variable</source>
        <translation>Unitaires par variable</translation>
    </message>
    <message>
        <source>Clause notation</source>
        <translation>Notation des clauses</translation>
    </message>
    <message>
        <source>Write a clause with ∨, or as a set</source>
        <translation>Écrire une clause avec ∨, ou comme un ensemble</translation>
    </message>
    <message>
        <source>Clauses with ∨</source>
        <translation>Clauses avec ∨</translation>
    </message>
    <message>
        <source>Clauses as sets</source>
        <translation>Clauses comme ensembles</translation>
    </message>
    <message>
        <source>Clause name</source>
        <translation>Nom des clauses</translation>
    </message>
    <message>
        <source>The letter before a clause&apos;s number, such as c, C or ω</source>
        <translation>La lettre devant le numéro d’une clause, comme c, C ou ω</translation>
    </message>
    <message>
        <source>Give either --json or --format, not both.</source>
        <translation>Indiquez --json ou --format, pas les deux.</translation>
    </message>
    <message>
        <source>%1 has no trail of literals to write as a table or as transitions.</source>
        <translation>%1 n’a pas de piste de littéraux à écrire en tableau ou en transitions.</translation>
    </message>
    <message>
        <source>LETTERS</source>
        <translation>LETTRES</translation>
    </message>
    <message>
        <source>The search</source>
        <translation>La recherche</translation>
    </message>
    <message>
        <source>the unit clause of the first variable</source>
        <translation>la clause unitaire de la première variable</translation>
    </message>
    <message>
        <source>the first unit clause</source>
        <translation>la première clause unitaire</translation>
    </message>
    <message>
        <source>the first pure literal in the alphabet</source>
        <translation>le premier littéral pur dans l’ordre alphabétique</translation>
    </message>
    <message>
        <source>decide the first variable still in play true</source>
        <translation>décidez vraie la première variable encore en jeu</translation>
    </message>
    <message>
        <source>decide the first variable still in play false</source>
        <translation>décidez fausse la première variable encore en jeu</translation>
    </message>
    <message>
        <source>Take the first of these that applies: %1.</source>
        <translation>Prenez la première possibilité qui s’applique&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Draw the implication graph, find the first UIP, learn and jump back.</source>
        <translation>Dessinez le graphe d’implication, trouvez le premier UIP, apprenez et sautez en arrière.</translation>
    </message>
    <message>
        <source>Draw the implication graph, learn the clause of the last UIP and jump back.</source>
        <translation>Dessinez le graphe d’implication, apprenez la clause du dernier UIP et sautez en arrière.</translation>
    </message>
    <message>
        <source>Draw the implication graph, learn the clause of the decisions and jump back.</source>
        <translation>Dessinez le graphe d’implication, apprenez la clause des décisions et sautez en arrière.</translation>
    </message>
    <message>
        <source>Then go on.</source>
        <translation>Continuez ensuite.</translation>
    </message>
    <message>
        <source>a few letters</source>
        <translation>quelques lettres</translation>
    </message>
    <message>
        <source>false at level 0</source>
        <translation>fausse au niveau 0</translation>
    </message>
    <message>
        <source>jump to level %1, the second highest</source>
        <translation>saut au niveau %1, le deuxième plus haut</translation>
    </message>
    <message>
        <source>one literal: jump to level 0</source>
        <translation>un seul littéral&#xa0;: saut au niveau 0</translation>
    </message>
    <message>
        <source>drop %1</source>
        <translation>retrait de %1</translation>
    </message>
    <message>
        <source>resolve on %1</source>
        <translation>résolution sur %1</translation>
    </message>
    <message>
        <source>Conflict analysis</source>
        <translation>Analyse du conflit</translation>
    </message>
    <message>
        <source>resolve back to the last UIP</source>
        <translation>résoudre jusqu’au dernier UIP</translation>
    </message>
    <message>
        <source>resolve back to the decisions</source>
        <translation>résoudre jusqu’aux décisions</translation>
    </message>
    <message>
        <source>last UIP</source>
        <translation>dernier UIP</translation>
    </message>
    <message>
        <source>decision</source>
        <translation>décision</translation>
    </message>
    <message>
        <source>reason @ level</source>
        <translation>raison @ niveau</translation>
    </message>
    <message>
        <source>Implication graph</source>
        <translation>Graphe d’implication</translation>
    </message>
    <message>
        <source>Of this level only the decision is left: the cut is at the last UIP.</source>
        <translation>De ce niveau, il ne reste que la décision&#xa0;: la coupe est au dernier UIP.</translation>
    </message>
    <message>
        <source>This is a UIP but not yet the decision, so the cut moves on.</source>
        <translation>C’est un UIP mais pas encore la décision, donc la coupe avance.</translation>
    </message>
    <message>
        <source>Only decisions are left.</source>
        <translation>Il ne reste que des décisions.</translation>
    </message>
    <message>
        <source>An implied literal remains, so the cut moves on.</source>
        <translation>Il reste un littéral impliqué, donc la coupe avance.</translation>
    </message>
    <message>
        <source>Resolve with %1 on %2, which gives %3.</source>
        <translation>On résout avec %1 sur %2, ce qui donne %3.</translation>
    </message>
    <message>
        <source>%1 is %2, and it forced %3.</source>
        <translation>%1 est %2, et elle a forcé %3.</translation>
    </message>
    <message>
        <source>Add %1 as %2.</source>
        <translation>On ajoute %1 sous le nom %2.</translation>
    </message>
    <message>
        <source>It follows from the formula. The decision was %1, so %2 is its only literal of level %3.</source>
        <translation>Elle découle de la formule. La décision était %1, donc %2 est son seul littéral du niveau %3.</translation>
    </message>
    <message>
        <source>What is left</source>
        <translation>Ce qui reste</translation>
    </message>
    <message>
        <source>Other views</source>
        <translation>Autres vues</translation>
    </message>
    <message>
        <source>%1 %2 of %3 so far</source>
        <translation>%1 %2 sur %3 jusqu’ici</translation>
    </message>
    <message>
        <source>%1 %2 of %3</source>
        <translation>%1 %2 sur %3</translation>
    </message>
    <message>
        <source>Write the clause of the last UIP, with ! for ¬ and | for ∨.</source>
        <translation>Écrivez la clause du dernier UIP, avec ! pour ¬ et | pour ∨.</translation>
    </message>
    <message>
        <source>Write the clause of the decisions, with ! for ¬ and | for ∨.</source>
        <translation>Écrivez la clause des décisions, avec ! pour ¬ et | pour ∨.</translation>
    </message>
    <message>
        <source>Look at the arrows that cross the cut.</source>
        <translation>Regardez les flèches qui traversent la coupe.</translation>
    </message>
    <message>
        <source>Negate each node that has an arrow across the cut, and join them by ∨.</source>
        <translation>Niez chaque nœud dont une flèche traverse la coupe, et reliez-les par ∨.</translation>
    </message>
    <message>
        <source>The clause lacks {first}, the negation of the UIP.</source>
        <translation>Il manque à la clause {first}, la négation de l’UIP.</translation>
    </message>
    <message>
        <source>then nested %1 merge by associativity</source>
        <translation>puis les %1 imbriqués fusionnent par associativité</translation>
    </message>
    <message>
        <source>Only one literal of this clause is not false.</source>
        <translation>Un seul littéral de cette clause n’est pas faux.</translation>
    </message>
    <message>
        <source>Every literal of this clause is false.</source>
        <translation>Tous les littéraux de cette clause sont faux.</translation>
    </message>
    <message>
        <source>This clause has a true literal.</source>
        <translation>Cette clause a un littéral vrai.</translation>
    </message>
    <message>
        <source>The solver no longer has this clause.</source>
        <translation>Le solveur n’a plus cette clause.</translation>
    </message>
    <message>
        <source>The refutation needs this clause.</source>
        <translation>La réfutation a besoin de cette clause.</translation>
    </message>
    <message>
        <source>forces %1</source>
        <translation>force %1</translation>
    </message>
    <message>
        <source>pure %1</source>
        <translation>%1 pur</translation>
    </message>
    <message>
        <source>This open clause holds the pure literal.</source>
        <translation>Cette clause ouverte contient le littéral pur.</translation>
    </message>
    <message>
        <source>already</source>
        <translation>déjà</translation>
    </message>
    <message>
        <source>The opposite of the pure literal stands only in true clauses, such as this.</source>
        <translation>L’opposé du littéral pur ne figure que dans des clauses vraies, comme celle-ci.</translation>
    </message>
    <message>
        <source>now true</source>
        <translation>vraie</translation>
    </message>
    <message>
        <source>shorter</source>
        <translation>plus courte</translation>
    </message>
    <message>
        <source>This clause has just lost a literal.</source>
        <translation>Cette clause vient de perdre un littéral.</translation>
    </message>
    <message>
        <source>now unit</source>
        <translation>unitaire</translation>
    </message>
    <message>
        <source>now false</source>
        <translation>fausse</translation>
    </message>
    <message>
        <source>was false</source>
        <translation>était fausse</translation>
    </message>
    <message>
        <source>This was the conflict.</source>
        <translation>C’était le conflit.</translation>
    </message>
    <message>
        <source>forced %1</source>
        <translation>a forcé %1</translation>
    </message>
    <message>
        <source>This clause has just been learned.</source>
        <translation>Cette clause vient d’être apprise.</translation>
    </message>
    <message>
        <source>The step is about this clause.</source>
        <translation>L’étape porte sur cette clause.</translation>
    </message>
    <message>
        <source>All clauses have to be true.</source>
        <translation>Toutes les clauses doivent être vraies.</translation>
    </message>
    <message>
        <source>%1 of %2 still open</source>
        <translation>encore ouvertes&#xa0;: %1 sur %2</translation>
    </message>
    <message>
        <source>asserted</source>
        <translation>asserté</translation>
    </message>
    <message>
        <source>flipped</source>
        <translation>inversé</translation>
    </message>
    <message>
        <source>Trace table</source>
        <translation>Tableau des étapes</translation>
    </message>
    <message>
        <source>earlier steps</source>
        <translation>étapes précédentes</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>inconnu</translation>
    </message>
    <message>
        <source>This step has taken the assignment back.</source>
        <translation>Cette étape a annulé l’affectation.</translation>
    </message>
    <message>
        <source>%1 forced it at level %2.</source>
        <translation>%1 l’a forcé au niveau %2.</translation>
    </message>
    <message>
        <source>No clause is false, so try %1.</source>
        <translation>Aucune clause n’est fausse, donc on essaie %1.</translation>
    </message>
    <message>
        <source>Only %1 is left in %2, so %3 must be true.</source>
        <translation>Il ne reste que %1 dans %2, donc %3 doit être vraie.</translation>
    </message>
    <message>
        <source>Only %1 is left in %2, so %3 must be false.</source>
        <translation>Il ne reste que %1 dans %2, donc %3 doit être fausse.</translation>
    </message>
    <message>
        <source>%1 has no other literal that could make it true.</source>
        <translation>%1 n’a pas d’autre littéral qui puisse la rendre vraie.</translation>
    </message>
    <message>
        <source>%1 is %2, and we already have %3.</source>
        <translation>%1 est %2, et on a déjà %3.</translation>
    </message>
    <message>
        <source>%1 led only to conflicts, so its opposite is implied at level %2.</source>
        <translation>%1 n’a mené qu’à des conflits, donc son opposé est impliqué au niveau %2.</translation>
    </message>
    <message>
        <source>%1 is false: nothing is left that could make it true.</source>
        <translation>%1 est fausse&#xa0;: il ne reste rien qui puisse la rendre vraie.</translation>
    </message>
    <message>
        <source>%1 is %2, but we have %3.</source>
        <translation>%1 est %2, mais on a %3.</translation>
    </message>
    <message>
        <source>Next &amp;view of the search</source>
        <translation>V&amp;ue suivante de la recherche</translation>
    </message>
    <message>
        <source>&amp;Always show the algorithm and its counters</source>
        <translation>Toujours afficher l’al&amp;gorithme et ses compteurs</translation>
    </message>
    <message>
        <source>My course&apos;s settings</source>
        <translation>Réglages de mon cours</translation>
    </message>
    <message>
        <source>&amp;Keep these options for new problems</source>
        <translation>&amp;Garder ces options pour les nouveaux problèmes</translation>
    </message>
    <message>
        <source>&amp;Apply them to this problem</source>
        <translation>Les &amp;appliquer à ce problème</translation>
    </message>
    <message>
        <source>&amp;Forget them</source>
        <translation>Les &amp;oublier</translation>
    </message>
    <message>
        <source>Save these options with the &amp;lesson, for its new problems</source>
        <translation>Enregistrer ces options avec la &amp;leçon, pour ses nouveaux problèmes</translation>
    </message>
    <message>
        <source>New problems and exercises will start from these options.</source>
        <translation>Les nouveaux problèmes et exercices partiront de ces options.</translation>
    </message>
    <message>
        <source>“%1” is not a value of %2. %3.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une valeur de %2. %3.</translation>
    </message>
    <message>
        <source>This clause is the reason: it forces the one literal that is not false.</source>
        <translation>Cette clause est la raison&#xa0;: elle force le seul littéral qui n’est pas faux.</translation>
    </message>
    <message>
        <source>Start from the course&apos;s settings that the window has kept</source>
        <translation>Partir des réglages du cours enregistrés dans la fenêtre</translation>
    </message>
    <message>
        <source>The implication graph of the first conflict:</source>
        <translation>Le graphe d&apos;implication du premier conflit&#xa0;:</translation>
    </message>
    <message numerus="yes">
        <source>%Ln literal(s) of level %1</source>
        <translation>
            <numerusform>%Ln littéral du niveau %1</numerusform>
            <numerusform>%Ln littéraux du niveau %1</numerusform>
        </translation>
    </message>
    <message>
        <source>It does not lead to the conflict.</source>
        <translation>Il ne mène pas au conflit.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln false</source>
        <translation>
            <numerusform>%Ln fausse</numerusform>
            <numerusform>%Ln fausses</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 led only to conflicts</source>
        <translation>%1 n&apos;a mené qu&apos;à des conflits</translation>
    </message>
    <message>
        <source>a guess</source>
        <translation>un essai</translation>
    </message>
    <message>
        <source>What happens to the watches of the next clause?</source>
        <translation>Que deviennent les littéraux surveillés de la clause suivante ?</translation>
    </message>
    <message>
        <source>the latest in the clause</source>
        <translation>la dernière de la clause</translation>
    </message>
    <message>
        <source>learned, unit</source>
        <translation>apprise, unitaire</translation>
    </message>
    <message>
        <source>%1 is the latest decision with a value left to try</source>
        <translation>%1 est la dernière décision qui a une valeur à essayer</translation>
    </message>
    <message>
        <source>%1 has a value left to try</source>
        <translation>%1 a encore une valeur à essayer</translation>
    </message>
    <message>
        <source>conflict: this makes %1 false</source>
        <translation>conflit : cela rend %1 fausse</translation>
    </message>
    <message>
        <source>open clauses had %1 but no %2</source>
        <translation>les clauses ouvertes avaient %1 mais pas %2</translation>
    </message>
    <message>
        <source>since only one literal of level %1 is left</source>
        <translation>car il ne reste qu’un littéral du niveau %1</translation>
    </message>
    <message>
        <source>where it is unit</source>
        <translation>où elle est unitaire</translation>
    </message>
    <message>
        <source>so resolve until 1 is left</source>
        <translation>donc résoudre jusqu’à ce qu’il en reste 1</translation>
    </message>
    <message>
        <source>so stop at this first UIP</source>
        <translation>donc arrêt à ce premier UIP</translation>
    </message>
    <message>
        <source>a guess, since no clause was unit</source>
        <translation>un essai, car aucune clause n’était unitaire</translation>
    </message>
    <message>
        <source>no unit: a guess</source>
        <translation>pas d’unitaire : un essai</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>pas d’unitaire</translation>
    </message>
    <message>
        <source>a guess, since no clause was unit and no literal pure</source>
        <translation>un essai : aucune clause unitaire, aucun littéral pur</translation>
    </message>
    <message>
        <source>The rule matches here. What comes of it?</source>
        <translation>La règle s’applique ici. Qu’en résulte-t-il&#xa0;?</translation>
    </message>
    <message>
        <source>--step and --steps count the steps of one run, so they do not go with --stops or --problem all.</source>
        <translation>--step et --steps comptent les étapes d’une seule exécution&#xa0;; ils ne vont donc pas avec --stops ou --problem all.</translation>
    </message>
    <message>
        <source>%1 needs a file that ends in %2.</source>
        <translation>%1 demande un fichier qui se termine par %2.</translation>
    </message>
    <message>
        <source>Problem %1: %2</source>
        <translation>Problème %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>--count, --difficulty and --course are for new exercises, and do not go with --from.</source>
        <translation>--count, --difficulty et --course servent aux nouveaux exercices et ne vont pas avec --from.</translation>
    </message>
    <message>
        <source>%1 is named twice, so one file would replace the other.</source>
        <translation>%1 est nommé deux fois&#xa0;; un fichier remplacerait donc l’autre.</translation>
    </message>
    <message>
        <source>Number %1 of the lesson is a slide of text, and has no formula.</source>
        <translation>Le numéro %1 de la leçon est une diapositive de texte, et n’a pas de formule.</translation>
    </message>
    <message>
        <source>N, from 1, or all</source>
        <translation>N, à partir de 1, ou all</translation>
    </message>
    <message>
        <source>Only the steps at which the lesson&apos;s talk stops</source>
        <translation>Seulement les étapes où l’exposé de la leçon s’arrête</translation>
    </message>
    <message>
        <source>Whether notes are printed; speaker&apos;s notes never are</source>
        <translation>Imprimer ou non les notes&#xa0;; celles de l’orateur jamais</translation>
    </message>
    <message>
        <source>How many slides share a page of a PDF</source>
        <translation>Combien de diapositives partagent une page d’un PDF</translation>
    </message>
    <message>
        <source>Write frames to input into a Beamer deck</source>
        <translation>Écrire des cadres à inclure dans une présentation Beamer</translation>
    </message>
    <message>
        <source>LESSON</source>
        <translation>LEÇON</translation>
    </message>
    <message>
        <source>Take the problems of this lesson, in place of new ones</source>
        <translation>Prendre les problèmes de cette leçon, au lieu d’en créer</translation>
    </message>
    <message>
        <source>Write the solutions to this .tex file, apart from the exercises</source>
        <translation>Écrire les solutions dans ce fichier .tex, à part des exercices</translation>
    </message>
    <message>
        <source>The run has over %1 steps. Give its talk an earlier last step, and export the stops.</source>
        <translation>L’exécution a plus de %1 étapes. Faites finir son exposé plus tôt, et exportez les arrêts.</translation>
    </message>
    <message>
        <source>A web page that plays the motions, offline</source>
        <translation>Une page web avec les animations, hors ligne</translation>
    </message>
    <message>
        <source>A slide of text goes only into PDF, HTML, LaTeX or a film.</source>
        <translation>Une diapositive de texte ne va que dans un PDF, du HTML, du LaTeX ou un film.</translation>
    </message>
    <message>
        <source>The pictures need JavaScript and a browser from 2023 or later.</source>
        <translation>Les figures demandent JavaScript et un navigateur de 2023 ou plus récent.</translation>
    </message>
    <message>
        <source>This ffmpeg has neither libx264 nor libopenh264, so it cannot make an MP4 that browsers play. Install one that has, or export a GIF.</source>
        <translation>Ce ffmpeg n’a ni libx264 ni libopenh264&#xa0;; il ne peut donc pas faire un MP4 que les navigateurs lisent. Installez-en un qui en a, ou exportez un GIF.</translation>
    </message>
    <message>
        <source>At each conflict:</source>
        <translation>À chaque conflit&#xa0;:</translation>
    </message>
    <message>
        <source>This is the negation of what is to be proved.</source>
        <translation>Ceci est la négation de ce qu’il faut prouver.</translation>
    </message>
    <message>
        <source>Decide in this order first: %1.</source>
        <translation>Décidez d’abord dans cet ordre&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Propositional logic</source>
        <translation>Logique propositionnelle</translation>
    </message>
    <message>
        <source>The lesson has only slides of text, so there is nothing to practise.</source>
        <translation>La leçon n’a que des diapositives de texte&#xa0;; il n’y a donc rien pour s’exercer.</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>Diapositive</translation>
    </message>
    <message>
        <source>Make a &amp;worksheet of the lesson…</source>
        <translation>Faire une &amp;feuille d’exercices de la leçon…</translation>
    </message>
    <message>
        <source>&amp;Outline</source>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>+ Problem</source>
        <translation>+ Problème</translation>
    </message>
    <message>
        <source>Add a &amp;slide of text</source>
        <translation>Ajouter une &amp;diapositive de texte</translation>
    </message>
    <message>
        <source>+ Slide</source>
        <translation>+ Diapositive</translation>
    </message>
    <message>
        <source>&amp;Title and notes…</source>
        <translation>&amp;Titre et notes…</translation>
    </message>
    <message>
        <source>&amp;Undo in the outline</source>
        <translation>A&amp;nnuler dans le plan</translation>
    </message>
    <message>
        <source>&amp;Redo in the outline</source>
        <translation>&amp;Rétablir dans le plan</translation>
    </message>
    <message>
        <source>Stops of the talk</source>
        <translation>Arrêts de l’exposé</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Arrêts</translation>
    </message>
    <message>
        <source>&amp;Begin at this step</source>
        <translation>&amp;Commencer à cette étape</translation>
    </message>
    <message>
        <source>&amp;End at this step</source>
        <translation>&amp;Finir à cette étape</translation>
    </message>
    <message>
        <source>&amp;Choose by the run&apos;s length</source>
        <translation>Choisir selon la &amp;longueur de l’exécution</translation>
    </message>
    <message>
        <source>Stop at every &amp;step</source>
        <translation>S’arrêter à chaque é&amp;tape</translation>
    </message>
    <message>
        <source>Stop at every &amp;line or decision</source>
        <translation>S’arrêter à chaque ligne ou &amp;décision</translation>
    </message>
    <message>
        <source>Stop &amp;only at bookmarks</source>
        <translation>S’arrêter seulement aux &amp;signets</translation>
    </message>
    <message>
        <source>Also stop on the &amp;match, before a rewrite moves</source>
        <translation>S’arrêter aussi a&amp;vant qu’une réécriture ne bouge</translation>
    </message>
    <message>
        <source>&amp;Present from here</source>
        <translation>&amp;Présenter à partir d’ici</translation>
    </message>
    <message>
        <source>Present from the &amp;beginning</source>
        <translation>Présenter depuis le &amp;début</translation>
    </message>
    <message>
        <source>&amp;Rehearse with the presenter&apos;s view</source>
        <translation>&amp;Répéter avec la vue de l’orateur</translation>
    </message>
    <message>
        <source>Try another formula…</source>
        <translation>Essayer une autre formule…</translation>
    </message>
    <message>
        <source>Formula…</source>
        <translation>Formule…</translation>
    </message>
    <message>
        <source>Back to the talk</source>
        <translation>Retour à l’exposé</translation>
    </message>
    <message>
        <source>Pen</source>
        <translation>Stylo</translation>
    </message>
    <message>
        <source>Highlighter</source>
        <translation>Surligneur</translation>
    </message>
    <message>
        <source>Clear the marks of this stop</source>
        <translation>Effacer les marques de cet arrêt</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Blank</source>
        <translation>Noir</translation>
    </message>
    <message>
        <source>Freeze the projector</source>
        <translation>Figer le projecteur</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Figer</translation>
    </message>
    <message>
        <source>Swap screens</source>
        <translation>Échanger les écrans</translation>
    </message>
    <message>
        <source>A speaker&apos;s note, which only the presenter&apos;s view shows:</source>
        <translation>Une note de l’orateur, que seule sa vue affiche&#xa0;:</translation>
    </message>
    <message numerus="yes">
        <source>%Ln slide(s) on a page</source>
        <translation>
            <numerusform>%Ln diapositive par page</numerusform>
            <numerusform>%Ln diapositives par page</numerusform>
        </translation>
    </message>
    <message>
        <source>Print the notes for the students</source>
        <translation>Imprimer les notes pour les étudiants</translation>
    </message>
    <message>
        <source>Frames for a Beamer deck</source>
        <translation>Cadres pour une présentation Beamer</translation>
    </message>
    <message>
        <source>Slides on a page</source>
        <translation>Diapositives par page</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Page of the preview</source>
        <translation>Page de l’aperçu</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Aspect</translation>
    </message>
    <message>
        <source>The stops of the whole talk</source>
        <translation>Les arrêts de tout l’exposé</translation>
    </message>
    <message>
        <source>The stops of this problem</source>
        <translation>Les arrêts de ce problème</translation>
    </message>
    <message>
        <source>This format takes one step of a run, and none is shown.</source>
        <translation>Ce format prend une étape d’une exécution, et aucune n’est affichée.</translation>
    </message>
    <message>
        <source>Running the problems…</source>
        <translation>Exécution des problèmes…</translation>
    </message>
    <message>
        <source>Slide %1 of %2</source>
        <translation>Diapositive %1 sur %2</translation>
    </message>
    <message numerus="yes">
        <source>on %Ln page(s)</source>
        <translation>
            <numerusform>sur %Ln page</numerusform>
            <numerusform>sur %Ln pages</numerusform>
        </translation>
    </message>
    <message>
        <source>Speaker&apos;s notes are never exported.</source>
        <translation>Les notes de l’orateur ne sont jamais exportées.</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Feuille d’exercices</translation>
    </message>
    <message>
        <source>The solutions go to %1, which exists. Replace it?</source>
        <translation>Les solutions vont dans %1, qui existe déjà. Le remplacer&#xa0;?</translation>
    </message>
    <message>
        <source>Title and notes</source>
        <translation>Titre et notes</translation>
    </message>
    <message>
        <source>A note for the students, which hand-outs print:</source>
        <translation>Une note pour les étudiants, imprimée dans les polycopiés&#xa0;:</translation>
    </message>
    <message>
        <source>A question from the room</source>
        <translation>Une question de la salle</translation>
    </message>
    <message>
        <source>An exercise would change the lesson, so return to the talk first.</source>
        <translation>Un exercice changerait la leçon&#xa0;: revenez d’abord à l’exposé.</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>The slide&apos;s text</source>
        <translation>Texte de la diapositive</translation>
    </message>
    <message>
        <source>The text does not fit on one slide.</source>
        <translation>Le texte ne tient pas sur une diapositive.</translation>
    </message>
    <message>
        <source>Try another formula</source>
        <translation>Essayer une autre formule</translation>
    </message>
    <message>
        <source>The talk stays as it is, and Backspace returns to it.</source>
        <translation>L’exposé reste tel quel, et Retour arrière y ramène.</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>The lesson&apos;s title</source>
        <translation>Titre de la leçon</translation>
    </message>
    <message>
        <source>text</source>
        <translation>texte</translation>
    </message>
    <message>
        <source>exercise</source>
        <translation>exercice</translation>
    </message>
    <message>
        <source>stop %1 of %2</source>
        <translation>arrêt %1 sur %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln stop(s)</source>
        <translation>
            <numerusform>%Ln arrêt</numerusform>
            <numerusform>%Ln arrêts</numerusform>
        </translation>
    </message>
    <message>
        <source>Presenter&apos;s view</source>
        <translation>Vue de l’orateur</translation>
    </message>
    <message>
        <source>My notes</source>
        <translation>Mes notes</translation>
    </message>
    <message>
        <source>only on this screen</source>
        <translation>seulement sur cet écran</translation>
    </message>
    <message>
        <source>On the projector</source>
        <translation>Sur le projecteur</translation>
    </message>
    <message>
        <source>The projector is blank</source>
        <translation>Le projecteur est noir</translation>
    </message>
    <message>
        <source>The projector is frozen, and does not show this</source>
        <translation>Le projecteur est figé, et ne montre pas ceci</translation>
    </message>
    <message>
        <source>The talk goes on at</source>
        <translation>L’exposé reprend à</translation>
    </message>
    <message>
        <source>Next click</source>
        <translation>Prochain clic</translation>
    </message>
    <message>
        <source>This is the end of the talk.</source>
        <translation>C’est la fin de l’exposé.</translation>
    </message>
    <message>
        <source>%1 gone</source>
        <translation>%1 écoulées</translation>
    </message>
    <message>
        <source>Begin a point with “- ”. Put a formula between dollar signs, as in $!p -&gt; q_1$. A formula alone on its line is centred.</source>
        <translation>Commencez un point par «&#xa0;-&#xa0;». Mettez une formule entre deux dollars, comme dans $!p -&gt; q_1$. Une formule seule sur sa ligne est centrée.</translation>
    </message>
    <message>
        <source>The solution of exercise %1 has over %2 steps, which is too long for a worksheet.</source>
        <translation>La solution de l’exercice %1 a plus de %2 étapes, ce qui est trop long pour une feuille d’exercices.</translation>
    </message>
    <message>
        <source>no 0 ends a clause, so each line is read as one, with x1 for 1</source>
        <translation>aucun 0 ne termine une clause, donc chaque ligne en est une, avec x1 pour 1</translation>
    </message>
    <message>
        <source>“%1” is read as a variable and ↔, but it may only name the formula</source>
        <translation>«&#xa0;%1&#xa0;» est lu comme une variable suivie de ↔, mais ne fait peut-être que nommer la formule</translation>
    </message>
    <message>
        <source>the dash is read as “not”, but it may be a bullet</source>
        <translation>le tiret est lu comme «&#xa0;non&#xa0;», mais c&apos;est peut-être une puce</translation>
    </message>
    <message>
        <source>~ is read as “not”, but in LaTeX it is a space</source>
        <translation>~ est lu comme «&#xa0;non&#xa0;», mais en LaTeX c&apos;est une espace</translation>
    </message>
    <message>
        <source>^ is read as exclusive or, but many courses write it for “and”</source>
        <translation>^ est lu comme le ou exclusif, mais beaucoup de cours l&apos;écrivent pour «&#xa0;et&#xa0;»</translation>
    </message>
    <message>
        <source>&gt; compares truth values, with 0 &lt; 1, but some courses write it for “implies”</source>
        <translation>&gt; compare des valeurs de vérité, avec 0 &lt; 1, mais certains cours l&apos;écrivent pour «&#xa0;implique&#xa0;»</translation>
    </message>
    <message>
        <source>%1 is read as one variable, but its v may mean “or”</source>
        <translation>%1 est lu comme une seule variable, mais son v signifie peut-être «&#xa0;ou&#xa0;»</translation>
    </message>
    <message>
        <source>%1 is read as one variable, but its prime may mean “not”</source>
        <translation>%1 est lu comme une seule variable, mais son prime signifie peut-être «&#xa0;non&#xa0;»</translation>
    </message>
    <message>
        <source>%1 is read as one variable, but it may be a product of letters</source>
        <translation>%1 est lu comme une seule variable, mais c&apos;est peut-être un produit de lettres</translation>
    </message>
    <message>
        <source>%1 is read as a connective like →, but it may mean that all before it entails the rest</source>
        <translation>%1 est lu comme le connecteur →, mais signifie peut-être que tout ce qui précède a la suite pour conséquence</translation>
    </message>
    <message>
        <source>A %1 B %1 C is read as one nested formula, but it may be a chain of two claims</source>
        <translation>A %1 B %1 C est lu comme une seule formule imbriquée, mais c&apos;est peut-être une chaîne de deux affirmations</translation>
    </message>
    <message>
        <source>“%1” is read as naming the formula, and not as a variable and ↔</source>
        <translation>«&#xa0;%1&#xa0;» est lu comme le nom de la formule, et non comme une variable suivie de ↔</translation>
    </message>
    <message>
        <source>the dash is read as a bullet, and not as “not”</source>
        <translation>le tiret est lu comme une puce, et non comme «&#xa0;non&#xa0;»</translation>
    </message>
    <message>
        <source>~ is read as LaTeX&apos;s space, and not as “not”</source>
        <translation>~ est lu comme l&apos;espace de LaTeX, et non comme «&#xa0;non&#xa0;»</translation>
    </message>
    <message>
        <source>^ is read as “and”, and not as exclusive or</source>
        <translation>^ est lu comme «&#xa0;et&#xa0;», et non comme le ou exclusif</translation>
    </message>
    <message>
        <source>&gt; is read as “implies”, and not as a comparison</source>
        <translation>&gt; est lu comme «&#xa0;implique&#xa0;», et non comme une comparaison</translation>
    </message>
    <message>
        <source>the v in %1 is read as “or”</source>
        <translation>le v de %1 est lu comme «&#xa0;ou&#xa0;»</translation>
    </message>
    <message>
        <source>%1 is read as a product, as in the algebra of circuits</source>
        <translation>%1 est lu comme un produit, comme dans l&apos;algèbre des circuits</translation>
    </message>
    <message>
        <source>%1 is read as ⊨: all before it entails the rest</source>
        <translation>%1 est lu comme ⊨&#xa0;: tout ce qui précède a la suite pour conséquence</translation>
    </message>
    <message>
        <source>A %1 B %1 C is read as a chain: A %1 B, and B %1 C</source>
        <translation>A %1 B %1 C est lu comme une chaîne&#xa0;: A %1 B, et B %1 C</translation>
    </message>
    <message>
        <source>this is a graph in DIMACS form, and has no clauses; encode your question about it as CNF first</source>
        <translation>c&apos;est un graphe au format DIMACS, sans clauses&#xa0;; codez d&apos;abord votre question en FNC</translation>
    </message>
    <message>
        <source>this is an XOR clause, which plain DIMACS does not have; write the problem as a formula with xor, or convert it to CNF</source>
        <translation>c&apos;est une clause XOR, que le DIMACS ordinaire ne connaît pas&#xa0;; écrivez le problème comme une formule avec xor, ou convertissez-le en FNC</translation>
    </message>
    <message>
        <source>this is weighted CNF for MaxSAT; to ask whether all clauses can hold, remove the weights and write p cnf</source>
        <translation>c&apos;est une FNC pondérée pour MaxSAT&#xa0;; pour savoir si toutes les clauses peuvent être vraies, ôtez les poids et écrivez p cnf</translation>
    </message>
    <message>
        <source>these are pseudo-Boolean constraints; write counts with atmost, atleast or exactly</source>
        <translation>ce sont des contraintes pseudo-booléennes&#xa0;; écrivez les décomptes avec atmost, atleast ou exactly</translation>
    </message>
    <message>
        <source>this is a circuit in AIGER or BLIF; convert it to DIMACS CNF first</source>
        <translation>c&apos;est un circuit en AIGER ou en BLIF&#xa0;; convertissez-le d&apos;abord en DIMACS CNF</translation>
    </message>
    <message>
        <source>this is SMT-LIB; leave out the commands and keep the formula of each assert, such as (or p (not q))</source>
        <translation>c&apos;est du SMT-LIB&#xa0;; ôtez les commandes et gardez la formule de chaque assert, comme (or p (not q))</translation>
    </message>
    <message>
        <source>this is TPTP; keep only the formulas, one to a line, and put |= before the conjecture</source>
        <translation>c&apos;est du TPTP&#xa0;; ne gardez que les formules, une par ligne, et mettez |= devant la conjecture</translation>
    </message>
    <message>
        <source>this is a program; keep only its formulas, such as And(p, Not(q)), one to a line</source>
        <translation>c&apos;est un programme&#xa0;; ne gardez que ses formules, comme And(p, Not(q)), une par ligne</translation>
    </message>
    <message>
        <source>%1 ranges over an index; write forall i in [1..3]: p(i) for a conjunction, and exists for a disjunction</source>
        <translation>%1 parcourt un indice&#xa0;; écrivez forall i in [1..3]: p(i) pour une conjonction, et exists pour une disjonction</translation>
    </message>
    <message>
        <source>the dots leave out a part of the formula; write it out, or use forall i in [1..3]: p(i)</source>
        <translation>les points omettent une partie de la formule&#xa0;; écrivez-la en entier, ou utilisez forall i in [1..3]: p(i)</translation>
    </message>
    <message>
        <source>%1 belongs to modal or temporal logic, and SatLens reads only propositional formulas</source>
        <translation>%1 relève de la logique modale ou temporelle, et SatLens ne lit que des formules propositionnelles</translation>
    </message>
    <message>
        <source>this lists rows of a truth table; write each as a term, as in A&apos;B + AB&apos;</source>
        <translation>ceci énumère des lignes d&apos;une table de vérité&#xa0;; écrivez chacune comme un terme, comme dans A&apos;B + AB&apos;</translation>
    </message>
    <message>
        <source>this looks like a sentence; keep only the formulas, or put # in front of the words</source>
        <translation>ceci ressemble à une phrase&#xa0;; ne gardez que les formules, ou mettez # devant les mots</translation>
    </message>
    <message>
        <source>“%1” is read as %2</source>
        <translation>«&#xa0;%1&#xa0;» est lu comme %2</translation>
    </message>
    <message>
        <source>%1 is read as the name of a variable; if you mean %2, write that</source>
        <translation>%1 est lu comme le nom d&apos;une variable&#xa0;; si vous voulez dire %2, écrivez-le ainsi</translation>
    </message>
    <message>
        <source>“%1” is left out, as no part of a formula</source>
        <translation>«&#xa0;%1&#xa0;» est ignoré, car cela ne fait pas partie d&apos;une formule</translation>
    </message>
    <message>
        <source>&amp; is read as LaTeX&apos;s alignment mark, and not as “and”</source>
        <translation>&amp; est lu comme la marque d&apos;alignement de LaTeX, et non comme «&#xa0;et&#xa0;»</translation>
    </message>
    <message>
        <source>the text seems to have lost its font, so signs such as %1 are read as the connectives that they were</source>
        <translation>le texte semble avoir perdu sa police, donc les signes tels que %1 sont lus comme les connecteurs d&apos;origine</translation>
    </message>
    <message>
        <source>the line is read as an inference bar, with the premises above it and the conclusion below</source>
        <translation>le trait est lu comme une barre d&apos;inférence, avec les prémisses au-dessus et la conclusion au-dessous</translation>
    </message>
    <message>
        <source>%1 is read as ⊨, so the claim is right if there is a counterexample</source>
        <translation>%1 est lu comme ⊨, donc l&apos;affirmation est juste s&apos;il y a un contre-exemple</translation>
    </message>
    <message>
        <source>%1 is read as an implication, which binds less tightly than &amp; and |; in Python it binds more tightly</source>
        <translation>%1 est lu comme une implication, moins prioritaire que &amp; et |&#xa0;; en Python il est plus prioritaire</translation>
    </message>
    <message>
        <source>%1(…) is read as a connective, and not as a variable</source>
        <translation>%1(…) est lu comme un connecteur, et non comme une variable</translation>
    </message>
    <message>
        <source>this part is used so often that the formula would get too long; give it a variable of its own with &lt;-&gt;</source>
        <translation>cette partie sert si souvent que la formule deviendrait trop longue&#xa0;; donnez-lui sa propre variable avec &lt;-&gt;</translation>
    </message>
    <message>
        <source>%1 %2 gives the other reading</source>
        <translation>%1 %2 donne l&apos;autre lecture</translation>
    </message>
    <message>
        <source>Read “F =” as a name</source>
        <translation>Lire «&#xa0;F =&#xa0;» comme un nom</translation>
    </message>
    <message>
        <source>Read “F =” as F ↔</source>
        <translation>Lire «&#xa0;F =&#xa0;» comme F ↔</translation>
    </message>
    <message>
        <source>Read dashes as bullets</source>
        <translation>Lire les tirets comme des puces</translation>
    </message>
    <message>
        <source>Read dashes as “not”</source>
        <translation>Lire les tirets comme «&#xa0;non&#xa0;»</translation>
    </message>
    <message>
        <source>Read ~ in LaTeX as a space</source>
        <translation>Lire ~ en LaTeX comme une espace</translation>
    </message>
    <message>
        <source>Read ~ as “not”</source>
        <translation>Lire ~ comme «&#xa0;non&#xa0;»</translation>
    </message>
    <message>
        <source>Read ^ as “and”</source>
        <translation>Lire ^ comme «&#xa0;et&#xa0;»</translation>
    </message>
    <message>
        <source>Read ^ as exclusive or</source>
        <translation>Lire ^ comme le ou exclusif</translation>
    </message>
    <message>
        <source>Read &gt; as “implies”</source>
        <translation>Lire &gt; comme «&#xa0;implique&#xa0;»</translation>
    </message>
    <message>
        <source>Read &gt; as a comparison</source>
        <translation>Lire &gt; comme une comparaison</translation>
    </message>
    <message>
        <source>Read PvQ as P ∨ Q</source>
        <translation>Lire PvQ comme P ∨ Q</translation>
    </message>
    <message>
        <source>Read PvQ as one name</source>
        <translation>Lire PvQ comme un seul nom</translation>
    </message>
    <message>
        <source>Read AB&apos; as A ∧ ¬B</source>
        <translation>Lire AB&apos; comme A ∧ ¬B</translation>
    </message>
    <message>
        <source>Read AB&apos; as one name</source>
        <translation>Lire AB&apos; comme un seul nom</translation>
    </message>
    <message>
        <source>Read ⇒ as “entails”</source>
        <translation>Lire ⇒ comme ⊨</translation>
    </message>
    <message>
        <source>Read ⇒ as →</source>
        <translation>Lire ⇒ comme →</translation>
    </message>
    <message>
        <source>Read A ≡ B ≡ C as a chain</source>
        <translation>Lire A ≡ B ≡ C comme une chaîne</translation>
    </message>
    <message>
        <source>Read A ≡ B ≡ C as nested</source>
        <translation>Lire A ≡ B ≡ C comme imbriqué</translation>
    </message>
    <message>
        <source>Read literally</source>
        <translation>Lire à la lettre</translation>
    </message>
    <message>
        <source>The answer rests on a doubt: %1.</source>
        <translation>La réponse repose sur un doute&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Reading of the text</source>
        <translation>Lecture du texte</translation>
    </message>
    <message>
        <source>How to read a doubtful text; no- in front of a reading declines it, and literal turns every guess off</source>
        <translation>Comment lire un texte douteux&#xa0;; no- devant une lecture la refuse, et literal désactive toute supposition</translation>
    </message>
    <message>
        <source>choose readings of a doubtful text, or auto</source>
        <translation>choisir les lectures d&apos;un texte douteux, ou auto</translation>
    </message>
    <message>
        <source>reading: %1</source>
        <translation>lecture&#xa0;: %1</translation>
    </message>
    <message>
        <source>a list of readings</source>
        <translation>une liste de lectures</translation>
    </message>
    <message>
        <source>this is incremental CNF; write p cnf, and replace the lines of assumptions by unit clauses</source>
        <translation>c&apos;est une FNC incrémentale&#xa0;; écrivez p cnf, et remplacez les lignes d&apos;hypothèses par des clauses unitaires</translation>
    </message>
    <message>
        <source>reading in doubt</source>
        <translation>lecture douteuse</translation>
    </message>
    <message>
        <source>an index cannot be computed; write a number, or use forall i in [1..3]: p(i + 1)</source>
        <translation>un indice ne peut pas être calculé&#xa0;; écrivez un nombre, ou utilisez forall i in [1..3]: p(i + 1)</translation>
    </message>
    <message>
        <source>%1 looks like %2 but is typed differently, so they are two variables</source>
        <translation>%1 ressemble à %2 mais s’écrit autrement, ce sont donc deux variables</translation>
    </message>
    <message>
        <source>“%1” is left out, so this formula must hold like the others; if it is a conclusion, write |= in front</source>
        <translation>«&#xa0;%1&#xa0;» est omis, cette formule doit donc être vraie comme les autres&#xa0;; si c’est une conclusion, écrivez |= devant</translation>
    </message>
    <message>
        <source>%1 is read as a variable that must hold; if it is a heading, put # in front</source>
        <translation>%1 est lu comme une variable qui doit être vraie&#xa0;; si c’est un titre, mettez # devant</translation>
    </message>
    <message>
        <source>// starts a comment; if a conclusion follows, write |= instead</source>
        <translation>// commence un commentaire&#xa0;; si une conclusion suit, écrivez plutôt |=</translation>
    </message>
    <message>
        <source>“%1” is read as joining the whole formulas on its two sides</source>
        <translation>«&#xa0;%1&#xa0;» est lu comme reliant les formules entières de part et d’autre</translation>
    </message>
    <message>
        <source>words such as “%1” are left out, and the formulas between them must all hold</source>
        <translation>les mots comme «&#xa0;%1&#xa0;» sont omis, et les formules entre eux doivent toutes être vraies</translation>
    </message>
    <message>
        <source>“Equivalent?” compares two formulas; join them by ≡ or &lt;-&gt;, or choose another question</source>
        <translation>«&#xa0;Équivalent&#xa0;?&#xa0;» compare deux formules&#xa0;; reliez-les par ≡ ou &lt;-&gt;, ou choisissez une autre question</translation>
    </message>
    <message>
        <source>the two sides are not equivalent, so there is nothing to prove; “Equivalent?” shows where they differ</source>
        <translation>les deux membres ne sont pas équivalents, il n’y a donc rien à démontrer&#xa0;; «&#xa0;Équivalent&#xa0;?&#xa0;» montre où ils diffèrent</translation>
    </message>
    <message>
        <source>this formula has, or would grow to, more than %1 nodes, the limit of this exercise</source>
        <translation>cette formule a, ou finirait par avoir, plus de %1 nœuds, la limite de cet exercice</translation>
    </message>
    <message>
        <source>Equivalent?</source>
        <translation>Équivalent&#xa0;?</translation>
    </message>
    <message>
        <source>With %1:</source>
        <translation>Avec %1&#xa0;:</translation>
    </message>
    <message>
        <source>%1 is %2, but %3 is %4.</source>
        <translation>%1 vaut %2, mais %3 vaut %4.</translation>
    </message>
    <message>
        <source>The two sides have the same value under every assignment.</source>
        <translation>Les deux membres ont la même valeur pour toute affectation.</translation>
    </message>
    <message>
        <source>Equivalent</source>
        <translation>Équivalent</translation>
    </message>
    <message>
        <source>INPUT is your own derivation: judge each line; exit 0 if all follow, 2 if not</source>
        <translation>INPUT est votre propre dérivation&#xa0;: juger chaque ligne&#xa0;; code 0 si toutes sont justes, 2 sinon</translation>
    </message>
    <message>
        <source>--check takes only --read, and --format ascii or unicode.</source>
        <translation>--check n’accepte que --read, et --format ascii ou unicode.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>--course finds no settings. Keep some in the window, under Run › My course&apos;s settings.</source>
        <translation>--course ne trouve aucun réglage. Gardez-en dans la fenêtre, sous Exécution › Réglages de mon cours.</translation>
    </message>
    <message>
        <source>A command begins with a colon, as in :%1.</source>
        <translation>Une commande commence par un deux-points, comme dans :%1.</translation>
    </message>
    <message>
        <source>This is too long to copy. “satlens %1” writes it to a file.</source>
        <translation>C’est trop long pour être copié. «&#xa0;satlens %1&#xa0;» l’écrit dans un fichier.</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Définition</translation>
    </message>
    <message>
        <source>A literal needs no name. End with the clause that asserts the whole formula.</source>
        <translation>Un littéral n’a pas besoin de nom. Terminez par la clause qui affirme la formule entière.</translation>
    </message>
    <message>
        <source>Like DPLL, but learn a clause from each conflict</source>
        <translation>Comme DPLL, mais apprendre une clause à chaque conflit</translation>
    </message>
    <message>
        <source>Guess a value, propagate, and backtrack at a conflict</source>
        <translation>Essayer une valeur, propager, revenir en cas de conflit</translation>
    </message>
    <message>
        <source>Flip one variable of a false clause at a time</source>
        <translation>Inverser à chaque fois une variable d’une clause fausse</translation>
    </message>
    <message>
        <source>Breed assignments that satisfy ever more clauses</source>
        <translation>Croiser des affectations pour satisfaire plus de clauses</translation>
    </message>
    <message>
        <source>Mark what has to be true or false</source>
        <translation>Marquer ce qui doit être vrai ou faux</translation>
    </message>
    <message>
        <source>Also try both marks on each open node</source>
        <translation>Essayer aussi les deux marques sur chaque nœud ouvert</translation>
    </message>
    <message>
        <source>For ∀∃: one solver challenges, and one replies</source>
        <translation>Pour ∀∃&#xa0;: un solveur lance un défi, l’autre répond</translation>
    </message>
    <message>
        <source>For ∀∃: collect models until all cases are covered</source>
        <translation>Pour ∀∃&#xa0;: réunir des modèles jusqu’à couvrir tous les cas</translation>
    </message>
    <message>
        <source>DPLL for any prefix of ∀ and ∃</source>
        <translation>DPLL pour tout préfixe de ∀ et de ∃</translation>
    </message>
    <message>
        <source>Search for a model</source>
        <translation>Chercher un modèle</translation>
    </message>
    <message>
        <source>Go through the cases</source>
        <translation>Passer les cas en revue</translation>
    </message>
    <message>
        <source>Derive clauses</source>
        <translation>Déduire des clauses</translation>
    </message>
    <message>
        <source>Improve a random assignment</source>
        <translation>Améliorer une affectation aléatoire</translation>
    </message>
    <message>
        <source>With quantifiers</source>
        <translation>Avec quantificateurs</translation>
    </message>
    <message>
        <source>Combine clauses until the empty clause appears</source>
        <translation>Combiner des clauses jusqu’à obtenir la clause vide</translation>
    </message>
    <message>
        <source>Resolve one variable after another away</source>
        <translation>Éliminer les variables une à une par résolution</translation>
    </message>
    <message>
        <source>Evaluate the formula under every assignment</source>
        <translation>Évaluer la formule pour chaque affectation</translation>
    </message>
    <message>
        <source>Branch on each variable until the value is known</source>
        <translation>Brancher sur chaque variable jusqu’à connaître la valeur</translation>
    </message>
    <message>
        <source>Put in 1 and 0 for a variable, and simplify</source>
        <translation>Remplacer une variable par 1 et par 0, puis simplifier</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Click for an example and related terms.</source>
        <translation>Cliquez pour voir un exemple et les termes voisins.</translation>
    </message>
    <message>
        <source>Write the clause which says that the whole formula is true.</source>
        <translation>Écrivez la clause qui dit que la formule entière est vraie.</translation>
    </message>
    <message>
        <source>Write the clauses, with commas between them, of</source>
        <translation>Écrivez, séparées par des virgules, les clauses de</translation>
    </message>
    <message>
        <source>Write the resolvent, or 0 for the empty clause.</source>
        <translation>Écrivez la résolvante, ou 0 pour la clause vide.</translation>
    </message>
    <message>
        <source>Resolvent</source>
        <translation>Résolvante</translation>
    </message>
    <message>
        <source>Type 0 or 1, or F or T, for the marked cell.</source>
        <translation>Tapez 0 ou 1, ou bien F ou V, pour la case marquée.</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>Point de départ</translation>
    </message>
    <message>
        <source>The derivation is wrong at line %1.</source>
        <translation>La dérivation est erronée à la ligne %1.</translation>
    </message>
    <message>
        <source>The derivation is wrong at %1 lines, first at line %2.</source>
        <translation>La dérivation a %1 lignes erronées, à commencer par la ligne %2.</translation>
    </message>
    <message>
        <source>There is only one formula, so there is no step to check. Write each formula on a line of its own.</source>
        <translation>Il n’y a qu’une formule, donc aucune étape à vérifier. Écrivez chaque formule sur sa propre ligne.</translation>
    </message>
    <message>
        <source>Every line follows from the one before it.</source>
        <translation>Chaque ligne découle de la précédente.</translation>
    </message>
    <message>
        <source>The last line is in no normal form.</source>
        <translation>La dernière ligne n’est dans aucune forme normale.</translation>
    </message>
    <message>
        <source>The last line is in %1.</source>
        <translation>La dernière ligne est en %1.</translation>
    </message>
    <message>
        <source>%1 and %2 give %3</source>
        <translation>%1 et %2 donnent %3</translation>
    </message>
    <message>
        <source>Rewrite to NNF</source>
        <translation>Mise en FNN</translation>
    </message>
    <message>
        <source>Bring the formula into negation normal form, one rule at a time.</source>
        <translation>Mettez la formule en forme normale négative, une règle à la fois.</translation>
    </message>
    <message>
        <source>Rewrite to DNF</source>
        <translation>Mise en FND</translation>
    </message>
    <message>
        <source>Bring the formula into disjunctive normal form, one rule at a time.</source>
        <translation>Mettez la formule en forme normale disjonctive, une règle à la fois.</translation>
    </message>
    <message>
        <source>Prove an equivalence</source>
        <translation>Démontrer une équivalence</translation>
    </message>
    <message>
        <source>Rewrite the left side into the right side, with one law in each line.</source>
        <translation>Réécrivez le membre de gauche jusqu’à obtenir celui de droite, avec une loi par ligne.</translation>
    </message>
    <message>
        <source>Tseitin’s encoding</source>
        <translation>Codage de Tseitin</translation>
    </message>
    <message>
        <source>Name each subformula, innermost first, and write the clauses that define the name.</source>
        <translation>Nommez chaque sous-formule, en partant des plus internes, et écrivez les clauses qui définissent ce nom.</translation>
    </message>
    <message>
        <source>It is NNF</source>
        <translation>En FNN</translation>
    </message>
    <message>
        <source>It is DNF</source>
        <translation>En FND</translation>
    </message>
    <message>
        <source>%1, at several places</source>
        <translation>%1, à plusieurs endroits</translation>
    </message>
    <message>
        <source>%1, from right to left</source>
        <translation>%1, de droite à gauche</translation>
    </message>
    <message>
        <source>The same, apart from brackets</source>
        <translation>Identique, aux parenthèses près</translation>
    </message>
    <message>
        <source>Commutativity</source>
        <translation>Commutativité</translation>
    </message>
    <message>
        <source>Equivalent, but too long to name a rule</source>
        <translation>Équivalent, mais trop long pour nommer une règle</translation>
    </message>
    <message>
        <source>Equivalent, by several rules</source>
        <translation>Équivalent, par plusieurs règles</translation>
    </message>
    <message>
        <source>With %1, the definition is %2 and your clauses are %3.</source>
        <translation>Avec %1, la définition vaut %2 et vos clauses %3.</translation>
    </message>
    <message>
        <source>Proved.</source>
        <translation>Démontré.</translation>
    </message>
    <message>
        <source>You have reached the right side.</source>
        <translation>Vous avez obtenu le membre de droite.</translation>
    </message>
    <message>
        <source>That is legal, but it leads away from %1.</source>
        <translation>C’est permis, mais cela éloigne de la %1.</translation>
    </message>
    <message>
        <source>For %1, distribute %2 over %3. Undo takes this step back.</source>
        <translation>Pour la %1, distribuez %2 sur %3. «&#xa0;Annuler&#xa0;» retire cette étape.</translation>
    </message>
    <message>
        <source>Encoded.</source>
        <translation>Codage terminé.</translation>
    </message>
    <message>
        <source>The unit clause %1 says that the whole formula is true.</source>
        <translation>La clause unitaire %1 dit que la formule entière est vraie.</translation>
    </message>
    <message>
        <source>The clauses have a model exactly if the formula has one.</source>
        <translation>Les clauses ont un modèle si et seulement si la formule en a un.</translation>
    </message>
    <message>
        <source>Defined.</source>
        <translation>Nom défini.</translation>
    </message>
    <message>
        <source>Your clauses say exactly %1.</source>
        <translation>Vos clauses disent exactement %1.</translation>
    </message>
    <message>
        <source>From now on the name stands for the subformula.</source>
        <translation>Désormais, le nom tient lieu de la sous-formule.</translation>
    </message>
    <message>
        <source>Look at what is left of the formula.</source>
        <translation>Regardez ce qui reste de la formule.</translation>
    </message>
    <message>
        <source>Write it as a clause of its own.</source>
        <translation>Faites-en une clause à part entière.</translation>
    </message>
    <message>
        <source>Look at the two directions of %1.</source>
        <translation>Regardez les deux sens de %1.</translation>
    </message>
    <message>
        <source>Bring %1 and %2 to CNF.</source>
        <translation>Mettez %1 et %2 en FNC.</translation>
    </message>
    <message numerus="yes">
        <source>Together they make %Ln clause(s).</source>
        <translation>
            <numerusform>Ensemble, elles donnent %Ln clause.</numerusform>
            <numerusform>Ensemble, elles donnent %Ln clauses.</numerusform>
        </translation>
    </message>
    <message>
        <source>Compare your line with the goal.</source>
        <translation>Comparez votre ligne au but.</translation>
    </message>
    <message>
        <source>SatLens finds no way by single laws from here, so any equivalent line is accepted.</source>
        <translation>D’ici, SatLens ne voit pas comment avancer une loi à la fois&#xa0;: toute ligne équivalente est donc acceptée.</translation>
    </message>
    <message>
        <source>Type that line, since a button applies its law only from left to right:</source>
        <translation>Tapez cette ligne, car un bouton n’applique sa loi que de gauche à droite&#xa0;:</translation>
    </message>
    <message>
        <source>A ∨ (B ∧ C) is (A ∨ B) ∧ (A ∨ C), and A ∧ (B ∨ C) is (A ∧ B) ∨ (A ∧ C).</source>
        <translation>A ∨ (B ∧ C) vaut (A ∨ B) ∧ (A ∨ C), et A ∧ (B ∨ C) vaut (A ∧ B) ∨ (A ∧ C).</translation>
    </message>
    <message>
        <source>The resolvent has all literals of both clauses, apart from the pivot and its negation.</source>
        <translation>La résolvante contient tous les littéraux des deux clauses, sauf le pivot et sa négation.</translation>
    </message>
    <message>
        <source>Write the ↔ as two implications, and bring each of them to CNF.</source>
        <translation>Écrivez le ↔ comme deux implications, et mettez chacune en FNC.</translation>
    </message>
    <message>
        <source>Read in another way</source>
        <translation>Ligne lue autrement</translation>
    </message>
    <message>
        <source>So your line is {written}. For {subject}, type &amp; for ∧, | for ∨ and -&gt; for →, or use the buttons.</source>
        <translation>Votre ligne est donc {written}. Pour obtenir {subject}, tapez &amp; pour ∧, | pour ∨ et -&gt; pour →, ou utilisez les boutons.</translation>
    </message>
    <message>
        <source>More than one step</source>
        <translation>Plus d’une étape</translation>
    </message>
    <message>
        <source>Your line is equivalent, but no single law leads there.</source>
        <translation>Votre ligne est équivalente, mais aucune loi n’y mène à elle seule.</translation>
    </message>
    <message>
        <source>In a proof each line follows by one law, read in either direction.</source>
        <translation>Dans une démonstration, chaque ligne s’obtient par une seule loi, lue dans un sens ou dans l’autre.</translation>
    </message>
    <message>
        <source>From there the way would be too long for an exercise.</source>
        <translation>À partir de là, la suite serait trop longue pour un exercice.</translation>
    </message>
    <message>
        <source>Not yet NNF</source>
        <translation>Pas encore en FNN</translation>
    </message>
    <message>
        <source>An NNF has only ∧, ∨ and ¬, and each ¬ stands directly in front of a variable.</source>
        <translation>Une FNN ne contient que ∧, ∨ et ¬, et chaque ¬ se trouve juste devant une variable.</translation>
    </message>
    <message>
        <source>Not yet DNF</source>
        <translation>Pas encore en FND</translation>
    </message>
    <message>
        <source>A DNF is an ∨ of terms, and a term is an ∧ of variables and negated variables.</source>
        <translation>Une FND est un ∨ de termes, et un terme est un ∧ de variables et de variables niées.</translation>
    </message>
    <message>
        <source>Each part on the left meets each part on the right, which makes four pairs.</source>
        <translation>Chaque partie de gauche se combine avec chaque partie de droite, ce qui fait quatre paires.</translation>
    </message>
    <message>
        <source>Only one direction of a definition</source>
        <translation>Un seul sens d’une définition</translation>
    </message>
    <message>
        <source>Your clauses say only {written}.</source>
        <translation>Vos clauses disent seulement {written}.</translation>
    </message>
    <message>
        <source>The clauses of another connective</source>
        <translation>Les clauses d’un autre connecteur</translation>
    </message>
    <message>
        <source>Your clauses say {written}.</source>
        <translation>Vos clauses disent {written}.</translation>
    </message>
    <message>
        <source>A variable from outside the definition</source>
        <translation>Une variable étrangère à la définition</translation>
    </message>
    <message>
        <source>{first} does not occur in {subject}.</source>
        <translation>{first} n’apparaît pas dans {subject}.</translation>
    </message>
    <message>
        <source>A subformula that has a name is not written out again.</source>
        <translation>Une sous-formule qui a un nom ne s’écrit plus en entier.</translation>
    </message>
    <message>
        <source>A clause that the definition does not imply</source>
        <translation>Une clause que la définition n’implique pas</translation>
    </message>
    <message>
        <source>Your clauses forbid values that {subject} allows.</source>
        <translation>Vos clauses interdisent des valeurs que {subject} permet.</translation>
    </message>
    <message>
        <source>A clause of the definition left out</source>
        <translation>Une clause de la définition oubliée</translation>
    </message>
    <message>
        <source>Your clauses allow values that {subject} forbids.</source>
        <translation>Vos clauses permettent des valeurs que {subject} interdit.</translation>
    </message>
    <message>
        <source>The whole formula not asserted</source>
        <translation>La formule entière non affirmée</translation>
    </message>
    <message>
        <source>That clause does not say that the whole formula is true.</source>
        <translation>Cette clause ne dit pas que la formule entière est vraie.</translation>
    </message>
    <message>
        <source>The last clause has one literal: the one that is left of the formula.</source>
        <translation>La dernière clause n’a qu’un littéral&#xa0;: celui qui reste de la formule.</translation>
    </message>
    <message>
        <source>Two clauses with no pivot</source>
        <translation>Deux clauses sans pivot</translation>
    </message>
    <message>
        <source>These clauses have no variable in common, so they have no resolvent.</source>
        <translation>Ces clauses n’ont aucune variable en commun, donc elles n’ont pas de résolvante.</translation>
    </message>
    <message>
        <source>The pivot kept</source>
        <translation>Le pivot conservé</translation>
    </message>
    <message>
        <source>{first} is still in your clause.</source>
        <translation>{first} est encore dans votre clause.</translation>
    </message>
    <message>
        <source>A sign changed in the resolvent</source>
        <translation>Un signe changé dans la résolvante</translation>
    </message>
    <message>
        <source>The clauses have {opposite}, and not {first}.</source>
        <translation>Les clauses contiennent {opposite}, et non {first}.</translation>
    </message>
    <message>
        <source>A literal from neither clause</source>
        <translation>Un littéral étranger aux deux clauses</translation>
    </message>
    <message>
        <source>{first} is in neither of the two clauses.</source>
        <translation>{first} n’est dans aucune des deux clauses.</translation>
    </message>
    <message>
        <source>A literal lost from the resolvent</source>
        <translation>Un littéral oublié dans la résolvante</translation>
    </message>
    <message>
        <source>{first} is missing from your clause.</source>
        <translation>Il manque {first} dans votre clause.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln true atom(s)</source>
        <translation>
            <numerusform>%Ln atome vrai</numerusform>
            <numerusform>%Ln atomes vrais</numerusform>
        </translation>
    </message>
    <message>
        <source>filled: given</source>
        <translation>case pleine&#xa0;: donnée</translation>
    </message>
    <message>
        <source>&amp;Help and glossary</source>
        <translation>&amp;Aide et glossaire</translation>
    </message>
    <message>
        <source>&amp;Explain the terms on the screen</source>
        <translation>&amp;Expliquer les termes à l’écran</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Touches</translation>
    </message>
    <message>
        <source>Next example</source>
        <translation>Exemple suivant</translation>
    </message>
    <message>
        <source>Previous example</source>
        <translation>Exemple précédent</translation>
    </message>
    <message>
        <source>&amp;Copy what is selected</source>
        <translation>&amp;Copier la sélection</translation>
    </message>
    <message>
        <source>Copy the &amp;picture</source>
        <translation>Copier l’&amp;image</translation>
    </message>
    <message>
        <source>Copy the formula</source>
        <translation>Copier la formule</translation>
    </message>
    <message>
        <source>Copy the derivation</source>
        <translation>Copier la dérivation</translation>
    </message>
    <message>
        <source>Copy the clauses</source>
        <translation>Copier les clauses</translation>
    </message>
    <message>
        <source>Copy the trace table</source>
        <translation>Copier le tableau des étapes</translation>
    </message>
    <message>
        <source>Copy the model or counterexample</source>
        <translation>Copier le modèle ou le contre-exemple</translation>
    </message>
    <message>
        <source>Copy the truth table</source>
        <translation>Copier la table de vérité</translation>
    </message>
    <message>
        <source>As plain text, with ! &amp;&amp; |</source>
        <translation>En texte brut, avec&#xa0;! &amp;&amp; |</translation>
    </message>
    <message>
        <source>As Unicode, with ¬ ∧ ∨</source>
        <translation>En Unicode, avec ¬ ∧ ∨</translation>
    </message>
    <message>
        <source>As LaTeX</source>
        <translation>En LaTeX</translation>
    </message>
    <message>
        <source>As Markdown</source>
        <translation>En Markdown</translation>
    </message>
    <message>
        <source>&amp;Reset the stops</source>
        <translation>&amp;Réinitialiser les arrêts</translation>
    </message>
    <message>
        <source>&amp;Another like this one</source>
        <translation>Un &amp;autre du même genre</translation>
    </message>
    <message>
        <source>My recurring &amp;mistakes</source>
        <translation>Mes &amp;erreurs récurrentes</translation>
    </message>
    <message>
        <source>&amp;Check my derivation…</source>
        <translation>&amp;Vérifier ma dérivation…</translation>
    </message>
    <message>
        <source>&amp;Undo the move</source>
        <translation>Ann&amp;uler le coup</translation>
    </message>
    <message>
        <source>Go to the &amp;first move</source>
        <translation>Aller au &amp;premier coup</translation>
    </message>
    <message>
        <source>One move &amp;back</source>
        <translation>Coup p&amp;récédent</translation>
    </message>
    <message>
        <source>&amp;Play or pause the replay</source>
        <translation>&amp;Lancer ou suspendre la relecture</translation>
    </message>
    <message>
        <source>One move f&amp;orward</source>
        <translation>Coup &amp;suivant</translation>
    </message>
    <message>
        <source>Go to the &amp;last move</source>
        <translation>Aller au &amp;dernier coup</translation>
    </message>
    <message>
        <source>High contrast on or off</source>
        <translation>Activer ou désactiver le contraste élevé</translation>
    </message>
    <message>
        <source>Show the notes</source>
        <translation>Afficher les notes</translation>
    </message>
    <message>
        <source>&amp;Show the overview</source>
        <translation>&amp;Afficher la vue d’ensemble</translation>
    </message>
    <message>
        <source>Show &amp;fewer steps in it</source>
        <translation>Y montrer &amp;moins d’étapes</translation>
    </message>
    <message>
        <source>Show &amp;more steps in it</source>
        <translation>Y montrer &amp;plus d’étapes</translation>
    </message>
    <message>
        <source>Show the &amp;whole run in it</source>
        <translation>Y montrer &amp;toute l’exécution</translation>
    </message>
    <message>
        <source>Size of text</source>
        <translation>Taille du texte</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Thème</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Clair</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Sombre</translation>
    </message>
    <message>
        <source>&amp;High contrast</source>
        <translation>Contraste é&amp;levé</translation>
    </message>
    <message>
        <source>Show formulas with</source>
        <translation>Afficher les formules avec</translation>
    </message>
    <message>
        <source>&amp;Options…</source>
        <translation>&amp;Options…</translation>
    </message>
    <message>
        <source>Options…</source>
        <translation>Options…</translation>
    </message>
    <message>
        <source>%1, as in the window</source>
        <translation>%1, comme dans la fenêtre</translation>
    </message>
    <message>
        <source>An earlier input</source>
        <translation>Une entrée précédente</translation>
    </message>
    <message>
        <source>%1, with your options</source>
        <translation>%1, avec vos options</translation>
    </message>
    <message>
        <source>There is nothing here to copy yet.</source>
        <translation>Il n’y a encore rien à copier ici.</translation>
    </message>
    <message numerus="yes">
        <source>Copied %Ln line(s) of text.</source>
        <translation>
            <numerusform>%Ln ligne de texte copiée.</numerusform>
            <numerusform>%Ln lignes de texte copiées.</numerusform>
        </translation>
    </message>
    <message>
        <source>In the editor, the pictures and the exercises</source>
        <translation>Dans l’éditeur, les images et les exercices</translation>
    </message>
    <message>
        <source>Leave the editor; with Shift, start a new line</source>
        <translation>Quitter l’éditeur&#xa0;; avec Maj, aller à la ligne</translation>
    </message>
    <message>
        <source>Enter or leave a picture or a list; inside, the arrow keys move and Enter opens</source>
        <translation>Entrer dans une image ou une liste, ou en sortir&#xa0;; dedans, les flèches déplacent et Entrée ouvre</translation>
    </message>
    <message>
        <source>On a pane: copy it. On a literal or a clause: why, what if, breakpoints</source>
        <translation>Sur un panneau&#xa0;: le copier. Sur un littéral ou une clause&#xa0;: pourquoi, et si, points d’arrêt</translation>
    </message>
    <message>
        <source>In an exercise: press the button with that number</source>
        <translation>Dans un exercice&#xa0;: appuyer sur le bouton qui porte ce numéro</translation>
    </message>
    <message>
        <source>Watch a method</source>
        <translation>Regarder une méthode</translation>
    </message>
    <message>
        <source>Space plays the run, and the arrow keys take one step. The caption under the picture says what happens and why. The %1 are a numbered course.</source>
        <translation>Espace lance l’exécution, et les flèches avancent ou reculent d’une étape. La légende sous l’image dit ce qui se passe et pourquoi. Les %1 forment un cours numéroté.</translation>
    </message>
    <message>
        <source>Use your own formula</source>
        <translation>Utiliser votre propre formule</translation>
    </message>
    <message>
        <source>Choose %1, then type or paste it and press Enter. The buttons beside the editor choose the question, the normal form and the method. To ask whether two formulas are equivalent, join them by ≡.</source>
        <translation>Choisissez %1, puis tapez-la ou collez-la et appuyez sur Entrée. Les boutons à côté de l’éditeur choisissent la question, la forme normale et la méthode. Pour demander si deux formules sont équivalentes, reliez-les par ≡.</translation>
    </message>
    <message>
        <source>Copy a result into your homework</source>
        <translation>Copier un résultat dans votre devoir</translation>
    </message>
    <message>
        <source>The Copy button above a pane copies it as Unicode, plain text, LaTeX or Markdown. The Edit menu copies the formula, the derivation, the clauses, the trace table, the model and the truth table, and has %1 too.</source>
        <translation>Le bouton «&#xa0;Copier&#xa0;» au-dessus d’un panneau le copie en Unicode, en texte brut, en LaTeX ou en Markdown. Le menu Édition copie la formule, la dérivation, les clauses, le tableau des étapes, le modèle et la table de vérité, et propose aussi %1.</translation>
    </message>
    <message>
        <source>Have your homework checked</source>
        <translation>Faire vérifier votre devoir</translation>
    </message>
    <message>
        <source>%1 takes a derivation that you have written, and says for each line which rule it follows by, or what is wrong with it.</source>
        <translation>La commande %1 prend une dérivation que vous avez écrite, et dit pour chaque ligne par quelle règle elle s’obtient, ou ce qui ne va pas.</translation>
    </message>
    <message>
        <source>Practise</source>
        <translation>S’exercer</translation>
    </message>
    <message>
        <source>“Let me try” hands you the next move of the run that you are watching. %1 makes a fresh one on any topic. SatLens names each mistake, and offers exercises on those that recur.</source>
        <translation>«&#xa0;À moi&#xa0;» vous confie le prochain coup de l’exécution que vous regardez. La commande %1 crée un exercice sur le sujet de votre choix. SatLens nomme chaque erreur, et propose des exercices sur celles qui reviennent.</translation>
    </message>
    <message>
        <source>Look up a term</source>
        <translation>Chercher un terme</translation>
    </message>
    <message>
        <source>Point at a word with a dotted underline, or at the title of a pane, to have it explained. %1 lists them all at once.</source>
        <translation>Pointez un mot souligné en pointillé, ou le titre d’un panneau, pour en lire l’explication. La commande %1 les donne tous à la fois.</translation>
    </message>
    <message>
        <source>Give a lecture</source>
        <translation>Faire un cours</translation>
    </message>
    <message>
        <source>The Lesson menu collects problems and slides in one file. %1 shows them on the whole screen, and Page Down goes from stop to stop.</source>
        <translation>Le menu Leçon réunit des problèmes et des diapositives dans un seul fichier. La commande %1 les montre en plein écran, et la touche Page suivante passe d’un arrêt au suivant.</translation>
    </message>
    <message>
        <source>Watch it in example %1:</source>
        <translation>À voir dans l’exemple %1&#xa0;:</translation>
    </message>
    <message>
        <source>See also:</source>
        <translation>Voir aussi&#xa0;:</translation>
    </message>
    <message>
        <source>Getting started</source>
        <translation>Premiers pas</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Touches</translation>
    </message>
    <message>
        <source>Typing symbols</source>
        <translation>Taper les symboles</translation>
    </message>
    <message>
        <source>The connectives, tightest first</source>
        <translation>Les connecteurs, du plus fort au plus faible</translation>
    </message>
    <message>
        <source>Other signs</source>
        <translation>Autres signes</translation>
    </message>
    <message>
        <source>The terms on the screen</source>
        <translation>Les termes à l’écran</translation>
    </message>
    <message>
        <source>SatLens Help</source>
        <translation>Aide de SatLens</translation>
    </message>
    <message>
        <source>Search for a term, a key or a task</source>
        <translation>Chercher un terme, une touche ou une tâche</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Pages</translation>
    </message>
    <message>
        <source>Nothing in the help has these words.</source>
        <translation>Rien dans l’aide ne contient ces mots.</translation>
    </message>
    <message>
        <source>SatLens shows step by step how a formula is rewritten and solved.</source>
        <translation>SatLens montre pas à pas comment une formule est réécrite et résolue.</translation>
    </message>
    <message>
        <source>▶ Watch this example</source>
        <translation>▶ Voir cet exemple</translation>
    </message>
    <message>
        <source>Type your own</source>
        <translation>Taper la vôtre</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>Click the variables to decide first, and drag them into order. The rest follow by the heuristic.</source>
        <translation>Cliquez sur les variables à décider d’abord, et faites-les glisser pour les ordonner. Les autres suivent selon l’heuristique.</translation>
    </message>
    <message>
        <source>How to read signs that mean different things in different courses</source>
        <translation>Comment lire les signes dont le sens change d’un cours à l’autre</translation>
    </message>
    <message>
        <source>How the method works</source>
        <translation>Fonctionnement de la méthode</translation>
    </message>
    <message>
        <source>Techniques</source>
        <translation>Techniques</translation>
    </message>
    <message>
        <source>Your course’s conventions</source>
        <translation>Conventions de votre cours</translation>
    </message>
    <message>
        <source>From the text to clauses</source>
        <translation>Du texte aux clauses</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>As chosen</source>
        <translation>Personnalisée</translation>
    </message>
    <message>
        <source>Options of %1</source>
        <translation>Options&#xa0;: %1</translation>
    </message>
    <message>
        <source>Decided first</source>
        <translation>Décidées d’abord</translation>
    </message>
    <message>
        <source>The other variables</source>
        <translation>Les autres variables</translation>
    </message>
    <message>
        <source>Other value first</source>
        <translation>Autre valeur d’abord</translation>
    </message>
    <message>
        <source>Check my derivation</source>
        <translation>Vérifier ma dérivation</translation>
    </message>
    <message>
        <source>Type or paste your derivation, with one formula on each line.</source>
        <translation>Tapez ou collez votre dérivation, avec une formule par ligne.</translation>
    </message>
    <message numerus="yes">
        <source>These are %Ln line(s), and each is checked in turn.</source>
        <translation>
            <numerusform>Il y a %Ln ligne, qui est vérifiée.</numerusform>
            <numerusform>Il y a %Ln lignes, vérifiées l’une après l’autre.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no exercise on %1, so this is the nearest one: %2.</source>
        <translation>Il n’y a pas d’exercice sur «&#xa0;%1&#xa0;»&#xa0;; voici donc le plus proche&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The same seed gives the same exercise on every computer</source>
        <translation>La même graine donne le même exercice sur tous les ordinateurs</translation>
    </message>
    <message>
        <source>Watch out for: %1.</source>
        <translation>Erreur à éviter&#xa0;: %1.</translation>
    </message>
    <message>
        <source>No mistake has come up in two exercises.</source>
        <translation>Aucune erreur n’est apparue dans deux exercices.</translation>
    </message>
    <message>
        <source>Choose one for an exercise on it:</source>
        <translation>Choisissez-en une pour vous y exercer&#xa0;:</translation>
    </message>
    <message>
        <source>Forget my mistakes</source>
        <translation>Oublier mes erreurs</translation>
    </message>
    <message>
        <source>Practise: %1</source>
        <translation>S’exercer&#xa0;: %1</translation>
    </message>
    <message>
        <source>≡ asks whether the two sides are equivalent. The last step has the answer.</source>
        <translation>≡ demande si les deux membres sont équivalents. La dernière étape donne la réponse.</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>refusé</translation>
    </message>
    <message>
        <source>%1 does not occur in the line before, so check its spelling.</source>
        <translation>%1 ne figure pas dans la ligne précédente&#xa0;; vérifiez donc son orthographe.</translation>
    </message>
    <message>
        <source>Line %1 cannot be read, so the derivation is not fully checked.</source>
        <translation>La ligne %1 est illisible, la dérivation n’est donc pas entièrement vérifiée.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>A line may begin with ≡ or =, and end with the name of a rule. That name is not checked, but SatLens gives its own. For example:</source>
        <translation>Une ligne peut commencer par ≡ ou =, et finir par le nom d’une règle. Ce nom n’est pas vérifié, mais SatLens donne le sien. Par exemple&#xa0;:</translation>
    </message>
    <message>
        <source>Mark %1 by %2</source>
        <translation>Marquer %1 par %2</translation>
    </message>
    <message>
        <source>Pick an atom in a clause that marks it, or give the answer.</source>
        <translation>Choisissez un atome dans une clause qui le marque, ou donnez la réponse.</translation>
    </message>
    <message>
        <source>Mark it</source>
        <translation>Le marquer</translation>
    </message>
    <message>
        <source>Its whole body is marked.</source>
        <translation>Tout son corps est marqué.</translation>
    </message>
    <message>
        <source>A clause marks its head once all atoms of its body are marked.</source>
        <translation>Une clause marque sa tête dès que tous les atomes de son corps sont marqués.</translation>
    </message>
    <message>
        <source>Look at the latest mark.</source>
        <translation>Regardez la dernière marque.</translation>
    </message>
    <message>
        <source>⊥ is marked.</source>
        <translation>⊥ est marqué.</translation>
    </message>
    <message>
        <source>Every model would have to make ⊥ true, and none can.</source>
        <translation>Tout modèle devrait rendre ⊥ vrai, et aucun ne le peut.</translation>
    </message>
    <message>
        <source>Look at the clauses whose heads have no mark.</source>
        <translation>Regardez les clauses dont la tête n’est pas marquée.</translation>
    </message>
    <message>
        <source>Each has an atom without a mark in its body.</source>
        <translation>Chacune a un atome non marqué dans son corps.</translation>
    </message>
    <message>
        <source>When nothing more can be marked, the marked atoms are the least model.</source>
        <translation>Quand plus rien ne peut être marqué, les atomes marqués forment le plus petit modèle.</translation>
    </message>
    <message>
        <source>A head marked too early</source>
        <translation>Une tête marquée trop tôt</translation>
    </message>
    <message>
        <source>In the body of {clause}, there is no mark on {literals}.</source>
        <translation>Dans le corps de {clause}, il n’y a pas de marque sur {literals}.</translation>
    </message>
    <message>
        <source>An implication read backwards</source>
        <translation>Une implication lue à l’envers</translation>
    </message>
    <message>
        <source>{first} stands in the body of {clause}.</source>
        <translation>{first} est dans le corps de {clause}.</translation>
    </message>
    <message>
        <source>Marks go from the body to the head, and never the other way.</source>
        <translation>Les marques vont du corps vers la tête, jamais dans l’autre sens.</translation>
    </message>
    <message>
        <source>An atom marked twice</source>
        <translation>Un atome marqué deux fois</translation>
    </message>
    <message>
        <source>{first} has its mark already.</source>
        <translation>{first} a déjà sa marque.</translation>
    </message>
    <message>
        <source>A mark holds in every clause that has the atom.</source>
        <translation>Une marque vaut dans toutes les clauses qui ont cet atome.</translation>
    </message>
    <message>
        <source>Stopped before the last mark</source>
        <translation>Arrêt avant la dernière marque</translation>
    </message>
    <message>
        <source>The whole body of {clause} is marked, but its head is not.</source>
        <translation>Tout le corps de {clause} est marqué, mais pas sa tête.</translation>
    </message>
    <message>
        <source>A clause with the head ⊥ overlooked</source>
        <translation>Une clause de tête ⊥ oubliée</translation>
    </message>
    <message>
        <source>The whole body of {clause} is marked, so ⊥ must be marked.</source>
        <translation>Tout le corps de {clause} est marqué, donc ⊥ doit l’être.</translation>
    </message>
    <message>
        <source>With the marked atoms true, that clause is false.</source>
        <translation>Si les atomes marqués sont vrais, cette clause est fausse.</translation>
    </message>
    <message>
        <source>Refuted without a mark on ⊥</source>
        <translation>Réfuté sans marque sur ⊥</translation>
    </message>
    <message>
        <source>⊥ is not marked.</source>
        <translation>⊥ n’est pas marqué.</translation>
    </message>
    <message>
        <source>A clause with the head ⊥ does no harm while an atom of its body has no mark.</source>
        <translation>Une clause de tête ⊥ ne gêne pas tant qu’un atome de son corps n’est pas marqué.</translation>
    </message>
    <message>
        <source>Going on after ⊥</source>
        <translation>Continuer après ⊥</translation>
    </message>
    <message>
        <source>{clause} has marked ⊥.</source>
        <translation>{clause} a marqué ⊥.</translation>
    </message>
    <message>
        <source>Find out by marking whether the Horn clauses have a model.</source>
        <translation>Déterminez par marquage si les clauses de Horn ont un modèle.</translation>
    </message>
    <message>
        <source>Name the clause that gives each mark. End with the least model, or with ⊥.</source>
        <translation>Indiquez la clause qui donne chaque marque. Terminez par le plus petit modèle, ou par ⊥.</translation>
    </message>
    <message>
        <source>%1 to %2 of %3</source>
        <translation>%1 à %2 sur %3</translation>
    </message>
    <message>
        <source>Marked by %1</source>
        <translation>Marqué par %1</translation>
    </message>
    <message>
        <source>Implications</source>
        <translation>Implications</translation>
    </message>
    <message>
        <source>a marked atom has a box</source>
        <translation>un atome marqué est encadré</translation>
    </message>
    <message>
        <source>Marked atoms</source>
        <translation>Atomes marqués</translation>
    </message>
    <message>
        <source>The whole body of %1 is marked, and its head is ⊥.</source>
        <translation>Tout le corps de %1 est marqué, et sa tête est ⊥.</translation>
    </message>
    <message>
        <source>Fact.</source>
        <translation>Corps vide.</translation>
    </message>
    <message>
        <source>%1 has an empty body, so %2 is marked.</source>
        <translation>Le corps de %1 est vide, donc %2 est marqué.</translation>
    </message>
    <message>
        <source>A marked atom is true in every model.</source>
        <translation>Un atome marqué est vrai dans tout modèle.</translation>
    </message>
    <message>
        <source>Mark the head.</source>
        <translation>Marquer la tête.</translation>
    </message>
    <message>
        <source>The whole body of %1 is marked, so %2 is marked too.</source>
        <translation>Tout le corps de %1 est marqué, donc %2 l’est aussi.</translation>
    </message>
    <message>
        <source>Every model makes the body of %1 true, and so its head.</source>
        <translation>Tout modèle rend vrai le corps de %1, et donc sa tête.</translation>
    </message>
    <message>
        <source>The chain.</source>
        <translation>La chaîne des marques.</translation>
    </message>
    <message>
        <source>These marks have led to ⊥: %1.</source>
        <translation>Ces marques ont mené à ⊥ : %1.</translation>
    </message>
    <message>
        <source>Their clauses alone have no model. The other clauses play no part.</source>
        <translation>Leurs clauses n’ont à elles seules aucun modèle. Les autres ne jouent aucun rôle.</translation>
    </message>
    <message>
        <source>Least model.</source>
        <translation>Plus petit modèle.</translation>
    </message>
    <message>
        <source>Nothing is marked, so all atoms are false.</source>
        <translation>Rien n’est marqué, donc tous les atomes sont faux.</translation>
    </message>
    <message>
        <source>Each clause has a marked head, or an atom without a mark in its body. No model has fewer true atoms.</source>
        <translation>Chaque clause a sa tête marquée, ou un atome non marqué dans son corps. Aucun modèle n’a moins d’atomes vrais.</translation>
    </message>
    <message>
        <source>a marked body: mark its head</source>
        <translation>un corps marqué : marquer sa tête</translation>
    </message>
    <message>
        <source>the head is ⊥: unsatisfiable</source>
        <translation>la tête est ⊥ : insatisfiable</translation>
    </message>
    <message>
        <source>nothing new: the least model</source>
        <translation>rien de nouveau : le plus petit modèle</translation>
    </message>
    <message>
        <source>Can anything more be marked?</source>
        <translation>Peut-on encore marquer quelque chose ?</translation>
    </message>
    <message>
        <source>Which clauses have led to ⊥?</source>
        <translation>Quelles clauses ont mené à ⊥ ?</translation>
    </message>
    <message>
        <source>clause %1 of the negation’s CNF, %2, is not Horn: both %3 and %4 are positive in it; DPLL takes any clauses</source>
        <translation>la clause %1 de la FNC de la négation, %2, n’est pas de Horn : %3 et %4 y sont tous deux positifs ; DPLL accepte toutes les clauses</translation>
    </message>
    <message>
        <source>clause %1 of the CNF, %2, is not Horn: both %3 and %4 are positive in it; DPLL takes any clauses</source>
        <translation>la clause %1 de la FNC, %2, n’est pas de Horn : %3 et %4 y sont tous deux positifs ; DPLL accepte toutes les clauses</translation>
    </message>
    <message>
        <source>Horn marking</source>
        <translation>Marquage de Horn</translation>
    </message>
    <message>
        <source>Spread marks from bodies to heads</source>
        <translation>Propager les marques des corps aux têtes</translation>
    </message>
    <message>
        <source>Each clause is an implication. If its whole body is marked as true, its head is marked too.</source>
        <translation>Chaque clause est une implication. Si tout son corps est marqué comme vrai, sa tête l’est aussi.</translation>
    </message>
    <message>
        <source>Nothing more can be marked</source>
        <translation>Plus rien ne peut être marqué</translation>
    </message>
    <message>
        <source>⊥ is marked</source>
        <translation>⊥ est marqué</translation>
    </message>
    <message>
        <source>Mark what is forced</source>
        <translation>Marquer ce qui est forcé</translation>
    </message>
    <message>
        <source>It closes the branch</source>
        <translation>Elle ferme la branche</translation>
    </message>
    <message>
        <source>Closed tableau.</source>
        <translation>Tableau fermé.</translation>
    </message>
    <message>
        <source>So no values make the first line hold.</source>
        <translation>Aucune valeur ne satisfait donc la première ligne.</translation>
    </message>
    <message>
        <source>Line %1: %2 gives %3</source>
        <translation>Ligne %1 : %2 donne %3</translation>
    </message>
    <message>
        <source>Close the branch on line %1</source>
        <translation>Fermer la branche sur la ligne %1</translation>
    </message>
    <message>
        <source>Look at the end of each branch.</source>
        <translation>Regardez le bout de chaque branche.</translation>
    </message>
    <message>
        <source>No branch is left open.</source>
        <translation>Il ne reste aucune branche ouverte.</translation>
    </message>
    <message>
        <source>A tableau whose branches are all closed shows that there is no model.</source>
        <translation>Un tableau dont toutes les branches sont fermées montre qu’il n’y a pas de modèle.</translation>
    </message>
    <message>
        <source>Go through the lines of the marked branch.</source>
        <translation>Parcourez les lignes de la branche marquée.</translation>
    </message>
    <message>
        <source>No rule adds anything to it.</source>
        <translation>Aucune règle n’y ajoute rien.</translation>
    </message>
    <message>
        <source>A finished branch that stays open gives a model.</source>
        <translation>Une branche achevée qui reste ouverte donne un modèle.</translation>
    </message>
    <message>
        <source>Look at line %1.</source>
        <translation>Regardez la ligne %1.</translation>
    </message>
    <message>
        <source>It cannot hold together with the lines above it.</source>
        <translation>Elle est incompatible avec les lignes au-dessus d’elle.</translation>
    </message>
    <message>
        <source>A branch closes if it has a formula and its negation.</source>
        <translation>Une branche se ferme si elle a une formule et sa négation.</translation>
    </message>
    <message>
        <source>It needs an α rule.</source>
        <translation>Il lui faut une règle α.</translation>
    </message>
    <message>
        <source>It needs a β rule.</source>
        <translation>Il lui faut une règle β.</translation>
    </message>
    <message>
        <source>Ask which values of its operands make %1 hold.</source>
        <translation>Demandez-vous quelles valeurs des opérandes satisfont %1.</translation>
    </message>
    <message>
        <source>{form} does not give {given}.</source>
        <translation>{form} ne donne pas {given}.</translation>
    </message>
    <message>
        <source>A line of another branch</source>
        <translation>Une ligne d’une autre branche</translation>
    </message>
    <message>
        <source>Line {line} is not on the branch that ends in line {level}.</source>
        <translation>La ligne {line} n’est pas sur la branche qui finit à la ligne {level}.</translation>
    </message>
    <message>
        <source>Finish the leftmost open branch first. It can use only the lines above its end.</source>
        <translation>Achevez d’abord la branche ouverte la plus à gauche. Elle ne dispose que des lignes au-dessus de son bout.</translation>
    </message>
    <message>
        <source>A rule that adds nothing</source>
        <translation>Une règle qui n’ajoute rien</translation>
    </message>
    <message>
        <source>The branch already has what line {line} asks for.</source>
        <translation>La branche a déjà ce que demande la ligne {line}.</translation>
    </message>
    <message>
        <source>A line is used at most once on a branch.</source>
        <translation>Une ligne sert au plus une fois sur une branche.</translation>
    </message>
    <message>
        <source>A split for an α formula</source>
        <translation>Une division pour une formule α</translation>
    </message>
    <message>
        <source>No split for a β formula</source>
        <translation>Pas de division pour une formule β</translation>
    </message>
    <message>
        <source>Parts with the wrong signs</source>
        <translation>Des parties avec les mauvais signes</translation>
    </message>
    <message>
        <source>The rule of the opposite formula</source>
        <translation>La règle de la formule opposée</translation>
    </message>
    <message>
        <source>Equal and unequal sides mixed up</source>
        <translation>Côtés égaux et différents confondus</translation>
    </message>
    <message>
        <source>A split before an α rule</source>
        <translation>Une division avant une règle α</translation>
    </message>
    <message>
        <source>Line {level} still has an α rule.</source>
        <translation>La ligne {level} a encore une règle α.</translation>
    </message>
    <message>
        <source>After a split, that rule would have to be used on each branch.</source>
        <translation>Après une division, il faudrait appliquer cette règle sur chaque branche.</translation>
    </message>
    <message>
        <source>A contradiction overlooked</source>
        <translation>Une contradiction oubliée</translation>
    </message>
    <message>
        <source>Line {level} closes this branch.</source>
        <translation>La ligne {level} ferme cette branche.</translation>
    </message>
    <message>
        <source>Closed without a contradiction</source>
        <translation>Fermée sans contradiction</translation>
    </message>
    <message>
        <source>No line of this branch contradicts line {line}.</source>
        <translation>Aucune ligne de cette branche ne contredit la ligne {line}.</translation>
    </message>
    <message>
        <source>Closed across two branches</source>
        <translation>Fermée à cheval sur deux branches</translation>
    </message>
    <message>
        <source>Line {level} contradicts line {line}, but is on another branch.</source>
        <translation>La ligne {level} contredit la ligne {line}, mais elle est sur une autre branche.</translation>
    </message>
    <message>
        <source>Two branches are two different cases, so they may well disagree.</source>
        <translation>Deux branches sont deux cas distincts, qui peuvent bien se contredire.</translation>
    </message>
    <message>
        <source>A model from an unfinished branch</source>
        <translation>Un modèle tiré d’une branche inachevée</translation>
    </message>
    <message>
        <source>Line {level} has not been used on this branch.</source>
        <translation>La ligne {level} n’a pas servi sur cette branche.</translation>
    </message>
    <message>
        <source>Its rule may still close the branch.</source>
        <translation>Sa règle peut encore fermer la branche.</translation>
    </message>
    <message>
        <source>Refuted with a branch still open</source>
        <translation>Réfuté avec une branche encore ouverte</translation>
    </message>
    <message>
        <source>The branch that ends in line {level} is not closed.</source>
        <translation>La branche qui finit à la ligne {level} n’est pas fermée.</translation>
    </message>
    <message>
        <source>A closed tableau overlooked</source>
        <translation>Un tableau fermé non reconnu</translation>
    </message>
    <message>
        <source>Find out by a tableau whether the formula has a model.</source>
        <translation>Déterminez par un tableau si la formule a un modèle.</translation>
    </message>
    <message>
        <source>Number the lines, and name the line that each comes from. Use α rules before β rules.</source>
        <translation>Numérotez les lignes, et indiquez d’où vient chacune. Appliquez les règles α avant les règles β.</translation>
    </message>
    <message>
        <source>What happens next on the marked branch?</source>
        <translation>Que se passe-t-il ensuite sur la branche marquée ?</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>fermé</translation>
    </message>
    <message>
        <source>open</source>
        <translation>ouverte</translation>
    </message>
    <message>
        <source>Tableau</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>take the leftmost open branch</source>
        <translation>prendre la branche ouverte la plus à gauche</translation>
    </message>
    <message>
        <source>a contradiction: close it</source>
        <translation>une contradiction : la fermer</translation>
    </message>
    <message>
        <source>an α rule: extend it</source>
        <translation>une règle α : la prolonger</translation>
    </message>
    <message>
        <source>a β rule: split it</source>
        <translation>une règle β : la diviser</translation>
    </message>
    <message>
        <source>none of these: a model</source>
        <translation>rien de cela : un modèle</translation>
    </message>
    <message>
        <source>all closed: unsatisfiable</source>
        <translation>toutes fermées : insatisfiable</translation>
    </message>
    <message>
        <source>%1 can hold in several ways, and each gets a branch: %2.</source>
        <translation>%1 peut valoir de plusieurs façons, et chacune a sa branche : %2.</translation>
    </message>
    <message>
        <source>%1 can hold in only one way: %2.</source>
        <translation>%1 ne peut valoir que d’une façon : %2.</translation>
    </message>
    <message>
        <source>β rule.</source>
        <translation>Règle β.</translation>
    </message>
    <message>
        <source>Line %1 splits the branch into %2.</source>
        <translation>La ligne %1 divise la branche en %2.</translation>
    </message>
    <message>
        <source>Line %1 adds the lines %2 and %3 to the branch.</source>
        <translation>La ligne %1 ajoute les lignes %2 et %3 à la branche.</translation>
    </message>
    <message>
        <source>Line %1 adds the lines %2 to %3 to the branch.</source>
        <translation>La ligne %1 ajoute les lignes %2 à %3 à la branche.</translation>
    </message>
    <message>
        <source>α rule.</source>
        <translation>Règle α.</translation>
    </message>
    <message>
        <source>Line %1 adds line %2 to the branch.</source>
        <translation>La ligne %1 ajoute la ligne %2 à la branche.</translation>
    </message>
    <message>
        <source>Closed branch.</source>
        <translation>Branche fermée.</translation>
    </message>
    <message>
        <source>%1 in line %2 never holds.</source>
        <translation>%1, à la ligne %2, ne vaut jamais.</translation>
    </message>
    <message>
        <source>%1 in line %2 contradicts line %3.</source>
        <translation>%1, à la ligne %2, contredit la ligne %3.</translation>
    </message>
    <message>
        <source>No values make all lines of this branch hold, so it needs no more rules.</source>
        <translation>Aucune valeur ne satisfait toutes les lignes de cette branche, donc elle n’a plus besoin de règles.</translation>
    </message>
    <message>
        <source>Open branch.</source>
        <translation>Branche ouverte.</translation>
    </message>
    <message>
        <source>It asks nothing of any variable.</source>
        <translation>Elle n’exige rien d’aucune variable.</translation>
    </message>
    <message>
        <source>Its literals give the model %1.</source>
        <translation>Ses littéraux donnent le modèle %1.</translation>
    </message>
    <message>
        <source>No rule adds anything to it, and no two of its lines contradict each other.</source>
        <translation>Aucune règle n’y ajoute rien, et ses lignes ne se contredisent pas.</translation>
    </message>
    <message>
        <source>Signed formulas</source>
        <translation>Formules signées</translation>
    </message>
    <message>
        <source>Each line of a tableau says T or F before its formula</source>
        <translation>Chaque ligne d’un tableau porte T ou F devant sa formule</translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s)</source>
        <translation>
            <numerusform>%Ln ligne</numerusform>
            <numerusform>%Ln lignes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln closed branch(es)</source>
        <translation>
            <numerusform>%Ln branche fermée</numerusform>
            <numerusform>%Ln branches fermées</numerusform>
        </translation>
    </message>
    <message>
        <source>The formula or its tableau has more than %1 parts, which is the limit.</source>
        <translation>La formule ou son tableau a plus de %1 parties, ce qui est la limite.</translation>
    </message>
    <message>
        <source>That is not “%1”. DPLL and CDCL take far larger formulas.</source>
        <translation>Ce n’est pas « %1 ». DPLL et CDCL acceptent des formules bien plus grandes.</translation>
    </message>
    <message>
        <source>Take the formula apart by α and β rules</source>
        <translation>Décomposer la formule par les règles α et β</translation>
    </message>
    <message>
        <source>Each branch is one way to make it true. A branch closes if it has a formula and its negation.</source>
        <translation>Chaque branche est une façon de la rendre vraie. Une branche se ferme si elle a une formule et sa négation.</translation>
    </message>
    <message>
        <source>A finished branch is open</source>
        <translation>Une branche achevée est ouverte</translation>
    </message>
    <message>
        <source>Every branch is closed</source>
        <translation>Toutes les branches sont fermées</translation>
    </message>
    <message>
        <source>A checker that shares no code with the method has replayed every rule and every closing pair.</source>
        <translation>Un vérificateur qui ne partage aucun code avec la méthode a rejoué chaque règle et chaque paire fermante.</translation>
    </message>
    <message>
        <source>too large</source>
        <translation>trop grand</translation>
    </message>
    <message>
        <source>It makes %1 true, and all other atoms false.</source>
        <translation>Il rend vrais %1, et faux tous les autres atomes.</translation>
    </message>
    <message>
        <source>Pick a line of the marked branch, and say what it gives. A β rule makes a branch on each side of the bar.</source>
        <translation>Choisissez une ligne de la branche marquée, et dites ce qu’elle donne. Une règle β crée une branche de chaque côté de la barre.</translation>
    </message>
    <message>
        <source>α, β: the rule and the line that it was used on · grey: used · ✗: two lines that contradict</source>
        <translation>α, β : la règle et sa ligne · gris : a servi · ✗ : deux lignes qui se contredisent</translation>
    </message>
    <message>
        <source>The negation has no model, so the formula is valid.</source>
        <translation>La négation n’a pas de modèle, donc la formule est valide.</translation>
    </message>
    <message>
        <source>The negation has a model, so the formula is not valid.</source>
        <translation>La négation a un modèle, donc la formule n’est pas valide.</translation>
    </message>
    <message>
        <source>Ordering principle</source>
        <translation>Principe d’ordre</translation>
    </message>
    <message>
        <source>Finitely many elements are ordered, and yet each has a smaller one</source>
        <translation>Des éléments en nombre fini sont ordonnés, et pourtant chacun en a un plus petit</translation>
    </message>
    <message>
        <source>Elements</source>
        <translation>Éléments</translation>
    </message>
    <message>
        <source>Factoring</source>
        <translation>Factorisation</translation>
    </message>
    <message>
        <source>A circuit multiplies two numbers above 1, and must give this number</source>
        <translation>Un circuit multiplie deux nombres supérieurs à 1, et doit donner ce nombre</translation>
    </message>
    <message>
        <source>Number to factor</source>
        <translation>Nombre à factoriser</translation>
    </message>
    <message>
        <source>replace %1 by %2</source>
        <translation>remplacer %1 par %2</translation>
    </message>
    <message>
        <source>at level 0, at times: simplify</source>
        <translation>au niveau 0, parfois : simplifier</translation>
    </message>
    <message>
        <source>now and then: new mode, phases</source>
        <translation>parfois : autre mode, autres phases</translation>
    </message>
    <message>
        <source>Shrinking.</source>
        <translation>Contraction.</translation>
    </message>
    <message>
        <source>Replace %1 by %2, which gives %3.</source>
        <translation>Remplacer %1 par %2, ce qui donne %3.</translation>
    </message>
    <message>
        <source>They hold a variable that has just been eliminated.</source>
        <translation>Elles contiennent une variable qui vient d’être éliminée.</translation>
    </message>
    <message>
        <source>Which literal can stand for all of its level?</source>
        <translation>Quel littéral peut représenter tout son niveau ?</translation>
    </message>
    <message>
        <source>Search mode.</source>
        <translation>Mode de recherche.</translation>
    </message>
    <message>
        <source>For a short while, decide by a queue.</source>
        <translation>Pour un court moment, décider selon une file.</translation>
    </message>
    <message>
        <source>The variables of each conflict move to its front, so the search stays with the latest conflicts.</source>
        <translation>Les variables de chaque conflit passent en tête, donc la recherche reste sur les derniers conflits.</translation>
    </message>
    <message>
        <source>Decide by the scores, and restart often.</source>
        <translation>Décider selon les scores, et redémarrer souvent.</translation>
    </message>
    <message>
        <source>That gives short learned clauses, which help to show that there is no model.</source>
        <translation>Cela donne des clauses apprises courtes, qui aident à montrer qu’il n’y a pas de modèle.</translation>
    </message>
    <message>
        <source>Restart seldom, and follow the longest trail that had no conflict.</source>
        <translation>Redémarrer rarement, et suivre la plus longue piste sans conflit.</translation>
    </message>
    <message>
        <source>That trail may be close to a model.</source>
        <translation>Cette piste est peut-être proche d’un modèle.</translation>
    </message>
    <message>
        <source>Rephasing.</source>
        <translation>Rephasage.</translation>
    </message>
    <message>
        <source>That sends the search to assignments that it has not tried.</source>
        <translation>Cela envoie la recherche vers des affectations qu’elle n’a pas essayées.</translation>
    </message>
    <message>
        <source>Take the saved phases from a short local search.</source>
        <translation>Prendre les phases mémorisées d’une courte recherche locale.</translation>
    </message>
    <message>
        <source>Its values make every clause true, so the search only has to follow them.</source>
        <translation>Ses valeurs rendent toutes les clauses vraies, donc la recherche n’a plus qu’à les suivre.</translation>
    </message>
    <message numerus="yes">
        <source>Its best values leave %Ln clause(s) false.</source>
        <translation>
            <numerusform>Ses meilleures valeurs laissent %Ln clause fausse.</numerusform>
            <numerusform>Ses meilleures valeurs laissent %Ln clauses fausses.</numerusform>
        </translation>
    </message>
    <message>
        <source>Take the saved phases from the longest trail that had no conflict.</source>
        <translation>Prendre les phases mémorisées de la plus longue piste sans conflit.</translation>
    </message>
    <message>
        <source>Set every saved phase to false.</source>
        <translation>Mettre toutes les phases mémorisées à faux.</translation>
    </message>
    <message>
        <source>Set every saved phase to true.</source>
        <translation>Mettre toutes les phases mémorisées à vrai.</translation>
    </message>
    <message>
        <source>How will the search decide from now on?</source>
        <translation>Comment la recherche va-t-elle décider désormais ?</translation>
    </message>
    <message>
        <source>Which values will decisions try from now on?</source>
        <translation>Quelles valeurs les décisions vont-elles essayer désormais ?</translation>
    </message>
    <message>
        <source>level 0</source>
        <translation>niveau 0</translation>
    </message>
    <message>
        <source>Simplifying the clauses</source>
        <translation>Simplification des clauses</translation>
    </message>
    <message>
        <source>Some of them define %1, so only their resolvents are needed.</source>
        <translation>Certaines définissent %1, donc seules leurs résolvantes sont nécessaires.</translation>
    </message>
    <message>
        <source>Fixed values.</source>
        <translation>Valeurs fixées.</translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln true clause(s), and shorten %1.</source>
        <translation>
            <numerusform>Retirer %Ln clause vraie, et en raccourcir %1.</numerusform>
            <numerusform>Retirer %Ln clauses vraies, et en raccourcir %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Vivification.</source>
        <translation>Vivification.</translation>
    </message>
    <message>
        <source>Clause %1 shrinks to %2 and becomes clause %3.</source>
        <translation>La clause %1 se réduit à %2 et devient la clause %3.</translation>
    </message>
    <message>
        <source>If just these literals are false, propagation already ends in a conflict.</source>
        <translation>Si ces seuls littéraux sont faux, la propagation aboutit déjà à un conflit.</translation>
    </message>
    <message>
        <source>What do the values of level 0 do to the clauses?</source>
        <translation>Que font aux clauses les valeurs du niveau 0 ?</translation>
    </message>
    <message>
        <source>Classic</source>
        <translation>Classique</translation>
    </message>
    <message>
        <source>Shrink learned clauses</source>
        <translation>Contracter les clauses apprises</translation>
    </message>
    <message>
        <source>Replace all literals of a level by one that stands for them</source>
        <translation>Remplacer tous les littéraux d’un niveau par un seul qui les représente</translation>
    </message>
    <message>
        <source>Bump reasons</source>
        <translation>Favoriser les raisons</translation>
    </message>
    <message>
        <source>Also favour the variables that forced those of a learned clause</source>
        <translation>Favoriser aussi les variables qui ont forcé celles d’une clause apprise</translation>
    </message>
    <message>
        <source>Search modes</source>
        <translation>Modes de recherche</translation>
    </message>
    <message>
        <source>Let three ways to decide and restart take turns</source>
        <translation>Faire alterner trois façons de décider et de redémarrer</translation>
    </message>
    <message>
        <source>Rephasing</source>
        <translation>Rephasage</translation>
    </message>
    <message>
        <source>Replace the saved phases now and then, with the help of a local search</source>
        <translation>Remplacer de temps en temps les phases mémorisées, à l’aide d’une recherche locale</translation>
    </message>
    <message>
        <source>Vivification</source>
        <translation>Vivification</translation>
    </message>
    <message>
        <source>Shorten learned clauses by propagation</source>
        <translation>Raccourcir les clauses apprises par propagation</translation>
    </message>
    <message>
        <source>Inprocessing</source>
        <translation>Traitement en cours de recherche</translation>
    </message>
    <message>
        <source>Eliminate variables again between stretches of search</source>
        <translation>Éliminer de nouveau des variables entre deux périodes de recherche</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>File</translation>
    </message>
    <message>
        <source>Next in the queue: %1.</source>
        <translation>Suivantes dans la file : %1.</translation>
    </message>
    <message>
        <source>It gets its value from the longest trail that had no conflict.</source>
        <translation>Elle prend sa valeur de la plus longue piste sans conflit.</translation>
    </message>
    <message>
        <source>It gets its saved phase.</source>
        <translation>Elle prend sa phase mémorisée.</translation>
    </message>
    <message numerus="yes">
        <source>Move the %Ln variable(s) in this conflict to the front of the queue.</source>
        <translation>
            <numerusform>Mettre en tête de la file la variable (%Ln) de ce conflit.</numerusform>
            <numerusform>Mettre en tête de la file les %Ln variables de ce conflit.</numerusform>
        </translation>
    </message>
    <message>
        <source>The variables that forced those of the learned clause count too.</source>
        <translation>Les variables qui ont forcé celles de la clause apprise comptent aussi.</translation>
    </message>
    <message>
        <source>there is no list %1 to count; define it as in %1 = [a, b], or write [%1] to count that one formula</source>
        <translation>il n’y a pas de liste %1 à compter ; définissez-la comme dans %1 = [a, b], ou écrivez [%1] pour compter cette seule formule</translation>
    </message>
    <message>
        <source>--format qdimacs needs DIMACS or QDIMACS input, and gives one answer.</source>
        <translation>--format qdimacs demande une entrée DIMACS ou QDIMACS, et donne une seule réponse.</translation>
    </message>
    <message>
        <source>The time limit was reached before all rows were printed.</source>
        <translation>La limite de temps a été atteinte avant que toutes les lignes soient écrites.</translation>
    </message>
    <message>
        <source>Qt lacks a working plugin for this display, so the window cannot open. For Wayland, install qt6-wayland or set QT_QPA_PLATFORM=xcb. Qt says:</source>
        <translation>Il manque à Qt un greffon qui fonctionne pour cet affichage, donc la fenêtre ne peut pas s’ouvrir. Pour Wayland, installez qt6-wayland ou posez QT_QPA_PLATFORM=xcb. Qt indique :</translation>
    </message>
    <message>
        <source>Write the refutation as DRAT, or as LRAT if FILE ends in .lrat</source>
        <translation>Écrire la réfutation en DRAT, ou en LRAT si FICHIER finit par .lrat</translation>
    </message>
    <message>
        <source>%1 is the input, and would be replaced. Choose another name.</source>
        <translation>%1 est l’entrée, et serait remplacé. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>%1 is named for two outputs. Choose another name for one.</source>
        <translation>%1 est donné pour deux sorties. Choisissez un autre nom pour l’une d’elles.</translation>
    </message>
    <message>
        <source>it is a %1 file; unpack it first</source>
        <translation>c’est un fichier %1 ; décompressez-le d’abord</translation>
    </message>
    <message>
        <source>it is a %1 file, and not text; type or paste the formula instead</source>
        <translation>c’est un fichier %1, et non du texte ; tapez ou collez plutôt la formule</translation>
    </message>
    <message>
        <source>it is a ZIP archive or an office document; unpack it, or paste the formula instead</source>
        <translation>c’est une archive ZIP ou un document de bureautique ; décompressez-le, ou collez plutôt la formule</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recharger</translation>
    </message>
    <message>
        <source>Keep mine</source>
        <translation>Garder ma version</translation>
    </message>
    <message>
        <source>Keep both…</source>
        <translation>Garder les deux…</translation>
    </message>
    <message>
        <source>Another window or program has changed %1.</source>
        <translation>Une autre fenêtre ou un autre programme a modifié %1.</translation>
    </message>
    <message>
        <source>Reloading drops your unsaved changes.</source>
        <translation>Recharger abandonne vos modifications non enregistrées.</translation>
    </message>
    <message>
        <source>Keeping yours replaces that version.</source>
        <translation>Garder votre version remplace celle-là.</translation>
    </message>
    <message>
        <source>At level %1, %2 has led to %3. So one literal can stand for all of that level.</source>
        <translation>Au niveau %1, %2 a mené à %3. Un seul littéral peut donc représenter tout ce niveau.</translation>
    </message>
    <message>
        <source>Both clauses are %1.</source>
        <translation>Les deux clauses sont %1.</translation>
    </message>
    <message>
        <source>Learned clauses with it are deleted afterwards.</source>
        <translation>Les clauses apprises qui la contiennent sont supprimées ensuite.</translation>
    </message>
    <message>
        <source>Level 0 has %1, and is never taken back. So a true clause stays true, and a false literal can go.</source>
        <translation>Le niveau 0 a %1, et n’est jamais repris. Une clause vraie reste donc vraie, et un littéral faux peut partir.</translation>
    </message>
    <message>
        <source>%1 occurs nowhere else, so its value can always make that clause true.</source>
        <translation>%1 n’apparaît nulle part ailleurs : sa valeur peut donc toujours rendre cette clause vraie.</translation>
    </message>
    <message>
        <source>That text is too long for this field, so nothing was pasted.</source>
        <translation>Ce texte est trop long pour ce champ : rien n’a été collé.</translation>
    </message>
    <message>
        <source>In cmd, put the formula in double quotes. Single quotes do not hold it together.</source>
        <translation>Dans cmd, mettez la formule entre guillemets doubles. Les guillemets simples ne la gardent pas entière.</translation>
    </message>
    <message>
        <source>GIF and MP4 are made by the ffmpeg program, which was not found. Get it from ffmpeg.org, and put ffmpeg.exe beside satlens.exe.</source>
        <translation>Les GIF et MP4 sont produits par le programme ffmpeg, qui est introuvable. Téléchargez-le sur ffmpeg.org, et placez ffmpeg.exe à côté de satlens.exe.</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>c’est un dossier</translation>
    </message>
</context>
</TS>
