package dtn.policy.gateway.control;

import org.jspecify.annotations.Nullable;

/**
 * One record of the journal. Each part that it has replaces what earlier records said, so a bundle and the account
 * change together or not at all.
 *
 * @param node the name of the node that the journal belongs to
 */
public record StateChange(
        @Nullable String node,
        @Nullable Account account,
        @Nullable BundleState bundle) {}
