package dtn.policy.learning.rule;

import static java.util.Objects.requireNonNull;

import dtn.policy.forwarding.Rule;
import dtn.policy.learning.validation.PredictionInterval;
import dtn.policy.trace.Span;
import java.util.Map;

/**
 * A rule that was learned from a whole span, and how the same way of learning did on time that it had not seen.
 *
 * @param spending why the rule stops, if it leaves energy over
 * @param plannedJoules what the rule spends on a packet over the whole span
 * @param quietShare the share of the span's packets that meet no relay
 * @param busyJoules what the rule spends on one of the others
 * @param unseenBirths when the packets of {@code comparison} were born
 * @param comparison all schemes on those packets, and all but {@link Contender#EVERYONE} at the same energy
 * @param chosen the scheme that {@code rule} is
 * @param thrifty the learned rule on those packets, had it been {@link Spending#THRIFTY}
 * @param directGain the share of those packets that the chosen scheme loses although their source meets the sink in time
 */
public record LearnedRule(
        Rule rule,
        Spending spending,
        double plannedJoules,
        double quietShare,
        double busyJoules,
        Span unseenBirths,
        int unseenPackets,
        Map<Contender, Trial> comparison,
        Contender chosen,
        ProbeScore thrifty,
        double directGain,
        PredictionInterval range) {
    /** The schemes that are tried on unseen time. */
    public enum Contender {
        RULE,
        SPRAY_AND_WAIT,
        THRESHOLD,
        EVERYONE
    }

    /** How one scheme did. {@code standardError} is that of its delivery probability. */
    public record Trial(ProbeOutcomes outcomes, double standardError) {}

    public Trial trial(Contender contender) {
        return requireNonNull(comparison.get(contender));
    }
}
