package dtn.policy.service;

import dtn.policy.model.DeliveryModel;
import dtn.policy.model.Evaluator;
import dtn.policy.model.Network;
import java.util.List;
import java.util.stream.IntStream;
import org.springframework.stereotype.Service;

/** Scores policies that callers bring. */
@Service
public final class EvaluationService {
    private static final int CURVE_POINTS = 100;

    private final Admission admission;
    private final WorkLimits limits;

    EvaluationService(Admission admission, WorkLimits limits) {
        this.admission = admission;
        this.limits = limits;
    }

    public EvaluationResult evaluate(EvaluationJob job) {
        return admission.run(CURVE_POINTS * limits.scoringWork(job.network(), job.model()), () -> score(job));
    }

    private static EvaluationResult score(EvaluationJob job) {
        DeliveryModel model = job.model().of(job.network());
        Assessment assessment = Assessment.of(job.model(), model, job.policy(), job.budgetJoules());
        List<EvaluationResult.Point> curve = times(job.network()).stream()
                .map(seconds -> new EvaluationResult.Point(
                        seconds, Evaluator.deliveryProbabilityBy(model, job.policy(), seconds)))
                .toList();
        return new EvaluationResult(job.model(), assessment, curve, warnings(job, assessment));
    }

    /** Evenly spaced, and the last is the deadline to the bit. */
    private static List<Double> times(Network network) {
        double deadline = network.deadlineSeconds();
        return IntStream.rangeClosed(1, CURVE_POINTS)
                .mapToObj(point -> point == CURVE_POINTS ? deadline : deadline * point / CURVE_POINTS)
                .toList();
    }

    private static List<String> warnings(EvaluationJob job, Assessment assessment) {
        List<String> warnings = NetworkWarnings.of(job.network(), job.model());
        warnings.addAll(job.notes());
        double spent = assessment.evaluation().energy().totalJoules();
        if (spent > job.budgetJoules().orElse(Double.POSITIVE_INFINITY)) {
            warnings.add("The policy is over budget: it is expected to cost " + Words.number(spent) + " J of "
                    + Words.number(job.budgetJoules().getAsDouble()) + " J.");
        }
        return warnings;
    }
}
