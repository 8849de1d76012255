package org.fissura.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.fissura.core.Fissura;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.fissura.core.results.Column;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.fissura.core.results.Scalar;
import org.fissura.core.results.Table;
import org.fissura.core.results.Text;

/** Writes runs and problems as the JSON of docs/command-line.md. Infinity is a string, and an empty cell is null. */
public final class RunJson {
    private interface Body {
        void write(JsonWriter json) throws IOException;
    }

    private RunJson() {}

    public static String of(Run run) {
        return document(run.version(), json -> {
            json.name("model")
                    .value(run.title())
                    .name("inputHash")
                    .value(run.inputHash())
                    .name("analyses")
                    .beginObject();
            for (Outcome outcome : run.outcomes()) {
                outcome(json.name(outcome.analysis()), outcome);
            }
            json.endObject();
        });
    }

    public static String of(List<Problem> problems) {
        return document(Fissura.version(), json -> {
            json.name("problems").beginArray();
            for (Problem problem : problems) {
                Place place = problem.place();
                json.beginObject()
                        .name("severity")
                        .value(problem.isError() ? "error" : "warning")
                        .name("source")
                        .value(place.source())
                        .name("line")
                        .value(place.line())
                        .name("element")
                        .value(place.element())
                        .name("attribute")
                        .value(place.attribute())
                        .name("message")
                        .value(problem.message())
                        .endObject();
            }
            json.endArray();
        });
    }

    private static String document(String version, Body body) {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.setIndent(" ");
            json.beginObject().name("version").value(version);
            body.write(json);
            json.endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void outcome(JsonWriter json, Outcome outcome) throws IOException {
        Results results = outcome.results();
        json.beginObject().name("outputs").beginObject();
        for (Scalar scalar : results.scalars()) {
            json.name(scalar.name()).jsonValue(number(scalar.value()));
        }
        json.endObject().name("units").beginObject();
        for (Scalar scalar : results.scalars()) {
            if (!scalar.unit().isEmpty()) {
                json.name(scalar.name()).value(scalar.unit());
            }
        }
        json.endObject().name("texts").beginObject();
        for (Text text : results.texts()) {
            json.name(text.name()).value(text.value());
        }
        strings(json.endObject().name("warnings"), results.warnings());
        if (outcome.failure().isPresent()) {
            json.name("error").value(outcome.failure().get());
        }
        json.name("partial")
                .value(results.partial())
                .name("evaluations")
                .value(results.evaluations())
                .name("seconds")
                .value(outcome.seconds());
        json.name("tables").beginObject();
        for (Table table : results.tables()) {
            table(json.name(table.name()), table);
        }
        json.endObject().endObject();
    }

    private static void table(JsonWriter json, Table table) throws IOException {
        json.beginArray();
        for (Column column : table.columns()) {
            json.beginObject().name("name").value(column.name());
            if (column instanceof Column.Numeric numeric) {
                json.name("unit")
                        .value(numeric.unit())
                        .name("values")
                        .jsonValue(numeric.values().stream()
                                .mapToObj(RunJson::number)
                                .collect(Collectors.joining(", ", "[", "]")));
            } else {
                strings(json.name("values"), column.display());
            }
            json.endObject();
        }
        json.endArray();
    }

    private static void strings(JsonWriter json, List<String> strings) throws IOException {
        json.beginArray();
        for (String string : strings) {
            json.value(string);
        }
        json.endArray();
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "null" : Double.isInfinite(value) ? "\"" + value + "\"" : TableCsv.exact(value);
    }
}
