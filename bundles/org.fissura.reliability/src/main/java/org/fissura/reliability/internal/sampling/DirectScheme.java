package org.fissura.reliability.internal.sampling;

import java.util.function.Consumer;
import org.fissura.reliability.internal.space.Block;
import org.fissura.reliability.internal.space.Design;
import org.fissura.reliability.internal.space.Meter;
import org.fissura.reliability.internal.space.Study;

/** Samples from the variables' own law: Pf is the share that fails. */
record DirectScheme(Study study, Design design) implements Sampling.Scheme {
    @Override
    public String label() {
        return design.label();
    }

    @Override
    public Uncertainty uncertainty() {
        return design == Design.INDEPENDENT ? Uncertainty.COUNTED : Uncertainty.STRATIFIED;
    }

    @Override
    public boolean isDirect() {
        return true;
    }

    @Override
    public Block.Plan plan(Goal goal) {
        if (design == Design.INDEPENDENT || goal.isExact()) {
            return design.plan(limit(goal), study.subject().size());
        }
        int wanted = study.subject().costly() ? 32 : study.subject().observed().isEmpty() ? 1024 : 256;
        return Block.Plan.each((int) Math.max(1, Math.min(wanted, limit(goal) / Design.REPLICATES)));
    }

    @Override
    public long limit(Goal goal) {
        return goal.limit().orElse(study.subject().costly() ? 100_000 : 100_000_000);
    }

    @Override
    public void draw(Meter meter, Block block, Sample into) {
        Consumer<double[]> points = design.points(
                study.settings().seed(), block, study.subject().law().names());
        double[] u = new double[study.subject().size()];
        for (int i = 0; i < block.size(); i++) {
            points.accept(u);
            into.add(meter.at(u), meter, 1);
        }
    }
}
