package dtn.policy.learning.rule;

import dtn.policy.forwarding.Rule;
import dtn.policy.numerics.BinarySearch;
import dtn.policy.numerics.Digits;
import dtn.policy.numerics.OutOfTimeException;
import dtn.policy.numerics.TimeLimit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a rule delivers and costs on probe packets as its starting values rise.
 *
 * <p>Values lie on a geometric ladder, and a rule gets a window of neighbouring rungs. With one value the spending would
 * jump whenever it passed a step's minimum. With a window it moves in small steps, which a gateway needs when it scales
 * the values to hold its budget. A <em>position</em> is the window's top rung. Between two whole positions the windows
 * are mixed, so any budget is met exactly. At position 0 no copy that costs anything is given.
 */
final class SpendingCurve {
    /** The rungs in a window. */
    static final int WINDOW = 8;

    /** The factor from a rung to the one a window above it. */
    static final double WINDOW_FACTOR = Math.sqrt(2);

    /** Keeps a sum of rounded terms from passing the budget. */
    private static final double SAFETY = 1 - 1e-9;

    /** Every copy takes a part of the value, so hundreds of copies need a very high start. */
    private static final double VALUE_RANGE = 1e250;

    private final Rule rule;
    private final ProbeScorer scorer;
    private final TimeLimit timeLimit;
    private final double lowestJoules;
    private final int top;
    private final Map<Integer, ProbeScore> byRung = new HashMap<>();

    /** For a learned rule, whose values need not go beyond any that a copy could ask for. */
    static SpendingCurve of(LearningTask task, Rule rule, List<ProbePacket> packets, TimeLimit timeLimit) {
        return new SpendingCurve(task, rule, VALUE_RANGE * task.dearestJoules(), packets, timeLimit);
    }

    /** The ladder ends at the starting value {@code highestJoules}. */
    SpendingCurve(LearningTask task, Rule rule, double highestJoules, List<ProbePacket> packets, TimeLimit timeLimit) {
        this.rule = rule;
        this.timeLimit = timeLimit;
        scorer = new ProbeScorer(task, rule, packets);
        double cheapest = rule.classes().stream()
                .flatMap(relays -> relays.steps().stream())
                .mapToDouble(Rule.Step::minValueJoules)
                .filter(joules -> joules > 0)
                .min()
                .orElse(1);
        lowestJoules = cheapest * Math.pow(WINDOW_FACTOR, -0.5 / WINDOW);
        top = positionOfValue(highestJoules);
    }

    /** The lowest position at which every packet starts with at least this value. */
    int positionOfValue(double joules) {
        return WINDOW
                + (int) Math.ceil(
                        WINDOW * Math.max(0, Math.log(joules) - Math.log(lowestJoules)) / Math.log(WINDOW_FACTOR));
    }

    int top() {
        return top;
    }

    /** The position that spends a budget, or {@code limit} if even that spends less. */
    double positionFor(double budgetJoules, int limit) {
        double budget = budgetJoules * SAFETY;
        // One rung costs an eighth of a window to score, so the rungs find the place first.
        int above = BinarySearch.firstWhere(1, limit + 1, rung -> rung(rung).joules() > budget);
        while (above > 1 && window(above - 1).joules() > budget) {
            above--;
        }
        while (above <= limit && window(above).joules() <= budget) {
            above++;
        }
        if (above > limit) {
            return limit;
        }
        double below = window(above - 1).joules();
        return above - 1 + Math.max(0, budget - below) / (window(above).joules() - below);
    }

    /** The lowest position at which every rung delivers as much as the top does, less a tolerance. */
    int saturation(double tolerance) {
        double enough = rung(top).delivery() - tolerance;
        return Math.min(top, BinarySearch.firstWhere(0, top, rung -> rung(rung).delivery() >= enough) + WINDOW - 1);
    }

    ProbeScore scoreAt(double position) {
        int whole = (int) position;
        double part = position - whole;
        ProbeScore score = ProbeScore.ZERO.plus(1 - part, window(whole));
        return part > 0 ? score.plus(part, window(whole + 1)) : score;
    }

    ProbeOutcomes outcomes(List<Rule.Value> values) {
        return scorer.outcomes(values);
    }

    Rule ruleAt(double position) {
        return rule.withValues(valuesAt(position));
    }

    List<Rule.Value> valuesAt(double position) {
        int whole = (int) position;
        double part = position - whole;
        List<Rule.Value> values = new ArrayList<>();
        for (int i = 0; i <= WINDOW; i++) {
            double share = (i == 0 ? 1 - part : i == WINDOW ? part : 1) / WINDOW;
            if (share > 0) {
                values.add(new Rule.Value(joulesAt(whole - WINDOW + 1 + i), share));
            }
        }
        return values;
    }

    private ProbeScore window(int position) {
        ProbeScore sum = ProbeScore.ZERO;
        for (int rung = position - WINDOW + 1; rung <= position; rung++) {
            sum = sum.plus(1.0 / WINDOW, rung(rung));
        }
        return sum;
    }

    private ProbeScore rung(int rung) {
        OutOfTimeException.check(timeLimit);
        return byRung.computeIfAbsent(rung, key -> scorer.score(joulesAt(key)));
    }

    private double joulesAt(int rung) {
        return Digits.four(Math.exp(Math.log(lowestJoules) + Math.log(WINDOW_FACTOR) * rung / WINDOW));
    }
}
