package org.fissura.fem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fissura.core.Internal;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Progress;
import org.fissura.fem.internal.Assembly;
import org.fissura.fem.internal.Couplings;
import org.fissura.fem.internal.Faults;
import org.fissura.fem.internal.Freedoms;
import org.fissura.fem.internal.Heap;
import org.fissura.fem.internal.Loads;
import org.fissura.fem.internal.Recovery;
import org.fissura.fem.internal.RigidMovements;
import org.fissura.fem.internal.SectionChecks;
import org.fissura.fem.internal.sparse.Cholesky;
import org.fissura.fem.internal.sparse.Eigenpairs;
import org.fissura.fem.internal.sparse.SingularException;
import org.fissura.fem.internal.sparse.Symbolic;
import org.fissura.fem.internal.sparse.SymmetricMatrix;

/**
 * A structure with its supports, numbered and ready to solve: K u = f for statics, and K φ = ω² M φ for modes, in any
 * consistent units (Bathe, Finite Element Procedures, 1996). Results have the same bits on any number of threads, and
 * threads may share a problem.
 *
 * <p>A fault of the structure throws {@link StructureException}. A model too large for the heap, or too ill-conditioned to
 * trust, throws {@link NoAnswerException}.
 */
public final class FeProblem {
    /** The share of the largest force that may stay out of balance. */
    private static final double BALANCE = 1e-3;

    /** What the numbering of the freedoms and the search for their couplings take. */
    private static final int BYTES_PER_NODE = 450;

    /** The share of a frequency, or of the movements, that rounding may put in doubt. */
    private static final double DOUBT = 0.05;

    /** The squares of larger movements, and of their stresses, would overflow. */
    private static final double FARTHEST = 1e60;

    private final Structure structure;
    private final LoadStep step;
    private final Freedoms freedoms;
    private final Couplings couplings;
    private final Symbolic symbolic;
    private final int threads;

    private FeProblem(
            Structure structure,
            LoadStep step,
            Freedoms freedoms,
            Couplings couplings,
            Symbolic symbolic,
            int threads) {
        this.structure = structure;
        this.step = step;
        this.freedoms = freedoms;
        this.couplings = couplings;
        this.symbolic = symbolic;
        this.threads = threads;
    }

    /** Numbers the unknowns, and orders them for the factorisation. */
    public static FeProblem of(Structure structure, LoadStep step, int threads, Progress progress) {
        progress.report("Ordering the unknowns", 0);
        SectionChecks.check(structure);
        int nodes = structure.mesh().nodeCount();
        Heap.requireToPrepare((long) BYTES_PER_NODE * nodes, nodes);
        Freedoms freedoms = new Freedoms(structure, step);
        Couplings couplings = new Couplings(structure.mesh(), freedoms, progress);
        Symbolic symbolic = Symbolic.of(couplings.matrix(new double[0]), threads, progress);
        return new FeProblem(structure, step, freedoms, couplings, symbolic, threads);
    }

    /** A problem with other numbers. It keeps this one's ordering if the elements, equations and held freedoms allow. */
    public FeProblem with(Structure other, LoadStep otherStep) {
        SectionChecks.check(other);
        Freedoms renumbered = new Freedoms(other, otherStep);
        if (renumbered.sameRows(freedoms) && sameElements(structure.mesh(), other.mesh())) {
            return new FeProblem(other, otherStep, renumbered, couplings, symbolic, threads);
        }
        return of(other, otherStep, threads, Progress.NONE);
    }

