package org.fissura.reliability.internal.space;

import org.fissura.analysis.Status;
import org.fissura.core.Cancellation;

/** Evaluates the components of a limit state, for one thread. */
@FunctionalInterface
public interface Gauge {
    /** Makes a gauge. One that observes also computes the solvers' other outputs. */
    @FunctionalInterface
    interface Maker {
        Gauge make(boolean observing, Cancellation cancellation);
    }

    /** Writes each component's value at these values of the variables. */
    Status evaluate(double[] x, double[] components);

    /** The array that holds the observed outputs of the last evaluation. */
    default double[] outputs() {
        return new double[0];
    }
}
