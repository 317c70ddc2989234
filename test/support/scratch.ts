import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

/** Gives the whole run one temporary folder, and removes it afterwards. */
export default function setup() {
  if (process.env.TEST_SCRATCH) return undefined
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'readme-assets-')))
  process.env.TEST_SCRATCH = scratch
  return () => fs.rmSync(scratch, { recursive: true, force: true })
}
