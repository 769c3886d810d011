package dtn.policy.testing.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;

/** A connection to a test's own service, for what a well-behaved client cannot do: stall, or not read. */
public final class RawConnection implements AutoCloseable {
    private final Socket socket = new Socket();

    public RawConnection(Client service, String firstBytes) throws IOException {
        socket.setReceiveBufferSize(4096);
        socket.setSoTimeout(60_000);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), service.port()));
        send(firstBytes);
    }

    /** Sends the headers of a JSON request, and none of its body. */
    public static RawConnection startPost(Client service, String path, String framingHeader) throws IOException {
        return new RawConnection(
                service,
                "POST " + path + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n"
                        + "Content-Type: application/json\r\n" + framingHeader + "\r\n\r\n");
    }

    public void send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
    }

    /** Reads no further than the status. */
    public int status() throws IOException {
        String start = new String(socket.getInputStream().readNBytes("HTTP/1.1 200".length()), UTF_8);
        return Integer.parseInt(start.substring("HTTP/1.1 ".length()));
    }

    /** All that the service sends until it closes the connection. */
    public String rest() throws IOException {
        return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
