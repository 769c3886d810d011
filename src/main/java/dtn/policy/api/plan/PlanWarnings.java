package dtn.policy.api.plan;

import dtn.policy.api.message.Messages;
import dtn.policy.api.network.NetworkWarnings;
import dtn.policy.api.network.TimeoutWarning;
import dtn.policy.api.policy.GatewayWarning;
import dtn.policy.api.rule.RuleJob;
import dtn.policy.network.ContactRates;
import dtn.policy.network.DutyCycle;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.Radios;
import dtn.policy.network.RelayClass;
import dtn.policy.optimization.plan.Plan;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** What a caller should know about a plan. */
final class PlanWarnings {
    /** A smaller share of the battery left over is not worth a word. */
    private static final double NOTABLE_SHARE = 0.02;

    private PlanWarnings() {}

    /** See {@link ListeningWarnings#of} for {@code cycled}. */
    static List<String> of(PlanJob job, Plan plan, boolean timedOut, Optional<Plan> cycled) {
        Set<String> warnings = new LinkedHashSet<>();
        job.flows().forEach(flow -> warnings.addAll(NetworkWarnings.of(flow.network(), ModelKind.EXACT)));
        warnings.addAll(job.notes());
        warnings.addAll(GatewayWarning.of(job.flows().get(0).network(), ModelKind.EXACT));
        timeouts(plan).ifPresent(warnings::add);
        warnings.addAll(ListeningWarnings.of(job, plan, cycled));
        congestion(plan).ifPresent(warnings::add);
        List<String> starved = plan.flows().stream()
                .filter(part -> part.evaluation().copies() == 0)
                .map(part -> part.flow().name())
                .toList();
        if (!starved.isEmpty()) {
            warnings.add(
                    "No copies go to " + Messages.some(starved)
                            + ": they could not arrive, or the energy delivers more elsewhere. To favour a flow, raise its weight.");
        }
        if (timedOut) {
            warnings.add(RuleJob.timedOutWarning());
        } else if (plan.joulesPerDay() < (1 - NOTABLE_SHARE) * job.joulesPerDay()) {
            warnings.add("Energy is left over: the plan uses " + Messages.rounded(plan.joulesPerDay()) + " J of "
                    + Messages.rounded(job.joulesPerDay()) + " J a day, and found no more deliveries to buy.");
        }
        return List.copyOf(warnings);
    }

    /** Of the flows that timeouts hold down, that with the longest deadline, which they cost most. */
    private static Optional<String> timeouts(Plan plan) {
        return plan.flows().stream()
                .sorted(Comparator.comparingDouble(
                        part -> -part.flow().network().deadlineSeconds()))
                .flatMap(part -> TimeoutWarning.of(
                        part.flow().network(),
                        ModelKind.EXACT,
                        part.evaluation().deliveryProbability(),
                        "the packets of " + Messages.quote(part.flow().name()))
                        .stream())
                .findFirst();
    }

    /** The rules take each packet as if it had a contact to itself. This finds the class where that is furthest off. */
    private static Optional<String> congestion(Plan plan) {
        Network network = plan.flows().get(0).flow().network();
        Radios radios = new Radios(network);
        boolean nothingIsSent =
                plan.flows().stream().allMatch(part -> part.evaluation().copies() == 0);
        return IntStream.range(0, network.classes().size())
                .filter(c -> nothingIsSent
                        || plan.flows().stream()
                                .anyMatch(part ->
                                        part.evaluation().expectedCopies().get(c) > 0))
                .mapToObj(c -> Backlog.of(
                        plan, c, plan.radios().get(radios.radioOf(c)).cycle().orElse(DutyCycle.ALWAYS_ON)))
                .filter(backlog -> backlog.transferSeconds > backlog.contactSeconds)
                .max(Comparator.comparingDouble(backlog -> backlog.transferSeconds / backlog.contactSeconds))
                .map(backlog -> "More packets wait than a contact can carry: about " + Messages.rounded(backlog.packets)
                        + " at a contact with "
                        + Messages.quote(backlog.relays) + " need " + Messages.rounded(backlog.transferSeconds)
                        + " s, and a contact lasts "
                        + Messages.rounded(backlog.contactSeconds)
                        + " s. The plan ignores that, so fewer will arrive than it says.");
    }

    /** The packets that wait for a mean contact with a class. */
    private record Backlog(String relays, double packets, double transferSeconds, double contactSeconds) {
        /** A packet waits for one contact at least, unless it expires first, and for one more with each further copy. */
        static Backlog of(Plan plan, int c, DutyCycle cycle) {
            Network network = plan.flows().get(0).flow().network();
            RelayClass relays = network.classes().get(c);
            ContactRates rates = ModelKind.EXACT.rates(network, relays);
            double contactsPerSecond = relays.nodes()
                    * ModelKind.EXACT
                            .rates(network, cycle.thinned(network, relays))
                            .sourcePerSecond();
            double packets = 0;
            double seconds = 0;
            for (Plan.FlowRule part : contactsPerSecond > 0 ? plan.flows() : List.<Plan.FlowRule>of()) {
                Network own = part.flow().network();
                double waitSeconds = Math.min(
                        own.deadlineSeconds(),
                        Math.max(1, part.evaluation().expectedCopies().get(c)) / contactsPerSecond);
                double waiting = part.flow().packetsPerDay() / Plan.SECONDS_A_DAY * waitSeconds;
                packets += waiting;
                seconds += waiting * own.classes().get(c).technology().transferSeconds();
            }
            return new Backlog(relays.name(), packets, seconds, rates.meanContactSeconds());
        }
    }
}
