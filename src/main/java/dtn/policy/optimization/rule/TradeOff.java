package dtn.policy.optimization.rule;

import dtn.policy.evaluation.rule.RuleEvaluation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** A mean energy, and the delivery probability that some rule reaches with it. */
public record TradeOff(double joules, double deliveryProbability) {
    static TradeOff of(RuleEvaluation outcome) {
        return new TradeOff(outcome.joules(), outcome.deliveryProbability());
    }

    /** The delivery gained for each joule on the way to a dearer point. */
    public double slopeTo(TradeOff dearer) {
        return (dearer.deliveryProbability - deliveryProbability) / (dearer.joules - joules);
    }

    /**
     * The rising part of the upper convex hull, by Andrew's monotone chain: the items that no mix of two others beats,
     * from the cheapest up.
     */
    static <T> List<T> upperHull(Collection<T> items, Function<T, TradeOff> pointOf) {
        List<T> sorted = new ArrayList<>(items);
        sorted.sort(Comparator.comparing(
                pointOf,
                Comparator.comparingDouble(TradeOff::joules).thenComparingDouble(point -> -point.deliveryProbability)));
        List<T> hull = new ArrayList<>();
        for (T item : sorted) {
            TradeOff point = pointOf.apply(item);
            if (!hull.isEmpty()
                    && point.deliveryProbability <= pointOf.apply(hull.get(hull.size() - 1)).deliveryProbability) {
                continue;
            }
            for (int last = hull.size() - 1; last > 0; last--) {
                TradeOff before = pointOf.apply(hull.get(last - 1));
                if (before.slopeTo(pointOf.apply(hull.get(last))) > before.slopeTo(point)) {
                    break;
                }
                hull.remove(last);
            }
            hull.add(item);
        }
        return hull;
    }
}
