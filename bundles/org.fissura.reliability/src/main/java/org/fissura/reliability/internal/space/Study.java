package org.fissura.reliability.internal.space;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.fissura.core.Progress;
import org.fissura.probability.RandomStream;
import org.fissura.reliability.Settings;

/** One run on a subject: its settings, its threads, and the count of its evaluations. */
public final class Study {
    private final Subject subject;
    private final Settings settings;
    private final Progress progress;
    private Meter own;
    private long evaluations;

    public Study(Subject subject, Settings settings, Progress progress) {
        this.subject = subject;
        this.settings = settings;
        this.progress = progress;
    }

    public Subject subject() {
        return subject;
    }

    public Settings settings() {
        return settings;
    }

    public Progress progress() {
        return progress;
    }

    /** Those whose results were used, which does not depend on the threads. */
    public long evaluations() {
        return evaluations;
    }

    /** Adds evaluations that {@link #run} made. */
    public void count(long more) {
        evaluations += more;
    }

    /** Random numbers for a purpose other than one variable's draws. */
    public RandomStream random(String purpose, long block) {
        return new RandomStream(settings.seed(), block, "#" + purpose);
    }

    /** Evaluates on the calling thread, and returns the meter, which holds the rest of what was found. */
    public Meter measure(double[] u) {
        evaluations++;
        meter().at(u);
        return own;
    }

    /** Whether the point fails or cannot be solved. */
    public boolean fails(double[] u) {
        return !(subject.logic().value(measure(u).components()) > 0);
    }

    private Meter meter() {
        if (own == null) {
            own = new Meter(subject, false, progress);
        }
        return own;
    }

    /** Applies a function that evaluates once to each point: on all threads if that is costly. */
    public <R> List<R> each(List<double[]> points, BiFunction<Meter, double[], R> evaluation) {
        List<R> results = new ArrayList<>();
        if (subject.costly() && points.size() > 1) {
            complete(points.iterator(), evaluation, results::add);
        } else {
            points.forEach(point -> results.add(evaluation.apply(meter(), point)));
        }
        evaluations += points.size();
        return results;
    }

    /**
     * Does the tasks on all threads, until they run out or the receiver, which gets the results in order, has enough.
     *
     * @return false if the user cancelled
     */
    public <T, R> boolean run(
            Iterator<T> tasks, boolean observing, BiFunction<Meter, T, R> work, Predicate<R> receiver) {
        return new BlockRunner(settings.threads(), progress)
                .run(
                        tasks,
                        stop -> {
                            Meter meter = new Meter(subject, observing, stop);
                            return task -> work.apply(meter, task);
                        },
                        receiver);
    }

    /** As {@link #run}, for work that is of no use unless it is whole. */
    public <T, R> void complete(Iterator<T> tasks, BiFunction<Meter, T, R> work, Consumer<R> receiver) {
        boolean whole = run(tasks, false, work, result -> {
            receiver.accept(result);
            return true;
        });
        if (!whole) {
            throw new CancellationException("Cancelled.");
        }
    }
}
