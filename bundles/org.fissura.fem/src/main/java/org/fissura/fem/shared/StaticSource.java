package org.fissura.fem.shared;

import java.util.List;
import java.util.Optional;
import org.fissura.core.Progress;
import org.fissura.fem.LoadStep;
import org.fissura.fem.StaticSolution;
import org.fissura.fem.Structure;
import org.fissura.fem.meshing.MeshSizes;
import org.fissura.fem.meshing.PlanePoint;

/** Stresses that are solved for here, so that their supports and loads are known. Threads may share it. */
public interface StaticSource extends StressSource {
    /** A structure under its loads, without their factor. */
    record Solution(Structure structure, LoadStep loads, StaticSolution statics) {}

    /** A plane part that can be meshed again. Its points are those of the boundary at the nominal parameters, in metres. */
    interface Drawn {
        /**
         * The same part with these sizes beside its own. They follow the boundary as the parameters move it.
         *
         * @param slope the most that elements grow for each unit of distance, which also bounds their size elsewhere
         */
        StaticSource refined(List<MeshSizes.AtPoint> sizes, double slope);

        /** Where a point of the boundary lies at these parameters. */
        PlanePoint follow(PlanePoint point, double[] parameters);
    }

    /** Solves anew on every call. */
    Solution solution(double[] parameters, Progress progress);

    /** Empty for a mesh that is given. */
    Optional<Drawn> drawn();
}
