package dtn.policy.optimization.plan;

import dtn.policy.optimization.rule.TradeOff;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Shares energy among flows whose delivery is concave in energy. That is a fractional knapsack, so the greedy order is
 * optimal: buy the stretches of the flows' frontiers by falling weighted deliveries a joule. The last one bought sets
 * the price of energy.
 *
 * @param joulesPerPacket per flow
 * @param price weighted deliveries a joule; 0 if nothing was bought
 * @param weightedDeliveries a day, as the frontiers promise them
 */
record EnergySplit(List<Double> joulesPerPacket, double price, double weightedDeliveries) {
    /** Energy is not spent on a stretch that adds less to a delivery probability, unless better ones follow. */
    private static final double NEGLIGIBLE = 1e-6;

    private record Stretch(int flow, double joules, double gain) {}

    /** Each frontier is an upper hull that starts at no energy. */
    static EnergySplit of(List<Flow> flows, List<List<TradeOff>> frontiers, double joulesPerDay) {
        // Flows that are alike have stretches of equal slope, and share them evenly.
        SortedMap<Double, List<Stretch>> bySlope = new TreeMap<>(Comparator.reverseOrder());
        double deliveries = 0;
        for (int f = 0; f < flows.size(); f++) {
            List<TradeOff> frontier = frontiers.get(f);
            Flow flow = flows.get(f);
            double highest = frontier.get(frontier.size() - 1).deliveryProbability();
            deliveries += flow.weight() * flow.packetsPerDay() * frontier.get(0).deliveryProbability();
            for (int i = 1; i < frontier.size() && flow.weight() > 0; i++) {
                TradeOff from = frontier.get(i - 1);
                TradeOff to = frontier.get(i);
                if (highest - from.deliveryProbability() > NEGLIGIBLE * highest) {
                    bySlope.computeIfAbsent(flow.weight() * from.slopeTo(to), slope -> new ArrayList<>())
                            .add(new Stretch(
                                    f,
                                    to.joules() - from.joules(),
                                    to.deliveryProbability() - from.deliveryProbability()));
                }
            }
        }
        double[] joules = new double[flows.size()];
        double left = joulesPerDay;
        double price = 0;
        for (Map.Entry<Double, List<Stretch>> next : bySlope.entrySet()) {
            if (left <= 0) {
                break;
            }
            double cost = next.getValue().stream()
                    .mapToDouble(stretch -> flows.get(stretch.flow).packetsPerDay() * stretch.joules)
                    .sum();
            double share = Math.min(1, left / cost);
            for (Stretch stretch : next.getValue()) {
                Flow flow = flows.get(stretch.flow);
                joules[stretch.flow] += share * stretch.joules;
                deliveries += share * flow.weight() * flow.packetsPerDay() * stretch.gain;
            }
            left -= cost;
            price = next.getKey();
        }
        return new EnergySplit(Arrays.stream(joules).boxed().toList(), price, deliveries);
    }
}
