package org.fissura.ui.internal.start;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.fissura.ui.internal.Ui;

/** Files and properties at the left, and the editor with its outline above the results. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, 0.25f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("properties", IPageLayout.BOTTOM, 0.3f, "files").addView(IPageLayout.ID_PROP_SHEET);
        IFolderLayout below = layout.createFolder("results", IPageLayout.BOTTOM, 0.57f, editors);
        below.addView(Ui.RESULTS);
        below.addView(IPageLayout.ID_PROBLEM_VIEW);
        below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);

        layout.createFolder("outline", IPageLayout.RIGHT, 0.81f, editors).addView(IPageLayout.ID_OUTLINE);
        layout.addActionSet(Ui.PLUGIN + ".running");
        List.of(
                        Ui.PLUGIN + ".newModel",
                        Ui.PLUGIN + ".newFromData",
                        Ui.PLUGIN + ".newFromMesh",
                        Ui.PLUGIN + ".newTower",
                        Ui.PLUGIN + ".newExample",
                        "org.eclipse.ui.wizards.new.folder")
                .forEach(layout::addNewWizardShortcut);
        List.of(
                        IPageLayout.ID_PROJECT_EXPLORER,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROP_SHEET,
                        Ui.RESULTS,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IPageLayout.ID_PROGRESS_VIEW)
                .forEach(layout::addShowViewShortcut);
    }
}
