package dtn.policy.optimization.branchbound;

/**
 * The optimum of a relaxation: two choices that tie at one price, weighted so as to meet the constraint exactly.
 *
 * @param share the weight of {@code over}, from 0 to 1
 */
public record ConvexCombination(ValueAndCost under, ValueAndCost over, double share, double price, double score) {}
