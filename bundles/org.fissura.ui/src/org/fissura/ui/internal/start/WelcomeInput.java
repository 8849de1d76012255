package org.fissura.ui.internal.start;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.fissura.ui.internal.Icons;

/** What the welcome page is opened on. It is not restored after a restart. */
record WelcomeInput() implements IEditorInput {
    @Override
    public String getName() {
        return "Welcome";
    }

    @Override
    public String getToolTipText() {
        return "Welcome";
    }

    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.named("model");
    }

    @Override
    public IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return null;
    }
}
