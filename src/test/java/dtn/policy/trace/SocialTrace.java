package dtn.policy.trace;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * Made-up contacts of people who move between places, so that those who are together meet the same others. Each has a
 * home place, where the community gathers, and a second place. Nobody meets at night.
 *
 * @param homeShare the share of visits that go to the home place
 * @param absence the chance that a node stays away for a day
 * @param drift the chance that a node moves to another community from one day to the next
 * @param contactsPerHour of an average pair at the same place
 * @param visitors strangers a day, each of whom is seen once, by some of the nodes at one place
 */
public record SocialTrace(
        int nodes,
        int places,
        int days,
        double homeShare,
        double absence,
        double drift,
        double contactsPerHour,
        int visitors) {
    public static final SocialTrace OFFICE = new SocialTrace(60, 6, 10, 0.7, 0.25, 0, 0.15, 0);
    public static final SocialTrace CAMPUS = new SocialTrace(36, 8, 10, 0.4, 0.3, 0.1, 1.5, 200);
    public static final SocialTrace CONFERENCE = new SocialTrace(40, 4, 4, 0.15, 0.1, 0.3, 1, 0);

    private static final int TICK_SECONDS = 120;
    private static final int TICKS_PER_HOUR = 3600 / TICK_SECONDS;
    private static final int AWAY = -1;

    /** Two nodes that have just met meet again in the next tick with this chance, which makes bursts. */
    private static final double STAYING = 0.5;

    public Trace generate(long seed) {
        return Traces.read(csv(seed)).trace();
    }

    public String csv(long seed) {
        Random random = new Random(seed);
        int[] home = random.ints(nodes, 0, places).toArray();
        int[] second = random.ints(nodes, 0, places).toArray();
        double[] appetite = DoubleStream.generate(() -> StrictMath.exp(0.5 * random.nextGaussian()))
                .limit(nodes)
                .toArray();
        StringBuilder csv = new StringBuilder("a,b,start_seconds,end_seconds\n");
        for (int day = 0; day < days; day++) {
            int[][] whereabouts = new int[nodes][];
            for (int node = 0; node < nodes; node++) {
                home[node] = random.nextDouble() < drift ? random.nextInt(places) : home[node];
                whereabouts[node] = day(home[node], second[node], random);
            }
            for (int visitor = nodes + day * visitors; visitor < nodes + (day + 1) * visitors; visitor++) {
                int place = random.nextInt(places);
                int tick = random.nextInt(24 * TICKS_PER_HOUR);
                int start = day * 86_400 + tick * TICK_SECONDS;
                for (int node = 0; node < nodes; node++) {
                    if (whereabouts[node][tick] == place && random.nextBoolean()) {
                        csv.append(node + "," + visitor + "," + start + "," + (start + 10) + "\n");
                    }
                }
            }
            for (int a = 0; a < nodes; a++) {
                for (int b = a + 1; b < nodes; b++) {
                    double chance = contactsPerHour / TICKS_PER_HOUR * appetite[a] * appetite[b];
                    boolean met = false;
                    for (int tick = 0; tick < 24 * TICKS_PER_HOUR; tick++) {
                        boolean together = whereabouts[a][tick] != AWAY && whereabouts[a][tick] == whereabouts[b][tick];
                        met = together && random.nextDouble() < (met ? Math.max(STAYING, chance) : chance);
                        if (met) {
                            int start = day * 86_400 + tick * TICK_SECONDS + random.nextInt(TICK_SECONDS / 2);
                            csv.append(a + "," + b + "," + start + "," + (start + 1 + random.nextInt(TICK_SECONDS / 2))
                                    + "\n");
                        }
                    }
                }
            }
        }
        return csv.toString();
    }

    /** A node's place at each tick. It comes between 8 and 11, stays for 5 to 10 hours, and moves about once an hour. */
    private int[] day(int home, int second, Random random) {
        int[] whereabouts = new int[24 * TICKS_PER_HOUR];
        Arrays.fill(whereabouts, AWAY);
        int comes = 8 * TICKS_PER_HOUR + random.nextInt(3 * TICKS_PER_HOUR);
        int leaves =
                random.nextDouble() < absence ? comes : comes + 5 * TICKS_PER_HOUR + random.nextInt(5 * TICKS_PER_HOUR);
        int place = home;
        for (int tick = comes; tick < leaves; tick++) {
            if (random.nextInt(TICKS_PER_HOUR) == 0) {
                place = random.nextDouble() < homeShare ? home : random.nextBoolean() ? second : random.nextInt(places);
            }
            whereabouts[tick] = place;
        }
        return whereabouts;
    }
}
