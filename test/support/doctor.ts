import { expect } from 'vitest'
import { fixFindings } from '../../src/commands/doctor/fix.js'
import { PendingEdits } from '../../src/commands/editor/pending-edits.js'
import { cli } from './cli.js'
import { contents, folder, read } from './folder.js'
import { memoryWorkspace } from './memory.js'
import { git } from './process.js'

export const SHIELDS = 'https://img.shields.io'
export const ACTIONS = 'https://github.com/acme/widget/actions/workflows'
export const CI_BADGE = `${ACTIONS}/ci.yml/badge.svg`

export const workflow = (name, run = 'npm test', on = '[push, pull_request]') =>
  `name: ${name}\non: ${on}\njobs:\n  job:\n    runs-on: ubuntu-latest\n    steps:\n      - run: ${run}\n`

/** A project with no manifest, whose CI is ci.yml. */
export const WIDGET = {
  'package.json':
    '{"name":"widget","license":"Apache-2.0","repository":"acme/widget","engines":{"node":">=20"}}',
  '.github/workflows/ci.yml': workflow('CI'),
}

export const doctor = (cwd, ...flags) => cli(cwd, ['doctor', '--offline', ...flags])

/** Each finding, as `SEVERITY RULE`. */
export async function findings(cwd, ...flags) {
  const { messages } = JSON.parse((await doctor(cwd, '--json', ...flags)).stdout)
  return messages.map(({ severity, code }) => `${severity} ${code.replace('doctor/', '')}`)
}

/** The document after `doctor --fix`. No other file changes, and a second run changes nothing. */
export async function fixedText(text, { name = 'README.md', files = {} } = {}) {
  const cwd = folder({ ...WIDGET, ...files, [name]: text })
  const before = contents(cwd)
  await doctor(cwd, '--fix')
  const after = contents(cwd)
  expect({ ...after, [name]: before[name] }).toEqual(before)
  await doctor(cwd, '--fix')
  expect(contents(cwd)).toEqual(after)
  return typeof text === 'string' ? read(cwd, name) : Buffer.from(after[name], 'latin1')
}

/** The document after the fixes, with no disk and no process. */
export async function fixedInMemory(text, name = 'README.md') {
  const pendingEdits = new PendingEdits(memoryWorkspace({ [name]: text }))
  await fixFindings(pendingEdits, { root: '', environment: {} })
  return Buffer.from(pendingEdits.changes[0]?.after ?? text).toString()
}

/** A clone whose origin is acme/widget on GitHub. */
export async function cloneOf(repo, ...options) {
  const cwd = await repo.clone(folder(), 'main', '--no-local', ...options)
  await git(cwd, ['remote', 'set-url', 'origin', 'https://github.com/acme/widget.git'])
  return cwd
}
