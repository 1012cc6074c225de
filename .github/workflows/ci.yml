# Untried on GitHub. All logic is in the scripts of .ci/, which run on any machine.
name: CI

# release.yml calls this for a tag.
on:
  push:
    branches: ["**"]
  pull_request:
  merge_group:
  workflow_call:

# Only a pull request's older run is cancelled. Every other run has a group of its own, since GitHub would
# otherwise cancel one that is still waiting, whatever cancel-in-progress says.
concurrency:
  group: ci-${{ github.workflow }}-${{ github.event_name == 'pull_request' && github.ref || github.run_id }}
  cancel-in-progress: true

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  # Require these three checks in the branch's protection rule.
  golden:
    name: Golden suite (${{ matrix.system }})
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: Linux, runner: ubuntu-24.04 }
          - { system: Windows, runner: windows-2025 }
          - { system: macOS, runner: macos-15 }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v6
        with:
          # The summary compares with an earlier commit.
          fetch-depth: 0
      - uses: ./.github/actions/setup
      - run: bash .ci/golden
        env:
          GATE_BASE: ${{ github.event.merge_group.base_sha || (github.ref == 'refs/heads/main' && github.event.before) || 'origin/main' }}
      - name: Keep the received files
        if: failure()
        uses: actions/upload-artifact@v6
        with:
          name: received-golden-${{ matrix.system }}
          path: |
            **/*.received.*
            artifacts/test/
          if-no-files-found: ignore

  tool:
    name: Lint and the tool's tests
    needs: golden
    if: github.event_name == 'pull_request' || github.event_name == 'workflow_dispatch' || github.ref == 'refs/heads/main' || github.ref_type == 'tag'
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
      - uses: ./.github/actions/setup
      - name: Let bubblewrap make user namespaces
        run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - run: bash .ci/tool
      - name: Keep the received files
        if: failure()
        uses: actions/upload-artifact@v6
        with:
          name: received-tool
          path: |
            **/*.received.*
            artifacts/test/
          if-no-files-found: ignore

  shipped:
    name: What is shipped
    needs: golden
    if: github.event_name == 'workflow_dispatch' || github.ref == 'refs/heads/main' || github.ref_type == 'tag'
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: ./.github/actions/setup
      - name: Let bubblewrap make user namespaces
        run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - run: bash .ci/shipped
      - name: Keep the files for the release
        if: github.ref_type == 'tag'
        uses: actions/upload-artifact@v6
        with:
          name: release
          path: artifacts/release/
          if-no-files-found: error
