<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="commands" name="Commands of the command line" schema="schema/commands.exsd"/>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.pentad.cli.internal.Application"/>
    </application>
  </extension>

  <extension point="org.pentad.cli.commands">
    <command name="schedulers" order="60" class="org.pentad.cli.internal.commands.SchedulersCommand"
        summary="List the installed schedulers."/>
  </extension>
</plugin>
