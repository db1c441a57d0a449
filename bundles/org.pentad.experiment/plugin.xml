<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pentad.cli.commands">
    <command name="experiment" order="85" class="org.pentad.experiment.internal.ExperimentCommand"
        summary="Run the paper's experiment: schedulers against a genetic algorithm."/>
    <command name="generate" order="86" class="org.pentad.experiment.internal.GenerateCommand"
        summary="Make a random instance of the paper's kind."/>
  </extension>
</plugin>
