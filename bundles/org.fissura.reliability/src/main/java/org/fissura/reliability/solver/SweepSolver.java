package org.fissura.reliability.solver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solver;
import org.fissura.analysis.Variation;
import org.fissura.core.InputException;
import org.fissura.core.Numbers;
import org.fissura.core.Place;
import org.fissura.core.Progress;
import org.fissura.core.expressions.Expression;
import org.fissura.core.expressions.ExpressionException;
import org.fissura.core.expressions.Formula;
import org.fissura.core.units.Dimension;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.meta.Range;
import org.fissura.model.studies.StudiesPackage;
import org.fissura.model.studies.Sweep;
import org.fissura.model.studies.SweepCompanion;
import org.fissura.model.studies.SweepCurve;
import org.fissura.reliability.internal.variation.SweepStudy;
import org.osgi.service.component.annotations.Component;

/** The service that computes {@link Sweep} analyses. */
@Component(service = Solver.class)
public final class SweepSolver implements Solver<Sweep> {
    private static final StudiesPackage STUDIES = StudiesPackage.eINSTANCE;

    @Override
    public Class<Sweep> analysisType() {
        return Sweep.class;
    }

    @Override
    public Computation prepare(Sweep analysis, Scope scope, Progress progress) {
        List<Scope.Term> terms = new ArrayList<>(List.of(scope.term(analysis, STUDIES.getSweep_Output())));
        analysis.getCurves().forEach(curve -> terms.add(scope.term(curve, STUDIES.getSweepCurve_Output())));
        Variation variation = scope.variation(analysis.getParameter().getName(), terms);
        List<Double> values = Elements.text(analysis, STUDIES.getSweep_Values()).isPresent()
                ? listed(analysis, variation.parameterDimension(), scope)
                : spaced(analysis, variation.parameterDimension(), scope);
        SweepStudy study = new SweepStudy(
                variation,
                values,
                companions(analysis, values.size(), scope),
                charts(analysis, variation),
                analysis.isLogarithmic(),
                scope.blocks());
        scope.blocks().share(variation);
        return new StudyComputation(List.of(), List.of(StudyNotes.SWEEP), study::run);
    }

    private static List<Double> spaced(Sweep analysis, Dimension dimension, Scope scope) {
        double from = end(analysis, STUDIES.getSweep_From(), dimension, scope);
        double to = end(analysis, STUDIES.getSweep_To(), dimension, scope);
        if (from == to) {
            throw new InputException(
                    Elements.place(analysis, STUDIES.getSweep_To()), "The last value must differ from the first.");
        }
        requireLogarithms(analysis, List.of(from, to));
        int points =
                (int) Studies.count(scope, analysis, STUDIES.getSweep_Points()).orElseThrow();
        return SweepStudy.spaced(from, to, points, analysis.isLogarithmic());
    }

    private static double end(Sweep analysis, EAttribute end, Dimension dimension, Scope scope) {
        return scope.setting(analysis, end, dimension)
                .orElseThrow(() -> new InputException(
                        Elements.place(analysis, end),
                        "A value is needed here. Give the first and the last value, or else list the values."));
    }

    private static List<Double> listed(Sweep analysis, Dimension dimension, Scope scope) {
        Place place = Elements.place(analysis, STUDIES.getSweep_Values());
        if (Stream.of(STUDIES.getSweep_From(), STUDIES.getSweep_To())
                .anyMatch(end -> Elements.text(analysis, end).isPresent())) {
            throw new InputException(place, "Give either the first and the last value or a list, not both.");
        }
        List<Double> values = numbers(analysis.getValues(), dimension, place, scope);
        if (values.size() < 2 || new HashSet<>(values).size() < values.size()) {
            throw new InputException(place, "List two values or more, each once, with semicolons between them.");
        }
        requireLogarithms(analysis, values);
        return values;
    }

    private static void requireLogarithms(Sweep analysis, List<Double> values) {
        if (analysis.isLogarithmic() && !values.stream().allMatch(value -> value > 0)) {
            throw new InputException(
                    Elements.place(analysis, STUDIES.getSweep_Logarithmic()),
                    "A logarithmic sweep needs values greater than zero.");
        }
    }

    /** The entries name no parameter, because a list does not follow a new name as an expression does. */
    private static List<Double> numbers(String list, Dimension dimension, Place place, Scope scope) {
        List<Double> values = new ArrayList<>();
        Range points = Hints.range(STUDIES.getSweep_Points());
        String[] entries = list.split(";", -1);
        if (entries.length > points.high()) {
            throw new InputException(
                    place, "The list has more than " + Numbers.format(points.high()) + " values, which is the limit.");
        }
        double[] nominal = scope.parameters().nominal();
        for (String entry : entries) {
            String which = "Value " + (values.size() + 1) + ", '" + entry.strip() + "'";
            try {
                Expression expression = Expression.parse(entry);
                Formula formula = expression.compile(scope.parameters());
                double value = formula.value(nominal);
                if (!expression.names().isEmpty() || !formula.fits(dimension) || !Double.isFinite(value)) {
                    throw new InputException(
                            place, which + ", must be " + dimension + ", written out with no parameter.");
                }
                values.add(value);
            } catch (ExpressionException e) {
                throw new InputException(place, which + ": " + e.getMessage() + " Put semicolons between the values.");
            }
        }
        return values;
    }

    private static List<SweepStudy.Companion> companions(Sweep analysis, int points, Scope scope) {
        Set<String> moved = new HashSet<>(Set.of(analysis.getParameter().getName()));
        List<SweepStudy.Companion> companions = new ArrayList<>();
        for (SweepCompanion companion : analysis.getCompanions()) {
            String name = companion.getParameter().getName();
            if (!moved.add(name)) {
                throw new InputException(
                        Elements.place(companion), "The sweep moves '" + name + "' already. Name another parameter.");
            }
            Place place = Elements.place(companion, STUDIES.getSweepCompanion_Values());
            Dimension dimension = scope.parameters().find(name).orElseThrow().dimension();
            List<Double> values = numbers(companion.getValues(), dimension, place, scope);
            if (values.size() != points) {
                throw new InputException(
                        place,
                        "The sweep has " + points + " points, and this list has " + values.size()
                                + ". Give one value for each.");
            }
            scope.moves(name, companion);
            companions.add(new SweepStudy.Companion(name, dimension.symbol(), values));
        }
        return companions;
    }

    private static List<String> charts(Sweep analysis, Variation variation) {
        List<String> charts =
                analysis.getCurves().stream().map(SweepCurve::getChart).toList();
        for (int i = 0; i < charts.size(); i++) {
            Dimension first = variation.dimension(charts.indexOf(charts.get(i)) + 1);
            if (!variation.dimension(i + 1).equals(first)) {
                throw new InputException(
                        Elements.place(analysis.getCurves().get(i), STUDIES.getSweepCurve_Chart()),
                        "This chart shows " + first + ", but the output is " + variation.dimension(i + 1)
                                + ". Name another chart.");
            }
        }
        return charts;
    }
}
