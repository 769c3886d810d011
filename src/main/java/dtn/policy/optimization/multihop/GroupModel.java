package dtn.policy.optimization.multihop;

import dtn.policy.network.Policy;
import dtn.policy.numerics.TimeLimit;

/** A way to score policies in one group. */
interface GroupModel {
    double[] NO_CURVE = {};

    /**
     * Equal arguments get equal scores.
     *
     * @param part the policy per member
     * @param curveSeconds ascending
     * @throws OutOfTime within a few milliseconds of the deadline
     */
    GroupScore score(Policy part, double[] curveSeconds, TimeLimit timeLimit);
}
