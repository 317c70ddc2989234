# Refreshes the badges each night, and on each push.
name: Refresh README assets
on:
  schedule:
    - cron: "17 4 * * *"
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
      pull-requests: write # for a protected branch
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: <your-account>/readme-assets@<commit>
