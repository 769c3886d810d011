package dtn.policy.api.learning;

import dtn.policy.api.json.Doc;
import dtn.policy.api.json.Optionals;
import dtn.policy.api.message.Names;
import dtn.policy.learning.rule.LearnedRule;
import dtn.policy.learning.rule.ProbeOutcomes;
import dtn.policy.learning.rule.ProbeScore;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("How one scheme did on unseen time. The fields are those of a replay's schemes.")
public record TrialReport(
        @Doc(
                "rule is the learned one. spray-and-wait and threshold, which is one threshold for all relays, are set to spend"
                        + " what it spent. everyone gives a copy to every relay met, which no rule can beat.")
        String scheme,

        @Doc("The share of packets that arrived in time.") double deliveryProbability,
        @Doc("Its standard error.") double standardError,

        @Doc("The mean age of a packet on arrival. Absent if none arrived.") @Nullable
        Double meanDelaySeconds,

        @Doc("Attempts to hand over a copy, and those of the first delivery.")
        double meanTransmissions,

        @Doc("The copies for each of the request's classes, or for all relays if it has none.")
        List<Double> meanSourceCopies,

        @Doc("0, since relays carry a copy only to the sink.")
        double meanRelayCopies,

        @Doc("What the source spent on a packet, in the mean.")
        double sourceJoules,

        @Doc("That, and the cost of the delivery.") double networkJoules,
        @Doc("What the dearest packet cost the source.") double maxSourceJoules) {

    static TrialReport of(LearnedRule.Contender contender, LearnedRule.Trial trial) {
        ProbeOutcomes outcomes = trial.outcomes();
        ProbeScore score = outcomes.score();
        return new TrialReport(
                Names.keyword(contender),
                score.delivery(),
                trial.standardError(),
                Optionals.orNull(outcomes.meanDelaySeconds()),
                outcomes.meanTransmissions(),
                outcomes.meanCopies(),
                0,
                score.joules(),
                outcomes.networkJoules(),
                outcomes.maxSourceJoules());
    }
}
