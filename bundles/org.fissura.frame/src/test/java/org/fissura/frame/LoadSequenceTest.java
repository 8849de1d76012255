package org.fissura.frame;

import static org.fissura.frame.Frames.SQUARE;
import static org.fissura.frame.Frames.STEEL;
import static org.fissura.frame.Frames.assertWithin;
import static org.fissura.frame.Frames.cantilever;
import static org.fissura.frame.Frames.closedForm;
import static org.fissura.frame.Frames.life;
import static org.fissura.frame.Frames.member;
import static org.fissura.frame.Frames.portal;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fissura.core.NoAnswerException;
import org.fissura.frame.Frame.Block;
import org.fissura.frame.Frame.Load;
import org.fissura.frame.Frame.Support;
import org.fissura.frame.FrameLife.Hinge;
import org.fissura.frame.FrameLife.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Blocks of loads, applied once or again and again. */
class LoadSequenceTest {
    private static final double TOLERANCE = 1e-4;
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    private static Block tip(double cycles, double force) {
        return new Block(cycles, List.of(new Load(1, 0, force, 0)));
    }

    /** In a determinate frame x^p falls in proportion to the cycles, so Miner's sum is exact. */
    private static double cyclesToMinerSum(List<Block> blocks, double sum) {
        double cycles = 0;
        double left = sum;
        for (int b = 0; ; b = (b + 1) % blocks.size()) {
            Block block = blocks.get(b);
            double life = closedForm(2, 2 * Math.abs(block.loads().get(0).fy()));
            if (left * life <= block.cycles()) {
                return cycles + left * life;
            }
            left -= block.cycles() / life;
            cycles += block.cycles();
        }
    }

    static List<List<Block>> sequences() {
        return List.of(
                List.of(tip(20_000, 60e3), tip(ENDLESS, 30e3)),
                List.of(tip(200_000, 30e3), tip(ENDLESS, -60e3)),
                List.of(tip(1e7, 60e3), tip(ENDLESS, 30e3)),
                List.of(tip(5000, 0), tip(ENDLESS, 40e3)),
                List.of(tip(777, 40e3)),
                List.of(tip(10_000, 60e3), tip(30_000, 30e3)),
                List.of(tip(1000, 60e3), tip(50_000, 0), tip(3000, -30e3)),
                List.of(tip(1, 90e3), tip(99, 30e3)),
                List.of(tip(0.5, 50e3), tip(0.5, 30e3)));
    }

    @ParameterizedTest
    @MethodSource("sequences")
    void cantileverFollowsMinersSum(List<Block> blocks) {
        double half = cyclesToMinerSum(blocks, 0.5);
        double halfDamage = 1 - Math.pow(1 - 0.5 * (1 - Math.pow(0.1, 7.0 / 3)), 3.0 / 7);
        for (boolean cycleByCycle : new boolean[] {false, true}) {
            FrameLife life = FrameLife.of(cantilever(), blocks, new Options(0.9, half, TOLERANCE, cycleByCycle));
            // Whole-cycle Euler steps lag by a few cycles of the load that causes the failure.
            assertEquals(
                    cyclesToMinerSum(blocks, 1), life.cycles(), TOLERANCE * life.cycles() + (cycleByCycle ? 100 : 0));
            assertEquals(halfDamage, life.hinges().get(0).damage(), TOLERANCE);
        }
    }

    @Test
    void loadThatEndsLeavesItsDamageAndAnInfiniteLife() {
        double cycles = closedForm(SQUARE, STEEL, 2, 80e3, 0, 0.4);
        FrameLife life = FrameLife.of(cantilever(), List.of(tip(cycles, 40e3), tip(ENDLESS, 0)), Options.DEFAULT);
        assertEquals(ENDLESS, life.cycles());
        assertEquals(0.4, life.hinges().get(0).damage(), TOLERANCE);
    }

    @Test
    @Timeout(10)
    void repeatedBlocksWithoutLoadLastForEver() {
        assertEquals(
                ENDLESS,
                FrameLife.of(cantilever(), List.of(tip(1, 0), tip(2, 0)), Options.DEFAULT.observedAt(1e6))
                        .cycles());
    }

    @Test
    @Timeout(10)
    void billionsOfShortPassesTakeNoLonger() {
        double expected = 4 / (1 / closedForm(2, 2e3) + 3 / closedForm(2, 1e3));
        assertWithin(
                TOLERANCE,
                expected,
                FrameLife.of(cantilever(), List.of(tip(1, 1e3), tip(3, 500)), Options.DEFAULT)
                        .cycles());
    }

    /** The lengths give from less than one pass to more than are integrated block by block. */
    @ParameterizedTest
    @ValueSource(doubles = {300_000, 20_000, 1000, 20, 2})
    void unlikeLoadsOnAPortalAgreeWithThePlainSolverAndWithStepping(double cycles) {
        Frame frame = portal(Support.FIXED, Support.FIXED, member(1, 2));
        List<Block> blocks = List.of(
                new Block(cycles, List.of(new Load(1, 70e3, 0, 0))),
                new Block(2 * cycles, List.of(new Load(2, -20e3, 0, 90e3))));
        FrameLife life = FrameLife.of(frame, blocks, Options.DEFAULT.observedAt(100_001));
        FrameLife stepped = FrameLife.of(frame, blocks, new Options(0.9, 100_001, TOLERANCE, true));
        assertWithin(TOLERANCE, stepped.cycles(), life.cycles());
        assertArrayEquals(damage(stepped), damage(life), TOLERANCE);
        if (cycles >= 1000) {
            assertWithin(TOLERANCE, new PlainSolver(frame).run(blocks, ENDLESS), life.cycles());
        }
    }

    private static double[] damage(FrameLife life) {
        return life.hinges().stream().mapToDouble(Hinge::damage).toArray();
    }

    @Test
    @Timeout(10)
    void steppingRefusesALifeThatWouldTakeHours() {
        Options stepping = new Options(0.9, ENDLESS, TOLERANCE, true);
        NoAnswerException refusal = assertThrows(
                NoAnswerException.class, () -> FrameLife.of(cantilever(), List.of(tip(ENDLESS, 100)), stepping));
        assertTrue(refusal.getMessage().contains("adaptive"));
    }
}
