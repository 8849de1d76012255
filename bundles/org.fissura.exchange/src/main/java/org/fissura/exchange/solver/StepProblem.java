package org.fissura.exchange.solver;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fissura.analysis.Evaluator;
import org.fissura.analysis.Export;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Status;
import org.fissura.core.Cancellation;
import org.fissura.core.InputException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Place;
import org.fissura.core.Progress;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.exchange.Deck;
import org.fissura.exchange.InpWriter;
import org.fissura.fem.FeMesh;
import org.fissura.fem.FeProblem;
import org.fissura.fem.StructureException;
import org.fissura.fem.inputs.BodyInputs.Loaded;
import org.fissura.fem.shared.FeResults;

/** One step, ready to be solved for any parameters. Its unknowns are numbered and ordered once, when first needed. */
final class StepProblem {
    private static final Status TOO_FEW = Status.unsolved("the structure has fewer modes than are asked for");

    /** A solution with what it is the solution of. */
    record Solved<S>(Loaded loaded, FeProblem problem, S solution) {
        FeMesh mesh() {
            return loaded.structure().mesh();
        }
    }

    final StepInputs inputs;

    private final boolean varies;
    private final double[] nominal;
    private final int threads;
    private Loaded first;
    private FeProblem ordered;
    private double[] constant;

    StepProblem(StepInputs inputs, Scope scope) {
        this(inputs, scope.parameters().nominal(), scope.threads());
    }

    private StepProblem(StepInputs inputs, double[] nominal, int threads) {
        this.inputs = inputs;
        varies = inputs.structureVaries() || inputs.loadsVary();
        this.nominal = nominal;
        this.threads = threads;
    }

    StepProblem with(StepInputs other) {
        return new StepProblem(other, nominal, threads);
    }

    /** Whether each sample is a new solution. */
    boolean varies() {
        return varies;
    }

    Loaded loaded(double[] parameters, Progress progress) {
        return varies ? inputs.at(parameters, progress) : first(progress);
    }

    private synchronized Loaded first(Progress progress) {
        if (first == null) {
            first = inputs.at(nominal, progress);
        }
        return first;
    }

    private synchronized FeProblem ordered(Progress progress) {
        if (ordered == null) {
            Loaded loaded = first(progress);
            try {
                ordered = FeProblem.of(loaded.structure(), loaded.loads(), threads, progress);
            } catch (StructureException e) {
                throw inputs.fault(e, loaded.structure().mesh(), nominal);
            }
        }
        return ordered;
    }

    /** Throws {@link InputException}, with its place, for a fault of the structure. */
    <S> Solved<S> solve(double[] parameters, Progress progress, Function<FeProblem, S> solving) {
        FeProblem known = ordered(progress);
        Loaded loaded = loaded(parameters, progress);
        try {
            FeProblem problem = varies ? known.with(loaded.structure(), loaded.loads()) : known;
            return new Solved<>(loaded, problem, solving.apply(problem));
        } catch (StructureException e) {
            throw inputs.fault(e, loaded.structure().mesh(), parameters);
        }
    }

    /**
     * Gives some of the numbers that a solution yields, each times a factor. A step that does not vary is solved once for
     * all threads.
     */
    Evaluator evaluator(
            int[] wanted,
            Cancellation cancellation,
            BiFunction<double[], Progress, double[]> numbers,
            ToDoubleFunction<double[]> factor) {
        Progress silent = Progress.silent(cancellation);
        return (parameters, values) -> {
            try {
                double[] found = varies ? numbers.apply(parameters, silent) : once(silent, numbers);
                for (int i = 0; i < wanted.length; i++) {
                    if (wanted[i] >= found.length) {
                        return TOO_FEW;
                    }
                    values[i] = factor.applyAsDouble(parameters) * found[wanted[i]];
                }
                return Status.SOLVED;
            } catch (NoAnswerException e) {
                return Status.unsolved(e.getMessage());
            }
        };
    }

    private synchronized double[] once(Progress progress, BiFunction<double[], Progress, double[]> numbers) {
        if (constant == null) {
            constant = numbers.apply(nominal, progress);
        }
        return constant;
    }

    FeResults results(Solved<?> solved) {
        return new FeResults(solved.mesh(), inputs.units(), inputs.up());
    }

    /** The counts, and a word on the units. */
    Results.Builder begin(Solved<?> solved) {
        FeMesh mesh = solved.mesh();
        return Results.builder()
                .evaluations(1)
                .text(
                        "mesh",
                        "Mesh",
                        mesh.nodeCount() + " nodes, " + mesh.elementCount() + " elements and "
                                + solved.problem().unknowns() + " unknowns")
                .text("units", "Units", inputs.unitsNote());
    }

    /** This step alone as a deck, in its own units. A static step has no modes. */
    Export deck(int modes, ToDoubleFunction<double[]> factor) {
        return new Export("inp", (file, parameters, progress) -> {
            if (inputs.files().stream().map(DeckInputs::real).anyMatch(DeckInputs.real(file)::equals)) {
                throw new InputException(Place.in(file.toString()), "The model reads this file. Choose another name.");
            }
            Loaded loaded = loaded(parameters, progress);
            InpWriter.write(
                    file,
                    inputs.title(),
                    loaded.structure(),
                    List.of(new Deck.Step(loaded.loads().times(factor.applyAsDouble(parameters)), modes)));
        });
    }

    static MethodNote note(String title, String summary) {
        return new MethodNote(
                title,
                summary,
                List.of(
                        "The materials are linear elastic and isotropic, and the movements are small.",
                        "The mesh is taken as it is: no check shows that it is fine enough. Stresses at sharp corners, point loads and point supports grow without end as it is refined."),
                "");
    }
}
