package org.fissura.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fissura.core.Internal;
import org.fissura.core.SafeFiles;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Run;
import org.fissura.core.results.Table;
import org.fissura.core.units.DisplayUnits;

/**
 * Writes a run into a folder: results.json, report.html, and each table as ANALYSIS/TABLE.csv. A failure leaves the
 * folder as it was, and neither a name nor a link in the folder can lead a file out of it.
 */
public final class ResultFolder {
    private static final String JSON = "results.json";
    private static final String REPORT = "report.html";

    private ResultFolder() {}

    /** With the report in SI units. */
    public static List<Path> write(Run run, Path folder) throws IOException {
        return write(run, folder, DisplayUnits.SI);
    }

    /**
     * The units are those of the report; JSON and CSV are always in SI.
     *
     * @return the CSV files in the folders of the run's analyses that are not of this run. They are left as they are
     */
    public static List<Path> write(Run run, Path folder, DisplayUnits units) throws IOException {
        try {
            Map<Path, Supplier<byte[]>> files = new LinkedHashMap<>();
            List<List<String>> paths = tablePaths(run);
            for (int i = 0; i < paths.size(); i++) {
                List<Table> tables = run.outcomes().get(i).results().tables();
                for (int j = 0; j < tables.size(); j++) {
                    Table table = tables.get(j);
                    files.put(folder.resolve(paths.get(i).get(j)), () -> bytes(TableCsv.of(table)));
                }
            }
            files.put(folder.resolve(REPORT), () -> bytes(HtmlReport.of(run, units)));
            files.put(folder.resolve(JSON), () -> bytes(RunJson.of(run)));
            for (Path file : files.keySet()) {
                requireWithin(folder, file);
            }
            List<Path> others = new ArrayList<>();
            for (String name : folderNames(analyses(run))) {
                others.addAll(tablesIn(folder.resolve(name)));
            }
            others.removeIf(files::containsKey);
            SafeFiles.writeAll(files);
            return others;
        } catch (FileSystemException | InvalidPathException e) {
            throw explained(e, folder);
        }
    }

    /** Finds out before a long run whether the results of these analyses could be written. It changes nothing. */
    @Internal
    public static void requireWritable(Path folder, List<String> analyses) throws IOException {
        try {
            Path nearest = folder.toAbsolutePath();
            while (nearest.getParent() != null && isMissing(nearest)) {
                nearest = nearest.getParent();
            }
            if (!Files.isDirectory(nearest)) {
                throw new IOException(nearest + " is not a folder");
            }
            if (!Files.isDirectory(folder)) {
                requireRoom(nearest);
                return;
            }
            List<Path> files = new ArrayList<>(List.of(folder.resolve(JSON), folder.resolve(REPORT)));
            for (String name : folderNames(analyses)) {
                Path own = folder.resolve(name);
                if (!isMissing(own)) {
                    requireWithin(folder, own);
                    requireRoom(own);
                    files.addAll(tablesIn(own));
                }
            }
            for (Path file : files) {
                requireWithin(folder, file);
                SafeFiles.requireWritable(file);
            }
        } catch (FileSystemException | InvalidPathException e) {
            throw explained(e, folder);
        }
    }

    private static void requireRoom(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new IOException(folder + " is not a folder");
        }
        try {
            SafeFiles.requireWritable(folder.resolve(".trial"));
        } catch (IOException e) {
            throw new IOException("no file can be made in " + folder + ": " + SafeFiles.explain(e), e);
        }
    }

    /** Any other trouble, such as a name that is too long, is thrown. */
    private static boolean isMissing(Path path) throws IOException {
        try {
            Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            return false;
        } catch (NoSuchFileException e) {
            return true;
        }
    }

    /** The folder itself may be a link, since the user named it. */
    private static void requireWithin(Path folder, Path file) throws IOException {
        for (Path part = file; part != null && !part.equals(folder); part = part.getParent()) {
            if (Files.exists(part, LinkOption.NOFOLLOW_LINKS)
                    && !(Files.exists(part) && part.toRealPath().startsWith(folder.toRealPath()))) {
                throw new IOException(part + " is a link that leads out of the folder");
            }
        }
    }

    private static List<Path> tablesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".csv"))
                    .sorted()
                    .toList();
        }
    }

    private static IOException explained(Exception failure, Path folder) {
        if (failure instanceof FileSystemException system) {
            String file = folder.toString().equals(system.getFile()) ? "" : system.getFile() + ": ";
            return new IOException(file + SafeFiles.explain(system), failure);
        }
        return new IOException("this system's locale has no letters for the name of an analysis or table", failure);
    }

    /** For each outcome, where its tables lie within the folder. */
    static List<List<String>> tablePaths(Run run) {
        List<String> folders = folderNames(analyses(run));
        List<List<String>> paths = new ArrayList<>();
        for (Outcome outcome : run.outcomes()) {
            String own = folders.get(paths.size());
            FileNames names = new FileNames();
            paths.add(outcome.results().tables().stream()
                    .map(table -> own + "/" + names.take(table.name()) + ".csv")
                    .toList());
        }
        return paths;
    }

    private static List<String> analyses(Run run) {
        return run.outcomes().stream().map(Outcome::analysis).toList();
    }

    private static List<String> folderNames(List<String> analyses) {
        FileNames names = new FileNames();
        names.take(JSON);
        names.take(REPORT);
        return analyses.stream().map(names::take).toList();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
