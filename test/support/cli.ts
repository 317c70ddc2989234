import { runCli } from '../../src/cli/main.js'

/** Runs the CLI's source in this process. `bundledCli` starts dist/cli.js in the same way. */
export async function cli(cwd, args, env = {}, { isTerminal = false } = {}) {
  const printed = { stdout: '', stderr: '' }
  const output = (name) => ({
    write(text) {
      printed[name] += text
    },
    isTerminal: () => isTerminal,
  })
  const shell = {
    cwd,
    env,
    args: [args].flat(),
    stdout: output('stdout'),
    stderr: output('stderr'),
  }
  return { code: await runCli(shell), ...printed }
}
