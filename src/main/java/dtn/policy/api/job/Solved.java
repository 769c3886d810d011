package dtn.policy.api.job;

import java.util.OptionalDouble;

/**
 * The answer of a search, with what a server records about it.
 *
 * @param timedOut whether the clock cut the work short, so that another run may answer differently
 * @param algorithm a keyword from a fixed set, as is {@code model}
 * @param relativeGap to the proven bound, if there is one
 */
public record Solved<A>(A answer, boolean timedOut, String algorithm, String model, OptionalDouble relativeGap) {}
