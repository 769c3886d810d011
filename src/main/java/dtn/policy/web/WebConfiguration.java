package dtn.policy.web;

import dtn.policy.web.json.JsonOutput;
import dtn.policy.web.problem.ProblemValve;
import org.apache.catalina.core.StandardHost;
import org.springframework.boot.tomcat.TomcatContextCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import tools.jackson.databind.json.JsonMapper;

/** Makes Spring and Tomcat write answers and errors the way that the routes do. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration {
    @Bean
    JsonMapper jsonMapper() {
        return JsonOutput.MAPPER;
    }

    @Bean
    TomcatContextCustomizer problemValve() {
        return context -> ((StandardHost) context.getParent()).setErrorReportValveClass(ProblemValve.class.getName());
    }
}
