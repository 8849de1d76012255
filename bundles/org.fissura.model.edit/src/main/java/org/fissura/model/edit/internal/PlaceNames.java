package org.fissura.model.edit.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fissura.model.base.NamedElement;
import org.fissura.model.bodies.Beam;
import org.fissura.model.bodies.BodiesPackage;
import org.fissura.model.bodies.Body;
import org.fissura.model.bodies.Gauge;
import org.fissura.model.bodies.Joint;
import org.fissura.model.bodies.MeshPart;
import org.fissura.model.bodies.Pad;
import org.fissura.model.bodies.Slit;
import org.fissura.model.bodies.SpaceFrame;
import org.fissura.model.bodies.TubePart;
import org.fissura.model.edit.Field;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.References;
import org.fissura.model.wind.Exposure;
import org.fissura.model.wind.WindDetail;
import org.fissura.model.wind.WindPackage;

/** The names that a body gives its edges, corners, pads, faces, joints and beams, and the fields that use them. */
public final class PlaceNames {
    private static final List<String> TUBE_FACES = List.of("base", "top", "outer", "inner");
    private static final List<EStructuralFeature> OF_JOINTS = List.of(
            BodiesPackage.Literals.BEAM__FROM,
            BodiesPackage.Literals.BEAM__TO,
            BodiesPackage.Literals.JOINT_MASS__JOINT);
    private static final List<EStructuralFeature> OF_OUTLINES = List.of(
            BodiesPackage.Literals.CORNER__EDGE,
            BodiesPackage.Literals.ROUND_HOLE__EDGE,
            BodiesPackage.Literals.CORNER__POINT);

    private PlaceNames() {}

    /** The body that an element is, lies within, is analysed on, or exposes to the wind. */
    public static Optional<Body> bodyOf(EObject element) {
        return Stream.iterate(element, Objects::nonNull, EObject::eContainer)
                .map(holder -> holder instanceof Exposure exposure && exposure.getModes() != null
                        ? exposure.getModes()
                        : holder)
                .flatMap(holder -> Stream.concat(Stream.of(holder), holder.eCrossReferences().stream()))
                .filter(found -> found instanceof Body && !References.isMissing(found))
                .map(Body.class::cast)
                .findFirst();
    }

    /** The field that says where a restraint or a load acts. */
    public static Optional<Field> placeOf(EObject element) {
        return Optional.ofNullable(element.eClass().getEStructuralFeature("on")).map(on -> new Field(element, on));
    }

    /** What the field may name. None if it names no place, or one of a deck. */
    public static List<String> choices(Field field) {
        if (field.owner() instanceof WindDetail detail
                && field.feature().equals(WindPackage.Literals.WIND_DETAIL__BEAM)) {
            return beamsAt(detail);
        }
        if (FractureNames.takesNames(field)) {
            return FractureNames.choices(field);
        }
        boolean ofJoint =
                OF_JOINTS.contains(field.feature()) || field.feature().equals(WindPackage.Literals.WIND_AREA__ON);
        if (!ofJoint && !namesPlace(field)) {
            return List.of();
        }
        return bodyOf(field.owner())
                .map(body -> ofJoint && body instanceof SpaceFrame frame
                        ? frame.getJoints().stream().map(Elements::name).toList()
                        : of(body))
                .orElse(List.of());
    }

    private static boolean namesPlace(Field field) {
        return field.feature().getName().equals("on")
                || field.feature().equals(BodiesPackage.Literals.MESH_REGION__GROUP);
    }

    public static boolean takesSeveral(Field field) {
        return FractureNames.SEVERAL.contains(field.feature());
    }

    /** Whether the field names a group of a Gmsh mesh, which may also be one that has only a number. */
    public static boolean isInMesh(Field field) {
        return namesPlace(field)
                && bodyOf(field.owner()).filter(MeshPart.class::isInstance).isPresent();
    }

    private static List<String> beamsAt(WindDetail detail) {
        return bodyOf(detail).stream()
                .filter(SpaceFrame.class::isInstance)
                .flatMap(body -> ((SpaceFrame) body).getBeams().stream())
                .filter(beam ->
                        Objects.equals(beam.getFrom(), detail.getOn()) || Objects.equals(beam.getTo(), detail.getOn()))
                .map(Elements::name)
                .toList();
    }

    public static List<String> of(Body body) {
        if (body instanceof MeshPart mesh) {
            return MeshGroups.of(mesh);
        }
        return body instanceof TubePart
                ? TUBE_FACES
                : fieldsWithin(body)
                        .filter(PlaceNames::givesName)
                        .map(Field::text)
                        .filter(name -> !name.isBlank())
                        .distinct()
                        .toList();
    }

    /** Whether the field gives a place its name. */
    public static boolean givesName(Field field) {
        return OF_OUTLINES.contains(field.feature())
                || (field.isName()
                        && (field.owner() instanceof Joint
                                || field.owner() instanceof Beam
                                || field.owner() instanceof Pad));
    }

    /** Whether other fields may hold this one's text: the name of a place, a notch or a gauge. */
    public static boolean isFollowed(Field field) {
        return givesName(field)
                || (field.isName() && (field.owner() instanceof Slit || field.owner() instanceof Gauge));
    }

    /** The names that a gauge's field holds. */
    public static List<String> listed(Field field) {
        return FractureNames.split(field.text());
    }

    /** After a field has changed from the old name, carries its users along, unless another place still has that name. */
    public static void follow(Field renamed, String old) {
        if (old.isBlank() || renamed.text().isBlank()) {
            return;
        }
        FractureNames.follow(renamed, old);
        bodyOf(renamed.owner())
                .filter(body -> givesName(renamed) && !of(body).contains(old))
                .ifPresent(body -> Elements.within(EcoreUtil.getRootContainer(body)).stream()
                        .filter(element -> bodyOf(element).equals(Optional.of(body)))
                        .forEach(element -> redirect(element, old, renamed.text())));
    }

    /** Makes the element use the new name of a place wherever it used the old one. */
    public static void redirect(EObject element, String old, String name) {
        uses(element).filter(field -> field.text().equals(old)).forEach(field -> element.eSet(field.feature(), name));
        if (element instanceof WindDetail detail && old.equals(detail.getBeam())) {
            detail.setBeam(name);
        }
    }

    /** Whether an element of a body, or a load on it, names this joint, pad or notch. Only a gauge stands on a notch. */
    public static boolean standsOn(EObject element, NamedElement place) {
        return (element instanceof Gauge || !(place instanceof Slit))
                && uses(element).anyMatch(field -> field.text().equals(place.getName()))
                && bodyOf(element).equals(bodyOf(place));
    }

    private static Stream<Field> uses(EObject element) {
        return Stream.concat(
                placeOf(element).stream(),
                OF_JOINTS.stream()
                        .filter(feature -> feature.getEContainingClass().isInstance(element))
                        .map(feature -> new Field(element, feature)));
    }

    private static Stream<Field> fieldsWithin(Body body) {
        return Elements.within(body).stream().flatMap(element -> Field.of(element).stream());
    }
}
