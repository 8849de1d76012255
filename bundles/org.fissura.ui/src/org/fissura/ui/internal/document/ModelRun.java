package org.fissura.ui.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.fissura.analysis.Checkpoints;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Run;
import org.fissura.model.Model;
import org.fissura.ui.internal.SparkPreference;
import org.fissura.ui.internal.Ui;

/** Runs a document's analyses as a background job, and hands the results to its {@link RunHistory}. */
public final class ModelRun {
    private static final int TICKS = 1000;
    private static final long NANOSECONDS_BETWEEN_REPORTS = 100_000_000;

    private static final long NANOSECONDS_BETWEEN_PREVIEWS = 300_000_000;

    private final ModelDocument document;
    private final List<String> notes = new ArrayList<>();
    private Job job;
    private String state = "";
    private double fraction;
    private Chart preview;
    private List<Problem> refusal = List.of();

    ModelRun(ModelDocument document) {
        this.document = document;
    }

    /** Runs the model as it stands, saved or not: the named analyses, or all. A run under way is given up. */
    public void start(List<String> analyses) {
        document.finishTyping();
        cancel();
        job = null;
        notes.clear();
        Optional<Draft> draft = document.draft();
        if (draft.isEmpty()) {
            refusal = document.problems();
        } else if (document.isTyping()) {
            refusal = List.of(Problem.error(
                    Place.in(""), "A field holds text that it cannot take. Correct it, or press Esc there."));
        } else {
            refusal = List.of();
            state = "Starting";
            fraction = 0;
            preview = null;
            job = new RunJob(draft.get(), analyses);
            job.schedule();
        }
        document.fire(ModelDocument.Change.RUN);
    }

    /** Asks the run to stop; what it has found by then becomes the results. */
    public void cancel() {
        if (job != null) {
            job.cancel();
        }
    }

    public boolean isRunning() {
        return job != null;
    }

    /** What the run is doing. */
    public String state() {
        return state;
    }

    public double fraction() {
        return fraction;
    }

    /** A chart of the running work so far, if it offers one. */
    public Optional<Chart> preview() {
        return Optional.ofNullable(isRunning() ? preview : null);
    }

    /** The run that shows: the last, or a saved one. */
    public Optional<Run> results() {
        return document.runs().shown().flatMap(RunHistory.Opened::run);
    }

    /** Why the last attempt ran nothing. */
    public List<Problem> refusal() {
        return refusal;
    }

    /** How the present or the last run was computed, such as that it resumed. This is no part of its results. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** After an edit, what was said of the last attempt may no longer hold. */
    void forgetAttempt() {
        refusal = List.of();
        if (!isRunning()) {
            notes.clear();
        }
    }

    /** One run. It speaks to the document only while it is the newest. */
    private final class RunJob extends Job {
        private final Draft draft;
        private final List<String> analyses;

        RunJob(Draft draft, List<String> analyses) {
            super("Running " + draft.file().getName());
            this.draft = draft;
            this.analyses = analyses;
            setPriority(LONG);
            addJobChangeListener(IJobChangeListener.onDone(event -> deliver(() -> job = null)));
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            monitor.beginTask(getName(), TICKS);
            try {
                Model model = draft.parse();
                Progress progress = new Reporter(monitor);
                Run run = InstalledSolvers.use(local -> SparkPreference.use(
                        local.withCheckpoints(Checkpoints.usual()).withNotices(this::note),
                        progress,
                        this::note,
                        runner -> ConsentPrompt.run(runner, model, analyses, progress)));
                deliver(() -> document.runs().add(run));
            } catch (InputException e) {
                deliver(() ->
                        refusal = e.problems().stream().filter(Problem::isError).toList());
            } catch (CancellationException e) {
                return Status.CANCEL_STATUS;
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                Problem failure = Failures.explain("the run", e);
                deliver(() -> refusal = List.of(failure));
            }
            return Status.OK_STATUS;
        }

        private void note(String text) {
            deliver(() -> notes.add(text));
        }

        private void deliver(Runnable news) {
            Ui.later(() -> {
                if (equals(job)) {
                    news.run();
                    document.fire(ModelDocument.Change.RUN);
                }
            });
        }

        /** Passes progress to the job's monitor and to the document, a few times a second. */
        private final class Reporter implements Progress {
            private final IProgressMonitor monitor;
            private long lastReport = System.nanoTime() - NANOSECONDS_BETWEEN_REPORTS;
            private long lastPreview = System.nanoTime();
            private int ticks;
            private String speaker = "";

            Reporter(IProgressMonitor monitor) {
                this.monitor = monitor;
            }

            @Override
            public synchronized void report(String text, double done) {
                // An analysis's first word always shows, since its next may be long in coming.
                String analysis = text.substring(0, text.indexOf(':') + 1);
                if (analysis.equals(speaker) && System.nanoTime() - lastReport < NANOSECONDS_BETWEEN_REPORTS) {
                    return;
                }
                speaker = analysis;
                lastReport = System.nanoTime();
                int reached = Math.max(ticks, (int) (done * TICKS));
                monitor.subTask(text);
                monitor.worked(reached - ticks);
                ticks = reached;
                deliver(() -> {
                    state = text;
                    fraction = done;
                });
            }

            @Override
            public synchronized void preview(Supplier<Chart> chart) {
                if (System.nanoTime() - lastPreview >= NANOSECONDS_BETWEEN_PREVIEWS) {
                    Chart made = chart.get();
                    lastPreview = System.nanoTime();
                    deliver(() -> preview = made);
                }
            }

            @Override
            public boolean isCancelled() {
                return monitor.isCanceled();
            }
        }
    }
}
