package dtn.policy.service;

import dtn.policy.model.ContactRates;
import dtn.policy.model.DeliveryModel;
import dtn.policy.model.Evaluation;
import dtn.policy.model.Evaluator;
import dtn.policy.model.ModelKind;
import dtn.policy.model.Network;
import dtn.policy.model.Policy;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * All that an answer says about one policy, whether the service chose it or the caller did.
 *
 * @param rates per class, those that the model used
 * @param exactDeliveryProbability under the paper model, what the exact one predicts, if it takes the network
 */
public record Assessment(
        Network network,
        Policy policy,
        List<ContactRates> rates,
        Evaluation evaluation,
        OptionalDouble budgetJoules,
        OptionalDouble exactDeliveryProbability) {

    static Assessment of(ModelKind kind, DeliveryModel model, Policy policy, OptionalDouble budgetJoules) {
        Network network = model.network();
        OptionalDouble exact =
                kind == ModelKind.PAPER && Density.tooDenseForExact(network).isEmpty()
                        ? OptionalDouble.of(Evaluator.evaluate(ModelKind.EXACT.of(network), policy)
                                .deliveryProbability())
                        : OptionalDouble.empty();
        return new Assessment(
                network,
                policy,
                IntStream.range(0, model.classCount()).mapToObj(model::rates).toList(),
                Evaluator.evaluate(model, policy),
                budgetJoules,
                exact);
    }
}
