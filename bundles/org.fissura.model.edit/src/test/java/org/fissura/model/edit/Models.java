package org.fissura.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fissura.model.Model;
import org.fissura.model.ModelFactory;
import org.fissura.model.check.ModelCheck;
import org.fissura.model.io.ModelFile;
import org.fissura.model.values.Assignments;
import org.fissura.model.values.Parameters;

/** Models for the tests to edit. */
final class Models {
    private Models() {}

    static byte[] example(String path) {
        try {
            return Files.readAllBytes(Path.of(System.getProperty("fissura.checkout"), "examples", path + ".fissura"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Model of(String elements) {
        String text = """
                <fissura:Model xmlns:fissura="urn:fissura:model" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                    formatVersion="1">
                """ + elements + "</fissura:Model>";
        return ModelFile.parse(text.getBytes(StandardCharsets.UTF_8), "test").model();
    }

    /** With parameters as the command line declares them. */
    static Model declaring(String... declarations) {
        Model model = ModelFactory.eINSTANCE.createModel();
        Assignments.declare(model, List.of(declarations), "--var");
        return model;
    }

    /** What the writer makes of the model, whatever file it came from. */
    static String written(Model model) {
        return new String(ModelFile.of(model).toBytes(), StandardCharsets.UTF_8);
    }

    static Parameters valid(Model model) {
        ModelCheck check = ModelCheck.of(model);
        assertEquals(List.of(), check.problems());
        return check.parameters();
    }
}
