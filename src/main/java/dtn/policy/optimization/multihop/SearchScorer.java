package dtn.policy.optimization.multihop;

import dtn.policy.evaluation.Scorer;
import dtn.policy.network.ContactRates;
import dtn.policy.network.Network;
import dtn.policy.network.Policy;
import dtn.policy.numerics.TimeLimit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The scores that a search sees. It remembers each group's, so a change in one group costs that group alone, and a path
 * walked twice is scored once. It also keeps the best policy seen within the budget, for when time runs out.
 */
final class SearchScorer implements Scorer {
    private final Groups groups;
    private final SearchPlan plan;
    private final double budgetJoules;
    private final TimeLimit timeLimit;
    private final Map<Group, GroupModel> models = new HashMap<>();
    private final Map<Part, GroupScore> known = new HashMap<>();
    private @Nullable Estimate best;

    private record Part(Group group, Policy policy) {}

    SearchScorer(Groups groups, SearchPlan plan, double budgetJoules, TimeLimit timeLimit) {
        this.groups = groups;
        this.plan = plan;
        this.budgetJoules = budgetJoules;
        this.timeLimit = timeLimit;
    }

    /** Like all scores here, it throws {@link OutOfTime} once the deadline has passed. */
    GroupScore score(Group group, double[] thresholds) {
        double[] own = new double[group.size()];
        for (int m = 0; m < own.length; m++) {
            own[m] = thresholds[group.members.get(m).classIndex()];
        }
        return known.computeIfAbsent(new Part(group, Policy.of(own)), part -> {
            OutOfTime.check(timeLimit);
            return models.computeIfAbsent(group, plan::modelOf).score(part.policy(), GroupModel.NO_CURVE, timeLimit);
        });
    }

    Estimate estimate(double[] thresholds) {
        OutOfTime.check(timeLimit);
        List<GroupScore> scores = new ArrayList<>();
        groups.all.forEach(group -> scores.add(score(group, thresholds)));
        Estimate estimate = groups.combine(Policy.of(thresholds), scores, GroupModel.NO_CURVE);
        if (estimate.sourceJoules() <= budgetJoules
                && (best == null
                        || estimate.evaluation().minusLogMiss()
                                > best.evaluation().minusLogMiss())) {
            best = estimate;
        }
        return estimate;
    }

    Optional<Estimate> bestSoFar() {
        return Optional.ofNullable(best);
    }

    @Override
    public Network network() {
        return groups.model.network();
    }

    @Override
    public double maxThreshold() {
        return groups.model.maxThreshold();
    }

    @Override
    public ContactRates rates(int classIndex) {
        return groups.model.rates(classIndex);
    }

    @Override
    public double minusLogMiss(double[] thresholds) {
        return estimate(thresholds).evaluation().minusLogMiss();
    }

    @Override
    public double energyJoules(double[] thresholds) {
        return estimate(thresholds).sourceJoules();
    }
}
