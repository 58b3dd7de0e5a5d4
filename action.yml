name: oiko
description: Checks the spelling and grammar of documents and comments.
inputs:
  args:
    description: More arguments for `oiko check`, separated by spaces.
    default: ''
  archive:
    description: The address or path of a release's .tar.gz, to run instead of building oiko.
    default: ''
  sha256:
    description: The archive's checksum. An address needs it.
    default: ''
runs:
  using: composite
  steps:
    - shell: bash
      env:
        # Through variables, the inputs cannot become part of the script.
        OIKO_ARGS: ${{ inputs.args }}
        OIKO_ARCHIVE: ${{ inputs.archive }}
        OIKO_SHA256: ${{ inputs.sha256 }}
      run: bash "$GITHUB_ACTION_PATH/.github/action.sh"
