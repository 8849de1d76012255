package org.fissura.verification;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The table of docs/verification.md. A comment at the end of each row names the test that gives it. */
public final class Page {
    /** What to tell someone whose page is out of date. */
    public static final String ADVICE = "docs/verification.md is not what the tests give. Run releng/tabulate.";

    private static final Path FILE = Path.of(System.getProperty("fissura.checkout"), "docs", "verification.md");
    private static final String HEADER = "| Case | Kind | Source | Expected | Computed | Difference | Tolerance |";
    private static final Pattern LINE = Pattern.compile("(.*) <!-- (\\S+) --> \\|");

    private final List<String> before;
    private final List<Line> lines = new ArrayList<>();
    private final List<String> after;

    private record Line(Discipline discipline, String test, String text) {}

    private Page(List<String> page) {
        int at = page.indexOf(HEADER) + 2;
        if (at < 2) {
            throw new AssertionError(FILE + " has no table that starts with " + HEADER);
        }
        before = page.subList(0, at);
        Discipline group = Discipline.values()[0];
        for (; at < page.size() && !page.get(at).isBlank(); at++) {
            String text = page.get(at);
            Matcher line = LINE.matcher(text);
            if (line.matches()) {
                lines.add(new Line(group, line.group(2), line.group(1)));
            } else {
                group = Arrays.stream(Discipline.values())
                        .filter(discipline -> discipline.heading().equals(text))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("No test gives this row of " + FILE + ": " + text));
            }
        }
        after = page.subList(at, page.size());
    }

    public static Page read() throws IOException {
        return new Page(Files.readAllLines(FILE));
    }

    /** Whether the tests are to rewrite the page, and not to check it. */
    public static boolean isRewritten() {
        return Boolean.getBoolean("fissura.tabulate");
    }

    /** As {@code Class.method}. */
    public Set<String> tests() {
        return new TreeSet<>(lines.stream().map(Line::test).toList());
    }

    public void remove(Set<String> tests) throws IOException {
        lines.removeIf(line -> tests.contains(line.test()));
        write();
    }

    List<String> linesOf(Discipline discipline, String test) {
        return lines.stream()
                .filter(line -> line.discipline() == discipline && line.test().equals(test))
                .map(Line::text)
                .toList();
    }

    void replace(Discipline discipline, String test, List<Row> rows) throws IOException {
        lines.removeIf(line -> line.test().equals(test));
        rows.forEach(row -> lines.add(new Line(discipline, test, row.line())));
        write();
    }

    /** Sorted, so that the order in which the tests ran leaves no trace. */
    private void write() throws IOException {
        List<String> page = new ArrayList<>(before);
        for (Discipline discipline : Discipline.values()) {
            page.add(discipline.heading());
            lines.stream()
                    .filter(line -> line.discipline() == discipline)
                    .sorted(Comparator.comparing(line -> line.text().replace(" | ", "\t")))
                    .forEach(line -> page.add(line.text() + " <!-- " + line.test() + " --> |"));
        }
        page.addAll(after);
        Files.writeString(FILE, String.join("\n", page) + "\n");
    }
}
