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
    private final @Nullable Journal<StateChange> journal;
    private final Map<String, BundleState> bundles = new LinkedHashMap<>();
    private final RecentCosts costs = new RecentCosts();
    private Account account = Account.EMPTY;
    private @Nullable String node;
    private int spreading;

    /** A state that is kept nowhere, for running a controller over a recorded log. */
    public ControllerState() {
        journal = null;
    }

    /** The state that a journal holds. */
    public ControllerState(Journal<StateChange> journal, Consumer<String> log) throws IOException {
        this.journal = journal;
        journal.read(log).forEach(this::apply);
        journal.beginRewrite(snapshot()).run();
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
        if (journal != null) {
            journal.append(change, sync);
        }
        apply(change);
    }

    /** For a bundle that has expired. That needs no record, since its last one says when. */
    void forget(String id) {
        spreading -= spreads(bundles.remove(id));
    }

    RecentCosts costs() {
        return costs;
    }

    /** Forgets the costs that can limit no packet any more, and begins to rewrite the journal if it has grown enough. Any thread may run the rest, which is returned. */
    Runnable compact() {
        costs.keepRunsOf(bundles.values().stream()
                .filter(bundle -> spreads(bundle) > 0)
                .mapToLong(BundleState::number)
                .min()
                .orElse(account.packets()));
        return journal != null && journal.isOvergrown() ? journal.beginRewrite(snapshot()) : () -> {};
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
