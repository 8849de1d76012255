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
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.fissura.core.NoAnswerException;
import org.fissura.frame.Frame.Block;
import org.fissura.frame.Frame.End;
import org.fissura.frame.Frame.Load;
import org.fissura.frame.Frame.Member;
import org.fissura.frame.Frame.Section;
import org.fissura.frame.Frame.Support;
import org.fissura.frame.FrameLife.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Frames that must get no life, and sound ones that resemble them. */
class UnsolvableFrameTest {
    private static final Load SIDE = new Load(1, 1e3, 0, 0);

    private static void assertRefused(String pattern, Frame frame, Load... loads) {
        String message =
                assertThrows(NoAnswerException.class, () -> life(frame, loads)).getMessage();
        assertTrue(message.matches(".*" + pattern + ".*"), message);
    }

    @Test
    void mechanismNamesItsFreeNodeWhetherOrNotALoadMovesIt() {
        assertRefused("node '2.0,0.0' is free to move along y", beam(Support.PINNED, Support.FREE));
        assertRefused("node '2.0,0.0' is free to move along y", beam(Support.PINNED, Support.ROLLER_Y), SIDE);
        assertRefused("is free to move along x", beam(Support.ROLLER_X, Support.ROLLER_X));
        assertRefused("mechanism", beam(Support.FREE, Support.FREE), SIDE);
        assertRefused(
                "node '..0,3.0' is free to move along x",
                portal(Support.PINNED, Support.PINNED, member(new End(1, true, 0), new End(2, true, 0))),
                SIDE);
    }

    @Test
    void threeHingesInALineAreAMechanism() {
        Frame frame = new Frame(
                List.of(node(0, 0, Support.PINNED), node(0.3, 0.1, Support.FREE), node(2.1, 0.7, Support.PINNED)),
                List.of(member(End.at(0), new End(1, true, 0)), member(1, 2)));
        assertRefused("node '0.3,0.1' is free to move along y", frame, SIDE);
    }

    @Test
    void momentOnAJointOfReleasedEndsIsAMechanism() {
        Frame frame = new Frame(cantilever().nodes(), List.of(member(End.at(0), new End(1, true, 0))));
        assertRefused("node '2.0,0.0' is free to rotate", frame, new Load(1, 0, 0, 1e3));
    }

    /** A cantilever of 1 m members along x, whose last member may turn about its first node. */
    private static Frame chain(int members, boolean looseEnd) {
        return new Frame(
                IntStream.rangeClosed(0, members)
                        .mapToObj(n -> node(n, 0, n == 0 ? Support.FIXED : Support.FREE))
                        .toList(),
                IntStream.range(0, members)
                        .mapToObj(e -> member(new End(e, looseEnd && e == members - 1, 0), End.at(e + 1)))
                        .toList());
    }

    @Test
    void slenderFrameIsToldFromAMechanism() {
        assertWithin(
                1e-4,
                closedForm(1, 60e3),
                life(chain(300, false), new Load(300, 0, 200, 0)).cycles());
        assertRefused("node '300.0,0.0' is free to move along y", chain(300, true), SIDE);
    }

    /** Users make a member rigid by a huge area, which costs the solution its digits. */
    @ParameterizedTest
    @ValueSource(doubles = {1e2, 1e4, 1e5, 1e6, 3e6, 1e7, 3e7, 1e8, 1e9, 1e12})
    void nearlyRigidMemberGivesTheRightLifeOrNone(double area) {
        Section rigid = new Section(area, SQUARE.inertia(), 0.2, 0.2, 3);
        Frame frame = new Frame(
                List.of(node(0, 0, Support.FIXED), node(1.2, 1.6, Support.FREE)),
                List.of(new Member(End.at(0), End.at(1), rigid, STEEL)));
        try {
            assertWithin(
                    1e-4,
                    closedForm(2, 80e3),
                    life(frame, new Load(1, 50e3, 0, 0)).cycles());
        } catch (NoAnswerException refusal) {
            assertTrue(area > 1e4 && refusal.getMessage().contains("'1.2,1.6'"), refusal.getMessage());
        }
    }

    @Test
    void memberOfZeroLengthIsRefused() {
        assertRefused(
                "zero length",
                new Frame(List.of(node(1, 1, Support.FIXED), node(1, 1, Support.FREE)), List.of(member(0, 1))));
    }

    @Test
    void loadsThatOverflowGiveNoLife() {
        assertRefused("loads", cantilever(), new Load(1, 0, 1e200, 0));
        assertRefused("loads", cantilever(), new Load(1, 1e308, 40e3, 0));
    }

    @Test
    void badNumbersAreRefusedWhereTheyAreGiven() {
        assertThrows(IllegalArgumentException.class, () -> new Load(1, Double.NaN, 0, 0));
        assertThrows(IllegalArgumentException.class, () -> node(Double.POSITIVE_INFINITY, 0, Support.FREE));
        assertThrows(IllegalArgumentException.class, () -> new End(0, false, -0.01));
        assertThrows(IllegalArgumentException.class, () -> new End(0, true, 0.01));
        assertThrows(IllegalArgumentException.class, () -> member(new End(0, false, 0.2), End.at(1)));
        assertThrows(IllegalArgumentException.class, () -> Section.rectangle(0.2, 0));
        assertThrows(IllegalArgumentException.class, () -> new Options(1, 0, 1e-4, false));
        assertThrows(
                IllegalArgumentException.class,
                () -> FrameLife.of(
                        cantilever(), List.of(Block.untilFailure(SIDE), Block.untilFailure(SIDE)), Options.DEFAULT));
    }
}
