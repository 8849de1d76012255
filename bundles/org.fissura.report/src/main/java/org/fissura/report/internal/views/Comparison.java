package org.fissura.report.internal.views;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fissura.core.Numbers;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Inputs;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.fissura.core.results.Scalar;
import org.fissura.core.results.Text;
import org.fissura.core.results.Values;
import org.fissura.core.units.DisplayUnits;
import org.fissura.core.units.Unit;

/** Two runs side by side. Analyses, outputs, elements and charts are matched by their names. */
public record Comparison(Run a, Run b, DisplayUnits units) {
    private static final String ABSENT = "\u2014";

    /** What one thing is in each run, and how A differs from B. */
    public record Row(String label, String a, String b, String difference) {}

    /** The names of the analyses of either run. */
    public List<String> analyses() {
        return Stream.concat(a.outcomes().stream(), b.outcomes().stream())
                .map(Outcome::analysis)
                .distinct()
                .toList();
    }

    /** How an analysis ended in each run. */
    public Row ending(String analysis) {
        return new Row(analysis, ending(a, analysis), ending(b, analysis), "");
    }

    /** An analysis's numbers, and then its findings in words. */
    public List<Row> outputs(String analysis) {
        Results first = results(a, analysis);
        Results second = results(b, analysis);
        List<Row> rows = new ArrayList<>();
        pair(
                first.scalars(),
                second.scalars(),
                scalar -> scalar.name() + " " + scalar.unit(),
                (one, other) -> rows.add(numbers(one, other)));
        pair(first.texts(), second.texts(), Text::name, (one, other) -> {
            String inA = one.map(text -> text.display(units)).orElse(ABSENT);
            String inB = other.map(text -> text.display(units)).orElse(ABSENT);
            rows.add(new Row(one.or(() -> other).orElseThrow().label(), inA, inB, inA.equals(inB) ? "" : "differs"));
        });
        return rows;
    }

    /** What was entered differently. An expression that only comes to another value is left out. */
    public List<Row> inputs() {
        List<Row> rows = new ArrayList<>();
        pair(
                a.inputs().listings(),
                b.inputs().listings(),
                Inputs.Listing::title,
                (one, other) ->
                        pair(elements(one), elements(other), Element::name, (inA, inB) -> compare(inA, inB, rows)));
        if (!a.title().equals(b.title())) {
            rows.add(new Row("Name of the model", a.title(), b.title(), ""));
        }
        if (!a.description().equals(b.description())) {
            rows.add(new Row("Description", a.description(), b.description(), ""));
        }
        if (rows.isEmpty() && !a.inputHash().equals(b.inputHash())) {
            rows.add(new Row("Something that the runs do not list", "", "", "differs"));
        }
        if (!a.version().equals(b.version())) {
            rows.add(new Row("Version of Fissura", a.version(), b.version(), ""));
        }
        return rows;
    }

    /** A chart of A with the like chart of B laid over it, if B has one. */
    public Optional<ChartScene> overlay(String analysis, Chart chart) {
        return results(b, analysis).charts().stream()
                .flatMap(other -> Overlay.of(chart, other).stream())
                .findFirst();
    }

    private record Element(String name, Map<String, Inputs.Entry> entries) {}

    private List<Element> elements(Optional<Inputs.Listing> listed) {
        List<Element> elements = new ArrayList<>();
        listed.ifPresent(listing -> {
            for (List<Inputs.Entry> row : listing.rows()) {
                Map<String, Inputs.Entry> entries = new LinkedHashMap<>();
                for (int column = 1; column < row.size(); column++) {
                    entries.put(listing.headings().get(column), row.get(column));
                }
                elements.add(new Element(row.get(0).display(units) + " in " + listing.title(), entries));
            }
        });
        return elements;
    }

