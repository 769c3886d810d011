package dtn.policy.web.explorer;

import dtn.policy.testing.http.TestService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The start of most browser tests: the page, freshly opened on the service with default settings. */
abstract class OpenExplorer {
    @RegisterExtension
    static final TestService service = TestService.shared();

    @RegisterExtension
    static final Browser browser = Browser.SHARED;

    final Explorer page = new Explorer(browser, service);

    @BeforeEach
    void open() {
        page.open();
    }
}
