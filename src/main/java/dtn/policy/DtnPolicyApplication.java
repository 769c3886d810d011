package dtn.policy;

import dtn.policy.cli.CommandRoot;
import dtn.policy.cli.Terminal;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Runs a command if one is given, and otherwise starts the service. */
@SpringBootApplication
public class DtnPolicyApplication {
    public static void main(String[] args) {
        if (CommandRoot.isCommand(args)) {
            System.exit(CommandRoot.run(Terminal.system(), args));
        }
        SpringApplication.run(DtnPolicyApplication.class, args);
    }
}
