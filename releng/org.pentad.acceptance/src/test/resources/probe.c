/* What the tests need done inside Windows. */
#include <windows.h>
#include <commctrl.h>
#include <stdio.h>

/* Opens a file as Excel does, or as a viewer that lets others write but not replace it, until it is killed. */
static int hold(const wchar_t *file, BOOL as_excel) {
    DWORD access = as_excel ? GENERIC_READ | GENERIC_WRITE : GENERIC_READ;
    DWORD sharing = as_excel ? FILE_SHARE_READ : FILE_SHARE_READ | FILE_SHARE_WRITE;
    if (CreateFileW(file, access, sharing, NULL, OPEN_EXISTING, 0, NULL) == INVALID_HANDLE_VALUE) {
        return 1;
    }
    puts("held");
    fflush(stdout);
    Sleep(INFINITE);
    return 0;
}

/* A line for a toolbar, with the width of each button, and whether any of it is out of sight. */
static void print_buttons(HWND bar) {
    DWORD owner;
    GetWindowThreadProcessId(bar, &owner);
    HANDLE process = OpenProcess(PROCESS_VM_OPERATION | PROCESS_VM_READ, FALSE, owner);
    void *there = VirtualAllocEx(process, NULL, sizeof(RECT), MEM_COMMIT, PAGE_READWRITE);
    RECT area, button;
    GetClientRect(bar, &area);
    printf("toolbar");
    for (int index = 0; SendMessageW(bar, TB_GETITEMRECT, index, (LPARAM)there); index++) {
        ReadProcessMemory(process, there, &button, sizeof button, NULL);
        BOOL seen = button.right <= area.right && button.top < area.bottom / 2;
        printf(" %ld%s", button.right - button.left, seen ? "" : "(hidden)");
    }
    puts("");
}

static BOOL CALLBACK print_control(HWND control, LPARAM unused) {
    wchar_t text[2048];
    char bytes[3 * ARRAYSIZE(text)];
    GetClassNameW(control, text, ARRAYSIZE(text));
    if (IsWindowVisible(control) && wcscmp(text, TOOLBARCLASSNAMEW) == 0) {
        print_buttons(control);
    } else if (IsWindowVisible(control) && SendMessageW(control, WM_GETTEXT, ARRAYSIZE(text), (LPARAM)text)) {
        WideCharToMultiByte(CP_UTF8, 0, text, -1, bytes, sizeof bytes, NULL, NULL);
        puts(bytes);
    }
    return TRUE;
}

/* probe excel FILE | viewer FILE | window TITLE */
int wmain(int count, wchar_t **arguments) {
    if (wcscmp(arguments[1], L"window") != 0) {
        return hold(arguments[2], wcscmp(arguments[1], L"excel") == 0);
    }
    for (HWND window = NULL; (window = FindWindowExW(NULL, window, NULL, arguments[2]));) {
        EnumChildWindows(window, print_control, 0);
    }
    return 0;
}
