/*
 * pentad-workbench.exe: runs the workbench, with no console. Java runs in a second process, so that this one can start
 * it again, and can say in a dialog why it ended, even after a crash.
 */
#include "launcher.h"
#include <stdlib.h>

/* As in org.pentad.launcher.Workbench. */
#define RESTART 23
#define RELAUNCH 24

#define SHOWN_BYTES 1200

/* A pipe would need a reader, and would stay open in the programs that the workbench starts. */
static HANDLE open_log(void) {
    wchar_t folder[MAX_PATH + 1];
    GetTempPathW(ARRAYSIZE(folder), folder);
    SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};
    HANDLE log = CreateFileW(format(L"%lspentad-%lu-%lu.log", folder, GetCurrentProcessId(), GetTickCount()),
                             GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE, &inherited, CREATE_ALWAYS,
                             FILE_ATTRIBUTE_TEMPORARY | FILE_FLAG_DELETE_ON_CLOSE, NULL);
    return log == INVALID_HANDLE_VALUE ? NULL : log;
}

static wchar_t *last_lines(HANDLE log) {
    static char bytes[SHOWN_BYTES + 1];
    static wchar_t characters[SHOWN_BYTES + 1];
    BOOL cut = log && GetFileSize(log, NULL) > SHOWN_BYTES;
    DWORD count;
    SetFilePointer(log, cut ? -SHOWN_BYTES : 0, NULL, cut ? FILE_END : FILE_BEGIN);
    ReadFile(log, bytes, SHOWN_BYTES, &count, NULL);
    char *line_end = strchr(bytes, '\n');
    MultiByteToWideChar(CP_UTF8, 0, cut && line_end ? line_end + 1 : bytes, -1, characters, ARRAYSIZE(characters));
    return characters;
}

int wmain(int count, wchar_t **arguments) {
    wchar_t *role = variable(ROLE);
    serve_archiving(role);
    if (role) {
        SetEnvironmentVariableW(ROLE, NULL);
        wchar_t *own = variable(L"JAVA_OPTS");
        run_java(format(L"-Dpentad.launcher=workbench -XX:MaxGCPauseMillis=50 %ls %ls", class_archive_option(),
                        own ? own : L""),
                 count - 1, arguments + 1);
    }
    /* Nobody waits for it: a double click that shows nothing for seconds gets a second one. */
    start_archiving();
    HANDLE log = open_log();
    DWORD status;
    do {
        status = await(start_self(L"workbench", format(L"%ls", GetCommandLineW()), log));
    } while (status == RESTART || status == RELAUNCH);
    if (status != 0 && !GetSystemMetrics(SM_SHUTTINGDOWN)) {
        wchar_t *message = text(TEXT_FAILED, format(status <= 255 ? L"%lu" : L"0x%lX", status));
        MessageBoxW(NULL, format(L"%ls\n\n%ls", message, last_lines(log)), L"Pentad", MB_ICONERROR | MB_SETFOREGROUND);
    }
    return status;
}
