package dtn.policy.optimization.branchbound;

/** What a choice delivers and costs. */
public record Outcome(double value, double joules) implements Measured {

    /** value − price·joules, which every choice at that price maximises. */
    public double net(double price) {
        return value - price * joules;
    }

    /** The outcome a {@code share} of the way to another. */
    public Outcome toward(Outcome other, double share) {
        return new Outcome(value + share * (other.value - value), joules + share * (other.joules - joules));
    }
}
