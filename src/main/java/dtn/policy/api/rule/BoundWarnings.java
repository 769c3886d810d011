package dtn.policy.api.rule;

import dtn.policy.api.message.Messages;
import dtn.policy.evaluation.rule.RuleEvaluation;
import dtn.policy.network.Network;
import dtn.policy.numerics.Exponentials;
import java.util.Optional;

/** Where a rule's bound could mislead: it is far above the rule, or a real source could pass it. */
final class BoundWarnings {
    private static final double NOTABLE_GAP = 0.03;

    /** Direct contacts matter if they reach this share of packets, and relays could add this much to them. */
    private static final double NOTABLE_DIRECT = 0.05;

    private static final double NOTABLE_ROOM = 0.002;

    private BoundWarnings() {}

    static Optional<String> gap(double deliveryProbability, double bound, boolean timedOut) {
        if (bound - deliveryProbability <= NOTABLE_GAP) {
            return Optional.empty();
        }
        return Optional.of("The rule delivers " + Messages.percent(deliveryProbability) + ", well under its bound of "
                + Messages.percent(bound) + ". "
                + (timedOut
                        ? "With more time, both may move."
                        : "The search found none better, and more time would not help. The bound may be loose, as it is"
                                + " with few relays or with losses. Play other rules in /v1/simulations to compare."));
    }

    /**
     * A source that has met the sink can stop, and spend what that saves on other packets. That gains nothing unless
     * energy is spent, and more of it would deliver more.
     *
     * @param highest what any energy could deliver
     */
    static Optional<String> directContacts(Network network, RuleEvaluation figures, double highest) {
        double direct = Exponentials.chance(network.directContactRatePerSecond() * network.deadlineSeconds());
        if (direct < NOTABLE_DIRECT
                || figures.joules() == 0
                || highest - figures.deliveryProbability() < NOTABLE_ROOM) {
            return Optional.empty();
        }
        return Optional.of(
                "upperBound assumes that the source learns nothing of a delivery, yet it meets the sink itself for "
                        + Messages.percent(direct) + " of packets. A source that then stops copying spends less than"
                        + " this answer says, so with a higher budgetJoules it can pass the bound for the same real energy.");
    }
}
