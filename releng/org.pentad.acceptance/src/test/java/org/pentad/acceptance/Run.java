package org.pentad.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A program that has been started. Asking for a result waits for its end. */
final class Run implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 300;

    private final String command;
    private final Process process;
    private final File outputFile;
    private final File errorFile;
    private final CompletableFuture<String> output;
    private final CompletableFuture<String> errors;

    private Run(ProcessBuilder builder) throws IOException {
        command = String.join(" ", builder.command());
        process = builder.start();
        process.getOutputStream().close();
        outputFile = builder.redirectOutput().file();
        errorFile = builder.redirectError().file();
        output = outputFile == null
                ? read(process.getInputStream())
                : process.onExit().thenApply(end -> read(outputFile));
        errors = errorFile == null
                ? read(process.getErrorStream())
                : process.onExit().thenApply(end -> read(errorFile));
    }

    static Run of(ProcessBuilder builder) throws IOException {
        return new Run(builder);
    }

    static Run of(String... command) throws IOException {
        return new Run(new ProcessBuilder(command));
    }

    long pid() {
        return process.pid();
    }

    void onExit(Runnable action) {
        process.onExit().thenRun(action);
    }

    int status() {
        if (process.onExit()
                        .completeOnTimeout(null, PATIENCE_SECONDS, TimeUnit.SECONDS)
                        .join()
                == null) {
            close();
            fail("Did not end: " + this);
        }
        return process.exitValue();
    }

    /** Returns standard output. */
    String succeeds() {
        assertEquals(0, status(), this::toString);
        return output.join();
    }

    String output() {
        status();
        return output.join();
    }

    /** Standard output and standard error. */
    String printed() {
        return output() + errors.join();
    }

    /** Waits until a program that prints to files has printed a text. */
    void awaitPrinted(String text) throws IOException {
        Wine.Condition printed = () -> (read(outputFile) + read(errorFile)).contains(text);
        Wine.happens(Wine.PATIENCE, () -> !process.isAlive() || printed.holds());
        if (!printed.holds()) {
            close();
            fail("Did not print '" + text + "': " + this);
        }
    }

    void failsWith(int status, String message) {
        assertEquals(status, status(), this::toString);
        assertTrue(printed().contains(message), this::toString);
    }

    /** Kills it, with no chance to clean up. */
    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }

    @Override
    public String toString() {
        return command + "\n" + output.join() + errors.join();
    }

    private static String read(File file) {
        try {
            return new String(Files.readAllBytes(file.toPath()), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static CompletableFuture<String> read(InputStream stream) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try (stream) {
                        return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                task -> new Thread(task).start());
    }
}
