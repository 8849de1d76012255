package org.fissura.ui.results.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.fissura.core.SafeFiles;
import org.fissura.core.results.Run;
import org.fissura.report.ResultFolder;
import org.fissura.ui.internal.Ui;

/** Writes the results into a folder, as the command line's --out does. */
final class ExportAction extends Action {
    private Run run;
    private IFile model;

    ExportAction() {
        super(
                "Export Report...",
                PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(ISharedImages.IMG_ETOOL_SAVEAS_EDIT));
        setToolTipText("Export the report, the JSON and the tables to a folder");
    }

    /** The run is null if there is nothing to export. */
    void offer(Run results, IFile file) {
        run = results;
        model = file;
        setEnabled(results != null);
    }

    @Override
    public void run() {
        Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
        DirectoryDialog dialog = new DirectoryDialog(shell);
        dialog.setText("Folder for the Report");
        if (model.getLocation() != null) {
            dialog.setFilterPath(model.getLocation().removeLastSegments(1).toOSString());
        }
        Run exported = run;
        String chosen = dialog.open();
        if (chosen == null
                || (Files.exists(Path.of(chosen, "report.html"))
                        && !MessageDialog.openConfirm(
                                shell, "Replace Report", "This folder holds a report already. Replace it?"))) {
            return;
        }
        Job.create("Writing the report", monitor -> {
                    try {
                        ResultFolder.write(exported, Path.of(chosen));
                    } catch (IOException e) {
                        Ui.later(() -> Ui.refuse(
                                "Not Exported", "Cannot write to " + chosen + ": " + SafeFiles.explain(e) + "."));
                    }
                })
                .schedule();
    }
}
