package org.fissura.reliability.internal.space;

import java.util.Arrays;
import org.fissura.analysis.Status;
import org.fissura.core.Cancellation;

/** Evaluates a subject at points of standard normal space, on one thread and without allocating. */
public final class Meter {
    private final Subject subject;
    private final Gauge gauge;
    private final Cancellation cancellation;
    private final double[] x;
    private final double[] components;
    private Status status = Status.SOLVED;

    Meter(Subject subject, boolean observing, Cancellation cancellation) {
        this.subject = subject;
        this.cancellation = cancellation;
        gauge = subject.gauges().make(observing, cancellation);
        x = new double[subject.size()];
        components = new double[subject.components().size()];
    }

    /** The system's value; NaN, as are all the components, if the point could not be solved. */
    public double at(double[] u) {
        subject.law().toValues(u, x);
        return atValues(x);
    }

    /** As {@link #at}, for the variables' own values. */
    public double atValues(double[] values) {
        cancellation.check();
        status = gauge.evaluate(values, components);
        if (!status.solved()) {
            Arrays.fill(components, Double.NaN);
        }
        return subject.logic().value(components);
    }

    /** Of the last evaluation, as are the rest. The arrays are the meter's own. */
    public double[] components() {
        return components;
    }

    public double[] values() {
        return x;
    }

    public double[] outputs() {
        return gauge.outputs();
    }

    public String reason() {
        return status.reason();
    }
}
