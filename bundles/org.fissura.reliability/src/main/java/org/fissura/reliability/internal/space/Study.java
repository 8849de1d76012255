package org.fissura.reliability.internal.space;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.fissura.analysis.Blocks;
import org.fissura.analysis.Resumable;
import org.fissura.core.Progress;
import org.fissura.probability.internal.RandomStream;
import org.fissura.reliability.Settings;

/**
 * One run on a subject: its settings, its threads, and the count of its evaluations. Work may refer to a study, and at a
 * worker finds one with the same subject and settings.
 */
@SuppressWarnings("serial")
public final class Study implements Serializable {
    /** What is done to a task with the meter of a thread. It is serialised, as {@link Blocks} tells. */
    @FunctionalInterface
    public interface Work<T, R> extends Serializable {
        R apply(Meter meter, T task);
    }

    /** Makes one subject from another. */
    @FunctionalInterface
    public interface Derivation extends Serializable {
        Subject from(Subject whole);
    }

    /** A study as it travels. The threads are left out, since a checkpoint serves any number of them. */
    private record Sent(
            Subject subject,
            Settings.Method method,
            OptionalLong samples,
            OptionalDouble targetCov,
            OptionalDouble step,
            long seed)
            implements Serializable {
        private Object readResolve() {
            return new Study(subject, new Settings(method, samples, targetCov, step, seed, 1), Progress.NONE);
        }
    }

    private record Derived(Study whole, Derivation derivation) implements Serializable {
        private Object readResolve() {
            return whole.derived(derivation);
        }
    }

    private record Counted<S>(long evaluations, S gathered) implements Serializable {}

    private Derived origin;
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

    /** A silent study with the same settings, of a subject that a worker can derive too. */
    public Study derived(Derivation derivation) {
        Study part = new Study(derivation.from(subject), settings, Progress.silent(progress));
        part.origin = new Derived(this, derivation);
        return part;
    }

    private Object writeReplace() {
        return origin != null
                ? origin
                : new Sent(
                        subject,
                        settings.method(),
                        settings.samples(),
                        settings.targetCov(),
                        settings.step(),
                        settings.seed());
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
    public <R> List<R> each(List<double[]> points, Work<double[], R> evaluation) {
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
     * @param gathered all that the receiver changes, but for the count of evaluations
     * @return false if the user cancelled
     */
    public <T, R, S> boolean run(
            Iterator<T> tasks, boolean observing, Work<T, R> work, Predicate<R> receiver, Resumable<S> gathered) {
        Resumable<Counted<S>> counted =
                new Resumable<>(() -> new Counted<>(evaluations, gathered.save().get()), saved -> {
                    evaluations = saved.evaluations();
                    gathered.restore().accept(saved.gathered());
                });
        return subject.blocks().run(tasks, metered(observing, work), settings.threads(), progress, receiver, counted);
    }

    private <T, R> Blocks.Work<T, R> metered(boolean observing, Work<T, R> work) {
        return stop -> {
            Meter meter = new Meter(subject, observing, stop);
            return task -> work.apply(meter, task);
        };
    }

    /** As {@link #run}, for work that is of no use unless it is whole. */
    public <T, R> void complete(Iterator<T> tasks, Work<T, R> work, Consumer<R> receiver) {
        boolean whole = subject.blocks().run(tasks, metered(false, work), settings.threads(), progress, result -> {
            receiver.accept(result);
            return true;
        });
        if (!whole) {
            throw new CancellationException("Cancelled.");
        }
    }
}
