package org.fissura.notch.solver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EAttribute;
import org.fissura.analysis.Scope;
import org.fissura.analysis.data.Measures;
import org.fissura.core.InputException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Numbers;
import org.fissura.core.Place;
import org.fissura.core.results.MethodNote;
import org.fissura.core.units.Dimension;
import org.fissura.fatigue.curves.MeanStress;
import org.fissura.fatigue.inputs.MeanStressInputs;
import org.fissura.model.meta.Elements;
import org.fissura.model.notches.NotchMaterial;
import org.fissura.model.notches.NotchesPackage;
import org.fissura.model.values.Input;
import org.fissura.notch.Endurance;

/** The plain fatigue limit of a notch material at the load ratio of an analysis. It reads neither threshold nor length. */
final class PlainLimitInputs {
    private static final NotchesPackage NOTCHES = NotchesPackage.eINSTANCE;

    final WalkerFactors walker;

    private final Input ratio;
    private final Input reversed;
    private final Input gamma;
    private final MeanStressInputs rule;
    private final OptionalDouble lowestRatio;
    private final OptionalDouble yieldStrength;
    private final OptionalDouble strength;

    /** Warns of a load ratio outside that of the tests, and of a limit above the strength. */
    PlainLimitInputs(NotchMaterial material, Input ratio, Scope scope) {
        this.ratio = ratio;
        walker = new WalkerFactors(ratio.nominal());
        reversed = scope.input(material, NOTCHES.getNotchMaterial_PlainLimit());
        rule = new MeanStressInputs(material.getMeanStress(), Dimension.STRESS, scope);
        gamma = exponent(material, scope);
        lowestRatio = scope.setting(material, NOTCHES.getNotchMaterial_LowestRatio());
        yieldStrength = nominal(material, NOTCHES.getNotchMaterial_YieldStrength(), scope);
        strength = nominal(material, NOTCHES.getNotchMaterial_Strength(), scope);
        checkRatio(material, scope);
        checkLimit(material, scope);
    }

    /** For warnings only, so its scatter is no variable of a study. */
    private static OptionalDouble nominal(NotchMaterial material, EAttribute attribute, Scope scope) {
        return scope.parameters().input(material, attribute).stream()
                .mapToDouble(Input::nominal)
                .findFirst();
    }

    private Input exponent(NotchMaterial material, Scope scope) {
        Optional<Input> given = scope.optionalInput(material, NOTCHES.getNotchMaterial_GammaStress());
        Place place = Elements.place(material, NOTCHES.getNotchMaterial_GammaStress());
        if (given.isPresent() && rule.isGiven()) {
            throw new InputException(place, "Give either Walker's exponent or another mean-stress rule, not both.");
        }
        if (given.isEmpty() && !rule.isGiven() && (ratio.varies() || ratio.nominal() != -1)) {
            throw new InputException(
                    place,
                    "The plain limit is that at R = -1, and another load ratio needs its exponent. Give gammaStress (0.5 is Smith, Watson and Topper's rule), or a mean-stress rule.");
        }
        return given.orElse(Input.constant(1));
    }

    private void checkRatio(NotchMaterial material, Scope scope) {
        double lowest = lowestRatio.orElse(Double.NEGATIVE_INFINITY);
        double highest =
                scope.setting(material, NOTCHES.getNotchMaterial_HighestRatio()).orElse(1);
        if (lowest > highest) {
            throw new InputException(
                    Elements.place(material, NOTCHES.getNotchMaterial_LowestRatio()),
                    "The lowest ratio of the tests is above the highest. Swap them.");
        }
        if (ratio.nominal() < lowest || ratio.nominal() > highest) {
            scope.warn(
                    Elements.place(material),
                    "R = " + Numbers.format(ratio.nominal()) + " is "
                            + (ratio.nominal() < lowest
                                    ? "below the lowest ratio of the material's tests, " + Numbers.format(lowest)
                                    : "above the highest ratio of the material's tests, " + Numbers.format(highest))
                            + ". Its constants are extrapolated; use some that were measured nearer this R.");
        }
    }

    private void checkLimit(NotchMaterial material, Scope scope) {
        double maximum;
        try {
            maximum = Endurance.maximumOf(
                    ratio.nominal(), amplitude(scope.parameters().nominal()));
        } catch (NoAnswerException none) {
            throw new InputException(
                    Elements.place(material),
                    "The mean-stress rule gives no fatigue limit at R = " + Numbers.format(ratio.nominal())
                            + ". Choose another rule.");
        }
        if (maximum > strength.orElse(Double.POSITIVE_INFINITY)) {
            scope.warn(
                    Elements.place(material),
                    "The plain limit at this R has a maximum of " + Measures.format(maximum, Dimension.STRESS)
                            + ", above the tensile strength of "
                            + Measures.format(strength.getAsDouble(), Dimension.STRESS)
                            + ". Check the units, or choose a mean-stress rule that ends at the strength.");
        }
    }

    double ratio(double[] parameters) {
        return ratio.value(parameters);
    }

    /** The amplitude of the limit at R. Throws {@link NoAnswerException} for a sample that has none. */
    double amplitude(double[] parameters) {
        double amplitude = rule.isGiven()
                ? Endurance.amplitudeAt(ratio(parameters), reversed.value(parameters), rule.at(parameters))
                : reversed.value(parameters) * walker.ofAmplitude(ratio(parameters), gamma.value(parameters));
        if (Double.isNaN(amplitude)) {
            throw new NoAnswerException("the mean-stress rule gives no fatigue limit at this load ratio");
        }
        return amplitude;
    }

    /** The amplitude of the limit at R = -1. */
    double reversed(double[] parameters) {
        return reversed.value(parameters);
    }

    MeanStress rule(double[] parameters) {
        return rule.isGiven() ? rule.at(parameters) : MeanStress.walker(gamma.value(parameters));
    }

    boolean hasLowestRatio() {
        return lowestRatio.isPresent();
    }

    /**
     * The warning for a net section that yields, by the tensile strength if the material has no yield strength.
     *
     * @param nominalStress under the greatest load of the cycle; NaN gives no warning
     * @param load words such as "Under this load"
     */
    Optional<String> yielding(double nominalStress, String load) {
        double largest = Math.abs(nominalStress) * Math.max(1, -ratio.nominal());
        double limit = yieldStrength.orElse(strength.orElse(Double.POSITIVE_INFINITY));
        return largest > limit
                ? Optional.of(load + " the net section yields: the nominal stress reaches "
                        + Measures.format(largest, Dimension.STRESS) + ", above the "
                        + (yieldStrength.isPresent() ? "yield" : "tensile") + " strength of "
                        + Measures.format(limit, Dimension.STRESS)
                        + ". Elastic stresses do not hold there; check the static strength.")
                : Optional.empty();
    }

    MethodNote note() {
        return rule.note()
                .map(given -> new MethodNote(
                        given.title(),
                        given.summary(),
                        List.of("The plain limit is that of cycles with no mean."),
                        given.source()))
                .orElse(NotchNotes.WALKER);
    }
}
