/*
 * Runs Java inside this process. java.exe would read its arguments in the system's code page, and so lose Chinese on
 * other systems; and the task bar would show its name and icon.
 */
#include "launcher.h"
#include <jni.h>
#include <stdlib.h>

/* As in the script 'pentad', which gives the reasons. A test compares the two. */
#define SETTINGS                                                                                                       \
    L"-XX:-UsePerfData -Xlog:disable -Xlog:all=warning,cds=off,cds+dynamic=off:stderr "                                \
    L"-XX:InitialRAMPercentage=5 -XX:MetaspaceSize=256m"

typedef jint(JNICALL *CreateJavaVM)(JavaVM **, void **, void *);

static HMODULE load(const wchar_t *path) {
    HMODULE library = LoadLibraryExW(path, NULL, LOAD_WITH_ALTERED_SEARCH_PATH);
    if (!library) {
        fail(TEXT_INCOMPLETE, path);
    }
    return library;
}

wchar_t *jvm_library(void) {
    return installed(L"runtime\\bin\\server\\jvm.dll");
}

wchar_t *launcher_jar(void) {
    return find_file(installed(L"plugins"), L"org.pentad.launcher_*.jar");
}

/* Whatever is loaded first serves the whole process, so an older C++ runtime in Windows' own folder stays out. */
static CreateJavaVM load_jvm(void) {
    load(installed(L"runtime\\bin\\vcruntime140.dll"));
    load(installed(L"runtime\\bin\\vcruntime140_1.dll"));
    load(installed(L"runtime\\bin\\msvcp140.dll"));
    HMODULE jvm = load(jvm_library());
    load(installed(L"runtime\\bin\\java.dll"));
    return (CreateJavaVM)(void *)GetProcAddress(jvm, "JNI_CreateJavaVM");
}

/* The manifest makes the process's code page UTF-8, from Windows 10 version 1903. */
static char *in_code_page(const wchar_t *characters) {
    int size = WideCharToMultiByte(CP_ACP, 0, characters, -1, NULL, 0, NULL, NULL);
    char *bytes = malloc(size);
    WideCharToMultiByte(CP_ACP, 0, characters, -1, bytes, size, NULL, NULL);
    return bytes;
}

static JNIEnv *create_jvm(const wchar_t *options) {
    wchar_t *jar = launcher_jar();
    if (!jar) {
        fail(TEXT_INCOMPLETE, installed(L"plugins"));
    }
    /* The first word of a command line is split by other rules, and is left out. */
    int count;
    wchar_t **words = CommandLineToArgvW(
        format(L"java " SETTINGS " -Dfile.encoding=UTF-8 %ls \"-Djava.class.path=%ls\"", options, jar), &count);
    JavaVMInitArgs settings = {JNI_VERSION_10, count - 1, calloc(count, sizeof(JavaVMOption)), JNI_FALSE};
    for (int word = 1; word < count; word++) {
        settings.options[word - 1].optionString = in_code_page(words[word]);
    }
    JavaVM *jvm;
    JNIEnv *java;
    if (load_jvm()(&jvm, (void **)&java, &settings) != JNI_OK) {
        fail(TEXT_NO_JAVA, L"");
    }
    return java;
}

static void check(JNIEnv *java) {
    if ((*java)->ExceptionCheck(java)) {
        (*java)->ExceptionDescribe(java);
        ExitProcess(CANNOT_START);
    }
}

static jboolean JNICALL is_console(JNIEnv *java, jclass owner, jint stream) {
    DWORD mode;
    return GetConsoleMode(GetStdHandle(stream), &mode) != 0;
}

static void JNICALL write_console(JNIEnv *java, jclass owner, jint stream, jstring string) {
    const jchar *characters = (*java)->GetStringChars(java, string, NULL);
    write_text(stream, characters, (*java)->GetStringLength(java, string));
    (*java)->ReleaseStringChars(java, string, characters);
}

/* Java ends the process, with the exit status. */
_Noreturn void run_java(const wchar_t *options, int count, wchar_t **arguments) {
    JNIEnv *java = create_jvm(options);
    jclass entry = (*java)->FindClass(java, "org/pentad/launcher/WindowsLauncher");
    check(java);
    JNINativeMethod natives[] = {
        {"isConsole", "(I)Z", is_console},
        {"writeConsole", "(ILjava/lang/String;)V", write_console},
    };
    (*java)->RegisterNatives(java, entry, natives, ARRAYSIZE(natives));
    check(java);
    jobjectArray strings = (*java)->NewObjectArray(java, count, (*java)->FindClass(java, "java/lang/String"), NULL);
    for (int index = 0; index < count; index++) {
        jstring string = (*java)->NewString(java, arguments[index], wcslen(arguments[index]));
        (*java)->SetObjectArrayElement(java, strings, index, string);
        (*java)->DeleteLocalRef(java, string);
    }
    jmethodID start = (*java)->GetStaticMethodID(java, entry, "start", "([Ljava/lang/String;)V");
    check(java);
    (*java)->CallStaticVoidMethod(java, entry, start, strings);
    check(java);
    ExitProcess(CANNOT_START);
}
