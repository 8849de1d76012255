package org.fissura.analysis;

import org.fissura.core.Progress;
import org.fissura.model.base.Analysis;

/** Computes one kind of analysis. It is an OSGi service in the workbench, and found by ServiceLoader elsewhere. */
public interface Solver<A extends Analysis> {
    Class<A> analysisType();

    /**
     * Validates, and does all work that no varying parameter changes. Throws {@link InputException} for bad input. The
     * model has passed its own checks, and the result must not read it again.
     */
    Computation prepare(A analysis, Scope scope, Progress progress);
}
