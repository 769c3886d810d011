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
 * Lagrangian branch and bound (Geoffrion, 1974): finds the best policy of a set for a goal, and proves it. Make one
 * with a feasible incumbent and call {@link #run} once.
 *
 * <p>Each node is a subset of the policies. A {@link LagrangianDualSearch} on its relaxation gives a bound and a
 * fractional solution, which is rounded to a policy that may replace the incumbent. The gap between bound and incumbent
 * has two causes: the error of the relaxation, which refining removes, and the duality gap, which branching removes. A
 * node is pruned when its bound is within the tolerance of the incumbent. The search dives from the open node with the
 * highest bound. The proof is the highest bound of all nodes, pruned or open, so it holds wherever the clock stops it.
 *
 * @param <R> the relaxation's restrictions
 */
public final class BranchAndBound<R> {
    /** With more nodes waiting, the search goes depth first, which bounds its memory. */
    private static final int MAX_OPEN = 100_000;

    /** Relaxation error above this share of a node's gap is refined rather than branched on. */
    private static final double ERROR_SHARE = 0.25;

    /**
     * Where the last digits of the goal decide much of the score, as with a budget that exactly pays for a copy to
     * every node, the allowance for rounding keeps bounds high however far the search goes. It gives up after this many
     * visits.
     */
    private static final int MAX_ROUNDING_VISITS = 500;

    private static final double REFINEMENT = 1.0 / 32;
    private static final double PRICE_PRECISION = 0.01;

    private final Relaxation<R> relaxation;
    private final Goal goal;
    private final double tolerance;
    private final TimeLimit timeLimit;
    private final PriorityQueue<Node<R>> open = new PriorityQueue<>(Comparator.comparingDouble(node -> -node.bound));
    private final Deque<Node<R>> dive = new ArrayDeque<>();
    private Policy incumbent;
    private ValueAndCost incumbentOutcome;
    private double incumbentScore;
    private boolean rounded;
    private double closedBound = Double.NEGATIVE_INFINITY;
    private int roundingVisits;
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
    public BranchAndBound(Relaxation<R> relaxation, Goal goal, double tolerance, TimeLimit timeLimit, Incumbent start) {
        this.relaxation = relaxation;
        this.goal = goal;
        this.tolerance = tolerance;
        this.timeLimit = timeLimit;
        incumbent = start.policy();
        incumbentOutcome = start.outcome();
        incumbentScore = goal.score(incumbentOutcome);
    }

    /**
     * Searches. One bound and one rounding are always made, even past the time limit.
     *
     * @param unconstrained the outcome of forwarding to every class throughout
     */
    public Incumbent run(ValueAndCost unconstrained) {
        double guess = Math.max(1e-200, Math.min(1e200, unconstrained.value() / unconstrained.joules()));
        visit(new Node<>(null, goal.bound(0, unconstrained), guess));
        while (!dive.isEmpty() || !open.isEmpty()) {
            Node<R> node = dive.isEmpty() ? open.remove() : dive.pop();
            if (node.bound <= cutoff() || mustStop()) {
                close(node.bound);
            } else {
                visit(node);
            }
        }
        return new Incumbent(incumbent, incumbentOutcome, Math.max(closedBound, incumbentScore), timedOut);
    }

    /** Bounds up to here need no more work. A little inside the tolerance, to leave room for rounding. */
    private double cutoff() {
        return incumbentScore
                + Math.max(0.9 * tolerance / (1 + tolerance), 16 * Goal.ROUNDING) * Math.abs(incumbentScore);
    }

    private void visit(Node<R> node) {
        if (!relaxation.restrictTo(node.restrictions())) {
            return;
        }
        Node<R> current = node;
        while (true) {
            LagrangianDualSearch search = new LagrangianDualSearch(relaxation, goal, cutoff());
            ConvexCombination combination = search.run(current.price, PRICE_PRECISION);
            double bound = Math.min(current.bound, search.bound());
            if (combination == null) {
                close(bound);
                return;
            }
            current = new Node<>(node.path, bound, combination.price());
            // If the best convex combination is under the cutoff, all that keeps the bound above it is the allowance
            // for rounding.
            boolean onlyRounding = combination.score() <= cutoff()
                    || (isWithinRounding(combination) && ++roundingVisits > MAX_ROUNDING_VISITS);
            double relaxationError = relaxation.relaxationError(combination.price());
            // A better policy would only confirm that the node needs refining, so a rounding can wait.
            boolean refineFirst = rounded && !onlyRounding && needsRefining(relaxationError, current);
            if (refineFirst && !mustStop() && refine(relaxationError, current)) {
                continue;
            }
            round(combination);
            if (onlyRounding || bound <= cutoff() || mustStop()) {
                close(bound);
                return;
            }
            if (!refineFirst && needsRefining(relaxationError, current) && refine(relaxationError, current)) {
                continue;
            }
            Branch<R> branch = relaxation.branch(combination);
            if (branch != null) {
                if (open.size() < MAX_OPEN) {
                    open.add(current.child(branch.second()));
                } else {
                    dive.push(current.child(branch.second()));
                }
                dive.push(current.child(branch.first()));
                return;
            }
            if (relaxationError == 0 || !refine(relaxationError, current)) {
                // Either time ran out, or only rounding error is left to decide. The bound stands as it is.
                outOfTime();
                close(bound);
                return;
            }
        }
    }

    private boolean needsRefining(double relaxationError, Node<R> node) {
        return goal.inScore(relaxationError, node.price) > ERROR_SHARE * (node.bound - incumbentScore);
    }

    private boolean refine(double relaxationError, Node<R> node) {
        return relaxation.refine(node.price, REFINEMENT * relaxationError, timeLimit);
    }

    /** Whether even the safer choice meets the goal only by the allowance for rounding. */
    private boolean isWithinRounding(ConvexCombination combination) {
        return goal.inward() * goal.excess(goal.inward() < 0 ? combination.under() : combination.over())
                < Goal.ROUNDING;
    }

    private void round(ConvexCombination combination) {
        rounded = true;
        ValueAndCost outcome = relaxation.round(combination);
        if (outcome != null && goal.score(outcome) > incumbentScore) {
            incumbent = relaxation.rounded();
            incumbentScore = goal.score(outcome);
            incumbentOutcome = outcome;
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
