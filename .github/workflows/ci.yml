# Runs everything that a change must pass, and keeps the plugin jar that passed.
name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false

      # The last version listed becomes the default. JDK 17 builds the jar, and JDK 25 runs the newest Neo4j.
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: |
            25
            17
          cache: maven

      - name: Build and test
        run: JAVA25_HOME="$JAVA_HOME_25_X64" .ci/run

      - name: Keep the jar
        uses: actions/upload-artifact@v6
        with:
          name: fgpp-plugin
          path: target/fgpp-*.jar
          if-no-files-found: error

      - name: Keep the reports of a failed run
        if: failure()
        uses: actions/upload-artifact@v6
        with:
          name: test-reports
          path: |
            target/surefire-reports
            target/failsafe-reports
          if-no-files-found: ignore
