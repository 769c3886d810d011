package dtn.policy.simulation;

import dtn.policy.network.Network;
import dtn.policy.network.Radios;
import dtn.policy.network.RelayClass;
import dtn.policy.network.RelayLinks;
import dtn.policy.numerics.CommonRandomNumbers;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One packet on its way, and the rules that hold under every scheme: a node takes the packet once, its timeout starts
 * then, and a copy costs what the taker's technology charges. The state is reused from packet to packet.
 */
final class Journey implements PacketOutcome {
    private final Network network;
    private final Roster roster;
    private final RelayLinks links;
    private final Radios radios;
    private final double[] copyJoules;
    private final double[] timeoutSeconds;

    /** Per node, the number of the last packet that it had, which saves clearing the array. */
    private final long[] lastPacketHad;

    private final int[] sourceCopies;
    private long packetNumber;
    private Contacts contacts = (node, other, from, until) -> Contacts.NEVER;
    private Packet packet = new Packet(0, 0, 0, 0);
    private int copies;
    private int relayCopies;
    private double relayJoules;
    private double signalingJoules;
    private double deliverySeconds;
    private double deliveryJoules;

    Journey(Scenario scenario, Roster roster) {
        this.roster = roster;
        network = scenario.network();
        links = new RelayLinks(network, scenario.relaying());
        radios = new Radios(network);
        copyJoules = network.classes().stream()
                .mapToDouble(relays -> relays.technology().transmissionJoules())
                .toArray();
        timeoutSeconds = network.classes().stream()
                .mapToDouble(RelayClass::timeoutSeconds)
                .toArray();
        lastPacketHad = new long[roster.nodeCount()];
        sourceCopies = new int[copyJoules.length];
    }

    void begin(Contacts contacts, Packet packet) {
        this.contacts = contacts;
        this.packet = packet;
        packetNumber++;
        lastPacketHad[packet.source()] = packetNumber;
        lastPacketHad[packet.sink()] = packetNumber;
        Arrays.fill(sourceCopies, 0);
        copies = 0;
        relayCopies = 0;
        relayJoules = 0;
        signalingJoules = 0;
        deliverySeconds = Contacts.NEVER;
        deliveryJoules = 0;
    }

    int classCount() {
        return copyJoules.length;
    }

    double copyJoules(int relayClass) {
        return copyJoules[relayClass];
    }

    double birthSeconds() {
        return packet.birthSeconds();
    }

    double endSeconds() {
        return packet.birthSeconds() + network.deadlineSeconds();
    }

    /** When the taker of a copy drops it. */
    double dropSeconds(Meeting taken) {
        return Math.min(taken.seconds() + timeoutSeconds[taken.takerClass()], endSeconds());
    }

    boolean hasHad(int node) {
        return lastPacketHad[node] == packetNumber;
    }

    /** Reports the source's first meeting with each relay of a class. */
    void sourceMeetings(int relayClass, double untilSeconds, Consumer<Meeting> found) {
        scan(packet.source(), 1, relayClass, birthSeconds(), untilSeconds, found);
    }

    /** Reports the next meeting of a copy's holder with each relay that could take it, in the wanted classes. */
    void relayMeetings(Meeting taken, double fromSeconds, IntPredicate wanted, Consumer<Meeting> found) {
        for (int relayClass : links.partnersOf(taken.takerClass())) {
            if (wanted.test(relayClass)) {
                scan(taken.taker(), taken.hops() + 1, relayClass, fromSeconds, dropSeconds(taken), found);
            }
        }
    }

    /** The earliest of {@link #relayMeetings}. */
    @Nullable
    Meeting nextRelayMeeting(Meeting taken, double fromSeconds, IntPredicate wanted) {
        Earliest earliest = new Earliest();
        relayMeetings(taken, fromSeconds, wanted, earliest);
        return earliest.meeting();
    }

    private void scan(int giver, int hops, int relayClass, double from, double until, Consumer<Meeting> found) {
        for (int relay : roster.relaysOf(relayClass)) {
            double seconds = hasHad(relay) ? Contacts.NEVER : contacts.firstContact(giver, relay, from, until);
            if (seconds != Contacts.NEVER) {
                double lot = CommonRandomNumbers.uniform(CommonRandomNumbers.key(packet.seed(), relay));
                found.accept(new Meeting(seconds, hops, lot, giver, relay, relayClass));
            }
        }
    }

    void handOver(Meeting meeting) {
        lastPacketHad[meeting.taker()] = packetNumber;
        copies++;
        if (meeting.withSource()) {
            sourceCopies[meeting.takerClass()]++;
        } else {
            relayCopies++;
            relayJoules += copyJoules[meeting.takerClass()];
        }
    }

    /** Delivers if the source meets the sink by {@code untilSeconds}. */
    void sourceAwaitsSink(double untilSeconds) {
        if (roster.directContacts()) {
            awaitSink(packet.source(), birthSeconds(), untilSeconds, 0);
        }
    }

    /** Delivers if the taker of a copy meets the sink by {@code untilSeconds}. */
    void relayAwaitsSink(Meeting taken, double untilSeconds) {
        awaitSink(taken.taker(), taken.seconds(), untilSeconds, copyJoules[taken.takerClass()]);
    }

    private void awaitSink(int carrier, double from, double until, double joules) {
        if (from < deliverySeconds) {
            double seconds = contacts.firstContact(carrier, packet.sink(), from, Math.min(until, deliverySeconds));
            if (seconds < deliverySeconds) {
                deliverySeconds = seconds;
                deliveryJoules = joules;
            }
        }
    }

    void chargeSignaling(double joules) {
        signalingJoules += joules;
    }

    @Override
    public boolean delivered() {
        return deliverySeconds != Contacts.NEVER;
    }

    @Override
    public double delaySeconds() {
        return deliverySeconds - birthSeconds();
    }

    @Override
    public int sourceCopies(int relayClass) {
        return sourceCopies[relayClass];
    }

    @Override
    public int relayCopies() {
        return relayCopies;
    }

    @Override
    public int transmissions() {
        return copies + (delivered() ? 1 : 0);
    }

    /** Summed radio by radio as a policy's worst case is, so that rounding cannot lift a packet above that. */
    @Override
    public double sourceJoules() {
        double transmission = 0;
        for (int radio = 0; radio < radios.count(); radio++) {
            int onRadio = 0;
            for (int c : radios.classesOn(radio)) {
                onRadio += sourceCopies[c];
            }
            transmission += radios.technology(radio).transmissionJoules() * onRadio;
        }
        return transmission + signalingJoules;
    }

    @Override
    public double networkJoules() {
        return sourceJoules() + relayJoules + deliveryJoules;
    }
}
