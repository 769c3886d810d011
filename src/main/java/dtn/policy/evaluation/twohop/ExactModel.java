package dtn.policy.evaluation.twohop;

import dtn.policy.network.ContactRates;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.RelayClass;
import java.util.function.Function;

/** The default model: exact for Poisson contacts that last a while. Signaling runs until the largest threshold. */
class ExactModel extends DeliveryModel {
    private final ContactRates[] rates;
    private final Encounters[] encounters;
    private final ClassCurve[] curves;
    private final double maxThreshold;

    ExactModel(Network network, Function<Encounters, ClassCurve> curveOf) {
        super(network);
        maxThreshold = network.deadlineSlots();
        rates = new ContactRates[classCount()];
        encounters = new Encounters[classCount()];
        curves = new ClassCurve[classCount()];
        for (int c = 0; c < curves.length; c++) {
            RelayClass relays = network.classes().get(c);
            rates[c] = ModelKind.EXACT.rates(network, relays);
            encounters[c] = new Encounters(relays, rates[c], network.slotSeconds(), network.deadlineSeconds());
            curves[c] = curveOf.apply(encounters[c]);
        }
    }

    @Override
    public LimitedClass limited(int classIndex, double threshold) {
        return new LimitedClass(encounters[classIndex], threshold);
    }

    @Override
    public double impliedLimit(int limited, double threshold, boolean atLeast, int other) {
        Encounters from = encounters[limited];
        Encounters to = encounters[other];
        boolean follows = radios().radioOf(limited) == radios().radioOf(other)
                && (atLeast ? dominates(other, limited) : dominates(limited, other));
        return follows
                ? Math.min(maxThreshold(), Dominance.sameCopies(from, threshold, to, atLeast))
                : super.impliedLimit(limited, threshold, atLeast, other);
    }

    @Override
    public double maxThreshold() {
        return maxThreshold;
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
    public boolean tossesLastSlot() {
        return false;
    }

    @Override
    public DeliveryModel meanField() {
        return new ExactModel(network(), MeanFieldCurve::new);
    }

    private boolean dominates(int better, int worse) {
        return encounters[better].nodes == encounters[worse].nodes
                && copyJoules(better) <= copyJoules(worse)
                && Dominance.outdoes(encounters[better], encounters[worse]);
    }
}
