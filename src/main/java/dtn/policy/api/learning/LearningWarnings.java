package dtn.policy.api.learning;

import static java.util.Objects.requireNonNullElse;

import dtn.policy.api.message.Messages;
import dtn.policy.learning.rule.LearnedRule;
import dtn.policy.learning.rule.LearningTask;
import dtn.policy.learning.rule.ProbeScore;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a user what makes a learned rule or its figures doubtful, and what to do about it. */
final class LearningWarnings {
    private static final double FEW_DEADLINES = 8;
    private static final int FEW_RELAYS = 3;
    private static final int FEW_CONTACTS = 20;
    private static final double LEFT_OVER = 0.98;
    private static final double DRIFT = 1.25;
    private static final double MUCH_QUIET = 0.4;

    private final LearningTask task;
    private final LearnedRule learned;
    private final List<String> warnings = new ArrayList<>();

    private LearningWarnings(LearningTask task, LearnedRule learned) {
        this.task = task;
        this.learned = learned;
    }

    /** {@code budgetJoules} is null if a target was asked for. */
    static List<String> of(LearningTask task, LearnedRule learned, @Nullable Double budgetJoules) {
        LearningWarnings found = new LearningWarnings(task, learned);
        found.ofSprayAndWait();
        found.ofHistory();
        found.ofEnergy(budgetJoules);
        return found.warnings;
    }

    private void ofSprayAndWait() {
        double lead = score(LearnedRule.Contender.SPRAY_AND_WAIT).delivery()
                - score(LearnedRule.Contender.RULE).delivery();
        if (learned.chosen() == LearnedRule.Contender.SPRAY_AND_WAIT) {
            warnings.add(
                    "On unseen time spray-and-wait delivered " + points(lead)
                            + " points more than the learned rule, so it is"
                            + " returned as the rule. The figures are its own, and as the better of two they may be a little high.");
        } else if (lead >= 0.0005) {
            warnings.add(
                    "On unseen time spray-and-wait delivered " + points(lead)
                            + " points more than the learned rule. On so few"
                            + " contacts that can be chance, so the learned rule is returned. It also has more history than it had there.");
        }
        if (score(LearnedRule.Contender.EVERYONE).delivery() == 0) {
            warnings.add(
                    "On unseen time not even a copy to everyone delivered a packet. Allow a later deadline, or send a longer log.");
        }
    }

    private void ofHistory() {
        double deadlines = task.span().seconds() / task.deadlineSeconds();
        if (deadlines < FEW_DEADLINES) {
            warnings.add("There is little history: the span covers " + tenths(deadlines)
                    + " deadlines, so the figures are rough. A longer log would help.");
        }
        long relays = task.relaysMeeting(task.sink());
        long contacts = task.contactsWithRelays(task.sink());
        if (relays <= FEW_RELAYS || contacts < FEW_CONTACTS) {
            warnings.add(
                    "Few relays meet the sink: the span has " + contacts + (contacts == 1 ? " contact" : " contacts")
                            + " with " + relays
                            + " of them, and the rule rests on those. If the log is the source's alone, add the sink's as another trace.");
        }
    }

    private void ofEnergy(@Nullable Double budgetJoules) {
        double planned = learned.plannedJoules();
        if (budgetJoules != null && planned < LEFT_OVER * budgetJoules) {
            warnings.add("Energy is left over: the rule spends " + Messages.rounded(planned) + " J of the budget of "
                    + Messages.number(budgetJoules) + " J, since more copies would gain next to nothing.");
        }
        double spent = score(learned.chosen()).joules();
        if (spent > DRIFT * requireNonNullElse(budgetJoules, planned)) {
            warnings.add("On unseen time a packet cost " + Messages.rounded(spent) + " J, against "
                    + Messages.rounded(planned)
                    + " J planned, since contacts changed. The gateway command can hold a budget as they do.");
        }
        if (learned.quietShare() >= MUCH_QUIET && learned.quietShare() < 1 && planned > 0) {
            warnings.add(Math.round(100 * learned.quietShare())
                    + "% of the span's packets meet no relay, as at night, and the figures"
                    + " are means over all. The others cost " + Messages.rounded(learned.busyJoules())
                    + " J each. If you send only at busy times, cut the span to those or lower the budget.");
        }
    }

    private ProbeScore score(LearnedRule.Contender contender) {
        return learned.trial(contender).outcomes().score();
    }

    private static String points(double share) {
        return tenths(100 * share);
    }

    private static String tenths(double number) {
        return Messages.number(Math.rint(10 * number) / 10);
    }
}
