package org.fissura.core.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fissura.core.NoAnswerException;
import org.junit.jupiter.api.Test;

class NumericsTest {
    /** A method of order five integrates the powers of t up to the fourth exactly, and one of order four up to the third. */
    @Test
    void thePairHasItsOrders() {
        double[][] stages = DormandPrince.stages();
        double[] times = IntStream.rangeClosed(0, DormandPrince.LAST)
                .mapToDouble(stage ->
                        stage == 0 ? 0 : Arrays.stream(stages[stage - 1]).sum())
                .toArray();
        for (int power = 0; power <= 4; power++) {
            int exponent = power;
            double[] slopes =
                    Arrays.stream(times).map(time -> Math.pow(time, exponent)).toArray();
            assertEquals(1.0 / (power + 1), Vectors.dot(stages[DormandPrince.LAST - 1], slopes), 1e-14);
            assertEquals(power < 4, Math.abs(Vectors.dot(DormandPrince.errors(), slopes)) < 1e-14);
        }
    }

    @Test
    void bisectionStaysOnTheSideThatHolds() {
        double below = Bisection.edge(x -> x * x < 2, 0, 2, 20);
        double above = Bisection.edge(x -> x * x > 2, 2, 0, 20);
        assertTrue(below < Math.sqrt(2) && Math.sqrt(2) < above);
        assertEquals(0x1p-19, above - below);
    }

    @Test
    void workBeyondTheHeapIsRefusedWithTheWayOut() {
        Memory.require(1, "One byte needs", "do without");
        String message = assertThrows(NoAnswerException.class, () -> Memory.require(1L << 50, "This needs", "do less"))
                .getMessage();
        assertTrue(message.matches("This needs at least \\d+ MB .* -Xmx\\d+m, or do less\\."), message);
    }
}
