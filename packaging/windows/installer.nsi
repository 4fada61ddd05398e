; Installs for one user, so that a student needs no administrator. build_package.sh defines NAME, VERSION and ICON.
Target amd64-unicode
Name SatLens
OutFile "${NAME}-setup.exe"
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\SatLens"
!define LESSON_KEY "Software\Classes\SatLens.Lesson"
!define ENDING_KEY "Software\Classes\.satlens"
InstallDir "$LOCALAPPDATA\Programs\SatLens"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation

!include MUI2.nsh
!include Integration.nsh
!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\satlens.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE French
!insertmacro MUI_LANGUAGE Italian

LangString LessonType ${LANG_ENGLISH} "SatLens lesson"
LangString LessonType ${LANG_FRENCH} "Leçon SatLens"
LangString LessonType ${LANG_ITALIAN} "Lezione di SatLens"

Section
    SetOutPath "$INSTDIR"
    File /r "${NAME}\*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    ; A file dialog starts in the working folder, which should not be the program's own.
    SetOutPath "$DOCUMENTS"
    CreateShortcut "$SMPROGRAMS\SatLens.lnk" "$INSTDIR\satlens.exe"

    WriteRegStr HKCU "${ENDING_KEY}" "" SatLens.Lesson
    WriteRegStr HKCU "${LESSON_KEY}" "" "$(LessonType)"
    WriteRegStr HKCU "${LESSON_KEY}\DefaultIcon" "" "$INSTDIR\satlens.exe,0"
    WriteRegStr HKCU "${LESSON_KEY}\shell\open\command" "" '"$INSTDIR\satlens.exe" "%1"'
    ${NotifyShell_AssocChanged}

    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName SatLens
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\satlens.exe,0"
    WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
SectionEnd

; The settings and the copies of unsaved work stay.
Section Uninstall
    !include remove.nsh
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\SatLens.lnk"

    DeleteRegKey HKCU "${ENDING_KEY}"
    DeleteRegKey HKCU "${LESSON_KEY}"
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
    ${NotifyShell_AssocChanged}
SectionEnd
