package dtn.policy.api.policy;

import dtn.policy.api.job.Job;
import dtn.policy.api.limits.Limits;
import dtn.policy.api.message.Messages;
import dtn.policy.api.network.NetworkWarnings;
import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.evaluation.twohop.Evaluator;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.NotDoableException;
import dtn.policy.network.Policy;
import dtn.policy.numerics.OutOfTimeException;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.multihop.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Scores a caller's own policy.
 *
 * @param notes warnings about parts of the request that left no other mark here
 */
record EvaluationJob(
        Network network,
        Optional<RelayingJob> relaying,
        ModelKind model,
        Policy policy,
        OptionalDouble budgetJoules,
        List<String> notes)
        implements Job<EvaluationResponse> {
    private static final int CURVE_POINTS = 100;
    private static final String LESS_WORK = "fewer classes, or smaller copyLimits";

    @Override
    public double work(Limits limits) {
        if (policy.hasCopyLimits() && model != ModelKind.EXACT) {
            throw new NotDoableException(
                    "copyLimits do not work under the paper model. Use the model exact, or leave them out.");
        }
        WorkLimits work = new WorkLimits(limits);
        if (relaying.isPresent()) {
            return new RelayingSolver(work).work(this, relaying.get(), CURVE_POINTS);
        }
        double tables = work.scoringWork(network, model);
        double curve = CURVE_POINTS * Evaluator.work(DeliveryModel.of(model, network), policy);
        work.check(curve, "The evaluation", "Use " + LESS_WORK);
        return tables + curve;
    }

    @Override
    public EvaluationResponse run(Limits limits, TimeLimit timeLimit) {
        return EvaluationResponse.of(
                relaying.map(hops -> relayed(hops, limits, timeLimit)).orElseGet(() -> twoHops(timeLimit)));
    }

    @Override
    public String lessWork() {
        return LESS_WORK;
    }

    private EvaluationResult twoHops(TimeLimit timeLimit) {
        DeliveryModel delivery = DeliveryModel.of(model, network);
        List<Double> chances = new ArrayList<>();
        for (double seconds : times()) {
            OutOfTimeException.check(timeLimit);
            chances.add(Evaluator.deliveryProbabilityBy(delivery, policy, seconds));
        }
        return result(Assessment.ofTwoHops(model, delivery, policy, budgetJoules), chances);
    }

    private EvaluationResult relayed(RelayingJob hops, Limits limits, TimeLimit timeLimit) {
        Estimate estimate = hops.on(network, model).evaluate(policy, times(), timeLimit);
        Optional<Estimate> exact =
                new RelayingSolver(new WorkLimits(limits)).underExact(network, model, hops, policy, timeLimit);
        Assessment assessment = Assessment.ofRelaying(model, network, estimate, exact, budgetJoules);
        EvaluationResult result = result(assessment, estimate.deliveryCurve());
        result.warnings().addAll(RelayingSolver.warnings(model, hops, assessment));
        if (estimate.timedOut() || exact.filter(Estimate::timedOut).isPresent()) {
            result.warnings()
                    .add("The time ran out, so the figures rest on a smaller sample. For more time, "
                            + Messages.raise("dtn.limits.max-time-limit-seconds"));
        }
        return result;
    }

    /** Evenly spaced, and the last is the deadline to the bit. */
    private double[] times() {
        double deadline = network.deadlineSeconds();
        return IntStream.rangeClosed(1, CURVE_POINTS)
                .mapToDouble(point -> point == CURVE_POINTS ? deadline : deadline * point / CURVE_POINTS)
                .toArray();
    }

    private EvaluationResult result(Assessment assessment, List<Double> chances) {
        double[] times = times();
        List<EvaluationResult.Point> curve = IntStream.range(0, times.length)
                .mapToObj(point -> new EvaluationResult.Point(times[point], chances.get(point)))
                .toList();
        List<String> warnings = NetworkWarnings.of(network, model);
        warnings.addAll(notes);
        double spent = assessment.evaluation().energy().totalJoules();
        if (spent > budgetJoules.orElse(Double.POSITIVE_INFINITY)) {
            warnings.add("The policy is over budget: it is expected to cost " + Messages.number(spent) + " J of "
                    + Messages.number(budgetJoules.getAsDouble()) + " J.");
        }
        return new EvaluationResult(model, assessment, curve, warnings);
    }
}
