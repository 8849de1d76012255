package org.fissura.frame.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.fissura.analysis.Scope;
import org.fissura.core.InputException;
import org.fissura.core.Numbers;
import org.fissura.core.results.Mesh;
import org.fissura.frame.Frame;
import org.fissura.frame.internal.CrackedFrame;
import org.fissura.frame.internal.Topology;
import org.fissura.model.Model;
import org.fissura.model.frames.FramesPackage;
import org.fissura.model.frames.Member;
import org.fissura.model.frames.Node;
import org.fissura.model.frames.Release;
import org.fissura.model.frames.Support;
import org.fissura.model.materials.EnergyLaw;
import org.fissura.model.materials.GrowthLaw;
import org.fissura.model.materials.Material;
import org.fissura.model.materials.MaterialsPackage;
import org.fissura.model.meta.Elements;
import org.fissura.model.sections.GeneralSection;
import org.fissura.model.sections.Rectangle;
import org.fissura.model.sections.Section;
import org.fissura.model.sections.SectionsPackage;
import org.fissura.model.values.Input;

/** The nodes, members, sections and materials of a model, compiled for the engine. */
final class StructureInputs {
    /** A node's freedoms in the engine's order. */
    static final List<Mesh.Freedom> FREEDOMS = List.of(Mesh.Freedom.X, Mesh.Freedom.Y, Mesh.Freedom.RZ);

    private static final FramesPackage FRAMES = FramesPackage.eINSTANCE;
    private static final SectionsPackage SECTIONS = SectionsPackage.eINSTANCE;
    private static final MaterialsPackage MATERIALS = MaterialsPackage.eINSTANCE;

    /** A rectangle has no area, inertia or alpha of its own. */
    private record SectionInputs(Input width, Input depth, Input area, Input inertia, Input alpha) {}

    /** The driving unit is that of K in a Paris law, and that of J in an energy law. */
    private record MaterialInputs(
            Input modulus, Input coefficient, Input exponent, double rateUnit, double drivingUnit, boolean energy) {}

    private record MemberInputs(
            String name, SectionInputs section, MaterialInputs material, Input fromCrack, Input toCrack) {}

    private final Map<Node, Integer> indices = new HashMap<>();
    private final Input[] x;
    private final Input[] y;
    private final MemberInputs[] members;
    private final Topology topology;
    private final List<Mesh.Support> supports;

    /** The turned nodes are those that carry a moment. */
    StructureInputs(Scope scope, Set<Node> turned) {
        Model model = scope.model();
        model.getNodes().forEach(node -> indices.put(node, indices.size()));
        x = model.getNodes().stream()
                .map(node -> scope.input(node, FRAMES.getNode_X()))
                .toArray(Input[]::new);
        y = model.getNodes().stream()
                .map(node -> scope.input(node, FRAMES.getNode_Y()))
                .toArray(Input[]::new);
        Map<Section, SectionInputs> sections = new HashMap<>();
        Map<Material, MaterialInputs> materials = new HashMap<>();
        members = model.getMembers().stream()
                .map(member -> {
                    SectionInputs section = sections.computeIfAbsent(member.getSection(), key -> section(key, scope));
                    return new MemberInputs(
                            member.getName(),
                            section,
                            materials.computeIfAbsent(member.getMaterial(), key -> material(key, scope)),
                            crack(member, 0, section, scope),
                            crack(member, 1, section, scope));
                })
                .toArray(MemberInputs[]::new);
        topology = topology(model, turned);
        supports = model.getSupports().stream().map(this::support).toList();
    }

    private Mesh.Support support(Support support) {
        Frame.Support kind = Frame.Support.valueOf(support.getKind().name());
        return new Mesh.Support(
                index(support.getNode()),
                IntStream.range(0, 3)
                        .filter(kind::holds)
                        .mapToObj(FREEDOMS::get)
                        .toList());
    }

    private Topology topology(Model model, Set<Node> turned) {
        Frame.Support[] held = new Frame.Support[x.length];
        Arrays.fill(held, Frame.Support.FREE);
        model.getSupports()
                .forEach(support -> held[index(support.getNode())] =
                        Frame.Support.valueOf(support.getKind().name()));
        BitSet turnedIndices = new BitSet();
        turned.forEach(node -> turnedIndices.set(index(node)));
        int[] endNodes = model.getMembers().stream()
                .flatMapToInt(member -> IntStream.of(index(member.getFrom()), index(member.getTo())))
                .toArray();
        return new Topology(
                model.getNodes().stream().map(Node::getName).toList(),
                endNodes,
                end -> isReleased(model.getMembers().get(end / 2), end % 2),
                freedom -> held[freedom / 3].holds(freedom % 3),
                turnedIndices);
    }

    private static boolean isReleased(Member member, int side) {
        return member.getRelease() == Release.BOTH || member.getRelease() == (side == 0 ? Release.FROM : Release.TO);
    }

