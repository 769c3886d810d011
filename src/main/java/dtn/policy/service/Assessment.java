package dtn.policy.service;

import dtn.policy.model.ContactRates;
import dtn.policy.model.DeliveryModel;
import dtn.policy.model.Evaluation;
import dtn.policy.model.Evaluator;
import dtn.policy.model.ModelKind;
import dtn.policy.model.Network;
import dtn.policy.model.Policy;
import dtn.policy.multihop.Estimate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * All that an answer says about one policy, whether the service chose it or the caller did.
 *
 * @param rates per class, those that the model used
 * @param exactDeliveryProbability under the paper model, what the exact one predicts, if it takes the network
 * @param relayed the figures that only relaying has
 */
public record Assessment(
        Network network,
        Policy policy,
        List<ContactRates> rates,
        Evaluation evaluation,
        OptionalDouble budgetJoules,
        OptionalDouble exactDeliveryProbability,
        Optional<Estimate> relayed) {

    static Assessment ofTwoHops(ModelKind kind, DeliveryModel model, Policy policy, OptionalDouble budgetJoules) {
        Network network = model.network();
        OptionalDouble exact = comparesWithExact(kind, network)
                ? OptionalDouble.of(
                        Evaluator.evaluate(ModelKind.EXACT.of(network), policy).deliveryProbability())
                : OptionalDouble.empty();
        return new Assessment(
                network,
                policy,
                IntStream.range(0, model.classCount()).mapToObj(model::rates).toList(),
                Evaluator.evaluate(model, policy),
                budgetJoules,
                exact,
                Optional.empty());
    }

    static Assessment ofRelaying(
            ModelKind kind, Network network, Estimate estimate, Optional<Estimate> exact, OptionalDouble budgetJoules) {
        return new Assessment(
                network,
                estimate.policy(),
                network.classes().stream()
                        .map(relays -> kind.rates(network, relays))
                        .toList(),
                estimate.evaluation(),
                budgetJoules,
                exact.stream().mapToDouble(Estimate::deliveryProbability).findFirst(),
                Optional.of(estimate));
    }

    static boolean comparesWithExact(ModelKind kind, Network network) {
        return kind == ModelKind.PAPER && Density.tooDenseForExact(network).isEmpty();
    }
}
