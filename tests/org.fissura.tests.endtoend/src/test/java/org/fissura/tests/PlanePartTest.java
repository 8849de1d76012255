package org.fissura.tests;

import static org.fissura.tests.Bodies.E;
import static org.fissura.tests.Bodies.NU;
import static org.fissura.tests.Bodies.RHO;
import static org.fissura.tests.Expect.assertMentions;
import static org.fissura.tests.Expect.assertWithin;
import static org.fissura.verification.Expected.closedForm;
import static org.fissura.verification.Expected.handbook;
import static org.fissura.verification.Expected.peer;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.Progress;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Results;
import org.fissura.core.results.Values;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plane parts through a model, against closed forms. */
class PlanePartTest {
    private static final Example PLATE = Example.body("plate-with-hole");
    private static final String STRIP = """
            <body xsi:type='PlanePart' name='b' material='steel' thickness='10 mm'>
              <restraint on='left' held='x'/><restraint on='pin' held='y'/>
              <corner x='0 mm' y='0 mm' edge='bottom' point='pin'/><corner x='200 mm' y='0 mm' edge='right'/>
              <corner x='200 mm' y='40 mm' edge='top' point='tip'/><corner x='0 mm' y='40 mm' edge='left'/>
            </body>""";
    private static final Example RING = Bodies.loaded("""
            <body xsi:type='PlanePart' name='b' material='steel' plane='axisymmetric' elementSize='2 mm'>
              <restraint on='base' held='y'/>
              <corner x='50 mm' y='0 mm' edge='base'/><corner x='100 mm' y='0 mm'/>
              <corner x='100 mm' y='10 mm' edge='top'/><corner x='50 mm' y='10 mm' edge='bore'/>
            </body>""", "<load xsi:type='Pressure' on='bore' pressure='30 MPa'/>");

    private static Example strip(String loads, String... parameters) {
        return Bodies.loaded(STRIP, loads, parameters);
    }

    /** The fit to Howland's solution in Peterson's Stress Concentration Factors, on the gross section. */
    private static double howland(double holeOverWidth) {
        double net = 1 - holeOverWidth;
        return (2 + 0.284 * net - 0.6 * net * net + 1.32 * net * net * net) / net;
    }

    @Test
    @Verifies(Discipline.FINITE_ELEMENTS)
    void theExampleHasHowlandsStressAndItsReliability() {
        Results stress = PLATE.run("stress");
        handbook("Peterson's fit to Howland", "Plate with a hole: peak stress, MPa")
                .per(1e6)
                .within(0.01, 80e6 * howland(0.2), stress.value("maxVonMises"));
        assertWithin(1e-9, -80e3, Bodies.sum(stress, "reactions", "fx"));
        assertEquals(List.of(), stress.warnings());
        double zeta = Math.sqrt(Math.log(1 + 0.12 * 0.12));
        double beta = IntStream.range(0, 300)
                .mapToDouble(step -> {
                    double u = step / 100.0;
                    return Math.hypot(u, (Math.log(355 / (80 * howland(0.2 + 0.02 * u))) + zeta * zeta / 2) / zeta);
                })
                .min()
                .orElseThrow();
        // One per cent of the stress is 0.083 of the index.
        assertEquals(beta, PLATE.run("reliability").value("beta"), 0.083);
    }

    @Test
    void formFindsTheRadiusAtWhichTheHoleYields() {
        Example fixed =
                PLATE.set("force=80 kN", "strength=" + 80e6 * howland(0.3), "radius=normal(mean=12 mm, sd=1 mm)");
        // Half a per cent of the stress is 0.3 mm of the radius.
        assertEquals(3, fixed.run("reliability").value("beta"), 0.3);
    }

