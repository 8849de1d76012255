package org.fissura.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.Numbers;
import org.fissura.core.Progress;
import org.fissura.core.results.Results;
import org.fissura.model.Model;
import org.fissura.model.io.ModelFile;
import org.fissura.model.values.Assignments;

/**
 * Studies of the V-notched plate against single solutions of it, on one thread and in a heap of 1 GB. A single solution
 * refines the mesh until it settles, and draws no charts. Each figure also gives the time in remeshed samples, which solve
 * only the last mesh.
 */
public final class NotchBenchmarks {
    private static final int ROUNDS = 5;
    private static final int REMESHED = 40;
    private static final List<String> FIXED = List.of("W=60 mm", "D=6 mm", "r=0.2 mm", "B=5 mm", "force=13547 N");
    private static final Runner RUNNER = new Runner(Solvers.fromClassPath(), 1);

    private static int models;

    private NotchBenchmarks() {}

    static List<Figure> run() throws IOException, InterruptedException {
        double[] measured = Programs.inSmallHeap(NotchBenchmarks.class);
        double sample = measured[0];
        double solution = measured[4];
        List<Figure> figures = new ArrayList<>(List.of(
                over(
                        "Time of 2,500 samples of all ten variables, in single solutions",
                        measured[1],
                        solution,
                        sample,
                        15),
                Figure.atMost(
                        "Largest gap to remeshing, in %",
                        100 * measured[2], 0.1, "Kt and all four methods, in " + REMESHED + " samples"),
                over(
                        "Time of a million samples with a fixed geometry, in single solutions",
                        measured[3],
                        solution,
                        sample,
                        5)));
        if (Files.isExecutable(Path.of("/usr/bin/ccx"))) {
            double ccx = ccx();
            figures.add(Figure.atMost(
                    "Time to make and solve the last mesh, over ccx's on that mesh",
                    sample / ccx,
                    1,
                    Figure.time(sample) + " against " + Figure.time(ccx)));
        }
        return figures;
    }

    private static Figure over(String label, double seconds, double solution, double sample, double most) {
        return Figure.atMost(
                label,
                seconds / solution,
                most,
                Figure.time(seconds) + " against " + Figure.time(solution) + "; as long as "
                        + Numbers.format(seconds / sample, 2) + " remeshed samples");
    }

    /** Prints the measurements, in the Java whose heap is limited. */
    public static void main(String[] none) {
        String gaps = Stream.of("kt", "kfPoint", "kfLine", "kfArea", "kfVolume")
                .map(output -> "abs(notch." + output + " / solved." + output + " - 1)")
                .collect(Collectors.joining(", "));
        double gap = results(model(
                        "Scatter", "output='max(" + gaps + ")' method='lhs' samples='" + REMESHED + "'", List.of()))
                .value("max");
        // The difference leaves out the refinement, which a study does once.
        System.out.println((seconds(() -> remeshing(12)) - seconds(() -> remeshing(2))) / 10);
        System.out.println(seconds(
                () -> model("Reliability", "limitState='notch.margin' method='lhs' samples='2500'", List.of())));
        System.out.println(gap);
        // In turn, so that a drift of the machine's speed falls on both.
        double[] million = new double[2 * ROUNDS + 1];
        double[] solution = new double[million.length];
        for (int round = 0; round < million.length; round++) {
            million[round] =
                    once(model("Reliability", "limitState='notch.margin' method='mc' samples='1000000'", FIXED));
            solution[round] = once(model("Scatter", "output='notch.margin' samples='2'", FIXED));
        }
        System.out.println(Timing.median(Arrays.stream(million)));
        System.out.println(Timing.median(Arrays.stream(solution)));
    }

    private static Model remeshing(int samples) {
        return model("Scatter", "output='solved.margin' method='lhs' samples='" + samples + "'", List.of());
    }

    private static double seconds(Supplier<Model> study) {
        return Timing.median(IntStream.range(0, ROUNDS).mapToDouble(round -> once(study.get())));
    }

    private static double once(Model model) {
        long start = System.nanoTime();
        Timing.sink = (double) results(model).evaluations();
        return (System.nanoTime() - start) / 1e9;
    }

    private static Results results(Model model) {
        return RUNNER.run(model, List.of("study"), Progress.NONE).results("study");
    }

    /** The example with one more study. Each has an angle of its own, so that none finds another's solutions kept. */
    private static Model model(String type, String attributes, List<String> settings) {
        String more = """
                <notchedPart xsi:type='EdgeNotches' name='remeshed' force='force' width='W' thickness='B' depth='D' radius='r'
                    angle='angle' remesh='true'/>
                <analysis xsi:type='NotchFatigue' name='solved' part='remeshed' material='steel' ratio='R'/>
                """ + "<analysis xsi:type='" + type + "' name='study' " + attributes + "/></fissura:Model>";
        try {
            String text = Files.readString(Programs.example("notch/v-plate")).replace("</fissura:Model>", more);
            Model model = ModelFile.parse(text.getBytes(StandardCharsets.UTF_8), "v-plate")
                    .model();
            Assignments.apply(model, settings, "the benchmark");
            Assignments.apply(model, List.of("angle=" + (60 + 1e-6 * models++) + " deg"), "the benchmark");
            return model;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double ccx() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("notch");
        try {
            RUNNER.export(
                    ModelFile.read(Programs.example("notch/v-plate")).model(),
                    List.of("notch"),
                    folder.resolve("plate.inp"),
                    Progress.NONE);
            double[] seconds = new double[3];
            for (int round = 0; round < seconds.length; round++) {
                ProcessBuilder ccx = new ProcessBuilder("/usr/bin/ccx", "plate")
                        .directory(folder.toFile())
                        .redirectErrorStream(true);
                ccx.environment().put("OMP_NUM_THREADS", "1");
                long start = System.nanoTime();
                String log = Programs.output(ccx.start());
                seconds[round] = (System.nanoTime() - start) / 1e9;
                if (log.contains("*ERROR")) {
                    throw new IOException("ccx did not solve the plate: " + log);
                }
            }
            return Timing.median(Arrays.stream(seconds));
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }
}
