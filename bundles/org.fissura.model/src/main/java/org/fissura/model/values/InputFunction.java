package org.fissura.model.values;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.Internal;
import org.fissura.core.expressions.Formula;
import org.fissura.core.expressions.Symbols;
import org.fissura.core.units.Dimension;
import org.fissura.model.meta.Hints;

/** An expression that a solver calls with arguments of its own, such as a geometry factor over the crack size. */
@Internal
public final class InputFunction {
    private final Formula formula;
    private final int first;
    private final int arguments;
    private final BitSet reach;

    /** The function for one sample of the parameters, on one thread. */
    public final class Call {
        private final double[] values;

        private Call(double[] parameters) {
            values = Arrays.copyOf(parameters, first + arguments);
        }

        /** Sets an argument, counted from 0 in the order of the metamodel. */
        public Call with(int argument, double value) {
            values[first + argument] = value;
            return this;
        }

        /** Any number, NaN included. */
        public double value() {
            return formula.value(values);
        }
    }

    private InputFunction(Formula formula, int arguments, Parameters parameters) {
        this.formula = formula;
        this.arguments = arguments;
        first = parameters.count();
        reach = parameters.reach(formula);
    }

    /** Nothing if the attribute is blank. An argument hides a parameter of its name. */
    public static Optional<InputFunction> of(EObject owner, EAttribute attribute, Parameters parameters) {
        Map<String, Formula> slots = new LinkedHashMap<>();
        Hints.arguments(attribute)
                .forEach((name, dimension) ->
                        slots.put(name, Formula.slot(parameters.count() + slots.size(), dimension)));
        Symbols symbols = new Symbols() {
            @Override
            public Optional<Formula> find(String name) {
                return Optional.ofNullable(slots.get(name)).or(() -> parameters.find(name));
            }

            @Override
            public Collection<String> names() {
                return Stream.concat(slots.keySet().stream(), parameters.names().stream())
                        .toList();
            }
        };
        return Attributes.formula(owner, attribute, symbols)
                .map(formula -> new InputFunction(formula, slots.size(), parameters));
    }

    public Call at(double[] parameters) {
        return new Call(parameters);
    }

    public Dimension dimension() {
        return formula.dimension();
    }

    /** The slots of the varying parameters that reach it. */
    public BitSet reach() {
        return (BitSet) reach.clone();
    }
}