    @Test
    void aSweptRadiusGivesASmoothCurve() {
        Example sweep = PLATE.analysis(
                "Sweep",
                "sweep",
                "parameter='radius' from='9.9 mm' to='10.1 mm' points='6' output='stress.maxVonMises'");
        Values stress = sweep.run("sweep").charts().get(0).series().get(0).y();
        double slope = 80e6 * (howland(0.202) - howland(0.198)) / 5;
        for (int i = 1; i < 6; i++) {
            assertWithin(0.2, slope, stress.get(i) - stress.get(i - 1));
            assertWithin(0.05, stress.get(1) - stress.get(0), stress.get(i) - stress.get(i - 1));
        }
    }

    @Test
    void aRadiusFarFromTheNominalOneIsMeshedAnew() {
        Example sweep = PLATE.analysis(
                "Sweep", "sweep", "parameter='radius' from='1 mm' to='30 mm' points='2' output='stress.maxVonMises'");
        Values stress = sweep.run("sweep").charts().get(0).series().get(0).y();
        assertWithin(0.015, 80e6 * howland(0.02), stress.get(0));
        assertWithin(0.015, 80e6 * howland(0.6), stress.get(1));
    }

    @Test
    void aMomentIsALinearTraction() {
        Results bent = strip("<load xsi:type='Force' on='right' fx='4 kN' mz='100 N*m'/>")
                .run("s");
        assertWithin(1e-8, 4e3 / 4e-4 + 6 * 100 / (0.01 * 0.04 * 0.04), bent.value("maxVonMises"));
        assertTrue(Bodies.column(bent, "displacements", "uy").stream().max().orElseThrow()
                > 0.9 * 100 * 0.04 / (2 * E * 0.01 * 6.4e-5 / 12));
    }

    @Test
    void movementsWeightAndPlaneStrainFollowHookesLaw() {
        Example pulled = strip("<load xsi:type='Movement' on='right' ux='d'/>", "d=normal(mean=-0.1 mm, sd=0.01 mm)");
        assertWithin(1e-8, E * 5e-4, pulled.run("s").value("maxVonMises"));
        assertWithin(
                1e-8,
                E * 5e-4 * 4e-4 / (1 - NU * NU),
                -Bodies.column(
                                pulled.with("thickness=", "plane='strain' thickness=")
                                        .run("s"),
                                "reactions",
                                "fx")
                        .stream()
                        .filter(force -> force < 0)
                        .sum());
        assertWithin(
                1e-8,
                RHO * 9.80665 * 8e-5,
                Bodies.sum(strip("<load xsi:type='Weight'/>").run("s"), "reactions", "fy"));
    }

    @Test
    void twoRandomLoadsAddUp() {
        Example both = strip(
                        "<load xsi:type='Force' on='right' fx='f'/><load xsi:type='Pressure' on='right' pressure='-p'/>",
                        "f=normal(mean=40 kN, sd=1.2 kN)",
                        "p=normal(mean=50 MPa, sd=4 MPa)")
                .with("thickness=", "elementSize='40 mm' thickness=")
                .analysis("Reliability", "r", "limitState='165 MPa - s.maxVonMises' method='form'");
        assertEquals(3, both.run("r").value("beta"), 1e-3);
    }

    @Test
    @Verifies(Discipline.FINITE_ELEMENTS)
    void aThickRingFollowsLame() {
        Results ring = RING.run("s");
        closedForm("Lamé", "Thick ring: hoop stress, MPa")
                .per(1e6)
                .within(2e-3, 50e6, Bodies.column(ring, "stresses", "szz").magnitude());
        assertWithin(
                1e-5,
                0.05 * (50e6 + NU * 30e6) / E,
                Bodies.column(ring, "displacements", "ux").magnitude());
        Example rod = RING.with("x='50 mm'", "x='0 mm'")
                .withElement("<load", "<load xsi:type='Force' on='top' fy='1000 kN'/>");
        assertWithin(1e-8, 1e6 / (Math.PI * 0.01), rod.run("s").value("maxVonMises"));
    }

