package dtn.policy.model;

import java.util.function.Function;

/** The default model: exact for Poisson contacts that last a while. Signaling runs until the largest threshold. */
final class ExactModel extends DeliveryModel {
    private final ContactRates[] rates;
    private final ClassCurve[] curves;

    ExactModel(Network network, Function<Encounters, ClassCurve> curveOf) {
        super(network);
        rates = new ContactRates[classCount()];
        curves = new ClassCurve[classCount()];
        for (int c = 0; c < curves.length; c++) {
            rates[c] = ModelKind.EXACT.rates(network, network.classes().get(c));
            curves[c] = curveOf.apply(encounters(c));
        }
    }

    Encounters encounters(int classIndex) {
        Network network = network();
        return new Encounters(
                network.classes().get(classIndex), rates[classIndex], network.slotSeconds(), network.deadlineSeconds());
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
    public ClassCurve curve(int classIndex) {
        return curves[classIndex];
    }

    @Override
    public double signalingSlots(double first, double second) {
        return Math.max(first, second);
    }

    @Override
    public boolean tossesLastSlot() {
        return false;
    }

    @Override
    public DeliveryModel meanField() {
        return new ExactModel(network(), MeanFieldCurve::new);
    }
}
