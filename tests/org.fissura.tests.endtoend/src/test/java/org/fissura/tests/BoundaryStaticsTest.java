package org.fissura.tests;

import static org.fissura.verification.Expected.closedForm;
import static org.fissura.verification.Expected.recomputed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.Results;
import org.fissura.core.results.Values;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;

/** Elastic parts by boundary elements, from the model to the results, against closed forms. */
class BoundaryStaticsTest {
    static final double E = 30e9;
    static final String STRIP = """
            <restraint on='left' held='x'/><restraint on='pin' held='y'/>
            <corner x='0 mm' y='0 mm' edge='bottom' point='pin'/><corner x='200 mm' y='0 mm' edge='right'/>
            <corner x='200 mm' y='40 mm' edge='top' point='tip'/><corner x='0 mm' y='40 mm' edge='left'/>""";
    static final String PULL = "<load xsi:type='Force' on='right' fx='4 kN'/>";
    private static final String FRAME =
            "<corner x='-50 mm' y='-50 mm'/><corner x='50 mm' y='-50 mm'/><corner x='50 mm' y='50 mm'/><corner x='-50 mm' y='50 mm'/>";
    private static final Example TUNNEL = Example.read(Example.CHECKOUT.resolve("examples/cohesive/tunnel.fissura"));

    /** A part "b" of concrete, 10 mm thick, and its analysis "s". */
    static Example part(String drawing, String loads, String... parameters) {
        return Example.of(parameters)
                .adding("<material name='concrete' youngsModulus='30 GPa' poissonsRatio='0.2' density='2400 kg/m^3'/>"
                        + "<body xsi:type='PlanePart' name='b' material='concrete' thickness='10 mm'>" + drawing
                        + "</body>"
                        + "<analysis xsi:type='BoundaryStatics' name='s' part='b'>" + loads + "</analysis>");
    }

    /** With no pictures, as a study takes it. */
    private static double output(Example example, String name) {
        return example.adding("<parameter name='unused' value='0'/>")
                .analysis("Sweep", "once", "parameter='unused' from='0' to='1' points='2' output='" + name + "'")
                .run("once")
                .charts()
                .get(0)
                .series()
                .get(0)
                .y()
                .get(0);
    }

    private static void assertWithin(double share, double expected, double found) {
        assertEquals(expected, found, share * Math.abs(expected));
    }

    @Test
    void aThickRingHasLamesSolution() {
        Results ring = part("""
            <restraint on='base' held='y'/><restraint on='side' held='x'/>
            <corner x='100 mm' y='0 mm' edge='base'/><corner x='200 mm' y='0 mm' radius='200 mm'/>
            <corner x='0 mm' y='200 mm' edge='side'/><corner x='0 mm' y='100 mm' radius='-100 mm' edge='bore'/>
            <gauge name='middle' x='90 mm' y='120 mm' direction='atan(4 / 3)'/>""", "<load xsi:type='Pressure' on='bore' pressure='10 MPa'/>")
                .with("name='b'", "name='b' plane='strain'")
                .run("s");
        double mean = 10e6 / 3;
        double wave = mean * 16 / 9;
        assertWithin(0.005, 1.2 * 0.15 / E * (0.6 * mean + wave), ring.value("middle"));
        assertWithin(0.005, mean + 0.28 * wave, ring.value("middle_sxx"));
        assertWithin(0.005, -0.96 * wave, ring.value("middle_sxy"));
        assertWithin(0.005, 5 * mean, ring.value("maxPrincipal"));
        assertWithin(0.001, -10e6 * 0.1 * 0.01, ring.value("base_fy"));
        assertEquals(List.of(), ring.warnings());
        MeshResult map = ring.meshResults().get(0);
        for (int node = 0; node < map.mesh().nodes().size(); node++) {
            Mesh.Node at = map.mesh().nodes().get(node);
            assertWithin(
                    0.03,
                    mean * (1 + 0.04 / (at.x() * at.x() + at.y() * at.y())),
                    map.field("principal").value(0, node));
        }
    }

    @Test
    @Verifies(Discipline.COHESIVE)
    void aHoleInAnEndlessPlateHasKirschsStresses() {
        Results plate = part(
                        FRAME
                                + "<hole xsi:type='RoundHole' x='0 mm' y='0 mm' radius='10 mm'/><gauge name='near' x='15 mm' y='0 mm'/>"
                                + "<gauge name='height' x='0 mm' y='10 mm' fromX='0 mm' fromY='-10 mm' direction='90 deg'/>",
                        "<remote sy='10 MPa'/>")
                .run("s");
        closedForm("Kirsch", "Hole: peak stress, MPa").per(1e6).within(0.005, 30e6, plate.value("maxPrincipal"));
        assertWithin(0.005, 15.185e6, plate.value("near_syy"));
        assertWithin(0.005, 6 * 10e6 * 0.01 / E, plate.value("height"));
    }

