package org.fissura.fem.shared;

import java.util.Optional;
import org.fissura.core.Progress;
import org.fissura.fem.FeUnits;
import org.fissura.fem.NodalField;
import org.fissura.fem.StressField;

/** A computation whose stress field other analyses may use. Threads may share it. */
public interface StressSource {
    FeUnits units();

    /** Whether the field differs between samples in more than its {@link #factor}. A sample is then a new solution. */
    boolean fieldVaries();

    /** The field without its factor. One that does not vary is solved once. */
    StressField field(double[] parameters, Progress progress);

    /** The movements that a result file gives beside its stresses, from which its supports can be told. */
    default Optional<NodalField> importedMovements() {
        return Optional.empty();
    }

    /** Multiplies the whole field. */
    double factor(double[] parameters);
}
