package org.fissura.model.values;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.InputException;
import org.fissura.core.expressions.Formula;
import org.fissura.core.units.Dimension;
import org.fissura.core.units.Unit;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.parameters.Beta;
import org.fissura.model.parameters.Distribution;
import org.fissura.model.parameters.Empirical;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.parameters.ParametersPackage;
import org.fissura.probability.Law;

/** Compiles one parameter, whose own needs are already compiled. */
final class ParameterDefinition {
    private static final EAttribute VALUE = ParametersPackage.Literals.PARAMETER__VALUE;
    private static final double ROUNDING = 1e-11;

    private final Parameter parameter;
    private final Parameters known;
    private Formula formula;
    private Law law;
    private double nominal;
    private Dimension dimension;
    /** The unit of an empirical law's values. */
    private Unit listed;

    ParameterDefinition(Parameter parameter, Parameters known) {
        this.parameter = parameter;
        this.known = known;
        formula = Attributes.formula(parameter, VALUE, known).orElse(null);
        if (formula != null) {
            takeDimension(parameter, VALUE, formula);
        } else if (parameter.getDistribution() == null) {
            throw new InputException(
                    Elements.place(parameter), "The parameter has neither a value nor a distribution. Give it one.");
        }
        law = parameter.getDistribution() == null ? null : law(parameter.getDistribution());
        nominal = formula == null ? centre(law) : known.nominal(parameter, VALUE, formula);
    }

    /** The mean, or zero where only rounding keeps it from that: scaling from such a value would blow up the scatter. */
    private static double centre(Law law) {
        boolean straddles = law.cumulative(0) > 0;
        return straddles && Math.abs(law.mean()) < ROUNDING * law.standardDeviation() ? 0 : law.mean();
    }

    /** Gives the parameter another nominal value. A distribution is scaled with it, or moved if it stood at zero. */
    void moveTo(double value) {
        try {
            moveLawTo(value);
        } catch (IllegalArgumentException e) {
            throw new InputException(Elements.place(parameter), e.getMessage());
        }
        formula = Formula.constant(value, dimension());
        nominal = value;
    }

    private void moveLawTo(double value) {
        if (law != null && nominal == 0) {
            law = law.withMoments(law.mean() + value, law.standardDeviation());
        } else if (law != null) {
            double ratio = value / nominal;
            if (!(ratio > 0)) {
                throw new InputException(
                        Elements.place(parameter),
                        "A random parameter keeps its c.o.v. when it is varied, so it cannot reach or pass zero.");
            }
            law = law.withMoments(ratio * law.mean(), ratio * law.standardDeviation());
        }
    }

    /** The value and the distribution's own numbers share one dimension, which the first of them sets. */
    private void takeDimension(EObject owner, EAttribute attribute, Formula given) {
        if (dimension == null && !given.isPlainZero()) {
            dimension = given.dimension();
        }
        Attributes.at(owner, attribute, () -> {
            Attributes.require(
                    given, dimension(), Elements.text(owner, attribute).orElseThrow());
            return given;
        });
    }

    private Law law(Distribution distribution) {
        Map<String, Double> numbers = new HashMap<>();
        for (EAttribute attribute : Attributes.expressionsOf(distribution.eClass())) {
            Optional<Formula> given = distribution.eIsSet(attribute)
                    ? Attributes.formula(distribution, attribute, known)
                    : Optional.empty();
            if (given.isPresent()) {
                if (!known.reach(given.get()).isEmpty()) {
                    throw new InputException(
                            Elements.place(distribution, attribute),
                            "A distribution cannot depend on a random parameter."
                                    + " Write the parameter as a formula over independent random ones instead.");
                }
                if (Hints.dimension(attribute).isEmpty()) {
                    takeDimension(distribution, attribute, given.get());
                }
                numbers.put(attribute.getName(), known.nominal(distribution, attribute, given.get()));
            }
        }
        if (distribution instanceof Beta
                && !numbers.containsKey("max")
                && !dimension().isNone()) {
            throw new InputException(Elements.place(distribution), "A beta distribution with a unit needs its max.");
        }
        double factor = 1;
        if (distribution instanceof Empirical) {
            EAttribute attribute = ParametersPackage.Literals.EMPIRICAL__UNIT;
            Unit unit = Attributes.unit(distribution, attribute).orElse(Unit.ONE);
            if (dimension != null && !dimension.equals(unit.dimension())) {
                throw new InputException(
                        Elements.place(distribution, attribute),
                        "The values must be " + dimension + ". Give them such a unit.");
            }
            dimension = unit.dimension();
            listed = unit;
            factor = unit.factor();
        }
        try {
            Law made = DistributionLaws.of(distribution, numbers, factor);
            if (!Double.isFinite(made.mean() + made.standardDeviation())) {
                throw new IllegalArgumentException(
                        "The mean or the scatter of this distribution is too large to compute with. Check its numbers.");
            }
            if (!(made.standardDeviation() > 0)) {
                throw new IllegalArgumentException(
                        "The scatter of this distribution is too small to compute with. Check its numbers.");
            }
            return made;
        } catch (IllegalArgumentException e) {
            throw new InputException(Elements.place(distribution), e.getMessage());
        }
    }

    Formula formula() {
        return formula;
    }

    double nominal() {
        return nominal;
    }

    Dimension dimension() {
        return dimension == null ? Dimension.NONE : dimension;
    }

    Optional<Variable> variable(int slot) {
        return Optional.ofNullable(law).map(random -> new Variable(parameter.getName(), slot, writtenUnit(), random));
    }

    private Unit writtenUnit() {
        return Attributes.readableWithin(parameter).stream()
                .flatMap(expression -> expression.units().stream())
                .filter(unit ->
                        unit.dimension().equals(dimension()) && !unit.symbol().equals("%"))
                .findFirst()
                .orElse(Objects.requireNonNullElse(listed, Unit.si(dimension())));
    }
}
