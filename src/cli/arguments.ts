// The commands and their flags.

import { type ParseArgsConfig, parseArgs } from 'node:util'
import { fail, messageOf, quote } from '../platform/text/problem.js'
import { suggest } from '../platform/text/suggest.js'

const FLAGS = {
  cwd: { type: 'string' },
  manifest: { type: 'string' },
  json: { type: 'boolean' },
  quiet: { type: 'boolean', short: 'q' },
  frail: { type: 'boolean' },
  'fail-on-warning': { type: 'boolean' },
  adopt: { type: 'boolean' },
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
  'private-hosts': { type: 'boolean' },
  everywhere: { type: 'boolean' },
  ignore: { type: 'string', multiple: true },
  'add-workflow': { type: 'boolean' },
  output: { type: 'string' },
  watch: { type: 'boolean' },
} as const satisfies ParseArgsConfig['options']

type FlagName = keyof typeof FLAGS

const SHARED_FLAGS: FlagName[] = [
  'cwd',
  'manifest',
  'json',
  'quiet',
  'frail',
  'fail-on-warning',
  'help',
  'version',
]

const OWN_FLAGS = {
  update: ['adopt', 'dry-run', 'no-refresh', 'set', 'private-hosts'],
  check: [],
  init: ['dry-run', 'no-workflow', 'check-only', 'all', 'upgrade', 'themed', 'action'],
  add: ['ci', 'action', 'section', 'draw', 'dry-run', 'no-refresh', 'private-hosts'],
  doctor: [
    'offline',
    'fix',
    'dry-run',
    'everywhere',
    'all',
    'ignore',
    'add-workflow',
    'action',
    'private-hosts',
  ],
  preview: ['output', 'watch', 'no-refresh', 'set', 'private-hosts'],
} satisfies Record<string, FlagName[]>

export type CommandName = keyof typeof OWN_FLAGS
export type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values']

export interface Invocation {
  command: CommandName | 'help' | 'version'
  files: string[]
  flags: Flags
}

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
  return { command, files, flags: { ...flags, ...(flags['fail-on-warning'] && { frail: true }) } }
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
