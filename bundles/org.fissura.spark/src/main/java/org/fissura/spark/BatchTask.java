package org.fissura.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.fissura.analysis.BlockWorker;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.Cancellation;

/** What runs on an executor: a batch of blocks, on a model that all tasks of that process share. */
final class BatchTask implements Function<Batch, Batch> {
    private static final long serialVersionUID = 1L;

    private static UUID preparedFor;
    private static BlockWorker prepared;

    private final UUID identity = UUID.randomUUID();
    private final Broadcast<byte[]> job;

    BatchTask(Broadcast<byte[]> job) {
        this.job = job;
    }

    /** A driver runs one job at a time, so only the last is kept. */
    private static synchronized BlockWorker worker(UUID identity, Broadcast<byte[]> job) throws IOException {
        if (!identity.equals(preparedFor)) {
            // Spark removes this folder with the rest of the application's files.
            Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "fissura")
                    .toAbsolutePath();
            prepared = new Runner(Solvers.fromClassPath(), 1)
                    .withConsentOf(job.value())
                    .worker(job.value(), folder);
            preparedFor = identity;
        }
        return prepared;
    }

    @Override
    public Batch call(Batch blocks) throws IOException {
        BlockWorker worker = worker(identity, job);
        Cancellation killed = TaskContext.get()::isInterrupted;
        List<byte[]> results = new ArrayList<>();
        long start = System.nanoTime();
        for (byte[] block : blocks.items()) {
            killed.check();
            results.add(worker.compute(block, killed));
            if (System.nanoTime() - start > blocks.nanoseconds()) {
                break;
            }
        }
        return new Batch(results, System.nanoTime() - start);
    }
}
