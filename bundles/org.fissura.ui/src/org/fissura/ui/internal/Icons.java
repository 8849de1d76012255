package org.fissura.ui.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.fissura.model.ModelPackage;
import org.fissura.model.edit.Discipline;

/** The icons of this plug-in. An element's icon is the file named after its class or the nearest superclass. */
public final class Icons {
    private static final Map<String, Optional<ImageDescriptor>> KNOWN = new ConcurrentHashMap<>();

    private Icons() {}

    public static ImageDescriptor named(String name) {
        return find(name).orElseGet(ImageDescriptor::getMissingImageDescriptor);
    }

    public static ImageDescriptor of(EClass type) {
        if (type.equals(ModelPackage.Literals.MODEL)) {
            return named("model");
        }
        List<EClass> lineage = new ArrayList<>(type.getEAllSuperTypes());
        lineage.add(type);
        Collections.reverse(lineage);
        return lineage.stream()
                .flatMap(candidate -> find(candidate.getName()).stream())
                .findFirst()
                .orElseGet(() -> named("element"));
    }

    public static ImageDescriptor of(Discipline discipline) {
        return named(
                switch (discipline) {
                    case FRAMES -> "Member";
                    case STRESS_LIFE -> "SnCurve";
                    case CRACKS -> "Crack";
                    case FINITE_ELEMENTS -> "FieldAnalysis";
                    case NOTCHES -> "NotchedPart";
                    case WIND -> "Exposure";
                    case FRACTURE -> "CohesiveFracture";
                    case RELIABILITY -> "Distribution";
                });
    }

    private static Optional<ImageDescriptor> find(String name) {
        return KNOWN.computeIfAbsent(
                name, key -> ResourceLocator.imageDescriptorFromBundle(Ui.PLUGIN, "icons/" + key + ".svg"));
    }
}
