package org.fissura.model.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fissura.core.InputException;
import org.fissura.core.Numbers;
import org.fissura.core.expressions.Formula;
import org.fissura.core.units.Unit;
import org.fissura.model.meta.Elements;
import org.fissura.model.parameters.Beta;
import org.fissura.model.parameters.Distribution;
import org.fissura.model.parameters.Empirical;
import org.fissura.model.parameters.Exponential;
import org.fissura.model.parameters.Gumbel;
import org.fissura.model.parameters.MomentDistribution;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.parameters.ParametersPackage;
import org.fissura.model.parameters.Rayleigh;
import org.fissura.model.parameters.Triangular;
import org.fissura.model.parameters.Uniform;
import org.fissura.model.values.Attributes;
import org.fissura.model.values.Parameters;
import org.fissura.model.values.Variable;

/** Carries a parameter's central value into and out of its distribution. */
final class Randomness {
    /** The text of a central value, with its sign and its unit. */
    private record Centre(String text, double sign, Unit unit) {
        /** So many times its size away from it; at zero, one unit stands for the size. */
        String plus(double share) {
            if (sign == 0) {
                return unit.format(share * unit.factor());
            }
            return Numbers.format(1 + sign * share) + " * "
                    + (text.matches("[\\w.]+( \\S+)?") ? text : "(" + text + ")");
        }
    }

    private Randomness() {}

    /** Centres a new distribution on the parameter's value, or on the distribution that it replaces. */
    static void give(Parameter parameter, Distribution distribution) {
        Distribution old = parameter.getDistribution();
        Optional<Centre> centre = centre(parameter);
        centre.ifPresent(value -> centre(distribution, value));
        if (distribution instanceof MomentDistribution after) {
            if (after.getMean() == null || after instanceof Exponential || after instanceof Rayleigh) {
                set(after, "cov", "");
            } else if (old instanceof MomentDistribution before
                    && (before.getSd() != null || before.getCov() != null)) {
                set(after, "sd", Field.named(before, "sd").text());
                set(after, "cov", Field.named(before, "cov").text());
                if (after instanceof Beta) {
                    widen(after, before);
                }
            } else if (centre.orElseThrow().sign() == 0) {
                set(after, "sd", centre.get().plus(0.1));
                set(after, "cov", "");
            }
        }
        if (old == null && !(distribution instanceof Empirical)) {
            // Left in place, the value would stay the nominal one when the mean is changed.
            Field.named(parameter, "value").set("");
        }
        parameter.setDistribution(distribution);
    }

    private static void centre(Distribution distribution, Centre centre) {
        boolean byEnds = distribution instanceof Uniform || distribution instanceof Triangular;
        set(distribution, byEnds ? "mode" : "mean", centre.text());
        set(distribution, "min", centre.plus(byEnds ? -0.1 : -0.5));
        set(distribution, "max", centre.plus(byEnds ? 0.1 : 0.5));
        set(distribution, "unit", centre.unit().symbol());
        if (centre.sign() <= 0 && !(distribution instanceof Gumbel)) {
            set(distribution, "location", centre.plus(-1));
        }
    }

    /** Puts the ends five deviations from the mean, so that they have room for any scatter. */
    private static void widen(MomentDistribution after, MomentDistribution before) {
        String reach = before.getSd() != null
                ? "5 * (" + before.getSd() + ")"
                : "5 * (" + before.getCov() + ") * abs(" + after.getMean() + ")";
        set(after, "min", after.getMean() + " - " + reach);
        set(after, "max", after.getMean() + " + " + reach);
    }

    /** A deviation and a c.o.v. say the same, so the one that was just given replaces the other. */
    static void dropOtherScatter(Field given) {
        if (given.owner() instanceof MomentDistribution distribution) {
            if (given.feature().equals(ParametersPackage.Literals.MOMENT_DISTRIBUTION__SD)) {
                distribution.setCov(null);
            } else if (given.feature().equals(ParametersPackage.Literals.MOMENT_DISTRIBUTION__COV)) {
                distribution.setSd(null);
            }
        }
    }

    /** Before its distribution goes, a parameter with no value of its own takes the mean. */
    static void keepValue(Parameter parameter) {
        if (Field.named(parameter, "value").text().isEmpty()) {
            centre(parameter).map(Centre::text).ifPresent(parameter::setValue);
        }
    }

    /** What the user wrote for the centre, and where that does not state it the computed value. */
    private static Optional<Centre> centre(Parameter parameter) {
        Optional<String> written =
                written(parameter.getDistribution()).or(() -> Optional.ofNullable(parameter.getValue()));
        try {
            Parameters all = Parameters.of(Excerpt.around(parameter), problem -> {});
            Formula own = all.find(Elements.name(parameter)).orElseThrow();
            double value = own.value(all.nominal());
            Unit unit = all.variable(Elements.name(parameter))
                    .map(Variable::unit)
                    .or(() -> Attributes.readableWithin(parameter).stream()
                            .flatMap(expression -> expression.units().stream())
                            .filter(used -> used.dimension().equals(own.dimension()))
                            .findFirst())
                    .orElse(Unit.si(own.dimension()));
            return Optional.of(new Centre(written.orElse(unit.format(value)), Math.signum(value), unit));
        } catch (InputException faulty) {
            return written.map(text -> new Centre(text, 1, Unit.ONE));
        }
    }

    private static Optional<String> written(Distribution distribution) {
        if (distribution instanceof Uniform uniform && uniform.getMin() != null && uniform.getMax() != null) {
            return Optional.of("(" + uniform.getMin() + " + " + uniform.getMax() + ") / 2");
        }
        return Stream.ofNullable(distribution)
                .flatMap(present -> Field.of(present).stream())
                .filter(field -> List.of("mean", "median", "mode")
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
