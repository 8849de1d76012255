package org.fissura.reliability.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fissura.analysis.Output;
import org.fissura.analysis.Probe;
import org.fissura.analysis.Response;
import org.fissura.probability.statistics.Proportion;

/** What a block of samples showed, or many blocks merged in their order. Its size does not grow with their number. */
final class Sample {
    private static final int MOST_REASONS = 20;

    final List<Response.Observed> observed;
    /** By observed output and entry. */
    final Tally[][] tallies;
    /** How many samples went unsolved, by reason. */
    final Map<String, Long> reasons = new LinkedHashMap<>();

    long count;
    /** Solved samples whose limit state was zero or less. */
    long failures;

    long unsolved;

    Sample(List<Response.Observed> observed) {
        this.observed = observed;
        tallies = new Tally[observed.size()][];
        for (int o = 0; o < tallies.length; o++) {
            Output output = observed.get(o).output();
            tallies[o] = new Tally[output.size()];
            Arrays.setAll(tallies[o], entry -> new Tally(output));
        }
    }

    /** Takes the value of the limit state that the probe has just given. */
    void add(double limitState, Probe probe) {
        count++;
        if (Double.isNaN(limitState)) {
            unsolved++;
            note(probe.status().reason(), 1);
            return;
        }
        boolean failed = limitState <= 0;
        failures += failed ? 1 : 0;
        double[] values = probe.values();
        for (int o = 0; o < tallies.length; o++) {
            int slot = observed.get(o).slot();
            int largest = 0;
            for (int entry = 0; entry < tallies[o].length; entry++) {
                tallies[o][entry].add(values[slot + entry], failed);
                largest = values[slot + entry] > values[slot + largest] ? entry : largest;
            }
            tallies[o][largest].governed += failed ? 1 : 0;
        }
    }

    private void note(String reason, long times) {
        reasons.merge(
                reasons.size() < MOST_REASONS || reasons.containsKey(reason) ? reason : "other reasons",
                times,
                Long::sum);
    }

    void merge(Sample other) {
        count += other.count;
        failures += other.failures;
        unsolved += other.unsolved;
        other.reasons.forEach(this::note);
        for (int o = 0; o < tallies.length; o++) {
            for (int entry = 0; entry < tallies[o].length; entry++) {
                tallies[o][entry].merge(other.tallies[o][entry]);
            }
        }
    }

    /** The share that failed, with every unsolved sample taken as a failure. */
    Proportion failed() {
        return new Proportion(failures + unsolved, count);
    }
}
