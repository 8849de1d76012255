package org.fissura.exchange;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.fissura.core.InputException;
import org.fissura.fem.ElementType;
import org.fissura.fem.FeMesh;

/** What the tests of mesh files share. */
final class MeshChecks {
    private MeshChecks() {}

    /** Runs a program in a folder, and skips the test if it is not installed. */
    static void run(Path folder, String... command) throws IOException, InterruptedException {
        assumeTrue(Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(place -> Files.isExecutable(Path.of(place, command[0]))));
        Path log = folder.resolve("log.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("OMP_NUM_THREADS", "1");
        Process process = builder.start();
        try {
            assertTrue(process.waitFor(2, TimeUnit.MINUTES));
            assertEquals(0, process.exitValue(), Files.readString(log));
        } finally {
            process.destroy();
        }
    }

    /** Pairs of corners, in the order of the mid-side nodes of Abaqus. */
    static String edges(ElementType type) {
        return switch (type) {
            case TRIANGLE6 -> "011220";
            case QUAD8 -> "01122330";
            case TETRAHEDRON10 -> "011220031323";
            case WEDGE15 -> "011220344553031425";
            case BRICK20 -> "011223304556677404152637";
            default -> "";
        };
    }

    /** For straight edges: each element is right-handed, and has its mid-side nodes in their places. */
    static void assertOrdered(FeMesh mesh) {
        for (int element = 0; element < mesh.elementCount(); element++) {
            ElementType type = mesh.type(element);
            String edges = edges(type);
            for (int edge = 0; edge < type.nodes() - type.corners(); edge++) {
                double[] a = offset(mesh, element, edges.charAt(2 * edge) - '0');
                double[] b = offset(mesh, element, edges.charAt(2 * edge + 1) - '0');
                assertArrayEquals(
                        new double[] {(a[0] + b[0]) / 2, (a[1] + b[1]) / 2, (a[2] + b[2]) / 2},
                        offset(mesh, element, type.corners() + edge),
                        1e-9);
            }
            double[] a = offset(mesh, element, 1);
            double[] b = offset(mesh, element, 2);
            double[] c = type.dimension() == 2 ? new double[] {0, 0, 1} : offset(mesh, element, type.corners() - 1);
            assertTrue(c[0] * (a[1] * b[2] - a[2] * b[1])
                            + c[1] * (a[2] * b[0] - a[0] * b[2])
                            + c[2] * (a[0] * b[1] - a[1] * b[0])
                    > 0);
        }
    }

    private static double[] offset(FeMesh mesh, int element, int place) {
        return IntStream.range(0, 3)
                .mapToDouble(axis ->
                        mesh.coordinate(mesh.node(element, place), axis) - mesh.coordinate(mesh.node(element, 0), axis))
                .toArray();
    }

    static void assertRefused(int line, String words, Runnable reading) {
        String message = assertThrows(InputException.class, reading::run).getMessage();
        assertTrue(message.contains(line > 0 ? ":" + line + ":" : "") && message.contains(words), message);
    }
}
