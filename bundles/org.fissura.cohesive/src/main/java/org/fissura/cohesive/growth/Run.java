package org.fissura.cohesive.growth;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fissura.cohesive.growth.GrowthHistory.Ending;
import org.fissura.core.Cancellation;
import org.fissura.fem.meshing.PlanePoint;

/** One run: the first elements, the steady loads, and then the growing ones up to an end. */
final class Run {
    static final int MOST_ELEMENTS = 500;
    private static final int MOST_STEPS = 3000;

    /** The share of the peak at which the body has parted. */
    private static final double PARTED = 1e-3;

    /** Below this share, a step that fails takes nothing from the curve. */
    private static final double SPENT = 0.02;

    private record End(Ending ending, String reason) {}

    private final Problem problem;
    private final CrackLayout layout;
    private final List<List<PlanePoint>> known;
    private final GrowthOptions options;
    private final Newton newton;
    private final Router router;
    private Recorder recorder;
    private Measure load;
    private Optional<Schedule> schedule;
    private Equilibrium now;

    Run(Problem problem, List<List<PlanePoint>> known, GrowthOptions options, Cancellation cancellation) {
        this.problem = problem;
        this.known = known;
        this.options = options;
        layout = problem.layout();
        newton = new Newton(options.operator(), cancellation);
        router = new Router(problem.assembler(cancellation), layout.elementLength());
    }

    GrowthHistory solve(CohesiveMaterial material) {
        Loading loading = problem.loading(material, false);
        Front front = firstElements(loading);
        for (Crack crack : front.cracks()) {
            if (crack.elements().isEmpty()) {
                return unstarted("There is no room for a crack element at " + crack.tip() + " m. Use shorter ones.");
            }
        }
        Optional<Equilibrium> first = underSteadyLoads(Equilibrium.unloaded(front, problem.loading(material, true)));
        if (first.isEmpty()) {
            return unstarted("No equilibrium was found under the steady loads alone: they may break the body.");
        }
        now = first.get().under(loading, 0);
        load = problem.load(loading);
        recorder = new Recorder(problem, newton, now);
        schedule = schedule(loading);
        if (problem.hasSteadyLoads()) {
            now = nudged(now);
        }
        Follower follower = follower(load, options.control() instanceof Control.ArcLength);
        Optional<End> end = Optional.empty();
        while (end.isEmpty()) {
            end = step(follower);
        }
        return recorder.history(end.get().ending(), end.get().reason(), layout, known.isEmpty());
    }

    private GrowthHistory unstarted(String reason) {
        GrowthHistory.Peak none = new GrowthHistory.Peak(
                Double.NaN, Double.NaN, Collections.nCopies(problem.readings(), Double.NaN), false);
        return new GrowthHistory(
                List.of(), none, Ending.INCOMPLETE, reason, List.of(), false, newton.increments(), newton.iterations());
    }

    private Follower follower(Measure measure, boolean alwaysArc) {
        return new Follower(
                router, new Stepper(newton, measure, layout.elementLength(), alwaysArc), layout, this::guided);
    }

    private Crack guided(Crack crack) {
        return known.stream()
                .filter(path ->
                        !crack.prescribed() && path.get(0).distance(crack.tip()) < 1e-6 * layout.elementLength())
                .findFirst()
                .map(crack::along)
                .orElse(crack);
    }

    private Front firstElements(Loading loading) {
        Stage stage = problem.start().stage();
        List<Crack> cracks = problem.start().cracks().stream().map(this::guided).toList();
        SortedMap<Integer, Double> turns = new TreeMap<>();
        for (int index = 0; index < cracks.size(); index++) {
            turns.put(index, cracks.get(index).knowsItsWay() ? 0 : firstTurn(stage, loading, cracks.get(index)));
        }
        return router.advance(new Front(stage, cracks), turns, false);
    }

    private double firstTurn(Stage stage, Loading loading, Crack crack) {
        double[] rising = {1, loading.ratio(), 0, 0};
        return Circumference.firstTurn(
                Equilibrium.unloaded(new Front(stage, List.of()), loading).stresses(),
                stage.dipoles().state(rising, stage.jumps(rising, new double[0], 0)),
                crack,
                Math.min(layout.elementLength(), stage.system().distanceToBoundary(crack.tip())) / 2,
                loading.material().strength());
    }

    private Optional<Equilibrium> underSteadyLoads(Equilibrium unloaded) {
        Optional<Equilibrium> direct = newton.solve(unloaded, unloaded.advances(), 1, Closure.factor(unloaded, 1))
                .filter(state -> !problem.hasSteadyLoads() || needsNoGrowth(state));
        if (direct.isPresent()) {
            return direct;
        }
        Follower follower = follower(Measure.LOAD_FACTOR, false);
        Equilibrium state = unloaded;
        double most = 0;
        for (int step = 0; step < MOST_STEPS && state.stage().nodes() < 2 * MOST_ELEMENTS; step++) {
            Optional<Equilibrium> next = follower.next(state);
            if (next.isEmpty()
                    || next.get().factor() < SPENT * most
                    || pinned(next.get()).isPresent()) {
                break;
            }
            if (next.get().factor() >= 1) {
                return Measure.LOAD_FACTOR.land(newton, state, next.get(), 1);
            }
            state = next.get();
            most = Math.max(most, state.factor());
        }
        return Optional.empty();
    }

    /** A very small step of the growing loads, which tells the cracks that they open from those that they relieve. */
    private Equilibrium nudged(Equilibrium state) {
        Stage stage = state.stage();
        double stress = IntStream.range(0, stage.nodes())
                .mapToDouble(node ->
                        Math.abs(state.loading().rising(stage.condensed().row(stage.head() + node))))
                .max()
                .orElse(0);
        double factor = 1e-4 * state.loading().material().strength() / stress;
        double[] unloading =
                Arrays.stream(state.advances()).map(y -> Math.min(y, -1e-12)).toArray();
        return newton.solve(state, unloading, factor, Closure.factor(state, factor))
                .orElse(state);
    }

