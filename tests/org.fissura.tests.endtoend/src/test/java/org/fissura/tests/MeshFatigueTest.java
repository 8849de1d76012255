package org.fissura.tests;

import static org.fissura.tests.Expect.assertMentions;
import static org.fissura.tests.Expect.assertWithin;
import static org.fissura.verification.Expected.closedForm;
import static org.fissura.verification.Expected.recomputed;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Evaluator;
import org.fissura.core.Cancellation;
import org.fissura.core.InputException;
import org.fissura.core.Progress;
import org.fissura.core.results.Results;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fatigue on cubes of uniform stress and on beams, against closed forms, the analyses of one signal, and a search with numpy. */
class MeshFatigueTest {
    private static final double[] TENSION = {100, 0, 0, 0, 0, 0};
    private static final double[] SHEAR = {0, 0, 0, 100, 0, 0};
    private static final String GOODMAN = "<meanStress xsi:type='Goodman' ultimateStrength='600 MPa'/>";
    private static final List<String> CRITERIA = List.of("criticalPlane", "principal", "vonMises");

    @TempDir
    Path folder;

    private Example model;

    @BeforeEach
    void writeRecord() throws IOException {
        Files.writeString(
                folder.resolve("loads.csv"),
                IntStream.range(0, 200)
                        .mapToObj(t -> t + "," + (Math.sin(0.7 * t) + 0.6 * Math.sin(0.23 * t)) + ","
                                + (Math.cos(0.45 * t) - 0.5 * Math.sin(1.1 * t)))
                        .collect(Collectors.joining("\n", "time [s],a [kN],b [kN]\n", "\n")));
        model = Example.of("p=1", "q=1")
                .in(folder)
                .adding(
                        "<dataFile name='loads' path='loads.csv'/>"
                                + "<snCurve xsi:type='PowerCurve' name='line' basis='range' stressUnit='MPa' exponent='5' referenceStress='100 MPa' referenceCycles='1e6'/>");
    }

    private static double life(double range) {
        return 1e6 * Math.pow(100 / range, 5);
    }

    /** Separate unit cubes, whose nodes are all moved so that each has one of these stresses in MPa. */
    private void field(String name, double[]... stresses) throws IOException {
        int[][] corners = {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {1, 1, 1}, {0, 1, 1}};
        int[][] places = {{0, 3, 5}, {3, 1, 4}, {5, 4, 2}};
        StringBuilder mesh = new StringBuilder();
        StringBuilder moves = new StringBuilder();
        for (int cube = 0; cube < stresses.length; cube++) {
            mesh.append("*NODE, NSET=CUBE" + (cube + 1) + "\n");
            for (int i = 0; i < 8; i++) {
                int[] at = corners[i];
                double[] stress = stresses[cube];
                mesh.append((8 * cube + i + 1) + "," + (at[0] + 2 * cube) + "," + at[1] + "," + at[2] + "\n");
                for (int axis = 0; axis < 3; axis++) {
                    int[] row = places[axis];
                    double move = IntStream.range(0, 3)
                            .mapToDouble(j -> stress[row[j]] * at[j] / 1e5)
                            .sum();
                    moves.append((8 * cube + i + 1) + "," + (axis + 1) + "," + (axis + 1) + "," + move + "\n");
                }
            }
            mesh.append("*ELEMENT, TYPE=C3D8, ELSET=ALL\n" + (cube + 1));
            IntStream.rangeClosed(8 * cube + 1, 8 * cube + 8)
                    .forEach(node -> mesh.append(",").append(node));
            mesh.append("\n");
        }
        deck(
                name,
                mesh
                        + "*MATERIAL, NAME=M\n*ELASTIC\n1e5, 0\n*SOLID SECTION, ELSET=ALL, MATERIAL=M\n*STEP\n*STATIC\n*BOUNDARY\n"
                        + moves);
    }

