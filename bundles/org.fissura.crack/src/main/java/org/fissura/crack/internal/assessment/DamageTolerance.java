package org.fissura.crack.internal.assessment;

import java.util.Optional;
import java.util.function.DoublePredicate;
import org.fissura.core.Cancellation;
import org.fissura.core.numerics.Bisection;
import org.fissura.crack.CrackedPart;
import org.fissura.crack.CrackedPart.Limit;
import org.fissura.crack.Ending;
import org.fissura.crack.Growth;
import org.fissura.crack.History;
import org.fissura.crack.Loading;

/**
 * The critical and the tolerable size of a crack, and the cycles to the tolerable one, in SI. The crack grows under its
 * cycles, but must bear the highest service load at any time.
 * Each number is worked out when it is first asked for.
 */
public final class DamageTolerance {
    private static final double TOLERANCE = 1e-6;
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final int HALVINGS = 50;

    private final CrackedPart part;
    private final Demands demands;
    private final Cancellation cancellation;
    private final CrackedPart loaded;
    private Growth whole;
    private Limit critical;
    private Growth tolerated;

    /**
     * What is asked of a crack beside its cycles.
     *
     * @param highestLoad the peak of the cycles takes the place of a lower one
     * @param corrosionThreshold KISCC; infinite where no aggressive medium reaches the crack
     * @param share the tolerable size over the critical one
     */
    public record Demands(double highestLoad, double corrosionThreshold, double share) {}

    public DamageTolerance(CrackedPart part, Demands demands, Cancellation cancellation) {
        this.part = part;
        this.demands = demands;
        this.cancellation = cancellation;
        loaded = underHighestLoad(part.toughness(), part.yieldStrength());
    }

    private CrackedPart underHighestLoad(double toughness, double yieldStrength) {
        return new CrackedPart(
                part.geometry(),
                part.size(),
                part.halfLength(),
                part.law(),
                toughness,
                yieldStrength,
                Loading.constant(part.loading().valley(), highestLoad()),
                Optional.empty());
    }

    /** The same for another crack of this shape. */
    public DamageTolerance withSize(double size) {
        return new DamageTolerance(part.withSize(size), demands, cancellation);
    }

    public CrackedPart part() {
        return part;
    }

    public Demands demands() {
        return demands;
    }

    public double highestLoad() {
        return Math.max(demands.highestLoad(), part.loading().peak());
    }

    /** Of the present crack, under the highest load. */
    public double maxIntensity() {
        return loaded.maxIntensity(part.size(), part.halfLength());
    }

    /** The load at which the section beside the present crack yields; infinite if that is not known. */
    public double yieldLoad() {
        return Double.isFinite(part.yieldStrength())
                ? part.yieldStrength() * part.geometry().yieldLoad(part.size(), part.halfLength())
                : NONE;
    }

    /** The size at which the highest load fails the part; a lower bound if K is not known that far. */
    public Limit critical() {
        if (critical == null) {
            critical = limit(loaded);
        }
        return critical;
    }

    /** The size from which stress corrosion grows the crack; infinite if it never does. */
    public double corrosionSize() {
        return Double.isFinite(demands.corrosionThreshold())
                ? limit(underHighestLoad(Math.min(demands.corrosionThreshold(), part.toughness()), NONE))
                        .size()
                : NONE;
    }

    public double tolerableSize() {
        return Math.min(demands.share() * critical().size(), corrosionSize());
    }

    /** The growth to the tolerable size; nothing for a crack that is there already. */
    public Optional<Growth> growth() {
        if (tolerated == null) {
            double size = tolerableSize();
            if (size <= part.size()) {
                return Optional.empty();
            }
            tolerated = part.grow(size, TOLERANCE, cancellation);
        }
        return Optional.of(tolerated);
    }

    /** In cycles; infinite for a crack that never gets to the tolerable size. */
    public double life() {
        return growth().map(Growth::life).orElse(0.0);
    }

    /** The growth until the cycles themselves end the life. */
    public Growth whole() {
        if (whole == null) {
            whole = part.grow(NONE, TOLERANCE, cancellation);
        }
        return whole;
    }

    /** The half-length with which the crack reaches a larger size. Beyond the end of its growth it keeps its shape. */
    public double halfLengthAt(double size) {
        History path = whole().history();
        return size < whole().size()
                ? path.halfLength(path.cycles(size))
                : size * whole().halfLength() / whole().size();
    }

    /** An elliptical crack changes its shape as it grows, so its limit is sought along its path. */
    private Limit limit(CrackedPart steady) {
        if (part.geometry().tips() == 1 || fails(steady, part.size(), part.halfLength())) {
            return steady.limit();
        }
        History path = whole().history();
        DoublePredicate failed = cycles -> fails(steady, path.size(cycles), path.halfLength(cycles));
        double before = 0;
        for (double cycles : path.stations(4)) {
            if (failed.test(cycles)) {
                double edge = edge(failed, before, cycles);
                return steady.withCrack(path.size(edge), path.halfLength(edge)).limit();
            }
            before = cycles;
        }
        return whole().ending() == Ending.NO_GROWTH
                ? steady.withCrack(whole().size(), whole().halfLength()).limit()
                : new Limit(whole().size(), whole().ending());
    }

    private static boolean fails(CrackedPart steady, double a, double c) {
        return steady.residualStrength(a, c) <= steady.loading().peak()
                || steady.maxIntensity(a, c) >= steady.toughness();
    }

    private static double edge(DoublePredicate failed, double sound, double broken) {
        return Bisection.edge(failed, broken, sound, HALVINGS);
    }
}
