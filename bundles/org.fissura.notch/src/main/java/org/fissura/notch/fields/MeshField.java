package org.fissura.notch.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fissura.fem.NodalField;
import org.fissura.fem.Vector3;
import org.fissura.fem.shared.MeshLocator;
import org.fissura.fem.shared.PrincipalStress;
import org.fissura.notch.PrincipalField;

/**
 * The largest principal stress round a root in a mesh, in pascals and metres. The nodal stress tensors are interpolated by
 * the elements' shape functions, and the principal value is taken afterwards. It counts the stress across the plane,
 * which is the hoop stress in a body of revolution. Vectors are in the mesh's axes.
 */
public final class MeshField implements PrincipalField {

    /** A plane of symmetry through a point, with its unit normal towards the meshed side. */
    public record Mirror(Vector3 point, Vector3 inwards) {
        double height(Vector3 position) {
            return position.minus(point).dot(inwards);
        }

        Vector3 reflect(Vector3 direction) {
            return direction.minus(inwards.times(2 * direction.dot(inwards)));
        }

        Vector3 fold(Vector3 position) {
            double height = height(position);
            return height < 0 ? position.minus(inwards.times(2 * height)) : position;
        }
    }

    /** The unit vectors along the path, across it and along the notch's edge. */
    private record Axes(Vector3 root, Vector3 path, Vector3 across, Vector3 edge) {
        static Axes of(Vector3 root, Vector3 path, Vector3 edge) {
            Vector3 along = path.times(1 / path.length());
            Vector3 normal = edge.cross(along);
            Vector3 across = normal.times(1 / normal.length());
            return new Axes(root, along, across, along.cross(across));
        }
    }

    private final MeshLocator locator;
    private final NodalField stresses;
    private final Axes axes;
    private final List<Mirror> mirrors;
    private final boolean revolved;
    private final double factor;

    private MeshField(
            MeshLocator locator,
            NodalField stresses,
            Axes axes,
            List<Mirror> mirrors,
            boolean revolved,
            double factor) {
        this.locator = locator;
        this.stresses = stresses;
        this.axes = axes;
        this.mirrors = List.copyOf(mirrors);
        this.revolved = revolved;
        this.factor = factor;
    }

    /** In SI. The path points into the material, and only the part of the edge's direction that lies across it counts. */
    public static MeshField of(MeshLocator locator, NodalField stresses, Vector3 root, Vector3 path, Vector3 edge) {
        return new MeshField(locator, stresses, Axes.of(root, path, edge), List.of(), false, 1);
    }

    /** The same for a mesh in the plane that stands for a body of revolution about the y axis. */
    public MeshField revolved() {
        return new MeshField(locator, stresses, axes, mirrors, true, factor);
    }

    /** The same with the part continued beyond a plane of symmetry, whose normal points to the meshed side. */
    public MeshField mirrored(Vector3 point, Vector3 inwards) {
        List<Mirror> more = new ArrayList<>(mirrors);
        more.add(new Mirror(point, inwards.times(1 / inwards.length())));
        return new MeshField(locator, stresses, axes, more, revolved, factor);
    }

    /** The same under a multiple of the load, which may be negative. */
    public MeshField times(double multiple) {
        return new MeshField(locator, stresses, axes, mirrors, revolved, factor * multiple);
    }

    @Override
    public double at(double x, double y, double z) {
        Optional<MeshLocator.Location> found = locate(x, y, z);
        if (found.isEmpty()) {
            return Double.NaN;
        }
        double[] tensor = found.get().values(stresses);
        for (int component = 0; component < tensor.length; component++) {
            tensor[component] *= factor;
        }
        return PrincipalStress.highest(tensor);
    }

    /** The element at a point that is given as for {@link #at}. */
    Optional<MeshLocator.Location> locate(double x, double y, double z) {
        Vector3 point =
                axes.root.plus(axes.path.times(x).plus(axes.across.times(y)).plus(axes.edge.times(z)));
        if (revolved) {
            double hoop = point.z() - axes.root.z();
            point = new Vector3(Math.sqrt(point.x() * point.x() + hoop * hoop), point.y(), 0);
        }
        for (Mirror mirror : mirrors) {
            point = mirror.fold(point);
        }
        return locator.find(point);
    }

    @Override
    public boolean isPlane() {
        return locator.dimension() == 2 && !revolved;
    }
}
