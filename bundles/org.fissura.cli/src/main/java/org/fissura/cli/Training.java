package org.fissura.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fissura.core.Cancellation;

/** Runs common commands on the examples, so that {@link QuickStart} learns which classes they load. */
final class Training {
    /** Enough for the second thread, which reads long records. */
    private static final int ROWS = 80_000;

    private static final String CANTILEVER = "frame/cantilever.fissura";

    private Training() {}

    /** Takes the folder of the examples. One that is missing or was changed only leaves its classes out. */
    public static void main(String[] arguments) throws IOException {
        Path scratch = Files.createTempDirectory("fissura");
        try {
            PrintWriter out = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
            for (List<String> command : commands(Path.of(arguments[0]), scratch)) {
                Main.execute(command, new PrintWriter(Writer.nullWriter()), out, Cancellation.NEVER);
            }
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
        // The last goes the way of a real start, and ends the process.
        Main.main(new String[] {"run", Path.of(arguments[0], CANTILEVER).toString(), "--analysis", "fatigue"});
    }

    /** The commands write only to the scratch folder. */
    static List<List<String>> commands(Path examples, Path scratch) throws IOException {
        StringBuilder rows = new StringBuilder("time [s],stress [MPa]\n");
        for (long i = 0; i < ROWS; i++) {
            rows.append(i).append(".500,").append(i * i % 997).append(".25\n");
        }
        String record = Files.writeString(scratch.resolve("record.csv"), rows).toString();
        String column = Files.writeString(scratch.resolve("column.txt"), "1.5\n-2.5\n3.5\n-1.5\n2.5\n")
                .toString();
        String cantilever = examples.resolve(CANTILEVER).toString();
        return List.of(
                List.of("--help"),
                List.of("run", cantilever, "--analysis", "fatigue", "--set", "L=1.5 m", "--json"),
                List.of(
                        "run",
                        cantilever,
                        "--samples=500",
                        "--no-checkpoint",
                        "--out",
                        scratch.resolve("out").toString()),
                List.of("run", examples.resolve("crack/centre.fissura").toString(), "--analysis", "growth"),
                List.of("check", cantilever),
                List.of("reliability", "--var", "R=normal(mean=5, sd=1)", "--g", "R - 2", "--no-checkpoint"),
                List.of("rainflow", record, "--sn-c=1e12", "--sn-k=3", "--sn-basis=range", "--json"),
                List.of("rainflow", column),
                List.of("spectral", examples.resolve("fatigue/mount-psd.csv").toString()),
                List.of("fit", "sn", examples.resolve("fatigue/weld-tests.csv").toString()));
    }
}
