package org.fissura.ui.internal.document;

import java.io.IOException;
import java.util.Arrays;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.fissura.core.SafeFiles;
import org.fissura.model.io.ModelFile;
import org.fissura.ui.internal.Ui;

/** Takes a model's runs along when the workbench renames or moves it, whether or not it is open. */
public final class RunMover {
    private static final IResourceChangeListener LISTENER = event -> visit(event.getDelta());

    private RunMover() {}

    /** A second call changes nothing. */
    public static void install() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(LISTENER, IResourceChangeEvent.POST_CHANGE);
    }

    private static void visit(IResourceDelta delta) {
        if ((delta.getFlags() & IResourceDelta.MOVED_FROM) != 0
                && delta.getResource() instanceof IFile model
                && !model.isLinked()
                && ModelFile.EXTENSION.equalsIgnoreCase(delta.getMovedFromPath().getFileExtension())) {
            IFile before = model.getWorkspace().getRoot().getFile(delta.getMovedFromPath());
            RunFolder.of(before)
                    .ifPresent(from -> RunFolder.of(model)
                            .filter(to ->
                                    !to.path().toString().equals(from.path().toString()))
                            .ifPresent(to -> RunChores.add(() -> {
                                move(from, to);
                                RunFolder.refresh(before);
                                RunFolder.refresh(model);
                            })));
        }
        Arrays.stream(delta.getAffectedChildren()).forEach(RunMover::visit);
    }

    private static void move(RunFolder from, RunFolder to) {
        try {
            from.moveTo(to);
        } catch (IOException e) {
            Ui.later(() -> Ui.refuse(
                    "Runs Not Moved",
                    "The model has moved, but not all of its runs could follow: " + SafeFiles.explain(e)
                            + ". They are still in " + from.path() + "; move them to " + to.path() + "."));
        }
    }
}