    @Test
    void theMapPartsTheFacesOfAGriffithCrack() {
        Example crack = part(
                FRAME + "<slit name='flaw' x='-10 mm' y='0 mm' tipX='10 mm' tipY='0 mm'/>", "<remote sy='10 MPa'/>");
        MeshResult map = crack.run("s").meshResults().get(0);
        int checked = 0;
        for (Mesh.Cell cell : map.mesh().cells()) {
            double side = Math.signum(cell.nodes().stream()
                    .mapToDouble(node -> map.mesh().nodes().get(node).y())
                    .sum());
            for (int node : cell.nodes()) {
                Mesh.Node at = map.mesh().nodes().get(node);
                if (Math.abs(at.y()) < 1e-9 && Math.abs(at.x()) < 0.009) {
                    assertEquals(
                            side * 2 * 10e6 * Math.sqrt(1e-4 - at.x() * at.x()) / E,
                            map.field("displacement").value(0, node, Mesh.Freedom.Y),
                            0.02 * 2 * 10e6 * 0.01 / E);
                    checked++;
                }
            }
        }
        assertTrue(checked > 40 && map.mesh().nodes().size() < 3000);
    }

    @Test
    void anInclinedCrackHasItsTwoIntensityFactors() {
        Results plate = part(
                        FRAME + "<slit name='flaw' x='-8 mm' y='-6 mm' tipX='8 mm' tipY='6 mm'/>",
                        "<remote sy='10 MPa'/>")
                .run("s");
        double whole = 10e6 * Math.sqrt(Math.PI * 0.01);
        for (String tip : List.of("flaw", "flaw_first")) {
            assertWithin(0.01, 0.64 * whole, plate.value(tip + "_KI"));
            assertWithin(0.01, 0.48 * whole, plate.value(tip + "_KII"));
        }
    }

    @Test
    void anEdgeCrackHasTadasFactorUnderAForceAndAMovementOfTheSameSize() {
        String cracked = STRIP.replace("on='left'", "on='back'")
                + "<slit name='cut' x='100 mm' y='0 mm' tipX='100 mm' tipY='12 mm'/>"
                + "<pad name='back' x='0 mm' y='20 mm' width='40 mm'/><pad name='front' x='200 mm' y='20 mm' width='40 mm'/>"
                + "<pad name='rest' x='180 mm' y='40 mm' width='4 mm'/><restraint on='rest' held='y'/>";
        Example strip =
                part(cracked.replace("on='pin'", "on='back'"), "<load xsi:type='Movement' on='front' ux='0.1 mm'/>");
        Results moved = strip.run("s");
        double perForce = 1.655 * Math.sqrt(Math.PI * 0.012) / 4e-4;
        assertWithin(0.01, perForce * moved.value("front_fx"), moved.value("cut_KI"));
        assertWithin(0.01, perForce * 4e3, output(strip.withElement("<load", PULL), "s.cut_KI"));
    }

    @Test
    @Verifies(Discipline.COHESIVE)
    void aNotchedBeamHasItsComplianceAndReactions() {
        Results beam = part(
                        """
            <restraint on='left' held='xy'/><restraint on='right' held='y'/>
            <corner x='0 mm' y='0 mm'/><corner x='820 mm' y='0 mm'/><corner x='820 mm' y='200 mm'/><corner x='0 mm' y='200 mm'/>
            <slit name='notch' x='410 mm' y='0 mm' tipX='410 mm' tipY='50 mm'/>
            <pad name='left' x='10 mm' y='0 mm' width='10 mm'/><pad name='right' x='810 mm' y='0 mm' width='10 mm'/>
            <pad name='top' x='410 mm' y='200 mm' width='10 mm'/>
            <gauge name='sag' x='410 mm' y='50 mm' from='left, right' direction='-90 deg'/><gauge name='mouth' on='notch'/>""",
                        "<load xsi:type='Force' on='top' fy='-10 N'/><load xsi:type='Force' on='right' fy='-3 N'/>")
                .with("'0.2'", "'0.15'")
                .run("s");
        // Finite elements give these for a newton on each millimetre of thickness.
        assertWithin(0.02, 0.943e-6, beam.value("sag"));
        recomputed("Almeida (2020), by finite elements", "`bending`, elastic: mouth opening, µm")
                .per(1e-6)
                .within(0.02, 0.320e-6, beam.value("mouth"));
        assertWithin(0.005, 5, beam.value("left_fy"));
        assertWithin(0.005, 8, beam.value("right_fy"));
    }

