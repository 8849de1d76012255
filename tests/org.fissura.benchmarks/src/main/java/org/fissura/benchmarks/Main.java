package org.fissura.benchmarks;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs benchmarks by name and prints their figures as one table. It exits with 1 if a target is missed or a benchmark fails. */
public final class Main {
    private static final Map<String, Benchmark> ALL = new LinkedHashMap<>();

    static {
        ALL.put("start", StartBenchmarks::run);
        ALL.put("integrator", FrameBenchmarks::integrator);
        ALL.put("baseline", FrameBenchmarks::baseline);
        ALL.put("storeys", TallFrames::storeys);
        ALL.put("threads", SamplingBenchmarks::threads);
        ALL.put("heap", SamplingBenchmarks::heap);
        ALL.put("spark", SparkBenchmarks::run);
        ALL.put("cancel", CancelBenchmarks::cancel);
        ALL.put("openturns", PeerBenchmarks::openturns);
        ALL.put("loadtxt", RecordBenchmarks::loadtxt);
        ALL.put("record", RecordBenchmarks::hundredMillion);
        ALL.put("crack", CrackBenchmarks::run);
        ALL.put("inspection", InspectionBenchmarks::run);
        ALL.put("ccx", SolidBenchmarks::run);
        ALL.put("decks", DeckBenchmarks::run);
        ALL.put("notch", NotchBenchmarks::run);
        ALL.put("wind", WindBenchmarks::run);
        ALL.put("boundary", BoundaryBenchmarks::run);
        ALL.put("cohesive", CohesiveBenchmarks::run);
        ALL.put("examples", ExampleBenchmarks::run);
        ALL.put("problems", AccuracyBenchmarks::problems);
        ALL.put("active", AccuracyBenchmarks::active);
        ALL.put("coverage", AccuracyBenchmarks::coverage);
        ALL.put("growth", GrowthBenchmarks::run);
        ALL.put("clone", FreshClone::run);
    }

    private Main() {}

    public static void main(String[] names) throws InterruptedException {
        List<String> chosen = names.length == 0 ? List.copyOf(ALL.keySet()) : List.of(names);
        if (!ALL.keySet().containsAll(chosen)) {
            System.err.println("Usage: releng/benchmark [NAME]... with names from " + ALL.keySet() + ", or diagram");
            System.exit(2);
        }
        System.out.println("| Benchmark | Figure | Measured | Target | Met | From |\n|---|---|---|---|---|---|");
        boolean allMet = true;
        for (String name : chosen) {
            allMet &= print(name);
        }
        System.exit(allMet ? 0 : 1);
    }

    /** Whatever befalls one benchmark becomes its row, so that the others still run. A missing peer is no failure. */
    private static boolean print(String name) throws InterruptedException {
        try {
            List<Figure> figures = ALL.get(name).run();
            figures.forEach(figure -> System.out.println("| " + name + " | " + figure + " |"));
            return figures.stream().allMatch(Figure::met);
        } catch (Benchmark.Unavailable e) {
            System.out.println("| " + name + " | Skipped: " + e.getMessage() + " | | | | |");
            return true;
        } catch (IOException | RuntimeException | AssertionError | LinkageError | VirtualMachineError e) {
            // The row has room only for the first line.
            System.err.println(name + ": " + e);
            String cause = e.toString().lines().findFirst().orElseThrow().replace('|', '/');
            System.out.println("| " + name + " | Failed: " + cause + " | | | NO | |");
            return false;
        } finally {
            // A process that a failed benchmark left would slow the next.
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroy);
        }
    }
}
