package org.fissura.analysis;

/** Computes the outputs of one sample after another, on one thread. */
@FunctionalInterface
public interface Evaluator {
    /** Writes the wanted outputs in their order, a vector entry by entry, and says whether the sample was solved. */
    Status evaluate(double[] parameters, double[] outputs);
}
