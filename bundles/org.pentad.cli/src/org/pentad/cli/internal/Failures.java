package org.pentad.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.pentad.cli.CommandException;
import org.pentad.cli.Console;
import org.pentad.cli.ExitStatus;
import org.pentad.core.files.FileInUseException;
import org.pentad.core.input.Finding;
import org.pentad.core.input.InputException;
import org.pentad.core.input.Place;
import org.pentad.core.solver.SolveException;

/** Turns whatever a command throws into messages and an exit status. */
public final class Failures {
    /** The environment variable that brings stack traces back, for a bug report. */
    private static final String DEBUG = "PENTAD_DEBUG";

    private Failures() {}

    /** Why reading or writing failed, in the system's words. */
    public static String cause(IOException error) {
        if (error instanceof AccessDeniedException) {
            return "permission denied";
        } else if (error instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        String reason = error instanceof FileSystemException about ? about.getReason() : error.getMessage();
        return Objects.toString(reason, "the system gave no reason");
    }

    static ExitStatus report(Throwable failure, Console console, boolean asJson) {
        List<Finding> findings = failure instanceof InputException input
                ? input.findings()
                : List.of(Finding.error(Place.NOWHERE, message(failure)));
        console.report(findings);
        if (System.getenv(DEBUG) != null) {
            failure.printStackTrace();
        }
        if (asJson) {
            printJson(findings.stream().filter(Finding::isError).toList(), console);
        }
        return status(failure);
    }

    private static String message(Throwable failure) {
        if (failure instanceof CommandException
                || failure instanceof SolveException
                || failure instanceof KeptBesideException) {
            return String.valueOf(failure.getMessage());
        } else if (failure instanceof UncheckedIOException unchecked) {
            return message(unchecked.getCause());
        } else if (failure instanceof FileInUseException inUse) {
            return "Cannot write " + inUse.getFile() + ": " + inUse.getMessage() + ".";
        } else if (failure instanceof IOException io) {
            String file = io instanceof FileSystemException about ? about.getFile() : "a file";
            return "Cannot read or write " + file + ": " + cause(io) + ". Check its name, its folder and the disk.";
        } else if (failure instanceof OutOfMemoryError) {
            return "Out of memory. Give Java a larger heap, such as with JAVA_OPTS=-Xmx4g, or split the input.";
        }
        return "Pentad failed: " + failure + ". This is a bug; " + DEBUG + "=1 shows the details to report.";
    }

    private static ExitStatus status(Throwable failure) {
        if (failure instanceof CommandException command) {
            return command.status();
        } else if (failure instanceof SolveException solve) {
            return switch (solve.reason()) {
                case REFUSED, NO_SCHEDULE -> ExitStatus.BAD_INPUT;
                case CANCELLED -> ExitStatus.INTERRUPTED;
                case SCHEDULER_FAULT -> ExitStatus.FAULT;
            };
        }
        boolean byInput = failure instanceof InputException
                || failure instanceof IOException
                || failure instanceof UncheckedIOException
                || failure instanceof OutOfMemoryError;
        return byInput ? ExitStatus.BAD_INPUT : ExitStatus.FAULT;
    }

    private static void printJson(List<Finding> errors, Console console) {
        try {
            console.printJson(Map.of("errors", errors.stream().map(Failures::asObject)));
        } catch (IOException e) {
            console.error(message(e));
        }
    }

    private static Map<String, Object> asObject(Finding error) {
        Map<String, Object> object = new LinkedHashMap<>();
        Place place = error.place();
        object.put("file", Optional.of(place.file()).filter(name -> !name.isEmpty()));
        object.put("sheet", Optional.of(place.sheet()).filter(name -> !name.isEmpty()));
        object.put("row", Optional.of(place.row()).filter(number -> number > 0));
        object.put("column", Optional.of(place.column()).filter(number -> number > 0));
        object.put("message", error.message());
        return object;
    }
}
