package dtn.policy.optimization.threshold;

import dtn.policy.optimization.branchbound.Relaxation.Branch;

/** One side of a branch: a limit from below or above, in slots. */
sealed interface Restriction {
    Block block();

    /** Limits the threshold of a class, and with it those of the identical classes ranked on the far side of it. */
    record OnClass(Block block, Envelope envelope, int rank, double slots, boolean atLeast) implements Restriction {
        static Branch<Restriction> branch(Block block, Envelope envelope, int rank, double slots, boolean upFirst) {
            return Branch.of(
                    new OnClass(block, envelope, rank, slots, false),
                    new OnClass(block, envelope, rank, slots, true),
                    upFirst);
        }
    }

    /** Limits the slots for which a shared radio signals. */
    record OnRadio(Block block, double slots, boolean atLeast) implements Restriction {
        static Branch<Restriction> branch(Block block, double slots, boolean upFirst) {
            return Branch.of(new OnRadio(block, slots, false), new OnRadio(block, slots, true), upFirst);
        }
    }
}
