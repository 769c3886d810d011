package dtn.policy.optimization.heuristic;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.numerics.Exponentials;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Published.Guarantee;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/**
 * The ratios that Section V claims, as printed: with K − 1 slots, although thresholds here run to K. A list is empty
 * where its formula is undefined or its premise fails. All but Theorem V.8 have counterexamples in the tests.
 */
public final class Guarantees {
    private Guarantees() {}

    /** Theorem V.2: (1 − 2^(−n))/(1 − 2^(−|C|·n)) with n = (K−1)/ε, for at least two slots and one class. */
    public static double gridRatio(long slots, int resolution, int classCount) {
        double subSlots = (slots - 1.0) * resolution;
        return (1 - FastMath.pow(0.5, subSlots)) / (1 - FastMath.pow(0.5, classCount * subSlots));
    }

    static List<Guarantee> ofGrid(OptimizationProblem problem) {
        long slots = (long) problem.model().maxThreshold();
        int classCount = problem.model().classCount();
        return slots < 2 || classCount == 0
                ? List.of()
                : List.of(new Guarantee("Theorem V.2", gridRatio(slots, problem.resolution(), classCount)));
    }

    /** Theorem V.6, 1 − e^(−l/W), and Corollary V.7, 1 − e^(−Σs_c/W), with the W of Theorem V.4. All in sub-slots. */
    static List<Guarantee> ofGreedyGain(OptimizationProblem problem, long wholeSteps) {
        DeliveryModel model = problem.model();
        IncrementalEnergy empty = new IncrementalEnergy(model);
        IncrementalEnergy full = IncrementalEnergy.full(
                model, IntStream.range(0, model.classCount()).toArray());
        double longestAlone = 0;
        double assuredSteps = 0;
        for (int c = 0; c < model.classCount(); c++) {
            longestAlone = Math.max(longestAlone, empty.costCurve(c).largestAffordable(problem.budgetJoules()));
            assuredSteps +=
                    Math.floor(full.costCurve(c).largestAffordable(problem.budgetJoules()) * problem.resolution());
        }
        double mostSteps = Math.min(longestAlone, Math.floor(model.maxThreshold()) - 1) * problem.resolution();
        return mostSteps <= 0
                ? List.of()
                : List.of(
                        new Guarantee("Theorem V.6", Exponentials.chance(wholeSteps / mostSteps)),
                        new Guarantee("Corollary V.7", Exponentials.chance(assuredSteps / mostSteps)));
    }

    /** Theorem V.8: (1 − 1/e)/2 for the better of the two rules, if signaling is free. */
    static List<Guarantee> ofGreedyBest(OptimizationProblem problem) {
        boolean signalingIsFree = problem.model().network().classes().stream()
                .allMatch(relays -> relays.technology().signalingJoulesPerSlot() == 0);
        return signalingIsFree ? List.of(new Guarantee("Theorem V.8", Exponentials.chance(1) / 2)) : List.of();
    }
}
