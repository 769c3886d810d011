package dtn.policy.web.access;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/**
 * Describes the key in the OpenAPI file, which gives Swagger UI its Authorize button. The file is the same with and
 * without keys, so it calls the key optional.
 */
@Component
final class AccessDescription implements OpenApiCustomizer {
    private static final String SCHEME = "apiKey";
    private static final String REFUSAL = "Unauthorized";

    @Override
    public void customise(OpenAPI api) {
        var bearer = new SecurityScheme()
                .type(SecurityScheme.Type.HTTP)
                .scheme("bearer")
                .description("One of the keys in `DTN_API_KEYS`. A service without that setting needs none.");
        var problem = new MediaType().schema(new Schema<>().$ref("Problem"));
        var refusal = new ApiResponse()
                .description("The service has API keys, and the request carries none of them.")
                .content(new Content().addMediaType("application/problem+json", problem));

        api.getComponents().addSecuritySchemes(SCHEME, bearer).addResponses(REFUSAL, refusal);
        api.addSecurityItem(new SecurityRequirement().addList(SCHEME)).addSecurityItem(new SecurityRequirement());
        api.getPaths().values().stream()
                .flatMap(path -> path.readOperations().stream())
                .forEach(operation -> operation.getResponses().put("401", new ApiResponse().$ref(REFUSAL)));
    }
}
