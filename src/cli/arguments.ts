// Reads the command line.

import { parseArgs } from 'node:util'
import { fail, messageOf, quote } from '../platform/text/problem.js'
import { suggest } from '../platform/text/suggest.js'
import { COMMANDS, type CommandName, FLAGS, SHARED_OPTIONS } from './commands.js'

export type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values']

export interface Invocation {
  command: CommandName | 'help' | 'version'
  /** For `help`, the first is the command to explain. */
  files: string[]
  flags: Flags
}

export function readArguments(args: string[]): Invocation {
  const { values: flags, positionals } = parse(args)
  const [typed, ...files] = positionals
  if (flags.help || typed === 'help')
    return { command: 'help', files: positionals.filter((each) => each !== 'help'), flags }
  if (flags.version) return { command: 'version', files, flags }

  const commands = Object.keys(COMMANDS) as CommandName[]
  const command = commands.find((name) => name === typed)
  if (!command) {
    refuse(
      `${typed === undefined ? 'No command.' : `Unknown command ${quote(typed)}.`} ${suggest(typed ?? '', commands)}`,
    )
  }
  const allowed = Object.keys({ ...SHARED_OPTIONS, ...COMMANDS[command].options })
  const stray = Object.keys(flags).find((name) => !allowed.includes(name))
  if (stray) refuse(`\`${command}\` has no \`--${stray}\`.`, `${command} --help`)
  return { command, files, flags: { ...flags, ...(flags['fail-on-warning'] && { frail: true }) } }
}

function parse(args: string[]): { values: Flags; positionals: string[] } {
  try {
    // For `add`, the value of `--ci` may be left out.
    const isBare = (at: number): boolean =>
      args.includes('add') && (args[at + 1] ?? '-').startsWith('-')
    const filled = args.map((arg, at) => (arg === '--ci' && isBare(at) ? '--ci=' : arg))
    return parseArgs({ args: filled, options: FLAGS, allowPositionals: true })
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

function refuse(message: string, help = '--help'): never {
  fail('cli/usage', `${message} See \`readme-assets ${help}\`.`)
}
