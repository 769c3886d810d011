package dtn.policy.optimization.branchbound;

/**
 * The best of a relaxation: two choices that are equally good at one price, mixed so as to meet the goal's boundary.
 *
 * @param share the weight of {@code rich}, from 0 to 1
 * @param score the score of the mix
 */
public record Mix(Outcome lean, Outcome rich, double share, double price, double score) {}
