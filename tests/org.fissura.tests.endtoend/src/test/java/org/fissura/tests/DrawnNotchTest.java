package org.fissura.tests;

import static org.fissura.tests.Expect.assertMentions;
import static org.fissura.tests.FieldNotches.KIRSCH;
import static org.fissura.tests.FieldNotches.LENGTH;
import static org.fissura.tests.FieldNotches.assertFactors;
import static org.fissura.tests.FieldNotches.assertRefused;
import static org.fissura.tests.FieldNotches.assertWarns;
import static org.fissura.verification.Expected.closedForm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Evaluator;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solver;
import org.fissura.analysis.Solvers;
import org.fissura.analysis.Status;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.core.results.Results;
import org.fissura.exchange.solver.StaticAnalysisSolver;
import org.fissura.model.notches.NotchFatigue;
import org.fissura.notch.KirschHole;
import org.fissura.notch.solver.NotchFatigueSolver;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;

/** Notches that are found in drawn parts, against closed forms and the V plate of Silva (2013). */
class DrawnNotchTest {
    private static final String PULL = "<load xsi:type='Pressure' on='top' pressure='-100 MPa'/>";
    private static final String SYMMETRY = "<restraint on='bottom' held='y'/><restraint on='left' held='x'/>";
    private static final String QUARTER = SYMMETRY
            + "<corner x='r' y='0 mm' edge='bottom'/><corner x='60 mm' y='0 mm'/><corner x='60 mm' y='60 mm' edge='top'/>"
            + "<corner x='0 mm' y='60 mm' edge='left'/><corner x='0 mm' y='r' radius='-r' edge='bore'/>";
    private static final String SQUARE = "<restraint on='bottom' held='y'/><restraint on='anchor' held='x'/>"
            + "<corner x='-50 mm' y='-50 mm' edge='bottom' point='anchor'/><corner x='50 mm' y='-50 mm'/><corner x='50 mm' y='50 mm' edge='top'/><corner x='-50 mm' y='50 mm'/>";

    private static Example part(String outline, String loads, String attributes) {
        return FieldNotches.notched(
                Bodies.loaded(
                        "<body xsi:type='PlanePart' name='b' material='steel' thickness='5 mm' arcAngle='15 deg' elementSize='30 mm'>"
                                + outline + "</body>",
                        loads,
                        "r=0.5 mm"),
                "FieldNotch",
                "field='s' nominalStress='100 MPa' " + attributes);
    }

    private static String hole(String name, String x, String radius) {
        return "<hole xsi:type='RoundHole' x='" + x + "' y='0 mm' radius='" + radius + "' edge='" + name + "'/>";
    }

    @Test
    void aQuarterOfAPlateGivesKirschsValues() {
        Results notch = part(QUARTER, PULL, "").run("notch");
        assertFactors(notch, 0.002, KIRSCH);
        assertEquals(0.5e-3, notch.value("rootRadius"), 1e-6);
        assertEquals(0.5e-3, notch.value("rootX"), 1e-12);
        assertEquals(0, notch.value("rootY"), 1e-12);
        assertTrue(Math.abs(notch.value("kt") / 3 - 1) < notch.value("meshError") + 3e-4);
        assertEquals(List.of(), notch.warnings());
    }

    @Test
    void aBluntHoleGovernsOverATinyOneThatHasTheHigherPeak() {
        // The tiny hole lies in the raised stress of the large one.
        Example holes =
                part(SQUARE + hole("large", "0 mm", "r") + hole("tiny", "1.2 mm", "0.01 mm"), PULL, "tolerance='0.01'");
        Results notch = holes.run("notch");
        assertFactors(notch, 0.003, KIRSCH);
        assertTrue(Bodies.column(notch, "notches", "peak").magnitude() > 1.01 * notch.value("peakStress"));
    }

