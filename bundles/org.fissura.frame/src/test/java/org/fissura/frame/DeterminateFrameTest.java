package org.fissura.frame;

import static org.fissura.frame.Frames.SQUARE;
import static org.fissura.frame.Frames.STEEL;
import static org.fissura.frame.Frames.assertWithin;
import static org.fissura.frame.Frames.beam;
import static org.fissura.frame.Frames.cantilever;
import static org.fissura.frame.Frames.closedForm;
import static org.fissura.frame.Frames.life;
import static org.fissura.frame.Frames.member;
import static org.fissura.frame.Frames.node;
import static org.fissura.frame.Frames.portal;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fissura.frame.Frame.Block;
import org.fissura.frame.Frame.End;
import org.fissura.frame.Frame.Load;
import org.fissura.frame.Frame.Material;
import org.fissura.frame.Frame.Section;
import org.fissura.frame.Frame.Support;
import org.fissura.frame.FrameLife.Hinge;
import org.fissura.frame.FrameLife.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Frames whose moments follow from statics, so that their lives have a closed form. */
class DeterminateFrameTest {
    /** The default tolerance of a step, which the life must meet too. */
    private static final double TOLERANCE = 1e-4;

    private static final Load TIP = new Load(1, 0, -40e3, 0);

    private static void assertMoments(FrameLife life, double... kilonewtonMetres) {
        assertArrayEquals(
                kilonewtonMetres,
                life.hinges().stream()
                        .mapToDouble(hinge -> hinge.momentRange() / 1e3)
                        .toArray(),
                1e-6);
    }

    static Stream<Arguments> laws() {
        return DoubleStream.of(0.5, 1, 2.2, 3, 5, 12)
                .boxed()
                .flatMap(alpha -> DoubleStream.of(1, 2, 3, 3.7, 6, 10)
                        .boxed()
                        .flatMap(exponent -> DoubleStream.of(0.05, 0.5, 0.9, 0.999)
                                .mapToObj(damage -> Arguments.of(alpha, exponent, damage))));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void anyAlphaExponentAndCriticalDamage(double alpha, double exponent, double critical) {
        Section section = new Section(0.01, 2e-4, 0.05, 0.3, alpha);
        Material material = Material.paris(70e9, 1e-7 / Math.pow(40, exponent), exponent);
        double half = closedForm(section, material, 2, 80e3, 0, critical / 2);
        FrameLife life = FrameLife.of(
                cantilever(section, material, 0),
                List.of(Block.untilFailure(TIP)),
                new Options(critical, half, TOLERANCE, false));
        assertWithin(TOLERANCE, closedForm(section, material, 2, 80e3, 0, critical), life.cycles());
        // Near failure the damage races, so its error is measured in cycles.
        assertWithin(
                TOLERANCE,
                half,
                closedForm(section, material, 2, 80e3, 0, life.hinges().get(0).damage()));
    }

    @Test
    void tighterToleranceIsMet() {
        FrameLife life =
                FrameLife.of(cantilever(), List.of(Block.untilFailure(TIP)), new Options(0.9, 0, 1e-10, false));
        assertWithin(1e-10, closedForm(2, 80e3), life.cycles());
        assertEquals(0, life.hinges().get(0).damage());
    }

    @Test
    void energyFormIsAParisLawWithTwiceTheExponent() {
        Material paris = Material.paris(200e9, 1.54e-13 * Math.pow(1e12 / 200e9, 1.587), 2 * 1.587);
        assertWithin(
                TOLERANCE,
                closedForm(SQUARE, paris, 2, 80e3, 0, 0.9),
                life(cantilever(SQUARE, Material.energy(200e9, 1.54e-13, 1.587), 0), TIP)
                        .cycles());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.02, 0.1, 0.107})
    void initialCrackSkipsThePartOfTheLifeThatWouldGrowIt(double depth) {
        FrameLife life = life(cantilever(SQUARE, STEEL, depth), TIP);
        assertWithin(TOLERANCE, closedForm(SQUARE, STEEL, 2, 80e3, depth / 0.2, 0.9), life.cycles());
        assertMoments(life, 80, 0);
        assertEquals(0.2 * (1 - Math.cbrt(0.1)), life.critical().orElseThrow().crackDepth(), 1e-12);
    }

