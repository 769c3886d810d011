package dtn.policy.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Made-up contacts of buses with stops, which are the nodes 0 to {@link #STOPS} − 1. Each bus goes round four of them in
 * about an hour, by day only. How often a bus meets a stop says little: what counts is the order of its stops.
 */
public record BusTrace(int buses, int days) {
    public static final int STOPS = 6;

    public Trace generate(long seed) {
        Random random = new Random(seed);
        StringBuilder csv = new StringBuilder("a,b,start_seconds,end_seconds\n");
        for (int bus = STOPS; bus < STOPS + buses; bus++) {
            List<Integer> route = new ArrayList<>(Traces.range(0, STOPS));
            Collections.shuffle(route, random);
            for (int day = 0; day < days; day++) {
                int seconds = 6 * 3600 + random.nextInt(3600);
                for (int leg = 0; seconds < 22 * 3600; leg++) {
                    int start = day * 86_400 + seconds;
                    csv.append(route.get(leg % 4) + "," + bus + "," + start + "," + (start + 30) + "\n");
                    seconds += 600 + random.nextInt(600);
                }
            }
        }
        return Traces.read(csv.toString()).trace();
    }
}
