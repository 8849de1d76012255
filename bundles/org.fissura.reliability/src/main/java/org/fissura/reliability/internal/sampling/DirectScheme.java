package org.fissura.reliability.internal.sampling;

import java.util.List;
import java.util.function.Consumer;
import org.fissura.core.results.MethodNote;
import org.fissura.probability.JointLaw;
import org.fissura.probability.Law;
import org.fissura.probability.internal.RandomStream;
import org.fissura.reliability.internal.MethodNotes;
import org.fissura.reliability.internal.space.Block;
import org.fissura.reliability.internal.space.Design;
import org.fissura.reliability.internal.space.Meter;
import org.fissura.reliability.internal.space.Study;

/** Samples from the variables' own law: Pf is the share that fails. */
record DirectScheme(Study study, Design design) implements Sampling.Scheme {
    private static final int BATCH = 128;

    @Override
    public String label() {
        return design.label();
    }

    @Override
    public MethodNote note() {
        return switch (design) {
            case INDEPENDENT -> MethodNotes.CRUDE;
            case LATIN_HYPERCUBE -> MethodNotes.LATIN_HYPERCUBE;
            case SOBOL -> MethodNotes.SOBOL;
        };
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
            return study.subject().plan(design, limit(goal));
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
        if (design == Design.INDEPENDENT && study.subject().law().isIndependent()) {
            drawByVariable(meter, block, into);
            return;
        }
        Consumer<double[]> points = design.points(
                study.settings().seed(), block, study.subject().law().names());
        double[] u = new double[study.subject().size()];
        for (int i = 0; i < block.size(); i++) {
            points.accept(u);
            into.add(meter.at(u), meter, 1);
        }
    }

    /** The same samples, made in short loops over one variable, in which the processor overlaps their arithmetic. */
    private void drawByVariable(Meter meter, Block block, Sample into) {
        JointLaw joint = study.subject().law();
        List<RandomStream> streams = Design.streams(study.settings().seed(), block, joint.names());
        double[][] batch = new double[joint.size()][Math.min(BATCH, block.size())];
        double[] x = new double[joint.size()];
        for (int start = 0; start < block.size(); start += BATCH) {
            int count = Math.min(BATCH, block.size() - start);
            for (int variable = 0; variable < x.length; variable++) {
                fill(batch[variable], count, streams.get(variable), joint.law(variable));
            }
            for (int i = 0; i < count; i++) {
                for (int variable = 0; variable < x.length; variable++) {
                    x[variable] = batch[variable][i];
                }
                into.add(meter.atValues(x), meter, 1);
            }
        }
    }

    private static void fill(double[] values, int count, RandomStream stream, Law law) {
        for (int i = 0; i < count; i++) {
            values[i] = stream.nextStandardNormal();
        }
        for (int i = 0; i < count; i++) {
            values[i] = law.fromStandardNormal(values[i]);
        }
    }
}