    @Test
    void aSingularPeakIsWarnedOf() {
        assertMentions(
                strip("<load xsi:type='Force' on='tip' fx='1 kN'/>").run("s").warnings(),
                "a point load",
                "(200, 40) mm");
        assertMentions(
                strip("<load xsi:type='Force' on='right' fx='1 kN'/>")
                        .with("on='left' held='x'", "on='left'")
                        .run("s")
                        .warnings(),
                "the end of a support");
        Example notched = strip("<load xsi:type='Force' on='right' fx='1 kN'/>")
                .with(
                        "<corner x='0 mm' y='40 mm'",
                        "<corner x='110 mm' y='40 mm'/><corner x='100 mm' y='30 mm' elementSize='1 mm'/><corner x='90 mm' y='40 mm'/><corner x='0 mm' y='40 mm'");
        assertMentions(notched.run("s").warnings(), "re-entrant", "(100, 30) mm");
        assertEquals(
                List.of(),
                notched.with("elementSize='1 mm'", "fillet='3 mm'").run("s").warnings());
    }

    @Test
    @Verifies(Discipline.FINITE_ELEMENTS)
    void calculixSolvesTheExportAlike(@TempDir Path folder) throws Exception {
        Example strain = PLATE.with("thickness=", "plane='strain' thickness=");
        new Runner(Solvers.fromClassPath())
                .export(strain.model(), List.of("stress"), folder.resolve("job.inp"), Progress.NONE);
        new Runner(Solvers.fromClassPath())
                .export(strain.model(), List.of("stress"), folder.resolve("job.vtu"), Progress.NONE);
        assertMentions(Files.readString(folder.resolve("job.vtu")), "vonMises");
        Bodies.run(folder, "ccx", "job");
        double largest = Files.readAllLines(folder.resolve("job.dat")).stream()
                .dropWhile(line -> !line.contains("displacements"))
                .skip(2)
                .takeWhile(line -> !line.isBlank())
                .mapToDouble(line -> Double.parseDouble(line.strip().split(" +", -1)[1]))
                .max()
                .orElseThrow();
        peer("CalculiX", "Plate with a hole, exported: movement, mm")
                .per(1e-3)
                .within(
                        1e-4,
                        largest,
                        Bodies.column(strain.run("stress"), "displacements", "ux")
                                .magnitude());
    }

    @Test
    void checkFindsBadInput() {
        assertMentions(PLATE.with("on=\"right\"", "on=\"rigth\"").problems(), "no place named 'rigth'", "right");
        assertMentions(
                PLATE.with("<restraint on=\"anchor\" held=\"y\"/>", "").problems(),
                "The node at (",
                "free to move along y");
        assertMentions(PLATE.with(" poissonsRatio=\"0.3\"", "").problems(), "material 'steel'", "Poisson");
        assertMentions(PLATE.with(" thickness=\"10 mm\"", "").problems(), "needs a thickness");
        assertMentions(PLATE.analysis("ModalAnalysis", "m", "body='plate'").problems(), "density");
        assertMentions(PLATE.set("radius=60 mm").problems(), "hole 1", "crosses");
        assertMentions(
                PLATE.with("edge=\"right\"", "edge=\"right\" fillet=\"1 m\"").problems(), "corner 2", "does not fit");
        assertMentions(PLATE.with("fx=", "fz=").problems(), "only loads along x and y");
        assertMentions(strip("<load xsi:type='Force' on='tip' mz='1 N*m'/>").problems(), "no lever");
        assertMentions(
                strip("<load xsi:type='Pressure' on='tip' pressure='1 Pa'/>").problems(), "needs an edge");
        assertMentions(RING.with("x='50 mm'", "x='-5 mm'").problems(), "below x = 0");
        assertMentions(RING.with("held='y'", "held='x'").problems(), "free to move along y");
    }

    @Test
    void aPartHasASketch() {
        Chart sketch = new Runner(Solvers.fromClassPath())
                .sketch(PLATE.model().getBodies().get(0))
                .orElseThrow();
        assertEquals(0.01, sketch.series().get(1).x().magnitude(), 1e-12);
    }
}
