package org.fissura.fem.meshing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fissura.fem.ElementType;
import org.fissura.fem.FeMesh;
import org.fissura.fem.Vector3;

/**
 * Divides a tube equally into 20-node bricks, with every node on its true circle. The node sets are {@code base},
 * {@code top}, {@code outer} and {@code inner}; the element sets of those names hold the bricks whose faces 0, 1, 3 and 5
 * lie there, and {@code tube} holds all. Bricks are numbered through the wall, then around, then from base to top.
 */
public final class TubeMesher {
    public static final int MOST_BRICKS = 2_000_000;

    // For each node of a brick, its half steps outwards, around and towards the top.
    private static final int[] OUT = {0, 2, 2, 0, 0, 2, 2, 0, 1, 2, 1, 0, 1, 2, 1, 0, 0, 2, 2, 0};
    private static final int[] ROUND = {0, 0, 2, 2, 0, 0, 2, 2, 0, 1, 2, 1, 0, 1, 2, 1, 0, 0, 2, 2};
    private static final int[] UP = {0, 0, 0, 0, 2, 2, 2, 2, 0, 0, 0, 0, 2, 2, 2, 2, 1, 1, 1, 1};

    private final FeMesh.Builder mesh = FeMesh.builder();
    private final int along;
    private final int through;
    private final int around;

    /** By half steps up, around and out; -1 at the centres of faces and bricks. */
    private final int[][][] nodes;

    private TubeMesher(int along, int through, int around) {
        this.along = along;
        this.through = through;
        this.around = around;
        nodes = new int[2 * along + 1][2 * around][2 * through + 1];
    }

    /** Takes the numbers of bricks along the axis, through the wall and around. */
    public static FeMesh mesh(Tube tube, int along, int through, int around) {
        if (along < 1 || through < 1 || around < 4 || (double) along * through * around > MOST_BRICKS) {
            throw new IllegalArgumentException(
                    "A tube needs at least 1 brick along, 1 through the wall and 4 around, and" + " at most "
                            + MOST_BRICKS + " in all, but has " + along + ", " + through + " and " + around + ".");
        }
        TubeMesher mesher = new TubeMesher(along, through, around);
        mesher.placeNodes(tube);
        mesher.joinBricks();
        return mesher.mesh.build();
    }

    private void placeNodes(Tube tube) {
        Vector3 base = tube.base().centre();
        Vector3 top = tube.top().centre();
        double[] axis = unit(top.x() - base.x(), top.y() - base.y(), top.z() - base.z());
        double[] first = across(axis);
        double[] second = {
            axis[1] * first[2] - axis[2] * first[1],
            axis[2] * first[0] - axis[0] * first[2],
            axis[0] * first[1] - axis[1] * first[0]
        };
        int count = 0;
        for (int up = 0; up <= 2 * along; up++) {
            double height = up / (2.0 * along);
            double outer = between(tube.base().diameter(), tube.top().diameter(), height) / 2;
            double inner = outer - between(tube.base().wall(), tube.top().wall(), height);
            for (int round = 0; round < 2 * around; round++) {
                double cos = StrictMath.cos(Math.PI * round / around);
                double sin = StrictMath.sin(Math.PI * round / around);
                for (int out = 0; out <= 2 * through; out++) {
                    double radius = between(inner, outer, out / (2.0 * through));
                    nodes[up][round][out] = up % 2 + round % 2 + out % 2 > 1
                            ? -1
                            : mesh.node(
                                    ++count,
                                    between(base.x(), top.x(), height) + radius * (cos * first[0] + sin * second[0]),
                                    between(base.y(), top.y(), height) + radius * (cos * first[1] + sin * second[1]),
                                    between(base.z(), top.z(), height) + radius * (cos * first[2] + sin * second[2]));
                }
            }
        }
        mesh.nodeSet("base", present(Arrays.stream(nodes[0]).flatMapToInt(Arrays::stream)));
        mesh.nodeSet("top", present(Arrays.stream(nodes[2 * along]).flatMapToInt(Arrays::stream)));
        mesh.nodeSet(
                "outer", present(Arrays.stream(nodes).flatMap(Arrays::stream).mapToInt(ray -> ray[2 * through])));
        mesh.nodeSet(
                "inner", present(Arrays.stream(nodes).flatMap(Arrays::stream).mapToInt(ray -> ray[0])));
    }

    private void joinBricks() {
        int layer = through * around;
        int count = along * layer;
        for (int brick = 0; brick < count; brick++) {
            int up = 2 * (brick / layer);
            int round = 2 * (brick % layer / through);
            int out = 2 * (brick % through);
            int[] joined = new int[OUT.length];
            Arrays.setAll(joined, i -> nodes[up + UP[i]][(round + ROUND[i]) % (2 * around)][out + OUT[i]]);
            mesh.element(brick + 1, ElementType.BRICK20, joined);
        }
        mesh.elementSet("tube", IntStream.range(0, count).toArray());
        mesh.elementSet("base", IntStream.range(0, layer).toArray());
        mesh.elementSet("top", IntStream.range(count - layer, count).toArray());
        mesh.elementSet(
                "outer",
                IntStream.range(0, along * around)
                        .map(i -> (i + 1) * through - 1)
                        .toArray());
        mesh.elementSet(
                "inner",
                IntStream.range(0, along * around).map(i -> i * through).toArray());
    }

    /** The part of x that is square to the axis, or of y for a tube nearly along x. */
    private static double[] across(double[] axis) {
        return Math.abs(axis[0]) < 0.9
                ? unit(1 - axis[0] * axis[0], -axis[0] * axis[1], -axis[0] * axis[2])
                : unit(-axis[1] * axis[0], 1 - axis[1] * axis[1], -axis[1] * axis[2]);
    }

    private static double[] unit(double x, double y, double z) {
        double length = StrictMath.hypot(StrictMath.hypot(x, y), z);
        return new double[] {x / length, y / length, z / length};
    }

    private static double between(double from, double to, double fraction) {
        return (1 - fraction) * from + fraction * to;
    }

    private static int[] present(IntStream places) {
        return places.filter(node -> node >= 0).toArray();
    }
}
