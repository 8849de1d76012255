package org.fissura.data;

import static org.fissura.data.Tables.assertColumn;
import static org.fissura.data.Tables.assertRefused;
import static org.fissura.data.Tables.open;
import static org.fissura.data.Tables.streamed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.fissura.core.InputException;
import org.fissura.core.Progress;
import org.fissura.data.TableFormat.DecimalMark;
import org.fissura.data.TableFormat.Separator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What cannot be read for sure is refused, with its row. */
class BadTablesTest {
    private static final String LONG = "time,stress\n" + "0.5,1.25\n".repeat(1000);

    static Stream<Arguments> tables() {
        return Stream.of(
                arguments("", 0, "holds no data"),
                arguments("# nothing\n\n", 0, "holds no data"),
                arguments("time,stress\n", 1, "no rows of numbers"),
                arguments("1,234\n2,345\n", 1, "--decimal-mark"),
                arguments("0,5\n1,7\n2,3\n", 1, "--separator"),
                arguments("520,48e3\n480,95e3\n", 1, "'520,48e3' may be one number or two columns"),
                arguments("5,48e3\n4,95e3\n", 1, "may be one number or two columns"),
                arguments("5,48e-3\n12,95e-3\n", 1, "may be one number or two columns"),
                arguments("Bridge, north side\n1,5\n2,7\n", 2, "ambiguous"),
                arguments("stress\n1,234\n2,345\n", 2, "'1,234' is ambiguous"),
                arguments("load\tcycles\n450\t34,000\n400\t120,000\n", 2, "'34,000' is ambiguous"),
                arguments("load;cycles\n450;34.000\n400;120.000\n", 2, "'34.000' is ambiguous"),
                arguments("load;cycles\n450,5;34.000\n400,5;120.000\n", 2, "does not fit the decimal comma"),
                arguments("time,stress\n0,5,1,25\n1,0,2,75\n", 2, "has 4 cells, but the header in row 1 has 2"),
                arguments("1.5 2 3 4 5 6\n", 1, "one value on each line"),
                arguments("1.5 2 3\n4 5 6\n7 8\n", 3, "one value on each line"),
                arguments("1.5 2\n3 \n4 5\n", 2, "has 1 cell"),
                arguments("1.5\t\t2\n3\t4\t\n5\t\t6\n", 2, "the cell is empty"),
                arguments("time,stress\n0,1.5\n1,\n2,3\n", 3, "Row 3, column 2 ('stress'): the cell is empty"),
                arguments("stress\n1.5\n\"\"\n2.5\n", 3, "the cell is empty"),
                arguments("stress\n1.5\n#N/A\n2.5\n", 3, "not a finite number"),
                arguments("a,b\r\n\r\n\"x\r\ny\",1.5\r\nz,inf\r\nz,2\r\n", 5, "not a finite number"),
                arguments("time,stress [MPa]\ns,kPa\n0.5,1\n", 2, "gives the unit 'kPa'"),
                arguments("time,stress\n10:00,1.5\n10:01,2\nTotal,3.5\n", 4, "seems to sum up"),
                arguments(LONG + "max,1.25\n", 1002, "seems to sum up"),
                arguments(LONG + "End of record\n", 1002, "If it is a remark"),
                arguments(LONG + "time,stress\n1,2\n", 1002, "'stress' is not a number"),
                arguments(LONG + "0.5", 1002, "has 1 cell"),
                arguments(LONG + "0.5,1,25\n", 1002, "has 3 cells"),
                arguments(LONG + "0.5;1.25\n", 1002, "has 1 cell"),
                arguments(LONG + "0.5,\"1,250\"\n", 1002, "does not fit the decimal point"),
                arguments(LONG + "0.5,1e999\n", 1002, "too large"),
                arguments("0,5;1,25\n".repeat(1000) + "1;1.250\n", 1001, "does not fit the decimal comma"),
                arguments("1.25\n".repeat(1000) + "1 250\n", 1001, "not a number"),
                arguments("1.5\n" + "1.5 ".repeat(300_000), 2, "longer than a million"),
                arguments("1.5,".repeat(20_000), 1, "more than 16384 cells"));
    }

