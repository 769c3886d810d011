package dtn.policy.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Sums of a function over consecutive arguments: O(1) for whole ones, from a table that grows as far as it is read. */
public final class RunningSums {
    private final DoubleUnaryOperator term;

    /** Entry j is the sum of the terms before j. */
    private double[] before = {0};

    public RunningSums(DoubleUnaryOperator term) {
        this.term = term;
    }

    /** Σ term(j + offset) for j from {@code first} to {@code last}, with an offset from 0 to 1. */
    public double sum(int first, int last, double offset) {
        if (first > last) {
            return 0;
        }
        int shift = (int) offset;
        if (offset == shift) {
            extendTo(last + shift + 1);
            return before[last + shift + 1] - before[first + shift];
        }
        double sum = 0;
        for (int j = first; j <= last; j++) {
            sum += term.applyAsDouble(j + offset);
        }
        return sum;
    }

    private void extendTo(int index) {
        int known = before.length;
        if (index < known) {
            return;
        }
        // Growing by a quarter keeps step-by-step reads linear without much spare memory.
        before = Arrays.copyOf(before, Math.max(index + 1, known + known / 4));
        for (int j = known; j < before.length; j++) {
            before[j] = before[j - 1] + term.applyAsDouble(j - 1);
        }
    }
}
