package org.fissura.analysis;

import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fissura.core.Cancellation;
import org.fissura.core.InputException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Results;
import org.fissura.model.values.Parameters;

/**
 * An analysis that is ready to run.
 *
 * @param reach the slots of the random parameters that its outputs depend on
 * @param sources the analyses whose outputs it names
 * @param sampled those of them whose evaluators it uses
 */
record Prepared(
        String name,
        Computation computation,
        BitSet reach,
        List<Problem> warnings,
        List<Prepared> sources,
        List<Prepared> sampled,
        Blocks blocks) {
    /** This analysis, and then once each all that it rests on, directly or not. */
    Collection<Prepared> withSources() {
        Map<String, Prepared> found = new LinkedHashMap<>();
        collect(found);
        return found.values();
    }

    /** Its warnings, with those that its sources give only once it runs. */
    List<Problem> warningsOfRun(Cancellation cancellation) {
        return Stream.concat(warnings.stream(), samplingWarnings(cancellation))
                .distinct()
                .toList();
    }

    private Stream<Problem> samplingWarnings(Cancellation cancellation) {
        return sampled.stream()
                .distinct()
                .flatMap(source -> Stream.concat(
                        source.computation.samplingWarnings(cancellation).stream(),
                        source.samplingWarnings(cancellation)));
    }

    /** By identity: a record's own would walk the sources by every path, which doubles with each link of a chain. */
    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    private void collect(Map<String, Prepared> found) {
        if (found.putIfAbsent(name, this) == null) {
            sources.forEach(source -> source.collect(found));
        }
    }

    /** A problem as results tell it, which know their model and so name no file. */
    static String sentence(Problem problem) {
        return problem.place().withinSource() + ": " + problem.message();
    }

    /** One run at the nominal parameters. Having no answer, or being cancelled, is an outcome too. */
    Outcome solve(Parameters parameters, Session session, Progress progress) {
        long start = System.nanoTime();
        Results.Builder results = Results.builder().evaluations(0);
        withSources().forEach(used -> used.computation().methods().forEach(results::method));
        Optional<String> failure = Optional.empty();
        List<Problem> given = warnings;
        try {
            progress.check();
            Progress named = named(progress);
            named.report("starting", 0);
            given = warningsOfRun(named);
            session.begin(name);
            results.all(computation.solve(parameters.nominal(), named));
            session.solved();
        } catch (Session.ExecutorFailure e) {
            if (e.getCause() instanceof InputException) {
                throw e;
            }
            failure = Optional.of(e.getMessage());
        } catch (NoAnswerException e) {
            failure = Optional.of(e.getMessage());
        } catch (CancellationException e) {
            failure = Optional.of("Cancelled before it had an answer.");
        }

        given.forEach(warning -> results.warning(sentence(warning)));
        return new Outcome(name, results.build(), failure, (System.nanoTime() - start) / 1e9);
    }

    private Progress named(Progress progress) {
        return new Progress() {
            @Override
            public void report(String state, double fraction) {
                progress.report(name + ": " + state, fraction);
            }

            @Override
            public void preview(Supplier<Chart> chart) {
                progress.preview(() -> {
                    Chart own = chart.get();
                    return new Chart(name + ": " + own.title(), own.group(), own.x(), own.y(), own.series());
                });
            }

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
    }
}
