package org.fissura.reliability.internal.space;

import java.util.Collections;
import java.util.List;
import org.fissura.analysis.Blocks;
import org.fissura.analysis.Response;
import org.fissura.core.units.Unit;
import org.fissura.probability.JointLaw;

/**
 * What a study is about: random variables, and a function of them that may be a system of components.
 *
 * @param units in which the user wrote each variable
 * @param declaredSystem whether the user named the components, where otherwise they are the arguments of min and max
 * @param observed the solvers' outputs, of which sampling keeps statistics
 * @param costly whether evaluations must be spared
 * @param startsCommands whether an evaluation runs another program
 * @param blocks does the tasks of its studies
 */
public record Subject(
        JointLaw law,
        List<Unit> units,
        Logic logic,
        List<String> components,
        boolean declaredSystem,
        List<Response.Observed> observed,
        boolean costly,
        boolean startsCommands,
        Gauge.Maker gauges,
        Blocks blocks) {
    /** One that belongs to no model, and so is studied on threads only. */
    public Subject(
            JointLaw law,
            List<Unit> units,
            Logic logic,
            List<String> components,
            boolean declaredSystem,
            List<Response.Observed> observed,
            boolean costly,
            Gauge.Maker gauges) {
        this(law, units, logic, components, declaredSystem, observed, costly, false, gauges, Blocks.LOCAL);
    }

    /** The design's blocks. A few runs of another program keep all threads busy only if each is a block of its own. */
    public Block.Plan plan(Design design, long samples) {
        return startsCommands && design == Design.INDEPENDENT ? Block.Plan.each(1) : design.plan(samples, size());
    }
    /** A plain function, whose gauge all threads share. */
    public static Subject of(JointLaw law, Logic logic, List<String> components, Gauge gauge) {
        return new Subject(
                law,
                Collections.nCopies(law.size(), Unit.ONE),
                logic,
                components,
                false,
                List.of(),
                false,
                (observing, cancellation) -> gauge);
    }

    /** The number of random variables. */
    public int size() {
        return law.size();
    }
}
