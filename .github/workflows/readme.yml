# Runs the README's commands on each system, as someone who has only Node and npm.
name: README

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: readme-${{ github.ref }}
  cancel-in-progress: true

jobs:
  commands:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        # The oldest that the README allows, and a recent one.
        node: ["20.19.0", "24"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      npm_config_yes: "false"
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: npm start
      - run: npm test
      # A server never ends, so a test starts it, reads a chapter from it and stops it.
      - name: npm run docs:dev, and the course's commands
        if: ${{ !cancelled() }}
        run: npm run test:package readme
