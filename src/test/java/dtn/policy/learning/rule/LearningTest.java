package dtn.policy.learning.rule;

import static dtn.policy.learning.rule.LearnedRule.Contender.EVERYONE;
import static dtn.policy.learning.rule.LearnedRule.Contender.RULE;
import static dtn.policy.learning.rule.LearnedRule.Contender.SPRAY_AND_WAIT;
import static dtn.policy.learning.rule.LearnedRule.Contender.THRESHOLD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dtn.policy.forwarding.Rule;
import dtn.policy.network.Technology;
import dtn.policy.numerics.OutOfTimeException;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.simulation.SchemeResult;
import dtn.policy.trace.SocialTrace;
import dtn.policy.trace.Trace;
import dtn.policy.trace.Traces;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LearningTest {
    private static final int HOURS = 120;
    private static final double DEADLINE = 1800;

    /** Whether a relay can meet the sink in an hour. */
    private interface Access {
        boolean has(int relay, int hour);
    }

    /** The relays 2 to 13 meet the source, node 0, about once an hour. Those with access meet the sink twice as often. */
    private static LearningTask task(Access access, Technology radio) {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("a,b,start_seconds,end_seconds\n");
        for (int minute = 0; minute < 60 * HOURS; minute++) {
            for (int relay = 2; relay < 14; relay++) {
                int start = 60 * minute + random.nextInt(50);
                int end = random.nextInt(60);
                if (end == 0 || (end <= 2 && access.has(relay, minute / 60))) {
                    csv.append(Math.min(end, 1) + "," + relay + "," + start + "," + (start + 5) + "\n");
                }
            }
        }
        return Tasks.of(Traces.read(csv.toString()).trace(), 0, 1, DEADLINE, radio);
    }

    private static LearnedRule learn(LearningTask task, double budgetJoules) {
        return new Learning(task, TimeLimit.NONE).ruleFor(budgetJoules);
    }

    private static ProbeScore score(LearnedRule learned, LearnedRule.Contender contender) {
        return learned.trial(contender).outcomes().score();
    }

    @Test
    void theFiguresHoldWhenTheRuleIsReplayedOnLaterTime() {
        LearningTask whole = task((relay, hour) -> relay < 6, Tasks.UNIT);
        LearningTask past = Tasks.first(0.6, whole);

        LearnedRule learned = learn(past, 1);
        SchemeResult later = Tasks.replay(whole, learned.rule(), past.span().toMicros(), 3000);

        assertThat(learned.plannedJoules()).isBetween(0.999, 1.0);
        assertThat(later.sourceJoules()).isCloseTo(1, within(0.1));
        assertThat(later.deliveryProbability())
                .isBetween(learned.range().low(), learned.range().high());
        assertThat(learned.range().high() - learned.range().low()).isLessThan(0.2);
        assertThat(score(learned, SPRAY_AND_WAIT).joules())
                .isCloseTo(score(learned, RULE).joules(), within(1e-6));
        assertThat(score(learned, THRESHOLD).joules())
                .isCloseTo(score(learned, RULE).joules(), within(0.01));
        assertThat(score(learned, RULE).delivery())
                .isGreaterThan(score(learned, SPRAY_AND_WAIT).delivery() + 0.1)
                .isLessThan(score(learned, EVERYONE).delivery());
    }

    @Test
    void beatsSprayAndWaitOnLaterDaysOfAnOffice() {
        Trace office = SocialTrace.OFFICE.generate(5);
        double gain = 0;
        for (int source = 0; source < 8; source++) {
            LearningTask whole = Tasks.of(office, source, 30 + source, 86_400, Tasks.UNIT);
            LearningTask past = Tasks.first(0.6, whole);
            Rule rule = new RuleLearner(past, past.span(), TimeLimit.NONE).ruleFor(1, Spending.FULL);

            List<ProbePacket> later = Tasks.probes(whole, past.span().toMicros(), 300);
            ProbeScore score =
                    new ProbeScorer(whole, rule, later).outcomes(rule.values()).score();
            SpendingCurve spraying = StockSchemes.sprayAndWait(whole, later, TimeLimit.NONE);
            gain += (score.delivery()
                            - spraying.scoreAt(spraying.positionFor(score.joules(), spraying.top()))
                                    .delivery())
                    / 8;
        }
        assertThat(gain).isGreaterThan(0.02);
    }

    @Test
    void buysNoCopiesForRelaysThatKeepAwayFromTheSink() {
        LearningTask task = task((relay, hour) -> relay < 5, Tasks.UNIT);

        LearnedRule learned = learn(task, 100);

        assertThat(learned.rule().classes())
                .filteredOn(relays -> relays.name().endsWith("last-resort"))
                .flatExtracting(relays -> relays.members().nodeIds())
                .containsExactly("5", "6", "7", "8", "9", "10", "11", "12", "13");
        assertThat(learned.plannedJoules())
                .isLessThan(0.3 * score(learned, EVERYONE).joules());
        assertThat(score(learned, RULE).delivery())
                .isCloseTo(score(learned, EVERYONE).delivery(), within(0.005));
    }

    /** The relays 5 to 13 keep away from the sink for the first 24 hours, which are all that is learned from. */
    @Test
    void aShortPastRulesNoRelayOutOfALargeBudget() {
        LearningTask whole = task((relay, hour) -> relay < 5 || hour >= 24, Tasks.UNIT);
        LearningTask past = Tasks.first(0.19, whole);
        List<ProbePacket> later = Tasks.probes(whole, past.span().toMicros(), 500);

        Rule large = learn(past, 100).rule();
        Rule small = learn(past, 1).rule();

        assertThat(new ProbeScorer(whole, large, later)
                        .outcomes(large.values())
                        .score()
                        .delivery())
                .isCloseTo(StockSchemes.everyone(whole, later).score().delivery(), within(1e-9));
        assertThat(small.classes())
                .filteredOn(relays -> relays.members().nodeIds().contains("13"))
                .singleElement()
                .matches(relays -> small.values().stream()
                        .allMatch(
                                value -> value.joules() < relays.steps().get(0).minValueJoules()));
    }

    /** Short and long pasts, short and long deadlines, and radios whose signaling costs or does not. */
    @Test
    void aBudgetThatPaysForEveryoneDeliversAsMuch() {
        Random random = new Random(3);
        Trace campus = SocialTrace.CAMPUS.generate(3);
        for (int round = 0; round < 8; round++) {
            Technology radio = Tasks.radio("any", Math.pow(10, random.nextInt(7) - 3), round % 2 * 0.01, 0);
            LearningTask task = Tasks.first(
                    0.3 + 0.7 * random.nextDouble(),
                    Tasks.of(campus, round, 20 + round, 1800 << random.nextInt(6), radio));

            LearnedRule learned = learn(task, 1e9);

            assertThat(score(learned, learned.chosen()).delivery())
                    .isCloseTo(score(learned, EVERYONE).delivery(), within(0.01));
        }
    }

    /** Each copy takes about half of the value, and the one relay that delivers is the last of 300. */
    @Test
    void theValueLastsThroughHundredsOfCopies() {
        StringBuilder csv = new StringBuilder("a,b,start_seconds,end_seconds\n");
        for (int lap = 0; lap < 6; lap++) {
            for (int relay = 0; relay < 300; relay++) {
                int start = 1000 * lap + 3 * relay;
                csv.append("0,%d,%d,%d\n".formatted(2 + (relay + 37 * lap) % 300, start, start + 1));
            }
            csv.append("1,%d,%d,%d\n".formatted(2 + (299 + 37 * lap) % 300, 1000 * lap + 900, 1000 * lap + 901));
        }

        LearnedRule learned = learn(Tasks.of(Traces.read(csv.toString()).trace(), 0, 1, 900, Tasks.UNIT), 1000);

        assertThat(score(learned, RULE).joules())
                .isCloseTo(score(learned, EVERYONE).joules(), within(1e-6));
    }

    /** Other relays have access from about the start of each fold, so the past always misleads. */
    @Test
    void returnsSprayAndWaitIfThePastMisleads() {
        LearningTask task = task((relay, hour) -> relay % 4 == Math.max(0, (hour - 13) / 27), Tasks.UNIT);

        LearnedRule learned = learn(task, 1);

        assertThat(learned.chosen()).isEqualTo(SPRAY_AND_WAIT);
        assertThat(score(learned, RULE).delivery())
                .isLessThan(score(learned, SPRAY_AND_WAIT).delivery() - 0.03);
        SchemeResult replayed = Tasks.replay(task, learned.rule(), task.span().fromMicros(), 2000);
        assertThat(replayed.sourceJoules()).isCloseTo(1, within(0.02));
        assertThat(replayed.maxSourceJoules()).isLessThanOrEqualTo(2);
    }

    @Test
    void scalingTheValuesMovesTheSpendingInSmallSteps() {
        LearningTask task = task((relay, hour) -> true, Tasks.UNIT);
        RuleLearner learner = new RuleLearner(task, task.span(), TimeLimit.NONE);
        Rule rule = learner.ruleFor(1, Spending.FULL);
        ProbeScorer scorer = new ProbeScorer(task, rule, learner.packets());

        double[] joules = IntStream.rangeClosed(-60, 60)
                .mapToObj(percent -> rule.values().stream()
                        .map(value -> new Rule.Value(value.joules() * Math.pow(1.02, percent), value.share()))
                        .toList())
                .mapToDouble(values -> scorer.outcomes(values).score().joules())
                .toArray();

        assertThat(joules[0]).isLessThan(0.3);
        assertThat(joules[120]).isGreaterThan(1.5);
        for (int i = 1; i < joules.length; i++) {
            assertThat(joules[i] - joules[i - 1]).isBetween(-0.01, 0.12);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0.02, 1.5", "0, 0.02, 0.5", "1, 0, 0.001", "1, 0.02, 0", "1e-9, 1e-12, 1e-9", "1e9, 0, 1e9"})
    void spendsItsBudgetWhateverTheRadioCosts(double copyJoules, double signalingJoules, double budget) {
        LearningTask task = task((relay, hour) -> relay < 8, Tasks.radio("any", copyJoules, signalingJoules, 0));

        LearnedRule learned = learn(task, budget);

        assertThat(learned.plannedJoules()).isBetween(0.999 * budget, budget);
        assertThat(learned.chosen()).isEqualTo(RULE);
        assertThat(score(learned, RULE).delivery())
                .isGreaterThanOrEqualTo(0.95 * score(learned, THRESHOLD).delivery());
    }

    @Test
    void aFreeRadioServesEveryRelayWithNoBudget() {
        LearnedRule learned = learn(task((relay, hour) -> true, Tasks.radio("free", 0, 0, 0)), 0);

        assertThat(score(learned, RULE)).isEqualTo(score(learned, EVERYONE));
    }

    @Test
    void findsTheLeastBudgetForATarget() {
        Learning learning = new Learning(task((relay, hour) -> relay < 8, Tasks.UNIT), TimeLimit.NONE);

        double budget = learning.budgetFor(0.4);

        assertThat(score(learning.ruleFor(budget), RULE).delivery()).isBetween(0.4, 0.402);
        assertThat(score(learning.ruleFor(0.98 * budget), RULE).delivery()).isLessThan(0.4);
        assertThat(learning.budgetFor(0)).isZero();
    }

    /** A few contacts on a coarse clock put many on the very ends of spans and folds. */
    @Test
    void keepsItsBudgetOnTinyLogs() {
        Random random = new Random(1);
        for (int round = 0; round < 40; round++) {
            StringBuilder csv = new StringBuilder("a,b,start_seconds,end_seconds\n0,2,0,0\n1,2,10,10\n");
            for (int rows = random.nextInt(12); rows > 0; rows--) {
                int start = random.nextInt(11);
                csv.append(random.nextInt(3) + "," + (3 + random.nextInt(3)) + "," + start + ","
                        + (start + random.nextInt(3)) + "\n");
            }
            Technology radio = Tasks.radio("any", 1, random.nextInt(2), random.nextInt(2));
            LearningTask task = Tasks.of(Traces.read(csv.toString()).trace(), 0, 1, 1 + random.nextInt(6), radio);

            LearnedRule learned = learn(task, 0.3);

            assertThat(learned.plannedJoules()).as(csv.toString()).isBetween(0.0, 0.3);
            assertThat(score(learned, learned.chosen()).delivery())
                    .as(csv.toString())
                    .isBetween(learned.range().low(), learned.range().high())
                    .isLessThanOrEqualTo(score(learned, EVERYONE).delivery() + 1e-9);
        }
    }

    @Test
    void stopsWhenTheTimeIsUp() {
        LearningTask task = task((relay, hour) -> true, Tasks.UNIT);

        assertThatThrownBy(() -> new Learning(task, () -> true)).isInstanceOf(OutOfTimeException.class);
    }
}
