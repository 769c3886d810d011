package dtn.policy.optimization.threshold;

/** What a budget limits. */
public enum BudgetMode {
    /** The mean energy of a packet, as in the paper. Policies are thresholds. */
    EXPECTED,
    /** The energy of every single packet. Policies are copy limits and thresholds. */
    HARD
}
