- id: oiko
  name: oiko
  description: Checks the spelling and grammar of documents and comments.
  entry: oiko check --skip-unknown
  language: script
  types: [text]
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  minimum_pre_commit_version: 3.2.0
  # One process uses all cores, and the first one builds the jar.
  require_serial: true
- id: oiko-commit-msg
  name: oiko, on the commit message
  description: Checks the spelling and grammar of a commit message.
  entry: oiko check --as git-commit
  language: script
  stages: [commit-msg]
# These two build nothing. They run the oiko on the path, such as an unpacked archive's.
- id: oiko-system
  name: oiko
  description: Checks the spelling and grammar of documents and comments, with an installed oiko.
  entry: oiko check --skip-unknown
  language: system
  types: [text]
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  minimum_pre_commit_version: 3.2.0
  require_serial: true
- id: oiko-commit-msg-system
  name: oiko, on the commit message
  description: Checks the spelling and grammar of a commit message, with an installed oiko.
  entry: oiko check --as git-commit
  language: system
  stages: [commit-msg]
