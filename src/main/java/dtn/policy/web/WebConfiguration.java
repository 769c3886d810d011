package dtn.policy.web;

import dtn.policy.api.json.JsonInput;
import dtn.policy.api.json.JsonOutput;
import dtn.policy.api.limits.Limits;
import dtn.policy.web.problem.ProblemValve;
import dtn.policy.web.transfer.ParsedResolver;
import dtn.policy.web.transfer.RenderedSender;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.catalina.core.StandardHost;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.TomcatContextCustomizer;
import org.springframework.boot.webmvc.autoconfigure.WebMvcRegistrations;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import tools.jackson.databind.json.JsonMapper;

/** Makes Spring and Tomcat read requests, and write answers and errors, the way that the routes do. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration {
    @Bean
    JsonMapper jsonMapper() {
        return JsonOutput.MAPPER;
    }

    /**
     * Puts our own reader and sender ahead of Spring's. Those would search the message converters for every request,
     * which takes half as long as a small solve.
     */
    @Bean
    WebMvcRegistrations readerAndSenderFirst(JsonInput input, Limits limits) {
        return new WebMvcRegistrations() {
            @Override
            public RequestMappingHandlerAdapter getRequestMappingHandlerAdapter() {
                return new RequestMappingHandlerAdapter() {
                    @Override
                    public void afterPropertiesSet() {
                        super.afterPropertiesSet();
                        setArgumentResolvers(ahead(new ParsedResolver(input), getArgumentResolvers()));
                        setReturnValueHandlers(ahead(new RenderedSender(limits), getReturnValueHandlers()));
                    }
                };
            }
        };
    }

    @Bean
    TomcatContextCustomizer problemValve() {
        return context -> ((StandardHost) context.getParent()).setErrorReportValveClass(ProblemValve.class.getName());
    }

    private static <T> List<T> ahead(T first, @Nullable List<T> others) {
        List<T> all = new ArrayList<>(Objects.requireNonNull(others));
        all.add(0, first);
        return all;
    }
}
