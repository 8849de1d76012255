package org.fissura.model.edit;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fissura.core.InputException;
import org.fissura.core.expressions.Formula;
import org.fissura.core.units.Dimension;
import org.fissura.core.units.DisplayUnits;
import org.fissura.core.units.Unit;
import org.fissura.model.Model;
import org.fissura.model.ModelFactory;
import org.fissura.model.meta.Elements;
import org.fissura.model.parameters.Distribution;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.values.Parameters;
import org.fissura.model.values.Variable;
import org.fissura.probability.Law;

/** What a model's parameters come to at one moment, for showing beside what was typed. */
public final class ParameterValues {
    private static final int DIGITS = 4;

    private final Map<String, Parameter> named;
    private final Map<String, String> problems = new HashMap<>();
    private final Parameters compiled;
    private final double[] nominal;

    /** Leaves the correlations out, which are slow to compile and change none of these values. */
    public ParameterValues(Model model) {
        named = Excerpt.byName(model);
        Model copy = ModelFactory.eINSTANCE.createModel();
        copy.getParameters().addAll(EcoreUtil.copyAll(named.values()));
        compiled = Parameters.of(copy, problem -> {
            EObject owner = Elements.find(copy, problem.place().path());
            problems.putIfAbsent(
                    Elements.name(owner instanceof Distribution ? owner.eContainer() : owner), problem.message());
        });
        nominal = compiled.nominal();
    }

    private Optional<Formula> formula(Parameter parameter) {
        try {
            String name = Elements.name(parameter);
            return parameter.equals(named.get(name)) ? compiled.find(name) : Optional.empty();
        } catch (InputException faulty) {
            return Optional.empty();
        }
    }

    /** What is wrong with the parameter itself. */
    public Optional<String> problem(Parameter parameter) {
        return Optional.ofNullable(problems.get(Elements.name(parameter)));
    }

    /** In SI; nothing if the parameter has an error. */
    public Optional<Double> nominal(Parameter parameter) {
        return formula(parameter).map(formula -> formula.value(nominal));
    }

    public Optional<Dimension> dimension(Parameter parameter) {
        return formula(parameter).map(Formula::dimension);
    }

    /** Nothing unless the parameter has a valid distribution. */
    public Optional<Law> law(Parameter parameter) {
        return formula(parameter)
                .flatMap(formula -> compiled.variable(Elements.name(parameter)))
                .map(Variable::law);
    }

    /** Whether it has a distribution, or is a formula over parameters that have. */
    public boolean varies(Parameter parameter) {
        return formula(parameter)
                .filter(formula -> !compiled.reach(formula).isEmpty())
                .isPresent();
    }

    /** The unit that suits the parameter's size. */
    public Unit unit(Parameter parameter, DisplayUnits units) {
        double size = Math.max(
                Math.abs(nominal(parameter).orElse(0.0)),
                law(parameter).map(Law::standardDeviation).orElse(0.0));
        return units.of(dimension(parameter).orElse(Dimension.NONE).symbol(), size);
    }

    /** What an empty cell comes to, such as the deviation that follows from a c.o.v. */
    public String implied(Parameter parameter, ParameterColumn column, DisplayUnits units) {
        Optional<Law> law = law(parameter);
        Optional<Double> value =
                switch (column) {
                    case VALUE -> nominal(parameter);
                    case MEAN -> law.map(Law::mean);
                    case SD -> law.map(Law::standardDeviation);
                    case COV ->
                        law.map(known -> known.standardDeviation() / Math.abs(known.mean()))
                                .filter(cov -> cov < 1e6);
                    default -> Optional.empty();
                };
        Unit unit = column == ParameterColumn.COV ? Unit.ONE : unit(parameter, units);
        return value.map(number -> unit.format(number, DIGITS)).orElse("");
    }
}
