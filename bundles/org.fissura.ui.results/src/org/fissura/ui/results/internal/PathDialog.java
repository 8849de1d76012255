package org.fissura.ui.results.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks where to write. It proposes a place, so Enter is as a rule all that it takes. */
final class PathDialog extends Dialog {
    private static final int WIDTH = 560;

    /**
     * What is to be written.
     *
     * @param extension that of the file; empty for a folder
     * @param caution empty unless the user should know something first
     */
    record Request(String title, String purpose, String caution, String extension) {}

    private final Request request;
    private final Path proposed;
    private Text field;
    private Label verdict;
    private Path chosen;

    private PathDialog(Shell parent, Request request, Path proposed) {
        super(parent);
        this.request = request;
        this.proposed = proposed;
    }

    static Optional<Path> ask(Shell parent, Request request, Path proposed) {
        PathDialog dialog = new PathDialog(parent, request, proposed);
        return dialog.open() == OK ? Optional.ofNullable(dialog.chosen) : Optional.empty();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(request.title());
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 3;
        line(area).setText(request.purpose());
        if (!request.caution().isEmpty()) {
            Label caution = line(area);
            caution.setText(request.caution());
            caution.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        }
        new Label(area, SWT.NONE).setText(isFolder() ? "&Folder" : "&File");
        field = new Text(area, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(WIDTH - 150, SWT.DEFAULT)
                .applyTo(field);
        Button browse = new Button(area, SWT.PUSH);
        browse.setText("&Browse...");
        browse.addListener(SWT.Selection, event -> browse());
        verdict = line(area);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, "Write", true);
        createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
        field.addModifyListener(event -> judge());
        enter(proposed.toString());
    }

    private static Label line(Composite area) {
        Label line = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, false)
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(line);
        return line;
    }

    private boolean isFolder() {
        return request.extension().isEmpty();
    }

    private void enter(String path) {
        if (path != null) {
            field.setText(path);
            field.setSelection(path.length());
        }
    }

    private void browse() {
        Path start = Objects.requireNonNullElse(chosen, proposed);
        if (isFolder()) {
            DirectoryDialog dialog = new DirectoryDialog(getShell());
            dialog.setFilterPath(
                    Objects.requireNonNullElse(start.getParent(), start).toString());
            enter(dialog.open());
        } else {
            FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
            dialog.setFilterExtensions(new String[] {"*." + request.extension()});
            dialog.setFilterPath(start.getParent().toString());
            dialog.setFileName(start.getFileName().toString());
            enter(dialog.open());
        }
    }

    private void judge() {
        chosen = null;
        String objection = "";
        String text = field.getText().strip();
        try {
            Path path = proposed.resolveSibling(
                    text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text);
            if (text.isEmpty() || (!isFolder() && Files.isDirectory(path))) {
                objection = isFolder() ? "Name a folder." : "Name a file.";
            } else {
                // The extension also keeps a model from being written over.
                boolean complete = isFolder() || text.toLowerCase(Locale.ROOT).endsWith("." + request.extension());
                chosen = complete ? path : Path.of(path + "." + request.extension());
            }
        } catch (InvalidPathException e) {
            objection = "This system cannot give a file such a name.";
        }
        boolean taken = chosen != null && Files.exists(isFolder() ? chosen.resolve("report.html") : chosen);
        verdict.setText(
                !taken
                        ? objection
                        : isFolder()
                                ? "This folder holds results already, which will be replaced."
                                : "This file exists, and will be replaced.");
        getButton(OK).setText(taken ? "Replace" : "Write");
        getButton(OK).setEnabled(chosen != null);
    }
}
