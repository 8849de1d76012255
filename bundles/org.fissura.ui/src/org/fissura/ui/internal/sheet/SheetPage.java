package org.fissura.ui.internal.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.fissura.model.edit.Deletion;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.UnitPreference;
import org.fissura.ui.internal.document.ModelDocument;
import org.fissura.ui.internal.editor.EditorContext;
import org.fissura.ui.internal.editor.EditorPage;
import org.fissura.ui.internal.properties.Tints;

/** An editor page with a tool bar, a sheet beside a picture, and a line of words below. While hidden, it does no work. */
public abstract class SheetPage implements EditorPage {
    private EditorContext context;
    private Composite root;
    private Sheet sheet;
    private Label status;
    private String refusal = "";
    private boolean choosing;

    /** Null until the page has shown a model. */
    protected abstract Cells cells();

    /** Adds to the tool bar, or beside it in its parent. */
    protected abstract void createButtons(ToolBar bar);

    /** Adds the picture beside the sheet. */
    protected abstract void createPicture(SashForm panes);

    /** Shows the model as it is now, and the editor's selection. */
    protected abstract void refresh();

    /** Shows the editor's selection. */
    protected abstract void follow();

    /** Makes the cells again, and leaves the selection alone. */
    protected abstract void fill();

    /** Brings the picture, the buttons and the line of words in step with the cursor. */
    protected abstract void describe();

    /** The elements of the selected rows. */
    protected abstract List<? extends EObject> atCursor();

    /** Drops what was worked out from the model before an edit. */
    protected void forget() {}

    @Override
    public final Control create(Composite parent, EditorContext shared) {
        context = shared;
        root = new Composite(parent, SWT.NONE) {
            @Override
            public boolean setFocus() {
                return sheet.control().setFocus();
            }
        };
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(0, 2)
                .extendedMargins(0, 0, 0, 2)
                .applyTo(root);
        ToolBar bar = new ToolBar(root, SWT.FLAT | SWT.RIGHT);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        createButtons(bar);
        List<Control> tools = List.of(root.getChildren());
        SashForm panes = new SashForm(root, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(100, 100)
                .applyTo(panes);
        sheet = new Sheet(panes, document(), this::chosen, this::entered);
        createPicture(panes);
        status = new Label(root, SWT.WRAP);
        Ui.keepFromTheme(status);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .indent(6, 0)
                .applyTo(status);
        root.setTabList(Stream.concat(Stream.of(panes), tools.stream()).toArray(Control[]::new));
        context.addMenu(sheet.control(), menu -> {});
        context.listen(root, this::changed, event -> {
            if (root.getVisible() && !choosing && cells() != null) {
                follow();
            }
        });
        root.addListener(SWT.Show, event -> refresh());
        UnitPreference.follow(root, () -> changed(ModelDocument.Change.PROBLEMS));
        return root;
    }

    private void changed(ModelDocument.Change change) {
        if (change == ModelDocument.Change.CONTENT) {
            refusal = "";
            forget();
            sheet.cancelEdit();
            if (root.getVisible()) {
                refresh();
            }
        } else if (change == ModelDocument.Change.PROBLEMS
                && root.getVisible()
                && cells() != null
                && document().model().isPresent()) {
            // The selection is left alone: a check may end between a click and the news of it.
            fill();
            describe();
        }
    }

    protected final EditorContext context() {
        return context;
    }

    protected final ModelDocument document() {
        return context.document();
    }

    protected final Sheet sheet() {
        return sheet;
    }

    protected final ToolItem button(ToolBar bar, int style, String text, ImageDescriptor icon, Runnable work) {
        ToolItem item = new ToolItem(bar, style);
        item.setText(text);
        item.setImage(JFaceResources.managerFor(root).get(icon));
        item.addListener(SWT.Selection, event -> {
            // A radio button also tells when it is released.
            if (cells() != null && (item.getSelection() || style != SWT.RADIO)) {
                document().finishTyping();
                sheet.cancelEdit();
                sheet.control().setFocus();
                work.run();
            }
        });
        return item;
    }

    /** Gives the editor the sheet's selection. */
    protected final void chosen() {
        refusal = "";
        choosing = true;
        try {
            context.selection().select(atCursor());
        } finally {
            choosing = false;
        }
        describe();
    }

    /** An entry may have made the element that the cell stands for. The reason is empty unless it was refused. */
    private void entered(String reason) {
        if (reason.isEmpty() && context.selection().elements().isEmpty()) {
            chosen();
        }
        refusal = reason;
        describe();
    }

    /** The first problem in these columns of the cursor's row. */
    protected final Optional<Problem> problemIn(IntStream columns) {
        return columns.filter(column -> sheet.hasCursor())
                .mapToObj(column -> cells().cell(sheet.row(), column).problem())
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Says why the last entry was refused, or else the problem, or else the hint. */
    protected final void say(Optional<Problem> found, String hint) {
        Optional<Problem> problem = refusal.isEmpty() ? found : Optional.of(Problem.error(Place.in(""), refusal));
        status.setText(
                LegacyActionTools.escapeMnemonics(problem.map(Problem::message).orElse(hint)));
        status.setBackground(root.getBackground());
        status.setForeground(problem.map(shown -> shown.isError() ? Ui.errorColour(root) : Ui.warningColour(root))
                .orElse(Tints.faint(root)));
        root.layout(true);
    }

    protected final void deleteRows() {
        List<? extends EObject> doomed = atCursor();
        int row = sheet.control().getSelectionIndex();
        document().history().apply("Delete", () -> Deletion.delete(doomed));
        sheet.moveTo(Math.max(0, Math.min(row, cells().rows() - 1)), sheet.column());
    }
}
