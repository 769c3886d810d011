package dtn.policy.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

class ApiKeysTest {
    @Test
    void acceptsEachListedKeyAndNothingNearIt() {
        ApiKeys keys = fromVariable("first, b64+/key== ,p${x}#{y}\r");

        assertThat(new String[] {"first", "b64+/key==", "p${x}#{y}"}).allMatch(keys::accepts);
        assertThat(new String[] {"", "firs", "first1", "FIRST", "first,b64+/key=="})
                .noneMatch(keys::accepts);
    }

    @Test
    void anEmptyVariableMeansNoKeys() {
        assertThat(fromVariable("").required()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", ",", "secret,", "secret other", "secrét"})
    void refusesAKeyThatNoClientCouldSendWithoutQuotingIt(String variable) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> fromVariable(variable))
                .withMessageContaining("DTN_API_KEYS")
                .withMessageNotContaining("secr");
    }

    private static ApiKeys fromVariable(String value) {
        var environment = new StandardEnvironment();
        String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
        environment
                .getPropertySources()
                .replace(name, new SystemEnvironmentPropertySource(name, Map.of("DTN_API_KEYS", value)));
        return new AccessConfiguration().apiKeys(environment);
    }
}
