package dtn.policy;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts the service. */
@SpringBootApplication
public class DtnPolicyApplication {
    public static void main(String[] args) {
        SpringApplication.run(DtnPolicyApplication.class, args);
    }
}
