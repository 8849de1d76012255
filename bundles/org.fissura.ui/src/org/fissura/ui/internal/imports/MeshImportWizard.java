package org.fissura.ui.internal.imports;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.fissura.analysis.Importer;
import org.fissura.core.Exhaustion;
import org.fissura.core.InputException;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.model.Model;
import org.fissura.model.ModelFactory;
import org.fissura.model.edit.Addition;
import org.fissura.model.io.DataFiles;
import org.fissura.model.io.ModelFile;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.document.InstalledSolvers;
import org.fissura.ui.internal.document.WorkspaceFiles;
import org.fissura.ui.internal.start.Startup;

/** Makes a new model of a deck, a mesh or a file of results, and opens it. */
public final class MeshImportWizard extends Wizard implements IImportWizard, INewWizard {
    static final String TITLE = "Import Finite Elements";

    private MeshFilePage page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle(TITLE);
        setNeedsProgressMonitor(true);
        page = new MeshFilePage(
                Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IFile.class))
                        .map(IFile::getLocation)
                        .map(IPath::toPath),
                InstalledSolvers.importers(all -> all.stream()
                        .map(importer -> "." + importer.extension())
                        .sorted()
                        .toList()));
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Path source = page.source();
        String units = page.units();
        IFile target = page.target().file();
        List<Problem> warnings = new ArrayList<>();
        try {
            getContainer().run(true, true, monitor -> {
                try {
                    warnings.addAll(create(source, units, target, monitor));
                } catch (CoreException | InputException | CancellationException | OutOfMemoryError e) {
                    throw new InvocationTargetException(e);
                }
            });
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof CancellationException)) {
                Ui.refuse(
                        "Not Imported",
                        e.getCause() instanceof InputException bad
                                ? words(bad.problems())
                                : "Cannot create " + target.getName() + ": "
                                        + Exhaustion.of(e).map(Problem::message).orElse(String.valueOf(e.getCause())));
            }
            return false;
        } catch (InterruptedException e) {
            return false;
        }
        Startup.open(target);
        if (!warnings.isEmpty()) {
            MessageDialog.openWarning(
                    getShell(), "Imported with Warnings", LegacyActionTools.escapeMnemonics(words(warnings)));
        }
        return true;
    }

    private static List<Problem> create(Path source, String units, IFile target, IProgressMonitor monitor)
            throws CoreException {
        monitor.beginTask("Reading " + source.getFileName(), IProgressMonitor.UNKNOWN);
        Model model = ModelFactory.eINSTANCE.createModel();
        DataFiles.setFolder(model, WorkspaceFiles.folderOf(target));
        List<Problem> warnings = InstalledSolvers.importers(all -> all.stream()
                .filter(importer -> reads(importer, source))
                .findFirst()
                .orElseThrow()
                .addTo(
                        model,
                        source,
                        units,
                        path -> Addition.dataFile(model, path),
                        Progress.silent(monitor::isCanceled)));
        WorkspaceFiles.create(target, ModelFile.of(model).toBytes());
        return warnings;
    }

    private static boolean reads(Importer importer, Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + importer.extension());
    }

    private static String words(List<Problem> problems) {
        return problems.stream()
                .map(problem -> (problem.place().line() > 0 ? problem.place() + ": " : "") + problem.message())
                .collect(Collectors.joining("\n\n"));
    }
}
