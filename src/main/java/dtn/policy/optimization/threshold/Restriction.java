package dtn.policy.optimization.threshold;

import dtn.policy.optimization.branchbound.Relaxation.Branch;

/** One side of a branch: a limit from below or above, in slots. */
sealed interface Restriction {
    RadioSubproblem subproblem();

    /** Limits the threshold of a class, and with it those of the identical classes ranked on the far side of it. */
    record OnClass(
            RadioSubproblem subproblem, OuterApproximation approximation, int rank, double slots, boolean atLeast)
            implements Restriction {
        static Branch<Restriction> branch(
                RadioSubproblem subproblem, OuterApproximation approximation, int rank, double slots, boolean upFirst) {
            return Branch.of(
                    new OnClass(subproblem, approximation, rank, slots, false),
                    new OnClass(subproblem, approximation, rank, slots, true),
                    upFirst);
        }
    }

    /** Limits the slots for which a shared radio signals. */
    record OnRadio(RadioSubproblem subproblem, double slots, boolean atLeast) implements Restriction {
        static Branch<Restriction> branch(RadioSubproblem subproblem, double slots, boolean upFirst) {
            return Branch.of(new OnRadio(subproblem, slots, false), new OnRadio(subproblem, slots, true), upFirst);
        }
    }
}
