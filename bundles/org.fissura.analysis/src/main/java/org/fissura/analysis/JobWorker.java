package org.fissura.analysis;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.fissura.analysis.internal.Codec;
import org.fissura.analysis.internal.Job;
import org.fissura.analysis.internal.Parcel;
import org.fissura.core.Cancellation;
import org.fissura.core.InputException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Progress;
import org.fissura.model.Model;

/** Computes the blocks of one job. Threads share a prepared analysis, and each has a function of its own. */
final class JobWorker implements BlockWorker {
    /** A calibration prepares its analyses at one value after another, and does not come back. */
    private static final int MOST_PREPARED = 4;

    private static final int MOST_IDLE = 2 * Runtime.getRuntime().availableProcessors();

    /** The function of one piece of work, which one thread at a time borrows. */
    private static final class Hand implements Cancellation {
        private final byte[] head;
        private final Codec codec;
        private Function<Object, Object> function;
        private volatile Cancellation current = NEVER;

        Hand(byte[] head, Codec codec) {
            this.head = head;
            this.codec = codec;
        }

        @Override
        public boolean isCancelled() {
            return current.isCancelled();
        }
    }

    private final Job job;
    private final Set<String> versions;
    private final Function<Model, Preparation> preparer;
    private final Map<Address, Blocks> prepared = new LinkedHashMap<>();
    private final Deque<Hand> idle = new ArrayDeque<>();

    JobWorker(Job job, Set<String> versions, Function<Model, Preparation> preparer) {
        this.versions = versions;
        this.job = job;
        this.preparer = preparer;
    }

    @Override
    public byte[] compute(byte[] bytes, Cancellation cancellation) {
        Parcel block = Parcel.of(bytes);
        Parcel result;
        try {
            Hand hand = borrow(block, cancellation);
            result = apply(hand, block);
        } catch (CancellationException e) {
            throw e;
        } catch (IOException | InputException | NoAnswerException e) {
            result = block.refused(job.asAtHome(e.getMessage()));
        } catch (RuntimeException e) {
            // The caller does the block itself, and so meets the fault in its true form.
            result = block.refused(e.toString());
        }
        // A block that was cut short may return its first samples, which the caller must not take for all.
        cancellation.check();
        return result.toBytes();
    }

    private Parcel apply(Hand hand, Parcel block) throws IOException {
        try {
            Object value = hand.function.apply(hand.codec.read(block.body()));
            hand.check();
            Parcel result = block.answered(hand.codec.write(value, job::asAtHome));
            giveBack(hand);
            return result;
        } catch (NoAnswerException e) {
            return block.unanswered(job.asAtHome(e.getMessage()));
        }
    }

    private Hand borrow(Parcel block, Cancellation cancellation) throws IOException {
        Hand hand = takeIdle(block.head());
        if (hand == null) {
            Address address = Blocks.LOCAL.codec().read(block.address());
            hand = new Hand(block.head(), (block.prepares() ? prepare(address) : shared(address)).codec());
            hand.current = cancellation;
            Blocks.Work<Object, Object> work = hand.codec.read(block.work());
            hand.function = work.forThread(hand);
        }
        hand.current = cancellation;
        return hand;
    }

    private Hand takeIdle(byte[] head) {
        synchronized (idle) {
            for (Iterator<Hand> hands = idle.iterator(); hands.hasNext(); ) {
                Hand hand = hands.next();
                if (Arrays.equals(hand.head, head)) {
                    hands.remove();
                    return hand;
                }
            }
            return null;
        }
    }

    private void giveBack(Hand hand) {
        synchronized (idle) {
            idle.addFirst(hand);
            if (idle.size() > MOST_IDLE) {
                idle.removeLast();
            }
        }
    }

    private synchronized Blocks shared(Address address) throws IOException {
        if (!prepared.containsKey(address)) {
            prepared.put(address, prepare(address));
            if (prepared.size() > MOST_PREPARED) {
                prepared.remove(prepared.keySet().iterator().next());
            }
        }
        return prepared.get(address);
    }

    private Blocks prepare(Address address) throws IOException {
        Preparation preparation = preparer.apply(job.newModel());
        if (!address.moved().isEmpty()) {
            preparation = preparation.with(address.moved(), Progress.NONE);
        }
        Blocks blocks = preparation
                .prepare(preparation.analysis(address.analysis()).orElseThrow())
                .blocks();
        if (!preparation.permits().refused().isEmpty()) {
            throw new IOException("a worker has no consent to start "
                    + preparation.permits().refused().get(0).line());
        }
        if (!blocks.address().equals(address)) {
            throw new IOException("a worker finds other values for the model's parameters.");
        }
        requireMeans(preparation);
        return blocks;
    }

    /** Without them, samples would differ from the caller's, or count as unsolved through no fault of the model. */
    private void requireMeans(Preparation preparation) throws IOException {
        for (Path file : preparation.otherFiles()) {
            if (!versions.contains(Terms.version(file))) {
                throw new IOException("a worker has another version of " + file + ".");
            }
        }
        File scratch = preparation.permits().scratch().map(Path::toFile).orElse(null);
        if (scratch != null && !((scratch.mkdirs() || scratch.isDirectory()) && scratch.canWrite())) {
            throw new IOException("a worker cannot write to the scratch folder " + scratch + ".");
        }
    }
}
