package org.fissura.ui.internal.start;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.fissura.ui.internal.Ui;

/** Shows the welcome page. */
public final class WelcomeHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        show(HandlerUtil.getActiveWorkbenchWindowChecked(event));
        return null;
    }

    static void show(IWorkbenchWindow window) {
        try {
            window.getActivePage().openEditor(new WelcomeInput(), Ui.PLUGIN + ".welcome");
        } catch (PartInitException e) {
            Ui.log("The welcome page did not open.", e);
        }
    }
}
