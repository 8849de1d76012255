package org.fissura.frame;

import static org.fissura.frame.Frames.assertWithin;
import static org.fissura.frame.Frames.beam;
import static org.fissura.frame.Frames.closedForm;
import static org.fissura.frame.Frames.life;
import static org.fissura.frame.Frames.member;
import static org.fissura.frame.Frames.node;
import static org.fissura.frame.Frames.portal;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fissura.frame.Frame.Block;
import org.fissura.frame.Frame.End;
import org.fissura.frame.Frame.Load;
import org.fissura.frame.Frame.Material;
import org.fissura.frame.Frame.Member;
import org.fissura.frame.Frame.Node;
import org.fissura.frame.Frame.Section;
import org.fissura.frame.Frame.Support;
import org.fissura.frame.FrameLife.Hinge;
import org.fissura.frame.FrameLife.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Frames whose cracks move moment to other hinges, against textbook moments and a second solver. */
class RedundantFrameTest {
    private static final double TOLERANCE = 1e-4;

    @Test
    void proppedCantileverCarriesHalfAnEndMomentOver() {
        List<Hinge> hinges = life(beam(Support.FIXED, Support.ROLLER_X), new Load(1, 0, 0, 50e3))
                .hinges();
        assertEquals(25e3, hinges.get(0).momentRange(), 1e-6);
        assertEquals(50e3, hinges.get(1).momentRange(), 1e-6);
    }

    @Test
    void initialCrackShedsMoment() {
        // With no rotation at the root, m_root / (1 - D) = m_end / 2.
        Frame frame = new Frame(
                beam(Support.FIXED, Support.PINNED).nodes(), List.of(member(new End(0, false, 0.04), End.at(1))));
        assertEquals(
                25e3 * Math.pow(0.8, 3),
                life(frame, new Load(1, 0, 0, 50e3)).hinges().get(0).momentRange(),
                1e-6);
    }

    @Test
    void clampedSpanKeepsFourEqualMomentsUntilFailure() {
        Frame frame = new Frame(
                List.of(node(0, 0, Support.FIXED), node(2, 0, Support.FREE), node(4, 0, Support.FIXED)),
                List.of(member(0, 1), member(1, 2)));
        FrameLife life = life(frame, new Load(1, 0, 120e3, 0));
        life.hinges().forEach(hinge -> assertEquals(120e3 * 4 / 8, hinge.momentRange(), 1e-6));
        assertWithin(TOLERANCE, closedForm(2, 60e3), life.cycles());
    }

    /** Two bays and two storeys out of plumb, with every kind of support, release, section and crack. */
    private static Frame irregular(Random random) {
        List<Node> nodes = new ArrayList<>();
        for (int n = 0; n < 9; n++) {
            int storey = n / 3;
            Support support = n == 0 ? Support.FIXED : n < 3 ? Support.values()[1 + random.nextInt(4)] : Support.FREE;
            nodes.add(node(4 * (n % 3) + random.nextDouble(), 3 * storey + random.nextDouble(), support));
        }
        List<Member> members = new ArrayList<>();
        int[][] joints = {{0, 3}, {3, 6}, {4, 1}, {4, 7}, {2, 5}, {8, 5}, {3, 4}, {5, 4}, {6, 7}, {7, 8}};
        for (int e = 0; e < joints.length; e++) {
            double depth = random.nextDouble(0.2, 0.4);
            Section section = random.nextBoolean()
                    ? Section.rectangle(0.2, depth)
                    : new Section(0.02, Math.pow(depth, 3) / 80, 0.1, depth, random.nextDouble(1.5, 4));
            double exponent = random.nextDouble(2.5, 4);
            Material material = Material.paris(random.nextDouble(70e9, 210e9), 2e-7 / Math.pow(30, exponent), exponent);
            members.add(new Member(
                    end(joints[e][0], e > 7, depth, random),
                    end(joints[e][1], e > 7, depth, random),
                    section,
                    material));
        }
        return new Frame(nodes, members);
    }

    private static End end(int node, boolean mayBeReleased, double depth, Random random) {
        return mayBeReleased && random.nextBoolean()
                ? new End(node, true, 0)
                : new End(node, false, random.nextInt(4) == 0 ? random.nextDouble(0.3 * depth) : 0);
    }

