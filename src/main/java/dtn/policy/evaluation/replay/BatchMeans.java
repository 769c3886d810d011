package dtn.policy.evaluation.replay;

/**
 * The standard error of a delivery probability, when packets that overlap in time share their luck. It uses overlapping
 * batch means (Meketon and Schmeiser, 1984): the spread of the delivered share over all windows of births that are
 * several deadlines long. With n bins and m bins a window, the variance is m·Σ(Ȳ_j − Ȳ)² / ((n−m)(n−m+1)).
 */
final class BatchMeans {
    private static final int MAX_BINS = 512;
    private static final int DEADLINES_PER_WINDOW = 4;

    /** Long traces get longer windows, which also catch slower rhythms than the deadline. */
    private static final int MAX_WINDOWS_END_TO_END = 30;

    private final double deadlineSeconds;
    private final double birthSpanSeconds;
    private final double halfStepSeconds;
    private final long[] packets;
    private final long[] delivered;

    BatchMeans(Traffic traffic, double deadlineSeconds) {
        this.deadlineSeconds = deadlineSeconds;
        birthSpanSeconds = traffic.birthSpanSeconds();
        halfStepSeconds = birthSpanSeconds / (double) traffic.births() / 2;
        packets = new long[(int) Math.min(MAX_BINS, traffic.births())];
        delivered = new long[packets.length];
    }

    void add(double birthSeconds, boolean wasDelivered) {
        int bin = Math.min(
                packets.length - 1, (int) ((birthSeconds + halfStepSeconds) / birthSpanSeconds * packets.length));
        packets[bin]++;
        delivered[bin] += wasDelivered ? 1 : 0;
    }

    /** Whether there is room for two windows end to end, without which the spread says nothing. */
    boolean hasWindows() {
        return 2 * windowBins() <= packets.length;
    }

    /** Without windows, the packets born within one deadline count as a single observation, which errs high. */
    double standardError() {
        int bins = packets.length;
        double share = share(0, bins);
        if (!hasWindows()) {
            double observations = Math.min(bins, birthSpanSeconds / deadlineSeconds);
            return Math.sqrt(share * (1 - share) / Math.max(1, observations));
        }
        int window = windowBins();
        double squares = 0;
        for (int first = 0; first + window <= bins; first++) {
            double deviation = share(first, first + window) - share;
            squares += Double.isNaN(deviation) ? 0 : deviation * deviation;
        }
        return Math.sqrt(window * squares / ((double) (bins - window) * (bins - window + 1)));
    }

    private int windowBins() {
        double share =
                Math.max(DEADLINES_PER_WINDOW * deadlineSeconds / birthSpanSeconds, 1.0 / MAX_WINDOWS_END_TO_END);
        return (int) Math.ceil(Math.min(1, share) * packets.length);
    }

    private double share(int fromBin, int toBin) {
        double all = 0;
        double arrived = 0;
        for (int bin = fromBin; bin < toBin; bin++) {
            all += (double) packets[bin];
            arrived += (double) delivered[bin];
        }
        return arrived / all;
    }
}
