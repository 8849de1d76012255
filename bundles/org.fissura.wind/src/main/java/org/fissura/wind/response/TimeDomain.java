package org.fissura.wind.response;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.core.Cancellation;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Numbers;
import org.fissura.core.Progress;
import org.fissura.core.numerics.Vectors;
import org.fissura.fatigue.curves.LifeCurve;
import org.fissura.fatigue.curves.MeanStress;
import org.fissura.fatigue.spectral.Simulation;
import org.fissura.probability.internal.RandomStream;
import org.fissura.probability.statistics.Moments;
import org.fissura.wind.loads.WindForces;

/**
 * A check of the spectral damage at one point, in SI. It simulates correlated forces, steps the modal equations through them
 * and counts the stress by rainflow, so it uses neither the receptances, the frequency grid nor an estimator.
 *
 * <p>The von Mises spectrum belongs to no stress that occurs. Its history is the sum of its components, each from a wind of
 * its own, which has that spectrum and no mean.
 */
public final class TimeDomain {
    /** In a period of the highest frequency. Peaks are found between the samples. */
    private static final int STEPS_A_PERIOD = 8;

    /** A record should last this many seconds, for the slow gusts, and this many decay times of the slowest mode. */
    private static final double GUSTS = 1200;

    private static final double DECAYS = 32;

    /** After this many decay times, 0.1 % is left of a start from rest. No record may be shorter. */
    private static final double SETTLED = 7;

    /** The most samples that the forces of one record may have, all signals together. */
    private static final int LARGEST = 1 << 24;

    private final ResponseOptions options;
    private final int modes;
    private final double mean;
    private final double step;
    private final int samples;
    private final int leadIn;
    private final double[][] components;
    private final Stepper stepper;
    private final ForceRecords forces;

    /**
     * What the records gave.
     *
     * @param damageRate the damage in a second
     * @param standardError of that rate, from the scatter between records
     * @param rms of the stress about its mean, with the concentration
     * @param upCrossingRate of the mean, in Hz
     * @param duration of all records together, in seconds
     */
    public record Result(double damageRate, double standardError, double rms, double upCrossingRate, double duration) {}

    private TimeDomain(
            ModalModel model,
            WindForces wind,
            double[] ratios,
            ResponseOptions options,
            int point,
            Cancellation cancellation) {
        this.options = options;
        ModalModel one = model.withPoints(List.of(model.points().get(point)));
        ModalEquations equations = new ModalEquations(one, wind, ratios, options.aerodynamicDamping());
        modes = equations.count;
        mean = one.kind() == StressKind.NORMAL ? one.channels.normal(0, one.meanStresses(wind)) : 0;
        components = one.channels.components(
                0, options.staticCorrection() ? one.correctedStresses(wind, cancellation) : one.modalStresses);
        Stream<double[]> missed = Arrays.stream(components)
                .filter(row -> row.length > modes)
                .map(row -> Arrays.copyOfRange(row, modes, row.length));
        double[][] weights =
                Stream.concat(Arrays.stream(equations.loads), missed).toArray(double[][]::new);
        // The corners of the straight forces must not excite a mode above the highest frequency.
        step = 1 / Math.max(STEPS_A_PERIOD * options.maxFrequency(), 2.5 * one.frequency(modes - 1));
        double decay = IntStream.range(0, modes)
                .mapToDouble(mode -> 1 / (Math.min(ratios[mode], 0.5 / ratios[mode]) * equations.circular[mode]))
                .max()
                .orElseThrow();
        double wanted = Math.max(1024, Math.max(GUSTS, DECAYS * decay) / step);
        samples = Integer.highestOneBit((int) Math.min(2 * wanted, (double) LARGEST / weights.length));
        if (duration() < Math.max(SETTLED * decay, GUSTS / 10)) {
            throw new NoAnswerException("A simulated record can last only " + Numbers.format(duration(), 3)
                    + " s with these modes and frequencies, which is too short for the gusts and for a vibration that takes "
                    + Numbers.format(decay, 3) + " s to decay. Take fewer modes and a lower highest frequency.");
        }
        leadIn = (int) Math.ceil(SETTLED * decay / step);
        stepper = new Stepper(equations, step);
        forces = new ForceRecords(wind, weights, samples, samples * step, options, cancellation);
    }

    /** Takes what {@link ModalResponse#of} takes, and one of the model's points. */
    public static TimeDomain of(
            ModalModel model,
            WindForces forces,
            double[] ratios,
            ResponseOptions options,
            int point,
            Cancellation cancellation) {
        return new TimeDomain(model, forces, ratios, options, point, cancellation);
    }

    /** Between samples, in seconds. */
    public double step() {
        return step;
    }

    /** Of one record, in seconds. */
    public double duration() {
        return samples * step;
    }

    /** The stress with its mean, and with no concentration. The same seed and number give the same record. */
    public double[] history(long seed, int number, Cancellation cancellation) {
        double[] history = new double[samples];
        Arrays.fill(history, mean);
        for (int component = 0; component < components.length; component++) {
            double[][] record = forces.record(new RandomStream(seed, number, "wind " + component), modes, cancellation);
            stepper.addStress(record, components[component], leadIn, history, cancellation);
            if (options.staticCorrection()) {
                Vectors.add(1, record[modes + component], history);
            }
        }
        return history;
    }

    /**
     * Counts two or more records, each cycle with its own mean. The bits do not depend on the number of threads.
     *
     * @param concentration multiplies the stress and its mean
     */
    public Result damage(
            LifeCurve curve, MeanStress rule, double concentration, int records, long seed, Progress progress) {
        if (records < 2) {
            throw new IllegalArgumentException("A standard error needs two records or more.");
        }
        long bytes = (long) Double.BYTES * samples * (modes + components.length + 2);
        int threads = (int)
                Math.max(1, Math.min(options.threads(), Runtime.getRuntime().maxMemory() / (3 * bytes)));
        Moments damages = new Moments();
        double squares = 0;
        double crossings = 0;
        for (int done = 0; done < records; done += threads) {
            progress.report("Simulating the wind", (double) done / records);
            int first = done;
            for (double[] tally : Tasks.map(
                    Math.min(threads, records - done),
                    threads,
                    i -> count(history(seed, first + i, progress), curve, rule, concentration))) {
                damages.add(tally[0] / duration());
                squares += tally[1] / samples / records;
                crossings += tally[2];
            }
        }
        double total = records * duration();
        // A cycle whose mean reaches the strength has infinite damage, of which the running mean makes NaN.
        double rate = Double.isFinite(damages.mean()) ? damages.mean() : Double.POSITIVE_INFINITY;
        return new Result(
                rate,
                damages.standardDeviation() / Math.sqrt(records),
                concentration * Math.sqrt(squares),
                crossings / total,
                total);
    }

    /** The damage, the sum of squares about the mean, and the up-crossings. */
    private double[] count(double[] history, LifeCurve curve, MeanStress rule, double concentration) {
        double[] tally = new double[3];
        Simulation.countPeriodic(
                history,
                (range, middle, count) -> tally[0] +=
                        count / curve.life(rule.equivalentRange(concentration * range, concentration * middle)));
        double before = history[samples - 1];
        for (double stress : history) {
            tally[1] += (stress - mean) * (stress - mean);
            tally[2] += before < mean && stress >= mean ? 1 : 0;
            before = stress;
        }
        return tally;
    }
}
