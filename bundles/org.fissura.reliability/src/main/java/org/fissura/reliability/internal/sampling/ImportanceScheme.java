package org.fissura.reliability.internal.sampling;

import org.fissura.core.results.MethodNote;
import org.fissura.probability.internal.RandomStream;
import org.fissura.reliability.internal.MethodNotes;
import org.fissura.reliability.internal.space.Block;
import org.fissura.reliability.internal.space.Meter;
import org.fissura.reliability.internal.space.Study;

/** Samples from a density q that favours failure: Pf is the mean of phi(u)/q(u) over them, with zero for the safe ones. */
record ImportanceScheme(Study study, Mixture density) implements Sampling.Scheme {
    @Override
    public String label() {
        return "importance sampling";
    }

    @Override
    public MethodNote note() {
        return MethodNotes.IMPORTANCE;
    }

    @Override
    public Uncertainty uncertainty() {
        return Uncertainty.WEIGHTED;
    }

    @Override
    public Block.Plan plan(Goal goal) {
        return Block.Plan.GROWING;
    }

    @Override
    public long limit(Goal goal) {
        return goal.limitOr(study.subject().costly() ? 50 : 5000);
    }

    @Override
    public void draw(Meter meter, Block block, Sample into) {
        RandomStream random = study.random("importance", block.index());
        double[] u = new double[study.subject().size()];
        for (int i = 0; i < block.size(); i++) {
            density.draw(random, u);
            double value = meter.at(u);
            into.add(value, meter, value > 0 ? 0 : density.weight(u));
        }
    }
}