    @Test
    void crackBeyondTheCriticalDepthLeavesNoLife() {
        FrameLife life = life(cantilever(SQUARE, STEEL, 0.12), TIP);
        assertEquals(0, life.cycles());
        assertEquals(1 - Math.pow(0.4, 3), life.critical().orElseThrow().damage(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 30, 90, 137, 180, 270, 315})
    void directionAndAxialForceChangeNothing(double degrees) {
        double c = Math.cos(Math.toRadians(degrees));
        double s = Math.sin(Math.toRadians(degrees));
        Frame frame = new Frame(
                List.of(node(5, 7, Support.FIXED), node(5 + 2 * c, 7 + 2 * s, Support.FREE)), List.of(member(1, 0)));
        FrameLife life = life(frame, new Load(1, 900e3 * c - 40e3 * s, 900e3 * s + 40e3 * c, 0));
        assertWithin(TOLERANCE, closedForm(2, 80e3), life.cycles());
        assertEquals(0, life.critical().orElseThrow().node());
        assertEquals(
                Double.POSITIVE_INFINITY,
                life(frame, new Load(1, 900e3 * c, 900e3 * s, 0)).cycles());
    }

    @Test
    void nodalMomentIsAnticlockwise() {
        assertMoments(life(cantilever(), new Load(1, 0, 40e3, 30e3)), 110, 30);
        FrameLife opposed = life(cantilever(), new Load(1, 0, -40e3, 70e3));
        assertMoments(opposed, 10, 70);
        assertWithin(TOLERANCE, closedForm(2, 70e3), opposed.cycles());
        assertEquals(1, opposed.critical().orElseThrow().node());
    }

    @Test
    void loadsAtOneNodeAdd() {
        assertMoments(life(cantilever(), TIP, new Load(1, 0, 15e3, 0)), 50, 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void simplySupportedSpanOnEitherRoller(boolean upright) {
        Frame frame = new Frame(
                List.of(
                        node(0, 0, Support.PINNED),
                        upright ? node(0, 1, Support.FREE) : node(1, 0, Support.FREE),
                        upright ? node(0, 4, Support.ROLLER_Y) : node(4, 0, Support.ROLLER_X)),
                List.of(member(0, 1), member(1, 2)));
        FrameLife life = life(frame, new Load(1, upright ? 100e3 : 0, upright ? 0 : 100e3, 0));
        assertMoments(life, 0, 75, 75, 0);
        // Under equal moments the longer member's hinge cracks faster.
        assertWithin(TOLERANCE, closedForm(3, 75e3), life.cycles());
        assertEquals(1, life.critical().orElseThrow().member());
    }

    @Test
    void rollerLeavesTheWholeSideLoadToThePin() {
        FrameLife life = life(portal(Support.PINNED, Support.ROLLER_X, member(1, 2)), new Load(1, 20e3, 0, 0));
        assertMoments(life, 0, 60, 60, 0, 0, 0);
        assertWithin(TOLERANCE, closedForm(4, 60e3), life.cycles());
    }

    @Test
    void releasedEndCarriesNoMomentAndHasNoHinge() {
        Frame frame = portal(Support.PINNED, Support.PINNED, member(new End(1, true, 0), End.at(2)));
        FrameLife life = life(frame, new Load(1, 20e3, 0, 0));
        assertMoments(life, 0, 0, 60, 60, 0);
        assertEquals(
                List.of(0, 1, 2, 2, 3), life.hinges().stream().map(Hinge::node).toList());
        assertWithin(TOLERANCE, closedForm(4, 60e3), life.cycles());
    }

    @Test
    void nodeWhereOnlyReleasedEndsMeetIsNoMechanism() {
        Frame frame = portal(Support.FIXED, Support.PINNED, member(new End(1, true, 0), new End(2, true, 0)));
        Frame leaning = new Frame(
                frame.nodes(),
                List.of(member(0, 1), frame.members().get(1), member(new End(2, true, 0), new End(3, true, 0))));
        FrameLife life = life(leaning, new Load(2, 20e3, -500e3, 0));
        assertMoments(life, 60, 0);
        assertWithin(TOLERANCE, closedForm(3, 60e3), life.cycles());
    }

    @Test
    void frameThatNoLoadBendsLastsForEver() {
        for (FrameLife life : List.of(
                life(cantilever()),
                life(cantilever(), new Load(0, 1e6, 1e6, 1e6)),
                life(beam(Support.FIXED, Support.FIXED), TIP))) {
            assertEquals(Double.POSITIVE_INFINITY, life.cycles());
            assertEquals(Optional.empty(), life.critical());
            assertEquals(0, life.hinges().get(0).damage());
        }
    }

    @Test
    void slightLoadStillGivesAFiniteLife() {
        assertWithin(
                TOLERANCE,
                closedForm(2, 2e-6),
                life(cantilever(), new Load(1, 0, 1e-6, 0)).cycles());
    }
}
