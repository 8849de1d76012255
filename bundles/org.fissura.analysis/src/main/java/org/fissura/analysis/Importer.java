package org.fissura.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.fissura.core.Internal;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.model.Model;
import org.fissura.model.data.DataFile;

/** Brings the file of another program into a model. Like a {@link Solver}, it is a service. */
@Internal
public interface Importer {
    /** Of the files that it reads, in lower case and without the dot. */
    String extension();

    /**
     * Adds the elements and analyses that stand for the file, and returns its warnings. Throws {@link InputException},
     * before it has changed anything, for a file that it cannot take.
     *
     * @param units the file's system of units, such as mm-N-MPa; empty if it is not known
     * @param files adds the element that names a file to the model
     */
    List<Problem> addTo(Model model, Path file, String units, Function<Path, DataFile> files, Progress progress);
}
