package org.fissura.data;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fissura.core.units.Unit;

/** Finds units in headings, as people spell them. */
final class UnitWords {
    private static final int LONGEST = 120;
    private static final Pattern BRACKETS = Pattern.compile("(.*?)[\\s_,/]*[\\[{]([^\\[\\]]*)[\\]}]");
    private static final Pattern WITHIN = Pattern.compile("(.*?) ?[\\[(]([^\\[\\]()]+)[\\])](.*)");
    private static final Pattern PARENTHESES = Pattern.compile("(.*?)[\\s_,/]*\\((.*)\\)");
    private static final Pattern SLASH = Pattern.compile("(.+?)\\s+/\\s*(.+)");
    private static final Pattern SUFFIX = Pattern.compile("\\s+in\\s+|,\\s*|[\\s_/]+");
    private static final Pattern WORD = Pattern.compile("\\p{L}+");

    /** Units that are also common words or subscripts, as in S_m, load_min and da/N. */
    private static final Set<String> DOUBTFUL =
            Set.of("m", "s", "N", "J", "in", "min", "cycle", "cycles", "day", "year", "hour", "rad", "-", "1");

    /** Units of loggers and old reports, which Fissura does not convert. */
    private static final Set<String> FOREIGN = Set.of(
            "g", "v", "mv", "ma", "\u00b0c", "degc", "\u00b0f", "bar", "rpm", "kgf", "kp", "dan", "lb", "lbs", "tsi",
            "counts");

    private static final Map<String, String> SPELLINGS = spellings();

    private UnitWords() {}

    private static Map<String, String> spellings() {
        Map<String, String> all = new HashMap<>();
        for (String group : List.of(
                "MPa mpa",
                "GPa gpa",
                "kPa kpa",
                "kN kn",
                "kNm knm",
                "mm mm",
                "Hz hz hertz",
                "kHz khz",
                "ksi ksi",
                "psi psi",
                "s sec secs second seconds",
                "ms msec",
                "hour hr hrs hours",
                "in inch inches",
                "kip kips",
                "cycles cycles cyc",
                "% percent pct",
                "microstrain microstrain microstrains ue ustrain \u00b5e \u03bce \u00b5strain \u03bcstrain")) {
            List<String> words = List.of(group.split(" ", -1));
            words.subList(1, words.size()).forEach(word -> all.put(word, words.get(0)));
        }
        return Map.copyOf(all);
    }

