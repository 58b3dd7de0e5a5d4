name: oiko
description: Checks the spelling and grammar of documents and comments.
inputs:
  args:
    description: More arguments for `oiko check`, separated by spaces.
    default: ''
  deep:
    description: If true, the deep model reads too. It is kept between runs. Best with `--changed` among the arguments.
    default: 'false'
  archive:
    description: The address or path of a release's .tar.gz, to run instead of building oiko.
    default: ''
  sha256:
    description: The archive's checksum. An address needs it.
    default: ''
runs:
  using: composite
  steps:
    - id: cache
      if: inputs.deep == 'true'
      uses: actions/cache/restore@v4
      with:
        path: ${{ runner.temp }}/oiko-model
        key: oiko-model-${{ runner.os }}-${{ inputs.sha256 }}
        # Another version's model is built again from the download that it keeps.
        restore-keys: oiko-model-${{ runner.os }}-
    - id: check
      shell: bash
      env:
        # Through variables, the inputs cannot become part of the script.
        OIKO_ARGS: ${{ inputs.args }}
        OIKO_DEEP: ${{ inputs.deep }}
        OIKO_ARCHIVE: ${{ inputs.archive }}
        OIKO_SHA256: ${{ inputs.sha256 }}
      run: bash "$GITHUB_ACTION_PATH/.github/action.sh"
    # Findings fail the step above, and the model is worth keeping then too.
    - if: always() && steps.check.outputs.model == 'installed' && steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v4
      with:
        path: ${{ runner.temp }}/oiko-model
        key: ${{ steps.cache.outputs.cache-primary-key }}
