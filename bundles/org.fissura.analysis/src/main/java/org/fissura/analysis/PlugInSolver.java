package org.fissura.analysis;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.fissura.core.Place;
import org.fissura.model.base.Analysis;
import org.fissura.model.meta.Elements;

/** The solver of a kind of analysis that a plug-in's Ecore file defines, and that so has no Java class of its own. */
public abstract class PlugInSolver implements Solver<Analysis> {
    private final String namespace;
    private final String kind;

    /** Takes the nsURI of the Ecore package, and the name of the class in it. */
    protected PlugInSolver(String namespace, String kind) {
        this.namespace = namespace;
        this.kind = kind;
    }

    @Override
    public final Class<Analysis> analysisType() {
        return Analysis.class;
    }

    @Override
    public final boolean solves(Analysis analysis) {
        EClass type = analysis.eClass();
        return type.getName().equals(kind) && type.getEPackage().getNsURI().equals(namespace);
    }

    /** The attribute of this name, as {@link Scope} takes it. */
    protected static EAttribute attribute(EObject element, String name) {
        if (element.eClass().getEStructuralFeature(name) instanceof EAttribute attribute) {
            return attribute;
        }
        throw new IllegalArgumentException(element.eClass().getName() + " has no attribute '" + name + "'.");
    }

    /** The text of an attribute, or else its default; nothing if both are blank. */
    protected static Optional<String> text(EObject element, String name) {
        return Elements.text(element, attribute(element, name));
    }

    /** The parts or the elements that the reference of this name holds, as a list of any length. */
    protected static List<EObject> targets(EObject element, String name) {
        if (element.eClass().getEStructuralFeature(name) instanceof EReference reference) {
            return Elements.targets(element, reference);
        }
        throw new IllegalArgumentException(element.eClass().getName() + " has no reference '" + name + "'.");
    }

    /** Where an attribute stands in the model's file, for an error or a warning. */
    protected static Place place(EObject element, String name) {
        return Elements.place(element, attribute(element, name));
    }
}
