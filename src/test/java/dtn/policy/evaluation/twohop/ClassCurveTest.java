package dtn.policy.evaluation.twohop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dtn.policy.network.ContactRates;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.RelayClass;
import dtn.policy.network.Technology;
import dtn.policy.testing.Networks;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Test;

/** The closed forms against the definitions, written out slowly, and the cover that the proofs rest on. */
class ClassCurveTest {

    @Property(tries = 200, seed = "1")
    void exactMatchesItsIntegral(@ForAll long seed, @ForAll boolean meanField) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = Networks.random(random, 1, 30);
        DeliveryModel model = DeliveryModel.of(ModelKind.EXACT, network);
        RelayClass relays = network.classes().get(0);
        ContactRates rates = model.rates(0);
        double h = random.nextDouble(model.maxThreshold());
        double p = rates.inSourceRange();
        double a = rates.sourceArrivalsPerSecond();
        DoubleUnaryOperator fails = s -> (1 - rates.inSinkRange())
                * Math.exp(-rates.sinkArrivalsPerSecond()
                        * Math.min(relays.timeoutSeconds(), network.deadlineSeconds() - s));
        DoubleUnaryOperator gain = s -> meanField ? -Math.log(fails.applyAsDouble(s)) : 1 - fails.applyAsDouble(s);
        DoubleUnaryOperator integrand = s -> a * Math.exp(-a * s) * gain.applyAsDouble(s);
        double kink = Math.min(10 * h, Math.max(0, network.deadlineSeconds() - relays.timeoutSeconds()));
        double sum = p * Math.min(1, h) * gain.applyAsDouble(0)
                + (1 - p) * (integral(integrand, 0, kink) + integral(integrand, kink, 10 * h));

        assertThat((meanField ? model.meanField() : model).curve(0).minusLogMiss(h))
                .isCloseTo(relays.nodes() * (meanField ? sum : -Math.log1p(-sum)), withinPercentage(1e-8));
    }

    @Property(tries = 300, seed = "2")
    void paperMatchesEquation4SlotBySlot(@ForAll long seed, @ForAll boolean meanField) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = Networks.random(random, 1, 30);
        DeliveryModel model = DeliveryModel.of(ModelKind.PAPER, network);
        RelayClass relays = network.classes().get(0);
        int slots = random.nextInt((int) model.maxThreshold() + 1);
        double h = random.nextDouble() * model.maxThreshold();
        h = random.nextBoolean() ? Math.floor(h) : h;
        double sink = 10 * model.rates(0).sinkPerSecond();
        double sum = 0;
        for (int k = 0; k < slots; k++) {
            double forwarded = 0;
            for (int i = (int) Math.max(0, k - Math.floor(relays.timeoutSeconds() / 10)); i <= k; i++) {
                forwarded += Math.max(0, Math.min(1, h - i));
            }
            double carries = -Math.expm1(-10 * model.rates(0).sourcePerSecond() * forwarded);
            sum += meanField ? carries * sink : -Math.log1p(carries * Math.expm1(-sink));
        }

        assertThat((meanField ? model.meanField() : model).curve(0).minusLogMissBy(h, 10 * slots))
                .isCloseTo(relays.nodes() * sum, withinPercentage(1e-9));
    }

    /** Covering means: at any prices on copies and on slots, no point of the curve beats all three of the path. */
    @Property(tries = 4000, seed = "3")
    void aCornerCoversTheCurve(@ForAll long seed, @ForAll ModelKind kind, @ForAll boolean copiesCostMore) {
        SplittableRandom random = new SplittableRandom(seed);
        DeliveryModel model = DeliveryModel.of(
                kind, random.nextBoolean() ? Networks.extreme(random, 1) : Networks.random(random, 1, 12));
        ClassCurve curve = (random.nextInt(4) == 0 ? model.meanField() : model).curve(0);
        double to = model.maxThreshold() * Math.min(1, Networks.logUniform(random, 1e-3, 2));
        double from = to * Math.max(0, 1 - Networks.logUniform(random, 1e-3, 2));
        CurvePoint left = curve.pointAt(random.nextBoolean() ? Math.floor(from) : from);
        CurvePoint right = curve.pointAt(to);
        double width = to - left.threshold();
        double rise = right.minusLogMiss() - left.minusLogMiss();
        if (!(rise > 0)) {
            return;
        }

        Corner corner = curve.cornerBetween(left, right, copiesCostMore);

        for (int i = 0; i < 20; i++) {
            double mix = random.nextInt(3) / 2.0;
            double level = rise * random.nextDouble(0.5, 1.5);
            double perCopy = mix * level / Math.max(1e-6 * right.copies(), right.copies() - left.copies());
            double perSlot = (1 - mix) * level / width;
            double best = Math.max(
                    corner.minusLogMiss() - perCopy * corner.copies() - perSlot * corner.threshold(),
                    Math.max(net(left, perCopy, perSlot), net(right, perCopy, perSlot)));
            double rounding = 1e-12 * (right.minusLogMiss() + perCopy * right.copies() + perSlot * to);
            assertThat(net(curve.pointAt(left.threshold() + width * random.nextDouble()), perCopy, perSlot))
                    .isLessThanOrEqualTo(best + rounding);
        }
    }

    @Test
    void keepsItsDigitsWhenDeliveryRoundsToZero() {
        // q ≈ ab·τ²/2 when both rates are tiny.
        assertThat(curve(1e-9, 1e-9, 1000).minusLogMiss(100)).isCloseTo(5e-13 * (1 - 2e-6 / 3), withinPercentage(1e-9));
    }

    @Test
    void staysFiniteWhenTheMissProbabilityUnderflows() {
        // 1−q = (1 + aτ)·e^(−aτ) when a = b.
        assertThat(curve(1, 1, 5000).minusLogMiss(500)).isCloseTo(5000 - Math.log(5001), within(1e-9));
    }

    @Test
    void countsSlotsAsPeopleDo() {
        Network network = Networks.of(0.3, List.of());
        Network tenths =
                new Network(0.3, 0.1, network.areaSquareMeters(), network.gatewaySpeedMetersPerSecond(), 0, List.of());

        assertThat(DeliveryModel.of(ModelKind.PAPER, tenths).maxThreshold()).isEqualTo(3);
    }

    private static ClassCurve curve(double sourceRate, double sinkRate, double deadlineSeconds) {
        RelayClass one = new RelayClass(
                "one", 1, Technology.ZIGBEE, new ContactRates(sourceRate, sinkRate, 0), RelayClass.NO_TIMEOUT);
        return DeliveryModel.of(ModelKind.EXACT, Networks.of(deadlineSeconds, List.of(one)))
                .curve(0);
    }

    private static double net(CurvePoint point, double perCopy, double perSlot) {
        return point.minusLogMiss() - perCopy * point.copies() - perSlot * point.threshold();
    }

    private static double integral(DoubleUnaryOperator f, double from, double to) {
        return to > from
                ? new IterativeLegendreGaussIntegrator(8, 1e-13, 0).integrate(1_000_000, f::applyAsDouble, from, to)
                : 0;
    }
}
