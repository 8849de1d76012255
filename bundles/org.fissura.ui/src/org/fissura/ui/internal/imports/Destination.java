package org.fissura.ui.internal.imports;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.document.ModelDocument;
import org.fissura.ui.internal.document.NewModelPath;

/** Asks whether the data goes into the open model or into a new one, and where that is to be. */
final class Destination {
    private final Optional<ModelDocument> open;
    private final Button intoOpen;
    private final Button intoNew;
    private final Text name;

    Destination(Composite form, int columns, Optional<ModelDocument> open, Runnable whenChanged) {
        this.open = open;
        Composite row = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(12, 0).applyTo(row);
        GridDataFactory.fillDefaults().span(columns, 1).applyTo(row);
        intoOpen = Ui.toggle(row, SWT.RADIO);
        intoOpen.setText("&Add to "
                + open.map(document -> LegacyActionTools.escapeMnemonics(
                                document.file().getName()))
                        .orElse("the open model"));
        intoOpen.setEnabled(open.isPresent());
        intoOpen.setSelection(open.isPresent());
        intoNew = Ui.toggle(row, SWT.RADIO);
        intoNew.setText("Make a new &model");
        intoNew.setSelection(open.isEmpty());
        name = new Text(row, SWT.BORDER);
        name.setToolTipText("The project or folder, and the file's name");
        name.setEnabled(open.isEmpty());
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(name);
        name.addListener(SWT.Modify, event -> whenChanged.run());
        intoNew.addListener(SWT.Selection, event -> {
            name.setEnabled(intoNew.getSelection());
            whenChanged.run();
        });
    }

    /** A new model is named after the data, and lies beside it if that is in the workspace. */
    void propose(Path data) {
        name.setText(proposal(data));
    }

    static String proposal(Path data) {
        IFile known = ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(IPath.fromPath(data));
        String folder = known == null
                ? NewModelPath.DEFAULT_PROJECT
                : known.getParent().getFullPath().makeRelative().toString();
        return folder + "/"
                + NewModelPath.freeName(
                        folder, IPath.fromPath(data).removeFileExtension().lastSegment());
    }

    /** Nothing if the model is to be a new one. */
    Optional<ModelDocument> document() {
        return open.filter(
                document -> !intoNew.getSelection() && document.model().isPresent());
    }

    Optional<String> complaint() {
        return document().isPresent() ? Optional.empty() : path().complaint();
    }

    IFile newFile() {
        return path().file();
    }

    private NewModelPath path() {
        return path(name.getText());
    }

    static NewModelPath path(String typed) {
        String text = typed.replace('\\', '/');
        int slash = text.lastIndexOf('/');
        return new NewModelPath(text.substring(0, Math.max(slash, 0)), text.substring(slash + 1));
    }
}
