# A zone can follow from any file, so both hooks always run, on the manifest's own list of documents.
- id: readme-assets-update
  name: Update README assets
  description: Fills each zone from assets.yml and the lock, with no request.
  language: node
  entry: readme-assets update --no-refresh
  pass_filenames: false
  always_run: true
- id: readme-assets-check
  name: Check README assets
  description: Fails when a zone does not match assets.yml.
  language: node
  entry: readme-assets check
  pass_filenames: false
  always_run: true
