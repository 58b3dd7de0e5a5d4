#!/usr/bin/env bash
# The main step of action.yml, which passes its inputs as OIKO_ARGS, OIKO_DEEP, OIKO_ARCHIVE and OIKO_SHA256.
set -euo pipefail

fail() {
  echo "::error::oiko: $1"
  exit 2
}

oiko=$GITHUB_ACTION_PATH/oiko
if [[ -n ${OIKO_ARCHIVE:-} ]]; then
  folder=$(mktemp -d "$RUNNER_TEMP/oiko.XXXXXX")
  case $OIKO_ARCHIVE in
    https://* | http://*)
      [[ -n ${OIKO_SHA256:-} ]] || fail 'an archive that is downloaded needs its sha256'
      curl --fail --silent --show-error --location --retry 3 --output "$folder/archive" "$OIKO_ARCHIVE" ;;
    *) cp -- "$OIKO_ARCHIVE" "$folder/archive" ;;
  esac || fail 'the archive cannot be read'
  if [[ -n ${OIKO_SHA256:-} ]]; then
    sum=(sha256sum)
    command -v sha256sum >/dev/null || sum=(shasum -a 256)
    actual=$("${sum[@]}" <"$folder/archive" | cut -c -64)
    [[ $actual == "$(tr A-F a-f <<<"$OIKO_SHA256")" ]] || fail "the archive's sha256 is $actual, not the one given"
  fi
  oiko=$folder/bin/oiko
  if ! (cd "$folder" && tar -xzf archive --strip-components=1) || [[ ! -f $oiko ]]; then
    fail "the archive is not one of oiko's .tar.gz files"
  fi
fi

export JAVA_HOME=${JAVA_HOME_17_X64:-${JAVA_HOME_17_ARM64:-${JAVA_HOME_17_arm64:-${JAVA_HOME:-}}}}
deep=
case ${OIKO_DEEP:-false} in
  true)
    export OIKO_MODEL_DIR=$RUNNER_TEMP/oiko-model
    "$oiko" model install || fail 'the deep model cannot be installed'
    echo model=installed >>"$GITHUB_OUTPUT"
    deep=--deep ;;
  false) ;;
  *) fail 'the input deep must be true or false' ;;
esac
# The arguments are split at spaces, and their patterns are left for oiko.
set -f
# shellcheck disable=SC2086
exec "$oiko" check --format github $deep ${OIKO_ARGS:-}
