package org.fissura.data;

import static org.fissura.data.Tables.assertColumn;
import static org.fissura.data.Tables.names;
import static org.fissura.data.Tables.open;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file as people save it gives what the clean one gives. */
class DialectsTest {
    private static final String ROWS = "0.5,-12.25\n1,300\n1.5,0.004\n";
    private static final String CLEAN = "time,stress\n" + ROWS;
    private static final String SPACED = ROWS.replace(',', ' ');

    static Stream<String> named() {
        return Stream.of(
                CLEAN,
                CLEAN.strip(),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", "\r\r\n"),
                CLEAN.replace("\n", ",,\n"),
                CLEAN.replace("\n", "\n\n,\n  \n"),
                CLEAN.replace(",", " ,\u00a0"),
                CLEAN.replace(",", "\t\t"),
                CLEAN.replace(",", " | "),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', '\t').replace('.', ','),
                CLEAN.replace(",", "   ").replace('.', ','),
                CLEAN.replace("-", "\u2212").replace("300", "+300"),
                CLEAN + "\u001a",
                "time,stress\r0.5,-12.25\r\n1,300\n1.5,0.004\r",
                "sep=;\n" + CLEAN.replace(',', ';'),
                "\"time\",\"stress\"\n\"0,5\",\"-12,25\"\n1,300\n\"1,5\",\"0,004\"\n",
                "time,stress,\n" + ROWS,
                "time,stress\n" + ROWS.replace("\n", ",\n"),
                " TIME , Stress \n" + ROWS,
                "Bridge 7, north girder, 12 May 2024\n\n" + CLEAN,
                "Bridge 7,\n" + CLEAN,
                "Site, Bridge, North\n" + CLEAN.replace(',', ' ').replace('.', ','),
                "Logger,X200\nRate,100\nGain,2.5\nChannels,1\nOffset,0\nUnit,MPa\n" + CLEAN,
                "Test 12 of May\ntime stress\n" + SPACED,
                "time,stress\ns,MPa\n" + ROWS,
                "time,stress\n-,-\n" + ROWS,
                "time,stress\n[s],[kp/cm2]\n" + ROWS,
                "TOA5,station,CR1000\ntime,stress\ns,MPa\nSmp,Avg\n" + ROWS,
                "time [s]  stress (MPa)\n" + SPACED,
                "time / s stress / MPa\n" + SPACED,
                "time stress\n---- ------\n" + SPACED,
                "time\tstress\n0.5\t\t-12.25\n1\t\t\t300\n1.5\t0.004\n",
                "time\tstress\n0.5 -12.25\n1\t300\n  1.5 \t 0.004\n",
                "# time stress\n" + SPACED,
                "# time, stress\n" + SPACED,
                "# Made on 3 May\n# time,stress\n# s,MPa\n" + ROWS,
                "Bridge record\n% time stress\n" + SPACED,
                "# a\n% b\n// c\n! d\ntime,stress\n0.5,-12.25 # first, 1\n#2,5\n1,300 ! peak\n1.5,0.004 // end\n% 1,2\n",
                "time stress # names\n0.5 -12.25 % first\n1 300# peak\n1.5 0.004\n",
                "time,stress\n5.0D-01,-1.225d+01\n1.,3E2\n.15e1,4.0e-003\n",
                ",time,stress\n0,0.5,-12.25\n1,1,300\n2,1.5,0.004\n",
                "\"time\" \"stress\"\n\"1\" 0.5 -12.25\n\"2\" 1 300\n\"3\" 1.5 0.004\n",
                "date;time;stress\n01.05.2024 10:00:00,5;0,5;-12,25\n01.05.2024 10:00:01,0;1;300\n02.05.2024;1,5;0,004\n",
                "Rate,100,200\nat,time,stress\n10:00,0.5,-12.25\n10:01,1,300\n10:02,1.5,0.004\n",
                "id,time,stress\nTest #1,0.5,-12.25\n\"a, \"\"b\"\"\",1,300\n\"two\nlines\",1.5,0.004\n",
                "id,time,stress\n#1,0.5,-12.25\n#2,1,300\n#3,1.5,0.004\n",
                "time,stress,remark\n0.5,-12.25,\"\n1,300,\"\n1.5,0.004,5\" bolt\n",
                "time\tstress\tremark\n0.5\t-12.25\tat 12 mm\n1\t300\t\n1.5\t0.004\t1 2 3\n",
                "time,stress,# of gauges\n0.5,-12.25,\n1,300,4\n1.5,0.004,NaN\n");
    }

