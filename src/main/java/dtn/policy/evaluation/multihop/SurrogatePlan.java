package dtn.policy.evaluation.multihop;

import dtn.policy.evaluation.SampledScorer.Surrogate;
import dtn.policy.evaluation.multihop.MonteCarlo.Sample;
import dtn.policy.network.Policy;

/**
 * How a search divides its effort. It needs hundreds of scores, so each must be cheaper than a final one: a group is
 * searched on its chain only if that fits an even share of the work, and otherwise on a small sample.
 */
final class SurrogatePlan {

    /** About half a second. */
    private static final double SEARCH_WORK = 1.5e7;

    /** Up to this work the greedy takes single steps, as Algorithm 2 does. */
    private static final double SINGLE_STEP_WORK = 5e6;

    /** The budget ends most searches long before every class has made every stride at its dearest. */
    private static final double USUAL_SHARE = 0.1;

    private static final int RULES = 2;
    private static final int SCORES_TO_MEET_BUDGET = 12;
    private static final int MIN_RUNS = 256;
    private static final int MAX_RUNS = 4096;

    private final MultiHopScorer groups;
    private final Policy costliest;
    private final double workPerScore;

    SurrogatePlan(MultiHopScorer groups) {
        this.groups = groups;
        costliest = groups.forwardingThroughout();
        workPerScore =
                SEARCH_WORK / groups.all.stream().mapToDouble(this::scores).sum();
    }

    GroupModel modelOf(ClassGroup group) {
        return onChain(group) ? new MarkovChain(group) : new MonteCarlo(group, Sample.SEARCH, runs(group));
    }

    /** Whether every score is exact. */
    boolean exact() {
        return groups.all.stream().allMatch(this::onChain);
    }

    boolean singleSteps(int resolution) {
        double steps = RULES * groups.maxThreshold() * resolution;
        double work = 0;
        for (ClassGroup group : groups.all) {
            work += steps * group.size() * (group.size() * MarkovChain.work(group, 0) + groups.classCount());
        }
        return exact() && work <= SINGLE_STEP_WORK;
    }

    /** Roughly what a search takes, in the unit of {@link MultiHopScorer#work}. */
    double work() {
        double work = 0;
        for (ClassGroup group : groups.all) {
            double score = onChain(group) ? MarkovChain.work(group, 0) : sampleWork(group);
            work += scores(group) * (score + groups.classCount());
        }
        return USUAL_SHARE * work;
    }

    /** After each stride in a group, the next stride of each of its members is scored anew. */
    private double scores(ClassGroup group) {
        int classCount = groups.classCount();
        double stridesPerMember =
                classCount == 1 ? 1 : Surrogate.STRIDES_PER_DEADLINE + 2.0 * Surrogate.STRIDES_PER_BUDGET / classCount;
        return RULES * (stridesPerMember * group.size() * group.size() + SCORES_TO_MEET_BUDGET);
    }

    private boolean onChain(ClassGroup group) {
        return MarkovChain.fits(group) && MarkovChain.work(group, 0) <= Math.max(workPerScore, sampleWork(group));
    }

    private double sampleWork(ClassGroup group) {
        return MonteCarlo.work(group, group.partOf(costliest), runs(group), 0);
    }

    private int runs(ClassGroup group) {
        double affordable = workPerScore / MonteCarlo.runWork(group, group.partOf(costliest));
        return MultiHopScorer.wholeBatches(Math.max(MIN_RUNS, Math.min(MAX_RUNS, affordable)));
    }
}
