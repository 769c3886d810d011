package dtn.policy.learning.rule;

/** A mean delivery probability and the source's mean energy for it. */
public record Score(double delivery, double joules) {
    static final Score ZERO = new Score(0, 0);

    Score plus(double weight, Score other) {
        return new Score(delivery + weight * other.delivery, joules + weight * other.joules);
    }
}
