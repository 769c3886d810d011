package dtn.policy.model;

import java.util.List;

/** The source's expected energy for one packet, in all and by technology. */
public record Energy(double transmissionJoules, double signalingJoules, List<Share> technologies) {

    public double totalJoules() {
        return transmissionJoules + signalingJoules;
    }

    /** What one technology spends. */
    public record Share(String name, double transmissionJoules, double signalingJoules) {}
}
