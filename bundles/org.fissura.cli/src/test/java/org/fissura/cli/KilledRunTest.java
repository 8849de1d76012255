package org.fissura.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.fissura.core.Cancellation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class KilledRunTest {
    private static final List<String> STUDY = List.of(
            "reliability",
            "--var",
            "R=lognormal(mean=5, cov=0.1)",
            "--var",
            "S=gumbel(mean=3, sd=0.5)",
            "--g",
            "R - S",
            "--method",
            "mc",
            "--samples",
            "2e6",
            "--json");

    @TempDir
    Path folder;

    private static List<String> study(String... options) {
        return Stream.concat(STUDY.stream(), Stream.of(options)).toList();
    }

    private boolean hasCheckpoint() {
        return Stream.of(Objects.requireNonNull(folder.toFile().listFiles()))
                .flatMap(run -> Stream.of(Objects.requireNonNullElse(run.list(), new String[0])))
                .anyMatch(name -> name.endsWith(".part"));
    }

    @Test
    @Timeout(300)
    void aKilledRunContinuesAndEndsWithTheSameBits() throws IOException, InterruptedException {
        List<String> command = Child.command(List.of(), Main.class);
        command.addAll(study("--checkpoint-dir", folder.toString(), "--checkpoint-every", "0", "--threads", "1"));
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            while (process.isAlive() && !hasCheckpoint()) {
                Thread.sleep(5);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertTrue(hasCheckpoint());

        // With a fixed number of samples no block is computed in vain, and each sample asks once whether to stop.
        AtomicLong asked = new AtomicLong();
        Invocation whole = Invocation.of(study("--no-checkpoint"), () -> asked.incrementAndGet() < 0);
        assertTrue(asked.get() >= 2_000_000);
        asked.set(0);
        Invocation resumed = Invocation.of(study("--checkpoint-dir", folder.toString()), () -> {
            if (Thread.currentThread().getName().equals("Fissura sampling")) {
                asked.incrementAndGet();
            }
            return false;
        });

        assertEquals(whole.outputs("reliability"), resumed.outputs("reliability"));
        assertEquals(
                2_000_000, resumed.analysis("reliability").get("evaluations").getAsLong());
        assertTrue(resumed.err().contains("note: Resuming from the checkpoint"), resumed.err());
        assertTrue(asked.get() > 0 && asked.get() < 2_000_000, asked::toString);
        assertArrayEquals(new String[0], folder.toFile().list());
    }

    @Test
    void optionsThatMakeNoSenseAreRefused() {
        Invocation.of(study("--checkpoint-every", "-1"), Cancellation.NEVER).assertRefused("--checkpoint-every");
        Invocation.of(study("--no-checkpoint", "--checkpoint-dir", "x"), Cancellation.NEVER)
                .assertRefused("contradicts");
    }
}
