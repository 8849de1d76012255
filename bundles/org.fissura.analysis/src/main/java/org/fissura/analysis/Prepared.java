package org.fissura.analysis;

import java.util.BitSet;
import java.util.List;
import org.fissura.core.Problem;

/**
 * An analysis that is ready to run.
 *
 * @param reach the slots of the random parameters that its outputs depend on
 */
record Prepared(String name, Computation computation, BitSet reach, List<Problem> warnings) {}
