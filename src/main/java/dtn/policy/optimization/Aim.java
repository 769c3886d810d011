package dtn.policy.optimization;

import dtn.policy.evaluation.rule.RuleEvaluation;

/** What a caller fixes, the energy or the delivery, and how outcomes compare under it. */
public sealed interface Aim {
    /** How far an outcome is past the aim in the direction of more copies. */
    double excess(double joules, double deliveryProbability);

    /** Higher is better, among outcomes that meet the aim. */
    double score(double joules, double deliveryProbability);

    default double excess(RuleEvaluation outcome) {
        return excess(outcome.joules(), outcome.deliveryProbability());
    }

    default double score(RuleEvaluation outcome) {
        return score(outcome.joules(), outcome.deliveryProbability());
    }

    /** The most delivery for this energy. */
    record Budget(double joules) implements Aim {
        @Override
        public double excess(double spent, double deliveryProbability) {
            return spent - joules;
        }

        @Override
        public double score(double spent, double deliveryProbability) {
            return deliveryProbability;
        }
    }

    /** The least energy for this delivery. */
    record Target(double deliveryProbability) implements Aim {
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
