package dtn.policy.gateway.control;

import dtn.policy.api.message.Messages;
import dtn.policy.forwarding.budget.Ledger;
import dtn.policy.forwarding.budget.RecentCosts;
import dtn.policy.gateway.control.BundleState.Stage;
import dtn.policy.gateway.journal.Journal;
import dtn.policy.network.NotDoableException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The bundles and the accounts. Each change goes to the journal first. One thread at a time may use it. */
public final class ControllerState {
    /** Stands for the time of a damaged journal's repair, until a clock that can be believed tells it. */
    private static final long UNTIL_ATTACHED = Long.MAX_VALUE;

    private final @Nullable Journal<StateChange> journal;
    private final Map<String, BundleState> bundles = new LinkedHashMap<>();
    private final RecentCosts costs = new RecentCosts();
    private Ledger account = Ledger.EMPTY;
    private BundleCounts counts = BundleCounts.NONE;
    private StateChange.@Nullable Charge charge;
    private CheckedClock.@Nullable Mark clock;
    private @Nullable Long unrecordedBeforeMillis;
    private @Nullable String node;
    private int openPackets;

    /** A state that is kept nowhere, for running a controller over a recorded log. */
    public ControllerState() {
        journal = null;
    }

    /** The state that a journal holds. */
    public ControllerState(Journal<StateChange> journal, Consumer<String> log) throws IOException {
        this.journal = journal;
        if (!journal.read(this::apply, this::distrustAllSoFar, log)) {
            unrecordedBeforeMillis = UNTIL_ATTACHED;
        }
        journal.beginRewrite(snapshot()).run();
    }

    /** What the journal knows of the time. One from before it kept a mark still has the times of its attempts. */
    public CheckedClock.@Nullable Mark clock() {
        return clock != null
                ? clock
                : bundles.values().stream()
                        .flatMap(bundle -> bundle.relays().values().stream())
                        .map(BundleState.HandOver::atMillis)
                        .max(Long::compare)
                        .map(millis -> new CheckedClock.Mark(millis, 0))
                        .orElse(null);
    }

    /** Ties the state to this node, and throws a {@link NotDoableException} if it is another's. */
    void attach(String name, long nowMillis) {
        if (node != null && !node.equals(name)) {
            throw new NotDoableException("The state folder belongs to the node " + Messages.quote(node)
                    + ", and the daemon is " + Messages.quote(name) + ". Give each node a folder of its own.");
        }
        boolean repaired = Objects.equals(unrecordedBeforeMillis, UNTIL_ATTACHED);
        if (node == null || repaired) {
            commit(StateChange.ofNode(name, repaired ? nowMillis : null), true);
        }
    }

    @Nullable
    String nodeIfAttached() {
        return node;
    }

    String node() {
        return Objects.requireNonNull(node, "The state is not attached");
    }

    Ledger account() {
        return account;
    }

    StateChange.@Nullable Charge charge() {
        return charge;
    }

    BundleCounts counts() {
        return counts;
    }

    /** Whether a bundle that has no record is sure to have had no copy from here. */
    boolean coversBirthAt(long createdMillis) {
        return unrecordedBeforeMillis == null || createdMillis >= unrecordedBeforeMillis;
    }

    @Nullable
    BundleState bundle(String id) {
        return bundles.get(id);
    }

    List<BundleState> bundles() {
        return List.copyOf(bundles.values());
    }

    /** How many of the node's own packets may still get copies. */
    int openPackets() {
        return openPackets;
    }

    /** @param sync whether the change must be on the disk itself, and not only with the operating system */
    void commit(StateChange change, boolean sync) {
        if (journal != null) {
            journal.append(change, sync);
        }
        apply(change);
    }

    void commit(BundleState bundle, BundleCounts more) {
        commit(StateChange.of(bundle).withCounts(counts.plus(more)), false);
    }

    /** For a bundle that has expired. That needs no record, since its last one says when. */
    void forget(String id) {
        openPackets -= open(bundles.remove(id));
    }

    RecentCosts costs() {
        return costs;
    }

    /**
     * Forgets the costs that can limit no packet any more, and begins to rewrite the journal if it has grown enough.
     * Any thread may run the rest, which is returned.
     */
    Runnable compact() {
        costs.keepRunsOf(bundles.values().stream()
                .filter(bundle -> open(bundle) > 0)
                .mapToLong(BundleState::number)
                .min()
                .orElse(account.packets()));
        return journal != null && journal.isOvergrown() ? journal.beginRewrite(snapshot()) : () -> {};
    }

    /**
     * A damaged record may have been an attempt for any bundle, so none gets another copy unless a later record, which
     * is always whole, says where it stands.
     */
    private void distrustAllSoFar() {
        bundles().stream()
                .filter(bundle -> bundle.stage() == Stage.SPREADING)
                .forEach(bundle -> apply(StateChange.of(bundle.movedTo(Stage.CARRIED))));
    }

    private void apply(StateChange change) {
        node = latest(node, change.node());
        account = Objects.requireNonNullElse(change.account(), account);
        counts = Objects.requireNonNullElse(change.counts(), counts);
        charge = latest(charge, change.battery());
        clock = latest(clock, change.clock());
        unrecordedBeforeMillis = latest(unrecordedBeforeMillis, change.unrecordedBeforeMillis());
        BundleState bundle = change.bundle();
        if (bundle != null) {
            openPackets += open(bundle) - open(bundles.put(bundle.id(), bundle));
            if (open(bundle) > 0) {
                costs.put(bundle.number(), bundle.spentJoules());
            }
        }
        Map<Long, Double> all = change.costs();
        if (all != null) {
            costs.replaceAll(all);
        }
    }

    private List<StateChange> snapshot() {
        List<StateChange> records = new ArrayList<>(List.of(
                new StateChange(node, account, null, costs.all(), charge, counts, clock, unrecordedBeforeMillis)));
        bundles.values().forEach(bundle -> records.add(StateChange.of(bundle)));
        return records;
    }

    private static <T> @Nullable T latest(@Nullable T old, @Nullable T changed) {
        return changed == null ? old : changed;
    }

    private static int open(@Nullable BundleState bundle) {
        return bundle != null && bundle.number() > 0 && bundle.stage() == Stage.SPREADING ? 1 : 0;
    }
}
