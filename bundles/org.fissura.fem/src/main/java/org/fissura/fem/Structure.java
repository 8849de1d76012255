package org.fissura.fem;

import java.util.List;
import org.fissura.core.Internal;
import org.fissura.fem.internal.NodalVolumes;

/**
 * A linear elastic structure, in any consistent units. A node's freedoms 0 to 2 are its movements along x, y and z, and
 * 3 to 5 its rotations about them.
 *
 * @param sections one for each element
 */
public record Structure(FeMesh mesh, List<Section> sections, List<Equation> equations) {
    public Structure {
        sections = List.copyOf(sections);
        equations = List.copyOf(equations);
        if (sections.size() != mesh.elementCount()) {
            throw new IllegalArgumentException("Each element needs one section.");
        }
    }

    /**
     * The consistent share of each solid element's volume that each of its nodes takes, by element and place. Those at the
     * corners of a quadratic element are negative. Other elements have none.
     */
    @Internal
    public double[][] nodalVolumes() {
        return NodalVolumes.of(mesh);
    }

    /** The sum of its terms is zero. */
    public record Equation(List<Term> terms) {
        public Equation {
            terms = List.copyOf(terms);
        }
    }

    /** A freedom of a node, times a coefficient. */
    public record Term(int node, int freedom, double coefficient) {}
}
