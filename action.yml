name: oiko
description: Checks the spelling and grammar of documents and comments.
inputs:
  args:
    description: More arguments for `oiko check`, separated by spaces.
    default: ''
runs:
  using: composite
  steps:
    - shell: bash
      env:
        # Through a variable, the input cannot become part of the script.
        OIKO_ARGS: ${{ inputs.args }}
      run: |
        export JAVA_HOME=${JAVA_HOME_17_X64:-${JAVA_HOME_17_ARM64:-${JAVA_HOME_17_arm64:-${JAVA_HOME:-}}}}
        read -r -d '' -a args <<<"$OIKO_ARGS" || true
        "$GITHUB_ACTION_PATH/oiko" check --format github "${args[@]}"
