package dtn.policy.web.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import io.swagger.v3.core.util.Yaml;
import io.swagger.v3.oas.models.OpenAPI;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OpenAnswersTest {
    @Test
    void opensOnlyNewObjectsThatAnAnswerCanHold() throws IOException {
        OpenAPI api = Yaml.mapper().readValue("""
                paths:
                  /v1/things:
                    post:
                      requestBody: {content: {application/json: {schema: {$ref: Question}}}}
                      responses: {'200': {content: {application/json: {schema: {$ref: PolicyResponse}}}}}
                components:
                  responses: {}
                  schemas:
                    Question: {type: object, properties: {text: {type: string}}}
                    PolicyResponse: {type: object, properties: {parts: {type: array, items: {$ref: Part}}}}
                    Part: {type: object, properties: {next: {$ref: Part}, kind: {$ref: Kind}, leaf: {allOf: [$ref: Leaf]}}}
                    Leaf: {type: object, properties: {text: {type: string}}}
                    Kind: {type: string, enum: [plain]}
                """, OpenAPI.class);

        OpenAnswers.open(api);

        assertThat(api.getComponents().getSchemas().entrySet())
                .filteredOn(schema -> Boolean.TRUE.equals(schema.getValue().getAdditionalProperties()))
                .extracting(Map.Entry::getKey)
                .containsExactlyInAnyOrder("Part", "Leaf");
    }
}
