package dtn.policy.gateway.control;

import dtn.policy.forwarding.budget.Ledger;
import dtn.policy.gateway.control.BundleState.Stage;
import dtn.policy.gateway.daemon.Bundle;
import dtn.policy.gateway.daemon.Decision;
import dtn.policy.gateway.rules.Course;
import dtn.policy.gateway.rules.RuleBook;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Routes for one node. {@link Custody} keeps its bundles, {@link NodeEnergy} its account, and the {@link Dispatcher} puts
 * the daemon's questions to the node that replays use.
 *
 * <p>Call {@link #attach} first, and {@link #tick} a few times a second. An attempt is in the journal before the daemon
 * hears of it, and counts from then on whatever becomes of it. Any thread may call any method.
 */
public final class Controller {
    private final ControllerState state;
    private final Supplier<RuleBook> rules;
    private final long maxStoredBytes;
    private final NodeClock clock;
    private final Custody custody;
    private final NodeEnergy energy;
    private final Dispatcher dispatcher;
    private long lateAnswers;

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
        dispatcher = new Dispatcher(state, custody, energy, clock);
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
        dispatcher.peersInRange(peers);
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
        return dispatcher.answer(bundle, current, course, reachable, holdings, now);
    }

    public synchronized void transferEnded(String bundleId, String peer, boolean succeeded) {
        dispatcher.transferEnded(bundleId, peer, succeeded);
    }

    /** The daemon stopped waiting for a decision. It may or may not still act on it. */
    public synchronized void decisionWasLate(String bundleId) {
        lateAnswers++;
        dispatcher.decisionWasLate(bundleId);
    }

    /** The daemon no longer has a bundle that it should have. If a delivery has no result yet, that is why. */
    public synchronized void lost(String bundleId) {
        BundleState bundle = state.bundle(bundleId);
        if (bundle != null && bundle.isHeld() && clock.millis() < bundle.expiresMillis()) {
            boolean delivered = dispatcher.awaitsDelivery(bundleId);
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
        custody.sweep(clock.trustedMillis(), maxStoredBytes, dispatcher::forget);
        return state.compact();
    }

    private List<String> ids(Predicate<BundleState> which) {
        return state.bundles().stream().filter(which).map(BundleState::id).toList();
    }
}
