# This workflow has been checked with actionlint, and never run.
name: Build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  pack:
    name: Build, test and pack on ${{ matrix.system }}
    runs-on: ${{ matrix.system }}
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        include:
          - system: ubuntu-24.04
          - system: windows-2022
            triplet: x64-windows
          - system: macos-15
            triplet: arm64-osx
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Install Ubuntu's package of JUCE
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y --no-install-recommends juce-modules-source juce-tools libxcursor-dev libxrender-dev
      - name: Install vcpkg's package of JUCE
        if: runner.os != 'Linux'
        env:
          TRIPLET: ${{ matrix.triplet }}
        run: |
          vcpkg install "juce:$TRIPLET" --x-install-root="$RUNNER_TEMP/packages"
          echo "CMAKE_PREFIX_PATH=$RUNNER_TEMP/packages/$TRIPLET" >>"$GITHUB_ENV"
      # Without CI, the tests that need an outside program are skipped.
      - name: Test
        run: env -u CI ./mvnw -B -ntp -Pany-system verify
      - name: Pack
        run: ./release -Djobs=3
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: target/release/*

  everything:
    name: Every test, on Debian
    runs-on: ubuntu-24.04
    container: debian:12
    timeout-minutes: 90
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends bzip2 ca-certificates git
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
      - run: git config --global --add safe.directory '*' && .ci/run