    @Test
    void aHalfPlateWithAVNotchMatchesTheReference() {
        String half =
                "<restraint on='bottom' held='y'/><restraint on='left' held='x'/><corner x='0 mm' y='-90 mm' edge='bottom'/><corner x='30 mm' y='-90 mm'/>"
                        + "<corner x='30 mm' y='-3.57957 mm'/><corner x='23.8 mm' y='0 mm' fillet='0.2 mm'/><corner x='30 mm' y='3.57957 mm'/>"
                        + "<corner x='30 mm' y='90 mm' edge='top'/><corner x='0 mm' y='90 mm' edge='left'/>";
        Results notch = part(half, PULL.replace("100", "80"), "").run("notch");
        assertFactors(notch, 0.003, 10.62, 8.663, 7.588, 8.372, 8.324);
        assertEquals(7.1940, notch.value("kfPeterson"), 0.003 * 7.1940);
    }

    /** Goodier (1933), for a spherical cavity. */
    @Test
    void aBodyOfRevolutionHasItsOwnField() {
        Results notch = part(QUARTER, PULL, "on='bore'")
                .with("thickness='5 mm'", "plane='axisymmetric'")
                .run("notch");
        double q = 0.5e-3 / (0.5e-3 + LENGTH / 2);
        assertFactors(notch, 0.002, 22.5 / 11, 1 + (2.5 * Math.pow(q, 3) + 9 * Math.pow(q, 5)) / 11);
    }

    /** Westergaard (1939): ahead of a crack of half length a, the stress is the remote one times x / sqrt(x^2 - a^2). */
    @Test
    @Verifies(Discipline.NOTCHES)
    void aCrackHasEffectiveStressesAndNoKt() {
        Results notch = part(
                        QUARTER.replace(
                                "<corner x='0 mm' y='r' radius='-r' edge='bore'/>", "<corner x='0 mm' y='0 mm'/>"),
                        PULL,
                        "")
                .run("notch");
        double x = 0.5e-3 + LENGTH / 2;
        double point = x / Math.sqrt(x * x - 0.25e-6);
        double line = Math.sqrt(1 + 0.5e-3 / LENGTH);
        closedForm("Westergaard (1939)", "Drawn crack: `kfPoint`").within(0.003, point, notch.value("kfPoint"));
        assertEquals(line, notch.value("kfLine"), 0.005 * line);
        assertFalse(notch.has("kt") || notch.has("peakStress") || notch.has("kfPeterson"));
        assertWarns(notch, "tip of a crack in a plane of symmetry");
    }

    @Test
    void theEndOfRollersIsNoNotchWithoutMirrors() {
        String rollers = SQUARE.replace(
                        "<corner x='50 mm' y='-50 mm'/>",
                        "<corner x='30 mm' y='-50 mm'/><corner x='50 mm' y='-50 mm'/>")
                + hole("bore", "0 mm", "5 mm");
        assertMentions(part(rollers, PULL, "tolerance='0.1'").problems(), "(30, -50) mm", "set mirrors to none");
        Results notch = part(rollers, PULL, "tolerance='0.1' mirrors='none'").run("notch");
        assertEquals(5e-3, Math.hypot(notch.value("rootX"), notch.value("rootY")), 1e-5);
    }

    /** The stress at a slight kink has no finite value, so it never settles. */
    @Test
    void aThinPlateAndARootThatDoesNotSettleWarn() {
        String kinked = SYMMETRY
                + "<corner x='0 mm' y='0 mm' edge='bottom'/><corner x='20 mm' y='0 mm'/><corner x='19.7 mm' y='10 mm' point='kink'/>"
                + "<corner x='20 mm' y='20 mm' edge='top'/><corner x='0 mm' y='20 mm' edge='left'/>";
        List<Problem> problems = part(kinked, PULL, "on='kink' tolerance='0.0001'")
                .with("thickness='5 mm'", "thickness='0.1 mm'")
                .problems();
        assertMentions(problems, "did not settle");
        assertMentions(problems, "half ball", "0.1 mm thick");
    }

