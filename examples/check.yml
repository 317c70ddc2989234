# Fails a pull request whose README does not match its manifest.
name: Check README assets
on:
  pull_request:
  merge_group:
permissions:
  contents: read
jobs:
  assets:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: <your-account>/readme-assets@<commit>
        with:
          mode: check