    @Test
    void movementsMomentsWeightAndWaterBalanceTheirReactions() {
        assertWithin(
                1e-4,
                E * 5e-4 * 4e-4,
                output(part(STRIP, "<load xsi:type='Movement' on='right' ux='0.1 mm'/>"), "s.right_fx"));
        Example bent = part(
                STRIP + "<gauge name='fibre' x='100 mm' y='0 mm'/>",
                "<load xsi:type='Force' on='right' mz='100 N*m'/>");
        assertWithin(0.01, 6 * 100 / (0.01 * 0.04 * 0.04), output(bent, "s.fibre_sxx"));
        Example dam = part(
                STRIP.replace("on='pin'", "on='bottom'"),
                "<load xsi:type='Weight'/><load xsi:type='Pressure' on='bottom' pressure='100 Pa'/>"
                        + "<load xsi:type='Pressure' on='right' pressure='0 Pa' gradient='10 kN/m^3' surface='50 mm'/>");
        assertWithin(0.002, 2400 * 9.80665 * 8e-5 - 100 * 0.002, output(dam, "s.bottom_fy"));
        assertWithin(0.002, 1e4 * 0.03 * 4e-4, output(dam, "s.left_fx"));
    }

    @Test
    void aRandomModulusThicknessAndLoadOnlyRescale() {
        Example bar = part(
                        STRIP + "<gauge name='end' on='right'/>",
                        PULL.replace("4 kN", "P"),
                        "P=lognormal(mean=4 kN, cov=0.1)",
                        "modulus=lognormal(mean=30 GPa, cov=0.1)",
                        "t=lognormal(mean=10 mm, cov=0.1)")
                .with("'30 GPa'", "'modulus'")
                .with("'10 mm'", "'t'")
                .analysis("Reliability", "r", "limitState='0.1 mm - s.end' method='form'");
        double variance = Math.log(1.01);
        assertEquals(
                (Math.log(1e-4 / (4e3 * 0.2 / (E * 4e-4))) - variance / 2) / Math.sqrt(3 * variance),
                bar.run("r").value("beta"),
                0.002);
    }

    @Test
    void formFindsARandomLength() {
        Example bar = part(
                        STRIP.replace("200 mm", "L") + "<gauge name='end' on='right'/>",
                        PULL,
                        "L=normal(mean=200 mm, sd=10 mm)")
                .analysis("Reliability", "r", "limitState='0.075 mm - s.end' method='form'");
        assertEquals(2.5, bar.run("r").value("beta"), 0.005);
    }

    @Test
    @Verifies(Discipline.COHESIVE)
    void aDeepTunnelHasKirschsStressesAndConvergence() {
        for (double k : new double[] {0, 1}) {
            Example deep = TUNNEL.with("12 deg", "5 deg").set("depth=300 m", "k=" + k);
            Results tunnel = deep.run("stress");
            double vertical = 17e3 * 300;
            assertWithin(0.01, -(3 - k) * vertical, tunnel.value("wall_syy"));
            // The crown is a hundredth less deep than the axis.
            assertEquals(-(3 * k - 1) * vertical, tunnel.value("convergence_sxx"), 0.03 * vertical);
            closedForm("Kirsch", "Deep tunnel, k = 0: shortening, m")
                    .listedIf(k == 0)
                    .within(0.005, 6 * 0.91 * (3 - k) * vertical / 150e6, tunnel.value("convergence"));
            assertWithin(0.002, 17e3 * (300 * 600 - Math.PI * 9 / 2), tunnel.value("base_fy"));
        }
    }

    @Test
    void theTunnelsIndexIsThatOfTheClosedForm() {
        Example closed = TUNNEL.with("stress.convergence / (2 * radius)", "(1 - nu^2) * (3 - k) * gamma * depth / E");
        Values expected = closed.run("pressure").charts().get(0).series().get(0).y();
        Values found = TUNNEL.with("points=\"6\"", "points=\"2\"")
                .run("pressure")
                .charts()
                .get(0)
                .series()
                .get(0)
                .y();
        // One per cent of the convergence is 0.045 of the index.
        assertEquals(expected.get(0), found.get(0), 0.045);
        assertEquals(expected.get(5), found.get(1), 0.045);
    }
}
