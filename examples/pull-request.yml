# Proposes changes in one pull request, and never commits to the branch itself.
name: Propose README assets
on:
  schedule:
    - cron: "17 4 * * 1"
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
      - uses: <your-account>/readme-assets@<commit>
        with:
          mode: pull-request
          labels: documentation
