package dtn.policy.gateway.rules;

import dtn.policy.api.json.InvalidInputException;
import dtn.policy.api.json.JsonInput;
import dtn.policy.api.json.JsonOutput;
import dtn.policy.api.message.Messages;
import dtn.policy.api.network.RuleSpec;
import dtn.policy.forwarding.Rule;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;

/** Finds the rule in a bare rule, in an answer of the service that has one, or in a flow of a plan. */
final class RuleDocument implements DocumentFormat<Rule> {
    @Override
    public String noun() {
        return "rule";
    }

    @Override
    public byte[] write(Rule rule) {
        return JsonOutput.bytes(RuleSpec.of(rule));
    }

    @Override
    public Rule read(byte[] document, @Nullable String flow, JsonInput json) {
        JsonNode root = tree(document);
        if (root.has("fleet") || root.has("groups")) {
            throw new InvalidInputException("", "It is a fleet. Give it with --fleet.");
        }
        JsonNode holder = root.has("flows") ? flowOf(root.path("flows"), flow) : root;
        if (flow != null && !root.has("flows")) {
            throw new InvalidInputException("", "It is not a plan, so it has no flow " + Messages.quote(flow) + ".");
        }
        if (!holder.has("rule") && holder.has("deliveryProbability")) {
            throw new InvalidInputException(
                    "", "This answer has no rule. Ask for the policy with \"includeRule\": true.");
        }
        byte[] rule = holder.has("rule") ? JsonOutput.bytes(holder.path("rule")) : document;
        return json.read(rule, RuleSpec.class).validate(RuleSpec::toRule);
    }

    @Override
    public Optional<String> routeFor(byte[] document) {
        JsonNode root = tree(document);
        if (!root.has("network") || root.has("rule")) {
            return Optional.empty();
        }
        return Optional.of(root.has("flows") ? "/v1/plans" : root.has("includeRule") ? "/v1/policies" : "/v1/rules");
    }

    /** Broken JSON counts as having no fields. The reader of rules then says what is wrong with it. */
    static JsonNode tree(byte[] document) {
        try {
            return JsonOutput.MAPPER
                    .reader()
                    .with(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                    .readTree(document);
        } catch (JacksonException e) {
            return JsonOutput.MAPPER.missingNode();
        }
    }

    private static JsonNode flowOf(JsonNode flows, @Nullable String name) {
        List<JsonNode> all = flows.valueStream().toList();
        List<String> names =
                all.stream().map(flow -> flow.path("name").asString("")).toList();
        int index = name == null && all.size() == 1 ? 0 : names.indexOf(name);
        if (index < 0) {
            throw new InvalidInputException(
                    "",
                    "Choose one of the plan's flows by adding # and its name. It has " + Messages.some(names) + ".");
        }
        return all.get(index);
    }
}
