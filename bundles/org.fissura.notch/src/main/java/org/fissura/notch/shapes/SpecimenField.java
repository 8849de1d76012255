package org.fissura.notch.shapes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fissura.fem.NodalField;
import org.fissura.fem.Vector3;
import org.fissura.fem.shared.MeshLocator;
import org.fissura.fem.shared.PrincipalStress;
import org.fissura.notch.DirectField;
import org.fissura.notch.NotchField;
import org.fissura.notch.NotchProfile;
import org.fissura.notch.PrincipalField;

/**
 * The largest principal stress round the hot spot of a specimen, over its nominal stress. The tensors of tension and
 * bending are added first. Bending goes with cos θ and sin θ round a bar, and changes sign across the centre of a plate.
 */
public final class SpecimenField implements PrincipalField {
    private static final int FITS = 6;

    private final UnitSolution solution;
    private final Form form;
    private final MeshLocator locator;
    private final NodalField tension;
    private final NodalField bending;
    private final double bendingShare;
    private final double turn;
    private final Vector3 root;
    private final Vector3 path;
    private NotchProfile profile;

    SpecimenField(
            UnitSolution solution, MeshLocator locator, NodalField tension, NodalField bending, double bendingShare) {
        this.solution = solution;
        this.locator = locator;
        this.tension = tension;
        this.bending = bending;
        this.bendingShare = bendingShare;
        form = solution.specimen().form();
        turn = form.isShoulder() ? hottestTurn() : 0;
        root = solution.specimen().onArc(turn);
        path = solution.specimen().inwards(turn);
    }

    /**
     * The peak on a fillet is flat, so the highest node would jump about with the mesh. This finds the top of a parabola
     * that is fitted round the peak, with weights that fade smoothly.
     */
    private double hottestTurn() {
        Specimen specimen = specimen();
        int[] nodes = nodes(Specimen.NOTCH);
        double[] turns = Arrays.stream(nodes)
                .mapToDouble(node -> 2
                        * StrictMath.asin(solution.mesh()
                                        .position(node)
                                        .minus(specimen.onArc(0))
                                        .length()
                                / (2 * specimen.radius())))
                .toArray();
        double[] stresses = Arrays.stream(nodes).mapToDouble(this::atNode).toArray();
        double peak = turns[
                IntStream.range(0, nodes.length)
                        .boxed()
                        .max(Comparator.comparingDouble(i -> stresses[i]))
                        .orElseThrow()];
        for (int fit = 0; fit < FITS; fit++) {
            double window = 0.4 * Math.min(peak, specimen.sweep() - peak);
            double shift = top(turns, stresses, peak, window);
            if (!(Math.abs(shift) < 1)) {
                break;
            }
            peak += shift * window;
        }
        return peak;
    }

    /** In windows from the centre; NaN if too few points lie in the window. */
    private static double top(double[] places, double[] values, double centre, double window) {
        double[] m = new double[5];
        double[] v = new double[3];
        int inside = 0;
        for (int i = 0; i < places.length; i++) {
            double u = (places[i] - centre) / window;
            if (Math.abs(u) < 1) {
                inside++;
                double term = (1 - u * u) * (1 - u * u);
                for (int power = 0; power < m.length; power++) {
                    m[power] += term;
                    if (power < v.length) {
                        v[power] += term * values[i];
                    }
                    term *= u;
                }
            }
        }
        Vector3 constant = new Vector3(m[0], m[1], m[2]);
        Vector3 sums = new Vector3(v[0], v[1], v[2]);
        double slope = constant.dot(sums.cross(new Vector3(m[2], m[3], m[4])));
        double bend = constant.dot(new Vector3(m[1], m[2], m[3]).cross(sums));
        return inside < 4 ? Double.NaN : -slope / (2 * bend);
    }

    private int[] nodes(String edge) {
        return solution.mesh().nodeSet(edge).orElseThrow();
    }

    private double atNode(int node) {
        double[] tensor = new double[6];
        Arrays.setAll(tensor, component -> inPlane(node, component));
        return PrincipalStress.highest(tensor);
    }

    private double inPlane(int node, int component) {
        return component < 4
                ? (1 - bendingShare) * tension.value(node, component) + bendingShare * bending.value(node, component)
                : 0;
    }

    @Override
    public double at(double x, double y, double z) {
        double across = root.x() + x * path.x() - y * path.y();
        double axial = root.y() + x * path.y() + y * path.x();
        double hoop = form.isRound() ? z : 0;
        double radial = form == Form.EDGE_NOTCH ? across : Math.sqrt(across * across + hoop * hoop);
        Optional<MeshLocator.Location> found =
                locator.find(new Vector3(radial, form.isShoulder() ? axial : Math.abs(axial), 0));
        if (found.isEmpty()) {
            return Double.NaN;
        }
        double[] tensor = found.get().values(tension);
        double[] bent = found.get().values(bending);
        double cosine = radial == 0 ? 1 : across / radial;
        double sine = radial == 0 ? 0 : hoop / radial;
        for (int component = 0; component < tensor.length; component++) {
            tensor[component] = (1 - bendingShare) * tensor[component]
                    + bendingShare * (component < 4 ? cosine : sine) * bent[component];
        }
        return PrincipalStress.highest(tensor);
    }

    @Override
    public boolean isPlane() {
        return !form.isRound();
    }

    public UnitSolution solution() {
        return solution;
    }

    public Specimen specimen() {
        return solution.specimen();
    }

    public double bendingShare() {
        return bendingShare;
    }

    /** The angle on the arc from the net section to the hot spot, which is zero unless it is a fillet. */
    public double turn() {
        return turn;
    }

    public NotchField exact() {
        return new DirectField(this, specimen().pathLength());
    }

    public synchronized NotchField profile() {
        if (profile == null) {
            profile = NotchProfile.of(exact());
        }
        return profile;
    }

    /** The tensors in the plane of the mesh, on the side that bending pulls. */
    public NodalField atNodes() {
        double[] values = new double[6 * tension.nodeCount()];
        Arrays.setAll(values, entry -> inPlane(entry / 6, entry % 6));
        return new NodalField("Stress", NodalField.STRESS, values);
    }

    /** The highest stress anywhere on the arc. */
    public double highestOnArc() {
        return highest(Specimen.NOTCH);
    }

    /** The highest stress on a straight surface, where no gradient relieves it. */
    public double highestOnPlainSurface() {
        if (form.isShoulder()) {
            return 1;
        }
        return Math.max(highest(Specimen.SIDE), form == Form.EDGE_NOTCH ? highest(Specimen.BACK) : 0);
    }

    private double highest(String edge) {
        return Arrays.stream(nodes(edge)).mapToDouble(this::atNode).max().orElseThrow();
    }
}
