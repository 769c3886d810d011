package dtn.policy.optimization.hard;

/** One side of a branch: a limit, from below or above, on a radio's number of copies or on its threshold. */
record LimitRestriction(LimitSubproblem radio, boolean onCopies, double limit, boolean atLeast) {}
