// The commands and their flags, and the help that describes them.

import { type ParseArgsConfig, parseArgs } from 'node:util'
import { fail, messageOf, quote } from '../platform/text/problem.js'
import { suggest } from '../platform/text/suggest.js'

const FLAGS = {
  cwd: { type: 'string' },
  manifest: { type: 'string' },
  json: { type: 'boolean' },
  quiet: { type: 'boolean', short: 'q' },
  frail: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  'dry-run': { type: 'boolean' },
  'no-refresh': { type: 'boolean' },
  set: { type: 'string', multiple: true },
  'no-workflow': { type: 'boolean' },
  all: { type: 'boolean' },
  upgrade: { type: 'boolean' },
  themed: { type: 'boolean' },
  action: { type: 'string' },
  section: { type: 'string' },
  draw: { type: 'boolean' },
  ci: { type: 'string' },
  'check-only': { type: 'boolean' },
  fix: { type: 'boolean' },
  offline: { type: 'boolean' },
  everywhere: { type: 'boolean' },
  ignore: { type: 'string', multiple: true },
  'add-workflow': { type: 'boolean' },
  output: { type: 'string' },
  watch: { type: 'boolean' },
} as const satisfies ParseArgsConfig['options']

type FlagName = keyof typeof FLAGS

const SHARED_FLAGS: FlagName[] = ['cwd', 'manifest', 'json', 'quiet', 'frail', 'help', 'version']

const OWN_FLAGS = {
  update: ['dry-run', 'no-refresh', 'set'],
  check: [],
  init: ['dry-run', 'no-workflow', 'check-only', 'all', 'upgrade', 'themed', 'action'],
  add: ['ci', 'action', 'section', 'draw', 'dry-run', 'no-refresh'],
  doctor: ['offline', 'fix', 'dry-run', 'everywhere', 'all', 'ignore', 'add-workflow', 'action'],
  preview: ['output', 'watch', 'no-refresh', 'set'],
} satisfies Record<string, FlagName[]>

export type CommandName = keyof typeof OWN_FLAGS
export type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values']

export interface Invocation {
  command: CommandName | 'help' | 'version'
  files: string[]
  flags: Flags
}

export const HELP = `Usage: readme-assets COMMAND [files…] [options]

Fixes a README's broken badges, and keeps those between <!-- assets start --> and
<!-- assets end --> in step with assets.yml.

Commands
  update             Refresh the values, and write the files
    --dry-run          Print the diff instead
    --no-refresh       Use the values in the lock
    --set NAME=VALUE   Pass a value that has \`input: true\`
  check              Write nothing; print the drift as a diff
  init               Move a README's badges into a manifest and a zone; add workflows
    --upgrade          Also fix dead badges, and write presets
    --themed           Also make the row light and dark
    --all              Also the translations, and the READMEs of a workspace's packages
    --action OWNER/NAME@REF   What the workflows' \`uses:\` says
    --dry-run          Print the diff instead
    --no-workflow      Add no workflow
  add [WHAT…]        Append a preset, an image URL or a pasted badge, and update.
                     Alone, list the presets that suit this repository
    --section NAME     The list to append to
    --draw             Draw the preset here, as a private repository needs
    --dry-run, --no-refresh   As for update
  doctor             Find broken badges and links. Needs no manifest
    --fix              Fix them where they stand, or in the manifest if there is one
    --everywhere       With a manifest, also fix the badges outside the zones
    --all              Also the translations, and the READMEs of a workspace's packages
    --ignore WHAT      Skip a rule's code, or the URLs that match a pattern
    --add-workflow     Add a monthly workflow that proposes the fixes
    --action OWNER/NAME@REF   What that workflow's \`uses:\` says
    --dry-run          Print the diff instead
    --offline          Make no request
  preview            Make a page with the updated README in light and dark
    --output FILE      Default: readme-assets-preview.html
    --watch            Serve it on loopback, and reload on a change
    --no-refresh, --set NAME=VALUE   As for update

Options
  --cwd DIR          The project root. Other paths start here
  --manifest PATH    Default: assets.yml, assets.yaml, or either in .github/
  --json             Print one JSON object
  -q, --quiet        Print only what fails the run
  --frail            Exit with 1 on warnings too
  -h, --help         Print this
  -v, --version      Print the version

Exit status: 0 fine; 1 drift or findings; 2 bad input or failure.
`

export function readArguments(args: string[]): Invocation {
  const { values: flags, positionals } = parse(args)
  const [typed, ...files] = positionals
  if (flags.help || typed === 'help') return { command: 'help', files, flags }
  if (flags.version) return { command: 'version', files, flags }

  const commands = Object.keys(OWN_FLAGS) as CommandName[]
  const command = commands.find((name) => name === typed)
  if (!command) {
    refuse(
      `${typed === undefined ? 'No command.' : `Unknown command ${quote(typed)}.`} ${suggest(typed ?? '', commands)}`,
    )
  }
  const allowed: string[] = [...SHARED_FLAGS, ...OWN_FLAGS[command]]
  const stray = Object.keys(flags).find((name) => !allowed.includes(name))
  if (stray) refuse(`\`${command}\` has no \`--${stray}\`.`)
  return { command, files, flags }
}

function parse(args: string[]): { values: Flags; positionals: string[] } {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true })
  } catch (thrown) {
    const unknown = /^Unknown option '(.*?)'/.exec(messageOf(thrown))?.[1]
    const known = Object.keys(FLAGS).map((name) => `--${name}`)
    refuse(
      unknown
        ? `Unknown option ${quote(unknown)}. ${suggest(unknown, known)}`
        : `${messageOf(thrown).replace(/\.?$/, '.')}`,
    )
  }
}

function refuse(message: string): never {
  fail('cli/usage', `${message} See \`readme-assets --help\`.`)
}
