package org.fissura.notch.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Evaluator;
import org.fissura.analysis.Output;
import org.fissura.analysis.Scope;
import org.fissura.core.Cancellation;
import org.fissura.core.InputException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Numbers;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Column;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.core.results.Series;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.core.units.Dimension;
import org.fissura.model.meta.Elements;
import org.fissura.model.notchuses.NotchLength;
import org.fissura.model.notchuses.NotchusesPackage;
import org.fissura.model.values.Input;
import org.fissura.notch.Endurance;
import org.fissura.notch.Method;
import org.fissura.notch.NotchField;
import org.fissura.notch.inverse.Crossing;

/** The material length and the inherent strength from two notched parts, each at its own fatigue limit. */
final class LengthComputation implements Computation {
    /** The length may move by so many percent for one percent in a load, before that is worth a warning. */
    private static final double SENSITIVE = 10;
    /** A second crossing is sought from this multiple of the first. */
    private static final double CLEAR = 1.1;

    private static final int POINTS = 41;

    private static final String NO_CROSSING =
            "The effective stresses of the two notches never cross, so they give no length. The sharper notch must have the greater stress at its root and the smaller one further in. Check that each load is that part's fatigue limit, or test notches that differ more.";
    private static final MethodNote NOTE = new MethodNote(
            "Length from two notches",
            "Each part bears the load at its fatigue limit. L is the shortest length at which their effective stresses are equal, and that stress is the inherent strength.",
            List.of(
                    "Both parts are of one material, and were tested at one load ratio and to one life.",
                    "The inherent strength may lie above the limit of plain specimens, as in a material with flaws."),
            "Taylor (2007), The Theory of Critical Distances");

    private final Method method;
    private final Input ratio;
    private final List<UsedPart> parts;
    private final List<String> names;
    private final MeasureTable<Found> measures = new MeasureTable<>();

    /** What the samples of two parts give. */
    private final class Found {
        final NotchField first;
        final Crossing crossing;
        double length;
        double maximum;
        double range;

        Found(NotchField first, NotchField second) {
            this.first = first;
            crossing = new Crossing(first, second, method);
        }

        Found at(double[] parameters) {
            length = crossing.length();
            if (Double.isNaN(length)) {
                throw new NoAnswerException(NO_CROSSING);
            }
            maximum = first.effective(method, length);
            range = maximum * (1 - ratio.value(parameters));
            return this;
        }
    }

    LengthComputation(NotchLength analysis, Scope scope, Progress progress) {
        method = UsedPart.method(analysis.getMethod());
        ratio = scope.input(analysis, NotchusesPackage.Literals.NOTCH_LENGTH__RATIO);
        if (analysis.getFirst().equals(analysis.getSecond())) {
            throw new InputException(
                    Elements.place(analysis, NotchusesPackage.Literals.NOTCH_LENGTH__SECOND),
                    "This is the first part again. Name one with a sharper or a blunter notch.");
        }
        names = List.of(analysis.getFirst().getName(), analysis.getSecond().getName());
        List<UsedPart> first = parts(analysis, scope, UsedPart.FIRST_LENGTH, progress);
        double length = crossing(first).length();
        parts = length > 0 ? parts(analysis, scope, length, progress) : first;

        measures.add("criticalLength", "Material length L", Dimension.LENGTH, found -> found.length);
        measures.add(
                "inherentAmplitude", "Inherent strength at R, amplitude", Dimension.STRESS, found -> found.range / 2);
        measures.add("inherentMaximum", "Inherent strength at R, maximum", Dimension.STRESS, found -> found.maximum);
        measures.add(
                "threshold",
                "Threshold at R, range",
                MaterialInputs.INTENSITY,
                found -> Endurance.thresholdOf(found.length, found.range));
        measures.add(
                "sensitivity",
                "Percent of L for 1 % of one load",
                Dimension.NONE,
                found -> found.crossing.sensitivity(found.length));
        warn(Elements.place(analysis), scope);
    }

