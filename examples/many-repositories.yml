# Watches the badges of every repository in an organisation, and opens a pull request where one is broken.
name: README assets everywhere
on:
  schedule:
    - cron: "17 4 3 * *" # once a month
  workflow_dispatch:
permissions:
  contents: read
jobs:
  list:
    if: vars.APP_CLIENT_ID != '' # a fork does not have it
    runs-on: ubuntu-latest
    outputs:
      names: ${{ steps.list.outputs.names }}
    steps:
      - id: app
        uses: actions/create-github-app-token@v3
        with:
          client-id: ${{ vars.APP_CLIENT_ID }}
          private-key: ${{ secrets.APP_PRIVATE_KEY }}
          owner: ${{ github.repository_owner }}
          permission-metadata: read
      # A matrix may have 256 jobs.
      - id: list
        env:
          GH_TOKEN: ${{ steps.app.outputs.token }}
        run: |
          names=$(gh repo list "$GITHUB_REPOSITORY_OWNER" --source --no-archived --limit 256 \
            --json name,isEmpty --jq '[.[] | select(.isEmpty | not) | .name] | tojson')
          echo "names=$names" >> "$GITHUB_OUTPUT"
  badges:
    needs: list
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      max-parallel: 4
      matrix:
        name: ${{ fromJSON(needs.list.outputs.names) }}
    steps:
      - id: app
        uses: actions/create-github-app-token@v3
        with:
          client-id: ${{ vars.APP_CLIENT_ID }}
          private-key: ${{ secrets.APP_PRIVATE_KEY }}
          owner: ${{ github.repository_owner }}
          repositories: ${{ matrix.name }}
          permission-contents: write
          permission-pull-requests: write
      - uses: <your-account>/readme-assets@<commit>
        with:
          repository: ${{ github.repository_owner }}/${{ matrix.name }}
          token: ${{ steps.app.outputs.token }}
          doctor: fix
          check-urls: true
