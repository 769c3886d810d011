package dtn.policy.service;

import dtn.policy.model.Deadline;
import dtn.policy.model.DeliveryModel;
import dtn.policy.model.Evaluator;
import dtn.policy.model.ModelKind;
import dtn.policy.model.NotDoableException;
import dtn.policy.multihop.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.springframework.stereotype.Service;

/** Scores policies that callers bring. */
@Service
public final class EvaluationService {
    private static final int CURVE_POINTS = 100;

    private final Admission admission;
    private final WorkLimits work;
    private final RelayingSolver relaying;
    private final Limits limits;

    EvaluationService(Admission admission, WorkLimits work, RelayingSolver relaying, Limits limits) {
        this.admission = admission;
        this.work = work;
        this.relaying = relaying;
        this.limits = limits;
    }

    public EvaluationResult evaluate(EvaluationJob job) {
        if (job.policy().hasCopyLimits() && job.model() != ModelKind.EXACT) {
            throw new NotDoableException(
                    "copyLimits do not work under the paper model. Use the model exact, or leave them out.");
        }
        if (job.relaying().isEmpty()) {
            return admission.run(twoHopWork(job), () -> twoHops(job));
        }
        RelayingJob hops = job.relaying().get();
        return admission.run(relaying.work(job, hops, CURVE_POINTS), () -> relayed(job, hops));
    }

    private double twoHopWork(EvaluationJob job) {
        double tables = work.scoringWork(job.network(), job.model());
        double curve = CURVE_POINTS * Evaluator.work(job.model().of(job.network()), job.policy());
        work.check(curve, "The evaluation", "Use fewer classes, or smaller copyLimits");
        return tables + curve;
    }

    private static EvaluationResult twoHops(EvaluationJob job) {
        DeliveryModel model = job.model().of(job.network());
        List<Double> chances = Arrays.stream(times(job))
                .mapToObj(seconds -> Evaluator.deliveryProbabilityBy(model, job.policy(), seconds))
                .toList();
        return result(job, Assessment.ofTwoHops(job.model(), model, job.policy(), job.budgetJoules()), chances);
    }

    private EvaluationResult relayed(EvaluationJob job, RelayingJob hops) {
        Deadline deadline = Deadline.after(limits.maxTimeLimitSeconds());
        Estimate estimate = hops.on(job.network(), job.model()).evaluate(job.policy(), times(job), deadline);
        Optional<Estimate> exact = relaying.underExact(job.network(), job.model(), hops, job.policy(), deadline);
        Assessment assessment = Assessment.ofRelaying(job.model(), job.network(), estimate, exact, job.budgetJoules());
        EvaluationResult result = result(job, assessment, estimate.deliveryCurve());
        result.warnings().addAll(RelayingSolver.warnings(job.model(), hops, assessment));
        if (estimate.timedOut() || exact.filter(Estimate::timedOut).isPresent()) {
            result.warnings()
                    .add("The time ran out, so the figures rest on a smaller sample. For more time, "
                            + Words.raise("dtn.limits.max-time-limit-seconds"));
        }
        return result;
    }

    /** Evenly spaced, and the last is the deadline to the bit. */
    private static double[] times(EvaluationJob job) {
        double deadline = job.network().deadlineSeconds();
        return IntStream.rangeClosed(1, CURVE_POINTS)
                .mapToDouble(point -> point == CURVE_POINTS ? deadline : deadline * point / CURVE_POINTS)
                .toArray();
    }

    private static EvaluationResult result(EvaluationJob job, Assessment assessment, List<Double> chances) {
        double[] times = times(job);
        List<EvaluationResult.Point> curve = IntStream.range(0, times.length)
                .mapToObj(point -> new EvaluationResult.Point(times[point], chances.get(point)))
                .toList();
        List<String> warnings = NetworkWarnings.of(job.network(), job.model());
        warnings.addAll(job.notes());
        double spent = assessment.evaluation().energy().totalJoules();
        if (spent > job.budgetJoules().orElse(Double.POSITIVE_INFINITY)) {
            warnings.add("The policy is over budget: it is expected to cost " + Words.number(spent) + " J of "
                    + Words.number(job.budgetJoules().getAsDouble()) + " J.");
        }
        return new EvaluationResult(job.model(), assessment, curve, warnings);
    }
}
