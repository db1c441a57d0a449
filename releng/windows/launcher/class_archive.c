/*
 * Pentad starts faster from an archive of its classes. The first start makes it, and only one ever tries. It lies on an
 * archive of Java's own classes, which is made here too: a runtime that was linked on another system has none.
 */
#include "launcher.h"
#include <shlobj.h>
#include <stdio.h>

static unsigned mix(unsigned hash, const void *data, size_t size) {
    for (const unsigned char *byte = data; size > 0; size--) {
        hash = (hash ^ *byte++) * 16777619;
    }
    return hash;
}

/* The JVM ignores an archive once its files have moved or changed. */
static unsigned mix_file(unsigned hash, const wchar_t *path) {
    WIN32_FILE_ATTRIBUTE_DATA file;
    if (!path || !GetFileAttributesExW(path, GetFileExInfoStandard, &file)) {
        return hash;
    }
    wchar_t *name = CharLowerW(format(L"%ls", path));
    hash = mix(hash, name, wcslen(name) * sizeof *name);
    hash = mix(hash, &file.ftLastWriteTime, sizeof file.ftLastWriteTime);
    return mix(hash, &file.nFileSizeLow, sizeof file.nFileSizeLow);
}

static wchar_t *folder_in(const wchar_t *parent) {
    return format(L"%ls\\classes-%08x", parent, mix_file(mix_file(2166136261, jvm_library()), launcher_jar()));
}

/* As UserFolders.cache(). */
static wchar_t *cache(void) {
    wchar_t *home = variable(L"PENTAD_HOME");
    wchar_t *local = variable(L"LOCALAPPDATA");
    return home    ? _wfullpath(NULL, format(L"%ls\\start", home), 0)
           : local ? format(L"%ls\\Pentad\\start", local)
                   : NULL;
}

/* NULL if nobody has begun to make it. */
static wchar_t *archive_folder(void) {
    wchar_t *shared = folder_in(installed(L"configuration"));
    if (exists(shared)) {
        return shared;
    }
    return cache() && exists(folder_in(cache())) ? folder_in(cache()) : NULL;
}

wchar_t *class_archive_option(void) {
    wchar_t *folder = archive_folder();
    return folder && exists(format(L"%ls\\classes.jsa", folder))
               ? format(L"\"-XX:SharedArchiveFile=%ls\\java.jsa;%ls\\classes.jsa\"", folder, folder)
               : L"";
}

static BOOL claim_folder(void) {
    if (CreateDirectoryW(folder_in(installed(L"configuration")), NULL)) {
        return TRUE;
    }
    if (GetLastError() == ERROR_ALREADY_EXISTS || !cache()) {
        return FALSE;
    }
    SHCreateDirectoryExW(NULL, cache(), NULL);
    return CreateDirectoryW(folder_in(cache()), NULL);
}

/* Returns the process that makes the archive, which Ctrl-C does not reach, or NULL if there is nothing to do. */
HANDLE start_archiving(void) {
    BOOL complete = launcher_jar() && exists(jvm_library());
    return complete && !archive_folder() && claim_folder() ? start_self(L"archive", NULL, NULL) : NULL;
}

static void archive_a_solve(const wchar_t *folder) {
    wchar_t *sample = format(L"%ls\\sample.fjs", folder);
    FILE *file = _wfopen(sample, L"w");
    if (!file) {
        fail(TEXT_INCOMPLETE, sample);
    }
    fputs("2 2\n2 2 1 3 2 5 1 2 2\n1 1 2 3\n", file);
    fclose(file);
    wchar_t *solve[] = {L"solve", sample, L"--scheduler", L"ffa", L"--out", format(L"%ls\\sample.csv", folder), L"--json"};
    run_java(
        format(L"\"-XX:SharedArchiveFile=%ls\\java.jsa\" \"-XX:ArchiveClassesAtExit=%ls\\unfinished.jsa\"", folder, folder),
        ARRAYSIZE(solve), solve);
}

/* Ends the process if it has a part in archiving. Each JVM needs a process of its own. */
void serve_archiving(const wchar_t *role) {
    wchar_t *folder = role ? archive_folder() : NULL;
    if (!role || wcsncmp(role, L"archive", wcslen(L"archive")) != 0) {
        return;
    } else if (!folder) {
        ExitProcess(CANNOT_START);
    } else if (wcscmp(role, L"archive Java") == 0) {
        run_java(format(L"-Xshare:dump \"-XX:SharedArchiveFile=%ls\\java.jsa\"", folder), 0, NULL);
    } else if (wcscmp(role, L"archive Pentad") == 0) {
        archive_a_solve(folder);
    }
    BOOL made = await(start_self(L"archive Java", NULL, NULL)) == 0 &&
                await(start_self(L"archive Pentad", NULL, NULL)) == 0 &&
                MoveFileW(format(L"%ls\\unfinished.jsa", folder), format(L"%ls\\classes.jsa", folder));
    ExitProcess(made ? 0 : CANNOT_START);
}
