package dtn.policy.gateway;

import dtn.policy.gateway.daemon.Bundle;
import dtn.policy.gateway.daemon.Provenance;

/** Bundles for driving a controller without a daemon. */
public final class Bundles {
    private Bundles() {}

    /** One of 100 bytes, with no extension blocks. */
    public static Bundle of(
            String id, boolean own, String endpoint, String node, long created, long received, long expires) {
        return new Bundle(id, own, endpoint, node, created, received, expires, 100, () -> Provenance.UNKNOWN);
    }
}