    private boolean needsNoGrowth(Equilibrium state) {
        return Stepper.overripe(state).isEmpty()
                && (!layout.freeInitiation()
                        || new Initiation(layout.elementLength())
                                .overstressed(state)
                                .isEmpty());
    }

    private Optional<Schedule> schedule(Loading loading) {
        if (options.control() instanceof Control.LoadFactor control) {
            return Optional.of(new Schedule(Measure.LOAD_FACTOR, now, control.end(), control.increments()));
        }
        if (options.control() instanceof Control.Gauge control) {
            return Optional.of(new Schedule(
                    problem.reading(control.reading(), loading), now, control.end(), control.increments()));
        }
        return Optional.empty();
    }

    private Optional<End> step(Follower follower) {
        Optional<Equilibrium> found = follower.next(now);
        // A tip that cannot move holds like a rivet: the load would rise again, for ever.
        Optional<Crack> pinned = found.filter(state -> load.of(state) >= load.of(now))
                .flatMap(Run::pinned)
                .or(() -> follower.cracks().stream()
                        .filter(crack -> found.isEmpty() && crack.isBlocked())
                        .findFirst());
        if (pinned.isPresent()) {
            return Optional.of(blocked(pinned.get()));
        }
        if (found.isEmpty()) {
            return Optional.of(failed());
        }
        Optional<Equilibrium> stopped = atStop(found.get());
        Equilibrium next = stopped.orElse(found.get());
        Optional<Equilibrium> reached =
                schedule.isPresent() ? schedule.get().within(now, next, newton, recorder) : Optional.of(next);
        if (reached.isEmpty()) {
            return Optional.of(failed());
        }
        now = reached.get();
        boolean scheduled = schedule.filter(Schedule::isDone).isPresent();
        recorder.pass(now, schedule.isEmpty() || (stopped.isPresent() && !scheduled));
        if (scheduled) {
            return Optional.of(new End(Ending.AS_ASKED, "The control reached its end."));
        }
        return stopped.isPresent() && recorder.share() > PARTED
                ? Optional.of(new End(Ending.AS_ASKED, "The reading reached the value at which to stop."))
                : ended();
    }

    /** The equilibrium within a step at which the reading reaches its stop, or the load vanishes. */
    private Optional<Equilibrium> atStop(Equilibrium next) {
        if (options.stop() instanceof Stop.AtReading stop) {
            Measure reading = problem.reading(stop.reading(), next.loading());
            if (Math.abs(reading.of(next)) >= Math.abs(stop.value())) {
                return reading.land(newton, now, next, Math.copySign(stop.value(), reading.of(next)))
                        .filter(state -> state.factor() >= 0)
                        .or(() -> Optional.of(next));
            }
        }
        return recorder.peak() > 0 && load.of(next) < -PARTED * recorder.peak()
                ? load.land(newton, now, next, 0)
                : Optional.empty();
    }

    private static Optional<Crack> pinned(Equilibrium state) {
        return state.front().cracks().stream()
                .filter(crack -> crack.isBlocked() && state.ripeness(crack) > 0)
                .findFirst();
    }

    private Optional<End> ended() {
        if (recorder.share() <= PARTED) {
            double limit = SPENT * recorder.peak();
            schedule.ifPresent(left -> left.coast(now, newton, recorder, state -> Math.abs(load.of(state)) < limit));
            return Optional.of(new End(Ending.SEPARATED, "The body carries no more load."));
        }
        if (options.stop() instanceof Stop.BelowPeak stop
                && recorder.share() <= stop.share()
                && recorder.surroundsPeak()) {
            return Optional.of(new End(Ending.AS_ASKED, "The load fell to " + percent() + " of its peak."));
        }
        if (now.stage().nodes() >= 2 * MOST_ELEMENTS || recorder.steps() >= MOST_STEPS) {
            return Optional.of(new End(
                    Ending.INCOMPLETE,
                    "The run reached its limit of " + MOST_ELEMENTS + " crack elements or " + MOST_STEPS
                            + " steps. Use longer crack elements, or stop sooner."));
        }
        return Optional.empty();
    }

    private End blocked(Crack crack) {
        String cause = "The crack at " + crack.tip() + " m " + crack.status().phrase();
        return recorder.isPastPeak()
                ? new End(Ending.SEPARATED, cause + ", with the load at " + percent() + " of its peak.")
                : new End(Ending.INCOMPLETE, cause + ", and the load has not passed a peak.");
    }

    private End failed() {
        if (recorder.steps() == 1) {
            schedule.ifPresent(all -> all.coast(now, newton, recorder, this::needsNoGrowth));
            return schedule.filter(Schedule::isDone).isPresent()
                    ? new End(Ending.AS_ASKED, "The control reached its end, and no crack grew.")
                    : new End(Ending.INCOMPLETE, "The growing loads open no crack. Check their direction.");
        }
        return recorder.share() < SPENT
                ? new End(Ending.SEPARATED, "The load fell to " + percent() + " of its peak.")
                : new End(
                        Ending.INCOMPLETE,
                        "A step did not converge, even when cut, with the load at " + percent()
                                + " of the largest so far. Try "
                                + (options.operator() == GrowthOptions.Operator.CONSTANT
                                        ? "the tangent operator."
                                        : "another length of crack elements, or a prescribed path."));
    }

    private String percent() {
        return Math.round(1000 * recorder.share()) / 10.0 + " %";
    }
}
