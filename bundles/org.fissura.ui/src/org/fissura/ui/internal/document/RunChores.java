package org.fissura.ui.internal.document;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.fissura.ui.internal.Ui;

/** Does all work on folders of runs in one job, in the order in which it was asked for. */
final class RunChores {
    private static final Queue<Runnable> WAITING = new ConcurrentLinkedQueue<>();
    private static final Job JOB = Job.createSystem("Keeping saved runs", (ICoreRunnable) monitor -> work());
    private static final int PATIENCE_SECONDS = 20;

    private RunChores() {}

    static void add(Runnable chore) {
        WAITING.add(chore);
        JOB.schedule();
    }

    /** Waits for what has been asked for so far. */
    static void await() {
        CountDownLatch done = new CountDownLatch(1);
        add(done::countDown);
        try {
            if (!done.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                Ui.log("A run was still being saved when its editor closed.", null);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void work() {
        for (Runnable chore = WAITING.poll(); chore != null; chore = WAITING.poll()) {
            try {
                chore.run();
            } catch (RuntimeException e) {
                Ui.log("Work on the saved runs failed.", e);
            }
        }
    }
}
