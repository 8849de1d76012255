package org.fissura.reliability.internal.sampling;

import org.fissura.core.results.MethodNote;
import org.fissura.probability.statistics.Proportion;
import org.fissura.reliability.internal.MethodNotes;
import org.fissura.reliability.internal.space.Block;
import org.fissura.reliability.internal.space.Meter;
import org.fissura.reliability.internal.space.Study;

/**
 * Repeats whole runs of subset simulation. The error of one run, as usually estimated, leaves out the ties between its
 * levels and is too small; the scatter between runs leaves out nothing.
 */
record SubsetScheme(Study study, int size) implements Sampling.Scheme {
    private static final int RUNS_WITHOUT_HOPE = 3;

    SubsetScheme(Study study, Goal goal) {
        this(study, (int) Math.max(
                100,
                Math.min(study.subject().costly() ? 300 : 2000, goal.limit().orElse(Long.MAX_VALUE) / 60)));
    }

    @Override
    public String label() {
        return "subset simulation";
    }

    @Override
    public MethodNote note() {
        return MethodNotes.SUBSET;
    }

    @Override
    public Uncertainty uncertainty() {
        return Uncertainty.REPLICATED;
    }

    @Override
    public Block.Plan plan(Goal goal) {
        return Block.Plan.each(1);
    }

    @Override
    public long limit(Goal goal) {
        return goal.limitOr(study.subject().costly() ? 250 : 25_000);
    }

    @Override
    public boolean isHopeless(Sample total, Goal goal) {
        return (total.hits() == 0 || total.onlyTouches()) && total.blocks >= RUNS_WITHOUT_HOPE;
    }

    @Override
    public void draw(Meter meter, Block block, Sample into) {
        new SubsetRun(study.subject(), meter, study.random("subset", block.index()), size, into).run();
    }

    /** With no failure, only the first levels, which are crude samples, bound Pf. */
    @Override
    public Estimate estimate(Sample total) {
        return total.hits() > 0 && !total.onlyTouches()
                ? Sampling.Scheme.super.estimate(total)
                : new Estimate(
                        0,
                        Double.POSITIVE_INFINITY,
                        0,
                        Math.max(2 * total.pf(), new Proportion(0, total.blocks * size).upper()));
    }
}
