#!/bin/sh
# Installs code-server without letting its scripts download binaries. It needs Node.js 20 with its
# headers, a C++ compiler and ripgrep.
set -eu
cd "$(dirname "$0")"
stamp=node_modules/.installed
if cmp -s package-lock.json $stamp; then
  exit 0
fi

npm_config_nodedir=$(node -p 'path.dirname(path.dirname(process.execPath))')
export npm_config_nodedir
npm ci --ignore-scripts --no-audit --no-fund
npm_config_build_from_source=true npm rebuild argon2
(
  cd node_modules/code-server/lib/vscode
  npm install --omit=dev --ignore-scripts --no-audit --no-fund
  npm rebuild @vscode/spdlog native-watchdog
  ln -s node_modules node_modules.asar
  mkdir -p node_modules/@vscode/ripgrep/bin
  ln -s "$(command -v rg)" node_modules/@vscode/ripgrep/bin/rg
)
cp package-lock.json $stamp
