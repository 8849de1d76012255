package org.fissura.ui.internal;

import java.util.Arrays;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.IEclipsePreferences.IPreferenceChangeListener;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Control;
import org.fissura.core.units.DisplayUnits;

/** The user's choice of display units. */
public final class UnitPreference {
    static final String KEY = "displayUnits";

    private UnitPreference() {}

    /** Any thread may ask. */
    public static DisplayUnits current() {
        String chosen = node().get(KEY, "");
        return Arrays.stream(DisplayUnits.values())
                .filter(units -> units.name().equals(chosen))
                .findFirst()
                .orElse(DisplayUnits.SI);
    }

    public static void choose(DisplayUnits units) {
        node().put(KEY, units.name());
    }

    /** Runs the work on the UI thread after each change, for as long as the control lives. */
    public static void follow(Control control, Runnable work) {
        IEclipsePreferences node = node();
        IPreferenceChangeListener listener = event -> {
            if (event.getKey().equals(KEY)) {
                Ui.later(() -> {
                    if (!control.isDisposed()) {
                        work.run();
                    }
                });
            }
        };
        node.addPreferenceChangeListener(listener);
        control.addDisposeListener(event -> node.removePreferenceChangeListener(listener));
    }

    private static IEclipsePreferences node() {
        return InstanceScope.INSTANCE.getNode(Ui.PLUGIN);
    }
}
