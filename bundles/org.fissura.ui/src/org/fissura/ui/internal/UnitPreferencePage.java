package org.fissura.ui.internal;

import java.util.Arrays;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.RadioGroupFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.fissura.core.units.DisplayUnits;

/** Fissura's page in the preferences. */
public final class UnitPreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public UnitPreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, Ui.PLUGIN));
        getPreferenceStore().setDefault(UnitPreference.KEY, DisplayUnits.SI.name());
        setDescription(
                "The diagram, results and reports use these units. Values in a model stay as they were typed, and JSON and CSV files are always in SI.");
    }

    @Override
    protected void createFieldEditors() {
        String[][] choices = Arrays.stream(DisplayUnits.values())
                .map(units -> new String[] {units.label(), units.name()})
                .toArray(String[][]::new);
        addField(new RadioGroupFieldEditor(
                UnitPreference.KEY, "Display units", 1, choices, getFieldEditorParent(), true));
    }
}
