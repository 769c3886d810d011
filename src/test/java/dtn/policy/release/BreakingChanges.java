package dtn.policy.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.compare.OpenApiDiffOptions;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;

/**
 * What in the present OpenAPI file would break a program written against the released one.
 *
 * <p>openapi-diff judges routes, parameters, types and ranges. The rest is what it overlooks: names that become
 * classes and methods of a generated client, lost optional fields, and new fields in answers. Its rule against
 * new enum values is narrowed to schemas that only answers hold, since a shared one may grow for new requests.
 *
 * <p>A file cannot say when a new field or value appears. {@link ReleasedAnswersTest} and the released client check
 * that old requests get none.
 */
final class BreakingChanges {
    private final ApiFile released;
    private final ApiFile present;
    private final List<String> breaks = new ArrayList<>();

    private BreakingChanges(ApiFile released, ApiFile present) {
        this.released = released;
        this.present = present;
    }

    static List<String> between(ApiFile released, ApiFile present) {
        var changes = new BreakingChanges(released, present);
        changes.runOpenApiDiff();
        released.operations().forEach(changes::compareOperation);
        Set<String> answerOnly = released.heldByAny(ApiFile.ANSWERS);
        answerOnly.removeAll(released.heldByAny(ApiFile.REQUEST));
        released.schemas()
                .fieldNames()
                .forEachRemaining(name -> changes.compareSchema(name, answerOnly.contains(name)));
        return changes.breaks;
    }

    private void runOpenApiDiff() {
        OpenApiDiffOptions options = OpenApiDiffOptions.builder()
                .configProperty("incompatible.response.enum.increased", "false")
                .build();
        ChangedOpenApi diff =
                OpenApiCompare.fromContents(released.withBareReferences(), present.withBareReferences(), null, options);
        diff.getMissingEndpoints().forEach(route -> breaks.add("openapi-diff: lost " + route.getPathUrl()));
        diff.getChangedOperations().stream()
                .filter(operation -> operation.isIncompatible())
                .forEach(operation -> breaks.add("openapi-diff: incompatible " + operation.getPathUrl()));
        require(diff.isCompatible() || !breaks.isEmpty(), "openapi-diff: incompatible");
    }

    private void compareOperation(String route, JsonNode before) {
        JsonNode after = present.operations().get(route);
        if (after == null) {
            return;
        }
        for (String name : List.of("operationId", "tags")) {
            require(before.path(name).equals(after.path(name)), route + " changed its " + name);
        }
        for (String side : List.of(ApiFile.REQUEST, ApiFile.ANSWERS)) {
            require(
                    after.path(side)
                            .findValues("$ref")
                            .containsAll(before.path(side).findValues("$ref")),
                    route + " names another schema in its " + side);
        }
    }

    private void compareSchema(String name, boolean answerOnly) {
        JsonNode before = released.schemas().get(name);
        JsonNode after = present.schemas().get(name);
        if (after == null) {
            breaks.add("lost the schema " + name);
            return;
        }
        for (var field : before.path("properties").properties()) {
            JsonNode now = after.path("properties").path(field.getKey());
            String place = name + "." + field.getKey();
            require(!now.isMissingNode(), "lost " + place);
            require(
                    field.getValue().findValues("$ref").equals(now.findValues("$ref")),
                    place + " names another schema");
        }
        require(texts(after, "enum").containsAll(texts(before, "enum")), name + " lost a value");
        require(texts(before, "required").containsAll(texts(after, "required")), name + " has a new required field");
        if (answerOnly) {
            require(texts(before, "enum").containsAll(texts(after, "enum")), name + " has a new value");
            require(texts(after, "required").containsAll(texts(before, "required")), name + " may now lack a field");
            require(
                    !gainedAField(name) || canBeAskedFor(name),
                    name + " has a field that no new request field asks for");
        }
    }

    private boolean canBeAskedFor(String answerSchema) {
        return released.operations().values().stream()
                .filter(operation ->
                        released.heldBy(operation.get(ApiFile.ANSWERS)).contains(answerSchema))
                .flatMap(operation -> released.heldBy(operation.path(ApiFile.REQUEST)).stream())
                .anyMatch(this::gainedAField);
    }

    private boolean gainedAField(String name) {
        return present.schemas().path(name).path("properties").size()
                > released.schemas().path(name).path("properties").size();
    }

    private static List<String> texts(JsonNode schema, String keyword) {
        return schema.path(keyword).valueStream().map(JsonNode::asText).toList();
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            breaks.add(otherwise);
        }
    }
}
