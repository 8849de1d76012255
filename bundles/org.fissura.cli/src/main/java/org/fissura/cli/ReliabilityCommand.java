package org.fissura.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.model.Model;
import org.fissura.model.ModelFactory;
import org.fissura.model.check.ModelCheck;
import org.fissura.model.studies.Reliability;
import org.fissura.model.studies.StudiesFactory;
import org.fissura.model.studies.StudiesPackage;
import org.fissura.model.values.Assignments;
import org.fissura.model.values.Attributes;
import org.fissura.model.values.Parameters;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds the failure probability of a limit state that is given on the command line. */
@Command(
        name = "reliability",
        customSynopsis = "fissura reliability [OPTIONS] --var NAME=DISTRIBUTION... --g EXPRESSION",
        description = "Find the probability that a limit state is zero or less, with no model file.",
        footer = {
            "",
            "Example: fissura reliability --var \"R=normal(mean=230 MPa, sd=8 MPa)\" \\",
            "           --var \"S=lognormal(mean=180 MPa, cov=0.1)\" --g \"R - S\""
        })
final class ReliabilityCommand implements Callable<Integer> {
    @Option(
            names = "--var",
            arity = "1..*",
            paramLabel = "NAME=DISTRIBUTION",
            description =
                    "A variable: normal, lognormal, gumbel, uniform, triangular, exponential, weibull, rayleigh, gamma, beta or empirical, with its numbers by name; or a fixed value.")
    List<String> variables = new ArrayList<>();

    @Option(
            names = "--g",
            required = true,
            paramLabel = "EXPRESSION",
            description = "The limit state. Write a series system as min(...), and a parallel one as max(...).")
    String limitState;

    @Option(
            names = "--correlation",
            paramLabel = "NAME,NAME=RHO",
            description = "The linear correlation of two variables; may be repeated.")
    List<String> correlations = new ArrayList<>();

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Replace a variable, as for a model.")
    List<String> assignments = new ArrayList<>();

    @Mixin
    JsonOption json = new JsonOption();

    @Mixin
    RunOptions running = new RunOptions();

    private final Terminal terminal;

    ReliabilityCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Model model = ModelFactory.eINSTANCE.createModel();
        model.setName("Limit state " + (limitState.length() > 80 ? limitState.substring(0, 77) + "..." : limitState));
        Assignments.declare(model, variables, "--var");
        Assignments.apply(model, assignments, "--set");
        Assignments.correlate(model, correlations, "--correlation");
        Reliability analysis = StudiesFactory.eINSTANCE.createReliability();
        analysis.setName("reliability");
        analysis.setLimitState(limitState);
        Assignments.attribute(analysis, "--g");
        model.getAnalyses().add(analysis);
        requireRandom(model, analysis);
        return running.run(model, List.of(), terminal);
    }

    /** In a model a constant limit state leaves other analyses to run; here it leaves nothing. */
    private static void requireRandom(Model model, Reliability analysis) {
        ModelCheck check = ModelCheck.of(model);
        Parameters parameters = check.parameters();
        if (!check.hasErrors()
                && Attributes.formula(analysis, StudiesPackage.Literals.RELIABILITY__LIMIT_STATE, parameters)
                        .filter(g -> parameters.reach(g).isEmpty())
                        .isPresent()) {
            throw new InputException(
                    Place.in("--g"),
                    "The limit state is constant: it depends on no random variable. Give one that it uses a distribution with --var.");
        }
    }
}
