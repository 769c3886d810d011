package dtn.policy.learning.rule;

import dtn.policy.network.RelayClass;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The copies that some probe packets could give one relay at about one age, and how many of them would deliver a packet
 * that the source does not deliver itself.
 */
record Handovers(int relay, double meanAgeSeconds, int copies, int deliveries) {
    /** The features of age that {@link #ageFeatures} gives. */
    static final int AGE_FEATURES = 3;

    /** Groups the encounters by relay and by one of so many equal parts of the deadline. */
    static List<Handovers> of(LearningTask task, List<ProbePacket> packets, int ageGroups) {
        Map<Integer, Handovers> groups = new TreeMap<>();
        for (ProbePacket packet : packets) {
            boolean needsRelays = packet.directAgeSeconds() == ProbePacket.NEVER;
            for (ProbePacket.Encounter met : packet.encounters()) {
                if (met.succeeds()) {
                    int ageGroup =
                            Math.min(ageGroups - 1, (int) (ageGroups * met.ageSeconds() / task.deadlineSeconds()));
                    groups.merge(
                            met.relay() * ageGroups + ageGroup,
                            new Handovers(met.relay(), met.ageSeconds(), 1, needsRelays && met.delivers() ? 1 : 0),
                            Handovers::plus);
                }
            }
        }
        return List.copyOf(groups.values());
    }

    private Handovers plus(Handovers other) {
        int all = copies + other.copies;
        return new Handovers(
                relay,
                (copies * meanAgeSeconds + other.copies * other.meanAgeSeconds) / all,
                all,
                deliveries + other.deliveries);
    }

    double[] ageFeatures(LearningTask task) {
        return ageFeatures(task, task.classOf(relay), meanAgeSeconds);
    }

    /** Smooth functions of the share of the deadline that a copy has left. Their weighted sum can rise or level off. */
    static double[] ageFeatures(LearningTask task, RelayClass relays, double ageSeconds) {
        double left = Math.min(relays.timeoutSeconds(), task.deadlineSeconds() - ageSeconds) / task.deadlineSeconds();
        return new double[] {Math.log(left + 0.01), left - 1, (left - 1) * (left - 1)};
    }
}
