# Runs the README's commands on each system, and keeps the book. The fuller check, on Debian only, is .ci/run.
name: README

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  readme:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - run: dotnet run --project lib/Bmmfa.Cli -c Release -- setup
      - run: bmmfa notebooks
      - uses: actions/upload-artifact@v7
        with:
          name: book-${{ matrix.os }}
          path: |
            artifacts/book
            artifacts/figures
          if-no-files-found: error
      - run: bmmfa simulate notebooks/example-synthetic-ratings.csv --scale 1:5
      - run: bmmfa init class --no-solutions
      - run: dotnet run --project tool -- setup
        working-directory: class
      - run: dotnet test
