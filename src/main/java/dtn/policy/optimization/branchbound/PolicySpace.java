package dtn.policy.optimization.branchbound;

import dtn.policy.numerics.TimeLimit;

/** One network's policies of one kind, ready to be searched for any goal. */
public interface PolicySpace {
    /** The policy that delivers most, whatever it costs, as the answer to a budget without limit. */
    Incumbent most();

    /** The best policy for a goal that some policy meets, to a relative tolerance on the goal's score. */
    Incumbent run(Goal goal, double tolerance, TimeLimit timeLimit);
}
