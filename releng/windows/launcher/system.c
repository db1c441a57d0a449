/* Strings, files, output and processes. */
#include "launcher.h"
#include <stdio.h>
#include <stdlib.h>

#define LONGEST_PATH 32768

wchar_t *format(const wchar_t *pattern, ...) {
    va_list values;
    va_start(values, pattern);
    size_t size = _vscwprintf(pattern, values) + 1;
    va_end(values);
    wchar_t *result = calloc(size, sizeof *result);
    va_start(values, pattern);
    _vsnwprintf(result, size, pattern, values);
    va_end(values);
    return result;
}

/* NULL if it is not set, or empty. */
wchar_t *variable(const wchar_t *name) {
    DWORD size = GetEnvironmentVariableW(name, NULL, 0);
    wchar_t *value = calloc(size + 1, sizeof *value);
    return GetEnvironmentVariableW(name, value, size) ? value : NULL;
}

wchar_t *this_program(void) {
    wchar_t *path = calloc(LONGEST_PATH, sizeof *path);
    GetModuleFileNameW(NULL, path, LONGEST_PATH);
    return path;
}

/* The full path of something in the installation. */
wchar_t *installed(const wchar_t *name) {
    wchar_t *folder = this_program();
    *wcsrchr(folder, L'\\') = 0;
    return format(L"%ls\\%ls", folder, name);
}

/* The last file that matches, or NULL. */
wchar_t *find_file(const wchar_t *folder, const wchar_t *pattern) {
    WIN32_FIND_DATAW entry;
    HANDLE search = FindFirstFileW(format(L"%ls\\%ls", folder, pattern), &entry);
    if (search == INVALID_HANDLE_VALUE) {
        return NULL;
    }
    wchar_t *found;
    do {
        found = format(L"%ls\\%ls", folder, entry.cFileName);
    } while (FindNextFileW(search, &entry));
    FindClose(search);
    return found;
}

BOOL exists(const wchar_t *path) {
    return GetFileAttributesW(path) != INVALID_FILE_ATTRIBUTES;
}

/* A text in the user's language. */
wchar_t *text(UINT id, const wchar_t *detail) {
    wchar_t pattern[512];
    LoadStringW(GetModuleHandleW(NULL), id, pattern, ARRAYSIZE(pattern));
    return format(pattern, detail);
}

/* A console gets the characters themselves, whatever its code page. A file or a pipe gets UTF-8. */
void write_text(DWORD stream, const wchar_t *characters, DWORD count) {
    HANDLE handle = GetStdHandle(stream);
    DWORD ignored;
    if (GetConsoleMode(handle, &ignored)) {
        WriteConsoleW(handle, characters, count, &ignored, NULL);
        return;
    }
    char *bytes = malloc(3 * count);
    int size = WideCharToMultiByte(CP_UTF8, 0, characters, count, bytes, 3 * count, NULL, NULL);
    WriteFile(handle, bytes, size, &ignored, NULL);
    free(bytes);
}

_Noreturn void fail(UINT id, const wchar_t *detail) {
    wchar_t *line = format(L"pentad: %ls\r\n", text(id, detail));
    write_text(STD_ERROR_HANDLE, line, wcslen(line));
    ExitProcess(CANNOT_START);
}

/* Starts this program again, with no console. What it prints goes to the inheritable output, or nowhere. */
HANDLE start_self(const wchar_t *role, wchar_t *command_line, HANDLE output) {
    STARTUPINFOW startup = {.cb = sizeof startup, .dwFlags = STARTF_USESTDHANDLES};
    startup.hStdOutput = startup.hStdError = output;
    PROCESS_INFORMATION process;
    SetEnvironmentVariableW(ROLE, role);
    BOOL started = CreateProcessW(
        this_program(), command_line, NULL, NULL, output != NULL, DETACHED_PROCESS, NULL, NULL, &startup, &process);
    SetEnvironmentVariableW(ROLE, NULL);
    return started ? process.hProcess : NULL;
}

/* Returns the exit status of a process, which is NULL if it did not start. */
DWORD await(HANDLE process) {
    DWORD status = CANNOT_START;
    if (process) {
        WaitForSingleObject(process, INFINITE);
        GetExitCodeProcess(process, &status);
    }
    return status;
}
