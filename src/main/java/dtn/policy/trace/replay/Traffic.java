package dtn.policy.trace.replay;

import dtn.policy.model.Deadline;
import dtn.policy.simulation.Draws;
import dtn.policy.simulation.Packet;
import dtn.policy.trace.Micros;
import dtn.policy.trace.Span;
import java.util.function.Consumer;

/**
 * The packets of a replay. They are born at the start of the span and then at even steps, while their deadline falls
 * before its end. Their times count from the start of the span.
 *
 * @param births how many instants of birth there are
 * @param pairShare the share of the pairs that get a packet at each instant, taking turns; 1 for all
 */
public record Traffic(Cast cast, Span span, long everyMicros, long births, double pairShare) {
    /** Stepping by this visits the sinks evenly, and in step with no rhythm of the trace. */
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    /** A packet for every pair at every instant. The span must be longer than the deadline. */
    public static Traffic every(double seconds, Cast cast, Span span, double deadlineSeconds) {
        long every = Math.max(1, Micros.of(seconds));
        long room = span.micros() - Micros.of(deadlineSeconds);
        return new Traffic(cast, span, every, (room + every - 1) / every, 1);
    }

    /** About this many packets, each at an instant of its own: the most that so many can tell about a trace. */
    public static Traffic sample(int packets, Cast cast, Span span, double deadlineSeconds) {
        double room = span.seconds() - deadlineSeconds;
        Traffic all = every(room / packets, cast, span, deadlineSeconds);
        return new Traffic(cast, span, all.everyMicros, all.births, 1 / (double) cast.pairs());
    }

    public double packets() {
        return Math.rint((double) births * (double) cast.pairs() * pairShare);
    }

    /** From the first birth to one step past the last. */
    double birthSpanSeconds() {
        return (double) births * Micros.toSeconds(everyMicros);
    }

    /**
     * Hands over the packets source by source, in order of birth.
     *
     * @throws OutOfTimeException once the deadline has passed
     */
    public void forEach(Deadline deadline, Consumer<Packet> action) {
        if (pairShare == 1) {
            forEachOfAllPairs(deadline, action);
        } else {
            forEachOfSample(deadline, action);
        }
    }

    private void forEachOfAllPairs(Deadline deadline, Consumer<Packet> action) {
        for (int source : cast.sources()) {
            int sinks = cast.sinkCount(source);
            for (long birth = 0; birth < births; birth++) {
                for (int sink = 0; sink < sinks; sink++) {
                    OutOfTimeException.check(deadline);
                    action.accept(packet(source, sink, birth));
                }
            }
        }
    }

    /** Each source gets births in proportion to its pairs, evenly spaced from an offset of its own. */
    private void forEachOfSample(Deadline deadline, Consumer<Packet> action) {
        long turn = 0;
        for (int source : cast.sources()) {
            int sinks = cast.sinkCount(source);
            double step = 1 / (sinks * pairShare);
            double offset = turn == 0 ? 0 : source * GOLDEN_RATIO % 1;
            for (long i = 0; (i + offset) * step < births; i++) {
                OutOfTimeException.check(deadline);
                int sink = (int) (turn++ * GOLDEN_RATIO % 1 * sinks);
                action.accept(packet(source, sink, (long) ((i + offset) * step)));
            }
        }
    }

    private Packet packet(int source, int sinkIndex, long birth) {
        long seed = Draws.key(Draws.key(birth, source), sinkIndex);
        return new Packet(source, cast.sink(source, sinkIndex), Micros.toSeconds(birth * everyMicros), seed);
    }
}
