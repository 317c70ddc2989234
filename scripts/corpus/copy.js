import { execFile } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { promisify } from 'node:util'
import pLimit from 'p-limit'
import { importSource } from '../source.js'

const CLI = path.resolve(import.meta.dirname, '../../dist/cli.js')
const { runCli } = await importSource('cli/main')

function runBundle(args, cwd, env) {
  const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 28 }
  return promisify(execFile)(process.execPath, [CLI, ...args], options).catch((failure) => failure)
}

/** For a proof that runs many commands on each file, where starting Node would take most of the time. */
export async function runInProcess(args, cwd, env) {
  const written = []
  const output = { write: (text) => written.push(text), isTerminal: () => false }
  const code = await runCli({ args, cwd, env, stdout: output, stderr: output })
  return { code, stdout: written.join('') }
}

/**
 * Runs `prove` on a temporary project for each README, as many at once as there are cores. Prints
 * each failure, and counts the rest.
 */
export async function countProven(readmes, prove, run = runBundle) {
  const results = await pLimit(os.availableParallelism()).map(readmes, async ({ name, bytes }) => {
    const directory = fs.mkdtempSync(path.join(os.tmpdir(), 'corpus-'))
    // A file called OWNER__NAME.md is from that repository.
    const slug = /^(.+)__(.+)\.\w+$/.exec(name)?.slice(1).join('/')
    const project = {
      readme: name.endsWith('.rst') ? 'README.rst' : 'README.md',
      write: (file, content) => fs.writeFileSync(path.join(directory, file), content),
      read: (file) => fs.readFileSync(path.join(directory, file)),
      async cli(...args) {
        const env = { GITHUB_REPOSITORY: slug ?? 'acme/widget' }
        const { code: status = 0, stdout } = await run([...args, '--json'], directory, env)
        if (status !== 0 && !(status === 1 && args[0] === 'doctor')) {
          throw new Error(`${args[0]} exited with ${status}: ${String(stdout).slice(0, 500)}`)
        }
        return JSON.parse(stdout)
      },
    }
    try {
      await prove(project, bytes, name)
      return true
    } catch (error) {
      console.error(`${name}: ${error.message}`)
      return false
    } finally {
      fs.rmSync(directory, { recursive: true })
    }
  })
  return results.filter(Boolean).length
}
