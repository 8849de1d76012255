package org.fissura.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.Results;
import org.fissura.core.results.Series;
import org.fissura.core.results.Values;
import org.fissura.core.units.DisplayUnits;
import org.junit.jupiter.api.Test;

/** The results on a frame, against beam theory and statics. */
class FrameFieldsTest {
    private static final double LOAD = 100e3;
    private static final double RIGIDITY = 200e9 * 0.2 * 0.2 * 0.2 * 0.2 / 12;
    private static final Example CANTILEVER =
            Example.frame("cantilever").set("L=1.2 m", "b=0.2 m", "h=0.2 m", "E=200 GPa", "cycles=20000");

    private static MeshResult on(Example example) {
        return example.run("fatigue").meshResults().get(0);
    }

    @Test
    void stepsRiseFromTheStartThroughTheObservedCyclesToFailure() {
        Results results = CANTILEVER.run("fatigue");
        MeshResult.Steps steps = results.meshResults().get(0).steps();
        int last = steps.size() - 1;
        assertTrue(steps.size() >= 15 && steps.size() <= 25, steps::toString);
        assertEquals(0, steps.values().get(0));
        assertEquals("20000 cycles (observed)", steps.describe(steps.preferred(), DisplayUnits.SI));
        assertEquals(results.value("life"), steps.values().get(last));
        assertEquals("failure", steps.remarks().get(last));
        IntStream.range(0, last)
                .forEach(i -> assertTrue(steps.values().get(i) < steps.values().get(i + 1)));
        assertEquals(
                results.value("maxDamage"),
                results.meshResults().get(0).field("damage").value(steps.preferred(), 0));
    }

    /** With x = 1 - a/h, alpha = 3 and m = 3, x^7 falls in proportion to the cycles, and 1 - D is x^3. */
    @Test
    void everyStepOfACantileverIsAnExactState() {
        MeshResult result = on(CANTILEVER);
        Values cycles = result.steps().values();
        for (int step = 0; step < cycles.size(); step++) {
            double spent = cycles.get(step) / cycles.get(cycles.size() - 1) * (1 - Math.pow(0.1, 7.0 / 3));
            assertEquals(
                    1 - Math.pow(1 - spent, 3.0 / 7), result.field("damage").value(step, 0), 1e-6);
            assertEquals(0, result.field("damage").value(step, 1));
        }
    }

    @Test
    void theHingeSoftensACantileverAndLeavesItsMoment() {
        MeshResult result = on(CANTILEVER);
        MeshResult.Field shape = result.field("displacementRange");
        double elastic = LOAD * Math.pow(1.2, 3) / (3 * RIGIDITY);
        for (int step = 0; step < result.steps().size(); step++) {
            double damage = result.field("damage").value(step, 0);
            double hinge = elastic / 1.2 * damage / (1 - damage);
            assertEquals(-elastic / (1 - damage), shape.value(step, 1, Mesh.Freedom.Y), 1e-12);
            assertEquals(-hinge, shape.value(step, 0, Mesh.Freedom.RZ), 1e-12);
            assertEquals(-hinge - LOAD * 1.2 * 1.2 / (2 * RIGIDITY), shape.value(step, 1, Mesh.Freedom.RZ), 1e-12);
            assertEquals(-LOAD * 1.2, result.field("momentRange").value(step, 0), 1e-6);
            assertEquals(0, result.field("momentRange").value(step, 1));
        }
    }

    @Test
    void theMeshHoldsTheSupportsAndLoads() {
        Mesh mesh = on(CANTILEVER).mesh();
        assertEquals(new Mesh.Node("tip", 1.2, 0, 0), mesh.nodes().get(1));
        assertEquals(
                List.of(new Mesh.Support(0, List.of(Mesh.Freedom.X, Mesh.Freedom.Y, Mesh.Freedom.RZ))),
                mesh.supports());
        assertEquals("ranges", mesh.loadCases().get(0).meaning());
        Mesh.Load load = mesh.loadCases().get(0).loads().get(0);
        assertEquals(new Mesh.Load(1, Mesh.Freedom.Y, load.value()), load);
        assertEquals(-LOAD, load.value(), 1e-6);
    }

