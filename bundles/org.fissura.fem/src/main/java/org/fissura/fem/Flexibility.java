package org.fissura.fem;

import java.util.Arrays;
import org.fissura.core.Internal;
import org.fissura.fem.internal.Freedoms;
import org.fissura.fem.internal.sparse.Cholesky;

/** Solves K u = f for any forces at the nodes, with a stiffness that is already factorised. Threads may share it. */
@Internal
public final class Flexibility {
    private final Freedoms freedoms;
    private final Cholesky factor;

    Flexibility(Freedoms freedoms, Cholesky factor) {
        this.freedoms = freedoms;
        this.factor = factor;
    }

    /**
     * The movements in each load case. Forces and movements are given for all six freedoms of each node in turn. A force on
     * a freedom that is held, or that a node lacks, moves nothing.
     */
    public double[][] movements(double[][] forces) {
        double[][] cases = Arrays.stream(forces).map(freedoms::reduce).toArray(double[][]::new);
        factor.solve(cases);
        Arrays.setAll(cases, each -> freedoms.expand(cases[each], new double[forces[each].length]));
        return cases;
    }
}
