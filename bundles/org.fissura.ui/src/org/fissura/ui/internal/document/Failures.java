package org.fissura.ui.internal.document;

import org.fissura.core.Exhaustion;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.fissura.ui.internal.Ui;

/** Turns what a job did not expect into words for the user. */
final class Failures {
    private Failures() {}

    /** The work is named as in "the run". Only a fault of Fissura's own goes to the log. */
    static Problem explain(String work, Throwable failure) {
        return Exhaustion.of(failure).orElseGet(() -> {
            Ui.log("A fault stopped " + work + ".", failure);
            return Problem.error(
                    Place.in(""),
                    "A fault in Fissura stopped " + work + " (" + failure
                            + "). The workspace's .metadata/.log has the details.");
        });
    }
}
