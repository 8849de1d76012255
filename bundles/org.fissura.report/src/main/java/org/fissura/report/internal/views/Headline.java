package org.fissura.report.internal.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.core.Numbers;
import org.fissura.core.results.Column;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.fissura.core.results.Scalar;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.core.units.DisplayUnits;

/**
 * One of the few numbers that a reader looks for first.
 *
 * @param interval its 95 % interval as "A to B", or another remark; may be empty
 */
public record Headline(String analysis, String label, String value, String interval, boolean partial) {
    /** Verdicts, lives, damages, failure probabilities, betas and what studies found, known by their outputs' names; failing those, each main number. */
    public static List<Headline> of(Run run, DisplayUnits units) {
        List<Headline> found = new ArrayList<>();
        for (Outcome outcome : run.outcomes()) {
            Results results = outcome.results();
            results.texts().stream()
                    .filter(text -> text.name().equals("verdict"))
                    .forEach(text -> found.add(of(outcome, text.label(), text.value(), "")));
            Stream.of(first(results, "lifeSeconds", "life", "lifeDirlik"), first(results, "serviceDamage", "damage"))
                    .flatMap(Optional::stream)
                    .forEach(scalar -> found.add(of(outcome, scalar.label(), scalar.display(units), "")));
            if (results.has("pf")) {
                found.add(bounded(outcome, "pf", "Pf", 3));
            } else if (results.has("pfUpper")) {
                found.add(of(outcome, "Pf", "below " + Numbers.format(results.value("pfUpper"), 3), "95 % bound"));
            }
            if (results.has("beta")) {
                found.add(bounded(outcome, "beta", "Beta", 4));
            }
            study(outcome, units).ifPresent(found::add);
        }
        return found.isEmpty()
                ? run.outcomes().stream()
                        .flatMap(outcome -> mainNumbers(outcome.results())
                                .map(scalar -> of(outcome, scalar.label(), scalar.display(units), "")))
                        .toList()
                : found;
    }

    private static Optional<Headline> study(Outcome outcome, DisplayUnits units) {
        Results results = outcome.results();
        if (results.has("value") && results.has("achieved") && results.has("target")) {
            return Optional.of(calibration(outcome, units));
        }
        return results.tables().stream()
                .flatMap(table -> (table.name().equals("points") && results.has("points")
                                ? sweep(outcome, table, units)
                                : table.name().equals("indices") && results.has("interactions")
                                        ? sobol(outcome, table)
                                        : Optional.<Headline>empty())
                        .stream())
                .findFirst();
    }

    private static Headline calibration(Outcome outcome, DisplayUnits units) {
        Results results = outcome.results();
        Scalar value = first(results, "value").orElseThrow();
        String aim = first(results, "achieved").orElseThrow().label() + " = "
                + first(results, "target").orElseThrow().display(units);
        String interval = results.has("valueLower") && results.has("valueUpper")
                ? units.format(results.value("valueLower"), value.unit()) + " to "
                        + units.format(results.value("valueUpper"), value.unit())
                : "";
        return of(outcome, value.label() + " for " + aim, value.display(units), interval);
    }

    /** The span of the output, and where it is least. */
    private static Optional<Headline> sweep(Outcome outcome, Table points, DisplayUnits units) {
        if (points.columns().size() < 2
                || !(points.columns().get(0) instanceof Column.Numeric x)
                || !(points.columns().get(1) instanceof Column.Numeric y)) {
            return Optional.empty();
        }
        IntFunction<String> output = row -> brief(y.values().get(row), y.unit(), units);
        return extreme(y.values(), -1)
                .map(least -> of(
                        outcome,
                        y.label() + " against " + x.label(),
                        output.apply(least) + " to "
                                + output.apply(extreme(y.values(), 1).orElseThrow()),
                        "least at " + x.label() + " = " + brief(x.values().get(least), x.unit(), units)));
    }

    /** The variable that matters most. */
    private static Optional<Headline> sobol(Outcome outcome, Table indices) {
        Values totals = indices.numbers("total");
        return extreme(totals, 1).map(row -> {
            double error = indices.numbers("totalError").get(row);
            return of(
                    outcome,
                    "Largest total Sobol index, of "
                            + indices.columns().get(0).display().get(row),
                    Numbers.format(totals.get(row), 3),
                    Double.isFinite(error)
                            ? Numbers.format(totals.get(row) - error, 3) + " to "
                                    + Numbers.format(totals.get(row) + error, 3)
                            : "");
        });
    }

    /** The row of the greatest value, or with a negative sign of the least; none if no row has a value. */
    private static Optional<Integer> extreme(Values values, int sign) {
        return IntStream.range(0, values.size())
                .filter(row -> !Double.isNaN(values.get(row)))
                .boxed()
                .max(Comparator.comparingDouble(row -> sign * values.get(row)));
    }

    private static String brief(double value, String unit, DisplayUnits units) {
        return units.of(unit, value).format(value, 4);
    }

    /** A mean says little without its deviation. */
    private static Stream<Scalar> mainNumbers(Results results) {
        return first(results, "cycles", "rms", "k", "mean", "maxVonMises")
                .or(() -> results.scalars().stream().findFirst())
                .stream()
                .flatMap(main -> Stream.concat(
                        Stream.of(main),
                        first(results, "sd").filter(sd -> main.name().equals("mean")).stream()));
    }

    private static Optional<Scalar> first(Results results, String... names) {
        return Stream.of(names)
                .flatMap(name -> results.scalars().stream()
                        .filter(scalar -> scalar.name().equals(name)))
                .findFirst();
    }

    private static Headline bounded(Outcome outcome, String name, String label, int digits) {
        Results results = outcome.results();
        String interval = results.has(name + "Lower") && results.has(name + "Upper")
                ? Numbers.format(results.value(name + "Lower"), digits) + " to "
                        + Numbers.format(results.value(name + "Upper"), digits)
                : "";
        return of(outcome, label, Numbers.format(results.value(name), digits), interval);
    }

    private static Headline of(Outcome outcome, String label, String value, String interval) {
        return new Headline(
                outcome.analysis(), label, value, interval, outcome.results().partial());
    }
}
