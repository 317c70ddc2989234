// The CLI's entry: read the arguments, run one command, print.

import path from 'node:path'
import { localRequest, localWorkspace } from '../pipeline/open/local.js'
import { problemsOf } from '../platform/text/problem.js'
import { findCheckout } from '../platform/workspace/checkout.js'
import { type Flags, readArguments } from './arguments.js'
import type { CommandName } from './commands.js'
import { helpFor, VERSION } from './help.js'
import { exitCode, print } from './print.js'
import type { Context, Result } from './result.js'
import { processShell, type Shell } from './shell.js'
import { check, update } from './sync.js'

const COMMANDS: Record<CommandName, (context: Context) => Promise<Result>> = {
  update: async (context) =>
    context.flags.adopt ? (await import('./adopt.js')).updateAndAdopt(context) : update(context),
  check,
  add: async (context) => (await import('./add.js')).add(context),
  remove: async (context) => (await import('./remove.js')).remove(context),
  eject: async (context) => (await import('./remove.js')).eject(context),
  init: async (context) => (await import('./init.js')).init(context),
  doctor: async (context) => (await import('./doctor.js')).doctor(context),
  preview: async (context) => (await import('./preview.js')).preview(context),
}

export async function main(): Promise<void> {
  process.exitCode = await runCli(processShell())
}

/** Runs one command, and gives the exit status. */
export async function runCli(shell: Shell): Promise<number> {
  let flags: Flags = { json: shell.args.includes('--json') }
  let root = ''
  let result: Result

  try {
    const { command, files, flags: given } = readArguments(shell.args)
    if (command === 'help' || command === 'version') {
      shell.stdout.write(command === 'help' ? helpFor(files[0]) : VERSION)
      return 0
    }
    flags = given
    const checkout = findCheckout(path.resolve(shell.cwd, flags.cwd ?? '.'))
    root = checkout.root
    const request = localRequest(checkout, { manifest: flags.manifest, files }, shell.env)
    result = await COMMANDS[command]({
      checkout,
      workspace: localWorkspace(checkout),
      request,
      flags,
      shell,
    })
  } catch (thrown) {
    result = { problems: problemsOf(thrown) }
  }
  print(result, flags, root, shell)
  return exitCode(result, flags)
}
