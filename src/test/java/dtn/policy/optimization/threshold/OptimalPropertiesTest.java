package dtn.policy.optimization.threshold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.ContactRates;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.RelayClass;
import dtn.policy.network.Technology;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Solution;
import dtn.policy.testing.Networks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OptimalPropertiesTest {
    private static final double TOLERANCE = OptimizationProblem.DEFAULT_TOLERANCE;

    @Property(tries = 60, seed = "1")
    void noPolicyOfAGridBeatsTheBound(@ForAll long seed, @ForAll ModelKind kind) {
        SplittableRandom random = new SplittableRandom(seed);
        DeliveryModel model = DeliveryModel.of(kind, Networks.random(random, 3, 6));
        double budget = budget(random, model);

        Solution solution = certified(model, budget);

        double best = 0;
        int steps = 12;
        for (int last = 0; last < 3; last++) {
            for (int cell = 0; cell < (steps + 1) * (steps + 1); cell++) {
                double[] thresholds = new double[3];
                thresholds[(last + 1) % 3] = model.maxThreshold() * (cell % (steps + 1)) / steps;
                thresholds[(last + 2) % 3] = model.maxThreshold() * Math.floorDiv(cell, steps + 1) / steps;
                best = Math.max(best, spendingTheRestOn(last, thresholds, model, budget));
            }
        }
        assertThat(solution.upperBound().orElseThrow()).isGreaterThanOrEqualTo(best);
    }

    @Property(tries = 600, seed = "2")
    void noSampledPolicyBeatsTheBound(@ForAll long seed, @ForAll ModelKind kind, @ForAll boolean extreme) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = random.nextInt(1, 7);
        DeliveryModel model =
                DeliveryModel.of(kind, extreme ? Networks.extreme(random, count) : Networks.random(random, count, 120));
        double budget = budget(random, model);

        Solution solution = certified(model, budget);

        for (int sample = 0; sample < 20; sample++) {
            double[] thresholds = solution.policy().thresholds();
            double reach = model.maxThreshold() * Networks.logUniform(random, 1e-4, 1);
            for (int c = 0; c < count; c++) {
                double moved = thresholds[c] + random.nextInt(2) * reach * random.nextDouble(-1, 1);
                thresholds[c] = Math.max(0, Math.min(model.maxThreshold(), moved));
            }
            assertThat(spendingTheRestOn(random.nextInt(count), thresholds, model, budget))
                    .isLessThanOrEqualTo(solution.upperBound().orElseThrow());
        }
    }

    @Property(tries = 200, seed = "3")
    void moreBudgetNeverLowersDeliveryAndAllOfItIsSpent(@ForAll long seed, @ForAll ModelKind kind) {
        SplittableRandom random = new SplittableRandom(seed);
        DeliveryModel model = DeliveryModel.of(kind, Networks.random(random, random.nextInt(1, 9), 120));
        double budget = budget(random, model);

        Solution less = certified(model, budget);
        Solution more = certified(model, budget * (1 + Networks.logUniform(random, 1e-6, 1)));

        assertThat(more.minusLogMiss()).isGreaterThanOrEqualTo(less.minusLogMiss() * (1 - TOLERANCE));
        assertThat(model.energyJoules(less.policy().thresholds())).isCloseTo(budget, withinPercentage(1e-7));
    }

    @Property(tries = 200, seed = "4")
    void classOrderDoesNotChangeTheValue(@ForAll long seed, @ForAll ModelKind kind) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = Networks.random(random, 8, 120);
        List<RelayClass> shuffled = new ArrayList<>(network.classes());
        Collections.shuffle(shuffled, new Random(seed));
        double budget = budget(random, DeliveryModel.of(kind, network));

        assertThat(certified(DeliveryModel.of(kind, network.withClasses(shuffled)), budget)
                        .minusLogMiss())
                .isCloseTo(
                        certified(DeliveryModel.of(kind, network), budget).minusLogMiss(),
                        withinPercentage(100 * TOLERANCE));
    }

    /** The tolerance alone would let thresholds differ by 1e-3 of their size. */
    @Property(tries = 300, seed = "10")
    void thresholdsUnderExactAreThoseOfAFarTighterSearch(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        DeliveryModel model = DeliveryModel.of(ModelKind.EXACT, Networks.random(random, 4, 120));
        double budget = budget(random, model);

        Solution usual = certified(model, budget);
        Solution tight =
                new OptimalAlgorithm().solve(new OptimizationProblem(model, budget, 1, 1e-10), TimeLimit.after(60));

        assertThat(usual.minusLogMiss())
                .isGreaterThanOrEqualTo(tight.upperBound().orElseThrow() * (1 - 1e-9));
        for (int c = 0; c < model.classCount(); c++) {
            double threshold = tight.policy().threshold(c);
            assertThat(usual.policy().threshold(c)).isCloseTo(threshold, within(1e-4 * threshold));
        }
    }

    /** Under the published model two classes pay more for a shared last slot, so there signaling must be free. */
    @Property(tries = 200, seed = "5")
    void splittingAClassInHalvesNeverLowersTheValue(@ForAll long seed, @ForAll ModelKind kind) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = Networks.random(random, 4, 120);
        List<RelayClass> whole = new ArrayList<>();
        List<RelayClass> halves = new ArrayList<>();
        for (RelayClass relays : network.classes()) {
            Technology given = relays.technology();
            Technology radio =
                    kind == ModelKind.EXACT ? given : Networks.radio(given.name(), given.transmissionJoules(), 0);
            whole.add(resized(relays, 2 * relays.nodes(), radio));
            halves.addAll(Collections.nCopies(2, resized(relays, relays.nodes(), radio)));
        }
        DeliveryModel model = DeliveryModel.of(kind, network.withClasses(whole));
        double budget = budget(random, model);

        assertThat(certified(DeliveryModel.of(kind, network.withClasses(halves)), budget)
                        .minusLogMiss())
                .isGreaterThanOrEqualTo(certified(model, budget).minusLogMiss() * (1 - TOLERANCE));
    }

    /** Limits carry over between classes only on one radio, so free signaling on separate radios is a control. */
    @Property(tries = 150, seed = "6")
    void rankingSimilarClassesLosesNoPolicy(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = Networks.random(random, 1, random.nextBoolean() ? 3 : 60);
        RelayClass base = network.classes().get(0);
        ContactRates rates = (ContactRates) base.mobility();
        List<RelayClass> together = new ArrayList<>();
        List<RelayClass> apart = new ArrayList<>();
        for (int c = 0; c < 6; c++) {
            double faster = random.nextDouble(1, 1.5);
            ContactRates own = new ContactRates(
                    faster * rates.sourcePerSecond(),
                    random.nextDouble(1, 1.5) * rates.sinkPerSecond(),
                    rates.meanContactSeconds() / (random.nextBoolean() ? faster : 1));
            double timeout = base.timeoutSeconds() * random.nextDouble(1, 1.2);
            together.add(new RelayClass("c" + c, base.nodes(), Networks.radio("t", 0.1, 0), own, timeout));
            apart.add(new RelayClass("c" + c, base.nodes(), Networks.radio("t" + c, 0.1, 0), own, timeout));
        }
        DeliveryModel ranked = DeliveryModel.of(ModelKind.EXACT, network.withClasses(together));
        double budget = budget(random, ranked);

        assertThat(certified(ranked, budget).upperBound().orElseThrow())
                .isGreaterThanOrEqualTo(certified(DeliveryModel.of(ModelKind.EXACT, network.withClasses(apart)), budget)
                        .minusLogMiss());
    }

    @Property(tries = 200, seed = "7")
    void staysWithinTheBudgetAndBoundsHonestlyWhereverTheClockStops(@ForAll long seed, @ForAll ModelKind kind) {
        SplittableRandom random = new SplittableRandom(seed);
        DeliveryModel model = DeliveryModel.of(kind, Networks.random(random, 12, 120));
        double budget = budget(random, model);
        AtomicInteger looks = new AtomicInteger(random.nextInt(30));

        Solution cut =
                new OptimalAlgorithm().solve(new OptimizationProblem(model, budget), () -> looks.decrementAndGet() < 0);

        assertThat(model.energyJoules(cut.policy().thresholds())).isLessThanOrEqualTo(budget);
        assertThat(cut.upperBound().orElseThrow())
                .isFinite()
                .isGreaterThanOrEqualTo(certified(model, budget).minusLogMiss());
        assertThat(cut.timedOut() || cut.relativeGap() <= TOLERANCE).isTrue();
        assertThat(looks.get()).as("looks at the clock after it ran out").isGreaterThan(-10);
    }

    @Property(tries = 20, seed = "8")
    void certifiesFiveHundredIdenticalClasses(@ForAll long seed, @ForAll ModelKind kind) {
        SplittableRandom random = new SplittableRandom(seed);
        Network one = Networks.random(random, 1, 120);
        DeliveryModel model = DeliveryModel.of(
                kind, one.withClasses(Collections.nCopies(500, one.classes().get(0))));
        double budget = budget(random, model);

        assertThat(model.energyJoules(certified(model, budget).policy().thresholds()))
                .isCloseTo(budget, withinPercentage(1e-7));
    }

    @Property(tries = 100, seed = "9")
    void fluidIsBestInTheMeanFieldAndScoredForReal(@ForAll long seed, @ForAll ModelKind kind) {
        SplittableRandom random = new SplittableRandom(seed);
        DeliveryModel model = DeliveryModel.of(kind, Networks.random(random, 4, 60));
        double budget = budget(random, model);
        Solution optimal = certified(model, budget);

        Solution fluid = new FluidAlgorithm().solve(new OptimizationProblem(model, budget), TimeLimit.NONE);

        double[] thresholds = fluid.policy().thresholds();
        assertThat(model.energyJoules(thresholds)).isLessThanOrEqualTo(budget);
        assertThat(fluid.minusLogMiss())
                .isEqualTo(model.minusLogMiss(thresholds))
                .isLessThanOrEqualTo(optimal.upperBound().orElseThrow());
        assertThat(model.meanField().minusLogMiss(thresholds))
                .isGreaterThanOrEqualTo(
                        model.meanField().minusLogMiss(optimal.policy().thresholds()) * (1 - TOLERANCE));
    }

    @ParameterizedTest
    @EnumSource
    void aClassThatCannotHelpGetsZeroEvenWithEnergyToSpare(ModelKind kind) {
        Technology radio = Technology.BLUETOOTH;
        List<RelayClass> classes = List.of(
                new RelayClass("empty", 0, radio, new ContactRates(1e-3, 1e-3, 5), 300),
                new RelayClass("never at the source", 5, radio, new ContactRates(0, 1e-3, 5), 300),
                new RelayClass("never at the sink", 5, radio, new ContactRates(1e-3, 0, 5), 300),
                new RelayClass("useful", 5, radio, new ContactRates(1e-3, 1e-3, 5), 300));
        DeliveryModel model = DeliveryModel.of(kind, Networks.of(900, classes));

        assertThat(certified(model, 100).policy().thresholds()).containsExactly(0, 0, 0, 90);
        assertThat(certified(model, 0.1).policy().thresholds()).startsWith(0, 0, 0);
        assertThat(certified(model, 0).policy().thresholds()).containsOnly(0);
    }

    @Test
    void aDeadlineShorterThanASlotStillDeliversUnderExactOnly() {
        Network network = Networks.inDisc(700, 4, Networks.paperScenario(10).classes());

        assertThat(certified(DeliveryModel.of(ModelKind.EXACT, network), 0.01).minusLogMiss())
                .isPositive();
        assertThat(certified(DeliveryModel.of(ModelKind.PAPER, network), 0.01)
                        .policy()
                        .thresholds())
                .containsOnly(0);
    }

    /** Here the budget's last digits decide the value, so no bound can be tight. The search must end all the same. */
    @Test
    void endsWhenTheBudgetExactlyPaysForEveryNode() {
        Technology radio = Networks.radio("r", 0.1, 1e-6);
        List<RelayClass> classes = List.of(
                new RelayClass("crowd", 1_000_000, radio, new ContactRates(1, 1, 0), RelayClass.NO_TIMEOUT),
                new RelayClass("hermit", 1, radio, new ContactRates(1e-9, 1e-9, 0), RelayClass.NO_TIMEOUT));
        DeliveryModel model = DeliveryModel.of(ModelKind.EXACT, Networks.of(300, classes));
        AtomicInteger looks = new AtomicInteger();

        Solution solution = new OptimalAlgorithm()
                .solve(new OptimizationProblem(model, 1e5), () -> looks.incrementAndGet() > 100_000);

        assertThat(solution.timedOut()).isFalse();
        assertThat(model.energyJoules(solution.policy().thresholds())).isLessThanOrEqualTo(1e5);
        assertThat(solution.relativeGap()).isLessThan(0.01);
    }

    /** The paper gives (7.87, 15.91) as this instance's optimum. */
    @Test
    void beatsTheExampleOfPropertyIv3() {
        Technology radio = Networks.radio("r", 1, 0);
        List<RelayClass> classes = List.of(
                new RelayClass("1", 1, radio, new ContactRates(21e-5, 21e-5, 0), 2000),
                new RelayClass("2", 2, radio, new ContactRates(20e-5, 20e-5, 0), 2000));
        Network plain = Networks.of(2000, classes);
        DeliveryModel model = DeliveryModel.of(
                ModelKind.PAPER,
                new Network(2000, 100, plain.areaSquareMeters(), plain.gatewaySpeedMetersPerSecond(), 0, classes));

        assertThat(-Math.expm1(-model.minusLogMiss(new double[] {7.87, 15.91})))
                .isCloseTo(0.17555, withinPercentage(0.01));
        assertThat(-Math.expm1(-certified(model, 0.7).minusLogMiss())).isCloseTo(0.18234, withinPercentage(0.01));
    }

    /** Solves, and checks what every answer must satisfy. The deadline only keeps a broken search from hanging. */
    private static Solution certified(DeliveryModel model, double budget) {
        Solution solution = new OptimalAlgorithm().solve(new OptimizationProblem(model, budget), TimeLimit.after(60));
        double[] thresholds = solution.policy().thresholds();
        assertThat(model.energyJoules(thresholds)).isLessThanOrEqualTo(budget);
        assertThat(solution.minusLogMiss()).isFinite().isEqualTo(model.minusLogMiss(thresholds));
        assertThat(solution.upperBound().orElseThrow()).isFinite();
        assertThat(solution.relativeGap()).isLessThanOrEqualTo(TOLERANCE);
        return solution;
    }

    private static double budget(SplittableRandom random, DeliveryModel model) {
        return Networks.fullEnergyJoules(model)
                * (random.nextBoolean() ? random.nextDouble() : Networks.logUniform(random, 1e-3, 1));
    }

    /** L once one class has the largest threshold that the budget leaves it, or 0 if the others cost too much. */
    private static double spendingTheRestOn(int c, double[] thresholds, DeliveryModel model, double budget) {
        double low = 0;
        double high = model.maxThreshold();
        for (int i = 0; i < 45; i++) {
            thresholds[c] = (low + high) / 2;
            if (model.energyJoules(thresholds) <= budget) {
                low = thresholds[c];
            } else {
                high = thresholds[c];
            }
        }
        thresholds[c] = low;
        return model.energyJoules(thresholds) <= budget ? model.minusLogMiss(thresholds) : 0;
    }

    private static RelayClass resized(RelayClass relays, int nodes, Technology radio) {
        return new RelayClass(relays.name(), nodes, radio, relays.mobility(), relays.timeoutSeconds());
    }
}
