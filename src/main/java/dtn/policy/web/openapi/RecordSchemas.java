package dtn.policy.web.openapi;

import com.fasterxml.jackson.databind.JavaType;
import dtn.policy.api.json.Deferred;
import dtn.policy.api.json.Doc;
import dtn.policy.api.json.Field;
import dtn.policy.api.json.Parsed;
import dtn.policy.api.json.Range;
import dtn.policy.api.message.Names;
import dtn.policy.web.transfer.Rendered;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.ComposedSchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Describes our records from the declarations that reading enforces, so that the two cannot disagree. */
@Component
@SuppressWarnings("rawtypes") // Swagger's interfaces use the raw Schema.
final class RecordSchemas implements ModelConverter {
    private static final Set<Class<?>> WRAPPERS = Set.of(Parsed.class, Deferred.class, Rendered.class);

    /**
     * The objects of release 1.0, which clients know as closed. This list never grows. Every later object has
     * {@code additionalProperties: true}, so that a generated client passes over a new field and does not throw.
     */
    private static final Set<String> CLOSED = Set.of("""
            Area BatchRequest BatchResponse BatchResult ClassReport ClassSpec DeliveryPoint EnergyReport
            EvaluationRequest EvaluationResponse Fault FitCheck FitRequest FitResponse Guarantee NetworkSpec
            NodeSummary Optimality PairRate PolicyCheck PolicyRequest PolicyResponse Problem PublishedClaims
            ReadingSpec RelayingSpec ReplayRequest ReplayResponse RoleSummary SchemeReport SimulationRequest
            SimulationResponse SpanCheck SummaryRequest SummaryResponse TechnologyEnergy TechnologySpec
            TraceClassSpec TraceColumns
            """.split("\\s+"));

    private final Map<String, Class<?>> typesByName = new ConcurrentHashMap<>();

    @Override
    public @Nullable Schema resolve(AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        JavaType javaType = Json.mapper().constructType(type.getType());
        if (WRAPPERS.contains(javaType.getRawClass()) || isOurs(javaType.getRawClass())) {
            return describe(javaType, context);
        }
        return chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
    }

    private static boolean isOurs(Class<?> type) {
        return (type.isRecord() || type.isEnum()) && type.getName().startsWith("dtn.policy.");
    }

    private Schema<?> describe(JavaType type, ModelConverterContext context) {
        Class<?> raw = type.getRawClass();
        if (WRAPPERS.contains(raw)) {
            return describe(type.containedType(0), context);
        }
        if (type.isCollectionLikeType()) {
            return new ArraySchema().items(describe(type.getContentType(), context));
        }
        if (!isOurs(raw)) {
            // The context hands out one shared schema per type, and each field needs its own.
            return Json.mapper().convertValue(context.resolve(new AnnotatedType(type)), Schema.class);
        }
        Class<?> namesake = typesByName.putIfAbsent(raw.getSimpleName(), raw);
        if (namesake != null && namesake != raw) {
            throw new IllegalStateException(raw + " and " + namesake + " would share one schema. Rename one.");
        }
        context.defineModel(raw.getSimpleName(), raw.isEnum() ? keywords(raw) : object(raw, context));
        return new Schema<>().$ref(raw.getSimpleName());
    }

    private static Schema<?> keywords(Class<?> type) {
        return new StringSchema()
                ._enum(Arrays.stream(type.getEnumConstants())
                        .map(constant -> Names.keyword((Enum<?>) constant))
                        .toList());
    }

    private Schema<?> object(Class<?> record, ModelConverterContext context) {
        Schema<?> object = new ObjectSchema();
        object.setAdditionalProperties(CLOSED.contains(record.getSimpleName()) ? null : true);
        Doc doc = record.getAnnotation(Doc.class);
        object.setDescription(doc == null ? null : doc.value());
        for (Field field : Field.of(record)) {
            Schema<?> property = describe(Json.mapper().constructType(field.type()), context);
            if (field.range() != null) {
                restrict(property.getItems() == null ? property : property.getItems(), field.range());
            }
            if (field.doc() != null) {
                // OpenAPI 3.0 ignores whatever stands beside a reference.
                property = property.get$ref() == null ? property : new ComposedSchema().addAllOfItem(property);
                property.setDescription(field.doc());
            }
            object.addProperty(field.name(), property);
            if (field.required() || field.inEveryAnswer()) {
                object.addRequiredItem(field.name());
            }
        }
        return object;
    }

    private static void restrict(Schema<?> number, Range range) {
        number.setMinimum(decimal(range.min()));
        number.setExclusiveMinimum(range.aboveMin() ? true : null);
        number.setMaximum(decimal(range.max()));
    }

    private static @Nullable BigDecimal decimal(double bound) {
        return Double.isInfinite(bound)
                ? null
                : new BigDecimal(BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString());
    }
}
