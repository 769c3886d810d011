package dtn.policy.evaluation.fleet;

import dtn.policy.numerics.CommonRandomNumbers;
import dtn.policy.trace.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The packets of a replay, numbered in order of birth. The sources take turns.
 *
 * @param stepMicros the time from one instant of birth to the next
 * @param together how many packets are born at each instant
 */
public record Births(List<Integer> sources, long firstMicros, double stepMicros, int together, long count) {
    /** Every source creates a packet at the first time and at every step, up to and including the last time. */
    public static Births together(Deployment deployment, Span times) {
        int sources = deployment.sources().size();
        long instants = times.micros() / deployment.everyMicros() + 1;
        long count = (long) Math.min(Long.MAX_VALUE, (double) instants * sources);
        return new Births(deployment.sources(), times.fromMicros(), (double) deployment.everyMicros(), sources, count);
    }

    /** The same rate of packets, but spread evenly, so that they see more of the log. There is at least one. */
    public static Births inTurn(Deployment deployment, Span times) {
        double step = (double) deployment.everyMicros() / deployment.sources().size();
        long count = Math.max(1, (long) ((double) times.micros() / step));
        return new Births(deployment.sources(), times.fromMicros(), step, 1, count);
    }

    /** The same traffic at another phase, from 0 up to 1: born up to a step later within the times, and from other sources. */
    public Births shifted(double phase, Span times) {
        List<Integer> rotated = new ArrayList<>(sources);
        Collections.rotate(rotated, (int) (phase * sources.size()));
        long later = (long) (phase * Math.min(stepMicros, (double) times.micros()));
        return new Births(rotated, firstMicros + later, stepMicros, together, count);
    }

    public long micros(long packet) {
        long instant = packet / together;
        return firstMicros + (long) ((double) instant * stepMicros);
    }

    public int source(long packet) {
        return sources.get((int) (packet % sources.size()));
    }

    /** The root of a packet's random numbers, which all schemes share. */
    long key(long packet) {
        return CommonRandomNumbers.key(micros(packet) - firstMicros, source(packet));
    }

    /** The most packets that are alive at one time. */
    public long mostAlive(long deadlineMicros) {
        return (long) Math.min((double) count, ((double) deadlineMicros / stepMicros + 2) * together);
    }
}
