package dtn.policy.optimization.rule;

import dtn.policy.evaluation.rule.RuleEvaluation;

/** What is fixed, the energy or the delivery, and how outcomes compare under it. */
public sealed interface RuleGoal {
    /** How far an outcome is past the goal in the direction of more copies. */
    double excess(double joules, double deliveryProbability);

    /** Higher is better, among outcomes that meet the goal. */
    double score(double joules, double deliveryProbability);

    default double excess(RuleEvaluation outcome) {
        return excess(outcome.joules(), outcome.deliveryProbability());
    }

    default double score(RuleEvaluation outcome) {
        return score(outcome.joules(), outcome.deliveryProbability());
    }

    /** The most delivery for a mean energy. */
    record MeanBudget(double joules) implements RuleGoal {
        @Override
        public double excess(double spent, double deliveryProbability) {
            return spent - joules;
        }

        @Override
        public double score(double spent, double deliveryProbability) {
            return deliveryProbability;
        }
    }

    /** The least mean energy for a delivery probability. */
    record DeliveryTarget(double deliveryProbability) implements RuleGoal {
        @Override
        public double excess(double spent, double delivered) {
            return delivered - deliveryProbability;
        }

        @Override
        public double score(double spent, double delivered) {
            return -spent;
        }
    }
}
