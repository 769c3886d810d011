package dtn.policy.numerics;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Random numbers that can be drawn again: a key names a stream, and going back to its start costs nothing. This is
 * what lets several schemes, or several policies, see the same contacts without anyone storing them.
 *
 * <p>The generator is SplitMix64 (Steele, Lea and Flood, 2014). Library versions cannot be re-seeded in place.
 */
public final class CommonRandomNumbers implements UniformRandomProvider {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private final ZigguratSampler.Exponential exponentials = ZigguratSampler.Exponential.of(this);
    private long state;

    /** The key of the {@code index}-th stream under {@code parent}. */
    public static long key(long parent, long index) {
        return mix(mix(parent) + GOLDEN_GAMMA * (index + 1));
    }

    /** A number in [0, 1) that depends on a key alone. */
    public static double uniform(long key) {
        return (key >>> 11) * 0x1.0p-53;
    }

    public void restart(long key) {
        state = key;
    }

    /** An exponential wait of mean 1. */
    public double nextExponential() {
        return exponentials.sample();
    }

    @Override
    public long nextLong() {
        state += GOLDEN_GAMMA;
        return mix(state);
    }

    private static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
