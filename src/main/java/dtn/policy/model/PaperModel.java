package dtn.policy.model;

/** The published model: Eqs. (1) to (6) of Basilico, Cesana and Gatti (2016), on K = ⌊τ/Δ⌋ whole slots. */
final class PaperModel extends DeliveryModel {
    private final ContactRates[] rates;
    private final PaperCurve[] curves;

    PaperModel(Network network) {
        super(network);
        rates = new ContactRates[classCount()];
        curves = new PaperCurve[classCount()];
        for (int c = 0; c < curves.length; c++) {
            RelayClass relays = network.classes().get(c);
            rates[c] = ModelKind.PAPER.rates(network, relays);
            curves[c] = new PaperCurve(network, relays, rates[c]);
        }
    }

    @Override
    public double maxThreshold() {
        return Math.floor(network().deadlineSlots());
    }

    @Override
    public ContactRates rates(int classIndex) {
        return rates[classIndex];
    }

    @Override
    public ClassCurve curve(int classIndex) {
        return curves[classIndex];
    }

    /** Eq. (6): every whole slot, and the last one with the chance that any class forwards in it. */
    @Override
    public double signalingSlots(int radio, double[] thresholds) {
        double whole = Math.floor(largestThreshold(radio, thresholds));
        double busy = 0;
        for (int c : radios().classesOn(radio)) {
            busy += (1 - busy) * Math.max(0, thresholds[c] - whole);
        }
        return whole + busy;
    }
}
