package org.fissura.fem.meshing;

import java.util.Optional;
import org.fissura.core.Cancellation;
import org.fissura.core.Internal;
import org.fissura.fem.internal.meshing.MovingMesh;
import org.fissura.fem.internal.meshing.Refinement;
import org.fissura.fem.internal.meshing.Region;

/**
 * Fills an outline with graded 6-node triangles, whose mid-side nodes lie on the true arcs. No angle between the corners
 * of a triangle is below 25°, except in a corner of the outline that is sharper than 60°. The same input gives the same
 * mesh on every machine.
 */
public final class PlaneMesher {
    private PlaneMesher() {}

    /** Throws {@link OutlineException} for an outline that is open, crosses itself or is too fine to mesh. */
    public static PlaneMesh mesh(Outline outline, MeshSizes sizes, Cancellation cancellation) {
        return Refinement.mesh(outline, sizes, cancellation);
    }

    /** Throws {@link OutlineException} for an outline that is open or crosses itself, without meshing it. */
    public static void check(Outline outline, Cancellation cancellation) {
        Region.check(outline, cancellation);
    }

    /**
     * The mesh of one outline, stretched to fit another, so that results differ by the change of shape and not by that of
     * the mesh. It is empty if the other has other segments, or would spoil the elements.
     */
    @Internal
    public static Optional<PlaneMesh> moved(PlaneMesh mesh, Outline from, Outline to, Cancellation cancellation) {
        return new MovingMesh(from, mesh).on(to, cancellation);
    }
}
