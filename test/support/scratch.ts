import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import * as simpleIcons from 'simple-icons'
import { keepLogos } from '../../scripts/logos.js'

/** Gives the whole run one temporary folder with the logos of simple-icons in it, and removes it afterwards. */
export default function setup() {
  if (process.env.TEST_SCRATCH) return undefined
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'readme-assets-')))
  process.env.TEST_SCRATCH = scratch
  keepLogos(path.join(scratch, 'logos'), Object.values(simpleIcons))
  return () => fs.rmSync(scratch, { recursive: true, force: true })
}
