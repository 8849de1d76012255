package org.fissura.cohesive.elastic;

import java.util.List;
import java.util.Optional;
import org.fissura.core.Cancellation;
import org.fissura.core.Internal;
import org.fissura.fem.meshing.PlanePoint;

/** A body's boundary, meshed and factorised. It is immutable, and threads may share it. */
public final class BoundarySystem {
    final BoundaryMesh mesh;
    final Conditions conditions;
    final Equations equations;

    private BoundarySystem(BoundaryMesh mesh, int threads, Cancellation cancellation) {
        this.mesh = mesh;
        conditions = new Conditions(mesh);
        equations = new Equations(mesh, conditions, threads, cancellation);
    }

    /** Throws {@link BodyFault}, or {@link NoAnswerException} if the heap is too small. */
    public static BoundarySystem of(PlaneBody body, Cancellation cancellation) {
        return of(body, 1, cancellation);
    }

    /** The result does not depend on the number of threads. */
    public static BoundarySystem of(PlaneBody body, int threads, Cancellation cancellation) {
        return new BoundarySystem(new BoundaryMesh(body, List.of(), cancellation), threads, cancellation);
    }

    /** Throws the {@link BodyFault} that {@link #of} would, and factorises nothing. Gives the boundary elements. */
    @Internal
    public static List<Line> check(PlaneBody body, Cancellation cancellation) {
        BoundaryMesh mesh = new BoundaryMesh(body, List.of(), cancellation);
        new Conditions(mesh);
        return mesh.lines;
    }

    /** Whether a point is on the outline, within the rounding of typed coordinates. */
    @Internal
    public static boolean isOnBoundary(PlaneBody body, PlanePoint point) {
        return new Contour(body.outline())
                .nearest(point)
                .filter(spot -> spot.distance() <= spot.tolerance())
                .isPresent();
    }

    /** The system of a slightly different body, with the same numbers of elements, so that results vary smoothly. */
    @Internal
    public BoundarySystem reshaped(PlaneBody other, Cancellation cancellation) {
        return new BoundarySystem(new BoundaryMesh(other, mesh.counts, cancellation), 1, cancellation);
    }

    public PlaneBody body() {
        return mesh.body;
    }

    /** The boundary elements, loop after loop, with the body on their left. */
    @Internal
    public List<Line> elements() {
        return mesh.lines;
    }

    /** The numbers of the elements of a pad or of edges. */
    @Internal
    public int[] elementsOf(Site site) {
        return mesh.elementsOf(site);
    }

    public int unknowns() {
        return conditions.unknowns();
    }

    /** The longest element that the mesh was allowed. */
    public double elementSize() {
        return mesh.longest;
    }

    /** The elements of a notch, from its start (moved onto the boundary if it is a mouth) to its tip. */
    @Internal
    public List<Line> notch(int notch) {
        return mesh.notches.get(notch);
    }

    /** Whether a notch starts on the boundary; if not it has two tips. */
    @Internal
    public boolean hasMouth(int notch) {
        return mesh.mouths.containsKey(mesh.body.notches().get(notch).from());
    }

    /** The mouth of the mesh that stands for a point as it was given, if any. A crack must start exactly there. */
    @Internal
    public Optional<PlanePoint> mouthAt(PlanePoint point) {
        return Optional.ofNullable(mesh.mouths.get(point))
                .or(() -> mesh.mouths.values().stream()
                        .filter(mouth -> mouth.distance(point) < 1e-8 * mesh.extent)
                        .findFirst());
    }

    public boolean contains(PlanePoint point) {
        return mesh.contains(point);
    }

    /** To the nearest boundary element; infinite if there is none. */
    public double distanceToBoundary(PlanePoint point) {
        int nearest = BoundaryMesh.nearest(mesh.lines, point);
        return nearest < 0 ? Double.POSITIVE_INFINITY : mesh.lines.get(nearest).distance(point);
    }

    /** Where a line first meets the boundary, its very start aside. */
    @Internal
    public Optional<PlanePoint> exit(Line line) {
        return mesh.exit(line);
    }
}
