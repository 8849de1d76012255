package org.fissura.model.edit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.fissura.model.meta.Hints;
import org.fissura.model.parameters.Distribution;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.parameters.ParametersPackage;

/** The columns of the table of parameters, on the screen and in a spreadsheet. */
public enum ParameterColumn {
    NAME("Name", "name"),
    VALUE("Value", "value"),
    DISTRIBUTION("Distribution", "distribution"),
    MEAN("Mean", "mean"),
    SD("S.d.", "sd"),
    COV("C.o.v.", "cov"),
    /** The rest of a distribution's numbers, such as {@code min=1 m, max=2 m}. */
    OTHER("Other", "other"),
    DESCRIPTION("Description", "description");

    private final String title;
    private final String attribute;

    ParameterColumn(String title, String attribute) {
        this.title = title;
        this.attribute = attribute;
    }

    public String title() {
        return title;
    }

    /** The column that shows this attribute of a parameter or of its distribution. */
    public static ParameterColumn of(EObject owner, String attribute) {
        return Arrays.stream(values())
                .filter(column -> column.attribute.equals(attribute))
                .findFirst()
                .orElse(owner instanceof Parameter ? VALUE : attribute.isEmpty() ? DISTRIBUTION : OTHER);
    }

    /** What the cell can be set to; none if it is typed. */
    public List<String> choices() {
        return this == DISTRIBUTION ? Distributions.labels() : List.of();
    }

    /** The one field that the cell stands for, if there is one. */
    public Optional<Field> field(Parameter parameter) {
        EObject owner = isMoment() ? parameter.getDistribution() : parameter;
        return Optional.ofNullable(owner)
                .map(present -> present.eClass().getEStructuralFeature(attribute))
                .filter(EAttribute.class::isInstance)
                .map(feature -> new Field(owner, feature));
    }

    private boolean isMoment() {
        return this == MEAN || this == SD || this == COV;
    }

    public String text(Parameter parameter) {
        Distribution distribution = parameter.getDistribution();
        if (this == DISTRIBUTION) {
            return distribution == null ? "" : Hints.label(distribution.eClass());
        }
        if (this == OTHER) {
            return distribution == null ? "" : Distributions.otherText(distribution);
        }
        return field(parameter).map(Field::text).orElse("");
    }

    /**
     * Sets the cell, within an edit, or throws {@link InputException}. A fixed parameter that is given a mean or a
     * scatter becomes normal.
     */
    public void set(Parameter parameter, String text) {
        if (this == DISTRIBUTION) {
            Distributions.choose(parameter, Distributions.kind(text));
        } else if (this == OTHER) {
            Distributions.setOthers(parameter, text);
        } else if (!isMoment()) {
            field(parameter).orElseThrow().set(text);
        } else if (!text.isBlank() || field(parameter).isPresent()) {
            if (parameter.getDistribution() == null) {
                Distributions.choose(parameter, Optional.of(ParametersPackage.Literals.NORMAL));
            }
            Distributions.field(parameter.getDistribution(), attribute).set(text);
        }
    }
}