    /** Columns 4 m high and a beam 6 m long, of one section that hardly stretches, with 50 kN at the top. */
    private static Example portal(String beam) {
        return Example.of().adding("""
                <material name='steel' youngsModulus='200 GPa'>
                  <growthLaw xsi:type='Paris' coefficient='1e-11' exponent='3' rateUnit='m/cycle' intensityUnit='MPa*m^0.5'/>
                </material>
                <section xsi:type='GeneralSection' name='s' width='0.2 m' depth='0.2 m' area='1e3 m^2' inertia='1e-4 m^4' alpha='3'/>
                <node name='a' x='0 m' y='0 m'/><node name='b' x='0 m' y='4 m'/>
                <node name='c' x='6 m' y='4 m'/><node name='d' x='6 m' y='0 m'/>
                <member name='left' from='a' to='b' section='s' material='steel'/>
                <member name='beam' from='b' to='c' section='s' material='steel' BEAM/>
                <member name='right' from='c' to='d' section='s' material='steel'/>
                <support node='a' kind='fixed'/><support node='d' kind='fixed'/>
                <loadCase name='side'><load node='b' fx='50 kN'/></loadCase>
                <analysis xsi:type='FrameFatigue' name='fatigue'><block loadCase='side'/></analysis>
                """.replace("BEAM", beam));
    }

    /** With k = 4/6 the ratio of stiffnesses, the feet carry Ph/2 (3k + 1)/(6k + 1) and the knees Ph/2 3k/(6k + 1). */
    @Test
    void aPortalHasTheTextbookMomentsAndStaysInEquilibriumAsItCracks() {
        MeshResult result = on(portal(""));
        MeshResult.Field moment = result.field("momentRange");
        assertArrayEquals(
                new double[] {-60e3, 40e3, 40e3, -40e3, -40e3, 60e3},
                moment.steps().get(0).stream().toArray(),
                0.1);
        for (int step = 0; step < result.steps().size(); step++) {
            double[] m = moment.steps().get(step).stream().toArray();
            assertEquals(50e3 * 4, m[1] - m[0] + m[5] - m[4], 0.1);
            assertEquals(m[1], m[2], 0.1);
            assertEquals(m[3], m[4], 0.1);
        }
        assertTrue(Math.abs(moment.value(result.steps().size() - 1, 0) + 60e3) > 1e3, "Cracks move moment");
    }

    @Test
    void aReleasedEndHasNoDamageAndItsMemberStaysStraight() {
        MeshResult result = on(portal("release='both'"));
        assertEquals(List.of(1, 2), result.mesh().cells().get(1).pinned());
        assertEquals(Double.NaN, result.field("damage").value(0, 2));
        assertEquals(0, result.field("momentRange").value(0, 2));
        assertEquals(0, result.field("displacementRange").value(0, 2, Mesh.Freedom.RZ), 1e-12);
        assertEquals(
                25e3 * 64 / (3 * 200e9 * 1e-4),
                result.field("displacementRange").value(0, 2, Mesh.Freedom.X),
                1e-8);
    }

    @Test
    void eachLoadCaseIsDrawnAtItsLargestBlock() {
        MeshResult result = on(CANTILEVER
                .adding("<loadCase name='turn'><load node='tip' moment='30 kN*m'/></loadCase>")
                .withElement("<block ", """
                        <block loadCase='tipLoad' factor='0.5' cycles='900'/><block loadCase='turn' cycles='500'/>
                        <block loadCase='tipLoad' factor='1.5' cycles='100'/>"""));
        assertEquals(
                List.of("turn (block 2)", "tipLoad \u00d7 1.5 (block 3)"),
                result.mesh().loadCases().stream().map(Mesh.LoadCase::name).toList());
        assertArrayEquals(
                new double[] {30e3, 30e3},
                result.field("momentRange").steps().get(0).stream().toArray(),
                1e-6);
        assertEquals(-1.5 * LOAD * 1.2, result.field("momentRange2").value(0, 0), 1e-6);
        assertEquals(1, result.field("momentRange2").loadCase());
        assertEquals(MeshResult.Field.NO_LOADS, result.field("damage").loadCase());
    }

    /** The nominal load is not the mean here, and the mean is what acts. */
    @Test
    void redrawnLoadsAreDrawnAtTheirMean() {
        MeshResult result = on(CANTILEVER
                .with("<parameter name=\"load\"", "<parameter name=\"load\" value=\"70 kN\"")
                .with("criticalDamage=\"Dc\"", "criticalDamage=\"Dc\" redrawnEachCycle=\"load\""));
        Mesh.LoadCase loads = result.mesh().loadCases().get(0);
        assertEquals("mean ranges", loads.meaning());
        assertEquals(-LOAD, loads.loads().get(0).value(), 1);
        assertEquals(-LOAD * 1.2, result.field("momentRange").value(0, 0), 1);
    }