    @Test
    void aPointLoadIsLeftOutAndNamed() {
        Results notch = part(
                        SQUARE.replace(
                                        "<corner x='-50 mm' y='50 mm'/>",
                                        "<corner x='0 mm' y='50 mm' point='pin' elementSize='0.2 mm'/><corner x='-50 mm' y='50 mm'/>")
                                + hole("bore", "0 mm", "5 mm"),
                        "<load xsi:type='Force' on='pin' fy='10 kN'/>",
                        "tolerance='0.02'")
                .run("notch");
        assertEquals(5e-3, Math.hypot(notch.value("rootX"), notch.value("rootY")), 1e-6);
        assertWarns(notch, "(0, 50) mm was left out");
    }

    @Test
    void aPickedRootAndDirectionAreFollowed() {
        // On the bore at 30 degrees from the ligament, the hoop stress is 1 + 2 cos 60 degrees.
        Results notch =
                part(QUARTER, PULL, "x='r * cos(30 deg)' y='r / 2' dx='1'").run("notch");
        assertEquals(2, notch.value("kt"), 0.006);
        assertEquals(
                new KirschHole(0.5e-3, 1).at(0.5e-3 * (Math.sqrt(0.75) - 1) + LENGTH / 2, 0.25e-3, 0),
                notch.value("kfPoint"),
                0.006);
    }

    @Test
    void aReversedLoadHasItsHotSpotElsewhere() {
        Results notch = part(QUARTER, PULL, "tolerance='0.01'")
                .with("body='b'", "body='b' loadFactor='-2'")
                .run("notch");
        assertEquals(2, notch.value("kt"), 0.01);
        assertEquals(0.5e-3, notch.value("rootY"), 1e-12);
    }

    @Test
    void aRandomRadiusIsSolvedForEachSample() {
        Computation notch = computation(part(QUARTER, PULL, "").set("r=normal(mean=0.5 mm, sd=0.05 mm)"));
        assertTrue(notch.isCostly());
        Evaluator evaluator = notch.newEvaluator(
                notch.outputs().stream()
                        .filter(output -> output.name().equals("kfPoint"))
                        .toList(),
                Progress.NONE);
        // The mesh follows the first radius, and is made anew for the second.
        for (double radius : new double[] {0.45e-3, 0.05e-3}) {
            double[] kf = new double[1];
            assertEquals(Status.SOLVED, evaluator.evaluate(new double[] {radius}, kf));
            double kirsch = new KirschHole(radius, 1).at(LENGTH / 2, 0, 0);
            assertEquals(kirsch, kf[0], 0.003 * kirsch);
        }
    }

    private static Computation computation(Example example) {
        List<Computation> found = new ArrayList<>();
        Solver<NotchFatigue> watching = new Solver<>() {
            @Override
            public Class<NotchFatigue> analysisType() {
                return NotchFatigue.class;
            }

            @Override
            public Computation prepare(NotchFatigue analysis, Scope scope, Progress progress) {
                found.add(new NotchFatigueSolver().prepare(analysis, scope, progress));
                return found.get(0);
            }
        };
        new Runner(Solvers.of(List.of(watching, new StaticAnalysisSolver()))).check(example.model(), Progress.NONE);
        return found.get(0);
    }

    @Test
    void badChoicesNameTheirAttribute() {
        assertRefused(part(QUARTER, PULL, "on='rim'"), "on", "Choose from: ");
        assertRefused(part(QUARTER, PULL, "x='1 mm'"), "y", "both x and y");
        assertRefused(part(QUARTER, PULL, "x='1 m' y='0 m'"), "x", "not on the surface");
        assertRefused(part(QUARTER, PULL, "dx='-1'"), "dx", "leaves the part at once");
        assertRefused(part(QUARTER, PULL, "dx='0'"), "dx", "no length");
        assertRefused(part(QUARTER, PULL, "mirrors='xy plane'"), "mirrors", "normal to it");
        assertRefused(part(SQUARE, PULL.replace("-100", "100"), ""), "field", "No peak of tension");
    }
}
