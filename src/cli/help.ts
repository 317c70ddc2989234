// What `--help` and `--version` print.

import metadata from '../../package.json' with { type: 'json' }

export const VERSION = `${metadata.version}\n`

export const HELP = `Usage: readme-assets COMMAND [FILES…] [OPTIONS]

Fixes the broken badges of a README, sets up a coverage badge that needs no outside
service, and keeps the badges of many READMEs in step with one manifest, assets.yml.

Start with one of these:
  readme-assets doctor --fix              Fix broken badges where they stand
  readme-assets add coverage --ci ci.yml  Get a coverage badge from your own CI
  readme-assets init --all                Put the badges of every README in a manifest

doctor                     Find broken badges and links. It needs no manifest.
  --fix                    Fix them in the README, or in the manifest if there is one
  --all                    Also look at translations and at the READMEs of packages
  --everywhere             With a manifest, also fix badges outside the markers
  --offline                Make no network request
  --ignore WHAT            Skip a rule's code, or the URLs that match a pattern
  --add-workflow           Add a monthly workflow that opens a pull request with fixes

add [BADGES…]              Add presets, image URLs or pasted badges to the README. It
                           writes a manifest if there is none. With no BADGES, it lists
                           the presets that suit this repository.
  --ci FILE[:JOB]          For coverage and tests: publish them from that workflow
  --section NAME           Add to that list of the manifest, and not to the main one
  --draw                   Draw the badge here, which a private repository needs

init                       Move a README's badges into a manifest, and add two workflows
  --all                    Also take translations and the READMEs of packages
  --upgrade                Also fix broken badges, and write presets in place of URLs
  --themed                 Also give each badge a light and a dark variant
  --check-only             Add only the workflow that checks, which has no write access
  --no-workflow            Add no workflow

update                     Refresh live values, and rewrite the badges from the manifest
  --adopt                  First take edits made between the markers into the manifest

check                      Print a diff and exit with 1 if an update would change a file

preview                    Write a page that shows the README in light and dark
  --output FILE            Write it there, and not to readme-assets-preview.html
  --watch                  Serve it on this machine, and reload it when a file changes

Options of several commands:
  --dry-run                Print the diff, and write nothing (doctor, add, init, update)
  --no-refresh             Use the values in the lock file (add, update, preview)
  --set NAME=VALUE         Pass a value that has \`input: true\` (update, preview)
  --private-hosts          Let a page's URLs, and redirects, reach private addresses
  --action OWNER/NAME@REF  Name this Action so in new workflows (doctor, add, init)

Options of every command:
  --cwd DIR                Use DIR as the project root, where other paths start
  --manifest PATH          Use that manifest, and not assets.yml or .github/assets.yml
  --json                   Print the result as one JSON object
  -q, --quiet              Print nothing unless the run fails
  --fail-on-warning        Exit with 1 on warnings too. --frail means the same
  -h, --help               Print this help
  -v, --version            Print the version

The exit status is 0 if all is well, 1 if a file is out of date or a badge is broken,
and 2 after bad input or a failure. docs/messages.md explains each message's code.
`
