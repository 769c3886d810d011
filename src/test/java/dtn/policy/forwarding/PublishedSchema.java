package dtn.policy.forwarding;

import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.api.json.Field;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Compares a published JSON schema with the record that is read. */
final class PublishedSchema {
    private PublishedSchema() {}

    static void assertDescribes(JsonNode schema, Class<?> record) {
        List<Field> fields = Field.of(record);
        assertThat(schema.get("properties").propertyNames())
                .containsExactlyElementsOf(fields.stream().map(Field::name).toList());
        assertThat(schema.get("required").valueStream().map(JsonNode::asString))
                .containsExactlyElementsOf(
                        fields.stream().filter(Field::required).map(Field::name).toList());
        fields.stream().filter(field -> field.range() != null).forEach(field -> {
            JsonNode property = schema.get("properties").get(field.name());
            JsonNode number = property.has("items") ? property.get("items") : property;
            assertThat(number.get("minimum").asDouble())
                    .as(field.name())
                    .isEqualTo(field.range().min());
            assertThat(number.path("maximum").asDouble(Double.POSITIVE_INFINITY))
                    .as(field.name())
                    .isEqualTo(field.range().max());
        });
    }
}
