package org.fissura.model.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.InputException;
import org.fissura.core.Numbers;
import org.fissura.core.units.Dimension;
import org.fissura.core.units.Unit;
import org.fissura.model.Model;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.meta.Range;
import org.fissura.model.parameters.Beta;
import org.fissura.model.parameters.MomentDistribution;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.parameters.ParametersFactory;
import org.fissura.model.values.Attributes;

/** Gives a number a distribution around its present value, which stays its nominal one. */
public final class MakeRandom {
    private static final double COV = 0.1;

    /** A distribution between two limits keeps at least so many deviations from the nearer. */
    private static final double CLEARANCE = 4;

    private MakeRandom() {}

    /** Whether the field holds a valid number that may be random and is not. */
    public static boolean appliesTo(Field field) {
        if (mustBeFixed(field)
                || Amount.of(field).filter(amount -> !amount.random()).isEmpty()) {
            return false;
        }
        return !(field.owner() instanceof Parameter own) || (own.getDistribution() == null && mayVary(own));
    }

    /**
     * Binds the field to a new random parameter, within an edit. If the field is a parameter's value or just names one,
     * that parameter becomes random. A model with no study also gets its {@link FirstStudy}.
     */
    public static Parameter apply(Field field) {
        Parameter parameter = bind(field);
        FirstStudy.addTo(field.model());
        return parameter;
    }

    /** The same with no study. */
    static Parameter bind(Field field) {
        if (!appliesTo(field)) {
            throw new InputException(
                    Elements.place(field.owner(), field.feature()),
                    "This cannot be made random: it is no valid number, must stay fixed, or is random already.");
        }
        Amount amount = Amount.of(field).orElseThrow();
        Parameter parameter = field.owner() instanceof Parameter own
                ? own
                : amount.loneParameter().filter(MakeRandom::mayVary).orElseGet(() -> MakeParameter.extract(amount));
        scatter(parameter, amount, rangeOf(parameter, amount.model()));

        return parameter;
    }

    static boolean mustBeFixed(Field field) {
        return Hints.mustBeFixed(field.owner().eClass(), field.feature()) && !Hints.takesOutputs(field.feature());
    }

    /** Whether nothing that must be fixed uses the parameter, directly or through others. */
    private static boolean mayVary(Parameter parameter) {
        Map<EClass, List<EAttribute>> fixed = new HashMap<>();
        Deque<Field> needs = new ArrayDeque<>();
        for (EObject owner : Elements.within(parameter.eContainer())) {
            fixed.computeIfAbsent(
                            owner.eClass(),
                            type -> Attributes.expressionsOf(type).stream()
                                    .filter(attribute -> mustBeFixed(new Field(owner, attribute)))
                                    .toList())
                    .forEach(attribute -> needs.add(new Field(owner, attribute)));
        }
        Map<String, Parameter> unseen = Excerpt.byName((Model) parameter.eContainer());
        while (!needs.isEmpty()) {
            Field user = needs.pop();
            Attributes.readable(user.owner(), (EAttribute) user.feature()).stream()
                    .flatMap(expression -> expression.names().stream())
                    .map(unseen::remove)
                    .filter(used -> used != null && used.getDistribution() == null)
                    .forEach(used -> needs.add(Field.named(used, "value")));
        }
        return unseen.containsKey(parameter.getName());
    }

    /** The limits of all fields that take the parameter as it is. */
    private static Range rangeOf(Parameter parameter, Model model) {
        return Elements.within(model).stream()
                .flatMap(owner ->
                        Attributes.expressionsOf(owner.eClass()).stream().map(attribute -> new Field(owner, attribute)))
                .filter(field ->
                        field.text().strip().equals(parameter.getName()) && !field.hasArgument(parameter.getName()))
                .map(field -> Hints.range(field.feature()))
                .reduce(
                        Range.FINITE,
                        (a, b) -> new Range(Math.max(a.low(), b.low()), true, Math.min(a.high(), b.high()), true));
    }

    private static void scatter(Parameter parameter, Amount amount, Range range) {
        ParametersFactory factory = ParametersFactory.eINSTANCE;
        Unit si = Unit.si(amount.dimension());
        double value = amount.value();
        double room = Math.min(value - range.low(), range.high() - value);
        double cov = COV;
        MomentDistribution distribution = factory.createNormal();
        if (value > 0 && range.low() <= 0 && Double.isInfinite(range.high())) {
            distribution = factory.createLognormal();
        } else if (value != 0 && room > 0 && Double.isFinite(range.high() - range.low())) {
            Beta beta = factory.createBeta();
            beta.setMin(si.format(range.low()));
            beta.setMax(si.format(range.high()));
            cov = Math.min(COV, room / CLEARANCE / Math.abs(value));
            distribution = beta;
        } else {
            distribution.setLower(Double.isFinite(range.low()) ? si.format(range.low()) : null);
            distribution.setUpper(Double.isFinite(range.high()) ? si.format(range.high()) : null);
        }
        distribution.setMean(parameter.getValue());
        if (value == 0) {
            distribution.setSd(little(amount.dimension()));
        } else {
            distribution.setCov(Numbers.format(cov, 2));
        }
        // Truncation moves the mean, so then the value has to stay as the nominal one.
        if (distribution.getLower() == null && distribution.getUpper() == null) {
            parameter.setValue(null);
        }
        parameter.setDistribution(distribution);
    }

    /** A deviation to start from where zero gives no scale. */
    private static String little(Dimension dimension) {
        if (dimension.isNone()) {
            return Numbers.format(COV);
        }
        return "1 "
                + Unit.readable(dimension.symbol(), dimension.equals(Dimension.LENGTH) ? 1e-3 : 1e5)
                        .symbol();
    }
}
