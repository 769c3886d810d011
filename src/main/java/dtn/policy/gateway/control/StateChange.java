package dtn.policy.gateway.control;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One record of the journal. Each part that it has replaces what earlier records said, so a bundle and the account
 * change together or not at all.
 *
 * @param node the name of the node that the journal belongs to
 * @param costs in joules, of the recent packets by their numbers. A bundle's record updates its own.
 */
public record StateChange(
        @Nullable String node,
        @Nullable Account account,
        @Nullable BundleState bundle,
        @Nullable Map<Long, Double> costs) {
    static StateChange of(@Nullable Account account, BundleState bundle) {
        return new StateChange(null, account, bundle, null);
    }
}
