package org.fissura.verification;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ExtensionContext.Store;

/**
 * Gathers the rows of one test method over all its cases, and then holds the page to them. A method that was skipped or
 * has failed leaves its rows alone, as does one that is not run.
 */
final class Recorder implements BeforeEachCallback, AfterEachCallback {
    private static final ThreadLocal<Rows> CURRENT = new ThreadLocal<>();

    static void add(Row row) {
        Objects.requireNonNull(CURRENT.get(), "Mark the test with @Verifies.")
                .rows
                .add(row);
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        // The cases of a parameterized test share their parent, whose store is closed after the last.
        ExtensionContext method = context.getParent()
                .filter(parent -> parent.getTestMethod().isPresent())
                .orElse(context);
        CURRENT.set(method.getStore(Namespace.GLOBAL)
                .getOrComputeIfAbsent(Rows.class, key -> new Rows(method), Rows.class));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        CURRENT.get().whole &= context.getExecutionException().isEmpty();
        CURRENT.remove();
    }

    private static final class Rows implements Store.CloseableResource {
        private final List<Row> rows = new ArrayList<>();
        private final Discipline discipline;
        private final String test;
        private boolean whole = true;

        Rows(ExtensionContext method) {
            discipline =
                    method.getRequiredTestMethod().getAnnotation(Verifies.class).value();
            test = method.getRequiredTestClass().getSimpleName() + "."
                    + method.getRequiredTestMethod().getName();
        }

        @Override
        public void close() throws IOException {
            if (!whole) {
                return;
            }
            assertTrue(!rows.isEmpty(), test + " gives no row.");
            if (Page.isRewritten()) {
                Page.read().replace(discipline, test, rows);
                return;
            }
            List<String> lines = Page.read().linesOf(discipline, test);
            assertTrue(
                    lines.size() == rows.size()
                            && rows.stream().allMatch(row -> lines.stream().anyMatch(row::agreesWith)),
                    () -> Page.ADVICE + " It has:\n" + String.join("\n", lines) + "\n" + test + " gives:\n"
                            + rows.stream().map(Row::line).collect(Collectors.joining("\n")));
        }
    }
}
