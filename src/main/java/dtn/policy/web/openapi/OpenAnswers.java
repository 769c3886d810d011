package dtn.policy.web.openapi;

import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Gives {@code additionalProperties: true} to every object that an answer can hold. A generated client then passes
 * over a field that a later release adds, where it would otherwise throw.
 */
final class OpenAnswers {
    /** The objects of release 1.0, which clients know as closed. This list never grows. */
    private static final Set<String> CLOSED = Set.of("""
            Area BatchRequest BatchResponse BatchResult ClassReport ClassSpec DeliveryPoint EnergyReport
            EvaluationRequest EvaluationResponse Fault FitCheck FitRequest FitResponse Guarantee NetworkSpec
            NodeSummary Optimality PairRate PolicyCheck PolicyRequest PolicyResponse Problem PublishedClaims
            ReadingSpec RelayingSpec ReplayRequest ReplayResponse RoleSummary SchemeReport SimulationRequest
            SimulationResponse SpanCheck SummaryRequest SummaryResponse TechnologyEnergy TechnologySpec
            TraceClassSpec TraceColumns
            """.split("\\s+"));

    private OpenAnswers() {}

    static void open(OpenAPI api) {
        Deque<String> pending =
                new ArrayDeque<>(schemasNamedIn(api.getComponents().getResponses()));
        api.getPaths().values().stream()
                .flatMap(path -> path.readOperations().stream())
                .forEach(operation -> pending.addAll(schemasNamedIn(operation.getResponses())));
        Set<String> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            String name = pending.pop();
            Schema<?> schema = api.getComponents().getSchemas().get(name);
            if (schema != null && seen.add(name)) {
                pending.addAll(schemasNamedIn(schema));
                if (schema.getProperties() != null && !CLOSED.contains(name)) {
                    schema.setAdditionalProperties(true);
                }
            }
        }
    }

    private static List<String> schemasNamedIn(Object part) {
        return Json.mapper().valueToTree(part).findValuesAsText("$ref").stream()
                .map(reference -> reference.replace("#/components/schemas/", ""))
                .toList();
    }
}
