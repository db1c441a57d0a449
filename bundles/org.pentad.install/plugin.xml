<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.pentad.cli.commands">
    <command name="install" order="70" class="org.pentad.install.internal.InstallCommand"
        summary="Install or update a scheduler from an update site."/>
    <command name="uninstall" order="71" class="org.pentad.install.internal.UninstallCommand"
        summary="Remove a scheduler that was installed."/>
  </extension>
</plugin>
