/* What pentad.exe and pentad-workbench.exe share. Their strings live as long as the process, and are never freed. */
#include <windows.h>

/* As in org.pentad.launcher.Main. */
#define CANNOT_START 3

/* The texts in launcher.rc. */
#define TEXT_INCOMPLETE 1
#define TEXT_NO_JAVA 2
#define TEXT_FAILED 3

/* system.c */
wchar_t *format(const wchar_t *pattern, ...);
wchar_t *variable(const wchar_t *name);
wchar_t *this_program(void);
wchar_t *installed(const wchar_t *name);
wchar_t *find_file(const wchar_t *folder, const wchar_t *pattern);
BOOL exists(const wchar_t *path);
wchar_t *text(UINT id, const wchar_t *detail);
void write_text(DWORD stream, const wchar_t *characters, DWORD count);
_Noreturn void fail(UINT id, const wchar_t *detail);
HANDLE start_self(const wchar_t *role, wchar_t *command_line, HANDLE output);
DWORD await(HANDLE process);

/* jvm.c */
wchar_t *jvm_library(void);
wchar_t *launcher_jar(void);
_Noreturn void run_java(const wchar_t *options, int count, wchar_t **arguments);

/* class_archive.c */
wchar_t *class_archive_option(void);
HANDLE start_archiving(void);
void serve_archiving(const wchar_t *role);

/* The environment variable that tells a process which the launcher has started what it is for. */
#define ROLE L"PENTAD_LAUNCHER_ROLE"
