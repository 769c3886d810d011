package dtn.policy.optimization.threshold;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.numerics.Exponentials;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.Algorithm;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Solution;
import dtn.policy.optimization.branchbound.Goal;
import dtn.policy.optimization.branchbound.Incumbent;
import dtn.policy.optimization.branchbound.PolicySpace;
import dtn.policy.optimization.hard.LimitSpace;

/**
 * The best threshold policy with a proven bound, by Lagrangian {@link BranchAndBound}: the most delivery within a
 * budget, or the least energy for a target. Under a hard budget its policies also have copy limits. The proof covers
 * those policies alone, and a rule that reacts to each packet can deliver more.
 */
public final class OptimalAlgorithm implements Algorithm {
    /**
     * So close to the highest value, rounding error decides what a target costs. Such a target gets the policy that
     * delivers most, with the bound for a target this much lower.
     */
    private static final double SATURATION = 1e-9;

    /** An L whose delivery probability rounds to 1. */
    private static final double CERTAIN = 40;

    private final BudgetMode mode;

    public OptimalAlgorithm() {
        this(BudgetMode.EXPECTED);
    }

    public OptimalAlgorithm(BudgetMode mode) {
        this.mode = mode;
    }

    @Override
    public double work(OptimizationProblem problem) {
        return work(problem.model(), new Goal.Budget(problem.budgetJoules()));
    }

    /** The work of {@link #cheapest}, which searches twice. */
    public double workForTarget(DeliveryModel model, double deliveryProbability) {
        return 2 * work(model, new Goal.Target(relaysMustAdd(model, deliveryProbability)));
    }

    @Override
    public Solution solve(OptimizationProblem problem, TimeLimit timeLimit) {
        return search(problem.model())
                .run(new Goal.Budget(problem.budgetJoules()), problem.tolerance(), timeLimit)
                .asSolution(problem.model().directMinusLogMiss());
    }

    /**
     * The least energy that delivers with a probability below 1, to a relative tolerance on that energy.
     *
     * @throws UnreachableTargetException if no such policy does
     */
    public Cheapest cheapest(DeliveryModel model, double deliveryProbability, double tolerance, TimeLimit timeLimit) {
        PolicySpace search = search(model);
        double direct = model.directMinusLogMiss();
        Incumbent most = search.most();
        double highest = Exponentials.chance(most.outcome().value() + direct);
        if (deliveryProbability > highest) {
            throw new UnreachableTargetException(
                    deliveryProbability,
                    highest,
                    !model.network().classesThatTimeOut().isEmpty());
        }
        double needed = relaysMustAdd(model, deliveryProbability);
        double nearlyAll = most.outcome().value() * (1 - SATURATION);
        Incumbent cheapest = search.run(new Goal.Target(Math.min(needed, nearlyAll)), tolerance, timeLimit);
        if (cheapest.outcome().value() < needed) {
            cheapest = new Incumbent(most.policy(), most.outcome(), cheapest.bound(), cheapest.timedOut());
        }
        double joules = cheapest.outcome().joules();
        Incumbent forSameEnergy = search.run(new Goal.Budget(joules), tolerance, timeLimit);
        Incumbent both = new Incumbent(
                cheapest.policy(),
                cheapest.outcome(),
                Math.max(cheapest.outcome().value(), forSameEnergy.bound()),
                cheapest.timedOut() || forSameEnergy.timedOut());
        return new Cheapest(both.asSolution(direct), joules, Math.max(0, -cheapest.bound()));
    }

    /**
     * The least double that the relays must add to L for the reported probability to reach a target. A logarithm could
     * be off in its last bit, and so shut out a policy whose reported probability is the target.
     */
    private static double relaysMustAdd(DeliveryModel model, double deliveryProbability) {
        long tooLittle = -1;
        long enough = Double.doubleToLongBits(CERTAIN);
        while (enough - tooLittle > 1) {
            long middle = tooLittle + (enough - tooLittle) / 2;
            if (Exponentials.chance(Double.longBitsToDouble(middle) + model.directMinusLogMiss())
                    >= deliveryProbability) {
                enough = middle;
            } else {
                tooLittle = middle;
            }
        }
        return Double.longBitsToDouble(enough);
    }

    private PolicySpace search(DeliveryModel model) {
        return mode == BudgetMode.HARD ? new LimitSpace(model) : new ThresholdSpace(model);
    }

    private double work(DeliveryModel model, Goal goal) {
        return mode == BudgetMode.HARD ? new LimitSpace(model).work(goal) : ThresholdSpace.work(model);
    }
}
