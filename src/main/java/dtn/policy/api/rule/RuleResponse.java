package dtn.policy.api.rule;

import dtn.policy.api.json.Doc;
import dtn.policy.api.network.RuleSpec;
import dtn.policy.api.policy.EnergyReport;
import dtn.policy.evaluation.rule.RuleEvaluation;
import dtn.policy.forwarding.Rule;
import dtn.policy.network.Link;
import dtn.policy.network.Network;
import dtn.policy.network.RelayClass;
import java.util.List;
import java.util.stream.IntStream;

@Doc("A rule, with what it delivers and costs, and how far from the best it can be.")
public record RuleResponse(
        @Doc("SHA-256, in hex, of the validated request and the solver's version.")
        String id,

        @Doc("One class for each of the network's, in order.")
        RuleSpec rule,

        @Doc("The chance that a packet reaches the sink by the deadline, under the exact model.")
        double deliveryProbability,

        @Doc("That of deliveryProbability. 0 if the best rule is a threshold or hard policy, which is not sampled.")
        double standardError,

        List<RuleClassReport> classes,
        EnergyReport energy,

        @Doc(
                "Proven: no two-hop rule that decides at the start of each contact, and learns nothing of a delivery, does better for the budget, or for a target at this rule's mean cost. A source that stops once it has met the sink itself can.")
        double upperBound,

        @Doc("What the best thresholds deliver for the same energy.")
        double thresholdDeliveryProbability,

        @Doc(
                "What rules deliver at other budgets, from no energy to all that energy can buy. Sampled points are good to about 0.01.")
        List<FrontierPoint> frontier,

        @Doc("What you should know about this answer, in words.")
        List<String> warnings) {

    @Doc("What a rule means for one class.")
    public record RuleClassReport(
            @Doc("As in the request.") String name,

            @Doc("The age after which no packet is given to the class.")
            double forwardUntilSeconds,

            @Doc("The mean number of copies that the source hands to the class.")
            double expectedCopies,

            @Doc("The mean cost of those copies, failed attempts included.")
            double transmissionJoules,

            @Doc("How often one relay meets the source, as given or derived.")
            double contactRatePerSecond,

            @Doc("How long a contact lasts, as given or derived.")
            double meanContactSeconds) {
        static List<RuleClassReport> allOf(Network network, Rule rule, RuleEvaluation figures) {
            double highestValue = rule.highestValue();
            return IntStream.range(0, network.classes().size())
                    .mapToObj(c -> {
                        RelayClass relays = network.classes().get(c);
                        Link link = Link.of(network, relays);
                        double copies = figures.expectedCopies().get(c);
                        return new RuleClassReport(
                                relays.name(),
                                rule.classes().get(c).signalsUntil(highestValue),
                                copies,
                                copies * relays.technology().transmissionJoules() / link.success(),
                                link.contacts().sourcePerSecond(),
                                link.contacts().meanContactSeconds());
                    })
                    .toList();
        }
    }

    @Doc("A budget, and what a rule delivers with it.")
    public record FrontierPoint(
            @Doc("The mean energy for one packet.") double budgetJoules,

            @Doc("The chance of a delivery by the deadline.")
            double deliveryProbability) {}
}
