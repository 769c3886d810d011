package dtn.policy.optimization.rule;

import dtn.policy.evaluation.rule.RelayProcess;
import dtn.policy.evaluation.rule.RuleModel;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/** Cuts a packet's life into slices. */
final class Ages {
    /** Serving the relays in range at birth may cost this share of a copy in signaling. */
    private static final double BIRTH_COST = 1e-3;

    private static final double SHORTEST_SECONDS = 1e-6;

    private Ages() {}

    /** Whether some of a class's relays can be had at a packet's birth without the signaling that later ones cost. */
    static boolean isCheaperAtBirth(RuleModel model, RelayProcess relays) {
        return relays.isUseful() && relays.inRange() > 0 && model.signalingWatts(relays.radio()) > 0;
    }

    /** How long to signal for the relays in range at birth: a moment, whose cost is as good as none. */
    static double birthSeconds(RuleModel model) {
        return model.classes().stream()
                .filter(relays -> isCheaperAtBirth(model, relays))
                .mapToDouble(relays -> Math.max(
                        SHORTEST_SECONDS, BIRTH_COST * relays.copyJoules() / model.signalingWatts(relays.radio())))
                .reduce(model.network().slotSeconds(), Math::min);
    }

    /** The edges of equal slices, from 0 to the deadline. */
    static double[] even(double deadlineSeconds, int slices) {
        return IntStream.rangeClosed(0, slices)
                .mapToDouble(i -> i == slices ? deadlineSeconds : deadlineSeconds * i / slices)
                .toArray();
    }

    /**
     * The edges of slices that are shorter early on if first meetings come early. They are even in the mean of two
     * clocks: the age, and its logarithm counted from the quickest class's mean wait.
     */
    static double[] byFirstMeetings(RuleModel model, int slices) {
        double deadline = model.network().deadlineSeconds();
        double quickest = model.classes().stream()
                .filter(RelayProcess::isUseful)
                .mapToDouble(RelayProcess::arrivalRate)
                .max()
                .orElse(0);
        double waits = Math.max(1e-3, Math.min(1e9, quickest * deadline));
        double logWaits = StrictMath.log1p(waits);
        double[] edges = new double[slices + 1];
        double share = 0;
        for (int i = 1; i < slices; i++) {
            // The clock is concave, so Newton's steps rise to the edge without passing it.
            for (int step = 0; step < 8; step++) {
                double clock = share + FastMath.log(1 + waits * share) / logWaits;
                share += (2.0 * i / slices - clock) / (1 + waits / ((1 + waits * share) * logWaits));
            }
            edges[i] = share * deadline;
        }
        edges[slices] = deadline;
        return edges;
    }
}
