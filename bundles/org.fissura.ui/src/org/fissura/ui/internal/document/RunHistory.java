package org.fissura.ui.internal.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.fissura.core.InputException;
import org.fissura.core.SafeFiles;
import org.fissura.core.results.Run;
import org.fissura.report.RunFile;
import org.fissura.ui.internal.Ui;

/** A model's runs: those in its folder, the one that shows, and the one it is compared with. It belongs to the UI thread. */
public final class RunHistory {
    /** Beyond so many runs without a name, the oldest go when another is saved. */
    public static final int MOST_UNNAMED = 20;

    /** An entry that was chosen, with its run unless its file cannot be read. */
    public record Opened(SavedRun entry, Optional<Run> run) {}

    private interface Chore {
        void on(RunFolder folder) throws IOException;
    }

    private final ModelDocument document;
    private final RunCatalogue catalogue = new RunCatalogue();
    /** The runs that are not yet on the disk, or could not be put there. */
    private final Map<SavedRun, Run> unsaved = new HashMap<>();

    private List<SavedRun> listed = List.of();
    private IFile model;
    private Opened shown;
    private Opened other;
    /** Whether the user picked the run that shows; if not, the newest is sought. */
    private boolean picked;

    private String trouble = "";
    private int pending;
    private boolean disposed;

    RunHistory(ModelDocument document) {
        this.document = document;
        RunMover.install();
    }

    /** Newest first. */
    public List<SavedRun> entries() {
        return Stream.concat(listed.stream(), unsaved.keySet().stream())
                .distinct()
                .sorted(SavedRun.NEWEST_FIRST)
                .toList();
    }

    public Optional<Opened> shown() {
        return Optional.ofNullable(shown);
    }

    /** The run that the shown one is compared with. */
    public Optional<Opened> other() {
        return Optional.ofNullable(other);
    }

    /** Whether the folder is being read or written. */
    public boolean isBusy() {
        return pending > 0;
    }

    /** Whether the run could not be written, and is only in memory. */
    public boolean isUnsaved(SavedRun entry) {
        return unsaved.containsKey(entry) && !isBusy();
    }

    /** What went wrong with the last work on the folder; else empty. */
    public String trouble() {
        return trouble;
    }

    public void show(SavedRun entry) {
        open(entry, opened -> {
            if (other != null && other.entry().equals(opened.entry())) {
                other = shown;
            }
            shown = opened;
            picked = true;
        });
    }

    public void compareWith(SavedRun entry) {
        open(entry, opened -> other = opened);
    }

    public void stopComparing() {
        other = null;
        document.fire(ModelDocument.Change.RUN);
    }

    /** An empty name takes the name away. */
    public void rename(SavedRun entry, String name) {
        SavedRun renamed =
                new SavedRun(SavedRun.stemOf(entry.started(), name), entry.started(), entry.brief(), entry.fault());
        trouble = "";
        if (unsaved.containsKey(entry)) {
            unsaved.put(renamed, unsaved.remove(entry));
            replace(entry, renamed);
        }
        change("rename the run", folder -> {
            if (Files.exists(folder.file(entry.stem()))) {
                Files.move(folder.file(entry.stem()), folder.file(renamed.stem()));
                deliver(() -> replace(entry, renamed));
            }
        });
    }

    public void delete(SavedRun entry) {
        trouble = "";
        unsaved.remove(entry);
        change("delete the run", folder -> {
            if (Files.exists(folder.file(entry.stem()))) {
                folder.delete(entry.stem());
            }
        });
    }

    /** Shows a new run, and saves it. */
    void add(Run run) {
        if (disposed) {
            return;
        }
        SavedRun entry = SavedRun.of(SavedRun.stemOf(run.started(), ""), run);
        unsaved.put(entry, run);
        shown = new Opened(entry, Optional.of(run));
        picked = true;
        save();
    }

    /** Looks at the folder again, for what others have done to it. */
    void refresh() {
        model = model == null ? document.file() : model;
        if (model.equals(document.file())) {
            enqueue("read the saved runs", this::list);
        }
    }

    /** Turns to the folder of the document's new file. After Save As the old file stays, so its runs are copied. */
    void follow(boolean copy) {
        Optional<RunFolder> before = RunFolder.of(model);
        if (!model.equals(document.file())) {
            model = document.file();
            trouble = "";
            if (copy) {
                before.ifPresent(from -> enqueue("copy the runs", from::copyTo));
            }
            save();
            change("read the saved runs", folder -> {});
        } else if (!unsaved.isEmpty()) {
            save();
        }
    }

