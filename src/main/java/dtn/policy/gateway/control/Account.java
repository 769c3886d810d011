package dtn.policy.gateway.control;

/**
 * What the source has spent since its state folder was made.
 *
 * @param packets its own bundles that had a rule
 * @param attempts to hand over a copy, failed ones included
 * @param balanceJoules the packets' budgets less their cost, as far as {@link Budget} lets it be saved
 */
public record Account(long packets, long attempts, double spentJoules, double balanceJoules) {
    static final Account EMPTY = new Account(0, 0, 0, 0);
}
