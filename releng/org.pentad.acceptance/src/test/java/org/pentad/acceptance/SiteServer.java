package org.pentad.acceptance;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

/** Serves the update site on this machine. The first download of a bundle stops half-way, and stays open. */
final class SiteServer implements AutoCloseable {
    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    private final CompletableFuture<Boolean> stalled = new CompletableFuture<>();

    SiteServer() throws IOException {
        server.createContext("/", this::serve);
        server.setExecutor(request -> new Thread(request).start());
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    }

    CompletableFuture<Boolean> stalled() {
        return stalled;
    }

    private void serve(HttpExchange exchange) throws IOException {
        String name = exchange.getRequestURI().getPath().substring(1);
        Path file = Built.SITE.resolve(name);
        boolean exists = Files.isRegularFile(file);
        if (!exists || exchange.getRequestMethod().equals("HEAD")) {
            exchange.sendResponseHeaders(exists ? 200 : 404, -1);
            exchange.close();
            return;
        }
        byte[] content = Files.readAllBytes(file);
        exchange.sendResponseHeaders(200, content.length);
        if (name.startsWith("plugins/org.pentad.scheduler.cpsat.linux") && !stalled.isDone()) {
            exchange.getResponseBody().write(content, 0, content.length / 2);
            exchange.getResponseBody().flush();
            stalled.complete(true);
            return;
        }
        exchange.getResponseBody().write(content);
        exchange.close();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
