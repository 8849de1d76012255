package org.fissura.model.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.fissura.model.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
    private static final String END = "</fissura:Model>";

    @TempDir
    Path folder;

    private static String saved(ModelFile file) {
        return new String(file.toBytes(), StandardCharsets.UTF_8);
    }

    static Stream<byte[]> otherEditorsFiles() {
        return Stream.of(
                Sample.TEXT.getBytes(StandardCharsets.UTF_8),
                ("\ufeff" + Sample.TEXT.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
                Sample.TEXT
                        .replace('"', '\'')
                        .replace("  ", "\t")
                        .replace("/>", " />")
                        .strip()
                        .getBytes(StandardCharsets.UTF_8),
                Sample.with("x=\"L\" y=\"0 m\"/>", "y=\"0 m\"\n x=\"&#76;\"></node>")
                        .getBytes(StandardCharsets.UTF_8),
                // An editor changed the encoding and left the declaration.
                ("\ufeff" + Sample.TEXT).getBytes(StandardCharsets.UTF_16LE),
                Sample.TEXT.getBytes(StandardCharsets.UTF_16),
                ("\ufeff" + Sample.with("UTF-8", "windows-1252")).getBytes(StandardCharsets.UTF_8),
                Sample.TEXT.replace('\n', '\r').getBytes(StandardCharsets.UTF_8),
                (Sample.TEXT + "  \n\n").getBytes(StandardCharsets.UTF_8),
                Sample.with("UTF-8", "UTF-16").getBytes(StandardCharsets.UTF_16),
                Sample.with("UTF-8", "windows-1252").getBytes(Charset.forName("windows-1252")));
    }

    @ParameterizedTest
    @MethodSource("otherEditorsFiles")
    void unchangedModelSavesToTheSameBytes(byte[] bytes) throws IOException {
        Path path = Files.write(folder.resolve("a.fissura"), bytes);
        ModelFile file = ModelFile.read(path);
        assertEquals(Sample.TEXT, saved(ModelFile.of(file.model())));
        file.model().setName("changed");
        file.model().setName("Pórtico");
        file.save(path);
        assertArrayEquals(bytes, Files.readAllBytes(path));
    }

    static Stream<String> faultyOrAnnotatedModels() {
        return Stream.of(
                Sample.TEXT,
                Sample.with("to=\"tip\"", "to=\"nowhere\""),
                Sample.with("x=\"L\"", "x=\"3 kN + (\""),
                Sample.with("name=\"tip\"", "name=\"root\""),
                Sample.with("kind=\"fixed\"", "kind=\"welded\""),
                Sample.with("seed=\"7\"", "seed=\"seven\""),
                Sample.with("kind=\"fixed\"", "kind=\"fixed\" colour=\"a &amp; &quot;b&quot;\""),
                Sample.with(" section=\"square\"", ""),
                Sample.with(END, "  <spring k=\"1\">\n    <end at=\"tip\">soft &lt; 2</end>\n  </spring>\n" + END),
                Sample.with(END, "  <analysis xmlns:w=\"urn:other\" xsi:type=\"w:Wind\" name=\"gusts\"/>\n" + END),
                Sample.with("  </parameter>", "    <distribution xsi:type=\"Normal\" mean=\"1 kN\"/>\n  </parameter>"),
                Sample.with(END, "  a stray note\n" + END),
                Sample.with("  <support", "\n  <!-- Bolted; see drawing 12. -->\n  <support"),
                Sample.with("<fissura:Model", "<!-- Checked. -->\n<?review due?>\n<fissura:Model") + "<!-- End. -->\n");
    }

    @ParameterizedTest
    @MethodSource("faultyOrAnnotatedModels")
    void editChangesOnlyItsOwnText(String text) {
        ModelFile file = Sample.parse(text);
        file.model().getParameters().get(0).setValue("3 m");
        assertEquals(text.replace("\"2 m\"", "\"3 m\""), saved(file));
    }

    @Test
    void unknownElementAmongKnownOnesIsKeptWithItsComment() {
        String unknown = "  <!-- Later. -->\n  <spring k=\"1\"/>\n";
        ModelFile file = Sample.parse(Sample.with("  <material", unknown + "  <material"));
        assertEquals(Sample.with(END, unknown + END), saved(ModelFile.of(file.model())));
    }

    @Test
    void anyDescriptionSurvivesSaving() {
        ModelFile file = Sample.parse(Sample.TEXT);
        String description = "a < b & \"c\" ]]> σ\n\tsecond line \uD835\uDCA2";
        file.model().setDescription(description + "\u0007");
        assertEquals(description + " ", Sample.parse(saved(file)).model().getDescription());
    }

    @Test
    void hashFollowsValuesAndNotLineEnds() {
        String hash = ModelFile.hash(Sample.parse(Sample.TEXT).model());
        assertEquals(
                hash,
                ModelFile.hash(Sample.parse(Sample.TEXT.replace("\n", "\r\n")).model()));
        assertNotEquals(
                hash,
                ModelFile.hash(
                        Sample.parse(Sample.with("seed=\"7\"", "seed=\"8\"")).model()));
    }

    static Stream<Arguments> unreadableFiles() {
        return Stream.of(
                Arguments.of("", 0, "empty"),
                Arguments.of("load,cycles\n1,2\n", 1, "The XML is broken"),
                Arguments.of(Sample.with("x=\"L\"", "x=L"), 11, "The XML is broken"),
                Arguments.of(Sample.with(END, ""), 16, "The XML is broken"),
                Arguments.of("\n" + Sample.TEXT, 2, "empty lines before <?xml"),
                Arguments.of("<html/>", 1, "not a Fissura model"),
                Arguments.of(Sample.with("formatVersion=\"1\"", "formatVersion=\"2\""), 3, "newer Fissura"),
                Arguments.of(Sample.with("formatVersion=\"1\"", "formatVersion=\"1.1\""), 3, "newer Fissura"),
                Arguments.of(Sample.with("formatVersion=\"1\"", "formatVersion=\"next\""), 3, "'next'"),
                Arguments.of(Sample.with("UTF-8", "no-such-encoding"), 1, "UTF-8"),
                Arguments.of(Sample.with(END, "<a>".repeat(5000) + "</a>".repeat(5000) + END), 15, "nested"));
    }

    @ParameterizedTest(name = "{index}: {2}")
    @MethodSource("unreadableFiles")
    void unreadableFileIsRefusedAtItsLine(String text, int line, String cause) {
        Problem problem = assertThrows(InputException.class, () -> Sample.parse(text))
                .problems()
                .get(0);
        assertEquals(Place.in("sample.fissura", line), problem.place());
        assertTrue(problem.message().contains(cause), problem.message());
    }

    @Test
    void legacyCodePageUnderAUtf8DeclarationIsNotGuessed() {
        byte[] bytes = Sample.TEXT.getBytes(StandardCharsets.ISO_8859_1);
        assertTrue(assertThrows(InputException.class, () -> ModelFile.parse(bytes, "a"))
                .getMessage()
                .contains("as UTF-8"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"<!DOCTYPE m>", "<!DOCTYPE m SYSTEM \"%s\">", "<!DOCTYPE m [<!ENTITY other SYSTEM \"%s\">]>"})
    void doctypeIsRefused(String doctype) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "other content");
        String text = Sample.with("<fissura:Model", doctype.formatted(other.toUri()) + "<fissura:Model")
                .replace(END, "&other;" + END);
        String message =
                assertThrows(InputException.class, () -> Sample.parse(text)).getMessage();
        assertTrue(message.contains("no DOCTYPE") && !message.contains("other content"), message);
    }
}
