package dtn.policy.evaluation;

/** How a policy's figures were found. */
public enum Method {
    /** Solved with no sampling error. Up to two hops the solution is the closed form. */
    MARKOV_CHAIN,
    /** Sampled, for at least one group of classes. */
    MONTE_CARLO
}
