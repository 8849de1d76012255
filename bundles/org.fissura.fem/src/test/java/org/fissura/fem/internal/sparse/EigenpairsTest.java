package org.fissura.fem.internal.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.fissura.core.Progress;
import org.fissura.core.numerics.Vectors;
import org.junit.jupiter.api.Test;

class EigenpairsTest {
    @Test
    void findsTheTripleAndSixfoldModesOfACube() {
        for (boolean held : new boolean[] {true, false}) {
            assertModes(Matrices.lattice(9, held), 30, Arrays.copyOf(latticeValues(9, held), 30));
        }
    }

    @Test
    void findsAllModesOfTinySystems() {
        for (int side = 2; side <= 4; side++) {
            assertModes(Matrices.lattice(side, true), 100, latticeValues(side, true));
            assertModes(Matrices.lattice(side, false), 100, latticeValues(side, false));
        }
        Matrices single = new Matrices(1);
        single.add(0, 0, 0, 2);
        assertModes(single, 3, 0);
        single.add(0, 0, 8, 0);
        assertModes(single, 3, 4);
    }

    @Test
    void findsElevenCopiesOfEachMode() {
        int copies = 11;
        int length = 40;
        Matrices chains = new Matrices(copies * length);
        for (int i = 0; i < copies * length; i++) {
            chains.add(i, i, 0, 1);
            if (i >= copies) {
                chains.spring(i - copies, i, 1);
            }
        }
        assertModes(
                chains,
                36,
                IntStream.range(0, 36)
                        .map(i -> i / copies)
                        .mapToDouble(i -> 2 - 2 * Math.cos(Math.PI * i / length))
                        .toArray());
    }

    @Test
    void separatesCloseModes() {
        Matrices oscillators = new Matrices(600);
        for (int i = 0; i < 600; i++) {
            oscillators.add(i, i, 1 + 1e-4 * i, 1);
        }
        assertModes(oscillators, 3, 1, 1.0001, 1.0002);
    }

    @Test
    void returnsOnlyTheModesThatHaveMass() {
        // Three unit masses, with a hundred springs in series between neighbours.
        Matrices chain = new Matrices(201);
        for (int i = 0; i < 200; i++) {
            chain.spring(i, i + 1, 100);
        }
        assertThrows(SingularException.class, () -> chain.modes(10, 1));
        for (int i = 0; i <= 200; i += 100) {
            chain.add(i, i, 0, 1);
        }
        assertModes(chain, 10, 0, 1, 3);
    }

    @Test
    void copesWithAMassThatIsSingularAcrossUnknowns() {
        // Each pair of springs carries one mass at its middle.
        Matrices pairs = new Matrices(60);
        for (int i = 0; i < 60; i += 2) {
            pairs.add(i, i, 1 + i, 0.25);
            pairs.add(i + 1, i + 1, 1 + i, 0.25);
            pairs.add(i + 1, i, 0, 0.25);
        }
        assertModes(
                pairs, 50, IntStream.range(0, 30).mapToDouble(i -> 2 + 4 * i).toArray());
    }

    @Test
    void findsNoModeWithoutMass() {
        Matrices spring = new Matrices(1);
        spring.add(0, 0, 1, 0);
        assertEquals(0, spring.modes(2, 1).count());
    }

    @Test
    void matchesTheTheoryOfSlenderBeams() {
        // The roots of cos x cosh x = -1 and +1.
        Eigenpairs clamped = Matrices.beam(1000, 2).modes(40, 1);
        assertEquals(1.875104, Math.pow(clamped.value(0), 0.25), 1e-4);
        assertEquals(4.694091, Math.pow(clamped.value(1), 0.25), 1e-4);
        assertEquals(39.5 * Math.PI, Math.pow(clamped.value(39), 0.25), 1e-4);
        Eigenpairs free = Matrices.beam(1000, 0).modes(4, 1);
        assertEquals(0, free.value(1), 1e-4 * free.value(2));
        assertEquals(4.730041, Math.pow(free.value(2), 0.25), 1e-4);
        assertEquals(7.853205, Math.pow(free.value(3), 0.25), 1e-4);
    }

    @Test
    void givesTheSameBitsOnAnyThreads() {
        Matrices lattice = Matrices.lattice(13, false);
        Eigenpairs one = lattice.modes(5, 1);
        Eigenpairs three = lattice.modes(5, 3);
        for (int i = 0; i < 5; i++) {
            assertEquals(one.value(i), three.value(i));
            assertArrayEquals(one.vector(i), three.vector(i));
        }
    }

    @Test
    void stopsWhenCancelledDuringTheSearch() {
        Matrices lattice = Matrices.lattice(6, true);
        Progress progress = new Progress() {
            private volatile boolean searching;

            @Override
            public void report(String state, double fraction) {
                searching = state.equals("Finding modes");
            }

            @Override
            public boolean isCancelled() {
                return searching;
            }
        };
        assertThrows(
                CancellationException.class,
                () -> Eigenpairs.lowest(lattice.stiffness(), lattice.mass(), lattice.symbolic(1), 10, 1, progress));
    }

    private static double[] latticeValues(int side, boolean held) {
        double[] line = new double[side];
        Arrays.setAll(line, i -> 2 - 2 * Math.cos(held ? Math.PI * (i + 1) / (side + 1) : Math.PI * i / side));
        return IntStream.range(0, side * side * side)
                .mapToDouble(i -> line[i % side] + line[i / side % side] + line[i / side / side])
                .sorted()
                .toArray();
    }

    /** Checks the values, that each vector solves its equation, and that the vectors are orthonormal in the mass. */
    private static void assertModes(Matrices matrices, int asked, double... expected) {
        Eigenpairs pairs = matrices.modes(asked, 1);
        assertArrayEquals(
                expected,
                IntStream.range(0, pairs.count()).mapToDouble(pairs::value).toArray(),
                1e-10);
        SymmetricMatrix stiffness = matrices.stiffness();
        SymmetricMatrix mass = matrices.mass();
        double[] force = new double[mass.size()];
        double[] momentum = new double[mass.size()];
        for (int i = 0; i < pairs.count(); i++) {
            stiffness.multiply(pairs.vector(i), force);
            mass.multiply(pairs.vector(i), momentum);
            for (int j = 0; j < force.length; j++) {
                assertEquals(expected[i] * momentum[j], force[j], 1e-8);
            }
            for (int j = 0; j <= i; j++) {
                assertEquals(i == j ? 1 : 0, Vectors.dot(pairs.vector(j), momentum), 1e-10);
            }
        }
    }
}
