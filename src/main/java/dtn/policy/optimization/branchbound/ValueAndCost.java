package dtn.policy.optimization.branchbound;

/** What a choice delivers and costs. */
public record ValueAndCost(double value, double joules) implements CandidateSolution {
    public static final ValueAndCost NOTHING = new ValueAndCost(0, 0);

    public ValueAndCost plus(ValueAndCost other) {
        return new ValueAndCost(value + other.value, joules + other.joules);
    }

    /** The outcome a {@code share} of the way to another. */
    public ValueAndCost toward(ValueAndCost other, double share) {
        return new ValueAndCost(value + share * (other.value - value), joules + share * (other.joules - joules));
    }
}
