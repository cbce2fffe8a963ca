name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: test-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-24.04
    container:
      # Debian 12, whose packages the scripts install and were tested with.
      image: node:24-bookworm
      # Browsers need more shared memory than Docker gives, and leave children to be reaped.
      options: --init --shm-size=1g
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: git config --global --add safe.directory "$PWD" && .ci/run
        env:
          # Firefox will not start as root in the home folder that the runner owns.
          HOME: /root
