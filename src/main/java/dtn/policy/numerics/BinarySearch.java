package dtn.policy.numerics;

import java.util.function.IntPredicate;

/** Binary search over a range of indices. */
public final class BinarySearch {
    private BinarySearch() {}

    /** The first index in [from, to) at which a condition holds, or else {@code to}. It must hold at all later ones. */
    public static int firstWhere(int from, int to, IntPredicate holds) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
