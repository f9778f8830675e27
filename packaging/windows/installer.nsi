; Installs for the current user alone, so it needs no administrator. With /S it asks nothing.
; Package.cmake defines VERSION, FOLDER, REMOVE and OUTPUT.
!if /FileExists "${NSISDIR}/Stubs/zlib-amd64-unicode"
  Target amd64-unicode
!else
  Unicode true
!endif
!include MUI2.nsh

Name "spotlab"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\spotlab"
RequestExecutionLevel user
ManifestDPIAware true
BrandingText "spotlab ${VERSION}"

VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName "spotlab"
VIAddVersionKey FileDescription "spotlab's installer"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "MIT licence"

!define MUI_ICON spotlab.ico
!define MUI_UNICON spotlab.ico
!define MUI_FINISHPAGE_RUN "$INSTDIR\spotlab.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

!define UNINSTALL "Software\Microsoft\Windows\CurrentVersion\Uninstall\spotlab"
!define APP_PATH "Software\Microsoft\Windows\CurrentVersion\App Paths\spotlab.exe"
!define OPEN_WITH "Software\Classes\Applications\spotlab.exe"

Section
  SetOutPath "$INSTDIR"
  File /r "${FOLDER}/*"
  WriteUninstaller "$INSTDIR\uninstall.exe"

  ; The shortcuts start in this folder, so scenes and screenshots are saved there.
  SetOutPath "$DOCUMENTS"
  CreateShortcut "$SMPROGRAMS\spotlab.lnk" "$INSTDIR\spotlab.exe"
  CreateShortcut "$SMPROGRAMS\spotlab terminal.lnk" "$SYSDIR\cmd.exe" '/k set "PATH=$INSTDIR;%PATH%"'

  WriteRegStr HKCU "${APP_PATH}" "" "$INSTDIR\spotlab.exe"
  ; It is offered under "Open with", and takes over no kind of file.
  WriteRegStr HKCU "${OPEN_WITH}\shell\open\command" "" '"$INSTDIR\spotlab.exe" "%1"'
  !macro Offer extension
    WriteRegStr HKCU "${OPEN_WITH}\SupportedTypes" "${extension}" ""
  !macroend
  !insertmacro Offer .toml
  !insertmacro Offer .obj
  !insertmacro Offer .ply
  !insertmacro Offer .stl
  !insertmacro Offer .off
  !insertmacro Offer .gltf
  !insertmacro Offer .glb

  WriteRegStr HKCU "${UNINSTALL}" DisplayName "spotlab"
  WriteRegStr HKCU "${UNINSTALL}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL}" DisplayIcon "$INSTDIR\spotlab.exe"
  WriteRegStr HKCU "${UNINSTALL}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU "${UNINSTALL}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL}" NoRepair 1
SectionEnd

Section Uninstall
  !include "${REMOVE}"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\spotlab.lnk"
  Delete "$SMPROGRAMS\spotlab terminal.lnk"
  DeleteRegKey HKCU "${APP_PATH}"
  DeleteRegKey HKCU "${OPEN_WITH}"
  DeleteRegKey HKCU "${UNINSTALL}"
SectionEnd
