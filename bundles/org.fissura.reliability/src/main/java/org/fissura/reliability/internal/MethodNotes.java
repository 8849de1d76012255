package org.fissura.reliability.internal;

import java.util.List;
import org.fissura.core.results.MethodNote;
import org.fissura.reliability.Settings;

/** What a report says of each way to find a failure probability. */
public final class MethodNotes {
    private static final String COUNTED =
            "Samples that cannot be solved count as failures. The interval covers the error of sampling only, not that of the model or its distributions.";

    public static final MethodNote VARIABLES = new MethodNote(
            "Random variables",
            "Each random parameter has the distribution given under the inputs. Correlated ones are joined by the Nataf model.",
            List.of(
                    "Parameters with no stated correlation are independent.",
                    "The distributions are taken as known exactly, and small probabilities depend on their tails."),
            "Liu and Der Kiureghian (1986), Probabilistic Engineering Mechanics 1.");

    public static final MethodNote CRUDE = new MethodNote(
            "Crude Monte Carlo",
            "Pf is the share of independent samples whose limit state is zero or less, and beta is \u2212\u03a6\u207b\u00b9(Pf). Its 95 % interval is the binomial one.",
            List.of("Nothing is assumed of the shape of the limit state.", COUNTED),
            "Clopper and Pearson (1934), Biometrika 26, for the interval.");

    public static final MethodNote LATIN_HYPERCUBE = stratified(
            "Latin hypercube sampling", "Latin hypercubes", "McKay, Beckman and Conover (1979), Technometrics 21.");

    public static final MethodNote SOBOL = stratified(
            "Scrambled Sobol points",
            "scramblings of Sobol's sequence",
            "Matou\u0161ek (1998), with the direction numbers of Joe and Kuo.");

    public static final MethodNote IMPORTANCE = new MethodNote(
            "Importance sampling",
            "Samples are drawn from a mixture of normal densities around the regions of failure that were found, and weighted back to the variables' own law. The 95 % interval comes from the scatter of the weights.",
            List.of(
                    "A region of failure that the searches missed is seldom sampled, so Pf and its interval would be too low.",
                    COUNTED),
            "Melchers (1989), Structural Safety 6.");

    public static final MethodNote SUBSET = new MethodNote(
            "Subset simulation",
            "Pf is a product of conditional probabilities of about a tenth, each sampled by Markov chains. The 95 % interval comes from the scatter of repeated runs.",
            List.of("Falling values of the limit state lead to every region of failure that matters.", COUNTED),
            "Au and Beck (2001), with the chains of Papaioannou, Betz, Zwirglmaier and Straub (2015).");

    public static final MethodNote ACTIVE = new MethodNote(
            "Active learning with kriging",
            "A kriging surrogate of the limit state is refined where its sign is in doubt, checked against true evaluations, and sampled.",
            List.of("The limit state is smooth. A region of failure that no true evaluation came near may be missed."),
            "After Echard, Gayton and Lemaire (2011).");

    public static final MethodNote FORM = new MethodNote(
            "First-order reliability method (FORM)",
            "Beta is the distance to the nearest point of failure in standard normal space, found by the improved HLRF iteration, and Pf is \u03a6(\u2212beta). For named components, the planes at all design points are taken together.",
            List.of(
                    "The limit state is close to a plane near each design point, and the searches found all that matter.",
                    "FORM gives no bound on its own error. The importance factors hold near the design point."),
            "Hasofer and Lind (1974), Journal of the Engineering Mechanics Division 100; Zhang and Der Kiureghian (1995).");

    private static final MethodNote SORM = new MethodNote(
            "Second-order reliability method (SORM)",
            "FORM's probability is corrected for the curvatures at each design point by Tvedt's formula, or where that does not hold by Hohenbichler's or Breitung's.",
            List.of("The limit state is smooth, and close to a paraboloid near each design point."),
            "Tvedt (1983); Breitung (1984); Hohenbichler and Rackwitz (1988).");

    private static final MethodNote FOSM = new MethodNote(
            "First-order second-moment method (FOSM)",
            "Beta is the mean of the limit state over its standard deviation, both from its Taylor series at the means, and Pf is \u03a6(\u2212beta).",
            List.of(
                    "The limit state is linear and normal. The tails of the distributions are ignored, and beta changes with how the limit state is written."),
            "Cornell (1969), Journal of the American Concrete Institute 66.");

    private static final MethodNote AUTO = new MethodNote(
            "Automatic choice of method",
            "Failures are counted directly where that is affordable or the number of samples is given. Rare ones are first searched for, and then sampled where they lie; a costly solver is replaced by a surrogate. The reported Pf is always a sampled one.",
            List.of("No search can rule out a small region of failure that the limit state's values do not lead to."),
            "");

    private MethodNotes() {}

    private static MethodNote stratified(String title, String replicates, String source) {
        return new MethodNote(
                title,
                "Pf is the share of samples whose limit state is zero or less, in independent " + replicates
                        + ". The 95 % interval comes from the scatter between them, or from the binomial law if few samples fail.",
                List.of("Nothing is assumed of the shape of the limit state.", COUNTED),
                source);
    }

    /** What is known before the run. A method that chooses others adds their notes to its results. */
    public static List<MethodNote> of(Settings.Method method) {
        return switch (method) {
            case AUTO -> List.of(AUTO, VARIABLES);
            case MC -> List.of(CRUDE, VARIABLES);
            case LHS -> List.of(LATIN_HYPERCUBE, VARIABLES);
            case SOBOL -> List.of(SOBOL, VARIABLES);
            case FOSM -> List.of(FOSM);
            case FORM -> List.of(FORM, VARIABLES);
            case SORM -> List.of(SORM, FORM, VARIABLES);
            case IMPORTANCE -> List.of(IMPORTANCE, VARIABLES);
            case SUBSET -> List.of(SUBSET, VARIABLES);
            case ACTIVE -> List.of(ACTIVE, VARIABLES);
        };
    }
}
