package dtn.policy.api.policy;

import dtn.policy.api.network.Density;
import dtn.policy.evaluation.Evaluation;
import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.evaluation.twohop.Evaluator;
import dtn.policy.evaluation.twohop.risk.Overspend;
import dtn.policy.network.ContactRates;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.Policy;
import dtn.policy.optimization.multihop.Estimate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * All that an answer says about one policy, whether the service chose it or the caller did.
 *
 * @param rates per class, those that the model used
 * @param worstCaseJoules present for a policy with copy limits
 * @param overspendProbability present for two hops and a budget
 * @param exactDeliveryProbability under the paper model, what the exact one predicts, if it takes the network
 * @param relayed the figures that only relaying has
 */
public record Assessment(
        Network network,
        Policy policy,
        List<ContactRates> rates,
        Evaluation evaluation,
        OptionalDouble budgetJoules,
        OptionalDouble worstCaseJoules,
        OptionalDouble overspendProbability,
        OptionalDouble exactDeliveryProbability,
        Optional<Estimate> relayed) {

    static Assessment ofTwoHops(ModelKind kind, DeliveryModel model, Policy policy, OptionalDouble budgetJoules) {
        Network network = model.network();
        OptionalDouble exact = comparesWithExact(kind, network)
                ? OptionalDouble.of(Evaluator.evaluate(DeliveryModel.of(ModelKind.EXACT, network), policy)
                        .deliveryProbability())
                : OptionalDouble.empty();
        return new Assessment(
                network,
                policy,
                rates(model),
                Evaluator.evaluate(model, policy),
                budgetJoules,
                worstCase(model, policy),
                budgetJoules.isPresent()
                        ? OptionalDouble.of(Overspend.probability(model, policy, budgetJoules.getAsDouble()))
                        : OptionalDouble.empty(),
                exact,
                Optional.empty());
    }

    static Assessment ofRelaying(
            ModelKind kind, Network network, Estimate estimate, Optional<Estimate> exact, OptionalDouble budgetJoules) {
        DeliveryModel model = DeliveryModel.of(kind, network);
        return new Assessment(
                network,
                estimate.policy(),
                rates(model),
                estimate.evaluation(),
                budgetJoules,
                worstCase(model, estimate.policy()),
                OptionalDouble.empty(),
                exact.stream().mapToDouble(Estimate::deliveryProbability).findFirst(),
                Optional.of(estimate));
    }

    static boolean comparesWithExact(ModelKind kind, Network network) {
        return kind == ModelKind.PAPER && Density.tooDenseForExact(network).isEmpty();
    }

    private static List<ContactRates> rates(DeliveryModel model) {
        return IntStream.range(0, model.classCount()).mapToObj(model::rates).toList();
    }

    private static OptionalDouble worstCase(DeliveryModel model, Policy policy) {
        return policy.hasCopyLimits()
                ? OptionalDouble.of(Evaluator.worstCaseJoules(model, policy))
                : OptionalDouble.empty();
    }
}
