package org.fissura.reliability.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.fissura.probability.internal.RandomStream;
import org.fissura.reliability.internal.space.Coordinates;
import org.fissura.reliability.internal.space.Meter;
import org.fissura.reliability.internal.space.Subject;

/**
 * One run of subset simulation (Au and Beck 2001): Pf is a product of conditional probabilities of about a tenth, each
 * sampled by Markov chains from the lowest samples of the level before. The chains are the adaptive conditional
 * sampling of Papaioannou, Betz, Zwirglmaier and Straub (2015).
 */
final class SubsetRun {
    private static final int MOST_LEVELS = 25;
    private static final int KEPT_ONE_IN = 10;
    private static final double BEST_ACCEPTANCE = 0.4;

    /** A point that was evaluated. An unsolved one counts as the worst of failures. */
    private final class State {
        final double[] u;
        final double[] components;
        final String reason;

        State(double[] u) {
            this.u = u;
            sample.see(meter.at(u));
            components = meter.components().clone();
            reason = meter.reason();
        }

        double value() {
            double[] scaled = new double[components.length];
            Arrays.setAll(scaled, c -> components[c] / scales[c]);
            double value = subject.logic().value(scaled);
            return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
        }
    }

    private final Subject subject;
    private final Meter meter;
    private final RandomStream random;
    private final int size;
    private final Sample sample;
    private final double[] scales;
    private double stride = 0.6;

    SubsetRun(Subject subject, Meter meter, RandomStream random, int size, Sample sample) {
        this.subject = subject;
        this.meter = meter;
        this.random = random;
        this.size = size;
        this.sample = sample;
        scales = new double[subject.components().size()];
    }

    /** Adds the run to the sample as one draw, and returns its failed points. */
    List<double[]> run() {
        List<State> level = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            level.add(new State(Coordinates.normal(subject.size(), random)));
        }
        scale(level);
        double probability = 1;
        for (int depth = 0; depth < MOST_LEVELS; depth++) {
            double[] values = level.stream().mapToDouble(State::value).sorted().toArray();
            double cut = values[size / KEPT_ONE_IN];
            // Where the lowest values are tied, the level takes them all.
            double threshold = cut > values[0] ? cut : Math.nextUp(cut);
            List<State> seeds = new ArrayList<>(
                    level.stream().filter(state -> state.value() < threshold).toList());
            if (cut <= 0 || seeds.isEmpty() || seeds.size() == size) {
                break;
            }
            probability *= (double) seeds.size() / size;
            level = chains(seeds, threshold);
        }
        sample.count++;
        List<double[]> failed = new ArrayList<>();
        for (State state : level) {
            if (state.value() <= 0) {
                sample.addFailure(probability / size, state.components, state.reason);
                failed.add(state.u);
            }
        }
        return failed;
    }

    /** Measures each component in its own scatter, so that no choice of units hides one behind another. */
    private void scale(List<State> level) {
        for (int c = 0; c < scales.length; c++) {
            int component = c;
            double[] values = level.stream()
                    .mapToDouble(state -> state.components[component])
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            double spread = values.length == 0 ? 0 : values[values.length / 2] - values[values.length / 20];
            scales[c] = spread > 0 && scales.length > 1 ? spread : 1;
        }
    }

    private List<State> chains(List<State> seeds, double threshold) {
        for (int i = seeds.size() - 1; i > 0; i--) {
            Collections.swap(seeds, i, (int) (random.nextUniform() * (i + 1)));
        }

        List<State> level = new ArrayList<>();
        int proposed = 0;
        int accepted = 0;
        int adaptations = 0;
        for (int chain = 0; chain < seeds.size(); chain++) {
            State state = seeds.get(chain);
            level.add(state);
            for (int left = size / seeds.size() + (chain < size % seeds.size() ? 1 : 0) - 1; left > 0; left--) {
                State next = new State(propose(state.u));
                proposed++;
                if (next.value() < threshold) {
                    state = next;
                    accepted++;
                }
                level.add(state);
            }
            if (proposed >= size / 10) {
                double surplus = (double) accepted / proposed - BEST_ACCEPTANCE;
                stride = Math.min(1, stride * StrictMath.exp(2 * surplus / Math.sqrt(++adaptations)));
                proposed = 0;
                accepted = 0;
            }
        }
        return level;
    }

    /** One stride serves all coordinates: strides fitted to the very seeds that they move would bias Pf. */
    private double[] propose(double[] from) {
        double kept = Math.sqrt(1 - stride * stride);
        double[] u = new double[from.length];
        for (int d = 0; d < u.length; d++) {
            u[d] = kept * from[d] + stride * random.nextStandardNormal();
        }
        return u;
    }
}
