package org.fissura.fem.internal.meshing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fissura.core.Cancellation;
import org.fissura.fem.internal.Heap;
import org.fissura.fem.meshing.MeshSizes;
import org.fissura.fem.meshing.Outline;
import org.fissura.fem.meshing.OutlineException;
import org.fissura.fem.meshing.PlaneMesh;
import org.fissura.fem.meshing.PlanePoint;

/**
 * Delaunay refinement: a triangle that is too thin or too large gets a vertex at the centre of its circle, unless that
 * would encroach on an edge of the outline, which is then split instead (Ruppert, A Delaunay refinement algorithm for
 * quality 2-dimensional mesh generation, 1995).
 */
public final class Refinement {
    private static final double SINE_OF_LEAST_ANGLE = StrictMath.sin(Math.toRadians(25));
    private static final double SHARP_CORNER = Math.toRadians(59.9);

    /** The largest radius of a triangle's circle over the wanted size, which makes the mean edge about that size. */
    private static final double RADIUS_PER_SIZE = 0.72;

    /** The share of a corner's angle that one curved side may take away. Below a half, two sides cannot close it. */
    private static final double MOST_BEND = 0.35;

    /** With its triangles, those that they replaced, and its four nodes in the finished mesh. */
    private static final int BYTES_PER_VERTEX = 1300;

    private static final int VERTICES_BETWEEN_CHECKS = 20_000;

    private final Region region;
    private final SizeField sizes;
    private final Cancellation cancellation;
    private final Delaunay delaunay = new Delaunay();
    private final Boundary boundary;
    private final Set<Vertex> toSplit = new LinkedHashSet<>();
    private int innerVertices;

    private Refinement(Region region, SizeField sizes, Cancellation cancellation) {
        this.region = region;
        this.sizes = sizes;
        this.cancellation = cancellation;
        boundary = new Boundary(region, sizes, delaunay, cancellation);
    }

    public static PlaneMesh mesh(Outline outline, MeshSizes sizes, Cancellation cancellation) {
        Region region = new Region(outline, cancellation);
        double vertices = region.area() / sizes.largest() / sizes.largest();
        if (vertices > Boundary.MOST_VERTICES) {
            throw tooMany();
        }
        Heap.requireToPrepare((long) (BYTES_PER_VERTEX * vertices), (long) (4 * vertices));
        return new Refinement(region, new SizeField(region, sizes), cancellation).run();
    }

    private PlaneMesh run() {
        do {
            toSplit.forEach(boundary::split);
            toSplit.clear();
            boundary.conform();
            Deque<Triangle> waiting = material();
            while (!waiting.isEmpty()) {
                Triangle triangle = waiting.remove();
                if (!triangle.removed) {
                    waiting.addAll(improve(triangle));
                }
            }
            if (toSplit.isEmpty()) {
                boundary.vertices.stream().filter(Refinement::bendsTooFar).forEach(toSplit::add);
            }
        } while (!toSplit.isEmpty());
        return QuadraticMesh.of(material(), boundary.starts);
    }

    /** Marks and returns the triangles that can be reached from the left of the outline without crossing it. */
    private Deque<Triangle> material() {
        delaunay.triangles().forEach(triangle -> triangle.inMaterial = false);
        Vertex start = boundary.starts.get(0);
        List<Triangle> found = new ArrayList<>();
        found.add(Delaunay.leftOf(start, start.next).orElseThrow());
        found.get(0).inMaterial = true;
        for (int i = 0; i < found.size(); i++) {
            Triangle triangle = found.get(i);
            for (int side = 0; side < 3; side++) {
                Triangle other = triangle.neighbours[side];
                if (!triangle.isBoundary(side) && !other.inMaterial) {
                    other.inMaterial = true;
                    found.add(other);
                }
            }
        }
        return new ArrayDeque<>(found);
    }

