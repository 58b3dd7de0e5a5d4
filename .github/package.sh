#!/usr/bin/env bash
# Puts the files of a release in target/release, under the names that they are published with.
#   plain    the archives and the extension that need Java; "mvn verify" must have run
#   runtime  those for this kind of machine, which bring their own
set -euo pipefail
cd "$(dirname "$0")/../vscode-client"
version=$(node -p 'require("./package.json").version')
built=../server/app/target/oiko-$version
release=../target/release/oiko-$version
mkdir -p ../target/release
[[ -d node_modules ]] || npm ci --ignore-scripts --no-audit --no-fund

case ${1:-} in
  plain)
    OIKO_JAR_IS_BUILT=true npm run package
    cp "$built.tar.gz" "$built.zip" ../target/release
    cp oiko.vsix "$release.vsix"
    ;;
  runtime)
    npm run package:runtime
    platform=$(node -p 'process.platform + "-" + process.arch')
    cp "oiko-$platform.vsix" "$release-$platform.vsix"
    cp "$built-runtime.tar.gz" "$release-$platform.tar.gz"
    [[ $platform != win32-* ]] || cp "$built-runtime.zip" "$release-$platform.zip"

    # The trimmed Java must find in the samples all that the whole one finds.
    unpacked=$(mktemp -d)
    trap 'rm -rf "$unpacked"' EXIT
    tar -xzf - --strip-components=1 -C "$unpacked" <"$built-runtime.tar.gz"
    check=(check --format json --min-severity hint ../src-test-corpus)
    "$unpacked/runtime/bin/java" -jar "$unpacked/lib/oiko.jar" "${check[@]}" >"$unpacked/trimmed" || (($? == 1))
    java -jar "$unpacked/lib/oiko.jar" "${check[@]}" >"$unpacked/whole" || (($? == 1))
    [[ -s $unpacked/whole ]]
    diff "$unpacked/whole" "$unpacked/trimmed"
    ;;
  *)
    echo 'usage: .github/package.sh plain|runtime' >&2
    exit 2
    ;;
esac
