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
    /** Up to this much work, a plan is worth making just to tell what duty cycles would gain. */
    private static final double SMALL_WORK = 3e7;

    /** The rough search takes under a hundredth of the work. Up to here that is so little that no clock stops it. */
    private static final double MODEST_WORK = 3e8;

    private static final int MOST_FLOWS_TUNED = 10;

    private final List<Flow> flows;
    private final double joulesPerDay;
    private final TimeLimit.Latch timeLimit;

    private final ListeningSearch fine;

    public PlanOptimizer(List<Flow> flows, double joulesPerDay, TimeLimit outer) {
        this.flows = flows;
        this.joulesPerDay = joulesPerDay;
        timeLimit = outer.latched();
        fine = new ListeningSearch(flows, joulesPerDay, RuleOptimizer::frontier, timeLimit);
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
        Plan refined = allocation.plan((optimizer, budget) -> optimizer
                .best(budget, maxStandardError, maxHardWork, flows.size() <= MOST_FLOWS_TUNED)
                .scored());
        return timedOut() && first.weightedDeliveries() > refined.weightedDeliveries() ? first : refined;
    }

    /**
     * A plan with duty cycles, if a rough search finds that they help. It is the one that {@link #plan} would give if
     * that takes little work, and otherwise a rough one, which delivers less.
     */
    public Optional<Plan> withDutyCycles(double maxStandardError, double maxHardWork) {
        if (fine.trialsWithCycles() == 0 || work(true) > 10 * MODEST_WORK) {
            return Optional.empty();
        }
        return Optional.of(roughPlan(true))
                .filter(Plan::hasDutyCycles)
                .map(first -> work(true) <= SMALL_WORK ? plan(true, maxStandardError, maxHardWork) : first)
                .filter(Plan::hasDutyCycles);
    }

    public boolean timedOut() {
        return timeLimit.stoppedWork();
    }

    private Plan roughPlan(boolean dutyCycling) {
        ListeningSearch rough = new ListeningSearch(
                flows,
                joulesPerDay,
                RuleOptimizer::roughFrontier,
                work(dutyCycling) <= MODEST_WORK ? TimeLimit.NONE : timeLimit);
        Allocation allocation = rough.withoutCycles();
        return (dutyCycling ? rough.withCycles(allocation) : allocation).plan(RuleOptimizer::thresholds);
    }
}
