name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4.2.2
      # The last version runs the build. The tests find the other through JAVA_HOME_21_X64.
      - uses: actions/setup-java@v4.7.1
        with:
          distribution: temurin
          java-version: |
            21
            17
          cache: maven
      - run: bash .ci/run
      - uses: actions/upload-artifact@v4.6.2
        with:
          name: plugins
          path: "*/target/releases/*.zip"
