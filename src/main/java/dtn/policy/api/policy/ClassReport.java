package dtn.policy.api.policy;

import dtn.policy.api.json.Doc;
import dtn.policy.network.ContactRates;
import dtn.policy.network.Link;
import dtn.policy.network.Network;
import dtn.policy.network.RelayClass;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Doc("What a policy means for one class.")
public record ClassReport(
        @Doc("As in the request.") String name,

        @Doc("For how many slots the source hands out copies.")
        double threshold,

        @Doc("The threshold in seconds after the packet's creation.")
        double forwardUntilSeconds,

        @Doc("The mean number of copies that the source hands to the class.")
        double expectedCopies,

        @Doc("The mean cost of those copies, failed attempts included.")
        double transmissionJoules,

        @Doc(FieldDocs.RELAY_COPIES) @Nullable Double expectedRelayCopies,

        @Doc("How often one relay meets the source, as given or derived.")
        double contactRatePerSecond,

        @Doc("How long a contact lasts, as given or derived.")
        double meanContactSeconds) {

    static List<ClassReport> allOf(Assessment assessment) {
        return IntStream.range(0, assessment.policy().classCount())
                .mapToObj(c -> of(assessment, c))
                .toList();
    }

    private static ClassReport of(Assessment assessment, int c) {
        Network network = assessment.scorer().network();
        RelayClass relays = network.classes().get(c);
        double threshold = assessment.policy().threshold(c);
        double copies = assessment.evaluation().expectedCopies().get(c);
        ContactRates rates = relays.isLossy()
                ? Link.of(network, relays).contacts()
                : assessment.scorer().rates(c);
        return new ClassReport(
                relays.name(),
                threshold,
                Math.min(threshold * network.slotSeconds(), network.deadlineSeconds()),
                copies,
                copies * assessment.scorer().copyJoules(c),
                assessment
                        .relayed()
                        .map(estimate -> estimate.relayCopies().get(c))
                        .orElse(null),
                rates.sourcePerSecond(),
                rates.meanContactSeconds());
    }
}
