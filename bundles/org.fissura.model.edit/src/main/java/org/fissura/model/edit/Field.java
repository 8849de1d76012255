package org.fissura.model.edit;

import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fissura.core.InputException;
import org.fissura.model.Model;
import org.fissura.model.base.BasePackage;
import org.fissura.model.base.NamedElement;
import org.fissura.model.check.Names;
import org.fissura.model.edit.internal.PlaceNames;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.meta.References;

/** One attribute or reference of an element, read and written as text. */
public record Field(EObject owner, EStructuralFeature feature) {
    /** The element's fields, with the description last. */
    public static List<Field> of(EObject element) {
        return element.eClass().getEAllStructuralFeatures().stream()
                .filter(feature -> !(feature instanceof EReference reference && reference.isContainment()))
                .map(feature -> new Field(element, feature))
                .sorted(Comparator.comparingInt(field -> Hints.rank(field.feature)))
                .toList();
    }

    /** The field that a file calls by this name. */
    public static Field named(EObject element, String name) {
        return of(element).stream()
                .filter(field -> field.feature.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(element.eClass().getName() + " has no field " + name));
    }

    Model model() {
        return (Model) EcoreUtil.getRootContainer(owner);
    }

    /** Whether it holds a part, such as a distribution, and not a value. */
    public boolean isPart() {
        return feature instanceof EReference reference && reference.isContainment();
    }

    public String label() {
        return Hints.label(feature);
    }

    public boolean isProse() {
        return feature.getName().equals("description");
    }

    public boolean isExpression() {
        return Hints.isExpression(feature);
    }

    /** Whether the name means an argument of the field's formula here, and so no parameter. */
    boolean hasArgument(String name) {
        return Hints.arguments(feature).containsKey(name);
    }

    public boolean isName() {
        return feature.equals(BasePackage.Literals.NAMED_ELEMENT__NAME);
    }

    /** What was given; empty where a default applies. */
    public String text() {
        if (feature instanceof EAttribute attribute) {
            return owner.eIsSet(attribute) ? Elements.text(owner, attribute).orElse("") : "";
        }
        return References.text(owner, (EReference) feature);
    }

    /** What applies while the field is empty. */
    public String defaultText() {
        return Objects.requireNonNullElse(feature.getDefaultValueLiteral(), "");
    }

    /** Whether the value is one of the {@link #choices}, or for a list several of them. */
    public boolean hasChoices() {
        return feature instanceof EReference
                || feature.getEType() instanceof EEnum
                || isTruth()
                || !PlaceNames.choices(this).isEmpty();
    }

    /** Whether it takes several of its choices, with commas between them. */
    public boolean takesSeveral() {
        return feature.isMany() || PlaceNames.takesSeveral(this);
    }

    /** Whether a list could not hold all that it may be, so that its choices only complete what is typed. */
    public boolean isTyped() {
        return takesSeveral() || PlaceNames.isInMesh(this);
    }

    public boolean isTruth() {
        return feature.getEType().getInstanceClass() == boolean.class;
    }

    public List<String> choices() {
        if (feature instanceof EReference reference) {
            return References.choices(owner, reference).stream()
                    .map(Elements::name)
                    .toList();
        }
        if (feature.getEType() instanceof EEnum choices) {
            return choices.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
        }
        return isTruth() ? List.of("false", "true") : PlaceNames.choices(this);
    }

    /** Why the field cannot hold this text. A wrong expression can be held, and shows as a problem of the model. */
    public Optional<String> refusal(String text) {
        String value = text.strip();
        if (isName()) {
            return Names.complaint(owner, value, Naming.takenBeside(owner).contains(value))
                    .or(() -> Naming.capture(owner, value));
        }
        if (feature instanceof EAttribute attribute && !value.isEmpty()) {
            try {
                EcoreUtil.createFromString(attribute.getEAttributeType(), value);
            } catch (IllegalArgumentException e) {
                return Optional.of(
                        "'" + value + "' is not " + (hasChoices() ? "one of the choices." : "a whole number."));
            }
        }
        return Optional.empty();
    }

    /** Sets the field, within an edit. A new name is carried into every expression, restraint, load or beam that used the old one. */
    public void set(String text) {
        String value = text.strip();
        if (value.equals(text()) && owner.eIsSet(feature) != value.isEmpty()) {
            return;
        }
        refusal(value).ifPresent(reason -> {
            throw new InputException(Elements.place(owner, feature), reason);
        });
        String old = text();
        if (isName()) {
            Naming.rename((NamedElement) owner, value);
        } else if (feature instanceof EReference reference) {
            References.setText(owner, reference, value);
        } else if (value.isEmpty()) {
            owner.eUnset(feature);
        } else {
            owner.eSet(feature, EcoreUtil.createFromString(((EAttribute) feature).getEAttributeType(), value));
            Randomness.dropOtherScatter(this);
        }
        if (PlaceNames.isFollowed(this)) {
            PlaceNames.follow(this, old);
        }
    }
}
