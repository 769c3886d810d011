package dtn.policy.learning.fleet;

import dtn.policy.evaluation.fleet.Births;
import dtn.policy.evaluation.fleet.ContactSequence;
import dtn.policy.evaluation.fleet.Deployment;
import dtn.policy.evaluation.fleet.FleetOutcome;
import dtn.policy.evaluation.fleet.FleetReplay;
import dtn.policy.evaluation.fleet.ReplayAllowance;
import dtn.policy.evaluation.fleet.ReplayCost;
import dtn.policy.evaluation.fleet.Routing;
import dtn.policy.trace.Micros;
import dtn.policy.trace.Span;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Packets on which to try schemes.
 *
 * <p>Where packets do not compete, any number of them tells the same, so there are as many as are wanted. Where they do,
 * the real traffic is played. Heavy traffic is thinned, and batteries, buffers and contacts are shrunk with it, but
 * only while each still holds enough packets for that to change little. Light traffic is played several times, at shifted phases.
 *
 * @param deployment with the traffic that is played, and limits to match
 * @param trafficScale that traffic over the real one
 */
public record FleetTrial(
        Deployment deployment,
        ContactSequence contacts,
        List<Births> phases,
        double trafficScale,
        ReplayAllowance allowance) {
    private static final int LEAST_PACKETS_PER_LIMIT = 20;
    private static final int LARGE_LOG = 300_000;
    private static final double LEAST_PACKETS = 600;

    /** Each phase goes through the log again. */
    private static final double CONTACTS_FOR_PHASES = 100_000;

    /** About so many packets, born within these times. */
    static FleetTrial of(
            Deployment real, ContactSequence contacts, Span times, double packets, ReplayAllowance allowance) {
        double realPackets = (double) Math.max(1, times.micros())
                / (double) real.everyMicros()
                * real.sources().size();
        double scale = packets / realPackets;
        if (real.isLimited()) {
            scale = Math.min(1, Math.max(scale, LEAST_PACKETS_PER_LIMIT / packetsInTightestLimit(real, contacts)));
        }
        Deployment played = real.scaled(scale);
        Births births = Births.inTurn(played, times);
        double wanted = Math.min(packets, LEAST_PACKETS) / (double) births.count();
        int phases = (int) Math.max(1, Math.min(wanted, CONTACTS_FOR_PHASES / (contacts.count() + real.nodeCount())));
        return new FleetTrial(
                played,
                contacts,
                IntStream.range(0, phases)
                        .mapToObj(phase ->
                                phases == 1 ? overAllSources(births) : births.shifted((double) phase / phases, times))
                        .toList(),
                (double) real.everyMicros() / (double) played.everyMicros(),
                allowance);
    }

    /** Fewer packets than sources come from sources all along the list. */
    private static Births overAllSources(Births births) {
        List<Integer> all = births.sources();
        long used = Math.min(all.size(), births.count());
        List<Integer> some = LongStream.range(0, used)
                .mapToObj(i -> all.get((int) (i * all.size() / used)))
                .toList();
        return new Births(some, births.firstMicros(), births.stepMicros(), births.together(), births.count());
    }

    private static double packetsInTightestLimit(Deployment real, ContactSequence contacts) {
        double[] sample = IntStream.iterate(0, c -> c < contacts.count(), c -> c + 1 + contacts.count() / 1000)
                .mapToDouble(c -> Micros.toSeconds(contacts.endMicros(c) - contacts.startMicros(c)))
                .sorted()
                .toArray();
        double usualSeconds = sample.length == 0 ? 0 : sample[sample.length / 2];
        return real.senders()
                .mapToObj(real.equipment()::get)
                .distinct()
                .mapToDouble(node -> Math.min(
                        node.bufferPackets(),
                        Math.min(
                                packetsIn(node.batteryJoules(), node.copyJoules()),
                                packetsIn(usualSeconds, node.radio().transferSeconds()))))
                .min()
                .orElseThrow();
    }

    private static double packetsIn(double limit, double perPacket) {
        return perPacket > 0 ? limit / perPacket : Double.POSITIVE_INFINITY;
    }

    /** The settings to try: all of them, or on a large log every other one. */
    <T> Stream<T> thinned(List<T> settings) {
        return IntStream.range(0, settings.size())
                .filter(i -> i % 2 == 0 || contacts.count() < LARGE_LOG)
                .mapToObj(settings::get);
    }

    public long firstBirthMicros() {
        return phases.get(0).firstMicros();
    }

    long packets() {
        return phases.size() * phases.get(0).count();
    }

    FleetOutcome play(Routing routing) {
        return FleetOutcome.pooled(phases.stream()
                .map(births -> FleetReplay.play(deployment, contacts, births, routing, allowance))
                .toList());
    }

    ReplayCost cost(Routing routing) {
        return ReplayCost.of(deployment, contacts, phases.get(0), routing, allowance)
                .times(phases.size());
    }
}
