package dtn.policy.evaluation.multihop;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import dtn.policy.numerics.CommonRandomNumbers;

/** One class during a run of a {@link SellkeSampler}. */
final class ClassCarriers {
    final GroupMember member;

    /** Per member, the rate at which one of its nodes meets one of these. */
    final double[] relayRates;

    /** A stream of its own, so that the n-th relay of a class uses the same numbers under every policy. */
    final CommonRandomNumbers random = new CommonRandomNumbers();

    /** When each copy was taken, ascending. */
    final DoubleArrayList takenSeconds = new DoubleArrayList();

    /** Of copies that may be passed on. All live equally long, so those still held are the last ones. */
    private final DoubleArrayList dropSeconds = new DoubleArrayList();

    private final IntArrayList levels = new IntArrayList();
    private int dropped;

    /** Relays that have not had the packet. */
    int waiting;

    /** The pressure that those can still take before the next one gets it. */
    double resistance;

    double sourcePressure;
    double relayPressure;
    double nextDropSeconds;

    /** What the copy limit still allows. */
    int copiesLeft;

    /** The sum, over the copies taken, of the chance that the source was the giver. */
    double sourceCopies;

    ClassCarriers(GroupMember member, double[] relayRates) {
        this.member = member;
        this.relayRates = relayRates;
    }

    void reset(long key, int copyLimit) {
        random.restart(key);
        takenSeconds.elementsCount = 0;
        dropSeconds.elementsCount = 0;
        levels.elementsCount = 0;
        dropped = 0;
        waiting = member.nodes();
        sourcePressure = 0;
        relayPressure = 0;
        nextDropSeconds = Double.POSITIVE_INFINITY;
        copiesLeft = copyLimit;
        sourceCopies = 0;
    }

    void take(double seconds) {
        takenSeconds.add(seconds);
        waiting--;
        resistance = waiting == 0 ? Double.POSITIVE_INFINITY : random.nextExponential() / waiting;
    }

    void addSpreader(int level, double untilSeconds) {
        levels.add(level);
        dropSeconds.add(untilSeconds);
        nextDropSeconds = dropSeconds.get(dropped);
    }

    void dropSpreader() {
        dropped++;
        nextDropSeconds = spreaders() > 0 ? dropSeconds.get(dropped) : Double.POSITIVE_INFINITY;
    }

    int spreaders() {
        return levels.size() - dropped;
    }

    /** The level of a spreader, counted among those that still hold their copy. */
    int levelOf(int spreader) {
        return levels.get(dropped + spreader);
    }
}
