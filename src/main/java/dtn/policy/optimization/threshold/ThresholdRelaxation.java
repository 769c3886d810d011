package dtn.policy.optimization.threshold;

import com.carrotsearch.hppc.IntArrayList;
import dtn.policy.evaluation.twohop.CurvePoint;
import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.Policy;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.branchbound.Boundary;
import dtn.policy.optimization.branchbound.Goal;
import dtn.policy.optimization.branchbound.Mix;
import dtn.policy.optimization.branchbound.Outcome;
import dtn.policy.optimization.branchbound.Relaxation;
import dtn.policy.optimization.branchbound.Room;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Threshold policies, relaxed by putting an {@link Envelope} in place of each class's curve. */
final class ThresholdRelaxation implements Relaxation<Restriction> {
    private final DeliveryModel model;
    private final Goal goal;
    private final CurvePoint[] ends;
    private final List<Block> blocks;
    private final Draft draft;
    private final Room room = new Room();
    private @Nullable Margin margin;

    ThresholdRelaxation(DeliveryModel model, Goal goal, CurvePoint[] ends) {
        this.model = model;
        this.goal = goal;
        this.ends = ends;
        blocks = Blocks.of(model, ends, room);
        draft = new Draft(model, new double[ends.length]);
    }

    @Override
    public boolean restrictTo(List<Restriction> restrictions) {
        for (Block block : blocks) {
            if (!block.restrictTo(restrictions)) {
                return false;
            }
        }
        return true;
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
    public boolean tighten(double price, double allowance, TimeLimit timeLimit) {
        int loose = 0;
        for (Block block : blocks) {
            for (Lot lot : block.lots) {
                loose += lot.looseness(price) > 0 ? lot.count : 0;
            }
        }
        boolean any = false;
        for (Block block : blocks) {
            any |= block.tighten(price, allowance / Math.max(1, loose), timeLimit);
        }
        return any;
    }

    @Override
    public @Nullable Outcome round(Mix mix) {
        margin = null;
        double spare = mix.share() * (mix.rich().joules() - mix.lean().joules());
        for (Block block : blocks) {
            double added = block.addedJoules();
            if (margin == null && added > Math.max(0, spare)) {
                margin = new Margin(block, Math.max(0, spare) / added, draft.thresholds);
            } else {
                boolean rich = margin == null && added > 0;
                Margin.write(block, rich, draft.thresholds);
                spare -= rich ? added : 0;
            }
        }
        // What the margin cannot settle falls to the classes in use, and then to all that can help.
        if (!Boundary.reached(goal, goal.excess(draft))
                && (margin == null || !draft.settle(goal, margin.classes()))
                && !draft.settle(goal, classes(c -> draft.thresholds[c] > 0))
                && goal.excess(draft) < 0) {
            draft.settle(goal, classes(c -> draft.thresholds[c] == 0 && ends[c].minusLogMiss() > 0));
        }
        return goal.admits(goal.excess(draft)) ? new Outcome(draft.value(), draft.joules()) : null;
    }

    private int[] classes(IntPredicate included) {
        IntArrayList classes = new IntArrayList();
        for (int c = 0; c < ends.length; c++) {
            if (included.test(c)) {
                classes.add(c);
            }
        }
        return classes.toArray();
    }

    @Override
    public boolean isFull() {
        return room.isFull();
    }

    @Override
    public Policy rounded() {
        return Policy.of(draft.thresholds);
    }

    @Override
    public @Nullable Branch<Restriction> branch(Mix mix) {
        Cut best = margin == null ? null : margin.cut(mix.price());
        for (Block block : blocks) {
            if (block.tossesLastSlot()) {
                best = Cut.better(best, Overlap.of(model, block, false).cut(mix.price() * (1 - mix.share())));
                best = Cut.better(best, Overlap.of(model, block, true).cut(mix.price() * mix.share()));
            }
        }
        return best == null ? null : best.branch();
    }
}
