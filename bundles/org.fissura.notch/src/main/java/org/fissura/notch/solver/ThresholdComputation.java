package org.fissura.notch.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.fissura.analysis.Scope;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Numbers;
import org.fissura.core.Place;
import org.fissura.core.Progress;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.core.units.Dimension;
import org.fissura.model.meta.Elements;
import org.fissura.model.notches.NotchesPackage;
import org.fissura.model.notchuses.NotchThreshold;
import org.fissura.model.notchuses.NotchusesPackage;
import org.fissura.model.values.Input;
import org.fissura.notch.Endurance;
import org.fissura.notch.Method;
import org.fissura.notch.NotchField;
import org.fissura.notch.StressDistance;

/** The length and the threshold that make the point method meet the fatigue limit of a notched part. */
final class ThresholdComputation extends PartComputation<ThresholdComputation.Found> {
    /** Silva (2013) advises a root radius below this share of half the net width. */
    private static final double SHARP = 0.01;
    /** The threshold may move by so many percent for one percent in the load, before that is worth a warning. */
    private static final double SENSITIVE = 5;

    private static final double SLOPE_STEP = 1.05;

    private static final String NEVER_FALLS =
            "The stress stays above the plain limit along the whole path. Check that the load is the part's fatigue limit, or give a longer path.";
    private static final MethodNote NOTE = new MethodNote(
            "Threshold from a notch",
            "Under the load at the part's fatigue limit, the largest principal stress falls to the plain limit at the distance dp from the root. Then L = 2 dp, and the threshold is the range of the plain limit times sqrt(pi L).",
            List.of(
                    "The point method holds for this material and notch.",
                    "Where even the root is not above the plain limit, dp and the threshold are zero."),
            "Silva (2013), doctoral thesis");

    private final PlainLimitInputs plain;
    private final UsedPart part;

    /** What one sample gives. */
    final class Found {
        double[] parameters;
        double ratio;
        double amplitude;
        double distance;

        Found in(NotchField field, double[] sample) {
            parameters = sample;
            ratio = plain.ratio(sample);
            amplitude = plain.amplitude(sample);
            distance = StressDistance.of(field, Endurance.maximumOf(ratio, amplitude), UsedPart.FIRST_LENGTH);
            return this;
        }

        Found required() {
            if (!Double.isFinite(distance)) {
                throw new NoAnswerException(NEVER_FALLS);
            }
            return this;
        }

        double length() {
            return distance / Method.POINT.reach(1);
        }

        double threshold() {
            return Endurance.thresholdOf(length(), 2 * amplitude);
        }
    }

    ThresholdComputation(NotchThreshold analysis, Scope scope, Progress progress) {
        Input ratio = scope.input(analysis, NotchusesPackage.Literals.NOTCH_THRESHOLD__RATIO);
        plain = new PlainLimitInputs(analysis.getMaterial(), ratio, scope);
        double[] nominal = scope.parameters().nominal();
        UsedPart first = new UsedPart(analysis.getPart(), scope, UsedPart.FIRST_LENGTH, progress);
        double length = new Found().in(first.nominal.stresses(), nominal).length();
        part = length > 0 && Double.isFinite(length)
                ? new UsedPart(analysis.getPart(), scope, length, progress)
                : first;

        measures.add("threshold", "Threshold at R, range", MaterialInputs.INTENSITY, Found::threshold);
        scope.optionalInput(analysis.getMaterial(), NotchesPackage.Literals.NOTCH_MATERIAL__GAMMA_THRESHOLD)
                .or(() -> Optional.of(Input.constant(0)).filter(any -> !ratio.varies() && ratio.nominal() == 0))
                .ifPresent(gamma -> measures.add(
                        "thresholdAtZero",
                        "Threshold at R = 0, range",
                        MaterialInputs.INTENSITY,
                        found -> found.threshold()
                                / Endurance.thresholdAt(found.ratio, 1, gamma.value(found.parameters))));
        measures.add("criticalLength", "Material length L", Dimension.LENGTH, Found::length);
        measures.add(
                "limitDistance",
                "Distance dp at which the stress falls to the limit",
                Dimension.LENGTH,
                found -> found.distance);
        measures.add(
                "zeroDistance", "1 if dp is zero, and else 0", Dimension.NONE, found -> found.distance > 0 ? 0 : 1);
        warn(new Found().in(part.nominal.stresses(), nominal), Elements.place(analysis), scope);
    }

    private void warn(Found found, Place place, Scope scope) {
        PartInputs.Sample stresses = part.nominal.stresses();
        part.warn(Method.POINT, Double.NaN, scope);
        plain.yielding(stresses.nominalStress(), "Under this load").ifPresent(warning -> scope.warn(place, warning));
        if (found.distance == 0) {
            scope.warn(
                    place,
                    "The stress at the root, " + NotchDoubts.pascals(stresses.along(0))
                            + ", is not above the plain limit, whose maximum is "
                            + NotchDoubts.pascals(Endurance.maximumOf(found.ratio, found.amplitude))
                            + ". So dp is zero, and the test tells nothing of the threshold. Check the load, or test a sharper notch.");
        }
        // Only a ready shape's path is known to end at the middle of the net section.
        if (!Double.isNaN(stresses.force()) && stresses.radius() >= SHARP * stresses.depth()) {
            scope.warn(
                    place,
                    "The notch is blunt: its radius is " + Numbers.format(stresses.radius() / stresses.depth(), 2)
                            + " of half the net width, and a threshold needs less than " + Numbers.format(SHARP)
                            + ". Test a sharper notch.");
        }
        double sensitivity = sensitivity(stresses, found.distance);
        if (sensitivity > SENSITIVE) {
            scope.warn(
                    place,
                    "The notch is too blunt for this material: 1 % in its fatigue limit changes the threshold by "
                            + Numbers.format(sensitivity, 2) + " %, which should be less than "
                            + Numbers.format(SENSITIVE) + " %. Test a sharper notch.");
        }
    }

    /** The threshold goes as the root of dp, so this is 1 at a crack. It is NaN where dp is zero or infinite. */
    private static double sensitivity(NotchField field, double distance) {
        return distance > 0
                ? 0.5
                        * StrictMath.log(SLOPE_STEP)
                        / Math.abs(StrictMath.log(field.along(distance / SLOPE_STEP) / field.along(distance)))
                : Double.NaN;
    }

    @Override
    UsedPart part() {
        return part;
    }

    @Override
    List<MethodNote> notes() {
        return List.of(NOTE, plain.note());
    }

    @Override
    BiFunction<NotchField, double[], Found> newFinder() {
        Found found = new Found();
        return (field, parameters) -> found.in(field, parameters).required();
    }

    @Override
    void describe(Found found, SolvedPart solved, Results.Builder results) {
        if (found.distance > 0) {
            results.scalar(
                    "sensitivity",
                    "Percent of the threshold for 1 % of the load",
                    sensitivity(solved.stresses(), found.distance),
                    "");
            new NotchCharts(solved, new Endurance(found.ratio, found.amplitude, found.length()), Method.POINT, 1)
                    .addStresses(results);
        }
    }
}
