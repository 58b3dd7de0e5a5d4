# A tag such as v0.2.0 makes a draft release. Started by hand, it only builds the files.
name: Release
on:
  push:
    tags: ['v*']
  workflow_dispatch:
permissions:
  contents: read
defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      matrix:
        os: [ubuntu-24.04, ubuntu-24.04-arm, macos-15, macos-15-intel, windows-2025]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - if: matrix.os == 'ubuntu-24.04'
        run: |
          mvn --batch-mode --no-transfer-progress verify
          .github/package.sh plain
      - run: .github/package.sh runtime
      - uses: actions/upload-artifact@v6
        with:
          name: ${{ matrix.os }}
          path: target/release
          if-no-files-found: error

  publish:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          merge-multiple: true
      - env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
          TAG: ${{ github.ref_name }}
        run: |
          [[ -f oiko-${TAG#v}.zip ]] || { echo "$TAG is not the version in pom.xml" >&2; exit 1; }
          sha256sum oiko-* >SHA256SUMS
          gh release create "$TAG" --draft --verify-tag --title "oiko ${TAG#v}" \
            --notes 'CHANGELOG.md lists the changes.' oiko-* SHA256SUMS
