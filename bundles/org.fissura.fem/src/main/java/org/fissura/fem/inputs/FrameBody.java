package org.fissura.fem.inputs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Progress;
import org.fissura.core.Spelling;
import org.fissura.fem.Elastic;
import org.fissura.fem.ElementType;
import org.fissura.fem.FeMesh;
import org.fissura.fem.Profile;
import org.fissura.fem.Section;
import org.fissura.fem.Structure;
import org.fissura.fem.Vector3;
import org.fissura.fem.internal.CrossSection;
import org.fissura.fem.internal.Heap;
import org.fissura.model.bodies.Beam;
import org.fissura.model.bodies.BeamProfile;
import org.fissura.model.bodies.BodiesPackage;
import org.fissura.model.bodies.Joint;
import org.fissura.model.bodies.JointMass;
import org.fissura.model.bodies.SpaceFrame;
import org.fissura.model.meta.Elements;
import org.fissura.model.values.Input;

/** A space frame. Its joints are the first nodes, and node sets; its beams are element sets. */
final class FrameBody implements BodyKind {
    private static final BodiesPackage BODIES = BodiesPackage.eINSTANCE;

    private static final int MOST_ELEMENTS = 1_000_000;
    private static final int BYTES_PER_ELEMENT = 400;

    private record Point(String name, Input x, Input y, Input z) {
        Vector3 at(double[] parameters) {
            return new Vector3(x.value(parameters), y.value(parameters), z.value(parameters));
        }
    }

    /** @param vertical at the nominal parameters, so that a random lean does not turn the section */
    private record Span(
            String name,
            int from,
            int to,
            int elements,
            boolean truss,
            boolean vertical,
            Input roll,
            Function<double[], Elastic> material,
            Function<double[], Profile> start,
            Function<double[], Profile> end,
            Place place) {}

    private record Lump(int joint, Input mass) {}

    private final List<Point> joints = new ArrayList<>();
    private final Map<String, Integer> indices = new LinkedHashMap<>();
    private final List<Span> spans = new ArrayList<>();
    private final List<Lump> lumps = new ArrayList<>();

    FrameBody(SpaceFrame frame, Readings readings) {
        for (Joint joint : frame.getJoints()) {
            indices.put(joint.getName(), joints.size());
            joints.add(new Point(
                    joint.getName(),
                    readings.input(joint, BODIES.getJoint_X()),
                    readings.input(joint, BODIES.getJoint_Y()),
                    readings.input(joint, BODIES.getJoint_Z())));
        }
        double[] nominal = readings.scope.parameters().nominal();
        BitSet joined = new BitSet();
        for (Beam beam : frame.getBeams()) {
            Span span = span(beam, readings, nominal);
            spans.add(span);
            joined.set(span.from);
            joined.set(span.to);
        }
        if (elements() > MOST_ELEMENTS) {
            throw new InputException(
                    Elements.place(frame),
                    "The frame would have " + elements() + " elements. Divide its beams into at most " + MOST_ELEMENTS
                            + " in all.");
        }
        if (joined.cardinality() < joints.size()) {
            throw new InputException(
                    Elements.place(frame.getJoints().get(joined.nextClearBit(0))),
                    "No beam ends at this joint, and one that passes by is not joined to it. End a beam here, or remove the joint.");
        }
        for (JointMass mass : frame.getMasses()) {
            int joint = joint(mass, BODIES.getJointMass_Joint());
            if (readings.needsMass) {
                lumps.add(new Lump(joint, readings.input(mass, BODIES.getJointMass_Mass())));
            }
        }
    }

    private long elements() {
        return spans.stream().mapToLong(Span::elements).sum();
    }

    private int joint(EObject owner, EAttribute attribute) {
        String name = Elements.text(owner, attribute).orElse("");
        if (!indices.containsKey(name)) {
            throw new InputException(
                    Elements.place(owner, attribute),
                    "The frame has no joint named '" + name + "'." + Spelling.hint(name, indices.keySet()));
        }
        return indices.get(name);
    }

    private Span span(Beam beam, Readings readings, double[] nominal) {
        int from = joint(beam, BODIES.getBeam_From());
        int to = joint(beam, BODIES.getBeam_To());
        BeamProfile end = beam.getEndProfile() == null ? beam.getProfile() : beam.getEndProfile();
        if (!end.eClass().equals(beam.getProfile().eClass())) {
            throw new InputException(
                    Elements.place(beam, BODIES.getBeam_EndProfile()),
                    "A taper needs two profiles of the same kind. Name another.");
        }
        if (beam.isTruss() && !end.equals(beam.getProfile())) {
            throw new InputException(
                    Elements.place(beam, BODIES.getBeam_EndProfile()),
                    "A truss is one element, and cannot taper. Remove the end profile.");
        }
        return new Span(
                beam.getName(),
                from,
                to,
                beam.isTruss() ? 1 : readings.count(beam, BODIES.getBeam_Elements()),
                beam.isTruss(),
                isVertical(joints.get(to).at(nominal).minus(joints.get(from).at(nominal))),
                readings.input(beam, BODIES.getBeam_Roll()),
                readings.material(beam.getMaterial(), !beam.isTruss()),
                readings.profile(beam.getProfile()),
                readings.profile(end),
                Elements.place(beam));
    }

