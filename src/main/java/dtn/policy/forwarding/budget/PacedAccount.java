package dtn.policy.forwarding.budget;

import dtn.policy.forwarding.Copy;
import dtn.policy.forwarding.EnergyAccount;
import dtn.policy.forwarding.Neighbour;
import java.util.function.Predicate;

/** Pays for one packet's copies at one meeting, as far as {@link Pacing} allows. A budget does not count deliveries. */
public final class PacedAccount implements EnergyAccount {
    private final Pacing pacing;
    private final double earlierJoules;
    private final double draw;
    private final Predicate<Neighbour> asksForValue;
    private Ledger ledger;
    private double joules;

    /**
     * Opens the account for the packet whose number is its {@link Copy#packet}.
     *
     * @param earlierJoules what the packet has cost before this meeting
     * @param draw a uniform number in [0, 1) that stays with the packet. It rounds the allowance to whole copies, so
     *     that one of 1.3 copies gives three packets in ten a second.
     * @param asksForValue whether the step that gives a relay its copy has a least value above 0
     */
    public PacedAccount(
            Pacing pacing, Ledger ledger, double earlierJoules, double draw, Predicate<Neighbour> asksForValue) {
        this.pacing = pacing;
        this.ledger = ledger;
        this.earlierJoules = earlierJoules;
        this.draw = draw;
        this.asksForValue = asksForValue;
    }

    @Override
    public boolean pay(Copy copy, Neighbour to, long nowMicros) {
        if (to.isSink()) {
            return true;
        }
        double cost = to.copyJoules();
        boolean allowed = asksForValue.test(to)
                || cost <= 0
                || earlierJoules + joules + cost * draw < pacing.allowanceJoules(ledger);
        if (!allowed || !pacing.affords(ledger, copy.packet(), joules, cost)) {
            return false;
        }
        joules += cost;
        ledger = ledger.afterAttempt(cost);
        return true;
    }

    @Override
    public double valueScale(double batteryExponent, long nowMicros) {
        return pacing.valueScale(ledger);
    }
}
