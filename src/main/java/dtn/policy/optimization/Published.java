package dtn.policy.optimization;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The paper's own bound and guarantees. Their proofs are sketches, so they are claims, kept apart from our bound.
 *
 * @param upperBound the UB of Section VII-A, a delivery probability
 */
public record Published(OptionalDouble upperBound, List<Guarantee> guarantees) {

    /** The claim of {@code source}, such as "Theorem V.2", that delivery is at least {@code ratio} of the best. */
    public record Guarantee(String source, double ratio) {}
}
