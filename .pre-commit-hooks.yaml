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
