<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-satlens">
    <comment>SatLens lesson</comment>
    <comment xml:lang="fr">Leçon SatLens</comment>
    <comment xml:lang="it">Lezione di SatLens</comment>
    <sub-class-of type="application/json"/>
    <icon name="satlens"/>
    <glob pattern="*.satlens"/>
  </mime-type>
  <mime-type type="text/x-dimacs-cnf">
    <comment>DIMACS clauses</comment>
    <comment xml:lang="fr">Clauses DIMACS</comment>
    <comment xml:lang="it">Clausole DIMACS</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.dimacs"/>
    <glob pattern="*.qdimacs"/>
    <!-- MySQL and OpenSSL use the extension .cnf too, so only the content can tell. -->
    <magic>
      <match type="string" value="p cnf " offset="0"/>
      <match type="string" value="\np cnf " offset="0:2048"/>
    </magic>
  </mime-type>
</mime-info>
