package org.fissura.reliability.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solver;
import org.fissura.core.InputException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Progress;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Results;
import org.fissura.core.results.Series;
import org.fissura.core.results.Values;
import org.fissura.core.units.Dimension;
import org.fissura.model.formats.FirstPassage;
import org.fissura.model.formats.FormatsPackage;
import org.fissura.model.meta.Elements;
import org.fissura.model.values.Input;
import org.fissura.probability.StandardNormal;
import org.fissura.reliability.ClosedForms;
import org.osgi.service.component.annotations.Component;

/** The service that computes {@link FirstPassage} analyses. */
@Component(service = Solver.class)
public final class FirstPassageSolver implements Solver<FirstPassage> {
    private static final FormatsPackage FORMATS = FormatsPackage.eINSTANCE;

    @Override
    public Class<FirstPassage> analysisType() {
        return FirstPassage.class;
    }

    @Override
    public Computation prepare(FirstPassage analysis, Scope scope, Progress progress) {
        Input duration = scope.input(analysis, FORMATS.getFirstPassage_Duration());
        Optional<Input> initial = scope.optionalInput(analysis, FORMATS.getFirstPassage_InitialPf());
        Optional<Input> given = scope.optionalInput(analysis, FORMATS.getFirstPassage_OverloadRate());
        List<EAttribute> ofLoad = List.of(
                FORMATS.getFirstPassage_LoadMean(),
                FORMATS.getFirstPassage_LoadSd(),
                FORMATS.getFirstPassage_Resistance(),
                FORMATS.getFirstPassage_FinalResistance(),
                FORMATS.getFirstPassage_ResistanceSd());
        if (given.isPresent() == (ofLoad.stream().anyMatch(analysis::eIsSet) || analysis.getCrossingRate() != null)) {
            throw new InputException(
                    Elements.place(analysis, FORMATS.getFirstPassage_OverloadRate()),
                    "Give either an overload rate, or a load with its mean, deviation and crossing rate and a resistance.");
        }
        Optional<Load> load = given.isPresent() ? Optional.empty() : Optional.of(Load.of(analysis, ofLoad, scope));
        return FormatComputation.of(analysis, scope, StudyNotes.FIRST_PASSAGE, List.of(), (p, whole, results) -> {
            double time = duration.value(p);
            double start = initial.map(input -> input.value(p))
                    .orElseGet(() -> load.map(process -> process.initialPf(p)).orElse(0.0));
            DoubleUnaryOperator meanRate = t -> load.isPresent()
                    ? load.get().meanRate(p, t / time)
                    : given.get().value(p);
            DoubleUnaryOperator pfBy = t -> ClosedForms.firstPassage(start, t * meanRate.applyAsDouble(t));
            double pf = pfBy.applyAsDouble(time);
            results.scalar("pf", "Failure probability Pf", pf, "");
            if (pf > 0 && pf < 1) {
                results.scalar("beta", "Reliability index beta", StandardNormal.beta(pf), "");
            } else {
                results.warning("Failure is " + (pf > 0 ? "certain" : "impossible")
                        + " as far as can be computed, so there is no beta.");
            }
            results.scalar("initialPf", "Pf at the start", start, "")
                    .scalar("overloadRate", "Overload rate at the start", meanRate.applyAsDouble(0), "Hz");
            load.ifPresent(process -> process.caution(p, results));
            if (whole) {
                Values times =
                        Values.of(FormatComputation.CHART_POINTS, i -> time * (i + 1) / FormatComputation.CHART_POINTS);
                results.chart(new Chart(
                        "Pf against time",
                        "",
                        Chart.Axis.linear("Time", "s"),
                        new Chart.Axis("Failure probability", "", true),
                        List.of(new Series.Line(
                                "Pf", times, Values.of(times.size(), i -> pfBy.applyAsDouble(times.get(i)))))));
            }
        });
    }

    /** A Gaussian load against a normal resistance whose mean changes at an even rate. */
    private record Load(
            Input mean, Input sd, Input crossingRate, Input resistance, Input finalResistance, Input resistanceSd) {
        static Load of(FirstPassage analysis, List<EAttribute> alike, Scope scope) {
            Input sd = scope.input(analysis, FORMATS.getFirstPassage_LoadSd());
            Dimension dimension =
                    scope.response(analysis, FORMATS.getFirstPassage_LoadSd()).dimension();
            alike.forEach(attribute -> scope.requireDimension(analysis, attribute, dimension));
            Input resistance = scope.input(analysis, FORMATS.getFirstPassage_Resistance());
            return new Load(
                    scope.input(analysis, FORMATS.getFirstPassage_LoadMean()),
                    sd,
                    scope.input(analysis, FORMATS.getFirstPassage_CrossingRate()),
                    resistance,
                    scope.optionalInput(analysis, FORMATS.getFirstPassage_FinalResistance())
                            .orElse(resistance),
                    scope.input(analysis, FORMATS.getFirstPassage_ResistanceSd()));
        }

        private double gap(double[] p, double age) {
            return resistance.value(p) + age * (finalResistance.value(p) - resistance.value(p)) - mean.value(p);
        }

        double initialPf(double[] p) {
            return new ClosedForms.Margin(gap(p, 0), StrictMath.hypot(sd.value(p), resistanceSd.value(p))).pf();
        }

        /** From the start up to an age, which runs from zero to one. */
        double meanRate(double[] p, double age) {
            if (!(gap(p, 0) > 0 && gap(p, 1) > 0)) {
                throw new NoAnswerException(
                        "First passage holds only while the mean resistance is above the mean load.");
            }
            return ClosedForms.meanOverloadRate(
                    crossingRate.value(p), gap(p, 0), gap(p, age), sd.value(p), resistanceSd.value(p));
        }

        void caution(double[] p, Results.Builder results) {
            if (resistanceSd.value(p) > 0.2 * sd.value(p)) {
                results.warning(
                        "The rate is averaged over the resistance, as if each overload met a new one. That overstates Pf, and greatly so where the resistance scatters more than the load.");
            }
            if (Math.min(gap(p, 0), gap(p, 1)) < 2 * sd.value(p)) {
                results.warning(
                        "The resistance comes within two deviations of the mean load. Overloads then come in clumps, which the formula does not allow for.");
            }
        }
    }
}
