package org.fissura.core.results;

import java.time.Instant;
import java.util.List;
import java.util.NoSuchElementException;
import org.fissura.core.NoAnswerException;

/**
 * The record of running a model.
 *
 * @param version the release of Fissura that ran it
 * @param started when it began to run
 * @param inputHash SHA-256 of the model as it was run, settings included
 */
public record Run(
        String version,
        Instant started,
        String title,
        String description,
        String inputHash,
        Inputs inputs,
        List<Outcome> outcomes) {
    public Run {
        outcomes = List.copyOf(outcomes);
    }

    /** Whether every analysis ran to its end and gave an answer. */
    public boolean isComplete() {
        return outcomes.stream()
                .allMatch(outcome ->
                        outcome.failure().isEmpty() && !outcome.results().partial());
    }

    /** The results of the named analysis. Throws {@link NoAnswerException} if it gave none. */
    public Results results(String analysis) {
        Outcome found = outcomes.stream()
                .filter(outcome -> outcome.analysis().equals(analysis))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("The run has no analysis named " + analysis));
        if (found.failure().isPresent()) {
            throw new NoAnswerException(found.failure().get());
        }
        return found.results();
    }
}
