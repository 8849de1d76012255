package org.fissura.reliability.internal.space;

import java.util.List;
import java.util.function.Consumer;
import org.fissura.core.NoAnswerException;
import org.fissura.probability.StandardNormal;
import org.fissura.probability.internal.LatinHypercube;
import org.fissura.probability.internal.RandomStream;
import org.fissura.probability.internal.SobolPoints;

/** A way to spread the points of a block over standard normal space. Each name has a random stream of its own. */
public enum Design {
    INDEPENDENT("crude Monte Carlo"),
    LATIN_HYPERCUBE("Latin hypercube sampling"),
    SOBOL("scrambled Sobol points");

    /** Enough for a fair estimate of their scatter. */
    public static final int REPLICATES = 16;

    private final String label;

    Design(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Blocks for exactly so many samples. The blocks of a stratified design are its replicates. */
    public Block.Plan plan(long samples, int dimensions) {
        return this == INDEPENDENT
                ? Block.Plan.GROWING
                : Block.Plan.split(samples, REPLICATES, Math.min(1 << 16, (1 << 20) / dimensions));
    }

    /** The random numbers of each name within a block. */
    public static List<RandomStream> streams(long seed, Block block, List<String> names) {
        return names.stream()
                .map(name -> new RandomStream(seed, block.index(), name))
                .toList();
    }

    /** Returns what writes one point after another. */
    public Consumer<double[]> points(long seed, Block block, List<String> names) {
        List<RandomStream> streams = streams(seed, block, names);
        if (this == INDEPENDENT) {
            RandomStream[] each = streams.toArray(RandomStream[]::new);
            return u -> {
                for (int i = 0; i < each.length; i++) {
                    u[i] = each[i].nextStandardNormal();
                }
            };
        }
        if (this == SOBOL && names.size() > SobolPoints.MOST_DIMENSIONS) {
            throw new NoAnswerException("Sobol points have at most " + SobolPoints.MOST_DIMENSIONS + " dimensions, and "
                    + names.size() + " are needed.");
        }
        Consumer<double[]> cube =
                this == SOBOL ? new SobolPoints(streams)::next : new LatinHypercube(streams, block.size())::next;
        return u -> {
            cube.accept(u);
            for (int i = 0; i < u.length; i++) {
                u[i] = StandardNormal.quantile(u[i]);
            }
        };
    }
}
