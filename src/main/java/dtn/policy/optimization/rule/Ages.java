package dtn.policy.optimization.rule;

import dtn.policy.evaluation.rule.RelayProcess;
import dtn.policy.evaluation.rule.RuleModel;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/** Cuts a packet's life into slices. */
final class Ages {
    private Ages() {}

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
