package dtn.policy.service;

import dtn.policy.model.ContactRates;
import dtn.policy.model.Mobility;
import dtn.policy.model.Network;
import dtn.policy.model.RelayClass;
import dtn.policy.model.Relaying;
import dtn.policy.model.Technology;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.OptionalDouble;

/** The SHA-256 of a job and the solver's version. Lengths precede lists and texts, so no two jobs give the same input. */
final class JobId {
    /** Raise it with every change to the bytes of any answer, so that replicas of two versions share none. */
    private static final int SOLVER_VERSION = 1;

    private final MessageDigest digest;
    private final ByteBuffer pending = ByteBuffer.allocate(512);

    private JobId() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }

    static String of(PolicyJob job) {
        JobId id = new JobId();
        id.add(SOLVER_VERSION);
        id.add(job.network());
        job.relaying().ifPresentOrElse(id::add, () -> id.add(OptionalDouble.empty()));
        id.add(job.model().name());
        id.add(job.algorithm().name());
        id.add(job.budgetJoules());
        id.add(job.aim() instanceof Aim.Target target ? target.deliveryProbability() : Double.NaN);
        id.add(job.budgetMode().name());
        id.add(job.resolution());
        id.add(job.tolerance());
        id.add(job.timeLimitSeconds());
        id.add(job.notes().size());
        job.notes().forEach(id::add);
        id.digest.update(id.pending.flip());
        return HexFormat.of().formatHex(id.digest.digest());
    }

    private void add(Network network) {
        add(network.deadlineSeconds());
        add(network.slotSeconds());
        add(network.areaSquareMeters());
        add(network.gatewaySpeedMetersPerSecond());
        add(network.directContactRatePerSecond());
        add(network.classes().size());
        for (RelayClass relays : network.classes()) {
            add(relays.name());
            add(relays.nodes());
            add(relays.technology());
            add(relays.mobility());
            add(relays.timeoutSeconds());
        }
    }

    private void add(RelayingJob job) {
        add(job.maxStandardError());
        add(job.relaying().maxHops());
        add(job.relaying().acrossClasses() ? 1 : 0);
        add(job.relaying().contactRates().size());
        for (Relaying.PairRate pair : job.relaying().contactRates()) {
            add(pair.first());
            add(pair.second());
            add(pair.perSecond());
        }
    }

    private void add(Technology technology) {
        add(technology.name());
        add(technology.transmissionJoules());
        add(technology.signalingJoulesPerSlot());
        add(technology.rangeMeters());
    }

    private void add(Mobility mobility) {
        if (mobility instanceof ContactRates rates) {
            add(OptionalDouble.empty());
            add(rates.sourcePerSecond());
            add(rates.sinkPerSecond());
            add(rates.meanContactSeconds());
        } else {
            add(((Mobility.Speed) mobility).metersPerSecond());
        }
    }

    /** No valid number is NaN, so that stands for none. */
    private void add(OptionalDouble number) {
        add(number.orElse(Double.NaN));
    }

    private void add(double number) {
        room().putLong(Double.doubleToLongBits(number));
    }

    private void add(String text) {
        add(text.length());
        for (int i = 0; i < text.length(); i++) {
            room().putChar(text.charAt(i));
        }
    }

    private ByteBuffer room() {
        if (pending.remaining() < Long.BYTES) {
            digest.update(pending.flip());
            pending.clear();
        }
        return pending;
    }
}
