package dtn.policy.optimization.threshold;

import dtn.policy.optimization.branchbound.Relaxation.Branch;
import org.jspecify.annotations.Nullable;

/** A possible branch, and about how far it would lower the bound. */
record BranchingCandidate(Branch<Restriction> branch, double boundDrop) {

    static @Nullable BranchingCandidate better(@Nullable BranchingCandidate one, @Nullable BranchingCandidate other) {
        return one == null || (other != null && other.boundDrop > one.boundDrop) ? other : one;
    }
}
