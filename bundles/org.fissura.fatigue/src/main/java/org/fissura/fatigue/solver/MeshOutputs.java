package org.fissura.fatigue.solver;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.fissura.analysis.Output;
import org.fissura.core.units.Dimension;
import org.fissura.core.units.Unit;
import org.fissura.fatigue.inputs.CurveInputs;
import org.fissura.fatigue.internal.mesh.Verdict;

/** Turns the verdict at a point into the outputs of the whole mesh, and of each hot spot. */
final class MeshOutputs {
    /** Stands for the worst point of all, wherever a sample has it. */
    static final int WORST = -1;

    private static final double YEAR = Unit.parse("year").factor();

    /** A number that a verdict and the parameters give. */
    record Measure(Output output, ToDoubleBiFunction<Verdict, double[]> value) {
        double of(Verdict verdict, double[] parameters) {
            return value.applyAsDouble(verdict, parameters);
        }
    }

    /** A measure at a hot spot, counted from 0, or at {@link #WORST}. */
    record Placed(Measure measure, int spot) {}

    final int spots;

    /** The range or RMS, the damage, and the life that falls as that damage rises. */
    final Measure size;

    final Measure damage;
    final Measure life;

    /** Those that each hot spot has. */
    final List<Measure> local;

    final Map<Output, Placed> all = new LinkedHashMap<>();

    private final MeshLoading loading;
    private final CurveInputs curve;
    private final Service service;
    private final Map<String, Measure> measures = new LinkedHashMap<>();

    MeshOutputs(MeshLoading loading, CurveInputs curve, Service service, int spots) {
        this.loading = loading;
        this.curve = curve;
        this.service = service;
        this.spots = spots;
        boolean spectral = loading.span() == MeshLoading.Span.SECOND;
        boolean cyclic = loading.span() == MeshLoading.Span.CYCLE;
        service.outputs(
                        cyclic ? "load cycle" : "record",
                        Dimension.STRESS,
                        true,
                        loading.isTimed() || service.duration.isPresent())
                .forEach((output, measure) -> {
                    if (has(measure)) {
                        add(output, (verdict, parameters) -> value(measure, verdict, parameters));
                    }
                });
        if (spectral) {
            add(
                    Output.scalar("damagePerYear", "Damage in a year of 365.25 days", Dimension.NONE),
                    (verdict, parameters) -> YEAR * damage(verdict, parameters));
            add(Output.scalar("rms", "RMS", Dimension.STRESS), (verdict, parameters) -> verdict.size());
            add(
                    Output.scalar("upCrossingRate", "Rate of up-crossings", Dimension.TIME.power(-1)),
                    (verdict, parameters) -> verdict.cycles());
        }
        size = measures.get(spectral ? "rms" : "maxRange");
        damage = measures.get(spectral ? "damagePerYear" : "damage");
        life = cyclic ? measures.get("life") : measures.getOrDefault("lifeSeconds", measures.get("repeats"));
        local = Stream.of(
                        size.output().name(), damage.output().name(), "repeats", "life", "lifeSeconds", "serviceDamage")
                .map(measures::get)
                .filter(Objects::nonNull)
                .toList();
        measures.values().forEach(measure -> all.put(measure.output(), new Placed(measure, WORST)));
        for (int spot = 0; spot < spots; spot++) {
            for (Measure measure : local) {
                all.put(at(measure.output(), spot), new Placed(measure, spot));
            }
        }
    }

    private void add(Output output, ToDoubleBiFunction<Verdict, double[]> value) {
        measures.put(output.name(), new Measure(output, value));
    }

    private boolean has(Service.Measure measure) {
        return switch (measure) {
            case LIFE_SECONDS, SERVICE_DAMAGE -> true;
            case LIFE, DAMAGE, MAX_RANGE -> loading.span() != MeshLoading.Span.SECOND;
            case CYCLES, REPEATS, EQUIVALENT_RANGE -> loading.span() == MeshLoading.Span.RECORD;
        };
    }

    private static Output at(Output output, int spot) {
        String name = "spot" + (spot + 1) + Character.toUpperCase(output.name().charAt(0))
                + output.name().substring(1);
        return new Output(
                name, output.label() + ", hot spot " + (spot + 1), output.dimension(), output.role(), List.of());
    }

    private double value(Service.Measure measure, Verdict verdict, double[] parameters) {
        return switch (measure) {
            case CYCLES -> verdict.cycles();
            case MAX_RANGE -> verdict.size();
            case EQUIVALENT_RANGE -> verdict.equivalentRange();
            case DAMAGE -> damage(verdict, parameters);
            case REPEATS -> repeats(verdict, parameters);
            case LIFE ->
                Service.life(
                        repeats(verdict, parameters), loading.span() == MeshLoading.Span.CYCLE ? 1 : verdict.cycles());
            case LIFE_SECONDS -> repeats(verdict, parameters) * seconds(parameters);
            case SERVICE_DAMAGE -> {
                double spans = service.time.orElseThrow().value(parameters) / seconds(parameters);
                yield spans == 0 ? 0 : spans * damage(verdict, parameters);
            }
        };
    }

    private double damage(Verdict verdict, double[] parameters) {
        return verdict.damage() / curve.lifeFactor(parameters);
    }

    /** How many cycles, records or seconds the point lasts. */
    double repeats(Verdict verdict, double[] parameters) {
        return service.criticalDamage.value(parameters) / damage(verdict, parameters);
    }

    private double seconds(double[] parameters) {
        return service.duration.isPresent() && loading.span() != MeshLoading.Span.SECOND
                ? service.duration.get().value(parameters)
                : loading.seconds();
    }
}
