package org.fissura.cohesive.elastic;

import java.util.List;
import org.fissura.core.numerics.Vectors;

/**
 * One element of dipoles, with what it adds to R = A⁻¹ K and to S = K′ − A′ R (Almeida 2020, (5.37) to (5.41)), for
 * 2G = 1. It is immutable, and holds for the elements that came before it.
 */
final class CrackElement {
    final Panel panel;

    /** For each of its jumps, the boundary's unknowns. */
    final double[][] response;

    /** For each of its tractions, the row over the boundary values. */
    final double[][] rows = new double[4][];

    /** For each of its tractions, S over the jumps of the earlier elements and its own. */
    final double[][] tractions;

    /** For each of its jumps, S over the tractions of the earlier elements. */
    final double[][] jumps;

    private final double[][] gathered = new double[4][];

    CrackElement(BoundarySystem system, Line line, List<CrackElement> earlier) {
        panel = new Panel(line, -Line.NODE, Line.NODE);
        Influence influence = new Influence(system.mesh);
        response = system.equations.response(panel, influence);
        for (int node = 0; node < 2; node++) {
            double[][] stress = influence.stress(panel.node(node));
            for (int i = 2 * node; i < 2 * node + 2; i++) {
                rows[i] = new double[system.mesh.values()];
                for (int component = 0; component < 3; component++) {
                    Vectors.add(share(i, component), stress[component], rows[i]);
                }
                gathered[i] = system.conditions.gather(rows[i]);
            }
        }
        int own = 4 * earlier.size();
        tractions = new double[4][own + 4];
        jumps = new double[4][own];
        double[][] block = new double[4][4];
        for (int e = 0; e <= earlier.size(); e++) {
            block(e < earlier.size() ? earlier.get(e) : this, influence, block);
            for (int i = 0; i < 4; i++) {
                System.arraycopy(block[i], 0, tractions[i], 4 * e, 4);
            }
        }
        for (int e = 0; e < earlier.size(); e++) {
            earlier.get(e).block(this, influence, block);
            for (int i = 0; i < 16; i++) {
                jumps[i % 4][4 * e + i / 4] = block[i / 4][i % 4];
            }
        }
    }

    /** The weight of σxx, σyy or σxy in σnn (even tractions) or σnt (odd ones). */
    private double share(int traction, int component) {
        double c = panel.cos;
        double s = panel.sin;
        return switch (component) {
            case 0 -> traction % 2 == 0 ? s * s : -s * c;
            case 1 -> traction % 2 == 0 ? c * c : s * c;
            default -> traction % 2 == 0 ? -2 * s * c : c * c - s * s;
        };
    }

    /** This element's tractions for the jumps of another: through the boundary, and directly. */
    private void block(CrackElement source, Influence influence, double[][] block) {
        double[][] stress = new double[3][4];
        for (int node = 0; node < 2; node++) {
            influence.ofCrack(source.panel, panel.node(node), stress, 0);
            for (int i = 2 * node; i < 2 * node + 2; i++) {
                Vectors.dotFour(gathered[i], source.response, 0, gathered[i].length, block[i]);
                for (int component = 0; component < 3; component++) {
                    Vectors.add(share(i, component), stress[component], block[i]);
                }
            }
        }
    }
}
