// Saves a file for a later step of the job, outside the workspace.

import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type { Variables } from '../../platform/text/variables.js'

/** Gives the file's path. */
export function handOver(name: string, text: string, env: Variables): string {
  const folder = fs.mkdtempSync(path.join(env.RUNNER_TEMP || os.tmpdir(), 'readme-assets-'))
  fs.writeFileSync(path.join(folder, name), text)
  return path.join(folder, name)
}
