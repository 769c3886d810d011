package dtn.policy.gateway.control;

import dtn.policy.gateway.daemon.Bundle;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * All that is remembered of one bundle. This is part of the journal's format: add fields, and rename none.
 *
 * @param number its place among the packets of the {@link Account}, from 1; or 0 if it is not one
 * @param stageEndsMillis when it moves on to the next stage
 * @param expiresMillis when its lifetime ends, and it is forgotten
 * @param draw a uniform number in [0, 1), which picks its starting value from the rule's
 * @param passedOver the relays that were met and are not considered again
 * @param relays those that a copy was sent to, by name
 */
public record BundleState(
        String id,
        long number,
        Stage stage,
        long createdMillis,
        long stageEndsMillis,
        long expiresMillis,
        double draw,
        double spentJoules,
        Set<String> passedOver,
        Map<String, HandOver> relays) {

    public enum Stage {
        /** At its source and before the rule's deadline: relays may get copies. */
        SPREADING,
        /** Only the destination gets it. */
        CARRIED,
        /** Delivered from here, or dropped at the relay's timeout. */
        FINISHED
    }

    public enum Outcome {
        /** No result has come. It counts as a success, since it may have been one. */
        UNKNOWN,
        SUCCEEDED,
        FAILED
    }

    /**
     * The attempts to give one relay a copy, and how the last went.
     *
     * @param valueFactor what it multiplies the bundle's value by, unless it failed
     */
    public record HandOver(int attempts, long atMillis, double valueFactor, Outcome outcome) {}

    static BundleState spreading(Bundle bundle, long number, double deadlineSeconds) {
        return fresh(bundle, number, Stage.SPREADING, bundle.createdMillis() + 1000 * deadlineSeconds);
    }

    static BundleState carried(Bundle bundle, double timeoutSeconds) {
        return fresh(bundle, 0, Stage.CARRIED, bundle.receivedMillis() + 1000 * timeoutSeconds);
    }

    private static BundleState fresh(Bundle bundle, long number, Stage stage, double endsMillis) {
        long ends = Math.min(Math.round(endsMillis), bundle.expiresMillis());
        double draw = RelayChoice.draw(bundle.id(), "/value");
        return new BundleState(
                bundle.id(),
                number,
                stage,
                bundle.createdMillis(),
                ends,
                bundle.expiresMillis(),
                draw,
                0,
                Set.of(),
                Map.of());
    }

    /** The share of its starting value that the bundle still has. */
    double valueLeft() {
        double left = 1;
        for (HandOver handOver : relays.values()) {
            left *= handOver.outcome == Outcome.FAILED ? 1 : handOver.valueFactor;
        }
        return left;
    }

    /** Whether a contact is one to decide on: the relay's first, or its next after a failure. */
    boolean considers(String relay, long contactBeganMillis) {
        HandOver last = relays.get(relay);
        return !passedOver.contains(relay)
                && (last == null || (last.outcome == Outcome.FAILED && contactBeganMillis > last.atMillis));
    }

    /** The bundle in a later stage, which lasts until it expires and needs no record of relays. */
    BundleState movedTo(Stage next) {
        return new BundleState(
                id, number, next, createdMillis, expiresMillis, expiresMillis, draw, spentJoules, Set.of(), Map.of());
    }

    BundleState afterPassing(Collection<String> others) {
        Set<String> all = new HashSet<>(passedOver);
        all.addAll(others);
        return new BundleState(
                id, number, stage, createdMillis, stageEndsMillis, expiresMillis, draw, spentJoules, all, relays);
    }

    BundleState afterAttempt(String relay, long nowMillis, double valueFactor, double joules) {
        HandOver last = relays.get(relay);
        return with(
                relay,
                new HandOver(last == null ? 1 : last.attempts + 1, nowMillis, valueFactor, Outcome.UNKNOWN),
                joules);
    }

    /** The same bundle, if no result from that relay was awaited. */
    BundleState afterResult(String relay, Outcome outcome) {
        HandOver last = relays.get(relay);
        return last == null || last.outcome != Outcome.UNKNOWN
                ? this
                : with(relay, new HandOver(last.attempts, last.atMillis, last.valueFactor, outcome), 0);
    }

    private BundleState with(String relay, HandOver handOver, double joules) {
        Map<String, HandOver> all = new HashMap<>(relays);
        all.put(relay, handOver);
        return new BundleState(
                id,
                number,
                stage,
                createdMillis,
                stageEndsMillis,
                expiresMillis,
                draw,
                spentJoules + joules,
                passedOver,
                all);
    }
}
