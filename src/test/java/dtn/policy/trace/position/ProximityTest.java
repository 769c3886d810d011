package dtn.policy.trace.position;

import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.numerics.TimeLimit;
import dtn.policy.trace.Micros;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sweep against measuring the distance of every pair at every half second. */
class ProximityTest {
    private static final int NODES = 14;
    private static final int SECONDS = 400;
    private static final double RANGE = 40;
    private static final int MAX_GAP = 30;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void findsWhatMeasuringEveryPairFinds(int seed) {
        Random random = new Random(seed);
        Tracks tracks = new Tracks();
        List<NavigableMap<Double, double[]>> fixes = new ArrayList<>();
        for (int node = 0; node < NODES; node++) {
            fixes.add(new TreeMap<>());
            int last = SECONDS - random.nextInt(150);
            for (double time = random.nextInt(150);
                    time < last;
                    time += 1 + random.nextInt(random.nextInt(8) == 0 ? 80 : 12)) {
                double[] place = {300 * random.nextDouble(), 300 * random.nextDouble()};
                fixes.get(node).put(time, place);
                tracks.reserve(1);
                tracks.addOnPlane(node, Micros.of(time), place[0], place[1]);
            }
        }
        tracks.sort(NODES);
        Set<List<Integer>> found = new HashSet<>();

        Proximity.find(tracks, RANGE, Micros.of(MAX_GAP), TimeLimit.NONE, (node, other, from, to) -> {
            for (int tick = (int) Math.ceil(2 * Micros.toSeconds(from)); tick <= 2 * Micros.toSeconds(to); tick++) {
                found.add(List.of(node, other, tick));
            }
        });

        Set<List<Integer>> measured = new HashSet<>();
        for (int tick = 0; tick <= 2 * SECONDS; tick++) {
            for (int node = 0; node < NODES; node++) {
                for (int other = node + 1; other < NODES; other++) {
                    double[] here = place(fixes.get(node), tick / 2.0);
                    double[] there = place(fixes.get(other), tick / 2.0);
                    if (Math.hypot(here[0] - there[0], here[1] - there[1]) <= RANGE) {
                        measured.add(List.of(node, other, tick));
                    }
                }
            }
        }
        assertThat(found).hasSizeGreaterThan(300).isEqualTo(measured);
    }

    /** NaN while the node is absent. */
    private static double[] place(NavigableMap<Double, double[]> fixes, double time) {
        var before = fixes.floorEntry(time);
        var after = fixes.ceilingEntry(time);
        if (before == null || after == null || after.getKey() - before.getKey() > MAX_GAP) {
            return new double[] {Double.NaN, Double.NaN};
        }
        double share = (time - before.getKey()) / Math.max(1, after.getKey() - before.getKey());
        return IntStream.range(0, 2)
                .mapToDouble(axis -> (1 - share) * before.getValue()[axis] + share * after.getValue()[axis])
                .toArray();
    }
}
