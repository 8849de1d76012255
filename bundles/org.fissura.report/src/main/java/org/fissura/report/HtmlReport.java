package org.fissura.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.fissura.core.NoAnswerException;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Column;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.fissura.core.results.Table;

/** Writes a run as one HTML page that needs no other file. */
public final class HtmlReport {
    private static final int MOST_CHARTS_IN_GROUP = 12;

    private final StringBuilder html = new StringBuilder();

    private HtmlReport() {}

    public static String of(Run run) {
        HtmlReport report = new HtmlReport();
        report.html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
        report.element("title", "", run.title());
        report.html.append("<style>\n").append(style()).append("</style>\n</head>\n<body>\n");
        report.element("h1", "", run.title());
        report.element("p", "", run.description());
        run.outcomes().forEach(report::outcome);
        report.element("p", "record", "Fissura " + run.version() + ". SHA-256 of the inputs: " + run.inputHash());
        return report.html + "</body>\n</html>\n";
    }

    private static String style() {
        try (InputStream in = HtmlReport.class.getResourceAsStream("report.css")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void outcome(Outcome outcome) {
        Results results = outcome.results();
        element("h2", "", outcome.analysis());
        outcome.failure().ifPresent(failure -> element("p", "failure", "No answer. " + failure));
        results.warnings().forEach(warning -> element("p", "warning", warning));
        html.append("<table>\n");
        results.scalars().forEach(scalar -> pair(scalar.label(), scalar.display()));
        results.texts().forEach(text -> pair(text.label(), text.value()));
        html.append("</table>\n");
        results.tables().stream().filter(table -> !table.detail()).forEach(this::table);
        results.charts().stream()
                .collect(Collectors.groupingBy(Chart::group, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::charts);
    }

    private void pair(String label, String value) {
        html.append("<tr><th>")
                .append(escape(label))
                .append("</th><td>")
                .append(escape(value))
                .append("</td></tr>\n");
    }

    private void table(Table table) {
        element("h3", "", table.title());
        List<List<String>> cells = table.columns().stream().map(Column::display).toList();
        html.append("<table>\n");
        for (int row = -1; row < table.rows(); row++) {
            html.append("<tr>");
            for (int c = 0; c < cells.size(); c++) {
                Column column = table.columns().get(c);
                element(
                        row < 0 ? "th" : "td",
                        column instanceof Column.Numeric ? "number" : "",
                        row < 0 ? column.heading() : cells.get(c).get(row));
            }
            html.append("</tr>\n");
        }
        html.append("</table>\n");
    }

    private void charts(String group, List<Chart> charts) {
        int shown = group.isEmpty() ? charts.size() : Math.min(charts.size(), MOST_CHARTS_IN_GROUP);
        if (!group.isEmpty()) {
            element(
                    "h3",
                    "",
                    group
                            + (shown < charts.size()
                                    ? " (the first " + shown + " of " + charts.size() + "; the tables hold all)"
                                    : ""));
        }
        for (Chart chart : charts.subList(0, shown)) {
            try {
                String picture = Base64.getEncoder()
                        .encodeToString(ChartPicture.png(chart, 768, group.isEmpty() ? 420 : 300, 1.5, false));
                html.append("<p><img alt=\"")
                        .append(escape(chart.title()))
                        .append("\" src=\"data:image/png;base64,")
                        .append(picture)
                        .append("\"></p>\n");
            } catch (NoAnswerException e) {
                element("p", "warning", e.getMessage());
                return;
            }
        }
    }

    private void element(String tag, String style, String text) {
        html.append('<')
                .append(tag)
                .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
                .append('>')
                .append(escape(text))
                .append("</")
                .append(tag)
                .append(">\n");
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
