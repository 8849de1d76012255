package org.fissura.exchange;

import static org.fissura.verification.Expected.closedForm;
import static org.fissura.verification.Expected.peer;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.fissura.core.InputException;
import org.fissura.core.Progress;
import org.fissura.fem.FeMesh;
import org.fissura.fem.FeProblem;
import org.fissura.fem.StaticSolution;
import org.fissura.fem.StructureException;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fissura beside CalculiX, on the decks of Debian's calculix-ccx-test and on exported ones. */
class CalculixDecksTest {
    private static final Path PACKAGE = Path.of("/usr/share/doc/calculix-ccx-test/examples/test");
    private static final double TOLERANCE = 1e-4;

    /** What CalculiX's expansion into solids costs. Closed forms check Fissura on some of these decks below. */
    private static final Map<String, Double> GAPS = Map.of(
            "planestress3",
            0.024,
            "b31",
            0.003,
            "beamlin",
            0.012,
            "rot1",
            0.07,
            "rot2",
            0.1,
            "simplebeam",
            0.12,
            "simplebeampipe1",
            0.012,
            "simplebeampipe2",
            0.012,
            "simplebeampipe3",
            0.008);

    /** For each group of decks, its worst one and that one's gap. */
    private final Map<String, Map.Entry<String, Double>> largestGaps = new TreeMap<>();

    @TempDir
    Path folder;

    private static String packaged(String name) throws IOException {
        assumeTrue(Files.isDirectory(PACKAGE), "calculix-ccx-test is not installed.");
        Path zipped = PACKAGE.resolve(name + ".gz");
        if (Files.exists(zipped)) {
            try (InputStream in = new GZIPInputStream(Files.newInputStream(zipped))) {
                return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            }
        }
        return Files.exists(PACKAGE.resolve(name))
                ? Files.readString(PACKAGE.resolve(name), StandardCharsets.ISO_8859_1)
                : "";
    }

    private Deck read(String name, String text) throws IOException {
        return InpReader.read(Files.writeString(folder.resolve(name + ".inp"), text), Progress.NONE);
    }

    /** CalculiX's answer to the deck as it is, with the movements of all nodes printed. */
    private DatFile solved(String text, Deck deck) throws IOException, InterruptedException {
        FeMesh mesh = deck.structure().mesh();
        String nodes = IntStream.range(0, mesh.nodeCount())
                .mapToObj(node -> mesh.nodeNumber(node) + "\n")
                .collect(Collectors.joining());
        String printing = text.replaceFirst("(?im)^\\*STEP", "*NSET,NSET=EVERY\n" + nodes + "*STEP")
                .replaceAll("(?im)^\\*END ?STEP", "*NODE PRINT,NSET=EVERY,FREQUENCY=1\nU\n*END STEP");
        return DatFile.solve(Files.writeString(folder.resolve("printing.inp"), printing));
    }

    private static void assertAgree(Map<String, Double> gaps, double tolerance, String name) {

        assertFalse(gaps.isEmpty(), name);
        assertTrue(gaps.values().stream().allMatch(gap -> gap <= tolerance), name + ": " + gaps);
    }

