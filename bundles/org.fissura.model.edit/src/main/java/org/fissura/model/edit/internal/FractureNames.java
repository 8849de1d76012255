package org.fissura.model.edit.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fissura.model.bodies.BodiesPackage;
import org.fissura.model.bodies.Gauge;
import org.fissura.model.bodies.PlanePart;
import org.fissura.model.bodies.Slit;
import org.fissura.model.cohesion.CohesionPackage;
import org.fissura.model.edit.Field;
import org.fissura.model.intensities.IntensitiesPackage;
import org.fissura.model.meta.Elements;

/** The fields of gauges and of boundary element analyses that name places, notches or gauges, some with commas between. */
final class FractureNames {
    private enum Sort {
        PLACE,
        NOTCH,
        GAUGE
    }

    private static final Map<EStructuralFeature, List<Sort>> TAKEN = Map.of(
            BodiesPackage.Literals.GAUGE__ON, List.of(Sort.PLACE, Sort.NOTCH),
            BodiesPackage.Literals.GAUGE__FROM, List.of(Sort.PLACE),
            CohesionPackage.Literals.COHESIVE_FRACTURE__GAUGE, List.of(Sort.GAUGE, Sort.NOTCH),
            CohesionPackage.Literals.COHESIVE_FRACTURE__LOAD_ON, List.of(Sort.PLACE),
            CohesionPackage.Literals.COHESIVE_FRACTURE__GROWING, List.of(Sort.NOTCH),
            IntensitiesPackage.Literals.INTENSITY_TABLE__SLIT, List.of(Sort.NOTCH));

    static final List<EStructuralFeature> SEVERAL = List.of(
            BodiesPackage.Literals.GAUGE__ON,
            BodiesPackage.Literals.GAUGE__FROM,
            CohesionPackage.Literals.COHESIVE_FRACTURE__GROWING);

    private FractureNames() {}

    static boolean takesNames(Field field) {
        return TAKEN.containsKey(field.feature());
    }

    static List<String> choices(Field field) {
        if (!(PlaceNames.bodyOf(field.owner()).orElse(null) instanceof PlanePart part)) {
            return List.of();
        }
        return TAKEN.get(field.feature()).stream()
                .flatMap(sort -> names(part, sort).stream())
                .distinct()
                .toList();
    }

    private static List<String> names(PlanePart part, Sort sort) {
        return switch (sort) {
            case PLACE -> PlaceNames.of(part);
            case NOTCH -> part.getSlits().stream().map(Elements::name).toList();
            case GAUGE -> part.getGauges().stream().map(Elements::name).toList();
        };
    }

    /** The names in a text with commas. */
    static List<String> split(String text) {
        return Stream.of(text.split(",", -1)).map(String::strip).toList();
    }

    /** After a field has changed from the old name, carries along the fields that named it. */
    static void follow(Field renamed, String old) {
        Sort sort = renamed.owner() instanceof Slit
                ? Sort.NOTCH
                : renamed.owner() instanceof Gauge ? Sort.GAUGE : Sort.PLACE;
        if (!(PlaceNames.bodyOf(renamed.owner()).orElse(null) instanceof PlanePart part)
                || names(part, sort).contains(old)) {
            return;
        }
        Elements.within(EcoreUtil.getRootContainer(part)).stream()
                .filter(element -> PlaceNames.bodyOf(element).equals(Optional.of(part)))
                .flatMap(element -> Field.of(element).stream())
                .filter(field -> TAKEN.getOrDefault(field.feature(), List.of()).contains(sort))
                .filter(field -> split(field.text()).contains(old))
                .forEach(field -> field.set(split(field.text()).stream()
                        .map(name -> name.equals(old) ? renamed.text() : name)
                        .collect(Collectors.joining(", "))));
    }
}
