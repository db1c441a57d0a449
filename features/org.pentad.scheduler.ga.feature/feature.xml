<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pentad.scheduler.ga.feature" label="Genetic algorithm scheduler" version="1.0.0.qualifier" provider-name="Pentad">
  <description>The scheduler ga: a genetic algorithm, the yardstick that FFA is compared with.</description>
  <plugin id="org.pentad.scheduler.ga" version="0.0.0"/>
</feature>
