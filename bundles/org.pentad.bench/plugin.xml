<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pentad.cli.commands">
    <command name="bench" order="80" class="org.pentad.bench.internal.BenchCommand"
        summary="Run schedulers side by side on a set of files."/>
  </extension>
</plugin>
