package dtn.policy.evaluation.fleet;

import dtn.policy.trace.Nodes;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Who is who among a log's nodes, and what traffic they make. No node is both a source and a sink.
 *
 * @param equipment by node. A sink's is not used.
 * @param everyMicros the time between two packets of one source
 */
public record Deployment(
        Nodes nodes,
        List<Integer> sinks,
        List<Integer> sources,
        List<Equipment> equipment,
        long deadlineMicros,
        long everyMicros) {
    public int nodeCount() {
        return nodes.count();
    }

    /** By node. It builds an array, so keep it. */
    public boolean[] sinkFlags() {
        boolean[] flags = new boolean[nodeCount()];
        sinks.forEach(sink -> flags[sink] = true);
        return flags;
    }

    /** The nodes that are no sinks. */
    public IntStream senders() {
        boolean[] isSink = sinkFlags();
        return IntStream.range(0, nodeCount()).filter(node -> !isSink[node]);
    }

    /** Whether packets compete for anything. If not, each fares the same under any traffic. */
    public boolean isLimited() {
        return senders().anyMatch(node -> equipment.get(node).isLimited());
    }

    public boolean hasBatteries() {
        return senders().anyMatch(node -> equipment.get(node).hasBattery());
    }

    public Deployment withEquipment(UnaryOperator<Equipment> change) {
        return new Deployment(
                nodes, sinks, sources, equipment.stream().map(change).toList(), deadlineMicros, everyMicros);
    }

    public Deployment withSources(List<Integer> others) {
        return new Deployment(nodes, sinks, others, equipment, deadlineMicros, everyMicros);
    }

    public Deployment withPacketsEvery(long micros) {
        return new Deployment(nodes, sinks, sources, equipment, deadlineMicros, micros);
    }

    /** About so many times the traffic, and limits that grow or shrink with it. */
    public Deployment scaled(double factor) {
        long every = Math.max(1, Math.round((double) everyMicros / factor));
        double exact = (double) everyMicros / (double) every;
        return withPacketsEvery(every).withEquipment(node -> node.scaled(exact));
    }
}