    static Optional<Unit> parse(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Optional.empty();
        }
        if (text.equals("-") || text.equals("\u2013") || text.equals("1")) {
            return Optional.of(Unit.ONE);
        }
        String symbol = WORD.matcher(text)
                .replaceAll(word -> SPELLINGS.getOrDefault(word.group().toLowerCase(Locale.ROOT), word.group()))
                .replace("**", "^")
                .replaceAll("\\s*\\*?(?:\u221a|sqrt)\\(?(\\p{L}+)\\)?", "*$1^0.5")
                .replaceAll("(?<=\\p{L})([234])(?![\\d.])", "^$1")
                .replaceFirst("^\\(N/mm(?:\\^2|\u00b2)\\)", "MPa")
                .replaceFirst("^\\((\\p{L}+)\\)", "$1")
                .replaceFirst("^1/s$", "Hz")
                .replaceAll("\\s*([*/])\\s*", "$1")
                .replace(' ', '*');
        return Unit.scan(symbol, 0).filter(unit -> unit.symbol().equals(symbol) && unit.isUsable());
    }

    /** Parts a heading into its name and its unit. */
    static Heading heading(String cell) {
        String text = cell.replaceAll("[\\s\u00a0]+", " ");
        if (text.length() > LONGEST) {
            return new Heading(text, "");
        }
        if (isSure(text)) {
            return new Heading(text, text);
        }
        Matcher match = BRACKETS.matcher(text);
        if (match.matches() && (!match.group(2).matches("\\d+") || text.endsWith(" [1]"))) {
            return new Heading(match.group(1), match.group(2).strip());
        }
        for (Pattern form : List.of(SLASH, PARENTHESES)) {
            match = form.matcher(text);
            if (match.matches() && isUnitAfter(match.group(1), match.group(2).strip())) {
                return new Heading(match.group(1), match.group(2).strip());
            }
        }
        match = WITHIN.matcher(text);
        if (match.matches() && isSure(match.group(2)) && match.group(3).startsWith(" ")) {
            return new Heading(match.group(1) + match.group(3), match.group(2));
        }
        return withSuffix(text);
    }

    /** A header in capitals turns s into S, which can be told only from the column's name. */
    static String spelt(String name, String unit) {
        return isTime(name) && unit.matches("S|MS|MIN") ? unit.toLowerCase(Locale.ROOT) : unit;
    }

    private static boolean isUnitAfter(String name, String written) {
        String unit = spelt(name, written);
        if (unit.equals("min")) {
            return isTime(name);
        }
        return !unit.equals("1") && isUnit(unit);
    }

    private static Heading withSuffix(String text) {
        Matcher gap = SUFFIX.matcher(text);
        while (gap.find()) {
            String name = text.substring(0, gap.start());
            String unit = text.substring(gap.end());
            boolean second = unit.matches("(?i)m?s") && isTime(name);
            boolean newton = unit.equals("N") && name.matches("(?i)force|load");
            if (!name.isEmpty() && (second || newton || isSure(bare(unit))) && !isPartOfMore(name, gap.group())) {
                return new Heading(name, bare(unit));
            }
            if (gap.group().equals("/")) {
                break; // What follows is only the divisor of an unknown unit, as in g2/Hz.
            }
        }
        return new Heading(text, "");
    }

    /** Whether the unit after this name belongs to its last word, as in "sampled at 100 Hz" and stress_N_mm2. */
    private static boolean isPartOfMore(String name, String gap) {
        String last = name.substring(Math.max(name.lastIndexOf(' '), name.lastIndexOf('_')) + 1);
        return (gap.isBlank() && last.matches("(?:.*[=:])?[\\d.,]+"))
                || (!last.equals(name) && (isSure(last) || last.matches("N|per|sqrt|g2")));
    }

    private static boolean isTime(String name) {
        return name.matches("(?i)t|.*time|zeit");
    }

    /** Whether the text is a unit and could hardly be anything else. */
    static boolean isSure(String text) {
        return !DOUBTFUL.contains(text)
                && !text.equalsIgnoreCase("cycles")
                && !text.contains(" ")
                && parse(text).isPresent();
    }

    /** Whether the text is a unit, known or not. */
    static boolean isUnit(String text) {
        if (parse(text).isPresent()) {
            return true;
        }
        String first = text.split("[/^*\u00b22]", -1)[0];
        return (first.length() <= LONGEST && FOREIGN.contains(first.toLowerCase(Locale.ROOT))) || text.endsWith("/Hz");
    }

    /** A cell of a units row, without its brackets. */
    static String bare(String cell) {
        return cell.matches("\\[.*]|\\([^()]*\\)|\\{.*}")
                ? cell.substring(1, cell.length() - 1).strip()
                : cell;
    }

    /** Whether these cells are a row of units, rather than of names such as "load, cycles". */
    static boolean isUnitsRow(List<String> cells) {
        int units = 0;
        int telling = 0;
        int others = 0;
        for (String cell : cells) {
            String unit = bare(cell);
            if (cell.isEmpty()) {
                continue;
            }
            if (isUnit(unit) && !cell.equals("1") && !cell.equals("(1)")) {
                units++;
                telling += cell.matches("(?i)n|cycles?|g|v|min|-") ? 0 : 1;
            } else if (Cells.isValue(unit)
                    && !(unit.equals("1") && cells.stream().anyMatch(UnitWords::isSure))) {
                return false;
            } else if (unit.equals(cell)) {
                others++;
            } else {
                units++;
                telling++;
            }
        }
        return units > 0 && (others == 0 || (telling > 0 && units >= others));
    }
}
