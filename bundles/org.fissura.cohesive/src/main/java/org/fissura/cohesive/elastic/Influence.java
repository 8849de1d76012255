package org.fissura.cohesive.elastic;

import org.fissura.fem.meshing.PlanePoint;

/**
 * The rows by which boundary values and jumps give 2G u (two rows) or the stress (three) at a point: Somigliana's
 * identities, as in Almeida (2020), (5.24) and (5.26).
 *
 * <p>A constant body force b is the boundary integral b ∫ ½ r rₙ (U + κ / (4πG(1+κ))) in the movement and b ∫ r rₙ D in
 * the stress. On a straight element r rₙ is constant, so both are integrals of a uniform traction, and exact too.
 */
final class Influence {
    private final BoundaryMesh mesh;
    private final Kernel kernel;
    private final double kappa;

    /** For one thread. */
    Influence(BoundaryMesh mesh) {
        this.mesh = mesh;
        kappa = mesh.body.kappa();
        kernel = new Kernel(kappa, 4 * mesh.extent);
    }

    double[][] movement(PlanePoint point) {
        double[][] rows = new double[2][mesh.values()];
        for (int e = 0; e < mesh.size(); e++) {
            addMovement(e, point, true, rows);
        }
        addRemoteMovement(point, rows);
        return rows;
    }

    /** Adds one element's share. That of its traction and of the body force costs a logarithm, and may be left out. */
    void addMovement(int element, PlanePoint point, boolean withTraction, double[][] rows) {
        Panel panel = mesh.panels.get(element);
        kernel.place(panel, point.x(), point.y());
        for (int node = 0; node < 2; node++) {
            kernel.movementOfJump(node);
            add(1, rows, mesh.movementAt(element, node));
            if (withTraction) {
                kernel.movementOfTraction(node);
                add(1, rows, mesh.tractionAt(element, node));
                add(kernel.height() / 2, rows, mesh.weightAt());
            }
        }
        if (withTraction) {
            double constant = kernel.height() * panel.half * kappa / (2 * Math.PI * (1 + kappa));
            rows[0][mesh.weightAt()] += constant;
            rows[1][mesh.weightAt() + 1] += constant;
        }
    }

    void addRemoteMovement(PlanePoint point, double[][] rows) {
        int at = mesh.remoteAt();
        rows[0][at] += point.x() * (kappa + 1) / 4;
        rows[0][at + 1] += point.x() * (kappa - 3) / 4;
        rows[0][at + 2] += point.y();
        rows[1][at] += point.y() * (kappa - 3) / 4;
        rows[1][at + 1] += point.y() * (kappa + 1) / 4;
        rows[1][at + 2] += point.x();
    }

    double[][] stress(PlanePoint point) {
        double[][] rows = new double[3][mesh.values()];
        for (int e = 0; e < mesh.size(); e++) {
            kernel.place(mesh.panels.get(e), point.x(), point.y());
            for (int node = 0; node < 2; node++) {
                kernel.stressOfJump(node);
                add(1, rows, mesh.movementAt(e, node));
                kernel.stressOfTraction(node);
                add(1, rows, mesh.tractionAt(e, node));
                add(kernel.height(), rows, mesh.weightAt());
            }
        }
        for (int component = 0; component < 3; component++) {
            rows[component][mesh.remoteAt() + component] = 1;
        }
        return rows;
    }

    /** Writes, from a place of two or three rows on, the share of a crack element's four jumps (times 2G). */
    void ofCrack(Panel crack, PlanePoint point, double[][] rows, int at) {
        kernel.place(crack, point.x(), point.y());
        for (int node = 0; node < 2; node++) {
            if (rows.length == 2) {
                kernel.movementOfJump(node);
            } else {
                kernel.stressOfJump(node);
            }
            for (int component = 0; component < rows.length; component++) {
                double x = kernel.out[2 * component];
                double y = kernel.out[2 * component + 1];
                rows[component][at + 2 * node] = y * crack.cos - x * crack.sin;
                rows[component][at + 2 * node + 1] = x * crack.cos + y * crack.sin;
            }
        }
    }

    private void add(double factor, double[][] rows, int at) {
        // Written out, since a loop of two or three turns costs more than its work.
        double[] out = kernel.out;
        rows[0][at] += factor * out[0];
        rows[0][at + 1] += factor * out[1];
        rows[1][at] += factor * out[2];
        rows[1][at + 1] += factor * out[3];
        if (rows.length > 2) {
            rows[2][at] += factor * out[4];
            rows[2][at + 1] += factor * out[5];
        }
    }
}
