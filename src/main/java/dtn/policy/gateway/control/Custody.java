package dtn.policy.gateway.control;

import dtn.policy.forwarding.budget.Ledger;
import dtn.policy.gateway.control.BundleState.Stage;
import dtn.policy.gateway.daemon.Bundle;
import dtn.policy.gateway.rules.Course;
import dtn.policy.gateway.rules.NodeRule;
import dtn.policy.gateway.rules.RuleAdvice;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Takes bundles in, moves them through their stages as time passes, and drops them. For one thread at a time. */
final class Custody {
    private static final Comparator<BundleState> FIRST_TO_KEEP = Comparator.comparing(BundleState::isOwn)
            .thenComparingLong(BundleState::createdMillis)
            .reversed();

    private final ControllerState state;
    private final Consumer<String> warn;
    private final Set<String> toDrop = new LinkedHashSet<>();

    Custody(ControllerState state, Consumer<String> warn) {
        this.warn = warn;
        this.state = state;
    }

    /** Records a bundle that is new, or that has come again after it was lost. */
    BundleState admit(Bundle bundle, Course course, Ledger account, long nowMillis) {
        NodeRule rule = course.rule();
        RuleAdvice.about(bundle, course).ifPresent(warn);
        BundleState.Arrival arrival = BundleState.Arrival.of(bundle, course);
        BundleState admitted = BundleState.carried(bundle, arrival, state.node(), nowMillis);
        boolean spreads = rule != null
                && state.bundle(bundle.id()) == null
                && state.coversBirthAt(admitted.createdMillis())
                && (bundle.own() || arrival.hops() != null);
        Ledger after = spreads && bundle.own() ? account.afterNewPacket() : null;
        if (rule != null && spreads) {
            admitted = admitted.spreading(
                    after == null ? 0 : after.packets(), rule.rule().deadlineSeconds());
        }
        state.commit(StateChange.of(admitted).withEnergy(after, null), false);
        return admitted;
    }

    /** Records the stage that a bundle has reached by a time that is trusted. */
    BundleState advance(BundleState bundle, long trustedMillis) {
        Stage stage = bundle.stageAt(trustedMillis);
        if (stage == bundle.stage()) {
            return bundle;
        }
        BundleState next = bundle.movedTo(stage);
        if (stage == Stage.FINISHED) {
            finish(bundle, BundleCounts.EXPIRED);
        } else {
            state.commit(StateChange.of(next), false);
        }
        return next;
    }

    /** Has the daemon delete the bundle, now and whenever it comes again. */
    void finish(BundleState bundle, BundleCounts why) {
        state.commit(bundle.movedTo(Stage.FINISHED), why);
        dropAgain(bundle.id());
    }

    void dropAgain(String id) {
        toDrop.add(id);
    }

    List<String> takeDrops() {
        List<String> ids = List.copyOf(toDrop);
        toDrop.clear();
        return ids;
    }

    /** Advances all bundles, forgets those that have expired, which the daemon deletes itself, and keeps the cap. */
    void sweep(long trustedMillis, long maxStoredBytes, Consumer<String> forgotten) {
        long bytes = 0;
        for (BundleState bundle : state.bundles()) {
            if (trustedMillis < bundle.expiresMillis()) {
                bytes += advance(bundle, trustedMillis).isHeld() ? bundle.bytes() : 0;
                continue;
            }
            if (bundle.isHeld()) {
                state.commit(bundle.movedTo(Stage.FINISHED), BundleCounts.EXPIRED);
            }
            state.forget(bundle.id());
            forgotten.accept(bundle.id());
        }
        if (bytes > maxStoredBytes) {
            keepOnly(maxStoredBytes);
        }
    }

    /** Fills the room from the best bundle down, so that one which is too large pushes out no other. */
    private void keepOnly(long maxBytes) {
        long room = maxBytes;
        for (BundleState bundle : state.bundles().stream()
                .filter(BundleState::isHeld)
                .sorted(FIRST_TO_KEEP)
                .toList()) {
            if (bundle.bytes() <= room) {
                room -= bundle.bytes();
            } else {
                finish(bundle, BundleCounts.OVER_CAP);
            }
        }
    }
}
