package org.fissura.ui.results.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.fissura.core.results.Run;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.document.ModelDocument;
import org.fissura.ui.internal.document.ModelRun;

/** Shows the run of the model in the active editor: how it goes, what it found, and what to beware of. */
public final class ResultsView extends ViewPart {
    private final Consumer<ModelDocument.Change> listener = change -> refresh();
    private final IPartListener2 parts = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            follow();
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            follow();
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            Ui.later(ResultsView.this::follow);
        }
    };
    private final ExportAction export = new ExportAction();
    private ModelDocument document;
    private Run shown;
    private Composite root;
    private ProgressRow progress;
    private Notices notices;
    private SashForm body;
    private Summary summary;
    private Details details;

    @Override
    public void createPartControl(Composite parent) {
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        progress = new ProgressRow(root, () -> document.run().cancel());
        notices = new Notices(root);
        body = new SashForm(root, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        summary = new Summary(body, getViewSite().getActionBars(), analysis -> details.turnTo(analysis));
        details = new Details(body);
        body.setWeights(47, 53);
        getViewSite().getActionBars().getToolBarManager().add(export);
        getSite().getPage().addPartListener(parts);
        follow();
    }

    private void follow() {
        if (root.isDisposed()) {
            return;
        }
        if (document != null) {
            document.removeListener(listener);
        }
        document = Adapters.adapt(getSite().getPage().getActiveEditor(), ModelDocument.class);
        if (document != null) {
            document.addListener(listener);
        }
        refresh();
    }

    private void refresh() {
        Optional<ModelRun> run = Optional.ofNullable(document).map(ModelDocument::run);
        Run results = run.flatMap(ModelRun::results).orElse(null);
        progress.show(run.filter(ModelRun::isRunning));
        notices.show(document);
        Ui.show(body, results != null);
        export.offer(results, document == null ? null : document.file());
        if (results != null && results != shown) {
            summary.show(results);
            details.show(results);
        }
        shown = results;
    }

    @Override
    public void setFocus() {
        root.setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(parts);
        if (document != null) {
            document.removeListener(listener);
        }
        super.dispose();
    }
}
