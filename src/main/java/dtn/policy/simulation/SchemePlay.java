package dtn.policy.simulation;

/** One scheme's decisions. An instance may keep scratch space between packets, and belongs to one thread. */
@FunctionalInterface
interface SchemePlay {
    /** Plays a packet from its birth to its deadline. */
    void play(Journey journey);
}
