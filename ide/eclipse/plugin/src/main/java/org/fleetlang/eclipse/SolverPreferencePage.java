package org.fleetlang.eclipse;

import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** Window, Preferences, Fleetlang. */
public final class SolverPreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    private static final String[][] BACKENDS = {
        {"As the model says", ""}, {"Automatic", "auto"}, {"OR-Tools", "ortools"}, {"CPLEX", "cplex"}
    };

    public SolverPreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(SolverPreferences.STORE);
        setDescription("These override the model's solver block. Leave the time limit empty to keep the model's.");
    }

    @Override
    protected void createFieldEditors() {
        StringFieldEditor time =
                new StringFieldEditor(SolverPreferences.TIME_LIMIT, "&Time limit in seconds:", getFieldEditorParent()) {
                    @Override
                    protected boolean doCheckState() {
                        String text = getStringValue().strip();
                        return text.isEmpty() || SolverPreferences.isSeconds(text);
                    }
                };
        time.setErrorMessage("Give a whole number of seconds from 1 to 999999, or nothing.");
        addField(time);
        addField(new ComboFieldEditor(SolverPreferences.BACKEND, "&Back end:", BACKENDS, getFieldEditorParent()));
    }
}
