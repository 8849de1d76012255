package org.fissura.reliability;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.fissura.analysis.Blocks;
import org.fissura.analysis.Resumable;
import org.fissura.core.Internal;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Progress;
import org.fissura.core.results.MethodNote;
import org.fissura.probability.JointLaw;
import org.fissura.reliability.internal.weighted.WeightedRun;

/**
 * The mean of small chances v(x), given observations with the likelihood L(x): E[L v] / E[L], by adaptive importance
 * sampling. The same seed gives the same bits on any number of threads, and memory does not grow with the samples.
 */
public final class WeightedSampling {
    public static final MethodNote NOTE = new MethodNote(
            "Adaptive importance sampling with weights",
            "Rounds of trial samples move a mixture of normal densities to each region that matters, and to the parameters that agree with the observations. Fresh samples from that mixture give all results, each weighted by the true density over the mixture's and by its likelihood.",
            List.of(
                    "A small region of failure to which the trial samples do not lead can be missed. A share of the samples is spread widely to guard against that.",
                    "A sample that cannot be solved counts as a failure that agrees with every observation."),
            "");

    private static final Resumable<String> NOTHING = new Resumable<>(() -> "", saved -> {});

    private WeightedSampling() {}

    /**
     * Uses the samples, target, seed and threads of the settings. Throws {@link NoAnswerException} if most samples cannot
     * be solved, or none agrees with the observations.
     */
    public static Averages of(JointLaw variables, Integrand integrand, Settings settings, Progress progress) {
        return of(variables, integrand, settings, progress, (weighing, weight) -> {});
    }

    /** Also hands over each sample that counts, in a fixed order, with a weight that is not yet divided by their sum. */
    public static Averages of(
            JointLaw variables,
            Integrand integrand,
            Settings settings,
            Progress progress,
            ObjDoubleConsumer<Weighing> receiver) {
        return of(variables, integrand, settings, Blocks.LOCAL, progress, receiver, NOTHING);
    }

    /**
     * For a solver, whose samples may then be spread and saved. It has shared the variables, and the integrand is
     * serialisable or shared.
     */
    @Internal
    public static Averages of(
            JointLaw variables, Integrand integrand, Settings settings, Blocks blocks, Progress progress) {
        return of(variables, integrand, settings, blocks, progress, (weighing, weight) -> {}, NOTHING);
    }

    /** The same with a receiver, and all that it gathers. */
    @Internal
    public static Averages of(
            JointLaw variables,
            Integrand integrand,
            Settings settings,
            Blocks blocks,
            Progress progress,
            ObjDoubleConsumer<Weighing> receiver,
            Resumable<?> gathered) {
        return new WeightedRun(variables, integrand, settings, blocks, progress).run(receiver, gathered);
    }
}
