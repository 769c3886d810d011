package dtn.policy.optimization.threshold;

import com.carrotsearch.hppc.IntArrayList;
import dtn.policy.evaluation.twohop.CurvePoint;
import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.ContactRates;
import dtn.policy.network.RelayClass;
import dtn.policy.network.Technology;
import dtn.policy.optimization.branchbound.SearchMemoryBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Splits the Lagrangian into {@link RadioSubproblem}s, with one approximation for each set of identical classes. */
final class Decomposition {
    private Decomposition() {}

    /** All that makes two classes of a subproblem interchangeable. */
    private record SymmetryKey(
            int nodes, ContactRates rates, double timeoutSeconds, double copyJoules, double slotJoules) {}

    /** The subproblems of the classes whose entry in {@code ends}, the curve at the largest threshold, is above 0. */
    static List<RadioSubproblem> of(DeliveryModel model, CurvePoint[] ends, SearchMemoryBudget memory) {
        List<RadioSubproblem> subproblems = new ArrayList<>();
        IntArrayList alone = new IntArrayList();

        for (int radio = 0; radio < model.radios().count(); radio++) {
            int[] helpful = Arrays.stream(model.radios().classesOn(radio))
                    .filter(c -> ends[c].minusLogMiss() > 0)
                    .toArray();
            double joulesPerSlot = model.radios().technology(radio).signalingJoulesPerSlot();
            if (helpful.length > 1 && joulesPerSlot > 0) {
                subproblems.add(subproblem(model, ends, helpful, joulesPerSlot, memory));
            } else {
                alone.add(helpful);
            }
        }
        if (!alone.isEmpty()) {
            subproblems.add(subproblem(model, ends, alone.toArray(), 0, memory));
        }
        return subproblems;
    }

    private static RadioSubproblem subproblem(
            DeliveryModel model,
            CurvePoint[] ends,
            int[] classes,
            double sharedJoulesPerSlot,
            SearchMemoryBudget memory) {
        List<RelayClass> all = model.network().classes();
        Map<SymmetryKey, IntArrayList> identical = new LinkedHashMap<>();
        for (int c : classes) {
            Technology radio = all.get(c).technology();
            SymmetryKey key = new SymmetryKey(
                    all.get(c).nodes(),
                    model.rates(c),
                    Math.min(all.get(c).timeoutSeconds(), model.network().deadlineSeconds()),
                    model.copyJoules(c),
                    radio.signalingJoulesPerSlot());
            identical.computeIfAbsent(key, unused -> new IntArrayList()).add(c);
        }
        List<OuterApproximation> approximations = new ArrayList<>(identical.size());
        for (IntArrayList members : identical.values()) {
            int c = members.get(0);
            approximations.add(
                    new OuterApproximation(model, members.toArray(), ends[c], sharedJoulesPerSlot == 0, memory));
        }
        return new RadioSubproblem(model, approximations, sharedJoulesPerSlot);
    }
}
