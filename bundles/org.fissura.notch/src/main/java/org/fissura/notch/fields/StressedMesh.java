package org.fissura.notch.fields;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.core.Numbers;
import org.fissura.core.Progress;
import org.fissura.core.numerics.Bisection;
import org.fissura.fem.FeMesh;
import org.fissura.fem.FeUnits;
import org.fissura.fem.NodalField;
import org.fissura.fem.Section;
import org.fissura.fem.StressField;
import org.fissura.fem.Vector3;
import org.fissura.fem.shared.MeshLocator;
import org.fissura.fem.shared.PrincipalStress;
import org.fissura.fem.shared.StaticSource;
import org.fissura.fem.shared.StressSource;
import org.fissura.notch.DirectField;

/** A mesh with its nodal stresses in SI, and with what is known of its supports. Threads may share it. */
public final class StressedMesh {
    private final FeMesh named;
    private final FeMesh mesh;
    private final NodalField stresses;
    private final MeshLocator locator;
    private final boolean revolved;
    /** By element; none where the field comes without its structure. */
    private final List<Section> sections;

    private final double unitLength;
    private final boolean drawn;
    private final boolean loadsKnown;
    private final double[] principal;
    private final double noise;
    private final Supports supports;
    private final Skin surface;

    /**
     * How a source is read.
     *
     * @param sign that of the source's factor
     * @param mirrors the axes normal to the planes of symmetry, from 0 for x; empty to find them from the supports
     */
    public record Reading(double sign, Optional<Set<Integer>> mirrors) {}

