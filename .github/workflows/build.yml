# Builds and tests on Ubuntu, Windows and macOS. A tag such as v1.1.0 makes a release with the packages.
name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  linux:
    name: Ubuntu 22.04, and the portable program
    runs-on: ubuntu-latest
    container: ubuntu:22.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - run: apt-get update && apt-get install -y make
      - run: make test
      - run: make portable
      - uses: actions/upload-artifact@v4
        with:
          name: linux
          path: build/portable/spotlab-*.tar.gz
          if-no-files-found: error

  windows:
    name: Windows' packages, tested under Wine
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - run: apt-get update && apt-get install -y make
      - run: make windows-test
      - uses: actions/upload-artifact@v4
        with:
          name: windows
          path: |
            build/windows/spotlab-*.zip
            build/windows/spotlab-*-setup.exe
          if-no-files-found: error

  visual-studio:
    name: Windows, with Visual Studio
    runs-on: windows-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - run: cmake -B build -DSPOTLAB_TESTS=ON
      - run: cmake --build build --config Release --parallel
      - name: Put Mesa beside the programs, since this machine has only OpenGL 1.1
        shell: bash
        run: |
          /c/msys64/usr/bin/bash -lc 'pacman -Sy --noconfirm mingw-w64-ucrt-x86_64-mesa'
          cp /c/msys64/ucrt64/bin/*.dll build/Release
          cp /c/msys64/ucrt64/bin/*.dll build/tests/Release
      - run: ctest --test-dir build -C Release --output-on-failure --no-tests=error
        env:
          GALLIUM_DRIVER: llvmpipe

  macos:
    name: macOS, and the app
    runs-on: macos-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - run: make macos
      - uses: actions/upload-artifact@v4
        with:
          name: macos
          path: build/macos/spotlab-*.zip
          if-no-files-found: error
      - run: make test

  page:
    name: The web page, for the release; page.yml tests it
    if: startsWith(github.ref, 'refs/tags/v')
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - run: apt-get update && apt-get install -y make
      - run: make web
      - uses: actions/upload-artifact@v4
        with:
          name: page
          path: build/web/spotlab.html
          if-no-files-found: error

  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [linux, windows, macos, page]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: packages
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" packages/* --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
