package dtn.policy.service;

import dtn.policy.model.ModelKind;
import dtn.policy.model.Network;
import dtn.policy.model.NotDoableException;
import org.springframework.stereotype.Component;

/** Refuses work that grows with slots, before it starts. */
@Component
final class WorkLimits {
    private final Limits limits;

    WorkLimits(Limits limits) {
        this.limits = limits;
    }

    /** The steps that it takes to score one policy: one a class, or under the paper model one a class and slot. */
    double scoringWork(Network network, ModelKind model) {
        int classes = network.classes().size();
        if (model == ModelKind.EXACT) {
            return classes;
        }
        double slots = Math.max(1, Math.floor(network.deadlineSlots()));
        if (classes * slots > limits.maxPaperCells()) {
            throw new NotDoableException("The paper model needs a table of " + classes + " classes by "
                    + Words.number(slots) + " slots, and the limit is " + limits.maxPaperCells()
                    + " cells. Use the exact model or longer slots, or " + Words.raise("dtn.limits.max-paper-cells"));
        }
        return classes * slots;
    }

    void check(AlgorithmKind algorithm, double work) {
        if (work > limits.maxWork()) {
            String instead = algorithm.usesResolution()
                    ? "Use the algorithm optimal, a lower resolution or longer slots"
                    : "Use the exact model, fewer classes or longer slots";
            throw new NotDoableException(algorithm.keyword() + " would take about " + Words.rounded(work)
                    + " steps, and the limit is " + Words.rounded(limits.maxWork()) + ". " + instead + ", or "
                    + Words.raise("dtn.limits.max-work"));
        }
    }
}
