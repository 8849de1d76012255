package org.fissura.core.results;

import java.util.Optional;

/**
 * How one analysis of a run ended.
 *
 * @param failure why there is no answer, in which case the results hold only warnings and methods
 * @param seconds its wall time
 */
public record Outcome(String analysis, Results results, Optional<String> failure, double seconds) {}
