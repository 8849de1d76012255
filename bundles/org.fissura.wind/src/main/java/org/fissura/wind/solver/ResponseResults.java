package org.fissura.wind.solver;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fissura.core.Numbers;
import org.fissura.core.Progress;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Column;
import org.fissura.core.results.FieldLook;
import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.fatigue.inputs.Estimates;
import org.fissura.fatigue.spectral.Moments;
import org.fissura.wind.loads.Site;

/** The tables, maps and charts of the response to one wind. */
final class ResponseResults {
    private final ResponseInputs inputs;
    private final DamageInputs damage;
    private final WindState state;
    private final Exposed exposed;
    private final GoverningPoint worst;
    private final double[] parameters;
    private final Results.Builder results;

    /** The state is that of the {@link Exposed#whole} structure. */
    ResponseResults(
            ResponseInputs inputs,
            WindState state,
            GoverningPoint worst,
            double[] parameters,
            Results.Builder results) {
        this.inputs = inputs;
        this.state = state;
        this.worst = worst;
        this.parameters = parameters;
        this.results = results;
        damage = inputs.damage;
        exposed = state.exposed;
    }

    void describe(Progress progress) {
        new ResponseDoubts(inputs, state, worst, parameters).warnings(progress).forEach(results::warning);
        describeMoments();
        results.text("worst", "Governing point", exposed.words(worst.spot()))
                .scalar(
                        "worstAngle",
                        "Its angle round the member",
                        worst.spot().point().angle(),
                        "rad");
        if (inputs.exposure.aerodynamicDamping) {
            results.scalar(
                    "aerodynamicDamping",
                    "Damping that the air adds to the lowest mode",
                    state.response.aerodynamicDamping(0),
                    "");
        }
        inputs.exposure.describe(exposed, parameters, results);
        describeDetails();
        describeMaps();
        Site site = inputs.exposure.forces.site(parameters);
        ExposureResults.shapes(exposed, site.up(), results);
        WindCharts.stressSpectrum(state, worst.spot(), results);
        WindCharts.forceSpectra(state, site).ifPresent(results::chart);
        results.chart(WindCharts.transfer(state))
                .chart(WindCharts.profile(site, exposed.model.stations(), inputs.speed.value(parameters)));
        compare(
                inputs.records > 0 && worst.stress().moments().hasCycles()
                        ? ResponseSimulation.describe(inputs, state, worst, parameters, results, progress)
                        : OptionalDouble.empty());
        damage.curve.describe(parameters, List.of(), results);
    }

    private void describeMoments() {
        Moments moments = worst.stress().moments();
        if (moments.hasCycles()) {
            results.scalar("alpha2", "Irregularity alpha2", moments.bandwidth(2), "");
        }
        results.scalar("m0", "Moment m0", moments.moment(0), "Pa^2");
        for (int order : new int[] {1, 2, 4}) {
            results.scalar(
                    "m" + order,
                    "Moment m" + order + ", with f in Hz",
                    moments.moment(order),
                    "Pa^2*Hz" + (order == 1 ? "" : "^" + order));
        }
    }

    private void describeDetails() {
        List<GoverningPoint> points = IntStream.range(0, exposed.details().size())
                .mapToObj(detail -> GoverningPoint.of(
                        state,
                        exposed.governing().stream()
                                .filter(spot -> spot.detail() == detail)
                                .toList(),
                        damage,
                        parameters))
                .toList();
        if (points.isEmpty()) {
            return;
        }
        double lifeFactor = damage.curve.lifeFactor(parameters);
        results.table(new Table(
                "details",
                "The worst point of each detail",
                false,
                List.of(
                        new Column.Words("detail", "Detail", exposed.details()),
                        new Column.Numeric(
                                "element",
                                "Element",
                                "",
                                Values.of(
                                        points,
                                        point -> exposed.structure
                                                .mesh()
                                                .elementNumber(
                                                        point.spot().point().element()))),
                        new Column.Numeric(
                                "angle",
                                "Angle",
                                "rad",
                                Values.of(points, point -> point.spot().point().angle())),
                        new Column.Numeric(
                                "concentration",
                                "Concentration",
                                "",
                                Values.of(points, point -> state.concentration(point.spot()))),
                        new Column.Numeric(
                                "meanStress",
                                "Mean",
                                "Pa",
                                Values.of(points, point -> point.stress().mean())),
                        new Column.Numeric(
                                "rmsStress",
                                "RMS",
                                "Pa",
                                Values.of(
                                        points,
                                        point -> point.stress().moments().rms())),
                        new Column.Numeric(
                                "damagePerYear",
                                "Damage in a year",
                                "",
                                Values.of(points, point -> point.shapeDamage() / lifeFactor)))));
    }

    private void describeMaps() {
        List<PointStress> stresses = exposed.all().stream().map(state::at).toList();
        double lifeFactor = damage.curve.lifeFactor(parameters);
        Values damages = Values.of(stresses, stress -> damage.rankedDamage(stress, parameters) / lifeFactor);
        results.meshResult(new SpotMap(exposed, worst.spot())
                .damage("damagePerYear", "Damage in a year", spot -> damages.get(spot.index()))
                .field(
                        "rmsStress",
                        "RMS stress",
                        "Pa",
                        FieldLook.PLAIN,
                        spot -> stresses.get(spot.index()).moments().rms())
                .field(
                        "meanStress",
                        "Mean stress",
                        "Pa",
                        FieldLook.PLAIN,
                        spot -> stresses.get(spot.index()).mean())
                .result("Fatigue in this wind"));
        exposed.all().stream()
                .max(Comparator.comparingDouble(spot -> damages.get(spot.index())))
                .filter(spot -> damages.get(spot.index())
                        > 1.1 * damages.get(worst.spot().index()))
                .ifPresent(spot -> results.warning(
                        "A point that is no detail has more damage, " + Numbers.format(damages.get(spot.index()), 3)
                                + " in a year: " + exposed.words(spot) + ". Make it a detail, if it can crack."));
    }

    private void compare(OptionalDouble counted) {
        Estimates estimates = Estimates.of(by -> damage.perYear(by, worst.stress(), parameters), counted);
        if (estimates.values().magnitude() != 0) {
            results.table(estimates.table(
                            "damagePerYear", "Damage in a year", "", each -> each / estimates.reference()))
                    .chart(estimates.chart("Damage", Chart.Axis.linear("Damage in a year", "")));
        }
    }
}
