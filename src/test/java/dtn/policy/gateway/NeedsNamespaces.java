package dtn.policy.gateway;

import java.io.IOException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Skips tests where no network namespace can be made, and says so. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(NeedsNamespaces.Condition.class)
@interface NeedsNamespaces {
    final class Condition implements ExecutionCondition {
        @Override
        public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
            if (canMakeOne()) {
                return ConditionEvaluationResult.enabled("A network namespace can be made");
            }
            String reason =
                    "SKIPPED " + context.getDisplayName() + ": it needs root on Linux, to make network namespaces.";
            System.out.println(reason);
            return ConditionEvaluationResult.disabled(reason);
        }

        private static boolean canMakeOne() {
            try {
                return new ProcessBuilder("unshare", "--net", "true")
                                .start()
                                .onExit()
                                .join()
                                .exitValue()
                        == 0;
            } catch (IOException e) {
                return false;
            }
        }
    }
}
