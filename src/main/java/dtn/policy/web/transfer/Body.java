package dtn.policy.web.transfer;

import dtn.policy.api.limits.Limits;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;

/** A request body in memory, counted as it is filled. It is read once, and lets go of each block that has been read. */
final class Body extends ServletInputStream {
    private static final int BLOCK_BYTES = 8192;

    private final Deque<ByteBuffer> blocks = new ArrayDeque<>();
    private final Limits limits;
    private final Lease lease;

    private long length;

    Body(Limits limits, Lease lease) {
        this.limits = limits;
        this.lease = lease;
    }

    /** Appends what one read of {@code source} gives. False at its end. */
    boolean append(InputStream source) throws IOException {
        if (blocks.isEmpty() || blocks.getLast().limit() == BLOCK_BYTES) {
            blocks.add(ByteBuffer.allocate(BLOCK_BYTES).limit(0));
        }
        ByteBuffer block = blocks.getLast();
        int count = source.read(block.array(), block.arrayOffset() + block.limit(), BLOCK_BYTES - block.limit());
        if (count < 0) {
            return false;
        }
        block.limit(block.limit() + count);
        length += count;
        if (length > limits.maxBodyBytes()) {
            throw limits.bodyTooLarge();
        }
        lease.coverBody(length);
        return true;
    }

    void appendAll(InputStream source) throws IOException {
        boolean more = true;
        while (more) {
            more = append(source);
        }
    }

    /** Drops the content and gives its memory back. */
    void discard() {
        blocks.clear();
        lease.close();
    }

    @Override
    public int read() {
        return isFinished() ? -1 : Byte.toUnsignedInt(blocks.getFirst().get());
    }

    @Override
    public int read(byte[] target, int offset, int wanted) {
        if (isFinished()) {
            return -1;
        }
        int count = Math.min(wanted, available());
        blocks.getFirst().get(target, offset, count);
        return count;
    }

    @Override
    public int available() {
        return isFinished() ? 0 : blocks.getFirst().remaining();
    }

    @Override
    public boolean isFinished() {
        while (!blocks.isEmpty() && !blocks.getFirst().hasRemaining()) {
            blocks.removeFirst();
        }
        return blocks.isEmpty();
    }

    @Override
    public boolean isReady() {
        return true;
    }

    @Override
    public void setReadListener(ReadListener listener) {
        throw new IllegalStateException("The body has already arrived");
    }
}
