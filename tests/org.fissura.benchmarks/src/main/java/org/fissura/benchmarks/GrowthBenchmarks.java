package org.fissura.benchmarks;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.InputException;
import org.fissura.core.Numbers;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.data.TableFile;
import org.fissura.data.TableFormat;
import org.fissura.model.io.ModelFile;

/** How the time and the memory of reading and checking grow with ten times the input. Ten is linear. */
final class GrowthBenchmarks {
    private static final double MOST_GROWTH = 15;
    private static final int ROUNDS = 5;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final String RANDOM =
            "<parameter name='x'><distribution xsi:type='Normal' mean='3' sd='0.1'/></parameter>";

    /** Of this thread, whose own clock does not count the time that other programs take. */
    private record Cost(double seconds, double bytes) {}

    private GrowthBenchmarks() {}

    static List<Figure> run() throws IOException {
        List<Figure> figures = new ArrayList<>();
        figures.addAll(growth("parameters in a chain", 1000, count -> checking(chain(count))));
        figures.addAll(growth("nodes and members", 1000, count -> checking(frame(count))));
        figures.addAll(growth("analyses", 100, count -> checking(analyses(count))));
        figures.addAll(growth("terms of a sum", 5000, count -> checking(sum(count))));
        Path folder = Files.createTempDirectory("growth");
        // Registered first, so that it goes last.
        folder.toFile().deleteOnExit();
        figures.addAll(growth("rows of a table", 20_000, count -> reading(folder, count, 3)));
        figures.addAll(growth("columns of a table", 100, count -> reading(folder, 50, count)));
        return figures;
    }

    private static List<Figure> growth(String what, int usual, IntFunction<Runnable> work) {
        // The large one goes first, and warms the compiler for both.
        Cost many = cost(work.apply(10 * usual));
        Cost few = cost(work.apply(usual));
        String sizes = String.format(Locale.ROOT, "%,d %s over %,d", 10 * usual, what, usual);
        return List.of(
                Figure.atMost(
                        "Time, " + sizes,
                        many.seconds() / few.seconds(),
                        MOST_GROWTH,
                        Figure.time(many.seconds()) + " and " + Figure.time(few.seconds())),
                Figure.atMost(
                        "Memory allocated, " + sizes,
                        many.bytes() / few.bytes(),
                        MOST_GROWTH,
                        Numbers.format(many.bytes() / 1e6, 3) + " MB and " + Numbers.format(few.bytes() / 1e6, 3)
                                + " MB"));
    }

    private static Cost cost(Runnable work) {
        double seconds = Double.POSITIVE_INFINITY;
        double bytes = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ROUNDS; i++) {
            long start = THREADS.getCurrentThreadCpuTime();
            long allocated = THREADS.getCurrentThreadAllocatedBytes();
            work.run();
            seconds = Math.min(seconds, (double) (THREADS.getCurrentThreadCpuTime() - start) / 1e9);
            bytes = Math.min(bytes, (double) (THREADS.getCurrentThreadAllocatedBytes() - allocated));
        }
        return new Cost(seconds, bytes);
    }

    private static String many(int count, IntFunction<String> item, String between) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(between));
    }

    private static String chain(int count) {
        return many(
                count,
                i -> "<parameter name='p" + i + "' value='" + (i + 1 < count ? "p" + (i + 1) : "x") + " + 1'/>",
                "\n");
    }

    /** A zigzag on supports, whose nodes all move with the random parameter. */
    private static String frame(int count) {
        return "<material name='steel' youngsModulus='200 GPa'><growthLaw xsi:type='Paris' coefficient='6e-12'"
                + " exponent='3' rateUnit='m/cycle' intensityUnit='MPa*m^0.5'/></material>"
                + "<section xsi:type='Rectangle' name='bar' width='0.2 m' depth='0.2 m'/>"
                + many(count + 1, i -> "<node name='n" + i + "' x='x * " + i + " m' y='" + i % 2 + " m'/>", "\n")
                + many(
                        count,
                        i -> "<member name='m" + i + "' from='n" + i + "' to='n" + (i + 1)
                                + "' section='bar' material='steel'/>",
                        "\n")
                + many(count / 2, i -> "<support node='n" + 2 * i + "' kind='fixed'/>", "\n")
                + "<loadCase name='all'>"
                + many(count / 2, i -> "<load node='n" + (2 * i + 1) + "' fy='x * 1 kN'/>", "\n")
                + "</loadCase><analysis xsi:type='FrameFatigue' name='fatigue'><block loadCase='all'/></analysis>";
    }

    private static String analyses(int count) {
        return many(
                count,
                i -> "<analysis xsi:type='Reliability' name='a" + i + "' method='form' limitState='x"
                        + (i % 2 == 0 ? "" : " - a" + (i - 1) + ".beta") + "'/>",
                "\n");
    }

    private static String sum(int count) {
        return "<parameter name='sum' value='" + many(count, i -> "x", "+") + "'/>";
    }

    private static Runnable checking(String elements) {
        byte[] bytes = ("<fissura:Model xmlns:fissura='urn:fissura:model'"
                        + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>" + RANDOM + elements
                        + "</fissura:Model>")
                .getBytes(StandardCharsets.UTF_8);
        Runner runner = new Runner(Solvers.fromClassPath(), 1);
        return () -> {
            List<Problem> problems =
                    runner.check(ModelFile.parse(bytes, "growth").model(), Progress.NONE);
            if (problems.stream().anyMatch(Problem::isError)) {
                throw new InputException(problems);
            }
        };
    }

    private static Runnable reading(Path folder, int rows, int columns) {
        Path path = folder.resolve(rows + "x" + columns + ".csv");
        path.toFile().deleteOnExit();
        try {
            Files.writeString(
                    path,
                    many(columns, c -> "gauge" + c + " [MPa]", ",") + "\n"
                            + many(rows, r -> many(columns, c -> (r * 31 + c) % 997 + ".5", ","), "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return () -> Timing.sink =
                TableFile.open(path, TableFormat.AUTO).read(Progress.NONE).numbers(0)[0];
    }
}
