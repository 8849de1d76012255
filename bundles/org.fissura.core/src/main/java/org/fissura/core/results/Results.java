package org.fissura.core.results;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Function;

/** What one analysis found, as plain data that views and writers show without knowing the solver. */
public final class Results {
    private final List<Scalar> scalars;
    private final List<Text> texts;
    private final List<Table> tables;
    private final List<Chart> charts;
    private final List<MeshResult> meshResults;
    private final List<MethodNote> methods;
    private final List<String> warnings;
    private final long evaluations;
    private final boolean partial;

    private Results(Builder builder) {
        scalars = List.copyOf(builder.scalars);
        texts = List.copyOf(builder.texts);
        tables = List.copyOf(builder.tables);
        charts = List.copyOf(builder.charts);
        meshResults = List.copyOf(builder.meshResults);
        methods = List.copyOf(builder.methods);
        warnings = List.copyOf(builder.warnings);
        evaluations = builder.evaluations;
        partial = builder.partial;
    }

    public static Builder builder() {
        return new Builder();
    }

    public List<Scalar> scalars() {
        return scalars;
    }

    public List<Text> texts() {
        return texts;
    }

    public List<Table> tables() {
        return tables;
    }

    public List<Chart> charts() {
        return charts;
    }

    /** The results on a structure. */
    public List<MeshResult> meshResults() {
        return meshResults;
    }

    /** How the results were computed, and on what assumptions. */
    public List<MethodNote> methods() {
        return methods;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** How often the solver or the limit state was evaluated. */
    public long evaluations() {
        return evaluations;
    }

    /** Whether the run was cancelled, and this is what it had by then. */
    public boolean partial() {
        return partial;
    }

    public boolean has(String scalar) {
        return scalars.stream().anyMatch(candidate -> candidate.name().equals(scalar));
    }

    /** The value of the named scalar, which must exist. */
    public double value(String scalar) {
        return named(scalars, Scalar::name, scalar).value();
    }

    public String text(String name) {
        return named(texts, Text::name, name).value();
    }

    public Table table(String name) {
        return named(tables, Table::name, name);
    }

    private static <T> T named(List<T> items, Function<T, String> nameOf, String name) {
        return items.stream()
                .filter(item -> nameOf.apply(item).equals(name))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("There is no result named " + name));
    }

    private List<Object> parts() {
        return List.of(scalars, texts, tables, charts, meshResults, methods, warnings, evaluations, partial);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Results that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    /** Collects results in the order in which they are shown. */
    public static final class Builder {
        private final List<Scalar> scalars = new ArrayList<>();
        private final List<Text> texts = new ArrayList<>();
        private final List<Table> tables = new ArrayList<>();
        private final List<Chart> charts = new ArrayList<>();
        private final List<MeshResult> meshResults = new ArrayList<>();
        private final Set<MethodNote> methods = new LinkedHashSet<>();
        private final Set<String> warnings = new LinkedHashSet<>();
        private long evaluations = 1;
        private boolean partial;

        private Builder() {}

        /** Adds these results after those so far, and takes over their count of evaluations and whether they are partial. */
        public Builder all(Results results) {
            scalars.addAll(results.scalars);
            texts.addAll(results.texts);
            tables.addAll(results.tables);
            charts.addAll(results.charts);
            meshResults.addAll(results.meshResults);
            methods.addAll(results.methods);
            warnings.addAll(results.warnings);
            return evaluations(results.evaluations).partial(results.partial);
        }

        public Builder scalar(String name, String label, double value, String unit) {
            scalars.add(new Scalar(name, label, value, unit));
            return this;
        }

        public Builder text(String name, String label, String value) {
            texts.add(new Text(name, label, value));
            return this;
        }

        public Builder table(Table table) {
            tables.add(table);
            return this;
        }

        public Builder chart(Chart chart) {
            charts.add(chart);
            return this;
        }

        public Builder meshResult(MeshResult result) {
            meshResults.add(result);
            return this;
        }

        public Builder method(MethodNote method) {
            methods.add(method);
            return this;
        }

        public Builder warning(String warning) {
            warnings.add(warning);
            return this;
        }

        public Builder evaluations(long count) {
            evaluations = count;
            return this;
        }

        public Builder partial(boolean cancelled) {
            partial = cancelled;
            return this;
        }

        public Results build() {
            return new Results(this);
        }
    }
}
