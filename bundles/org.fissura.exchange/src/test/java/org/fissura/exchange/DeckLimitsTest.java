package org.fissura.exchange;

import static org.fissura.exchange.InpReaderTest.CUBE;
import static org.fissura.exchange.MeshChecks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fissura.core.Cancellation;
import org.fissura.core.InputException;
import org.fissura.core.Progress;
import org.fissura.exchange.internal.Allowance;
import org.fissura.exchange.internal.inp.DeckBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Decks that stand for far more than their lines, or name what is no file. */
class DeckLimitsTest {
    private static final String STEP = InpReaderTest.steps("*CLOAD|7,3,1");

    @TempDir
    Path folder;

    private Path write(String name, String text) {
        return assertDoesNotThrow(() -> Files.writeString(folder.resolve(name), text.replace('|', '\n')));
    }

    private Deck read(String text) {
        return InpReader.read(write("deck.inp", text), Progress.NONE);
    }

    private static String nodes(int count) {
        return IntStream.range(100, 100 + count)
                .mapToObj(node -> node + ",9|")
                .collect(Collectors.joining("", "*NODE,NSET=MANY|", ""));
    }

    @Test
    void aSetThatHoldsItselfKeepsItsMembersAndItsRepeat() {
        String doubling = CUBE + "*NSET,NSET=TOP|TOP,TOP|".repeat(100);
        assertArrayEquals(
                new int[] {4, 5, 6, 7},
                read(doubling + STEP).structure().mesh().nodeSet("TOP").orElseThrow());
        assertRefused(0, "more than once", () -> read(doubling + InpReaderTest.steps("*CLOAD|TOP,3,1")));
    }

    @Test
    void rangesOfBillionsCostOnlyTheNodesThatExist() {
        String range = "0,2147483647|";
        assertEquals(
                8,
                read(CUBE + "*NSET,NSET=A,GENERATE|" + range + STEP)
                        .structure()
                        .mesh()
                        .nodeSet("A")
                        .orElseThrow()
                        .length);
        String empty = "1000000,2147483647|".repeat(5100);
        assertRefused(0, "50 million", () -> read(nodes(10_000) + CUBE + "*NSET,NSET=A,GENERATE|" + empty + STEP));
    }

    @Test
    void includesAreBoundedInDepthAndInNumber() {
        for (int level = 0; level < 60; level++) {
            write("deep" + level, "*INCLUDE,INPUT=deep" + (level + 1) + "|");
            write("wide" + level, level < 40 ? ("*INCLUDE,INPUT=wide" + (level + 1) + "|").repeat(2) : "");
        }
        assertRefused(1, "more than 50 deep", () -> read("*INCLUDE,INPUT=deep0|"));
        assertRefused(0, "10,000 times", () -> read("*INCLUDE,INPUT=wide0|"));
    }

    /** The hosts are under the name that is reserved for never existing. */
    @Test
    void anIncludeIsOnlyEverALocalFile() throws IOException, InterruptedException {
        assertRefused(1, "network", () -> read("*INCLUDE,INPUT=https://decks.invalid/a.inp"));
        assertRefused(1, "network", () -> read("*NODE,INPUT=\\\\decks.invalid\\share\\a.inp"));
        assertRefused(1, "a folder", () -> read("*INCLUDE,INPUT=."));
        MeshChecks.run(folder, "mkfifo", "pipe.msh");
        assertRefused(1, "pipe", () -> read("*INCLUDE,INPUT=pipe.msh"));
        assertRefused(0, "pipe", () -> GmshReader.read(folder.resolve("pipe.msh"), Cancellation.NEVER));
        assertRefused(0, "pipe", () -> FrdReader.read(folder.resolve("pipe.msh"), Cancellation.NEVER));
    }

    @Test
    void anIncludeInAnotherLetterCaseIsNamed() {
        write("Cube.inp", CUBE);
        assumeTrue(!Files.exists(folder.resolve("CUBE.INP")));
        assertRefused(1, "write Cube.inp", () -> read("*INCLUDE,INPUT=CUBE.INP|" + STEP));
    }

    @Test
    void anIncludeThatStopsWithinALineIsWarnedOf() {
        write("loads", "*CLOAD|7,3,1250|");
        String deck = CUBE + InpReaderTest.steps("*INCLUDE,INPUT=loads");
        assertEquals(List.of(), read(deck).warnings());
        write("loads", "*CLOAD|7,3,12");
        assertTrue(read(deck).warnings().toString().contains("cut short"));
        write("loads", "*CLOAD|");
        assertTrue(read(deck).warnings().toString().contains("no load"));
    }

    @Test
    void linesAndStepsAreBounded() {
        assertRefused(2, "million characters", () -> read("*NODE|" + "1".repeat(1_000_001)));
        assertRefused(2, "a number", () -> read("*NODE|1," + "1".repeat(900_000) + "x|" + STEP));
        assertRefused(1, "10,000 characters", () -> read("*STEP,|" + "INC=1,|".repeat(5000)));
        assertRefused(0, "1000 steps", () -> read(CUBE + STEP.repeat(1001)));
    }

    @Test
    void aDeckThatTheHeapCannotHoldSaysWhatItNeeds() {
        Path file = write("deck.inp", nodes(20_000) + CUBE + STEP);
        String message = assertThrows(
                        InputException.class, () -> DeckBuilder.read(file, new Allowance(1 << 20), Progress.NONE))
                .getMessage();
        long advised = Long.parseLong(message.replaceAll(".*-Xmx(\\d+)m.*", "$1"));
        assertEquals(
                20_008,
                DeckBuilder.read(file, new Allowance(advised << 20), Progress.NONE)
                        .structure()
                        .mesh()
                        .nodeCount());
    }
}
