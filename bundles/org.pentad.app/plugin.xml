<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.pentad.app.internal.WorkbenchApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.pentad.app.workbench" name="Pentad">
      <property name="appName" value="Pentad"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.pentad.app.planning" name="%planning" class="org.pentad.app.internal.PlanningPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.pentad.app.keys" name="%keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="%menu.file"><separator name="transfer" visible="true"/></menu>
      <menu id="edit" label="%menu.edit"><separator name="additions" visible="true"/></menu>
      <menu id="schedule" label="%menu.schedule">
        <separator name="run"/><separator name="steps" visible="true"/><separator name="additions" visible="true"/>
      </menu>
      <menu id="replan" label="%menu.replan">
        <separator name="events"/><separator name="progress" visible="true"/><separator name="additions" visible="true"/>
      </menu>
      <menu id="view" label="%menu.view"><separator name="chart" visible="true"/></menu>
      <menu id="tools" label="%menu.tools"><separator name="additions"/></menu>
      <menu id="help" label="%menu.help"><separator name="additions" visible="true"/></menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.pentad.toolbar">
        <separator name="transfer" visible="true"/><separator name="schedule" visible="true"/><separator name="replan" visible="true"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
