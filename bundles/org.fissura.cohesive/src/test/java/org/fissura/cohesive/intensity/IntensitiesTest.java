package org.fissura.cohesive.intensity;

import static org.fissura.verification.Expected.closedForm;
import static org.fissura.verification.Expected.handbook;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fissura.cohesive.elastic.BoundarySystem;
import org.fissura.cohesive.elastic.Dipoles;
import org.fissura.cohesive.elastic.Line;
import org.fissura.cohesive.elastic.LoadCase;
import org.fissura.cohesive.elastic.PlaneBody;
import org.fissura.cohesive.elastic.Site;
import org.fissura.core.Cancellation;
import org.fissura.fem.meshing.Outline;
import org.fissura.fem.meshing.PlanePoint;
import org.fissura.fem.meshing.Segment;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;

class IntensitiesTest {
    private static final Cancellation NEVER = Cancellation.NEVER;

    private static PlanePoint at(double x, double y) {
        return new PlanePoint(x, y);
    }

    /** Of width 1, about the x axis. Its pads bear nothing under a balanced load. */
    private static PlaneBody strip(double height) {
        double top = height / 2;
        List<Segment> sides = List.of(
                Segment.line("bottom", at(0, -top), at(1, -top)),
                Segment.line("right", at(1, -top), at(1, top)),
                Segment.line("top", at(1, top), at(0, top)),
                Segment.line("left", at(0, top), at(0, -top)));
        return PlaneBody.of(new Outline(sides, List.of()), false, 0.2)
                .withPad("low", at(1, -0.8 * top), 0.1)
                .withPad("high", at(1, 0.8 * top), 0.1)
                .withSupport(Site.pad("low"), true, true)
                .withSupport(Site.pad("high"), true, false);
    }

    private static Dipoles pulled(PlaneBody body) {
        LoadCase pull = body.isUnbounded()
                ? LoadCase.of(new LoadCase.RemoteStress(0, 1, 0))
                : LoadCase.of(new LoadCase.Pressure(Site.edges("top", "bottom"), -1));
        return Dipoles.of(BoundarySystem.of(body, NEVER), List.of(pull), 3e10, 0.01);
    }

    private static PlaneBody inclined(double degrees, boolean planeStrain) {
        double x = 0.01 * Math.cos(Math.toRadians(degrees));
        double y = 0.01 * Math.sin(Math.toRadians(degrees));
        return PlaneBody.of(new Outline(List.of(), List.of()), planeStrain, 0.2)
                .withNotch("crack", at(-x, -y), at(x, y));
    }

    /** Tada, Paris and Irwin's Y of an edge crack in tension, which is good to 0.5 %. */
    private static double tada(double ratio) {
        double angle = Math.PI * ratio / 2;
        return Math.sqrt(Math.tan(angle) / angle)
                * (0.752 + 2.02 * ratio + 0.37 * Math.pow(1 - Math.sin(angle), 3))
                / Math.cos(angle);
    }

    private static void assertFactor(double expected, double share, double intensity, double size) {
        assertEquals(expected, intensity / Math.sqrt(Math.PI * size), share * expected);
    }

    @Test
    void anInclinedCrackHasTheExactFactorsAtBothTips() {
        for (boolean planeStrain : List.of(false, true)) {
            List<Tip> tips = Intensities.of(pulled(inclined(30, planeStrain))).tips(10);

            assertEquals(List.of(true, false), tips.stream().map(Tip::atStart).toList());
            for (Tip tip : tips) {
                assertFactor(7.5, 0.001, tip.opening(), 0.01);
                assertFactor(2.5 * Math.sqrt(3), 0.001, tip.sliding(), 0.01);
            }
        }
    }

