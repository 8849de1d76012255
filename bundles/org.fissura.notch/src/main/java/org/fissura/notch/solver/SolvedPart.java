package org.fissura.notch.solver;

import java.util.Optional;
import org.fissura.core.results.Results;
import org.fissura.notch.PrincipalField;

/**
 * One solution of a notched part, in SI.
 *
 * @param near the stresses round the root in its own axes, for a picture; empty for a path
 * @param thickness that of a plate in plane stress, and else NaN
 * @param depth that of the notch below the surface, or NaN if it is unknown
 * @param error the estimated share by which the mesh may be out in Kt or an effective stress, or NaN if it is unknown
 * @param extras the part's own results, such as the steps of the refinement, the place of the hot spot and the whole field
 */
record SolvedPart(
        PartInputs.Sample stresses,
        Optional<PrincipalField> near,
        double thickness,
        double depth,
        double error,
        Results extras) {}
