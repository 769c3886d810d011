package dtn.policy.learning.rule;

import dtn.policy.learning.features.PairTimeline;
import dtn.policy.network.NotDoableException;
import dtn.policy.network.RelayClass;
import dtn.policy.numerics.CommonRandomNumbers;
import dtn.policy.numerics.OutOfTimeException;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.trace.ContactTable;
import dtn.policy.trace.Micros;
import dtn.policy.trace.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Makes {@link ProbePacket}s for one source and sink from a span of a log, by the conventions of a replay. */
final class Prober {
    /** A relay is followed through this many failed transfers. Any that would come later are taken as not made. */
    private static final int MAX_ATTEMPTS = 64;

    /** With the fewest packets, this bounds the memory. */
    private static final int MAX_ENCOUNTERS_OF_A_PACKET = 4000;

    private static final int MIN_PACKETS = 40;
    private static final int PILOT_PACKETS = 16;

    private final LearningTask task;
    private final long deadlineMicros;
    private final long seed;
    private final List<RelayContacts> links = new ArrayList<>();
    private final PairTimeline direct;

    private record RelayContacts(int relay, RelayClass relays, PairTimeline withSource, PairTimeline withSink) {}

    Prober(LearningTask task, int source, int sink, Span span) {
        this.task = task;
        ContactTable table = task.trace().contacts();
        deadlineMicros = Micros.of(task.deadlineSeconds());
        seed = CommonRandomNumbers.key(source, sink);
        direct = new PairTimeline(table, source, sink, span);
        task.relays().filter(relay -> relay != source && relay != sink).forEach(relay -> {
            PairTimeline withSource = new PairTimeline(table, source, relay, span);
            if (!withSource.isEmpty()) {
                links.add(new RelayContacts(
                        relay, task.classOf(relay), withSource, new PairTimeline(table, relay, sink, span)));
            }
        });
    }

    /**
     * Evenly spaced packets, born in the first {@code birthMicros} of the span.
     *
     * @param maxEncounters thins the packets where each meets many relays, which bounds time and memory
     */
    List<ProbePacket> packets(long birthMicros, int wanted, int maxEncounters, TimeLimit timeLimit) {
        int count = wanted;
        if ((long) wanted * links.size() > maxEncounters || task.network().isLossy()) {
            double mean = evenly(birthMicros, PILOT_PACKETS, timeLimit).stream()
                    .mapToInt(packet -> packet.encounters().size())
                    .average()
                    .orElseThrow();
            double affordable = maxEncounters / Math.max(mean, links.size() / (double) PILOT_PACKETS);
            count = (int) Math.min(wanted, Math.max(MIN_PACKETS, affordable));
        }
        return evenly(birthMicros, count, timeLimit);
    }

    private List<ProbePacket> evenly(long birthMicros, int count, TimeLimit timeLimit) {
        List<ProbePacket> packets = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            OutOfTimeException.check(timeLimit);
            packets.add(bornAt((long) ((i + 0.5) / count * birthMicros)));
        }
        return packets;
    }

    /** {@code birth} counts microseconds from the start of the span. */
    ProbePacket bornAt(long birth) {
        List<ProbePacket.Encounter> encounters = new ArrayList<>();
        for (RelayContacts link : links) {
            addEncounters(link, birth, encounters);
            if (encounters.size() > MAX_ENCOUNTERS_OF_A_PACKET) {
                throw new NotDoableException(
                        "A packet has more than " + MAX_ENCOUNTERS_OF_A_PACKET
                                + " chances of a hand-over before its deadline, which is too many to learn from. Shorten the deadline, or let fewer nodes relay.");
            }
        }
        encounters.sort(Comparator.comparingDouble(ProbePacket.Encounter::ageSeconds)
                .thenComparingDouble(ProbePacket.Encounter::draw));
        long wait = direct.isEmpty() ? Long.MAX_VALUE : Math.max(0, direct.startMicros(direct.next(birth)) - birth);
        boolean meetsSink = wait <= deadlineMicros;
        return new ProbePacket(
                meetsSink && task.roles().directContacts() ? Micros.toSeconds(wait) : ProbePacket.NEVER,
                meetsSink,
                encounters);
    }

    /** The first meeting with a relay, and the later ones for as long as the hand-over would fail. */
    private void addEncounters(RelayContacts link, long birth, List<ProbePacket.Encounter> found) {
        long first = link.withSource.next(birth);
        for (int failures = 0; failures < MAX_ATTEMPTS; failures++) {
            long met = Math.max(birth, link.withSource.startMicros(first + failures));
            if (met - birth >= deadlineMicros) {
                return;
            }
            long key = CommonRandomNumbers.key(CommonRandomNumbers.key(seed, birth), link.relay);
            boolean succeeds = transfers(link, link.withSource.endMicros(first + failures) - met, key, failures);
            Arrival arrival = succeeds ? arrival(link, birth, met, key) : Arrival.NONE;
            found.add(new ProbePacket.Encounter(
                    link.relay,
                    Micros.toSeconds(met - birth),
                    CommonRandomNumbers.uniform(key),
                    failures > 0,
                    succeeds,
                    arrival.ageSeconds,
                    arrival.attempts));
            if (succeeds) {
                return;
            }
        }
    }

    private record Arrival(double ageSeconds, int attempts) {
        static final Arrival NONE = new Arrival(ProbePacket.NEVER, 0);
    }

    private Arrival arrival(RelayContacts link, long birth, long met, long key) {
        if (link.withSink.isEmpty()) {
            return Arrival.NONE;
        }
        long dropped = Math.min(birth + deadlineMicros, met + Micros.of(link.relays.timeoutSeconds()));
        long first = link.withSink.next(met);
        for (int failures = 0; failures < MAX_ATTEMPTS; failures++) {
            long tried = Math.max(met, link.withSink.startMicros(first + failures));
            if (tried > dropped) {
                break;
            }
            if (transfers(link, link.withSink.endMicros(first + failures) - tried, key, MAX_ATTEMPTS + failures)) {
                return new Arrival(Micros.toSeconds(tried - birth), failures + 1);
            }
        }
        return Arrival.NONE;
    }

    private static boolean transfers(RelayContacts link, long contactLeftMicros, long key, int attempt) {
        RelayClass relays = link.relays;
        return !relays.isLossy()
                || (relays.technology().transferSeconds() <= Micros.toSeconds(contactLeftMicros)
                        && CommonRandomNumbers.uniform(CommonRandomNumbers.key(key, attempt))
                                < relays.transferSuccess());
    }
}
