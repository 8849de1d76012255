package org.fissura.ui.internal.start;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import java.util.List;
import org.fissura.ui.internal.Ui;
/** Files at the left, the editor beside its properties, and results below both. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, 0.18f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        IFolderLayout below = layout.createFolder("results", IPageLayout.BOTTOM, 0.52f, editors);
        below.addView(Ui.RESULTS);
        below.addView(IPageLayout.ID_PROBLEM_VIEW);
        below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        layout.createFolder("properties", IPageLayout.RIGHT, 0.66f, editors).addView(IPageLayout.ID_PROP_SHEET);

        layout.addActionSet(Ui.PLUGIN + ".running");
        List.of(Ui.PLUGIN + ".newModel", Ui.PLUGIN + ".newExample", "org.eclipse.ui.wizards.new.folder")
                .forEach(layout::addNewWizardShortcut);
        List.of(
                        IPageLayout.ID_PROJECT_EXPLORER,
                        IPageLayout.ID_PROP_SHEET,
                        Ui.RESULTS,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IPageLayout.ID_PROGRESS_VIEW)
                .forEach(layout::addShowViewShortcut);
    }
}
