package org.fissura.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fissura.core.Cancellation;
import org.fissura.core.InputException;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.core.expressions.ExpressionException;
import org.fissura.model.Model;
import org.fissura.model.base.Analysis;
import org.fissura.model.check.ModelCheck;
import org.fissura.model.meta.Elements;
import org.fissura.model.values.Parameters;

/** Prepares the analyses of one checked model, each once, and those first that another needs. */
final class Preparation {
    private static final int LONGEST_CHAIN = 20;

    private final Model model;
    private final Parameters parameters;
    private final Map<String, Double> moved;
    private final Solvers solvers;
    private final int threads;
    private final Session session;
    private final Progress progress;
    private final Map<Analysis, Prepared> done = new HashMap<>();
    /** By name, how many analyses long the longest chain is that ends in this one. */
    private final Map<String, Integer> chains = new HashMap<>();

    private final List<Analysis> underWay = new ArrayList<>();
    private final Set<Path> otherFiles = new LinkedHashSet<>();

    Preparation(Model model, Parameters parameters, Solvers solvers, int threads, Session session, Progress progress) {
        this(model, parameters, Map.of(), solvers, threads, session, progress);
    }

    private Preparation(
            Model model,
            Parameters parameters,
            Map<String, Double> moved,
            Solvers solvers,
            int threads,
            Session session,
            Progress progress) {
        this.session = session;
        this.model = model;
        this.moved = moved;
        this.parameters = parameters;
        this.solvers = solvers;
        this.threads = threads;
        this.progress = progress;
    }

    /** A fresh start with more parameters moved. Throws {@link InputException} if the model is faulty there. */
    Preparation with(Map<String, Double> values, Progress newProgress) {
        Map<String, Double> all = new HashMap<>(moved);
        all.putAll(values);
        return new Preparation(model, checked(model, all), all, solvers, threads, session, newProgress);
    }

    /** The parameters of a model, with some moved. Throws {@link InputException} unless it passes its own checks. */
    static Parameters checked(Model model, Map<String, Double> moved) {
        ModelCheck check = ModelCheck.of(model, moved);
        if (check.hasErrors()) {
            throw new InputException(check.problems());
        }
        return check.parameters();
    }

    /** Those that can be prepared. The problems of the others are added to the errors. */
    List<Prepared> prepareAll(List<Analysis> analyses, Set<Problem> errors) {
        List<Prepared> prepared = new ArrayList<>();
        for (Analysis analysis : analyses) {
            try {
                prepared.add(prepare(analysis));
            } catch (InputException e) {
                errors.addAll(e.problems());
            }
        }
        return prepared;
    }

    Prepared prepare(Analysis analysis) {
        if (underWay.contains(analysis)) {
            String cycle = underWay.subList(underWay.indexOf(analysis), underWay.size()).stream()
                    .map(other -> other.getName() + " -> ")
                    .collect(Collectors.joining());
            throw new ExpressionException("An analysis cannot use its own outputs: " + cycle + analysis.getName()
                    + ". Name another analysis.");
        }
        if (!done.containsKey(analysis)) {
            requireShort(analysis, underWay.size() + 1);
            underWay.add(analysis);
            try {
                Address address = new Address(analysis.getName(), moved, Arrays.hashCode(parameters.nominal()));
                Scope scope = new Scope(this, new Blocks(session, address, solvers.classes()));
                Prepared prepared = scope.finish(analysis, solvers.prepare(analysis, scope, progress));
                int chain = 1;
                for (Prepared source : prepared.sources()) {
                    chain = Math.max(chain, 1 + chains.get(source.name()));
                }
                requireShort(analysis, chain);
                chains.put(prepared.name(), chain);
                done.put(analysis, prepared);
            } catch (IllegalArgumentException refusal) {
                // The numerics refuse so what passes each range alone, as when two extreme numbers overflow together.
                throw new InputException(
                        Elements.place(analysis),
                        "The solver cannot use the model's values. Look for one that is far too large or too small. "
                                + refusal.getMessage());
            } finally {
                underWay.remove(analysis);
            }
        }
        return done.get(analysis);
    }

    private static void requireShort(Analysis analysis, int chain) {
        if (chain > LONGEST_CHAIN) {
            throw new InputException(
                    Elements.place(analysis),
                    "More than " + LONGEST_CHAIN + " analyses use one another in a chain here, which is the limit."
                            + " Run the first ones alone, and give their results as parameters.");
        }
    }

    void restsOn(Path file) {
        otherFiles.add(file);
        session.restsOn(file);
    }

    /** Those that the analyses prepared so far rest on, beside the model's data files. */
    Set<Path> otherFiles() {
        return otherFiles;
    }

    Optional<Analysis> analysis(String name) {
        return model.getAnalyses().stream()
                .filter(analysis -> name.equals(analysis.getName()))
                .findFirst();
    }

    List<String> analysisNames() {
        return model.getAnalyses().stream().map(Elements::name).toList();
    }

    Model model() {
        return model;
    }

    Parameters parameters() {
        return parameters;
    }

    Permits permits() {
        return session.permits();
    }

    Cancellation cancellation() {
        return progress;
    }

    int threads() {
        return threads;
    }
}
