package org.pentad.ui;

import java.util.Map;
import org.eclipse.core.commands.NotEnabledException;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Runs the workbench's commands from code, on the UI thread. */
public final class Commands {
    private Commands() {}

    /** Runs a command, if it is enabled. */
    public static void run(String id) {
        run(id, Map.of());
    }

    /** Runs a command with parameters, if it is enabled. */
    public static void run(String id, Map<String, String> parameters) {
        IWorkbenchWindow window = Parts.page().getWorkbenchWindow();
        try {
            ParameterizedCommand command = ParameterizedCommand.generateCommand(
                    window.getService(ICommandService.class).getCommand(id), parameters);
            if (command == null) {
                throw new IllegalArgumentException("No command " + id + " takes " + parameters.keySet());
            }
            window.getService(IHandlerService.class).executeCommand(command, null);
        } catch (NotEnabledException e) {
            window.getShell().getDisplay().beep();
        } catch (CommandException e) {
            throw new IllegalStateException("Command " + id + " failed", e);
        }
    }
}
