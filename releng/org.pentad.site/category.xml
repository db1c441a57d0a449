<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.pentad.scheduler.ffa.feature"><category name="schedulers"/></feature>
  <feature id="org.pentad.scheduler.ga.feature"><category name="schedulers"/></feature>
  <feature id="org.pentad.scheduler.search.feature"><category name="schedulers"/></feature>
  <feature id="org.pentad.scheduler.cpsat.feature"><category name="schedulers"/></feature>
  <feature id="org.pentad.sdk.feature"><category name="developers"/></feature>
  <category-def name="schedulers" label="Schedulers">
    <description>Ways to build a schedule. Each appears wherever Pentad lists schedulers.</description>
  </category-def>
  <category-def name="developers" label="Tools for developers">
    <description>What a scheduler's own build needs. Planners have no use for it.</description>
  </category-def>
</site>
