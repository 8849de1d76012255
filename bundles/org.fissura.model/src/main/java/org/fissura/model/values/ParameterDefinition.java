package org.fissura.model.values;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.InputException;
import org.fissura.core.expressions.Formula;
import org.fissura.core.units.Dimension;
import org.fissura.core.units.Unit;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.parameters.Distribution;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.parameters.ParametersPackage;
import org.fissura.probability.Law;

/** Compiles one parameter, whose own needs are already compiled. */
final class ParameterDefinition {
    private static final EAttribute VALUE = ParametersPackage.Literals.PARAMETER__VALUE;

    private final Parameter parameter;
    private final Parameters known;
    private final Formula formula;
    private final Law law;
    private final double nominal;
    private Dimension dimension;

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
        nominal = formula == null ? law.mean() : known.nominal(parameter, VALUE, formula);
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
            Optional<Formula> given = Attributes.formula(distribution, attribute, known);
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
            } else if (attribute.isRequired()) {
                // The rule for required values reports this.
                throw new InputException(List.of());
            }
        }
        try {
            Law made = DistributionLaws.of(distribution, numbers);
            if (!Double.isFinite(made.mean())) {
                throw new IllegalArgumentException(
                        "The mean of this distribution is too large to compute with. Check its numbers.");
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
                .orElse(Unit.si(dimension()));
    }
}
