<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pentad.scheduler.search.feature" label="Local search scheduler" version="1.0.0.qualifier" provider-name="Pentad">
  <description>The scheduler search: improves a schedule until the time limit, on all threads.</description>
  <plugin id="org.pentad.scheduler.search" version="0.0.0"/>
</feature>
