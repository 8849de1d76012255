package org.fissura.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import org.fissura.analysis.internal.CheckpointFolder;
import org.fissura.analysis.internal.Job;
import org.fissura.analysis.internal.Pace;
import org.fissura.core.Fissura;
import org.fissura.model.Model;
import org.fissura.model.io.DataFiles;
import org.fissura.model.io.ModelFile;

/**
 * The permits, the executor and the checkpoint of one run. The last two serve only the thread that began it: a study within
 * a block is part of that block, and stays where that is computed.
 */
final class Session {
    /** No {@link NoAnswerException}, which a method might answer by trying another, and so change its result. */
    static final class ExecutorFailure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        ExecutorFailure(RuntimeException cause) {
            super(Objects.requireNonNullElse(cause.getMessage(), cause.toString()), cause);
        }
    }

    private final Placement placement;
    private final Permits permits;
    private final Model model;
    private final List<String> analyses;
    private final Thread owner;
    private final long started = System.nanoTime();
    private final Set<String> kept = new HashSet<>();
    private final Set<String> versions = new ConcurrentSkipListSet<>();
    private CheckpointFolder checkpoint;
    private byte[] job;
    private ExecutorFailure failure;
    private String solving = "";
    private boolean accountedFor;

    Session(Placement placement, Consent consent, Model model, List<String> analyses, Thread owner) {
        permits = new Permits(consent);
        this.placement = placement;
        this.model = model;
        this.analyses = analyses;
        this.owner = owner;
    }

    /** For a check, or a worker. It belongs to no thread, and so neither spreads nor saves. */
    static Session local(Consent consent) {
        return new Session(Placement.PLAIN, consent, null, List.of(), null);
    }

    Permits permits() {
        return permits;
    }

    private boolean isOwner() {
        return Thread.currentThread().equals(owner);
    }

    /** Notes a file beyond the model's own that the results depend on. Any thread may call it. */
    void restsOn(Path file) {
        if (placement.checkpoints().isPresent() || placement.executor().isPresent()) {
            versions.add(Terms.version(file));
        }
    }

    /** Of the files noted so far. A study within a preparation may open the checkpoint before all are known. */
    String versions() {
        return versions.toString();
    }

    void begin(String analysis) {
        solving = analysis;
        accountedFor = false;
    }

    /** The analysis whose results are being sought; empty while the model is prepared. */
    String solving() {
        return solving;
    }

    /** Called once that analysis has its results. */
    void solved() {
        if (placement.executor().isPresent() && !accountedFor) {
            placement.notices().accept("'" + solving + "' has no blocks to spread, so it ran locally.");
        }
    }

    boolean spreads(String analysis) {
        if (!isOwner() || placement.executor().isEmpty()) {
            return false;
        }
        accountedFor = true;
        return !kept.contains(analysis);
    }

    void keepLocal(String analysis, String reason) {
        kept.add(analysis);
        placement.notices().accept("'" + analysis + "' cannot be spread, so it runs locally: " + reason);
    }

    /** Throws {@link ExecutorFailure} once the executor has failed, so that no later analysis waits for it again. */
    BlockExecutor executor() {
        if (failure != null) {
            throw failure;
        }
        return placement.executor().orElseThrow();
    }

    ExecutorFailure fail(RuntimeException cause) {
        failure = new ExecutorFailure(cause);
        return failure;
    }

    byte[] job() throws IOException {
        if (job == null) {
            job = Job.pack(model, new Terms(permits.consent(), Set.copyOf(versions)).toBytes());
        }
        return job;
    }

    Optional<CheckpointFolder> checkpoint() {
        if (!isOwner() || placement.checkpoints().isEmpty()) {
            return Optional.empty();
        }
        if (checkpoint == null) {
            Checkpoints where = placement.checkpoints().get();
            checkpoint = new CheckpointFolder(
                    where.folder(),
                    DataFiles.folder(model).toAbsolutePath().normalize() + "\n" + model.getName(),
                    Fissura.version() + "\n" + ModelFile.hash(model) + "\n" + new TreeSet<>(analyses) + versions(),
                    new Pace(started, where.interval()),
                    placement.notices());
        }
        return Optional.of(checkpoint);
    }

    /** A run that neither the user nor the executor has cut short needs its checkpoint no more. */
    void end(boolean cancelled) {
        if (checkpoint != null && (cancelled || failure != null)) {
            checkpoint.leave();
        } else if (checkpoint != null) {
            checkpoint.remove();
        }
    }
}
