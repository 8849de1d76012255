package org.fissura.model.values;

import java.util.Map;
import java.util.Set;
import org.fissura.model.parameters.Distribution;
import org.fissura.model.parameters.Exponential;
import org.fissura.model.parameters.Gumbel;
import org.fissura.model.parameters.Lognormal;
import org.fissura.model.parameters.MomentDistribution;
import org.fissura.model.parameters.Triangular;
import org.fissura.model.parameters.Uniform;
import org.fissura.model.parameters.Weibull;
import org.fissura.probability.Law;
import org.fissura.probability.Laws;

/** Makes the law of a distribution element from the numbers that it was given, by attribute name. */
final class DistributionLaws {
    private DistributionLaws() {}

    static Law of(Distribution distribution, Map<String, Double> given) {
        if (distribution instanceof Lognormal && (given.containsKey("lambda") || given.containsKey("zeta"))) {
            require(
                    given.keySet().equals(Set.of("lambda", "zeta")),
                    "Give either lambda and zeta, or a mean with sd or cov.");
            return Laws.lognormalOfLogarithm(given.get("lambda"), given.get("zeta"));
        }
        if (distribution instanceof MomentDistribution) {
            return byMoments(distribution, given);
        }
        if (distribution instanceof Uniform) {
            return Laws.uniform(given.get("min"), given.get("max"));
        }
        if (distribution instanceof Triangular) {
            return Laws.triangular(given.get("min"), given.get("mode"), given.get("max"));
        }
        if (distribution instanceof Exponential) {
            return Laws.exponential(given.get("mean"));
        }
        require(distribution instanceof Weibull, "This kind of distribution is not known.");
        return Laws.weibull(given.get("shape"), given.get("scale"), given.get("location"));
    }

    private static Law byMoments(Distribution distribution, Map<String, Double> given) {
        require(given.containsKey("mean"), "The mean is missing. Give a mean with sd or cov.");
        require(given.containsKey("sd") != given.containsKey("cov"), "Give the scatter as either sd or cov.");
        double mean = given.get("mean");
        require(
                given.containsKey("sd") || mean != 0,
                "A mean of zero has no coefficient of variation. Give sd instead.");
        double sd = given.containsKey("sd") ? given.get("sd") : given.get("cov") * Math.abs(mean);
        if (distribution instanceof Lognormal) {
            return Laws.lognormal(mean, sd);
        }
        return distribution instanceof Gumbel ? Laws.gumbel(mean, sd) : Laws.normal(mean, sd);
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