    /** Waits for a run that is being saved, since the workbench may be closing. */
    void dispose() {
        disposed = true;
        if (isBusy() && !unsaved.isEmpty()) {
            RunChores.await();
        }
    }

    private void save() {
        Map<SavedRun, Run> due = Map.copyOf(unsaved);
        trouble = "";
        if (due.isEmpty()) {
            return;
        }
        Set<SavedRun> spared = new HashSet<>(due.keySet());
        other().ifPresent(opened -> spared.add(opened.entry()));
        enqueue("save the run", folder -> {
            for (Map.Entry<SavedRun, Run> run : due.entrySet()) {
                folder.write(run.getKey().stem(), run.getValue());
            }
            List<SavedRun> found = catalogue.list(folder, (entry, run) -> {});
            deliver(() -> {
                listed = found;
                unsaved.keySet().removeAll(due.keySet());
            });
            for (SavedRun old : surplus(found)) {
                if (!spared.contains(old)) {
                    folder.delete(old.stem());
                }
            }
        });
        change("read the saved runs", folder -> {});
    }

    private static List<SavedRun> surplus(List<SavedRun> entries) {
        return entries.stream()
                .filter(entry -> entry.name().isEmpty() && entry.brief().isPresent())
                .skip(MOST_UNNAMED)
                .toList();
    }

    private void open(SavedRun entry, Consumer<Opened> receiver) {
        Run inMemory = unsaved.get(entry);
        enqueue("read the run", folder -> {
            Opened opened = inMemory == null ? read(folder, entry) : new Opened(entry, Optional.of(inMemory));
            deliver(() -> receiver.accept(opened));
        });
    }

    private static Opened read(RunFolder folder, SavedRun entry) {
        try {
            Run run = RunFile.read(folder.file(entry.stem()));
            return new Opened(SavedRun.of(entry.stem(), run), Optional.of(run));
        } catch (InputException e) {
            return new Opened(
                    new SavedRun(
                            entry.stem(),
                            entry.started(),
                            Optional.empty(),
                            e.problems().get(0).message()),
                    Optional.empty());
        }
    }

    private void list(RunFolder folder) throws IOException {
        List<SavedRun> found =
                catalogue.list(folder, (entry, run) -> deliver(() -> offer(new Opened(entry, Optional.of(run)))));
        deliver(() -> settle(found));
    }

    /** Shows the newest run as soon as it has been read, without waiting for the rest. */
    private void offer(Opened opened) {
        if (shown == null
                || (!picked && opened.entry().started().isAfter(shown.entry().started()))) {
            shown = opened;
        }
    }

    private void settle(List<SavedRun> found) {
        listed = found;
        List<SavedRun> entries = entries();
        Set<String> stems = entries.stream().map(SavedRun::stem).collect(Collectors.toSet());
        shown = shown().filter(opened -> stems.contains(opened.entry().stem())).orElse(null);
        other = other().filter(
                        opened -> shown != null && stems.contains(opened.entry().stem()))
                .orElse(null);
        if (shown == null && !entries.isEmpty()) {
            SavedRun newest = entries.stream()
                    .filter(entry -> entry.brief().isPresent())
                    .findFirst()
                    .orElse(entries.get(0));
            open(newest, opened -> shown = shown().orElse(opened));
        }
    }

    private void replace(SavedRun entry, SavedRun renamed) {
        UnaryOperator<Opened> updated =
                opened -> opened.entry().equals(entry) ? new Opened(renamed, opened.run()) : opened;
        shown = shown().map(updated).orElse(null);
        other = other().map(updated).orElse(null);
    }

    /** Changes the folder, and then lists it. */
    private void change(String what, Chore chore) {
        IFile owner = model;
        enqueue(what, folder -> {
            chore.on(folder);
            list(folder);
            RunFolder.refresh(owner);
        });
    }

    private void enqueue(String what, Chore chore) {
        RunFolder.of(model).ifPresent(folder -> {
            pending++;
            RunChores.add(() -> {
                try {
                    chore.on(folder);
                } catch (IOException e) {
                    deliver(() ->
                            trouble = "Cannot " + what + " in " + folder.path() + ": " + SafeFiles.explain(e) + ".");
                } catch (InvalidPathException e) {
                    deliver(() -> trouble = "Cannot " + what + ": this system cannot give a file such a name.");
                } finally {
                    deliver(() -> pending--);
                }
            });
        });
    }

    private void deliver(Runnable news) {
        Ui.later(() -> {
            if (!disposed) {
                news.run();
                document.fire(ModelDocument.Change.RUN);
            }
        });
    }
}
