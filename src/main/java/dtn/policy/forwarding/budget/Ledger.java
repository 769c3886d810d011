package dtn.policy.forwarding.budget;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a source has spent on copies to relays. It is part of the gateway's journal: add fields, and rename none.
 *
 * @param packets its own packets that had a rule
 * @param attempts to hand over a copy, failed ones included
 * @param balanceJoules the packets' budgets less their cost, as far as {@link Pacing} lets it be saved
 * @param budgetJoules the budget for a packet that the balance refers to, if there is one
 * @param packetsBefore how many packets came before that budget was set
 */
public record Ledger(
        long packets,
        long attempts,
        double spentJoules,
        double balanceJoules,
        @Nullable Double budgetJoules,
        long packetsBefore) {
    public static final Ledger EMPTY = new Ledger(0, 0, 0, 0, null, 0);

    public Ledger afterNewPacket() {
        return new Ledger(
                packets + 1,
                attempts,
                spentJoules,
                balanceJoules + Objects.requireNonNullElse(budgetJoules, 0.0),
                budgetJoules,
                packetsBefore);
    }

    public Ledger afterAttempt(double joules) {
        return new Ledger(
                packets,
                attempts + 1,
                spentJoules + joules,
                budgetJoules == null ? 0 : balanceJoules - joules,
                budgetJoules,
                packetsBefore);
    }

    Ledger withBalance(double joules) {
        return new Ledger(packets, attempts, spentJoules, joules, budgetJoules, packetsBefore);
    }

    /** Another budget starts with neither the savings nor the debts of the last. */
    public Ledger under(@Nullable Double otherBudgetJoules) {
        return new Ledger(packets, attempts, spentJoules, 0, otherBudgetJoules, packets);
    }
}
