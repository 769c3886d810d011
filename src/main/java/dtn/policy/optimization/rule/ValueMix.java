package dtn.policy.optimization.rule;

import dtn.policy.evaluation.rule.RuleEvaluation;
import dtn.policy.evaluation.rule.RuleModel;
import dtn.policy.evaluation.rule.RuleSampler;
import dtn.policy.forwarding.Rule;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.Aim;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Settles a rule's starting values, and scores it on draws that played no part in choosing it.
 *
 * <p>Independent replicates of the two bracketing values are added until the mix that meets the aim is known well
 * enough. Should the aim turn out to lie outside the two, the bracket moves along the curve's hull.
 */
final class ValueMix {
    private static final int RUNS = 256;
    private static final int FEWEST_REPLICATES = 12;

    /** The standard error of the mean energy, as a share of it. A true mean 1% over the budget is four of these. */
    private static final double ENERGY_ERROR = 0.0025;

    /** A sampled rule aims this many standard errors above a target. */
    private static final double TARGET_MARGIN = 2;

    /** Bounds the work for a rule that is used so rarely that its relative errors hardly fall. */
    private static final int MOST_REPLICATES_FOR_ENERGY = 1000;

    private final RuleModel model;
    private final ValueCurve curve;
    private final Aim aim;
    private final double maxStandardError;
    private final TimeLimit timeLimit;

    /** The replicates of one starting value. */
    private final class Replicates {
        final double value;
        final int runs;
        final List<TradeOff> points = new ArrayList<>();
        RuleEvaluation mean;

        Replicates(ValueCurve.Probe probe) {
            value = probe.value();
            mean = probe.outcome();
            runs = RuleSampler.runsFor(mean.copies(), RUNS);
        }

        /** False if a packet got too many copies. */
        boolean growTo(int count) {
            while (points.size() < count) {
                Optional<RuleEvaluation> next = curve.sampler.sample(value, runs, points.size() + 1L, timeLimit);
                if (next.isEmpty()) {
                    return false;
                }
                points.add(TradeOff.of(next.get()));
                double weight = 1.0 / points.size();
                mean = model.mean(List.of(mean, next.get()), new double[] {1 - weight, weight}, 0);
            }
            return true;
        }
    }

    ValueMix(RuleModel model, ValueCurve curve, Aim aim, double maxStandardError, TimeLimit timeLimit) {
        this.model = model;
        this.curve = curve;
        this.aim = aim;
        this.maxStandardError = maxStandardError;
        this.timeLimit = timeLimit;
    }

    /**
     * The rule that meets the aim, or nothing if this curve has none that sampling can vouch for.
     *
     * @throws OutOfTimeException once the time is up
     */
    Optional<ScoredRule> settle(ValueCurve.Bracket bracket) {
        List<Replicates> hull = curve.hull().stream().map(Replicates::new).toList();
        int low = curve.hull().indexOf(bracket.low());
        int high = curve.hull().indexOf(bracket.high());
        int count = FEWEST_REPLICATES;
        double error = 0;
        while (hull.get(low).growTo(count) && hull.get(high).growTo(count)) {
            Aim shifted = withMargin(error);
            if (shifted.excess(hull.get(low).mean) > 0 && low > 0) {
                high = low--;
            } else if (shifted.excess(hull.get(high).mean) < 0 && high < hull.size() - 1) {
                low = high++;
            } else {
                Replicates cheap = hull.get(low);
                Replicates dear = hull.get(high);
                double share = ValueCurve.shareOfHigh(shifted, cheap.mean, dear.mean);
                double sampled = deliveryError(cheap, dear, share, count);
                double energyErrors = standardError(cheap, dear, share, count, TradeOff::joules)
                        / (ENERGY_ERROR * mixed(cheap, dear, share, 0).joules() + Double.MIN_NORMAL);
                if (energyErrors > 1 && count >= MOST_REPLICATES_FOR_ENERGY) {
                    break;
                }
                if (sampled > maxStandardError || energyErrors > 1) {
                    count += count / 3;
                } else if (aim instanceof Aim.Target && sampled > error) {
                    error = 1.01 * sampled;
                } else {
                    return scored(cheap, dear, share, sampled);
                }
            }
        }
        return Optional.empty();
    }

    /** The aim, moved to its safe side: a budget by more than rounding, and a target by the sampling error too. */
    private Aim withMargin(double standardError) {
        return aim instanceof Aim.Target target
                ? new Aim.Target(target.deliveryProbability() + TARGET_MARGIN * standardError + 1e-12)
                : new Aim.Budget(((Aim.Budget) aim).joules() * (1 - 1e-12));
    }

    private Optional<ScoredRule> scored(Replicates cheap, Replicates dear, double share, double standardError) {
        RuleEvaluation mix = mixed(cheap, dear, share, standardError);
        List<Rule.Value> values = Stream.of(new Rule.Value(cheap.value, 1 - share), new Rule.Value(dear.value, share))
                .filter(value -> value.share() > 0)
                .toList();
        boolean meets = aim instanceof Aim.Target ? aim.excess(mix) >= 0 : aim.excess(mix) <= 0;
        return meets ? Optional.of(new ScoredRule(curve.rule.withValues(values), mix)) : Optional.empty();
    }

    private RuleEvaluation mixed(Replicates cheap, Replicates dear, double share, double standardError) {
        return model.mean(List.of(cheap.mean, dear.mean), new double[] {1 - share, share}, standardError);
    }

    /** Never less than one packet's weight in the sample, since a rarer kind of packet may not have come up at all. */
    private static double deliveryError(Replicates cheap, Replicates dear, double share, int count) {
        double onePacket = dear.mean.deliveryProbability()
                * (cheap.value == 0 ? share : 1)
                / ((double) count * Math.max(cheap.value == 0 ? 0 : cheap.runs, dear.runs));
        return Math.max(onePacket, standardError(cheap, dear, share, count, TradeOff::deliveryProbability));
    }

    /** Replicates of one number share their seed, so the mix is formed within each. */
    private static double standardError(
            Replicates cheap, Replicates dear, double share, int count, ToDoubleFunction<TradeOff> figure) {
        double[] mixes = new double[count];
        Arrays.setAll(
                mixes,
                i -> (1 - share) * figure.applyAsDouble(cheap.points.get(i))
                        + share * figure.applyAsDouble(dear.points.get(i)));
        double mean = Arrays.stream(mixes).sum() / count;
        return Math.sqrt(
                Arrays.stream(mixes).map(mix -> (mix - mean) * (mix - mean)).sum() / (count - 1) / count);
    }
}
