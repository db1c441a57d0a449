; Installs for one user, with no administrator. The build defines VERSION, STAGE, WORK and OUTPUT.
; /S installs or uninstalls without a window, and /D=FOLDER, which must come last, names the folder.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor zlib

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh

!define UNINSTALL_KEY Software\Microsoft\Windows\CurrentVersion\Uninstall\Pentad
!define FILE_TYPE Pentad.Shop
!define WORKBENCH $INSTDIR\pentad-workbench.exe
!define REFUSED 2

Name Pentad
OutFile "${OUTPUT}"
BrandingText "Pentad ${VERSION}"
InstallDir $LOCALAPPDATA\Programs\Pentad
InstallDirRegKey HKCU ${UNINSTALL_KEY} InstallLocation
AllowSkipFiles off

VIProductVersion ${VERSION}.0
VIAddVersionKey ProductName Pentad
VIAddVersionKey FileDescription "Pentad Setup"
VIAddVersionKey FileVersion ${VERSION}
VIAddVersionKey LegalCopyright ""

!define MUI_ICON "${WORK}/pentad.ico"
!define MUI_UNICON "${WORK}/pentad.ico"
!define MUI_WELCOMEPAGE_TEXT $(welcome)
!define MUI_FINISHPAGE_RUN "${WORKBENCH}"
!define MUI_UNCONFIRMPAGE_TEXT_TOP $(farewell)
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE SimpChinese

!macro Text NAME ENGLISH CHINESE
    LangString ${NAME} ${LANG_ENGLISH} "${ENGLISH}"
    LangString ${NAME} ${LANG_SIMPCHINESE} "${CHINESE}"
!macroend

!insertmacro Text welcome \
    "This installs Pentad ${VERSION} for you alone, in$\n$INSTDIR$\n$\nIt needs no administrator and no Java.$\n$\nA Pentad that is there already is replaced. Your shops and settings stay; schedulers that you have added must be added again." \
    "将为当前用户安装 Pentad ${VERSION}，位置：$\n$INSTDIR$\n$\n无需管理员权限，也无需 Java。$\n$\n该位置已有的 Pentad 会被替换。您的车间文件和设置会保留；自行添加的排程器需要重新添加。"
!insertmacro Text farewell \
    "Pentad will be removed. Your shops and settings stay." \
    "将卸载 Pentad。您的车间文件和设置会保留。"
!insertmacro Text running \
    "Pentad is running. Save your work, close it, and choose Retry." \
    "Pentad 正在运行。请保存工作并关闭它，然后选择“重试”。"
!insertmacro Text occupied \
    "$INSTDIR has a folder '$0' that Setup did not make. Move it away, or install elsewhere with /D=FOLDER." \
    "$INSTDIR 中的文件夹“$0”不是安装程序创建的。请将其移走，或用 /D=文件夹 安装到别处。"
!insertmacro Text preparing "Preparing the first start..." "正在为首次启动做准备…"
!insertmacro Text shop "Pentad shop" "Pentad 车间"

; The folders that Pentad itself adds to as it runs, and that go as a whole. In all others only Setup's own files go.
!macro ForOwnFolders ACTION
    !insertmacro ${ACTION} configuration
    !insertmacro ${ACTION} features
    !insertmacro ${ACTION} p2
    !insertmacro ${ACTION} plugins
    !insertmacro ${ACTION} runtime
!macroend

!macro RefuseFolder NAME
    ${If} ${FileExists} $INSTDIR\${NAME}\*
        StrCpy $0 ${NAME}
        MessageBox MB_OK|MB_ICONSTOP $(occupied) /SD IDOK
        SetErrorLevel ${REFUSED}
        Quit
    ${EndIf}
!macroend

!macro RemoveFolder NAME
    RMDir /r $INSTDIR\${NAME}
!macroend

