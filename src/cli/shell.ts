// What the CLI is given by the process that it runs in.

import fs from 'node:fs'
import path from 'node:path'
import type { Variables } from '../platform/text/variables.js'

export interface Output {
  write(text: string): void
  isTerminal(): boolean
}

export interface Shell {
  args: string[]
  cwd: string
  env: Variables
  stdout: Output
  stderr: Output
  /** The folder of the package that is running. */
  installation?(): string
}

export function processShell(): Shell {
  return {
    args: process.argv.slice(2),
    cwd: process.cwd(),
    env: process.env,
    installation: () => path.resolve(fs.realpathSync(process.argv[1] ?? '.'), '../..'),
    stdout: { write: writeStdout, isTerminal: () => process.stdout.isTTY === true },
    stderr: {
      write: (text) => void process.stderr.write(text),
      isTerminal: () => process.stderr.isTTY === true,
    },
  }
}

/**
 * Prints a run's whole output, so call it once. Setting up `process.stdout` is a tenth of a short
 * run, and a plain line or two needs none of it.
 */
function writeStdout(text: string): void {
  try {
    if (/^[\n -~]{0,4096}$/.test(text)) return void fs.writeSync(1, text)
  } catch {
    // The pipe is full or closed, and the stream knows how to deal with both.
  }
  // `readme-assets check | head` closes the pipe early.
  process.stdout.on('error', () => process.exit()).write(text)
}
