package org.fissura.notch.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fissura.analysis.data.Measures;
import org.fissura.core.InputException;
import org.fissura.core.Numbers;
import org.fissura.core.Place;
import org.fissura.core.units.Dimension;
import org.fissura.notch.Averaging;
import org.fissura.notch.Method;
import org.fissura.notch.NotchFactors;
import org.fissura.notch.NotchField;
import org.fissura.notch.PrincipalField;

/** Where a notch analysis cannot be made, or leaves the range of its methods. */
final class NotchDoubts {
    /** Less of a region than this may lie outside only because a mesh's edge is not the part's. */
    private static final double NOTABLE_SHARE = 0.005;

    /** A Kf this little below 1 is within the error of a mesh. */
    private static final double LEAST_KF = 0.999;

    private NotchDoubts() {}

    /** Why the method cannot be used on these stresses, as a clause. */
    static Optional<String> obstacle(NotchField field, Method method, double length) {
        if (!field.offers(method)) {
            return Optional.of("a stress path has no area or volume");
        }
        if (!Double.isNaN(field.effective(method, length))) {
            return Optional.empty();
        }
        return Optional.of(
                method.reach(length) > field.depth()
                        ? "the path is " + metres(field.depth()) + " long, shorter than the averaging length of "
                                + metres(method.reach(length)) + " (" + Numbers.format(method.reach(1)) + " L)"
                        : "the part has no stresses at " + metres(method.reach(length)) + " from the root");
    }

    /** Throws {@link InputException}, at the place of the part, unless its root is in tension. */
    static void requireTension(NotchField field, Place place) {
        if (!(field.along(0) > 0)) {
            throw new InputException(
                    place,
                    "The root of the notch is not in tension, and critical distances need a crack that opens. Give the load at the tensile end of the cycle, and the other end by the load ratio.");
        }
    }

    /** Throws {@link InputException}, at the place of the method, if it cannot be used on these stresses. */
    static void requireMethod(NotchField field, Method method, double length, Place place) {
        Optional<String> obstacle = obstacle(field, method, length);
        if (obstacle.isPresent()) {
            throw new InputException(
                    place,
                    NotchEstimate.of(method).label() + ": " + obstacle.get() + ". "
                            + (field.offers(method)
                                    ? "Check the units of the part and the material, or give a longer path."
                                    : "Choose the point or the line method."));
        }
    }

    /** The warning for an averaging region that leaves the part, in its plane or through the faces of a plate. */
    static Optional<String> leaving(SolvedPart solved, Method method, double length) {
        double diameter = 2 * method.reach(length);
        if (method == Method.VOLUME && diameter > solved.thickness()) {
            return Optional.of(
                    "The half ball of the volume method is " + metres(diameter) + " across, and the plate only "
                            + metres(solved.thickness())
                            + " thick. Its mean is that of a thicker plate, so prefer the area method here.");
        }
        return solved.near().flatMap(near -> leaving(near, method, length));
    }

    static Optional<String> leaving(PrincipalField near, Method method, double length) {
        double outside = Averaging.of(near, method, length).outside();
        return outside > NOTABLE_SHARE
                ? Optional.of("The averaging region of " + NotchEstimate.words(method) + ", which reaches "
                        + metres(method.reach(length)) + " from the root, leaves the part by "
                        + Numbers.format(100 * outside, 2)
                        + " %. The mean is that of the rest, for which the method was not calibrated.")
                : Optional.empty();
    }

    static List<String> warnings(NotchInputs inputs, NotchOutputs outputs, SolvedPart solved, NotchState state) {
        List<String> warnings = new ArrayList<>();
        for (Method method : Method.values()) {
            if (obstacle(state.part(), method, state.length()).isEmpty()) {
                leaving(solved, method, state.length()).ifPresent(warnings::add);
            }
        }
        PlainLimitInputs plain = inputs.material().plain;
        plain.yielding(state.nominal(), "Under this load")
                .or(() -> plain.yielding(state.nominal() * state.loadFactor(state.effective()), "At the critical load"))
                .ifPresent(warnings::add);
        if (outputs.estimates().contains(NotchEstimate.PETERSON)) {
            strengthRange(state.strength()).ifPresent(warnings::add);
        }
        if (outputs.hasNominal() && state.effective() < LEAST_KF * state.nominal()) {
            warnings.add(
                    "Kf by " + NotchEstimate.words(state.method()) + " is "
                            + Numbers.format(state.effective() / state.nominal(), 4)
                            + ", below 1, so the notched part would be stronger than a plain one. Check the nominal stress, and whether L is small beside the section.");
        }
        if (Double.isInfinite(state.limitDistance())) {
            warnings.add("The stress stays above the limit of " + pascals(state.limit())
                    + " along the whole path, so the distance at which it falls to it is given as infinite.");
        }
        return warnings;
    }

    private static Optional<String> strengthRange(double strength) {
        String given = ", and this one is " + pascals(strength) + ". Its results are extrapolated.";
        if (strength >= NotchFactors.PETERSON_HIGHEST_STRENGTH) {
            return Optional.of("Peterson's formula holds for steels with a tensile strength below "
                    + pascals(NotchFactors.PETERSON_HIGHEST_STRENGTH) + given);
        }
        return strength <= NotchFactors.NEUBER_LOWEST_STRENGTH
                ? Optional.of("Neuber's formula holds for steels with a tensile strength above "
                        + pascals(NotchFactors.NEUBER_LOWEST_STRENGTH) + given)
                : Optional.empty();
    }

    static String metres(double length) {
        return Measures.format(length, Dimension.LENGTH);
    }

    static String pascals(double stress) {
        return Measures.format(stress, Dimension.STRESS);
    }
}
