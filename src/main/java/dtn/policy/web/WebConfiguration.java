package dtn.policy.web;

import dtn.policy.api.json.JsonOutput;
import dtn.policy.web.problem.ProblemValve;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.catalina.core.StandardHost;
import org.springframework.boot.tomcat.TomcatContextCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.MediaType;
import org.springframework.web.accept.HeaderContentNegotiationStrategy;
import org.springframework.web.servlet.config.annotation.ContentNegotiationConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.json.JsonMapper;

/** Makes Spring and Tomcat write answers and errors the way that the routes do. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {
    @Bean
    JsonMapper jsonMapper() {
        return JsonOutput.MAPPER;
    }

    @Bean
    TomcatContextCustomizer problemValve() {
        return context -> ((StandardHost) context.getParent()).setErrorReportValveClass(ProblemValve.class.getName());
    }

    @Override
    public void configureContentNegotiation(ContentNegotiationConfigurer negotiation) {
        var header = new HeaderContentNegotiationStrategy();
        negotiation.strategies(List.of(request -> header.resolveMediaTypes(request).stream()
                .map(WebConfiguration::meant)
                .toList()));
    }

    /**
     * JSON is always UTF-8 (RFC 8259), so a charset in Accept means nothing. And a generated client may ask for the
     * first JSON type that its route lists, which can be that of the problems.
     */
    private static MediaType meant(MediaType accepted) {
        Map<String, String> parameters = new HashMap<>(accepted.getParameters());
        parameters.keySet().removeIf("charset"::equalsIgnoreCase);
        boolean problem = accepted.equalsTypeAndSubtype(MediaType.APPLICATION_PROBLEM_JSON);
        return new MediaType(problem ? MediaType.APPLICATION_JSON : accepted, parameters);
    }
}
