package org.fissura.crack.geometry;

import org.fissura.core.Internal;
import org.fissura.core.results.Chart;

/** A computation that gives a crack its K against its size. Threads may share it. */
@Internal
public interface IntensitySource {
    /** Whether the crack's load is a stress. If not, it is a multiple of the source's own loads. */
    boolean takesStress();

    /** Whether samples need a costly solution of their own. */
    boolean isCostly();

    /** K for a unit load. Throws {@link NoAnswerException} if these parameters give none. */
    IntensityCurve curve(double[] parameters);

    /** The part, with the crack at one size and at a later one. Both lie within the curve. */
    Chart sketch(double[] parameters, double size, double laterSize);
}
