package dtn.policy.gateway.control;

import dtn.policy.api.message.Messages;
import dtn.policy.forwarding.Rule;
import dtn.policy.gateway.control.BundleState.Outcome;
import dtn.policy.gateway.control.BundleState.Stage;
import dtn.policy.gateway.daemon.Bundle;
import dtn.policy.gateway.daemon.Decision;
import dtn.policy.gateway.daemon.RoutingAgent;
import dtn.policy.gateway.rules.NodeRule;
import dtn.policy.gateway.rules.RuleBook;
import dtn.policy.network.NotDoableException;
import dtn.policy.network.RelayClass;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Routes for one node by two-hop forwarding. Its own bundles go to relays as the rule says, and every bundle goes to
 * its destination. A bundle from elsewhere is dropped at the timeout of this node's class.
 *
 * <p>Call {@link #attach} first, and {@link #tick} a few times a second. An attempt is in the journal before the daemon
 * hears of it, and counts from then on whatever becomes of it. Any thread may call any method.
 */
public final class Controller implements RoutingAgent {
    /** After a late decision, the daemon's results for it have come by this time if it acted on it. */
    private static final long LATE_RESULT_MILLIS = 500;

    private final ControllerState state;
    private final Supplier<RuleBook> rules;

    private final InstantSource clock;

    /** The peers in range, and when each contact began. */
    private final Map<String, Long> contacts = new HashMap<>();

    /** By bundle: when a decision was found to be late, and the destination if it was tried and did not get it. */
    private final Map<String, Long> lateSince = new HashMap<>();

    private final Map<String, String> deliveriesTried = new HashMap<>();
    private final Set<String> toDrop = new LinkedHashSet<>();

    /** {@code budgetJoules} is the mean cost of a packet to hold, or null to follow the rules as they are. */
    public Controller(
            ControllerState state, Supplier<RuleBook> rules, @Nullable Double budgetJoules, InstantSource clock) {
        this.state = state;
        this.rules = rules;

        this.clock = clock;
        if (!Objects.equals(budgetJoules, state.account().budgetJoules())) {
            state.commit(new StateChange(null, state.account().under(budgetJoules), null, null), true);
        }
    }

    /** Ties the state to this node, and throws a {@link NotDoableException} if it is another's. */
    public synchronized void attach(String node) {
        String known = state.node();
        if (known == null) {
            state.commit(new StateChange(node, null, null, null), true);
        } else if (!known.equals(node)) {
            throw new NotDoableException("The state folder belongs to the node " + Messages.quote(known)
                    + ", and the daemon is " + Messages.quote(node) + ". Give each node a folder of its own.");
        }
    }

    @Override
    public synchronized void peersInRange(Set<String> peers) {
        long now = clock.millis();
        contacts.keySet().retainAll(peers);
        peers.forEach(peer -> contacts.putIfAbsent(peer, now));
    }

    @Override
    public synchronized Decision decide(Bundle bundle, Predicate<String> reachable) {
        long now = clock.millis();
        if (now >= bundle.expiresMillis()) {
            return Decision.WAIT;
        }
        BundleState known = state.bundle(bundle.id());
        BundleState current = advance(known == null ? admit(bundle) : known, now);
        if (current.stage() == Stage.FINISHED) {
            toDrop.add(bundle.id());
            return Decision.WAIT;
        }
        String destination = bundle.destinationNode();
        boolean canDeliver = contacts.containsKey(destination) && reachable.test(destination);
        // A destination that is listed but does not answer must not keep the bundle from the relays.
        if (current.stage() == Stage.SPREADING && (!canDeliver || deliveriesTried.containsKey(bundle.id()))) {
            List<String> relays = relaysFor(bundle, current, reachable, now);
            if (!relays.isEmpty()) {
                return new Decision(relays, false);
            }
        }
        if (!canDeliver) {
            return Decision.WAIT;
        }
        deliveriesTried.put(bundle.id(), destination);
        return new Decision(List.of(destination), true);
    }

    @Override
    public synchronized void transferEnded(String bundleId, String peer, boolean succeeded) {
        BundleState bundle = state.bundle(bundleId);
        if (bundle == null) {
            return;
        }
        BundleState after = succeeded && peer.equals(deliveriesTried.get(bundleId))
                ? bundle.movedTo(Stage.FINISHED)
                : bundle.afterResult(peer, succeeded ? Outcome.SUCCEEDED : Outcome.FAILED);
        if (!after.equals(bundle)) {
            state.commit(StateChange.of(null, after), false);
        }
    }

    @Override
    public synchronized void decisionWasLate(String bundleId) {
        if (state.bundle(bundleId) != null) {
            lateSince.putIfAbsent(bundleId, clock.millis());
        }
    }

    /** Moves bundles on whose time has come, forgets those that have expired, and keeps the journal short. */
    public void tick() {
        sweep().run();
    }

    /** Gives the slow part of compaction, which no decision should have to wait for. */
    private synchronized Runnable sweep() {
        long now = clock.millis();
        for (BundleState bundle : state.bundles()) {
            if (now >= bundle.expiresMillis()) {
                state.forget(bundle.id());
                lateSince.remove(bundle.id());
                deliveriesTried.remove(bundle.id());
            } else {
                advance(bundle, now);
            }
        }
        return state.compact();
    }

    /** The bundles that the daemon should have, oldest first. */
    public synchronized List<String> held() {
        return state.bundles().stream()
                .filter(bundle -> bundle.stage() != Stage.FINISHED)
                .map(BundleState::id)
                .toList();
    }

    /** The bundles to delete from the daemon. One that it asks about again is listed again. */
    public synchronized List<String> takeDrops() {
        List<String> ids = List.copyOf(toDrop);
        toDrop.clear();
        return ids;
    }

    public synchronized Account account() {
        return pacing().capped(state.account());
    }

    /** What the account multiplies the packets' starting values by now. */
    public synchronized double valueScale() {
        return pacing().valueScale(account());
    }

    private BundleState admit(Bundle bundle) {
        NodeRule rule = rules.get().ruleFor(bundle.destination(), bundle.destinationNode());
        Account account = account();
        BundleState admitted;
        if (rule != null && bundle.own()) {
            account = account.afterNewPacket();
            admitted =
                    BundleState.spreading(bundle, account.packets(), rule.rule().deadlineSeconds());
        } else {
            String node = Objects.requireNonNull(state.node());
            admitted = BundleState.carried(bundle, rule == null ? RelayClass.NO_TIMEOUT : rule.timeoutSecondsOf(node));
        }
        state.commit(StateChange.of(account, admitted), false);
        return admitted;
    }

    private BundleState advance(BundleState bundle, long now) {
        if (now < bundle.stageEndsMillis() || bundle.stage() == Stage.FINISHED) {
            return bundle;
        }
        BundleState next = bundle.movedTo(bundle.stage() == Stage.SPREADING ? Stage.CARRIED : Stage.FINISHED);
        state.commit(StateChange.of(null, next), false);
        if (next.stage() == Stage.FINISHED) {
            toDrop.add(bundle.id());
        }
        return next;
    }

    private List<String> relaysFor(Bundle bundle, BundleState current, Predicate<String> reachable, long now) {
        List<String> relays = new ArrayList<>(unsent(current, reachable, now));
        NodeRule rule = rules.get().ruleFor(bundle.destination(), bundle.destinationNode());
        if (rule == null) {
            return relays;
        }
        Map<String, Long> met = new HashMap<>();
        contacts.forEach((peer, began) -> {
            if (current.considers(peer, began)
                    && rule.classOf(peer) != Rule.NO_CLASS
                    && !peer.equals(bundle.destinationNode())
                    && reachable.test(peer)) {
                met.put(peer, began);
            }
        });
        if (!met.isEmpty()) {
            RelayChoice choice = RelayChoice.among(met, current, rule, account(), pacing(), now);
            state.commit(
                    StateChange.of(choice.account(), choice.bundle()),
                    !choice.relays().isEmpty());
            relays.addAll(choice.relays());
        }
        return relays;
    }

    /**
     * The relays of a late decision that the daemon never tried. The attempt is not refunded, since a result can get
     * lost. The same relay is named again, which can make no copy beyond those counted.
     */
    private List<String> unsent(BundleState bundle, Predicate<String> reachable, long now) {
        Long since = lateSince.get(bundle.id());
        if (since == null || now < since + LATE_RESULT_MILLIS) {
            return List.of();
        }
        lateSince.remove(bundle.id());
        return bundle.relays().entrySet().stream()
                .filter(relay -> relay.getValue().outcome() == Outcome.UNKNOWN)
                .map(Map.Entry::getKey)
                .filter(relay -> contacts.containsKey(relay) && reachable.test(relay))
                .toList();
    }

    private Pacing pacing() {
        return new Pacing(state.spreading(), rules.get().dearestCopyJoules(), state.costs());
    }
}
