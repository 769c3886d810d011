package dtn.policy.web.explorer;

import jakarta.servlet.Filter;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Guards the explorer's files only: Swagger UI needs inline styles, and the API serves no pages. */
@Configuration(proxyBeanMethods = false)
class ExplorerConfiguration {
    /** The servlet pattern for the path {@code /} alone. */
    private static final String ROOT = "";

    @Bean
    FilterRegistrationBean<Filter> pageHeadersFilter() {
        var registration = new FilterRegistrationBean<Filter>(new PageHeadersFilter());
        registration.addUrlPatterns(ROOT, "/index.html", "/explorer/*");
        return registration;
    }
}
