package dtn.policy.testing.http;

import dtn.policy.DtnPolicyApplication;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

/**
 * The real application on a random loopback port, started at first use.
 *
 * <pre>
 * &#64;RegisterExtension static final TestService service = TestService.shared();
 * &#64;RegisterExtension static final TestService small = TestService.with("dtn.limits.max-classes=2");
 * </pre>
 *
 * A start takes seconds, so use the shared one unless a test needs other settings or untouched metrics.
 */
public final class TestService extends Client implements AfterAllCallback, AutoCloseable {
    private static final TestService SHARED = new TestService(List.of(), List.of());

    private final List<String> properties;
    private final List<Object> beans;
    private ConfigurableApplicationContext context;

    private TestService(List<String> properties, List<Object> beans) {
        this.properties = properties;
        this.beans = beans;
    }

    /** The one with default settings. It runs until the tests end. */
    public static TestService shared() {
        return SHARED;
    }

    /** One of its own, with {@code name=value} settings. It stops after the test class, or when it is closed. */
    public static TestService with(String... properties) {
        return new TestService(List.of(properties), List.of());
    }

    /** One of its own with the same settings and one more bean. */
    public TestService andBean(Object bean) {
        return new TestService(
                properties, Stream.concat(beans.stream(), Stream.of(bean)).toList());
    }

    @Override
    public int port() {
        return context().getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    public <T> T bean(Class<T> type) {
        return context().getBean(type);
    }

    @Override
    public void afterAll(ExtensionContext unused) {
        close();
    }

    @Override
    public synchronized void close() {
        if (this != SHARED && context != null) {
            context.close();
            context = null;
        }
    }

    private synchronized ConfigurableApplicationContext context() {
        if (context == null) {
            String[] arguments = Stream.concat(Stream.of("server.port=0"), properties.stream())
                    .map(property -> "--" + property)
                    .toArray(String[]::new);
            context = new SpringApplicationBuilder(DtnPolicyApplication.class)
                    .properties("logging.level.root=warn", "dtn.warm-up.seconds=0")
                    .initializers(
                            (GenericApplicationContext starting) -> beans.forEach(bean -> starting.getBeanFactory()
                                    .registerSingleton(bean.getClass().getName(), bean)))
                    .run(arguments);
        }
        return context;
    }
}
