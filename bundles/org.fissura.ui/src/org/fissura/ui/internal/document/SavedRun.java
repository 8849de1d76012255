package org.fissura.ui.internal.document;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fissura.core.results.Inputs;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.fissura.report.RunFile;

/**
 * One entry in the list of a model's runs. Its file's name holds its time and then any name that the user gave it.
 *
 * @param stem the file's name without its extension
 * @param brief the run with its single numbers alone; empty if the file cannot be read
 * @param fault why it cannot be read
 */
public record SavedRun(String stem, Instant started, Optional<Run> brief, String fault) {
    static final Comparator<SavedRun> NEWEST_FIRST = Comparator.comparing(SavedRun::started)
            .thenComparing(SavedRun::stem)
            .reversed();

    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd HH.mm.ss.SSS", Locale.ROOT);
    private static final Pattern STAMPED = Pattern.compile("\\d{4}-\\d\\d-\\d\\d \\d\\d\\.\\d\\d\\.\\d\\d\\.\\d{3} ?");
    private static final Pattern UNFIT = Pattern.compile("[\\\\/:*?\"<>|\\p{Cntrl}]");
    private static final int LONGEST_NAME = 60;

    static SavedRun of(String stem, Run run) {
        List<Outcome> outcomes = run.outcomes().stream()
                .map(outcome -> new Outcome(
                        outcome.analysis(), numbersOf(outcome.results()), outcome.failure(), outcome.seconds()))
                .toList();
        Run brief = new Run(run.version(), run.started(), run.title(), "", run.inputHash(), Inputs.NONE, outcomes);
        return new SavedRun(stem, run.started(), Optional.of(brief), "");
    }

    private static Results numbersOf(Results results) {
        Results.Builder numbers = Results.builder().partial(results.partial());
        results.scalars()
                .forEach(scalar -> numbers.scalar(scalar.name(), scalar.label(), scalar.value(), scalar.unit()));
        return numbers.build();
    }

    static String stemOf(Instant started, String name) {
        return (STAMP.format(started.atZone(ZoneId.systemDefault())) + " " + name.strip()).strip();
    }

    /** Why a run cannot have this name, which becomes part of a file's name on any system. */
    public static Optional<String> objection(String name) {
        if (UNFIT.matcher(name).find()) {
            return Optional.of("The name is part of a file's name, so it cannot hold any of \\ / : * ? \" < > |");
        }
        return name.length() > LONGEST_NAME
                ? Optional.of("A name has at most " + LONGEST_NAME + " characters.")
                : Optional.empty();
    }

    /** Empty if it has none. A file that was renamed by hand counts as named. */
    public String name() {
        Matcher stamp = STAMPED.matcher(stem);
        return stamp.lookingAt() ? stem.substring(stamp.end()) : stem;
    }

    public String fileName() {
        return stem + "." + RunFile.EXTENSION;
    }
}
