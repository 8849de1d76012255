package org.fissura.reliability.solver;

import org.fissura.analysis.Probe;
import org.fissura.analysis.Status;
import org.fissura.reliability.internal.space.Gauge;

/** Puts the variables into the slots of a model's parameters. */
final class ProbeGauge implements Gauge {
    private final Probe probe;
    private final int[] slots;

    ProbeGauge(Probe probe, int[] slots) {
        this.probe = probe;
        this.slots = slots;
    }

    @Override
    public Status evaluate(double[] x, double[] components) {
        double[] values = probe.values();
        for (int i = 0; i < slots.length; i++) {
            values[slots[i]] = x[i];
        }
        return probe.evaluate(components);
    }

    @Override
    public double[] outputs() {
        return probe.values();
    }
}
