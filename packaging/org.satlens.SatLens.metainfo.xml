<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.satlens.SatLens</id>
  <name>SatLens</name>
  <summary>Watch a formula being parsed, rewritten to CNF and solved</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <developer_name>The SatLens authors</developer_name>
  <description>
    <p>
      SatLens plays each rewrite, unit propagation and learned clause of a SAT solver as a moving picture, with a caption
      that says why. It is for a lecturer at a projector and for a student alone with an exercise.
    </p>
    <p>
      It has the methods of a logic course, from truth tables to CDCL and quantified formulas, exercises that name the
      mistake in a wrong move, and exports to slides, video and the web.
    </p>
  </description>
  <launchable type="desktop-id">satlens.desktop</launchable>
  <provides>
    <binary>satlens</binary>
    <mediatype>application/x-satlens</mediatype>
    <mediatype>text/x-dimacs-cnf</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
