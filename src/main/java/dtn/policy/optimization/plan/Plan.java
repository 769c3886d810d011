package dtn.policy.optimization.plan;

import dtn.policy.evaluation.rule.RuleEvaluation;
import dtn.policy.forwarding.Rule;
import java.util.List;

/** A rule for each flow, and how each radio is paid for. */
public record Plan(List<FlowRule> flows, List<RadioUse> radios, boolean timedOut) {
    public static final double SECONDS_A_DAY = 86_400;

    /**
     * One flow's part.
     *
     * @param joulesPerPacket its copies, and its signaling on the radios that are not always on
     */
    public record FlowRule(Flow flow, Rule rule, RuleEvaluation evaluation, double joulesPerPacket) {}

    /**
     * One radio's part.
     *
     * @param alwaysOnJoules what listening all day costs, whether or not the plan does
     */
    public record RadioUse(String name, boolean alwaysOn, double signalingJoulesPerDay, double alwaysOnJoules) {}

    public double joulesPerDay() {
        return flows.stream()
                        .mapToDouble(part -> part.flow.packetsPerDay() * part.joulesPerPacket)
                        .sum()
                + radios.stream()
                        .filter(RadioUse::alwaysOn)
                        .mapToDouble(RadioUse::signalingJoulesPerDay)
                        .sum();
    }

    public double deliveredPerDay() {
        return flows.stream()
                .mapToDouble(part -> part.flow.packetsPerDay() * part.evaluation.deliveryProbability())
                .sum();
    }
}
