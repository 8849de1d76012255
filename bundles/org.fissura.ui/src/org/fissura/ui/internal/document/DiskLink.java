package org.fissura.ui.internal.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.fissura.core.SafeFiles;
import org.fissura.model.io.ModelFile;
import org.fissura.ui.internal.Ui;

/** Reads and writes a document's file, and follows what others do to it. Unsaved edits are never replaced. */
public final class DiskLink {
    private final ModelDocument document;
    private final Runnable whenDeleted;
    private final IResourceChangeListener watcher = this::resourceChanged;
    private volatile IFile file;
    /** Counts reads and writes, so that a read which one of them overtook is dropped. */
    private int turn;

    private long stamp;

    DiskLink(ModelDocument document, IFile file, Runnable whenDeleted) {
        this.document = document;
        this.file = file;
        this.whenDeleted = whenDeleted;
        ResourcesPlugin.getWorkspace().addResourceChangeListener(watcher, IResourceChangeEvent.POST_CHANGE);
    }

    IFile file() {
        return file;
    }

    /** Whether another program wrote the file since the document read or saved it. */
    public boolean wasOverwritten() {
        long now = stampOf(file);
        return now != 0 && now != stamp;
    }

    /** Makes the workspace notice what other programs did to the file. */
    public void refresh() {
        document.runs().refresh();
        IFile current = file;
        Job.createSystem("Refreshing " + current.getName(), monitor -> {
                    if (current.getProject().isAccessible()) {
                        current.refreshLocal(IResource.DEPTH_ZERO, monitor);
                    }
                })
                .schedule();
    }

    /** Writes the model to this file, which then is the document's. */
    public void save(IFile target) throws IOException {
        Path path = pathOf(target);
        byte[] bytes = document.bytesToSave(path.getParent());
        Files.createDirectories(path.getParent());
        SafeFiles.write(path, bytes);
        turn++;
        file = target;
        stamp = stampOf(target);
        document.saved(bytes);
        refresh();
    }

    void read() {
        int mine = ++turn;
        IFile source = file;
        Job.createSystem("Reading " + source.getName(), monitor -> {
                    long before = stampOf(source);
                    Runnable outcome = parse(source);
                    Ui.later(() -> {
                        if (mine == turn && !document.isDirty()) {
                            stamp = before;
                            outcome.run();
                        }
                    });
                })
                .schedule();
    }

    /** Returns what is to be done with the file's content on the UI thread. */
    private Runnable parse(IFile source) {
        try {
            byte[] bytes = ModelFile.bytesOf(pathOf(source));
            ModelFile content = ModelFile.parse(bytes, source.getName());
            return () -> {
                if (!document.isStoredAs(bytes)) {
                    document.load(content, bytes);
                }
            };
        } catch (InputException e) {
            return () -> document.unreadable(e.problems());
        } catch (IOException e) {
            String reason = "Cannot read the model: " + SafeFiles.explain(e) + ".";
            return () -> document.unreadable(List.of(Problem.error(Place.in(source.getName()), reason)));
        } catch (OutOfMemoryError | StackOverflowError e) {
            return () -> document.unreadable(List.of(Failures.explain("reading", e)));
        }
    }

    void dispose() {
        turn++;
        file.getWorkspace().removeResourceChangeListener(watcher);
    }

    private void resourceChanged(IResourceChangeEvent event) {
        IResourceDelta delta = event.getDelta().findMember(file.getFullPath());
        if (delta == null) {
            return;
        }
        if ((delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
            file = file.getWorkspace().getRoot().getFile(delta.getMovedToPath());
            Ui.later(document::moved);
        } else if (delta.getKind() == IResourceDelta.REMOVED) {
            Ui.later(() -> {
                if (!document.isDirty() && !file.exists()) {
                    whenDeleted.run();
                }
            });
        } else if (delta.getKind() == IResourceDelta.ADDED || (delta.getFlags() & IResourceDelta.CONTENT) != 0) {
            Ui.later(this::read);
        }
    }

    private static Path pathOf(IFile file) throws IOException {
        if (file.getLocation() == null) {
            throw new NoSuchFileException(file.getName());
        }
        return file.getLocation().toPath();
    }

    private static long stampOf(IFile file) {
        return file.getLocation() == null ? 0 : file.getLocation().toFile().lastModified();
    }
}
