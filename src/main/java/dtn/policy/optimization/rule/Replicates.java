package dtn.policy.optimization.rule;

import dtn.policy.evaluation.rule.RelayProcess;
import dtn.policy.evaluation.rule.RuleEvaluation;
import dtn.policy.evaluation.rule.RuleModel;
import dtn.policy.evaluation.rule.RuleSampler;
import dtn.policy.numerics.TimeLimit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Independent samples of one starting value of a rule, and the standard errors of their mean.
 *
 * <p>An error is never less than one packet's weight in the sample, since a rarer kind of packet may not have come up at
 * all. With many relays in range at birth, for one, the packet that finds none and must listen is rare and dear.
 */
final class Replicates {
    private static final int RUNS = 256;

    final double value;

    private final RuleModel model;
    private final ValueCurve curve;
    private final int runs;
    private final List<TradeOff> points = new ArrayList<>();
    private RuleEvaluation mean;

    Replicates(RuleModel model, ValueCurve curve, ValueCurve.Probe probe) {
        this.model = model;
        this.curve = curve;
        value = probe.value();
        mean = probe.outcome();
        runs = value == 0 ? 1 : RuleSampler.runsFor(mean.copies(), RUNS);
    }

    /** False if a packet got too many copies. */
    boolean growTo(int count, TimeLimit timeLimit) {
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

    RuleEvaluation mean() {
        return mean;
    }

    double deliveryError() {
        return error(TradeOff::deliveryProbability, mean.deliveryProbability());
    }

    double energyError() {
        return error(TradeOff::joules, unluckySignalingJoules());
    }

    private double error(ToDoubleFunction<TradeOff> figure, double onePacket) {
        if (value == 0) {
            return 0;
        }
        int count = points.size();
        double centre = points.stream().mapToDouble(figure).sum() / count;
        double squares = points.stream()
                .mapToDouble(point -> figure.applyAsDouble(point) - centre)
                .map(off -> off * off)
                .sum();
        return Math.max(onePacket / count / runs, Math.sqrt(squares / (count - 1) / count));
    }

    /** About what a packet spends on listening if it must wait for every copy and one more. Its value caps that. */
    private double unluckySignalingJoules() {
        double joules = 0;
        for (int radio = 0; radio < model.radios().count(); radio++) {
            double until = 0;
            double meetingsPerSecond = 0;
            for (int c : model.radios().classesOn(radio)) {
                RelayProcess relays = model.classes().get(c);
                double own = curve.rule.classes().get(c).signalsUntil(value);
                until = Math.max(until, own);
                meetingsPerSecond += own > 0 ? relays.nodes() * relays.arrivalRate() : 0;
            }
            joules += model.signalingWatts(radio) * Math.min(until, (mean.copies() + 1) / meetingsPerSecond);
        }
        return Math.min(value, joules);
    }
}