    private static SectionInputs section(Section section, Scope scope) {
        if (section instanceof Rectangle) {
            return new SectionInputs(
                    scope.input(section, SECTIONS.getRectangle_Width()),
                    scope.input(section, SECTIONS.getRectangle_Depth()),
                    null,
                    null,
                    null);
        }
        if (section instanceof GeneralSection) {
            return new SectionInputs(
                    scope.input(section, SECTIONS.getGeneralSection_Width()),
                    scope.input(section, SECTIONS.getGeneralSection_Depth()),
                    scope.input(section, SECTIONS.getGeneralSection_Area()),
                    scope.input(section, SECTIONS.getGeneralSection_Inertia()),
                    scope.input(section, SECTIONS.getGeneralSection_Alpha()));
        }
        throw new InputException(
                Elements.place(section),
                "Frame fatigue does not know this kind of section. Use a rectangle or a general section.");
    }

    private static MaterialInputs material(Material material, Scope scope) {
        GrowthLaw law = material.getGrowthLaw();
        boolean energy = law instanceof EnergyLaw;
        return new MaterialInputs(
                scope.input(material, MATERIALS.getMaterial_YoungsModulus()),
                scope.input(law, MATERIALS.getPowerLaw_Coefficient()),
                scope.input(law, MATERIALS.getPowerLaw_Exponent()),
                scope.unit(law, MATERIALS.getPowerLaw_RateUnit()).factor(),
                scope.unit(law, energy ? MATERIALS.getEnergyLaw_EnergyUnit() : MATERIALS.getParis_IntensityUnit())
                        .factor(),
                energy);
    }

    private static Input crack(Member member, int side, SectionInputs section, Scope scope) {
        EAttribute attribute = side == 0 ? FRAMES.getMember_FromCrack() : FRAMES.getMember_ToCrack();
        Input crack = scope.optionalInput(member, attribute).orElse(Input.constant(0));
        if (crack.nominal() > 0 && isReleased(member, side)) {
            throw new InputException(
                    Elements.place(member, attribute),
                    "This end is released, so it has no hinge to crack. Remove the crack or the release.");
        }
        if (crack.nominal() >= section.depth().nominal()) {
            throw new InputException(
                    Elements.place(member, attribute),
                    "The crack must be less deep than the section, which is "
                            + Numbers.format(section.depth().nominal()) + " m deep.");
        }
        return crack;
    }

    void apply(double[] parameters, CrackedFrame frame) {
        for (int node = 0; node < x.length; node++) {
            frame.setNode(node, x[node].value(parameters), y[node].value(parameters));
        }
        for (int e = 0; e < members.length; e++) {
            apply(e, members[e], parameters, frame);
        }
    }

    private static void apply(int e, MemberInputs member, double[] parameters, CrackedFrame frame) {
        SectionInputs section = member.section();
        MaterialInputs material = member.material();
        double modulus = material.modulus().value(parameters);
        double width = section.width().value(parameters);
        double depth = section.depth().value(parameters);
        if (section.area() == null) {
            frame.setMember(e, modulus, width * depth, width * depth * depth * depth / 12, width, depth, 3);
        } else {
            frame.setMember(
                    e,
                    modulus,
                    section.area().value(parameters),
                    section.inertia().value(parameters),
                    width,
                    depth,
                    section.alpha().value(parameters));
        }
        double coefficient = material.coefficient().value(parameters) * material.rateUnit();
        double exponent = material.exponent().value(parameters);
        // J = K^2 / E turns the energy form into a Paris law.
        frame.setLaw(
                e,
                coefficient,
                material.energy() ? 2 * exponent : exponent,
                material.energy() ? Math.sqrt(modulus * material.drivingUnit()) : material.drivingUnit());
        frame.setInitialCrack(2 * e, member.fromCrack().value(parameters));
        frame.setInitialCrack(2 * e + 1, member.toCrack().value(parameters));
    }

    Mesh mesh(double[] parameters, List<Mesh.LoadCase> loadCases) {
        return new Mesh(
                IntStream.range(0, x.length)
                        .mapToObj(n ->
                                new Mesh.Node(topology.nodeName(n), x[n].value(parameters), y[n].value(parameters), 0))
                        .toList(),
                IntStream.range(0, members.length).mapToObj(this::cell).toList(),
                supports,
                loadCases);
    }

    private Mesh.Cell cell(int e) {
        return new Mesh.Cell(
                members[e].name(),
                Mesh.Kind.BEAM,
                List.of(topology.node(2 * e), topology.node(2 * e + 1)),
                Stream.of(2 * e, 2 * e + 1)
                        .filter(topology::isReleased)
                        .map(topology::node)
                        .toList());
    }

    Topology topology() {
        return topology;
    }

    int index(Node node) {
        return indices.get(node);
    }

    /** The nominal angle at which a member leaves the node of this end. */
    double direction(int end) {
        int here = topology.node(end);
        int there = topology.node(end ^ 1);
        return Math.atan2(y[there].nominal() - y[here].nominal(), x[there].nominal() - x[here].nominal());
    }

    String memberName(int end) {
        return members[end / 2].name();
    }

    String nodeName(int end) {
        return topology.nodeName(topology.node(end));
    }

    String hingeName(int end) {
        return memberName(end) + " at " + nodeName(end);
    }
}
