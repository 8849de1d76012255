package org.fissura.ui.internal.editor;

import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.document.ModelDocument;
import org.fissura.ui.internal.document.ProblemMarkers;

/** Stands in for the editor's pages while the file holds no model, and leads to the text editor. */
final class UnreadablePage {
    private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

    private final Composite control;

    UnreadablePage(Composite parent, ModelDocument document, IWorkbenchPage page) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(16, 16).spacing(0, 12).applyTo(control);
        Label heading = new Label(control, SWT.NONE);
        heading.setText("This file cannot be opened as a model");
        heading.setFont(JFaceResources.getHeaderFont());
        Label reason = new Label(control, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(reason);
        Button button = new Button(control, SWT.PUSH);
        button.setText("Open as Text");
        button.addListener(SWT.Selection, event -> openText(document.file(), page));
        document.addListener(change -> {
            if (change == ModelDocument.Change.CONTENT && document.model().isEmpty()) {
                reason.setText(LegacyActionTools.escapeMnemonics(document.problems().stream()
                        .map(problem -> problem.place() + ": " + problem.message())
                        .collect(Collectors.joining("\n"))));
                control.layout();
            }
        });
    }

    Control control() {
        return control;
    }

    private static void openText(IFile file, IWorkbenchPage page) {
        try {
            IEditorPart text = page.openEditor(
                    new FileEditorInput(file), TEXT_EDITOR, true, IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
            for (IMarker marker : file.findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_ZERO)) {
                IDE.gotoMarker(text, marker);
            }
        } catch (CoreException e) {
            Ui.refuse("Not Opened", e.getMessage());
        }
    }
}