    private void compare(Optional<Element> one, Optional<Element> other, List<Row> rows) {
        String name = one.or(() -> other).orElseThrow().name();
        if (one.isEmpty() || other.isEmpty()) {
            rows.add(new Row(
                    name,
                    one.isEmpty() ? ABSENT : "present",
                    other.isEmpty() ? ABSENT : "present",
                    one.isEmpty() ? "only in B" : "only in A"));
            return;
        }
        Set<String> headings = new LinkedHashSet<>(one.get().entries().keySet());
        headings.addAll(other.get().entries().keySet());
        for (String heading : headings) {
            Inputs.Entry inA = one.get().entries().getOrDefault(heading, Inputs.Entry.of(""));
            Inputs.Entry inB = other.get().entries().getOrDefault(heading, Inputs.Entry.of(""));
            if (!inA.text().equals(inB.text()) || (inA.text().isEmpty() && !inA.equals(inB))) {
                boolean comparable =
                        inA.unit().equals(inB.unit()) && !Double.isNaN(inA.value()) && !Double.isNaN(inB.value());
                rows.add(new Row(
                        name + ": " + heading,
                        inA.display(units),
                        inB.display(units),
                        comparable
                                ? difference(inA.value(), inB.value(), unit(inA.unit(), inA.value(), inB.value()))
                                : ""));
            }
        }
    }

    private Row numbers(Optional<Scalar> one, Optional<Scalar> other) {
        Scalar either = one.or(() -> other).orElseThrow();
        double inA = one.orElse(either).value();
        double inB = other.orElse(either).value();
        Unit unit = unit(either.unit(), inA, inB);
        // A label may hold a setting, such as the cycles after which the damage is taken.
        String labelInB = other.orElse(either).label();
        return new Row(
                either.label() + (labelInB.equals(either.label()) ? "" : " (B: " + labelInB + ")"),
                one.isEmpty() ? ABSENT : unit.format(inA),
                other.isEmpty() ? ABSENT : unit.format(inB),
                one.isEmpty() || other.isEmpty() ? "" : difference(inA, inB, unit));
    }

    private Unit unit(String symbol, double inA, double inB) {
        return units.of(symbol, Values.of(inA, inB).magnitude());
    }

    private static String difference(double inA, double inB, Unit unit) {
        if (Double.compare(inA, inB) == 0 || inA == inB) {
            return "";
        }
        if (!Double.isFinite(inA - inB)) {
            return "differs";
        }
        String sign = inA > inB ? "+" : "";
        String share = inB == 0 ? "" : " (" + sign + Numbers.format(100 * (inA - inB) / Math.abs(inB), 3) + " %)";
        return sign + unit.format(inA - inB, 4) + share;
    }

    /** Hands over the items of both lists, A's first, with those of one key together in their order. */
    private static <T> void pair(
            List<T> inA, List<T> inB, Function<T, String> key, BiConsumer<Optional<T>, Optional<T>> receiver) {
        Map<String, Deque<T>> waiting = inB.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toCollection(ArrayDeque::new)));
        for (T item : inA) {
            receiver.accept(
                    Optional.of(item),
                    Optional.ofNullable(waiting.get(key.apply(item))).map(Deque::poll));
        }
        waiting.values().forEach(rest -> rest.forEach(item -> receiver.accept(Optional.empty(), Optional.of(item))));
    }

    private static Optional<Outcome> outcome(Run run, String analysis) {
        return run.outcomes().stream()
                .filter(outcome -> outcome.analysis().equals(analysis))
                .findFirst();
    }

    private static Results results(Run run, String analysis) {
        return outcome(run, analysis)
                .map(Outcome::results)
                .orElseGet(() -> Results.builder().build());
    }

    private static String ending(Run run, String analysis) {
        return outcome(run, analysis).map(Comparison::ending).orElse("not run");
    }

    /** How an analysis ended, in a word or two. */
    public static String ending(Outcome outcome) {
        return outcome.failure().isPresent() ? "no answer" : outcome.results().partial() ? "partial" : "done";
    }
}
