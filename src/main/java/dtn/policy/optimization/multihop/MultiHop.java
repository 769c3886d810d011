package dtn.policy.optimization.multihop;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.Policy;
import dtn.policy.network.Relaying;
import dtn.policy.network.RelayingFaults;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.Solution;
import dtn.policy.optimization.multihop.MonteCarlo.Sample;

/**
 * Scores and chooses the source's thresholds in one network whose relays pass the packet on. Equal calls get equal
 * answers unless a deadline cuts them short. An instance belongs to one thread at a time.
 */
public final class MultiHop {
    public static final double DEFAULT_STANDARD_ERROR = 0.002;

    /** The calibration and the final score. */
    private static final int ACCURATE_SCORES_PER_SOLVE = 2;

    private final DeliveryModel model;
    private final int maxHops;
    private final Groups groups;

    /** The relaying must be free of {@link RelayingFaults}. */
    public MultiHop(ModelKind kind, Network network, Relaying relaying) {
        this(kind, network, relaying, DEFAULT_STANDARD_ERROR);
    }

    /** The same, with the largest standard error that a sampled delivery probability may have. */
    public MultiHop(ModelKind kind, Network network, Relaying relaying, double maxStandardError) {
        model = DeliveryModel.of(kind, network);
        maxHops = relaying.maxHops();
        groups = new Groups(kind, model, relaying, maxStandardError);
    }

    /**
     * Roughly what {@link #evaluate} takes, found without evaluating. The unit is one sampled hand-over, which costs
     * about as much as one closed form. A limit of 1e9 keeps memory below 50 MB.
     */
    public double evaluationWork(Policy policy, int curvePoints) {
        return maxHops <= 2 ? TwoHops.evaluationWork(model, curvePoints) : groups.work(policy, curvePoints);
    }

    /** The same for {@link #solve}. */
    public double solveWork(Strategy strategy, double budgetJoules, int resolution) {
        return maxHops <= 2
                ? TwoHops.algorithm(strategy).work(TwoHops.problem(model, budgetJoules, resolution))
                : new SearchPlan(groups).work() + ACCURATE_SCORES_PER_SOLVE * groups.work(groups.widest(), 0);
    }

    public Estimate evaluate(Policy policy, TimeLimit timeLimit) {
        return evaluate(policy, GroupModel.NO_CURVE, timeLimit);
    }

    /**
     * Once the deadline passes, the answer rests on a smaller sample and has a larger standard error.
     *
     * @param curveSeconds ascending times up to the network's deadline
     */
    public Estimate evaluate(Policy policy, double[] curveSeconds, TimeLimit timeLimit) {
        if (maxHops <= 2) {
            return TwoHops.evaluate(model, maxHops == 2 ? policy : noCopies(), curveSeconds);
        }
        try {
            return groups.score(policy, curveSeconds, Sample.SCORE, timeLimit);
        } catch (OutOfTime e) {
            return groups.combine(policy, groups.scoreRoughly(policy, curveSeconds), curveSeconds)
                    .cutShort();
        }
    }

    /**
     * A policy whose reported energy is within the budget, with the figures that {@link #evaluate} gives for it. Once the
     * deadline passes, the best one so far with rougher figures.
     *
     * @param resolution 1/ε, the greedy's steps in a slot
     */
    public Estimate solve(Strategy strategy, double budgetJoules, int resolution, TimeLimit timeLimit) {
        if (maxHops == 1) {
            return evaluate(noCopies(), timeLimit);
        }
        if (maxHops == 2) {
            Solution solution =
                    TwoHops.algorithm(strategy).solve(TwoHops.problem(model, budgetJoules, resolution), timeLimit);
            Estimate estimate = evaluate(solution.policy(), timeLimit);
            return solution.timedOut() ? estimate.cutShort() : estimate;
        }
        return new Planner(groups, budgetJoules, resolution, timeLimit).solve(strategy);
    }

    /** With one hop a relay could not deliver, so the source neither looks for relays nor gives them copies. */
    private Policy noCopies() {
        return Policy.of(new double[model.classCount()]);
    }
}
