package org.fissura.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.fissura.core.Cancellation;
import org.fissura.core.Exhaustion;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Run;
import org.fissura.core.units.DisplayUnits;
import org.fissura.report.RunJson;
import org.fissura.report.TextSummary;

/** Where a command speaks. Results go to standard output; progress, warnings and errors to standard error. */
final class Terminal implements Progress {
    static final int DONE = 0;
    static final int BAD_INPUT = 2;
    static final int NO_ANSWER = 3;

    private static final int MOST_PROBLEMS = 50;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean json;
    private final Cancellation cancellation;
    /** On a screen progress rewrites one line; in a log it adds a line now and then. */
    private final boolean screen = Boolean.getBoolean("fissura.screen");

    private long lastReport = System.nanoTime();
    private int shown;

    Terminal(PrintWriter out, PrintWriter err, boolean json, Cancellation cancellation) {
        this.out = out;
        this.err = err;
        this.json = json;
        this.cancellation = cancellation;
    }

    @Override
    public void report(String state, double fraction) {
        if (System.nanoTime() - lastReport < (screen ? 2e8 : 2e9)) {
            return;
        }
        lastReport = System.nanoTime();
        String line = (int) (100 * fraction) + " %  " + state;
        clearProgress();
        err.print(screen ? line : line + "\n");
        err.flush();
        shown = screen ? line.length() : 0;
    }

    /** Tells how the run is going, such as that it resumes. */
    void note(String notice) {
        clearProgress();
        err.println("note: " + notice);
        err.flush();
    }

    private void clearProgress() {
        if (shown > 0) {
            err.print("\r" + " ".repeat(shown) + "\r");
            err.flush();
            shown = 0;
        }
    }

    @Override
    public boolean isCancelled() {
        return cancellation.isCancelled();
    }

    int show(Run run, DisplayUnits units) {
        clearProgress();
        out.print(json ? RunJson.of(run) : TextSummary.of(run, units));
        out.flush();
        for (Outcome outcome : run.outcomes()) {
            for (String warning : outcome.results().warnings()) {
                boolean named = warning.startsWith("analysis '" + outcome.analysis() + "'");
                err.println("warning: " + (named ? "" : outcome.analysis() + ": ") + warning);
            }
            outcome.failure()
                    .ifPresent(failure -> err.println("error: " + outcome.analysis() + " gave no answer: " + failure));
        }
        return run.isComplete() ? DONE : NO_ANSWER;
    }

    /** Lists what a check found. */
    int show(String model, List<Problem> problems) {
        long errors = problems.stream().filter(Problem::isError).count();
        problems.forEach(err::println);
        err.flush();
        String counts = problems.isEmpty()
                ? "no problems"
                : count(errors, "error") + ", " + count(problems.size() - errors, "warning");
        out.print(json ? RunJson.of(problems) : model + ": " + counts + "\n");
        return errors > 0 ? BAD_INPUT : DONE;
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    int refuse(List<Problem> problems) {
        if (json) {
            out.print(RunJson.of(problems));
        }
        return complain(problems);
    }

    /** Reports problems after the results have been written. */
    int complain(List<Problem> problems) {
        clearProgress();
        problems.stream().limit(MOST_PROBLEMS).forEach(err::println);
        if (problems.size() > MOST_PROBLEMS) {
            err.println("... and " + (problems.size() - MOST_PROBLEMS) + " more; 'fissura check' lists them all.");
        }
        return BAD_INPUT;
    }

    /** The status of a command that has ended, which is not done unless its output has arrived. */
    int delivered(int status) {
        if (!out.checkError()) {
            return status;
        }
        err.println(
                "error: Cannot write to standard output, so what it holds is incomplete. Is the disk full, or the pipe closed?");
        return status == DONE ? BAD_INPUT : status;
    }

    int fail(Throwable failure) {
        if (failure instanceof InputException input) {
            return refuse(input.problems());
        }
        String message;
        if (failure instanceof CancellationException) {
            message = "Cancelled.";

        } else {
            StackTraceElement[] trace = failure.getStackTrace();
            message = "Fissura has a fault of its own; please report it with the model: " + failure
                    + (trace.length > 0 ? " in " + trace[0] : "");
        }
        refuse(List.of(Exhaustion.of(failure).orElse(Problem.error(Place.in(""), message))));
        return NO_ANSWER;
    }
}
