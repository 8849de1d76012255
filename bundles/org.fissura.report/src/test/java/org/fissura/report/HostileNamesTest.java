package org.fissura.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.fissura.core.results.Column;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.report.internal.views.Pictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Whatever a model calls things, it stays text. */
class HostileNamesTest {
    private static List<String> tags(String html) {
        return Pattern.compile("<[^>]*>")
                .matcher(html)
                .results()
                .map(tag -> tag.group().replaceAll(" class=\"[a-z ]*\"|\"[^\"]*\"", ""))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>alert(1)</script>",
                "\" onerror=\"alert(1)",
                "</style></title><b>",
                "\"; } body { display: none",
                "<!--%s$1\\"
            })
    void aPageHasTheSameMarkupWhateverItsWords(String word) {
        String page = HtmlReport.of(SampleRun.of(word));
        assertEquals(tags(HtmlReport.of(SampleRun.of("plain"))), tags(page));
        assertTrue(page.contains(
                "<h1>" + word.replace("<", "&lt;").replace(">", "&gt;").replace("\"", "&quot;") + "10</h1>"));
        assertTrue(Pattern.compile("@bottom-left \\{ content: \"[\\w .,:-]+\"; } }\n</style>")
                .matcher(page)
                .find());
    }

    private static String cell(String text) {
        String csv = TableCsv.of(new Table(
                "t",
                "",
                false,
                List.of(new Column.Words(text, "", List.of(text)), new Column.Numeric("n", "", "", Values.of(-1)))));
        List<CsvRecord> records = CsvReader.builder().ofCsvRecord(csv).stream().toList();
        assertEquals(List.of(records.get(0).getField(0), "-1"), records.get(1).getFields());
        return records.get(1).getField(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=1+1",
                "+1",
                "-A1",
                "@SUM(A1)",
                "  =1",
                "\tx",
                "\rx",
                "\u00a0=1",
                "\u200b=1",
                "\ufeff\u0001=1",
                "\uff1d1",
                "\"=1"
            })
    void aCellCannotStartAFormula(String text) {
        assertEquals("'" + text, cell(text));
    }

    @Test
    void norCanWhatAnotherSeparatorWouldMakeACell() {
        assertEquals("a;'=1;' -2\t'@x\n'+3", cell("a;=1; -2\t@x\n+3"));
        assertEquals("'\t'=1", cell("\t=1"));
        assertEquals("'\r\n' =1", cell("\r\n =1"));
        assertEquals("R - S; a=b, \"c\"", cell("R - S; a=b, \"c\""));
    }

    @Test
    void aPictureHoldsThemAsText() throws IOException, ParserConfigurationException, SAXException {
        String words = "</text><script>&\"]]>";
        String svg = Pictures.svg(90, 90, graphics -> graphics.drawString(words + "\u0001\ud800", 5, 50));
        Document picture = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)));
        assertEquals(words + "\ufffd\ufffd", picture.getDocumentElement().getTextContent());
        assertNull(picture.getDoctype());
    }

    @Test
    void noNameLeadsOutOfTheFolder(@TempDir Path parent) throws IOException {
        Path folder = parent.resolve("a/b/out");
        ResultFolder.write(SampleRun.of("../../"), folder);
        try (Stream<Path> files = Files.walk(parent)) {
            List<Path> written = files.filter(Files::isRegularFile).toList();
            assertEquals(4, written.size());
            written.forEach(file -> assertTrue(file.startsWith(folder), file::toString));
        }
    }
}
