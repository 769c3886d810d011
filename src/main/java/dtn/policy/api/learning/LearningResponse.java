package dtn.policy.api.learning;

import dtn.policy.api.json.Doc;
import dtn.policy.api.network.RuleSpec;
import dtn.policy.api.policy.EnergyReport;
import dtn.policy.learning.rule.LearnedRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("A rule from a contact log, and what to expect of it.")
public record LearningResponse(
        @Doc("Learned on the whole span. Its classes list their nodes.")
        RuleSpec rule,

        @Doc("The share of packets that were delivered on unseen time, by rules learned from the time before.")
        double deliveryProbability,

        @Doc("The standard error of deliveryProbability.") double standardError,
        DeliveryRange deliveryRange,

        @Doc("What a packet cost on unseen time. It can be above the budget, if contacts became more frequent.")
        EnergyReport energy,

        @Doc("What the rule spends on a packet over the whole span. It is never above the budget.")
        double plannedJoules,

        UnseenTime validation,

        @Doc("The learned rule, and other schemes on the same unseen packets.")
        List<TrialReport> comparison,

        @Doc("What was assumed, and what makes the rule or its figures doubtful.")
        List<String> warnings) {

    @Doc(
            "Where the delivery of the next period should fall four times in five. The period is half as long as the span.")
    public record DeliveryRange(
            @Doc("Its lower end.") double low,
            @Doc("Its upper end.") double high) {}

    @Doc("The packets on which the learner was tried. Each followed a rule that knew only the time before its birth.")
    public record UnseenTime(
            @Doc("When the births begin, on the trace's clock.")
            double fromSeconds,

            @Doc("When they end, one deadline before the span does.")
            double toSeconds,

            @Doc("How many were born, at even steps.") int packets) {}

    static LearningResponse of(LearnedRule learned, @Nullable Double budgetJoules, List<String> warnings) {
        LearnedRule.Trial chosen = learned.trial(learned.chosen());
        return new LearningResponse(
                RuleSpec.of(learned.rule()),
                chosen.outcomes().score().delivery(),
                chosen.standardError(),
                new DeliveryRange(learned.range().low(), learned.range().high()),
                EnergyReport.of(chosen.outcomes().energy(), budgetJoules),
                learned.plannedJoules(),
                new UnseenTime(
                        learned.unseenBirths().fromSeconds(),
                        learned.unseenBirths().toSeconds(),
                        learned.unseenPackets()),
                learned.comparison().entrySet().stream()
                        .map(entry -> TrialReport.of(entry.getKey(), entry.getValue()))
                        .toList(),
                warnings);
    }
}
