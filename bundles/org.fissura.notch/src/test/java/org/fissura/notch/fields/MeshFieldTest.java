package org.fissura.notch.fields;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.fissura.fem.ElementType;
import org.fissura.fem.FeMesh;
import org.fissura.fem.NodalField;
import org.fissura.fem.Vector3;
import org.fissura.fem.shared.MeshLocator;
import org.junit.jupiter.api.Test;

class MeshFieldTest {
    private static final Vector3 X = new Vector3(1, 0, 0);

    /** A stress along z alone that is linear in space, which every isoparametric element holds exactly. */
    private static NodalField linear(FeMesh mesh) {
        double[] values = new double[6 * mesh.nodeCount()];
        for (int node = 0; node < mesh.nodeCount(); node++) {
            values[6 * node + 2] = 10 + mesh.position(node).dot(new Vector3(1, 2, 3));
        }
        return new NodalField("stress", NodalField.STRESS, values);
    }

    private static FeMesh element(ElementType type, double[]... nodes) {
        FeMesh.Builder mesh = FeMesh.builder();
        int[] indices = Arrays.stream(nodes)
                .mapToInt(at -> mesh.node(1, at[0], at[1], at.length > 2 ? at[2] : 0))
                .toArray();
        mesh.element(1, type, indices);
        return mesh.build();
    }

    private static MeshField curvedTriangle() {
        FeMesh mesh =
                element(ElementType.TRIANGLE6, new double[][] {{1, 0}, {2, 0}, {1, 1}, {1.5, 0}, {1.6, 0.6}, {1, 0.5}});
        return MeshField.of(new MeshLocator(mesh), linear(mesh), X, X, new Vector3(0, 0, 1));
    }

    @Test
    void aCurvedElementHoldsThePointsUpToItsEdge() {
        MeshField field = curvedTriangle();
        assertEquals(11, field.at(0, 0, 0), 1e-9);
        assertEquals(12.8, field.at(0.6, 0.6, 7), 1e-9);
        assertEquals(12.803, field.at(0.601, 0.601, 0), 1e-9);
        assertTrue(Double.isNaN(field.at(0.65, 0.65, 0)));
    }

    @Test
    void aMirrorContinuesThePart() {
        assertTrue(Double.isNaN(curvedTriangle().at(0.2, -0.3, 0)));
        assertEquals(11.8, curvedTriangle().mirrored(X, new Vector3(0, 2, 0)).at(0.2, -0.3, 0), 1e-9);
    }

    @Test
    void aBodyOfRevolutionIsReadAtTheRadiusOfThePoint() {
        assertEquals(10 + 1.3 + 0.2, curvedTriangle().revolved().at(0.2, 0.1, 0.5), 1e-9);
    }

    @Test
    void aNegativeScaleReversesTheTensor() {
        assertEquals(2 * 11.8, curvedTriangle().times(2).at(0.2, 0.3, 0), 1e-9);
        assertEquals(0, curvedTriangle().times(-2).at(0.2, 0.3, 0), 0);
    }

    @Test
    void solidsOfEveryShapeAreRead() {
        for (FeMesh mesh : List.of(
                element(ElementType.TETRAHEDRON4, new double[][] {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}}),
                element(
                        ElementType.WEDGE6,
                        new double[][] {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1.2, 0, 1}, {0, 1, 1.3}}),
                element(ElementType.BRICK8, new double[][] {
                    {0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {1.4, 1.2, 1.3}, {0, 1, 1}
                }))) {
            MeshField field = MeshField.of(new MeshLocator(mesh), linear(mesh), Vector3.ZERO, X, new Vector3(0, 0, 1));
            assertEquals(11.4, field.at(0.1, 0.2, 0.3), 1e-9);
            assertTrue(Double.isNaN(field.at(0.1, 0.2, -0.03)));
        }
    }
}
