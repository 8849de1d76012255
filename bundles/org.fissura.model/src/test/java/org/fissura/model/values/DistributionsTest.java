package org.fissura.model.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fissura.core.InputException;
import org.fissura.core.Problem;
import org.fissura.model.Model;
import org.fissura.model.ModelFactory;
import org.fissura.probability.Law;
import org.fissura.probability.StandardNormal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistributionsTest {
    private static final double FAR = StandardNormal.beta(1e-15);

    private static Law law(String text, Map<String, Double> moved) {
        Model model = ModelFactory.eINSTANCE.createModel();
        Assignments.declare(model, List.of("x=" + text), "--var");
        List<Problem> problems = new ArrayList<>();
        Parameters parameters = Parameters.of(model, moved, problems::add);
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        return parameters.variable("x").orElseThrow().law();
    }

    private static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-8 * Math.abs(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # entry | mean | sd | the quantiles at 1e-15, 0.3 and 1 - 1e-15
            normal(mean=-20, cov=0.1) | -20 | 2 | -35.88269065 | -21.04880103 | -4.117309348
            lognormal(mean=100, sd=30) | 100 | 30 | 9.307467105 | 82.11643051 | 985.6937256
            lognormal(median=5, cov=2) | 11.18033989 | 22.36067977 | 0.0002106651668 | 2.570664478 | 118671.731
            lognormal(median=5, zeta=0.5) | 5.665742265 | 3.019502666 | 0.09430370971 | 3.846784698 | 265.1009178
            lognormal(lambda=-25, zeta=0.24) | 1.429373195e-11 | 3.480492749e-12 | 2.064933944e-12 | 1.224557923e-11 | 9.340491754e-11
            gumbel(mean=100, cov=0.3) | 100 | 30 | 3.645888502 | 82.15642607 | 894.391608
            gumbel(location=0, scale=2) | 1.15443133 | 2.56509966 | -7.084165293 | -0.3712535177 | 69.07755279
            uniform(min=0, max=4) | 2 | 1.154700538 | 4e-15 | 1.2 | 4
            uniform(mean=5, sd=1) | 5 | 1 | 3.267949192 | 4.307179677 | 6.732050808
            triangular(min=0, mode=1, max=4) | 1.666666667 | 0.8498365856 | 6.32455532e-08 | 1.101724651 | 3.99999989
            triangular(mean=5, sd=1) | 5 | 1 | 2.550510367 | 4.447876853 | 7.449489633
            exponential(mean=3) | 3 | 3 | 3e-15 | 1.070024832 | 103.6163292
            exponential(rate=4, location=1) | 1.25 | 0.25 | 1 | 1.089168736 | 9.634694099
            exponential(mean=5, sd=2) | 5 | 2 | 3 | 3.713349888 | 72.07755279
            rayleigh(scale=7) | 8.773198961 | 4.585954643 | 3.130495168e-07 | 5.912203016 | 58.17903477
            rayleigh(mean=5, location=1) | 5 | 2.090892804 | 1.000000143 | 3.695574575 | 27.52580206
            rayleigh(mean=5, sd=2) | 5 | 2 | 1.173883376 | 3.752279005 | 26.5465872
            weibull(shape=0.5, scale=2) | 4 | 8.94427191 | 2e-30 | 0.2544340313 | 2385.85415
            weibull(shape=3, scale=2, location=9) | 10.78595902 | 0.6491005619 | 9.00002 | 10.41836344 | 15.51326845
            weibull(mean=10, cov=0.02) | 10 | 0.2 | 5.851998904 | 9.926685856 | 10.66904386
            weibull(mean=10, sd=3, location=6) | 10 | 3 | 6 | 8.029094554 | 66.41052377
            gamma(shape=0.1, scale=2) | 0.2 | 0.632455532 | 1.214609672e-150 | 7.172172037e-06 | 58.43862824
            gamma(shape=1e4, scale=1) | 10000 | 100 | 9226.428578 | 9947.319262 | 10814.94501
            gamma(mean=9, sd=2, location=1) | 9 | 2 | 1.412132541 | 7.843193297 | 36.38160454
            beta(alpha=0.2, beta=30) | 0.006622516556 | 0.01452082813 | 2.204453715e-77 | 5.363768833e-05 | 0.6398153174
            beta(alpha=2000, beta=5000) | 0.2857142857 | 0.005399106835 | 0.2441846238 | 0.2828679877 | 0.3297704993
            beta(mean=4, sd=1, min=2, max=10) | 4 | 1 | 2.000005303 | 3.369929664 | 9.92015765
            normal(mean=0, sd=1, lower=12) | 12.08221418 | 0.08167451459 | 12 | 12.02948492 | 14.58395975
            normal(mean=0, sd=1, upper=-12) | -12.08221418 | 0.08167451459 | -14.58395975 | -12.09924347 | -12
            normal(mean=5, sd=2, lower=3, upper=9) | 5.459274358 | 1.441891174 | 3 | 4.515192364 | 9
            exponential(mean=2, lower=100) | 102 | 2 | 100 | 100.7133499 | 169.0775528
            """)
    void everyFormOfEntryMatchesScipy(String text, double mean, double sd, double low, double inner, double high) {
        Law law = law(text, Map.of());
        assertClose(mean, law.mean());
        assertClose(sd, law.standardDeviation());
        assertClose(low, law.fromStandardNormal(-FAR));
        assertClose(inner, law.fromStandardNormal(StandardNormal.quantile(0.3)));
        assertClose(high, law.fromStandardNormal(FAR));
        assertEquals(0.3, law.cumulative(inner), 1e-6);
        assertEquals(0.7, law.survival(inner), 1e-6);
    }

    @Test
    void measuredValuesTakeTheirUnitAndTheirBounds() {
        assertClose(4e6, law("empirical(values=7 1; 3 5, unit=MPa)", Map.of()).mean());
        assertClose(
                3e6,
                law("empirical(values=7 1 3 5, unit=MPa, lower=2 MPa, upper=4 MPa)", Map.of())
                        .mean());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "normal(mean=0, sd=1, lower=-3, upper=3)",
                "gumbel(mean=0, sd=0.7)",
                "weibull(mean=0, sd=1, location=-3.3)",
                "beta(mean=0, sd=0.3, min=-1.1, max=2.3)",
                "empirical(values=0.1 0.2 -0.3)"
            })
    void aLawCentredOnZeroKeepsItsDeviationWhenItIsVaried(String text) {
        Law moved = law(text, Map.of("x", 2.0));
        assertClose(2, moved.mean());
        assertClose(law(text, Map.of()).standardDeviation(), moved.standardDeviation());
    }

    @Test
    void anyOtherLawIsScaledWithItsBounds() {
        Law moved = law("exponential(mean=2, lower=1)", Map.of("x", 6.0));
        assertClose(4, moved.standardDeviation());
        assertClose(2, moved.fromStandardNormal(-FAR));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            normal(mean=1, sd=-1) | greater than
            normal(mean=0, cov=0.1) | Give sd instead
            normal(mean=1, sd=1, cov=1) | either sd or cov
            normal(mean=0, sd=1, lower=2, upper=1) | less than the upper
            uniform(min=0, max=1, lower=2) | no values between
            lognormal(mean=1, zeta=1) | Give either
            lognormal(lambda=0, zeta=25) | too large
            triangular(min=0, mode=5, max=4) | mode must lie
            exponential(mean=1, rate=1) | either the mean or the rate
            weibull(mean=1, sd=1, location=2) | greater than the location
            gamma(shape=2, mean=1) | shape and scale
            beta(mean=0.5, sd=0.6) | scatters this much
            beta(mean=1 m, sd=0.1 m) | needs its max
            empirical(values=2 2) | two or more different
            empirical(values=1 x) | not a number
            empirical(values=1 2 3, lower=3) | only one value
            """)
    void numbersThatMakeNoLawAreRefused(String text, String cause) {
        String message = assertThrows(InputException.class, () -> law(text, Map.of()))
                .problems()
                .toString();
        assertTrue(message.contains(cause), message);
    }
}
