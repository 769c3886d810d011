package dtn.policy.evaluation.multihop;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongIntHashMap;

/**
 * The states of a group's Markov chain, which count carriers by class and hop level (the paper's Z), and the moves
 * between them. A move gives the packet to one more relay. State 0 has no carriers. With no hop limit there is one
 * level.
 *
 * <p>Arrays are flat and shared: do not change them.
 */
final class ChainStates {
    final int count;

    /** The moves out of state s are those from {@code firstMove[s]} up to {@code firstMove[s + 1]}. */
    final int[] firstMove;

    final int[] target;
    final int[] takerMember;

    /** Per move, the rate at which relays cause it. */
    final double[] relayRate;

    /** Per move, the relays that could make it by meeting the source. */
    final int[] exposed;

    /** At {@code state * members + member}. */
    final int[] carriers;

    ChainStates(ClassGroup group) {
        Search search = new Search(group);
        for (int state = 0; state < search.keys.size(); state++) {
            search.expand(search.keys.get(state));
        }
        search.firstMove.add(search.target.size());
        count = search.keys.size();
        firstMove = search.firstMove.toArray();
        target = search.target.toArray();
        takerMember = search.takerMember.toArray();
        relayRate = search.relayRate.toArray();
        exposed = search.exposed.toArray();
        carriers = search.carriers.toArray();
    }

    static int levels(ClassGroup group) {
        return group.epidemic() ? 1 : group.lastLevel;
    }

    /** Π C(N + levels, levels) over the members. */
    static double countFor(ClassGroup group) {
        double count = 1;
        for (GroupMember member : group.members) {
            for (int level = 1; level <= levels(group) && Double.isFinite(count); level++) {
                count = count * (member.nodes() + level) / level;
            }
        }
        return count;
    }

    /** Breadth first from the empty state. A state's key has one digit for each member and level. */
    private static final class Search {
        final LongArrayList keys = LongArrayList.from(0);
        final IntArrayList firstMove = new IntArrayList();
        final IntArrayList target = new IntArrayList();
        final IntArrayList takerMember = new IntArrayList();
        final DoubleArrayList relayRate = new DoubleArrayList();
        final IntArrayList exposed = new IntArrayList();
        final IntArrayList carriers = new IntArrayList();
        private final LongIntHashMap stateOfKey = new LongIntHashMap();
        private final ClassGroup group;
        private final double[][] rates;
        private final long[][] digitValue;
        private final int[][] digits;

        Search(ClassGroup group) {
            this.group = group;
            rates = group.members.stream().map(group::relayRates).toArray(double[][]::new);
            digitValue = new long[group.size()][levels(group)];
            digits = new int[group.size()][levels(group)];
            long value = 1;
            for (int m = 0; m < group.size(); m++) {
                for (int level = 0; level < levels(group); level++) {
                    digitValue[m][level] = value;
                    value = Math.multiplyExact(value, group.members.get(m).nodes() + 1L);
                }
            }
        }

        void expand(long key) {
            firstMove.add(target.size());
            int firstCount = carriers.size();
            for (int m = 0; m < digits.length; m++) {
                int sum = 0;
                for (int level = 0; level < digits[m].length; level++) {
                    digits[m][level] = (int)
                            (key / digitValue[m][level] % (group.members.get(m).nodes() + 1));
                    sum += digits[m][level];
                }
                carriers.add(sum);
            }
            for (int m = 0; m < digits.length; m++) {
                int without = group.members.get(m).nodes() - carriers.get(firstCount + m);
                for (int level = 0; without > 0 && level < digits[m].length; level++) {
                    double pressure = pressure(m, group.epidemic() ? 0 : level - 1);
                    if (level == 0 || pressure > 0) {
                        target.add(stateOf(key + digitValue[m][level]));
                        takerMember.add(m);
                        relayRate.add(without * pressure);
                        exposed.add(level == 0 ? without : 0);
                    }
                }
            }
        }

        private double pressure(int taker, int giverLevel) {
            double sum = 0;
            for (int giver = 0; giverLevel >= 0 && giver < digits.length; giver++) {
                sum += rates[taker][giver] * digits[giver][giverLevel];
            }
            return sum;
        }

        private int stateOf(long key) {
            if (stateOfKey.putIfAbsent(key, keys.size())) {
                keys.add(key);
            }
            return stateOfKey.get(key);
        }
    }
}
