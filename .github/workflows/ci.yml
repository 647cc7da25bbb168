name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  certify:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          global-json-file: global.json
      # Any other restore would rewrite a stale lock file, and .ci/run would then find nothing wrong with it.
      - run: dotnet restore --locked-mode
      - name: Certify against the accepted baseline
        run: >-
          dotnet run --no-restore --project validation/Cli --
          certify --baseline golden/baseline.json --out artifacts/certify
      - name: Run the formatter, the analyzers and the tests
        if: ${{ !cancelled() }}
        run: .ci/run
      # The tests' report has the laws and the goldens too, but there is none if the run stopped before them.
      - name: Write the job summary
        if: ${{ !cancelled() }}
        env:
          STATUS: ${{ job.status }}
        run: |
          if [ "$STATUS" != success ]; then
            echo "# FAIL: a step of this job failed. If the report below passes, see the log." >> "$GITHUB_STEP_SUMMARY"
          fi
          for report in artifacts/report/report.md artifacts/certify/report.md; do
            if [ -f "$report" ]; then
              cat "$report" >> "$GITHUB_STEP_SUMMARY"
              exit
            fi
          done
          echo "No report was written." >> "$GITHUB_STEP_SUMMARY"
      - name: Upload the pages, JUnit and certificates
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: report
          path: |
            artifacts/certify
            artifacts/report
  platforms:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          global-json-file: global.json
      - run: dotnet restore --locked-mode
      - name: Pack the tool
        run: dotnet pack validation/Cli --no-restore --output artifacts/tool
      - name: Install it
        run: dotnet tool install SurfaceModes.Cli --source artifacts/tool --tool-path artifacts/installed
      - name: Run it
        run: ./artifacts/installed/surfmodes certify sphere --out artifacts/sphere
      # On Linux the job above runs them.
      - name: Run the tests
        if: runner.os != 'Linux'
        run: dotnet test --no-restore
  examples:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          global-json-file: global.json
      - run: dotnet restore --locked-mode
      - run: sudo apt-get update && sudo apt-get install --yes --no-install-recommends python3-numpy octave
      - run: scripts/check-examples
  browser:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          global-json-file: global.json
      - run: dotnet restore --locked-mode
      - run: scripts/check-browser
