assets:
  - alt: CI
    href: ${repo.url}/actions/workflows/ci.yml
    src: ${repo.url}/actions/workflows/ci.yml/badge.svg
