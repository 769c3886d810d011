package dtn.policy.gateway.control;

import dtn.policy.forwarding.Battery;
import dtn.policy.forwarding.EnergyAccount;
import dtn.policy.forwarding.budget.Ledger;
import dtn.policy.forwarding.budget.PacedAccount;
import dtn.policy.forwarding.budget.Pacing;
import dtn.policy.gateway.control.StateChange.Charge;
import dtn.policy.gateway.rules.RuleBook;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Opens the node's budget or battery from the state, and records what a meeting has spent. For one thread at a time. */
final class NodeEnergy {
    private final ControllerState state;
    private final Supplier<RuleBook> rules;
    private final NodeLimits.@Nullable Supply supply;
    private final NodeClock clock;

    NodeEnergy(ControllerState state, Supplier<RuleBook> rules, NodeLimits limits, NodeClock clock) {
        this.state = state;
        this.rules = rules;
        this.supply = limits.battery();
        this.clock = clock;
        if (!Objects.equals(limits.budgetJoules(), state.account().budgetJoules())) {
            state.commit(StateChange.NOTHING.withEnergy(state.account().under(limits.budgetJoules()), null), true);
        }
    }

    Ledger ledger() {
        return pacing().capped(state.account());
    }

    double valueScale() {
        return pacing().valueScale(ledger());
    }

    /** What the battery holds now, if there is one. It starts full. */
    @Nullable
    Double batteryJoules() {
        if (supply == null) {
            return null;
        }
        Charge last = state.charge();
        return last == null
                ? supply.capacityJoules()
                : new Battery(supply.joulesPerDay(), supply.capacityJoules(), last.joules(), 1000 * last.atMillis())
                        .balanceJoules(1000 * clock.trustedMillis());
    }

    /** An account that holds what the node has at {@code nowMillis}. */
    EnergyAccount open(Encounter encounter, long nowMillis) {
        Double joules = batteryJoules();
        BundleState bundle = encounter.bundle();
        return supply != null && joules != null
                ? new Battery(0, supply.capacityJoules(), joules, 1000 * nowMillis)
                : new PacedAccount(
                        pacing(),
                        ledger(),
                        bundle.spentJoules(),
                        BundleState.draw(bundle.id(), "/allowance"),
                        encounter::asksForValue);
    }

    /** Adds to a change what a meeting has paid from an account that {@link #open} gave. */
    StateChange record(StateChange change, Encounter encounter, EnergyAccount account) {
        Ledger ledger = ledger();
        for (double joules : encounter.relayJoules()) {
            ledger = ledger.afterAttempt(joules);
        }
        return change.withEnergy(
                ledger,
                account instanceof Battery battery
                        ? new Charge(battery.balanceJoules(0), clock.trustedMillis())
                        : null);
    }

    /** A charge from a time that turned out to be wrong would not refill until that time came. */
    void followClock() {
        Charge last = state.charge();
        if (last != null && last.atMillis() > clock.trustedMillis()) {
            state.commit(StateChange.NOTHING.withEnergy(null, new Charge(last.joules(), clock.trustedMillis())), false);
        }
    }

    private Pacing pacing() {
        return new Pacing(state.openPackets(), rules.get().dearestCopyJoules(), state.costs());
    }
}
