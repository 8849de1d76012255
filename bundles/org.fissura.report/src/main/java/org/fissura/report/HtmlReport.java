package org.fissura.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fissura.core.results.Inputs;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.fissura.core.results.Text;
import org.fissura.core.units.DisplayUnits;
import org.fissura.report.internal.views.Headline;

/** Writes a run as one HTML page that needs no other file, runs no script, and prints on A4 or Letter. */
public final class HtmlReport {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%s</title>
            <style>
            %s@page { @bottom-left { content: "%s"; } }
            </style>
            </head>
            <body>
            %s</body>
            </html>
            """;

    private final Run run;
    private final DisplayUnits units;
    private final Html html = new Html();
    private final ReportTables tables;
    private final ReportPictures pictures;
    private final List<List<String>> tablePaths;

    private HtmlReport(Run run, DisplayUnits units) {
        this.run = run;
        this.units = units;
        tables = new ReportTables(html, units);
        pictures = new ReportPictures(html, units);
        tablePaths = ResultFolder.tablePaths(run);
    }

    /** In SI units. */
    public static String of(Run run) {
        return of(run, DisplayUnits.SI);
    }

    /** The page depends on nothing but the run and the units. */
    public static String of(Run run, DisplayUnits units) {
        HtmlReport report = new HtmlReport(run, units);
        report.head();
        report.summary();
        report.warnings();
        report.inputs();
        report.methods();
        for (int i = 0; i < run.outcomes().size(); i++) {
            report.results(i);
        }
        return PAGE.formatted(Html.escape(run.title()), style(), footer(run), report.html);
    }

    private static String style() {
        try (InputStream in = HtmlReport.class.getResourceAsStream("report.css")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ties each printed page to its run. It stands in a style sheet, so it keeps only harmless characters. */
    private static String footer(Run run) {
        String hash = run.inputHash().substring(0, Math.min(12, run.inputHash().length()));
        return ("Fissura " + run.version() + ", " + DATE.format(run.started()) + ", inputs " + hash
                        + (run.isComplete() ? "" : ", INCOMPLETE RUN"))
                .replaceAll("[^\\w .,:-]", "");
    }

    private void head() {
        html.element("h1", "", run.title()).paragraph("prose", run.description());
        html.open("table", "pairs record")
                .pair("Run", DATE.format(run.started()) + ", by Fissura " + run.version())
                .pair("Seed", seeds())
                .pair("Units", units.label())
                .pair("SHA-256 of the inputs", run.inputHash())
                .close("table");
    }

    /** The inputs know the seeds of analyses that gave no answer, and of those that only served others. */
    private String seeds() {
        Map<String, String> seeds = new LinkedHashMap<>();
        for (Inputs.Listing listing : run.inputs().listings()) {
            int column = listing.headings().indexOf("Seed");
            if (column >= 0) {
                listing.rows()
                        .forEach(row ->
                                seeds.put(row.get(0).text(), row.get(column).text()));
            }
        }
        run.outcomes().forEach(outcome -> text(outcome, "seed").ifPresent(seed -> seeds.put(outcome.analysis(), seed)));
        return switch (Set.copyOf(seeds.values()).size()) {
            case 0 -> "None; nothing was sampled";
            case 1 -> seeds.values().iterator().next();
            default ->
                seeds.entrySet().stream()
                        .map(seed -> seed.getValue() + " in " + seed.getKey())
                        .collect(Collectors.joining(", "));
        };
    }

    private static Optional<String> text(Outcome outcome, String name) {
        return outcome.results().texts().stream()
                .filter(text -> text.name().equals(name))
                .map(Text::value)
                .findFirst();
    }

    private void summary() {
        html.heading("summary", "Summary");
        if (!run.isComplete()) {
            html.paragraph(
                    "failure",
                    "This run is incomplete: "
                            + run.outcomes().stream()
                                    .filter(outcome -> outcome.failure().isPresent()
                                            || outcome.results().partial())
                                    .map(outcome -> outcome.analysis()
                                            + (outcome.failure().isPresent()
                                                    ? " gave no answer"
                                                    : " was cancelled, so its results are partial"))
                                    .collect(Collectors.joining("; "))
                            + ".");
        }
        html.open("table", "summary");
        for (int i = 0; i < run.outcomes().size(); i++) {
            Outcome outcome = run.outcomes().get(i);
            html.open("tr", "")
                    .open("th", "")
                    .link("results" + i, outcome.analysis())
                    .close("th")
                    .open("td", "");
            outcome.failure()
                    .ifPresent(failure -> html.open("p", "")
                            .element("b", "", "No answer.")
                            .words(failure)
                            .close("p"));
            headlines(outcome);
            String method = text(outcome, "method")
                    .or(() -> outcome.results().methods().stream()
                            .map(MethodNote::title)
                            .findFirst())
                    .filter(title -> outcome.failure().isEmpty())
                    .orElse("");
            html.close("td").element("td", "quiet method", method).close("tr");
        }
        html.close("table");
    }

    private void headlines(Outcome outcome) {
        Run alone = new Run(run.version(), run.started(), "", "", "", Inputs.NONE, List.of(outcome));
        for (Headline headline : Headline.of(alone, units)) {
            String interval =
                    headline.interval().contains(" to ") ? "95 % interval " + headline.interval() : headline.interval();
            String remark = Stream.of(interval, headline.partial() ? "partial" : "")
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining("; "));
            html.open("p", "")
                    .words(headline.label() + ": ")
                    .element("b", "", headline.value())
                    .element("span", "quiet", remark.isEmpty() ? "" : "(" + remark + ")")
                    .close("p");
        }
        outcome.results().texts().stream()
                .filter(text -> text.name().startsWith("critical"))
                .forEach(text -> html.paragraph("", text.label() + ": " + text.display(units)));
    }

    /** One that several analyses share is given once. */
    private void warnings() {
        Map<String, List<String>> warnings = byAnalyses(Results::warnings);
        html.heading("warnings", "Warnings");
        if (warnings.isEmpty()) {
            html.paragraph("", "None.");
        }
        warnings.forEach((warning, analyses) -> html.open("p", "warning")
                .element("b", "", String.join(", ", analyses) + ":")
                .words(warning)
                .close("p"));
    }

    private <T> Map<T, List<String>> byAnalyses(Function<Results, List<T>> items) {
        Map<T, List<String>> found = new LinkedHashMap<>();
        run.outcomes()
                .forEach(outcome -> items.apply(outcome.results())
                        .forEach(item -> found.computeIfAbsent(item, key -> new ArrayList<>())
                                .add(outcome.analysis())));
        return found;
    }

    private void inputs() {
        if (!run.inputs().meshes().isEmpty()) {
            html.heading("structure", "Structure").paragraph("quiet lead", "To scale, at the nominal parameters.");
            pictures.structures(run.inputs().meshes());
        }
        if (!run.inputs().listings().isEmpty()) {
            html.heading("inputs", "Inputs")
                    .paragraph(
                            "quiet lead",
                            "As they were run, with defaults filled in. An expression is followed by its value at the nominal parameters.");
            run.inputs().listings().forEach(tables::listing);
        }
    }

    private void methods() {
        Map<MethodNote, List<String>> methods = byAnalyses(Results::methods);
        if (!methods.isEmpty()) {
            html.heading("methods", "Methods and assumptions");
        }
        methods.forEach((method, analyses) -> {
            html.open("div", "whole")
                    .element("h3", "", method.title())
                    .paragraph("", method.summary())
                    .open("ul", "");
            method.assumptions().forEach(assumption -> html.element("li", "", assumption));
            html.close("ul")
                    .paragraph(
                            "quiet",
                            "Used by " + String.join(", ", analyses) + "."
                                    + (method.source().isEmpty() ? "" : " Source: " + method.source()))
                    .close("div");
        });
    }

    private void results(int index) {
        Outcome outcome = run.outcomes().get(index);
        Results results = outcome.results();
        html.heading("results" + index, "Results of " + outcome.analysis() + (results.partial() ? " (partial)" : ""));
        outcome.failure().ifPresent(failure -> html.paragraph("failure", "No answer. " + failure));
        results.warnings().forEach(warning -> html.paragraph("warning", warning));
        if (outcome.failure().isEmpty()) {
            html.open("table", "pairs whole");
            results.scalars().forEach(scalar -> html.pair(scalar.label(), scalar.display(units)));
            results.texts().forEach(text -> html.pair(text.label(), text.display(units)));
            html.close("table");
        }
        tables.tables(results.tables(), tablePaths.get(index));
        results.meshResults().forEach(pictures::fields);
        pictures.charts(results.charts());
    }
}