    /** Returns the triangles that it made. */
    private List<Triangle> improve(Triangle triangle) {
        Vertex centre = centre(triangle);
        double radius = Math.sqrt(centre.squaredDistance(triangle.corner(0))) / boundary.scale;
        if (!isThin(triangle, radius) && radius <= RADIUS_PER_SIZE * sizes.at(centroid(triangle))) {
            return List.of();
        }
        List<Triangle> cavity = delaunay.cavity(centre, triangle);
        if (encroaches(centre, cavity)) {
            return List.of();
        }
        cancellation.check();
        if (radius < region.tolerance / 2) {
            throw new OutlineException(
                    "",
                    "The elements near " + centre.point
                            + " would be too small beside the whole. Give a larger size there.");
        }
        if (++innerVertices + boundary.vertices.size() > Boundary.MOST_VERTICES) {
            throw tooMany();
        }
        if (innerVertices % VERTICES_BETWEEN_CHECKS == 0) {
            // Half of what the vertices take is already in use.
            long vertices = (long) innerVertices + boundary.vertices.size() + VERTICES_BETWEEN_CHECKS;
            Heap.requireToPrepare(BYTES_PER_VERTEX / 2 * vertices, 4 * vertices);
        }
        return delaunay.fill(cavity, centre);
    }

    /** Notes the edges of the outline that stand in the way of a vertex. */
    private boolean encroaches(Vertex vertex, List<Triangle> cavity) {
        boolean any = false;
        for (Triangle triangle : cavity) {
            for (int side = 0; side < 3; side++) {
                if (triangle.isBoundary(side)
                        && (vertex.encroaches(triangle.corner(side), triangle.corner(side + 1))
                                || triangle.neighbours[side].search == triangle.search)) {
                    toSplit.add(triangle.corner(side));
                    any = true;
                }
            }
        }
        return any;
    }

    private boolean isThin(Triangle triangle, double radius) {
        int shortest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int side = 0; side < 3; side++) {
            double squared = triangle.corner(side).squaredDistance(triangle.corner(side + 1));
            if (squared < least) {
                least = squared;
                shortest = side;
            }
        }
        Vertex a = triangle.corner(shortest);
        Vertex b = triangle.corner(shortest + 1);
        return Math.sqrt(least) / boundary.scale < 2 * radius * SINE_OF_LEAST_ANGLE
                && !spansSharpCorner(a, b)
                && !spansSharpCorner(b, a);
    }

    /** Mending a thin triangle between the two sides of a sharp corner would only make another, nearer to the corner. */
    private static boolean spansSharpCorner(Vertex a, Vertex b) {
        return a.curve != null
                && a.curve.next.equals(b.curve)
                && b.fraction > 0
                && a.curve.cornerAngle() < SHARP_CORNER;
    }

    /** Whether moving the mid-side node of this edge onto its arc would bring the triangle near to folding over. */
    private static boolean bendsTooFar(Vertex start) {
        double bend = start.curve.segment.sweep() * (start.endFraction() - start.fraction) / 2;
        if (bend == 0) {
            return false;
        }
        Triangle triangle = Delaunay.leftOf(start, start.next).orElseThrow();
        double first = triangle.angle(triangle.placeOf(start));
        double second = triangle.angle(triangle.placeOf(start.next));
        return Math.abs(bend) > MOST_BEND * (bend < 0 ? Math.min(first, second) : Math.PI - Math.max(first, second));
    }

    private Vertex centre(Triangle triangle) {
        Vertex a = triangle.corner(0);
        double bx = triangle.corner(1).x - a.x;
        double by = triangle.corner(1).y - a.y;
        double cx = triangle.corner(2).x - a.x;
        double cy = triangle.corner(2).y - a.y;
        double divisor = 2 * (bx * cy - by * cx);
        double x = a.x + (cy * (bx * bx + by * by) - by * (cx * cx + cy * cy)) / divisor;
        double y = a.y + (bx * (cx * cx + cy * cy) - cx * (bx * bx + by * by)) / divisor;
        return new Vertex(
                x, y, new PlanePoint(region.origin.x() + x / boundary.scale, region.origin.y() + y / boundary.scale));
    }

    private static PlanePoint centroid(Triangle triangle) {
        PlanePoint a = triangle.corner(0).point;
        PlanePoint b = triangle.corner(1).point;
        PlanePoint c = triangle.corner(2).point;
        return new PlanePoint((a.x() + b.x() + c.x()) / 3, (a.y() + b.y() + c.y()) / 3);
    }

    private static OutlineException tooMany() {
        return new OutlineException(
                "",
                "The mesh would have more than about " + 2 * Boundary.MOST_VERTICES
                        + " triangles. Give larger sizes or a faster growth, and check their units.");
    }
}