    private StressedMesh(
            StressSource source, StressField field, Optional<StaticSource.Solution> solution, Reading reading) {
        FeUnits units = source.units();
        named = field.mesh();
        mesh = units.length() == 1
                ? named
                : named.moved(node -> named.position(node).times(units.length()))
                        .build();
        stresses = field.atNodes().times(reading.sign * units.stress());
        locator = new MeshLocator(mesh);
        unitLength = units.length();
        sections = solution.map(solved -> solved.structure().sections()).orElse(List.of());
        revolved = sections.stream()
                .anyMatch(section ->
                        section instanceof Section.Sheet sheet && sheet.plane() == Section.Plane.AXISYMMETRIC);
        drawn = source instanceof StaticSource solved && solved.drawn().isPresent();
        loadsKnown = solution.isPresent();
        principal = IntStream.range(0, mesh.nodeCount())
                .mapToDouble(node -> PrincipalStress.highest(tensor(node)))
                .toArray();
        noise = 1e-3
                * IntStream.range(0, 6 * mesh.nodeCount())
                        .mapToDouble(i -> Math.abs(stresses.value(i / 6, i % 6)))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0);
        supports = new Supports(mesh, locator.dimension(), revolved);
        reading.mirrors.ifPresent(axes ->
                supports.mirror(axes, mesh.position(highest(IntStream.range(0, mesh.nodeCount())))));
        solution.ifPresent(solved -> supports.read(solved, reading.mirrors.isEmpty()));
        source.importedMovements().ifPresent(movements -> supports.read(movements, reading.mirrors.isEmpty()));
        surface = supports.surface();
    }

    /** The field without the size of its factor. Throws {@link NotchFault} if it has neither plane nor solid elements. */
    public static StressedMesh of(StressSource source, Reading reading, double[] parameters, Progress progress) {
        Optional<StaticSource.Solution> solution = source instanceof StaticSource solved
                ? Optional.of(solved.solution(parameters, progress))
                : Optional.empty();
        StressField field = solution.map(solved -> StressField.of(
                        solved.structure().mesh(), solved.statics().stresses()))
                .orElseGet(() -> source.field(parameters, progress));
        if (IntStream.range(0, field.mesh().elementCount())
                .allMatch(element -> field.mesh().type(element).dimension() < 2)) {
            throw new NotchFault(
                    NotchFault.Cause.FIELD,
                    "This field has only beams and trusses, which hold no notch. Name one of plane or solid elements.");
        }
        return new StressedMesh(source, field, solution, reading);
    }

    private double[] tensor(int node) {
        double[] tensor = new double[6];
        Arrays.setAll(tensor, component -> stresses.value(node, component));
        return tensor;
    }

    public FeMesh mesh() {
        return mesh;
    }

    public int dimension() {
        return locator.dimension();
    }

    /** The largest principal stress at a node, or NaN if it has none. */
    public double principal(int node) {
        return principal[node];
    }

    /** A tension too small to be told from the error of the mesh. */
    double noise() {
        return noise;
    }

    /** The most stressed of some nodes, and the first of equals. */
    int highest(IntStream nodes) {
        return nodes.reduce((best, next) ->
                        principal[next] > principal[best] || Double.isNaN(principal[best]) ? next : best)
                .orElseThrow();
    }

    /** The node of the surface that lies nearest to a point. */
    public int nearest(Vector3 point) {
        return nearest(point, node -> true);
    }

    int nearest(Vector3 point, IntPredicate allowed) {
        return surface.nodes()
                .filter(allowed)
                .boxed()
                .min(Comparator.comparingDouble(
                        node -> mesh.position(node).minus(point).length()))
                .orElseThrow();
    }

    /** The planes of symmetry in which a root lies. */
    public List<MeshField.Mirror> mirrorsAt(Root root) {
        return supports.mirrors().stream()
                .filter(mirror -> mirror.height(root.point()) < 1e-3 * root.size())
                .toList();
    }

    /** That of the plate beneath a root, in metres; NaN unless it is known to be in plane stress. */
    public double thickness(Root root) {
        return field(root)
                .locate(root.size() / 20, 0, 0)
                .filter(found -> !sections.isEmpty())
                .map(found -> sections.get(found.element()) instanceof Section.Sheet sheet
                                && sheet.plane() == Section.Plane.STRESS
                        ? unitLength * sheet.thickness()
                        : Double.NaN)
                .orElse(Double.NaN);
    }

    /** Whether a root lies where a plane of symmetry goes straight on as a free face, which mirroring makes a crack. */
    boolean endsRollers(Root root) {
        return root.isSharp()
                && mirrorsAt(root).stream()
                        .anyMatch(mirror -> surface.at(nearest(root.point())).stream()
                                .anyMatch(face -> face.inward().dot(mirror.inwards()) > 0.999));
    }

    List<MeshField.Mirror> mirrorsAt(int node) {
        return supports.mirrorsAt(node);
    }

    /** Whether the mesh is our own, whose nodes lie exactly on the outline. */
    boolean isDrawn() {
        return drawn;
    }

    Skin surface() {
        return surface;
    }

    /** Whether a support or a point load acts at a node. In a result file, only a pull on the surface shows a load. */
    boolean isSingular(int node) {
        return supports.isSingular(node)
                || (!loadsKnown && surface.at(node).stream().allMatch(face -> isPulled(node, face.inward())));
    }

    private boolean isPulled(int node, Vector3 n) {
        double[] s = tensor(node);
        double normal = s[0] * n.x() * n.x()
                + s[1] * n.y() * n.y()
                + s[2] * n.z() * n.z()
                + 2 * (s[3] * n.x() * n.y() + s[4] * n.y() * n.z() + s[5] * n.z() * n.x());
        return normal > 0.8 * principal[node];
    }

    /** The nodes of the surface in a node set or an element set. Throws {@link NotchFault} if there are none. */
    BitSet place(String name) {
        BitSet nodes = new BitSet();
        named.nodeSets().stream()
                .filter(name::equalsIgnoreCase)
                .flatMapToInt(set -> IntStream.of(named.nodeSet(set).orElseThrow()))
                .forEach(nodes::set);
        named.elementSets().stream()
                .filter(name::equalsIgnoreCase)
                .flatMapToInt(set -> IntStream.of(named.elementSet(set).orElseThrow()))
                .flatMap(element ->
                        IntStream.range(0, mesh.type(element).nodes()).map(place -> mesh.node(element, place)))
                .forEach(nodes::set);
        if (nodes.isEmpty()) {
            String known = Stream.concat(named.nodeSets().stream(), named.elementSets().stream())
                    .distinct()
                    .limit(30)
                    .collect(Collectors.joining(", "));
            throw new NotchFault(
                    NotchFault.Cause.PLACE,
                    "The mesh has no place named '" + name + "'. "
                            + (known.isEmpty()
                                    ? "It names none, so pick the root by its coordinates."
                                    : "Choose from: " + known + "."));
        }
        if (nodes.stream().allMatch(node -> surface.at(node).isEmpty())) {
            throw new NotchFault(
                    NotchFault.Cause.PLACE,
                    "'" + name + "' has no node on the surface of the part. Name a place on the notch.");
        }
        return nodes;
    }

    public MeshField field(Root root) {
        MeshField field = MeshField.of(locator, stresses, root.point(), root.path(), root.edge());
        for (MeshField.Mirror mirror : supports.mirrors()) {
            field = field.mirrored(mirror.point(), mirror.inwards());
        }
        return revolved ? field.revolved() : field;
    }

    /** The stresses from a root to where its path first leaves the part. */
    DirectField path(Root root) {
        MeshField field = field(root);
        double inside = 0;
        double outside = 0;
        while (outside < 2 * supports.diagonal() && !Double.isNaN(field.at(outside, 0, 0))) {
            inside = outside;
            outside += extent(field.locate(inside, 0, 0).orElseThrow().element(), root.path()) / 4;
        }
        return new DirectField(field, Bisection.edge(x -> !Double.isNaN(field.at(x, 0, 0)), inside, outside, 20));
    }

    /** The size of an element along a unit direction. */
    double extent(int element, Vector3 direction) {
        DoubleSummaryStatistics range = IntStream.range(0, mesh.type(element).nodes())
                .mapToDouble(place -> mesh.position(mesh.node(element, place)).dot(direction))
                .summaryStatistics();
        return range.getMax() - range.getMin();
    }

    /** Words for a point, such as "(12, 3.5) mm". */
    public String describe(Vector3 point) {
        return IntStream.range(0, dimension())
                .mapToObj(axis -> Numbers.format(Math.rint(1e7 * point.along(axis)) / 1e4 + 0.0))
                .collect(Collectors.joining(", ", "(", ") mm"));
    }
}
