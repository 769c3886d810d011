package dtn.policy.api.json;

import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a record declares about one of its fields. It is required unless it is {@code @Nullable}. */
public record Field(
        String name,
        Type type,
        boolean required,
        boolean inEveryAnswer,
        @Nullable String doc,
        @Nullable Range range,
        @Nullable Bounded bounded) {

    /** The most characters in any text of a request. */
    public static final int MAX_TEXT_LENGTH = 200;

    public static List<Field> of(Class<?> record) {
        return Arrays.stream(record.getRecordComponents()).map(Field::of).toList();
    }

    private static Field of(RecordComponent component) {
        Doc doc = component.getAnnotation(Doc.class);
        return new Field(
                component.getName(),
                component.getGenericType(),
                !component.getAnnotatedType().isAnnotationPresent(Nullable.class),
                component.isAnnotationPresent(InEveryAnswer.class),
                doc == null ? null : doc.value(),
                component.getAnnotation(Range.class),
                component.getAnnotation(Bounded.class));
    }
}
