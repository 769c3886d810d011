package dtn.policy.evaluation.multihop;

/** The variance of a sample, by Welford's update, which loses no digits when the values are nearly equal. */
final class RunningVariance {
    private int count;
    private double mean;
    private double squares;

    void add(double value) {
        count++;
        double offset = value - mean;
        mean += offset / count;
        squares += offset * (value - mean);
    }

    int count() {
        return count;
    }

    /** Needs two values. */
    double varianceOfMean() {
        return squares / (count - 1) / count;
    }
}
