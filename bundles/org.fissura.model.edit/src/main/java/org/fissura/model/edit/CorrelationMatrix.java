package org.fissura.model.edit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.fissura.core.units.DisplayUnits;
import org.fissura.model.Model;
import org.fissura.model.parameters.Correlation;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.parameters.ParametersFactory;
import org.fissura.model.parameters.ParametersPackage;

/** A model's correlations by pair, at one moment. */
public final class CorrelationMatrix {
    private final Model model;
    private final Map<Set<Parameter>, Correlation> pairs = new HashMap<>();

    public CorrelationMatrix(Model model) {
        this.model = model;
        model.getCorrelations().forEach(each -> pairs.putIfAbsent(key(each.getFirst(), each.getSecond()), each));
    }

    private static Set<Parameter> key(Parameter first, Parameter second) {
        return new HashSet<>(Arrays.asList(first, second));
    }

    /** Those with a distribution, and any other that a correlation still names. */
    public List<Parameter> parameters() {
        Set<Parameter> named = new HashSet<>();
        pairs.keySet().forEach(named::addAll);
        return model.getParameters().stream()
                .filter(parameter -> parameter.getDistribution() != null || named.contains(parameter))
                .toList();
    }

    public Optional<Correlation> find(Parameter first, Parameter second) {
        return Optional.ofNullable(pairs.get(key(first, second)));
    }

    /** Within an edit. An empty text or a zero removes the correlation; a wrong one throws {@link InputException}. */
    public void set(Parameter first, Parameter second, String text) {
        if (first.equals(second)) {
            throw Distributions.refusal("A correlation needs two different parameters.");
        }
        Predicate<Correlation> joins =
                each -> key(each.getFirst(), each.getSecond()).equals(key(first, second));
        if (text.strip().matches("|[-+]?(0+\\.?0*|\\.0+)")) {
            model.getCorrelations().removeIf(joins);
            return;
        }
        Correlation correlation =
                model.getCorrelations().stream().filter(joins).findFirst().orElseGet(() -> add(first, second));
        Field coefficient = new Field(correlation, ParametersPackage.Literals.CORRELATION__COEFFICIENT);
        Advice.Verdict verdict = new Advice(coefficient, List.of()).verdict(text, DisplayUnits.SI);
        if (verdict.isError()) {
            throw Distributions.refusal(verdict.words());
        }
        coefficient.set(text);
    }

    private Correlation add(Parameter first, Parameter second) {
        Correlation correlation = ParametersFactory.eINSTANCE.createCorrelation();
        boolean ordered =
                model.getParameters().indexOf(first) < model.getParameters().indexOf(second);
        correlation.setFirst(ordered ? first : second);
        correlation.setSecond(ordered ? second : first);
        model.getCorrelations().add(correlation);
        return correlation;
    }
}
