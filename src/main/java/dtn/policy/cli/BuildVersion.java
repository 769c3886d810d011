package dtn.policy.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import picocli.CommandLine.IVersionProvider;

/** The version that the build recorded, which {@code /actuator/info} shows too. */
final class BuildVersion implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
        Properties build = new Properties();
        try (InputStream recorded = BuildVersion.class.getResourceAsStream("/META-INF/build-info.properties")) {
            if (recorded != null) {
                build.load(recorded);
            }
        }
        return new String[] {"dtn-policy " + build.getProperty("build.version", "(not built by Maven)")};
    }
}
