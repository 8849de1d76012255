package org.fissura.ui.internal.start;

import java.io.IOException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.fissura.model.Model;
import org.fissura.model.ModelFactory;
import org.fissura.model.edit.Discipline;
import org.fissura.model.edit.Starter;
import org.fissura.model.io.ModelFile;
import org.fissura.model.meta.Elements;
import org.fissura.ui.internal.document.WorkspaceFiles;

/**
 * A model that a new file can be made from.
 *
 * @param fileName the name to propose, without its extension
 */
record Offer(Discipline discipline, String title, String description, String fileName, Writer writer) {
    /** Makes the file, on any thread. */
    interface Writer {
        /** Returns the path in the model of the element to show first. */
        String write(IFile file) throws CoreException, IOException;
    }

    /** The model is titled after its file. */
    static Offer of(Discipline discipline, Starter starter) {
        return new Offer(discipline, starter.title(), starter.description(), starter.fileName(), file -> {
            Model model = ModelFactory.eINSTANCE.createModel();
            model.setName(file.getFullPath().removeFileExtension().lastSegment());
            String first = Elements.place(starter.fill(model)).path();
            WorkspaceFiles.create(file, ModelFile.of(model).toBytes());
            return first;
        });
    }

    static Offer of(Sample example) {
        return new Offer(
                example.discipline(),
                example.title(),
                example.description(),
                IPath.forPosix(example.path()).removeFileExtension().lastSegment(),
                file -> {
                    WorkspaceFiles.create(file, example.withDataBeside(file));
                    return "";
                });
    }
}
