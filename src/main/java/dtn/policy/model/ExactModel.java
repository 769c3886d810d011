package dtn.policy.model;

/** The default model: exact for Poisson contacts that last a while. Signaling runs until the largest threshold. */
final class ExactModel extends DeliveryModel {
    private final ContactRates[] rates;
    private final ExactCurve[] curves;

    ExactModel(Network network) {
        super(network);
        rates = new ContactRates[classCount()];
        curves = new ExactCurve[classCount()];
        for (int c = 0; c < curves.length; c++) {
            RelayClass relays = network.classes().get(c);
            rates[c] = ModelKind.EXACT.rates(network, relays);
            curves[c] = new ExactCurve(relays, rates[c], network.slotSeconds(), network.deadlineSeconds());
        }
    }

    @Override
    public double maxThreshold() {
        return network().deadlineSlots();
    }

    @Override
    public ContactRates rates(int classIndex) {
        return rates[classIndex];
    }

    @Override
    public ExactCurve curve(int classIndex) {
        return curves[classIndex];
    }

    @Override
    public double signalingSlots(int radio, double[] thresholds) {
        return largestThreshold(radio, thresholds);
    }
}
