package org.fissura.model.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The text in which spreadsheets exchange cells through the clipboard. It is not CSV with tabs: a spreadsheet leaves a
 * cell such as {@code "big" load} unquoted, so quotes count only if they enclose the whole cell.
 */
final class TabbedText {
    private static final Pattern CELL =
            Pattern.compile("(?:\"((?:[^\"]++|\"\")*+)\"(?=[\\t\\n]|\\z)|([^\\t\\n]*+))([\\t\\n]|\\z)");
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@]");
    private static final Pattern NUMBER = Pattern.compile("-[\\d.]+([eE][-+]?\\d+)?");

    private TabbedText() {}

    /** The rows, with their cells stripped. */
    static List<List<String>> read(String text) {
        String clean = text.replace("\ufeff", "").replace("\r\n", "\n").replace('\r', '\n');
        List<List<String>> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        Matcher cell = CELL.matcher(clean);
        boolean more = true;
        while (more && cell.find()) {
            String content =
                    cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\"");
            content = content.replace('\u00a0', ' ').replace('\u202f', ' ').strip();
            row.add(content.startsWith("'") && FORMULA.matcher(content).lookingAt() ? content.substring(1) : content);
            if (!cell.group(3).equals("\t")) {
                rows.add(row);
                row = new ArrayList<>();
            }
            more = !cell.group(3).isEmpty();
        }
        return rows;
    }

    static String write(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(TabbedText::cell).collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    /** An apostrophe keeps a spreadsheet from taking the text for a formula. */
    private static String cell(String content) {
        String text =
                FORMULA.matcher(content).lookingAt() && !NUMBER.matcher(content).matches() ? "'" + content : content;
        return text.chars().anyMatch(c -> "\t\n\r\"".indexOf(c) >= 0) ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