    @Test
    void aLifeOfZeroOrWithoutEndStillHasItsStates() {
        MeshResult broken = on(CANTILEVER.with("to=\"tip\"", "to=\"tip\" fromCrack=\"0.18 m\""));
        assertEquals(List.of("failure"), broken.steps().remarks());
        assertEquals(
                -LOAD * Math.pow(1.2, 3) / (3 * RIGIDITY) / 1e-3,
                broken.field("displacementRange").value(0, 1, Mesh.Freedom.Y),
                1e-9);
        MeshResult pulled = on(CANTILEVER.with("fy=\"-load\"", "fx=\"load\""));
        assertEquals(Values.of(0, 20000), pulled.steps().values());
        assertEquals(
                LOAD * 1.2 / (200e9 * 0.04), pulled.field("displacementRange").value(1, 1, Mesh.Freedom.X), 1e-15);
    }

    @Test
    void fiveThousandMembersKeepABoundedNumberOfValues() {
        StringBuilder posts = new StringBuilder();
        StringBuilder loads = new StringBuilder("<load node=\"tip\" fy=\"-load\"/>");
        for (int i = 0; i < 4999; i++) {
            posts.append("""
                    <node name='foot#' x='# m' y='1 m'/><node name='top#' x='# m' y='2 m'/><support node='foot#' kind='fixed'/>
                    <member name='post#' from='foot#' to='top#' section='square' material='steel'/>""".replace("#", Integer.toString(i)));
            loads.append("<load node='top" + i + "' fx='" + (1 + i % 50) + " kN'/>");
        }
        MeshResult result =
                on(CANTILEVER.withElement("<load ", loads.toString()).adding(posts.toString()));
        int numbers = result.fields().stream()
                .flatMap(field -> field.steps().stream())
                .mapToInt(Values::size)
                .sum();
        assertTrue(numbers <= 600_000 && result.steps().size() >= 10, numbers + " in " + result.steps());
        assertTrue(result.steps().remarks().containsAll(List.of("start", "observed", "failure")));
    }

    /** Before failure a cantilever's damage is 1 - (1 - k P^3)^(3/7); here it is integrated over a uniform load. */
    @Test
    void samplingPutsTheMeanAndDeviationOfDamageAtTheirHinges() {
        Example reversed = CANTILEVER
                .with("from=\"root\" to=\"tip\"", "from=\"tip\" to=\"root\" release=\"from\"")
                .set("c=6e-12");
        double k = (1 - Math.pow(0.1, 7.0 / 3))
                * 20000
                / reversed.set("load=100 kN").life();
        double[] damages = IntStream.range(0, 1000)
                .mapToDouble(i -> 1 - Math.pow(1 - k * Math.pow(0.8 + 0.4 * (i + 0.5) / 1000, 3), 3.0 / 7))
                .toArray();
        double mean = Arrays.stream(damages).average().orElseThrow();
        double deviation = Math.sqrt(Arrays.stream(damages)
                .map(d -> (d - mean) * (d - mean))
                .average()
                .orElseThrow());
        MeshResult result = reversed.set("load=uniform(min=80 kN, max=120 kN)")
                .run("reliability")
                .meshResults()
                .get(0);
        assertEquals(on(reversed).mesh().cells(), result.mesh().cells());
        assertEquals(Double.NaN, result.field("mean").value(0, 0));
        assertEquals(mean, result.field("mean").value(0, 1), 4 * deviation / Math.sqrt(1e5));
        assertEquals(deviation, result.field("sd").value(0, 1), 0.01 * deviation);
        assertEquals(2, result.fields().size(), "With no failure there is no share of failures");
    }

    /** With a lognormal load and constant the life is lognormal, so beta is a straight line in the logarithm of cycles. */
    @Test
    void betaFallsWithCyclesAsALognormalLifeHasIt() {
        Example example = Example.frame("cantilever").set("c=lognormal(lambda=-25.86, zeta=0.24)");
        double median = example.set("c=exp(-25.86)", "load=100 kN / sqrt(1.01)").life();
        double zeta = Math.sqrt(0.24 * 0.24 + 9 * Math.log(1.01));
        Results results = example.run("reliability");
        assertEquals(
                Values.of(1, 0),
                results.meshResults().get(0).field("failureShare").steps().get(0));
        Chart chart = results.charts().stream()
                .filter(found -> found.title().startsWith("Beta against cycles"))
                .findFirst()
                .orElseThrow();
        Series line = chart.series().get(0);
        Series.Band band = (Series.Band) chart.series().get(1);
        assertTrue(line.x().size() > 50);
        for (int i = 0; i < line.x().size(); i++) {
            double width = band.y().get(i) - band.lower().get(i);
            assertTrue(band.lower().get(i) < line.y().get(i)
                    && line.y().get(i) < band.y().get(i));
            assertEquals(Math.log(median / line.x().get(i)) / zeta, line.y().get(i), width);
        }
        assertEquals(
                line.y(),
                Values.of(results.table("fatigue.life.pf").numbers("beta").stream()
                        .filter(Double::isFinite)
                        .toArray()));
    }
}
