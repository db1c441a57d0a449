package org.pentad.cli.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Catches Ctrl-C. A shutdown hook could not choose the exit status or notice a second press, so this uses the JDK's
 * signal class, which bundles can only reach by reflection.
 */
public final class InterruptKey {
    private InterruptKey() {}

    /** Runs an action at each press, in place of ending the process. */
    public static void onPress(Runnable action) {
        try {
            Class<?> signal = ClassLoader.getPlatformClassLoader().loadClass("sun.misc.Signal");
            Class<?> handler = ClassLoader.getPlatformClassLoader().loadClass("sun.misc.SignalHandler");
            MethodHandle run = MethodHandles.publicLookup()
                    .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                    .bindTo(action);
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance("INT"),
                            MethodHandleProxies.asInterfaceInstance(
                                    handler, MethodHandles.dropArguments(run, 0, signal)));
        } catch (ReflectiveOperationException e) {
            // This runtime keeps its signals to itself. Ctrl-C then ends the process, and files stay as they were.
        }
    }
}
