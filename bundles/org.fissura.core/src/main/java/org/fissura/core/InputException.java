package org.fissura.core;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used, with all that is wrong with it. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public InputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public InputException(Place place, String message) {
        this(List.of(Problem.error(place, message)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
