package org.fissura.ui.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** The names and small services that the workbench's parts share. */
public final class Ui {
    public static final String PLUGIN = "org.fissura.ui";
    public static final String EDITOR = PLUGIN + ".editor";
    public static final String RESULTS = PLUGIN + ".results.view";

    private Ui() {}

    /** Runs on the UI thread soon, unless the workbench has closed by then. */
    public static void later(Runnable work) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (!display.isDisposed()) {
            display.asyncExec(work);
        }
    }

    /** Tells the user in a dialog why something that they asked for was not done. */
    public static void refuse(String title, String reason) {
        MessageDialog.openError(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), title, reason);
    }

    /** Asks for a file that exists, starting in this folder. */
    public static Optional<Path> chooseFile(Shell parent, Path folder) {
        FileDialog dialog = new FileDialog(parent, SWT.OPEN);
        dialog.setText("Choose a Data File");
        dialog.setFilterPath(folder.toAbsolutePath().normalize().toString());
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** Keeps a fault that the user can do nothing about in the error log. */
    public static void log(String message, Throwable cause) {
        ILog.of(Ui.class).error(message, cause);
    }

    /** An entry of a menu that does this work. */
    public static Action action(String label, ImageDescriptor icon, Runnable work) {
        return new Action(label, icon) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    /** Takes a control of a grid in or out of the layout. */
    public static void show(Control control, boolean visible) {
        control.setVisible(visible);
        ((GridData) control.getLayoutData()).exclude = !visible;
        control.requestLayout();
    }

    /** A check box or a radio button that is kept from the theme, which on GTK would paint its background over the mark. */
    public static Button toggle(Composite parent, int style) {
        Button button = new Button(parent, style);
        keepFromTheme(button);
        button.setBackground(null);
        return button;
    }

    /** Keeps the theme from replacing the colours that the control is given. */
    public static void keepFromTheme(Control control) {
        control.setData("org.eclipse.e4.ui.css.disabled", true);
    }

    public static boolean isDark(Control control) {
        return control.getBackground().getRGB().getHSB()[2] < 0.5;
    }

    /** A red that reads well on the control's background. */
    public static Color errorColour(Control control) {
        return isDark(control) ? new Color(255, 138, 128) : new Color(179, 38, 30);
    }

    /** An amber that reads well on the control's background. */
    public static Color warningColour(Control control) {
        return isDark(control) ? new Color(255, 200, 100) : new Color(140, 84, 0);
    }
}
