package org.fissura.notch.fields;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.fissura.core.Numbers;
import org.fissura.core.units.Unit;
import org.fissura.notch.Method;

/** What a user must know of a notch in a field before trusting its stresses. */
public final class FieldReview {
    private final NotchSearch search;
    private final StressedMesh part;
    private final Root root;
    private final List<String> warnings = new ArrayList<>();

    private FieldReview(NotchSearch search) {
        this.search = search;
        part = search.nominal().part();
        root = search.nominal().root();
    }

    /** For a material length in metres, and the tolerance of the refinement. */
    public static List<String> of(NotchSearch search, double length, double tolerance) {
        FieldReview review = new FieldReview(search);
        review.shape();
        review.rivals();
        if (search.steps().isEmpty()) {
            review.elements(length);
        } else if (search.error() > tolerance) {
            review.warnings.add("The stresses at the notch did not settle: the last refinement, to "
                    + review.part.mesh().nodeCount()
                    + " nodes, changed them by " + percent(search.error()) + ", against a tolerance of "
                    + percent(tolerance)
                    + ". Look for a support, a load or a slight kink at the root.");
        }
        return List.copyOf(review.warnings);
    }

    private void shape() {
        String where = "The root at " + part.describe(root.point());
        if (part.endsRollers(root)) {
            warnings.add(
                    where
                            + " lies where a held part of a flat face ends. It is taken for the tip of a crack in a plane of symmetry, which has effective stresses but no Kt. If that face is only a support, set mirrors to none, or name the notch with on.");
        } else if (root.isSharp()) {
            warnings.add(
                    where
                            + " is a sharp re-entrant corner. Its peak stress has no finite value, so it has no Kt, and no factor by Peterson or Neuber. The effective stresses of the critical distances hold all the same.");
        } else if (Double.isInfinite(root.radius())) {
            warnings.add(
                    where
                            + " lies where the surface is not hollow, so it is no notch and has no radius. Check that this is the place that you mean.");
        }
        search.leftOut()
                .ifPresent(
                        point -> warnings.add(
                                "A higher stress at " + part.describe(point)
                                        + " was left out, since a support or a point load acts there. If the real part has a notch there, model it, or pick that root by its coordinates."));
    }

    private void rivals() {
        Candidate governing = search.candidates().get(0);
        for (Method method : Method.values()) {
            search.candidates().stream()
                    .filter(rival -> rival.effective(method) > 1.01 * governing.effective(method))
                    .max(Comparator.comparingDouble(rival -> rival.effective(method)))
                    .ifPresent(
                            rival -> warnings.add(
                                    "By the " + method.name().toLowerCase(Locale.ROOT) + " method, the notch at "
                                            + part.describe(rival.root().point()) + " has "
                                            + percent(rival.effective(method) / governing.effective(method) - 1)
                                            + " more stress than the one that is reported. To use that method, pick that root."));
        }
    }

    private void elements(double length) {
        int element =
                part.field(root).locate(root.size() / 20, 0, 0).orElseThrow().element();
        double size = Math.max(
                part.extent(element, root.path()),
                part.extent(element, Face.unit(root.edge().cross(root.path()))));
        double radius = Double.isFinite(root.radius()) ? root.radius() : 0;
        // Beneath a blunt root the stress changes over the radius, however short the length is.
        double limit = root.isSharp() ? length / 8 : Math.max(length / 2, radius / 10);
        if (size > limit) {
            warnings.add("The mesh is too coarse for the material length: its elements at the root are " + metres(size)
                    + ", and L/2 is " + metres(length / 2) + ". Refine them to at most " + metres(limit) + ", which is "
                    + (root.isSharp()
                            ? "L/8, as a sharp corner needs."
                            : "the larger of L/2 and a tenth of the radius."));
        }
        if (radius > 0 && size > radius / 4) {
            warnings.add(
                    "The mesh is too coarse for the root radius of " + metres(radius) + ": its elements there are "
                            + metres(size)
                            + ", so the peak stress and Kt are likely too low. Refine them to at most a quarter of the radius.");
        }
        if (part.mesh().type(element).nodes() == part.mesh().type(element).corners()) {
            warnings.add(
                    "The elements at the root are linear, and give too low a stress at a surface unless they are very small. Use quadratic ones.");
        }
    }

    private static String metres(double value) {
        return Unit.readable("m", value).format(value, 3);
    }

    private static String percent(double share) {
        return Numbers.format(100 * share, 2) + " %";
    }
}