    @ParameterizedTest
    @MethodSource("named")
    void readsLikeTheCleanTable(String text) {
        TableFile file = open(text);
        assertColumn(file, file.column("time"), 0.5, 1, 1.5);
        assertColumn(file, file.column("stress"), -12.25, 300, 0.004);
        assertEquals(1, file.column("stress") - file.column("time"));
        assertEquals(List.of(), file.notes());
    }

    static Stream<String> unnamed() {
        return Stream.of(
                ROWS,
                SPACED,
                ROWS.replace(",", "\t\t"),
                ROWS.replace(',', ';').replace('.', ','),
                SPACED.replace('.', ','),
                "\t" + SPACED.replace(' ', '\t').replace("\n", "\n\t"),
                "Record of the north girder\n" + ROWS,
                "Record 12 of the north girder\n" + SPACED,
                "# Sampled at 100 Hz\n" + SPACED,
                ",0,1\n0,0.5,-12.25\n1,1,300\n2,1.5,0.004\n");
    }

    @ParameterizedTest
    @MethodSource("unnamed")
    void needsNoNames(String text) {
        TableFile file = open(text);
        assertEquals(2, file.headings().size());
        assertColumn(file, 0, 0.5, 1, 1.5);
        assertColumn(file, 1, -12.25, 300, 0.004);
        assertEquals(List.of(), file.notes());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-1.5\n2\n3.25\n",
                "Axial stress\n-1.5\n2\n3.25\n",
                "Axial stress\n-1,5\n2,0\n3,25\n",
                "stress\n-1,50\n2,00\n3,25\n",
                "-1,50\n2,00\n3,25\n",
                "# stress\n-1,5\n2,0\n3,25\n",
                "Stress, MPa\n-1,5\n2,0\n3,25\n",
                "Bridge, north side\nstress\nMPa\n-1,5\n2,0\n3,25\n",
                "Bridge, north side\n-1,50\n2,00\n3,25\n",
                "Rate;100\nGain;2\nstress\n-1.5\n2\n3.25\n",
                "\"-1,5\"\n2\n\"3,25\"\n",
                "-1,5;\n2;\n3,25;\n",
                "-1,5000e+00\n2,0000e+00\n3,2500e+00\n",
                "# Sampled at 100 Hz\n-1.5\n2 # peak\n3.25\n"
            })
    void readsOneColumn(String text) {
        TableFile file = open(text);
        assertEquals(1, file.headings().size());
        assertColumn(file, 0, -1.5, 2, 3.25);
        assertEquals(List.of(), file.notes());
        assertFalse(file.headings().get(0).unitText().equals("Hz"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "450,34000\n300,1254000\n",
                "load, cycles\n450,34000\n300,1254000\n",
                "S,N\n450,34000\n300,1254000\n",
                "450,340e2\n300,1254e3\n",
                "load,cycles\n450,\"34,000\"\n300,\"1,254,000\"\n",
                "load;cycles\n450;34.000\n300;1.254.000\n",
                "load;cycles\n450;34 000\n300;1 254 000\n",
                "load\tcycles\n450\t34 000\n300\t1 254 000\n",
                "load cycles\n450 34'000\n300 1\u202f254\u202f000\n",
                "load,2Nf\n450,34000\n300,1254000\n"
            })
    void readsWholeNumbersAndSureThousands(String text) {
        TableFile file = open(text);
        assertColumn(file, 0, 450, 300);
        assertColumn(file, 1, 34_000, 1_254_000);
        assertEquals(List.of(), file.notes());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,false",
        "UTF-16LE,true",
        "UTF-16BE,false",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsEncodings(String charset, boolean marked) {
        String text = (marked ? "\ufeff" : "") + "Zeit\tL\u00e4nge [\u00b5m]\r\n1\t\u00a02,5\r\n2\t\u20133,5\r\n";
        TableFile file = open(text.getBytes(Charset.forName(charset)), TableFormat.AUTO);
        assertEquals(List.of("Zeit", "L\u00e4nge"), names(file));
        assertEquals(1e-6, file.headings().get(1).unit().orElseThrow().factor());
        assertColumn(file, 1, 2.5, -3.5);
    }

    @Test
    void takesAnExponentWithoutItsLetterOnlyFromFortran() {
        assertColumn(open("1.0D+03\n1.0-103\n-0.25+100\n"), 0, 1e3, 1e-103, -0.25e100);
        Tables.assertRefused(2, "'1.0-103' is not a number", () -> Tables.streamed(open("1.5\n1.0-103\n2.5\n"), 0));
    }

    @Test
    void takesAGroupsNameForATitle() {
        TableFile file = open("Values,\nstress amplitude [MPa],outcome\n310,failure\n300,runout\n");
        assertEquals(List.of("stress amplitude", "outcome"), names(file));
        assertColumn(file, 0, 310, 300);
    }

    @Test
    void findsTheDecimalMarkAfterALongRest() {
        for (String row : List.of("0,5\n0,25\n1,05\n", "0.5\n0.25\n1.05\n")) {
            assertEquals(1.05, Tables.streamed(open("0\n".repeat(3000) + row), 0)[3002]);
        }
    }

    @Test
    void saysWhatItUnderstood() {
        TableFile file = open("Bridge 7\n\ntime;stress\ns;MPa\n0,5;1\n\n1;2\n2;3\n");
        assertEquals(
                "Text, with semicolons between the columns. The decimal mark is a comma. Row 1 is skipped as a title:"
                        + " 'Bridge 7'. The header is row 3, the units are in row 4, and the data starts in row 5.",
                file.layout());
        assertEquals(List.of(new Heading("time", "s"), new Heading("stress", "MPa")), file.headings());
        assertEquals(List.of("0,5", "1"), file.head(2).words(0));
        assertEquals(7, file.head(2).place(1).line());
    }

    static Stream<Arguments> guesses() {
        return Stream.of(
                Arguments.of("a;b\n1,234;2,345\n", "taken for a decimal mark"),
                Arguments.of("a;b\n1.234;2.345\n", "taken for a decimal mark"),
                Arguments.of("gauge\nabc\n1\n2\n", "Row 2, 'abc', was taken for the header"),
                Arguments.of("about 1.5\n1\n2\n", "Row 1, 'about 1.5', was taken for the header"),
                Arguments.of("０．５\n1\n2\n", "was taken for the header"),
                Arguments.of("strain\n-\n1\n2\n", "The dash in row 2"),
                Arguments.of("a,b,c\n1,2,3\n\nd,e\n1.5,2\n3,4\n5,6\n", "Row 2, '1,2,3', holds numbers"),
                Arguments.of("id,a\nA1,1.5\n#2,2.5\nA3,3.5\n", "Row 3, '#2,2.5', is skipped as a comment"),
                Arguments.of(",a\n7,1.5\n3,2.5\n", "first column has no heading"),
                Arguments.of("        0.0 0.1 0.5\n1e-9\t\t2 1.9 1.7\n1e-8\t\t4 3.9 3.5\n", "taken for the header"));
    }

    @ParameterizedTest
    @MethodSource("guesses")
    void warnsOfAGuess(String text, String warning) {
        List<String> notes = open(text).notes();
        assertEquals(1, notes.size(), notes.toString());
        assertTrue(notes.get(0).contains(warning), notes.get(0));
    }
}