    private static boolean sameElements(FeMesh one, FeMesh other) {
        if (one.elementCount() != other.elementCount()) {
            return false;
        }
        for (int element = 0; element < one.elementCount(); element++) {
            if (one.type(element) != other.type(element)) {
                return false;
            }
            for (int place = 0; place < one.type(element).nodes(); place++) {
                if (one.node(element, place) != other.node(element, place)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The freedoms that are neither held nor fixed by an equation. */
    public int unknowns() {
        return freedoms.unknownCount();
    }

    public StaticSolution statics(Progress progress) {
        Heap.require(symbolic.bytes() + (long) Double.BYTES * couplings.entries(), unknowns());
        progress.report("Assembling", 0);
        Loads loads = Loads.of(structure, step, freedoms);
        double[] prescribed = freedoms.prescribed();
        double[] resisted = Arrays.stream(prescribed).allMatch(value -> value == 0)
                ? new double[prescribed.length]
                : new Recovery(structure, loads, prescribed, threads).forces();
        double[] solution = freedoms.reduce(loads.subtractFrom(resisted));
        Arrays.setAll(solution, unknown -> -solution[unknown]);
        double largestLoad = largest(solution);
        double rounding = unknowns() > 0 ? solve(solution, progress) : 0;
        progress.report("Finding the stresses", 1);
        Recovery recovery = new Recovery(structure, loads, freedoms.expand(solution, prescribed), threads);
        double[] unbalanced = loads.subtractFrom(recovery.forces());
        if (!(largest(freedoms.reduce(unbalanced)) <= BALANCE * Math.max(largestLoad, largest(recovery.forces())))) {
            throw swamped("leaves the forces out of balance");
        }
        if (rounding > DOUBT) {
            throw swamped("swamps the movements");
        }
        return new StaticSolution(recovery, freedoms.reactions(unbalanced), rounding);
    }

    /** Replaces the forces by the movements, and returns the share of their work that rounding puts in doubt. */
    private double solve(double[] rightSide, Progress progress) {
        SymmetricMatrix stiffness = new Assembly(structure, freedoms, couplings, threads).stiffness(progress);
        double[] forces = rightSide.clone();
        factor(stiffness, progress).solve(rightSide);
        if (largest(rightSide) > FARTHEST) {
            throw new NoAnswerException(
                    "The movements are too large to compute with. Check the loads, the stiffnesses and their units.");
        }
        double work = IntStream.range(0, forces.length)
                .mapToDouble(i -> forces[i] * rightSide[i])
                .sum();
        return work > 0 ? stiffness.roundingOfForm(rightSide) / work : 0;
    }

    private Cholesky factor(SymmetricMatrix stiffness, Progress progress) {
        try {
            return Cholesky.of(symbolic, stiffness, threads, progress);
        } catch (SingularException singular) {
            throw explained(singular);
        }
    }

    private RuntimeException explained(SingularException singular) {
        return hasNoHinge() && RigidMovements.count(structure.mesh(), step.held()) == 0
                ? swamped("swamps the stiffness, although the supports hold every part")
                : Faults.unsupported(structure.mesh(), freedoms.freedom(singular.unknown()));
    }

    /** Beams are joined rigidly, so they can move without strain only as whole pieces. */
    private boolean hasNoHinge() {
        return structure.equations().isEmpty()
                && structure.sections().stream()
                        .allMatch(section -> section instanceof Section.Beam || section instanceof Section.Mass);
    }

    private static NoAnswerException swamped(String effect) {
        return new NoAnswerException(
                "Rounding " + effect + ": the structure is nearly a mechanism, or its stiffnesses differ too"
                        + " widely. Check the supports, and avoid very short or very stiff elements, such as more than 1000 beams in one span.");
    }

    /** Factorises the stiffness once, for any number of load cases. The held freedoms are at rest. */
    @Internal
    public Flexibility flexibility(Progress progress) {
        Heap.require(symbolic.bytes() + (long) Double.BYTES * couplings.entries(), unknowns());
        return new Flexibility(
                freedoms, factor(new Assembly(structure, freedoms, couplings, threads).stiffness(progress), progress));
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    /** The lowest modes, with the held freedoms at rest and the loads left out. A free body has modes of zero frequency. */
    public ModalSolution modes(int count, Progress progress) {
        if (count < 1) {
            throw new IllegalArgumentException("Ask for one mode or more.");
        }
        long vectors = Math.min(unknowns(), 4L * count + 40) * unknowns();
        Heap.require(symbolic.bytes() + Double.BYTES * (2L * couplings.entries() + vectors), unknowns());
        progress.report("Assembling", 0);
        Assembly assembly = new Assembly(structure, freedoms, couplings, threads);
        SymmetricMatrix stiffness = assembly.stiffness(progress);
        SymmetricMatrix mass = assembly.mass(progress);
        try {
            Eigenpairs pairs =
                    Eigenpairs.lowest(stiffness, mass, symbolic, Math.min(count, unknowns()), threads, progress);
            ModalSolution modes = new ModalSolution(structure, step.held(), freedoms, pairs, threads);
            if (IntStream.range(0, modes.count()).anyMatch(mode -> !(modes.rounding(mode) <= DOUBT))) {
                throw swamped("swamps the lowest frequency");
            }
            if (modes.unexplainedZeros() > 0 && hasNoHinge()) {
                throw swamped("makes a frequency zero, although the supports leave no such movement free");
            }
            return modes;
        } catch (SingularException singular) {
            throw explained(singular);
        }
    }
}
