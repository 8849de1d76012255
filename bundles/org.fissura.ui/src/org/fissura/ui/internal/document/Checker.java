package org.fissura.ui.internal.document;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.fissura.core.InputException;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.model.Model;
import org.fissura.model.io.ModelFile;
import org.fissura.ui.internal.Ui;

/** Checks a document in the background shortly after it changes, and keeps its markers in step. */
final class Checker {
    private static final int PAUSE_MILLISECONDS = 150;

    private final ModelDocument document;
    private final ProblemMarkers markers = new ProblemMarkers();
    private final Runnable start = this::start;
    private final DataWatch data = new DataWatch(this::request);
    private Job job;

    Checker(ModelDocument document) {
        this.document = document;
    }

    void request() {
        abandon();
        Display.getCurrent().timerExec(PAUSE_MILLISECONDS, start);
    }

    /** Shows problems that are already known, such as broken XML. */
    void mark(List<Problem> problems) {
        abandon();
        markers.replace(document.file(), problems, true);
    }

    void dispose() {
        mark(List.of());
    }

    private void abandon() {
        data.stop();
        Display.getCurrent().timerExec(-1, start);
        if (job != null) {
            job.cancel();
            job = null;
        }
    }

    private void start() {
        document.draft().ifPresent(draft -> {
            job = new CheckJob(draft);
            job.schedule();
        });
    }

    /** One check. Its findings are dropped if another has begun since. */
    private final class CheckJob extends Job {
        private final Draft draft;

        CheckJob(Draft draft) {
            super("Checking " + draft.file().getName());
            this.draft = draft;
            setSystem(true);
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            List<Problem> problems;
            try {
                Model model = draft.parse();
                deliver(data.note(model));
                String hash = ModelFile.hash(model);
                deliver(() -> document.hashed(hash));
                problems = InstalledSolvers.use(runner -> runner.check(
                        model,
                        Progress.silent(monitor::isCanceled),
                        (analysis, outputs) -> deliver(() -> document.outputs().learn(analysis, outputs))));
            } catch (InputException e) {
                problems = e.problems();
            } catch (CancellationException e) {
                return Status.CANCEL_STATUS;
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                problems = List.of(Failures.explain("the check", e));
            }
            List<Problem> found = problems;
            deliver(() -> {
                markers.replace(draft.file(), found, draft.isSaved());
                document.checked(found);
            });
            return Status.OK_STATUS;
        }

        private void deliver(Runnable finding) {
            Ui.later(() -> {
                if (equals(job)) {
                    finding.run();
                }
            });
        }
    }
}
