/* pentad.exe: runs a command in the console that started it. JAVA_OPTS reaches the JVM. */
#include "launcher.h"

/* Has the C library expand *.fjs, which Windows' shells leave to the program. */
int _dowildcard = -1;

int wmain(int count, wchar_t **arguments) {
    serve_archiving(variable(ROLE));
    if (count > 1) {
        await(start_archiving());
    }
    BOOL brief = count > 1 && (wcscmp(arguments[1], L"install") == 0 || wcscmp(arguments[1], L"uninstall") == 0);
    wchar_t *own = variable(L"JAVA_OPTS");
    run_java(format(L"-Dpentad.launcher=command %ls %ls %ls", brief ? L"-XX:TieredStopAtLevel=1" : L"",
                    class_archive_option(), own ? own : L""),
             count - 1, arguments + 1);
}
