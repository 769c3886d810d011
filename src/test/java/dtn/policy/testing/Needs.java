package dtn.policy.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Skips tests for want of a program on the PATH, and says so. In CI, {@code .ci/no-skips} then fails the run. */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(Needs.Condition.class)
public @interface Needs {
    /** The programs, each as {@link Programs#find} takes it. */
    String[] value();

    final class Condition implements ExecutionCondition {
        @Override
        public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
            List<String> missing = context.getElement().map(test -> test.getAnnotation(Needs.class)).stream()
                    .flatMap(needs -> Arrays.stream(needs.value()))
                    .filter(names -> Programs.find(names).isEmpty())
                    .toList();
            if (missing.isEmpty()) {
                return ConditionEvaluationResult.enabled("The programs are on the PATH");
            }
            String reason = "SKIPPED " + context.getDisplayName() + ": it needs "
                    + String.join(" and ", missing).replace("|", " or ") + " on the PATH.";
            System.out.println(reason);
            return ConditionEvaluationResult.disabled(reason);
        }
    }
}
