name: README assets
on:
  schedule:
    - cron: "17 4 * * 1"
  push:
    branches: [main]
  pull_request:
  merge_group:
permissions:
  contents: write
  pull-requests: write
jobs:
  assets:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: ./
