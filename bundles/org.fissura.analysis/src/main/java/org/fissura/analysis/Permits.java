package org.fissura.analysis;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fissura.core.InputException;
import org.fissura.core.Problem;

/** Answers the solvers of one model that ask to start a command, and remembers what it refused. */
final class Permits {
    private final Consent consent;
    private final Set<OutsideCommand> refused = Collections.synchronizedSet(new LinkedHashSet<>());

    private volatile boolean granted;

    Permits(Consent consent) {
        this.consent = consent;
    }

    Consent consent() {
        return consent;
    }

    Optional<Path> ask(OutsideCommand command) {
        if (consent.allows(command)) {
            granted = true;
            return Optional.of(consent.scratch());
        }
        refused.add(command);
        return Optional.empty();
    }

    /** Where the commands work, if any was allowed. */
    Optional<Path> scratch() {
        return granted ? Optional.of(consent.scratch()) : Optional.empty();
    }

    List<OutsideCommand> refused() {
        return List.copyOf(refused);
    }

    /** Throws {@link InputException} if any command was refused. */
    void requireAll() {
        if (!refused.isEmpty()) {
            throw new InputException(refused().stream()
                    .map(
                            command -> Problem.error(
                                    command.place(),
                                    "This analysis needs your consent to start the command: " + command.line()
                                            + " (with the files " + command.fileList()
                                            + "). It can do all that you can. If you trust the model and its files, add --allow-commands."))
                    .toList());
        }
    }
}
