<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it">
<context>
    <name>Words</name>
    <message>
        <source>Options</source>
        <translation>Opzioni</translation>
    </message>
    <message>
        <source>There is no input. Give a file, - for standard input, or -e TEXT.</source>
        <translation>Manca l&apos;input. Indica un file, - per lo standard input, oppure -e TESTO.</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 GiB</source>
        <translation>supera il limite di %1 GiB</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>standard input</translation>
    </message>
    <message numerus="yes">
        <source>%Ln node(s)</source>
        <translation>
            <numerusform>%Ln nodo</numerusform>
            <numerusform>%Ln nodi</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln conflict(s)</source>
        <translation>
            <numerusform>%Ln conflitto</numerusform>
            <numerusform>%Ln conflitti</numerusform>
        </translation>
    </message>
    <message>
        <source>start</source>
        <translation>inizio</translation>
    </message>
    <message>
        <source>more than 10¹⁹</source>
        <translation>più di 10¹⁹</translation>
    </message>
    <message>
        <source>there is no formula here</source>
        <translation>qui non c&apos;è nessuna formula</translation>
    </message>
    <message>
        <source>this is not readable text; save the file as UTF-8</source>
        <translation>questo non è testo leggibile; salva il file in UTF-8</translation>
    </message>
    <message>
        <source>unknown symbol %1; a name, a connective or a bracket was expected</source>
        <translation>simbolo sconosciuto %1; era atteso un nome, un connettivo o una parentesi</translation>
    </message>
    <message>
        <source>this comment is never closed; end it with */</source>
        <translation>questo commento non viene mai chiuso; terminalo con */</translation>
    </message>
    <message>
        <source>the only numbers are 0 and 1, not %1</source>
        <translation>gli unici numeri sono 0 e 1, non %1</translation>
    </message>
    <message>
        <source>a name cannot start with a digit, as %1 does</source>
        <translation>un nome non può iniziare con una cifra, come fa %1</translation>
    </message>
    <message>
        <source>a formula must follow %1</source>
        <translation>dopo %1 deve venire una formula</translation>
    </message>
    <message>
        <source>a formula must come before %1</source>
        <translation>prima di %1 deve venire una formula</translation>
    </message>
    <message>
        <source>an operator is missing between %1 and %2</source>
        <translation>manca un operatore tra %1 e %2</translation>
    </message>
    <message>
        <source>this bracket is never closed</source>
        <translation>questa parentesi non viene mai chiusa</translation>
    </message>
    <message>
        <source>this bracket closes nothing</source>
        <translation>questa parentesi non chiude nulla</translation>
    </message>
    <message>
        <source>%1 does not match %2</source>
        <translation>%1 non corrisponde a %2</translation>
    </message>
    <message>
        <source>the brackets are empty; a formula was expected</source>
        <translation>le parentesi sono vuote; era attesa una formula</translation>
    </message>
    <message>
        <source>the formula is longer than the limit of %1 MiB</source>
        <translation>la formula supera il limite di %1 MiB</translation>
    </message>
    <message>
        <source>the formula is nested deeper than the limit of %1 levels</source>
        <translation>la formula è annidata oltre il limite di %1 livelli</translation>
    </message>
    <message>
        <source>the header must be “p cnf”, the number of variables and the number of clauses</source>
        <translation>l&apos;intestazione deve contenere «p cnf», il numero di variabili e il numero di clausole</translation>
    </message>
    <message>
        <source>this is a second header; a file holds one problem</source>
        <translation>questa è una seconda intestazione; un file contiene un solo problema</translation>
    </message>
    <message>
        <source>a whole number was expected, not %1</source>
        <translation>era atteso un numero intero, non %1</translation>
    </message>
    <message>
        <source>variable %1 is above the limit of %2</source>
        <translation>la variabile %1 supera il limite di %2</translation>
    </message>
    <message>
        <source>there is no “p cnf” header; the numbers were read as DIMACS clauses</source>
        <translation>manca l&apos;intestazione «p cnf»; i numeri sono stati letti come clausole DIMACS</translation>
    </message>
    <message>
        <source>the last clause has no final 0; it was read as if it had</source>
        <translation>all&apos;ultima clausola manca lo 0 finale; è stata letta come se ci fosse</translation>
    </message>
    <message>
        <source>this lone 0 is beyond the declared number of clauses and was ignored</source>
        <translation>questo 0 isolato eccede il numero di clausole dichiarato ed è stato ignorato</translation>
    </message>
    <message>
        <source>lines like this one lack their 0; the header counts as many clauses as lines, so each line was read as a clause</source>
        <translation>a righe come questa manca lo 0; l&apos;intestazione dichiara tante clausole quante sono le righe, quindi ogni riga è stata letta come una clausola</translation>
    </message>
    <message>
        <source>% ends the file, so everything from here on was ignored</source>
        <translation>% termina il file, quindi da qui in poi tutto è stato ignorato</translation>
    </message>
    <message>
        <source>the header gives %1 as the number of clauses, but the file has %2</source>
        <translation>l&apos;intestazione indica %1 come numero di clausole, ma il file ne ha %2</translation>
    </message>
    <message>
        <source>the header gives %1 as the number of variables, but the file goes up to %2</source>
        <translation>l&apos;intestazione indica %1 come numero di variabili, ma il file arriva a %2</translation>
    </message>
    <message>
        <source>the decision order names %1, which is no literal of this formula</source>
        <translation>l&apos;ordine delle decisioni nomina %1, che non è un letterale di questa formula</translation>
    </message>
    <message>
        <source>INTERNAL ERROR: the solver&apos;s model does not fit the formula, so there is no verdict; please report this input</source>
        <translation>ERRORE INTERNO: il modello del risolutore non si accorda con la formula, quindi non c&apos;è verdetto; per favore segnala questo input</translation>
    </message>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Riga %1, colonna %2: %3</translation>
    </message>
    <message>
        <source>Implication</source>
        <translation>Implicazione</translation>
    </message>
    <message>
        <source>An implication is true when its premise is false or its conclusion is true.</source>
        <translation>Un&apos;implicazione è vera quando la premessa è falsa o la conclusione è vera.</translation>
    </message>
    <message>
        <source>Exclusive or</source>
        <translation>O esclusivo</translation>
    </message>
    <message>
        <source>Exactly one side is true: at least one is false, and at least one is true.</source>
        <translation>Esattamente un lato è vero: almeno uno è falso e almeno uno è vero.</translation>
    </message>
    <message>
        <source>Equivalence</source>
        <translation>Equivalenza</translation>
    </message>
    <message>
        <source>Inequality</source>
        <translation>Disuguaglianza</translation>
    </message>
    <message>
        <source>Two formulas differ when exactly one of them is true.</source>
        <translation>Due formule differiscono quando esattamente una delle due è vera.</translation>
    </message>
    <message>
        <source>Nand</source>
        <translation>Nand</translation>
    </message>
    <message>
        <source>Nand means “not both”.</source>
        <translation>Nand significa «non entrambi».</translation>
    </message>
    <message>
        <source>Nor</source>
        <translation>Nor</translation>
    </message>
    <message>
        <source>Nor means “neither”.</source>
        <translation>Nor significa «né l&apos;uno né l&apos;altro».</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Confronto</translation>
    </message>
    <message>
        <source>Since 0 &lt; 1, the greater side must be true and the smaller side false.</source>
        <translation>Poiché 0 &lt; 1, il lato maggiore deve essere vero e quello minore falso.</translation>
    </message>
    <message>
        <source>Since 0 &lt; 1, it is enough that the greater side is true or the smaller side false.</source>
        <translation>Poiché 0 &lt; 1, basta che il lato maggiore sia vero o quello minore falso.</translation>
    </message>
    <message>
        <source>De Morgan</source>
        <translation>De Morgan</translation>
    </message>
    <message>
        <source>A conjunction is false exactly when at least one of its parts is false.</source>
        <translation>Una congiunzione è falsa esattamente quando almeno una delle sue parti è falsa.</translation>
    </message>
    <message>
        <source>Double negation</source>
        <translation>Doppia negazione</translation>
    </message>
    <message>
        <source>Two negations cancel each other.</source>
        <translation>Due negazioni si annullano a vicenda.</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Distribuzione</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>Costante</translation>
    </message>
    <message>
        <source>Negation turns one truth value into the other.</source>
        <translation>La negazione trasforma un valore di verità nell&apos;altro.</translation>
    </message>
    <message>
        <source>A true part does not change a conjunction.</source>
        <translation>Una parte vera non cambia una congiunzione.</translation>
    </message>
    <message>
        <source>One false part makes a conjunction false.</source>
        <translation>Una sola parte falsa rende falsa una congiunzione.</translation>
    </message>
    <message>
        <source>One true part makes a disjunction true.</source>
        <translation>Una sola parte vera rende vera una disgiunzione.</translation>
    </message>
    <message>
        <source>A false part does not change a disjunction.</source>
        <translation>Una parte falsa non cambia una disgiunzione.</translation>
    </message>
    <message>
        <source>Brackets make no difference within a chain of the same connective.</source>
        <translation>In una catena dello stesso connettivo le parentesi non contano.</translation>
    </message>
    <message>
        <source>Tautology</source>
        <translation>Tautologia</translation>
    </message>
    <message>
        <source>Such a clause is always true, so it demands nothing.</source>
        <translation>Una clausola così è sempre vera, quindi non richiede nulla.</translation>
    </message>
    <message>
        <source>Repeated literal</source>
        <translation>Letterale ripetuto</translation>
    </message>
    <message>
        <source>Offering the same choice twice adds nothing.</source>
        <translation>Offrire due volte la stessa scelta non aggiunge nulla.</translation>
    </message>
    <message>
        <source>Repeated clause</source>
        <translation>Clausola ripetuta</translation>
    </message>
    <message>
        <source>Making the same demand twice adds nothing.</source>
        <translation>Fare due volte la stessa richiesta non aggiunge nulla.</translation>
    </message>
    <message>
        <source>The clause %1 holds both %2 and %3.</source>
        <translation>La clausola %1 contiene sia %2 sia %3.</translation>
    </message>
    <message>
        <source>The clause %1 needs %2 only once.</source>
        <translation>Alla clausola %1 basta %2 una volta sola.</translation>
    </message>
    <message>
        <source>The clause %1 is there already.</source>
        <translation>La clausola %1 c&apos;è già.</translation>
    </message>
    <message>
        <source>%1 becomes %2.</source>
        <translation>%1 diventa %2.</translation>
    </message>
    <message>
        <source>Refutation.</source>
        <translation>Refutazione.</translation>
    </message>
    <message>
        <source>To prove the formula, try to make its negation true.</source>
        <translation>Per dimostrare la formula, proviamo a rendere vera la sua negazione.</translation>
    </message>
    <message>
        <source>If that is impossible, the formula is valid. If it works, we have a counterexample.</source>
        <translation>Se è impossibile, la formula è valida. Se ci riusciamo, abbiamo un controesempio.</translation>
    </message>
    <message>
        <source>Syntax tree.</source>
        <translation>Albero sintattico.</translation>
    </message>
    <message>
        <source>The formula is just %1.</source>
        <translation>La formula è soltanto %1.</translation>
    </message>
    <message>
        <source>The main connective, %1, is at the top.</source>
        <translation>Il connettivo principale, %1, sta in cima.</translation>
    </message>
    <message>
        <source>The formula is a conjunction of clauses (CNF) already.</source>
        <translation>La formula è già una congiunzione di clausole (CNF).</translation>
    </message>
    <message>
        <source>The solver needs a conjunction of clauses (CNF), so the tree will be rewritten.</source>
        <translation>Al risolutore serve una congiunzione di clausole (CNF), quindi l&apos;albero verrà riscritto.</translation>
    </message>
    <message>
        <source>Solve.</source>
        <translation>Ricerca.</translation>
    </message>
    <message>
        <source>There are no clauses to make true.</source>
        <translation>Non ci sono clausole da rendere vere.</translation>
    </message>
    <message numerus="yes">
        <source>Look for values that make the %Ln clause(s) true.</source>
        <translation>
            <numerusform>Cerchiamo valori che rendano vera l&apos;unica clausola.</numerusform>
            <numerusform>Cerchiamo valori che rendano vere le %Ln clausole.</numerusform>
        </translation>
    </message>
    <message>
        <source>A clause is true as soon as one of its literals is true.</source>
        <translation>Una clausola è vera non appena uno dei suoi letterali è vero.</translation>
    </message>
    <message>
        <source>Unit propagation.</source>
        <translation>Propagazione unitaria.</translation>
    </message>
    <message>
        <source>Clause %1 has no other literal that could make it true.</source>
        <translation>La clausola %1 non ha altri letterali che possano renderla vera.</translation>
    </message>
    <message>
        <source>Pure literal.</source>
        <translation>Letterale puro.</translation>
    </message>
    <message>
        <source>%1 occurs in the clauses left and %2 does not, so set %3.</source>
        <translation>Nelle clausole rimaste compare %1 ma non %2, quindi poniamo %3.</translation>
    </message>
    <message>
        <source>That makes some clauses true and harms none, so the other value never needs a try.</source>
        <translation>Così alcune clausole diventano vere e nessuna peggiora, perciò non serve provare l&apos;altro valore.</translation>
    </message>
    <message>
        <source>Flip.</source>
        <translation>Inversione.</translation>
    </message>
    <message>
        <source>Now try %1.</source>
        <translation>Ora proviamo %1.</translation>
    </message>
    <message>
        <source>%1 led only to conflicts, so this is the last chance at level %2.</source>
        <translation>%1 ha portato solo a conflitti, quindi questa è l&apos;ultima possibilità al livello %2.</translation>
    </message>
    <message>
        <source>Decision.</source>
        <translation>Decisione.</translation>
    </message>
    <message>
        <source>Nothing is forced, so try %1.</source>
        <translation>Nulla è forzato, quindi proviamo %1.</translation>
    </message>
    <message>
        <source>Conflict.</source>
        <translation>Conflitto.</translation>
    </message>
    <message>
        <source>It had no literals to begin with.</source>
        <translation>Non aveva letterali fin dall&apos;inizio.</translation>
    </message>
    <message>
        <source>Backtrack.</source>
        <translation>Backtracking.</translation>
    </message>
    <message>
        <source>Take back the decision %1 and all that followed it.</source>
        <translation>Ritiriamo la decisione %1 e tutto ciò che ne è seguito.</translation>
    </message>
    <message>
        <source>It is the latest decision whose other value is still untried. We return to level %1.</source>
        <translation>È l&apos;ultima decisione di cui non abbiamo ancora provato l&apos;altro valore. Torniamo al livello %1.</translation>
    </message>
    <message>
        <source>The formula is false.</source>
        <translation>La formula è falsa.</translation>
    </message>
    <message>
        <source>The formula is true.</source>
        <translation>La formula è vera.</translation>
    </message>
    <message>
        <source>These values make the formula false.</source>
        <translation>Questi valori rendono falsa la formula.</translation>
    </message>
    <message>
        <source>These values make the formula true.</source>
        <translation>Questi valori rendono vera la formula.</translation>
    </message>
    <message>
        <source>The formula is false for %1.</source>
        <translation>La formula è falsa per %1.</translation>
    </message>
    <message>
        <source>The formula is true for %1.</source>
        <translation>La formula è vera per %1.</translation>
    </message>
    <message>
        <source>The negation is never true, so the formula always is.</source>
        <translation>La negazione non è mai vera, quindi la formula lo è sempre.</translation>
    </message>
    <message>
        <source>No values make the formula true.</source>
        <translation>Nessuna scelta di valori rende vera la formula.</translation>
    </message>
    <message>
        <source>The run was stopped before it had an answer.</source>
        <translation>L&apos;esecuzione è stata fermata prima di avere una risposta.</translation>
    </message>
    <message>
        <source>That says nothing about the formula: either answer is still possible.</source>
        <translation>Questo non dice nulla sulla formula: entrambe le risposte restano possibili.</translation>
    </message>
    <message>
        <source>Not valid</source>
        <translation>Non valida</translation>
    </message>
    <message>
        <source>Satisfiable</source>
        <translation>Soddisfacibile</translation>
    </message>
    <message>
        <source>Valid</source>
        <translation>Valida</translation>
    </message>
    <message>
        <source>Unsatisfiable</source>
        <translation>Insoddisfacibile</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Esito ignoto</translation>
    </message>
    <message numerus="yes">
        <source>%Ln decision(s)</source>
        <translation>
            <numerusform>%Ln decisione</numerusform>
            <numerusform>%Ln decisioni</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln propagation(s)</source>
        <translation>
            <numerusform>%Ln propagazione</numerusform>
            <numerusform>%Ln propagazioni</numerusform>
        </translation>
    </message>
    <message>
        <source>Parse</source>
        <translation>Analisi</translation>
    </message>
    <message>
        <source>Eliminate</source>
        <translation>Elimina</translation>
    </message>
    <message>
        <source>Distribute</source>
        <translation>Distribuzione</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>Semplifica</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Ricerca</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Domanda</translation>
    </message>
    <message>
        <source>What to ask about the formula</source>
        <translation>Che cosa chiedere sulla formula</translation>
    </message>
    <message>
        <source>Satisfiable?</source>
        <translation>Soddisfacibile?</translation>
    </message>
    <message>
        <source>Valid?</source>
        <translation>Valida?</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metodo</translation>
    </message>
    <message>
        <source>How to find the answer</source>
        <translation>Come trovare la risposta</translation>
    </message>
    <message>
        <source>DPLL</source>
        <translation>DPLL</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codifica</translation>
    </message>
    <message>
        <source>How to turn the formula into clauses</source>
        <translation>Come trasformare la formula in clausole</translation>
    </message>
    <message>
        <source>Eliminate ↔ as</source>
        <translation>Elimina ↔ come</translation>
    </message>
    <message>
        <source>What an equivalence is rewritten to</source>
        <translation>In che cosa viene riscritta un&apos;equivalenza</translation>
    </message>
    <message>
        <source>Negated exclusive or</source>
        <translation>O esclusivo negato</translation>
    </message>
    <message>
        <source>Two implications</source>
        <translation>Due implicazioni</translation>
    </message>
    <message>
        <source>Heuristic</source>
        <translation>Euristica</translation>
    </message>
    <message>
        <source>How to choose a decision</source>
        <translation>Come scegliere una decisione</translation>
    </message>
    <message>
        <source>Fixed order</source>
        <translation>Ordine fisso</translation>
    </message>
    <message>
        <source>Decision order</source>
        <translation>Ordine delle decisioni</translation>
    </message>
    <message>
        <source>Literals to decide first, such as p,!q; the rest follow in natural order</source>
        <translation>Letterali da decidere per primi, come p,!q; gli altri seguono in ordine naturale</translation>
    </message>
    <message>
        <source>No pure literals</source>
        <translation>Senza letterali puri</translation>
    </message>
    <message>
        <source>Leave out the pure-literal rule</source>
        <translation>Non usare la regola del letterale puro</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Limite di tempo</translation>
    </message>
    <message>
        <source>Give up after this many seconds; 0 is no limit</source>
        <translation>Rinuncia dopo questi secondi; 0 significa nessun limite</translation>
    </message>
    <message>
        <source>Show this help</source>
        <translation>Mostra questo aiuto</translation>
    </message>
    <message>
        <source>TEXT</source>
        <translation>TESTO</translation>
    </message>
    <message>
        <source>The formula itself, in place of INPUT</source>
        <translation>La formula stessa, al posto di INPUT</translation>
    </message>
    <message>
        <source>The language of all messages</source>
        <translation>La lingua di tutti i messaggi</translation>
    </message>
    <message>
        <source>Print JSON for programs to read</source>
        <translation>Stampa JSON per altri programmi</translation>
    </message>
    <message>
        <source>The step to show, counted from 0</source>
        <translation>Il passo da mostrare, contando da 0</translation>
    </message>
    <message>
        <source>The colours</source>
        <translation>I colori</translation>
    </message>
    <message>
        <source>%1 takes %2, not “%3”.</source>
        <translation>%1 accetta %2, non «%3».</translation>
    </message>
    <message>
        <source>SECONDS</source>
        <translation>SECONDI</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Uso</translation>
    </message>
    <message>
        <source>OPTIONS</source>
        <translation>OPZIONI</translation>
    </message>
    <message>
        <source>COMMAND</source>
        <translation>COMANDO</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Input</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Comandi</translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation>Mostra la versione</translation>
    </message>
    <message>
        <source>Find a model; exit 10 if there is one, 20 if there is none, 0 if unknown</source>
        <translation>Cerca un modello; esce con 10 se c&apos;è, 20 se non c&apos;è, 0 se l&apos;esito è ignoto</translation>
    </message>
    <message>
        <source>Test validity; exit 0 if valid, 10 with a counterexample, 3 if undecided</source>
        <translation>Verifica la validità; esce con 0 se valida, 10 con un controesempio, 3 se indecisa</translation>
    </message>
    <message>
        <source>Print the conjunctive normal form</source>
        <translation>Stampa la forma normale congiuntiva</translation>
    </message>
    <message>
        <source>The notation</source>
        <translation>La notazione</translation>
    </message>
    <message>
        <source>Tell every step in words</source>
        <translation>Racconta ogni passo a parole</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>FILE</translation>
    </message>
    <message>
        <source>SatLens shows how a formula is parsed, rewritten to CNF and solved.
Without a command it opens the window.</source>
        <translation>SatLens mostra come una formula viene analizzata, riscritta in CNF e risolta.
Senza un comando apre la finestra.</translation>
    </message>
    <message>
        <source>See “satlens --help”.</source>
        <translation>Vedi «satlens --help».</translation>
    </message>
    <message>
        <source>%1 needs exactly one value.</source>
        <translation>%1 richiede esattamente un valore.</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>Il comando «%1» non esiste.</translation>
    </message>
    <message>
        <source>Unexpected argument “%1”.</source>
        <translation>Argomento inatteso «%1».</translation>
    </message>
    <message>
        <source>Give either “%1” or -e TEXT as the input, not both.</source>
        <translation>Come input indica «%1» oppure -e TESTO, non entrambi.</translation>
    </message>
    <message>
        <source>export needs -o FILE.</source>
        <translation>export richiede -o FILE.</translation>
    </message>
    <message>
        <source>satlens: notice: %1</source>
        <translation>satlens: avviso: %1</translation>
    </message>
    <message>
        <source>satlens: error: %1</source>
        <translation>satlens: errore: %1</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>Impossibile scrivere %1: %2</translation>
    </message>
    <message>
        <source>standard output</source>
        <translation>standard output</translation>
    </message>
    <message>
        <source>Solving for %1 s so far; Ctrl-C stops</source>
        <translation>Ricerca in corso da %1 s; Ctrl-C la interrompe</translation>
    </message>
    <message>
        <source>There is no step %1; this run has the steps 0 to %2.</source>
        <translation>Il passo %1 non esiste; questa esecuzione ha i passi da 0 a %2.</translation>
    </message>
    <message>
        <source>There is no display, so the window cannot open. The same run as text, or as a picture of any step:</source>
        <translation>Non c&apos;è un display, quindi la finestra non può aprirsi. La stessa esecuzione come testo, o come figura di un passo:</translation>
    </message>
    <message>
        <source>counterexample: %1</source>
        <translation>controesempio: %1</translation>
    </message>
    <message>
        <source>Graphviz has no “dot” layout plugin, so nothing can be drawn. Install the package graphviz (on Debian, libgvc6), then run “dot -c” as root.</source>
        <translation>A Graphviz manca il plugin «dot», quindi non si può disegnare nulla. Installa il pacchetto graphviz (su Debian, libgvc6), poi esegui «dot -c» come root.</translation>
    </message>
    <message>
        <source>Cannot tell the format of %1; its name must end in one of %2</source>
        <translation>Impossibile capire il formato di %1; il nome deve finire con uno tra %2</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>Impossibile leggere %1: %2</translation>
    </message>
    <message>
        <source>Follow the action</source>
        <translation>Segui l&apos;azione</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formula</translation>
    </message>
    <message>
        <source>Type a formula, such as p &amp; (q | !r)</source>
        <translation>Scrivi una formula, ad esempio p &amp; (q | !r)</translation>
    </message>
    <message>
        <source>Maximise or restore this pane</source>
        <translation>Ingrandisci o ripristina questo pannello</translation>
    </message>
    <message>
        <source>Hide this pane</source>
        <translation>Nascondi questo pannello</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Linea del tempo</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocità</translation>
    </message>
    <message>
        <source>Step %1 of %2 so far</source>
        <translation>Passo %1 di %2 finora</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Passo %1 di %2</translation>
    </message>
    <message>
        <source>no clause is left</source>
        <translation>non resta nessuna clausola</translation>
    </message>
    <message>
        <source>What is left of the formula</source>
        <translation>Ciò che resta della formula</translation>
    </message>
    <message>
        <source>a clause is empty: backtrack and flip</source>
        <translation>clausola vuota: torna indietro e inverti</translation>
    </message>
    <message>
        <source>nothing to flip: unsatisfiable</source>
        <translation>nulla da invertire: insoddisfacibile</translation>
    </message>
    <message>
        <source>no clause is left: satisfiable</source>
        <translation>nessuna clausola: soddisfacibile</translation>
    </message>
    <message>
        <source>a clause is unit: propagate it</source>
        <translation>clausola unitaria: propaga</translation>
    </message>
    <message>
        <source>a literal is pure: assign it</source>
        <translation>letterale puro: assegna</translation>
    </message>
    <message>
        <source>otherwise: decide</source>
        <translation>altrimenti: decidi</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more</source>
        <translation>
            <numerusform>ancora %Ln</numerusform>
            <numerusform>ancora %Ln</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln node(s) around</source>
        <translation>
            <numerusform>%Ln nodo attorno</numerusform>
            <numerusform>%Ln nodi attorno</numerusform>
        </translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Letta come</translation>
    </message>
    <message>
        <source>DIMACS with %1 and %2</source>
        <translation>DIMACS con %1 e %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln variable(s)</source>
        <translation>
            <numerusform>%Ln variabile</numerusform>
            <numerusform>%Ln variabili</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln clause(s)</source>
        <translation>
            <numerusform>%Ln clausola</numerusform>
            <numerusform>%Ln clausole</numerusform>
        </translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regola</translation>
    </message>
    <message>
        <source>Negated, to be refuted</source>
        <translation>Negata, da refutare</translation>
    </message>
    <message>
        <source>Derivation</source>
        <translation>Derivazione</translation>
    </message>
    <message>
        <source>pure</source>
        <translation>puro</translation>
    </message>
    <message>
        <source>flip</source>
        <translation>inverti</translation>
    </message>
    <message>
        <source>decide</source>
        <translation>decidi</translation>
    </message>
    <message>
        <source>model</source>
        <translation>modello</translation>
    </message>
    <message>
        <source>Search tree</source>
        <translation>Albero di ricerca</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>vuota</translation>
    </message>
    <message>
        <source>unit</source>
        <translation>unitaria</translation>
    </message>
    <message>
        <source>reason</source>
        <translation>motivo</translation>
    </message>
    <message>
        <source>Clauses</source>
        <translation>Clausole</translation>
    </message>
    <message>
        <source>level %1</source>
        <translation>livello %1</translation>
    </message>
    <message>
        <source>Trail</source>
        <translation>Traccia</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Algoritmo</translation>
    </message>
    <message>
        <source>Counterexample</source>
        <translation>Controesempio</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modello</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Aiuto</translation>
    </message>
    <message>
        <source>&amp;About SatLens</source>
        <translation>&amp;Informazioni su SatLens</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;File</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Apri…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Esc&amp;i</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Modifica</translation>
    </message>
    <message>
        <source>Edit the &amp;formula</source>
        <translation>Modifica la &amp;formula</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Visualizza</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Ingrandisci</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>&amp;Rimpicciolisci</translation>
    </message>
    <message>
        <source>&amp;Fit and follow</source>
        <translation>&amp;Adatta e segui</translation>
    </message>
    <message>
        <source>&amp;Close opened folds</source>
        <translation>Ri&amp;chiudi i riepiloghi aperti</translation>
    </message>
    <message>
        <source>&amp;Side panes</source>
        <translation>Pannelli &amp;laterali</translation>
    </message>
    <message>
        <source>&amp;Restore hidden panes</source>
        <translation>Ripristina i pannelli &amp;nascosti</translation>
    </message>
    <message>
        <source>&amp;Light theme</source>
        <translation>Tema c&amp;hiaro</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>Tema &amp;scuro</translation>
    </message>
    <message>
        <source>Reduce &amp;motion</source>
        <translation>Riduci il &amp;movimento</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>&amp;Presenta</translation>
    </message>
    <message>
        <source>Stop presenting</source>
        <translation>Termina la presentazione</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Esecuzione</translation>
    </message>
    <message>
        <source>&amp;Play or pause</source>
        <translation>Avvia o metti in &amp;pausa</translation>
    </message>
    <message>
        <source>Step &amp;forward</source>
        <translation>Passo &amp;avanti</translation>
    </message>
    <message>
        <source>Step &amp;back</source>
        <translation>Passo &amp;indietro</translation>
    </message>
    <message>
        <source>&amp;Next decision or stage</source>
        <translation>Decisione o fase &amp;successiva</translation>
    </message>
    <message>
        <source>P&amp;revious decision or stage</source>
        <translation>Decisione o fase p&amp;recedente</translation>
    </message>
    <message>
        <source>Go to the &amp;start</source>
        <translation>Vai all&apos;ini&amp;zio</translation>
    </message>
    <message>
        <source>Go to the &amp;end</source>
        <translation>Vai alla &amp;fine</translation>
    </message>
    <message>
        <source>Go to a stage</source>
        <translation>Vai a una fase</translation>
    </message>
    <message>
        <source>S&amp;top solving</source>
        <translation>In&amp;terrompi la ricerca</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Esempi</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Invio</translation>
    </message>
    <message>
        <source>About SatLens</source>
        <translation>Informazioni su SatLens</translation>
    </message>
    <message>
        <source>SatLens %1 shows how a formula is parsed, rewritten to CNF and solved.
It is free software under the MIT licence, built on Qt and Graphviz.</source>
        <translation>SatLens %1 mostra come una formula viene analizzata, riscritta in CNF e risolta.
È software libero con licenza MIT, basato su Qt e Graphviz.</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Risposta</translation>
    </message>
    <message numerus="yes">
        <source>clause(s)</source>
        <translation>
            <numerusform>clausola</numerusform>
            <numerusform>clausole</numerusform>
        </translation>
    </message>
    <message>
        <source>unknown command %1</source>
        <translation>comando sconosciuto %1</translation>
    </message>
    <message>
        <source>unknown command %1; did you mean %2?</source>
        <translation>comando sconosciuto %1; intendevi %2?</translation>
    </message>
    <message>
        <source>a prime means “not” only in a text that uses + or *; write ! before the formula instead</source>
        <translation>l&apos;apice significa «non» solo in un testo che usa + o *; scrivi invece ! davanti alla formula</translation>
    </message>
    <message>
        <source>a comma separates whole formulas or the members of a set, as in {{p, q}, {r}}; a connective was expected here</source>
        <translation>la virgola separa formule intere o gli elementi di un insieme, come in {{p, q}, {r}}; qui era atteso un connettivo</translation>
    </message>
    <message>
        <source>%1 can stand only once, between the premises and the conclusion, and outside all brackets</source>
        <translation>%1 può comparire una sola volta, tra le premesse e la conclusione, e fuori da ogni parentesi</translation>
    </message>
    <message>
        <source>this is a second conclusion; join the two with &amp; or |</source>
        <translation>questa è una seconda conclusione; unisci le due con &amp; oppure |</translation>
    </message>
    <message>
        <source>%1 compares truth values, with 0 &lt; 1; for an implication write -&gt; or &lt;-</source>
        <translation>%1 confronta valori di verità, con 0 &lt; 1; per un&apos;implicazione scrivi -&gt; oppure &lt;-</translation>
    </message>
    <message>
        <source>^ is read as “and”, because the text uses v for “or”; for exclusive or write xor</source>
        <translation>^ è letto come «e», perché il testo usa v per «o»; per l&apos;o esclusivo scrivi xor</translation>
    </message>
    <message>
        <source>the prime is read as “not”, because the text uses + or *</source>
        <translation>l&apos;apice è letto come «non», perché il testo usa + o *</translation>
    </message>
    <message>
        <source>%1 is read as a variable; for a constant write 1 or 0, or true or false</source>
        <translation>%1 è letta come variabile; per una costante scrivi 1 o 0, oppure true o false</translation>
    </message>
    <message>
        <source>|- is read as “entails”; for “or not” write | - with a space</source>
        <translation>|- è letto come «ha per conseguenza»; per «o non» scrivi | - con uno spazio</translation>
    </message>
    <message>
        <source>all members of this set must hold; for a single clause write {{p, q}}</source>
        <translation>tutti gli elementi di questo insieme devono valere; per una singola clausola scrivi {{p, q}}</translation>
    </message>
    <message>
        <source>each of these sets is read as a clause, which needs one true member</source>
        <translation>ciascuno di questi insiemi è letto come una clausola, a cui basta un elemento vero</translation>
    </message>
    <message>
        <source>distribution would give %1 clauses, and the limit is %2; Tseitin&apos;s encoding has no such limit</source>
        <translation>la distribuzione darebbe %1 clausole, e il limite è %2; la codifica di Tseitin non ha questo limite</translation>
    </message>
    <message>
        <source>rewriting would grow the tree to %1 nodes, and the limit is %2 new ones; Tseitin&apos;s encoding has no such limit</source>
        <translation>la riscrittura porterebbe l&apos;albero a %1 nodi, e il limite è di %2 nodi nuovi; la codifica di Tseitin non ha questo limite</translation>
    </message>
    <message>
        <source>distribution would give %1 clauses, so Tseitin&apos;s encoding is used, which gives %2</source>
        <translation>la distribuzione darebbe %1 clausole, quindi si usa la codifica di Tseitin, che ne dà %2</translation>
    </message>
    <message>
        <source>rewriting would grow the tree to %1 nodes, so Tseitin&apos;s encoding is used, which gives %2 clauses</source>
        <translation>la riscrittura porterebbe l&apos;albero a %1 nodi, quindi si usa la codifica di Tseitin, che dà %2 clausole</translation>
    </message>
    <message>
        <source>the formula has %1 variables, and the limit for a truth table is %2</source>
        <translation>la formula ha %1 variabili, e il limite per una tavola di verità è %2</translation>
    </message>
    <message>
        <source>the row %1 must be one 0 or 1 for each variable, %2 in all</source>
        <translation>la riga %1 deve avere uno 0 o un 1 per ogni variabile, %2 in tutto</translation>
    </message>
    <message>
        <source>Its operand has not been read yet.</source>
        <translation>Il suo operando non è ancora stato letto.</translation>
    </message>
    <message>
        <source>%1 binds tighter than the %2 below it, so it will get its operands first.</source>
        <translation>%1 lega più forte del %2 che ha sotto, quindi avrà per primo i suoi operandi.</translation>
    </message>
    <message>
        <source>%1 groups to the right, so the %2 below it has to wait for the result.</source>
        <translation>%1 associa a destra, quindi il %2 che ha sotto deve aspettare il risultato.</translation>
    </message>
    <message>
        <source>This separator stands for %1, and binds more loosely than any connective.</source>
        <translation>Questo separatore sta per %1, e lega meno di qualsiasi connettivo.</translation>
    </message>
    <message>
        <source>Its right operand has not been read yet, and no earlier connective competes for its left one.</source>
        <translation>Il suo operando destro non è ancora stato letto, e nessun connettivo precedente gli contende quello sinistro.</translation>
    </message>
    <message>
        <source>%1 binds tighter than the %2 that comes next, so it goes first.</source>
        <translation>%1 lega più forte del %2 che segue, quindi va per primo.</translation>
    </message>
    <message>
        <source>The %2 that comes next binds just as tightly and groups to the left, so the earlier %1 goes first.</source>
        <translation>Il %2 che segue lega altrettanto forte e associa a sinistra, quindi va per primo il %1 precedente.</translation>
    </message>
    <message>
        <source>A separator comes next, so the formula before it is complete.</source>
        <translation>Segue un separatore, quindi la formula che lo precede è completa.</translation>
    </message>
    <message>
        <source>A closing bracket comes next, so everything since the opening one is complete.</source>
        <translation>Segue una parentesi chiusa, quindi tutto ciò che viene dopo quella aperta è completo.</translation>
    </message>
    <message>
        <source>The input has ended, so whatever still waits is popped.</source>
        <translation>L&apos;input è finito, quindi si estrae tutto ciò che è ancora in attesa.</translation>
    </message>
    <message>
        <source>%1 takes %2 as its operand.</source>
        <translation>%1 prende %2 come operando.</translation>
    </message>
    <message>
        <source>%1 joins %2 and %3.</source>
        <translation>%1 unisce %2 e %3.</translation>
    </message>
    <message>
        <source>Parsing.</source>
        <translation>Analisi.</translation>
    </message>
    <message>
        <source>The text is cut into tokens, which are read from left to right.</source>
        <translation>Il testo viene diviso in token, letti da sinistra a destra.</translation>
    </message>
    <message>
        <source>Operands go to the output at once. Operators wait on a stack until their operands are complete.</source>
        <translation>Gli operandi vanno subito in uscita. Gli operatori aspettano in una pila finché i loro operandi sono completi.</translation>
    </message>
    <message>
        <source>Operand.</source>
        <translation>Operando.</translation>
    </message>
    <message>
        <source>%1 goes straight to the output.</source>
        <translation>%1 va direttamente in uscita.</translation>
    </message>
    <message>
        <source>A variable or a constant is a finished formula.</source>
        <translation>Una variabile o una costante è già una formula completa.</translation>
    </message>
    <message>
        <source>Opening bracket.</source>
        <translation>Parentesi aperta.</translation>
    </message>
    <message>
        <source>%1 goes on the stack as a barrier.</source>
        <translation>%1 va sulla pila come barriera.</translation>
    </message>
    <message>
        <source>Nothing below it can be popped until it is closed.</source>
        <translation>Nulla di ciò che ha sotto può essere estratto finché non viene chiusa.</translation>
    </message>
    <message>
        <source>Closing bracket.</source>
        <translation>Parentesi chiusa.</translation>
    </message>
    <message>
        <source>%1 meets its partner, and both are dropped.</source>
        <translation>%1 incontra la sua compagna, ed entrambe vengono scartate.</translation>
    </message>
    <message>
        <source>The shape of the tree now says what the brackets said.</source>
        <translation>Ora è la forma dell&apos;albero a dire ciò che dicevano le parentesi.</translation>
    </message>
    <message>
        <source>Push.</source>
        <translation>Inserimento.</translation>
    </message>
    <message>
        <source>%1 waits on the stack.</source>
        <translation>%1 aspetta sulla pila.</translation>
    </message>
    <message>
        <source>Negation.</source>
        <translation>Negazione.</translation>
    </message>
    <message>
        <source>It is written after its operand, so it has nothing to wait for.</source>
        <translation>È scritta dopo il suo operando, quindi non ha nulla da aspettare.</translation>
    </message>
    <message>
        <source>Pop.</source>
        <translation>Estrazione.</translation>
    </message>
    <message>
        <source>Naming.</source>
        <translation>Nuovo nome.</translation>
    </message>
    <message>
        <source>%1 gets the name %2.</source>
        <translation>%1 prende il nome %2.</translation>
    </message>
    <message>
        <source>The whole formula.</source>
        <translation>La formula intera.</translation>
    </message>
    <message>
        <source>It is now called %1, so %1 becomes a unit clause.</source>
        <translation>Ora si chiama %1, quindi %1 diventa una clausola unitaria.</translation>
    </message>
    <message>
        <source>The clauses have as many models as the formula. They are not equivalent to it, since they also fix the new variables.</source>
        <translation>Le clausole hanno tanti modelli quanti la formula. Non le sono equivalenti, perché fissano anche le nuove variabili.</translation>
    </message>
    <message>
        <source>Tseitin&apos;s encoding.</source>
        <translation>Codifica di Tseitin.</translation>
    </message>
    <message>
        <source>Clauses by distribution: %1. By naming each subformula: %2.</source>
        <translation>Clausole per distribuzione: %1. Dando un nome a ogni sottoformula: %2.</translation>
    </message>
    <message>
        <source>The names are new variables. That keeps satisfiability and the number of models, but not equivalence.</source>
        <translation>I nomi sono variabili nuove. Si conservano la soddisfacibilità e il numero di modelli, ma non l&apos;equivalenza.</translation>
    </message>
    <message>
        <source>This method works on the tree as it is.</source>
        <translation>Questo metodo lavora sull&apos;albero così com&apos;è.</translation>
    </message>
    <message>
        <source>To prove it, the solver will be given the clauses of its negation.</source>
        <translation>Per dimostrarla, daremo al risolutore le clausole della sua negazione.</translation>
    </message>
    <message>
        <source>Truth table.</source>
        <translation>Tavola di verità.</translation>
    </message>
    <message numerus="yes">
        <source>With %Ln variable(s), the number of rows is %1.</source>
        <translation>
            <numerusform>Con %Ln variabile, il numero di righe è %1.</numerusform>
            <numerusform>Con %Ln variabili, il numero di righe è %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The stack machine evaluates the one row.</source>
        <translation>La macchina a pila valuta l&apos;unica riga.</translation>
    </message>
    <message>
        <source>The stack machine evaluates the row with %1.</source>
        <translation>La macchina a pila valuta la riga con %1.</translation>
    </message>
    <message>
        <source>%1 pushes its value, %2.</source>
        <translation>%1 inserisce il suo valore, %2.</translation>
    </message>
    <message>
        <source>A variable&apos;s value is read from the row; a constant has its own.</source>
        <translation>Il valore di una variabile si legge dalla riga; una costante ha il proprio.</translation>
    </message>
    <message>
        <source>Operator.</source>
        <translation>Operatore.</translation>
    </message>
    <message>
        <source>%1 pops %2 and pushes %3.</source>
        <translation>%1 estrae %2 e inserisce %3.</translation>
    </message>
    <message>
        <source>%1 pops %2 and %3, and pushes %4.</source>
        <translation>%1 estrae %2 e %3, e inserisce %4.</translation>
    </message>
    <message>
        <source>The one value left on the stack is the formula&apos;s: it is %1 in this row.</source>
        <translation>L&apos;unico valore rimasto sulla pila è quello della formula: in questa riga vale %1.</translation>
    </message>
    <message>
        <source>So %1 is %2 in this row.</source>
        <translation>Quindi in questa riga %1 vale %2.</translation>
    </message>
    <message>
        <source>Tseitin</source>
        <translation>Tseitin</translation>
    </message>
    <message>
        <source>Classify</source>
        <translation>Classifica</translation>
    </message>
    <message>
        <source>Truth table</source>
        <translation>Tavola di verità</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatica</translation>
    </message>
    <message>
        <source>Row to evaluate</source>
        <translation>Riga da valutare</translation>
    </message>
    <message>
        <source>The row of the truth table for the stack machine, such as 011</source>
        <translation>La riga della tavola di verità per la macchina a pila, ad esempio 011</translation>
    </message>
    <message>
        <source>Some values make the formula true, and others make it false.</source>
        <translation>Alcuni valori rendono vera la formula, altri la rendono falsa.</translation>
    </message>
    <message>
        <source>The formula is true for %1, and false for %2.</source>
        <translation>La formula è vera per %1, e falsa per %2.</translation>
    </message>
    <message>
        <source>The negation was solved at the same time, and has a model too. Both were checked on the original formula.</source>
        <translation>La negazione è stata risolta in parallelo, e ha anch&apos;essa un modello. Entrambi sono stati verificati sulla formula originale.</translation>
    </message>
    <message>
        <source>The formula is true in every row.</source>
        <translation>La formula è vera in ogni riga.</translation>
    </message>
    <message>
        <source>Contingent</source>
        <translation>Contingente</translation>
    </message>
    <message>
        <source>True rows: %1 of %2</source>
        <translation>Righe vere: %1 su %2</translation>
    </message>
    <message>
        <source>Say whether the formula is valid, contingent or unsatisfiable</source>
        <translation>Dice se la formula è valida, contingente o insoddisfacibile</translation>
    </message>
    <message>
        <source>Print the truth table</source>
        <translation>Stampa la tavola di verità</translation>
    </message>
    <message>
        <source>Print only the number of models</source>
        <translation>Stampa solo il numero di modelli</translation>
    </message>
    <message>
        <source>A column for each subformula</source>
        <translation>Una colonna per ogni sottoformula</translation>
    </message>
    <message>
        <source>Start with all variables true</source>
        <translation>Inizia con tutte le variabili vere</translation>
    </message>
    <message>
        <source>Only the rows where the formula has this value</source>
        <translation>Solo le righe in cui la formula ha questo valore</translation>
    </message>
    <message>
        <source>Counting the true rows: %1 %</source>
        <translation>Conteggio delle righe vere: %1 %</translation>
    </message>
    <message>
        <source>This input asks whether a conclusion follows from premises; use “satlens prove”.</source>
        <translation>Questo input chiede se una conclusione segue da certe premesse; usa «satlens prove».</translation>
    </message>
    <message>
        <source>The time limit was reached before all rows were counted.</source>
        <translation>Il limite di tempo è scaduto prima che tutte le righe fossero contate.</translation>
    </message>
    <message>
        <source>model: %1</source>
        <translation>modello: %1</translation>
    </message>
    <message>
        <source>the compressed data is damaged or cut short</source>
        <translation>i dati compressi sono danneggiati o troncati</translation>
    </message>
    <message>
        <source>too long to edit here</source>
        <translation>troppo lungo per modificarlo qui</translation>
    </message>
    <message>
        <source>%1; or type %2</source>
        <translation>%1; oppure scrivi %2</translation>
    </message>
    <message>
        <source>not</source>
        <translation>non</translation>
    </message>
    <message>
        <source>and</source>
        <translation>e</translation>
    </message>
    <message>
        <source>or</source>
        <translation>o</translation>
    </message>
    <message>
        <source>implies</source>
        <translation>implica</translation>
    </message>
    <message>
        <source>if and only if</source>
        <translation>se e solo se</translation>
    </message>
    <message>
        <source>exclusive or</source>
        <translation>o esclusivo</translation>
    </message>
    <message>
        <source>true</source>
        <translation>vero</translation>
    </message>
    <message>
        <source>false</source>
        <translation>falso</translation>
    </message>
    <message>
        <source>the premises entail</source>
        <translation>le premesse hanno per conseguenza</translation>
    </message>
    <message>
        <source>All rows</source>
        <translation>Tutte le righe</translation>
    </message>
    <message>
        <source>Only the true rows</source>
        <translation>Solo le righe vere</translation>
    </message>
    <message>
        <source>Only the false rows</source>
        <translation>Solo le righe false</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostra</translation>
    </message>
    <message>
        <source>The count was stopped</source>
        <translation>Il conteggio è stato interrotto</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Pila</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Uscita</translation>
    </message>
    <message>
        <source>operand: output it</source>
        <translation>operando: va in uscita</translation>
    </message>
    <message>
        <source>operator: pop higher-priority ones,</source>
        <translation>operatore: estrai i prioritari,</translation>
    </message>
    <message>
        <source>then push it</source>
        <translation>poi inseriscilo</translation>
    </message>
    <message>
        <source>opening bracket: push it</source>
        <translation>parentesi aperta: inseriscila</translation>
    </message>
    <message>
        <source>closing bracket: pop to its partner</source>
        <translation>parentesi chiusa: estrai fino all&apos;aperta</translation>
    </message>
    <message>
        <source>end: pop everything</source>
        <translation>fine: estrai tutto</translation>
    </message>
    <message>
        <source>groups to the right</source>
        <translation>associa a destra</translation>
    </message>
    <message>
        <source>groups to the left</source>
        <translation>associa a sinistra</translation>
    </message>
    <message>
        <source>Tightest first</source>
        <translation>Dal più forte</translation>
    </message>
    <message numerus="yes">
        <source>%Ln occurrence(s)</source>
        <translation>
            <numerusform>%Ln occorrenza</numerusform>
            <numerusform>%Ln occorrenze</numerusform>
        </translation>
    </message>
    <message>
        <source>Prefix form</source>
        <translation>Forma prefissa</translation>
    </message>
    <message>
        <source>Symbol table</source>
        <translation>Tabella dei simboli</translation>
    </message>
    <message>
        <source>Postfix:</source>
        <translation>Postfissa:</translation>
    </message>
    <message>
        <source>Stack machine</source>
        <translation>Macchina a pila</translation>
    </message>
    <message>
        <source>The whole formula</source>
        <translation>La formula intera</translation>
    </message>
    <message>
        <source>Clauses so far</source>
        <translation>Clausole finora</translation>
    </message>
    <message>
        <source>true for some values</source>
        <translation>vera per alcuni valori</translation>
    </message>
    <message>
        <source>false for others</source>
        <translation>falsa per altri</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Apri &amp;recenti</translation>
    </message>
    <message>
        <source>Clear this list</source>
        <translation>Svuota questo elenco</translation>
    </message>
    <message numerus="yes">
        <source>The %Ln new clause(s) hold exactly when %1 has the value of what it names.</source>
        <translation>
            <numerusform>La nuova clausola vale esattamente quando %1 ha il valore di ciò che nomina.</numerusform>
            <numerusform>Le %Ln nuove clausole valgono esattamente quando %1 ha il valore di ciò che nomina.</numerusform>
        </translation>
    </message>
    <message>
        <source>Only one literal of this level is left: the cut is at the first UIP.</source>
        <translation>Resta un solo letterale di questo livello: il taglio è al primo UIP.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln literal(s) of this level remain, so the cut moves on.</source>
        <translation>
            <numerusform>Resta %Ln letterale di questo livello, quindi il taglio avanza.</numerusform>
            <numerusform>Restano %Ln letterali di questo livello, quindi il taglio avanza.</numerusform>
        </translation>
    </message>
    <message>
        <source>Resolution.</source>
        <translation>Risoluzione.</translation>
    </message>
    <message>
        <source>Resolve with clause %1 on %2, which gives %3.</source>
        <translation>Risolvi con la clausola %1 su %2: si ottiene %3.</translation>
    </message>
    <message>
        <source>Clause %1 is %2, and it forced %3.</source>
        <translation>La clausola %1 è %2, e ha forzato %3.</translation>
    </message>
    <message>
        <source>Drop %1, which leaves %2.</source>
        <translation>Togli %1: resta %2.</translation>
    </message>
    <message>
        <source>Fixed literal.</source>
        <translation>Letterale fissato.</translation>
    </message>
    <message>
        <source>%1 holds at level 0, so %2 can never be true.</source>
        <translation>%1 vale al livello 0, quindi %2 non può mai essere vero.</translation>
    </message>
    <message>
        <source>Minimisation.</source>
        <translation>Minimizzazione.</translation>
    </message>
    <message>
        <source>If the other literals are false, propagation through clause %1 makes %2 false too.</source>
        <translation>Se gli altri letterali sono falsi, la propagazione attraverso la clausola %1 rende falso anche %2.</translation>
    </message>
    <message>
        <source>Learning.</source>
        <translation>Apprendimento.</translation>
    </message>
    <message>
        <source>Add %1 as clause %2.</source>
        <translation>Aggiungi %1 come clausola %2.</translation>
    </message>
    <message>
        <source>It follows from the formula. The first UIP is %1, so %2 is its only literal of level %3.</source>
        <translation>Segue dalla formula. Il primo UIP è %1, quindi %2 è il suo unico letterale di livello %3.</translation>
    </message>
    <message>
        <source>Clause %1 has one literal, so it holds without any decision.</source>
        <translation>La clausola %1 ha un solo letterale, quindi vale senza alcuna decisione.</translation>
    </message>
    <message>
        <source>That is the second-highest level in clause %1, which is unit there.</source>
        <translation>È il secondo livello più alto nella clausola %1, che lì è unitaria.</translation>
    </message>
    <message numerus="yes">
        <source>The jump skips %Ln level(s).</source>
        <translation>
            <numerusform>Il salto scavalca %Ln livello.</numerusform>
            <numerusform>Il salto scavalca %Ln livelli.</numerusform>
        </translation>
    </message>
    <message>
        <source>No watch has to move.</source>
        <translation>Nessuna sentinella deve spostarsi.</translation>
    </message>
    <message>
        <source>Backjump.</source>
        <translation>Salto all&apos;indietro.</translation>
    </message>
    <message>
        <source>Jump from level %1 back to level %2.</source>
        <translation>Salta dal livello %1 al livello %2.</translation>
    </message>
    <message>
        <source>Restart.</source>
        <translation>Riavvio.</translation>
    </message>
    <message numerus="yes">
        <source>After %Ln conflict(s), take back every decision.</source>
        <translation>
            <numerusform>Dopo %Ln conflitto, ritira ogni decisione.</numerusform>
            <numerusform>Dopo %Ln conflitti, ritira ogni decisione.</numerusform>
        </translation>
    </message>
    <message>
        <source>The learned clauses and the scores stay, so the search begins again knowing more.</source>
        <translation>Le clausole apprese e i punteggi restano, quindi la ricerca riparte sapendo di più.</translation>
    </message>
    <message>
        <source>Clause deletion.</source>
        <translation>Cancellazione di clausole.</translation>
    </message>
    <message numerus="yes">
        <source>Delete %Ln learned clause(s), and keep %1.</source>
        <translation>
            <numerusform>Cancella %Ln clausola appresa e tienine %1.</numerusform>
            <numerusform>Cancella %Ln clausole apprese e tienine %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Watches.</source>
        <translation>Sentinelle.</translation>
    </message>
    <message>
        <source>%1 is false, but no clause watches it.</source>
        <translation>%1 è falso, ma nessuna clausola lo osserva.</translation>
    </message>
    <message numerus="yes">
        <source>%1 is false, so visit the %Ln clause(s) watching it.</source>
        <translation>
            <numerusform>%1 è falso: visita la clausola che lo osserva.</numerusform>
            <numerusform>%1 è falso: visita le %Ln clausole che lo osservano.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Without watches we would visit every clause that holds it: %Ln clause(s).</source>
        <translation>
            <numerusform>Senza sentinelle visiteremmo ogni clausola che lo contiene: %Ln clausola.</numerusform>
            <numerusform>Senza sentinelle visiteremmo ogni clausola che lo contiene: %Ln clausole.</numerusform>
        </translation>
    </message>
    <message>
        <source>The watch moves.</source>
        <translation>La sentinella si sposta.</translation>
    </message>
    <message>
        <source>Clause %1 now watches %2 in place of %3.</source>
        <translation>La clausola %1 ora osserva %2 al posto di %3.</translation>
    </message>
    <message>
        <source>%1 is not false, so the clause needs no attention until a watch turns false again.</source>
        <translation>%1 non è falso, quindi la clausola non richiede attenzione finché un letterale osservato non diventa falso.</translation>
    </message>
    <message>
        <source>The clause is true.</source>
        <translation>La clausola è vera.</translation>
    </message>
    <message>
        <source>%1 makes clause %2 true, so its watches stay.</source>
        <translation>%1 rende vera la clausola %2, quindi le sue sentinelle restano.</translation>
    </message>
    <message>
        <source>A false watch does no harm in a true clause.</source>
        <translation>Un letterale osservato falso non nuoce in una clausola vera.</translation>
    </message>
    <message>
        <source>The clause is unit.</source>
        <translation>La clausola è unitaria.</translation>
    </message>
    <message>
        <source>The watch in clause %1 has nowhere to go.</source>
        <translation>La sentinella della clausola %1 non ha dove andare.</translation>
    </message>
    <message>
        <source>Every literal is false but the other watch, %1.</source>
        <translation>Ogni letterale è falso tranne l&apos;altro osservato, %1.</translation>
    </message>
    <message>
        <source>The clause is false.</source>
        <translation>La clausola è falsa.</translation>
    </message>
    <message>
        <source>The other watch, %1, is false as well.</source>
        <translation>Anche l&apos;altro letterale osservato, %1, è falso.</translation>
    </message>
    <message>
        <source>Check.</source>
        <translation>Verifica.</translation>
    </message>
    <message>
        <source>We need not trust it: its values can be tried on the original formula.</source>
        <translation>Non serve fidarsi: i suoi valori si possono provare sulla formula originale.</translation>
    </message>
    <message>
        <source>We need not trust it: a checker that shares no code with it replays its proof.</source>
        <translation>Non serve fidarsi: un verificatore che non ne condivide il codice ripercorre la sua prova.</translation>
    </message>
    <message>
        <source>A checker that shares no code with it has replayed its proof, which is too large to draw.</source>
        <translation>Un verificatore che non ne condivide il codice ha ripercorso la sua prova, che è troppo grande da disegnare.</translation>
    </message>
    <message>
        <source>Unsatisfiable core.</source>
        <translation>Nucleo insoddisfacibile.</translation>
    </message>
    <message>
        <source>The proof uses every clause.</source>
        <translation>La prova usa tutte le clausole.</translation>
    </message>
    <message numerus="yes">
        <source>The proof uses only %1 of the %Ln clause(s).</source>
        <translation>
            <numerusform>La prova usa solo %1 di %Ln clausola.</numerusform>
            <numerusform>La prova usa solo %1 delle %Ln clausole.</numerusform>
        </translation>
    </message>
    <message>
        <source>No values make these true together. Whatever the empty clause does not need is left out of the proof.</source>
        <translation>Nessun valore le rende vere insieme. Ciò che non serve alla clausola vuota è escluso dalla prova.</translation>
    </message>
    <message>
        <source>the empty clause %1</source>
        <translation>la clausola vuota %1</translation>
    </message>
    <message>
        <source>Nothing makes the empty clause true, so the clauses that it follows from have no model.</source>
        <translation>Nulla rende vera la clausola vuota, quindi le clausole da cui segue non hanno un modello.</translation>
    </message>
    <message>
        <source>%1 and %2 give %3.</source>
        <translation>%1 e %2 danno %3.</translation>
    </message>
    <message>
        <source>One holds %1 and the other its negation, so one of their other literals must be true.</source>
        <translation>Una contiene %1 e l&apos;altra la sua negazione, quindi uno dei loro altri letterali deve essere vero.</translation>
    </message>
    <message>
        <source>Resolution chain.</source>
        <translation>Catena di risoluzioni.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln clause(s) resolve to %1.</source>
        <translation>
            <numerusform>Da %Ln clausola si ottiene %1.</numerusform>
            <numerusform>Da %Ln clausole si ottiene %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>With its literals false, those clauses are unit one after another, and the last is false.</source>
        <translation>Con i suoi letterali falsi, quelle clausole diventano unitarie una dopo l&apos;altra, e l&apos;ultima è falsa.</translation>
    </message>
    <message>
        <source>Evaluation.</source>
        <translation>Valutazione.</translation>
    </message>
    <message>
        <source>The whole formula is false.</source>
        <translation>L&apos;intera formula è falsa.</translation>
    </message>
    <message>
        <source>The whole formula is true.</source>
        <translation>L&apos;intera formula è vera.</translation>
    </message>
    <message>
        <source>So these values are a counterexample.</source>
        <translation>Quindi questi valori sono un controesempio.</translation>
    </message>
    <message>
        <source>So these values are a model.</source>
        <translation>Quindi questi valori sono un modello.</translation>
    </message>
    <message>
        <source>Put the solver&apos;s values into the original formula.</source>
        <translation>Metti i valori del risolutore nella formula originale.</translation>
    </message>
    <message>
        <source>A variable that the solver never needed is false.</source>
        <translation>Una variabile che non è mai servita al risolutore è falsa.</translation>
    </message>
    <message>
        <source>Some clause has no true literal.</source>
        <translation>Qualche clausola non ha alcun letterale vero.</translation>
    </message>
    <message>
        <source>Every clause has a true literal.</source>
        <translation>Ogni clausola ha un letterale vero.</translation>
    </message>
    <message>
        <source>%1 is true.</source>
        <translation>%1 è vera.</translation>
    </message>
    <message>
        <source>%1 is false.</source>
        <translation>%1 è falsa.</translation>
    </message>
    <message>
        <source>The values rise through the tree: each connective gets its own from its operands.</source>
        <translation>I valori salgono lungo l&apos;albero: ogni connettivo ricava il suo dagli operandi.</translation>
    </message>
    <message numerus="yes">
        <source>It was chosen at random from the %Ln literal(s) of the open clauses.</source>
        <translation>
            <numerusform>È stato scelto a caso fra %Ln letterale delle clausole aperte.</numerusform>
            <numerusform>È stato scelto a caso fra i %Ln letterali delle clausole aperte.</numerusform>
        </translation>
    </message>
    <message>
        <source>DLIS takes the literal in most open clauses: %1.</source>
        <translation>DLIS prende il letterale presente in più clausole aperte: %1.</translation>
    </message>
    <message>
        <source>Jeroslow–Wang adds 1/2ⁿ for each open clause with n literals left: %1.</source>
        <translation>Jeroslow–Wang somma 1/2ⁿ per ogni clausola aperta con n letterali rimasti: %1.</translation>
    </message>
    <message>
        <source>MOMS counts in the shortest open clauses only: %1.</source>
        <translation>MOMS conta solo nelle clausole aperte più corte: %1.</translation>
    </message>
    <message>
        <source>VSIDS takes the highest score: %1.</source>
        <translation>VSIDS prende il punteggio più alto: %1.</translation>
    </message>
    <message>
        <source>Next in the order: %1.</source>
        <translation>I prossimi nell&apos;ordine: %1.</translation>
    </message>
    <message>
        <source>This guess opens level %1 and may be taken back.</source>
        <translation>Questo tentativo apre il livello %1 e potrà essere ritirato.</translation>
    </message>
    <message>
        <source>What if?</source>
        <translation>E se?</translation>
    </message>
    <message>
        <source>You chose %1.</source>
        <translation>Hai scelto %1.</translation>
    </message>
    <message>
        <source>The run goes on from your choice.</source>
        <translation>L&apos;esecuzione prosegue dalla tua scelta.</translation>
    </message>
    <message>
        <source>%1 is next in the given order.</source>
        <translation>%1 è il prossimo nell&apos;ordine dato.</translation>
    </message>
    <message>
        <source>It gets the value that it had last.</source>
        <translation>Riceve il valore che aveva l&apos;ultima volta.</translation>
    </message>
    <message>
        <source>Bump.</source>
        <translation>Incremento.</translation>
    </message>
    <message numerus="yes">
        <source>Add 1 to the score of the %Ln literal(s) in the learned clause.</source>
        <translation>
            <numerusform>Aggiungi 1 al punteggio del letterale della clausola appresa.</numerusform>
            <numerusform>Aggiungi 1 al punteggio dei %Ln letterali della clausola appresa.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Add 1 to the score of the %Ln variable(s) in this conflict.</source>
        <translation>
            <numerusform>Aggiungi 1 al punteggio della variabile di questo conflitto.</numerusform>
            <numerusform>Aggiungi 1 al punteggio delle %Ln variabili di questo conflitto.</numerusform>
        </translation>
    </message>
    <message>
        <source>What causes conflicts will be decided sooner. In the lead: %1.</source>
        <translation>Ciò che causa conflitti sarà deciso prima. In testa: %1.</translation>
    </message>
    <message>
        <source>Decay.</source>
        <translation>Decadimento.</translation>
    </message>
    <message>
        <source>Multiply every score by %1.</source>
        <translation>Moltiplica ogni punteggio per %1.</translation>
    </message>
    <message>
        <source>Old conflicts fade, so that recent ones count for more.</source>
        <translation>I vecchi conflitti sbiadiscono, così i recenti contano di più.</translation>
    </message>
    <message>
        <source>the what-if %1 must be a decision&apos;s number, named once, then = and a literal of this formula, as in 2=!p</source>
        <translation>la decisione sostituita %1 deve essere il numero di una decisione, indicato una volta, poi = e un letterale di questa formula, come in 2=!p</translation>
    </message>
    <message>
        <source>the what-if for decision %1 names a variable that has a value by then</source>
        <translation>il sostituto della decisione %1 nomina una variabile che a quel punto ha già un valore</translation>
    </message>
    <message>
        <source>the excluded model %1 must be one 0 or 1 for each variable, %2 in all</source>
        <translation>il modello escluso %1 deve avere uno 0 o un 1 per ogni variabile, %2 in tutto</translation>
    </message>
    <message>
        <source>byte %1 does not fit a binary DRAT proof</source>
        <translation>il byte %1 non è valido in una prova DRAT binaria</translation>
    </message>
    <message>
        <source>there is not enough memory for this input</source>
        <translation>la memoria non basta per questo input</translation>
    </message>
    <message>
        <source>INTERNAL ERROR: the checker rejects the solver&apos;s proof, so there is no verdict; please report this input</source>
        <translation>ERRORE INTERNO: il verificatore respinge la prova del risolutore, quindi non c&apos;è verdetto; per favore segnala questo input</translation>
    </message>
    <message>
        <source>Tautology.</source>
        <translation>Tautologia.</translation>
    </message>
    <message>
        <source>Remove clause %1.</source>
        <translation>Rimuovi la clausola %1.</translation>
    </message>
    <message>
        <source>%1 holds a literal and its negation, so it is always true.</source>
        <translation>%1 contiene un letterale e la sua negazione, quindi è sempre vera.</translation>
    </message>
    <message>
        <source>Subsumption.</source>
        <translation>Sussunzione.</translation>
    </message>
    <message>
        <source>Remove clause %1, which holds all of clause %2.</source>
        <translation>Rimuovi la clausola %1, che contiene tutta la clausola %2.</translation>
    </message>
    <message>
        <source>Whenever %1 is true, so is %2.</source>
        <translation>Ogni volta che %1 è vera, lo è anche %2.</translation>
    </message>
    <message>
        <source>Strengthening.</source>
        <translation>Rafforzamento.</translation>
    </message>
    <message>
        <source>Clause %1 loses %2 and becomes clause %3.</source>
        <translation>La clausola %1 perde %2 e diventa la clausola %3.</translation>
    </message>
    <message>
        <source>Its resolvent with clause %1 is %2, which subsumes it.</source>
        <translation>Il suo risolvente con la clausola %1 è %2, che la sussume.</translation>
    </message>
    <message>
        <source>Variable elimination.</source>
        <translation>Eliminazione di variabile.</translation>
    </message>
    <message numerus="yes">
        <source>Remove the %Ln clause(s) with %1.</source>
        <translation>
            <numerusform>Rimuovi la clausola con %1.</numerusform>
            <numerusform>Rimuovi le %Ln clausole con %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>They have no resolvents but tautologies, so some value of %1 will always make them true.</source>
        <translation>I loro soli risolventi sono tautologie, quindi un valore di %1 le renderà sempre vere.</translation>
    </message>
    <message numerus="yes">
        <source>Replace the %Ln clause(s) with %1 by %2.</source>
        <translation>
            <numerusform>Sostituisci la clausola che contiene %1 con %2.</numerusform>
            <numerusform>Sostituisci le %Ln clausole che contengono %1 con %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln resolvent(s)</source>
        <translation>
            <numerusform>%Ln risolvente</numerusform>
            <numerusform>%Ln risolventi</numerusform>
        </translation>
    </message>
    <message>
        <source>That keeps satisfiability. %1 gets its value after the search.</source>
        <translation>La soddisfacibilità si conserva. %1 riceve il suo valore dopo la ricerca.</translation>
    </message>
    <message>
        <source>Eliminated variable.</source>
        <translation>Variabile eliminata.</translation>
    </message>
    <message>
        <source>Set %1.</source>
        <translation>Poni %1.</translation>
    </message>
    <message>
        <source>With this value, the clauses that went with %1 are true as well.</source>
        <translation>Con questo valore sono vere anche le clausole tolte insieme a %1.</translation>
    </message>
    <message>
        <source>Assertion.</source>
        <translation>Asserzione.</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Verifica</translation>
    </message>
    <message>
        <source>As the preset has it</source>
        <translation>Come nel profilo</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Sì</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>No</translation>
    </message>
    <message>
        <source>CDCL</source>
        <translation>CDCL</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Casuale</translation>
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
        <translation>Profilo di CDCL</translation>
    </message>
    <message>
        <source>Which techniques CDCL uses</source>
        <translation>Quali tecniche usa CDCL</translation>
    </message>
    <message>
        <source>Textbook</source>
        <translation>Da manuale</translation>
    </message>
    <message>
        <source>Chaff</source>
        <translation>Chaff</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Veloce</translation>
    </message>
    <message>
        <source>Minimise learned clauses</source>
        <translation>Minimizza le clausole apprese</translation>
    </message>
    <message>
        <source>Drop the literals of a learned clause that its others imply</source>
        <translation>Togli da una clausola appresa i letterali implicati dagli altri</translation>
    </message>
    <message>
        <source>Restarts</source>
        <translation>Riavvii</translation>
    </message>
    <message>
        <source>Take back all decisions now and then</source>
        <translation>Ogni tanto ritira tutte le decisioni</translation>
    </message>
    <message>
        <source>Clause deletion</source>
        <translation>Cancellazione di clausole</translation>
    </message>
    <message>
        <source>Delete unused learned clauses now and then</source>
        <translation>Ogni tanto cancella le clausole apprese inutilizzate</translation>
    </message>
    <message>
        <source>Preprocessing</source>
        <translation>Preelaborazione</translation>
    </message>
    <message>
        <source>Subsumption, strengthening and variable elimination before the search</source>
        <translation>Sussunzione, rafforzamento ed eliminazione di variabili prima della ricerca</translation>
    </message>
    <message>
        <source>Saved phases</source>
        <translation>Fasi salvate</translation>
    </message>
    <message>
        <source>Decide a variable with the value that it had last</source>
        <translation>Decidi una variabile con il valore che aveva l&apos;ultima volta</translation>
    </message>
    <message>
        <source>Blocking literals</source>
        <translation>Letterali bloccanti</translation>
    </message>
    <message>
        <source>Let a watch remember a literal that may show its clause to be true</source>
        <translation>Una sentinella ricorda un letterale che può mostrare che la sua clausola è vera</translation>
    </message>
    <message>
        <source>Conflict interval</source>
        <translation>Intervallo di conflitti</translation>
    </message>
    <message>
        <source>Conflicts before the first restart, deletion and halving; 0 leaves each to its default</source>
        <translation>Conflitti prima del primo riavvio, della prima cancellazione e del primo dimezzamento; 0 lascia i valori predefiniti</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seme</translation>
    </message>
    <message>
        <source>The number that fixes all random choices</source>
        <translation>Il numero che fissa tutte le scelte casuali</translation>
    </message>
    <message>
        <source>No check</source>
        <translation>Senza verifica</translation>
    </message>
    <message>
        <source>Leave out the check of the answer</source>
        <translation>Non verificare la risposta</translation>
    </message>
    <message>
        <source>Excluded models</source>
        <translation>Modelli esclusi</translation>
    </message>
    <message>
        <source>Models to rule out, such as 011,100, with the variables in natural order</source>
        <translation>Modelli da escludere, come 011,100, con le variabili in ordine naturale</translation>
    </message>
    <message>
        <source>Replaced decisions</source>
        <translation>Decisioni sostituite</translation>
    </message>
    <message>
        <source>Literals in place of decisions; 2=!p makes !p the second</source>
        <translation>Letterali al posto di decisioni; con 2=!p la seconda è !p</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Dettaglio</translation>
    </message>
    <message>
        <source>Which steps of a search to show</source>
        <translation>Quali passi di una ricerca mostrare</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>Conflitti</translation>
    </message>
    <message>
        <source>Decisions</source>
        <translation>Decisioni</translation>
    </message>
    <message>
        <source>Propagations</source>
        <translation>Propagazioni</translation>
    </message>
    <message>
        <source>Watches</source>
        <translation>Sentinelle</translation>
    </message>
    <message>
        <source>Checked: an independent checker has replayed the proof down to the empty clause.</source>
        <translation>Verificato: un verificatore indipendente ha ripercorso la prova fino alla clausola vuota.</translation>
    </message>
    <message>
        <source>With the values found so far excluded, none are left.</source>
        <translation>Esclusi i valori trovati finora, non ne restano altri.</translation>
    </message>
    <message>
        <source>No further counterexample</source>
        <translation>Nessun altro controesempio</translation>
    </message>
    <message>
        <source>No further model</source>
        <translation>Nessun altro modello</translation>
    </message>
    <message>
        <source>Why %1?</source>
        <translation>Perché %1?</translation>
    </message>
    <message>
        <source>Nothing forced it.</source>
        <translation>Nulla lo ha forzato.</translation>
    </message>
    <message>
        <source>It is the decision that opens level %1.</source>
        <translation>È la decisione che apre il livello %1.</translation>
    </message>
    <message>
        <source>Its other value led only to conflicts.</source>
        <translation>L&apos;altro valore ha portato solo a conflitti.</translation>
    </message>
    <message>
        <source>It is the flipped decision of level %1.</source>
        <translation>È la decisione invertita del livello %1.</translation>
    </message>
    <message>
        <source>It was a pure literal.</source>
        <translation>Era un letterale puro.</translation>
    </message>
    <message>
        <source>No open clause held %1.</source>
        <translation>Nessuna clausola aperta conteneva %1.</translation>
    </message>
    <message>
        <source>It is the only literal of clause %1.</source>
        <translation>È l&apos;unico letterale della clausola %1.</translation>
    </message>
    <message>
        <source>Clause %1 forces it, because %2.</source>
        <translation>Lo forza la clausola %1, perché %2.</translation>
    </message>
    <message>
        <source>It needs no decision, and follows by %1.</source>
        <translation>Non richiede decisioni, e segue da %1.</translation>
    </message>
    <message>
        <source>The chain of reasons starts at %1 and runs through %2.</source>
        <translation>La catena delle ragioni parte da %1 e passa per %2.</translation>
    </message>
    <message>
        <source>A DRAT or LRAT file</source>
        <translation>Un file DRAT o LRAT</translation>
    </message>
    <message>
        <source>Print all models, up to %1</source>
        <translation>Stampa tutti i modelli, fino a %1</translation>
    </message>
    <message>
        <source>N, from 1</source>
        <translation>N, da 1 in su</translation>
    </message>
    <message>
        <source>Check a proof of unsatisfiability; exit 0 if it is verified, 2 if not</source>
        <translation>Verifica una prova di insoddisfacibilità; esce con 0 se è corretta, altrimenti con 2</translation>
    </message>
    <message>
        <source>check needs the formula and then the proof.</source>
        <translation>check richiede la formula e poi la prova.</translation>
    </message>
    <message>
        <source>The formula and the proof cannot both be standard input.</source>
        <translation>La formula e la prova non possono venire entrambe dallo standard input.</translation>
    </message>
    <message>
        <source>--proof does not go with --all or --models.</source>
        <translation>--proof non si può usare con --all o --models.</translation>
    </message>
    <message>
        <source>line %1: the clause “%2” does not follow from those before it</source>
        <translation>riga %1: la clausola “%2” non segue da quelle che la precedono</translation>
    </message>
    <message>
        <source>line %1: the hints of the clause “%2” do not lead to a conflict</source>
        <translation>riga %1: i suggerimenti della clausola “%2” non portano a un conflitto</translation>
    </message>
    <message>
        <source>line %1: a hint of the clause “%2” names a clause that is not there</source>
        <translation>riga %1: un suggerimento della clausola “%2” nomina una clausola che non c&apos;è</translation>
    </message>
    <message>
        <source>line %1: another clause has this number already</source>
        <translation>riga %1: un&apos;altra clausola ha già questo numero</translation>
    </message>
    <message>
        <source>line %1: the proof ends in the middle of this line</source>
        <translation>riga %1: la prova finisce a metà di questa riga</translation>
    </message>
    <message>
        <source>the proof is empty</source>
        <translation>la prova è vuota</translation>
    </message>
    <message>
        <source>line %1: the proof ends here, without the empty clause</source>
        <translation>riga %1: la prova finisce qui, senza la clausola vuota</translation>
    </message>
    <message>
        <source>Nothing was refuted, so no proof was written.</source>
        <translation>Nulla è stato refutato, quindi non è stata scritta alcuna prova.</translation>
    </message>
    <message numerus="yes">
        <source>Stopped after %Ln model(s); --models sets the bound.</source>
        <translation>
            <numerusform>Interrotto dopo %Ln modello; il limite si imposta con --models.</numerusform>
            <numerusform>Interrotto dopo %Ln modelli; il limite si imposta con --models.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The time limit was reached after %Ln model(s).</source>
        <translation>
            <numerusform>Il tempo è scaduto dopo %Ln modello.</numerusform>
            <numerusform>Il tempo è scaduto dopo %Ln modelli.</numerusform>
        </translation>
    </message>
    <message>
        <source>Breakpoints</source>
        <translation>Punti di arresto</translation>
    </message>
    <message>
        <source>first: preprocess</source>
        <translation>all&apos;inizio: preelabora</translation>
    </message>
    <message>
        <source>a clause is empty: conflict</source>
        <translation>una clausola è vuota: conflitto</translation>
    </message>
    <message>
        <source>at level 0: unsatisfiable</source>
        <translation>al livello 0: insoddisfacibile</translation>
    </message>
    <message>
        <source>resolve back to the first UIP</source>
        <translation>risolvi fino al primo UIP</translation>
    </message>
    <message>
        <source>learn, jump back and assert</source>
        <translation>apprendi, salta indietro, asserisci</translation>
    </message>
    <message>
        <source>now and then: restart, delete</source>
        <translation>ogni tanto: riavvia, cancella</translation>
    </message>
    <message>
        <source>nothing to decide: satisfiable</source>
        <translation>nulla da decidere: soddisfacibile</translation>
    </message>
    <message>
        <source>with watches</source>
        <translation>con le sentinelle</translation>
    </message>
    <message>
        <source>without them</source>
        <translation>senza</translation>
    </message>
    <message>
        <source>Clauses visited</source>
        <translation>Clausole visitate</translation>
    </message>
    <message>
        <source>first UIP</source>
        <translation>primo UIP</translation>
    </message>
    <message>
        <source>UIP</source>
        <translation>UIP</translation>
    </message>
    <message numerus="yes">
        <source>literal(s)</source>
        <translation>
            <numerusform>letterale</numerusform>
            <numerusform>letterali</numerusform>
        </translation>
    </message>
    <message>
        <source>nothing is assigned</source>
        <translation>nulla è assegnato</translation>
    </message>
    <message>
        <source>The original formula</source>
        <translation>La formula originale</translation>
    </message>
    <message>
        <source>Derived clauses</source>
        <translation>Clausole derivate</translation>
    </message>
    <message>
        <source>Resolution proof</source>
        <translation>Prova per risoluzione</translation>
    </message>
    <message>
        <source>no decision yet</source>
        <translation>ancora nessuna decisione</translation>
    </message>
    <message>
        <source>Scores</source>
        <translation>Punteggi</translation>
    </message>
    <message>
        <source>Latest scores</source>
        <translation>Ultimi punteggi</translation>
    </message>
    <message numerus="yes">
        <source>%Ln node(s) above</source>
        <translation>
            <numerusform>%Ln nodo sopra</numerusform>
            <numerusform>%Ln nodi sopra</numerusform>
        </translation>
    </message>
    <message>
        <source>what if</source>
        <translation>e se</translation>
    </message>
    <message>
        <source>by %1</source>
        <translation>per %1</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>rimossa</translation>
    </message>
    <message>
        <source>learned</source>
        <translation>appresa</translation>
    </message>
    <message>
        <source>core</source>
        <translation>nucleo</translation>
    </message>
    <message>
        <source>undone</source>
        <translation>annullato</translation>
    </message>
    <message>
        <source>checked</source>
        <translation>verificato</translation>
    </message>
    <message>
        <source>Two watches each</source>
        <translation>Due sentinelle ciascuna</translation>
    </message>
    <message>
        <source>Watched literals</source>
        <translation>Letterali osservati</translation>
    </message>
    <message>
        <source>Save the &amp;proof…</source>
        <translation>Salva la &amp;prova…</translation>
    </message>
    <message>
        <source>&amp;Steer</source>
        <translation>P&amp;ilota</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Perché?</translation>
    </message>
    <message>
        <source>Run to the next &amp;breakpoint</source>
        <translation>Vai al prossimo &amp;punto di arresto</translation>
    </message>
    <message>
        <source>&amp;Next model</source>
        <translation>Prossimo &amp;modello</translation>
    </message>
    <message>
        <source>Runs so far</source>
        <translation>Esecuzioni finora</translation>
    </message>
    <message>
        <source>Every decision</source>
        <translation>Ogni decisione</translation>
    </message>
    <message>
        <source>Every propagation</source>
        <translation>Ogni propagazione</translation>
    </message>
    <message>
        <source>Every pure literal</source>
        <translation>Ogni letterale puro</translation>
    </message>
    <message>
        <source>Every conflict</source>
        <translation>Ogni conflitto</translation>
    </message>
    <message>
        <source>Every learned clause</source>
        <translation>Ogni clausola appresa</translation>
    </message>
    <message>
        <source>Every backtrack or backjump</source>
        <translation>Ogni ritorno o salto all&apos;indietro</translation>
    </message>
    <message>
        <source>Every restart</source>
        <translation>Ogni riavvio</translation>
    </message>
    <message>
        <source>Every clause deletion</source>
        <translation>Ogni cancellazione di clausole</translation>
    </message>
    <message>
        <source>On a variable…</source>
        <translation>Su una variabile…</translation>
    </message>
    <message>
        <source>On a clause…</source>
        <translation>Su una clausola…</translation>
    </message>
    <message>
        <source>Clear all</source>
        <translation>Togli tutti</translation>
    </message>
    <message>
        <source>Break when %1 gets a value</source>
        <translation>Fermati quando %1 riceve un valore</translation>
    </message>
    <message>
        <source>Break when %1 is used</source>
        <translation>Fermati quando si usa %1</translation>
    </message>
    <message>
        <source>The variable&apos;s name</source>
        <translation>Il nome della variabile</translation>
    </message>
    <message>
        <source>%1 is not a variable of this formula.</source>
        <translation>%1 non è una variabile di questa formula.</translation>
    </message>
    <message>
        <source>The clause&apos;s number</source>
        <translation>Il numero della clausola</translation>
    </message>
    <message>
        <source>Right click</source>
        <translation>Clic destro</translation>
    </message>
    <message>
        <source>Save the proof</source>
        <translation>Salva la prova</translation>
    </message>
    <message>
        <source>The proof is saved in %1.</source>
        <translation>La prova è salvata in %1.</translation>
    </message>
    <message>
        <source>What if decision %1 is %2?</source>
        <translation>E se la decisione %1 fosse %2?</translation>
    </message>
    <message>
        <source>This run makes no decision</source>
        <translation>Questa esecuzione non prende decisioni</translation>
    </message>
    <message>
        <source>Decision %1, in place of %2:</source>
        <translation>Decisione %1, al posto di %2:</translation>
    </message>
    <message>
        <source>Another literal…</source>
        <translation>Un altro letterale…</translation>
    </message>
    <message>
        <source>The literal to decide, such as !p</source>
        <translation>Il letterale da decidere, come !p</translation>
    </message>
    <message>
        <source>%1 is not a literal that is unassigned at this decision.</source>
        <translation>%1 non è un letterale ancora libero a questa decisione.</translation>
    </message>
    <message>
        <source>Nothing is assigned at this step</source>
        <translation>A questo passo nulla è assegnato</translation>
    </message>
    <message>
        <source>Or right-click any assigned literal</source>
        <translation>Oppure clic destro su un letterale assegnato</translation>
    </message>
    <message>
        <source>Decision %1: %2</source>
        <translation>Decisione %1: %2</translation>
    </message>
    <message>
        <source>Model %1</source>
        <translation>Modello %1</translation>
    </message>
    <message>
        <source>First run</source>
        <translation>Prima esecuzione</translation>
    </message>
    <message>
        <source>Where does the next token go?</source>
        <translation>Dove va il prossimo simbolo?</translation>
    </message>
    <message>
        <source>What happens to the stack next?</source>
        <translation>Che cosa succede ora alla pila?</translation>
    </message>
    <message>
        <source>Which connective goes next, and what takes its place?</source>
        <translation>Quale connettivo sparisce ora, e che cosa prende il suo posto?</translation>
    </message>
    <message>
        <source>Which negation can move inwards, and what does it leave?</source>
        <translation>Quale negazione può scendere, e che cosa lascia?</translation>
    </message>
    <message>
        <source>Where do two negations meet?</source>
        <translation>Dove si incontrano due negazioni?</translation>
    </message>
    <message>
        <source>Where does a disjunction stand above a conjunction, and what is copied?</source>
        <translation>Dove una disgiunzione sta sopra una congiunzione, e che cosa viene copiato?</translation>
    </message>
    <message>
        <source>What can be simplified here?</source>
        <translation>Che cosa si può semplificare qui?</translation>
    </message>
    <message>
        <source>Which clause is unit now?</source>
        <translation>Quale clausola è unitaria ora?</translation>
    </message>
    <message>
        <source>Which literal is pure now?</source>
        <translation>Quale letterale è puro ora?</translation>
    </message>
    <message>
        <source>What is left to try?</source>
        <translation>Che cosa resta da provare?</translation>
    </message>
    <message>
        <source>Nothing is forced. Which literal is decided next?</source>
        <translation>Nulla è forzato. Quale letterale si decide ora?</translation>
    </message>
    <message>
        <source>Which connective is at the root?</source>
        <translation>Quale connettivo è alla radice?</translation>
    </message>
    <message>
        <source>What must be unsatisfiable for this formula to be valid?</source>
        <translation>Che cosa deve essere insoddisfacibile perché questa formula sia valida?</translation>
    </message>
    <message>
        <source>How many clauses would distribution give?</source>
        <translation>Quante clausole darebbe la distribuzione?</translation>
    </message>
    <message>
        <source>Which subformula is named next, and by which clauses?</source>
        <translation>Quale sottoformula riceve ora un nome, e con quali clausole?</translation>
    </message>
    <message>
        <source>Which clause is still missing?</source>
        <translation>Quale clausola manca ancora?</translation>
    </message>
    <message>
        <source>How many rows does the table have?</source>
        <translation>Quante righe ha la tavola?</translation>
    </message>
    <message>
        <source>Which value goes on the stack next?</source>
        <translation>Quale valore va ora sulla pila?</translation>
    </message>
    <message>
        <source>What are the clauses?</source>
        <translation>Quali sono le clausole?</translation>
    </message>
    <message>
        <source>Which clause is false now?</source>
        <translation>Quale clausola è falsa ora?</translation>
    </message>
    <message>
        <source>Which decision is taken back?</source>
        <translation>Quale decisione viene ritirata?</translation>
    </message>
    <message>
        <source>Which clause do we resolve with, and what is the resolvent?</source>
        <translation>Con quale clausola risolviamo, e qual è il risolvente?</translation>
    </message>
    <message>
        <source>Which literal can the clause do without?</source>
        <translation>Di quale letterale la clausola può fare a meno?</translation>
    </message>
    <message>
        <source>Which clause is learned?</source>
        <translation>Quale clausola viene appresa?</translation>
    </message>
    <message>
        <source>To which level do we jump back?</source>
        <translation>A quale livello saltiamo?</translation>
    </message>
    <message>
        <source>What does a restart keep?</source>
        <translation>Che cosa conserva un riavvio?</translation>
    </message>
    <message>
        <source>Which learned clauses can go?</source>
        <translation>Quali clausole apprese si possono eliminare?</translation>
    </message>
    <message>
        <source>Whose scores rise?</source>
        <translation>Quali punteggi salgono?</translation>
    </message>
    <message>
        <source>What happens to the older scores?</source>
        <translation>Che cosa succede ai punteggi più vecchi?</translation>
    </message>
    <message>
        <source>Which clauses have to be visited now?</source>
        <translation>Quali clausole vanno visitate ora?</translation>
    </message>
    <message>
        <source>Which clause says nothing new?</source>
        <translation>Quale clausola non dice nulla di nuovo?</translation>
    </message>
    <message>
        <source>Which clause can be shortened?</source>
        <translation>Quale clausola si può accorciare?</translation>
    </message>
    <message>
        <source>Which variable can be resolved away?</source>
        <translation>Quale variabile si può eliminare per risoluzione?</translation>
    </message>
    <message>
        <source>Which value does the eliminated variable need?</source>
        <translation>Quale valore serve alla variabile eliminata?</translation>
    </message>
    <message>
        <source>What is the answer, and how could we check it?</source>
        <translation>Qual è la risposta, e come potremmo verificarla?</translation>
    </message>
    <message>
        <source>Which clauses does the refutation need?</source>
        <translation>Quali clausole servono alla refutazione?</translation>
    </message>
    <message>
        <source>Which clause can be derived next?</source>
        <translation>Quale clausola si può derivare ora?</translation>
    </message>
    <message>
        <source>Which subformulas get their values next?</source>
        <translation>Quali sottoformule ricevono ora il loro valore?</translation>
    </message>
    <message>
        <source>So what is the verdict?</source>
        <translation>Qual è dunque il verdetto?</translation>
    </message>
    <message>
        <source>Random k-SAT</source>
        <translation>k-SAT casuale</translation>
    </message>
    <message>
        <source>Clauses of different variables, with random signs</source>
        <translation>Clausole di variabili distinte, con segni casuali</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variabili</translation>
    </message>
    <message>
        <source>Literals in a clause</source>
        <translation>Letterali per clausola</translation>
    </message>
    <message>
        <source>Pigeonhole</source>
        <translation>Piccionaia</translation>
    </message>
    <message>
        <source>Each pigeon sits in a hole, and no two share one</source>
        <translation>Ogni piccione sta in un nido, e nessun nido è condiviso</translation>
    </message>
    <message>
        <source>Holes</source>
        <translation>Nidi</translation>
    </message>
    <message>
        <source>Pigeons</source>
        <translation>Piccioni</translation>
    </message>
    <message>
        <source>Queens</source>
        <translation>Regine</translation>
    </message>
    <message>
        <source>A queen in each row of a board, and no two attack each other</source>
        <translation>Una regina per ogni riga di una scacchiera, senza che due si attacchino</translation>
    </message>
    <message>
        <source>Size of the board</source>
        <translation>Lato della scacchiera</translation>
    </message>
    <message>
        <source>Graph colouring</source>
        <translation>Colorazione di grafi</translation>
    </message>
    <message>
        <source>Each vertex of a random graph has one colour, and neighbours differ</source>
        <translation>Ogni vertice di un grafo casuale ha un colore, diverso da quelli dei vicini</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translation>Vertici</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Archi</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colori</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>Parità</translation>
    </message>
    <message>
        <source>The same bits, summed in two orders, are both odd and even</source>
        <translation>Gli stessi bit, sommati in due ordini, danno una somma sia pari sia dispari</translation>
    </message>
    <message>
        <source>Start presenting</source>
        <translation>Avvia in modalità presentazione</translation>
    </message>
    <message>
        <source>Draw a step or the whole run into a file</source>
        <translation>Disegna un passo o l&apos;intera esecuzione in un file</translation>
    </message>
    <message>
        <source>The file to write: .svg, .png, .dot, .pdf, .html, .tex, .gif or .mp4</source>
        <translation>Il file da scrivere: .svg, .png, .dot, .pdf, .html, .tex, .gif o .mp4</translation>
    </message>
    <message>
        <source>Make an instance of a well-known family</source>
        <translation>Crea un&apos;istanza di una famiglia nota</translation>
    </message>
    <message>
        <source>The file to write, in place of standard output</source>
        <translation>Il file da scrivere, al posto dello standard output</translation>
    </message>
    <message>
        <source>Give either --step or --steps, not both.</source>
        <translation>Indica --step oppure --steps, non entrambi.</translation>
    </message>
    <message>
        <source>A formula, DIMACS or lesson file, or - for standard input</source>
        <translation>Un file con una formula, DIMACS o una lezione, oppure - per lo standard input</translation>
    </message>
    <message>
        <source>Which problem of a lesson</source>
        <translation>Quale problema di una lezione</translation>
    </message>
    <message>
        <source>A..B, with A up to B</source>
        <translation>A..B, con A non oltre B</translation>
    </message>
    <message>
        <source>The steps to cover, such as 20..35 or 20..last</source>
        <translation>I passi da coprire, come 20..35 o 20..last</translation>
    </message>
    <message>
        <source>How fast a GIF or MP4 plays</source>
        <translation>La velocità di una GIF o di un MP4</translation>
    </message>
    <message>
        <source>Families:</source>
        <translation>Famiglie:</translation>
    </message>
    <message>
        <source>One of the families below</source>
        <translation>Una delle famiglie qui sotto</translation>
    </message>
    <message>
        <source>The family&apos;s numbers in order, in place of its options</source>
        <translation>I numeri della famiglia in ordine, al posto delle sue opzioni</translation>
    </message>
    <message>
        <source>Exporting: %1 %; Ctrl-C cancels</source>
        <translation>Esportazione: %1 %; Ctrl-C annulla</translation>
    </message>
    <message>
        <source>generate needs a family.</source>
        <translation>generate richiede una famiglia.</translation>
    </message>
    <message>
        <source>There is no family “%1”.</source>
        <translation>La famiglia «%1» non esiste.</translation>
    </message>
    <message>
        <source>The families are %1.</source>
        <translation>Le famiglie sono %1.</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>un numero intero da %1 a %2</translation>
    </message>
    <message>
        <source>The family %1 takes %2.</source>
        <translation>La famiglia %1 accetta %2.</translation>
    </message>
    <message numerus="yes">
        <source>There is no problem %1; the input has %Ln problem(s).</source>
        <translation>
            <numerusform>Il problema %1 non esiste; l&apos;input ha %Ln problema.</numerusform>
            <numerusform>Il problema %1 non esiste; l&apos;input ha %Ln problemi.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is problem %1 of the lesson&apos;s %2; --problem chooses another.</source>
        <translation>Questo è il problema %1 dei %2 della lezione; --problem ne sceglie un altro.</translation>
    </message>
    <message>
        <source>GIF and MP4 are made by the ffmpeg program, which was not found. Install it; on Debian: sudo apt-get install ffmpeg</source>
        <translation>GIF e MP4 sono prodotti dal programma ffmpeg, che non è stato trovato. Installalo; su Debian: sudo apt-get install ffmpeg</translation>
    </message>
    <message>
        <source>ffmpeg failed: %1</source>
        <translation>ffmpeg non è riuscito: %1</translation>
    </message>
    <message>
        <source>it ended with code %1</source>
        <translation>è terminato con il codice %1</translation>
    </message>
    <message>
        <source>A picture, as vectors</source>
        <translation>Una figura vettoriale</translation>
    </message>
    <message>
        <source>A picture, as pixels</source>
        <translation>Una figura in pixel</translation>
    </message>
    <message>
        <source>A picture, for Graphviz</source>
        <translation>Una figura per Graphviz</translation>
    </message>
    <message>
        <source>Slides, a page for each step</source>
        <translation>Diapositive, una pagina per passo</translation>
    </message>
    <message>
        <source>A LaTeX document with TikZ pictures</source>
        <translation>Un documento LaTeX con figure TikZ</translation>
    </message>
    <message>
        <source>An animation that loops</source>
        <translation>Un&apos;animazione che si ripete</translation>
    </message>
    <message>
        <source>A video</source>
        <translation>Un video</translation>
    </message>
    <message>
        <source>These are %1 steps, and a .%2 file takes at most %3. Choose fewer steps, or less detail.</source>
        <translation>Sono %1 passi, e un file .%2 ne contiene al più %3. Scegli meno passi, o meno dettaglio.</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>più di %1</translation>
    </message>
    <message>
        <source>First step</source>
        <translation>Primo passo</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>Passo precedente</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Passo successivo</translation>
    </message>
    <message>
        <source>Last step</source>
        <translation>Ultimo passo</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Passo %1</translation>
    </message>
    <message>
        <source>The export was cancelled, and nothing was written.</source>
        <translation>L&apos;esportazione è stata annullata, e non è stato scritto nulla.</translation>
    </message>
    <message>
        <source>propagate</source>
        <translation>propagazione</translation>
    </message>
    <message>
        <source>pure literal</source>
        <translation>letterale puro</translation>
    </message>
    <message>
        <source>learn</source>
        <translation>apprendimento</translation>
    </message>
    <message>
        <source>backjump</source>
        <translation>salto indietro</translation>
    </message>
    <message>
        <source>restart</source>
        <translation>riavvio</translation>
    </message>
    <message>
        <source>backtrack</source>
        <translation>ritorno</translation>
    </message>
    <message>
        <source>conflict</source>
        <translation>conflitto</translation>
    </message>
    <message>
        <source>the negation</source>
        <translation>la negazione</translation>
    </message>
    <message>
        <source>the input</source>
        <translation>l&apos;input</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Clausola</translation>
    </message>
    <message>
        <source>Step by step</source>
        <translation>Passo per passo</translation>
    </message>
    <message>
        <source>This instance would have %1 literals; the limit is %2.</source>
        <translation>Questa istanza avrebbe %1 letterali; il limite è %2.</translation>
    </message>
    <message>
        <source>an object in { }</source>
        <translation>un oggetto tra { }</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>una lista tra [ ]</translation>
    </message>
    <message>
        <source>%1 is unknown; the fields here are %2</source>
        <translation>%1 è sconosciuto; i campi ammessi qui sono %2</translation>
    </message>
    <message>
        <source>a text in quotes</source>
        <translation>un testo tra virgolette</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>uno tra %1</translation>
    </message>
    <message>
        <source>%1 must be %2</source>
        <translation>%1 deve essere %2</translation>
    </message>
    <message>
        <source>%1 is missing; it must be %2</source>
        <translation>manca %1; deve essere %2</translation>
    </message>
    <message>
        <source>a number of seconds</source>
        <translation>un numero di secondi</translation>
    </message>
    <message>
        <source>it must be an object in { }</source>
        <translation>deve essere un oggetto tra { }</translation>
    </message>
    <message>
        <source>line %1, column %2: this is not JSON (%3)</source>
        <translation>riga %1, colonna %2: questo non è JSON (%3)</translation>
    </message>
    <message>
        <source>a list of at least one problem</source>
        <translation>una lista di almeno un problema</translation>
    </message>
    <message>
        <source>The lesson is damaged: %1.</source>
        <translation>La lezione è danneggiata: %1.</translation>
    </message>
    <message>
        <source>The lesson has format %1 and needs a newer SatLens; this one reads format %2.</source>
        <translation>La lezione ha il formato %1 e richiede un SatLens più recente; questo legge il formato %2.</translation>
    </message>
    <message>
        <source>Unsaved work would not survive a crash. %1</source>
        <translation>Il lavoro non salvato non sopravvivrebbe a un arresto anomalo. %1</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>Segnalibri</translation>
    </message>
    <message>
        <source>New problem</source>
        <translation>Nuovo problema</translation>
    </message>
    <message>
        <source>&amp;New lesson</source>
        <translation>&amp;Nuova lezione</translation>
    </message>
    <message>
        <source>&amp;Examples…</source>
        <translation>&amp;Esempi…</translation>
    </message>
    <message>
        <source>&amp;Generate an instance…</source>
        <translation>&amp;Genera un&apos;istanza…</translation>
    </message>
    <message>
        <source>&amp;Save the lesson</source>
        <translation>&amp;Salva la lezione</translation>
    </message>
    <message>
        <source>Save the lesson &amp;as…</source>
        <translation>Salva la lezione &amp;con nome…</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>Esp&amp;orta…</translation>
    </message>
    <message>
        <source>&amp;Lesson</source>
        <translation>&amp;Lezione</translation>
    </message>
    <message>
        <source>&amp;Add a problem</source>
        <translation>&amp;Aggiungi un problema</translation>
    </message>
    <message>
        <source>Add from a &amp;file…</source>
        <translation>Aggiungi da un &amp;file…</translation>
    </message>
    <message>
        <source>Move this problem earlier</source>
        <translation>Anticipa questo problema</translation>
    </message>
    <message>
        <source>Move this problem later</source>
        <translation>Posticipa questo problema</translation>
    </message>
    <message>
        <source>Remove this problem</source>
        <translation>Rimuovi questo problema</translation>
    </message>
    <message>
        <source>Next problem</source>
        <translation>Problema successivo</translation>
    </message>
    <message>
        <source>Previous problem</source>
        <translation>Problema precedente</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemi</translation>
    </message>
    <message>
        <source>&amp;Bookmark this step…</source>
        <translation>Metti un &amp;segnalibro su questo passo…</translation>
    </message>
    <message>
        <source>Remove this bookmark</source>
        <translation>Rimuovi questo segnalibro</translation>
    </message>
    <message>
        <source>Next bookmark</source>
        <translation>Segnalibro successivo</translation>
    </message>
    <message>
        <source>Previous bookmark</source>
        <translation>Segnalibro precedente</translation>
    </message>
    <message>
        <source>&amp;Present on the whole screen</source>
        <translation>&amp;Presenta a schermo intero</translation>
    </message>
    <message>
        <source>Forward through the lesson</source>
        <translation>Avanti nella lezione</translation>
    </message>
    <message>
        <source>Back through the lesson</source>
        <translation>Indietro nella lezione</translation>
    </message>
    <message>
        <source>&amp;Ask first</source>
        <translation>Prima &amp;chiedi</translation>
    </message>
    <message>
        <source>Blank screen</source>
        <translation>Schermo nero</translation>
    </message>
    <message>
        <source>Pointer</source>
        <translation>Puntatore</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Larger text</source>
        <translation>Testo più grande</translation>
    </message>
    <message>
        <source>Smaller text</source>
        <translation>Testo più piccolo</translation>
    </message>
    <message>
        <source>Normal text size</source>
        <translation>Testo di dimensione normale</translation>
    </message>
    <message>
        <source>&amp;High-contrast theme</source>
        <translation>Tema a contrasto ele&amp;vato</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Lingua</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Rimuovi</translation>
    </message>
    <message>
        <source>Bookmark</source>
        <translation>Segnalibro</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>S&amp;carta</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>A&amp;pri</translation>
    </message>
    <message>
        <source>&amp;Add to the lesson</source>
        <translation>A&amp;ggiungi alla lezione</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Esporta</translation>
    </message>
    <message>
        <source>The whole run</source>
        <translation>L&apos;intera esecuzione</translation>
    </message>
    <message>
        <source>All after the parsing</source>
        <translation>Tutto dopo l&apos;analisi</translation>
    </message>
    <message>
        <source>This stage</source>
        <translation>Questa fase</translation>
    </message>
    <message>
        <source>From this step on</source>
        <translation>Da questo passo in poi</translation>
    </message>
    <message>
        <source>This step</source>
        <translation>Questo passo</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Passi</translation>
    </message>
    <message>
        <source>The first step comes after the last.</source>
        <translation>Il primo passo viene dopo l&apos;ultimo.</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>Esportato in %1.</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>La figura è negli appunti.</translation>
    </message>
    <message numerus="yes">
        <source>Exporting %Ln step(s)…</source>
        <translation>
            <numerusform>Esportazione di %Ln passo…</numerusform>
            <numerusform>Esportazione di %Ln passi…</numerusform>
        </translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>Open a lesson, a formula or a DIMACS file</source>
        <translation>Apri una lezione, una formula o un file DIMACS</translation>
    </message>
    <message>
        <source>Search, such as: pure literal</source>
        <translation>Cerca, per esempio: letterali puri</translation>
    </message>
    <message>
        <source>All topics</source>
        <translation>Tutti gli argomenti</translation>
    </message>
    <message numerus="yes">
        <source>%Ln example(s)</source>
        <translation>
            <numerusform>%Ln esempio</numerusform>
            <numerusform>%Ln esempi</numerusform>
        </translation>
    </message>
    <message>
        <source>Generate an instance</source>
        <translation>Genera un&apos;istanza</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Famiglia</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Ripristina</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Scarta</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Più tardi</translation>
    </message>
    <message>
        <source>SatLens ended with unsaved work on “%1” (%2).</source>
        <translation>SatLens è terminato con del lavoro non salvato su «%1» (%2).</translation>
    </message>
    <message>
        <source>This work is not saved. Save it as a lesson?</source>
        <translation>Questo lavoro non è salvato. Salvarlo come lezione?</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Salvare le modifiche a %1?</translation>
    </message>
    <message>
        <source>Save the lesson</source>
        <translation>Salva la lezione</translation>
    </message>
    <message>
        <source>SatLens lessons</source>
        <translation>Lezioni di SatLens</translation>
    </message>
    <message>
        <source>The lesson is not saved, and any old file is as it was.</source>
        <translation>La lezione non è salvata, e l&apos;eventuale vecchio file è intatto.</translation>
    </message>
    <message>
        <source>lesson</source>
        <translation>lezione</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titolo</translation>
    </message>
    <message>
        <source>The saved step is not in this run, so the nearest one is shown.</source>
        <translation>Il passo salvato non è in questa esecuzione, quindi è mostrato il più vicino.</translation>
    </message>
    <message>
        <source>Which literal does the learned clause force?</source>
        <translation>Quale letterale è forzato dalla clausola appresa?</translation>
    </message>
    <message>
        <source>it ends too early</source>
        <translation>finisce troppo presto</translation>
    </message>
    <message>
        <source>The latest learned clauses span more levels than usual.</source>
        <translation>Le ultime clausole apprese coprono più livelli del solito.</translation>
    </message>
    <message>
        <source>These span many levels and have had little use. They follow from the formula, so no answer changes.</source>
        <translation>Coprono molti livelli e sono state usate poco. Seguono dalla formula, quindi la risposta non cambia.</translation>
    </message>
    <message>
        <source>What happens next?</source>
        <translation>Che cosa succede ora?</translation>
    </message>
    <message>
        <source>MIB, from 1</source>
        <translation>MIB, da 1</translation>
    </message>
    <message>
        <source>How many MiB of recorded steps to keep; a rerun reaches the others</source>
        <translation>Quanti MiB di passi registrati conservare; gli altri si raggiungono rieseguendo</translation>
    </message>
    <message>
        <source>Step %1 no longer fits in the recording&apos;s memory.</source>
        <translation>Il passo %1 non sta più nella memoria della registrazione.</translation>
    </message>
    <message>
        <source>Decision level</source>
        <translation>Livello di decisione</translation>
    </message>
    <message>
        <source>Learned-clause size</source>
        <translation>Lunghezza delle clausole apprese</translation>
    </message>
    <message>
        <source>%1 on average</source>
        <translation>%1 in media</translation>
    </message>
    <message>
        <source>%1, up to %2</source>
        <translation>%1, fino a %2</translation>
    </message>
    <message>
        <source>Steps %1 to %2</source>
        <translation>Passi da %1 a %2</translation>
    </message>
    <message>
        <source>Overview of the run</source>
        <translation>Panoramica dell&apos;esecuzione</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 % of the tree is done</source>
        <translation>%1 % dell&apos;albero esplorato</translation>
    </message>
    <message>
        <source>A click seeks; the wheel zooms.</source>
        <translation>Un clic porta al passo; la rotellina ingrandisce.</translation>
    </message>
    <message>
        <source>These steps take a rerun to reach.</source>
        <translation>Per raggiungere questi passi occorre rieseguire.</translation>
    </message>
    <message>
        <source>Rerunning: %1 %</source>
        <translation>Riesecuzione: %1 %</translation>
    </message>
    <message>
        <source>Rerunning…</source>
        <translation>Riesecuzione…</translation>
    </message>
    <message>
        <source>Rerun.</source>
        <translation>Riesecuzione.</translation>
    </message>
    <message>
        <source>The solver always takes the same steps, so it runs again up to this one.</source>
        <translation>Il risolutore compie sempre gli stessi passi, quindi riparte e arriva fino a questo.</translation>
    </message>
    <message>
        <source>Minimap</source>
        <translation>Minimappa</translation>
    </message>
    <message>
        <source>Memory for recorded steps</source>
        <translation>Memoria per i passi registrati</translation>
    </message>
    <message>
        <source>%1, so the solver claims a model.</source>
        <translation>%1, quindi il risolutore dichiara un modello.</translation>
    </message>
    <message>
        <source>%1, so the solver claims that there is no model.</source>
        <translation>%1, quindi il risolutore dichiara che non ci sono modelli.</translation>
    </message>
    <message>
        <source>Now no clause is false.</source>
        <translation>Ora nessuna clausola è falsa.</translation>
    </message>
    <message numerus="yes">
        <source>Now %Ln clause(s) are false.</source>
        <translation>
            <numerusform>Ora %Ln clausola è falsa.</numerusform>
            <numerusform>Ora %Ln clausole sono false.</numerusform>
        </translation>
    </message>
    <message>
        <source>Guess.</source>
        <translation>Tentativo.</translation>
    </message>
    <message>
        <source>Every variable gets a random value.</source>
        <translation>Ogni variabile riceve un valore casuale.</translation>
    </message>
    <message>
        <source>Pick.</source>
        <translation>Scelta.</translation>
    </message>
    <message>
        <source>Clause %1 is false: %2.</source>
        <translation>La clausola %1 è falsa: %2.</translation>
    </message>
    <message>
        <source>Flipping any of its variables makes it true. For each, count the true clauses that this would break.</source>
        <translation>Invertire una qualsiasi delle sue variabili la rende vera. Per ciascuna, conta le clausole vere che si romperebbero.</translation>
    </message>
    <message>
        <source>It was chosen at random, which lets the search leave a local minimum.</source>
        <translation>È stata scelta a caso, così la ricerca può uscire da un minimo locale.</translation>
    </message>
    <message>
        <source>No other variable of the clause breaks fewer.</source>
        <translation>Nessun&apos;altra variabile della clausola ne rompe meno.</translation>
    </message>
    <message>
        <source>Random flip.</source>
        <translation>Inversione casuale.</translation>
    </message>
    <message>
        <source>Greedy flip.</source>
        <translation>Inversione golosa.</translation>
    </message>
    <message>
        <source>Set %1, which breaks no clause.</source>
        <translation>Poni %1, che non rompe alcuna clausola.</translation>
    </message>
    <message numerus="yes">
        <source>Set %1, which breaks %Ln clause(s).</source>
        <translation>
            <numerusform>Poni %1, che rompe %Ln clausola.</numerusform>
            <numerusform>Poni %1, che rompe %Ln clausole.</numerusform>
        </translation>
    </message>
    <message>
        <source>Generation %1.</source>
        <translation>Generazione %1.</translation>
    </message>
    <message numerus="yes">
        <source>The fittest is %1, with %2 of %Ln clause(s) true.</source>
        <translation>
            <numerusform>Il più adatto è %1, che rende vere %2 su %Ln clausola.</numerusform>
            <numerusform>Il più adatto è %1, che rende vere %2 su %Ln clausole.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each row is a random assignment, and its fitness is the number of clauses that it makes true.</source>
        <translation>Ogni riga è un assegnamento casuale, e la sua idoneità è il numero di clausole che rende vere.</translation>
    </message>
    <message>
        <source>The children take the place of their parents. Their mean fitness is %1.</source>
        <translation>I figli prendono il posto dei genitori. La loro idoneità media è %1.</translation>
    </message>
    <message>
        <source>Survival.</source>
        <translation>Sopravvivenza.</translation>
    </message>
    <message>
        <source>%1 lives on unchanged.</source>
        <translation>%1 sopravvive invariato.</translation>
    </message>
    <message>
        <source>So the best fitness never falls.</source>
        <translation>Così l&apos;idoneità migliore non scende mai.</translation>
    </message>
    <message>
        <source>Selection.</source>
        <translation>Selezione.</translation>
    </message>
    <message>
        <source>%1 wins against %2, and %3 against %4.</source>
        <translation>%1 vince contro %2, e %3 contro %4.</translation>
    </message>
    <message>
        <source>Each parent is the fitter of two that are drawn at random. In a tie, the first drawn wins.</source>
        <translation>Ogni genitore è il più adatto di due estratti a caso. A parità vince il primo estratto.</translation>
    </message>
    <message>
        <source>Crossover.</source>
        <translation>Incrocio.</translation>
    </message>
    <message numerus="yes">
        <source>The child has its first %Ln value(s) from %1, and the rest from %2.</source>
        <translation>
            <numerusform>Il figlio prende %Ln valore iniziale da %1, e il resto da %2.</numerusform>
            <numerusform>Il figlio prende i primi %Ln valori da %1, e il resto da %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>The place of the cut is random. With luck, it joins the good parts of both.</source>
        <translation>Il punto di taglio è casuale. Con un po&apos; di fortuna unisce le parti buone di entrambi.</translation>
    </message>
    <message>
        <source>Mutation.</source>
        <translation>Mutazione.</translation>
    </message>
    <message>
        <source>The child gets %1.</source>
        <translation>Il figlio riceve %1.</translation>
    </message>
    <message>
        <source>A constant has its own value.</source>
        <translation>Una costante ha il proprio valore.</translation>
    </message>
    <message>
        <source>It is the opposite of its negation %1.</source>
        <translation>È l&apos;opposto della sua negazione %1.</translation>
    </message>
    <message>
        <source>A negation is the opposite of its child.</source>
        <translation>Una negazione è l&apos;opposto del suo figlio.</translation>
    </message>
    <message>
        <source>%1 is true, and a true conjunction has two true children.</source>
        <translation>%1 è vera, e una congiunzione vera ha due figli veri.</translation>
    </message>
    <message>
        <source>Both children are true, so the conjunction is.</source>
        <translation>Entrambi i figli sono veri, quindi lo è la congiunzione.</translation>
    </message>
    <message>
        <source>One false child makes a conjunction false.</source>
        <translation>Un figlio falso rende falsa una congiunzione.</translation>
    </message>
    <message>
        <source>%1 is false, and its other child is true.</source>
        <translation>%1 è falsa, e l&apos;altro suo figlio è vero.</translation>
    </message>
    <message>
        <source>Nothing forces this. The marks that follow from it are temporary.</source>
        <translation>Nulla lo impone. Le marche che ne seguono sono provvisorie.</translation>
    </message>
    <message>
        <source>The trial of the other value has ended in a clash, so this mark is permanent.</source>
        <translation>La prova dell&apos;altro valore è finita in una contraddizione, quindi questa marca è definitiva.</translation>
    </message>
    <message>
        <source>That holds whichever value %1 has, so this mark is permanent.</source>
        <translation>Vale qualunque sia il valore di %1, quindi questa marca è definitiva.</translation>
    </message>
    <message>
        <source>%1 says the same as %2.</source>
        <translation>%1 equivale a %2.</translation>
    </message>
    <message>
        <source>Share.</source>
        <translation>Condivisione.</translation>
    </message>
    <message>
        <source>%1 is there already, so one node serves for both.</source>
        <translation>%1 c&apos;è già, quindi un solo nodo serve per entrambe.</translation>
    </message>
    <message>
        <source>Equal subformulas have equal values, so they need only one mark.</source>
        <translation>Sottoformule uguali hanno valori uguali, quindi basta una marca.</translation>
    </message>
    <message>
        <source>Translate.</source>
        <translation>Traduzione.</translation>
    </message>
    <message>
        <source>Clash.</source>
        <translation>Contraddizione.</translation>
    </message>
    <message>
        <source>%1 is marked false, but has to be true.</source>
        <translation>%1 è marcata falsa, ma deve essere vera.</translation>
    </message>
    <message>
        <source>%1 is marked true, but has to be false.</source>
        <translation>%1 è marcata vera, ma deve essere falsa.</translation>
    </message>
    <message>
        <source>Trial.</source>
        <translation>Prova.</translation>
    </message>
    <message>
        <source>Suppose that %1 is true.</source>
        <translation>Supponi che %1 sia vera.</translation>
    </message>
    <message>
        <source>Suppose that %1 is false.</source>
        <translation>Supponi che %1 sia falsa.</translation>
    </message>
    <message>
        <source>Mark %1.</source>
        <translation>Marca %1.</translation>
    </message>
    <message>
        <source>Complete.</source>
        <translation>Completo.</translation>
    </message>
    <message>
        <source>Every node has a mark, and none has two.</source>
        <translation>Ogni nodo ha una marca, e nessuno ne ha due.</translation>
    </message>
    <message>
        <source>That is a model, but without early exit only permanent marks count.</source>
        <translation>È un modello, ma senza uscita anticipata contano solo le marche definitive.</translation>
    </message>
    <message>
        <source>The marks of the variables are a model.</source>
        <translation>Le marche delle variabili sono un modello.</translation>
    </message>
    <message>
        <source>End of the trial.</source>
        <translation>Fine della prova.</translation>
    </message>
    <message>
        <source>Stuck.</source>
        <translation>Stallo.</translation>
    </message>
    <message numerus="yes">
        <source>No rule applies, and %Ln node(s) have no mark.</source>
        <translation>
            <numerusform>Nessuna regola si applica, e %Ln nodo è senza marca.</numerusform>
            <numerusform>Nessuna regola si applica, e %Ln nodi sono senza marca.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no clash, so this value is still possible.</source>
        <translation>Non c&apos;è contraddizione, quindi questo valore è ancora possibile.</translation>
    </message>
    <message>
        <source>The marks so far hold in every model, if there is one.</source>
        <translation>Le marche poste finora valgono in ogni modello, se ne esiste uno.</translation>
    </message>
    <message>
        <source>Compare.</source>
        <translation>Confronto.</translation>
    </message>
    <message>
        <source>The two trials of %1 agree on no mark.</source>
        <translation>Le due prove di %1 non concordano su alcuna marca.</translation>
    </message>
    <message>
        <source>Nothing follows from them, so their marks are erased.</source>
        <translation>Non ne segue nulla, quindi le loro marche si cancellano.</translation>
    </message>
    <message numerus="yes">
        <source>The two trials of %1 agree on %Ln mark(s).</source>
        <translation>
            <numerusform>Le due prove di %1 concordano su %Ln marca.</numerusform>
            <numerusform>Le due prove di %1 concordano su %Ln marche.</numerusform>
        </translation>
    </message>
    <message>
        <source>One of the two trials is right, so what they agree on is certain.</source>
        <translation>Una delle due prove è quella giusta, quindi ciò su cui concordano è certo.</translation>
    </message>
    <message>
        <source>root</source>
        <translation>radice</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>costante</translation>
    </message>
    <message>
        <source>under %1</source>
        <translation>sotto %1</translation>
    </message>
    <message>
        <source>%1 of its child</source>
        <translation>%1 del figlio</translation>
    </message>
    <message>
        <source>under a true %1</source>
        <translation>sotto un %1 vero</translation>
    </message>
    <message>
        <source>both true</source>
        <translation>entrambi veri</translation>
    </message>
    <message>
        <source>a false child</source>
        <translation>un figlio falso</translation>
    </message>
    <message>
        <source>under a false %1</source>
        <translation>sotto un %1 falso</translation>
    </message>
    <message>
        <source>trial</source>
        <translation>prova</translation>
    </message>
    <message>
        <source>failed trial</source>
        <translation>prova fallita</translation>
    </message>
    <message>
        <source>both trials</source>
        <translation>le due prove</translation>
    </message>
    <message>
        <source>No clause is left</source>
        <translation>Non resta alcuna clausola</translation>
    </message>
    <message>
        <source>No decision is left to take back</source>
        <translation>Non resta alcuna decisione da ritirare</translation>
    </message>
    <message>
        <source>Semantic tree</source>
        <translation>Albero semantico</translation>
    </message>
    <message>
        <source>Each leaf of the tree is a row of the truth table. We walk it depth first, and evaluate only at the leaves.</source>
        <translation>Ogni foglia dell&apos;albero è una riga della tavola di verità. Lo visitiamo in profondità e valutiamo solo alle foglie.</translation>
    </message>
    <message>
        <source>A leaf is true</source>
        <translation>Una foglia è vera</translation>
    </message>
    <message>
        <source>Every leaf is false</source>
        <translation>Ogni foglia è falsa</translation>
    </message>
    <message>
        <source>Quine</source>
        <translation>Quine</translation>
    </message>
    <message>
        <source>We put in one value at a time and simplify. A branch ends as soon as only a constant is left.</source>
        <translation>Sostituiamo un valore alla volta e semplifichiamo. Un ramo finisce appena resta solo una costante.</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Risoluzione</translation>
    </message>
    <message>
        <source>We resolve every pair of clauses, the shortest first, until the empty clause comes or nothing new does.</source>
        <translation>Risolviamo ogni coppia di clausole, dalle più corte, finché arriva la clausola vuota o nulla di nuovo.</translation>
    </message>
    <message>
        <source>Every variable has a value</source>
        <translation>Ogni variabile ha un valore</translation>
    </message>
    <message>
        <source>The empty clause is there</source>
        <translation>C&apos;è la clausola vuota</translation>
    </message>
    <message>
        <source>Davis–Putnam</source>
        <translation>Davis–Putnam</translation>
    </message>
    <message>
        <source>One variable after another is resolved away, until a clause is empty or none is left.</source>
        <translation>Una variabile dopo l&apos;altra è eliminata per risoluzione, finché una clausola è vuota o non ne resta alcuna.</translation>
    </message>
    <message>
        <source>Linear marking</source>
        <translation>Marcatura lineare</translation>
    </message>
    <message>
        <source>Cubic marking</source>
        <translation>Marcatura cubica</translation>
    </message>
    <message>
        <source>First the tree becomes a DAG of negations and conjunctions. Then we mark what has to be true or false.</source>
        <translation>Prima l&apos;albero diventa un DAG di negazioni e congiunzioni. Poi marchiamo ciò che deve essere vero o falso.</translation>
    </message>
    <message>
        <source>Every node is marked without a clash</source>
        <translation>Ogni nodo è marcato senza contraddizioni</translation>
    </message>
    <message>
        <source>A node would need both marks</source>
        <translation>Un nodo dovrebbe avere entrambe le marche</translation>
    </message>
    <message>
        <source>WalkSAT</source>
        <translation>WalkSAT</translation>
    </message>
    <message>
        <source>We guess all values, then repair one false clause at a time. That can find a model, but never rule one out.</source>
        <translation>Tiriamo a sorte tutti i valori, poi ripariamo una clausola falsa alla volta. Così si può trovare un modello, mai escluderlo.</translation>
    </message>
    <message>
        <source>No clause is false</source>
        <translation>Nessuna clausola è falsa</translation>
    </message>
    <message>
        <source>Genetic search</source>
        <translation>Ricerca genetica</translation>
    </message>
    <message>
        <source>Assignments with more true clauses have more children. That can find a model, but never rule one out.</source>
        <translation>Gli assegnamenti con più clausole vere hanno più figli. Così si può trovare un modello, mai escluderlo.</translation>
    </message>
    <message>
        <source>One assignment has no false clause</source>
        <translation>Un assegnamento non ha clausole false</translation>
    </message>
    <message>
        <source>What is the value of the formula here?</source>
        <translation>Qual è qui il valore della formula?</translation>
    </message>
    <message>
        <source>What is the next resolvent, and is it worth keeping?</source>
        <translation>Qual è il prossimo risolvente, e conviene tenerlo?</translation>
    </message>
    <message>
        <source>Can anything new be derived?</source>
        <translation>Si può derivare qualcosa di nuovo?</translation>
    </message>
    <message>
        <source>Which clauses can go now?</source>
        <translation>Quali clausole si possono togliere ora?</translation>
    </message>
    <message>
        <source>Which value does the next variable need?</source>
        <translation>Quale valore serve alla prossima variabile?</translation>
    </message>
    <message>
        <source>What becomes of the next subformula in the DAG?</source>
        <translation>Che cosa diventa nel DAG la prossima sottoformula?</translation>
    </message>
    <message>
        <source>Does any rule still apply?</source>
        <translation>Si applica ancora qualche regola?</translation>
    </message>
    <message>
        <source>What do the two trials have in common?</source>
        <translation>Che cosa hanno in comune le due prove?</translation>
    </message>
    <message>
        <source>Where does a local search start?</source>
        <translation>Da dove parte una ricerca locale?</translation>
    </message>
    <message>
        <source>Which clauses are false?</source>
        <translation>Quali clausole sono false?</translation>
    </message>
    <message>
        <source>Which variable is best to flip?</source>
        <translation>Quale variabile conviene invertire?</translation>
    </message>
    <message>
        <source>Which assignment is the fittest?</source>
        <translation>Quale assegnamento è il più adatto?</translation>
    </message>
    <message>
        <source>Which assignment should survive?</source>
        <translation>Quale assegnamento dovrebbe sopravvivere?</translation>
    </message>
    <message>
        <source>Which assignments are likely to be parents?</source>
        <translation>Quali assegnamenti saranno probabilmente genitori?</translation>
    </message>
    <message>
        <source>What can a child of these two look like?</source>
        <translation>Come può essere un figlio di questi due?</translation>
    </message>
    <message>
        <source>How can the child get a value that neither parent has?</source>
        <translation>Come può il figlio avere un valore che nessun genitore ha?</translation>
    </message>
    <message>
        <source>Which node can be marked next, and by which rule?</source>
        <translation>Quale nodo si può marcare ora, e con quale regola?</translation>
    </message>
    <message>
        <source>Nothing new.</source>
        <translation>Nulla di nuovo.</translation>
    </message>
    <message>
        <source>Resolution and merge.</source>
        <translation>Risoluzione e fusione.</translation>
    </message>
    <message>
        <source>Saturated.</source>
        <translation>Saturazione.</translation>
    </message>
    <message numerus="yes">
        <source>Nothing new follows from the %Ln clause(s) left.</source>
        <translation>
            <numerusform>Nulla di nuovo segue da %Ln clausola rimasta.</numerusform>
            <numerusform>Nulla di nuovo segue dalle %Ln clausole rimaste.</numerusform>
        </translation>
    </message>
    <message>
        <source>Eliminate %1.</source>
        <translation>Elimina %1.</translation>
    </message>
    <message>
        <source>Clauses with %1: %2. With %3: %4.</source>
        <translation>Clausole con %1: %2. Con %3: %4.</translation>
    </message>
    <message>
        <source>It has only one sign, so there is nothing to resolve.</source>
        <translation>Compare con un solo segno, quindi non c&apos;è nulla da risolvere.</translation>
    </message>
    <message numerus="yes">
        <source>Each on the left meets each on the right, which makes %Ln pair(s).</source>
        <translation>
            <numerusform>Ogni clausola a sinistra incontra ogni clausola a destra: %Ln coppia.</numerusform>
            <numerusform>Ogni clausola a sinistra incontra ogni clausola a destra: %Ln coppie.</numerusform>
        </translation>
    </message>
    <message>
        <source>Eliminated.</source>
        <translation>Eliminata.</translation>
    </message>
    <message>
        <source>The clauses with %1 have all been subsumed.</source>
        <translation>Le clausole con %1 sono state tutte sussunte.</translation>
    </message>
    <message>
        <source>No clause is left, so there is a model. We rebuild it, from the last variable to the first.</source>
        <translation>Non resta alcuna clausola, quindi c&apos;è un modello. Lo ricostruiamo dall&apos;ultima variabile alla prima.</translation>
    </message>
    <message numerus="yes">
        <source>Whatever makes the %Ln clause(s) left true can be completed by a value for %1.</source>
        <translation>
            <numerusform>Ciò che rende vera %Ln clausola rimasta si può completare con un valore per %1.</numerusform>
            <numerusform>Ciò che rende vere le %Ln clausole rimaste si può completare con un valore per %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Build the model.</source>
        <translation>Costruzione del modello.</translation>
    </message>
    <message>
        <source>Look for values that make the formula true.</source>
        <translation>Cerca valori che rendano vera la formula.</translation>
    </message>
    <message>
        <source>Variable to eliminate</source>
        <translation>Variabile da eliminare</translation>
    </message>
    <message>
        <source>Which variable Davis–Putnam takes next</source>
        <translation>Quale variabile prende ogni volta Davis–Putnam</translation>
    </message>
    <message>
        <source>The next in order</source>
        <translation>La prossima in ordine</translation>
    </message>
    <message>
        <source>The one with the fewest pairs</source>
        <translation>Quella con meno coppie</translation>
    </message>
    <message>
        <source>No subsumption</source>
        <translation>Senza sussunzione</translation>
    </message>
    <message>
        <source>When resolving, drop only tautologies and repeated clauses</source>
        <translation>Nella risoluzione, scarta solo tautologie e clausole ripetute</translation>
    </message>
    <message>
        <source>No early exit</source>
        <translation>Senza uscita anticipata</translation>
    </message>
    <message>
        <source>The cubic solver goes on even if a trial marks every node</source>
        <translation>Il risolutore cubico continua anche se una prova marca tutti i nodi</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Tentativi</translation>
    </message>
    <message>
        <source>Flips or generations before giving up; 0 goes by the number of variables</source>
        <translation>Inversioni o generazioni prima di rinunciare; con 0 dipendono dal numero di variabili</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rumore</translation>
    </message>
    <message>
        <source>How many of WalkSAT&apos;s flips are random, in per cent</source>
        <translation>Quante inversioni di WalkSAT sono casuali, in percentuale</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Popolazione</translation>
    </message>
    <message>
        <source>How many assignments the genetic search keeps</source>
        <translation>Quanti assegnamenti tiene la ricerca genetica</translation>
    </message>
    <message>
        <source>Mutation</source>
        <translation>Mutazione</translation>
    </message>
    <message>
        <source>How many children have a value flipped, in per cent</source>
        <translation>A quanti figli si inverte un valore, in percentuale</translation>
    </message>
    <message>
        <source>Branch.</source>
        <translation>Ramo.</translation>
    </message>
    <message>
        <source>That leaves %1.</source>
        <translation>Resta %1.</translation>
    </message>
    <message>
        <source>Every variable has a value, so this is a leaf.</source>
        <translation>Ogni variabile ha un valore, quindi questa è una foglia.</translation>
    </message>
    <message>
        <source>Leaf.</source>
        <translation>Foglia.</translation>
    </message>
    <message>
        <source>Pruning.</source>
        <translation>Potatura.</translation>
    </message>
    <message>
        <source>One true row is enough, so the walk ends here.</source>
        <translation>Basta una riga vera, quindi la visita finisce qui.</translation>
    </message>
    <message>
        <source>That rules out this row, and no other.</source>
        <translation>Ciò esclude questa riga, e nessun&apos;altra.</translation>
    </message>
    <message>
        <source>%1. The values were checked on the original formula.</source>
        <translation>%1. I valori sono stati verificati sulla formula originale.</translation>
    </message>
    <message>
        <source>%1. Not checked: no proof has been replayed.</source>
        <translation>%1. Non verificato: nessuna dimostrazione è stata ripercorsa.</translation>
    </message>
    <message>
        <source>The time limit was reached before there was an answer.</source>
        <translation>Il limite di tempo è stato raggiunto prima di avere una risposta.</translation>
    </message>
    <message>
        <source>The limit of %1 resolvents was reached before there was an answer.</source>
        <translation>Il limite di %1 risolventi è stato raggiunto prima di avere una risposta.</translation>
    </message>
    <message>
        <source>Some nodes are still unmarked, and no rule applies.</source>
        <translation>Alcuni nodi sono ancora senza marca, e nessuna regola si applica.</translation>
    </message>
    <message>
        <source>A clause is empty, so it has no variable to flip.</source>
        <translation>Una clausola è vuota, quindi non ha variabili da invertire.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln flip(s)</source>
        <translation>
            <numerusform>%Ln inversione</numerusform>
            <numerusform>%Ln inversioni</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln generation(s)</source>
        <translation>
            <numerusform>%Ln generazione</numerusform>
            <numerusform>%Ln generazioni</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln mark(s)</source>
        <translation>
            <numerusform>%Ln marca</numerusform>
            <numerusform>%Ln marche</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln trial(s)</source>
        <translation>
            <numerusform>%Ln prova</numerusform>
            <numerusform>%Ln prove</numerusform>
        </translation>
    </message>
    <message>
        <source>Run several methods on one input, or on a growing family</source>
        <translation>Esegui più metodi su un solo ingresso, o su una famiglia crescente</translation>
    </message>
    <message>
        <source>Also write the table as .csv, or the chart as .svg, .png or .pdf</source>
        <translation>Scrivi anche la tabella come .csv, o il grafico come .svg, .png o .pdf</translation>
    </message>
    <message>
        <source>A sweep makes its own instances, so it takes no input.</source>
        <translation>Una serie crea da sé le sue istanze, quindi non accetta un ingresso.</translation>
    </message>
    <message>
        <source>--ratios and --variables go only with the family random, and not with --sizes.</source>
        <translation>--ratios e --variables valgono solo con la famiglia random, e non con --sizes.</translation>
    </message>
    <message>
        <source>Comparing: %1 %; Ctrl-C ends it early</source>
        <translation>Confronto: %1 %; Ctrl-C lo termina prima</translation>
    </message>
    <message>
        <source>The methods to compare, each with any settings after colons; all by default</source>
        <translation>I metodi da confrontare, ciascuno con eventuali impostazioni dopo i due punti; di norma tutti</translation>
    </message>
    <message>
        <source>Run DPLL or CDCL with each of these</source>
        <translation>Esegui DPLL o CDCL con ciascuna di queste</translation>
    </message>
    <message>
        <source>Run CDCL with each of these</source>
        <translation>Esegui CDCL con ciascuno di questi</translation>
    </message>
    <message>
        <source>Compare on growing instances of a family, in place of INPUT</source>
        <translation>Confronta su istanze crescenti di una famiglia, al posto di INPUT</translation>
    </message>
    <message>
        <source>The sizes of a sweep</source>
        <translation>Le dimensioni di una serie</translation>
    </message>
    <message>
        <source>Sweep random 3-SAT over these ratios of clauses to variables</source>
        <translation>Una serie di 3-SAT casuale su questi rapporti tra clausole e variabili</translation>
    </message>
    <message>
        <source>The variables in a sweep over ratios</source>
        <translation>Le variabili in una serie sui rapporti</translation>
    </message>
    <message>
        <source>The instances at each point of a sweep</source>
        <translation>Le istanze in ogni punto di una serie</translation>
    </message>
    <message>
        <source>What the chart of a sweep plots</source>
        <translation>Che cosa traccia il grafico di una serie</translation>
    </message>
    <message>
        <source>This method gives no proof to write; use one of %1.</source>
        <translation>Questo metodo non dà una dimostrazione da scrivere; usa uno tra %1.</translation>
    </message>
    <message>
        <source>This method cannot list models; use one of %1.</source>
        <translation>Questo metodo non sa elencare i modelli; usa uno tra %1.</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Esito</translation>
    </message>
    <message>
        <source>log scale</source>
        <translation>scala log.</translation>
    </message>
    <message>
        <source>Time in ms</source>
        <translation>Tempo in ms</translation>
    </message>
    <message>
        <source>%1, median of %2</source>
        <translation>%1, mediana di %2</translation>
    </message>
    <message>
        <source>Satisfiable instances in %, with %1 variables</source>
        <translation>Istanze soddisfacibili in %, con %1 variabili</translation>
    </message>
    <message>
        <source>The table, for a spreadsheet</source>
        <translation>La tabella, per un foglio di calcolo</translation>
    </message>
    <message>
        <source>The chart, as vectors</source>
        <translation>Il grafico, vettoriale</translation>
    </message>
    <message>
        <source>The chart, as pixels</source>
        <translation>Il grafico, in pixel</translation>
    </message>
    <message>
        <source>The chart, as a page</source>
        <translation>Il grafico, come pagina</translation>
    </message>
    <message>
        <source>“%1” has a setting that its method does not take. Settings look like cdcl:fast, dpll:jw or walksat:noise=50.</source>
        <translation>«%1» ha un&apos;impostazione che il suo metodo non accetta. Le impostazioni si scrivono come cdcl:fast, dpll:jw o walksat:noise=50.</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>fermato</translation>
    </message>
    <message>
        <source>time limit</source>
        <translation>limite di tempo</translation>
    </message>
    <message>
        <source>too many resolvents</source>
        <translation>troppi risolventi</translation>
    </message>
    <message>
        <source>stuck</source>
        <translation>stallo</translation>
    </message>
    <message>
        <source>budget spent</source>
        <translation>tentativi esauriti</translation>
    </message>
    <message>
        <source>empty clause</source>
        <translation>clausola vuota</translation>
    </message>
    <message>
        <source>Why unknown</source>
        <translation>Perché ignoto</translation>
    </message>
    <message>
        <source>Resolvents</source>
        <translation>Risolventi</translation>
    </message>
    <message>
        <source>Flips</source>
        <translation>Inversioni</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>Generazioni</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Clauses per variable</source>
        <translation>Clausole per variabile</translation>
    </message>
    <message>
        <source>“%1” is no range such as 4..20, 2..7:0.5 or 10,20,50: “%2” is no positive number.</source>
        <translation>«%1» non è un intervallo come 4..20, 2..7:0.5 o 10,20,50: «%2» non è un numero positivo.</translation>
    </message>
    <message>
        <source>The range “%1” must rise, and have at most %2 values.</source>
        <translation>L&apos;intervallo «%1» deve crescere e avere al massimo %2 valori.</translation>
    </message>
    <message>
        <source>Tick the methods, then press Compare.</source>
        <translation>Spunta i metodi, poi premi Confronta.</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Grafico</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabella</translation>
    </message>
    <message numerus="yes">
        <source>%Ln level(s)</source>
        <translation>
            <numerusform>%Ln livello</numerusform>
            <numerusform>%Ln livelli</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 rows ahead</source>
        <translation>%1 righe da fare</translation>
    </message>
    <message>
        <source>%1 false rows</source>
        <translation>%1 righe false</translation>
    </message>
    <message>
        <source>rows pruned</source>
        <translation>righe potate</translation>
    </message>
    <message>
        <source>merged</source>
        <translation>fusione</translation>
    </message>
    <message>
        <source>tautology</source>
        <translation>tautologia</translation>
    </message>
    <message>
        <source>has %1</source>
        <translation>contiene %1</translation>
    </message>
    <message>
        <source>0 and 1</source>
        <translation>0 e 1</translation>
    </message>
    <message>
        <source>generations</source>
        <translation>generazioni</translation>
    </message>
    <message>
        <source>True clauses, of %1</source>
        <translation>Clausole vere, su %1</translation>
    </message>
    <message>
        <source>best</source>
        <translation>migliore</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>media</translation>
    </message>
    <message>
        <source>score the generation</source>
        <translation>valuta la generazione</translation>
    </message>
    <message>
        <source>no clause is false: satisfiable</source>
        <translation>nessuna clausola falsa: soddisfacibile</translation>
    </message>
    <message>
        <source>the budget is spent: unknown</source>
        <translation>tentativi esauriti: esito ignoto</translation>
    </message>
    <message>
        <source>keep the fittest</source>
        <translation>tieni il più adatto</translation>
    </message>
    <message>
        <source>for each child: select two parents</source>
        <translation>per ogni figlio: scegli due genitori</translation>
    </message>
    <message>
        <source>cross them over</source>
        <translation>incrociali</translation>
    </message>
    <message>
        <source>%1 % of the time: mutate</source>
        <translation>nel %1 % dei casi: muta</translation>
    </message>
    <message>
        <source>Fitness</source>
        <translation>Idoneità</translation>
    </message>
    <message>
        <source>From the tree to the DAG</source>
        <translation>Dall&apos;albero al DAG</translation>
    </message>
    <message>
        <source>Marks on the DAG</source>
        <translation>Marche sul DAG</translation>
    </message>
    <message>
        <source>Trial as true</source>
        <translation>Prova come vero</translation>
    </message>
    <message>
        <source>Trial as false</source>
        <translation>Prova come falso</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Marche</translation>
    </message>
    <message>
        <source>translate, and share what is equal</source>
        <translation>traduci, e condividi ciò che è uguale</translation>
    </message>
    <message>
        <source>mark the root, and spread marks</source>
        <translation>marca la radice, e propaga le marche</translation>
    </message>
    <message>
        <source>a clash: unsatisfiable</source>
        <translation>contraddizione: insoddisfacibile</translation>
    </message>
    <message>
        <source>all marked: satisfiable</source>
        <translation>tutto marcato: soddisfacibile</translation>
    </message>
    <message>
        <source>stuck: try a node both ways</source>
        <translation>stallo: prova un nodo nei due modi</translation>
    </message>
    <message>
        <source>one trial clashes: keep the other</source>
        <translation>una prova fallisce: tieni l’altra</translation>
    </message>
    <message>
        <source>keep the marks in common</source>
        <translation>tieni le marche comuni</translation>
    </message>
    <message>
        <source>nothing helps: unknown</source>
        <translation>nulla aiuta: esito ignoto</translation>
    </message>
    <message>
        <source>On trial: %1</source>
        <translation>In prova: %1</translation>
    </message>
    <message>
        <source>with %1</source>
        <translation>con %1</translation>
    </message>
    <message>
        <source>resolvents</source>
        <translation>risolventi</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valore</translation>
    </message>
    <message>
        <source>no population yet</source>
        <translation>ancora nessuna popolazione</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 su %2</translation>
    </message>
    <message>
        <source>generation %1</source>
        <translation>generazione %1</translation>
    </message>
    <message>
        <source>fitness</source>
        <translation>idoneità</translation>
    </message>
    <message>
        <source>Building the model</source>
        <translation>Costruzione del modello</translation>
    </message>
    <message>
        <source>drop tautologies, subsumed clauses</source>
        <translation>scarta tautologie e clausole sussunte</translation>
    </message>
    <message>
        <source>drop tautologies and repeats</source>
        <translation>scarta tautologie e ripetizioni</translation>
    </message>
    <message>
        <source>variables eliminated</source>
        <translation>variabili eliminate</translation>
    </message>
    <message>
        <source>resolve the next pair of clauses</source>
        <translation>risolvi la prossima coppia di clausole</translation>
    </message>
    <message>
        <source>a clause is empty: unsatisfiable</source>
        <translation>clausola vuota: insoddisfacibile</translation>
    </message>
    <message>
        <source>nothing new follows: satisfiable</source>
        <translation>nulla di nuovo segue: soddisfacibile</translation>
    </message>
    <message>
        <source>choose the values one by one</source>
        <translation>scegli i valori uno a uno</translation>
    </message>
    <message>
        <source>take the next variable</source>
        <translation>prendi la prossima variabile</translation>
    </message>
    <message>
        <source>resolve each pair on it</source>
        <translation>risolvi ogni coppia su di essa</translation>
    </message>
    <message>
        <source>remove its clauses</source>
        <translation>togli le sue clausole</translation>
    </message>
    <message>
        <source>rebuild the values in reverse</source>
        <translation>ricostruisci i valori a ritroso</translation>
    </message>
    <message>
        <source>Pairs and resolvents</source>
        <translation>Coppie e risolventi</translation>
    </message>
    <message>
        <source>Clause count</source>
        <translation>Numero di clausole</translation>
    </message>
    <message>
        <source>Quine&apos;s tree</source>
        <translation>Albero di Quine</translation>
    </message>
    <message>
        <source>only a constant is left: a leaf</source>
        <translation>resta solo una costante: una foglia</translation>
    </message>
    <message>
        <source>all have values: evaluate the leaf</source>
        <translation>tutte con valore: valuta la foglia</translation>
    </message>
    <message>
        <source>true: satisfiable</source>
        <translation>vera: soddisfacibile</translation>
    </message>
    <message>
        <source>false: backtrack and flip</source>
        <translation>falsa: torna indietro e inverti</translation>
    </message>
    <message>
        <source>otherwise: branch and simplify</source>
        <translation>altrimenti: ramifica e semplifica</translation>
    </message>
    <message>
        <source>otherwise: branch</source>
        <translation>altrimenti: ramifica</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Cammino</translation>
    </message>
    <message>
        <source>Assignment</source>
        <translation>Assegnamento</translation>
    </message>
    <message>
        <source>No false clause</source>
        <translation>Nessuna clausola falsa</translation>
    </message>
    <message numerus="yes">
        <source>%Ln false clause(s)</source>
        <translation>
            <numerusform>%Ln clausola falsa</numerusform>
            <numerusform>%Ln clausole false</numerusform>
        </translation>
    </message>
    <message>
        <source>breaks %1</source>
        <translation>ne rompe %1</translation>
    </message>
    <message>
        <source>flips</source>
        <translation>inversioni</translation>
    </message>
    <message>
        <source>False clauses</source>
        <translation>Clausole false</translation>
    </message>
    <message>
        <source>guess all values</source>
        <translation>tira a sorte tutti i valori</translation>
    </message>
    <message>
        <source>otherwise: pick a false clause</source>
        <translation>altrimenti: scegli una clausola falsa</translation>
    </message>
    <message>
        <source>%1 % of the time: a random flip</source>
        <translation>nel %1 % dei casi: inversione casuale</translation>
    </message>
    <message>
        <source>else the flip that breaks fewest</source>
        <translation>se no, quella che ne rompe meno</translation>
    </message>
    <message>
        <source>The walk</source>
        <translation>La passeggiata</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>Nel tempo</translation>
    </message>
    <message>
        <source>&amp;Compare methods…</source>
        <translation>&amp;Confronta i metodi…</translation>
    </message>
    <message>
        <source>Play two si&amp;de by side…</source>
        <translation>Riproduci &amp;due metodi affiancati…</translation>
    </message>
    <message>
        <source>Play side by side</source>
        <translation>Riproduci affiancati</translation>
    </message>
    <message>
        <source>Compare methods</source>
        <translation>Confronta i metodi</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Chiudi</translation>
    </message>
    <message>
        <source>Time for each run</source>
        <translation>Tempo per esecuzione</translation>
    </message>
    <message>
        <source>Tick at least one method.</source>
        <translation>Spunta almeno un metodo.</translation>
    </message>
    <message>
        <source>Export the comparison</source>
        <translation>Esporta il confronto</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Salvato come %1</translation>
    </message>
    <message>
        <source>Unknown is not unsatisfiable: the method gave up or met a limit. The table says which.</source>
        <translation>Ignoto non è insoddisfacibile: il metodo ha rinunciato o ha raggiunto un limite. La tabella dice quale.</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Confronto in corso…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Ferma</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Confronta</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Affiancati</translation>
    </message>
    <message>
        <source>This input</source>
        <translation>Questo ingresso</translation>
    </message>
    <message>
        <source>Growth: %1</source>
        <translation>Crescita: %1</translation>
    </message>
    <message>
        <source>Phase transition of 3-SAT</source>
        <translation>Transizione di fase di 3-SAT</translation>
    </message>
    <message>
        <source>What to compare on</source>
        <translation>Su che cosa confrontare</translation>
    </message>
    <message>
        <source>From..to:step, or a list with commas</source>
        <translation>Da..a:passo, o un elenco con virgole</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Campioni</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Traccia</translation>
    </message>
    <message>
        <source>Ratios</source>
        <translation>Rapporti</translation>
    </message>
    <message>
        <source>Some runs ended with no answer. At ↑, half of them or more did.</source>
        <translation>Alcune esecuzioni sono finite senza risposta. Dove c&apos;è ↑, almeno la metà.</translation>
    </message>
    <message>
        <source>The child is a copy of %1.</source>
        <translation>Il figlio è una copia di %1.</translation>
    </message>
    <message>
        <source>A cut needs two variables.</source>
        <translation>Per un taglio servono due variabili.</translation>
    </message>
    <message>
        <source>A random flip can bring in values that no parent has.</source>
        <translation>Un&apos;inversione casuale può introdurre valori che nessun genitore ha.</translation>
    </message>
    <message>
        <source>It is the root, and we look for values that make the root true.</source>
        <translation>È la radice, e cerchiamo valori che rendano vera la radice.</translation>
    </message>
    <message>
        <source>Look for values that make the negation true.</source>
        <translation>Cerca valori che rendano vera la negazione.</translation>
    </message>
    <message>
        <source>Resolving clauses %1 and %2 on %3 gives %4.</source>
        <translation>Risolvendo le clausole %1 e %2 su %3 si ottiene %4.</translation>
    </message>
    <message>
        <source>It contains %1 and its negation, so it is always true and we drop it.</source>
        <translation>Contiene %1 e la sua negazione, quindi è sempre vera e la scartiamo.</translation>
    </message>
    <message>
        <source>It contains all of clause %1, which is %2, so we drop it.</source>
        <translation>Contiene tutta la clausola %1, cioè %2, quindi la scartiamo.</translation>
    </message>
    <message>
        <source>Both clauses have %1, and once is enough. The resolvent becomes clause %2.</source>
        <translation>Entrambe le clausole hanno %1, e una volta basta. Il risolvente diventa la clausola %2.</translation>
    </message>
    <message>
        <source>The literal of %1 is false in one parent, so one of the other literals must be true. The resolvent becomes clause %2.</source>
        <translation>Il letterale di %1 è falso in uno dei genitori, quindi uno degli altri letterali deve essere vero. Il risolvente diventa la clausola %2.</translation>
    </message>
    <message>
        <source>The empty clause has not come, so there is a model. Its values can be chosen one by one, with no dead end.</source>
        <translation>La clausola vuota non è arrivata, quindi c&apos;è un modello. Se ne possono scegliere i valori uno a uno, senza vicoli ciechi.</translation>
    </message>
    <message>
        <source>With the values so far, neither value of %1 makes a clause false.</source>
        <translation>Con i valori già scelti, nessun valore di %1 rende falsa una clausola.</translation>
    </message>
    <message>
        <source>Only the constant true is left.</source>
        <translation>Resta solo la costante vero.</translation>
    </message>
    <message>
        <source>Only the constant false is left.</source>
        <translation>Resta solo la costante falso.</translation>
    </message>
    <message>
        <source>The negation is true for %1.</source>
        <translation>La negazione è vera per %1.</translation>
    </message>
    <message>
        <source>The negation is false for %1.</source>
        <translation>La negazione è falsa per %1.</translation>
    </message>
    <message>
        <source>Constants drop out one by one. Here the first law is that %1 becomes %2.</source>
        <translation>Le costanti spariscono una a una. Qui la prima legge è che %1 diventa %2.</translation>
    </message>
    <message numerus="yes">
        <source>Nothing is evaluated while %Ln variable(s) have no value.</source>
        <translation>
            <numerusform>Non si valuta nulla finché %Ln variabile è senza valore.</numerusform>
            <numerusform>Non si valuta nulla finché %Ln variabili sono senza valore.</numerusform>
        </translation>
    </message>
    <message>
        <source>The variables without a value do not matter, so this settles %1 rows at once.</source>
        <translation>Le variabili senza valore non contano, quindi si decidono %1 righe in una volta.</translation>
    </message>
    <message>
        <source>%1, so the negation has a model. The values were checked on the original formula.</source>
        <translation>%1, quindi la negazione ha un modello. I valori sono stati verificati sulla formula originale.</translation>
    </message>
    <message>
        <source>No counterexample has turned up in %1.</source>
        <translation>Nessun controesempio è emerso in %1.</translation>
    </message>
    <message>
        <source>No model has turned up in %1.</source>
        <translation>Nessun modello è emerso in %1.</translation>
    </message>
    <message>
        <source>That is not “%1”: the rest of the work could still give either answer.</source>
        <translation>Non significa «%1»: il lavoro restante potrebbe ancora dare l&apos;una o l&apos;altra risposta.</translation>
    </message>
    <message>
        <source>That is not “%1”: only a clash shows that. These rules are too weak to settle every formula.</source>
        <translation>Non significa «%1»: solo una contraddizione lo mostra. Queste regole sono troppo deboli per decidere ogni formula.</translation>
    </message>
    <message>
        <source>That is not “%1”: the search keeps no account of what it has tried, and may have missed one.</source>
        <translation>Non significa «%1»: la ricerca non tiene conto di ciò che ha provato, e può averne mancato uno.</translation>
    </message>
    <message>
        <source>A local search only ever finds values, and does not say “%1”. A complete method will.</source>
        <translation>Una ricerca locale trova solo valori, e non dice «%1». Lo farà un metodo completo.</translation>
    </message>
    <message>
        <source>--sizes, --samples and --measure need --sweep FAMILY.</source>
        <translation>--sizes, --samples e --measure richiedono --sweep FAMILY.</translation>
    </message>
    <message>
        <source>Other work</source>
        <translation>Altro lavoro</translation>
    </message>
    <message>
        <source>What is left of the negation</source>
        <translation>Ciò che resta della negazione</translation>
    </message>
    <message>
        <source>The negation</source>
        <translation>La negazione</translation>
    </message>
    <message>
        <source>Nothing but this literal was left.</source>
        <translation>Restava solo questo letterale.</translation>
    </message>
    <message>
        <source>rewriting can be practised with up to %1 variables, and this formula has more</source>
        <translation>ci si può esercitare nella riscrittura con al più %1 variabili, e questa formula ne ha di più</translation>
    </message>
    <message>
        <source>this method can be practised on up to %1 clauses, and there are more</source>
        <translation>ci si può esercitare in questo metodo con al più %1 clausole, e ce ne sono di più</translation>
    </message>
    <message>
        <source>a truth table can be practised with up to %1 subformulas, and there are more</source>
        <translation>ci si può esercitare su una tavola di verità con al più %1 sottoformule, e ce ne sono di più</translation>
    </message>
    <message>
        <source>an exercise can start within the first %1 steps of a run</source>
        <translation>un esercizio può iniziare entro i primi %1 passi di un&apos;esecuzione</translation>
    </message>
    <message>
        <source>entry %1 of the saved work, “%2”, does not fit this exercise</source>
        <translation>la voce %1 del lavoro salvato, «%2», non si adatta a questo esercizio</translation>
    </message>
    <message>
        <source>Propagate %1 from %2</source>
        <translation>Propaga %1 da %2</translation>
    </message>
    <message>
        <source>%1 is pure</source>
        <translation>%1 è puro</translation>
    </message>
    <message>
        <source>Decide %1</source>
        <translation>Decidi %1</translation>
    </message>
    <message>
        <source>Resolve %1 and %2 on %3</source>
        <translation>Risolvi %1 e %2 su %3</translation>
    </message>
    <message>
        <source>Conflict in %1</source>
        <translation>Conflitto in %1</translation>
    </message>
    <message>
        <source>Backtrack and flip %1</source>
        <translation>Torna indietro e inverti %1</translation>
    </message>
    <message>
        <source>First UIP at %1</source>
        <translation>Primo UIP in %1</translation>
    </message>
    <message>
        <source>Learn %1</source>
        <translation>Apprendi %1</translation>
    </message>
    <message>
        <source>Jump to level %1</source>
        <translation>Salta al livello %1</translation>
    </message>
    <message>
        <source>%1 is %2 in row %3</source>
        <translation>%1 vale %2 nella riga %3</translation>
    </message>
    <message>
        <source>Rewrite to CNF</source>
        <translation>Riscrittura in CNF</translation>
    </message>
    <message>
        <source>Bring the formula into conjunctive normal form, one rule at a time.</source>
        <translation>Porta la formula in forma normale congiuntiva, una regola alla volta.</translation>
    </message>
    <message>
        <source>Find out by DPLL whether the clauses have a model.</source>
        <translation>Stabilisci con DPLL se le clausole hanno un modello.</translation>
    </message>
    <message>
        <source>Find out by CDCL whether the clauses have a model.</source>
        <translation>Stabilisci con CDCL se le clausole hanno un modello.</translation>
    </message>
    <message>
        <source>Fill in the value of each subformula in each row.</source>
        <translation>Inserisci il valore di ogni sottoformula in ogni riga.</translation>
    </message>
    <message>
        <source>easy</source>
        <translation>facile</translation>
    </message>
    <message>
        <source>medium</source>
        <translation>medio</translation>
    </message>
    <message>
        <source>hard</source>
        <translation>difficile</translation>
    </message>
    <message>
        <source>%1, %2, seed %3</source>
        <translation>%1, %2, seme %3</translation>
    </message>
    <message>
        <source>Absorption</source>
        <translation>Assorbimento</translation>
    </message>
    <message>
        <source>Repetition</source>
        <translation>Ripetizione</translation>
    </message>
    <message>
        <source>Complement</source>
        <translation>Complemento</translation>
    </message>
    <message>
        <source>It is CNF</source>
        <translation>È in CNF</translation>
    </message>
    <message>
        <source>Hint: where?</source>
        <translation>Aiuto: dove?</translation>
    </message>
    <message>
        <source>Hint: which rule?</source>
        <translation>Aiuto: quale regola?</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annulla</translation>
    </message>
    <message numerus="yes">
        <source>%Ln move(s) of your own</source>
        <translation>
            <numerusform>%Ln mossa tua</numerusform>
            <numerusform>%Ln mosse tue</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln move(s) done for you</source>
        <translation>
            <numerusform>%Ln mossa fatta per te</numerusform>
            <numerusform>%Ln mosse fatte per te</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln hint(s)</source>
        <translation>
            <numerusform>%Ln aiuto</numerusform>
            <numerusform>%Ln aiuti</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln move(s) undone</source>
        <translation>
            <numerusform>%Ln mossa annullata</numerusform>
            <numerusform>%Ln mosse annullate</numerusform>
        </translation>
    </message>
    <message>
        <source>no mistakes</source>
        <translation>nessun errore</translation>
    </message>
    <message numerus="yes">
        <source>%Ln mistake(s)</source>
        <translation>
            <numerusform>%Ln errore</numerusform>
            <numerusform>%Ln errori</numerusform>
        </translation>
    </message>
    <message>
        <source>With %1, both clauses are true and your result is false.</source>
        <translation>Con %1, le due clausole sono vere e il tuo risultato è falso.</translation>
    </message>
    <message>
        <source>The line before is %1, and yours is %2.</source>
        <translation>La riga precedente vale %1, e la tua %2.</translation>
    </message>
    <message>
        <source>With %1, the line before is %2 and yours is %3.</source>
        <translation>Con %1, la riga precedente vale %2 e la tua %3.</translation>
    </message>
    <message>
        <source>The rule applies to %1.</source>
        <translation>La regola si applica a %1.</translation>
    </message>
    <message>
        <source>Every line has the same value as the first under all assignments.</source>
        <translation>Ogni riga ha lo stesso valore della prima con ogni assegnamento.</translation>
    </message>
    <message>
        <source>Equivalent.</source>
        <translation>Equivalente.</translation>
    </message>
    <message>
        <source>Only the order of operands has changed.</source>
        <translation>È cambiato solo l&apos;ordine degli operandi.</translation>
    </message>
    <message>
        <source>That is not one step of one rule, but it is accepted.</source>
        <translation>Non è un solo passo di una sola regola, ma è accettato.</translation>
    </message>
    <message>
        <source>The two lines have the same value under all assignments.</source>
        <translation>Le due righe hanno lo stesso valore con ogni assegnamento.</translation>
    </message>
    <message>
        <source>%1 was pure, and would have needed no guess.</source>
        <translation>%1 era puro, e non avrebbe richiesto tentativi.</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>Giusto.</translation>
    </message>
    <message>
        <source>%1 is %2.</source>
        <translation>%1 vale %2.</translation>
    </message>
    <message>
        <source>First UIP.</source>
        <translation>Primo UIP.</translation>
    </message>
    <message>
        <source>Every path from the latest decision to the conflict passes %1.</source>
        <translation>Ogni cammino dall&apos;ultima decisione al conflitto passa per %1.</translation>
    </message>
    <message>
        <source>No such node lies nearer to the conflict.</source>
        <translation>Nessun nodo del genere è più vicino al conflitto.</translation>
    </message>
    <message>
        <source>Look at %1.</source>
        <translation>Guarda %1.</translation>
    </message>
    <message>
        <source>Look at clause %1.</source>
        <translation>Guarda la clausola %1.</translation>
    </message>
    <message>
        <source>Look at the shape of the whole formula.</source>
        <translation>Guarda la forma dell&apos;intera formula.</translation>
    </message>
    <message>
        <source>No rule is needed any more.</source>
        <translation>Non serve più nessuna regola.</translation>
    </message>
    <message>
        <source>Look at the trail for a decision that could still be changed.</source>
        <translation>Cerca nella traccia una decisione che si possa ancora cambiare.</translation>
    </message>
    <message>
        <source>There is none, so give the answer.</source>
        <translation>Non ce ne sono, quindi dai la risposta.</translation>
    </message>
    <message>
        <source>Look for a pair whose resolvent says something new.</source>
        <translation>Cerca una coppia il cui risolvente dica qualcosa di nuovo.</translation>
    </message>
    <message>
        <source>Look for a clause that is not true yet.</source>
        <translation>Cerca una clausola che non sia ancora vera.</translation>
    </message>
    <message>
        <source>Use “%1” on %2.</source>
        <translation>Usa «%1» su %2.</translation>
    </message>
    <message>
        <source>Clause %1 is unit, so propagate.</source>
        <translation>La clausola %1 è unitaria, quindi propaga.</translation>
    </message>
    <message>
        <source>Look at the signs of %1 in the clauses that are not true yet.</source>
        <translation>Guarda i segni di %1 nelle clausole non ancora vere.</translation>
    </message>
    <message>
        <source>%1 has one sign only, so it gives a pure literal.</source>
        <translation>%1 ha un solo segno, quindi dà un letterale puro.</translation>
    </message>
    <message>
        <source>Look at how many literals each clause has left.</source>
        <translation>Guarda quanti letterali restano a ogni clausola.</translation>
    </message>
    <message>
        <source>Nothing is forced, so decide; %1 will do.</source>
        <translation>Nulla è forzato, quindi decidi; %1 va bene.</translation>
    </message>
    <message>
        <source>Clause %1 is a conflict.</source>
        <translation>La clausola %1 è un conflitto.</translation>
    </message>
    <message>
        <source>Look at the decisions in the search tree, from the conflict upwards.</source>
        <translation>Guarda le decisioni nell&apos;albero di ricerca, dal conflitto verso l&apos;alto.</translation>
    </message>
    <message>
        <source>Flip the latest decision whose other value is untried.</source>
        <translation>Inverti l&apos;ultima decisione il cui altro valore non è stato provato.</translation>
    </message>
    <message>
        <source>Look at the paths from the latest decision to the conflict.</source>
        <translation>Guarda i cammini dall&apos;ultima decisione al conflitto.</translation>
    </message>
    <message>
        <source>Go back from the conflict until all those paths meet in one node.</source>
        <translation>Risali dal conflitto finché tutti quei cammini si incontrano in un nodo.</translation>
    </message>
    <message>
        <source>Look at the levels of the learned clause&apos;s literals.</source>
        <translation>Guarda i livelli dei letterali della clausola appresa.</translation>
    </message>
    <message>
        <source>Take the second-highest of them, or 0 if there is only one literal.</source>
        <translation>Prendi il secondo più alto, oppure 0 se c&apos;è un solo letterale.</translation>
    </message>
    <message>
        <source>In the marked row, look at the columns of: %1.</source>
        <translation>Nella riga evidenziata, guarda le colonne di: %1.</translation>
    </message>
    <message>
        <source>Copy its value.</source>
        <translation>Copiane il valore.</translation>
    </message>
    <message>
        <source>Apply %1 to what you find there.</source>
        <translation>Applica %1 a ciò che vi trovi.</translation>
    </message>
    <message>
        <source>Where to look.</source>
        <translation>Dove guardare.</translation>
    </message>
    <message>
        <source>Which rule.</source>
        <translation>Quale regola.</translation>
    </message>
    <message>
        <source>{subject} is not the same as {written}.</source>
        <translation>{subject} non equivale a {written}.</translation>
    </message>
    <message>
        <source>{calculation} is {right}, not {wrong}.</source>
        <translation>{calculation} vale {right}, non {wrong}.</translation>
    </message>
    <message>
        <source>An implication becomes ¬premise ∨ conclusion.</source>
        <translation>Un&apos;implicazione diventa ¬premessa ∨ conclusione.</translation>
    </message>
    <message>
        <source>A ↔ B is (A → B) ∧ (B → A).</source>
        <translation>A ↔ B è (A → B) ∧ (B → A).</translation>
    </message>
    <message>
        <source>A UIP lies on every path from the latest decision to the conflict.</source>
        <translation>Un UIP sta su ogni cammino dall&apos;ultima decisione al conflitto.</translation>
    </message>
    <message>
        <source>Jump to the lowest level at which the learned clause is unit.</source>
        <translation>Si salta al livello più basso in cui la clausola appresa è unitaria.</translation>
    </message>
    <message>
        <source>The pivot is positive in one clause and negative in the other.</source>
        <translation>Il pivot è positivo in una clausola e negativo nell&apos;altra.</translation>
    </message>
    <message>
        <source>⊕ is false when both sides are true.</source>
        <translation>⊕ è falso quando entrambi i lati sono veri.</translation>
    </message>
    <message>
        <source>∨ is true when at least one side is.</source>
        <translation>∨ è vero quando lo è almeno un lato.</translation>
    </message>
    <message>
        <source>An implication is false only when its premise is true and its conclusion false.</source>
        <translation>Un&apos;implicazione è falsa solo quando la premessa è vera e la conclusione è falsa.</translation>
    </message>
    <message>
        <source>{subject} has become {written}.</source>
        <translation>{subject} è diventato {written}.</translation>
    </message>
    <message>
        <source>Only a conflict that rests on no open decision proves that there is no model.</source>
        <translation>Solo un conflitto che non poggia su decisioni aperte dimostra che non c&apos;è un modello.</translation>
    </message>
    <message>
        <source>↔ is true when both sides agree, and ⊕ when they differ.</source>
        <translation>↔ è vero quando i due lati concordano, e ⊕ quando differiscono.</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Non ora</translation>
    </message>
    <message>
        <source>This move does not belong here.</source>
        <translation>Questa mossa qui non c&apos;entra.</translation>
    </message>
    <message>
        <source>Not readable</source>
        <translation>Illeggibile</translation>
    </message>
    <message>
        <source>Type ! for ¬, &amp; for ∧, | for ∨ and -&gt; for →.</source>
        <translation>Scrivi ! per ¬, &amp; per ∧, | per ∨ e -&gt; per →.</translation>
    </message>
    <message>
        <source>Unknown name</source>
        <translation>Nome sconosciuto</translation>
    </message>
    <message>
        <source>This exercise has no variable {name}.</source>
        <translation>Questo esercizio non ha la variabile {name}.</translation>
    </message>
    <message>
        <source>Nothing has changed</source>
        <translation>Non è cambiato nulla</translation>
    </message>
    <message>
        <source>This is the line that you have already.</source>
        <translation>È la riga che hai già.</translation>
    </message>
    <message>
        <source>Brackets within a chain of ∧ or of ∨ make no difference.</source>
        <translation>Le parentesi dentro una catena di ∧ o di ∨ non fanno differenza.</translation>
    </message>
    <message>
        <source>Too large</source>
        <translation>Troppo grande</translation>
    </message>
    <message>
        <source>The rule does not fit there</source>
        <translation>Lì la regola non si applica</translation>
    </message>
    <message>
        <source>{subject} does not have the form that “{law}” needs.</source>
        <translation>{subject} non ha la forma richiesta da «{law}».</translation>
    </message>
    <message>
        <source>Not yet CNF</source>
        <translation>Non ancora in CNF</translation>
    </message>
    <message>
        <source>A CNF is an ∧ of clauses, and a clause is an ∨ of variables and negated variables.</source>
        <translation>Una CNF è un ∧ di clausole, e una clausola è un ∨ di variabili e variabili negate.</translation>
    </message>
    <message>
        <source>De Morgan without changing the connective</source>
        <translation>De Morgan senza cambiare il connettivo</translation>
    </message>
    <message>
        <source>When the negation moves inside, ∧ becomes ∨ and ∨ becomes ∧.</source>
        <translation>Quando la negazione entra, ∧ diventa ∨ e ∨ diventa ∧.</translation>
    </message>
    <message>
        <source>A negation lost on an operand</source>
        <translation>Una negazione persa su un operando</translation>
    </message>
    <message>
        <source>De Morgan negates every operand.</source>
        <translation>De Morgan nega ogni operando.</translation>
    </message>
    <message>
        <source>The outer negation kept</source>
        <translation>La negazione esterna è rimasta</translation>
    </message>
    <message>
        <source>The negation moves to the operands, so it is gone from the front.</source>
        <translation>La negazione passa agli operandi, quindi davanti non c&apos;è più.</translation>
    </message>
    <message>
        <source>The negation dropped</source>
        <translation>La negazione è sparita</translation>
    </message>
    <message>
        <source>A negation in front of a bracket has to move inside; it cannot just go.</source>
        <translation>Una negazione davanti a una parentesi deve entrare; non può sparire.</translation>
    </message>
    <message>
        <source>Implication eliminated on the wrong side</source>
        <translation>Implicazione eliminata dal lato sbagliato</translation>
    </message>
    <message>
        <source>Implication eliminated without a negation</source>
        <translation>Implicazione eliminata senza negazione</translation>
    </message>
    <message>
        <source>Implication turned into a conjunction</source>
        <translation>Implicazione trasformata in congiunzione</translation>
    </message>
    <message>
        <source>Implication turned round</source>
        <translation>Implicazione rovesciata</translation>
    </message>
    <message>
        <source>A → B says nothing about B → A. It equals ¬B → ¬A.</source>
        <translation>A → B non dice nulla su B → A. Equivale a ¬B → ¬A.</translation>
    </message>
    <message>
        <source>Negation moved into an implication</source>
        <translation>Negazione portata dentro un&apos;implicazione</translation>
    </message>
    <message>
        <source>¬(A → B) is A ∧ ¬B. If in doubt, eliminate the → first.</source>
        <translation>¬(A → B) è A ∧ ¬B. Nel dubbio, elimina prima la →.</translation>
    </message>
    <message>
        <source>Only one direction of an equivalence</source>
        <translation>Un solo verso di un&apos;equivalenza</translation>
    </message>
    <message>
        <source>The two directions joined by ∨</source>
        <translation>I due versi uniti da ∨</translation>
    </message>
    <message>
        <source>↔ and ⊕ mixed up</source>
        <translation>↔ e ⊕ scambiati</translation>
    </message>
    <message>
        <source>Exclusive or taken for ∨</source>
        <translation>O esclusivo preso per ∨</translation>
    </message>
    <message>
        <source>Only one of two negations removed</source>
        <translation>Tolta solo una di due negazioni</translation>
    </message>
    <message>
        <source>Distribution over one branch only</source>
        <translation>Distribuzione su un solo ramo</translation>
    </message>
    <message>
        <source>Distribution with ∧ and ∨ swapped</source>
        <translation>Distribuzione con ∧ e ∨ scambiati</translation>
    </message>
    <message>
        <source>Distribution that misses a pair</source>
        <translation>Distribuzione che salta una coppia</translation>
    </message>
    <message>
        <source>Absorption that keeps the wrong part</source>
        <translation>Assorbimento che tiene la parte sbagliata</translation>
    </message>
    <message>
        <source>In A ∧ (A ∨ B) and in A ∨ (A ∧ B), the shorter part A stays.</source>
        <translation>In A ∧ (A ∨ B) e in A ∨ (A ∧ B) resta la parte più corta, A.</translation>
    </message>
    <message>
        <source>A and ¬A cancelled out</source>
        <translation>A e ¬A semplificati a vicenda</translation>
    </message>
    <message>
        <source>A ∨ ¬A makes its whole disjunction true, and A ∧ ¬A its whole conjunction false.</source>
        <translation>A ∨ ¬A rende vera tutta la sua disgiunzione, e A ∧ ¬A falsa tutta la sua congiunzione.</translation>
    </message>
    <message>
        <source>A constant misread</source>
        <translation>Una costante fraintesa</translation>
    </message>
    <message>
        <source>A ∨ 1 is 1 and A ∧ 0 is 0, while A ∨ 0 and A ∧ 1 are A.</source>
        <translation>A ∨ 1 è 1 e A ∧ 0 è 0, mentre A ∨ 0 e A ∧ 1 sono A.</translation>
    </message>
    <message>
        <source>Brackets lost or moved</source>
        <translation>Parentesi perse o spostate</translation>
    </message>
    <message>
        <source>Without brackets, ¬ binds tightest, then ∧, then ∨, then →.</source>
        <translation>Senza parentesi lega di più ¬, poi ∧, poi ∨, poi →.</translation>
    </message>
    <message>
        <source>A negation lost or added</source>
        <translation>Una negazione persa o aggiunta</translation>
    </message>
    <message>
        <source>A connective changed</source>
        <translation>Un connettivo cambiato</translation>
    </message>
    <message>
        <source>An operand lost</source>
        <translation>Un operando perso</translation>
    </message>
    <message>
        <source>{subject} is missing from your line.</source>
        <translation>Nella tua riga manca {subject}.</translation>
    </message>
    <message>
        <source>Not equivalent</source>
        <translation>Non equivalente</translation>
    </message>
    <message>
        <source>The variable has its value</source>
        <translation>La variabile ha già un valore</translation>
    </message>
    <message>
        <source>We have {value} already.</source>
        <translation>Abbiamo già {value}.</translation>
    </message>
    <message>
        <source>A value stays until a conflict takes it back.</source>
        <translation>Un valore resta finché un conflitto non lo ritira.</translation>
    </message>
    <message>
        <source>The clause is true</source>
        <translation>La clausola è vera</translation>
    </message>
    <message>
        <source>{first} makes clause {clause} true.</source>
        <translation>{first} rende vera la clausola {clause}.</translation>
    </message>
    <message>
        <source>A true clause forces nothing, and is in no conflict.</source>
        <translation>Una clausola vera non forza nulla e non è in conflitto.</translation>
    </message>
    <message>
        <source>Not a unit clause</source>
        <translation>Non è una clausola unitaria</translation>
    </message>
    <message>
        <source>Clause {clause} still has a choice: {literals}.</source>
        <translation>La clausola {clause} ha ancora una scelta: {literals}.</translation>
    </message>
    <message>
        <source>The wrong literal of a unit clause</source>
        <translation>Il letterale sbagliato di una clausola unitaria</translation>
    </message>
    <message>
        <source>{first} is false already.</source>
        <translation>{first} è già falso.</translation>
    </message>
    <message>
        <source>Propagation makes the one literal true that is left.</source>
        <translation>La propagazione rende vero l&apos;unico letterale rimasto.</translation>
    </message>
    <message>
        <source>Not a pure literal</source>
        <translation>Non è un letterale puro</translation>
    </message>
    <message>
        <source>A pure literal that is in no clause</source>
        <translation>Un letterale puro che non è in nessuna clausola</translation>
    </message>
    <message>
        <source>{first} occurs only in clauses that are true already.</source>
        <translation>{first} compare solo in clausole già vere.</translation>
    </message>
    <message>
        <source>Deciding while a unit clause waits</source>
        <translation>Decidere mentre una clausola unitaria aspetta</translation>
    </message>
    <message>
        <source>Clause {clause} has only one literal left.</source>
        <translation>Alla clausola {clause} resta un solo letterale.</translation>
    </message>
    <message>
        <source>A guess comes only when nothing is forced.</source>
        <translation>Si tenta solo quando nulla è forzato.</translation>
    </message>
    <message>
        <source>Going on past the end</source>
        <translation>Continuare oltre la fine</translation>
    </message>
    <message>
        <source>Every clause is true already.</source>
        <translation>Tutte le clausole sono già vere.</translation>
    </message>
    <message>
        <source>With no clause left, the formula is satisfiable.</source>
        <translation>Se non resta nessuna clausola, la formula è soddisfacibile.</translation>
    </message>
    <message>
        <source>A conflict overlooked</source>
        <translation>Un conflitto non visto</translation>
    </message>
    <message>
        <source>Every literal of clause {clause} is false.</source>
        <translation>Ogni letterale della clausola {clause} è falso.</translation>
    </message>
    <message>
        <source>No further value can make it true, so the conflict comes first.</source>
        <translation>Nessun altro valore può renderla vera, quindi viene prima il conflitto.</translation>
    </message>
    <message>
        <source>No conflict</source>
        <translation>Nessun conflitto</translation>
    </message>
    <message>
        <source>Clause {clause} can still become true, by {literals}.</source>
        <translation>La clausola {clause} può ancora diventare vera, con {literals}.</translation>
    </message>
    <message>
        <source>A clause is empty only when all its literals are false.</source>
        <translation>Una clausola è vuota solo quando tutti i suoi letterali sono falsi.</translation>
    </message>
    <message>
        <source>Backtracking too far</source>
        <translation>Tornare troppo indietro</translation>
    </message>
    <message>
        <source>{second} was decided after {first}, and its other value is untried.</source>
        <translation>{second} è stato deciso dopo {first}, e il suo altro valore non è stato provato.</translation>
    </message>
    <message>
        <source>Skipping it could miss a model.</source>
        <translation>Saltandolo si potrebbe perdere un modello.</translation>
    </message>
    <message>
        <source>Flipping twice</source>
        <translation>Invertire due volte</translation>
    </message>
    <message>
        <source>{first} is the second try already.</source>
        <translation>{first} è già il secondo tentativo.</translation>
    </message>
    <message>
        <source>Both its values have failed, so look further back.</source>
        <translation>Entrambi i valori hanno fallito, quindi guarda più indietro.</translation>
    </message>
    <message>
        <source>Flipping a value that was not a decision</source>
        <translation>Invertire un valore che non era una decisione</translation>
    </message>
    <message>
        <source>Only a decision has another value to try.</source>
        <translation>Solo una decisione ha un altro valore da provare.</translation>
    </message>
    <message>
        <source>“Satisfiable” too early</source>
        <translation>«Soddisfacibile» troppo presto</translation>
    </message>
    <message>
        <source>Clause {clause} is not true.</source>
        <translation>La clausola {clause} non è vera.</translation>
    </message>
    <message>
        <source>A model makes every clause true.</source>
        <translation>Un modello rende vera ogni clausola.</translation>
    </message>
    <message>
        <source>Giving up at a conflict</source>
        <translation>Arrendersi a un conflitto</translation>
    </message>
    <message>
        <source>This conflict may be the fault of the decision {first}.</source>
        <translation>Questo conflitto può essere colpa della decisione {first}.</translation>
    </message>
    <message>
        <source>“Unsatisfiable” without a conflict</source>
        <translation>«Insoddisfacibile» senza un conflitto</translation>
    </message>
    <message>
        <source>No clause is empty.</source>
        <translation>Nessuna clausola è vuota.</translation>
    </message>
    <message>
        <source>Analysing a conflict at level 0</source>
        <translation>Analizzare un conflitto al livello 0</translation>
    </message>
    <message>
        <source>The trail has no decision, so there is none to blame.</source>
        <translation>Non c&apos;è nessuna decisione a cui dare la colpa.</translation>
    </message>
    <message>
        <source>A conflict at level 0 ends the search.</source>
        <translation>Un conflitto al livello 0 conclude la ricerca.</translation>
    </message>
    <message>
        <source>{first} is not of level {level}, where the conflict is.</source>
        <translation>{first} non è del livello {level}, dove si trova il conflitto.</translation>
    </message>
    <message>
        <source>No path goes from {first} to the conflict.</source>
        <translation>Nessun cammino va da {first} al conflitto.</translation>
    </message>
    <message>
        <source>The path {path} avoids {first}.</source>
        <translation>Il cammino {path} evita {first}.</translation>
    </message>
    <message>
        <source>A UIP, but not the first</source>
        <translation>Un UIP, ma non il primo</translation>
    </message>
    <message>
        <source>Another lies between {first} and the conflict.</source>
        <translation>Ce n&apos;è un altro tra {first} e il conflitto.</translation>
    </message>
    <message>
        <source>The first UIP is counted from the conflict.</source>
        <translation>Il primo UIP si conta a partire dal conflitto.</translation>
    </message>
    <message>
        <source>Not a clause</source>
        <translation>Non è una clausola</translation>
    </message>
    <message>
        <source>{written} is no disjunction of literals.</source>
        <translation>{written} non è una disgiunzione di letterali.</translation>
    </message>
    <message>
        <source>Learned literals not negated</source>
        <translation>Letterali appresi non negati</translation>
    </message>
    <message>
        <source>The trail has {literals}; the clause must forbid that.</source>
        <translation>La traccia ha {literals}; la clausola deve vietarlo.</translation>
    </message>
    <message>
        <source>The cut too near the conflict</source>
        <translation>Il taglio troppo vicino al conflitto</translation>
    </message>
    <message>
        <source>{literals} are all of level {level}, and only one may be.</source>
        <translation>{literals} sono tutti del livello {level}, e può esserlo uno solo.</translation>
    </message>
    <message>
        <source>The UIP left out</source>
        <translation>Manca l&apos;UIP</translation>
    </message>
    <message>
        <source>No arrow crosses the cut for {literals}.</source>
        <translation>Nessuna freccia attraversa il taglio per {literals}.</translation>
    </message>
    <message>
        <source>A cause of the conflict left out</source>
        <translation>Manca una causa del conflitto</translation>
    </message>
    <message>
        <source>{opposite} has an arrow across the cut too.</source>
        <translation>Anche {opposite} ha una freccia che attraversa il taglio.</translation>
    </message>
    <message>
        <source>Jumping too far</source>
        <translation>Un salto troppo lungo</translation>
    </message>
    <message>
        <source>At level {level}, {first} has no value either, so clause {clause} is not unit.</source>
        <translation>Al livello {level} nemmeno {first} ha un valore, quindi la clausola {clause} non è unitaria.</translation>
    </message>
    <message>
        <source>Jumping not far enough</source>
        <translation>Un salto troppo corto</translation>
    </message>
    <message>
        <source>Clause {clause} is unit at level {level}, but also below it.</source>
        <translation>La clausola {clause} è unitaria al livello {level}, ma anche più in basso.</translation>
    </message>
    <message>
        <source>Not jumping back</source>
        <translation>Nessun salto all&apos;indietro</translation>
    </message>
    <message>
        <source>Level {level} undoes nothing, so clause {clause} stays false.</source>
        <translation>Il livello {level} non annulla nulla, quindi la clausola {clause} resta falsa.</translation>
    </message>
    <message>
        <source>Resolving on two pivots at once</source>
        <translation>Risolvere su due pivot insieme</translation>
    </message>
    <message>
        <source>A resolution removes one variable. Here the other stays with both signs, which makes a tautology.</source>
        <translation>Una risoluzione toglie una variabile. Qui l&apos;altra resta con entrambi i segni, e si ottiene una tautologia.</translation>
    </message>
    <message>
        <source>A pivot with the same sign</source>
        <translation>Un pivot con lo stesso segno</translation>
    </message>
    <message>
        <source>Both clauses have {first}.</source>
        <translation>Entrambe le clausole hanno {first}.</translation>
    </message>
    <message>
        <source>A pivot in one clause only</source>
        <translation>Un pivot in una sola clausola</translation>
    </message>
    <message>
        <source>Clause {clause} does not have {first} with the other sign.</source>
        <translation>La clausola {clause} non ha {first} con l&apos;altro segno.</translation>
    </message>
    <message>
        <source>Stopping too early</source>
        <translation>Fermarsi troppo presto</translation>
    </message>
    <message>
        <source>Clause {clause} still has a resolvent that says something new.</source>
        <translation>La clausola {clause} ha ancora un risolvente che dice qualcosa di nuovo.</translation>
    </message>
    <message>
        <source>Only when nothing new follows is there sure to be a model.</source>
        <translation>Solo quando non segue nulla di nuovo c&apos;è di sicuro un modello.</translation>
    </message>
    <message>
        <source>The negation not applied</source>
        <translation>La negazione non applicata</translation>
    </message>
    <message>
        <source>∨ read as ∧</source>
        <translation>∨ letto come ∧</translation>
    </message>
    <message>
        <source>∧ read as ∨</source>
        <translation>∧ letto come ∨</translation>
    </message>
    <message>
        <source>∧ is true only when both sides are.</source>
        <translation>∧ è vero solo quando lo sono entrambi i lati.</translation>
    </message>
    <message>
        <source>∨ read as “either … or”</source>
        <translation>∨ letto come «o … o»</translation>
    </message>
    <message>
        <source>A false premise taken for a false implication</source>
        <translation>Una premessa falsa presa per un&apos;implicazione falsa</translation>
    </message>
    <message>
        <source>Implication misread</source>
        <translation>Implicazione fraintesa</translation>
    </message>
    <message>
        <source>Two false sides taken as different</source>
        <translation>Due lati falsi presi per diversi</translation>
    </message>
    <message>
        <source>A wrong value</source>
        <translation>Un valore sbagliato</translation>
    </message>
    <message>
        <source>Work from the values of the operands in this row.</source>
        <translation>Parti dai valori degli operandi in questa riga.</translation>
    </message>
    <message>
        <source>Write exercises with their worked solutions</source>
        <translation>Scrive esercizi con le soluzioni svolte</translation>
    </message>
    <message>
        <source>The file to write: .tex for pdflatex, or .satlens to practise in the window</source>
        <translation>Il file da scrivere: .tex per pdflatex, o .satlens per esercitarsi nella finestra</translation>
    </message>
    <message>
        <source>What the exercises are about</source>
        <translation>L&apos;argomento degli esercizi</translation>
    </message>
    <message>
        <source>Of all exercises; by default they rise from easy to hard</source>
        <translation>Di tutti gli esercizi; se non indicata, cresce da facile a difficile</translation>
    </message>
    <message>
        <source>How many exercises</source>
        <translation>Quanti esercizi</translation>
    </message>
    <message>
        <source>worksheet needs --topic, one of %1.</source>
        <translation>worksheet richiede --topic, uno tra %1.</translation>
    </message>
    <message>
        <source>worksheet needs -o FILE, whose name ends in .tex or .satlens.</source>
        <translation>worksheet richiede -o FILE, con un nome che finisce in .tex o .satlens.</translation>
    </message>
    <message>
        <source>Name the rule at each line. Any order of legal steps is right.</source>
        <translation>Indica la regola a ogni riga. Va bene qualsiasi ordine di passi leciti.</translation>
    </message>
    <message>
        <source>Name the two clauses and the pivot of each step. Any refutation is right.</source>
        <translation>Indica le due clausole e il pivot di ogni passo. Va bene qualsiasi refutazione.</translation>
    </message>
    <message>
        <source>The trail, with decisions underlined:</source>
        <translation>La traccia, con le decisioni sottolineate:</translation>
    </message>
    <message>
        <source>Exercise %1</source>
        <translation>Esercizio %1</translation>
    </message>
    <message>
        <source>Solution %1</source>
        <translation>Soluzione %1</translation>
    </message>
    <message>
        <source>Worksheet: %1</source>
        <translation>Foglio di esercizi: %1</translation>
    </message>
    <message>
        <source>Worked solutions</source>
        <translation>Soluzioni svolte</translation>
    </message>
    <message>
        <source>The marked row</source>
        <translation>La riga evidenziata</translation>
    </message>
    <message>
        <source>Pick a node and a rule, or type the next line.</source>
        <translation>Scegli un nodo e una regola, o scrivi la riga successiva.</translation>
    </message>
    <message>
        <source>Next line</source>
        <translation>Riga successiva</translation>
    </message>
    <message>
        <source>Pick a literal in a clause, and say what happens.</source>
        <translation>Scegli un letterale in una clausola, e di&apos; che cosa succede.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>Propagate it</source>
        <translation>Propagalo</translation>
    </message>
    <message>
        <source>It is pure</source>
        <translation>È puro</translation>
    </message>
    <message>
        <source>Decide it</source>
        <translation>Decidilo</translation>
    </message>
    <message>
        <source>Decide the opposite</source>
        <translation>Decidi l&apos;opposto</translation>
    </message>
    <message>
        <source>Conflict here</source>
        <translation>Conflitto qui</translation>
    </message>
    <message>
        <source>It is the first UIP</source>
        <translation>È il primo UIP</translation>
    </message>
    <message>
        <source>Backtrack and flip it</source>
        <translation>Torna lì e inverti</translation>
    </message>
    <message>
        <source>Write the learned clause, with ! for ¬ and | for ∨.</source>
        <translation>Scrivi la clausola appresa, con ! per ¬ e | per ∨.</translation>
    </message>
    <message>
        <source>Learned clause</source>
        <translation>Clausola appresa</translation>
    </message>
    <message>
        <source>Which level does the search jump back to?</source>
        <translation>A quale livello torna la ricerca?</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Livello</translation>
    </message>
    <message>
        <source>Nothing new follows: satisfiable</source>
        <translation>Non segue nulla di nuovo: soddisfacibile</translation>
    </message>
    <message>
        <source>Pick two clauses, with a click or with Space.</source>
        <translation>Scegli due clausole, con un clic o con Spazio.</translation>
    </message>
    <message>
        <source>Pick a second clause.</source>
        <translation>Scegli una seconda clausola.</translation>
    </message>
    <message>
        <source>These are the rows %1 to %2 of %3.</source>
        <translation>Queste sono le righe da %1 a %2 su %3.</translation>
    </message>
    <message>
        <source>The search has just met a conflict in clause %1.</source>
        <translation>La ricerca ha appena incontrato un conflitto nella clausola %1.</translation>
    </message>
    <message>
        <source>A click or the arrow keys choose a cell.</source>
        <translation>Un clic o le frecce scelgono una cella.</translation>
    </message>
    <message>
        <source>A click or the arrow keys choose a place, and a digit presses the button with that number.</source>
        <translation>Un clic o le frecce scelgono un punto, e una cifra preme il pulsante con quel numero.</translation>
    </message>
    <message>
        <source>Your turn.</source>
        <translation>Tocca a te.</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>Fatto.</translation>
    </message>
    <message>
        <source>Nothing is left to do here.</source>
        <translation>Qui non resta nulla da fare.</translation>
    </message>
    <message>
        <source>Undone.</source>
        <translation>Annullato.</translation>
    </message>
    <message>
        <source>You are back where you were before that move.</source>
        <translation>Sei di nuovo dov&apos;eri prima di quella mossa.</translation>
    </message>
    <message>
        <source>shown</source>
        <translation>mostrata</translation>
    </message>
    <message>
        <source>Your work</source>
        <translation>Il tuo lavoro</translation>
    </message>
    <message>
        <source>To look at again</source>
        <translation>Da rivedere</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Finito</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Riepilogo</translation>
    </message>
    <message>
        <source>Pr&amp;actice</source>
        <translation>Ese&amp;rcizi</translation>
    </message>
    <message>
        <source>&amp;Let me try</source>
        <translation>&amp;Provo io</translation>
    </message>
    <message>
        <source>&amp;New exercise…</source>
        <translation>&amp;Nuovo esercizio…</translation>
    </message>
    <message>
        <source>&amp;Watch it</source>
        <translation>&amp;Guarda</translation>
    </message>
    <message>
        <source>Next &amp;hint</source>
        <translation>Prossimo &amp;aiuto</translation>
    </message>
    <message>
        <source>Do it for me</source>
        <translation>Fallo per me</translation>
    </message>
    <message>
        <source>&amp;Type the answer</source>
        <translation>&amp;Scrivi la risposta</translation>
    </message>
    <message>
        <source>&amp;Start over…</source>
        <translation>Ri&amp;comincia…</translation>
    </message>
    <message>
        <source>&amp;Replay the work</source>
        <translation>&amp;Rivedi il lavoro</translation>
    </message>
    <message>
        <source>New exercise</source>
        <translation>Nuovo esercizio</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>Argomento</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>Difficoltà</translation>
    </message>
    <message>
        <source>Exercise: %1</source>
        <translation>Esercizio: %1</translation>
    </message>
    <message>
        <source>Replay: entry %1 of %2. End returns to the work.</source>
        <translation>Riproduzione: voce %1 di %2. Fine riporta al lavoro.</translation>
    </message>
    <message>
        <source>Finished. The play buttons replay the work.</source>
        <translation>Finito. I pulsanti di riproduzione mostrano di nuovo il lavoro.</translation>
    </message>
    <message>
        <source>There is no formula to practise on yet.</source>
        <translation>Non c&apos;è ancora una formula su cui esercitarsi.</translation>
    </message>
    <message>
        <source>Remove all the work on this exercise, and start over?</source>
        <translation>Eliminare tutto il lavoro su questo esercizio e ricominciare?</translation>
    </message>
    <message>
        <source>The clause says that the lit nodes cannot all hold.</source>
        <translation>La clausola dice che i nodi evidenziati non possono valere tutti.</translation>
    </message>
    <message>
        <source>Your line does not mean the same as the one before.</source>
        <translation>La tua riga non ha lo stesso significato della precedente.</translation>
    </message>
    <message>
        <source>A node of an earlier level</source>
        <translation>Un nodo di un livello precedente</translation>
    </message>
    <message>
        <source>A node that does not lead to the conflict</source>
        <translation>Un nodo che non porta al conflitto</translation>
    </message>
    <message>
        <source>A node that can be passed by</source>
        <translation>Un nodo che si può aggirare</translation>
    </message>
    <message>
        <source>A literal that is not on the cut</source>
        <translation>Un letterale estraneo al taglio</translation>
    </message>
    <message>
        <source>Striking them out together gives {result}, which is no resolvent.</source>
        <translation>Cancellarli insieme dà {result}, che non è un risolvente.</translation>
    </message>
    <message>
        <source>Resolve pairs of clauses until the empty clause comes, or nothing new does.</source>
        <translation>Risolvi coppie di clausole finché arriva la clausola vuota, o non arriva più nulla di nuovo.</translation>
    </message>
    <message>
        <source>So %1 is %2 in the row with %3.</source>
        <translation>Quindi %1 vale %2 nella riga con %3.</translation>
    </message>
    <message>
        <source>Resolve clause %1 with one that contains %2.</source>
        <translation>Risolvi la clausola %1 con una che contiene %2.</translation>
    </message>
    <message>
        <source>A literal is pure if the clauses left contain it, but not its negation.</source>
        <translation>Un letterale è puro se le clausole rimaste lo contengono, ma non contengono la sua negazione.</translation>
    </message>
    <message>
        <source>In {subject}, the {connective} may not stand there.</source>
        <translation>In {subject}, il connettivo {connective} non può stare lì.</translation>
    </message>
    <message>
        <source>A clause is unit when one literal has no value and all others are false.</source>
        <translation>Una clausola è unitaria quando un letterale non ha valore e tutti gli altri sono falsi.</translation>
    </message>
    <message>
        <source>Clause {clause} is not true yet, and contains {opposite}.</source>
        <translation>La clausola {clause} non è ancora vera, e contiene {opposite}.</translation>
    </message>
    <message>
        <source>{first} came from a unit clause or was pure, so it was no guess.</source>
        <translation>{first} viene da una clausola unitaria o era puro, quindi non era un tentativo.</translation>
    </message>
    <message>
        <source>A guess ahead of the operands</source>
        <translation>Un tentativo prima degli operandi</translation>
    </message>
    <message>
        <source>This cell is not {wrong}.</source>
        <translation>Questa cella non vale {wrong}.</translation>
    </message>
    <message>
        <source>Fill in the columns of its operands first, and work from them.</source>
        <translation>Riempi prima le colonne dei suoi operandi, e parti da quelle.</translation>
    </message>
    <message>
        <source>Pick the first UIP in the graph, or give the answer.</source>
        <translation>Scegli il primo UIP nel grafo, o dai la risposta.</translation>
    </message>
    <message>
        <source>Pick in the search tree where to backtrack to, or give the answer.</source>
        <translation>Scegli nell’albero di ricerca dove tornare, o dai la risposta.</translation>
    </message>
    <message>
        <source>To prove the formula, you work on its negation.</source>
        <translation>Per dimostrare la formula, lavori sulla sua negazione.</translation>
    </message>
    <message>
        <source>Practise on this &amp;formula</source>
        <translation>Esercitati su questa &amp;formula</translation>
    </message>
    <message numerus="yes">
        <source>%Ln argument(s)</source>
        <translation>
            <numerusform>%Ln argomento</numerusform>
            <numerusform>%Ln argomenti</numerusform>
        </translation>
    </message>
    <message>
        <source>a variable must follow %1</source>
        <translation>dopo %1 ci vuole una variabile</translation>
    </message>
    <message>
        <source>the formula has more than the limit of %1 quantifiers; one under ↔ or ⊕ counts twice</source>
        <translation>la formula supera il limite di %1 quantificatori; uno sotto ↔ o ⊕ conta due volte</translation>
    </message>
    <message>
        <source>a number or a name was expected here</source>
        <translation>qui ci vuole un numero o un nome</translation>
    </message>
    <message>
        <source>a condition such as i &lt; j was expected here</source>
        <translation>qui ci vuole una condizione, come i &lt; j</translation>
    </message>
    <message>
        <source>a list was expected here, such as [a, b] or [1..4] or the name of one</source>
        <translation>qui ci vuole una lista, come [a, b] o [1..4], o il suo nome</translation>
    </message>
    <message>
        <source>“%1” was expected here</source>
        <translation>qui ci vuole «%1»</translation>
    </message>
    <message>
        <source>this number is beyond the limit of %1</source>
        <translation>questo numero supera il limite di %1</translation>
    </message>
    <message>
        <source>%1 is the number %2 here, and no formula; numbers are compared after “where”</source>
        <translation>qui %1 è il numero %2, e non una formula; i numeri si confrontano dopo «where»</translation>
    </message>
    <message>
        <source>%1 is a list, and no formula</source>
        <translation>%1 è una lista, e non una formula</translation>
    </message>
    <message>
        <source>the definition of %1 is circular: it leads back to %1 here</source>
        <translation>la definizione di %1 è circolare: qui riporta a %1</translation>
    </message>
    <message>
        <source>%1 has a definition already</source>
        <translation>%1 ha già una definizione</translation>
    </message>
    <message>
        <source>no goal before it gives the variable %1 a value; a constant begins with a small letter</source>
        <translation>nessun obiettivo precedente dà un valore alla variabile %1; una costante inizia con la minuscola</translation>
    </message>
    <message>
        <source>%1 takes %2 elsewhere, but has %3 here</source>
        <translation>altrove %1 prende %2, ma qui ne ha %3</translation>
    </message>
    <message>
        <source>a goal cannot be negated; write the rule as a formula with forall</source>
        <translation>un obiettivo non si può negare; scrivi la regola come formula con forall</translation>
    </message>
    <message>
        <source>a query is answered from facts and rules alone, and this is a formula; a fact ends with a full stop</source>
        <translation>a un’interrogazione si risponde solo con fatti e regole, e questa è una formula; un fatto finisce con un punto</translation>
    </message>
    <message>
        <source>there are only definitions here; add a formula or a query that uses them</source>
        <translation>qui ci sono solo definizioni; aggiungi una formula o un’interrogazione che le usi</translation>
    </message>
    <message>
        <source>this would expand to more than the limit of %1 clauses</source>
        <translation>l’espansione supererebbe il limite di %1 clausole</translation>
    </message>
    <message>
        <source>this would expand to more than the limit of %1 nodes</source>
        <translation>l’espansione supererebbe il limite di %1 nodi</translation>
    </message>
    <message>
        <source>expanding this would try more than the limit of %1 combinations of values</source>
        <translation>l’espansione supererebbe il limite di %1 combinazioni di valori da provare</translation>
    </message>
    <message>
        <source>moving the quantifiers to the front would add more than the limit of %1 nodes</source>
        <translation>portare in testa i quantificatori aggiungerebbe più del limite di %1 nodi</translation>
    </message>
    <message>
        <source>the input has quantifiers over truth values, and the method %1 is propositional; use qdpll</source>
        <translation>l’input ha quantificatori su valori di verità, e il metodo %1 è proposizionale; usa qdpll</translation>
    </message>
    <message>
        <source>this is only for propositional formulas, and the input has quantifiers over truth values; solve it with qdpll</source>
        <translation>questo vale solo per formule proposizionali, e l’input ha quantificatori su valori di verità; risolvilo con qdpll</translation>
    </message>
    <message>
        <source>a query is answered by unit propagation, whatever the method</source>
        <translation>a un’interrogazione si risponde con la propagazione unitaria, qualunque sia il metodo</translation>
    </message>
    <message>
        <source>a query cannot be practised; remove it to practise on the facts and rules</source>
        <translation>su un’interrogazione non ci si può esercitare; toglila per esercitarti su fatti e regole</translation>
    </message>
    <message>
        <source>variable %1 has a quantifier already</source>
        <translation>la variabile %1 ha già un quantificatore</translation>
    </message>
    <message>
        <source>a quantifier line has positive numbers and ends with 0, so %1 does not fit</source>
        <translation>una riga di quantificatori ha numeri positivi e finisce con 0, quindi %1 non va bene</translation>
    </message>
    <message>
        <source>quantifier lines must come before the first clause</source>
        <translation>le righe di quantificatori devono precedere la prima clausola</translation>
    </message>
    <message numerus="yes">
        <source>Can ∃ make the %Ln clause(s) true, whatever ∀ does?</source>
        <translation>
            <numerusform>∃ può rendere vera %Ln clausola, qualunque cosa faccia ∀?</numerusform>
            <numerusform>∃ può rendere vere le %Ln clausole, qualunque cosa faccia ∀?</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 moves.</source>
        <translation>Muove %1.</translation>
    </message>
    <message>
        <source>Nothing is forced, so %1 tries %2.</source>
        <translation>Nulla è forzato, quindi %1 prova %2.</translation>
    </message>
    <message>
        <source>Every variable of an earlier block has its value.</source>
        <translation>Ogni variabile dei blocchi precedenti ha il suo valore.</translation>
    </message>
    <message>
        <source>Unit cube.</source>
        <translation>Cubo unitario.</translation>
    </message>
    <message>
        <source>%1 would complete cube %2, so ∀ must play %3.</source>
        <translation>%1 completerebbe il cubo %2, quindi ∀ deve giocare %3.</translation>
    </message>
    <message>
        <source>Cube %1 is %2. Its other literals are true, or come later and belong to ∃.</source>
        <translation>Il cubo %1 è %2. Gli altri suoi letterali sono veri, oppure vengono dopo e sono di ∃.</translation>
    </message>
    <message>
        <source>Only %1 can save clause %2, so ∃ must play %3.</source>
        <translation>Solo %1 può salvare la clausola %2, quindi ∃ deve giocare %3.</translation>
    </message>
    <message>
        <source>Clause %1 is %2. Its other literals are false, or come later and belong to ∀.</source>
        <translation>La clausola %1 è %2. Gli altri suoi letterali sono falsi, oppure vengono dopo e sono di ∀.</translation>
    </message>
    <message>
        <source>∃ cannot save clause %1, so ∀ has won this branch.</source>
        <translation>∃ non può salvare la clausola %1, quindi ∀ ha vinto questo ramo.</translation>
    </message>
    <message>
        <source>Clause %1 is %2. Each of its literals is false, or ∀ can make it false.</source>
        <translation>La clausola %1 è %2. Ogni suo letterale è falso, oppure ∀ può renderlo falso.</translation>
    </message>
    <message>
        <source>Solution.</source>
        <translation>Soluzione.</translation>
    </message>
    <message>
        <source>Every clause is true, so ∃ has won this branch.</source>
        <translation>Ogni clausola è vera, quindi ∃ ha vinto questo ramo.</translation>
    </message>
    <message>
        <source>Cube %1 takes a true literal from each clause: %2.</source>
        <translation>Il cubo %1 prende un letterale vero da ogni clausola: %2.</translation>
    </message>
    <message>
        <source>∀ cannot spoil cube %1, so ∃ has won this branch.</source>
        <translation>∀ non può guastare il cubo %1, quindi ∃ ha vinto questo ramo.</translation>
    </message>
    <message>
        <source>Cube %1 is %2. Each of its literals is true, or ∃ can make it true.</source>
        <translation>Il cubo %1 è %2. Ogni suo letterale è vero, oppure ∃ può renderlo vero.</translation>
    </message>
    <message>
        <source>Cube %1 is %2, and it forced %3.</source>
        <translation>Il cubo %1 è %2, e ha forzato %3.</translation>
    </message>
    <message>
        <source>Both signs of %1 may stay, since its player will know the pivot by then.</source>
        <translation>I due segni di %1 possono restare, perché a quel punto il suo giocatore conoscerà il pivot.</translation>
    </message>
    <message>
        <source>Resolve with cube %1 on %2, which gives %3.</source>
        <translation>Risolvi con il cubo %1 su %2, ottenendo %3.</translation>
    </message>
    <message numerus="yes">
        <source>Drop %1 and %Ln more, which leaves %2.</source>
        <translation>
            <numerusform>Togli %1 e %Ln altro, e resta %2.</numerusform>
            <numerusform>Togli %1 e altri %Ln, e resta %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Existential reduction.</source>
        <translation>Riduzione esistenziale.</translation>
    </message>
    <message>
        <source>What ∃ plays after the last literal of ∀ in a cube, it can simply make true.</source>
        <translation>Ciò che ∃ gioca dopo l’ultimo letterale di ∀ in un cubo, può semplicemente renderlo vero.</translation>
    </message>
    <message>
        <source>Universal reduction.</source>
        <translation>Riduzione universale.</translation>
    </message>
    <message>
        <source>What ∀ plays after the last literal of ∃ in a clause, it will simply make false.</source>
        <translation>Ciò che ∀ gioca dopo l’ultimo letterale di ∃ in una clausola, lo renderà semplicemente falso.</translation>
    </message>
    <message>
        <source>Add %1 as cube %2.</source>
        <translation>Aggiungi %1 come cubo %2.</translation>
    </message>
    <message>
        <source>Wherever it is true, ∃ wins. So from now on ∀ has to keep it false.</source>
        <translation>Dove è vero, vince ∃. Quindi d’ora in poi ∀ deve tenerlo falso.</translation>
    </message>
    <message>
        <source>Wherever it is false, ∀ wins. So from now on ∃ has to keep it true.</source>
        <translation>Dove è falsa, vince ∀. Quindi d’ora in poi ∃ deve tenerla vera.</translation>
    </message>
    <message>
        <source>That is the earliest level at which cube %1 is unit.</source>
        <translation>È il primo livello in cui il cubo %1 è unitario.</translation>
    </message>
    <message>
        <source>That is the earliest level at which clause %1 is unit.</source>
        <translation>È il primo livello in cui la clausola %1 è unitaria.</translation>
    </message>
    <message numerus="yes">
        <source>After %Ln lost branch(es), take back every decision.</source>
        <translation>
            <numerusform>Dopo %Ln ramo perso, ritira ogni decisione.</numerusform>
            <numerusform>Dopo %Ln rami persi, ritira ogni decisione.</numerusform>
        </translation>
    </message>
    <message>
        <source>The learned clauses and cubes stay, and ∀ draws new values to try first.</source>
        <translation>Le clausole e i cubi appresi restano, e ∀ sorteggia nuovi valori da provare per primi.</translation>
    </message>
    <message>
        <source>B has no model.</source>
        <translation>B non ha modelli.</translation>
    </message>
    <message>
        <source>Its clauses rule out every value of ∀.</source>
        <translation>Le sue clausole escludono ogni valore di ∀.</translation>
    </message>
    <message>
        <source>Each of those values lies under a cover, so ∃ has an answer to all of them.</source>
        <translation>Ognuno di quei valori sta sotto una copertura, quindi ∃ ha una risposta per tutti.</translation>
    </message>
    <message>
        <source>A has no model.</source>
        <translation>A non ha modelli.</translation>
    </message>
    <message>
        <source>The clauses cannot all be true, even if ∀ helps.</source>
        <translation>Le clausole non possono essere tutte vere, nemmeno con l’aiuto di ∀.</translation>
    </message>
    <message>
        <source>So any move of ∀ wins.</source>
        <translation>Quindi ogni mossa di ∀ vince.</translation>
    </message>
    <message>
        <source>All its models are covered, but %1 is not.</source>
        <translation>Tutti i suoi modelli sono coperti, ma %1 no.</translation>
    </message>
    <message>
        <source>No values of ∃ make the clauses true under %1.</source>
        <translation>Nessun valore di ∃ rende vere le clausole con %1.</translation>
    </message>
    <message>
        <source>That model of B is a counterexample: with it, ∀ wins.</source>
        <translation>Quel modello di B è un controesempio: con esso vince ∀.</translation>
    </message>
    <message>
        <source>Model.</source>
        <translation>Modello.</translation>
    </message>
    <message>
        <source>Solver A needs no value to make its clauses true.</source>
        <translation>Al risolutore A non serve alcun valore per rendere vere le sue clausole.</translation>
    </message>
    <message>
        <source>Solver A makes its clauses true with %1.</source>
        <translation>Il risolutore A rende vere le sue clausole con %1.</translation>
    </message>
    <message>
        <source>It is free to choose the values of ∀ as well.</source>
        <translation>È libero di scegliere anche i valori di ∀.</translation>
    </message>
    <message>
        <source>That answers the challenge of B, which was %1.</source>
        <translation>Questo risponde alla sfida di B, che era %1.</translation>
    </message>
    <message>
        <source>Cover.</source>
        <translation>Copertura.</translation>
    </message>
    <message>
        <source>%1 is enough to make every clause true.</source>
        <translation>%1 basta a rendere vera ogni clausola.</translation>
    </message>
    <message>
        <source>The fewer literals of ∀ it needs, the more of their assignments it answers at once.</source>
        <translation>Meno letterali di ∀ le servono, a più loro assegnamenti risponde in una volta.</translation>
    </message>
    <message>
        <source>Blocking clause.</source>
        <translation>Clausola di blocco.</translation>
    </message>
    <message>
        <source>Solver B gets %1.</source>
        <translation>Il risolutore B riceve %1.</translation>
    </message>
    <message>
        <source>The cover needs no literal of ∀, so it answers every assignment.</source>
        <translation>Alla copertura non serve alcun letterale di ∀, quindi risponde a ogni assegnamento.</translation>
    </message>
    <message>
        <source>It negates the literals of ∀ in the cover, so B will never propose what that answers.</source>
        <translation>Nega i letterali di ∀ nella copertura, così B non proporrà mai ciò a cui essa risponde.</translation>
    </message>
    <message>
        <source>B has a model.</source>
        <translation>B ha un modello.</translation>
    </message>
    <message>
        <source>Challenge.</source>
        <translation>Sfida.</translation>
    </message>
    <message>
        <source>Solver B finds %1, which no cover answers yet.</source>
        <translation>Il risolutore B trova %1, a cui nessuna copertura risponde ancora.</translation>
    </message>
    <message>
        <source>Solver A does not get these values. They only show that some values of ∀ are not covered yet.</source>
        <translation>Il risolutore A non riceve questi valori. Mostrano solo che alcuni valori di ∀ non sono ancora coperti.</translation>
    </message>
    <message>
        <source>Solver A must now find a model with these values.</source>
        <translation>Ora il risolutore A deve trovare un modello con questi valori.</translation>
    </message>
    <message>
        <source>Cut.</source>
        <translation>Taglio.</translation>
    </message>
    <message>
        <source>Solver A adds %1 to its own clauses.</source>
        <translation>Il risolutore A aggiunge %1 alle sue clausole.</translation>
    </message>
    <message>
        <source>In A&apos;s implication graph, this cut forces the rest of what was blocked, so there the two clauses are equivalent.</source>
        <translation>Nel grafo delle implicazioni di A questo taglio forza il resto di ciò che è stato bloccato, quindi lì le due clausole sono equivalenti.</translation>
    </message>
    <message>
        <source>None of these literals was forced by the others, so the cut is the blocking clause itself.</source>
        <translation>Nessuno di questi letterali è stato forzato dagli altri, quindi il taglio è la clausola di blocco stessa.</translation>
    </message>
    <message>
        <source>%1 has a winning reply to every move of %2.</source>
        <translation>%1 ha una risposta vincente a ogni mossa di %2.</translation>
    </message>
    <message>
        <source>%1 wins by opening with %2.</source>
        <translation>%1 vince aprendo con %2.</translation>
    </message>
    <message>
        <source>The game was played on the negation.</source>
        <translation>La partita si è giocata sulla negazione.</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>Nessuna risposta</translation>
    </message>
    <message numerus="yes">
        <source>%Ln answer(s)</source>
        <translation>
            <numerusform>%Ln risposta</numerusform>
            <numerusform>%Ln risposte</numerusform>
        </translation>
    </message>
    <message>
        <source>True</source>
        <translation>Vera</translation>
    </message>
    <message>
        <source>False</source>
        <translation>Falsa</translation>
    </message>
    <message>
        <source>For all.</source>
        <translation>Per ogni.</translation>
    </message>
    <message>
        <source>For some.</source>
        <translation>Per qualche.</translation>
    </message>
    <message numerus="yes">
        <source>%1 becomes a conjunction of %Ln copy(s).</source>
        <translation>
            <numerusform>%1 diventa una congiunzione di %Ln copia.</numerusform>
            <numerusform>%1 diventa una congiunzione di %Ln copie.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 becomes a disjunction of %Ln copy(s).</source>
        <translation>
            <numerusform>%1 diventa una disgiunzione di %Ln copia.</numerusform>
            <numerusform>%1 diventa una disgiunzione di %Ln copie.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each copy has a member of the list in place of the variable.</source>
        <translation>Ogni copia ha un elemento della lista al posto della variabile.</translation>
    </message>
    <message>
        <source>%1 demands nothing, so it is true.</source>
        <translation>%1 non richiede nulla, quindi è vero.</translation>
    </message>
    <message>
        <source>%1 has nothing to choose from, so it is false.</source>
        <translation>%1 non ha nulla tra cui scegliere, quindi è falso.</translation>
    </message>
    <message>
        <source>The list is empty.</source>
        <translation>La lista è vuota.</translation>
    </message>
    <message>
        <source>%1 leaves a single copy.</source>
        <translation>%1 lascia una sola copia.</translation>
    </message>
    <message numerus="yes">
        <source>The condition holds for %1 of the %Ln combination(s) of members.</source>
        <translation>
            <numerusform>La condizione vale per %1 su %Ln combinazione di elementi.</numerusform>
            <numerusform>La condizione vale per %1 delle %Ln combinazioni di elementi.</numerusform>
        </translation>
    </message>
    <message>
        <source>No assignment satisfies this count.</source>
        <translation>Nessun assegnamento soddisfa questo conteggio.</translation>
    </message>
    <message>
        <source>Each of them is true.</source>
        <translation>Ognuna di esse è vera.</translation>
    </message>
    <message>
        <source>Each of them is false.</source>
        <translation>Ognuna di esse è falsa.</translation>
    </message>
    <message>
        <source>Among any %1 of them, one is true.</source>
        <translation>Comunque se ne scelgano %1, una è vera.</translation>
    </message>
    <message>
        <source>Among any %1 of them, one is false.</source>
        <translation>Comunque se ne scelgano %1, una è falsa.</translation>
    </message>
    <message>
        <source>Counting.</source>
        <translation>Conteggio.</translation>
    </message>
    <message numerus="yes">
        <source>%1, over %2, becomes %Ln clause(s).</source>
        <translation>
            <numerusform>%1, su %2, diventa %Ln clausola.</numerusform>
            <numerusform>%1, su %2, diventa %Ln clausole.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln formula(s)</source>
        <translation>
            <numerusform>%Ln formula</numerusform>
            <numerusform>%Ln formule</numerusform>
        </translation>
    </message>
    <message>
        <source>Every assignment satisfies this count.</source>
        <translation>Ogni assegnamento soddisfa questo conteggio.</translation>
    </message>
    <message>
        <source>Rule.</source>
        <translation>Regola.</translation>
    </message>
    <message>
        <source>Nothing meets all the goals of %1</source>
        <translation>Nulla soddisfa tutti gli obiettivi di %1</translation>
    </message>
    <message numerus="yes">
        <source>The rule has %Ln instance(s) whose goals can hold.</source>
        <translation>
            <numerusform>La regola ha %Ln istanza i cui obiettivi possono valere.</numerusform>
            <numerusform>La regola ha %Ln istanze i cui obiettivi possono valere.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each instance is a clause: one of its goals is false, or its head is true.</source>
        <translation>Ogni istanza è una clausola: uno dei suoi obiettivi è falso, oppure la sua testa è vera.</translation>
    </message>
    <message>
        <source>Membership.</source>
        <translation>Appartenenza.</translation>
    </message>
    <message>
        <source>The list has this member.</source>
        <translation>La lista ha questo elemento.</translation>
    </message>
    <message>
        <source>The list has no such member.</source>
        <translation>La lista non ha questo elemento.</translation>
    </message>
    <message>
        <source>Named formula.</source>
        <translation>Formula con nome.</translation>
    </message>
    <message>
        <source>The name only stands for its definition.</source>
        <translation>Il nome sta solo per la sua definizione.</translation>
    </message>
    <message>
        <source>Lists and rules.</source>
        <translation>Liste e regole.</translation>
    </message>
    <message>
        <source>This text is shorthand for a plain formula.</source>
        <translation>Questo testo è l’abbreviazione di una formula semplice.</translation>
    </message>
    <message>
        <source>Quantifiers over lists, counts, names and rules unfold first. An atom with arguments is just a variable.</source>
        <translation>Prima si espandono i quantificatori su liste, i conteggi, i nomi e le regole. Un atomo con argomenti è solo una variabile.</translation>
    </message>
    <message>
        <source>Plain formula.</source>
        <translation>Formula semplice.</translation>
    </message>
    <message numerus="yes">
        <source>All the rest unfolds at once, into a formula over %Ln variable(s).</source>
        <translation>
            <numerusform>Tutto il resto si espande in una volta, in una formula con %Ln variabile.</numerusform>
            <numerusform>Tutto il resto si espande in una volta, in una formula con %Ln variabili.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nothing is left to unfold, and the formula has %Ln variable(s).</source>
        <translation>
            <numerusform>Non resta nulla da espandere, e la formula ha %Ln variabile.</numerusform>
            <numerusform>Non resta nulla da espandere, e la formula ha %Ln variabili.</numerusform>
        </translation>
    </message>
    <message>
        <source>Facts and rules are clauses with one positive literal, so unit propagation finds all that follows from them.</source>
        <translation>Fatti e regole sono clausole con un solo letterale positivo, quindi la propagazione unitaria trova tutto ciò che ne segue.</translation>
    </message>
    <message>
        <source>Query.</source>
        <translation>Interrogazione.</translation>
    </message>
    <message>
        <source>Propagate from the facts until the goals are true.</source>
        <translation>Propaga dai fatti finché gli obiettivi sono veri.</translation>
    </message>
    <message>
        <source>Each answer is shown with the propagations that it needs.</source>
        <translation>Ogni risposta è mostrata con le propagazioni che le servono.</translation>
    </message>
    <message>
        <source>Answer %1.</source>
        <translation>Risposta %1.</translation>
    </message>
    <message>
        <source>The query needs no atom.</source>
        <translation>All’interrogazione non serve alcun atomo.</translation>
    </message>
    <message>
        <source>Propagation has reached %1.</source>
        <translation>La propagazione ha raggiunto %1.</translation>
    </message>
    <message>
        <source>Propagation never makes all the goals true.</source>
        <translation>La propagazione non rende mai veri tutti gli obiettivi.</translation>
    </message>
    <message>
        <source>What propagation does not reach does not follow from the facts and rules.</source>
        <translation>Ciò che la propagazione non raggiunge non segue dai fatti e dalle regole.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sì</translation>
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
        <translation>Il risolutore B propone valori per ∀ che nessun modello copre ancora, e il risolutore A deve rispondere ogni volta con un modello.</translation>
    </message>
    <message>
        <source>Solver A finds model after model, and solver B keeps track of the values for ∀ that none of them covers yet.</source>
        <translation>Il risolutore A trova un modello dopo l’altro, e il risolutore B tiene conto dei valori di ∀ che nessuno di essi copre ancora.</translation>
    </message>
    <message>
        <source>Solver B has no values left to propose</source>
        <translation>Il risolutore B non ha più valori da proporre</translation>
    </message>
    <message>
        <source>Solver A has run out of models, and solver B has not</source>
        <translation>Il risolutore A ha finito i modelli, e il risolutore B no</translation>
    </message>
    <message>
        <source>QDPLL</source>
        <translation>QDPLL</translation>
    </message>
    <message>
        <source>It is a game in the order of the prefix: ∃ plays to make every clause true, and ∀ to make one false.</source>
        <translation>È una partita nell’ordine del prefisso: ∃ gioca per rendere vera ogni clausola, e ∀ per renderne falsa una.</translation>
    </message>
    <message>
        <source>The empty cube is there</source>
        <translation>C’è il cubo vuoto</translation>
    </message>
    <message>
        <source>A quantifier reaches to the end of its formula, so it waits for all of that.</source>
        <translation>Un quantificatore arriva fino alla fine della sua formula, quindi la aspetta tutta.</translation>
    </message>
    <message>
        <source>What does it take to bring the next quantifier to the front?</source>
        <translation>Che cosa serve per portare in testa il prossimo quantificatore?</translation>
    </message>
    <message>
        <source>What does the next part unfold into?</source>
        <translation>In che cosa si espande la prossima parte?</translation>
    </message>
    <message>
        <source>What is the prefix, and what is left?</source>
        <translation>Qual è il prefisso, e che cosa resta?</translation>
    </message>
    <message>
        <source>Who has won this branch?</source>
        <translation>Chi ha vinto questo ramo?</translation>
    </message>
    <message>
        <source>Which literals can reduction drop?</source>
        <translation>Quali letterali può togliere la riduzione?</translation>
    </message>
    <message>
        <source>Which of these values does the formula need?</source>
        <translation>Quali di questi valori servono alla formula?</translation>
    </message>
    <message>
        <source>What does each solver know now?</source>
        <translation>Che cosa sa ora ciascun risolutore?</translation>
    </message>
    <message>
        <source>Which answer has been derived?</source>
        <translation>Quale risposta è stata derivata?</translation>
    </message>
    <message>
        <source>Renaming</source>
        <translation>Ridenominazione</translation>
    </message>
    <message>
        <source>The name is used elsewhere too, and the quantifier would capture it on its way to the front.</source>
        <translation>Il nome è usato anche altrove, e il quantificatore lo catturerebbe andando in testa.</translation>
    </message>
    <message>
        <source>Quantifier moves out</source>
        <translation>Il quantificatore esce</translation>
    </message>
    <message>
        <source>Its variable does not occur in the other operand, so reaching over that changes nothing.</source>
        <translation>La sua variabile non compare nell’altro operando, quindi estendersi anche a quello non cambia nulla.</translation>
    </message>
    <message>
        <source>Quantifier turns</source>
        <translation>Il quantificatore si inverte</translation>
    </message>
    <message>
        <source>It leaves a negated place, where “not for all” is “for some, not”, and “not for some” is “for all, not”.</source>
        <translation>Lascia una posizione negata, dove «non per tutti» è «per qualcuno no», e «non per qualcuno» è «per tutti no».</translation>
    </message>
    <message>
        <source>The solver needs all quantifiers in front, and a CNF behind them.</source>
        <translation>Al risolutore servono tutti i quantificatori in testa, e una CNF dietro.</translation>
    </message>
    <message>
        <source>Prenex form.</source>
        <translation>Forma prenessa.</translation>
    </message>
    <message>
        <source>The prefix is %1, and the rest has no quantifier.</source>
        <translation>Il prefisso è %1, e il resto non ha quantificatori.</translation>
    </message>
    <message>
        <source>The prefix is set aside while the rest becomes CNF. Any variable that Tseitin&apos;s encoding adds goes innermost, under ∃.</source>
        <translation>Il prefisso è messo da parte mentre il resto diventa CNF. Ogni variabile aggiunta dalla codifica di Tseitin va per ultima, sotto ∃.</translation>
    </message>
    <message>
        <source>Expand</source>
        <translation>Espandi</translation>
    </message>
    <message>
        <source>Prenex</source>
        <translation>Prenessa</translation>
    </message>
    <message numerus="yes">
        <source>%Ln round(s)</source>
        <translation>
            <numerusform>%Ln turno</numerusform>
            <numerusform>%Ln turni</numerusform>
        </translation>
    </message>
    <message>
        <source>Answer line after line, and keep the definitions; the input is loaded first</source>
        <translation>Risponde riga dopo riga e ricorda le definizioni; l’input è caricato per primo</translation>
    </message>
    <message>
        <source>A query has no proof to write.</source>
        <translation>Un’interrogazione non ha una dimostrazione da scrivere.</translation>
    </message>
    <message>
        <source>Only the console in the window has a canvas to show it on.</source>
        <translation>Solo la console nella finestra ha un’area di disegno su cui mostrarlo.</translation>
    </message>
    <message>
        <source>Type a formula, or :help. Ctrl-D ends it.</source>
        <translation>Scrivi una formula, oppure :help. Ctrl-D per uscire.</translation>
    </message>
    <message>
        <source>all others 0</source>
        <translation>tutte le altre 0</translation>
    </message>
    <message>
        <source>winning move of %1: %2</source>
        <translation>mossa vincente di %1: %2</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>a formula is solved at once</source>
        <translation>una formula è risolta subito</translation>
    </message>
    <message>
        <source>a list, kept for later lines</source>
        <translation>una lista, tenuta per le righe dopo</translation>
    </message>
    <message>
        <source>a named formula, kept too</source>
        <translation>una formula con nome, tenuta anch’essa</translation>
    </message>
    <message>
        <source>a fact, kept too</source>
        <translation>un fatto, tenuto anch’esso</translation>
    </message>
    <message>
        <source>a rule, kept too</source>
        <translation>una regola, tenuta anch’essa</translation>
    </message>
    <message>
        <source>a query, with all its answers</source>
        <translation>un’interrogazione, con tutte le risposte</translation>
    </message>
    <message>
        <source>is it valid? Without F, the last formula</source>
        <translation>è valida? Senza F, l’ultima formula</translation>
    </message>
    <message>
        <source>valid, contingent or unsatisfiable?</source>
        <translation>valida, contingente o insoddisfacibile?</translation>
    </message>
    <message>
        <source>the truth table</source>
        <translation>la tavola di verità</translation>
    </message>
    <message>
        <source>the conjunctive normal form</source>
        <translation>la forma normale congiuntiva</translation>
    </message>
    <message>
        <source>choose the method, or list them</source>
        <translation>scegli il metodo, o elencali</translation>
    </message>
    <message>
        <source>take its definitions, and answer it</source>
        <translation>prendi le sue definizioni, e rispondi</translation>
    </message>
    <message>
        <source>show or forget the definitions</source>
        <translation>mostra o dimentica le definizioni</translation>
    </message>
    <message>
        <source>in the window: play the last result</source>
        <translation>nella finestra: mostra l’ultimo risultato</translation>
    </message>
    <message>
        <source>this help, and the end</source>
        <translation>questo aiuto, e la fine</translation>
    </message>
    <message>
        <source>In an earlier definition: %1</source>
        <translation>In una definizione precedente: %1</translation>
    </message>
    <message>
        <source>These are the first %1 of %2 rows.</source>
        <translation>Queste sono le prime %1 righe su %2.</translation>
    </message>
    <message>
        <source>There is no formula yet; write one after :%1.</source>
        <translation>Non c’è ancora una formula; scrivine una dopo :%1.</translation>
    </message>
    <message>
        <source>Name a file after :load.</source>
        <translation>Indica un file dopo :load.</translation>
    </message>
    <message>
        <source>There is no result to show yet.</source>
        <translation>Non c’è ancora un risultato da mostrare.</translation>
    </message>
    <message>
        <source>There is no command :%1; :help lists them.</source>
        <translation>Non c’è un comando :%1; :help li elenca.</translation>
    </message>
    <message>
        <source>The methods are %1.</source>
        <translation>I metodi sono %1.</translation>
    </message>
    <message>
        <source>There is no method “%1”.</source>
        <translation>Non c’è un metodo «%1».</translation>
    </message>
    <message>
        <source>method: %1</source>
        <translation>metodo: %1</translation>
    </message>
    <message>
        <source>There are no definitions.</source>
        <translation>Non ci sono definizioni.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln definition(s) kept</source>
        <translation>
            <numerusform>%Ln definizione tenuta</numerusform>
            <numerusform>%Ln definizioni tenute</numerusform>
        </translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Console</translation>
    </message>
    <message>
        <source>A formula, a definition or :help</source>
        <translation>Una formula, una definizione o :help</translation>
    </message>
    <message>
        <source>A formula is answered at once. Lists, named formulas, facts and rules are kept for later lines. Type :help for the commands.</source>
        <translation>Una formula ha subito la sua risposta. Liste, formule con nome, fatti e regole restano per le righe dopo. Scrivi :help per i comandi.</translation>
    </message>
    <message>
        <source>Working; Esc stops it.</source>
        <translation>Al lavoro; Esc interrompe.</translation>
    </message>
    <message>
        <source>Show on the canvas</source>
        <translation>Mostra nell’area di disegno</translation>
    </message>
    <message>
        <source>for all</source>
        <translation>per ogni</translation>
    </message>
    <message>
        <source>there is</source>
        <translation>esiste</translation>
    </message>
    <message>
        <source>Definitions</source>
        <translation>Definizioni</translation>
    </message>
    <message>
        <source>∀ over a list: a conjunction</source>
        <translation>∀ su una lista: una congiunzione</translation>
    </message>
    <message>
        <source>∃ over a list: a disjunction</source>
        <translation>∃ su una lista: una disgiunzione</translation>
    </message>
    <message>
        <source>a count: a clause for each subset</source>
        <translation>conteggio: una clausola per sottoinsieme</translation>
    </message>
    <message>
        <source>a name: its formula</source>
        <translation>un nome: la sua formula</translation>
    </message>
    <message>
        <source>a membership: true or false</source>
        <translation>appartenenza: vero o falso</translation>
    </message>
    <message>
        <source>a rule: a clause for each instance</source>
        <translation>una regola: una clausola per istanza</translation>
    </message>
    <message>
        <source>%1, the first rows and columns</source>
        <translation>%1, le prime righe e colonne</translation>
    </message>
    <message>
        <source>no variable</source>
        <translation>nessuna variabile</translation>
    </message>
    <message>
        <source>first</source>
        <translation>prima</translation>
    </message>
    <message>
        <source>last</source>
        <translation>alla fine</translation>
    </message>
    <message>
        <source>cube, all of:</source>
        <translation>cubo, tutti:</translation>
    </message>
    <message>
        <source>clause, one of:</source>
        <translation>clausola, uno tra:</translation>
    </message>
    <message>
        <source>The prefix</source>
        <translation>Il prefisso</translation>
    </message>
    <message>
        <source>a clause or cube is unit: propagate</source>
        <translation>clausola o cubo unitario: propaga</translation>
    </message>
    <message>
        <source>a clause is lost, or a cube is won:</source>
        <translation>clausola persa, o cubo vinto:</translation>
    </message>
    <message>
        <source>reduce and resolve it</source>
        <translation>riduci e risolvi</translation>
    </message>
    <message>
        <source>nothing is left: the game is over</source>
        <translation>non resta nulla: la partita è finita</translation>
    </message>
    <message>
        <source>now and then: restart</source>
        <translation>ogni tanto: riparti</translation>
    </message>
    <message>
        <source>otherwise: the next player moves</source>
        <translation>altrimenti: muove il prossimo giocatore</translation>
    </message>
    <message>
        <source>further rules</source>
        <translation>altre regole</translation>
    </message>
    <message>
        <source>fact %1</source>
        <translation>fatto %1</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Risposte</translation>
    </message>
    <message>
        <source>all goals are true: an answer</source>
        <translation>obiettivi tutti veri: una risposta</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>Prefisso</translation>
    </message>
    <message>
        <source>Without its prefix</source>
        <translation>Senza il prefisso</translation>
    </message>
    <message>
        <source>Game tree</source>
        <translation>Albero di gioco</translation>
    </message>
    <message>
        <source>Cubes</source>
        <translation>Cubi</translation>
    </message>
    <message numerus="yes">
        <source>the %Ln clause(s)</source>
        <translation>
            <numerusform>%Ln clausola</numerusform>
            <numerusform>le %Ln clausole</numerusform>
        </translation>
    </message>
    <message>
        <source>challenge</source>
        <translation>sfida</translation>
    </message>
    <message>
        <source>cover</source>
        <translation>copertura</translation>
    </message>
    <message>
        <source>blocking clause</source>
        <translation>clausola di blocco</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>taglio</translation>
    </message>
    <message>
        <source>Solver A, for ∃</source>
        <translation>Risolutore A, per ∃</translation>
    </message>
    <message>
        <source>Solver B, for ∀</source>
        <translation>Risolutore B, per ∀</translation>
    </message>
    <message>
        <source>no model</source>
        <translation>nessun modello</translation>
    </message>
    <message>
        <source>no clause yet</source>
        <translation>ancora nessuna clausola</translation>
    </message>
    <message>
        <source>A finds a model of its own</source>
        <translation>A trova un modello suo</translation>
    </message>
    <message>
        <source>A finds a model for the challenge</source>
        <translation>A trova un modello per la sfida</translation>
    </message>
    <message>
        <source>there is none: false</source>
        <translation>non ce n’è: falsa</translation>
    </message>
    <message>
        <source>shrink it to a cover</source>
        <translation>riducilo a una copertura</translation>
    </message>
    <message>
        <source>block the cover in B</source>
        <translation>blocca la copertura in B</translation>
    </message>
    <message>
        <source>B finds a model</source>
        <translation>B trova un modello</translation>
    </message>
    <message>
        <source>there is none: true</source>
        <translation>non ce n’è: vera</translation>
    </message>
    <message>
        <source>block a cut in A</source>
        <translation>blocca un taglio in A</translation>
    </message>
    <message>
        <source>The two solvers</source>
        <translation>I due risolutori</translation>
    </message>
    <message>
        <source>Round %1</source>
        <translation>Turno %1</translation>
    </message>
    <message>
        <source>Values of ∀, the first %1 of %2</source>
        <translation>Valori di ∀, le prime %1 su %2</translation>
    </message>
    <message>
        <source>Values of ∀</source>
        <translation>Valori di ∀</translation>
    </message>
    <message>
        <source>%1 always has a reply</source>
        <translation>%1 ha sempre una risposta</translation>
    </message>
    <message>
        <source>%1 wins with</source>
        <translation>%1 vince con</translation>
    </message>
    <message>
        <source>a number is needed here, and %1 is a name</source>
        <translation>qui ci vuole un numero, e %1 è un nome</translation>
    </message>
    <message>
        <source>only numbers and names can stand here, and %1 has arguments; there are no function symbols, and a condition holds no atoms</source>
        <translation>qui possono stare solo numeri e nomi, e %1 ha argomenti; non ci sono simboli di funzione, e una condizione non contiene atomi</translation>
    </message>
    <message>
        <source>this quantifier would capture %1, which is also in use for a member or an argument; give its variable another name</source>
        <translation>questo quantificatore catturerebbe %1, che è in uso anche per un elemento o un argomento; dai un altro nome alla sua variabile</translation>
    </message>
    <message>
        <source>%1 is an argument here, but its quantifier is over truth values; give that a list, as in forall %1 in [a, b]</source>
        <translation>qui %1 è un argomento, ma il suo quantificatore è su valori di verità; dagli una lista, come in forall %1 in [a, b]</translation>
    </message>
    <message>
        <source>a number can stand only in a list, an argument, a count or a condition, where + - and * work on it</source>
        <translation>un numero può stare solo in una lista, un argomento, un conteggio o una condizione, dove valgono + - e *</translation>
    </message>
    <message>
        <source>the time ran out, or it was stopped, before the lists and rules were expanded</source>
        <translation>il tempo è scaduto, o c’è stata un’interruzione, prima che liste e regole fossero espanse</translation>
    </message>
    <message>
        <source>no fact, rule or formula has %1, so this goal never holds</source>
        <translation>nessun fatto, regola o formula ha %1, quindi questo obiettivo non vale mai</translation>
    </message>
    <message>
        <source>%1 is not used in this quantifier&apos;s formula; an index is written as in p(%1)</source>
        <translation>%1 non è usata nella formula di questo quantificatore; un indice si scrive come in p(%1)</translation>
    </message>
    <message>
        <source>%1 is a connective here, between two truth values; to compare members, put it after “where”</source>
        <translation>qui %1 è un connettivo, tra due valori di verità; per confrontare elementi, mettilo dopo «where»</translation>
    </message>
    <message>
        <source>A tautology is always true, so the cube needs no literal from it.</source>
        <translation>Una tautologia è sempre vera, quindi il cubo non ne prende alcun letterale.</translation>
    </message>
    <message>
        <source>This is about the formula together with the facts and rules that it mentions.</source>
        <translation>Questo riguarda la formula insieme ai fatti e alle regole che nomina.</translation>
    </message>
    <message>
        <source>models can be excluded only under a method that works on clauses, and not from a classification or a quantified formula</source>
        <translation>si possono escludere modelli solo con un metodo che lavora su clausole, e non da una classificazione o da una formula quantificata</translation>
    </message>
    <message>
        <source>Interrupted before the work was done.</source>
        <translation>Interrotto prima della fine del lavoro.</translation>
    </message>
    <message numerus="yes">
        <source>Interrupted after %Ln model(s).</source>
        <translation>
            <numerusform>Interrotto dopo %Ln modello.</numerusform>
            <numerusform>Interrotto dopo %Ln modelli.</numerusform>
        </translation>
    </message>
    <message>
        <source>Interrupted. The next start will offer the unsaved work.</source>
        <translation>Interrotto. Al prossimo avvio ti verrà proposto il lavoro non salvato.</translation>
    </message>
    <message>
        <source>Interrupted.</source>
        <translation>Interrotto.</translation>
    </message>
    <message>
        <source>Plot of %1 by %2</source>
        <translation>Grafico di %1 in funzione di %2</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 da %2 a %3</translation>
    </message>
    <message>
        <source>%1 leads to %2</source>
        <translation>%1 porta a %2</translation>
    </message>
    <message>
        <source>And %1 more</source>
        <translation>E altri %1</translation>
    </message>
    <message>
        <source>Marked: %1</source>
        <translation>In evidenza: %1</translation>
    </message>
    <message>
        <source>The picture is empty.</source>
        <translation>La figura è vuota.</translation>
    </message>
    <message>
        <source>Pictures and lists</source>
        <translation>Figure ed elenchi</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Figura</translation>
    </message>
    <message>
        <source>Tab, Esc</source>
        <translation>Tab, Esc</translation>
    </message>
    <message>
        <source>Its temporary file was in %1.</source>
        <translation>Il suo file temporaneo era in %1.</translation>
    </message>
    <message>
        <source>more lines</source>
        <translation>altre righe</translation>
    </message>
    <message>
        <source>a condition takes only the name of a list; define the list first, as in m = [1..4]</source>
        <translation>una condizione accetta solo il nome di una lista; definisci prima la lista, come in m = [1..4]</translation>
    </message>
    <message>
        <source>“%1” is missing after this; %2 starts a comment, and there is no division or remainder</source>
        <translation>qui dopo manca «%1»; %2 apre un commento, e non ci sono divisione né resto</translation>
    </message>
    <message>
        <source>comparisons cannot be chained; join them with &amp;, as in i &lt; j &amp; j &lt; k</source>
        <translation>i confronti non si concatenano; uniscili con &amp;, come in i &lt; j &amp; j &lt; k</translation>
    </message>
    <message>
        <source>%1 cannot stand in a condition or an argument; write &amp;, | or xor, and * for a product</source>
        <translation>%1 non può stare in una condizione o in un argomento; scrivi &amp;, | o xor, e * per un prodotto</translation>
    </message>
    <message>
        <source>%1 stands for one member here, and a list is needed; a variable or a parameter cannot stand for a list</source>
        <translation>qui %1 sta per un solo elemento, e ci vuole una lista; una variabile o un parametro non può stare per una lista</translation>
    </message>
    <message>
        <source>%1 is a named formula, and a rule holds only atoms</source>
        <translation>%1 è una formula con nome, e una regola contiene solo atomi</translation>
    </message>
    <message>
        <source>there is no list %1; define it with names or numbers, as in %1 = [1..4]</source>
        <translation>non c’è una lista %1; definiscila con nomi o numeri, come in %1 = [1..4]</translation>
    </message>
    <message>
        <source>%1 is a constant here, because a quantifier or a definition ends with its formula, at a comma or a line end</source>
        <translation>qui %1 è una costante, perché un quantificatore o una definizione finisce con la sua formula, a una virgola o a fine riga</translation>
    </message>
    <message>
        <source>%1 is free here, because a quantifier ends with its formula, at a comma or a line end; join the formulas with &amp;</source>
        <translation>qui %1 è libera, perché un quantificatore finisce con la sua formula, a una virgola o a fine riga; unisci le formule con &amp;</translation>
    </message>
    <message>
        <source>%1 is a constant that no list has; a variable needs a quantifier, as in forall %1 in [1..4]</source>
        <translation>%1 è una costante che non sta in nessuna lista; una variabile vuole un quantificatore, come in forall %1 in [1..4]</translation>
    </message>
    <message>
        <source>%1 is only a name here, and does not stand for its members; for those write forall x in %1</source>
        <translation>qui %1 è solo un nome, e non sta per i suoi elementi; per quelli scrivi forall x in %1</translation>
    </message>
    <message>
        <source>%1 is one name, whatever %2 is; an index is written as in p(%2)</source>
        <translation>%1 è un unico nome, qualunque sia %2; un indice si scrive come in p(%2)</translation>
    </message>
    <message>
        <source>a rule has only one head; write a rule for each, or a formula with -&gt;</source>
        <translation>una regola ha una sola testa; scrivi una regola per ciascuna, o una formula con -&gt;</translation>
    </message>
    <message>
        <source>this method takes only a prefix ∀…∃… with no free variable, and a proof needs that of the negation; qdpll takes any</source>
        <translation>questo metodo accetta solo un prefisso ∀…∃… senza variabili libere, e una dimostrazione lo richiede per la negazione; qdpll li accetta tutti</translation>
    </message>
    <message>
        <source>distribution would give %1 terms, and the limit is %2</source>
        <translation>la distribuzione darebbe %1 termini, e il limite è %2</translation>
    </message>
    <message>
        <source>the rewrite %1 must be its number, named once, then = and a rule, then @ and the way to its node, as in 3=absorption@2.1</source>
        <translation>la riscrittura %1 deve essere il suo numero, indicato una volta sola, poi = e una regola, poi @ e il percorso fino al suo nodo, come in 3=absorption@2.1</translation>
    </message>
    <message>
        <source>the rewrite %1 does not apply there in this derivation</source>
        <translation>la riscrittura %1 non si applica in quel punto di questa derivazione</translation>
    </message>
    <message>
        <source>%1 joins each part of %2.</source>
        <translation>%1 si unisce a ogni parte di %2.</translation>
    </message>
    <message>
        <source>The shared part joins each part of the conjunction.</source>
        <translation>La parte comune si unisce a ogni parte della congiunzione.</translation>
    </message>
    <message>
        <source>The shared part joins each part of the disjunction.</source>
        <translation>La parte comune si unisce a ogni parte della disgiunzione.</translation>
    </message>
    <message>
        <source>The brackets inside a chain of %1 go.</source>
        <translation>Le parentesi dentro una catena di %1 spariscono.</translation>
    </message>
    <message>
        <source>The term %1 holds both %2 and %3.</source>
        <translation>Il termine %1 contiene sia %2 sia %3.</translation>
    </message>
    <message>
        <source>%1 is needed only once.</source>
        <translation>%1 serve una volta sola.</translation>
    </message>
    <message>
        <source>%1 is absorbed by %2.</source>
        <translation>%1 è assorbito da %2.</translation>
    </message>
    <message>
        <source>The negation moves onto each part, and %1 turns into %2.</source>
        <translation>La negazione passa su ogni parte, e %1 diventa %2.</translation>
    </message>
    <message numerus="yes">
        <source>The rule is applied at %Ln place(s) at once.</source>
        <translation>
            <numerusform>La regola si applica in %Ln punto.</numerusform>
            <numerusform>La regola si applica in %Ln punti insieme.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln term(s)</source>
        <translation>
            <numerusform>%Ln termine</numerusform>
            <numerusform>%Ln termini</numerusform>
        </translation>
    </message>
    <message>
        <source>Every negation stands before a variable, so this is NNF.</source>
        <translation>Ogni negazione sta davanti a una variabile, quindi questa è una NNF.</translation>
    </message>
    <message>
        <source>No %1 is left below any %2, so this is %3: %4.</source>
        <translation>Nessun %1 resta sotto un %2, quindi questa è una %3: %4.</translation>
    </message>
    <message>
        <source>Each step was an equivalence, so this has the same truth table as the first line.</source>
        <translation>Ogni passo era un’equivalenza, quindi la tavola di verità è quella della prima riga.</translation>
    </message>
    <message>
        <source>The terms.</source>
        <translation>I termini.</translation>
    </message>
    <message>
        <source>A DNF is true only if one of its terms is, and no term is left that can be.</source>
        <translation>Una DNF è vera solo se lo è uno dei suoi termini, e non ne resta nessuno che possa esserlo.</translation>
    </message>
    <message>
        <source>A DNF shows satisfiability at a glance: make the literals of one term true.</source>
        <translation>Una DNF mostra la soddisfacibilità a colpo d’occhio: basta rendere veri i letterali di un termine.</translation>
    </message>
    <message>
        <source>The clauses.</source>
        <translation>Le clausole.</translation>
    </message>
    <message>
        <source>A CNF is false only if one of its clauses is, and no clause is left that can be.</source>
        <translation>Una CNF è falsa solo se lo è una delle sue clausole, e non ne resta nessuna che possa esserlo.</translation>
    </message>
    <message>
        <source>A CNF shows validity at a glance: any clause that is no tautology can be made false.</source>
        <translation>Una CNF mostra la validità a colpo d’occhio: ogni clausola che non è una tautologia può essere resa falsa.</translation>
    </message>
    <message>
        <source>The tree will be rewritten to %1.</source>
        <translation>L’albero sarà riscritto in %1.</translation>
    </message>
    <message>
        <source>Exactly one side is true: the first alone, or the second alone.</source>
        <translation>Esattamente un lato è vero: solo il primo, o solo il secondo.</translation>
    </message>
    <message>
        <source>Negated implication</source>
        <translation>Implicazione negata</translation>
    </message>
    <message>
        <source>An implication is false exactly when its premise is true and its conclusion is false.</source>
        <translation>Un’implicazione è falsa esattamente quando la premessa è vera e la conclusione è falsa.</translation>
    </message>
    <message>
        <source>A disjunction is false exactly when all of its parts are false.</source>
        <translation>Una disgiunzione è falsa esattamente quando tutte le sue parti sono false.</translation>
    </message>
    <message>
        <source>Before and after, the shared part is true, or else all the other parts are.</source>
        <translation>Prima e dopo, è vera la parte comune, oppure lo sono tutte le altre.</translation>
    </message>
    <message>
        <source>Before and after, the shared part is true, and so is one of the other parts.</source>
        <translation>Prima e dopo, è vera la parte comune, e lo è anche una delle altre.</translation>
    </message>
    <message>
        <source>Contradiction</source>
        <translation>Contraddizione</translation>
    </message>
    <message>
        <source>Nothing is true together with its negation.</source>
        <translation>Nulla è vero insieme alla propria negazione.</translation>
    </message>
    <message>
        <source>Idempotence</source>
        <translation>Idempotenza</translation>
    </message>
    <message>
        <source>Saying the same thing twice adds nothing.</source>
        <translation>Dire due volte la stessa cosa non aggiunge nulla.</translation>
    </message>
    <message>
        <source>Whenever the shorter part is true, so is the longer one, which therefore demands nothing more.</source>
        <translation>Quando la parte più corta è vera, lo è anche la più lunga, che quindi non chiede nulla di più.</translation>
    </message>
    <message>
        <source>Whenever the longer part is true, so is the shorter one, which therefore suffices.</source>
        <translation>Quando la parte più lunga è vera, lo è anche la più corta, che quindi basta.</translation>
    </message>
    <message>
        <source>NNF</source>
        <translation>NNF</translation>
    </message>
    <message>
        <source>Negation normal form</source>
        <translation>Forma normale negativa</translation>
    </message>
    <message>
        <source>The only connectives are ∧ and ∨, and ¬ stands only before a variable.</source>
        <translation>Gli unici connettivi sono ∧ e ∨, e ¬ sta solo davanti a una variabile.</translation>
    </message>
    <message>
        <source>CNF</source>
        <translation>CNF</translation>
    </message>
    <message>
        <source>Conjunctive normal form</source>
        <translation>Forma normale congiuntiva</translation>
    </message>
    <message>
        <source>A conjunction of clauses. A clause is a disjunction of literals.</source>
        <translation>Una congiunzione di clausole. Una clausola è una disgiunzione di letterali.</translation>
    </message>
    <message>
        <source>DNF</source>
        <translation>DNF</translation>
    </message>
    <message>
        <source>Disjunctive normal form</source>
        <translation>Forma normale disgiuntiva</translation>
    </message>
    <message>
        <source>A disjunction of terms. A term is a conjunction of literals.</source>
        <translation>Una disgiunzione di termini. Un termine è una congiunzione di letterali.</translation>
    </message>
    <message>
        <source>unsatisfiable</source>
        <translation>insoddisfacibile</translation>
    </message>
    <message>
        <source>satisfiable</source>
        <translation>soddisfacibile</translation>
    </message>
    <message>
        <source>valid</source>
        <translation>valida</translation>
    </message>
    <message>
        <source>not valid</source>
        <translation>non valida</translation>
    </message>
    <message>
        <source>Style of rewriting</source>
        <translation>Stile di riscrittura</translation>
    </message>
    <message>
        <source>Five passes over a binary tree, or as a textbook derives it</source>
        <translation>Cinque passate su un albero binario, o come la deriva un manuale</translation>
    </message>
    <message>
        <source>Five passes</source>
        <translation>Cinque passate</translation>
    </message>
    <message>
        <source>Normal form</source>
        <translation>Forma normale</translation>
    </message>
    <message>
        <source>The form to derive; a run to NNF or DNF ends there</source>
        <translation>La forma da derivare; un’esecuzione verso NNF o DNF finisce lì</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Ritmo</translation>
    </message>
    <message>
        <source>One rewrite a step, or one rule wherever it applies</source>
        <translation>Una riscrittura per passo, o una regola ovunque si applichi</translation>
    </message>
    <message>
        <source>One rewrite a step</source>
        <translation>Una riscrittura per passo</translation>
    </message>
    <message>
        <source>One line a step</source>
        <translation>Una riga per passo</translation>
    </message>
    <message>
        <source>Chosen rewrites</source>
        <translation>Riscritture scelte</translation>
    </message>
    <message>
        <source>Laws in place of rewrites; 3=absorption@2 makes the third an absorption of the second operand</source>
        <translation>Leggi al posto di riscritture; 3=absorption@2 fa della terza un assorbimento del secondo operando</translation>
    </message>
    <message>
        <source>Print the derivation of a normal form, a line a formula</source>
        <translation>Stampa la derivazione di una forma normale, una formula per riga</translation>
    </message>
    <message>
        <source>--style passes goes only to CNF, one rewrite a step, and takes no --rewrite.</source>
        <translation>--style passes arriva solo alla CNF, con una riscrittura per passo, e non accetta --rewrite.</translation>
    </message>
    <message>
        <source>%1, chosen</source>
        <translation>%1, a scelta</translation>
    </message>
    <message>
        <source>Before:</source>
        <translation>Prima:</translation>
    </message>
    <message numerus="yes">
        <source>Before, at the first of %Ln place(s):</source>
        <translation>
            <numerusform>Prima, in %Ln punto:</numerusform>
            <numerusform>Prima, nel primo di %Ln punti:</numerusform>
        </translation>
    </message>
    <message>
        <source>Reached</source>
        <translation>Raggiunta</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Obiettivo</translation>
    </message>
    <message>
        <source>%1 is valid exactly when %2%1 is unsatisfiable</source>
        <translation>%1 è valida esattamente quando %2%1 è insoddisfacibile</translation>
    </message>
    <message>
        <source>Which other law applies here?</source>
        <translation>Quale altra legge si applica qui?</translation>
    </message>
    <message>
        <source>Where does a conjunction stand above a disjunction, and what is copied?</source>
        <translation>Dove una congiunzione sta sopra una disgiunzione, e che cosa viene copiato?</translation>
    </message>
    <message>
        <source>Which normal form is this, and why?</source>
        <translation>Quale forma normale è questa, e perché?</translation>
    </message>
    <message>
        <source>What does this form show at a glance?</source>
        <translation>Che cosa mostra questa forma a colpo d’occhio?</translation>
    </message>
    <message>
        <source>%1 goes</source>
        <translation>%1 sparisce</translation>
    </message>
    <message>
        <source>No law applies here</source>
        <translation>Qui non si applica nessuna legge</translation>
    </message>
    <message>
        <source>Undo “%1”</source>
        <translation>Annulla «%1»</translation>
    </message>
    <message>
        <source>Rewrite %1: %2</source>
        <translation>Riscrittura %1: %2</translation>
    </message>
    <message>
        <source>The next rewrite; or click a node of the tree:</source>
        <translation>La prossima riscrittura; oppure fai clic su un nodo dell’albero:</translation>
    </message>
    <message>
        <source>The %1 goes, and its marked parts are joined as the rule says.</source>
        <translation>Il %1 scompare, e le sue parti evidenziate si uniscono come dice la regola.</translation>
    </message>
    <message>
        <source>The %1 has %2. As a formula it is %3.</source>
        <translation>La %1 ha %2. Come formula è %3.</translation>
    </message>
    <message>
        <source>Two formulas have the same value exactly when they do not differ.</source>
        <translation>Due formule hanno lo stesso valore esattamente quando non differiscono.</translation>
    </message>
    <message>
        <source>Two formulas have the same value exactly when each implies the other.</source>
        <translation>Due formule hanno lo stesso valore esattamente quando ciascuna implica l’altra.</translation>
    </message>
    <message>
        <source>Two formulas have the same value exactly when both are true or both are false.</source>
        <translation>Due formule hanno lo stesso valore esattamente quando sono entrambe vere o entrambe false.</translation>
    </message>
    <message>
        <source>Associativity</source>
        <translation>Associatività</translation>
    </message>
    <message>
        <source>and %1 drops out of a chain of %2</source>
        <translation>e %1 scompare da una catena di %2</translation>
    </message>
    <message>
        <source>&amp;Undo the chosen law</source>
        <translation>&amp;Annulla la legge scelta</translation>
    </message>
    <message>
        <source>%1, away from %2</source>
        <translation>%1, lontano dalla %2</translation>
    </message>
    <message>
        <source>Pure literals first</source>
        <translation>Prima i letterali puri</translation>
    </message>
    <message>
        <source>DPLL takes a pure literal before a unit clause</source>
        <translation>DPLL prende un letterale puro prima di una clausola unitaria</translation>
    </message>
    <message>
        <source>Pure literals</source>
        <translation>Letterali puri</translation>
    </message>
    <message>
        <source>CDCL uses the pure-literal rule too</source>
        <translation>Anche CDCL usa la regola del letterale puro</translation>
    </message>
    <message>
        <source>No propagation</source>
        <translation>Senza propagazione</translation>
    </message>
    <message>
        <source>DPLL only decides and backtracks</source>
        <translation>DPLL si limita a decidere e a tornare indietro</translation>
    </message>
    <message>
        <source>First value</source>
        <translation>Primo valore</translation>
    </message>
    <message>
        <source>The value that a decision tries first, where the order and the heuristic leave it open</source>
        <translation>Il valore che una decisione prova per primo, se l’ordine e l’euristica non lo fissano</translation>
    </message>
    <message>
        <source>True first</source>
        <translation>Prima vero</translation>
    </message>
    <message>
        <source>False first</source>
        <translation>Prima falso</translation>
    </message>
    <message>
        <source>Flipped literals</source>
        <translation>Letterali invertiti</translation>
    </message>
    <message>
        <source>A flipped literal keeps its level, or joins the level below</source>
        <translation>Un letterale invertito mantiene il suo livello, oppure passa al livello precedente</translation>
    </message>
    <message>
        <source>Flips are decisions</source>
        <translation>Le inversioni sono decisioni</translation>
    </message>
    <message>
        <source>Flips are implied</source>
        <translation>Le inversioni sono implicate</translation>
    </message>
    <message>
        <source>Where conflict analysis stops</source>
        <translation>Dove si ferma l’analisi del conflitto</translation>
    </message>
    <message>
        <source>First UIP</source>
        <translation>Primo UIP</translation>
    </message>
    <message>
        <source>Last UIP</source>
        <translation>Ultimo UIP</translation>
    </message>
    <message>
        <source>Decisions only</source>
        <translation>Solo decisioni</translation>
    </message>
    <message>
        <source>Order of unit clauses</source>
        <translation>Ordine delle clausole unitarie</translation>
    </message>
    <message>
        <source>Which of several unit clauses goes first; by default CDCL follows its watches</source>
        <translation>Quale tra più clausole unitarie viene prima; di norma CDCL segue i letterali osservati</translation>
    </message>
    <message>
        <source>Units by clause</source>
        <translation>Unitarie per clausola</translation>
    </message>
    <message>
        <source>Units by variable</source>
        <translation>Unitarie per variabile</translation>
    </message>
    <message>
        <source>Clause notation</source>
        <translation>Notazione delle clausole</translation>
    </message>
    <message>
        <source>Write a clause with ∨, or as a set</source>
        <translation>Scrivi una clausola con ∨, oppure come insieme</translation>
    </message>
    <message>
        <source>Clauses with ∨</source>
        <translation>Clausole con ∨</translation>
    </message>
    <message>
        <source>Clauses as sets</source>
        <translation>Clausole come insiemi</translation>
    </message>
    <message>
        <source>Clause name</source>
        <translation>Nome delle clausole</translation>
    </message>
    <message>
        <source>The letter before a clause&apos;s number, such as c, C or ω</source>
        <translation>La lettera prima del numero di una clausola, come c, C o ω</translation>
    </message>
    <message>
        <source>Give either --json or --format, not both.</source>
        <translation>Indica --json oppure --format, non entrambi.</translation>
    </message>
    <message>
        <source>%1 has no trail of literals to write as a table or as transitions.</source>
        <translation>%1 non ha una traccia di letterali da scrivere come tabella o come transizioni.</translation>
    </message>
    <message>
        <source>LETTERS</source>
        <translation>LETTERE</translation>
    </message>
    <message>
        <source>The search</source>
        <translation>La ricerca</translation>
    </message>
    <message>
        <source>the unit clause of the first variable</source>
        <translation>la clausola unitaria della prima variabile</translation>
    </message>
    <message>
        <source>the first unit clause</source>
        <translation>la prima clausola unitaria</translation>
    </message>
    <message>
        <source>the first pure literal in the alphabet</source>
        <translation>il primo letterale puro in ordine alfabetico</translation>
    </message>
    <message>
        <source>decide the first variable still in play true</source>
        <translation>decidi vera la prima variabile ancora in gioco</translation>
    </message>
    <message>
        <source>decide the first variable still in play false</source>
        <translation>decidi falsa la prima variabile ancora in gioco</translation>
    </message>
    <message>
        <source>Take the first of these that applies: %1.</source>
        <translation>Prendi la prima possibilità che si applica: %1.</translation>
    </message>
    <message>
        <source>Draw the implication graph, find the first UIP, learn and jump back.</source>
        <translation>Disegna il grafo delle implicazioni, trova il primo UIP, apprendi e salta indietro.</translation>
    </message>
    <message>
        <source>Draw the implication graph, learn the clause of the last UIP and jump back.</source>
        <translation>Disegna il grafo delle implicazioni, apprendi la clausola dell’ultimo UIP e salta indietro.</translation>
    </message>
    <message>
        <source>Draw the implication graph, learn the clause of the decisions and jump back.</source>
        <translation>Disegna il grafo delle implicazioni, apprendi la clausola delle decisioni e salta indietro.</translation>
    </message>
    <message>
        <source>Then go on.</source>
        <translation>Poi continua.</translation>
    </message>
    <message>
        <source>a few letters</source>
        <translation>poche lettere</translation>
    </message>
    <message>
        <source>false at level 0</source>
        <translation>falsa al livello 0</translation>
    </message>
    <message>
        <source>jump to level %1, the second highest</source>
        <translation>salto al livello %1, il secondo più alto</translation>
    </message>
    <message>
        <source>one literal: jump to level 0</source>
        <translation>un solo letterale: salto al livello 0</translation>
    </message>
    <message>
        <source>drop %1</source>
        <translation>togli %1</translation>
    </message>
    <message>
        <source>resolve on %1</source>
        <translation>risolvi su %1</translation>
    </message>
    <message>
        <source>Conflict analysis</source>
        <translation>Analisi del conflitto</translation>
    </message>
    <message>
        <source>resolve back to the last UIP</source>
        <translation>risolvi fino all’ultimo UIP</translation>
    </message>
    <message>
        <source>resolve back to the decisions</source>
        <translation>risolvi fino alle decisioni</translation>
    </message>
    <message>
        <source>last UIP</source>
        <translation>ultimo UIP</translation>
    </message>
    <message>
        <source>decision</source>
        <translation>decisione</translation>
    </message>
    <message>
        <source>reason @ level</source>
        <translation>motivo @ livello</translation>
    </message>
    <message>
        <source>Implication graph</source>
        <translation>Grafo delle implicazioni</translation>
    </message>
    <message>
        <source>Of this level only the decision is left: the cut is at the last UIP.</source>
        <translation>Di questo livello resta solo la decisione: il taglio è all’ultimo UIP.</translation>
    </message>
    <message>
        <source>This is a UIP but not yet the decision, so the cut moves on.</source>
        <translation>Questo è un UIP ma non ancora la decisione, quindi il taglio avanza.</translation>
    </message>
    <message>
        <source>Only decisions are left.</source>
        <translation>Restano solo decisioni.</translation>
    </message>
    <message>
        <source>An implied literal remains, so the cut moves on.</source>
        <translation>Resta un letterale implicato, quindi il taglio avanza.</translation>
    </message>
    <message>
        <source>Resolve with %1 on %2, which gives %3.</source>
        <translation>Risolviamo con %1 su %2, e otteniamo %3.</translation>
    </message>
    <message>
        <source>%1 is %2, and it forced %3.</source>
        <translation>%1 è %2, e ha forzato %3.</translation>
    </message>
    <message>
        <source>Add %1 as %2.</source>
        <translation>Aggiungiamo %1 come %2.</translation>
    </message>
    <message>
        <source>It follows from the formula. The decision was %1, so %2 is its only literal of level %3.</source>
        <translation>Segue dalla formula. La decisione era %1, quindi %2 è il suo unico letterale del livello %3.</translation>
    </message>
    <message>
        <source>What is left</source>
        <translation>Ciò che resta</translation>
    </message>
    <message>
        <source>Other views</source>
        <translation>Altre viste</translation>
    </message>
    <message>
        <source>%1 %2 of %3 so far</source>
        <translation>%1 %2 di %3 finora</translation>
    </message>
    <message>
        <source>%1 %2 of %3</source>
        <translation>%1 %2 di %3</translation>
    </message>
    <message>
        <source>Write the clause of the last UIP, with ! for ¬ and | for ∨.</source>
        <translation>Scrivi la clausola dell’ultimo UIP, con ! per ¬ e | per ∨.</translation>
    </message>
    <message>
        <source>Write the clause of the decisions, with ! for ¬ and | for ∨.</source>
        <translation>Scrivi la clausola delle decisioni, con ! per ¬ e | per ∨.</translation>
    </message>
    <message>
        <source>Look at the arrows that cross the cut.</source>
        <translation>Guarda le frecce che attraversano il taglio.</translation>
    </message>
    <message>
        <source>Negate each node that has an arrow across the cut, and join them by ∨.</source>
        <translation>Nega ogni nodo che ha una freccia attraverso il taglio, e uniscili con ∨.</translation>
    </message>
    <message>
        <source>The clause lacks {first}, the negation of the UIP.</source>
        <translation>Alla clausola manca {first}, la negazione dell’UIP.</translation>
    </message>
    <message>
        <source>then nested %1 merge by associativity</source>
        <translation>poi gli %1 annidati si fondono per associatività</translation>
    </message>
    <message>
        <source>Only one literal of this clause is not false.</source>
        <translation>Un solo letterale di questa clausola non è falso.</translation>
    </message>
    <message>
        <source>Every literal of this clause is false.</source>
        <translation>Ogni letterale di questa clausola è falso.</translation>
    </message>
    <message>
        <source>This clause has a true literal.</source>
        <translation>Questa clausola ha un letterale vero.</translation>
    </message>
    <message>
        <source>The solver no longer has this clause.</source>
        <translation>Il risolutore non ha più questa clausola.</translation>
    </message>
    <message>
        <source>The refutation needs this clause.</source>
        <translation>La refutazione ha bisogno di questa clausola.</translation>
    </message>
    <message>
        <source>forces %1</source>
        <translation>forza %1</translation>
    </message>
    <message>
        <source>pure %1</source>
        <translation>%1 puro</translation>
    </message>
    <message>
        <source>This open clause holds the pure literal.</source>
        <translation>Questa clausola aperta contiene il letterale puro.</translation>
    </message>
    <message>
        <source>already</source>
        <translation>già</translation>
    </message>
    <message>
        <source>The opposite of the pure literal stands only in true clauses, such as this.</source>
        <translation>L’opposto del letterale puro compare solo in clausole vere, come questa.</translation>
    </message>
    <message>
        <source>now true</source>
        <translation>ora vera</translation>
    </message>
    <message>
        <source>shorter</source>
        <translation>più corta</translation>
    </message>
    <message>
        <source>This clause has just lost a literal.</source>
        <translation>Questa clausola ha appena perso un letterale.</translation>
    </message>
    <message>
        <source>now unit</source>
        <translation>ora unitaria</translation>
    </message>
    <message>
        <source>now false</source>
        <translation>ora falsa</translation>
    </message>
    <message>
        <source>was false</source>
        <translation>era falsa</translation>
    </message>
    <message>
        <source>This was the conflict.</source>
        <translation>Questo era il conflitto.</translation>
    </message>
    <message>
        <source>forced %1</source>
        <translation>ha forzato %1</translation>
    </message>
    <message>
        <source>This clause has just been learned.</source>
        <translation>Questa clausola è appena stata appresa.</translation>
    </message>
    <message>
        <source>The step is about this clause.</source>
        <translation>Il passo riguarda questa clausola.</translation>
    </message>
    <message>
        <source>All clauses have to be true.</source>
        <translation>Tutte le clausole devono essere vere.</translation>
    </message>
    <message>
        <source>%1 of %2 still open</source>
        <translation>ancora aperte: %1 su %2</translation>
    </message>
    <message>
        <source>asserted</source>
        <translation>asserito</translation>
    </message>
    <message>
        <source>flipped</source>
        <translation>invertito</translation>
    </message>
    <message>
        <source>Trace table</source>
        <translation>Tabella dei passi</translation>
    </message>
    <message>
        <source>earlier steps</source>
        <translation>passi precedenti</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>sconosciuto</translation>
    </message>
    <message>
        <source>This step has taken the assignment back.</source>
        <translation>Questo passo ha annullato l’assegnamento.</translation>
    </message>
    <message>
        <source>%1 forced it at level %2.</source>
        <translation>%1 lo ha forzato al livello %2.</translation>
    </message>
    <message>
        <source>No clause is false, so try %1.</source>
        <translation>Nessuna clausola è falsa, quindi proviamo %1.</translation>
    </message>
    <message>
        <source>Only %1 is left in %2, so %3 must be true.</source>
        <translation>In %2 resta solo %1, quindi %3 deve essere vera.</translation>
    </message>
    <message>
        <source>Only %1 is left in %2, so %3 must be false.</source>
        <translation>In %2 resta solo %1, quindi %3 deve essere falsa.</translation>
    </message>
    <message>
        <source>%1 has no other literal that could make it true.</source>
        <translation>%1 non ha altri letterali che possano renderla vera.</translation>
    </message>
    <message>
        <source>%1 is %2, and we already have %3.</source>
        <translation>%1 è %2, e abbiamo già %3.</translation>
    </message>
    <message>
        <source>%1 led only to conflicts, so its opposite is implied at level %2.</source>
        <translation>%1 ha portato solo a conflitti, quindi il suo opposto è implicato al livello %2.</translation>
    </message>
    <message>
        <source>%1 is false: nothing is left that could make it true.</source>
        <translation>%1 è falsa: non resta nulla che possa renderla vera.</translation>
    </message>
    <message>
        <source>%1 is %2, but we have %3.</source>
        <translation>%1 è %2, ma abbiamo %3.</translation>
    </message>
    <message>
        <source>Next &amp;view of the search</source>
        <translation>&amp;Vista successiva della ricerca</translation>
    </message>
    <message>
        <source>&amp;Always show the algorithm and its counters</source>
        <translation>Mostra sempre l’al&amp;goritmo e i suoi contatori</translation>
    </message>
    <message>
        <source>My course&apos;s settings</source>
        <translation>Impostazioni del mio corso</translation>
    </message>
    <message>
        <source>&amp;Keep these options for new problems</source>
        <translation>&amp;Mantieni queste opzioni per i nuovi problemi</translation>
    </message>
    <message>
        <source>&amp;Apply them to this problem</source>
        <translation>&amp;Applicale a questo problema</translation>
    </message>
    <message>
        <source>&amp;Forget them</source>
        <translation>&amp;Dimenticale</translation>
    </message>
    <message>
        <source>Save these options with the &amp;lesson, for its new problems</source>
        <translation>Salva queste opzioni con la &amp;lezione, per i suoi nuovi problemi</translation>
    </message>
    <message>
        <source>New problems and exercises will start from these options.</source>
        <translation>I nuovi problemi ed esercizi partiranno da queste opzioni.</translation>
    </message>
    <message>
        <source>“%1” is not a value of %2. %3.</source>
        <translation>«%1» non è un valore di %2. %3.</translation>
    </message>
    <message>
        <source>This clause is the reason: it forces the one literal that is not false.</source>
        <translation>Questa clausola è il motivo: forza l’unico letterale che non è falso.</translation>
    </message>
    <message>
        <source>Start from the course&apos;s settings that the window has kept</source>
        <translation>Parti dalle impostazioni del corso salvate nella finestra</translation>
    </message>
    <message>
        <source>The implication graph of the first conflict:</source>
        <translation>Il grafo delle implicazioni del primo conflitto:</translation>
    </message>
    <message numerus="yes">
        <source>%Ln literal(s) of level %1</source>
        <translation>
            <numerusform>%Ln letterale di livello %1</numerusform>
            <numerusform>%Ln letterali di livello %1</numerusform>
        </translation>
    </message>
    <message>
        <source>It does not lead to the conflict.</source>
        <translation>Non porta al conflitto.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln false</source>
        <translation>
            <numerusform>%Ln falsa</numerusform>
            <numerusform>%Ln false</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 led only to conflicts</source>
        <translation>%1 ha portato solo a conflitti</translation>
    </message>
    <message>
        <source>a guess</source>
        <translation>un tentativo</translation>
    </message>
    <message>
        <source>What happens to the watches of the next clause?</source>
        <translation>Che cosa succede ai letterali osservati della prossima clausola?</translation>
    </message>
    <message>
        <source>the latest in the clause</source>
        <translation>l’ultima della clausola</translation>
    </message>
    <message>
        <source>learned, unit</source>
        <translation>appresa, unitaria</translation>
    </message>
    <message>
        <source>%1 is the latest decision with a value left to try</source>
        <translation>%1 è l’ultima decisione con un valore ancora da provare</translation>
    </message>
    <message>
        <source>%1 has a value left to try</source>
        <translation>%1 ha un valore ancora da provare</translation>
    </message>
    <message>
        <source>conflict: this makes %1 false</source>
        <translation>conflitto: così %1 è falsa</translation>
    </message>
    <message>
        <source>open clauses had %1 but no %2</source>
        <translation>le clausole aperte avevano %1 ma non %2</translation>
    </message>
    <message>
        <source>since only one literal of level %1 is left</source>
        <translation>perché resta un solo letterale di livello %1</translation>
    </message>
    <message>
        <source>where it is unit</source>
        <translation>dove è unitaria</translation>
    </message>
    <message>
        <source>so resolve until 1 is left</source>
        <translation>quindi si risolve finché ne resta 1</translation>
    </message>
    <message>
        <source>so stop at this first UIP</source>
        <translation>quindi ci si ferma a questo primo UIP</translation>
    </message>
    <message>
        <source>a guess, since no clause was unit</source>
        <translation>un tentativo, perché nessuna clausola era unitaria</translation>
    </message>
    <message>
        <source>no unit: a guess</source>
        <translation>nessuna unitaria: un tentativo</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>nessuna unitaria</translation>
    </message>
    <message>
        <source>a guess, since no clause was unit and no literal pure</source>
        <translation>un tentativo: nessuna clausola unitaria, nessun letterale puro</translation>
    </message>
    <message>
        <source>The rule matches here. What comes of it?</source>
        <translation>La regola si applica qui. Che cosa ne risulta?</translation>
    </message>
    <message>
        <source>--step and --steps count the steps of one run, so they do not go with --stops or --problem all.</source>
        <translation>--step e --steps contano i passi di una sola esecuzione, quindi non vanno con --stops o --problem all.</translation>
    </message>
    <message>
        <source>%1 needs a file that ends in %2.</source>
        <translation>%1 richiede un file che termini in %2.</translation>
    </message>
    <message>
        <source>Problem %1: %2</source>
        <translation>Problema %1: %2</translation>
    </message>
    <message>
        <source>--count, --difficulty and --course are for new exercises, and do not go with --from.</source>
        <translation>--count, --difficulty e --course servono per esercizi nuovi e non vanno con --from.</translation>
    </message>
    <message>
        <source>%1 is named twice, so one file would replace the other.</source>
        <translation>%1 è indicato due volte, quindi un file sostituirebbe l’altro.</translation>
    </message>
    <message>
        <source>Number %1 of the lesson is a slide of text, and has no formula.</source>
        <translation>Il numero %1 della lezione è una diapositiva di testo e non ha una formula.</translation>
    </message>
    <message>
        <source>N, from 1, or all</source>
        <translation>N, da 1, oppure all</translation>
    </message>
    <message>
        <source>Only the steps at which the lesson&apos;s talk stops</source>
        <translation>Solo i passi a cui si ferma la presentazione della lezione</translation>
    </message>
    <message>
        <source>Whether notes are printed; speaker&apos;s notes never are</source>
        <translation>Se stampare le note; quelle del relatore mai</translation>
    </message>
    <message>
        <source>How many slides share a page of a PDF</source>
        <translation>Quante diapositive stanno su una pagina di un PDF</translation>
    </message>
    <message>
        <source>Write frames to input into a Beamer deck</source>
        <translation>Scrivi frame da includere in una presentazione Beamer</translation>
    </message>
    <message>
        <source>LESSON</source>
        <translation>LEZIONE</translation>
    </message>
    <message>
        <source>Take the problems of this lesson, in place of new ones</source>
        <translation>Usa i problemi di questa lezione, invece di crearne di nuovi</translation>
    </message>
    <message>
        <source>Write the solutions to this .tex file, apart from the exercises</source>
        <translation>Scrivi le soluzioni in questo file .tex, separate dagli esercizi</translation>
    </message>
    <message>
        <source>The run has over %1 steps. Give its talk an earlier last step, and export the stops.</source>
        <translation>L’esecuzione ha più di %1 passi. Fai terminare prima la sua presentazione ed esporta le tappe.</translation>
    </message>
    <message>
        <source>A web page that plays the motions, offline</source>
        <translation>Una pagina web con le animazioni, senza rete</translation>
    </message>
    <message>
        <source>A slide of text goes only into PDF, HTML, LaTeX or a film.</source>
        <translation>Una diapositiva di testo va solo in PDF, HTML, LaTeX o in un filmato.</translation>
    </message>
    <message>
        <source>The pictures need JavaScript and a browser from 2023 or later.</source>
        <translation>Le figure richiedono JavaScript e un browser del 2023 o successivo.</translation>
    </message>
    <message>
        <source>This ffmpeg has neither libx264 nor libopenh264, so it cannot make an MP4 that browsers play. Install one that has, or export a GIF.</source>
        <translation>Questo ffmpeg non ha né libx264 né libopenh264, quindi non può creare un MP4 che i browser riproducano. Installane uno che li abbia, o esporta una GIF.</translation>
    </message>
    <message>
        <source>At each conflict:</source>
        <translation>A ogni conflitto:</translation>
    </message>
    <message>
        <source>This is the negation of what is to be proved.</source>
        <translation>Questa è la negazione di ciò che va dimostrato.</translation>
    </message>
    <message>
        <source>Decide in this order first: %1.</source>
        <translation>Decidi prima in quest’ordine: %1.</translation>
    </message>
    <message>
        <source>Propositional logic</source>
        <translation>Logica proposizionale</translation>
    </message>
    <message>
        <source>The lesson has only slides of text, so there is nothing to practise.</source>
        <translation>La lezione ha solo diapositive di testo, quindi non c’è nulla su cui esercitarsi.</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>Diapositiva</translation>
    </message>
    <message>
        <source>Make a &amp;worksheet of the lesson…</source>
        <translation>Crea un &amp;foglio di esercizi dalla lezione…</translation>
    </message>
    <message>
        <source>&amp;Outline</source>
        <translation>S&amp;caletta</translation>
    </message>
    <message>
        <source>+ Problem</source>
        <translation>+ Problema</translation>
    </message>
    <message>
        <source>Add a &amp;slide of text</source>
        <translation>Aggiungi una &amp;diapositiva di testo</translation>
    </message>
    <message>
        <source>+ Slide</source>
        <translation>+ Diapositiva</translation>
    </message>
    <message>
        <source>&amp;Title and notes…</source>
        <translation>&amp;Titolo e note…</translation>
    </message>
    <message>
        <source>&amp;Undo in the outline</source>
        <translation>A&amp;nnulla nella scaletta</translation>
    </message>
    <message>
        <source>&amp;Redo in the outline</source>
        <translation>&amp;Ripeti nella scaletta</translation>
    </message>
    <message>
        <source>Stops of the talk</source>
        <translation>Tappe della presentazione</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Tappe</translation>
    </message>
    <message>
        <source>&amp;Begin at this step</source>
        <translation>&amp;Inizia da questo passo</translation>
    </message>
    <message>
        <source>&amp;End at this step</source>
        <translation>&amp;Termina a questo passo</translation>
    </message>
    <message>
        <source>&amp;Choose by the run&apos;s length</source>
        <translation>Scegli secondo la &amp;lunghezza dell’esecuzione</translation>
    </message>
    <message>
        <source>Stop at every &amp;step</source>
        <translation>Fermati a &amp;ogni passo</translation>
    </message>
    <message>
        <source>Stop at every &amp;line or decision</source>
        <translation>Fermati a ogni riga o &amp;decisione</translation>
    </message>
    <message>
        <source>Stop &amp;only at bookmarks</source>
        <translation>Fermati solo ai &amp;segnalibri</translation>
    </message>
    <message>
        <source>Also stop on the &amp;match, before a rewrite moves</source>
        <translation>Fermati anche &amp;prima che una riscrittura si muova</translation>
    </message>
    <message>
        <source>&amp;Present from here</source>
        <translation>&amp;Presenta da qui</translation>
    </message>
    <message>
        <source>Present from the &amp;beginning</source>
        <translation>Presenta dall’&amp;inizio</translation>
    </message>
    <message>
        <source>&amp;Rehearse with the presenter&apos;s view</source>
        <translation>Prova con la &amp;vista del relatore</translation>
    </message>
    <message>
        <source>Try another formula…</source>
        <translation>Prova un’altra formula…</translation>
    </message>
    <message>
        <source>Formula…</source>
        <translation>Formula…</translation>
    </message>
    <message>
        <source>Back to the talk</source>
        <translation>Torna alla lezione</translation>
    </message>
    <message>
        <source>Pen</source>
        <translation>Penna</translation>
    </message>
    <message>
        <source>Highlighter</source>
        <translation>Evidenziatore</translation>
    </message>
    <message>
        <source>Clear the marks of this stop</source>
        <translation>Cancella i segni di questa tappa</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Cancella</translation>
    </message>
    <message>
        <source>Blank</source>
        <translation>Nero</translation>
    </message>
    <message>
        <source>Freeze the projector</source>
        <translation>Blocca il proiettore</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Blocca</translation>
    </message>
    <message>
        <source>Swap screens</source>
        <translation>Scambia schermi</translation>
    </message>
    <message>
        <source>A speaker&apos;s note, which only the presenter&apos;s view shows:</source>
        <translation>Una nota del relatore, visibile solo nella sua vista:</translation>
    </message>
    <message numerus="yes">
        <source>%Ln slide(s) on a page</source>
        <translation>
            <numerusform>%Ln diapositiva per pagina</numerusform>
            <numerusform>%Ln diapositive per pagina</numerusform>
        </translation>
    </message>
    <message>
        <source>Print the notes for the students</source>
        <translation>Stampa le note per gli studenti</translation>
    </message>
    <message>
        <source>Frames for a Beamer deck</source>
        <translation>Frame per una presentazione Beamer</translation>
    </message>
    <message>
        <source>Slides on a page</source>
        <translation>Diapositive per pagina</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Anteprima</translation>
    </message>
    <message>
        <source>Page of the preview</source>
        <translation>Pagina dell’anteprima</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Aspetto</translation>
    </message>
    <message>
        <source>The stops of the whole talk</source>
        <translation>Le tappe di tutta la presentazione</translation>
    </message>
    <message>
        <source>The stops of this problem</source>
        <translation>Le tappe di questo problema</translation>
    </message>
    <message>
        <source>This format takes one step of a run, and none is shown.</source>
        <translation>Questo formato prende un passo di un’esecuzione, e non ne è mostrata nessuna.</translation>
    </message>
    <message>
        <source>Running the problems…</source>
        <translation>Esecuzione dei problemi…</translation>
    </message>
    <message>
        <source>Slide %1 of %2</source>
        <translation>Diapositiva %1 di %2</translation>
    </message>
    <message numerus="yes">
        <source>on %Ln page(s)</source>
        <translation>
            <numerusform>su %Ln pagina</numerusform>
            <numerusform>su %Ln pagine</numerusform>
        </translation>
    </message>
    <message>
        <source>Speaker&apos;s notes are never exported.</source>
        <translation>Le note del relatore non vengono mai esportate.</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Foglio di esercizi</translation>
    </message>
    <message>
        <source>The solutions go to %1, which exists. Replace it?</source>
        <translation>Le soluzioni vanno in %1, che esiste già. Sostituirlo?</translation>
    </message>
    <message>
        <source>Title and notes</source>
        <translation>Titolo e note</translation>
    </message>
    <message>
        <source>A note for the students, which hand-outs print:</source>
        <translation>Una nota per gli studenti, stampata nelle dispense:</translation>
    </message>
    <message>
        <source>A question from the room</source>
        <translation>Una domanda dall’aula</translation>
    </message>
    <message>
        <source>An exercise would change the lesson, so return to the talk first.</source>
        <translation>Un esercizio cambierebbe la lezione: torna prima alla presentazione.</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>Titolo</translation>
    </message>
    <message>
        <source>The slide&apos;s text</source>
        <translation>Testo della diapositiva</translation>
    </message>
    <message>
        <source>The text does not fit on one slide.</source>
        <translation>Il testo non sta in una diapositiva.</translation>
    </message>
    <message>
        <source>Try another formula</source>
        <translation>Prova un’altra formula</translation>
    </message>
    <message>
        <source>The talk stays as it is, and Backspace returns to it.</source>
        <translation>La presentazione resta com’è, e Backspace vi riporta.</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Scaletta</translation>
    </message>
    <message>
        <source>The lesson&apos;s title</source>
        <translation>Titolo della lezione</translation>
    </message>
    <message>
        <source>text</source>
        <translation>testo</translation>
    </message>
    <message>
        <source>exercise</source>
        <translation>esercizio</translation>
    </message>
    <message>
        <source>stop %1 of %2</source>
        <translation>tappa %1 di %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln stop(s)</source>
        <translation>
            <numerusform>%Ln tappa</numerusform>
            <numerusform>%Ln tappe</numerusform>
        </translation>
    </message>
    <message>
        <source>Presenter&apos;s view</source>
        <translation>Vista del relatore</translation>
    </message>
    <message>
        <source>My notes</source>
        <translation>Le mie note</translation>
    </message>
    <message>
        <source>only on this screen</source>
        <translation>solo su questo schermo</translation>
    </message>
    <message>
        <source>On the projector</source>
        <translation>Sul proiettore</translation>
    </message>
    <message>
        <source>The projector is blank</source>
        <translation>Il proiettore è nero</translation>
    </message>
    <message>
        <source>The projector is frozen, and does not show this</source>
        <translation>Il proiettore è bloccato e non mostra questo</translation>
    </message>
    <message>
        <source>The talk goes on at</source>
        <translation>La lezione riprende da</translation>
    </message>
    <message>
        <source>Next click</source>
        <translation>Prossimo clic</translation>
    </message>
    <message>
        <source>This is the end of the talk.</source>
        <translation>Qui finisce la presentazione.</translation>
    </message>
    <message>
        <source>%1 gone</source>
        <translation>%1 trascorsi</translation>
    </message>
    <message>
        <source>Begin a point with “- ”. Put a formula between dollar signs, as in $!p -&gt; q_1$. A formula alone on its line is centred.</source>
        <translation>Inizia un punto con “- ”. Metti una formula tra due dollari, come in $!p -&gt; q_1$. Una formula da sola su una riga viene centrata.</translation>
    </message>
    <message>
        <source>The solution of exercise %1 has over %2 steps, which is too long for a worksheet.</source>
        <translation>La soluzione dell’esercizio %1 ha più di %2 passi, troppi per un foglio di esercizi.</translation>
    </message>
    <message>
        <source>no 0 ends a clause, so each line is read as one, with x1 for 1</source>
        <translation>nessuno 0 chiude una clausola, quindi ogni riga è letta come una clausola, con x1 per 1</translation>
    </message>
    <message>
        <source>“%1” is read as a variable and ↔, but it may only name the formula</source>
        <translation>«%1» è letto come una variabile seguita da ↔, ma forse dà solo un nome alla formula</translation>
    </message>
    <message>
        <source>the dash is read as “not”, but it may be a bullet</source>
        <translation>il trattino è letto come «non», ma forse è un punto elenco</translation>
    </message>
    <message>
        <source>~ is read as “not”, but in LaTeX it is a space</source>
        <translation>~ è letto come «non», ma in LaTeX è uno spazio</translation>
    </message>
    <message>
        <source>^ is read as exclusive or, but many courses write it for “and”</source>
        <translation>^ è letto come o esclusivo, ma molti corsi lo usano per «e»</translation>
    </message>
    <message>
        <source>&gt; compares truth values, with 0 &lt; 1, but some courses write it for “implies”</source>
        <translation>&gt; confronta valori di verità, con 0 &lt; 1, ma alcuni corsi lo usano per «implica»</translation>
    </message>
    <message>
        <source>%1 is read as one variable, but its v may mean “or”</source>
        <translation>%1 è letta come una sola variabile, ma la sua v forse significa «o»</translation>
    </message>
    <message>
        <source>%1 is read as one variable, but its prime may mean “not”</source>
        <translation>%1 è letta come una sola variabile, ma il suo apice forse significa «non»</translation>
    </message>
    <message>
        <source>%1 is read as one variable, but it may be a product of letters</source>
        <translation>%1 è letta come una sola variabile, ma forse è un prodotto di lettere</translation>
    </message>
    <message>
        <source>%1 is read as a connective like →, but it may mean that all before it entails the rest</source>
        <translation>%1 è letto come il connettivo →, ma forse significa che tutto ciò che precede ha il resto per conseguenza</translation>
    </message>
    <message>
        <source>A %1 B %1 C is read as one nested formula, but it may be a chain of two claims</source>
        <translation>A %1 B %1 C è letta come una sola formula annidata, ma forse è una catena di due affermazioni</translation>
    </message>
    <message>
        <source>“%1” is read as naming the formula, and not as a variable and ↔</source>
        <translation>«%1» è letto come il nome della formula, e non come una variabile seguita da ↔</translation>
    </message>
    <message>
        <source>the dash is read as a bullet, and not as “not”</source>
        <translation>il trattino è letto come punto elenco, e non come «non»</translation>
    </message>
    <message>
        <source>~ is read as LaTeX&apos;s space, and not as “not”</source>
        <translation>~ è letto come lo spazio di LaTeX, e non come «non»</translation>
    </message>
    <message>
        <source>^ is read as “and”, and not as exclusive or</source>
        <translation>^ è letto come «e», e non come o esclusivo</translation>
    </message>
    <message>
        <source>&gt; is read as “implies”, and not as a comparison</source>
        <translation>&gt; è letto come «implica», e non come un confronto</translation>
    </message>
    <message>
        <source>the v in %1 is read as “or”</source>
        <translation>la v di %1 è letta come «o»</translation>
    </message>
    <message>
        <source>%1 is read as a product, as in the algebra of circuits</source>
        <translation>%1 è letto come un prodotto, come nell&apos;algebra dei circuiti</translation>
    </message>
    <message>
        <source>%1 is read as ⊨: all before it entails the rest</source>
        <translation>%1 è letto come ⊨: tutto ciò che precede ha il resto per conseguenza</translation>
    </message>
    <message>
        <source>A %1 B %1 C is read as a chain: A %1 B, and B %1 C</source>
        <translation>A %1 B %1 C è letta come una catena: A %1 B, e B %1 C</translation>
    </message>
    <message>
        <source>this is a graph in DIMACS form, and has no clauses; encode your question about it as CNF first</source>
        <translation>questo è un grafo in formato DIMACS, senza clausole; codifica prima la tua domanda in CNF</translation>
    </message>
    <message>
        <source>this is an XOR clause, which plain DIMACS does not have; write the problem as a formula with xor, or convert it to CNF</source>
        <translation>questa è una clausola XOR, che il DIMACS comune non ha; scrivi il problema come formula con xor, o convertilo in CNF</translation>
    </message>
    <message>
        <source>this is weighted CNF for MaxSAT; to ask whether all clauses can hold, remove the weights and write p cnf</source>
        <translation>questa è una CNF pesata per MaxSAT; per sapere se tutte le clausole possono valere, togli i pesi e scrivi p cnf</translation>
    </message>
    <message>
        <source>these are pseudo-Boolean constraints; write counts with atmost, atleast or exactly</source>
        <translation>questi sono vincoli pseudo-booleani; scrivi i conteggi con atmost, atleast o exactly</translation>
    </message>
    <message>
        <source>this is a circuit in AIGER or BLIF; convert it to DIMACS CNF first</source>
        <translation>questo è un circuito in AIGER o BLIF; convertilo prima in DIMACS CNF</translation>
    </message>
    <message>
        <source>this is SMT-LIB; leave out the commands and keep the formula of each assert, such as (or p (not q))</source>
        <translation>questo è SMT-LIB; togli i comandi e tieni la formula di ogni assert, come (or p (not q))</translation>
    </message>
    <message>
        <source>this is TPTP; keep only the formulas, one to a line, and put |= before the conjecture</source>
        <translation>questo è TPTP; tieni solo le formule, una per riga, e metti |= davanti alla congettura</translation>
    </message>
    <message>
        <source>this is a program; keep only its formulas, such as And(p, Not(q)), one to a line</source>
        <translation>questo è un programma; tieni solo le sue formule, come And(p, Not(q)), una per riga</translation>
    </message>
    <message>
        <source>%1 ranges over an index; write forall i in [1..3]: p(i) for a conjunction, and exists for a disjunction</source>
        <translation>%1 varia su un indice; scrivi forall i in [1..3]: p(i) per una congiunzione, ed exists per una disgiunzione</translation>
    </message>
    <message>
        <source>the dots leave out a part of the formula; write it out, or use forall i in [1..3]: p(i)</source>
        <translation>i puntini omettono una parte della formula; scrivila per intero, o usa forall i in [1..3]: p(i)</translation>
    </message>
    <message>
        <source>%1 belongs to modal or temporal logic, and SatLens reads only propositional formulas</source>
        <translation>%1 appartiene alla logica modale o temporale, e SatLens legge solo formule proposizionali</translation>
    </message>
    <message>
        <source>this lists rows of a truth table; write each as a term, as in A&apos;B + AB&apos;</source>
        <translation>questo elenca righe di una tavola di verità; scrivi ciascuna come un termine, come in A&apos;B + AB&apos;</translation>
    </message>
    <message>
        <source>this looks like a sentence; keep only the formulas, or put # in front of the words</source>
        <translation>questa sembra una frase; tieni solo le formule, o metti # davanti alle parole</translation>
    </message>
    <message>
        <source>“%1” is read as %2</source>
        <translation>«%1» è letto come %2</translation>
    </message>
    <message>
        <source>%1 is read as the name of a variable; if you mean %2, write that</source>
        <translation>%1 è letto come il nome di una variabile; se intendi %2, scrivilo così</translation>
    </message>
    <message>
        <source>“%1” is left out, as no part of a formula</source>
        <translation>«%1» è ignorato, perché non fa parte di una formula</translation>
    </message>
    <message>
        <source>&amp; is read as LaTeX&apos;s alignment mark, and not as “and”</source>
        <translation>&amp; è letto come il segno di allineamento di LaTeX, e non come «e»</translation>
    </message>
    <message>
        <source>the text seems to have lost its font, so signs such as %1 are read as the connectives that they were</source>
        <translation>il testo sembra aver perso il suo font, quindi i segni come %1 sono letti come i connettivi originali</translation>
    </message>
    <message>
        <source>the line is read as an inference bar, with the premises above it and the conclusion below</source>
        <translation>la linea è letta come una barra di inferenza, con le premesse sopra e la conclusione sotto</translation>
    </message>
    <message>
        <source>%1 is read as ⊨, so the claim is right if there is a counterexample</source>
        <translation>%1 è letto come ⊨, quindi l&apos;affermazione è giusta se c&apos;è un controesempio</translation>
    </message>
    <message>
        <source>%1 is read as an implication, which binds less tightly than &amp; and |; in Python it binds more tightly</source>
        <translation>%1 è letto come un&apos;implicazione, che lega meno di &amp; e |; in Python lega di più</translation>
    </message>
    <message>
        <source>%1(…) is read as a connective, and not as a variable</source>
        <translation>%1(…) è letto come un connettivo, e non come una variabile</translation>
    </message>
    <message>
        <source>this part is used so often that the formula would get too long; give it a variable of its own with &lt;-&gt;</source>
        <translation>questa parte è usata così spesso che la formula diventerebbe troppo lunga; dalle una variabile propria con &lt;-&gt;</translation>
    </message>
    <message>
        <source>%1 %2 gives the other reading</source>
        <translation>%1 %2 dà l&apos;altra lettura</translation>
    </message>
    <message>
        <source>Read “F =” as a name</source>
        <translation>Leggi «F =» come nome</translation>
    </message>
    <message>
        <source>Read “F =” as F ↔</source>
        <translation>Leggi «F =» come F ↔</translation>
    </message>
    <message>
        <source>Read dashes as bullets</source>
        <translation>Leggi i trattini come punti elenco</translation>
    </message>
    <message>
        <source>Read dashes as “not”</source>
        <translation>Leggi i trattini come «non»</translation>
    </message>
    <message>
        <source>Read ~ in LaTeX as a space</source>
        <translation>Leggi ~ in LaTeX come spazio</translation>
    </message>
    <message>
        <source>Read ~ as “not”</source>
        <translation>Leggi ~ come «non»</translation>
    </message>
    <message>
        <source>Read ^ as “and”</source>
        <translation>Leggi ^ come «e»</translation>
    </message>
    <message>
        <source>Read ^ as exclusive or</source>
        <translation>Leggi ^ come o esclusivo</translation>
    </message>
    <message>
        <source>Read &gt; as “implies”</source>
        <translation>Leggi &gt; come «implica»</translation>
    </message>
    <message>
        <source>Read &gt; as a comparison</source>
        <translation>Leggi &gt; come confronto</translation>
    </message>
    <message>
        <source>Read PvQ as P ∨ Q</source>
        <translation>Leggi PvQ come P ∨ Q</translation>
    </message>
    <message>
        <source>Read PvQ as one name</source>
        <translation>Leggi PvQ come un solo nome</translation>
    </message>
    <message>
        <source>Read AB&apos; as A ∧ ¬B</source>
        <translation>Leggi AB&apos; come A ∧ ¬B</translation>
    </message>
    <message>
        <source>Read AB&apos; as one name</source>
        <translation>Leggi AB&apos; come un solo nome</translation>
    </message>
    <message>
        <source>Read ⇒ as “entails”</source>
        <translation>Leggi ⇒ come ⊨</translation>
    </message>
    <message>
        <source>Read ⇒ as →</source>
        <translation>Leggi ⇒ come →</translation>
    </message>
    <message>
        <source>Read A ≡ B ≡ C as a chain</source>
        <translation>Leggi A ≡ B ≡ C come catena</translation>
    </message>
    <message>
        <source>Read A ≡ B ≡ C as nested</source>
        <translation>Leggi A ≡ B ≡ C come annidata</translation>
    </message>
    <message>
        <source>Read literally</source>
        <translation>Leggi alla lettera</translation>
    </message>
    <message>
        <source>The answer rests on a doubt: %1.</source>
        <translation>La risposta poggia su un dubbio: %1.</translation>
    </message>
    <message>
        <source>Reading of the text</source>
        <translation>Lettura del testo</translation>
    </message>
    <message>
        <source>How to read a doubtful text; no- in front of a reading declines it, and literal turns every guess off</source>
        <translation>Come leggere un testo dubbio; no- davanti a una lettura la rifiuta, e literal disattiva ogni supposizione</translation>
    </message>
    <message>
        <source>choose readings of a doubtful text, or auto</source>
        <translation>scegli le letture di un testo dubbio, o auto</translation>
    </message>
    <message>
        <source>reading: %1</source>
        <translation>lettura: %1</translation>
    </message>
    <message>
        <source>a list of readings</source>
        <translation>un elenco di letture</translation>
    </message>
    <message>
        <source>this is incremental CNF; write p cnf, and replace the lines of assumptions by unit clauses</source>
        <translation>questa è una CNF incrementale; scrivi p cnf, e sostituisci le righe di assunzioni con clausole unitarie</translation>
    </message>
    <message>
        <source>reading in doubt</source>
        <translation>lettura dubbia</translation>
    </message>
    <message>
        <source>an index cannot be computed; write a number, or use forall i in [1..3]: p(i + 1)</source>
        <translation>un indice non si può calcolare; scrivi un numero, oppure usa forall i in [1..3]: p(i + 1)</translation>
    </message>
    <message>
        <source>%1 looks like %2 but is typed differently, so they are two variables</source>
        <translation>%1 somiglia a %2 ma è scritto in altro modo, quindi sono due variabili</translation>
    </message>
    <message>
        <source>“%1” is left out, so this formula must hold like the others; if it is a conclusion, write |= in front</source>
        <translation>«%1» è omesso, quindi questa formula deve valere come le altre; se è una conclusione, scrivi |= davanti</translation>
    </message>
    <message>
        <source>%1 is read as a variable that must hold; if it is a heading, put # in front</source>
        <translation>%1 è letto come una variabile che deve valere; se è un titolo, metti # davanti</translation>
    </message>
    <message>
        <source>// starts a comment; if a conclusion follows, write |= instead</source>
        <translation>// inizia un commento; se segue una conclusione, scrivi invece |=</translation>
    </message>
    <message>
        <source>“%1” is read as joining the whole formulas on its two sides</source>
        <translation>«%1» è letto come se unisse le formule intere ai suoi due lati</translation>
    </message>
    <message>
        <source>words such as “%1” are left out, and the formulas between them must all hold</source>
        <translation>le parole come «%1» sono omesse, e le formule fra di esse devono valere tutte</translation>
    </message>
    <message>
        <source>“Equivalent?” compares two formulas; join them by ≡ or &lt;-&gt;, or choose another question</source>
        <translation>«Equivalente?» confronta due formule; uniscile con ≡ o &lt;-&gt;, oppure scegli un’altra domanda</translation>
    </message>
    <message>
        <source>the two sides are not equivalent, so there is nothing to prove; “Equivalent?” shows where they differ</source>
        <translation>i due membri non sono equivalenti, quindi non c’è nulla da dimostrare; «Equivalente?» mostra dove differiscono</translation>
    </message>
    <message>
        <source>this formula has, or would grow to, more than %1 nodes, the limit of this exercise</source>
        <translation>questa formula ha, o arriverebbe ad avere, più di %1 nodi, il limite di questo esercizio</translation>
    </message>
    <message>
        <source>Equivalent?</source>
        <translation>Equivalente?</translation>
    </message>
    <message>
        <source>With %1:</source>
        <translation>Con %1:</translation>
    </message>
    <message>
        <source>%1 is %2, but %3 is %4.</source>
        <translation>%1 vale %2, ma %3 vale %4.</translation>
    </message>
    <message>
        <source>The two sides have the same value under every assignment.</source>
        <translation>I due membri hanno lo stesso valore con ogni assegnamento.</translation>
    </message>
    <message>
        <source>Equivalent</source>
        <translation>Equivalente</translation>
    </message>
    <message>
        <source>INPUT is your own derivation: judge each line; exit 0 if all follow, 2 if not</source>
        <translation>INPUT è una tua derivazione: giudica ogni riga; esce con 0 se sono tutte corrette, altrimenti con 2</translation>
    </message>
    <message>
        <source>--check takes only --read, and --format ascii or unicode.</source>
        <translation>--check accetta solo --read, e --format ascii o unicode.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>riga %1: %2</translation>
    </message>
    <message>
        <source>--course finds no settings. Keep some in the window, under Run › My course&apos;s settings.</source>
        <translation>--course non trova impostazioni. Salvale nella finestra, in Esecuzione › Impostazioni del mio corso.</translation>
    </message>
    <message>
        <source>A command begins with a colon, as in :%1.</source>
        <translation>Un comando inizia con i due punti, come in :%1.</translation>
    </message>
    <message>
        <source>This is too long to copy. “satlens %1” writes it to a file.</source>
        <translation>È troppo lungo da copiare. «satlens %1» lo scrive in un file.</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Definizione</translation>
    </message>
    <message>
        <source>A literal needs no name. End with the clause that asserts the whole formula.</source>
        <translation>Un letterale non ha bisogno di un nome. Concludi con la clausola che afferma l’intera formula.</translation>
    </message>
    <message>
        <source>Like DPLL, but learn a clause from each conflict</source>
        <translation>Come DPLL, ma apprendi una clausola da ogni conflitto</translation>
    </message>
    <message>
        <source>Guess a value, propagate, and backtrack at a conflict</source>
        <translation>Tenta un valore, propaga e torna indietro a un conflitto</translation>
    </message>
    <message>
        <source>Flip one variable of a false clause at a time</source>
        <translation>Inverti ogni volta una variabile di una clausola falsa</translation>
    </message>
    <message>
        <source>Breed assignments that satisfy ever more clauses</source>
        <translation>Incrocia assegnamenti per soddisfare sempre più clausole</translation>
    </message>
    <message>
        <source>Mark what has to be true or false</source>
        <translation>Marca ciò che deve essere vero o falso</translation>
    </message>
    <message>
        <source>Also try both marks on each open node</source>
        <translation>Prova anche entrambe le marche su ogni nodo aperto</translation>
    </message>
    <message>
        <source>For ∀∃: one solver challenges, and one replies</source>
        <translation>Per ∀∃: un risolutore sfida, l’altro risponde</translation>
    </message>
    <message>
        <source>For ∀∃: collect models until all cases are covered</source>
        <translation>Per ∀∃: raccogli modelli fino a coprire tutti i casi</translation>
    </message>
    <message>
        <source>DPLL for any prefix of ∀ and ∃</source>
        <translation>DPLL per qualsiasi prefisso di ∀ e ∃</translation>
    </message>
    <message>
        <source>Search for a model</source>
        <translation>Cerca un modello</translation>
    </message>
    <message>
        <source>Go through the cases</source>
        <translation>Esamina i casi</translation>
    </message>
    <message>
        <source>Derive clauses</source>
        <translation>Deriva clausole</translation>
    </message>
    <message>
        <source>Improve a random assignment</source>
        <translation>Migliora un assegnamento casuale</translation>
    </message>
    <message>
        <source>With quantifiers</source>
        <translation>Con quantificatori</translation>
    </message>
    <message>
        <source>Combine clauses until the empty clause appears</source>
        <translation>Combina clausole finché compare la clausola vuota</translation>
    </message>
    <message>
        <source>Resolve one variable after another away</source>
        <translation>Elimina le variabili una alla volta per risoluzione</translation>
    </message>
    <message>
        <source>Evaluate the formula under every assignment</source>
        <translation>Valuta la formula con ogni assegnamento</translation>
    </message>
    <message>
        <source>Branch on each variable until the value is known</source>
        <translation>Ramifica su ogni variabile finché il valore è noto</translation>
    </message>
    <message>
        <source>Put in 1 and 0 for a variable, and simplify</source>
        <translation>Sostituisci 1 e 0 a una variabile, e semplifica</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copia</translation>
    </message>
    <message>
        <source>Click for an example and related terms.</source>
        <translation>Fai clic per un esempio e i termini correlati.</translation>
    </message>
    <message>
        <source>Write the clause which says that the whole formula is true.</source>
        <translation>Scrivi la clausola che dice che l’intera formula è vera.</translation>
    </message>
    <message>
        <source>Write the clauses, with commas between them, of</source>
        <translation>Scrivi, separate da virgole, le clausole di</translation>
    </message>
    <message>
        <source>Write the resolvent, or 0 for the empty clause.</source>
        <translation>Scrivi il risolvente, oppure 0 per la clausola vuota.</translation>
    </message>
    <message>
        <source>Resolvent</source>
        <translation>Risolvente</translation>
    </message>
    <message>
        <source>Type 0 or 1, or F or T, for the marked cell.</source>
        <translation>Scrivi 0 o 1, oppure F o V, per la cella evidenziata.</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>Punto di partenza</translation>
    </message>
    <message>
        <source>The derivation is wrong at line %1.</source>
        <translation>La derivazione è sbagliata alla riga %1.</translation>
    </message>
    <message>
        <source>The derivation is wrong at %1 lines, first at line %2.</source>
        <translation>La derivazione ha %1 righe sbagliate, a cominciare dalla riga %2.</translation>
    </message>
    <message>
        <source>There is only one formula, so there is no step to check. Write each formula on a line of its own.</source>
        <translation>C’è una sola formula, quindi nessun passo da verificare. Scrivi ogni formula su una riga a sé.</translation>
    </message>
    <message>
        <source>Every line follows from the one before it.</source>
        <translation>Ogni riga segue dalla precedente.</translation>
    </message>
    <message>
        <source>The last line is in no normal form.</source>
        <translation>L’ultima riga non è in nessuna forma normale.</translation>
    </message>
    <message>
        <source>The last line is in %1.</source>
        <translation>L’ultima riga è in %1.</translation>
    </message>
    <message>
        <source>%1 and %2 give %3</source>
        <translation>%1 e %2 danno %3</translation>
    </message>
    <message>
        <source>Rewrite to NNF</source>
        <translation>Riscrittura in NNF</translation>
    </message>
    <message>
        <source>Bring the formula into negation normal form, one rule at a time.</source>
        <translation>Porta la formula in forma normale negativa, una regola alla volta.</translation>
    </message>
    <message>
        <source>Rewrite to DNF</source>
        <translation>Riscrittura in DNF</translation>
    </message>
    <message>
        <source>Bring the formula into disjunctive normal form, one rule at a time.</source>
        <translation>Porta la formula in forma normale disgiuntiva, una regola alla volta.</translation>
    </message>
    <message>
        <source>Prove an equivalence</source>
        <translation>Dimostrare un’equivalenza</translation>
    </message>
    <message>
        <source>Rewrite the left side into the right side, with one law in each line.</source>
        <translation>Riscrivi il membro sinistro fino a ottenere quello destro, con una legge per riga.</translation>
    </message>
    <message>
        <source>Tseitin’s encoding</source>
        <translation>Codifica di Tseitin</translation>
    </message>
    <message>
        <source>Name each subformula, innermost first, and write the clauses that define the name.</source>
        <translation>Dai un nome a ogni sottoformula, partendo dalle più interne, e scrivi le clausole che lo definiscono.</translation>
    </message>
    <message>
        <source>It is NNF</source>
        <translation>È in NNF</translation>
    </message>
    <message>
        <source>It is DNF</source>
        <translation>È in DNF</translation>
    </message>
    <message>
        <source>%1, at several places</source>
        <translation>%1, in più punti</translation>
    </message>
    <message>
        <source>%1, from right to left</source>
        <translation>%1, da destra a sinistra</translation>
    </message>
    <message>
        <source>The same, apart from brackets</source>
        <translation>Uguale, a parte le parentesi</translation>
    </message>
    <message>
        <source>Commutativity</source>
        <translation>Commutatività</translation>
    </message>
    <message>
        <source>Equivalent, but too long to name a rule</source>
        <translation>Equivalente, ma troppo lunga per indicare una regola</translation>
    </message>
    <message>
        <source>Equivalent, by several rules</source>
        <translation>Equivalente, con più regole</translation>
    </message>
    <message>
        <source>With %1, the definition is %2 and your clauses are %3.</source>
        <translation>Con %1, la definizione vale %2 e le tue clausole %3.</translation>
    </message>
    <message>
        <source>Proved.</source>
        <translation>Dimostrato.</translation>
    </message>
    <message>
        <source>You have reached the right side.</source>
        <translation>Hai ottenuto il membro destro.</translation>
    </message>
    <message>
        <source>That is legal, but it leads away from %1.</source>
        <translation>È lecito, ma allontana dalla %1.</translation>
    </message>
    <message>
        <source>For %1, distribute %2 over %3. Undo takes this step back.</source>
        <translation>Per la %1, distribuisci %2 su %3. «Annulla» ritira questo passo.</translation>
    </message>
    <message>
        <source>Encoded.</source>
        <translation>Codifica completata.</translation>
    </message>
    <message>
        <source>The unit clause %1 says that the whole formula is true.</source>
        <translation>La clausola unitaria %1 dice che l’intera formula è vera.</translation>
    </message>
    <message>
        <source>The clauses have a model exactly if the formula has one.</source>
        <translation>Le clausole hanno un modello se e solo se ne ha uno la formula.</translation>
    </message>
    <message>
        <source>Defined.</source>
        <translation>Nome definito.</translation>
    </message>
    <message>
        <source>Your clauses say exactly %1.</source>
        <translation>Le tue clausole dicono esattamente %1.</translation>
    </message>
    <message>
        <source>From now on the name stands for the subformula.</source>
        <translation>D’ora in poi il nome fa le veci della sottoformula.</translation>
    </message>
    <message>
        <source>Look at what is left of the formula.</source>
        <translation>Guarda ciò che resta della formula.</translation>
    </message>
    <message>
        <source>Write it as a clause of its own.</source>
        <translation>Scrivilo come clausola a sé.</translation>
    </message>
    <message>
        <source>Look at the two directions of %1.</source>
        <translation>Guarda i due versi di %1.</translation>
    </message>
    <message>
        <source>Bring %1 and %2 to CNF.</source>
        <translation>Porta %1 e %2 in CNF.</translation>
    </message>
    <message numerus="yes">
        <source>Together they make %Ln clause(s).</source>
        <translation>
            <numerusform>Insieme danno %Ln clausola.</numerusform>
            <numerusform>Insieme danno %Ln clausole.</numerusform>
        </translation>
    </message>
    <message>
        <source>Compare your line with the goal.</source>
        <translation>Confronta la tua riga con l’obiettivo.</translation>
    </message>
    <message>
        <source>SatLens finds no way by single laws from here, so any equivalent line is accepted.</source>
        <translation>Da qui SatLens non trova una via con una legge alla volta, quindi accetta qualsiasi riga equivalente.</translation>
    </message>
    <message>
        <source>Type that line, since a button applies its law only from left to right:</source>
        <translation>Scrivi quella riga, perché un pulsante applica la sua legge solo da sinistra a destra:</translation>
    </message>
    <message>
        <source>A ∨ (B ∧ C) is (A ∨ B) ∧ (A ∨ C), and A ∧ (B ∨ C) is (A ∧ B) ∨ (A ∧ C).</source>
        <translation>A ∨ (B ∧ C) vale (A ∨ B) ∧ (A ∨ C), e A ∧ (B ∨ C) vale (A ∧ B) ∨ (A ∧ C).</translation>
    </message>
    <message>
        <source>The resolvent has all literals of both clauses, apart from the pivot and its negation.</source>
        <translation>Il risolvente ha tutti i letterali delle due clausole, tranne il pivot e la sua negazione.</translation>
    </message>
    <message>
        <source>Write the ↔ as two implications, and bring each of them to CNF.</source>
        <translation>Scrivi il ↔ come due implicazioni, e porta ciascuna in CNF.</translation>
    </message>
    <message>
        <source>Read in another way</source>
        <translation>Riga letta in un altro modo</translation>
    </message>
    <message>
        <source>So your line is {written}. For {subject}, type &amp; for ∧, | for ∨ and -&gt; for →, or use the buttons.</source>
        <translation>Quindi la tua riga è {written}. Per ottenere {subject}, scrivi &amp; per ∧, | per ∨ e -&gt; per →, oppure usa i pulsanti.</translation>
    </message>
    <message>
        <source>More than one step</source>
        <translation>Più di un passo</translation>
    </message>
    <message>
        <source>Your line is equivalent, but no single law leads there.</source>
        <translation>La tua riga è equivalente, ma nessuna legge ci arriva da sola.</translation>
    </message>
    <message>
        <source>In a proof each line follows by one law, read in either direction.</source>
        <translation>In una dimostrazione ogni riga si ottiene con una sola legge, letta in un verso o nell’altro.</translation>
    </message>
    <message>
        <source>From there the way would be too long for an exercise.</source>
        <translation>Da lì la strada sarebbe troppo lunga per un esercizio.</translation>
    </message>
    <message>
        <source>Not yet NNF</source>
        <translation>Non ancora in NNF</translation>
    </message>
    <message>
        <source>An NNF has only ∧, ∨ and ¬, and each ¬ stands directly in front of a variable.</source>
        <translation>Una NNF ha solo ∧, ∨ e ¬, e ogni ¬ sta subito davanti a una variabile.</translation>
    </message>
    <message>
        <source>Not yet DNF</source>
        <translation>Non ancora in DNF</translation>
    </message>
    <message>
        <source>A DNF is an ∨ of terms, and a term is an ∧ of variables and negated variables.</source>
        <translation>Una DNF è un ∨ di termini, e un termine è un ∧ di variabili e variabili negate.</translation>
    </message>
    <message>
        <source>Each part on the left meets each part on the right, which makes four pairs.</source>
        <translation>Ogni parte a sinistra si combina con ogni parte a destra, il che dà quattro coppie.</translation>
    </message>
    <message>
        <source>Only one direction of a definition</source>
        <translation>Un solo verso di una definizione</translation>
    </message>
    <message>
        <source>Your clauses say only {written}.</source>
        <translation>Le tue clausole dicono solo {written}.</translation>
    </message>
    <message>
        <source>The clauses of another connective</source>
        <translation>Le clausole di un altro connettivo</translation>
    </message>
    <message>
        <source>Your clauses say {written}.</source>
        <translation>Le tue clausole dicono {written}.</translation>
    </message>
    <message>
        <source>A variable from outside the definition</source>
        <translation>Una variabile estranea alla definizione</translation>
    </message>
    <message>
        <source>{first} does not occur in {subject}.</source>
        <translation>{first} non compare in {subject}.</translation>
    </message>
    <message>
        <source>A subformula that has a name is not written out again.</source>
        <translation>Una sottoformula che ha un nome non si scrive più per esteso.</translation>
    </message>
    <message>
        <source>A clause that the definition does not imply</source>
        <translation>Una clausola che la definizione non implica</translation>
    </message>
    <message>
        <source>Your clauses forbid values that {subject} allows.</source>
        <translation>Le tue clausole vietano valori che {subject} ammette.</translation>
    </message>
    <message>
        <source>A clause of the definition left out</source>
        <translation>Una clausola della definizione tralasciata</translation>
    </message>
    <message>
        <source>Your clauses allow values that {subject} forbids.</source>
        <translation>Le tue clausole ammettono valori che {subject} vieta.</translation>
    </message>
    <message>
        <source>The whole formula not asserted</source>
        <translation>L’intera formula non affermata</translation>
    </message>
    <message>
        <source>That clause does not say that the whole formula is true.</source>
        <translation>Quella clausola non dice che l’intera formula è vera.</translation>
    </message>
    <message>
        <source>The last clause has one literal: the one that is left of the formula.</source>
        <translation>L’ultima clausola ha un solo letterale: quello che resta della formula.</translation>
    </message>
    <message>
        <source>Two clauses with no pivot</source>
        <translation>Due clausole senza pivot</translation>
    </message>
    <message>
        <source>These clauses have no variable in common, so they have no resolvent.</source>
        <translation>Queste clausole non hanno variabili in comune, quindi non hanno un risolvente.</translation>
    </message>
    <message>
        <source>The pivot kept</source>
        <translation>Il pivot mantenuto</translation>
    </message>
    <message>
        <source>{first} is still in your clause.</source>
        <translation>{first} è ancora nella tua clausola.</translation>
    </message>
    <message>
        <source>A sign changed in the resolvent</source>
        <translation>Un segno cambiato nel risolvente</translation>
    </message>
    <message>
        <source>The clauses have {opposite}, and not {first}.</source>
        <translation>Le clausole hanno {opposite}, e non {first}.</translation>
    </message>
    <message>
        <source>A literal from neither clause</source>
        <translation>Un letterale estraneo alle due clausole</translation>
    </message>
    <message>
        <source>{first} is in neither of the two clauses.</source>
        <translation>{first} non è in nessuna delle due clausole.</translation>
    </message>
    <message>
        <source>A literal lost from the resolvent</source>
        <translation>Un letterale dimenticato nel risolvente</translation>
    </message>
    <message>
        <source>{first} is missing from your clause.</source>
        <translation>Nella tua clausola manca {first}.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln true atom(s)</source>
        <translation>
            <numerusform>%Ln atomo vero</numerusform>
            <numerusform>%Ln atomi veri</numerusform>
        </translation>
    </message>
    <message>
        <source>filled: given</source>
        <translation>cella piena: data</translation>
    </message>
    <message>
        <source>&amp;Help and glossary</source>
        <translation>&amp;Aiuto e glossario</translation>
    </message>
    <message>
        <source>&amp;Explain the terms on the screen</source>
        <translation>&amp;Spiega i termini sullo schermo</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Tasti</translation>
    </message>
    <message>
        <source>Next example</source>
        <translation>Esempio successivo</translation>
    </message>
    <message>
        <source>Previous example</source>
        <translation>Esempio precedente</translation>
    </message>
    <message>
        <source>&amp;Copy what is selected</source>
        <translation>&amp;Copia la selezione</translation>
    </message>
    <message>
        <source>Copy the &amp;picture</source>
        <translation>Copia la fi&amp;gura</translation>
    </message>
    <message>
        <source>Copy the formula</source>
        <translation>Copia la formula</translation>
    </message>
    <message>
        <source>Copy the derivation</source>
        <translation>Copia la derivazione</translation>
    </message>
    <message>
        <source>Copy the clauses</source>
        <translation>Copia le clausole</translation>
    </message>
    <message>
        <source>Copy the trace table</source>
        <translation>Copia la tabella dei passi</translation>
    </message>
    <message>
        <source>Copy the model or counterexample</source>
        <translation>Copia il modello o il controesempio</translation>
    </message>
    <message>
        <source>Copy the truth table</source>
        <translation>Copia la tavola di verità</translation>
    </message>
    <message>
        <source>As plain text, with ! &amp;&amp; |</source>
        <translation>Come testo semplice, con ! &amp;&amp; |</translation>
    </message>
    <message>
        <source>As Unicode, with ¬ ∧ ∨</source>
        <translation>Come Unicode, con ¬ ∧ ∨</translation>
    </message>
    <message>
        <source>As LaTeX</source>
        <translation>Come LaTeX</translation>
    </message>
    <message>
        <source>As Markdown</source>
        <translation>Come Markdown</translation>
    </message>
    <message>
        <source>&amp;Reset the stops</source>
        <translation>&amp;Ripristina le tappe</translation>
    </message>
    <message>
        <source>&amp;Another like this one</source>
        <translation>&amp;Un altro come questo</translation>
    </message>
    <message>
        <source>My recurring &amp;mistakes</source>
        <translation>I miei &amp;errori ricorrenti</translation>
    </message>
    <message>
        <source>&amp;Check my derivation…</source>
        <translation>&amp;Verifica la mia derivazione…</translation>
    </message>
    <message>
        <source>&amp;Undo the move</source>
        <translation>Annulla la &amp;mossa</translation>
    </message>
    <message>
        <source>Go to the &amp;first move</source>
        <translation>Vai alla &amp;prima mossa</translation>
    </message>
    <message>
        <source>One move &amp;back</source>
        <translation>Una mossa &amp;indietro</translation>
    </message>
    <message>
        <source>&amp;Play or pause the replay</source>
        <translation>Avvia o metti in pausa la &amp;riproduzione</translation>
    </message>
    <message>
        <source>One move f&amp;orward</source>
        <translation>Una mossa &amp;avanti</translation>
    </message>
    <message>
        <source>Go to the &amp;last move</source>
        <translation>Vai all’&amp;ultima mossa</translation>
    </message>
    <message>
        <source>High contrast on or off</source>
        <translation>Attiva o disattiva il contrasto elevato</translation>
    </message>
    <message>
        <source>Show the notes</source>
        <translation>Mostra le note</translation>
    </message>
    <message>
        <source>&amp;Show the overview</source>
        <translation>&amp;Mostra la panoramica</translation>
    </message>
    <message>
        <source>Show &amp;fewer steps in it</source>
        <translation>Mostra m&amp;eno passi</translation>
    </message>
    <message>
        <source>Show &amp;more steps in it</source>
        <translation>Mostra &amp;più passi</translation>
    </message>
    <message>
        <source>Show the &amp;whole run in it</source>
        <translation>Mostra &amp;tutta l’esecuzione</translation>
    </message>
    <message>
        <source>Size of text</source>
        <translation>Dimensione del testo</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Chiaro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Scuro</translation>
    </message>
    <message>
        <source>&amp;High contrast</source>
        <translation>Contrasto &amp;elevato</translation>
    </message>
    <message>
        <source>Show formulas with</source>
        <translation>Mostra le formule con</translation>
    </message>
    <message>
        <source>&amp;Options…</source>
        <translation>&amp;Opzioni…</translation>
    </message>
    <message>
        <source>Options…</source>
        <translation>Opzioni…</translation>
    </message>
    <message>
        <source>%1, as in the window</source>
        <translation>%1, come nella finestra</translation>
    </message>
    <message>
        <source>An earlier input</source>
        <translation>Un input precedente</translation>
    </message>
    <message>
        <source>%1, with your options</source>
        <translation>%1, con le tue opzioni</translation>
    </message>
    <message>
        <source>There is nothing here to copy yet.</source>
        <translation>Qui non c’è ancora nulla da copiare.</translation>
    </message>
    <message numerus="yes">
        <source>Copied %Ln line(s) of text.</source>
        <translation>
            <numerusform>Copiata %Ln riga di testo.</numerusform>
            <numerusform>Copiate %Ln righe di testo.</numerusform>
        </translation>
    </message>
    <message>
        <source>In the editor, the pictures and the exercises</source>
        <translation>Nell’editor, nelle figure e negli esercizi</translation>
    </message>
    <message>
        <source>Leave the editor; with Shift, start a new line</source>
        <translation>Esci dall’editor; con Maiusc, vai a capo</translation>
    </message>
    <message>
        <source>Enter or leave a picture or a list; inside, the arrow keys move and Enter opens</source>
        <translation>Entra in una figura o in un elenco, o esci; all’interno, le frecce spostano e Invio apre</translation>
    </message>
    <message>
        <source>On a pane: copy it. On a literal or a clause: why, what if, breakpoints</source>
        <translation>Su un pannello: copialo. Su un letterale o una clausola: perché, e se, punti di arresto</translation>
    </message>
    <message>
        <source>In an exercise: press the button with that number</source>
        <translation>In un esercizio: premi il pulsante con quel numero</translation>
    </message>
    <message>
        <source>Watch a method</source>
        <translation>Guarda un metodo</translation>
    </message>
    <message>
        <source>Space plays the run, and the arrow keys take one step. The caption under the picture says what happens and why. The %1 are a numbered course.</source>
        <translation>Spazio avvia l’esecuzione, e le frecce fanno un passo alla volta. La didascalia sotto la figura dice che cosa succede e perché. Gli %1 formano un corso numerato.</translation>
    </message>
    <message>
        <source>Use your own formula</source>
        <translation>Usa una tua formula</translation>
    </message>
    <message>
        <source>Choose %1, then type or paste it and press Enter. The buttons beside the editor choose the question, the normal form and the method. To ask whether two formulas are equivalent, join them by ≡.</source>
        <translation>Scegli %1, poi scrivila o incollala e premi Invio. I pulsanti accanto all’editor scelgono la domanda, la forma normale e il metodo. Per chiedere se due formule sono equivalenti, uniscile con ≡.</translation>
    </message>
    <message>
        <source>Copy a result into your homework</source>
        <translation>Copia un risultato nei tuoi compiti</translation>
    </message>
    <message>
        <source>The Copy button above a pane copies it as Unicode, plain text, LaTeX or Markdown. The Edit menu copies the formula, the derivation, the clauses, the trace table, the model and the truth table, and has %1 too.</source>
        <translation>Il pulsante «Copia» sopra un pannello lo copia come Unicode, testo semplice, LaTeX o Markdown. Il menu Modifica copia la formula, la derivazione, le clausole, la tabella dei passi, il modello e la tavola di verità, e offre anche %1.</translation>
    </message>
    <message>
        <source>Have your homework checked</source>
        <translation>Fai verificare i tuoi compiti</translation>
    </message>
    <message>
        <source>%1 takes a derivation that you have written, and says for each line which rule it follows by, or what is wrong with it.</source>
        <translation>Il comando %1 prende una derivazione scritta da te, e dice per ogni riga con quale regola si ottiene, o che cosa non va.</translation>
    </message>
    <message>
        <source>Practise</source>
        <translation>Esercitati</translation>
    </message>
    <message>
        <source>“Let me try” hands you the next move of the run that you are watching. %1 makes a fresh one on any topic. SatLens names each mistake, and offers exercises on those that recur.</source>
        <translation>«Provo io» ti affida la prossima mossa dell’esecuzione che stai guardando. Il comando %1 ne crea uno su qualsiasi argomento. SatLens dà un nome a ogni errore, e propone esercizi su quelli che si ripetono.</translation>
    </message>
    <message>
        <source>Look up a term</source>
        <translation>Cerca un termine</translation>
    </message>
    <message>
        <source>Point at a word with a dotted underline, or at the title of a pane, to have it explained. %1 lists them all at once.</source>
        <translation>Punta una parola sottolineata a puntini, o il titolo di un pannello, per leggerne la spiegazione. Il comando %1 li elenca tutti insieme.</translation>
    </message>
    <message>
        <source>Give a lecture</source>
        <translation>Tieni una lezione</translation>
    </message>
    <message>
        <source>The Lesson menu collects problems and slides in one file. %1 shows them on the whole screen, and Page Down goes from stop to stop.</source>
        <translation>Il menu Lezione raccoglie problemi e diapositive in un solo file. Il comando %1 li mostra a schermo intero, e il tasto Pag giù passa da una tappa all’altra.</translation>
    </message>
    <message>
        <source>Watch it in example %1:</source>
        <translation>Da vedere nell’esempio %1:</translation>
    </message>
    <message>
        <source>See also:</source>
        <translation>Vedi anche:</translation>
    </message>
    <message>
        <source>Getting started</source>
        <translation>Primi passi</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasti</translation>
    </message>
    <message>
        <source>Typing symbols</source>
        <translation>Scrivere i simboli</translation>
    </message>
    <message>
        <source>The connectives, tightest first</source>
        <translation>I connettivi, dal più forte al più debole</translation>
    </message>
    <message>
        <source>Other signs</source>
        <translation>Altri segni</translation>
    </message>
    <message>
        <source>The terms on the screen</source>
        <translation>I termini sullo schermo</translation>
    </message>
    <message>
        <source>SatLens Help</source>
        <translation>Aiuto di SatLens</translation>
    </message>
    <message>
        <source>Search for a term, a key or a task</source>
        <translation>Cerca un termine, un tasto o un’attività</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Pagine</translation>
    </message>
    <message>
        <source>Nothing in the help has these words.</source>
        <translation>Nessuna pagina dell’aiuto contiene queste parole.</translation>
    </message>
    <message>
        <source>SatLens shows step by step how a formula is rewritten and solved.</source>
        <translation>SatLens mostra passo per passo come si riscrive e si risolve una formula.</translation>
    </message>
    <message>
        <source>▶ Watch this example</source>
        <translation>▶ Guarda l’esempio</translation>
    </message>
    <message>
        <source>Type your own</source>
        <translation>Scrivi la tua</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Senza titolo</translation>
    </message>
    <message>
        <source>Click the variables to decide first, and drag them into order. The rest follow by the heuristic.</source>
        <translation>Fai clic sulle variabili da decidere per prime, e trascinale per ordinarle. Le altre seguono secondo l’euristica.</translation>
    </message>
    <message>
        <source>How to read signs that mean different things in different courses</source>
        <translation>Come leggere i segni che cambiano significato da un corso all’altro</translation>
    </message>
    <message>
        <source>How the method works</source>
        <translation>Come funziona il metodo</translation>
    </message>
    <message>
        <source>Techniques</source>
        <translation>Tecniche</translation>
    </message>
    <message>
        <source>Your course’s conventions</source>
        <translation>Convenzioni del tuo corso</translation>
    </message>
    <message>
        <source>From the text to clauses</source>
        <translation>Dal testo alle clausole</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nessuno</translation>
    </message>
    <message>
        <source>As chosen</source>
        <translation>Personalizzata</translation>
    </message>
    <message>
        <source>Options of %1</source>
        <translation>Opzioni: %1</translation>
    </message>
    <message>
        <source>Decided first</source>
        <translation>Decise per prime</translation>
    </message>
    <message>
        <source>The other variables</source>
        <translation>Le altre variabili</translation>
    </message>
    <message>
        <source>Other value first</source>
        <translation>Prima l’altro valore</translation>
    </message>
    <message>
        <source>Check my derivation</source>
        <translation>Verifica la mia derivazione</translation>
    </message>
    <message>
        <source>Type or paste your derivation, with one formula on each line.</source>
        <translation>Scrivi o incolla la tua derivazione, con una formula per riga.</translation>
    </message>
    <message numerus="yes">
        <source>These are %Ln line(s), and each is checked in turn.</source>
        <translation>
            <numerusform>C’è %Ln riga, che viene verificata.</numerusform>
            <numerusform>Ci sono %Ln righe, verificate una dopo l’altra.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no exercise on %1, so this is the nearest one: %2.</source>
        <translation>Non c’è un esercizio su «%1», quindi ecco il più vicino: %2.</translation>
    </message>
    <message>
        <source>The same seed gives the same exercise on every computer</source>
        <translation>Lo stesso seme dà lo stesso esercizio su ogni computer</translation>
    </message>
    <message>
        <source>Watch out for: %1.</source>
        <translation>Errore da evitare: %1.</translation>
    </message>
    <message>
        <source>No mistake has come up in two exercises.</source>
        <translation>Nessun errore è comparso in due esercizi.</translation>
    </message>
    <message>
        <source>Choose one for an exercise on it:</source>
        <translation>Scegline uno su cui esercitarti:</translation>
    </message>
    <message>
        <source>Forget my mistakes</source>
        <translation>Dimentica i miei errori</translation>
    </message>
    <message>
        <source>Practise: %1</source>
        <translation>Esercitati: %1</translation>
    </message>
    <message>
        <source>≡ asks whether the two sides are equivalent. The last step has the answer.</source>
        <translation>≡ chiede se i due lati sono equivalenti. L’ultimo passo dà la risposta.</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>rifiutata</translation>
    </message>
    <message>
        <source>%1 does not occur in the line before, so check its spelling.</source>
        <translation>%1 non compare nella riga precedente, quindi controlla come è scritto.</translation>
    </message>
    <message>
        <source>Line %1 cannot be read, so the derivation is not fully checked.</source>
        <translation>La riga %1 non si può leggere, quindi la derivazione non è verificata per intero.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 e %2</translation>
    </message>
    <message>
        <source>A line may begin with ≡ or =, and end with the name of a rule. That name is not checked, but SatLens gives its own. For example:</source>
        <translation>Una riga può iniziare con ≡ o =, e finire con il nome di una regola. Quel nome non viene verificato, ma SatLens dà il proprio. Per esempio:</translation>
    </message>
    <message>
        <source>Mark %1 by %2</source>
        <translation>Marca %1 con %2</translation>
    </message>
    <message>
        <source>Pick an atom in a clause that marks it, or give the answer.</source>
        <translation>Scegli un atomo in una clausola che lo marca, oppure dai la risposta.</translation>
    </message>
    <message>
        <source>Mark it</source>
        <translation>Marcalo</translation>
    </message>
    <message>
        <source>Its whole body is marked.</source>
        <translation>Tutto il suo corpo è marcato.</translation>
    </message>
    <message>
        <source>A clause marks its head once all atoms of its body are marked.</source>
        <translation>Una clausola marca la sua testa appena tutti gli atomi del corpo sono marcati.</translation>
    </message>
    <message>
        <source>Look at the latest mark.</source>
        <translation>Guarda l’ultima marca.</translation>
    </message>
    <message>
        <source>⊥ is marked.</source>
        <translation>⊥ è marcato.</translation>
    </message>
    <message>
        <source>Every model would have to make ⊥ true, and none can.</source>
        <translation>Ogni modello dovrebbe rendere vero ⊥, e nessuno può farlo.</translation>
    </message>
    <message>
        <source>Look at the clauses whose heads have no mark.</source>
        <translation>Guarda le clausole la cui testa non è marcata.</translation>
    </message>
    <message>
        <source>Each has an atom without a mark in its body.</source>
        <translation>Ognuna ha nel corpo un atomo non marcato.</translation>
    </message>
    <message>
        <source>When nothing more can be marked, the marked atoms are the least model.</source>
        <translation>Quando non si può marcare altro, gli atomi marcati sono il modello minimo.</translation>
    </message>
    <message>
        <source>A head marked too early</source>
        <translation>Una testa marcata troppo presto</translation>
    </message>
    <message>
        <source>In the body of {clause}, there is no mark on {literals}.</source>
        <translation>Nel corpo di {clause} manca la marca su {literals}.</translation>
    </message>
    <message>
        <source>An implication read backwards</source>
        <translation>Un’implicazione letta al contrario</translation>
    </message>
    <message>
        <source>{first} stands in the body of {clause}.</source>
        <translation>{first} sta nel corpo di {clause}.</translation>
    </message>
    <message>
        <source>Marks go from the body to the head, and never the other way.</source>
        <translation>Le marche vanno dal corpo alla testa, mai nell’altro verso.</translation>
    </message>
    <message>
        <source>An atom marked twice</source>
        <translation>Un atomo marcato due volte</translation>
    </message>
    <message>
        <source>{first} has its mark already.</source>
        <translation>{first} ha già la sua marca.</translation>
    </message>
    <message>
        <source>A mark holds in every clause that has the atom.</source>
        <translation>Una marca vale in ogni clausola che ha quell’atomo.</translation>
    </message>
    <message>
        <source>Stopped before the last mark</source>
        <translation>Fermarsi prima dell’ultima marca</translation>
    </message>
    <message>
        <source>The whole body of {clause} is marked, but its head is not.</source>
        <translation>Tutto il corpo di {clause} è marcato, ma la sua testa no.</translation>
    </message>
    <message>
        <source>A clause with the head ⊥ overlooked</source>
        <translation>Una clausola con testa ⊥ trascurata</translation>
    </message>
    <message>
        <source>The whole body of {clause} is marked, so ⊥ must be marked.</source>
        <translation>Tutto il corpo di {clause} è marcato, quindi va marcato ⊥.</translation>
    </message>
    <message>
        <source>With the marked atoms true, that clause is false.</source>
        <translation>Con gli atomi marcati veri, quella clausola è falsa.</translation>
    </message>
    <message>
        <source>Refuted without a mark on ⊥</source>
        <translation>Refutare senza una marca su ⊥</translation>
    </message>
    <message>
        <source>⊥ is not marked.</source>
        <translation>⊥ non è marcato.</translation>
    </message>
    <message>
        <source>A clause with the head ⊥ does no harm while an atom of its body has no mark.</source>
        <translation>Una clausola con testa ⊥ è innocua finché un atomo del corpo non è marcato.</translation>
    </message>
    <message>
        <source>Going on after ⊥</source>
        <translation>Continuare dopo ⊥</translation>
    </message>
    <message>
        <source>{clause} has marked ⊥.</source>
        <translation>{clause} ha marcato ⊥.</translation>
    </message>
    <message>
        <source>Find out by marking whether the Horn clauses have a model.</source>
        <translation>Stabilisci con la marcatura se le clausole di Horn hanno un modello.</translation>
    </message>
    <message>
        <source>Name the clause that gives each mark. End with the least model, or with ⊥.</source>
        <translation>Indica la clausola che dà ogni marca. Concludi con il modello minimo, oppure con ⊥.</translation>
    </message>
    <message>
        <source>%1 to %2 of %3</source>
        <translation>da %1 a %2 di %3</translation>
    </message>
    <message>
        <source>Marked by %1</source>
        <translation>Marcato da %1</translation>
    </message>
    <message>
        <source>Implications</source>
        <translation>Implicazioni</translation>
    </message>
    <message>
        <source>a marked atom has a box</source>
        <translation>un atomo marcato ha un riquadro</translation>
    </message>
    <message>
        <source>Marked atoms</source>
        <translation>Atomi marcati</translation>
    </message>
    <message>
        <source>The whole body of %1 is marked, and its head is ⊥.</source>
        <translation>Tutto il corpo di %1 è marcato, e la sua testa è ⊥.</translation>
    </message>
    <message>
        <source>Fact.</source>
        <translation>Corpo vuoto.</translation>
    </message>
    <message>
        <source>%1 has an empty body, so %2 is marked.</source>
        <translation>%1 ha il corpo vuoto, quindi si marca %2.</translation>
    </message>
    <message>
        <source>A marked atom is true in every model.</source>
        <translation>Un atomo marcato è vero in ogni modello.</translation>
    </message>
    <message>
        <source>Mark the head.</source>
        <translation>Marcare la testa.</translation>
    </message>
    <message>
        <source>The whole body of %1 is marked, so %2 is marked too.</source>
        <translation>Tutto il corpo di %1 è marcato, quindi si marca anche %2.</translation>
    </message>
    <message>
        <source>Every model makes the body of %1 true, and so its head.</source>
        <translation>Ogni modello rende vero il corpo di %1, e quindi la sua testa.</translation>
    </message>
    <message>
        <source>The chain.</source>
        <translation>La catena delle marche.</translation>
    </message>
    <message>
        <source>These marks have led to ⊥: %1.</source>
        <translation>Queste marche hanno portato a ⊥: %1.</translation>
    </message>
    <message>
        <source>Their clauses alone have no model. The other clauses play no part.</source>
        <translation>Le loro clausole, da sole, non hanno modelli. Le altre non contano.</translation>
    </message>
    <message>
        <source>Least model.</source>
        <translation>Modello minimo.</translation>
    </message>
    <message>
        <source>Nothing is marked, so all atoms are false.</source>
        <translation>Niente è marcato, quindi tutti gli atomi sono falsi.</translation>
    </message>
    <message>
        <source>Each clause has a marked head, or an atom without a mark in its body. No model has fewer true atoms.</source>
        <translation>Ogni clausola ha la testa marcata, o un atomo non marcato nel corpo. Nessun modello ha meno atomi veri.</translation>
    </message>
    <message>
        <source>a marked body: mark its head</source>
        <translation>un corpo marcato: marca la sua testa</translation>
    </message>
    <message>
        <source>the head is ⊥: unsatisfiable</source>
        <translation>la testa è ⊥: insoddisfacibile</translation>
    </message>
    <message>
        <source>nothing new: the least model</source>
        <translation>niente di nuovo: il modello minimo</translation>
    </message>
    <message>
        <source>Can anything more be marked?</source>
        <translation>Si può marcare ancora qualcosa?</translation>
    </message>
    <message>
        <source>Which clauses have led to ⊥?</source>
        <translation>Quali clausole hanno portato a ⊥?</translation>
    </message>
    <message>
        <source>clause %1 of the negation’s CNF, %2, is not Horn: both %3 and %4 are positive in it; DPLL takes any clauses</source>
        <translation>la clausola %1 della CNF della negazione, %2, non è di Horn: vi sono positivi sia %3 sia %4; DPLL accetta qualsiasi clausola</translation>
    </message>
    <message>
        <source>clause %1 of the CNF, %2, is not Horn: both %3 and %4 are positive in it; DPLL takes any clauses</source>
        <translation>la clausola %1 della CNF, %2, non è di Horn: vi sono positivi sia %3 sia %4; DPLL accetta qualsiasi clausola</translation>
    </message>
    <message>
        <source>Horn marking</source>
        <translation>Marcatura di Horn</translation>
    </message>
    <message>
        <source>Spread marks from bodies to heads</source>
        <translation>Propaga le marche dai corpi alle teste</translation>
    </message>
    <message>
        <source>Each clause is an implication. If its whole body is marked as true, its head is marked too.</source>
        <translation>Ogni clausola è un’implicazione. Se tutto il corpo è marcato come vero, si marca anche la testa.</translation>
    </message>
    <message>
        <source>Nothing more can be marked</source>
        <translation>Non si può marcare altro</translation>
    </message>
    <message>
        <source>⊥ is marked</source>
        <translation>⊥ è marcato</translation>
    </message>
    <message>
        <source>Mark what is forced</source>
        <translation>Marcare ciò che è forzato</translation>
    </message>
    <message>
        <source>It closes the branch</source>
        <translation>Chiude il ramo</translation>
    </message>
    <message>
        <source>Closed tableau.</source>
        <translation>Tableau chiuso.</translation>
    </message>
    <message>
        <source>So no values make the first line hold.</source>
        <translation>Quindi nessun valore soddisfa la prima riga.</translation>
    </message>
    <message>
        <source>Line %1: %2 gives %3</source>
        <translation>Riga %1: %2 dà %3</translation>
    </message>
    <message>
        <source>Close the branch on line %1</source>
        <translation>Chiudi il ramo sulla riga %1</translation>
    </message>
    <message>
        <source>Look at the end of each branch.</source>
        <translation>Guarda la fine di ogni ramo.</translation>
    </message>
    <message>
        <source>No branch is left open.</source>
        <translation>Non resta alcun ramo aperto.</translation>
    </message>
    <message>
        <source>A tableau whose branches are all closed shows that there is no model.</source>
        <translation>Un tableau con tutti i rami chiusi mostra che non c’è alcun modello.</translation>
    </message>
    <message>
        <source>Go through the lines of the marked branch.</source>
        <translation>Scorri le righe del ramo evidenziato.</translation>
    </message>
    <message>
        <source>No rule adds anything to it.</source>
        <translation>Nessuna regola vi aggiunge nulla.</translation>
    </message>
    <message>
        <source>A finished branch that stays open gives a model.</source>
        <translation>Un ramo completo che resta aperto dà un modello.</translation>
    </message>
    <message>
        <source>Look at line %1.</source>
        <translation>Guarda la riga %1.</translation>
    </message>
    <message>
        <source>It cannot hold together with the lines above it.</source>
        <translation>Non può valere insieme alle righe sopra di essa.</translation>
    </message>
    <message>
        <source>A branch closes if it has a formula and its negation.</source>
        <translation>Un ramo si chiude se ha una formula e la sua negazione.</translation>
    </message>
    <message>
        <source>It needs an α rule.</source>
        <translation>Serve una regola α.</translation>
    </message>
    <message>
        <source>It needs a β rule.</source>
        <translation>Serve una regola β.</translation>
    </message>
    <message>
        <source>Ask which values of its operands make %1 hold.</source>
        <translation>Chiediti quali valori degli operandi soddisfano %1.</translation>
    </message>
    <message>
        <source>{form} does not give {given}.</source>
        <translation>{form} non dà {given}.</translation>
    </message>
    <message>
        <source>A line of another branch</source>
        <translation>Una riga di un altro ramo</translation>
    </message>
    <message>
        <source>Line {line} is not on the branch that ends in line {level}.</source>
        <translation>La riga {line} non è sul ramo che finisce alla riga {level}.</translation>
    </message>
    <message>
        <source>Finish the leftmost open branch first. It can use only the lines above its end.</source>
        <translation>Completa prima il ramo aperto più a sinistra. Può usare solo le righe sopra la sua fine.</translation>
    </message>
    <message>
        <source>A rule that adds nothing</source>
        <translation>Una regola che non aggiunge nulla</translation>
    </message>
    <message>
        <source>The branch already has what line {line} asks for.</source>
        <translation>Il ramo ha già ciò che chiede la riga {line}.</translation>
    </message>
    <message>
        <source>A line is used at most once on a branch.</source>
        <translation>Una riga si usa al più una volta su un ramo.</translation>
    </message>
    <message>
        <source>A split for an α formula</source>
        <translation>Una ramificazione per una formula α</translation>
    </message>
    <message>
        <source>No split for a β formula</source>
        <translation>Nessuna ramificazione per una formula β</translation>
    </message>
    <message>
        <source>Parts with the wrong signs</source>
        <translation>Parti con i segni sbagliati</translation>
    </message>
    <message>
        <source>The rule of the opposite formula</source>
        <translation>La regola della formula opposta</translation>
    </message>
    <message>
        <source>Equal and unequal sides mixed up</source>
        <translation>Lati uguali e diversi confusi</translation>
    </message>
    <message>
        <source>A split before an α rule</source>
        <translation>Una ramificazione prima di una regola α</translation>
    </message>
    <message>
        <source>Line {level} still has an α rule.</source>
        <translation>La riga {level} ha ancora una regola α.</translation>
    </message>
    <message>
        <source>After a split, that rule would have to be used on each branch.</source>
        <translation>Dopo una ramificazione, quella regola andrebbe usata su ogni ramo.</translation>
    </message>
    <message>
        <source>A contradiction overlooked</source>
        <translation>Una contraddizione trascurata</translation>
    </message>
    <message>
        <source>Line {level} closes this branch.</source>
        <translation>La riga {level} chiude questo ramo.</translation>
    </message>
    <message>
        <source>Closed without a contradiction</source>
        <translation>Chiudere senza una contraddizione</translation>
    </message>
    <message>
        <source>No line of this branch contradicts line {line}.</source>
        <translation>Nessuna riga di questo ramo contraddice la riga {line}.</translation>
    </message>
    <message>
        <source>Closed across two branches</source>
        <translation>Chiudere tra due rami diversi</translation>
    </message>
    <message>
        <source>Line {level} contradicts line {line}, but is on another branch.</source>
        <translation>La riga {level} contraddice la riga {line}, ma è su un altro ramo.</translation>
    </message>
    <message>
        <source>Two branches are two different cases, so they may well disagree.</source>
        <translation>Due rami sono due casi diversi, e possono benissimo contraddirsi.</translation>
    </message>
    <message>
        <source>A model from an unfinished branch</source>
        <translation>Un modello da un ramo incompleto</translation>
    </message>
    <message>
        <source>Line {level} has not been used on this branch.</source>
        <translation>La riga {level} non è stata usata su questo ramo.</translation>
    </message>
    <message>
        <source>Its rule may still close the branch.</source>
        <translation>La sua regola può ancora chiudere il ramo.</translation>
    </message>
    <message>
        <source>Refuted with a branch still open</source>
        <translation>Refutare con un ramo ancora aperto</translation>
    </message>
    <message>
        <source>The branch that ends in line {level} is not closed.</source>
        <translation>Il ramo che finisce alla riga {level} non è chiuso.</translation>
    </message>
    <message>
        <source>A closed tableau overlooked</source>
        <translation>Un tableau chiuso non riconosciuto</translation>
    </message>
    <message>
        <source>Find out by a tableau whether the formula has a model.</source>
        <translation>Stabilisci con un tableau se la formula ha un modello.</translation>
    </message>
    <message>
        <source>Number the lines, and name the line that each comes from. Use α rules before β rules.</source>
        <translation>Numera le righe e indica da quale viene ciascuna. Usa le regole α prima delle regole β.</translation>
    </message>
    <message>
        <source>What happens next on the marked branch?</source>
        <translation>Che cosa succede ora sul ramo evidenziato?</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>chiuso</translation>
    </message>
    <message>
        <source>open</source>
        <translation>aperto</translation>
    </message>
    <message>
        <source>Tableau</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>take the leftmost open branch</source>
        <translation>prendi il ramo aperto più a sinistra</translation>
    </message>
    <message>
        <source>a contradiction: close it</source>
        <translation>una contraddizione: chiudilo</translation>
    </message>
    <message>
        <source>an α rule: extend it</source>
        <translation>una regola α: prolungalo</translation>
    </message>
    <message>
        <source>a β rule: split it</source>
        <translation>una regola β: dividilo</translation>
    </message>
    <message>
        <source>none of these: a model</source>
        <translation>niente di questo: un modello</translation>
    </message>
    <message>
        <source>all closed: unsatisfiable</source>
        <translation>tutti chiusi: insoddisfacibile</translation>
    </message>
    <message>
        <source>%1 can hold in several ways, and each gets a branch: %2.</source>
        <translation>%1 può valere in più modi, e ognuno ha il suo ramo: %2.</translation>
    </message>
    <message>
        <source>%1 can hold in only one way: %2.</source>
        <translation>%1 può valere in un solo modo: %2.</translation>
    </message>
    <message>
        <source>β rule.</source>
        <translation>Regola β.</translation>
    </message>
    <message>
        <source>Line %1 splits the branch into %2.</source>
        <translation>La riga %1 divide il ramo in %2.</translation>
    </message>
    <message>
        <source>Line %1 adds the lines %2 and %3 to the branch.</source>
        <translation>La riga %1 aggiunge al ramo le righe %2 e %3.</translation>
    </message>
    <message>
        <source>Line %1 adds the lines %2 to %3 to the branch.</source>
        <translation>La riga %1 aggiunge al ramo le righe da %2 a %3.</translation>
    </message>
    <message>
        <source>α rule.</source>
        <translation>Regola α.</translation>
    </message>
    <message>
        <source>Line %1 adds line %2 to the branch.</source>
        <translation>La riga %1 aggiunge al ramo la riga %2.</translation>
    </message>
    <message>
        <source>Closed branch.</source>
        <translation>Ramo chiuso.</translation>
    </message>
    <message>
        <source>%1 in line %2 never holds.</source>
        <translation>%1, alla riga %2, non vale mai.</translation>
    </message>
    <message>
        <source>%1 in line %2 contradicts line %3.</source>
        <translation>%1, alla riga %2, contraddice la riga %3.</translation>
    </message>
    <message>
        <source>No values make all lines of this branch hold, so it needs no more rules.</source>
        <translation>Nessun valore soddisfa tutte le righe di questo ramo, quindi non servono altre regole.</translation>
    </message>
    <message>
        <source>Open branch.</source>
        <translation>Ramo aperto.</translation>
    </message>
    <message>
        <source>It asks nothing of any variable.</source>
        <translation>Non chiede nulla a nessuna variabile.</translation>
    </message>
    <message>
        <source>Its literals give the model %1.</source>
        <translation>I suoi letterali danno il modello %1.</translation>
    </message>
    <message>
        <source>No rule adds anything to it, and no two of its lines contradict each other.</source>
        <translation>Nessuna regola vi aggiunge nulla, e le sue righe non si contraddicono.</translation>
    </message>
    <message>
        <source>Signed formulas</source>
        <translation>Formule segnate</translation>
    </message>
    <message>
        <source>Each line of a tableau says T or F before its formula</source>
        <translation>Ogni riga di un tableau ha T o F davanti alla formula</translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s)</source>
        <translation>
            <numerusform>%Ln riga</numerusform>
            <numerusform>%Ln righe</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln closed branch(es)</source>
        <translation>
            <numerusform>%Ln ramo chiuso</numerusform>
            <numerusform>%Ln rami chiusi</numerusform>
        </translation>
    </message>
    <message>
        <source>The formula or its tableau has more than %1 parts, which is the limit.</source>
        <translation>La formula o il suo tableau ha più di %1 parti, che è il limite.</translation>
    </message>
    <message>
        <source>That is not “%1”. DPLL and CDCL take far larger formulas.</source>
        <translation>Questo non è «%1». DPLL e CDCL accettano formule molto più grandi.</translation>
    </message>
    <message>
        <source>Take the formula apart by α and β rules</source>
        <translation>Scomponi la formula con le regole α e β</translation>
    </message>
    <message>
        <source>Each branch is one way to make it true. A branch closes if it has a formula and its negation.</source>
        <translation>Ogni ramo è un modo di renderla vera. Un ramo si chiude se ha una formula e la sua negazione.</translation>
    </message>
    <message>
        <source>A finished branch is open</source>
        <translation>Un ramo completo è aperto</translation>
    </message>
    <message>
        <source>Every branch is closed</source>
        <translation>Ogni ramo è chiuso</translation>
    </message>
    <message>
        <source>A checker that shares no code with the method has replayed every rule and every closing pair.</source>
        <translation>Un verificatore che non condivide codice con il metodo ha ripercorso ogni regola e ogni coppia di chiusura.</translation>
    </message>
    <message>
        <source>too large</source>
        <translation>troppo grande</translation>
    </message>
    <message>
        <source>It makes %1 true, and all other atoms false.</source>
        <translation>Rende veri %1, e falsi tutti gli altri atomi.</translation>
    </message>
    <message>
        <source>Pick a line of the marked branch, and say what it gives. A β rule makes a branch on each side of the bar.</source>
        <translation>Scegli una riga del ramo evidenziato e indica che cosa dà. Una regola β crea un ramo per ogni lato della barra.</translation>
    </message>
    <message>
        <source>α, β: the rule and the line that it was used on · grey: used · ✗: two lines that contradict</source>
        <translation>α, β: la regola e la sua riga · grigio: usata · ✗: due righe che si contraddicono</translation>
    </message>
    <message>
        <source>The negation has no model, so the formula is valid.</source>
        <translation>La negazione non ha modelli, quindi la formula è valida.</translation>
    </message>
    <message>
        <source>The negation has a model, so the formula is not valid.</source>
        <translation>La negazione ha un modello, quindi la formula non è valida.</translation>
    </message>
    <message>
        <source>Ordering principle</source>
        <translation>Principio d’ordinamento</translation>
    </message>
    <message>
        <source>Finitely many elements are ordered, and yet each has a smaller one</source>
        <translation>Un numero finito di elementi è ordinato, eppure ciascuno ne ha uno minore</translation>
    </message>
    <message>
        <source>Elements</source>
        <translation>Elementi</translation>
    </message>
    <message>
        <source>Factoring</source>
        <translation>Fattorizzazione</translation>
    </message>
    <message>
        <source>A circuit multiplies two numbers above 1, and must give this number</source>
        <translation>Un circuito moltiplica due numeri maggiori di 1 e deve dare questo numero</translation>
    </message>
    <message>
        <source>Number to factor</source>
        <translation>Numero da fattorizzare</translation>
    </message>
    <message>
        <source>replace %1 by %2</source>
        <translation>sostituisci %1 con %2</translation>
    </message>
    <message>
        <source>at level 0, at times: simplify</source>
        <translation>al livello 0, a volte: semplifica</translation>
    </message>
    <message>
        <source>now and then: new mode, phases</source>
        <translation>ogni tanto: nuova modalità, fasi</translation>
    </message>
    <message>
        <source>Shrinking.</source>
        <translation>Contrazione.</translation>
    </message>
    <message>
        <source>Replace %1 by %2, which gives %3.</source>
        <translation>Sostituisci %1 con %2, il che dà %3.</translation>
    </message>
    <message>
        <source>They hold a variable that has just been eliminated.</source>
        <translation>Contengono una variabile appena eliminata.</translation>
    </message>
    <message>
        <source>Which literal can stand for all of its level?</source>
        <translation>Quale letterale può rappresentare tutto il suo livello?</translation>
    </message>
    <message>
        <source>Search mode.</source>
        <translation>Modalità di ricerca.</translation>
    </message>
    <message>
        <source>For a short while, decide by a queue.</source>
        <translation>Per un breve tratto, decidi secondo una coda.</translation>
    </message>
    <message>
        <source>The variables of each conflict move to its front, so the search stays with the latest conflicts.</source>
        <translation>Le variabili di ogni conflitto passano in testa, così la ricerca resta sugli ultimi conflitti.</translation>
    </message>
    <message>
        <source>Decide by the scores, and restart often.</source>
        <translation>Decidi secondo i punteggi e riavvia spesso.</translation>
    </message>
    <message>
        <source>That gives short learned clauses, which help to show that there is no model.</source>
        <translation>Questo dà clausole apprese corte, che aiutano a mostrare che non c’è alcun modello.</translation>
    </message>
    <message>
        <source>Restart seldom, and follow the longest trail that had no conflict.</source>
        <translation>Riavvia di rado e segui la più lunga traccia senza conflitti.</translation>
    </message>
    <message>
        <source>That trail may be close to a model.</source>
        <translation>Quella traccia può essere vicina a un modello.</translation>
    </message>
    <message>
        <source>Rephasing.</source>
        <translation>Cambio delle fasi.</translation>
    </message>
    <message>
        <source>That sends the search to assignments that it has not tried.</source>
        <translation>Questo porta la ricerca verso assegnamenti che non ha provato.</translation>
    </message>
    <message>
        <source>Take the saved phases from a short local search.</source>
        <translation>Prendi le fasi salvate da una breve ricerca locale.</translation>
    </message>
    <message>
        <source>Its values make every clause true, so the search only has to follow them.</source>
        <translation>I suoi valori rendono vera ogni clausola, quindi la ricerca deve solo seguirli.</translation>
    </message>
    <message numerus="yes">
        <source>Its best values leave %Ln clause(s) false.</source>
        <translation>
            <numerusform>I suoi valori migliori lasciano falsa %Ln clausola.</numerusform>
            <numerusform>I suoi valori migliori lasciano false %Ln clausole.</numerusform>
        </translation>
    </message>
    <message>
        <source>Take the saved phases from the longest trail that had no conflict.</source>
        <translation>Prendi le fasi salvate dalla più lunga traccia senza conflitti.</translation>
    </message>
    <message>
        <source>Set every saved phase to false.</source>
        <translation>Poni a falso ogni fase salvata.</translation>
    </message>
    <message>
        <source>Set every saved phase to true.</source>
        <translation>Poni a vero ogni fase salvata.</translation>
    </message>
    <message>
        <source>How will the search decide from now on?</source>
        <translation>Come deciderà la ricerca d’ora in poi?</translation>
    </message>
    <message>
        <source>Which values will decisions try from now on?</source>
        <translation>Quali valori proveranno le decisioni d’ora in poi?</translation>
    </message>
    <message>
        <source>level 0</source>
        <translation>livello 0</translation>
    </message>
    <message>
        <source>Simplifying the clauses</source>
        <translation>Semplificazione delle clausole</translation>
    </message>
    <message>
        <source>Some of them define %1, so only their resolvents are needed.</source>
        <translation>Alcune definiscono %1, quindi servono solo i loro risolventi.</translation>
    </message>
    <message>
        <source>Fixed values.</source>
        <translation>Valori fissati.</translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln true clause(s), and shorten %1.</source>
        <translation>
            <numerusform>Rimuovi %Ln clausola vera e accorciane %1.</numerusform>
            <numerusform>Rimuovi %Ln clausole vere e accorciane %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Vivification.</source>
        <translation>Vivificazione.</translation>
    </message>
    <message>
        <source>Clause %1 shrinks to %2 and becomes clause %3.</source>
        <translation>La clausola %1 si riduce a %2 e diventa la clausola %3.</translation>
    </message>
    <message>
        <source>If just these literals are false, propagation already ends in a conflict.</source>
        <translation>Se sono falsi anche solo questi letterali, la propagazione finisce già in un conflitto.</translation>
    </message>
    <message>
        <source>What do the values of level 0 do to the clauses?</source>
        <translation>Che cosa fanno alle clausole i valori del livello 0?</translation>
    </message>
    <message>
        <source>Classic</source>
        <translation>Classico</translation>
    </message>
    <message>
        <source>Shrink learned clauses</source>
        <translation>Contrai le clausole apprese</translation>
    </message>
    <message>
        <source>Replace all literals of a level by one that stands for them</source>
        <translation>Sostituisci tutti i letterali di un livello con uno che li rappresenta</translation>
    </message>
    <message>
        <source>Bump reasons</source>
        <translation>Favorisci le ragioni</translation>
    </message>
    <message>
        <source>Also favour the variables that forced those of a learned clause</source>
        <translation>Favorisci anche le variabili che hanno forzato quelle di una clausola appresa</translation>
    </message>
    <message>
        <source>Search modes</source>
        <translation>Modalità di ricerca</translation>
    </message>
    <message>
        <source>Let three ways to decide and restart take turns</source>
        <translation>Alterna tre modi di decidere e riavviare</translation>
    </message>
    <message>
        <source>Rephasing</source>
        <translation>Cambio delle fasi</translation>
    </message>
    <message>
        <source>Replace the saved phases now and then, with the help of a local search</source>
        <translation>Sostituisci ogni tanto le fasi salvate, con l’aiuto di una ricerca locale</translation>
    </message>
    <message>
        <source>Vivification</source>
        <translation>Vivificazione</translation>
    </message>
    <message>
        <source>Shorten learned clauses by propagation</source>
        <translation>Accorcia le clausole apprese con la propagazione</translation>
    </message>
    <message>
        <source>Inprocessing</source>
        <translation>Elaborazione durante la ricerca</translation>
    </message>
    <message>
        <source>Eliminate variables again between stretches of search</source>
        <translation>Elimina di nuovo variabili tra un tratto di ricerca e l’altro</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Coda</translation>
    </message>
    <message>
        <source>Next in the queue: %1.</source>
        <translation>Prossime nella coda: %1.</translation>
    </message>
    <message>
        <source>It gets its value from the longest trail that had no conflict.</source>
        <translation>Prende il valore dalla più lunga traccia senza conflitti.</translation>
    </message>
    <message>
        <source>It gets its saved phase.</source>
        <translation>Prende la sua fase salvata.</translation>
    </message>
    <message numerus="yes">
        <source>Move the %Ln variable(s) in this conflict to the front of the queue.</source>
        <translation>
            <numerusform>Porta in testa alla coda la variabile (%Ln) di questo conflitto.</numerusform>
            <numerusform>Porta in testa alla coda le %Ln variabili di questo conflitto.</numerusform>
        </translation>
    </message>
    <message>
        <source>The variables that forced those of the learned clause count too.</source>
        <translation>Contano anche le variabili che hanno forzato quelle della clausola appresa.</translation>
    </message>
    <message>
        <source>there is no list %1 to count; define it as in %1 = [a, b], or write [%1] to count that one formula</source>
        <translation>non c’è una lista %1 da contare; definiscila come in %1 = [a, b], o scrivi [%1] per contare quella sola formula</translation>
    </message>
    <message>
        <source>--format qdimacs needs DIMACS or QDIMACS input, and gives one answer.</source>
        <translation>--format qdimacs richiede un input DIMACS o QDIMACS e dà una sola risposta.</translation>
    </message>
    <message>
        <source>The time limit was reached before all rows were printed.</source>
        <translation>Il limite di tempo è stato raggiunto prima che tutte le righe fossero stampate.</translation>
    </message>
    <message>
        <source>Qt lacks a working plugin for this display, so the window cannot open. For Wayland, install qt6-wayland or set QT_QPA_PLATFORM=xcb. Qt says:</source>
        <translation>A Qt manca un plugin funzionante per questo display, quindi la finestra non può aprirsi. Per Wayland, installa qt6-wayland o imposta QT_QPA_PLATFORM=xcb. Qt dice:</translation>
    </message>
    <message>
        <source>Write the refutation as DRAT, or as LRAT if FILE ends in .lrat</source>
        <translation>Scrive la refutazione in DRAT, o in LRAT se FILE termina in .lrat</translation>
    </message>
    <message>
        <source>%1 is the input, and would be replaced. Choose another name.</source>
        <translation>%1 è l’input e verrebbe sostituito. Scegli un altro nome.</translation>
    </message>
    <message>
        <source>%1 is named for two outputs. Choose another name for one.</source>
        <translation>%1 è indicato per due output. Scegli un altro nome per uno dei due.</translation>
    </message>
    <message>
        <source>it is a %1 file; unpack it first</source>
        <translation>è un file %1; prima decomprimilo</translation>
    </message>
    <message>
        <source>it is a %1 file, and not text; type or paste the formula instead</source>
        <translation>è un file %1 e non un testo; scrivi o incolla invece la formula</translation>
    </message>
    <message>
        <source>it is a ZIP archive or an office document; unpack it, or paste the formula instead</source>
        <translation>è un archivio ZIP o un documento d’ufficio; decomprimilo, o incolla invece la formula</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Ricarica</translation>
    </message>
    <message>
        <source>Keep mine</source>
        <translation>Tieni la mia</translation>
    </message>
    <message>
        <source>Keep both…</source>
        <translation>Tieni entrambe…</translation>
    </message>
    <message>
        <source>Another window or program has changed %1.</source>
        <translation>Un’altra finestra o un altro programma ha modificato %1.</translation>
    </message>
    <message>
        <source>Reloading drops your unsaved changes.</source>
        <translation>Ricaricando si perdono le tue modifiche non salvate.</translation>
    </message>
    <message>
        <source>Keeping yours replaces that version.</source>
        <translation>Tenere la tua sostituisce quella versione.</translation>
    </message>
    <message>
        <source>At level %1, %2 has led to %3. So one literal can stand for all of that level.</source>
        <translation>Al livello %1, %2 ha portato a %3. Quindi un solo letterale può rappresentare tutto quel livello.</translation>
    </message>
    <message>
        <source>Both clauses are %1.</source>
        <translation>Entrambe le clausole sono %1.</translation>
    </message>
    <message>
        <source>Learned clauses with it are deleted afterwards.</source>
        <translation>Le clausole apprese che la contengono vengono cancellate dopo.</translation>
    </message>
    <message>
        <source>Level 0 has %1, and is never taken back. So a true clause stays true, and a false literal can go.</source>
        <translation>Il livello 0 ha %1 e non viene mai ritirato. Quindi una clausola vera resta vera, e un letterale falso si può togliere.</translation>
    </message>
    <message>
        <source>%1 occurs nowhere else, so its value can always make that clause true.</source>
        <translation>%1 non compare altrove, quindi il suo valore può sempre rendere vera quella clausola.</translation>
    </message>
    <message>
        <source>That text is too long for this field, so nothing was pasted.</source>
        <translation>Il testo è troppo lungo per questo campo, quindi non è stato incollato nulla.</translation>
    </message>
    <message>
        <source>In cmd, put the formula in double quotes. Single quotes do not hold it together.</source>
        <translation>In cmd, metti la formula tra virgolette doppie. Gli apici non la tengono unita.</translation>
    </message>
    <message>
        <source>GIF and MP4 are made by the ffmpeg program, which was not found. Get it from ffmpeg.org, and put ffmpeg.exe beside satlens.exe.</source>
        <translation>GIF e MP4 sono prodotti dal programma ffmpeg, che non è stato trovato. Scaricalo da ffmpeg.org e metti ffmpeg.exe accanto a satlens.exe.</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>è una cartella</translation>
    </message>
</context>
</TS>
