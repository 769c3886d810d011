package dtn.policy.gateway;

import dtn.policy.trace.Trace;
import dtn.policy.trace.Traces;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * A made-up log of two periods, each long enough for 1,000 packets 30 s apart. Sixty relays meet the source and the
 * sink as Poisson processes. All meet the source equally often, and relay r meets the sink less by a factor 2^(r mod 6).
 */
final class DriftingLog {
    static final int PERIOD_SECONDS = 30_000;

    private static final int END_SECONDS = 2 * PERIOD_SECONDS + 1000;

    private DriftingLog() {}

    /** The paces multiply how often everyone meets in each period. */
    static String csv(int seed, double firstPace, double secondPace) {
        Random random = new Random(seed);
        StringBuilder log = new StringBuilder("start,end,nodeA,nodeB\n0," + END_SECONDS + ",x,y\n");
        for (int relay = 0; relay < 60; relay++) {
            for (String node : List.of("source", "sink")) {
                double meanGap = node.equals("source") ? 6000 : 1000 << (relay % 6);
                double time = 0;
                while ((time += random.nextExponential() * meanGap / (time < PERIOD_SECONDS ? firstPace : secondPace))
                        < END_SECONDS) {
                    log.append(String.format(Locale.ROOT, "%.3f,%.3f,%s,r%d\n", time, time + 0.5, node, relay));
                }
            }
        }
        return log.toString();
    }

    /** From time 0, 30 s apart. */
    static LogDriver packets(String csv, int packets) {
        return packets(csv, 0, packets * 30, packets);
    }

    static LogDriver packets(String csv, int fromSeconds, int toSeconds, int packets) {
        Trace trace = Traces.read(csv).trace();
        return LogDriver.of(
                trace,
                trace.nodes().find("source").orElseThrow(),
                trace.nodes().find("sink").orElseThrow(),
                fromSeconds,
                toSeconds,
                packets);
    }
}
