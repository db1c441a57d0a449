<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.pentad.scheduler.ffa.feature"><category name="schedulers"/></feature>
  <feature id="org.pentad.scheduler.ga.feature"><category name="schedulers"/></feature>
  <feature id="org.pentad.scheduler.search.feature"><category name="schedulers"/></feature>
  <feature id="org.pentad.scheduler.cpsat.feature"><category name="schedulers"/></feature>
  <!-- In no category, so that the install wizard does not offer it to planners. -->
  <feature id="org.pentad.sdk.feature"/>
  <category-def name="schedulers" label="Schedulers">
    <description>Ways to build a schedule. Each appears wherever Pentad lists schedulers.</description>
  </category-def>
</site>
