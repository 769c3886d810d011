package dtn.policy.optimization.plan;

import dtn.policy.network.Network;

/**
 * One kind of traffic.
 *
 * @param network with this flow's deadline and costs. All flows of a plan have the same classes and radios.
 * @param weight what one delivery counts for
 */
public record Flow(String name, Network network, double packetsPerDay, double weight) {}
