package dtn.policy.testing;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import org.slf4j.LoggerFactory;

/** Every line that is logged while it is open, with its context. Open it after the service has started. */
public final class RecordedLog extends AppenderBase<ILoggingEvent> implements AutoCloseable {
    private final Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    private final StringBuilder lines = new StringBuilder();

    public RecordedLog() {
        start();
        root.addAppender(this);
    }

    @Override
    protected synchronized void append(ILoggingEvent event) {
        lines.append(event.getMDCPropertyMap())
                .append(' ')
                .append(event.getFormattedMessage())
                .append('\n');
    }

    public synchronized String text() {
        return lines.toString();
    }

    @Override
    public void close() {
        root.detachAppender(this);
    }
}
