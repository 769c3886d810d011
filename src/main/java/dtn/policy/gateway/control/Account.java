package dtn.policy.gateway.control;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the source has spent since its state folder was made.
 *
 * @param packets its own bundles that had a rule
 * @param attempts to hand over a copy, failed ones included
 * @param balanceJoules the packets' budgets less their cost, as far as {@link Pacing} lets it be saved
 * @param budgetJoules the budget for a packet that the balance refers to, if there is one
 * @param packetsBefore how many packets came before that budget was set
 */
public record Account(
        long packets,
        long attempts,
        double spentJoules,
        double balanceJoules,
        @Nullable Double budgetJoules,
        long packetsBefore) {
    static final Account EMPTY = new Account(0, 0, 0, 0, null, 0);

    Account afterNewPacket() {
        return new Account(
                packets + 1,
                attempts,
                spentJoules,
                balanceJoules + Objects.requireNonNullElse(budgetJoules, 0.0),
                budgetJoules,
                packetsBefore);
    }

    Account afterAttempt(double joules) {
        return new Account(
                packets,
                attempts + 1,
                spentJoules + joules,
                budgetJoules == null ? 0 : balanceJoules - joules,
                budgetJoules,
                packetsBefore);
    }

    Account withBalance(double joules) {
        return new Account(packets, attempts, spentJoules, joules, budgetJoules, packetsBefore);
    }

    /** Another budget starts with neither the savings nor the debts of the last. */
    Account under(@Nullable Double otherBudgetJoules) {
        return new Account(packets, attempts, spentJoules, 0, otherBudgetJoules, packets);
    }
}
