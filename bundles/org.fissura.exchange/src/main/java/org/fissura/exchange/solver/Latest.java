package org.fissura.exchange.solver;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.fissura.model.data.DataFile;
import org.fissura.model.io.DataFiles;

/** What was last read from some files. The editor prepares every analysis anew for each change. Threads may share it. */
final class Latest<T> {
    private record Entry<T>(List<String> identity, T content) {}

    private volatile SoftReference<Entry<T>> last = new SoftReference<>(null);

    T of(DataFile file, Supplier<T> reading) {
        return of(List.of(file), reading, content -> true);
    }

    /** Reads unless the files are unchanged. The test says whether what was read rests on these files alone. */
    T of(List<DataFile> files, Supplier<T> reading, Predicate<T> isComplete) {
        List<String> identity = files.stream()
                .map(file -> DataFiles.path(file).toAbsolutePath() + " " + DataFiles.fingerprint(file))
                .toList();
        Entry<T> known = last.get();
        if (known != null && known.identity().equals(identity)) {
            return known.content();
        }
        T content = reading.get();
        if (isComplete.test(content)) {
            last = new SoftReference<>(new Entry<>(identity, content));
        }
        return content;
    }
}
