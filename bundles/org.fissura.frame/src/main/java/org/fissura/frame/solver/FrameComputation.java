package org.fissura.frame.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Evaluator;
import org.fissura.analysis.Output;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Status;
import org.fissura.core.Cancellation;
import org.fissura.core.InputException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Numbers;
import org.fissura.core.Progress;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.core.units.Dimension;
import org.fissura.frame.internal.History;
import org.fissura.frame.internal.LifeEngine;
import org.fissura.frame.internal.Mechanism;
import org.fissura.model.frames.FrameFatigue;
import org.fissura.model.frames.FramesPackage;
import org.fissura.model.frames.Integrator;
import org.fissura.model.meta.Elements;
import org.fissura.model.values.Input;
import org.fissura.model.values.Variable;
import org.fissura.probability.internal.NormalCubature;

/** A frame fatigue analysis that is ready to run. */
final class FrameComputation implements Computation {
    static final Output LIFE = new Output("life", "Life", Dimension.NONE, Output.Role.LIFE, List.of());

    private static final int COSTLY_HINGES = 1500;

    private final StructureInputs structure;
    private final Input criticalDamage;
    private final Input observedCycles;
    private final LoadInputs loads;
    private final double tolerance;
    private final boolean cycleByCycle;
    private final int parameterCount;
    private final int[] hinges;
    private final NormalCubature rule;
    private final List<Output> outputs;

    FrameComputation(FrameFatigue analysis, Scope scope, Progress progress) {
        structure = new StructureInputs(scope, LoadInputs.turnedNodes(analysis, scope.parameters()));
        criticalDamage = scope.input(analysis, FramesPackage.Literals.FRAME_FATIGUE__CRITICAL_DAMAGE);
        observedCycles = scope.optionalInput(analysis, FramesPackage.Literals.FRAME_FATIGUE__CYCLES)
                .orElse(Input.constant(Double.POSITIVE_INFINITY));
        loads = new LoadInputs(analysis, scope, structure);
        tolerance = scope.setting(analysis, FramesPackage.Literals.FRAME_FATIGUE__TOLERANCE)
                .orElseThrow();
        cycleByCycle = analysis.getIntegrator() == Integrator.CYCLE_BY_CYCLE;
        parameterCount = scope.parameters().count();
        hinges = structure.topology().hinges();
        double[] nominal = scope.parameters().nominal();
        try {
            requireStanding(scope, nominal, progress);
            rule = CycleAverage.choose(
                    loads.redrawn().size(),
                    trial -> initialRates(trial, nominal, progress),
                    change -> scope.warn(
                            Elements.place(analysis, "redrawnEachCycle"),
                            "The average over these loads is uncertain by about " + Numbers.format(100 * change, 2)
                                    + " %, and so is the life. Fewer of them, or less scatter, would settle it."));
        } catch (NoAnswerException e) {
            throw new InputException(Elements.place(analysis), "The frame cannot be analysed: " + e.getMessage() + ".");
        }
        FrameRules.warnOfSplitMembers(scope, structure);
        FrameRules.warnOfUnusedGrowthData(scope);
        LooseJoints.warn(scope);
        outputs = outputs(
                structure.mesh(nominal, List.copyOf(loads.drawn(nominal, rule).values())));
    }

    private void requireStanding(Scope scope, double[] nominal, Progress progress) {
        LifeEngine engine = new Lives(NormalCubature.origin(loads.redrawn().size()), progress).load(nominal);
        Optional<Mechanism> mechanism = engine.frame().mechanism();
        if (mechanism.isPresent()) {
            throw new InputException(
                    Elements.place(scope.model().getNodes().get(mechanism.get().node())),
                    mechanism.get().describe(structure.topology()));
        }
        engine.initialRates(criticalDamage.nominal(), 0);
    }

