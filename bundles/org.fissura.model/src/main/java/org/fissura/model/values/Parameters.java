package org.fissura.model.values;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.InputException;
import org.fissura.core.Internal;
import org.fissura.core.Problem;
import org.fissura.core.expressions.Formula;
import org.fissura.core.expressions.Symbols;
import org.fissura.core.units.Unit;
import org.fissura.model.Model;
import org.fissura.model.internal.Limits;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.meta.Range;
import org.fissura.model.parameters.Parameter;
import org.fissura.probability.JointLaw;
import org.fissura.probability.Law;

/**
 * The compiled parameters of a model. Their values travel in one array of SI numbers, in the model's order. Threads
 * may share this object.
 */
@Internal
public final class Parameters implements Symbols {
    private final Map<String, Integer> slots = new LinkedHashMap<>();
    private final Formula[] references;
    private final BitSet[] reaches;
    private final double[] nominal;
    private final Variable[] variables;
    private int[] derivedSlots = {};
    private List<JointLaw.Pair> pairs = List.of();
    private final Formula[] derived;

    private Parameters(int count) {
        references = new Formula[count];
        reaches = new BitSet[count];
        nominal = new double[count];
        variables = new Variable[count];
        derived = new Formula[count];
    }

    /** Compiles what it can and reports the rest. A parameter that needs a faulty one adds no second error. */
    public static Parameters of(Model model, Consumer<Problem> problems) {
        return of(model, Map.of(), problems);
    }

    /** With some parameters moved to other nominal values in SI. A random one among them keeps its c.o.v. */
    public static Parameters of(Model model, Map<String, Double> moved, Consumer<Problem> problems) {
        List<Parameter> all = model.getParameters();
        Parameters parameters = new Parameters(all.size());
        for (int slot = 0; slot < all.size(); slot++) {
            parameters.slots.putIfAbsent(Elements.name(all.get(slot)), slot);
        }
        List<Integer> order = ParameterOrder.of(all, parameters.slots, problems);
        int errors = 0;
        for (int i = 0; i < order.size() && errors <= Limits.ERRORS; i++) {
            int slot = order.get(i);
            try {
                ParameterDefinition definition = new ParameterDefinition(all.get(slot), parameters);
                Optional.ofNullable(moved.get(Elements.name(all.get(slot)))).ifPresent(definition::moveTo);
                parameters.define(slot, definition);
            } catch (InputException e) {
                e.problems().forEach(problems);
                errors += e.problems().size();
            }
        }
        parameters.derivedSlots = order.stream()
                .filter(slot -> parameters.derived[slot] != null)
                .mapToInt(Integer::intValue)
                .toArray();
        parameters.pairs = Correlations.of(model.getCorrelations(), parameters, problems);
        return parameters;
    }

    private void define(int slot, ParameterDefinition definition) {
        nominal[slot] = definition.nominal();
        variables[slot] = definition.variable(slot).orElse(null);
        if (variables[slot] != null) {
            reaches[slot] = new BitSet();
            reaches[slot].set(slot);
        } else {
            reaches[slot] = reach(definition.formula());
            derived[slot] = reaches[slot].isEmpty() ? null : definition.formula();
        }
        references[slot] = Formula.slot(slot, definition.dimension());
    }

    public int count() {
        return nominal.length;
    }

    /** A new array of the values that a deterministic analysis uses. */
    public double[] nominal() {
        return nominal.clone();
    }

    /** The random parameters, in the model's order. */
    public List<Variable> variables() {
        return Arrays.stream(variables).filter(Objects::nonNull).toList();
    }

    public Optional<Variable> variable(String name) {
        return Optional.ofNullable(slots.get(name)).map(slot -> variables[slot]);
    }

    /** The joint distribution of these random parameters, whatever the others do. */
    public JointLaw joint(List<Variable> chosen) {
        return joint(chosen, pairs);
    }

    static JointLaw joint(List<Variable> chosen, List<JointLaw.Pair> correlations) {
        Map<String, Law> laws = new LinkedHashMap<>();
        chosen.forEach(variable -> laws.put(variable.name(), variable.law()));
        return JointLaw.of(laws).with(correlations);
    }

    public boolean isCorrelated(Variable variable) {
        return pairs.stream()
                .anyMatch(pair -> pair.correlation() != 0
                        && (pair.first().equals(variable.name())
                                || pair.second().equals(variable.name())));
    }

    /** After random parameters were set, works out those that are formulas over them. */
    public void update(double[] values) {
        for (int slot : derivedSlots) {
            values[slot] = derived[slot].value(values);
        }
    }

    /** The slots of the random parameters that a formula depends on, directly or not. */
    public BitSet reach(Formula formula) {
        BitSet reach = new BitSet();
        formula.slots().stream().filter(slot -> slot < reaches.length).forEach(slot -> reach.or(reaches[slot]));
        return reach;
    }

    @Override
    public Optional<Formula> find(String name) {
        Integer slot = slots.get(name);
        if (slot != null && references[slot] == null) {
            throw new InputException(List.of());
        }
        return Optional.ofNullable(slot).map(found -> references[found]);
    }

    @Override
    public Collection<String> names() {
        return Collections.unmodifiableSet(slots.keySet());
    }

    /** The attribute's value; nothing if it is blank. Throws {@link InputException} for a wrong unit or value. */
    public Optional<Input> input(EObject owner, EAttribute attribute) {
        return Attributes.formula(owner, attribute, this)
                .map(formula -> new Input(
                        formula,
                        Hints.range(attribute),
                        reach(formula),
                        nominal(owner, attribute, formula),
                        () -> Elements.place(owner, attribute).withinSource()));
    }

    double nominal(EObject owner, EAttribute attribute, Formula formula) {
        double value = formula.value(nominal);
        Range range = Hints.range(attribute);
        if (!range.contains(value)) {
            String needed = (Double.isFinite(value) ? range : Range.FINITE).toString();
            throw new InputException(
                    Elements.place(owner, attribute),
                    "The value must be " + needed + ", but '"
                            + Elements.text(owner, attribute).orElse("") + "' is "
                            + Unit.si(formula.dimension()).format(value) + ".");
        }
        return value;
    }
}
