package dtn.policy.learning.rule;

/** A mean delivery probability and the source's mean energy for it. */
public record ProbeScore(double delivery, double joules) {
    static final ProbeScore ZERO = new ProbeScore(0, 0);

    ProbeScore plus(double weight, ProbeScore other) {
        return new ProbeScore(delivery + weight * other.delivery, joules + weight * other.joules);
    }
}
