package org.fissura.cohesive.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fissura.cohesive.growth.CohesiveMaterial;
import org.fissura.cohesive.growth.CrackState;
import org.fissura.cohesive.growth.GrowthHistory;
import org.fissura.cohesive.growth.GrowthState;

/** One run, with its loads in newtons. */
record FractureRun(GrowthHistory history, FractureInputs.Setup setup, CohesiveMaterial material) {
    /** Below this share of its peak, the last load of a body that has parted stands for none. */
    private static final double SPENT = 0.02;

    /** A change of the load by less than this share of its peak may come from the elements. */
    private static final double RIPPLE = 0.02;

    /** A load that has fallen to this share of its peak, and still falls, is taken to have no higher one ahead. */
    private static final double FALLEN = 0.5;

    /** A crack that opens less than this share of Gf / ft has not started. */
    private static final double SHUT = 1e-7;

    List<GrowthState> states() {
        return history.states();
    }

    GrowthState last() {
        return states().get(states().size() - 1);
    }

    double load(GrowthState state) {
        return setup.scale() * state.load();
    }

    boolean hasPeak() {
        return history.peak().passed();
    }

    double peakLoad() {
        return setup.scale() * history.peak().load();
    }

    /** The index of the state with the largest load. */
    int highest() {
        return IntStream.range(0, states().size())
                .boxed()
                .max(Comparator.comparingDouble(i -> states().get(i).load()))
                .orElseThrow();
    }

    /** Whether the load climbs again after a fall, both by more than the ripple of the elements. */
    boolean hasSecondHump() {
        double peak = 0;
        double valley = Double.POSITIVE_INFINITY;
        for (GrowthState state : states()) {
            peak = Math.max(peak, state.load());
            if (state.load() > valley + RIPPLE * peak) {
                return true;
            } else if (state.load() < (1 - RIPPLE) * peak) {
                valley = Math.min(valley, state.load());
            }
        }
        return false;
    }

    /** The warning for a run that was stopped where its load may yet climb above its peak. */
    private Optional<String> laterPeak() {
        int count = states().size();
        if (history.ending() != GrowthHistory.Ending.AS_ASKED || !hasPeak() || count < 2) {
            return Optional.empty();
        }
        double share = load(last()) / peakLoad();
        boolean rising =
                hasSecondHump() && last().load() > states().get(count - 2).load();
        return rising || share > FALLEN
                ? Optional.of(
                        "The run ends with the load at " + Math.round(100 * share) + " % of its peak"
                                + (rising ? " and rising again" : "")
                                + ", so it would miss a later, higher peak. Let it go further, until the load has fallen to half.")
                : Optional.empty();
    }

    /** The furthest that a meter gets, in the direction in which the gauge of the curve first moves. */
    double reach(int meter) {
        return states().stream()
                .mapToDouble(state -> setup.sign() * state.reading(meter))
                .max()
                .orElse(0);
    }

    /**
     * The load when a meter first gets this far, as a test under its control would find it. It is zero after the body has
     * parted, and NaN elsewhere off the curve.
     */
    double loadAt(int meter, double station) {
        for (int i = 1; i < states().size(); i++) {
            double from = setup.sign() * states().get(i - 1).reading(meter);
            double to = setup.sign() * states().get(i).reading(meter);
            if (from < station && to >= station * (1 - 1e-6)) {
                double before = load(states().get(i - 1));
                return before + (load(states().get(i)) - before) * (station - from) / (to - from);
            }
        }
        boolean parted = history.ending() == GrowthHistory.Ending.SEPARATED && load(last()) < SPENT * peakLoad();
        return parted && station > reach(meter) ? 0 : Double.NaN;
    }

    /** Every tip has an element laid ahead of it, even one that never opens. */
    boolean hasStarted(CrackState crack) {
        return crack.nodes().size() > 2
                || crack.nodes().stream()
                        .anyMatch(node -> node.opening() > SHUT * material.fractureEnergy() / material.strength());
    }

    /** Why it ended early, and what may make it wrong. */
    List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        if (!history.isComplete()) {
            doubts.add("The curve is incomplete" + (hasPeak() ? ", but it has passed a peak. " : ", and has no peak. ")
                    + history.reason());
        } else if (!hasPeak()) {
            doubts.add("The run ended before the load had passed a peak, so none is given. Let it go further.");
        }
        laterPeak().ifPresent(doubts::add);
        doubts.addAll(history.doubts());
        return doubts;
    }
}
