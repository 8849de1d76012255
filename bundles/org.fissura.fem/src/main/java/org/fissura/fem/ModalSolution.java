package org.fissura.fem;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fissura.core.Internal;
import org.fissura.fem.internal.Freedoms;
import org.fissura.fem.internal.Loads;
import org.fissura.fem.internal.Recovery;
import org.fissura.fem.internal.RigidMovements;
import org.fissura.fem.internal.sparse.Eigenpairs;

/** The lowest natural modes, counted from 0 by rising frequency. Each has unit modal mass, and either sign. */
public final class ModalSolution {
    private final Structure structure;
    private final Freedoms freedoms;
    private final Eigenpairs pairs;
    private final int threads;
    private final int count;

    private final List<LoadStep.AtNode> held;

    ModalSolution(Structure structure, List<LoadStep.AtNode> held, Freedoms freedoms, Eigenpairs pairs, int threads) {
        this(structure, held, freedoms, pairs, threads, pairs.count());
    }

    private ModalSolution(
            Structure structure,
            List<LoadStep.AtNode> held,
            Freedoms freedoms,
            Eigenpairs pairs,
            int threads,
            int count) {
        this.count = count;
        this.structure = structure;
        this.freedoms = freedoms;
        this.held = held;
        this.pairs = pairs;
        this.threads = threads;
    }

    /** The freedoms that were held. */
    public List<LoadStep.AtNode> held() {
        return held;
    }

    /** Fewer than were asked for if the structure has no more. */
    public int count() {
        return count;
    }

    /** No more than so many of these modes. */
    public ModalSolution lowest(int most) {
        return new ModalSolution(structure, held, freedoms, pairs, threads, Math.min(most, count));
    }

    /** In cycles per unit of time, so in Hz with seconds. That of a rigid movement is zero. */
    public double frequency(int mode) {
        return Math.sqrt(Math.max(0, pairs.value(mode))) / (2 * Math.PI);
    }

    /** That of the lowest mode that {@link #lowest} has left out, if there is one. */
    public OptionalDouble nextFrequency() {
        return count < pairs.count() ? OptionalDouble.of(frequency(count)) : OptionalDouble.empty();
    }

    /** The most that rounding may have moved a frequency, as a share of it. */
    public double rounding(int mode) {
        return pairs.rounding(mode) / 2;
    }

    /** The frequencies of zero beyond those of the rigid movements that the supports leave: hinges, or else rounding. */
    @Internal
    public int unexplainedZeros() {
        int zeros = (int)
                IntStream.range(0, count).filter(mode -> frequency(mode) == 0).count();
        return zeros == 0 ? 0 : Math.max(0, zeros - RigidMovements.count(structure.mesh(), held));
    }

    public NodalField shape(int mode) {
        return Recovery.field("Mode " + (mode + 1), NodalField.MOVEMENT, movements(mode), 0);
    }

    public NodalField rotations(int mode) {
        return Recovery.field("Rotation", StaticSolution.ROTATION, movements(mode), 3);
    }

    /** The stresses of the shape, as {@link StaticSolution#stresses} gives them. Each call works them out. */
    public NodalField stresses(int mode) {
        return recovery(mode).nodalStresses();
    }

    Recovery recovery(int mode) {
        return new Recovery(structure, new Loads(structure), movements(mode), threads);
    }

    /** The shape at all six freedoms of each node in turn. */
    public double[] movements(int mode) {
        return freedoms.expand(
                pairs.vector(mode), new double[6 * structure.mesh().nodeCount()]);
    }
}
