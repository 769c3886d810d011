package dtn.policy.evaluation.rule;

import dtn.policy.forwarding.Rule;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A rule's steps on the ages at which any of them ends, so that within a row nothing changes for any class. */
final class StepTable {
    /** Per row, the age at which it ends. */
    final double[] untilSeconds;

    /** By row and class. */
    final double[][] minValue;

    final double[][] valueFactor;

    /** By row and radio, the lowest value that this or a later step asks for. Above it the radio signals. */
    final double[][] signalsAbove;

    /** Per row, the lowest of those. At or below it the packet is done with. */
    final double[] doneAt;

    StepTable(RuleModel model, Rule rule) {
        untilSeconds = rule.classes().stream()
                .flatMap(relays -> relays.steps().stream())
                .mapToDouble(Rule.Step::untilSeconds)
                .distinct()
                .sorted()
                .toArray();
        int rows = untilSeconds.length;
        minValue = new double[rows][rule.classes().size()];
        valueFactor = new double[rows][rule.classes().size()];
        signalsAbove = new double[rows][];
        doneAt = new double[rows];
        double[] lowest = new double[model.radios().count()];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        for (int row = rows - 1; row >= 0; row--) {
            double age = row == 0 ? 0 : untilSeconds[row - 1];
            for (int c = 0; c < rule.classes().size(); c++) {
                minValue[row][c] = rule.classes().get(c).minValueJoules(age);
                valueFactor[row][c] = rule.classes().get(c).valueAfter(age, 1);
                int radio = model.radios().radioOf(c);
                lowest[radio] = Math.min(lowest[radio], minValue[row][c]);
            }
            signalsAbove[row] = lowest.clone();
            doneAt[row] = Arrays.stream(lowest).min().orElseThrow();
        }
    }

    /** The classes that a packet of this value could ever be given to, by their least value at birth. */
    int[] classesFor(double value) {
        return IntStream.range(0, untilSeconds.length == 0 ? 0 : minValue[0].length)
                .filter(c -> Arrays.stream(minValue).anyMatch(row -> value > row[c]))
                .boxed()
                .sorted(Comparator.comparingDouble(c -> minValue[0][c]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
