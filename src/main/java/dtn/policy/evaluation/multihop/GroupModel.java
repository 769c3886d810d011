package dtn.policy.evaluation.multihop;

import dtn.policy.network.Policy;
import dtn.policy.numerics.TimeLimit;

/** A way to score policies in one group. */
interface GroupModel {

    /**
     * Equal arguments get equal scores.
     *
     * @param part the policy per member
     * @param curveSeconds ascending
     * @throws OutOfTimeException within a few milliseconds of the time limit
     */
    GroupScore score(Policy part, double[] curveSeconds, TimeLimit timeLimit);
}
