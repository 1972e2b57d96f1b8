<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Files -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.rmsched.model" name="Scheduling Model" base-type="org.eclipse.core.runtime.text" file-extensions="rms" default-charset="UTF-8" describer="org.rmsched.dsl.ui.files.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="problem" name="Model Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.rmsched.dsl.ui.problem" class="org.rmsched.dsl.ui.editor.MarkerFixes"/>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.rmsched.tester" namespace="org.rmsched" properties="isModel" type="java.lang.Object" class="org.rmsched.dsl.ui.files.ModelTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.rmsched.modelSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate><test property="org.rmsched.isModel" forcePluginActivation="true"/></iterate>
      </with>
    </definition>
    <definition id="org.rmsched.editing"><with variable="activeEditorId"><equals value="org.rmsched.editor"/></with></definition>
  </extension>

  <!-- The editor -->
  <extension point="org.eclipse.ui.editors">
    <editor id="org.rmsched.editor" name="Model Editor" icon="icons/model.svg" extensions="rms" default="true" class="org.rmsched.dsl.ui.editor.RmsEditor" contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.rmsched.model"/>
    </editor>
    <editor id="org.rmsched.sheet" name="Spreadsheet Viewer" icon="icons/table.svg" extensions="csv,tsv,xlsx,xlsm" default="true" class="org.rmsched.dsl.ui.editor.SheetEditor"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.rmsched.sheet.context" name="Viewing a Spreadsheet" parentId="org.eclipse.ui.contexts.window"/>
    <context id="org.rmsched.editor.context" name="Editing a Scheduling Model" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>

  <!-- Launching -->
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.rmsched.launch" name="Scheduling Model" modes="run" delegate="org.rmsched.dsl.ui.launch.SolveDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.rmsched.launch.image" configTypeID="org.rmsched.launch" icon="icons/schedule.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.rmsched.launch.tabs" type="org.rmsched.launch" description="Solve a model, or compare the methods on it." class="org.rmsched.dsl.ui.launch.TabGroup"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.rmsched.shortcut.solve" label="Solve" icon="icons/solve.svg" modes="run" class="org.rmsched.dsl.ui.launch.Shortcut">
      <configurationType id="org.rmsched.launch"/>
      <contextualLaunch><enablement><reference definitionId="org.rmsched.modelSelected"/></enablement></contextualLaunch>
    </shortcut>
    <shortcut id="org.rmsched.shortcut.compare" label="Compare Methods" icon="icons/compare.svg" modes="run" class="org.rmsched.dsl.ui.launch.Shortcut:compare">
      <configurationType id="org.rmsched.launch"/>
      <contextualLaunch><enablement><reference definitionId="org.rmsched.modelSelected"/></enablement></contextualLaunch>
    </shortcut>
  </extension>
  <!-- Gives the editor of a file outside the workspace its Run As menu. Eclipse never loads this factory. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.ide.FileStoreEditorInput" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>

  <!-- Commands, keys and menus -->
  <extension point="org.eclipse.ui.commands">
    <category id="org.rmsched.commands" name="Scheduling"/>
    <command id="org.rmsched.openDeclaration" name="Open Declaration" categoryId="org.rmsched.commands" defaultHandler="org.rmsched.dsl.ui.editor.EditorCommands"/>
    <command id="org.rmsched.rename" name="Rename..." categoryId="org.rmsched.commands" defaultHandler="org.rmsched.dsl.ui.editor.EditorCommands"/>
    <command id="org.rmsched.toggleComment" name="Toggle Comment" categoryId="org.rmsched.commands" defaultHandler="org.rmsched.dsl.ui.editor.EditorCommands"/>
    <command id="org.rmsched.format" name="Format" categoryId="org.rmsched.commands" defaultHandler="org.rmsched.dsl.ui.editor.EditorCommands"/>
    <command id="org.rmsched.manual" name="rmsched Manual" categoryId="org.rmsched.commands" defaultHandler="org.rmsched.dsl.ui.views.HelpView$Opener"/>
    <command id="org.rmsched.solve" name="Solve" description="Solve the model" categoryId="org.rmsched.commands" defaultHandler="org.rmsched.dsl.ui.launch.RunCommands"/>
    <command id="org.rmsched.stop" name="Stop" description="Stop, and keep the best schedule" categoryId="org.rmsched.commands" defaultHandler="org.rmsched.dsl.ui.launch.StopCommand"/>
    <command id="org.rmsched.compare" name="Compare Methods" description="Run every method on the model" categoryId="org.rmsched.commands" defaultHandler="org.rmsched.dsl.ui.launch.RunCommands"/>
    <command id="org.rmsched.settings" name="Solve Settings..." description="Choose the method, time limit, threads and seed" categoryId="org.rmsched.commands" defaultHandler="org.rmsched.dsl.ui.launch.RunCommands"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.rmsched.solve" icon="icons/solve.svg"/>
    <image commandId="org.rmsched.stop" icon="icons/stop.svg"/>
    <image commandId="org.rmsched.compare" icon="icons/compare.svg"/>
    <image commandId="org.rmsched.settings" icon="icons/settings.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.rmsched.openDeclaration" sequence="F3" contextId="org.rmsched.editor.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.rmsched.rename" sequence="M2+M3+R" contextId="org.rmsched.editor.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.rmsched.toggleComment" sequence="M1+/" contextId="org.rmsched.editor.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.rmsched.format" sequence="M1+M2+F" contextId="org.rmsched.editor.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.rmsched.solve" sequence="F5" contextId="org.rmsched.editor.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.rmsched.solve" sequence="F5" contextId="org.rmsched.sheet.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.rmsched.stop" sequence="M2+F5" contextId="org.rmsched.editor.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.rmsched.toolbar" label="Scheduling">
        <command commandId="org.rmsched.solve" mode="FORCE_TEXT" tooltip="Solve the model"/>
        <command commandId="org.rmsched.stop" mode="FORCE_TEXT" tooltip="Stop, and keep the best schedule"/>
        <command commandId="org.rmsched.compare" mode="FORCE_TEXT" tooltip="Run every method on the model"/>
        <command commandId="org.rmsched.settings" mode="FORCE_TEXT" tooltip="Choose the method, time limit, threads and seed"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.rmsched.schedule">
      <command commandId="org.rmsched.stop"/>
    </menuContribution>
    <menuContribution locationURI="popup:#RmsEditorContext?before=group.undo">
      <command commandId="org.rmsched.solve"/>
      <separator name="org.rmsched.source" visible="true"/>
      <command commandId="org.rmsched.openDeclaration"/>
      <command commandId="org.rmsched.rename"/>
      <command commandId="org.rmsched.toggleComment"/>
      <command commandId="org.rmsched.format"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?before=group.open">
      <command commandId="org.rmsched.solve"><visibleWhen><reference definitionId="org.rmsched.modelSelected"/></visibleWhen></command>
      <command commandId="org.rmsched.compare"><visibleWhen><reference definitionId="org.rmsched.modelSelected"/></visibleWhen></command>
    </menuContribution>
    <menuContribution locationURI="menu:help?before=helpStart">
      <command commandId="org.rmsched.manual"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.rmsched.menu" label="Model" mnemonic="M">
        <visibleWhen><reference definitionId="org.rmsched.editing"/></visibleWhen>
        <command commandId="org.rmsched.solve"/>
        <command commandId="org.rmsched.stop"/>
        <command commandId="org.rmsched.compare"/>
        <command commandId="org.rmsched.settings"/>
        <separator name="source" visible="true"/>
        <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals"/>
        <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals"/>
        <command commandId="org.rmsched.openDeclaration"/>
        <command commandId="org.rmsched.rename"/>
        <command commandId="org.rmsched.toggleComment"/>
        <command commandId="org.rmsched.format"/>
      </menu>
    </menuContribution>
  </extension>

  <!-- Views, and getting started -->
  <extension point="org.eclipse.ui.views">
    <category id="org.rmsched.views" name="Scheduling"/>
    <view id="org.rmsched.schedule" name="Schedule" icon="icons/schedule.svg" category="org.rmsched.views" class="org.rmsched.dsl.ui.views.ScheduleView"/>
    <view id="org.rmsched.runs" name="Runs" icon="icons/keep.svg" category="org.rmsched.views" class="org.rmsched.dsl.ui.views.RunsView"/>
    <view id="org.rmsched.difference" name="Two Runs" icon="icons/compare.svg" category="org.rmsched.views" class="org.rmsched.dsl.ui.views.DifferenceView"/>
    <view id="org.rmsched.help" name="Manual" icon="icons/title.svg" category="org.rmsched.views" class="org.rmsched.dsl.ui.views.HelpView"/>
    <view id="org.rmsched.comparison" name="Comparison" icon="icons/compare.svg" category="org.rmsched.views" class="org.rmsched.dsl.ui.views.ComparisonView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.rmsched.perspective" name="Scheduling" icon="icons/schedule.svg" class="org.rmsched.dsl.ui.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.rmsched.wizards" name="Scheduling"/>
    <wizard id="org.rmsched.newModel" name="Scheduling Model" icon="icons/model.svg" category="org.rmsched.wizards" class="org.rmsched.dsl.ui.wizard.NewModelWizard">
      <description>Make a model from an example, from random times, or from a benchmark file.</description>
    </wizard>
    <wizard id="org.rmsched.import" name="Model from Spreadsheets" icon="icons/table.svg" category="org.rmsched.wizards" class="org.rmsched.dsl.ui.wizard.ImportWizard">
      <description>Make a model from a plant's CSV files or workbooks.</description>
    </wizard>
  </extension>
  <!-- Shown in any Eclipse. The stand-alone product turns it off in plugin_customization.ini. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.rmsched.programming" name="Programming" description="Debugging, version control and the like"/>
    <defaultEnablement id="org.rmsched.programming"/>
    <!-- All of debugging but Run As, which holds Solve. -->
    <activityPatternBinding activityId="org.rmsched.programming" pattern="org\.eclipse\.debug\.ui/(?!.*contextualLaunch\.run).*"/>
    <activityPatternBinding activityId="org.rmsched.programming" pattern="org\.eclipse\.(team\.ui|compare|ui\.console|ltk\.ui\.refactoring)/.*"/>
    <activityPatternBinding activityId="org.rmsched.programming" pattern="org\.eclipse\.ui\.editors/.*(Annotation|LastEditPosition|NextEditPosition)"/>
    <activityPatternBinding activityId="org.rmsched.programming" pattern="org\.eclipse\.ui\.navigator\.resources/.*[Tt]eam.*"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.rmsched.dsl.ui.Startup"/>
  </extension>
  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="rmsched" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="rmsched"/>
      <property name="aboutText" value="rmsched {0}&#10;&#10;Schedules jobs on unrelated parallel machines with sequence-dependent setups."/>
      <property name="aboutImage" value="icons/window.svg"/>
      <property name="windowImages" value="icons/window.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
</plugin>
