package dtn.policy.solver.optimal;

import dtn.policy.model.CurvePoint;
import dtn.policy.model.Deadline;
import dtn.policy.model.DeliveryModel;
import dtn.policy.model.Policy;
import dtn.policy.solver.search.Boundary;
import dtn.policy.solver.search.Goal;
import dtn.policy.solver.search.Mix;
import dtn.policy.solver.search.Outcome;
import dtn.policy.solver.search.Relaxation;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Threshold policies, relaxed by putting an {@link Envelope} in place of each class's curve. */
final class ThresholdRelaxation implements Relaxation<Restriction> {
    /** An {@link Overlap} is branched on when it explains this share of the gap. */
    private static final double OVERLAP_SHARE = 0.2;

    private final DeliveryModel model;
    private final Goal goal;
    private final CurvePoint[] ends;
    private final List<Block> blocks;
    private final Draft draft;
    private @Nullable Margin margin;

    ThresholdRelaxation(DeliveryModel model, Goal goal, CurvePoint[] ends) {
        this.model = model;
        this.goal = goal;
        this.ends = ends;
        blocks = Blocks.of(model, ends);
        draft = new Draft(model);
    }

    @Override
    public boolean restrictTo(List<Restriction> restrictions) {
        return blocks.stream().allMatch(block -> block.restrictTo(restrictions));
    }

    @Override
    public void forget() {
        blocks.forEach(Block::forget);
    }

    @Override
    public Outcome choose(double price) {
        double value = 0;
        double joules = 0;
        for (Block block : blocks) {
            Outcome part = block.choose(price);
            value += part.value();
            joules += part.joules();
        }
        return new Outcome(value, joules);
    }

    @Override
    public void keep(Side side) {
        for (Block block : blocks) {
            block.keep(side);
        }
    }

    @Override
    public double looseness(double price) {
        double sum = 0;
        for (Block block : blocks) {
            for (Lot lot : block.lots) {
                sum += lot.looseness(price);
            }
        }
        return sum;
    }

    @Override
    public boolean tighten(double price, double allowance, Deadline deadline) {
        int loose = 0;
        for (Block block : blocks) {
            for (Lot lot : block.lots) {
                loose += lot.looseness(price) > 0 ? lot.count : 0;
            }
        }
        boolean any = false;
        for (Block block : blocks) {
            any |= block.tighten(price, allowance / Math.max(1, loose), deadline);
        }
        return any;
    }

    @Override
    public @Nullable Outcome round(Mix mix) {
        margin = null;
        double spare = mix.share() * (mix.rich().joules() - mix.lean().joules());
        for (Block block : blocks) {
            double added = block.addedJoules();
            if (margin == null && added > spare) {
                margin = new Margin(block, spare / added, draft.thresholds);
            } else {
                boolean rich = margin == null && added > 0;
                Margin.write(block, rich, draft.thresholds);
                spare -= rich ? added : 0;
            }
        }
        // What the margin cannot settle falls to the classes in use, and then to all that can help.
        if (!settleMargin() && !settle(c -> draft.thresholds[c] > 0) && goal.excess(draft) < 0) {
            settle(c -> draft.thresholds[c] == 0 && ends[c].minusLogMiss() > 0);
        }
        return goal.admits(goal.excess(draft)) ? new Outcome(draft.value(), draft.joules()) : null;
    }

    private boolean settleMargin() {
        int[] classes = margin == null ? new int[0] : margin.classes();
        if (margin == null || classes.length == 0) {
            return Boundary.reached(goal, goal.excess(draft));
        }
        double[] shape = new double[classes.length];
        Arrays.fill(shape, margin.typicalThreshold());
        return draft.settle(goal, classes, shape);
    }

    private boolean settle(IntPredicate included) {
        int[] classes = IntStream.range(0, ends.length).filter(included).toArray();
        double[] shape = new double[classes.length];
        Arrays.setAll(shape, i -> draft.thresholds[classes[i]] > 0 ? draft.thresholds[classes[i]] : 1);
        return classes.length > 0 && draft.settle(goal, classes, shape);
    }

    @Override
    public Policy rounded() {
        return Policy.of(draft.thresholds);
    }

    @Override
    public @Nullable Branch<Restriction> branch(Mix mix) {
        double price = mix.price();
        double gap = mix.lean().net(price) - (draft.value() - price * draft.joules());
        Overlap overlap = largestOverlap(mix.share());
        Branch<Restriction> onMargin = margin == null ? null : margin.branch(price, gap);
        if (overlap != null && (onMargin == null || price * overlap.joules() > OVERLAP_SHARE * gap)) {
            Branch<Restriction> onRadio = overlap.branch();
            return onRadio == null ? onMargin : onRadio;
        }
        return onMargin;
    }

    private @Nullable Overlap largestOverlap(double richWeight) {
        Overlap largest = null;
        for (Block block : blocks) {
            if (!block.tossesLastSlot()) {
                continue;
            }
            for (Overlap overlap : List.of(
                    Overlap.of(model, block, false, 1 - richWeight), Overlap.of(model, block, true, richWeight))) {
                largest = overlap.joules() > (largest == null ? 0 : largest.joules()) ? overlap : largest;
            }
        }
        return largest;
    }
}
