package dtn.policy.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which classes exchange the packet: each with itself, listed pairs, and with {@code acrossClasses} all that share a
 * technology. A listed rate of 0 keeps a pair apart.
 */
public final class RelayLinks {
    private final int[][] partners;

    /** Takes memory for each pair of classes that meet: see {@link #classPairs}. */
    public RelayLinks(Network network, Relaying relaying) {
        Radios radios = new Radios(network);
        List<List<Relaying.PairRate>> listed = new ArrayList<>();
        network.classes().forEach(relays -> listed.add(new ArrayList<>()));
        for (Relaying.PairRate pair : relaying.contactRates()) {
            listed.get(pair.first()).add(pair);
            listed.get(pair.second())
                    .add(new Relaying.PairRate(
                            /* first= */ pair.second(), /* second= */ pair.first(), pair.perSecond()));
        }
        partners = new int[listed.size()][];
        for (int c = 0; c < partners.length; c++) {
            int[] implied = relaying.acrossClasses() ? radios.classesOn(radios.radioOf(c)) : new int[] {c};
            partners[c] = listed.get(c).isEmpty() ? implied : amend(implied, listed.get(c));
        }
    }

    private static int[] amend(int[] implied, List<Relaying.PairRate> listed) {
        int[] apart = listed.stream()
                .filter(pair -> pair.perSecond() == 0)
                .mapToInt(Relaying.PairRate::second)
                .sorted()
                .toArray();
        return IntStream.concat(Arrays.stream(implied), listed.stream().mapToInt(Relaying.PairRate::second))
                .filter(other -> Arrays.binarySearch(apart, other) < 0)
                .sorted()
                .distinct()
                .toArray();
    }

    /** The classes that a class exchanges the packet with, ascending. The array is shared: do not change it. */
    public int[] partnersOf(int relayClass) {
        return partners[relayClass];
    }

    /** At most how many pairs of different classes exchange the packet. Cheap. */
    public static double classPairs(Network network, Relaying relaying) {
        double[] ones = new double[network.classes().size()];
        Arrays.fill(ones, 1);
        return pairs(network, relaying, ones);
    }

    /** At most how many pairs of relays do. Cheap. */
    public static double nodePairs(Network network, Relaying relaying) {
        return pairs(
                network,
                relaying,
                network.classes().stream().mapToDouble(relays -> relays.nodes()).toArray());
    }

    private static double pairs(Network network, Relaying relaying, double[] sizes) {
        Radios radios = new Radios(network);
        double[] earlierOnRadio = new double[radios.count()];
        double pairs = 0;
        for (int c = 0; c < sizes.length; c++) {
            pairs += sizes[c] * (sizes[c] - 1) / 2;
            if (relaying.acrossClasses()) {
                pairs += sizes[c] * earlierOnRadio[radios.radioOf(c)];
                earlierOnRadio[radios.radioOf(c)] += sizes[c];
            }
        }
        for (Relaying.PairRate pair : relaying.contactRates()) {
            boolean counted = pair.first() == pair.second()
                    || (relaying.acrossClasses() && radios.radioOf(pair.first()) == radios.radioOf(pair.second()));
            pairs += counted ? 0 : sizes[pair.first()] * sizes[pair.second()];
        }
        return pairs;
    }
}
