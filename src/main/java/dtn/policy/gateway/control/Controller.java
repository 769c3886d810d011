package dtn.policy.gateway.control;

import dtn.policy.forwarding.EnergyAccount;
import dtn.policy.forwarding.budget.Ledger;
import dtn.policy.gateway.control.BundleState.Outcome;
import dtn.policy.gateway.control.BundleState.Stage;
import dtn.policy.gateway.control.PeerHoldings.Holding;
import dtn.policy.gateway.daemon.Bundle;
import dtn.policy.gateway.daemon.Decision;
import dtn.policy.gateway.rules.Course;
import dtn.policy.gateway.rules.RuleBook;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Adapts a daemon's questions to the node that replays use: each is an {@link Encounter} of one bundle with the peers in
 * range. What it adds is for a world in which answers are late, results get lost and processes die.
 *
 * <p>Call {@link #attach} first, and {@link #tick} a few times a second. An attempt is in the journal before the daemon
 * hears of it, and counts from then on whatever becomes of it. Any thread may call any method.
 */
public final class Controller {
    /** After a late decision, the daemon's results for it have come by this time if it acted on it. */
    private static final long LATE_RESULT_MILLIS = 500;

    /** A delivery with no result after this long is made again. */
    private static final long DELIVERY_MILLIS = 10_000;

    private final ControllerState state;
    private final Supplier<RuleBook> rules;
    private final long maxStoredBytes;
    private final NodeClock clock;
    private final Custody custody;
    private final NodeEnergy energy;

    /** The peers in range, and when each contact began. */
    private final Map<String, Long> contacts = new HashMap<>();

    /** By bundle, when a decision was found to be late. */
    private final Map<String, Long> lateSince = new HashMap<>();

    private final Map<String, Deliveries> deliveries = new HashMap<>();
    private long lateAnswers;

    /** The sinks that one bundle was sent to, and until when the result of the last is awaited. */
    private static final class Deliveries {
        final Set<String> sinks = new HashSet<>();
        long awaitedUntilMillis;
    }

    /** {@code warn} is told what the operator should change, for each bundle that shows it. */
    public Controller(
            ControllerState state,
            Supplier<RuleBook> rules,
            NodeLimits limits,
            NodeClock clock,
            Consumer<String> warn) {
        this.state = state;
        this.rules = rules;
        this.clock = clock;
        maxStoredBytes = limits.maxStoredBytes();
        custody = new Custody(state, warn);
        energy = new NodeEnergy(state, rules, limits, clock);
    }

    /** Ties the state to this node, and throws a {@link NotDoableException} if it is another's. */
    public synchronized void attach(String node) {
        state.attach(node, clock.millis());
    }

    /** The name that the state is tied to, if it is. */
    public synchronized @Nullable String node() {
        return state.nodeIfAttached();
    }

    /** All the peers that can take a bundle now. */
    public synchronized void peersInRange(Set<String> peers) {
        long now = clock.millis();
        contacts.keySet().retainAll(peers);
        peers.forEach(peer -> contacts.putIfAbsent(peer, now));
    }

    /** Answers the daemon. {@code reachable} is whether it has a way to send this bundle to a peer. */
    public synchronized Decision decide(Bundle bundle, Predicate<String> reachable, PeerHoldings holdings) {
        long now = clock.millis();
        if (now >= bundle.expiresMillis()) {
            return Decision.WAIT;
        }
        Course course = rules.get().courseOf(bundle.destination(), bundle.destinationNode(), state.node());
        BundleState known = state.bundle(bundle.id());
        BundleState current = custody.advance(
                known == null || known.stage() == Stage.LOST
                        ? custody.admit(bundle, course, energy.ledger(), now)
                        : known,
                clock.trustedMillis());
        if (current.stage() == Stage.FINISHED) {
            custody.dropAgain(bundle.id());
        }
        if (current.stageAt(now) == Stage.FINISHED || course.endsAt(state.node())) {
            return Decision.WAIT;
        }
        return new Question(bundle, current, course, reachable, holdings, now).answer();
    }

    public synchronized void transferEnded(String bundleId, String peer, boolean succeeded) {
        BundleState bundle = state.bundle(bundleId);
        if (bundle == null) {
            return;
        }
        Deliveries tried = deliveries.get(bundleId);
        if (tried != null && tried.sinks.contains(peer)) {
            tried.awaitedUntilMillis = 0;
            state.commit(
                    succeeded ? bundle.movedTo(Stage.FINISHED) : bundle,
                    succeeded ? BundleCounts.DELIVERY : BundleCounts.FAILURE);
        } else {
            state.commit(
                    bundle.afterResult(peer, succeeded ? Outcome.SUCCEEDED : Outcome.FAILED),
                    succeeded ? BundleCounts.COPY : BundleCounts.FAILURE);
        }
    }

    /** The daemon stopped waiting for a decision. It may or may not still act on it. */
    public synchronized void decisionWasLate(String bundleId) {
        long now = clock.millis();
        lateAnswers++;
        Deliveries tried = deliveries.get(bundleId);
        if (tried != null) {
            tried.awaitedUntilMillis = Math.min(tried.awaitedUntilMillis, now + LATE_RESULT_MILLIS);
        }
        if (state.bundle(bundleId) != null) {
            lateSince.putIfAbsent(bundleId, now);
        }
    }

    /** The daemon no longer has a bundle that it should have. If a delivery has no result yet, that is why. */
    public synchronized void lost(String bundleId) {
        BundleState bundle = state.bundle(bundleId);
        Deliveries tried = deliveries.get(bundleId);
        if (bundle != null && bundle.isHeld() && clock.millis() < bundle.expiresMillis()) {
            boolean delivered = tried != null && tried.awaitedUntilMillis > 0;
            state.commit(bundle.movedTo(Stage.LOST), delivered ? BundleCounts.DELIVERY : BundleCounts.LOST);
        }
    }

    /** Moves bundles on whose time has come, forgets those that have expired, and keeps the journal short. */
    public void tick() {
        sweep().run();
    }

    public synchronized void recordClock(CheckedClock.Mark mark) {
        state.commit(StateChange.of(mark), false);
    }

    /** The bundles that the daemon should have, oldest first. */
    public synchronized List<String> held() {
        long now = clock.millis();
        return ids(bundle -> bundle.isHeld() && now < bundle.expiresMillis());
    }

    public synchronized boolean holdsAny() {
        return state.bundles().stream().anyMatch(BundleState::isHeld);
    }

    /** Those held, and those that have expired only by a clock that is in doubt. Their files must stay. */
    public synchronized Set<String> kept() {
        return new HashSet<>(ids(BundleState::isHeld));
    }

    /** The bundles that were delivered or dropped, and have not expired. */
    public synchronized List<String> finished() {
        return ids(bundle -> bundle.stage() == Stage.FINISHED);
    }

    /** The bundles to delete from the daemon. One that it asks about again is listed again. */
    public synchronized List<String> takeDrops() {
        return custody.takeDrops();
    }

    public synchronized long heldBytes() {
        return state.bundles().stream()
                .filter(BundleState::isHeld)
                .mapToLong(BundleState::bytes)
                .sum();
    }

    public synchronized long lateAnswers() {
        return lateAnswers;
    }

    public synchronized BundleCounts counts() {
        return state.counts();
    }

    public synchronized Ledger account() {
        return energy.ledger();
    }

    /** What a budget's account multiplies the packets' starting values by now. */
    public synchronized double valueScale() {
        return energy.valueScale();
    }

    public synchronized @Nullable Double batteryJoules() {
        return energy.batteryJoules();
    }

    /** Gives the slow part of compaction, which no decision should have to wait for. */
    private synchronized Runnable sweep() {
        energy.followClock();
        custody.sweep(clock.trustedMillis(), maxStoredBytes, id -> {
            lateSince.remove(id);
            deliveries.remove(id);
        });
        return state.compact();
    }

    private List<String> ids(Predicate<BundleState> which) {
        return state.bundles().stream().filter(which).map(BundleState::id).toList();
    }

    /** One request of the daemon about a bundle that may still be sent. */
    private final class Question {
        private final Bundle bundle;
        private final BundleState current;
        private final Course course;
        private final Predicate<String> reachable;
        private final PeerHoldings holdings;
        private final long now;

        Question(
                Bundle bundle,
                BundleState current,
                Course course,
                Predicate<String> reachable,
                PeerHoldings holdings,
                long now) {
            this.bundle = bundle;
            this.current = current;
            this.course = course;
            this.reachable = reachable;
            this.holdings = holdings;
            this.now = now;
        }

        Decision answer() {
            Deliveries tried = deliveries.get(bundle.id());
            if (tried == null) {
                Decision delivery = deliver();
                return delivery != null ? delivery : spread();
            }
            if (now < tried.awaitedUntilMillis && tried.sinks.stream().anyMatch(contacts::containsKey)) {
                return Decision.WAIT;
            }
            // A sink that is in range but takes nothing must not keep the bundle from the relays.
            Decision copies = spread();
            Decision delivery = copies.peers().isEmpty() ? deliver() : null;
            return delivery != null ? delivery : copies;
        }

        /** Null if no sink can take the bundle now. */
        private @Nullable Decision deliver() {
            Encounter encounter = new Encounter(current, course, now);
            for (String sink : course.sinks()) {
                Long began = contacts.get(sink);
                if (began != null && reachable.test(sink) && !join(encounter, sink, began)) {
                    return Decision.WAIT;
                }
            }
            if (encounter.isEmpty()) {
                return null;
            }
            EnergyAccount account = energy.open(encounter, now);
            if (!encounter.deliver(account)) {
                return null;
            }
            if (encounter.sentTo().isEmpty()) {
                custody.finish(current, BundleCounts.NONE);
                return Decision.WAIT;
            }
            if (energy.batteryJoules() != null) {
                state.commit(energy.record(StateChange.NOTHING, encounter, account), false);
            }
            Deliveries tried = deliveries.computeIfAbsent(bundle.id(), id -> new Deliveries());
            tried.sinks.addAll(encounter.sentTo());
            tried.awaitedUntilMillis = now + DELIVERY_MILLIS;
            return new Decision(encounter.sentTo(), true);
        }

        private Decision spread() {
            if (current.stageAt(now) != Stage.SPREADING) {
                return Decision.WAIT;
            }
            List<String> relays = new ArrayList<>(unsent());
            Encounter encounter = new Encounter(current, course, now);
            contacts.forEach((peer, began) -> {
                if (current.considers(peer, began) && course.isRelay(peer) && reachable.test(peer)) {
                    join(encounter, peer, began);
                }
            });
            if (!encounter.isEmpty()) {
                EnergyAccount account = energy.open(encounter, now);
                encounter.spread(account);
                state.commit(
                        energy.record(StateChange.of(encounter.bundle()), encounter, account),
                        !encounter.sentTo().isEmpty());
                relays.addAll(encounter.sentTo());
            }
            return new Decision(relays, false);
        }

        /** Adds a peer to the meeting, and tells whether it could: in a fleet, it may first have to be asked. */
        private boolean join(Encounter encounter, String peer, long beganMillis) {
            Holding holding = !course.inFleet() || current.isOnlyHere()
                    ? Holding.LACKS
                    : current.cameFrom(peer)
                            ? Holding.HAS_HAD
                            : holdings.of(
                                    peer, bundle.id(), Math.max(beganMillis, Math.min(now, bundle.receivedMillis())));
            if (holding != Holding.PENDING) {
                encounter.add(peer, beganMillis, holding == Holding.HAS_HAD);
            }
            return holding != Holding.PENDING;
        }

        /**
         * The relays of a late decision that the daemon never tried. The attempt is not refunded, since a result can
         * get lost. The same relay is named again, which can make no copy beyond those counted.
         */
        private List<String> unsent() {
            Long since = lateSince.get(bundle.id());
            if (since == null || now < since + LATE_RESULT_MILLIS) {
                return List.of();
            }
            lateSince.remove(bundle.id());
            return current.relays().entrySet().stream()
                    .filter(relay -> relay.getValue().outcome() == Outcome.UNKNOWN)
                    .map(Map.Entry::getKey)
                    .filter(relay -> contacts.containsKey(relay) && reachable.test(relay))
                    .toList();
        }
    }
}
