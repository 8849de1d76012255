package org.fissura.model.edit;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.fissura.model.meta.Elements;

/**
 * The values of a model's features at one moment. EMF's change recorder is not used, because it adopts the elements
 * that an edit removes, and a reference is known to be missing by its target having no container.
 */
final class Snapshot {
    /** What one feature held; a list is a copy, and null stands for unset. */
    private record Value(EObject owner, EStructuralFeature feature, Object content) {
        static Value of(EObject owner, EStructuralFeature feature) {
            Object content = owner.eIsSet(feature) ? owner.eGet(feature) : null;
            return new Value(owner, feature, content instanceof List<?> many ? List.copyOf(many) : content);
        }

        Value now() {
            return of(owner, feature);
        }

        void restore() {
            if (content == null) {
                owner.eUnset(feature);
            } else {
                owner.eSet(feature, content);
            }
        }
    }

    private final List<Value> values;

    private Snapshot(List<Value> values) {
        this.values = values;
    }

    static Snapshot of(EObject root) {
        List<Value> values = new ArrayList<>();
        for (EObject owner : Elements.within(root)) {
            owner.eClass().getEAllStructuralFeatures().forEach(feature -> values.add(Value.of(owner, feature)));
        }
        return new Snapshot(values);
    }

    /** The part of this snapshot that the model no longer agrees with. */
    Snapshot changed() {
        return new Snapshot(
                values.stream().filter(value -> !value.equals(value.now())).toList());
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    /** Puts the values back, and returns those that they replaced. */
    Snapshot restore() {
        Snapshot replaced = new Snapshot(values.stream().map(Value::now).toList());
        values.forEach(Value::restore);
        return replaced;
    }
}
