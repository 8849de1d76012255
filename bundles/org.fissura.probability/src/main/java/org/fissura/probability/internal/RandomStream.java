package org.fissura.probability.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * The random numbers of one variable in one block of samples. They depend on nothing else, so neither the number of
 * threads nor other variables change them.
 */
public final class RandomStream {
    private final UniformRandomProvider generator;
    private final ZigguratSampler.NormalizedGaussian normal;

    public RandomStream(long seed, long block, String variable) {
        long key = mix(mix(seed) + block);
        for (int i = 0; i < variable.length(); i++) {
            key = mix(key + variable.charAt(i));
        }
        generator =
                RandomSource.XO_SHI_RO_256_PP.create(new long[] {mix(key), mix(key + 1), mix(key + 2), mix(key + 3)});
        normal = ZigguratSampler.NormalizedGaussian.of(generator);
    }

    /** One step of SplitMix64 (Steele, Lea and Flood, 2014). */
    private static long mix(long value) {
        long z = value + 0x9e3779b97f4a7c15L;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    public double nextStandardNormal() {
        return normal.sample();
    }

    /** From 0, included, to 1, excluded. */
    public double nextUniform() {
        return generator.nextDouble();
    }
}
