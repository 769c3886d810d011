package dtn.policy.service;

import dtn.policy.api.Engine;
import dtn.policy.api.json.JsonInput;
import dtn.policy.api.limits.Limits;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/** Makes the engine, and binds every record of settings, wherever it is declared. */
@Configuration(proxyBeanMethods = false)
@ConfigurationPropertiesScan("dtn.policy")
class ServiceConfiguration {
    @Bean
    Limits limits(Environment environment) {
        return Limits.from(environment::getProperty);
    }

    @Bean
    Engine engine(Limits limits) {
        return new Engine(limits);
    }

    @Bean
    JsonInput jsonInput(Engine engine) {
        return engine.json();
    }
}
