package dtn.policy.optimization.heuristic;

import java.util.function.DoubleBinaryOperator;

/**
 * A segment tree: changing one value, or combining all but one, takes O(log n). Unlike a running total it gathers no
 * rounding error. The operator is associative and commutative, with 0 as its neutral value.
 */
final class SegmentTree {
    private final DoubleBinaryOperator operator;
    private final int size;

    /** Node i combines nodes 2i and 2i+1. The values are the last {@code size} nodes. */
    private final double[] nodes;

    SegmentTree(int size, DoubleBinaryOperator operator) {
        this.operator = operator;
        this.size = size;
        nodes = new double[2 * Math.max(1, size)];
    }

    void set(int index, double value) {
        nodes[size + index] = value;
        for (int node = (size + index) / 2; node > 0; node /= 2) {
            nodes[node] = operator.applyAsDouble(nodes[2 * node], nodes[2 * node + 1]);
        }
    }

    double all() {
        return nodes[1];
    }

    double allBut(int index) {
        double others = 0;
        for (int node = size + index; node > 1; node /= 2) {
            others = operator.applyAsDouble(others, nodes[node ^ 1]);
        }
        return others;
    }
}
