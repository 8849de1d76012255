package org.fissura.frame;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Progress;
import org.fissura.frame.internal.CrackedFrame;
import org.fissura.frame.internal.LifeEngine;
import org.fissura.frame.internal.Topology;

/**
 * The fatigue life of a plane frame by lumped damage mechanics, for any Java program.
 *
 * @param cycles until the first hinge has the critical damage; infinite if no crack grows
 * @param hinges the ends that are not released, in the order of the members
 * @param critical the hinge that fails
 */
public record FrameLife(double cycles, List<Hinge> hinges, Optional<Hinge> critical) {
    public FrameLife {
        hinges = List.copyOf(hinges);
    }

    /**
     * One hinge, by the indices of its member and node.
     *
     * @param momentRange in the first cycle
     * @param damage after the observed cycles, or at failure if that comes first; so too the crack's depth
     */
    public record Hinge(int member, int node, double momentRange, double damage, double crackDepth) {}

    /**
     * How a life is computed.
     *
     * @param observedCycles when damage is reported; infinite for the end of the life
     * @param tolerance the error allowed in each adaptive step
     * @param cycleByCycle whether to use the slow reference instead
     */
    public record Options(double criticalDamage, double observedCycles, double tolerance, boolean cycleByCycle) {
        public static final Options DEFAULT = new Options(0.9, Double.POSITIVE_INFINITY, 1e-4, false);

        public Options {
            if (!(criticalDamage > 0 && criticalDamage < 1 && observedCycles >= 0 && tolerance > 0)) {
                throw new IllegalArgumentException(
                        "The critical damage must lie between 0 and 1, and the cycles and tolerance be positive.");
            }
        }

        public Options observedAt(double cycles) {
            return new Options(criticalDamage, cycles, tolerance, cycleByCycle);
        }
    }

    /**
     * Applies the blocks in order, again and again unless the last is endless. Throws {@link NoAnswerException} for a
     * mechanism, or a frame that cannot be solved.
     */
    public static FrameLife of(Frame frame, List<Frame.Block> blocks, Options options) {
        if (blocks.isEmpty()) {
            throw new IllegalArgumentException("A life needs a block of loads.");
        }
        if (blocks.stream().limit(blocks.size() - 1L).anyMatch(block -> Double.isInfinite(block.cycles()))) {
            throw new IllegalArgumentException("Only the last block may go on until failure.");
        }
        Topology topology = topology(frame, blocks);
        LifeEngine engine = new LifeEngine(
                topology, blocks.size(), new double[] {1}, options.tolerance(), options.cycleByCycle(), Progress.NONE);
        describe(frame, engine.frame());
        engine.frame().mechanism().ifPresent(mechanism -> {
            throw new NoAnswerException(mechanism.describe(topology));
        });
        for (int b = 0; b < blocks.size(); b++) {
            engine.loads().startBlock(b, blocks.get(b).cycles());
            for (Frame.Load load : blocks.get(b).loads()) {
                engine.loads().add(b, 0, load.node(), load.fx(), load.fy(), load.moment());
            }
        }
        double[] moments = engine.initialMomentRanges(options.criticalDamage(), 0);
        engine.record(options.criticalDamage(), options.observedCycles());
        IntFunction<Hinge> hinge =
                end -> new Hinge(end / 2, topology.node(end), moments[end], engine.damage(end), engine.crackDepth(end));
        return new FrameLife(
                engine.life(),
                Arrays.stream(topology.hinges()).mapToObj(hinge).toList(),
                engine.failedEnd() < 0 ? Optional.empty() : Optional.of(hinge.apply(engine.failedEnd())));
    }

    private static Topology topology(Frame frame, List<Frame.Block> blocks) {
        List<Frame.End> ends = frame.members().stream()
                .flatMap(member -> Stream.of(member.from(), member.to()))
                .toList();
        BitSet turned = new BitSet();
        blocks.stream()
                .flatMap(block -> block.loads().stream())
                .filter(load -> load.moment() != 0)
                .forEach(load -> turned.set(load.node()));
        return new Topology(
                frame.nodes().stream().map(Frame.Node::name).toList(),
                ends.stream().mapToInt(Frame.End::node).toArray(),
                end -> ends.get(end).released(),
                freedom -> frame.nodes().get(freedom / 3).support().holds(freedom % 3),
                turned);
    }

    private static void describe(Frame frame, CrackedFrame target) {
        for (int n = 0; n < frame.nodes().size(); n++) {
            target.setNode(n, frame.nodes().get(n).x(), frame.nodes().get(n).y());
        }
        for (int e = 0; e < frame.members().size(); e++) {
            Frame.Member member = frame.members().get(e);
            Frame.Section section = member.section();
            Frame.Material material = member.material();
            target.setMember(
                    e,
                    material.youngsModulus(),
                    section.area(),
                    section.inertia(),
                    section.width(),
                    section.depth(),
                    section.alpha());
            target.setLaw(e, material.coefficient(), material.exponent(), material.referenceIntensity());
            target.setInitialCrack(2 * e, member.from().crackDepth());
            target.setInitialCrack(2 * e + 1, member.to().crackDepth());
        }
    }
}
