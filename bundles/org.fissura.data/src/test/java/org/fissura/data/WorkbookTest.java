package org.fissura.data;

import static org.fissura.data.Tables.assertColumn;
import static org.fissura.data.Tables.assertRefused;
import static org.fissura.data.Tables.names;
import static org.fissura.data.Tables.streamed;
import static org.fissura.data.Workbooks.number;
import static org.fissura.data.Workbooks.parts;
import static org.fissura.data.Workbooks.row;
import static org.fissura.data.Workbooks.text;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.fissura.core.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static final String HEADER = row("<c t='s'><v>0</v></c>", "<c t='s'><v>1</v></c>");
    private static final String TABLE =
            HEADER + row(number("300.5"), number("1E6")) + row(number("1.234"), number("5"));

    private static TableFile open(Map<String, String> parts, String sheet) {
        return Tables.open(
                Workbooks.zip(parts), new TableFormat(TableFormat.Separator.AUTO, TableFormat.DecimalMark.AUTO, sheet));
    }

    private static TableFile open(String rows) {
        return open(parts(rows), "");
    }

    @Test
    void readsEveryKindOfCell() {
        TableFile file = open(row(text("Tests of May"))
                + HEADER.replace("</row>", text("runout") + text("at") + "</row>")
                + row(text("MPa"), text("-"))
                + row(
                        "<c s='3'><v>1.234</v></c>",
                        "<c><f>10^7</f><v>10000000</v></c>",
                        "<c t='b'><v>1</v></c>",
                        "<c s='2'><v>45413.5</v></c>")
                + row(text("# a remark"))
                + row("<c t='str'><f>A1</f><v/></c>", "<c s='3'/>")
                + row(text(" 310,5 "), "<c t='str'><f>A1</f><v>54000</v></c>", "<c t='b'><v>0</v></c>"));
        assertEquals(List.of("load", "cycles", "runout", "at"), names(file));
        assertEquals("MPa", file.headings().get(0).unitText());
        assertColumn(file, 0, 1.234, 310.5);
        assertColumn(file, 1, 1e7, 54_000);
        DataTable table = file.read(Progress.NONE);
        assertArrayEquals(new boolean[] {true, false}, table.runOuts(2));
        assertEquals(List.of("2024-05-01 12:00", ""), table.words(3));
        assertEquals(7, table.place(1).line());
        assertEquals(List.of(), file.notes());
    }

    @Test
    void findsATableAwayFromTheCorner() {
        TableFile file = open(row(text("Title"))
                + "<row r='4'><c r='AA4' t='s'><v>0</v></c><c r='AB4' t='s'><v>1</v></c></row>"
                + "<row r='5'><c r='AA5'><v>300</v></c><c r='AB5'><v>7</v></c></row>"
                + "<row r='6'><c r='AA6'><v>310</v></c><c r='AB6'><v>8</v></c></row>"
                + "<row r='9'><c r='AB9'><v>9</v></c></row>");
        assertEquals(List.of("load", "cycles"), names(file));
        assertColumn(file, 1, 7, 8, 9);
        assertRefused(9, "sheet 'S1': Row 9, column 1 ('load'): the cell is empty", () -> streamed(file, 0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<c t='e'><v>#DIV/0!</v></c>|'#DIV/0!' is not a finite number",
                "<c><f>A2*2</f><v></v></c>|has no saved value",
                "<c s='1'><v>45413</v></c>|'2024-05-01' is not a number",
                "<c t='b'><v>1</v></c>|'TRUE' is not"
            })
    void refusesACellThatIsNoNumber(String cell, String cause) {
        assertRefused(4, cause, () -> streamed(open(TABLE + row(cell)), 0));
        assertRefused(1, cause, () -> streamed(open(row(cell) + row(number("1")) + row(number("2"))), 0));
    }

    @Test
    void choosesASheetOnlyIfItIsTheOneWithNumbers() {
        String other = row(number("7")) + row(number("8"));
        assertColumn(open(parts(row(text("Read me")), "", TABLE), ""), 0, 300.5, 1.234);
        Map<String, String> two = parts(TABLE, other);
        assertRefused(0, "'S1', 'S2'. Choose one (the attribute sheet, or --sheet)", () -> open(two, ""));
        assertRefused(0, "There is no sheet '3'", () -> open(two, "3"));
        assertColumn(open(two, "s2"), 0, 7, 8);
        assertColumn(open(two, "2"), 0, 7, 8);
        two.put("xl/workbook.xml", two.get("xl/workbook.xml").replace("name='S1'", "name='S1' state='hidden'"));
        assertColumn(open(two, ""), 0, 7, 8);
    }

    @Test
    void loadsNoEntity(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "5");
        Map<String, String> parts = parts(TABLE + row(number("&other;"), number("1")));
        parts.put(
                "xl/1.xml",
                "<!DOCTYPE worksheet [<!ENTITY other SYSTEM '" + other.toUri() + "'>]>" + parts.get("xl/1.xml"));
        assertRefused(0, "DOCTYPE", () -> open(parts, ""));
    }

    @Test
    void refusesABombOfManySheets() {
        assertRefused(
                0,
                "1,000 sheets",
                () -> open(parts(Collections.nCopies(1001, TABLE).toArray(String[]::new)), ""));
        String empty = " ".repeat(900_000) + "<row/>";
        assertRefused(
                0,
                "unpacks to far more",
                () -> open(parts(Collections.nCopies(40, empty).toArray(String[]::new)), ""));
        Map<String, String> twice = parts(TABLE, TABLE);
        twice.put("xl/workbook.xml", twice.get("xl/workbook.xml").replace("'r2'", "'r1'"));
        assertRefused(0, "damaged", () -> open(twice, ""));
    }

    @Test
    void refusesAPartThatIsLargerThanTheArchiveSays() {
        byte[] bytes = Workbooks.zip(parts(TABLE));
        int directory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        int unpackedSize = directory + 24;
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(unpackedSize, 10);
        assertRefused(0, "unpacks to far more", () -> Tables.open(bytes, TableFormat.AUTO));
    }

    @Test
    void refusesBombsAndOtherArchives() {
        assertRefused(0, "unpacks to far more", () -> open(TABLE + "<row/>".repeat(6_000_000)));
        assertRefused(0, "unpacks to far more", () -> open(TABLE + row(text("x".repeat(2_000_000)))));
        assertRefused(0, "damaged", () -> open(TABLE + "<a>".repeat(100) + "</a>".repeat(100)));
        assertRefused(0, "damaged", () -> open(TABLE + row("<c t='s'><v>9</v></c>")));
        assertRefused(0, "Unpack it", () -> open(Map.of("table.csv", "1\n2\n"), ""));
    }
}
