name: README assets
on:
  push:
    branches: [main]
  workflow_dispatch:
permissions:
  contents: read
jobs:
  assets:
    if: github.event.repository.fork != true # not in forks
    permissions:
      contents: write
      pull-requests: write
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./
