package org.fissura.analysis;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fissura.core.Internal;

/**
 * All that the receiver of {@link Blocks} has gathered, so that a checkpoint holds it in place of the blocks' results.
 *
 * @param save gives it between two results, as a serialisable object that is written at once and so need be no copy
 * @param restore takes what an earlier run saved, before any result
 */
@Internal
public record Resumable<S>(Supplier<S> save, Consumer<S> restore) {}
