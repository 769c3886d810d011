package dtn.policy.gateway.control;

import dtn.policy.gateway.journal.Journal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The bundles and the account. Each change goes to the journal first. One thread at a time may use it. */
public final class ControllerState {
    private final Consumer<StateChange> unsynced;
    private final Consumer<StateChange> synced;
    private final Runnable compaction;
    private final Map<String, BundleState> bundles = new LinkedHashMap<>();
    private final RecentCosts costs = new RecentCosts();
    private Account account = Account.EMPTY;
    private @Nullable String node;
    private int spreading;

    /** A state that is kept nowhere, for running a controller over a recorded log. */
    public ControllerState() {
        unsynced = change -> {};
        synced = change -> {};
        compaction = () -> {};
    }

    /** The state that a journal holds. */
    public ControllerState(Journal<StateChange> journal, Consumer<String> log) throws IOException {
        unsynced = change -> journal.append(change, false);
        synced = change -> journal.append(change, true);
        compaction = () -> {
            if (journal.isOvergrown()) {
                journal.rewrite(snapshot());
            }
        };
        journal.read(log).forEach(this::apply);
        journal.rewrite(snapshot());
    }

    Account account() {
        return account;
    }

    @Nullable
    String node() {
        return node;
    }

    @Nullable
    BundleState bundle(String id) {
        return bundles.get(id);
    }

    List<BundleState> bundles() {
        return List.copyOf(bundles.values());
    }

    /** How many bundles may still get copies. */
    int spreading() {
        return spreading;
    }

    /** @param sync whether the change must be on the disk itself, and not only with the operating system */
    void commit(StateChange change, boolean sync) {
        (sync ? synced : unsynced).accept(change);
        apply(change);
    }

    /** For a bundle that has expired. That needs no record, since its last one says when. */
    void forget(String id) {
        spreading -= spreads(bundles.remove(id));
    }

    RecentCosts costs() {
        return costs;
    }

    /** Forgets the costs that can limit no packet any more, and rewrites the journal if it has grown enough. */
    void compact() {
        costs.keepRunsOf(bundles.values().stream()
                .filter(bundle -> spreads(bundle) > 0)
                .mapToLong(BundleState::number)
                .min()
                .orElse(account.packets()));
        compaction.run();
    }

    private void apply(StateChange change) {
        node = change.node() == null ? node : change.node();
        account = Objects.requireNonNullElse(change.account(), account);
        BundleState bundle = change.bundle();
        if (bundle != null) {
            spreading += spreads(bundle) - spreads(bundles.put(bundle.id(), bundle));
            if (spreads(bundle) > 0) {
                costs.put(bundle.number(), bundle.spentJoules());
            }
        }
        Map<Long, Double> all = change.costs();
        if (all != null) {
            costs.replaceAll(all);
        }
    }

    private List<StateChange> snapshot() {
        List<StateChange> records = new ArrayList<>(List.of(new StateChange(node, account, null, costs.all())));
        bundles.values().forEach(bundle -> records.add(StateChange.of(null, bundle)));
        return records;
    }

    private static int spreads(@Nullable BundleState bundle) {
        return bundle != null && bundle.stage() == BundleState.Stage.SPREADING ? 1 : 0;
    }
}