    private static List<Load> loads(Random random) {
        return random.ints(3, 3, 9)
                .mapToObj(node -> new Load(
                        node, 50e3 * random.nextGaussian(), 50e3 * random.nextGaussian(), 50e3 * random.nextGaussian()))
                .toList();
    }

    static IntStream seeds() {
        return IntStream.range(0, 25).map(i -> 7919 * i);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void irregularFrameAgreesWithThePlainSolver(int seed) {
        Random random = new Random(seed);
        Frame frame = irregular(random);
        List<Block> blocks = List.of(new Block(Double.POSITIVE_INFINITY, loads(random)));
        PlainSolver plain = new PlainSolver(frame);
        double[] moments = plain.hingeMoments(blocks.get(0).loads());
        double expected = new PlainSolver(frame).run(blocks, Double.POSITIVE_INFINITY);
        plain.run(blocks, expected / 2);
        FrameLife life = FrameLife.of(frame, blocks, Options.DEFAULT.observedAt(expected / 2));
        assertArrayEquals(
                moments, life.hinges().stream().mapToDouble(Hinge::momentRange).toArray(), 1e-3);
        assertWithin(TOLERANCE, expected, life.cycles());
        assertArrayEquals(
                plain.hingeDamage(),
                life.hinges().stream().mapToDouble(Hinge::damage).toArray(),
                0.0002);
    }

    /** A life of many passes is averaged, the sooner the looser the tolerance. At 1e-7 these are not. */
    @ParameterizedTest
    @MethodSource("seeds")
    void averagingUnlikeBlocksStaysWithinTheTolerance(int seed) {
        Random random = new Random(seed);
        Frame frame = irregular(random);
        List<Load> first = loads(random);
        List<Load> second = loads(random);
        double mixed = FrameLife.of(frame, List.of(new Block(1e-3, first), new Block(1e-3, second)), Options.DEFAULT)
                .cycles();
        for (int passes : new int[] {205, 1025}) {
            List<Block> blocks = List.of(new Block(mixed / passes / 2, first), new Block(mixed / passes / 2, second));
            assertWithin(
                    1e-3,
                    FrameLife.of(frame, blocks, new Options(0.9, 0, 1e-7, false))
                            .cycles(),
                    FrameLife.of(frame, blocks, new Options(0.9, 0, 1e-3, false))
                            .cycles());
        }
    }

    @Test
    void multiplesOfOneLoadAgreeWithThePlainSolver() {
        Frame frame = portal(Support.FIXED, Support.PINNED, member(1, 2));
        List<Block> blocks = List.of(
                new Block(700, List.of(new Load(1, 60e3, 0, 10e3))),
                new Block(9000, List.of(new Load(1, -30e3, 0, -5e3))));
        assertWithin(
                TOLERANCE,
                new PlainSolver(frame).run(blocks, Double.POSITIVE_INFINITY),
                FrameLife.of(frame, blocks, Options.DEFAULT).cycles());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void orderOfNodesMembersAndEndsDoesNotMatter(int seed) {
        Random random = new Random(seed);
        Frame frame = irregular(random);
        List<Load> loads = loads(random);
        List<Node> nodes = new ArrayList<>(frame.nodes());
        Collections.shuffle(nodes, random);
        IntUnaryOperator moved = node -> nodes.indexOf(frame.nodes().get(node));
        UnaryOperator<End> movedEnd = end -> new End(moved.applyAsInt(end.node()), end.released(), end.crackDepth());
        List<Member> members = new ArrayList<>();
        frame.members()
                .forEach(old -> members.add(new Member(
                        movedEnd.apply(old.to()), movedEnd.apply(old.from()), old.section(), old.material())));
        Collections.shuffle(members, random);
        FrameLife before = life(frame, loads.toArray(Load[]::new));
        FrameLife after = life(
                new Frame(nodes, members),
                loads.stream()
                        .map(load -> new Load(moved.applyAsInt(load.node()), load.fx(), load.fy(), load.moment()))
                        .toArray(Load[]::new));
        assertWithin(1e-8, before.cycles(), after.cycles());
        assertEquals(
                moved.applyAsInt(before.critical().orElseThrow().node()),
                after.critical().orElseThrow().node());
    }
}
