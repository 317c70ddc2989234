import { runCli } from '../../src/cli/main.js'
import { folder } from './folder.js'

/** The Action that new workflows name. */
export const HOME = `acme/readme-assets@${'a'.repeat(40)}`
const INSTALLED = {
  'package.json': JSON.stringify({ _resolved: `git+https://github.com/${HOME.replace('@', '#')}` }),
}

/** Runs the CLI's source in this process. `bundledCli` starts dist/cli.js in the same way. */
export async function cli(cwd, args, env = {}, { isTerminal = false, isFromGitHub = true } = {}) {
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
    installation: () => folder(isFromGitHub ? INSTALLED : {}),
    stdout: output('stdout'),
    stderr: output('stderr'),
  }
  return { code: await runCli(shell), ...printed }
}
