package dtn.policy.optimization.multihop;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.numerics.Exponentials;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.heuristic.BudgetSearch;
import java.util.ArrayList;
import java.util.List;

/**
 * Algorithm 2 on multi-hop scores: raise the threshold whose next step gains most, in all or per joule of
 * transmission, until the budget is spent.
 *
 * <p>Scores are costly, and on a sample one step's gain is mostly noise. So a class looks ahead by a stride of several
 * steps, is ranked by the stride's gain per step, and takes the whole stride if it wins. The number of scores then depends
 * on neither the slots nor the resolution. A stride changes nothing in other groups, whose look-aheads stand.
 */
final class Greedy {
    private final SearchScorer scorer;
    private final DeliveryModel model;
    private final Settings settings;
    private final List<Climber> climbers = new ArrayList<>();
    private final double[] thresholds;
    private double spentJoules;
    private boolean budgetSpent;

    /**
     * How to rank and how far to stride.
     *
     * @param strideJoules what a stride should cost
     * @param maxStrideSteps 1 gives Algorithm 2 to the letter
     * @param tolerance the share of the budget that may stay unspent
     */
    record Settings(boolean perJoule, int resolution, double strideJoules, double maxStrideSteps, double tolerance) {}

    /** A class, and the stride that it would take next. */
    private static final class Climber {
        final Group group;
        final int classIndex;
        double steps;
        double strideSteps;
        boolean stopped;
        double nextThreshold;
        double gain;
        double transmissionJoules;

        Climber(Group group, int classIndex) {
            this.group = group;
            this.classIndex = classIndex;
        }
    }

    Greedy(Groups groups, SearchScorer scorer, Settings settings) {
        this.scorer = scorer;
        this.settings = settings;
        model = groups.model;
        thresholds = new double[model.classCount()];
        for (Group group : groups.all) {
            for (Member member : group.members) {
                Climber climber = new Climber(group, member.classIndex());
                climber.strideSteps = firstStrideSteps(member);
                climbers.add(climber);
            }
        }
    }

    /** Can be called once. */
    double[] thresholds(double budgetJoules) {
        climbers.forEach(this::lookAhead);
        for (int best = best(budgetJoules); best >= 0; best = best(budgetJoules)) {
            Climber winner = climbers.get(best);
            climb(winner, budgetJoules);
            climbers.stream().filter(other -> other.group.equals(winner.group)).forEach(this::lookAhead);
        }
        return thresholds;
    }

    /** A lone class has no rival, and goes straight to the end of the budget. */
    private double firstStrideSteps(Member member) {
        if (model.classCount() == 1) {
            return Math.ceil(model.maxThreshold() * settings.resolution());
        }
        double copiesPerSlot = member.nodes()
                * (member.rates().inSourceRange()
                        + member.rates().sourcePerSecond() * model.network().slotSeconds());
        double joulesPerSlot = member.copyJoules() * copiesPerSlot + signalingJoulesPerSlot(member.classIndex());
        double steps = joulesPerSlot > 0
                ? Math.floor(settings.strideJoules() / joulesPerSlot * settings.resolution())
                : settings.maxStrideSteps();
        return Math.max(1, Math.min(settings.maxStrideSteps(), steps));
    }

    /** A stride that gains nothing may be a sample's bad luck, so it is lengthened until it gains or cannot grow. */
    private void lookAhead(Climber climber) {
        int c = climber.classIndex;
        double from = thresholds[c];
        climber.gain = 0;
        if (climber.stopped || from >= model.maxThreshold()) {
            return;
        }
        GroupScore before = scorer.score(climber.group, thresholds);
        for (double stride = climber.strideSteps;
                climber.gain <= 0 && thresholds[c] < model.maxThreshold();
                stride *= 4) {
            thresholds[c] = Math.min(model.maxThreshold(), (climber.steps + stride) / settings.resolution());
            GroupScore after = scorer.score(climber.group, thresholds);
            climber.nextThreshold = thresholds[c];
            climber.gain = after.delivery.minusLogMiss - before.delivery.minusLogMiss;
            climber.transmissionJoules = 0;
            for (int m = 0; m < climber.group.size(); m++) {
                climber.transmissionJoules +=
                        climber.group.members.get(m).copyJoules() * (after.sourceCopies[m] - before.sourceCopies[m]);
            }
        }
        thresholds[c] = from;
    }

    /** The index of the best climber, or −1. Ties go to the larger gain. */
    private int best(double budgetJoules) {
        int best = -1;
        double bestRank = 0;
        double bestGain = 0;
        for (int i = 0; i < climbers.size(); i++) {
            Climber climber = climbers.get(i);
            double share = climber.gain > 0 ? shareInNextStep(climber, budgetJoules) : 0;
            double gain = share * climber.gain;
            if (gain > 0) {
                double joules = Math.max(0, share * climber.transmissionJoules);
                double rank = settings.perJoule() ? Exponentials.chance(gain) / joules : gain;
                if (rank > bestRank || (rank == bestRank && gain > bestGain)) {
                    best = i;
                    bestRank = rank;
                    bestGain = gain;
                }
            }
        }
        return best;
    }

    /** The part of a stride that is one step, or less if the budget ends sooner. */
    private double shareInNextStep(Climber climber, double budgetJoules) {
        int c = climber.classIndex;
        double slots = climber.nextThreshold - thresholds[c];
        double step = Math.min(1, 1 / (slots * settings.resolution()));
        double left = budgetSpent ? 0 : budgetJoules - spentJoules;
        if (climber.transmissionJoules + signalingJoulesPerSlot(c) * slots <= left) {
            return step;
        }
        int radio = model.radios().radioOf(c);
        double addedSlots =
                model.signalingSlots(radio, with(c, climber.nextThreshold)) - model.signalingSlots(radio, thresholds);
        double joules = climber.transmissionJoules + signalingJoulesPerSlot(c) * addedSlots;
        return joules <= left ? step : Math.min(step, left / joules);
    }

    private void climb(Climber climber, double budgetJoules) {
        int c = climber.classIndex;
        thresholds[c] = BudgetSearch.furthest(
                threshold -> scorer.energyJoules(with(c, threshold)),
                thresholds[c],
                climber.nextThreshold,
                budgetJoules,
                settings.tolerance(),
                TimeLimit.NONE);
        climber.stopped = thresholds[c] < climber.nextThreshold;
        budgetSpent |= climber.stopped;
        climber.steps = Math.rint(thresholds[c] * settings.resolution());
        double before = spentJoules;
        spentJoules = scorer.energyJoules(thresholds);
        if (spentJoules - before < settings.strideJoules() / 2) {
            climber.strideSteps = Math.min(settings.maxStrideSteps(), 2 * climber.strideSteps);
        }
    }

    private double signalingJoulesPerSlot(int classIndex) {
        return model.network().classes().get(classIndex).technology().signalingJoulesPerSlot();
    }

    private double[] with(int classIndex, double threshold) {
        double[] changed = thresholds.clone();
        changed[classIndex] = threshold;
        return changed;
    }
}