    private List<UsedPart> parts(NotchLength analysis, Scope scope, double length, Progress progress) {
        List<UsedPart> both = Stream.of(analysis.getFirst(), analysis.getSecond())
                .map(part -> new UsedPart(part, scope, length, progress))
                .toList();
        both.forEach(part ->
                part.requireOffered(method, Elements.place(analysis, NotchusesPackage.Literals.NOTCH_LENGTH__METHOD)));
        return both;
    }

    private Crossing crossing(List<UsedPart> both) {
        return new Crossing(both.get(0).nominal.stresses(), both.get(1).nominal.stresses(), method);
    }

    private void warn(Place place, Scope scope) {
        Crossing crossing = crossing(parts);
        double length = crossing.length();
        parts.forEach(part -> part.warn(method, length, scope));
        if (Double.isNaN(length)) {
            scope.warn(place, NO_CROSSING);
            return;
        }
        double sensitivity = crossing.sensitivity(length);
        if (sensitivity > SENSITIVE) {
            scope.warn(
                    place,
                    "The two curves cross at a flat angle, so the length is poorly determined: 1 % in one fatigue limit changes it by "
                            + Numbers.format(sensitivity, 2) + " %, which should be less than "
                            + Numbers.format(SENSITIVE) + " %. Test a sharper notch beside the blunter one.");
        }
        double again = crossing.beyond(CLEAR * length);
        if (again > 0) {
            scope.warn(
                    place,
                    "The two curves cross again at a length of " + NotchDoubts.metres(again)
                            + ". The shortest length is given; check it against a third notch.");
        }
    }

    @Override
    public List<Output> outputs() {
        return measures.outputs();
    }

    @Override
    public List<Problem> samplingWarnings(Cancellation cancellation) {
        return parts.stream()
                .flatMap(part -> part.inputs.samplingWarnings(cancellation).stream())
                .toList();
    }

    @Override
    public boolean isCostly() {
        return parts.stream().anyMatch(part -> part.inputs.isCostly());
    }

    @Override
    public List<MethodNote> methods() {
        return Stream.concat(Stream.of(NOTE), parts.stream().flatMap(part -> part.inputs.methods().stream()))
                .distinct()
                .toList();
    }

    @Override
    public Evaluator newEvaluator(List<Output> wanted, Cancellation cancellation) {
        PartInputs.Sample first = parts.get(0).inputs.newSample(cancellation);
        PartInputs.Sample second = parts.get(1).inputs.newSample(cancellation);
        Found found = new Found(first, second);
        return measures.evaluator(wanted, parameters -> {
            first.moveTo(parameters);
            second.moveTo(parameters);
            return found.at(parameters);
        });
    }

    @Override
    public Results solve(double[] parameters, Progress progress) {
        List<SolvedPart> solved =
                parts.stream().map(part -> part.at(parameters, progress)).toList();
        Found found = new Found(solved.get(0).stresses(), solved.get(1).stresses()).at(parameters);
        Results.Builder results = Results.builder();
        measures.describe(found, results);
        double error = solved.stream().mapToDouble(SolvedPart::error).sum();
        if (error > 0) {
            results.scalar(
                    "meshError",
                    "Estimated error of L from the meshes, as a share",
                    error * found.crossing.sensitivity(found.length),
                    "");
        }
        double end = Math.min(3 * found.length, found.crossing.longest());
        Values lengths = Values.of(POINTS, i -> end * (i + 1) / POINTS);
        List<Column> columns = new ArrayList<>(List.of(new Column.Numeric("length", "Length L", "m", lengths)));
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < solved.size(); i++) {
            NotchField field = solved.get(i).stresses();
            Values stresses = Values.of(POINTS, point -> field.effective(method, lengths.get(point)));
            columns.add(new Column.Numeric(i == 0 ? "first" : "second", names.get(i), "Pa", stresses));
            series.add(new Series.Line(names.get(i), lengths, stresses));
        }
        series.add(new Series.Points("Crossing", Values.of(found.length), Values.of(found.maximum), false));
        String title = "Effective stresses by " + NotchEstimate.words(method);
        return results.chart(new Chart(
                        title,
                        "",
                        Chart.Axis.linear("Length L", "m"),
                        Chart.Axis.linear("Effective stress, maximum", "Pa"),
                        series))
                .table(new Table("curves", title, true, columns))
                .build();
    }
}
