package org.fissura.analysis;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fissura.analysis.internal.BlockRunner;
import org.fissura.analysis.internal.Codec;
import org.fissura.analysis.internal.Journal;
import org.fissura.analysis.internal.Pass;
import org.fissura.analysis.internal.Shelf;
import org.fissura.analysis.internal.Snapshots;
import org.fissura.core.Cancellation;
import org.fissura.core.Internal;

/**
 * Does the tasks of one prepared analysis on threads or with the run's {@link BlockExecutor}, and keeps the run's
 * checkpoint. Results always arrive in the order of the tasks, on the calling thread.
 *
 * <p>The same work runs in both places. It, its tasks and its results are serialised, except for what was {@link #share
 * shared}. They may hold Fissura's classes, those of a solver's own package, numbers, strings, arrays, lists and maps.
 * Work that holds anything else runs on threads with no checkpoint, and the run says so.
 */
@Internal
public final class Blocks {
    /** For work that belongs to no model: it always runs on threads, and has no checkpoint. */
    public static final Blocks LOCAL = new Blocks(Session.local(Consent.NONE), new Address("", Map.of(), 0), List.of());

    /** What is done to each task. The result depends on the task alone, and neither work nor task is ever changed. */
    @FunctionalInterface
    public interface Work<T, R> extends Serializable {
        /** Makes the function of one thread, which must obey this cancellation. */
        Function<T, R> forThread(Cancellation cancellation);
    }

    private final Session session;
    private final Address address;
    private final List<Class<?>> solvers;
    private final List<Object> shared = new ArrayList<>();
    private int calls;

    Blocks(Session session, Address address, List<Class<?>> solvers) {
        this.session = session;
        this.address = address;
        this.solvers = solvers;
    }

    /**
     * Lets work refer to an object that is not serialisable. A worker prepares the analysis anew, and takes the object
     * that it shared in the same turn. So this may be called only within {@link Solver#prepare}.
     */
    public void share(Object prepared) {
        if (this != LOCAL && shared.stream().noneMatch(known -> known == prepared)) {
            shared.add(prepared);
        }
    }

    /**
     * Runs until the tasks are used up, the receiver has enough, or the user cancels. A checkpoint holds each result, so
     * this is for tasks whose number does not grow with that of the samples.
     *
     * @param receiver returns whether to go on
     * @return false if the run was cancelled
     */
    public <T, R> boolean run(
            Iterator<T> tasks, Work<T, R> work, int threads, Cancellation cancellation, Predicate<R> receiver) {
        return journalled(placed(work, false, threads(work, threads, cancellation), cancellation), work, cancellation)
                .run(tasks, receiver);
    }

    /** The same for any number of tasks. A checkpoint holds only how many were received, and what was gathered. */
    public <T, R> boolean run(
            Iterator<T> tasks,
            Work<T, R> work,
            int threads,
            Cancellation cancellation,
            Predicate<R> receiver,
            Resumable<?> gathered) {
        Pass<T, R> pass = placed(work, false, threads(work, threads, cancellation), cancellation);
        return shelf(work, cancellation)
                .<Pass<T, R>>map(shelf -> new Snapshots<>(pass, shelf, gathered.save(), restorer(gathered)))
                .orElse(pass)
                .run(tasks, receiver);
    }

    @SuppressWarnings("unchecked") // It is read under the name that it was saved under.
    private static <S> Consumer<Object> restorer(Resumable<S> gathered) {
        return saved -> gathered.restore().accept((S) saved);
    }

    /**
     * For tasks that prepare analyses of their own, as the points of a sweep do. With no executor they are done one after
     * another on the calling thread, and their own studies use the threads.
     *
     * @param here does there what the work does, and may report its progress
     */
    public <T, R> boolean inTurn(
            Iterator<T> tasks, Work<T, R> work, Function<T, R> here, Cancellation cancellation, Predicate<R> receiver) {
        return journalled(placed(work, true, Pass.inTurn(here), cancellation), work, cancellation)
                .run(tasks, receiver);
    }

    /** As {@link #inTurn}, for tasks that use one thread each, so that several go at once. */
    public <T, R> boolean sideBySide(
            Iterator<T> tasks, Work<T, R> work, int threads, Cancellation cancellation, Predicate<R> receiver) {
        return journalled(placed(work, true, threads(work, threads, cancellation), cancellation), work, cancellation)
                .run(tasks, receiver);
    }

    private static <T, R> Pass<T, R> threads(Work<T, R> work, int threads, Cancellation cancellation) {
        return (tasks, receiver) -> new BlockRunner(threads, cancellation).run(tasks, work::forThread, receiver);
    }

    private <T, R> Pass<T, R> placed(Work<T, R> work, boolean prepares, Pass<T, R> local, Cancellation cancellation) {
        return session.spreads(address.analysis())
                ? new Spreading<>(session, new Spreading.Order(address, prepares, work), codec(), local, cancellation)
                : local;
    }

    private <T, R> Pass<T, R> journalled(Pass<T, R> pass, Work<T, R> work, Cancellation cancellation) {
        return shelf(work, cancellation)
                .<Pass<T, R>>map(shelf -> new Journal<>(pass, shelf))
                .orElse(pass);
    }

    private Optional<Shelf> shelf(Work<?, ?> work, Cancellation cancellation) {
        return session.checkpoint()
                .filter(folder -> !cancellation.isCancelled())
                .map(folder -> new Shelf(
                        folder,
                        codec(),
                        session.solving() + session.versions() + "\n" + address + "\n" + calls++,
                        work,
                        cancellation));
    }

    Address address() {
        return address;
    }

    Codec codec() {
        return new Codec(shared, solvers);
    }
}
