package dtn.policy.simulation;

import com.carrotsearch.hppc.LongDoubleHashMap;
import dtn.policy.network.Network;
import dtn.policy.network.RelayClass;
import dtn.policy.numerics.CommonRandomNumbers;
import java.util.List;

/**
 * Decides which transfers of one packet succeed. A transfer needs the rest of its contact to be long enough, and then
 * succeeds with the chance of the relay's class. The luck belongs to the contact, so all schemes share it. A pair that
 * failed tries again only at its next contact.
 */
final class Transfers {
    private final List<RelayClass> classes;

    /** By pair of nodes, when their last transfer failed. */
    private final LongDoubleHashMap failedSeconds = new LongDoubleHashMap();

    private Contacts contacts = (node, other, from, until) -> Contacts.NEVER;
    private long seed;

    Transfers(Network network) {
        classes = network.classes();
    }

    void begin(Contacts contacts, long seed) {
        this.contacts = contacts;
        this.seed = seed;
        if (!failedSeconds.isEmpty()) {
            failedSeconds.release();
        }
    }

    /** As {@link Contacts#firstContact}, but past any contact in which the pair has failed. */
    double firstChance(int node, int other, double fromSeconds, double untilSeconds) {
        double first = contacts.firstContact(node, other, fromSeconds, untilSeconds);
        return failedSeconds.isEmpty() || !failedSeconds.containsKey(pair(node, other))
                ? first
                : Math.max(
                        first, contacts.nextContact(node, other, failedSeconds.get(pair(node, other)), untilSeconds));
    }

    /** Tries a transfer between two nodes that are in contact, over the link of a class. */
    boolean attempt(int node, int other, int relayClass, double seconds) {
        RelayClass link = classes.get(relayClass);
        if (!link.isLossy()) {
            return true;
        }
        double end = contacts.contactEnd(node, other, seconds);
        long contact =
                CommonRandomNumbers.key(CommonRandomNumbers.key(seed, pair(node, other)), Double.doubleToLongBits(end));
        boolean succeeds = seconds + link.technology().transferSeconds() <= end
                && CommonRandomNumbers.uniform(contact) < link.transferSuccess();
        if (succeeds) {
            contacts.carry(node, other, seconds, link.technology().transferSeconds());
        } else {
            failedSeconds.put(pair(node, other), seconds);
        }
        return succeeds;
    }

    /** Forgets a pair's failures, so that their contacts can be gone through again. */
    void forget(int node, int other) {
        if (!failedSeconds.isEmpty()) {
            failedSeconds.remove(pair(node, other));
        }
    }

    private static long pair(int node, int other) {
        return (long) Math.max(node, other) << Integer.SIZE | Math.min(node, other);
    }
}