    @Test
    @Verifies(Discipline.FINITE_ELEMENTS)
    void everyDeckAgreesOrIsRefused() throws IOException, InterruptedException {
        assumeTrue(Files.isDirectory(PACKAGE), "calculix-ccx-test is not installed.");
        List<String> names;
        try (Stream<Path> files = Files.list(PACKAGE)) {
            names = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches(".*\\.inp(\\.gz)?"))
                    .map(name -> name.substring(0, name.indexOf(".inp")))
                    .sorted()
                    .toList();
        }
        Map<String, Integer> counts = new TreeMap<>();
        for (String name : names) {
            counts.merge(outcome(name), 1, Integer::sum);
        }
        assertEquals(Map.of("solid", 22, "plane", 6, "beams", 9, "mechanism", 1, "refused", 317), counts);
        largestGaps.forEach((decks, gap) -> peer("CalculiX", "Test decks, " + decks + ": largest gap")
                .plusMinus(GAPS.getOrDefault(gap.getKey(), TOLERANCE), 0, gap.getValue()));
    }

    private String outcome(String name) throws IOException, InterruptedException {
        String text = packaged(name + ".inp");
        Deck deck;
        try {
            deck = read(name, text);
        } catch (InputException refusal) {
            assertTrue(refusal.problems().get(0).place().line() > 0, refusal.getMessage());
            return "refused";
        }
        FeMesh mesh = deck.structure().mesh();
        int dimension = IntStream.range(0, mesh.elementCount())
                .map(element -> mesh.type(element).dimension())
                .min()
                .orElseThrow();
        assertEquals(dimension < 3, deck.warnings().toString().contains("CalculiX expands"), name);
        if (name.equals("truss")) {
            // Nothing holds the middle node across the plane of the two bars.
            StructureException fault = assertThrows(StructureException.class, () -> statics(deck));
            assertEquals(7, deck.lines().of(fault.site(), fault.index()).line());
            return "mechanism";
        }
        // This one is only twisted, so its movements are rounding errors. Theory is its judge.
        if (!name.equals("simplebeampipe4")) {
            Map<String, Double> gaps = reference(name, text, deck, dimension).gaps(deck);
            assertAgree(gaps, GAPS.getOrDefault(name, TOLERANCE), name);
            largestGaps.merge(
                    name.equals("planestress3")
                            ? "`planestress3`"
                            : List.of("8 of beams", "5 plane", "22 solid").get(dimension - 1),
                    Map.entry(name, Collections.max(gaps.values())),
                    BinaryOperator.maxBy(Map.Entry.comparingByValue()));
        }
        return List.of("beams", "plane", "solid").get(dimension - 1);
    }

    private DatFile reference(String name, String text, Deck deck, int dimension)
            throws IOException, InterruptedException {
        if (name.equals("beampic")) {
            // Its reference holds the error of an iteration that stopped early, 0.2 %.
            return solved(text.replace(",SOLVER=ITERATIVE CHOLESKY", ""), deck);
        }
        DatFile reference = new DatFile(packaged(name + ".dat.ref"));
        // Today's CalculiX no longer reproduces the package's references for beams.
        return dimension > 1 && reference.hasMovements() ? reference : solved(text, deck);
    }

    private static StaticSolution statics(Deck deck) {
        return FeProblem.of(deck.structure(), deck.steps().get(0).loads(), 1, Progress.NONE)
                .statics(Progress.NONE);
    }

    private StaticSolution statics(String name) throws IOException {
        return statics(read(name, packaged(name + ".inp")));
    }

    @Test
    @Verifies(Discipline.FINITE_ELEMENTS)
    void theGapInPlaneStressComesFromTheExpansion() throws IOException, InterruptedException {
        // Four bilinear rectangles a by b hold their common node with 4 E t (b/3a + (1 - nu) a/6b) / (1 - nu^2).
        double stiffness = 4 * 9100 * 0.1 * (5.0 / 30 + 0.7 * 10 / 30) / 0.91;
        closedForm("Four bilinear elements", "Test decks, `planestress3`: movement")
                .plusMinus(
                        1e-12,
                        86.60254038 / stiffness,
                        statics("planestress3").displacements().value(4, 0));

        // The bricks of CalculiX share their change of thickness at nodes. Without that change the gap closes.
        String text = packaged("planestress3.inp").replace("9.1e3, 0.3", "9.1e3, 0");
        Deck deck = read("flat", text);
        assertAgree(solved(text, deck).gaps(deck), 1e-6, "no contraction");
    }

    @Test
    @Verifies(Discipline.FINITE_ELEMENTS)
    void theBeamDecksFollowTheory() throws IOException {
        double square = 1000 / (3e7 * Math.pow(0.25, 4) / 12);
        closedForm("Beam theory", "Test decks, `simplebeam`: deflection")
                .within(1e-3, square, statics("simplebeam").displacements().value(0, 0));
        double ring = Math.PI / 4 * (Math.pow(0.11, 4) - Math.pow(0.1, 4));
        assertEquals(1, statics("simplebeampipe1").displacements().value(0, 0) / (1000 / (3e7 * ring)), 1e-3);
        assertEquals(1, statics("simplebeampipe4").rotations().value(0, 2) / (10 / (1e7 / 2.6 * 2 * ring)), 1e-9);
        double bent = 1e-3 * 0.8 * 0.8 / (2 * 210000 * 0.03 * Math.pow(0.015, 3) / 12);
        assertEquals(1, statics("rot1").displacements().value(4, 1) / bent, 1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"achtel29", "achteld", "achtelg", "beamd", "beam10p", "beam8f", "planestress", "planestrain"})
    void calculixSolvesAnExportedDeckToTheSameAnswer(String name) throws IOException, InterruptedException {
        assertExportAgrees(read(name, packaged(name + ".inp")));
    }

    /** The solids that CalculiX makes of beams are close to beams only when they are many and slender. */
    @ParameterizedTest
    @ValueSource(strings = {"RECT|0.2,0.4", "PIPE|0.2,0.02", "CIRC|0.3,0.3"})
    void beamSectionsMeanWhatTheyDoInCalculix(String section) throws IOException, InterruptedException {
        StringBuilder text = new StringBuilder("*NODE|1|");
        IntStream.rangeClosed(1, 80)
                .forEach(node ->
                        text.append(node + 1).append(",").append(node / 8.0).append("|"));
        text.append("*ELEMENT,TYPE=B32R,ELSET=E|");
        IntStream.rangeClosed(1, 40)
                .forEach(at -> text.append("%s,%s,%s,%s|".formatted(at, 2 * at - 1, 2 * at, 2 * at + 1)));
        text.append("*MATERIAL,NAME=M|*ELASTIC|1e7,0|*BEAM SECTION,ELSET=E,MATERIAL=M,SECTION=")
                .append(section)
                .append("|0,1,0|*BOUNDARY|1,1,6|")
                .append(InpReaderTest.steps("*CLOAD|81,2,1|81,3,2"));
        String original = text.toString().replace('|', '\n');
        Deck deck = read("cantilever", original);
        assertAgree(solved(original, deck).gaps(deck), 0.03, section);
        assertExportAgrees(deck, 0.03);
    }

    private void assertExportAgrees(Deck deck) throws IOException, InterruptedException {
        assertExportAgrees(deck, TOLERANCE);
    }

    private void assertExportAgrees(Deck deck, double tolerance) throws IOException, InterruptedException {
        Path file = folder.resolve("exported.inp");
        InpWriter.write(file, deck.title(), deck.structure(), deck.steps());
        assertAgree(DatFile.solve(file).gaps(deck), tolerance, "exported");
    }

    @Test
    void loadsCarryOverAsInCalculix() throws IOException, InterruptedException {
        String text = (InpReaderTest.CUBE
                        + InpReaderTest.steps(
                                "*CLOAD|TOP,3,1|7,3,2|7,1,1.2345678901234e-1|*DLOAD|1,P2,1|1,P2,2|E,GRAV,3,0,1,2",
                                "*CLOAD|7,3,5|*DSLOAD|LID,P,7|*DLOAD|1,P4,1|E,GRAV,5,0,1,2",
                                "*DLOAD|E,GRAV,2,1,0,0|*BOUNDARY|6,2,2,0.3|6,2,2,0.1",
                                "*CLOAD|8,2,1|*CLOAD,OP=NEW|8,2,1|*DSLOAD,OP=NEW|LID,P,1",
                                "*CLOAD,OP=NEW|5,1,1|*BOUNDARY,OP=NEW|1,1,3|2,1,3|4,1,3"))
                .replace('|', '\n');
        Deck deck = read("cube", text);
        assertAgree(solved(text, deck).gaps(deck), 1e-6, "cube");
        assertExportAgrees(deck);
    }

    @ParameterizedTest
    @ValueSource(strings = {"CAX8", "CAX8R", "CPE8R"})
    void ringsAndSheetsAreLoadedAsInCalculix(String type) throws IOException, InterruptedException {
        String text = ("*NODE|1,2,0|2,3,0|3,3,1|4,2,1|5,2.5,0|6,3,.5|7,2.5,1|8,2,.5|*ELEMENT,ELSET=E,TYPE=" + type
                        + "|1,1,2,3,4,5,6,7,8|*SURFACE,NAME=BORE|1,S4|*MATERIAL,NAME=M|*ELASTIC|100,0.25|*DENSITY|2|"
                        + "*SOLID SECTION,ELSET=E,MATERIAL=M|0.1|*BOUNDARY|1,1,2|2,1,2|5,1,2|"
                        + InpReaderTest.steps(
                                "*CLOAD|3,2,1", "*CLOAD,OP=NEW|*DSLOAD|BORE,P,1", "*DLOAD,OP=NEW|E,GRAV,1,0,1,0"))
                .replace('|', '\n');
        Deck deck = read("ring", text);
        // For a ring CalculiX solves a flat-sided wedge of 2 degrees, and 1 - cos(1 degree) is 1.5e-4.
        assertAgree(solved(text, deck).gaps(deck), type.startsWith("CAX") ? 2e-4 : 1e-6, type);
    }
}
