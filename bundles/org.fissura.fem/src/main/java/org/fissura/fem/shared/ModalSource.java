package org.fissura.fem.shared;

import org.fissura.core.Progress;
import org.fissura.fem.ModalSolution;

/** A computation whose natural modes other analyses may use. Threads may share it. */
public interface ModalSource extends StructureSource {
    /** How many are asked for. A small structure may have fewer. */
    int modeCount();

    /** Those of a structure that does not vary are found once. */
    ModalSolution modes(double[] parameters, Progress progress);
}
