package dtn.policy.optimization.rule;

import dtn.policy.evaluation.rule.RelayProcess;
import dtn.policy.evaluation.rule.RuleModel;
import dtn.policy.numerics.Binomials;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A lower bound on the loss before the source has looked at the relays that are in range at the packet's birth.
 *
 * <p>It sees them all at once, so for each outcome of the binomial counts it solves a bounded knapsack: which of them
 * to serve, given the loss W that follows. The outcomes form a tree with a level for each class. Counts are only ever
 * rounded up, which can only help the source: to a few levels, and to all nodes for the least efficient classes once
 * the tree is large enough.
 */
final class BirthStage {
    private static final int[] LEVELS = {0, 1, 2, 3, 4, 5, 6, 8, 11, 16, 24, 40, 64};
    private static final double RARE = 1e-4;
    private static final int MAX_OUTCOMES = 1500;

    private final List<Branching> tree = new ArrayList<>();
    private final List<RelayProcess> allInRange = new ArrayList<>();

    private record Count(int relays, double chance) {}

    private record Branching(RelayProcess relays, List<Count> counts) {}

    BirthStage(RuleModel model) {
        List<RelayProcess> byEfficiency = model.classes().stream()
                .filter(relays -> relays.isUseful() && relays.inRange() > 0)
                .sorted(Comparator.comparingDouble(relays -> relays.copyJoules() / relays.worth(0)))
                .toList();
        long outcomes = 1;
        for (RelayProcess relays : byEfficiency) {
            List<Count> counts = outcomes > MAX_OUTCOMES ? List.of() : counts(relays);
            outcomes *= Math.max(1, counts.size());
            if (outcomes > MAX_OUTCOMES || counts.size() == 1) {
                allInRange.add(relays);
            } else {
                tree.add(new Branching(relays, counts));
            }
        }
    }

    /** The expected loss by grid point, given the loss just after birth. */
    double[] lossBefore(ValueGrid grid, double[] lossAfter) {
        double[] loss = lossAfter.clone();
        allInRange.forEach(relays -> offer(grid, loss, relays, relays.nodes()));
        double[] expected = new double[loss.length];
        addOutcomes(grid, 0, 1, loss, expected);
        return expected;
    }

    private void addOutcomes(ValueGrid grid, int depth, double chance, double[] loss, double[] expected) {
        if (depth == tree.size()) {
            Arrays.setAll(expected, point -> expected[point] + chance * loss[point]);
            return;
        }
        double[] offered = loss.clone();
        int relays = 0;
        for (Count count : tree.get(depth).counts) {
            offer(grid, offered, tree.get(depth).relays, count.relays - relays);
            relays = count.relays;
            addOutcomes(grid, depth + 1, chance * count.chance, offered, expected);
        }
    }

    /** Lets the source serve up to that many more relays. Bundles of 1, 2, 4 and so on make up every number. */
    private static void offer(ValueGrid grid, double[] loss, RelayProcess relays, int count) {
        int offered = 0;
        while (offered < count) {
            int bundle = Math.min(offered + 1, count - offered);
            ValueGrid.Jump jump = grid.jump(bundle * relays.worth(0));
            for (int point = loss.length - 1; point > 0; point--) {
                loss[point] = Math.min(loss[point], bundle * relays.copyJoules() + grid.lossAfter(jump, point, loss));
            }
            offered += bundle;
        }
    }

    /** The distribution of the relays in range, with rare counts merged into the next higher level. */
    private static List<Count> counts(RelayProcess relays) {
        List<Count> counts = new ArrayList<>();
        double left = 1;
        for (int i = 0; i < LEVELS.length && LEVELS[i] < relays.nodes() && left > RARE; i++) {
            double more = Binomials.atLeast(LEVELS[i] + 1, relays.nodes(), relays.inRange());
            if (left - more > RARE) {
                counts.add(new Count(LEVELS[i], left - more));
                left = more;
            }
        }
        counts.add(new Count(relays.nodes(), left));
        return counts;
    }
}
