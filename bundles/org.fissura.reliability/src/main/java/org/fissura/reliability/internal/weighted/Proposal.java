package org.fissura.reliability.internal.weighted;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.fissura.probability.internal.RandomStream;
import org.fissura.reliability.internal.sampling.TurnedMixture;

/** The density that samples are drawn from. A share of them follows the true density, so that no weight is huge. */
@SuppressWarnings("serial")
final class Proposal implements Serializable {
    private static final double PLAIN = 0.1;
    private static final double WIDE = 0.1;

    /** The beta out to which the wide density reaches with ease. */
    private static final double REACH = 5;

    /** No weight is above this. */
    static final double HEAVIEST = 1 / PLAIN;

    /** A density with its share. */
    record Source(double share, TurnedMixture density) implements Serializable {}

    private final List<Source> sources = new ArrayList<>();

    /** The shares of the fitted densities need not add up to anything. */
    Proposal(int size, List<Source> fitted) {
        double total = fitted.stream().mapToDouble(Source::share).sum();
        sources.add(new Source(PLAIN, TurnedMixture.wide(size, 0)));
        sources.add(new Source(fitted.isEmpty() ? 1 - PLAIN : WIDE, TurnedMixture.wide(size, REACH)));
        fitted.forEach(
                source -> sources.add(new Source((1 - PLAIN - WIDE) * source.share() / total, source.density())));
    }

    double[] draw(RandomStream random) {
        int index = 0;
        for (double left = random.nextUniform() - PLAIN; left >= 0 && index < sources.size() - 1; ) {
            left -= sources.get(++index).share();
        }
        return sources.get(index).density().draw(random);
    }

    /** The standard normal density over this one. */
    double weight(double[] u) {
        double ratio = 0;
        for (Source source : sources) {
            ratio += source.share() * source.density().ratio(u);
        }
        return 1 / ratio;
    }
}
