package org.fissura.wind.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.fissura.analysis.Scope;
import org.fissura.core.results.Values;
import org.fissura.model.values.Input;
import org.fissura.model.values.Variable;

/**
 * Remembers a result by the values of the random parameters that reach it. One that none reaches is found once for all
 * threads. Keeping more than the last lets the steps of a gradient share the work of the point that they start from.
 */
final class Memo<T> {
    private record Entry<T>(Values key, T value) {}

    private final int[] slots;
    private final int capacity;
    private final List<Entry<T>> entries = new ArrayList<>();

    /** For a result that depends on all that the scope has read so far. */
    Memo(Scope scope, int capacity) {
        this(
                scope.variables().stream()
                        .filter(scope::hasRead)
                        .mapToInt(Variable::slot)
                        .toArray(),
                capacity);
    }

    private Memo(int[] slots, int capacity) {
        this.slots = slots;
        this.capacity = capacity;
    }

    boolean varies() {
        return slots.length > 0;
    }

    /** One whose samples do not wait for those of other threads. */
    Memo<T> forThread() {
        return varies() ? new Memo<>(slots, capacity) : this;
    }

    /** An empty one for another result of the same parameters, and of these inputs. */
    <U> Memo<U> alike(int kept, Input... more) {
        BitSet reach = new BitSet();
        Arrays.stream(slots).forEach(reach::set);
        Arrays.stream(more).forEach(input -> reach.or(input.reach()));
        return new Memo<>(reach.stream().toArray(), kept);
    }

    /** Whether the two sets of parameters give the same result. */
    boolean isSame(double[] one, double[] other) {
        return Arrays.stream(slots).allMatch(slot -> one[slot] == other[slot]);
    }

    synchronized T get(double[] parameters, Supplier<T> compute) {
        for (int i = 0; i < entries.size(); i++) {
            if (matches(entries.get(i).key, parameters)) {
                entries.add(0, entries.remove(i));
                return entries.get(0).value;
            }
        }
        if (entries.size() == capacity) {
            entries.remove(capacity - 1);
        }
        T value = compute.get();
        entries.add(0, new Entry<>(Values.of(slots.length, i -> parameters[slots[i]]), value));
        return value;
    }

    private boolean matches(Values key, double[] parameters) {
        for (int i = 0; i < slots.length; i++) {
            if (key.get(i) != parameters[slots[i]]) {
                return false;
            }
        }
        return true;
    }
}
