package org.fissura.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.fissura.core.expressions.Formula;
import org.fissura.core.results.Inputs;
import org.fissura.core.units.Dimension;
import org.fissura.model.Model;
import org.fissura.model.base.Analysis;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.meta.References;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.values.Attributes;
import org.fissura.model.values.Parameters;
import org.fissura.model.values.Variable;
import org.fissura.probability.Law;

/** Lists the elements of a model with their values. It works from the metamodel, and so knows no discipline. */
final class InputListings {
    private static final Inputs.Entry BLANK = Inputs.Entry.of("");

    private final Parameters parameters;
    private final double[] nominal;

    /** By title: for each element, its entries by heading. */
    private final Map<String, List<Map<String, Inputs.Entry>>> rows = new LinkedHashMap<>();

    private final Map<EClass, List<EStructuralFeature>> features = new HashMap<>();
    private final Map<ENamedElement, String> labels = new HashMap<>();

    private InputListings(Parameters parameters) {
        this.parameters = parameters;
        nominal = parameters.nominal();
    }

    /** Of the analyses, only the named ones are listed. */
    static List<Inputs.Listing> of(Model model, Parameters parameters, Set<String> analyses) {
        InputListings listings = new InputListings(parameters);
        model.getParameters().forEach(listings::parameter);
        for (EReference holder : model.eClass().getEAllContainments()) {
            List<EObject> elements = Elements.targets(model, holder);
            for (int i = 0; i < elements.size(); i++) {
                EObject element = elements.get(i);
                if (!(element instanceof Parameter)
                        && !(element instanceof Analysis && !analyses.contains(Elements.name(element)))) {
                    listings.element(element, "No.", Integer.toString(i + 1));
                }
            }
        }
        return listings.rows.entrySet().stream()
                .map(kind -> listing(kind.getKey(), kind.getValue()))
                .toList();
    }

    /** Leaves out the headings under which nothing stands. */
    private static Inputs.Listing listing(String title, List<Map<String, Inputs.Entry>> elements) {
        List<String> headings = elements.stream()
                .flatMap(element -> element.keySet().stream())
                .distinct()
                .filter(heading ->
                        elements.stream().anyMatch(element -> !isBlank(element.getOrDefault(heading, BLANK))))
                .toList();
        return new Inputs.Listing(
                title,
                headings,
                elements.stream()
                        .map(element -> headings.stream()
                                .map(heading -> element.getOrDefault(heading, BLANK))
                                .toList())
                        .toList());
    }

    /** Not by equals, since the first use of a record's would delay a short run by a twentieth. */
    private static boolean isBlank(Inputs.Entry entry) {
        return entry.text().isEmpty()
                && Double.isNaN(entry.value())
                && entry.unit().isEmpty();
    }

    private Map<String, Inputs.Entry> newRow(String title) {
        Map<String, Inputs.Entry> row = new LinkedHashMap<>();
        rows.computeIfAbsent(title, key -> new ArrayList<>()).add(row);
        return row;
    }

    private void parameter(Parameter parameter) {
        Formula formula = parameters.find(parameter.getName()).orElseThrow();
        String unit = formula.dimension().symbol();
        Map<String, Inputs.Entry> row = newRow("Parameters");
        row.put("Name", Inputs.Entry.of(parameter.getName()));
        row.put("Nominal value", new Inputs.Entry(stripped(parameter.getValue()), formula.value(nominal), unit));
        row.put("Description", Inputs.Entry.of(stripped(parameter.getDescription())));
        parameters.variable(parameter.getName()).map(Variable::law).ifPresent(law -> {
            Map<String, Inputs.Entry> random = newRow("Random parameters");
            random.put("Name", Inputs.Entry.of(parameter.getName()));
            random.put("Distribution", Inputs.Entry.of(call(parameter.getDistribution())));
            random.put("Mean", new Inputs.Entry("", mean(law), unit));
            random.put("Standard deviation", new Inputs.Entry("", law.standardDeviation(), unit));
        });
    }

    /** Zero where only rounding keeps it from that. */
    private static double mean(Law law) {
        return Math.abs(law.mean()) < 1e-11 * law.standardDeviation() && law.cumulative(0) > 0 ? 0 : law.mean();
    }

    private static String stripped(String text) {
        return text == null ? "" : text.strip();
    }

    /** As on the command line. */
    private static String call(EObject distribution) {
        return distribution.eClass().getEAllAttributes().stream()
                .filter(distribution::eIsSet)
                .sorted(Comparator.comparingInt(Hints::rank))
                .flatMap(attribute ->
                        Elements.text(distribution, attribute)
                                .map(text -> Hints.tag(attribute) + "=" + text.strip())
                                .stream())
                .collect(
                        Collectors.joining(", ", distribution.eClass().getName().toLowerCase(Locale.ROOT) + "(", ")"));
    }

    /** One that has no name is told from the others by where it stands. */
    private void element(EObject element, String heading, String standing) {
        Map<String, Inputs.Entry> row = newRow(label(element.eClass()));
        String name = Elements.name(element);
        boolean nested = element.eContainer().eContainer() != null;
        if (name.isEmpty() || nested) {
            row.put(heading, Inputs.Entry.of(standing));
        }
        for (EStructuralFeature feature : features.computeIfAbsent(element.eClass(), InputListings::ownValues)) {
            row.put(
                    label(feature),
                    feature instanceof EAttribute attribute
                            ? entry(element, attribute)
                            : Inputs.Entry.of(References.text(element, (EReference) feature)));
        }
        String owner = name.isEmpty() || nested ? standing : name;
        for (EReference holder : element.eClass().getEAllContainments()) {
            List<EObject> parts = Elements.targets(element, holder);
            for (int i = 0; i < parts.size(); i++) {
                element(
                        parts.get(i),
                        "Part of",
                        holder.isMany() ? owner + ", " + Hints.tag(holder) + " " + (i + 1) : owner);
            }
        }
    }

    private static List<EStructuralFeature> ownValues(EClass type) {
        return type.getEAllStructuralFeatures().stream()
                .filter(feature -> !(feature instanceof EReference reference && reference.isContainment()))
                .sorted(Comparator.comparingInt(Hints::rank))
                .toList();
    }

    private String label(ENamedElement element) {
        return labels.computeIfAbsent(element, Hints::label);
    }

    private Inputs.Entry entry(EObject owner, EAttribute attribute) {
        String text = Elements.text(owner, attribute).orElse("").strip();
        if (text.isEmpty()
                || !Hints.isExpression(attribute)
                || Hints.takesOutputs(attribute)
                || Hints.isFunction(attribute)) {
            return Inputs.Entry.of(text);
        }
        Formula formula = Attributes.formula(owner, attribute, parameters).orElseThrow();
        Dimension dimension =
                formula.isPlainZero() ? Hints.dimension(attribute).orElse(Dimension.NONE) : formula.dimension();
        return new Inputs.Entry(text, formula.value(nominal), dimension.symbol());
    }
}
