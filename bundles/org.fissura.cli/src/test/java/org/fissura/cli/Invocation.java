package org.fissura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fissura.core.Cancellation;

/** What one command did. */
record Invocation(int status, String out, String err) {
    static final Path CANTILEVER = Path.of(System.getProperty("fissura.checkout"), "examples/frame/cantilever.fissura");

    static Invocation of(String... arguments) {
        return of(List.of(arguments), Cancellation.NEVER);
    }

    static Invocation of(List<String> arguments, Cancellation cancellation) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(arguments, new PrintWriter(out), new PrintWriter(err), cancellation);
        return new Invocation(status, out.toString(), err.toString());
    }

    static Invocation runCantilever(String... options) {
        return of(
                Stream.concat(Stream.of("run", CANTILEVER.toString()), Stream.of(options))
                        .toList(),
                Cancellation.NEVER);
    }

    /** Standard output, which must be one object of strict JSON and nothing else. */
    JsonObject json() {
        return new GsonBuilder().setStrictness(Strictness.STRICT).create().fromJson(out, JsonObject.class);
    }

    JsonObject analysis(String name) {
        return json().getAsJsonObject("analyses").getAsJsonObject(name);
    }

    JsonObject outputs(String analysis) {
        assertEquals(0, status, err);
        return analysis(analysis).getAsJsonObject("outputs");
    }

    void assertRefused(String... parts) {
        assertEquals(2, status, err);
        for (String part : parts) {
            assertTrue(err.contains(part), () -> "No '" + part + "' in: " + err);
        }
        assertFalse(err.contains("Exception") || err.contains("\tat ") || err.contains("java."), err);
    }
}
