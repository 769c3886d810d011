package dtn.policy.web.openapi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Offers {@code examples/<name>.json} as a named example of a route's JSON body. A test posts every one. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Repeatable(Example.All.class)
public @interface Example {
    String name();

    String summary();

    /** Holds repeated examples. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    @interface All {
        Example[] value();
    }
}
