package org.fissura.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fissura.core.Cancellation;
import org.fissura.core.Progress;
import org.fissura.exchange.FrdReader;
import org.fissura.exchange.GmshReader;
import org.fissura.exchange.InpReader;
import org.fissura.fem.meshing.MeshSizes;
import org.fissura.fem.meshing.Outline;
import org.fissura.fem.meshing.PlaneMesher;
import org.fissura.fem.meshing.PlanePoint;
import org.fissura.fem.meshing.Segment;

/** How the time of reading and of meshing grows when the job is ten times as large. Work in proportion gives 10. */
final class DeckBenchmarks {
    /** Leaves room for sorting and for the processor's caches. Work that goes with the square gives 100. */
    private static final double MOST = 20;

    private static final int ROUNDS = 5;

    private DeckBenchmarks() {}

    static List<Figure> run() throws IOException {
        Path file = Files.createTempFile("growth", ".txt");
        try {
            return List.of(
                    reading("a deck", "bricks", 10_000, file, count -> deck(count, false), DeckBenchmarks::readDeck),
                    reading(
                            "a deck with a set, surface and material for each brick",
                            "bricks",
                            2000,
                            file,
                            count -> deck(count, true),
                            DeckBenchmarks::readDeck),
                    reading(
                            "a mesh with a group for each ten bricks",
                            "bricks",
                            10_000,
                            file,
                            DeckBenchmarks::mesh,
                            path -> GmshReader.read(path, Cancellation.NEVER)),
                    reading(
                            "results",
                            "bricks",
                            10_000,
                            file,
                            DeckBenchmarks::results,
                            path -> FrdReader.read(path, Cancellation.NEVER)),
                    growth(
                            "meshing a plate",
                            "triangles",
                            20_000,
                            count -> seconds(() -> plate(1, Math.sqrt(2.3 / count)))),
                    growth("meshing a perforated plate", "holes", 50, count -> seconds(() -> plate(count, 1))));
        } finally {
            Files.delete(file);
        }
    }

    private static void readDeck(Path file) {
        InpReader.read(file, Progress.NONE);
    }

    private static Figure reading(
            String what, String unit, int usual, Path file, IntFunction<String> text, Consumer<Path> reader) {
        return growth("reading " + what, unit, usual, count -> {
            try {
                Files.writeString(file, text.apply(count));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            return seconds(() -> reader.accept(file));
        });
    }

    /** The large job goes first, and warms the compiler. */
    private static Figure growth(String what, String unit, int usual, IntToDoubleFunction seconds) {
        double large = seconds.applyAsDouble(10 * usual);
        double small = seconds.applyAsDouble(usual);
        return Figure.atMost(
                "Time of " + what + ", with " + 10 * usual + " " + unit + " over " + usual,
                large / small,
                MOST,
                Figure.time(large) + " against " + Figure.time(small));
    }

    /** The processor time of this thread, without the collector's, whose pauses follow the heap's size. */
    private static double seconds(Runnable work) {
        return Timing.median(DoubleStream.generate(() -> {
                    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                    work.run();
                    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
                })
                .limit(ROUNDS));
    }

    /** A row of unit squares, each with a hole. */
    private static void plate(int holes, double size) {
        List<PlanePoint> corners =
                List.of(new PlanePoint(0, 0), new PlanePoint(holes, 0), new PlanePoint(holes, 1), new PlanePoint(0, 1));
        Outline outline = new Outline(
                IntStream.range(0, 4)
                        .mapToObj(i -> Segment.line("side", corners.get(i), corners.get((i + 1) % 4)))
                        .toList(),
                IntStream.range(0, holes)
                        .mapToObj(i -> Segment.circle("hole", new PlanePoint(i + 0.5, 0.5), 0.2))
                        .toList());
        Timing.sink = PlaneMesher.mesh(outline, MeshSizes.upTo(size), Cancellation.NEVER)
                .mesh()
                .elementCount();
    }

    private static String each(int count, IntFunction<String> line) {
        return IntStream.rangeClosed(1, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    /** The bricks stand in one column, with four nodes at each level. */
    private static String nodes(
            int bricks, String start, String gap, IntFunction<String> whole, IntFunction<String> real) {
        return each(
                4 * bricks + 4,
                node -> start
                        + whole.apply(node)
                        + gap
                        + real.apply(node / 2 % 2)
                        + gap
                        + real.apply((node - 1) / 2 % 2)
                        + gap
                        + real.apply((node - 1) / 4));
    }

    private static String joined(int brick, String gap, IntFunction<String> whole) {
        return IntStream.range(4 * brick - 3, 4 * brick + 5).mapToObj(whole).collect(Collectors.joining(gap));
    }

    private static String deck(int bricks, boolean named) {
        IntFunction<String> material = brick ->
                "*MATERIAL,NAME=M" + brick + "\n*ELASTIC\n210000,0.3\n*SOLID SECTION,MATERIAL=M" + brick + ",ELSET=";
        return "*NODE\n" + nodes(bricks, "", ",", Integer::toString, Integer::toString)
                + "*ELEMENT,TYPE=C3D8,ELSET=ALL\n"
                + each(bricks, brick -> brick + "," + joined(brick, ",", Integer::toString))
                + (named
                        ? each(
                                bricks,
                                brick -> "*ELSET,ELSET=E" + brick + "\n" + brick + "\n*SURFACE,NAME=S" + brick + "\nE"
                                        + brick + ",S3\n" + material.apply(brick) + "E" + brick)
                        : material.apply(0) + "ALL\n")
                + "*STEP\n*STATIC\n"
                + (named ? each(bricks, brick -> "*DSLOAD\nS" + brick + ",P,1") : "*DLOAD\nALL,P3,1\n")
                + "*END STEP\n";
    }

    private static String mesh(int bricks) {
        return "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n" + (4 * bricks + 4) + "\n"
                + nodes(bricks, "", " ", Integer::toString, Integer::toString)
                + "$EndNodes\n$Elements\n" + bricks + "\n"
                + each(
                        bricks,
                        brick -> brick + " 5 2 " + (1 + brick / 10) + " 1 " + joined(brick, " ", Integer::toString))
                + "$EndElements\n";
    }

    private static String results(int bricks) {
        IntFunction<String> whole = number -> padded(number, 10);
        String rows = nodes(bricks, " -1", "", whole, number -> padded(number, 12)) + " -3\n";
        return "    1C\n    2C" + padded(1, 68) + "\n" + rows
                + "    3C" + padded(1, 68) + "\n"
                + each(bricks, brick -> " -1" + whole.apply(brick) + "    1    0    1\n -2" + joined(brick, "", whole))
                + " -3\n  100CL  101 1.000000000" + padded(0, 34) + padded(1, 17)
                + "\n -4  DISP        3    1\n -5  D1\n -5  D2\n -5  D3\n" + rows + " 9999\n";
    }

    private static String padded(int number, int width) {
        return " ".repeat(width - Integer.toString(number).length()) + number;
    }
}
