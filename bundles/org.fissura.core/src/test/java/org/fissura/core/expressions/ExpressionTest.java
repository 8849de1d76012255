package org.fissura.core.expressions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Optional;
import org.fissura.core.units.Dimension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    private static final Map<String, Formula> NAMES =
            Map.of("m", Formula.slot(0, Dimension.NONE), "L", Formula.slot(1, Dimension.LENGTH));
    private static final double[] VALUES = {3, 2};

    private static Formula compile(String text) {
        return Expression.parse(text).compile(name -> Optional.ofNullable(NAMES.get(name)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * 3 - 8 / 4 / 2       | 6        |
            -2^2                        | -4       |
            2^3^2                       | 512      |
            2^-1                        | 0.5      |
            (-2)^3                      | -8       |
            80 MPa*m^0.5                | 80e6     | Pa*m^0.5
            80 MPa * m                  | 240e6    | Pa
            1 N/mm^1.5                  | 31622.776601683792 | Pa*m^0.5
            1 ksi*in^(1/2)              | 1098843.4941 | Pa*m^0.5
            200GPa                      | 2e11     | Pa
            2 m*L                       | 4        | m^2
            6 kN/L                      | 3000     | N/m
            2 kN\u00b7m + 1 kNm         | 3000     | N*m
            5 mm\u00b2                  | 5e-6     | m^2
            10 %                        | 0.1      |
            sin(30 deg)                 | 0.5      |
            sqrt(L * 8 m)               | 4        | m
            (L^3)^(1/3) + 1 m           | 3        | m
            max(L - 5 m, 0)             | 0        | m
            2*min(m, 7, 5)              | 6        |
            if(L <= 2 m, 1 kN, 2 kN)    | 1000     | N
            if(m != 3, 1, 2)            | 2        |
            log(exp(m)) * cos(pi)       | -3       |
            \u22121.5e-3 m              | -0.0015  | m
            """)
    void evaluatesInSi(String text, double value, String unit) {
        Formula formula = compile(text);
        assertEquals(value, formula.value(VALUES), 1e-10 * Math.abs(value));
        assertEquals(unit == null ? "" : unit, formula.dimension().symbol());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            L + 3 kN      | Cannot add or subtract a length (m) and a force (N)
            L + 1         | a plain number
            3 KN          | Did you mean 'kN'?
            2 L           | write 2 * L
            1,5 m         | decimals with a point
            width         | Unknown name 'width'
            2 kN * mm     | If you mean the unit
            (1 + 2        | expected ')'
            exp(L)        | must be a plain number
            L^m           | must be a written number
            2*10^5 MPa    | follows an exponent
            sqr(4)        | Did you mean 'sqrt'?
            if(m, 1, 2)   | a comparison
            abs(1, 2)     | one argument
            1e999         | too large
            1 mm^400/m^399 | powers in the unit
            L^1e9         | power of a length (m) is too large
            """)
    void namesTheCause(String text, String cause) {
        String message =
                assertThrows(ExpressionException.class, () -> compile(text)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void takesLongSumsAndRefusesDeepNesting() {
        assertEquals(150_000, compile("m" + "+m".repeat(49_999)).value(VALUES));
        assertThrows(ExpressionException.class, () -> compile("m" + "+m".repeat(100_000)));
        assertThrows(ExpressionException.class, () -> compile("(".repeat(5000) + "1" + ")".repeat(5000)));
    }

    @Test
    void anUndefinedComparisonChoosesNeitherBranch() {
        assertTrue(Double.isNaN(compile("if(sqrt(-m) > 0, 1, 2)").value(VALUES)));
    }

    @Test
    void renamingLeavesUnitsAlone() {
        assertEquals("k*2 m  + (k)", Expression.parse("m*2 m  + (m)").withNames(name -> "k"));
    }
}
