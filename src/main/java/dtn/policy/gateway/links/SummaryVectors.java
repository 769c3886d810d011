package dtn.policy.gateway.links;

import dtn.policy.gateway.control.PeerHoldings;
import dtn.policy.gateway.daemon.Daemon;
import java.io.IOException;
import java.time.InstantSource;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;

/**
 * The ids of the bundles that each peer has had: its summary vector (Vahdat and Becker, 2000). One is fetched only when
 * there is something to offer that peer, and never by the thread that decides.
 */
public final class SummaryVectors implements PeerHoldings {
    private record Summary(long askedMillis, Set<String> ids) {}

    private final InstantSource clock;
    private final Map<String, Summary> summaries = new ConcurrentHashMap<>();
    private final Set<String> asked = ConcurrentHashMap.newKeySet();
    private final BlockingQueue<String> toAsk = new LinkedBlockingQueue<>();

    public SummaryVectors(InstantSource clock) {
        this.clock = clock;
    }

    @Override
    public Holding of(String peer, String bundleId, long sinceMillis) {
        Summary summary = summaries.get(peer);
        if (summary != null && summary.ids.contains(bundleId)) {
            return Holding.HAS_HAD;
        }
        if (summary != null && summary.askedMillis >= sinceMillis) {
            return Holding.LACKS;
        }
        if (asked.add(peer)) {
            toAsk.add(peer);
        }
        return Holding.PENDING;
    }

    public void keepOnly(Set<String> peers) {
        summaries.keySet().retainAll(peers);
    }

    /**
     * Waits until a summary is wanted, and fetches it.
     *
     * @param silent told of a peer that does not answer, and so would take no bundle either
     */
    public void fetchNext(Daemon.Connection connection, Consumer<String> silent) throws InterruptedException {
        String peer = toAsk.take();
        long now = clock.millis();
        try {
            summaries.put(peer, new Summary(now, connection.bundlesSeenBy(peer)));
        } catch (IOException e) {
            silent.accept(peer);
        } finally {
            asked.remove(peer);
        }
    }
}
