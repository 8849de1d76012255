package org.fissura.ui.results.internal;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.fissura.ui.internal.Icons;

/** Makes actions from a label, the name of an icon, which may be empty, and the work. */
final class Actions {
    private Actions() {}

    static Action push(String label, String icon, Runnable work) {
        return action(label, IAction.AS_PUSH_BUTTON, icon, work);
    }

    static Action toggle(String label, String icon, Runnable work) {
        return action(label, IAction.AS_CHECK_BOX, icon, work);
    }

    private static Action action(String label, int style, String icon, Runnable work) {
        Action action = new Action(label, style) {
            @Override
            public void run() {
                work.run();
            }
        };
        action.setToolTipText(LegacyActionTools.removeMnemonics(label));
        if (!icon.isEmpty()) {
            action.setImageDescriptor(Icons.named(icon));
        }
        return action;
    }
}
