package dtn.policy.service;

import dtn.policy.model.ModelKind;
import dtn.policy.model.Network;
import dtn.policy.model.NotDoableException;
import dtn.policy.solver.Problem;
import dtn.policy.solver.heuristic.GridAlgorithm;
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

    /** The steps that an algorithm takes on a two-hop problem. */
    double solvingWork(AlgorithmKind algorithm, Problem problem) {
        double work = algorithm.algorithm().work(problem);
        if (algorithm == AlgorithmKind.GRID && !allows(work)) {
            double size = GridAlgorithm.size(problem);
            String policies =
                    size < GridAlgorithm.MAX_SIZE ? "up to " + Words.rounded(size) : Words.rounded(size) + " or more";
            throw tooMuch(
                    "The grid is too large: it has " + policies + " policies, which",
                    work,
                    "Use the algorithm optimal, which is faster and at least as good, or a lower resolution");
        }
        return within(
                work,
                algorithm.keyword(),
                algorithm.usesResolution()
                        ? "Use the algorithm optimal, a lower resolution or longer slots"
                        : "Use the exact model, fewer classes or longer slots");
    }

    /** {@code work}, unless it is too much. Then the refusal says {@code what} is, and what to do {@code instead}. */
    double within(double work, String what, String instead) {
        if (!allows(work)) {
            throw tooMuch(what, work, instead);
        }
        return work;
    }

    boolean allows(double work) {
        return work <= limits.maxWork();
    }

    private NotDoableException tooMuch(String what, double work, String instead) {
        return new NotDoableException(what + " would take about " + Words.rounded(work) + " steps, and the limit is "
                + Words.rounded(limits.maxWork()) + ". " + instead + ", or " + Words.raise("dtn.limits.max-work"));
    }
}
