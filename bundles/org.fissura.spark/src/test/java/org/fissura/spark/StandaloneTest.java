package org.fissura.spark;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fissura.analysis.Consent;
import org.fissura.analysis.relay.Relay;
import org.fissura.core.Progress;
import org.fissura.spark.Processes.Started;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Spark's own master and workers, each in a process, whose executors get Fissura only from the driver. */
@Timeout(600)
class StandaloneTest {
    private static final String PATIENT = "-Dspark.fissura.masterTimeout=3min";
    private static final int RESULTS_BEFORE_THE_KILL = 4;

    @TempDir
    Path folder;

    @Test
    void refusesWithoutWorkersAndSurvivesTheLossOfOne() throws IOException, InterruptedException {
        try (Processes processes = new Processes(folder)) {
            String master = processes
                    .start(
                            processes.spark("master.Master", "-Dspark.master.rest.enabled=false"),
                            "--host 127.0.0.1 --port 0 --webui-port 0".split(" "))
                    .await("(?s)Starting Spark master at (spark://\\S+).*ALIVE");
            processes
                    .start(
                            processes.fissura(PATIENT, "-Dspark.fissura.workerTimeout=1s"),
                            "run",
                            Study.SAMPLING.file().toString(),
                            "--spark=" + master)
                    .assertRefused(master, "has offered no worker for 1 s");

            Started doomed = worker(processes, master, "doomed");
            worker(processes, master, "survivor");
            List<String> driver = processes.fissura(
                    PATIENT,
                    "-Dspark.cores.max=2",
                    "-Dspark.scheduler.minRegisteredResourcesRatio=1",
                    "-Dspark.scheduler.maxRegisteredResourcesWaitingTime=3min",
                    "-Dspark.executor.extraJavaOptions=" + Processes.QUICK_START);
            try (Relay relay = Relay.toSpark(driver, master, Progress.NONE)) {
                int results = Study.DATA_FILE.assertSameOn(relay, count -> {
                    if (count == RESULTS_BEFORE_THE_KILL) {
                        assertTrue(log("doomed").contains("Started reading broadcast variable"), log("doomed"));
                        Processes.kill(doomed.process());
                    }
                });
                assertTrue(results > 4 * RESULTS_BEFORE_THE_KILL, "The kill came too late, of " + results);
                plugInStudy().assertSameOn(relay, count -> {});
                List<ProcessHandle> left = ProcessHandle.current()
                        .children()
                        .filter(child -> child.info().commandLine().orElse("").contains("fissura-spark.jar"))
                        .toList();
                relay.close();
                left.forEach(child -> child.onExit().join());
            }
        }
    }

    /** The build names the sample plug-in to this Java, and so to the driver. The workers do not have it. */
    private Study plugInStudy() throws IOException {
        String model = Files.readString(Processes.CHECKOUT.resolve("samples/vessel/vessel.fissura"))
                .replace("method=\"form\"", "method=\"mc\" samples=\"2000\"");
        return new Study(Files.writeString(folder.resolve("vessel.fissura"), model), "reliability", Consent.NONE);
    }

    private Started worker(Processes processes, String master, String name) throws IOException {
        return processes.start(
                processes.spark("worker.Worker"),
                ("--host 127.0.0.1 --port 0 --webui-port 0 --cores 1 --memory 1g --work-dir " + name + " " + master)
                        .split(" "));
    }

    /** What the executor of a worker has logged. */
    private String log(String worker) {
        try (Stream<Path> files = Files.walk(folder.resolve(worker))) {
            return Files.readString(
                    files.filter(file -> file.endsWith("stderr")).findFirst().orElseThrow());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
