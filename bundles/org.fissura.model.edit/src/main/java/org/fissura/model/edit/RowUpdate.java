package org.fissura.model.edit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fissura.core.expressions.Expression;
import org.fissura.core.expressions.ExpressionException;
import org.fissura.core.expressions.Symbols;
import org.fissura.model.parameters.Distribution;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.parameters.ParametersPackage;

/** Gives a parameter what one pasted row states of it, and keeps the rest. A conflict throws {@link InputException}. */
final class RowUpdate {
    /** By what share a deviation and a c.o.v. in one row may differ. */
    private static final double AGREEMENT = 0.02;

    private final SheetRow row;
    private final Map<String, String> numbers;
    private final String value;

    RowUpdate(SheetRow row) {
        this.row = row;
        numbers = row.numbers();
        value = row.value().orElse("");
    }

    void applyTo(Parameter parameter) {
        row.word("description").ifPresent(Field.named(parameter, "description")::set);
        kind(parameter).ifPresentOrElse(kind -> distribute(parameter, kind), () -> fix(parameter));
    }

    private void distribute(Parameter parameter, EClass kind) {
        if (row.hasZeroScatter() && !hasScatter()) {
            throw Distributions.refusal(
                    "A distribution needs a scatter above zero. Give one, or call the parameter fixed.");
        }
        dropAgreeingCov();
        Map<String, String> given = new LinkedHashMap<>(numbers);
        boolean centred = Stream.of("mean", "median").anyMatch(given::containsKey);
        boolean valueIsMean = !value.isEmpty() && !centred && (hasScatter() || given.isEmpty());
        if (valueIsMean) {
            given.put("mean", value);
        }
        boolean moved = !Set.of("sd", "cov", "lower", "upper").containsAll(given.keySet());
        if (moved && statesAll(parameter, given)) {
            replace(parameter, kind, given);
        } else if (!amend(parameter, Optional.of(kind), given)) {
            return;
        }
        // An old nominal value would stay behind a distribution that has moved.
        if (moved || row.value().isPresent()) {
            Field.named(parameter, "value").set(valueIsMean ? "" : value);
        }
    }

    /** Whether the row is meant as a whole distribution, and not as a change to the present one. */
    private boolean statesAll(Parameter parameter, Map<String, String> given) {
        return parameter.getDistribution() == null
                || (row.word("distribution").isPresent() && !given.keySet().equals(Set.of("mean")))
                || (hasScatter() && ParameterColumn.MEAN.text(parameter).isEmpty());
    }

    private boolean hasScatter() {
        return numbers.containsKey("sd") || numbers.containsKey("cov");
    }

    /** Where the row names none, the parameter keeps its kind, and a fixed one that is given a scatter becomes normal. */
    private Optional<EClass> kind(Parameter parameter) {
        String cell = row.word("distribution").orElse("");
        if (!SheetRow.NOTHING.matcher(cell).matches()) {
            return Distributions.kind(cell);
        }
        if (hasScatter()) {
            return Distributions.kindOf(parameter).or(() -> Optional.of(ParametersPackage.Literals.NORMAL));
        }
        return row.word("distribution").isPresent() || row.hasZeroScatter()
                ? Optional.empty()
                : Distributions.kindOf(parameter);
    }

    private void fix(Parameter parameter) {
        String mean = numbers.getOrDefault("mean", value);
        if (!Set.of("mean").containsAll(numbers.keySet()) || !(value.isEmpty() || value.equals(mean))) {
            throw Distributions.refusal(
                    "A fixed parameter has just one value. Name a distribution, or leave the other numbers out.");
        }
        Distributions.choose(parameter, Optional.empty());
        if (!mean.isEmpty()) {
            Field.named(parameter, "value").set(mean);
        }
    }

    /** Sheets often work out one of the deviation and the c.o.v. from the other, and round it. */
    private void dropAgreeingCov() {
        if (numbers.containsKey("sd") && numbers.containsKey("cov")) {
            double implied = Math.abs(constant(numbers.getOrDefault("mean", value))) * constant(numbers.remove("cov"));
            if (!(Math.abs(implied / constant(numbers.get("sd")) - 1) <= AGREEMENT)) {
                throw Distributions.refusal(
                        "The standard deviation and the c.o.v. do not agree. Give only one of them.");
            }
        }
    }

    private static double constant(String text) {
        try {
            return Expression.parse(text).compile(Symbols.NONE).value(new double[0]);
        } catch (ExpressionException notPlain) {
            return Double.NaN;
        }
    }

    /** A distribution that would come out the same is left alone, so that such a paste is no edit. */
    private static void replace(Parameter parameter, EClass kind, Map<String, String> given) {
        Distribution distribution = (Distribution) EcoreUtil.create(kind);
        given.forEach((name, text) -> Distributions.field(distribution, name).set(text));
        if (!EcoreUtil.equals(distribution, parameter.getDistribution())) {
            parameter.setDistribution(distribution);
        }
    }

    /** Returns false if the row merely repeats the nominal value. */
    private boolean amend(Parameter parameter, Optional<EClass> kind, Map<String, String> given) {
        if (parameter.getDistribution() == null && !hasScatter()) {
            throw Distributions.refusal("The distribution has no scatter. Give its sd or cov.");
        }
        Distributions.choose(parameter, kind);
        if (numbers.isEmpty() && value.equals(Field.named(parameter, "value").text())) {
            return false;
        }
        if (given.containsKey("mean") && ParameterColumn.MEAN.text(parameter).isEmpty()) {
            throw Distributions.refusal("The parameter is random, and its distribution is not given by a mean."
                    + " Paste the whole distribution, or call the parameter fixed.");
        }
        given.forEach((name, text) ->
                Distributions.field(parameter.getDistribution(), name).set(text));
        return true;
    }
}
