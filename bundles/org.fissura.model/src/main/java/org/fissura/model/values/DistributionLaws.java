package org.fissura.model.values;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.fissura.model.parameters.Distribution;
import org.fissura.model.parameters.Empirical;
import org.fissura.probability.Law;
import org.fissura.probability.Laws;

/** Makes the law of a distribution element from the numbers that it was given, by attribute name. */
final class DistributionLaws {
    private static final Set<String> MOMENTS = Set.of("mean", "sd", "cov");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private final Map<String, Double> given;

    private DistributionLaws(Map<String, Double> given) {
        this.given = given;
    }

    /** The factor turns an empirical law's values into SI. */
    static Law of(Distribution distribution, Map<String, Double> numbers, double factor) {
        Map<String, Double> given = new HashMap<>(numbers);
        double lower = Objects.requireNonNullElse(given.remove("lower"), Double.NEGATIVE_INFINITY);
        double upper = Objects.requireNonNullElse(given.remove("upper"), Double.POSITIVE_INFINITY);
        Law whole = distribution instanceof Empirical empirical
                ? empirical(empirical.getValues(), factor)
                : new DistributionLaws(given).named(distribution.eClass().getName());
        return numbers.containsKey("lower") || numbers.containsKey("upper")
                ? Laws.truncated(whole, lower, upper)
                : whole;
    }

    private Law named(String family) {
        return switch (family) {
            case "Normal" -> byMoments("", Laws::normal);
            case "Lognormal" -> lognormal();
            case "Gumbel" ->
                is("location", "scale")
                        ? Laws.gumbelOfLocation(get("location"), get("scale"))
                        : byMoments("location and scale", Laws::gumbel);
            case "Uniform" ->
                is("min", "max")
                        ? Laws.uniform(get("min"), get("max"))
                        : byMoments(
                                "min and max",
                                (mean, sd) -> Laws.uniform(mean - Math.sqrt(3) * sd, mean + Math.sqrt(3) * sd));
            case "Triangular" ->
                is("min", "mode", "max")
                        ? Laws.triangular(get("min"), get("mode"), get("max"))
                        : byMoments(
                                "min, mode and max",
                                (mean, sd) ->
                                        Laws.triangular(mean - Math.sqrt(6) * sd, mean, mean + Math.sqrt(6) * sd));
            case "Exponential" -> oneParameter(Laws.exponential(1), "rate", rate -> 1 / rate);
            case "Rayleigh" -> oneParameter(Laws.rayleigh(1, 0), "scale", scale -> scale);
            case "Weibull", "Gamma" -> shapeAndScale(family.equals("Gamma"));
            case "Beta" -> beta();
            default -> throw new IllegalArgumentException("This kind of distribution is not known.");
        };
    }

    private Law lognormal() {
        if (is("lambda", "zeta")) {
            return Laws.lognormalOfLogarithm(get("lambda"), get("zeta"));
        }
        if (is("median", "cov") || is("median", "zeta")) {
            double zeta =
                    given.containsKey("zeta") ? get("zeta") : Math.sqrt(StrictMath.log1p(get("cov") * get("cov")));
            return Laws.lognormalOfLogarithm(StrictMath.log(get("median")), zeta);
        }
        return byMoments("lambda and zeta, or a median with cov or zeta", Laws::lognormal);
    }

    /** A family of one shape, in which a scatter beside the mean sets where the values start. */
    private Law oneParameter(Law standard, String own, DoubleUnaryOperator scaleOf) {
        if (given.containsKey("sd") || given.containsKey("cov")) {
            return byMoments("a mean or " + own + " with a location", standard::withMoments);
        }
        double location = take("location", 0);
        require(is("mean") || is(own), "Give either the mean or the " + own + ".");
        double scale = is("mean") ? (get("mean") - location) / standard.mean() : scaleOf.applyAsDouble(get(own));
        require(scale > 0, "The mean must be greater than the location, which is zero unless it is given.");
        return standard.withMoments(location + scale * standard.mean(), scale * standard.standardDeviation());
    }

    private Law shapeAndScale(boolean gamma) {
        double location = take("location", 0);
        if (is("shape", "scale")) {
            require(
                    !gamma || (get("shape") >= 1e-4 && get("shape") <= 1e8),
                    "A gamma law needs a shape between 0.0001 and 1e8.");
            return gamma
                    ? Laws.gamma(get("shape"), get("scale"), location)
                    : Laws.weibull(get("shape"), get("scale"), location);
        }
        return byMoments(
                "shape and scale",
                (mean, sd) ->
                        gamma ? Laws.gammaOfMoments(mean, sd, location) : Laws.weibullOfMoments(mean, sd, location));
    }

    private Law beta() {
        double min = take("min", 0);
        double max = take("max", 1);
        return is("alpha", "beta")
                ? Laws.beta(get("alpha"), get("beta"), min, max)
                : byMoments("alpha and beta", (mean, sd) -> Laws.betaOfMoments(mean, sd, min, max));
    }

    private static Law empirical(String values, double factor) {
        return Laws.empirical(Pattern.compile("[\\s;]+|,\\s+")
                .splitAsStream(Objects.requireNonNullElse(values, "")
                        .replace('\u2212', '-')
                        .strip())
                .filter(word -> !word.isEmpty())
                .mapToDouble(word -> {
                    require(
                            NUMBER.matcher(word).matches(),
                            "'" + word
                                    + "' is not a number. Write decimals with a point, put spaces between the values, and give their unit apart.");
                    return Double.parseDouble(word) * factor;
                })
                .toArray());
    }

    /** The first argument names the family's other form, if it has one. */
    private Law byMoments(String otherForm, BiFunction<Double, Double, Law> maker) {
        require(
                otherForm.isEmpty() || (!given.isEmpty() && MOMENTS.containsAll(given.keySet())),
                "Give either " + otherForm + ", or a mean with sd or cov.");
        require(given.containsKey("mean"), "The mean is missing. Give a mean with sd or cov.");
        require(given.containsKey("sd") != given.containsKey("cov"), "Give the scatter as either sd or cov.");
        double mean = get("mean");
        require(
                given.containsKey("sd") || mean != 0,
                "A mean of zero has no coefficient of variation. Give sd instead.");
        return maker.apply(mean, given.containsKey("sd") ? get("sd") : get("cov") * Math.abs(mean));
    }

    private boolean is(String... names) {
        return given.keySet().equals(Set.of(names));
    }

    private double get(String name) {
        return given.get(name);
    }

    private double take(String name, double otherwise) {
        return Objects.requireNonNullElse(given.remove(name), otherwise);
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
