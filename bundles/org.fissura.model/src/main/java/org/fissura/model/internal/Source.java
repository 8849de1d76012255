package org.fissura.model.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What a file said of an element that the metamodel has no place for, kept so that saving loses nothing. */
public final class Source extends AdapterImpl {
    /** Something in the file that was not understood. */
    public record Fault(int line, String attribute, String message) {}

    private static final Source NONE = new Source("", 0);

    /** Comments and empty lines above the element, as XML. */
    final List<String> above = new ArrayList<>();
    /** Comments, text and unknown elements at the end of its content, as XML. */
    final List<String> inside = new ArrayList<>();
    /** Comments after the root element. */
    final List<String> below = new ArrayList<>();
    /** Namespace declarations and unknown attributes. */
    final Map<String, String> attributes = new LinkedHashMap<>();
    /** Values that their attributes cannot hold. Each counts only while its attribute is unset. */
    final Map<EAttribute, String> unreadable = new LinkedHashMap<>();

    final List<Fault> faults = new ArrayList<>();
    /** Where it stood among its siblings when it was read. */
    int position;

    private final String origin;
    private final int line;

    /** The origin is a file or an option; an empty one is that of the container. */
    public Source(String origin, int line) {
        this.origin = origin;
        this.line = line;
    }

    public static Source of(EObject element) {
        Adapter adapter = EcoreUtil.getAdapter(element.eAdapters(), Source.class);
        return adapter == null ? NONE : (Source) adapter;
    }

    /** Makes this the element's source, in place of any other. */
    public void attachTo(EObject element) {
        element.eAdapters().remove(of(element));
        element.eAdapters().add(this);
    }

    public String origin() {
        return origin;
    }

    public int line() {
        return line;
    }

    /** The element's index in the list that holds it. There is no search unless an edit has moved it. */
    public static int indexIn(List<?> siblings, EObject element) {
        int position = of(element).position;
        return position < siblings.size() && element.equals(siblings.get(position))
                ? position
                : siblings.indexOf(element);
    }

    public List<Fault> faults() {
        return List.copyOf(faults);
    }

    public Optional<String> unreadable(EObject element, EAttribute attribute) {
        return element.eIsSet(attribute) ? Optional.empty() : Optional.ofNullable(unreadable.get(attribute));
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return Source.class.equals(type);
    }
}