; A library that is loaded cannot be opened for writing.
!macro AwaitClosing
    ${DoWhile} ${FileExists} $INSTDIR\runtime\bin\server\jvm.dll
        ClearErrors
        FileOpen $0 $INSTDIR\runtime\bin\server\jvm.dll a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION $(running) /SD IDCANCEL IDRETRY`
            SetErrorLevel ${REFUSED}
            Quit
        ${EndIf}
    ${Loop}
!macroend

Section
    ${If} ${FileExists} $INSTDIR\uninstall.exe
    ${AndIf} ${FileExists} $INSTDIR\pentad.cmd
        !insertmacro AwaitClosing
        ExecWait '"$INSTDIR\uninstall.exe" /S /UPGRADE _?=$INSTDIR'
    ${EndIf}
    !insertmacro ForOwnFolders RefuseFolder

    ; These two first, so that Setup knows the folder for its own even if it is killed.
    SetOutPath $INSTDIR
    WriteUninstaller $INSTDIR\uninstall.exe
    File "${STAGE}/pentad.cmd"
    ; What an uninstaller has left is the user's.
    SetOverwrite off
    File /r "${STAGE}/*"

    SetOutPath $DOCUMENTS
    CreateShortcut $SMPROGRAMS\Pentad.lnk "${WORKBENCH}"
    WriteRegStr HKCU Software\Classes\.pentad "" ${FILE_TYPE}
    WriteRegStr HKCU Software\Classes\${FILE_TYPE} "" $(shop)
    WriteRegStr HKCU Software\Classes\${FILE_TYPE}\DefaultIcon "" "${WORKBENCH},0"
    WriteRegStr HKCU Software\Classes\${FILE_TYPE}\shell\open\command "" '"${WORKBENCH}" "%1"'
    WriteRegStr HKCU ${UNINSTALL_KEY} DisplayName Pentad
    WriteRegStr HKCU ${UNINSTALL_KEY} DisplayVersion ${VERSION}
    WriteRegStr HKCU ${UNINSTALL_KEY} DisplayIcon "${WORKBENCH},0"
    WriteRegStr HKCU ${UNINSTALL_KEY} InstallLocation $INSTDIR
    WriteRegStr HKCU ${UNINSTALL_KEY} UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU ${UNINSTALL_KEY} QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU ${UNINSTALL_KEY} NoModify 1
    WriteRegDWORD HKCU ${UNINSTALL_KEY} NoRepair 1
    SectionGetSize 0 $0
    WriteRegDWORD HKCU ${UNINSTALL_KEY} EstimatedSize $0
    Call TellExplorer

    DetailPrint $(preparing)
    nsExec::Exec '"$INSTDIR\pentad.exe" --version'
    Pop $0
SectionEnd

!macro TellExplorer PREFIX
    Function ${PREFIX}TellExplorer
        System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)' ; SHCNE_ASSOCCHANGED
    FunctionEnd
!macroend
!insertmacro TellExplorer ""
!insertmacro TellExplorer un.

; All shipped files have one time, that in $1 and $2. An example with another has been edited, and is the user's.
!macro RemoveExample NAME
    GetFileTime "$INSTDIR\${NAME}" $3 $4
    ${If} "$3 $4" == "$1 $2"
        Delete "$INSTDIR\${NAME}"
    ${EndIf}
!macroend

Section Uninstall
    !insertmacro AwaitClosing
    GetFileTime $INSTDIR\pentad.cmd $1 $2
    !insertmacro ForOwnFolders RemoveFolder
    !include "${WORK}/shipped.nsh"
    Delete $INSTDIR\uninstall.exe
    RMDir $INSTDIR

    ; An upgrade keeps the shortcut, which may be pinned. So does the removal of a copy that is not the registered one.
    ClearErrors
    ${GetOptions} $CMDLINE /UPGRADE $0
    ${IfNot} ${Errors}
        Return
    ${EndIf}
    ReadRegStr $0 HKCU ${UNINSTALL_KEY} InstallLocation
    ${If} $0 == $INSTDIR
        Delete $SMPROGRAMS\Pentad.lnk
        ReadRegStr $0 HKCU Software\Classes\.pentad ""
        ${If} $0 == ${FILE_TYPE}
            DeleteRegKey HKCU Software\Classes\.pentad
        ${EndIf}
        DeleteRegKey HKCU Software\Classes\${FILE_TYPE}
        DeleteRegKey HKCU ${UNINSTALL_KEY}
        Call un.TellExplorer
    ${EndIf}
SectionEnd
