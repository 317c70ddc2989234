// The CLI's entry: read the arguments, run one command, print.

import metadata from '../../package.json' with { type: 'json' }
import { localRequest, localWorkspace } from '../project/local.js'
import { problemsOf } from '../text/problem.js'
import { findCheckout } from '../workspace/checkout.js'
import { type CommandName, type Flags, HELP, readArguments } from './arguments.js'
import { exitCode, output, print } from './print.js'
import type { Context, Result } from './result.js'
import { check, update } from './sync.js'

const COMMANDS: Record<CommandName, (context: Context) => Promise<Result>> = {
  update,
  check,
  add: async (context) => (await import('./add.js')).add(context),
  init: async (context) => (await import('./init.js')).init(context),
  doctor: async (context) => (await import('./doctor.js')).doctor(context),
  preview: async (context) => (await import('./preview.js')).preview(context),
}

export async function main(): Promise<void> {
  const args = process.argv.slice(2)
  let flags: Flags = { json: args.includes('--json') }
  let root = ''
  let result: Result

  try {
    const { command, files, flags: given } = readArguments(args)
    if (command === 'help' || command === 'version') {
      output(command === 'help' ? HELP : `${metadata.version}\n`)
      return
    }
    flags = given
    const checkout = findCheckout(flags.cwd ?? '.')
    root = checkout.root
    const request = localRequest(checkout, { manifest: flags.manifest, files })
    result = await COMMANDS[command]({
      checkout,
      workspace: localWorkspace(checkout),
      request,
      flags,
    })
  } catch (thrown) {
    result = { problems: problemsOf(thrown) }
  }
  process.exitCode = exitCode(result, flags)
  await print(result, flags, root)
}