    private void deck(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name + ".inp"), text + "*END STEP\n");
        model = model.adding(
                "<dataFile name='%1$sFile' path='%1$s.inp'/><deck name='%1$sDeck' file='%1$sFile' units='mm-N-MPa'/><analysis xsi:type='DeckStep' name='%1$s' deck='%1$sDeck'/>"
                        .formatted(name));
    }

    private Example fatigue(String attributes, String... parts) {
        return model.adding("<analysis xsi:type='MeshFatigue' name='fatigue' curve='line' " + attributes + ">"
                + String.join("", parts) + "</analysis>");
    }

    private static String cycle(String field, String attributes) {
        return "<channel xsi:type='CycleChannel' field='" + field + "' " + attributes + "/>";
    }

    private static String column(String field, String column, String scale) {
        return "<channel xsi:type='RecordChannel' field='" + field + "' column='" + column
                + "' solvedFor='1 kN' scale='" + scale + "'/>";
    }

    private static String steady(String field) {
        return "<channel xsi:type='SteadyChannel' field='" + field + "'/>";
    }

    private static String bands(String density) {
        return "<spectrum xsi:type='SpectrumBands'><band from='1 Hz' to='5 Hz' density='%1$s'/><band from='20 Hz' to='22 Hz' density='%1$s'/></spectrum>"
                .formatted(density);
    }

    private static String noise(String field, String scale) {
        return "<channel xsi:type='SpectrumChannel' field='" + field + "' solvedFor='1 kN' scale='" + scale + "'>"
                + bands("0.01 kN^2/Hz") + "</channel>";
    }

    @Test
    void aUniformBarHasTheLifeOfItsRecordAndOfItsSpectrum() throws IOException {
        field("bar", TENSION);
        Results record = model.adding(
                        "<analysis xsi:type='RecordFatigue' name='one' file='loads' column='a' scale='-0.15 MPa/N' offset='150 MPa' curve='line' service='1 day'>"
                                + GOODMAN + "</analysis>")
                .run("one");
        Results spectrum = model.adding("<analysis xsi:type='SpectralFatigue' name='one' curve='line' offset='100 MPa'>"
                        + bands("100 MPa^2/Hz") + GOODMAN + "</analysis>")
                .run("one");
        for (String criterion : CRITERIA) {
            Results mesh = fatigue(
                            "file='loads' concentration='1.5' service='1 day' criterion='" + criterion + "'",
                            GOODMAN,
                            column("bar", "a", "-1"),
                            steady("bar"))
                    .run("fatigue");
            for (String output : List.of(
                    "cycles",
                    "maxRange",
                    "equivalentRange",
                    "damage",
                    "repeats",
                    "life",
                    "lifeSeconds",
                    "serviceDamage")) {
                assertWithin(1e-7, record.value(output), mesh.value(output));
            }
            assertEquals(1, mesh.table("hotSpots").rows());
            mesh = fatigue("criterion='" + criterion + "'", GOODMAN, noise("bar", "1"), steady("bar"))
                    .run("fatigue");
            for (String output : List.of("rms", "upCrossingRate", "lifeSeconds", "damagePerYear")) {
                assertWithin(1e-7, spectrum.value(output), mesh.value(output));
            }
        }
    }

    @Test
    void pureShearOpensThePlanesAt45Degrees() throws IOException {
        field("twist", SHEAR);
        Results reversed = fatigue("", cycle("twist", "from='-1'")).run("fatigue");
        assertWithin(1e-9, life(200), reversed.value("life"));
        assertEquals(0.707, Math.abs(reversed.table("hotSpots").numbers("ny").get(0)));
        assertWithin(
                1e-9,
                life(200 * Math.sqrt(3)),
                fatigue("criterion='vonMises'", cycle("twist", "from='-1'")).life());
        assertWithin(
                1e-9,
                life(100 / (1 - 50 / 600.0)),
                fatigue("", GOODMAN, cycle("twist", "from='-1' to='0'")).life());
        assertMentions(
                fatigue("file='loads' criterion='principal'", GOODMAN, column("twist", "a", "1"))
                        .run("fatigue")
                        .warnings(),
                "pure shear");
    }

    /** On the plane at the angle t the amplitude is the root of (s cos^2 t)^2 + (2 tau sin t cos t)^2, which peaks at 2 tau^2 / sqrt(4 tau^2 - s^2). */
    @Test
    @Verifies(Discipline.STRESS_LIFE)
    void tensionAndTorsionInAndOutOfPhase() throws IOException {
        field("pull", TENSION);
        field("twist", SHEAR);
        assertWithin(
                1e-9,
                life(100 + Math.sqrt(5e4)),
                fatigue("", cycle("pull", "from='-1'"), cycle("twist", "from='-1'"))
                        .life());
        closedForm("Critical plane", "Mesh, tension and torsion out of phase: life")
                .within(
                        5e-4,
                        life(400 / Math.sqrt(3)),
                        fatigue("", cycle("pull", "from='-1'"), cycle("twist", "from='-1' phase='90 deg'"))
                                .life());
    }

    @Test
    void aRotatingStressHasItsFullRangeOnEveryPlaneAndOtherCriteriaWarn() throws IOException {
        field("along", new double[] {100, -100, 0, 0, 0, 0});
        field("twist", SHEAR);
        String[] channels = {cycle("along", "from='-1'"), cycle("twist", "from='-1' phase='90 deg'")};
        assertWithin(5e-4, life(200), fatigue("", channels).life());
        assertMentions(
                fatigue("criterion='vonMises'", channels).run("fatigue").warnings(),
                "pure shear",
                "not proportional",
                "criticalPlane");
    }

    /** The references are from numpy: eigvalsh, the three-point rainflow rule, and Nelder-Mead from the best of a grid of 4 degrees. */
    @Test
    @Verifies(Discipline.STRESS_LIFE)
    void aTriaxialStressUnderTwoRecordsAgreesWithAnIndependentSearch() throws IOException {
        field("one", new double[] {80, -20, 30, 25, -10, 15});
        field("two", new double[] {-30, 50, 10, 45, 35, -20});
        field("dead", new double[] {40, 90, 0, -30, 0, 20});
        String[] parts = {GOODMAN, column("one", "a", "1"), column("two", "b", "1"), steady("dead")};
        Results planes = fatigue("file='loads'", parts).run("fatigue");
        recomputed("Own case", "Mesh, triaxial stress under two records: damage")
                .within(1e-4, 0.00253801954, planes.value("damage"));
        assertEquals(0.3586, planes.table("hotSpots").numbers("nz").get(0), 0.005);
        assertWithin(
                1e-7,
                0.00628660642,
                fatigue("file='loads' criterion='principal'", parts)
                        .run("fatigue")
                        .value("damage"));
        assertWithin(
                1e-7,
                0.0358421765,
                fatigue("file='loads' criterion='vonMises'", parts)
                        .run("fatigue")
                        .value("damage"));
    }

    @Test
    void spectraAddByTheirCorrelation() throws IOException {
        field("pull", TENSION);
        field("twist", SHEAR);
        double rms = 1e8 * Math.sqrt(0.06);
        for (double rho : new double[] {-1, -0.4, 0, 1}) {
            Example pair =
                    fatigue("", noise("pull", "1"), noise("pull", "1"), "<correlation coefficient='" + rho + "'/>");
            assertWithin(1e-9, rms * Math.sqrt(2 + 2 * rho), pair.run("fatigue").value("rms"));
        }
        assertWithin(
                1e-9,
                2 * rms,
                fatigue("criterion='vonMises'", noise("pull", "1"), noise("twist", "1"))
                        .run("fatigue")
                        .value("rms"));
        assertWithin(
                1e-5,
                2 * rms / Math.sqrt(3),
                fatigue("", noise("pull", "1"), noise("twist", "1"))
                        .run("fatigue")
                        .value("rms"));
        Files.writeString(
                folder.resolve("loads.csv"),
                "f [Hz],a [kN^2/Hz],b [N^2/Hz],ab\n1,0.04,10000,-10\n2,0.04,10000,-10\n3,0.04,10000,20\n");
        String filed =
                "<channel xsi:type='SpectrumChannel' field='pull' solvedFor='1 kN'><spectrum xsi:type='SpectrumFile' file='loads' column='%s'/></channel>";
        Example crossed = fatigue("", filed.formatted("a"), filed.formatted("b"), "<correlation crossColumn='ab'/>");
        assertWithin(
                1e-9,
                1e8 * Math.sqrt(0.08 + 0.02 - 2 * 0.005),
                crossed.run("fatigue").value("rms"));
        assertMentions(crossed.with("'ab'", "'b'").problems(), "exceeds the root");
    }

    @Test
    void hotSpotsAreDistinctAndSetsRestrictThem() throws IOException {
        field("bar", new double[] {80, 0, 0, 0, 0, 0}, new double[] {0, -120, 0, 0, 0, 0}, TENSION);
        Results all = fatigue("", cycle("bar", "")).run("fatigue");
        assertArrayEquals(
                new double[] {life(120), life(100), life(80)},
                all.table("hotSpots").numbers("life").stream().toArray(),
                1e-3);
        assertWithin(1e-9, life(100), all.value("spot2Life"));
        assertWithin(
                1e-9, life(100), fatigue("without='cube2'", cycle("bar", "")).life());
        assertWithin(
                1e-9,
                life(80),
                fatigue("without='cube3' clearance='2 mm'", cycle("bar", "")).life());
        assertWithin(1e-9, life(80), fatigue("within='CUBE1'", cycle("bar", "")).life());
        assertMentions(
                assertThrows(InputException.class, fatigue("within='CUBE9'", cycle("bar", ""))::life)
                        .getMessage(),
                "no node or element set 'CUBE9'");
        assertMentions(
                assertThrows(InputException.class, fatigue("without='ALL'", cycle("bar", ""))::life)
                        .getMessage(),
                "No node");
    }

    /** A run maps every point, and an evaluator takes the short cuts. */
    @Test
    void samplesFindTheSpotThatTakesOver() throws IOException {
        Random random = new Random(7);
        for (String name : List.of("one", "two")) {
            field(
                    name,
                    Stream.generate(() -> random.doubles(6, -60, 60).toArray())
                            .limit(6)
                            .toArray(double[][]::new));
        }
        List<Example> cases = new ArrayList<>(List.of(
                fatigue("", noise("one", "p"), noise("two", "q")),
                fatigue("file='loads'", GOODMAN, column("one", "a", "p - q"))));
        for (String criterion : CRITERIA) {
            cases.add(fatigue(
                    "file='loads' criterion='" + criterion + "'",
                    GOODMAN,
                    column("one", "a", "p"),
                    column("two", "b", "q"),
                    steady("two")));
        }
        for (Example each : cases) {
            Example varied = each.set("p=normal(mean=1, sd=1)", "q=normal(mean=0.5, sd=1)");
            Computation computation = MeshComputations.of(varied);
            Evaluator evaluator = computation.newEvaluator(
                    computation.outputs().stream()
                            .filter(output -> output.name().equals("lifeSeconds"))
                            .toList(),
                    Cancellation.NEVER);
            Set<String> worst = new HashSet<>();
            for (double[] sample : new double[][] {{1, 0.05}, {0.05, 1}, {-1, 0.7}, {-2, 1.4}}) {
                double[] life = new double[1];
                assertTrue(evaluator.evaluate(sample, life).solved());
                Results whole = computation.solve(sample, Progress.NONE);
                assertWithin(1e-6, whole.value("lifeSeconds"), life[0]);
                worst.add("cube " + (int) (whole.table("hotSpots").numbers("x").get(0) / 0.002 + 0.1));
            }
            assertTrue(worst.size() > 1 || each.text().contains("p - q"), worst::toString);
        }
    }

    @Test
    void aHotSpotFeedsAReliabilityAnalysis() throws IOException {
        field("bar", new double[] {120, 0, 0, 0, 0, 0}, TENSION);
        Results study = fatigue("concentration='p'", cycle("bar", ""))
                .set("p=lognormal(lambda=0, zeta=0.1)")
                .analysis("Reliability", "study", "limitState='fatigue.spot2Life - 2e5' method='form'")
                .run("study");
        assertWithin(1e-3, Math.log(5) / 0.5, study.value("beta"));
    }

    private void beam(String name, String section, String load) throws IOException {
        deck(
                name,
                "*NODE\n1,0,0,0\n2,500,0,0\n3,1000,0,0\n*ELEMENT, TYPE=B33, ELSET=ALL\n1,1,2\n2,2,3\n*MATERIAL, NAME=M\n*ELASTIC\n2e5, 0.3\n"
                        + "*BEAM SECTION, ELSET=ALL, MATERIAL=M, SECTION=" + section
                        + "\n0,1,0\n*BOUNDARY\n1,1,6\n*STEP\n*STATIC\n*CLOAD\n3," + load + "\n");
    }

    @Test
    void theFibresOfATubeAddAcrossLoads() throws IOException {
        beam("y", "PIPE\n50,5", "2,3000");
        beam("z", "PIPE\n50,5", "3,3000");
        beam("t", "PIPE\n50,5", "4,4e6");
        double modulus = Math.PI * (Math.pow(50, 4) - Math.pow(45, 4)) / 4 / 50;
        Results both = fatigue("", cycle("y", ""), cycle("z", "")).run("fatigue");
        assertWithin(1e-7, life(3e6 * Math.sqrt(2) / modulus), both.value("life"));
        assertMentions(both.text("worst"), "node 1, element 1, fibre");
        assertWithin(
                1e-7,
                life((3e6 + 5e6) / 2 / modulus),
                fatigue("", cycle("y", ""), cycle("t", "")).life());
    }

    /** Timoshenko and Goodier give tau = T / (0.246 w t^2) for sides of two to one, to three digits. */
    @Test
    void aRectangleIsBentAtItsCornersAndTwistedAtItsSides() throws IOException {
        beam("y", "RECT\n40,20", "2,300");
        beam("z", "RECT\n40,20", "3,100");
        beam("t", "RECT\n40,20", "4,2e5");
        assertWithin(
                1e-7,
                6e6 * (3e5 / (20 * 1600) + 1e5 / (40 * 400)),
                fatigue("", cycle("y", ""), cycle("z", "")).run("fatigue").value("maxRange"));
        assertWithin(
                2e-3,
                2e11 / (0.246 * 40 * 400),
                fatigue("", cycle("t", "")).run("fatigue").value("maxRange"));
    }

    @Test
    void badInputNamesItsCause() throws IOException {
        field("bar", TENSION);
        field("two", TENSION, TENSION);
        assertMentions(
                assertThrows(InputException.class, fatigue("", cycle("bar", ""), cycle("two", ""))::life)
                        .getMessage(),
                "different meshes");
        assertMentions(
                fatigue("", cycle("bar", "")).with(" units='mm-N-MPa'", "").problems(), "units of 'bar' are unknown");
        assertMentions(
                fatigue("file='loads'", column("bar", "a", "1"))
                        .with("1 kN", "1 MPa")
                        .problems(),
                "solved for is");
        assertMentions(
                fatigue("file='loads'", column("bar", "a", "1"))
                        .with("1 kN", "0 kN")
                        .problems(),
                "load of zero");
        assertMentions(fatigue("", column("bar", "a", "1")).problems(), "need a record");
        assertMentions(fatigue("", steady("bar")).problems(), "Steady fields alone");
        assertMentions(fatigue("", cycle("bar", ""), noise("bar", "1")).problems(), "cannot be mixed");
        assertMentions(fatigue("service='1 day'", cycle("bar", "")).problems(), "needs the duration");
        assertMentions(
                fatigue("criterion='principal'", noise("bar", "1"), noise("bar", "1"))
                        .problems(),
                "no PSD");
        assertMentions(
                fatigue("", noise("bar", "1"), "<correlation coefficient='1'/>").problems(), "no spectrum channel");
        assertMentions(
                fatigue(
                                "",
                                noise("bar", "1").repeat(3),
                                "<correlation coefficient='0.9'/><correlation first='3' coefficient='0.9'/>")
                        .problems(),
                "semi-definite");
        Results idle = fatigue("", cycle("bar", "to='0'")).run("fatigue");
        assertEquals(Double.POSITIVE_INFINITY, idle.value("life"));
        assertMentions(idle.warnings(), "varies at no point");
    }
}
