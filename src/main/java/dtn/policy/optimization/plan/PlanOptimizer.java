package dtn.policy.optimization.plan;

import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.rule.RuleOptimizer;
import java.util.List;
import java.util.Optional;

/**
 * Maximises the weighted deliveries of a day's traffic within a day's energy, by Lagrangian decomposition: at one price
 * of energy the flows are independent.
 *
 * <p>{@link ListeningSearch} chooses when the radios listen, and {@link EnergySplit} shares what that leaves along the
 * flows' frontiers. Each flow then gets the best rule for its share. All this is done twice: first roughly, with
 * thresholds alone, so that every flow is served whenever the time runs out, and then with sampled rules.
 */
public final class PlanOptimizer {
    /** The rough search for a plan of up to this much work takes a few milliseconds, so the clock does not stop it. */
    private static final double SMALL_WORK = 3e7;

    private final List<Flow> flows;
    private final TimeLimit.Latch timeLimit;
    private final ListeningSearch rough;
    private final ListeningSearch fine;

    public PlanOptimizer(List<Flow> flows, double joulesPerDay, TimeLimit outer) {
        this.flows = flows;
        timeLimit = outer.latched();
        fine = new ListeningSearch(flows, joulesPerDay, RuleOptimizer::frontier, timeLimit);
        rough = new ListeningSearch(
                flows, joulesPerDay, RuleOptimizer::roughFrontier, isSmall() ? TimeLimit.NONE : timeLimit);
    }

    /** Roughly the steps that {@link #plan} takes, each like one evaluation of one class. */
    public double work(boolean dutyCycling) {
        return (fine.trialsWithoutCycles() + (dutyCycling ? fine.trialsWithCycles() : 0))
                * flows.stream()
                        .mapToDouble(flow -> RuleOptimizer.work(flow.network()))
                        .sum();
    }

    /** Once the time is up, the rules are the best that there was time for. */
    public Plan plan(boolean dutyCycling, double maxStandardError, double maxHardWork) {
        Plan first = roughPlan(dutyCycling);
        if (timeLimit.passed()) {
            return first;
        }
        Allocation allocation = dutyCycling ? fine.withCycles(fine.withoutCycles()) : fine.withoutCycles();
        if (timeLimit.passed()) {
            return first;
        }
        Plan refined = allocation.plan((optimizer, budget) ->
                optimizer.best(budget, maxStandardError, maxHardWork).scored());
        return timedOut() && first.weightedDeliveries() > refined.weightedDeliveries() ? first : refined;
    }

    /**
     * A plan with duty cycles, if a rough search finds that they help. It is the one that {@link #plan} would give if
     * that takes little work, and otherwise a rough one, which delivers less.
     */
    public Optional<Plan> withDutyCycles(double maxStandardError, double maxHardWork) {
        // Rough frontiers cost a hundredth of sampled ones, and even they can be too many.
        if (fine.trialsWithCycles() == 0 || work(true) > 100 * SMALL_WORK) {
            return Optional.empty();
        }
        return Optional.of(roughPlan(true))
                .filter(Plan::hasDutyCycles)
                .map(first -> isSmall() ? plan(true, maxStandardError, maxHardWork) : first)
                .filter(Plan::hasDutyCycles);
    }

    public boolean timedOut() {
        return timeLimit.stoppedWork();
    }

    private Plan roughPlan(boolean dutyCycling) {
        Allocation allocation = rough.withoutCycles();
        return (dutyCycling ? rough.withCycles(allocation) : allocation).plan(RuleOptimizer::thresholds);
    }

    private boolean isSmall() {
        return work(true) <= SMALL_WORK;
    }
}
