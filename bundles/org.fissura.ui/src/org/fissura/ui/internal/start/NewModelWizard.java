package org.fissura.ui.internal.start;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.fissura.model.edit.Field;
import org.fissura.model.io.ModelFile;

/** Creates a model from a template, titled after its file. */
public final class NewModelWizard extends SampleWizard {
    public NewModelWizard() {
        super("New Fissura Model");
    }

    @Override
    List<Sample> samples() throws IOException {
        return Sample.templates().stream()
                .sorted(Comparator.comparing(template -> template.path().startsWith("empty")))
                .toList();
    }

    @Override
    String fileName(Sample sample) {
        return "model";
    }

    @Override
    byte[] content(Sample sample, IFile file) throws IOException {
        ModelFile content = ModelFile.parse(sample.content(), sample.path());
        content.model().setName(file.getFullPath().removeFileExtension().lastSegment());
        Field.named(content.model(), "description").set("");
        return content.toBytes();
    }
}
