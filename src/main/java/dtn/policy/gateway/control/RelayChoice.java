package dtn.policy.gateway.control;

import dtn.policy.forwarding.Rule;
import dtn.policy.gateway.rules.NodeRule;
import dtn.policy.numerics.CommonRandomNumbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * What a source does about the relays that one bundle newly meets: the {@link Rule} at a contact, within the budget.
 * Nothing has changed until the caller commits {@code bundle} and {@code account}.
 *
 * <p>The daemon asks some time after a contact begins, and takes all the relays in one answer. So a meeting is judged
 * at the age at which it began, and each hand-over is taken to succeed when the next relay is judged.
 *
 * @param relays those that get a copy
 */
record RelayChoice(List<String> relays, BundleState bundle, Account account) {
    private record Candidate(String name, int ruleClass, double ageSeconds, double minValueJoules, double draw) {}

    private static final Comparator<Candidate> IN_TURN = Comparator.comparingDouble(Candidate::ageSeconds)
            .thenComparingDouble(Candidate::minValueJoules)
            .thenComparingDouble(Candidate::draw);

    /** @param contacts when the contact with each relay began, for relays that {@link BundleState#considers} */
    static RelayChoice among(
            Map<String, Long> contacts,
            BundleState bundle,
            NodeRule rule,
            Account account,
            Pacing pacing,
            long nowMillis) {
        double recordedJoules = bundle.spentJoules();
        List<String> given = new ArrayList<>();
        List<String> passed = new ArrayList<>();
        for (Candidate relay : candidates(contacts, bundle, rule)) {
            Rule.ClassRule relays = rule.rule().classes().get(relay.ruleClass);
            double cost = relays.copyJoules();
            double value = rule.rule().startingValue(bundle.draw()) * pacing.valueScale(account) * bundle.valueLeft();
            // A random draw rounds the allowance to whole copies, so that one of 1.3 copies gives three packets in ten
            // a second.
            boolean allowed = relay.minValueJoules > 0
                    || cost <= 0
                    || bundle.spentJoules() + cost * draw(bundle.id(), "/allowance") < pacing.allowanceJoules(account);
            int attempts = attempts(bundle, rule, relay.ruleClass);
            if (relays.gives(relay.ageSeconds, value, attempts, relay.ageSeconds <= 0, relay.draw)
                    && allowed
                    && pacing.affords(account, bundle.number(), bundle.spentJoules() - recordedJoules, cost)) {
                given.add(relay.name);
                bundle = bundle.afterAttempt(relay.name, nowMillis, relays.valueAfter(relay.ageSeconds, 1), cost);
                account = account.afterAttempt(cost);
            } else {
                passed.add(relay.name);
            }
        }
        return new RelayChoice(given, bundle.afterPassing(passed), account);
    }

    /** A uniform number in [0, 1) that is the same after a restart. Its purpose is a relay's name, or has a slash. */
    static double draw(String bundleId, String purpose) {
        return CommonRandomNumbers.uniform(
                CommonRandomNumbers.key(CommonRandomNumbers.key(0, bundleId.hashCode()), purpose.hashCode()));
    }

    private static List<Candidate> candidates(Map<String, Long> contacts, BundleState bundle, NodeRule rule) {
        List<Candidate> candidates = new ArrayList<>();
        contacts.forEach((name, beganMillis) -> {
            int ruleClass = rule.classOf(name);
            double age = Math.max(0, beganMillis - bundle.createdMillis()) / 1000.0;
            double minValueJoules = rule.rule().classes().get(ruleClass).minValueJoules(age);
            candidates.add(new Candidate(name, ruleClass, age, minValueJoules, draw(bundle.id(), name)));
        });
        candidates.sort(IN_TURN);
        return candidates;
    }

    /** Counted by the relays' present classes, so that a new rule which renames its classes keeps the count. */
    private static int attempts(BundleState bundle, NodeRule rule, int ruleClass) {
        return bundle.relays().entrySet().stream()
                .filter(relay -> rule.classOf(relay.getKey()) == ruleClass)
                .mapToInt(relay -> relay.getValue().attempts())
                .sum();
    }
}
