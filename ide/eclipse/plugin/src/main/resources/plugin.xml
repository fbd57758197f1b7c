<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.fleetlang.eclipse.model" name="Fleet Model" base-type="org.eclipse.core.runtime.text"
                  file-extensions="fleet" default-charset="UTF-8" priority="high"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.fleetlang.eclipse.editor" name="Fleet Editor" icon="icons/model.png" default="true"
            class="org.fleetlang.eclipse.editor.FleetEditor"
            contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.fleetlang.eclipse.model"/>
    </editor>
  </extension>

  <extension point="org.eclipse.core.resources.markers" id="org.fleetlang.eclipse.problem" name="Fleet Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.fleetlang.eclipse.views" name="Fleetlang"/>
    <view id="org.fleetlang.eclipse.plan" name="Plan" icon="icons/plan.png" category="org.fleetlang.eclipse.views"
          class="org.fleetlang.eclipse.solve.PlanView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <newWizardShortcut id="org.fleetlang.eclipse.newModel"/>
      <view id="org.fleetlang.eclipse.plan" relative="org.eclipse.ui.views.ProblemView" relationship="stack"
            visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.fleetlang.eclipse.wizards" name="Fleetlang"/>
    <wizard id="org.fleetlang.eclipse.newModel" name="Fleet Model" icon="icons/model.png"
            category="org.fleetlang.eclipse.wizards" class="org.fleetlang.eclipse.wizard.NewModelWizard">
      <description>Create a model of an electric truck fleet's day.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.fleetlang.eclipse.preferences" name="Fleetlang" class="org.fleetlang.eclipse.SolverPreferencePage"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.fleetlang.eclipse.editing" name="Editing Fleet Models" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.fleetlang.eclipse.editorIsActive">
      <with variable="activeEditorId">
        <equals value="org.fleetlang.eclipse.editor"/>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.fleetlang.eclipse.commands" name="Fleetlang"/>
    <command id="org.fleetlang.eclipse.solve" name="Solve" categoryId="org.fleetlang.eclipse.commands"/>
    <command id="org.fleetlang.eclipse.solveScenario" name="Solve Scenario..." categoryId="org.fleetlang.eclipse.commands"/>
    <command id="org.fleetlang.eclipse.openDeclaration" name="Open Declaration" categoryId="org.fleetlang.eclipse.commands"/>
    <command id="org.fleetlang.eclipse.rename" name="Rename..." categoryId="org.fleetlang.eclipse.commands"/>
    <command id="org.fleetlang.eclipse.format" name="Format" categoryId="org.fleetlang.eclipse.commands"/>
    <command id="org.fleetlang.eclipse.toggleComment" name="Toggle Comment" categoryId="org.fleetlang.eclipse.commands"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.fleetlang.eclipse.solve" class="org.fleetlang.eclipse.solve.SolveHandler">
      <activeWhen><reference definitionId="org.fleetlang.eclipse.editorIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.fleetlang.eclipse.solveScenario" class="org.fleetlang.eclipse.solve.SolveScenarioHandler">
      <activeWhen><reference definitionId="org.fleetlang.eclipse.editorIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.fleetlang.eclipse.openDeclaration" class="org.fleetlang.eclipse.editor.OpenDeclarationHandler">
      <activeWhen><reference definitionId="org.fleetlang.eclipse.editorIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.fleetlang.eclipse.rename" class="org.fleetlang.eclipse.editor.RenameHandler">
      <activeWhen><reference definitionId="org.fleetlang.eclipse.editorIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.fleetlang.eclipse.format" class="org.fleetlang.eclipse.editor.FormatHandler">
      <activeWhen><reference definitionId="org.fleetlang.eclipse.editorIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.fleetlang.eclipse.toggleComment" class="org.fleetlang.eclipse.editor.ToggleCommentHandler">
      <activeWhen><reference definitionId="org.fleetlang.eclipse.editorIsActive"/></activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="F9" commandId="org.fleetlang.eclipse.solve"
         contextId="org.fleetlang.eclipse.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F9" commandId="org.fleetlang.eclipse.solveScenario"
         contextId="org.fleetlang.eclipse.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F3" commandId="org.fleetlang.eclipse.openDeclaration"
         contextId="org.fleetlang.eclipse.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.fleetlang.eclipse.rename"
         contextId="org.fleetlang.eclipse.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.fleetlang.eclipse.format"
         contextId="org.fleetlang.eclipse.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.fleetlang.eclipse.toggleComment"
         contextId="org.fleetlang.eclipse.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.fleetlang.eclipse.toolbar" label="Fleetlang">
        <command commandId="org.fleetlang.eclipse.solve" icon="icons/solve.png" tooltip="Solve"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:#FleetEditorContext?before=group.undo">
      <command commandId="org.fleetlang.eclipse.solve" icon="icons/solve.png"/>
      <command commandId="org.fleetlang.eclipse.solveScenario"/>
      <separator name="org.fleetlang.eclipse.source" visible="true"/>
      <command commandId="org.fleetlang.eclipse.openDeclaration"/>
      <command commandId="org.fleetlang.eclipse.rename"/>
      <command commandId="org.fleetlang.eclipse.format"/>
      <command commandId="org.fleetlang.eclipse.toggleComment"/>
    </menuContribution>
  </extension>
</plugin>