    @Test
    @Verifies(Discipline.COHESIVE)
    void edgeCracksHaveTadasFactors() {
        for (double size : new double[] {0.3, 0.5}) {
            Tip tip = Intensities.of(pulled(strip(4).withNotch("crack", at(0, 0), at(size, 0))))
                    .tips(1)
                    .get(0);

            handbook("Tada, Paris and Irwin", "Drawn edge crack, a/W = 0.5: Y")
                    .listedIf(size == 0.5)
                    .within(0.01, tada(size), tip.opening() / Math.sqrt(Math.PI * size));
            assertEquals(0, tip.sliding(), 1e-3 * tip.opening());
            assertFalse(tip.rough());
        }
    }

    @Test
    void aCentralCrackAt45DegreesFeelsTheEdgesOfItsPlate() {
        double half = 0.25 / Math.sqrt(2);
        PlaneBody plate = strip(2).withNotch("crack", at(0.5 - half, -half), at(0.5 + half, half));

        for (Tip tip : Intensities.of(pulled(plate)).tips(1)) {
            assertFactor(0.612, 0.01, tip.opening(), 0.25);
            assertFactor(0.546, 0.01, tip.sliding(), 0.25);
        }
    }

    /** Two equal cracks in line, from 0.1 to 1 on either side of the origin, have Westergaard's elliptic integrals. */
    @Test
    @Verifies(Discipline.COHESIVE)
    void twoCracksInLineRaiseEachOthersFactors() {
        PlaneBody plane = PlaneBody.of(new Outline(List.of(), List.of()), false, 0.3)
                .withNotch("left", at(-1, 0), at(-0.1, 0))
                .withNotch("right", at(0.1, 0), at(1, 0));
        double[] roots = IntStream.range(0, 200)
                .mapToDouble(i -> Math.sqrt(1 - 0.99 * Math.pow(Math.sin(Math.PI * (i + 0.5) / 400), 2)))
                .toArray();
        double ratio = Arrays.stream(roots).sum()
                / Arrays.stream(roots).map(root -> 1 / root).sum();
        List<Tip> tips = Intensities.of(pulled(plane)).tips(1);

        assertFactor(
                (ratio - 0.01) / (0.1 * Math.sqrt(0.99)), 0.005, tips.get(1).opening(), 0.1);
        closedForm("Westergaard", "Drawn cracks in line: Y at an outer tip")
                .within(0.005, (1 - ratio) / Math.sqrt(0.99), tips.get(3).opening() / Math.sqrt(Math.PI));
    }

    @Test
    void oneBoundaryServesAnEdgeCrackFromShallowToDeep() {
        PlaneBody body = SlitGrowth.refined(strip(4).withNotch("crack", at(0, 0), at(0.01, 0)), 0, 2);
        SlitGrowth growth = SlitGrowth.straight(pulled(body), 0, 2, 8, NEVER);

        assertEquals(SlitGrowth.End.OBSTACLE, growth.end());
        assertEquals(1, growth.reach(), 1e-9);
        assertEquals(0.901, growth.rows().get(7).size(), 1e-9);
        for (SlitGrowth.Row row : growth.rows()) {
            assertFactor(tada(row.size()), 0.01, row.tips(1).get(0).opening(), row.size());
        }
    }

    @Test
    void anInclinedCrackTurnsAcrossThePull() {
        SlitGrowth growth = SlitGrowth.turning(pulled(inclined(45, false)), new double[] {1}, 0, 0.06, 4, NEVER);
        SlitGrowth.Row last = growth.rows().get(growth.rows().size() - 1);
        List<PlanePoint> path = last.path();
        PlanePoint tip = path.get(path.size() - 1);

        assertEquals(-2 * Math.atan(0.5), growth.rows().get(0).tips(1).get(1).turn(), 1e-6);
        assertEquals(0.06, last.size(), 1e-9);
        assertEquals(0, tip.distance(at(-path.get(0).x(), -path.get(0).y())), 1e-5);
        assertEquals(0, new Line(path.get(path.size() - 2), tip).sin(), 0.05);
        assertEquals(
                0, last.tips(1).get(1).sliding(), 0.02 * last.tips(1).get(1).opening());
        // A long crack that is nearly flat acts as its projection across the pull.
        assertFactor(1, 0.01, last.tips(1).get(1).equivalent(), tip.x());
    }
}