    private double[] initialRates(NormalCubature trial, double[] nominal, Progress progress) {
        LifeEngine engine = new Lives(trial, progress).load(nominal);
        return IntStream.range(0, loads.blocks())
                .mapToObj(block -> engine.initialRates(criticalDamage.nominal(), block))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    @Override
    public List<Output> outputs() {
        return outputs;
    }

    private List<Output> outputs(Mesh mesh) {
        String when = Double.isInfinite(observedCycles.nominal())
                ? " at failure"
                : observedCycles.varies()
                        ? " after the observed cycles"
                        : " after " + Numbers.format(observedCycles.nominal()) + " cycles";
        return List.of(
                LIFE,
                Output.scalar("maxDamage", "Largest damage" + when, Dimension.NONE),
                new Output(
                        "damage",
                        "Damage" + when,
                        Dimension.NONE,
                        Output.Role.DAMAGE,
                        Arrays.stream(hinges).mapToObj(structure::hingeName).toList(),
                        Optional.of(new Output.Places(
                                mesh,
                                Mesh.Location.CELL_ENDS,
                                Arrays.stream(hinges).boxed().toList()))));
    }

    @Override
    public List<MethodNote> methods() {
        return List.of(FrameNotes.of(cycleByCycle, !loads.redrawn().isEmpty()));
    }

    @Override
    public boolean isCostly() {
        return cycleByCycle || (long) hinges.length * rule.size() > COSTLY_HINGES;
    }

    @Override
    public Evaluator newEvaluator(List<Output> wanted, Cancellation cancellation) {
        Lives lives = new Lives(rule, Progress.silent(cancellation));
        int[] kinds = wanted.stream().mapToInt(outputs()::indexOf).toArray();
        boolean toFailure = wanted.contains(LIFE);
        boolean observes = wanted.size() > (toFailure ? 1 : 0);
        return (parameters, values) -> {
            try {
                LifeEngine engine = lives.load(parameters);
                double observed = observedCycles.value(parameters);
                engine.run(criticalDamage.value(parameters), observes ? observed : Double.POSITIVE_INFINITY, toFailure);
                write(engine, kinds, values);
                return Status.SOLVED;
            } catch (NoAnswerException e) {
                return Status.unsolved(e.getMessage());
            }
        };
    }

    /** The kinds are positions in {@link #outputs}. */
    private void write(LifeEngine engine, int[] kinds, double[] values) {
        int next = 0;
        for (int kind : kinds) {
            if (kind == 0) {
                values[next++] = engine.life();
            } else if (kind == 1) {
                values[next++] = engine.maxDamage();
            } else {
                for (int end : hinges) {
                    values[next++] = engine.damage(end);
                }
            }
        }
    }

    @Override
    public Results solve(double[] parameters, Progress progress) {
        LifeEngine engine = new Lives(rule, progress).load(parameters);
        double critical = criticalDamage.value(parameters);
        double observed = observedCycles.value(parameters);
        List<double[]> moments = IntStream.range(0, loads.blocks())
                .mapToObj(block -> engine.initialMomentRanges(critical, block))
                .toList();
        History history = engine.record(critical, observed);
        Results.Builder results = new FrameResults(structure, engine, history).describe(observed, moments);
        SortedMap<Integer, Mesh.LoadCase> drawn = loads.drawn(parameters, rule);
        Mesh mesh = structure.mesh(parameters, List.copyOf(drawn.values()));
        results.meshResult(new FrameFields(structure.topology(), engine, mesh, List.copyOf(drawn.keySet()))
                .describe(history, observed));
        String redrawn = loads.redrawn().stream().map(Variable::name).collect(Collectors.joining(", "));
        return results.text(
                        "integrator",
                        "Integration",
                        cycleByCycle ? "cycle by cycle" : "adaptive in a/h, tolerance " + Numbers.format(tolerance))
                .text(
                        "loading",
                        "Loads",
                        redrawn.isEmpty()
                                ? "ranges, the same in every cycle of a block"
                                : "ranges, redrawn in every cycle: " + redrawn)
                .build();
    }

    /** One thread's engine and scratch. */
    private final class Lives {
        private final LifeEngine engine;
        private final double[][] points;
        private final double[] values = new double[parameterCount];

        Lives(NormalCubature average, Progress progress) {
            double[] weights = IntStream.range(0, average.size())
                    .mapToDouble(average::weight)
                    .toArray();
            engine = new LifeEngine(structure.topology(), loads.blocks(), weights, tolerance, cycleByCycle, progress);
            points = loads.points(average);
        }

        LifeEngine load(double[] parameters) {
            System.arraycopy(parameters, 0, values, 0, values.length);
            structure.apply(values, engine.frame());
            loads.apply(values, points, engine.loads());
            return engine;
        }
    }
}
