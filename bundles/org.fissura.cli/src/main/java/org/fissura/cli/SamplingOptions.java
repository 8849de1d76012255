package org.fissura.cli;

import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Spelling;
import org.fissura.model.Model;
import org.fissura.model.studies.Method;
import org.fissura.model.studies.Reliability;
import picocli.CommandLine.Option;

/** The options that replace the settings of reliability analyses. */
final class SamplingOptions {
    private static final double MOST_SAMPLES = 1e15;
    private static final int MOST_THREADS = 1024;

    @Option(names = "--method", paramLabel = "METHOD", description = "auto or mc.")
    String method;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "Draw exactly N samples; with --target-cov, at most N.")
    Double samples;

    @Option(names = "--target-cov", paramLabel = "V", description = "Stop at this coefficient of variation of Pf.")
    Double targetCov;

    @Option(names = "--seed", paramLabel = "S", description = "The seed of the random numbers, a whole number.")
    Long seed;

    @Option(
            names = "--threads",
            paramLabel = "T",
            description = "The number of threads; all cores by default. It changes no result.")
    int threads = Runtime.getRuntime().availableProcessors();

    /** Throws {@link InputException} for a value that makes no sense. */
    void applyTo(Model model) {
        require(
                samples == null || (samples >= 1 && samples <= MOST_SAMPLES && samples == Math.rint(samples)),
                "--samples",
                "Give a whole number from 1 to 1e15.");
        require(
                targetCov == null || (targetCov > 0 && targetCov < 1),
                "--target-cov",
                "Give a number between 0 and 1, such as 0.05.");
        require(threads >= 1 && threads <= MOST_THREADS, "--threads", "Give a number from 1 to " + MOST_THREADS + ".");
        if (method != null && Method.get(method) == null) {
            throw new InputException(
                    Place.in("--method"),
                    "There is no method '" + method + "'."
                            + Spelling.hint(
                                    "",
                                    Method.VALUES.stream()
                                            .map(Method::getLiteral)
                                            .toList()));
        }
        model.getAnalyses().stream()
                .filter(Reliability.class::isInstance)
                .map(Reliability.class::cast)
                .forEach(this::applyTo);
    }

    private void applyTo(Reliability analysis) {
        if (method != null) {
            analysis.setMethod(Method.get(method));
        }
        if (samples != null || targetCov != null) {
            analysis.setSamples(samples == null ? null : Long.toString(samples.longValue()));
            analysis.setTargetCov(targetCov == null ? null : targetCov.toString());
        }
        if (seed != null) {
            analysis.setSeed(seed);
        }
    }

    private static void require(boolean condition, String option, String advice) {
        if (!condition) {
            throw new InputException(Place.in(option), advice);
        }
    }
}
