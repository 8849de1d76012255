package org.fissura.reliability.internal;

import java.util.stream.Collectors;
import org.fissura.core.NoAnswerException;
import org.fissura.core.results.Results;
import org.fissura.probability.StandardNormal;
import org.fissura.probability.statistics.Proportion;

/** States the failure probability of a sample, and no more than the sample shows. */
final class FailureResults {
    private static final double ROUGH = 0.3;

    private FailureResults() {}

    static Results.Builder of(Sample sample) {
        String reasons = sample.reasons.entrySet().stream()
                .map(reason -> reason.getKey() + " (" + reason.getValue() + ")")
                .collect(Collectors.joining("; "));
        if (2 * sample.unsolved > sample.count) {
            throw new NoAnswerException(sample.unsolved + " of " + sample.count + " samples could not be solved: "
                    + reasons + ". Check the limit state and the distributions.");
        }
        Proportion failed = sample.failed();
        double lower = new Proportion(sample.failures, sample.count).lower();
        Results.Builder results = Results.builder().evaluations(sample.count);
        if (sample.failures == 0) {
            results.warning("No sample of " + sample.count
                    + " was seen to fail, so Pf has only an upper bound, and there is no beta.");
        } else if (failed.count() == sample.count) {
            results.scalar("pf", "Failure probability Pf", 1, "")
                    .warning(
                            "Every sample failed, so there is no beta. Check the limit state: failure is a value of zero or less.");
        } else {
            results.scalar("pf", "Failure probability Pf", failed.estimate(), "")
                    .scalar("beta", "Reliability index beta", StandardNormal.beta(failed.estimate()), "")
                    .scalar("pfCov", "C.o.v. of Pf", failed.cov(), "");
            if (failed.cov() > ROUGH) {
                results.warning("Only " + failed.count()
                        + " samples failed, so Pf is rough. Rely on its interval, or draw more samples.");
            }
        }
        results.scalar("pfLower", "Pf, lower 95 % bound", lower, "")
                .scalar("pfUpper", "Pf, upper 95 % bound", failed.upper(), "")
                .scalar("samples", "Samples", (double) sample.count, "")
                .scalar("failures", "Failed samples", (double) sample.failures, "");
        if (sample.unsolved > 0) {
            results.scalar("unsolved", "Unsolved samples", (double) sample.unsolved, "")
                    .warning(
                            sample.unsolved + " samples could not be solved: " + reasons
                                    + ". They count as failures in Pf and its upper bound, and are left out of the other statistics.");
        }
        return results;
    }
}
