package org.fissura.notch.shapes;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.fissura.core.Cancellation;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Progress;
import org.fissura.fem.FeMesh;
import org.fissura.fem.FeProblem;
import org.fissura.fem.NodalField;
import org.fissura.fem.meshing.OutlineException;
import org.fissura.fem.meshing.PlaneMesh;
import org.fissura.fem.meshing.PlaneMesher;
import org.fissura.fem.shared.MeshLocator;

/** The stresses of a meshed specimen in tension, in bending or in each, for a nominal stress of 1. Threads may share it. */
public final class UnitSolution {
    private final Specimen specimen;
    private final PlaneMesh plane;
    private final MeshLocator locator;
    private final NodalField tension;
    private final NodalField bending;
    private final Map<Boolean, FeProblem> ordered;
    private SpecimenField last;

    private UnitSolution(
            Specimen specimen, PlaneMesh plane, Loading loading, Map<Boolean, FeProblem> known, Progress progress) {
        ordered = new HashMap<>(known);
        this.specimen = specimen;
        this.plane = plane;
        locator = new MeshLocator(plane.mesh());
        UnitLoads loads = new UnitLoads(specimen, plane);
        NodalField first = loads.stresses(loading == Loading.BENDING, ordered, progress);
        // The load that is absent has no share, so any field may stand for it.
        tension = first;
        bending = loading == Loading.BOTH ? loads.stresses(true, ordered, progress) : first;
    }

    /** Meshes and solves. Throws {@link NoAnswerException} for proportions that cannot be meshed. */
    public static UnitSolution of(Specimen specimen, int level, Loading loading, Cancellation cancellation) {
        try {
            PlaneMesh plane = PlaneMesher.mesh(specimen.outline(), Grading.sizes(specimen, level), cancellation);
            return new UnitSolution(specimen, plane, loading, Map.of(), Progress.silent(cancellation));
        } catch (OutlineException unfit) {
            throw new NoAnswerException(
                    "The notch's proportions are too extreme to mesh. Give a larger radius, depth or net"
                            + " width, or a smaller angle. " + unfit.getMessage());
        }
    }

    /** Solves a similar specimen on this mesh, stretched to fit it; empty if that would spoil the mesh. */
    Optional<UnitSolution> movedTo(Specimen other, Loading loading, Cancellation cancellation) {
        return PlaneMesher.moved(plane, specimen.outline(), other.outline(), cancellation)
                .map(moved -> new UnitSolution(other, moved, loading, ordered, Progress.silent(cancellation)));
    }

    public Specimen specimen() {
        return specimen;
    }

    public FeMesh mesh() {
        return plane.mesh();
    }

    public UnitLoads loads() {
        return new UnitLoads(specimen, plane);
    }

    /**
     * The stresses of both loads together. The last answer is kept, and with it the tables that were made of it.
     *
     * @param bendingShare the share of the nominal stress that the moment gives
     */
    public synchronized SpecimenField field(double bendingShare) {
        if (last == null || last.bendingShare() != bendingShare) {
            last = new SpecimenField(this, locator, tension, bending, bendingShare);
        }
        return last;
    }
}
