package org.fissura.model.edit;

import java.util.List;
import java.util.Optional;
import org.fissura.model.parameters.Distribution;
import org.fissura.model.parameters.Empirical;
import org.fissura.model.parameters.Exponential;
import org.fissura.model.parameters.MomentDistribution;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.parameters.Rayleigh;
import org.fissura.model.parameters.Triangular;
import org.fissura.model.parameters.Uniform;

/** Carries a parameter's central value into and out of its distribution. */
final class Randomness {
    private Randomness() {}

    /** Centres a new distribution on the parameter's value, or on the distribution that it replaces. */
    static void give(Parameter parameter, Distribution distribution) {
        Distribution old = parameter.getDistribution();
        Optional<String> centre = centre(old).or(() -> Optional.ofNullable(parameter.getValue()));
        centre.ifPresent(value -> centre(distribution, value));
        if (distribution instanceof MomentDistribution after) {
            if (after.getMean() == null || after instanceof Exponential || after instanceof Rayleigh) {
                set(after, "cov", "");
            } else if (old instanceof MomentDistribution before
                    && (before.getSd() != null || before.getCov() != null)) {
                set(after, "sd", Field.named(before, "sd").text());
                set(after, "cov", Field.named(before, "cov").text());
            }
        }
        if (old == null && !(distribution instanceof Empirical)) {
            // Left in place, the value would stay the nominal one when the mean is changed.
            Field.named(parameter, "value").set("");
        }
        parameter.setDistribution(distribution);
    }

    private static void centre(Distribution distribution, String value) {
        String factor = value.matches("[\\w.]+( \\S+)?") ? value : "(" + value + ")";
        boolean byEnds = distribution instanceof Uniform || distribution instanceof Triangular;
        set(distribution, byEnds ? "mode" : "mean", value);
        set(distribution, "min", (byEnds ? "0.9 * " : "0.5 * ") + factor);
        set(distribution, "max", (byEnds ? "1.1 * " : "1.5 * ") + factor);
    }

    /** Before its distribution goes, a parameter with no value of its own takes the mean. */
    static void keepValue(Parameter parameter) {
        if (Field.named(parameter, "value").text().isEmpty()) {
            centre(parameter.getDistribution()).ifPresent(parameter::setValue);
        }
    }

    private static Optional<String> centre(Distribution distribution) {
        if (distribution instanceof Uniform uniform && uniform.getMin() != null && uniform.getMax() != null) {
            return Optional.of("(" + uniform.getMin() + " + " + uniform.getMax() + ") / 2");
        }
        return Optional.ofNullable(distribution).stream()
                .flatMap(present -> Field.of(present).stream())
                .filter(field -> List.of("mean", "median", "mode", "scale")
                        .contains(field.feature().getName()))
                .map(Field::text)
                .filter(text -> !text.isEmpty())
                .findFirst();
    }

    private static void set(Distribution distribution, String name, String text) {
        if (distribution.eClass().getEStructuralFeature(name) != null) {
            Field.named(distribution, name).set(text);
        }
    }
}
