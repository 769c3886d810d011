package dtn.policy.evaluation.multihop;

import dtn.policy.network.ContactRates;

/**
 * A class as its {@link ClassGroup} sees it.
 *
 * @param classIndex its place in the network
 * @param lifeSeconds how long a copy is kept, at most the horizon; on slots, from the start of the slot it was taken in
 */
record GroupMember(int classIndex, int nodes, ContactRates rates, double copyJoules, double lifeSeconds) {}
