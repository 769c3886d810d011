package dtn.policy.service.redis;

import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.testcontainers.DockerClientFactory;

/** Skips tests that need containers when no engine answers, and says so: Maven itself only counts them. */
final class DockerIsAvailable implements ExecutionCondition {
    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (DockerClientFactory.instance().isDockerAvailable()) {
            return ConditionEvaluationResult.enabled("A Docker engine answers");
        }
        String reason = "SKIPPED " + context.getDisplayName() + ": the tests against a real Redis need Docker.";
        System.out.println(reason);
        return ConditionEvaluationResult.disabled(reason);
    }
}
