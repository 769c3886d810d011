package dtn.policy.simulation;

/**
 * One packet to route.
 *
 * @param birthSeconds on the clock of the {@link Contacts}
 * @param seed decides the draws: who goes first among simultaneous contacts, and whether a relay in range at birth gets
 *     a copy under a threshold below one slot
 */
public record Packet(int source, int sink, double birthSeconds, long seed) {}
