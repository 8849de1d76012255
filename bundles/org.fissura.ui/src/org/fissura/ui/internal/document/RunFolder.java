package org.fissura.ui.internal.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.fissura.core.SafeFiles;
import org.fissura.core.results.Run;
import org.fissura.report.RunFile;

/** The folder NAME.runs beside NAME.fissura, with a file for each run. Only jobs may read or write it. */
record RunFolder(Path path) {
    private static final String SUFFIX = "." + RunFile.EXTENSION;

    /** Empty for a file that is not on this computer. */
    static Optional<RunFolder> of(IFile model) {
        return Optional.ofNullable(model.getLocation())
                .map(location -> new RunFolder(
                        location.removeFileExtension().addFileExtension("runs").toPath()));
    }

    /** Makes the Project Explorer show what the folder of this model holds now. */
    static void refresh(IFile model) {
        Job.createSystem("Refreshing the runs of " + model.getName(), (ICoreRunnable) monitor -> {
                    IPath folder = model.getFullPath().removeFileExtension().addFileExtension("runs");
                    if (model.getProject().isAccessible() && !model.isLinked()) {
                        model.getWorkspace().getRoot().getFolder(folder).refreshLocal(IResource.DEPTH_ONE, monitor);
                    }
                })
                .schedule();
    }

    Path file(String stem) {
        return path.resolve(stem + SUFFIX);
    }

    /** The names of its run files without their extension, the latest time first. */
    List<String> stems() throws IOException {
        if (!Files.isDirectory(path)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(SUFFIX))
                    .map(name -> name.substring(0, name.length() - SUFFIX.length()))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
    }

    void write(String stem, Run run) throws IOException {
        create();
        RunFile.write(run, file(stem));
    }

    /** Removes the folder too, once nothing is left in it. */
    void delete(String stem) throws IOException {
        Files.deleteIfExists(file(stem));
        removeIfEmpty();
    }

    /** Copies the runs that the other folder does not have. */
    void copyTo(RunFolder other) throws IOException {
        for (String stem : stems()) {
            if (!Files.exists(other.file(stem))) {
                other.create();
                SafeFiles.write(other.file(stem), Files.readAllBytes(file(stem)));
            }
        }
    }

    /** Moves the runs that the other folder does not have. Anything else stays. */
    void moveTo(RunFolder other) throws IOException {
        if (!Files.isDirectory(path)) {
            return;
        }
        for (String stem : stems()) {
            if (!Files.exists(other.file(stem))) {
                other.create();
                Files.move(file(stem), other.file(stem));
            }
        }
        removeIfEmpty();
    }

    private void create() throws IOException {
        if (!Files.isDirectory(path)) {
            Files.createDirectory(path);
        }
    }

    private void removeIfEmpty() throws IOException {
        try (Stream<Path> files = Files.list(path)) {
            if (files.findAny().isPresent() || Files.isSymbolicLink(path)) {
                return;
            }
        }
        Files.delete(path);
    }
}
