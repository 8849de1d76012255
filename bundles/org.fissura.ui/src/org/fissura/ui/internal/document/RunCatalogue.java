package org.fissura.ui.internal.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.fissura.core.InputException;
import org.fissura.core.results.Run;
import org.fissura.report.RunFile;

/** Lists a folder's runs, and reads again only the files that have changed. It belongs to the job of {@link RunChores}. */
final class RunCatalogue {
    private record Version(Path file, long size, Instant written) {}

    private Map<Version, SavedRun> known = Map.of();

    /** Newest first. The receiver gets each run that had to be read, as soon as it has been. */
    List<SavedRun> list(RunFolder folder, BiConsumer<SavedRun, Run> receiver) throws IOException {
        Map<Version, SavedRun> found = new HashMap<>();
        for (String stem : folder.stems()) {
            Path file = folder.file(stem);
            if (Files.isRegularFile(file)) {
                BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                Version version = new Version(
                        file, attributes.size(), attributes.lastModifiedTime().toInstant());
                SavedRun old = known.get(version);
                found.put(version, old != null && old.brief().isPresent() ? old : read(stem, version, receiver));
            }
        }
        known = found;
        return found.values().stream().sorted(SavedRun.NEWEST_FIRST).toList();
    }

    private static SavedRun read(String stem, Version version, BiConsumer<SavedRun, Run> receiver) {
        try {
            Run run = RunFile.read(version.file());
            SavedRun entry = SavedRun.of(stem, run);
            receiver.accept(entry, run);
            return entry;
        } catch (InputException e) {
            return new SavedRun(
                    stem,
                    version.written(),
                    Optional.empty(),
                    e.problems().get(0).message());
        }
    }
}
