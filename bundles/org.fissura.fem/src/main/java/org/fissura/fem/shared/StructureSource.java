package org.fissura.fem.shared;

import java.util.List;
import org.fissura.core.Progress;
import org.fissura.fem.FeProblem;
import org.fissura.fem.FeUnits;
import org.fissura.fem.LoadStep;
import org.fissura.fem.Structure;

/**
 * A computation whose structure other analyses may load in their own way. Threads may share it. In the mesh of a space
 * frame each joint is a node set, and each beam an element set that runs from its first joint to its second.
 */
public interface StructureSource {
    FeUnits units();

    /** Whether the structure differs between samples. If its outline does, so may the numbers of its nodes. */
    boolean structureVaries();

    /** Only that of a {@link ModalSource} is sure to have its masses. */
    Structure structure(double[] parameters, Progress progress);

    /** The freedoms that are held or moved, all at rest. */
    List<LoadStep.AtNode> held(double[] parameters, Progress progress);

    /** With the unknowns ordered, so that {@link FeProblem#with} takes other loads at no cost. */
    FeProblem problem(double[] parameters, Progress progress);
}
