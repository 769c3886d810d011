package dtn.policy.service;

import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Configuration;

/** Binds every record of settings, wherever it is declared. */
@Configuration(proxyBeanMethods = false)
@ConfigurationPropertiesScan("dtn.policy")
class ServiceConfiguration {}
