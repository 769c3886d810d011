package dtn.policy.optimization.branchbound;

import dtn.policy.network.Policy;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.branchbound.Relaxation.Branch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best policy for a goal and proves it.
 *
 * <p>Each node is a set of policies. Its relaxation gives a bound and, rounded, a real policy. What separates the two
 * is either looseness, which tightening removes, or the mixing of two distant choices, which branching removes. A node
 * closes when its bound is within the tolerance of the best policy. The search dives from the node with the highest
 * bound, and the proof is the highest bound of all nodes, closed or not, so it holds wherever the clock stops it.
 *
 * @param <R> the relaxation's restrictions
 */
public final class BranchAndBound<R> {
    /** With more nodes waiting, the search goes depth first, which bounds its memory. */
    private static final int MAX_WAITING = 100_000;

    /** Looseness above this share of a node's gap is tightened rather than branched on. */
    private static final double LOOSE_SHARE = 0.25;

    /**
     * Where the last digits of the goal decide much of the score, as with a budget that exactly pays for a copy to every
     * node, the allowance for rounding keeps bounds high however far the search goes. It gives up after this many visits.
     */
    private static final int MAX_EDGE_VISITS = 500;

    private static final double TIGHTENING = 1.0 / 32;
    private static final double PRICE_PRECISION = 0.01;

    private final Relaxation<R> relaxation;
    private final Goal goal;
    private final double tolerance;
    private final TimeLimit timeLimit;
    private final PriorityQueue<Node<R>> waiting = new PriorityQueue<>(Comparator.comparingDouble(node -> -node.bound));
    private final Deque<Node<R>> dive = new ArrayDeque<>();
    private Policy best;
    private Outcome bestOutcome;
    private double bestScore;
    private boolean rounded;
    private double closedBound = Double.NEGATIVE_INFINITY;
    private int edgeVisits;
    private boolean timedOut;

    private record Path<R>(R last, @Nullable Path<R> earlier) {}

    private record Node<R>(@Nullable Path<R> path, double bound, double price) {
        Node<R> child(R restriction) {
            return new Node<>(new Path<>(restriction, path), bound, price);
        }

        List<R> restrictions() {
            List<R> all = new ArrayList<>();
            for (Path<R> step = path; step != null; step = step.earlier) {
                all.add(step.last);
            }
            return all;
        }
    }

    /** A search that starts from a policy known to meet the goal. */
    public BranchAndBound(Relaxation<R> relaxation, Goal goal, double tolerance, TimeLimit timeLimit, Found start) {
        this.relaxation = relaxation;
        this.goal = goal;
        this.tolerance = tolerance;
        this.timeLimit = timeLimit;
        best = start.policy();
        bestOutcome = start.outcome();
        bestScore = goal.score(bestOutcome);
    }

    /**
     * Searches. One bound and one rounding are always made, even past the deadline.
     *
     * @param everything the outcome of forwarding to every class throughout
     */
    public Found run(Outcome everything) {
        double guess = Math.max(1e-200, Math.min(1e200, everything.value() / everything.joules()));
        visit(new Node<>(null, goal.bound(0, everything), guess));
        while (!dive.isEmpty() || !waiting.isEmpty()) {
            Node<R> node = dive.isEmpty() ? waiting.remove() : dive.pop();
            if (node.bound <= cutoff() || mustStop()) {
                close(node.bound);
            } else {
                visit(node);
            }
        }
        return new Found(best, bestOutcome, Math.max(closedBound, bestScore), timedOut);
    }

    /** Bounds up to here need no more work. A little inside the tolerance, to leave room for rounding. */
    private double cutoff() {
        return bestScore + Math.max(0.9 * tolerance / (1 + tolerance), 16 * Goal.ROUNDING) * Math.abs(bestScore);
    }

    private void visit(Node<R> node) {
        if (!relaxation.restrictTo(node.restrictions())) {
            return;
        }
        Node<R> current = node;
        while (true) {
            PriceSearch search = new PriceSearch(relaxation, goal, cutoff());
            Mix mix = search.run(current.price, PRICE_PRECISION);
            double bound = Math.min(current.bound, search.bound());
            if (mix == null) {
                close(bound);
                return;
            }
            current = new Node<>(node.path, bound, mix.price());
            // If the best mix is under the cutoff, all that keeps the bound above it is the allowance for rounding.
            boolean onlyRounding = mix.score() <= cutoff() || (isOnTheEdge(mix) && ++edgeVisits > MAX_EDGE_VISITS);
            double looseness = relaxation.looseness(mix.price());
            // A better policy would only confirm that the node is loose, so a rounding can wait.
            boolean looseAlready = rounded && !onlyRounding && isLoose(looseness, current);
            if (looseAlready && !mustStop() && tighten(looseness, current)) {
                continue;
            }
            round(mix);
            if (onlyRounding || bound <= cutoff() || mustStop()) {
                close(bound);
                return;
            }
            if (!looseAlready && isLoose(looseness, current) && tighten(looseness, current)) {
                continue;
            }
            Branch<R> branch = relaxation.branch(mix);
            if (branch != null) {
                if (waiting.size() < MAX_WAITING) {
                    waiting.add(current.child(branch.second()));
                } else {
                    dive.push(current.child(branch.second()));
                }
                dive.push(current.child(branch.first()));
                return;
            }
            if (looseness == 0 || !tighten(looseness, current)) {
                // Either time ran out, or only rounding error is left to decide. The bound stands as it is.
                outOfTime();
                close(bound);
                return;
            }
        }
    }

    private boolean isLoose(double looseness, Node<R> node) {
        return goal.inScore(looseness, node.price) > LOOSE_SHARE * (node.bound - bestScore);
    }

    private boolean tighten(double looseness, Node<R> node) {
        return relaxation.tighten(node.price, TIGHTENING * looseness, timeLimit);
    }

    /** Whether even the safer choice meets the goal only by the allowance for rounding. */
    private boolean isOnTheEdge(Mix mix) {
        return goal.inward() * goal.excess(goal.inward() < 0 ? mix.lean() : mix.rich()) < Goal.ROUNDING;
    }

    private void round(Mix mix) {
        rounded = true;
        Outcome outcome = relaxation.round(mix);
        if (outcome != null && goal.score(outcome) > bestScore) {
            best = relaxation.rounded();
            bestScore = goal.score(outcome);
            bestOutcome = outcome;
        }
    }

    private void close(double bound) {
        closedBound = Math.max(closedBound, bound);
    }

    private boolean mustStop() {
        return outOfTime() || relaxation.isFull();
    }

    private boolean outOfTime() {
        timedOut = timedOut || timeLimit.passed();
        return timedOut;
    }
}
