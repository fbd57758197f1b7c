package org.fleetlang.eclipse;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.jspecify.annotations.Nullable;

/** The solver options that override a model's own. Left empty, they override nothing. */
public final class SolverPreferences {
    static final String TIME_LIMIT = "timeLimitSeconds";
    static final String BACKEND = "backend";
    static final IPreferenceStore STORE = new ScopedPreferenceStore(InstanceScope.INSTANCE, FleetPlugin.ID);

    private SolverPreferences() {}

    public static @Nullable Integer timeLimitSeconds() {
        String seconds = STORE.getString(TIME_LIMIT).strip();
        return isSeconds(seconds) ? Integer.valueOf(seconds) : null;
    }

    public static @Nullable String backend() {
        String backend = STORE.getString(BACKEND);
        return backend.isEmpty() ? null : backend;
    }

    static boolean isSeconds(String text) {
        return text.matches("[1-9][0-9]{0,5}");
    }
}
