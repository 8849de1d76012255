package org.fissura.ui.results.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.fissura.core.results.Chart;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Run;
import org.fissura.core.results.Table;
import org.fissura.report.internal.views.ChartScene;
import org.fissura.report.internal.views.Comparison;

/** One thing of a run that can be looked at. */
sealed interface Exhibit {
    /** The pages that exhibits are sorted into. */
    enum Kind {
        STRUCTURE("Structure"),
        CHARTS("Charts"),
        TABLES("Tables");

        final String label;

        Kind(String label) {
            this.label = label;
        }
    }

    String title();

    default Kind kind() {
        return this instanceof OnStructure ? Kind.STRUCTURE : this instanceof Charted ? Kind.CHARTS : Kind.TABLES;
    }

    /** A field. */
    record OnStructure(String title, MeshResult result, MeshResult.Field field) implements Exhibit {}

    /** A chart. */
    record Charted(String title, ChartScene scene) implements Exhibit {}

    /** A table. */
    record Tabled(String title, Table table) implements Exhibit {}

    static List<Exhibit> of(Run run) {
        return of(run, "", (analysis, chart) -> Optional.empty());
    }

    /** Like charts become one; everything else is listed for each run. */
    static List<Exhibit> of(Comparison both) {
        List<Exhibit> all = new ArrayList<>(of(both.a(), " (A)", both::overlay));
        Set<String> overlaid = all.stream().map(Exhibit::title).collect(Collectors.toSet());
        of(both.b(), " (B)", new Comparison(both.b(), both.a(), both.units())::overlay).stream()
                .filter(exhibit -> !overlaid.contains(exhibit.title()))
                .forEach(all::add);
        return all;
    }

    private static List<Exhibit> of(Run run, String mark, BiFunction<String, Chart, Optional<ChartScene>> overlay) {
        List<Exhibit> all = new ArrayList<>();
        List<Exhibit> grouped = new ArrayList<>();
        for (Outcome outcome : run.outcomes()) {
            String prefix = outcome.analysis() + ": ";
            for (MeshResult result : outcome.results().meshResults()) {
                result.fields()
                        .forEach(field -> all.add(new OnStructure(prefix + field.label() + mark, result, field)));
            }
            for (Chart chart : outcome.results().charts()) {
                (chart.group().isEmpty() ? all : grouped)
                        .add(overlay.apply(outcome.analysis(), chart)
                                .map(scene -> new Charted(prefix + chart.title(), scene))
                                .orElseGet(() -> new Charted(prefix + chart.title() + mark, ChartScene.of(chart))));
            }
            outcome.results().tables().forEach(table -> all.add(new Tabled(prefix + table.title() + mark, table)));
        }
        all.addAll(grouped);
        return all;
    }
}
