package org.fissura.ui.internal.properties;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.fissura.ui.internal.Ui;

/** The colours of forms and tables, for light and dark themes. */
public final class Tints {
    /** Carries white text. */
    static final Color SELECTION = new Color(43, 108, 176);

    private Tints() {}

    /** For words that the user did not type. */
    public static Color faint(Control control) {
        return Ui.isDark(control) ? new Color(165, 170, 176) : new Color(104, 110, 118);
    }
}
