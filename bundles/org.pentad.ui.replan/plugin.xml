<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.pentad.ui.replan.orders" name="%orders" icon="icons/orders.svg" class="org.pentad.ui.replan.internal.OrdersView"/>
    <view id="org.pentad.ui.replan.today" name="%today" icon="icons/today.svg" class="org.pentad.ui.replan.internal.TodayView"/>
    <view id="org.pentad.ui.replan.view" name="%view" icon="icons/fromNow.svg" class="org.pentad.ui.replan.internal.ReplanView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.pentad.ui.replan.rushOrder" name="%rushOrder" defaultHandler="org.pentad.ui.replan.internal.ReplanHandler"/>
    <command id="org.pentad.ui.replan.machineDown" name="%machineDown" defaultHandler="org.pentad.ui.replan.internal.ReplanHandler"/>
    <command id="org.pentad.ui.replan.overtime" name="%overtime" defaultHandler="org.pentad.ui.replan.internal.ReplanHandler">
      <commandParameter id="machine" name="%machine" optional="true"/>
      <commandParameter id="day" name="%day" optional="true"/>
    </command>
    <command id="org.pentad.ui.replan.absence" name="%absence" defaultHandler="org.pentad.ui.replan.internal.ReplanHandler$WithOperators"/>
    <command id="org.pentad.ui.replan.fitIn" name="%fitIn" defaultHandler="org.pentad.ui.replan.internal.ReplanHandler"/>
    <command id="org.pentad.ui.replan.lateOrders" name="%lateOrders" defaultHandler="org.pentad.ui.replan.internal.OrderHandler"/>
    <command id="org.pentad.ui.replan.terms" name="%terms" defaultHandler="org.pentad.ui.replan.internal.OrderHandler"/>
    <command id="org.pentad.ui.replan.fromNow" name="%fromNow" defaultHandler="org.pentad.ui.replan.internal.ReplanHandler"/>
    <command id="org.pentad.ui.replan.promise" name="%promise" defaultHandler="org.pentad.ui.replan.internal.ReplanHandler"/>
    <command id="org.pentad.ui.replan.explain" name="%explain" defaultHandler="org.pentad.ui.replan.internal.ExplainHandler"/>
    <command id="org.pentad.ui.replan.accept" name="%accept" defaultHandler="org.pentad.ui.replan.internal.DecisionHandler"/>
    <command id="org.pentad.ui.replan.discard" name="%discard" defaultHandler="org.pentad.ui.replan.internal.DecisionHandler"/>
    <command id="org.pentad.ui.replan.started" name="%started" defaultHandler="org.pentad.ui.replan.internal.ProgressHandler"/>
    <command id="org.pentad.ui.replan.partlyDone" name="%partlyDone" defaultHandler="org.pentad.ui.replan.internal.ProgressHandler"/>
    <command id="org.pentad.ui.replan.done" name="%done" defaultHandler="org.pentad.ui.replan.internal.ProgressHandler"/>
    <command id="org.pentad.ui.replan.notStarted" name="%notStarted" defaultHandler="org.pentad.ui.replan.internal.NotStartedHandler"/>
    <command id="org.pentad.ui.replan.asPlanned" name="%asPlanned" defaultHandler="org.pentad.ui.replan.internal.AsPlannedHandler"/>
    <command id="org.pentad.ui.replan.learn" name="%learn" defaultHandler="org.pentad.ui.replan.internal.LearnHandler"/>
    <command id="org.pentad.ui.replan.importProgress" name="%importProgress" defaultHandler="org.pentad.ui.replan.internal.UpdateHandler">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
    <command id="org.pentad.ui.replan.update" name="%update" defaultHandler="org.pentad.ui.replan.internal.UpdateHandler">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.pentad.ui.replan.operators" namespace="org.pentad.ui" properties="session" type="java.lang.Object" class="org.pentad.ui.replan.internal.OperatorsTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.pentad.ui.replan.hasOperators">
      <with variable="activeContexts"><test property="org.pentad.ui.session" forcePluginActivation="true"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.pentad.ui.replan.rushOrder" icon="icons/rushOrder.svg"/>
    <image commandId="org.pentad.ui.replan.machineDown" icon="icons/machineDown.svg"/>
    <image commandId="org.pentad.ui.replan.absence" icon="icons/absence.svg"/>
    <image commandId="org.pentad.ui.replan.overtime" icon="icons/overtime.svg"/>
    <image commandId="org.pentad.ui.replan.update" icon="icons/update.svg"/>
    <image commandId="org.pentad.ui.replan.fromNow" icon="icons/fromNow.svg"/>
    <image commandId="org.pentad.ui.replan.explain" icon="icons/explain.svg"/>
    <image commandId="org.pentad.ui.replan.started" icon="icons/started.svg"/>
    <image commandId="org.pentad.ui.replan.partlyDone" icon="icons/partlyDone.svg"/>
    <image commandId="org.pentad.ui.replan.done" icon="icons/done.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.pentad.ui.replan.fromNow" sequence="M1+R" schemeId="org.pentad.app.keys"/>
    <key commandId="org.pentad.ui.replan.rushOrder" sequence="M1+M2+R" schemeId="org.pentad.app.keys"/>
    <key commandId="org.pentad.ui.replan.machineDown" sequence="M1+B" schemeId="org.pentad.app.keys"/>
    <key commandId="org.pentad.ui.replan.update" sequence="M1+U" schemeId="org.pentad.app.keys"/>
    <key commandId="org.pentad.ui.replan.explain" sequence="M1+J" schemeId="org.pentad.app.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:replan?after=events">
      <command commandId="org.pentad.ui.replan.rushOrder"/>
      <command commandId="org.pentad.ui.replan.machineDown"/>
      <command commandId="org.pentad.ui.replan.absence"><visibleWhen><reference definitionId="org.pentad.ui.replan.hasOperators"/></visibleWhen></command>
      <command commandId="org.pentad.ui.replan.overtime"/>
      <command commandId="org.pentad.ui.replan.fromNow"/>
      <separator name="org.pentad.ui.replan.decide" visible="true"/>
      <command commandId="org.pentad.ui.replan.accept"/>
      <command commandId="org.pentad.ui.replan.discard"/>
      <separator name="org.pentad.ui.replan.ask" visible="true"/>
      <command commandId="org.pentad.ui.replan.promise"/>
      <command commandId="org.pentad.ui.replan.explain"/>
    </menuContribution>
    <menuContribution locationURI="menu:replan?after=progress">
      <command commandId="org.pentad.ui.replan.started"/>
      <command commandId="org.pentad.ui.replan.partlyDone"/>
      <command commandId="org.pentad.ui.replan.done"/>
      <command commandId="org.pentad.ui.replan.notStarted"/>
      <command commandId="org.pentad.ui.replan.asPlanned"/>
      <command commandId="org.pentad.ui.replan.learn"/>
      <separator name="org.pentad.ui.replan.files" visible="true"/>
      <command commandId="org.pentad.ui.replan.importProgress"/>
      <command commandId="org.pentad.ui.replan.update"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.pentad.toolbar?endof=replan">
      <command commandId="org.pentad.ui.replan.rushOrder" label="%rushOrder.short" tooltip="%rushOrder.tip" mode="FORCE_TEXT"/>
      <command commandId="org.pentad.ui.replan.machineDown" label="%machineDown.short" tooltip="%machineDown.tip" mode="FORCE_TEXT"/>
      <command commandId="org.pentad.ui.replan.absence" label="%absence.short" tooltip="%absence.tip" mode="FORCE_TEXT"><visibleWhen><reference definitionId="org.pentad.ui.replan.hasOperators"/></visibleWhen></command>
      <command commandId="org.pentad.ui.replan.overtime" label="%overtime.short" tooltip="%overtime.tip" mode="FORCE_TEXT"/>
      <command commandId="org.pentad.ui.replan.fromNow" label="%fromNow.short" tooltip="%fromNow.tip" mode="FORCE_TEXT"/>
      <command commandId="org.pentad.ui.replan.update" label="%update.short" tooltip="%update.tip" mode="FORCE_TEXT"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.pentad.ui.gantt.view?after=progress">
      <command commandId="org.pentad.ui.replan.started"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.pentad.ui.replan.partlyDone"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.pentad.ui.replan.done"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.pentad.ui.replan.notStarted"><visibleWhen checkEnabled="true"/></command>
    </menuContribution>
    <menuContribution locationURI="popup:org.pentad.ui.gantt.view?after=events">
      <command commandId="org.pentad.ui.replan.explain"/>
      <command commandId="org.pentad.ui.replan.machineDown"/>
      <command commandId="org.pentad.ui.replan.absence"><visibleWhen><reference definitionId="org.pentad.ui.replan.hasOperators"/></visibleWhen></command>
      <command commandId="org.pentad.ui.replan.rushOrder"/>
      <command commandId="org.pentad.ui.replan.fromNow"/>
    </menuContribution>
  </extension>
</plugin>