    @ParameterizedTest(name = "{index} {2}")
    @MethodSource("tables")
    void refusesWithRowAndCause(String text, int line, String cause) {
        assertRefused(line, cause, () -> {
            TableFile file = open(text);
            streamed(file, file.headings().size() - 1);
        });
        assertRefused(line, cause, () -> {
            TableFile file = open(text);
            file.read(Progress.NONE).numbers(file.headings().size() - 1);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NaN",
                "-inf",
                "1.2.3",
                "12x",
                "O.5",
                "1.5 MPa",
                "5 %",
                "(5)",
                "2.5-",
                "1e",
                "--1",
                "#DIV/0!",
                "1.#INF",
                "n/a",
                "0x1F",
                "1f",
                "OVERLOAD",
                "*****"
            })
    void takesNoDamagedRowForATitleOrAFooter(String cell) {
        for (String header : List.of("", "ch1\n", "Bridge\nstress\nMPa\n")) {
            int first = (int) header.lines().count() + 1;
            assertRefused(first, cell, () -> streamed(open(header + cell + "\n1.5\n2.5\n"), 0));
            assertRefused(first + 2, cell, () -> streamed(open(header + "1.5\n2.5\n" + cell), 0));
        }
        for (String gap : List.of(",", ";", "\t", " ")) {
            String rows = "1" + gap + "1.5\n2" + gap + "2.5\n";
            assertRefused(1, cell, () -> streamed(open("0" + gap + cell + "\n" + rows), 1));
            assertRefused(2, cell, () -> streamed(open("a" + gap + "b\n" + cell + gap + "0.5\n" + rows), 0));
            assertRefused(3, cell, () -> streamed(open(rows + "3" + gap + cell), 1));
        }
    }

    @Test
    void takesNoWordsUnderAHeaderForAnotherHeader() {
        assertRefused(2, "'abc' is not a number", () -> streamed(open("stress\nabc\n1.5\n2.5\n"), 0));
        assertRefused(2, "'def' is not a number", () -> streamed(open("time,stress\nabc,def\n1,1.5\n2,2.5\n"), 1));
        assertRefused(1, "has 1 cell", () -> streamed(open("0.5\n1,1.5\n2,2.5\n"), 1));
    }

    @Test
    void followsWhatTheUserStates() {
        String text = "1,234\n2,345\n";
        assertColumn(open(text, new TableFormat(Separator.AUTO, DecimalMark.COMMA, "")), 0, 1.234, 2.345);
        assertColumn(open(text, new TableFormat(Separator.COMMA, DecimalMark.AUTO, "")), 1, 234, 345);
        assertColumn(open(text, new TableFormat(Separator.TAB, DecimalMark.POINT, "")), 0, 1234, 2345);
        TableFormat comma = new TableFormat(Separator.AUTO, DecimalMark.COMMA, "");
        assertColumn(open("450,5;34.000\n400;120.000\n", comma), 1, 34_000, 120_000);
        assertRefused(1, "does not fit", () -> streamed(open("1.234\n2.5\n", comma), 0));
    }

    @ParameterizedTest
    @CsvSource({
        "d0cf11e0a1b11ae1, old .xls",
        "1f8b0800, Unpack it",
        "0102030405060708, binary data",
        "255044462d, no table",
        "504b03040000, damaged"
    })
    void namesOtherKindsOfFile(String start, String cause) {
        assertRefused(0, cause, () -> open(java.util.HexFormat.of().parseHex(start), TableFormat.AUTO));
    }

    @Test
    void explainsAMissingFileAndAFolder(@TempDir Path folder) {
        assertTrue(assertThrows(InputException.class, () -> TableFile.open(folder.resolve("none"), TableFormat.AUTO))
                .getMessage()
                .contains("no such file"));
        assertTrue(assertThrows(InputException.class, () -> TableFile.open(folder, TableFormat.AUTO))
                .getMessage()
                .contains("a folder"));
    }

    @Test
    void aDamagedCellLeavesItsColumnNumeric() {
        DataTable table = open("id,a\nx,1.5\ny,oops\nz,2\n").read(Progress.NONE);
        assertFalse(table.isNumeric(0));
        assertTrue(table.isNumeric(1));
    }

    @Test
    void streamsWhatIsTooLongToHold() {
        TableFile file = open("1\n".repeat(DataTable.MOST_ROWS + 1));
        assertRefused(DataTable.MOST_ROWS + 1, "too large", () -> file.read(Progress.NONE));
        assertEquals(DataTable.MOST_ROWS + 1, file.stream(new int[] {0}, (values, line) -> {}, Progress.NONE));
    }

    @Test
    void reportsProgressAndStops() {
        TableFile file = open("1.5\n".repeat(200_000));
        List<Double> fractions = new ArrayList<>();
        Progress untilHalf = new Progress() {
            @Override
            public void report(String state, double fraction) {
                fractions.add(fraction);
            }

            @Override
            public boolean isCancelled() {
                return !fractions.isEmpty() && fractions.get(fractions.size() - 1) > 0.5;
            }
        };
        assertThrows(CancellationException.class, () -> file.stream(new int[] {0}, (values, line) -> {}, untilHalf));
        assertTrue(fractions.size() > 2 && fractions.get(fractions.size() - 1) < 0.8, fractions.toString());
        assertThrows(CancellationException.class, () -> file.read(untilHalf));
    }
}
