package org.fissura.ui.internal.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ListenerList;
import org.fissura.core.Problem;
import org.fissura.core.results.Run;
import org.fissura.model.Model;
import org.fissura.model.edit.EditHistory;
import org.fissura.model.edit.internal.data.DataPaths;
import org.fissura.model.io.DataFiles;
import org.fissura.model.io.ModelFile;

/**
 * An open model: its content, undo history, problems and run. It belongs to the UI thread. Jobs never see the model,
 * only a {@link Draft} of it.
 */
public final class ModelDocument {
    /** What a listener is told of. */
    public enum Change {
        /** The model was edited, loaded or replaced. */
        CONTENT,
        /** The file's name, or whether it needs saving. */
        STATE,
        PROBLEMS,
        RUN
    }

    private static final String NEW_PATHS = "Change Data Paths";

    private final ListenerList<Consumer<Change>> listeners = new ListenerList<>();
    private final DiskLink disk;
    private final Checker checker = new Checker(this);
    private final ModelRun run = new ModelRun(this);
    private final KnownOutputs outputs = new KnownOutputs(this);
    private final RunHistory runs = new RunHistory(this);
    private final List<Runnable> waiting = new ArrayList<>();
    private ModelFile content;
    private EditHistory history;
    /** The file's bytes when it was last read or written. */
    private byte[] stored;

    private boolean loaded;
    private List<Problem> problems = List.of();
    /** Null until the first check. */
    private String inputHash;

    private Runnable typing;

    /** Starts to read the file. The last argument is run if the file is deleted while nothing needs saving. */
    public ModelDocument(IFile file, Runnable whenDeleted) {
        disk = new DiskLink(this, file, whenDeleted);
        disk.read();
        runs.refresh();
    }

    public IFile file() {
        return disk.file();
    }

    public DiskLink disk() {
        return disk;
    }

    /** Empty while the file is being read, and if it holds no model; then the problems say why. */
    public Optional<Model> model() {
        return Optional.ofNullable(content).map(ModelFile::model);
    }

    /** There is one whenever there is a model. */
    public EditHistory history() {
        return history;
    }

    public ModelRun run() {
        return run;
    }

    public KnownOutputs outputs() {
        return outputs;
    }

    public RunHistory runs() {
        return runs;
    }

    public List<Problem> problems() {
        return problems;
    }

    /** Whether the model or a data file has changed since it gave these results, as of its last check. */
    public boolean outdates(Run results) {
        return inputHash != null && !inputHash.equals(results.inputHash());
    }

    /** Runs once the file has been read, with or without success. */
    public void whenLoaded(Runnable work) {
        if (loaded) {
            work.run();
        } else {
            waiting.add(work);
        }
    }

    public boolean isDirty() {
        return content != null && (typing != null || history.isDirty());
    }

    /** Says how to enter the text that is being typed in some field, or with null that there is none. */
    public void setTyping(Runnable enter) {
        typing = enter;
        fire(Change.STATE);
    }

    /** Enters the text that is being typed, so that a save or a run uses what the user sees. */
    public void finishTyping() {
        if (typing != null) {
            typing.run();
        }
    }

    /** Whether a field holds text that the model has not taken. */
    public boolean isTyping() {
        return typing != null;
    }

    public void addListener(Consumer<Change> listener) {
        listeners.add(listener);
    }

    public void removeListener(Consumer<Change> listener) {
        listeners.remove(listener);
    }

    public void dispose() {
        listeners.clear();
        run.cancel();
        runs.dispose();
        disk.dispose();
        checker.dispose();
    }

    void fire(Change change) {
        listeners.forEach(listener -> listener.accept(change));
    }

    Optional<Draft> draft() {
        return model().map(model -> history.isDirty()
                ? new Draft(file(), ModelFile.of(model).toBytes(), false)
                : new Draft(file(), stored, true));
    }

    /** The text for a file in this folder, from where its paths must still lead to the data files. */
    byte[] bytesToSave(Path folder) {
        byte[] bytes = history.isDirty() ? content.toBytes() : stored;
        if (content.model().getDataFiles().isEmpty() || folder.equals(DataFiles.folder(content.model()))) {
            return bytes;
        }
        ModelFile copy = ModelFile.parse(bytes, file().getName());
        DataFiles.setFolder(copy.model(), DataFiles.folder(content.model()));
        DataPaths.keepFiles(copy.model(), folder);
        return copy.toBytes();
    }

    boolean isStoredAs(byte[] bytes) {
        return content != null && Arrays.equals(bytes, stored);
    }

    void saved(byte[] bytes) {
        history.apply(NEW_PATHS, () -> DataPaths.keepFiles(content.model(), WorkspaceFiles.folderOf(file())));
        stored = bytes;
        history.markSaved();
        runs.follow(true);
        relocated();
    }

    void moved() {
        model().ifPresent(model ->
                history.apply(NEW_PATHS, () -> DataPaths.followMove(model, WorkspaceFiles.folderOf(file()))));
        runs.follow(false);
        relocated();
    }

    private void relocated() {
        checker.request();
        fire(Change.STATE);
    }

    void load(ModelFile read, byte[] bytes) {
        DataFiles.setFolder(read.model(), WorkspaceFiles.folderOf(file()));
        content = read;
        stored = bytes;
        history = new EditHistory(read.model(), this::edited);
        problems = List.of();
        edited();
        arrived();
    }

    void unreadable(List<Problem> reasons) {
        content = null;
        history = null;
        problems = reasons;
        inputHash = "";
        checker.mark(reasons);
        fire(Change.CONTENT);
        arrived();
    }

    private void arrived() {
        loaded = true;
        List<Runnable> due = List.copyOf(waiting);
        waiting.clear();
        due.forEach(Runnable::run);
    }

    private void edited() {
        run.forgetAttempt();
        checker.request();
        fire(Change.CONTENT);
    }

    void hashed(String hash) {
        inputHash = hash;
        fire(Change.RUN);
    }

    void checked(List<Problem> found) {
        problems = found;
        fire(Change.PROBLEMS);
    }
}
