appId: org.minplus.app
productName: Minplus
directories:
  output: release
icon: assets/icons/icon.png

# Every dependency is bundled into dist.
files:
  - dist/electron/**
  - dist/renderer/**
  - assets/icons/icon.png
  - LICENSE
npmRebuild: false
electronLanguages: [en-US, en]
publish: null

fileAssociations:
  - ext: wcsp
    name: Minplus.wcsp
    description: Weighted constraint problem
    mimeType: application/x-wcsp
    role: Editor
  - ext: cfn
    name: Minplus.cfn
    description: Cost function network
    mimeType: application/x-cfn
    role: Editor
  - ext: mprun
    name: Minplus.mprun
    description: Saved run
    mimeType: application/x-minplus-run
    role: Viewer

# Nothing in the environment can turn the app into Node.
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  onlyLoadAppFromAsar: true
  resetAdHocDarwinSignature: true

linux:
  target: [AppImage, tar.gz]
  category: Science;Math
  # `minplus` is the command line.
  executableName: minplus-ide
mac:
  target: dmg
  category: public.app-category.developer-tools
  darkModeSupport: true
win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
