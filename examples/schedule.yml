# Refreshes the badges each night, and when the manifest changes.
name: Refresh README assets
on:
  schedule:
    - cron: "17 4 * * *"
  push:
    branches: [main]
    paths: [assets.yml]
  workflow_dispatch:
permissions:
  contents: write
  pull-requests: write # for a protected branch
jobs:
  assets:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: readme-assets/readme-assets@v1
