<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Each "page" element names a class that implements EditorPage. -->
  <extension-point id="pages" name="Pages of the model editor"/>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Fissura" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Fissura"/>
      <property name="aboutText" value="Fissura&#10;&#10;Fatigue and fracture reliability of structures"/>
      <property name="windowImages" value="icons/model.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.fissura.ui.internal.start.Startup"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.fissura.ui.perspective" name="Fissura" icon="icons/model.svg"
        class="org.fissura.ui.internal.start.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.fissura.ui.editor" name="Fissura Model Editor" extensions="fissura" default="true"
        icon="icons/model.svg" class="org.fissura.ui.internal.editor.ModelEditor"
        contributorClass="org.fissura.ui.internal.editor.EditorContributor"
        matchingStrategy="org.fissura.ui.internal.editor.SameFile"/>
    <editor id="org.fissura.ui.welcome" name="Welcome" icon="icons/model.svg"
        class="org.fissura.ui.internal.start.WelcomePage"/>
  </extension>
  <extension id="problem" name="Fissura Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
    <attribute name="element"/>
    <attribute name="attribute"/>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.fissura.ui.preferences" name="Fissura" class="org.fissura.ui.internal.UnitPreferencePage"/>
    <page id="org.fissura.ui.preferences.spark" name="Spark" category="org.fissura.ui.preferences"
        class="org.fissura.ui.internal.SparkPreferencePage"/>
  </extension>

  <!-- A click in these views leaves the Properties view with the editor's selection. -->
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.eclipse.ui.views.ProblemView"/>
    <excludeSources id="org.fissura.ui.results.view"/>
  </extension>

  <!-- The build writes the folder "manual" from the README and docs/. -->
  <extension point="org.eclipse.help.toc">
    <toc file="manual/toc.xml" primary="true"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.fissura.ui.wizards" name="Fissura"/>
    <wizard id="org.fissura.ui.newModel" name="Fissura Model" category="org.fissura.ui.wizards" icon="icons/model.svg"
        class="org.fissura.ui.internal.start.NewModelWizard">
      <description>Start a frame, an S-N life, a crack, a part, a notch, a structure in the wind or a limit state.</description>
    </wizard>
    <wizard id="org.fissura.ui.newTower" name="Chimney or Mast in the Wind" category="org.fissura.ui.wizards"
        icon="icons/Exposure.svg" class="org.fissura.ui.internal.start.TowerWizard">
      <description>Make a model of fatigue in the wind from a few dimensions.</description>
    </wizard>
    <wizard id="org.fissura.ui.newFromData" name="Model from a Record or Test Data" category="org.fissura.ui.wizards"
        icon="icons/import.svg" class="org.fissura.ui.internal.imports.ImportWizard">
      <description>Analyse a load record, a PSD or a sheet of test results.</description>
    </wizard>
    <wizard id="org.fissura.ui.newFromMesh" name="Model from a Deck or Mesh" category="org.fissura.ui.wizards"
        icon="icons/InputDeck.svg" class="org.fissura.ui.internal.imports.MeshImportWizard">
      <description>Make a model of an .inp deck, a Gmsh mesh or CalculiX's results.</description>
    </wizard>
    <wizard id="org.fissura.ui.newExample" name="Fissura Example" category="org.fissura.ui.wizards"
        icon="icons/model.svg" class="org.fissura.ui.internal.start.ExampleWizard">
      <description>Copy a worked example into the workspace.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <category id="org.fissura.ui.imports" name="Fissura"/>
    <wizard id="org.fissura.ui.dataImport" name="Measured or Test Data" category="org.fissura.ui.imports"
        icon="icons/import.svg" class="org.fissura.ui.internal.imports.ImportWizard">
      <description>Analyse a load record, a PSD or a sheet of test results.</description>
    </wizard>
    <wizard id="org.fissura.ui.meshImport" name="Deck, Mesh or Finite Element Results" category="org.fissura.ui.imports"
        icon="icons/InputDeck.svg" class="org.fissura.ui.internal.imports.MeshImportWizard">
      <description>Make a model of an .inp deck, a Gmsh mesh or CalculiX's results.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.fissura.ui.commands" name="Fissura"/>
    <command id="org.fissura.ui.showWelcome" name="Welcome to Fissura" description="Show the first steps and the examples"
        categoryId="org.fissura.ui.commands" defaultHandler="org.fissura.ui.internal.start.WelcomeHandler"/>
    <command id="org.fissura.ui.showManual" name="Fissura Manual" description="Open the manual in a web browser"
        categoryId="org.fissura.ui.commands" defaultHandler="org.fissura.ui.internal.start.ManualHandler"/>
    <command id="org.fissura.ui.importData" name="Import Data"
        description="Analyse a load record, a PSD or a sheet of test results"
        categoryId="org.fissura.ui.commands" defaultHandler="org.fissura.ui.internal.imports.ImportHandler"/>
    <command id="org.fissura.ui.importMesh" name="Import Finite Elements"
        description="Make a model of an .inp deck, a Gmsh mesh or CalculiX's results"
        categoryId="org.fissura.ui.commands" defaultHandler="org.fissura.ui.internal.imports.MeshImportHandler"/>
    <command id="org.fissura.ui.run" name="Run Model" description="Run the analyses of the model"
        categoryId="org.fissura.ui.commands" defaultHandler="org.fissura.ui.internal.editor.RunHandler"/>
    <command id="org.fissura.ui.stop" name="Stop Run" description="Stop the run and keep what it has found"
        categoryId="org.fissura.ui.commands" defaultHandler="org.fissura.ui.internal.editor.StopHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.fissura.ui.importData" icon="icons/import.svg"/>
    <image commandId="org.fissura.ui.importMesh" icon="icons/InputDeck.svg"/>
    <image commandId="org.fissura.ui.run" icon="icons/run.svg"/>
    <image commandId="org.fissura.ui.stop" icon="icons/stop.svg"/>
  </extension>
  <!-- The keys hold only while the action set shows, so another perspective keeps its own meaning for them. -->
  <extension point="org.eclipse.ui.actionSets">
    <actionSet id="org.fissura.ui.running" label="Fissura" visible="false"/>
  </extension>
  <extension point="org.eclipse.ui.actionSetPartAssociations">
    <actionSetPartAssociation targetID="org.fissura.ui.running">
      <part id="org.fissura.ui.editor"/>
    </actionSetPartAssociation>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.fissura.ui.run" sequence="M1+R" contextId="org.fissura.ui.running"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.fissura.ui.stop" sequence="M1+F2" contextId="org.fissura.ui.running"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.fissura.ui.inUse">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false">
          <equals value="org.fissura.ui.running"/>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?before=import">
      <command commandId="org.fissura.ui.importData" label="Import Data..."/>
      <command commandId="org.fissura.ui.importMesh" label="Import Finite Elements..."/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=group.port">
      <command commandId="org.fissura.ui.importData" label="Import Data...">
        <visibleWhen>
          <reference definitionId="org.fissura.ui.inUse"/>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=group.intro">
      <command commandId="org.fissura.ui.showWelcome" icon="icons/model.svg" mnemonic="W"/>
      <command commandId="org.fissura.ui.showManual" mnemonic="M" icon="icons/report.svg"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.fissura.ui.analysis" label="Analysis" mnemonic="A">
        <command commandId="org.fissura.ui.run" label="Run" mnemonic="R"/>
        <command commandId="org.fissura.ui.stop" label="Stop" mnemonic="S"/>
        <separator name="results" visible="true"/>
        <visibleWhen>
          <reference definitionId="org.fissura.ui.inUse"/>
        </visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.fissura.ui.toolbar" label="Fissura">
        <command commandId="org.fissura.ui.run" label="Run" mode="FORCE_TEXT">
          <visibleWhen>
            <reference definitionId="org.fissura.ui.inUse"/>
          </visibleWhen>
        </command>
        <command commandId="org.fissura.ui.stop" label="Stop">
          <visibleWhen>
            <reference definitionId="org.fissura.ui.inUse"/>
          </visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
