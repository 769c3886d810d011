package dtn.policy.learning.rule;

import dtn.policy.forwarding.Rule;
import dtn.policy.numerics.OutOfTimeException;
import dtn.policy.numerics.TimeLimit;
import java.math.BigDecimal;
import java.math.MathContext;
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

    private final Rule rule;
    private final ProbeScorer scorer;
    private final TimeLimit timeLimit;
    private final double lowestJoules;
    private final int top;
    private final Map<Integer, Score> byRung = new HashMap<>();

    /** {@code highestJoules} is the starting value beyond which more energy is not worth spending. */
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
        top = WINDOW
                + (int) Math.ceil(
                        WINDOW * Math.log(Math.max(1, highestJoules / lowestJoules)) / Math.log(WINDOW_FACTOR));
    }

    int top() {
        return top;
    }

    /** The position that spends a budget, or {@code limit} if even that spends less. */
    double positionFor(double budgetJoules, int limit) {
        double budget = budgetJoules * SAFETY;
        int above =
                Timeline.firstWhere(1, limit + 1, position -> window(position).joules() > budget);
        if (above > limit) {
            return limit;
        }
        double below = window(above - 1).joules();
        return above - 1 + Math.max(0, budget - below) / (window(above).joules() - below);
    }

    /** The lowest position that delivers as much as the top does, less a tolerance. */
    int saturation(double tolerance) {
        double enough = window(top).delivery() - tolerance;
        return Timeline.firstWhere(0, top, position -> window(position).delivery() >= enough);
    }

    Score scoreAt(double position) {
        int whole = (int) position;
        double part = position - whole;
        Score score = Score.ZERO.plus(1 - part, window(whole));
        return part > 0 ? score.plus(part, window(whole + 1)) : score;
    }

    Outcomes outcomesAt(double position) {
        return scorer.outcomes(valuesAt(position));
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

    private Score window(int position) {
        Score sum = Score.ZERO;
        for (int rung = position - WINDOW + 1; rung <= position; rung++) {
            OutOfTimeException.check(timeLimit);
            sum = sum.plus(1.0 / WINDOW, byRung.computeIfAbsent(rung, key -> scorer.score(joulesAt(key))));
        }
        return sum;
    }

    private double joulesAt(int rung) {
        return rounded(lowestJoules * Math.pow(WINDOW_FACTOR, rung / (double) WINDOW));
    }

    /** To four digits, which keeps a rule short and readable. */
    static double rounded(double number) {
        return new BigDecimal(number, new MathContext(4)).doubleValue();
    }
}
