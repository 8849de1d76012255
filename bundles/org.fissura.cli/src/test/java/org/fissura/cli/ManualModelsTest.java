package org.fissura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fissura.core.Problem;
import org.fissura.model.check.ModelCheck;
import org.fissura.model.io.ModelFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Loads every piece of a model that the manual shows. A piece may name things that it does not declare, but its elements,
 * kinds, attributes, units and choices must all be real.
 */
class ManualModelsTest {
    private static final String MODEL = "<fissura:Model xmlns:fissura='urn:fissura:model'"
            + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' formatVersion='1'>%s</fissura:Model>";
    private static final String CLIMATE = "<analysis xsi:type='WindFatigue' name='parent'>%s</analysis>";

    /** For the elements that do not stand in the model itself. */
    private static final Map<String, String> PARENTS = Map.of(
            "geometry",
            "<crack name='parent'>%s</crack>",
            "growthLaw",
            "<material name='parent'>%s</material>",
            "speeds",
            CLIMATE,
            "sector",
            CLIMATE);

    private static final Pattern LEFT_OUT = Pattern.compile("^Unknown (?!unit|function)|there is no such file");

    /** One that declares a namespace needs a plug-in. */
    static Stream<CodeBlock> blocks() throws IOException {
        return CodeBlock.all().stream()
                .filter(block ->
                        block.language().equals("xml") && !block.text().matches("(?s).*(xmlns:|<dependency>).*"));
    }

    @ParameterizedTest
    @MethodSource("blocks")
    void thePiecesLoad(CodeBlock block) {
        for (String piece : block.text().split("\n\n", -1)) {
            String parent = PARENTS.getOrDefault(piece.substring(1).split("\\W", 2)[0], "%s");
            byte[] text = MODEL.formatted(parent.formatted(piece)).getBytes(StandardCharsets.UTF_8);
            List<Problem> faults = ModelCheck.of(
                            ModelFile.parse(text, block.place()).model())
                    .problems()
                    .stream()
                    .filter(problem -> !problem.toString().contains("'parent'")
                            && !LEFT_OUT.matcher(problem.message()).find())
                    .toList();
            assertEquals(List.of(), faults);
        }
    }
}