    static boolean isVertical(Vector3 along) {
        return StrictMath.hypot(along.x(), along.y()) <= 1e-6 * along.length();
    }

    /** The direction of a section's width: horizontal, or along x for a vertical beam, and then turned by the right hand. */
    static Vector3 widthAxis(Vector3 along, boolean vertical, double roll) {
        Vector3 unit = along.times(1 / along.length());
        Vector3 across = vertical || isVertical(along)
                ? new Vector3(1, 0, 0).minus(unit.times(unit.x()))
                : new Vector3(0, 0, 1).cross(unit);
        Vector3 width = across.times(1 / across.length());
        return width.times(StrictMath.cos(roll)).plus(unit.cross(width).times(StrictMath.sin(roll)));
    }

    @Override
    public Structure at(double[] parameters, Progress progress) {
        Heap.requireToPrepare(BYTES_PER_ELEMENT * elements(), elements());
        return structure(parameters, Integer.MAX_VALUE);
    }

    @Override
    public Structure draft(double[] parameters, Progress progress) {
        return structure(parameters, 1);
    }

    private Structure structure(double[] parameters, int mostElements) {
        FeMesh.Builder mesh = FeMesh.builder();
        List<Section> sections = new ArrayList<>();
        int nodes = 0;
        for (Point joint : joints) {
            Vector3 at = joint.at(parameters);
            mesh.nodeSet(joint.name, mesh.node(++nodes, at.x(), at.y(), at.z()));
        }
        for (Span span : spans) {
            Vector3 start = joints.get(span.from).at(parameters);
            Vector3 along = joints.get(span.to).at(parameters).minus(start);
            if (!(along.length() > 1e-12 * start.length())) {
                throw new InputException(
                        span.place, "Its two joints lie at one point. Move them apart, or name another.");
            }
            int count = Math.min(span.elements, mostElements);
            mesh.elementSet(
                    span.name,
                    IntStream.range(sections.size(), sections.size() + count).toArray());
            int last = span.from;
            for (int i = 1; i <= count; i++) {
                Vector3 at = start.plus(along.times((double) i / count));
                int next = i == count ? span.to : mesh.node(++nodes, at.x(), at.y(), at.z());
                sections.add(section(span, along, (i - 0.5) / count, parameters));
                mesh.element(sections.size(), span.truss ? ElementType.TRUSS : ElementType.BEAM, last, next);
                last = next;
            }
        }
        for (Lump lump : lumps) {
            sections.add(new Section.Mass(lump.mass.value(parameters)));
            mesh.element(sections.size(), ElementType.MASS, lump.joint);
        }
        return new Structure(mesh.build(), sections, List.of());
    }

    private static Section section(Span span, Vector3 along, double fraction, double[] parameters) {
        Profile profile = between(
                span.start.apply(parameters), span.end.apply(parameters), (from, to) -> from + fraction * (to - from));
        Elastic material = span.material.apply(parameters);
        return span.truss
                ? new Section.Truss(material, CrossSection.constants(profile).area())
                : new Section.Beam(material, profile, widthAxis(along, span.vertical, span.roll.value(parameters)));
    }

    private static Profile between(Profile start, Profile end, DoubleBinaryOperator mix) {
        if (start instanceof Profile.Tube a && end instanceof Profile.Tube b) {
            double diameter = mix.applyAsDouble(a.diameter(), b.diameter());
            return new Profile.Tube(diameter, Math.min(diameter / 2, mix.applyAsDouble(a.wall(), b.wall())));
        }
        if (start instanceof Profile.Rectangle a && end instanceof Profile.Rectangle b) {
            return new Profile.Rectangle(
                    mix.applyAsDouble(a.alongFirst(), b.alongFirst()),
                    mix.applyAsDouble(a.alongSecond(), b.alongSecond()));
        }
        Profile.General a = (Profile.General) start;
        Profile.General b = (Profile.General) end;
        return new Profile.General(
                mix.applyAsDouble(a.area(), b.area()),
                mix.applyAsDouble(a.aboutFirst(), b.aboutFirst()),
                mix.applyAsDouble(a.aboutSecond(), b.aboutSecond()),
                mix.applyAsDouble(a.torsion(), b.torsion()));
    }

    @Override
    public List<String> names(FeMesh mesh) {
        return Stream.concat(mesh.nodeSets().stream(), mesh.elementSets().stream())
                .distinct()
                .toList();
    }

    @Override
    public boolean has(FeMesh mesh, String name) {
        return indices.containsKey(name) || mesh.elementSet(name).isPresent();
    }

    @Override
    public Spot spot(FeMesh mesh, String name, Place written) {
        List<Integer> elements = Spot.list(mesh.elementSet(name));
        if (!indices.containsKey(name)) {
            return Spot.ofElements(mesh, elements);
        }
        if (!elements.isEmpty()) {
            throw new InputException(written, "Both a joint and a beam are named '" + name + "'. Rename one of them.");
        }
        return new Spot(List.of(indices.get(name)), List.of(), List.of(), List.of());
    }

    @Override
    public String describe(FeMesh mesh, int node) {
        return node < joints.size() ? "at joint '" + joints.get(node).name + "'" : BodyKind.super.describe(mesh, node);
    }
}
