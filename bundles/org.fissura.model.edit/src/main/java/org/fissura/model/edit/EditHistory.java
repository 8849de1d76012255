package org.fissura.model.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.fissura.model.Model;
import org.fissura.model.meta.References;

/** Makes any change to a model undoable, by recording what it did. There is no command class for each kind of edit. */
public final class EditHistory {
    /** One step, with the values that take the model to its other side. */
    private static final class Edit {
        private final String label;
        private Snapshot otherSide;

        Edit(String label, Snapshot before) {
            this.label = label;
            otherSide = before;
        }
    }

    private final Model model;
    private final Deque<Edit> done = new ArrayDeque<>();
    private final Deque<Edit> undone = new ArrayDeque<>();
    private final Runnable listener;

    /** The last edit before the model was saved; null if that was before any. */
    private Edit saved;

    /** The listener hears of every edit, undo and redo. */
    public EditHistory(Model model, Runnable listener) {
        this.model = model;
        this.listener = listener;
    }

    /** Runs the change as one step. One that throws is taken back, and one that changes nothing leaves no step. */
    public <T> T edit(String label, Supplier<T> change) {
        Snapshot before = Snapshot.of(model);
        T result;
        try {
            result = change.get();
            References.link(model.eContents());
        } catch (RuntimeException failure) {
            before.changed().restore();
            throw failure;
        }
        Snapshot recorded = before.changed();
        if (!recorded.isEmpty()) {
            done.push(new Edit(label, recorded));
            undone.clear();
            listener.run();
        }
        return result;
    }

    /** As {@link #edit}, for a change that has no result. */
    public void apply(String label, Runnable change) {
        edit(label, () -> {
            change.run();
            return label;
        });
    }

    public Optional<String> undoLabel() {
        return Optional.ofNullable(done.peek()).map(edit -> edit.label);
    }

    public Optional<String> redoLabel() {
        return Optional.ofNullable(undone.peek()).map(edit -> edit.label);
    }

    public void undo() {
        turn(done, undone);
    }

    public void redo() {
        turn(undone, done);
    }

    private void turn(Deque<Edit> from, Deque<Edit> to) {
        if (!from.isEmpty()) {
            Edit edit = from.pop();
            edit.otherSide = edit.otherSide.restore();
            to.push(edit);
            listener.run();
        }
    }

    public boolean isDirty() {
        return !Objects.equals(done.peek(), saved);
    }

    public void markSaved() {
        saved = done.peek();
    }
}
