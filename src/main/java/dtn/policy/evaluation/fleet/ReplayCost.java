package dtn.policy.evaluation.fleet;

import dtn.policy.forwarding.stock.Prophet;
import dtn.policy.trace.Span;

/**
 * About what a replay takes, found without playing it in full: a few packets are played, and their cost is scaled up.
 * Work is counted in looks, each of one copy for one neighbour. The fixed parts do not depend on the traffic.
 *
 * @param crowdLooks the part that grows with the square of the traffic, as each birth makes its source go through all that it holds
 */
public record ReplayCost(
        double fixedLooks, double trafficLooks, double crowdLooks, double fixedBytes, double trafficBytes) {
    private static final int PILOT_PACKETS = 100;
    private static final int NODE_BYTES = 800;
    private static final int PACKET_BYTES = 150;
    private static final int COPY_BYTES = 90;
    private static final int RULE_STATE_BYTES = 100;

    /** Passing over one entry of a table or a buffer, in looks. */
    private static final double ENTRY_LOOKS = 0.25;

    /** Creating and tallying a packet, in looks. */
    private static final int PACKET_LOOKS = 20;

    public static ReplayCost of(
            Deployment deployment,
            ContactSequence contacts,
            Births births,
            Routing routing,
            ReplayAllowance allowance) {
        double nodes = deployment.nodeCount();
        boolean hasTables = routing instanceof Routing.ByPredictability;
        // PRoPHET's tables may be what does not fit, and it copies no more than flooding does.
        FleetOutcome pilot =
                pilot(deployment, contacts, births, hasTables ? new Routing.Epidemic() : routing, allowance);
        double alive = (double) births.mostAlive(deployment.deadlineMicros());
        double room = deployment
                .senders()
                .mapToDouble(node -> deployment.equipment().get(node).bufferPackets())
                .sum();
        double wanted = alive * Math.min(routing.mostHolders(), 1 + pilot.meanCopies());
        double held = Math.min(room, wanted);
        double looksPerPacket = Math.max(0, pilot.looks - contacts.count()) / (double) pilot.packets() * held / wanted;
        ReplayCost fixed = fixed(deployment, contacts, routing);
        return new ReplayCost(
                fixed.fixedLooks,
                (double) births.count() * (looksPerPacket + PACKET_LOOKS),
                (double) births.count() * held / deployment.sources().size() * ENTRY_LOOKS,
                fixed.fixedBytes,
                alive * (PACKET_BYTES + nodes / Byte.SIZE) + held * bytesPerCopy(deployment, routing));
    }

    /** The cost without any traffic. */
    public static ReplayCost fixed(Deployment deployment, ContactSequence contacts, Routing routing) {
        double nodes = deployment.nodeCount();
        double entries = routing instanceof Routing.ByPredictability ? nodes : 0;
        return new ReplayCost(
                contacts.count() * (1 + 2 * entries * ENTRY_LOOKS),
                0,
                0,
                nodes * (NODE_BYTES + entries * Prophet.BYTES_PER_PAIR),
                0);
    }

    private static FleetOutcome pilot(
            Deployment deployment,
            ContactSequence contacts,
            Births births,
            Routing routing,
            ReplayAllowance allowance) {
        Span times = new Span(births.firstMicros(), births.micros(births.count() - 1));
        long packets = Math.min(PILOT_PACKETS, births.count());
        Births few = new Births(
                births.sources(), times.fromMicros(), (double) times.micros() / (double) packets, 1, packets);
        return FleetReplay.play(deployment, contacts, few, routing, allowance);
    }

    static double bytesPerCopy(Deployment deployment, Routing routing) {
        return COPY_BYTES
                + (routing instanceof Routing.ByFleet || routing instanceof Routing.Successive
                        ? RULE_STATE_BYTES + deployment.nodeCount() / 8.0
                        : 0);
    }

    public double looks() {
        return fixedLooks + trafficLooks + crowdLooks;
    }

    /** The cost of this replay and then another. */
    public ReplayCost then(ReplayCost other) {
        ReplayCost larger = fixedBytes + trafficBytes > other.fixedBytes + other.trafficBytes ? this : other;
        return new ReplayCost(
                fixedLooks + other.fixedLooks,
                trafficLooks + other.trafficLooks,
                crowdLooks + other.crowdLooks,
                larger.fixedBytes,
                larger.trafficBytes);
    }

    /** The cost of so many such replays, one after the other. */
    public ReplayCost times(int replays) {
        return new ReplayCost(
                replays * fixedLooks, replays * trafficLooks, replays * crowdLooks, fixedBytes, trafficBytes);
    }

    public ReplayCost plusFixedBytes(double bytes) {
        return new ReplayCost(fixedLooks, trafficLooks, crowdLooks, fixedBytes + bytes, trafficBytes);
    }

    /** The share of the traffic that so many looks allow. It is 0 or less if they allow none. */
    public double shareWithinLooks(double looks) {
        double spare = Math.max(0, looks - fixedLooks);
        return 2 * spare / (trafficLooks + Math.sqrt(trafficLooks * trafficLooks + 4 * crowdLooks * spare));
    }

    /** The same for so much memory. */
    public double shareWithinBytes(double bytes) {
        return (bytes - fixedBytes) / trafficBytes;
    }
}
