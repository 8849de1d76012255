package org.fissura.notch.solver;

import java.util.Optional;
import org.fissura.analysis.Scope;
import org.fissura.core.InputException;
import org.fissura.core.Numbers;
import org.fissura.core.units.Dimension;
import org.fissura.model.meta.Elements;
import org.fissura.model.notches.NotchMaterial;
import org.fissura.model.notches.NotchesPackage;
import org.fissura.model.values.Input;
import org.fissura.notch.Endurance;

/** A notch material at the load ratio of an analysis, as a function of the parameters. Threads may share it. */
final class MaterialInputs {
    static final Dimension INTENSITY = Dimension.STRESS.times(Dimension.LENGTH.power(0.5));

    private static final NotchesPackage NOTCHES = NotchesPackage.eINSTANCE;

    final PlainLimitInputs plain;
    final Optional<Input> strength;

    /** Exactly one of these two is present. */
    private final Optional<Input> threshold;

    private final Optional<Input> length;
    private final Input gamma;

    MaterialInputs(NotchMaterial material, Input ratio, Scope scope) {
        plain = new PlainLimitInputs(material, ratio, scope);
        strength = scope.optionalInput(material, NOTCHES.getNotchMaterial_Strength());
        threshold = scope.optionalInput(material, NOTCHES.getNotchMaterial_Threshold());
        length = scope.optionalInput(material, NOTCHES.getNotchMaterial_Length());
        if (threshold.isPresent() == length.isPresent()) {
            throw new InputException(
                    Elements.place(material, NOTCHES.getNotchMaterial_Threshold()),
                    threshold.isPresent()
                            ? "The threshold and the length follow from each other. Give only one of them."
                            : "The material needs a threshold or a length. Give one of them.");
        }
        gamma = threshold.isPresent() ? exponent(material, ratio, scope) : Input.constant(0);
        if (threshold.isPresent() && ratio.nominal() < 0 && !plain.hasLowestRatio()) {
            scope.warn(
                    Elements.place(material, NOTCHES.getNotchMaterial_Threshold()),
                    "R = " + Numbers.format(ratio.nominal())
                            + " is below 0, where thresholds are seldom measured, so Walker's formula may be far out. Give the lowestRatio of the tests, or the length at this R.");
        }
    }

    private static Input exponent(NotchMaterial material, Input ratio, Scope scope) {
        Optional<Input> given = scope.optionalInput(material, NOTCHES.getNotchMaterial_GammaThreshold());
        if (given.isEmpty() && (ratio.varies() || ratio.nominal() != 0)) {
            throw new InputException(
                    Elements.place(material, NOTCHES.getNotchMaterial_GammaThreshold()),
                    "The threshold is that at R = 0, and another load ratio needs its exponent. Give gammaThreshold; 0 keeps the threshold the same at every R.");
        }
        return given.orElse(Input.constant(0));
    }

    /** L, given the amplitude of the plain limit for the same parameters. It allocates nothing. */
    double length(double[] parameters, double amplitude) {
        if (length.isPresent()) {
            return length.get().value(parameters);
        }
        double atRatio = threshold.orElseThrow().value(parameters)
                * plain.walker.ofThreshold(plain.ratio(parameters), gamma.value(parameters));
        return Endurance.lengthOf(atRatio, 2 * amplitude);
    }

    Endurance at(double[] parameters) {
        double amplitude = plain.amplitude(parameters);
        return new Endurance(plain.ratio(parameters), amplitude, length(parameters, amplitude));
    }
}
