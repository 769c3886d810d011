package dtn.policy.optimization.threshold;

import dtn.policy.optimization.branchbound.Relaxation.Branch;
import org.jspecify.annotations.Nullable;

/** A possible branch, and about how much of the relaxation's net value it takes away. */
record Cut(Branch<Restriction> branch, double worth) {

    static @Nullable Cut better(@Nullable Cut one, @Nullable Cut other) {
        return one == null || (other != null && other.worth > one.worth) ? other : one;
    }
}
