// Writes a plan's files to the disk: all of them, or none.

import fs from 'node:fs'
import path from 'node:path'
import { valueAt } from '../../platform/text/data-text.js'
import { fail, messageOf } from '../../platform/text/problem.js'
import type { Change } from '../../platform/workspace/tree.js'

interface Write extends Change {
  target: string
  temporary: string
  applied?: boolean
}

interface Failure {
  file: string
  thrown: unknown
}

const STAGING = /^\.readme-assets-(\d+)-\w+\.tmp$/

/**
 * Writes all the changes or none. Each file is written in full to a folder of this run's first, so that
 * a full disk shows before anything is replaced, and a run that is killed leaves only that folder.
 */
export async function writeChanges(root: string, changes: readonly Change[]): Promise<void> {
  for (const name of fs.existsSync(root) ? fs.readdirSync(root).filter(isLeftOver) : [])
    fs.rmSync(path.join(root, name), { recursive: true, force: true })
  const staging = path.join(
    root,
    `.readme-assets-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
  )
  try {
    if (changes.length > 0) await writeThrough(staging, root, changes)
  } finally {
    fs.rmSync(staging, { recursive: true, force: true })
  }
}

/** Whether it is the folder of a run that no longer exists. */
function isLeftOver(name: string): boolean {
  const pid = Number(STAGING.exec(name)?.[1])
  try {
    // Signal 0 only asks. In a container each run has the same id, and this one has no folder yet.
    return pid > 0 && (pid === process.pid || !process.kill(pid, 0))
  } catch (thrown) {
    return valueAt(thrown, ['code']) === 'ESRCH'
  }
}

async function writeThrough(
  staging: string,
  root: string,
  changes: readonly Change[],
): Promise<void> {
  const writes = changes.map(
    (change, index): Write => ({
      ...change,
      target: path.join(root, change.path),
      temporary: path.join(staging, String(index)),
    }),
  )
  const failure = prepare(writes) ?? (await Promise.all(writes.map(apply))).find(Boolean)
  if (!failure) return

  for (const write of writes.filter(({ applied }) => applied)) restore(write)
  const message = `Could not write this file: ${messageOf(failure.thrown)}. No file was changed; fix the cause and run again.`
  fail('file/write-failed', message, { file: failure.file })
}

function prepare(writes: Write[]): Failure | undefined {
  const scratch = Buffer.allocUnsafe(
    writes.reduce((most, { before }) => Math.max(most, before?.length ?? 0), 0) + 1,
  )
  for (const write of writes) {
    try {
      if (write.after) stage(write, write.after)
      if (!isUnchanged(write.target, write.before, scratch)) {
        throw new Error('it changed while the update ran')
      }
    } catch (thrown) {
      return { file: write.path, thrown }
    }
  }
  return undefined
}

/** Replacing a file waits on the disk, so these run side by side. */
function apply(write: Write): Promise<Failure | undefined> {
  return new Promise((resolve) => {
    const done = (thrown: Error | null): void => {
      write.applied = !thrown
      resolve(thrown ? { file: write.path, thrown } : undefined)
    }
    if (write.after) fs.rename(write.temporary, write.target, done)
    else fs.unlink(write.target, done)
  })
}

function stage({ target, temporary }: Write, bytes: Uint8Array): void {
  const existing = fs.statSync(target, { throwIfNoEntry: false })
  for (const file of existing ? [temporary] : [temporary, target])
    fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(temporary, bytes)
  // In a container, root often works on a checkout that belongs to someone else.
  if (existing && existing.uid !== 0 && process.getuid?.() === 0)
    fs.chownSync(temporary, existing.uid, existing.gid)
  if (existing) fs.chmodSync(temporary, existing.mode)
}

function restore(write: Write): void {
  if (write.before) {
    stage(write, write.before)
    fs.renameSync(write.temporary, write.target)
  } else fs.rmSync(write.target, { force: true })
}

/** Whether the file is still as it was read. `scratch` is longer than what is expected. */
function isUnchanged(file: string, expected: Uint8Array | undefined, scratch: Buffer): boolean {
  if (!expected) return !fs.existsSync(file)
  const descriptor = fs.openSync(file, 'r')
  try {
    const length = fs.readSync(descriptor, scratch, 0, expected.length + 1, 0)
    return scratch.subarray(0, length).equals(expected)
  } finally {
    fs.closeSync(descriptor)
  }
}
