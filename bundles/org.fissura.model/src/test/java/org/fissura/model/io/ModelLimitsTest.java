package org.fissura.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fissura.core.InputException;
import org.fissura.core.Problem;
import org.fissura.model.Model;
import org.fissura.model.Sample;
import org.fissura.model.check.ModelCheck;
import org.fissura.model.meta.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Past a limit the message names it, and just within it a model still loads. */
class ModelLimitsTest {
    private static final String END = "</fissura:Model>";

    private static String many(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }

    private static String adding(String elements) {
        return Sample.with(END, elements + END);
    }

    private static Arguments beyond(String cause, Supplier<String> elements) {
        return arguments(cause, elements);
    }

    static Stream<Arguments> excesses() {
        return Stream.of(
                beyond("10,000,000 bytes", () -> " ".repeat(10_000_000)),
                beyond("100,000 elements", () -> "<!---->".repeat(100_000)),
                beyond("500,000 attributes", () -> ("<a " + many(10, i -> "a" + i + "=''") + "/>").repeat(50_000)),
                beyond("10,000 things", () -> "<spring/>".repeat(10_001)),
                beyond("20,000 parameters", () -> "<parameter/>".repeat(20_000)),
                beyond("1,000 analyses", () -> "<analysis xsi:type='Sweep'/>".repeat(1000)),
                beyond(
                        "20,000 characters",
                        () -> "<analysis xsi:type='FrameFatigue' redrawnEachCycle='" + many(5000, i -> "p" + i)
                                + "'/>"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("excesses")
    void tooLargeAModelIsRefused(String cause, Supplier<String> elements) {
        String text = adding(elements.get());
        String message =
                assertThrows(InputException.class, () -> Sample.parse(text)).getMessage();
        assertTrue(message.contains("more than " + cause) && message.contains("sample.fissura"), message);
    }

    @Test
    void hugeFileIsNotReadWhole(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("huge.fissura");
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.setLength(3L << 30);
        }
        assertTrue(assertThrows(InputException.class, () -> ModelFile.read(path))
                .getMessage()
                .contains("the limit"));
    }

    @Test
    void longestChainOfParametersIsWorkedOut() {
        String chain = many(19_997, i -> "<parameter name='p" + i + "' value='p" + (i + 1) + " + 1'/>");
        ModelCheck check = ModelCheck.of(Sample.parse(adding(chain + "<parameter name='p19997' value='0'/>"))
                .model());
        assertEquals(List.of(), check.problems());
        assertEquals(19_997, check.parameters().nominal()[2]);
    }

    @Test
    void checkStopsAfterManyErrors() {
        List<Problem> problems =
                Sample.problems(adding(many(2000, i -> "<parameter name='p" + i + "' value='q" + i + "'/>")));
        assertEquals(501, problems.size());
        assertTrue(problems.get(500).message().contains("stopped after 500 errors"));
    }

    @Test
    void tooManyCorrelatedParametersAreRefused() {
        List<Problem> problems = Sample.problems(adding(many(1002, i -> "<parameter name='p" + i + "' value='1'/>")
                + many(501, i -> "<correlation first='p" + i + "' second='p" + (i + 501) + "' coefficient='0'/>")));
        assertTrue(problems.get(problems.size() - 1).message().contains("1,000 correlated parameters"));
    }

    @Test
    void hugeNamesAndValuesGiveShortMessages() {
        List<Problem> problems = Sample.problems(
                adding("<node name='" + "n".repeat(5000) + "' x='1" + " + 1".repeat(5000) + "' y='0'/>"));
        String text = problems.toString();
        assertTrue(text.contains("200 characters") && text.contains("Give it a unit") && text.length() < 2000, text);
    }

    @Test
    void placeLeadsToItsElementAlsoAfterAnEdit() {
        Model model = Sample.parse(Sample.TEXT).model();
        model.getParameters().move(0, 1);
        for (EObject element : Elements.within(model)) {
            assertEquals(
                    EcoreUtil.getRelativeURIFragmentPath(model, element),
                    Elements.place(element).path());
        }
    }
}
