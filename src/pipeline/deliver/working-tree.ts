// Writes a plan's files to the disk: all of them, or none.

import fs from 'node:fs'
import path from 'node:path'
import { fail, messageOf } from '../../platform/text/problem.js'
import type { Change } from '../../platform/workspace/tree.js'

interface Write extends Change {
  target: string
  temporary?: string
  applied?: boolean
}

interface Failure {
  file: string
  thrown: unknown
}

/**
 * Writes all the changes or none. Each file is written in full beside its target first, so that a
 * full disk or a missing permission shows before anything is replaced.
 */
export async function writeChanges(root: string, changes: readonly Change[]): Promise<void> {
  const writes = changes.map(
    (change): Write => ({ ...change, target: path.join(root, change.path) }),
  )
  const failure = prepare(writes) ?? (await Promise.all(writes.map(apply))).find(Boolean)
  if (!failure) return

  for (const { target, before, temporary, applied } of writes) {
    if (applied) restore(target, before)
    else if (temporary) fs.rmSync(temporary, { force: true })
  }
  const message = `Could not write this file: ${messageOf(failure.thrown)}. No file was changed; fix the cause and run again.`
  fail('file/write-failed', message, { file: failure.file })
}

function prepare(writes: Write[]): Failure | undefined {
  const scratch = Buffer.allocUnsafe(
    writes.reduce((most, { before }) => Math.max(most, before?.length ?? 0), 0) + 1,
  )
  for (const write of writes) {
    try {
      if (write.after) write.temporary = stage(write.target, write.after)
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
    if (write.temporary) fs.rename(write.temporary, write.target, done)
    else fs.unlink(write.target, done)
  })
}

function stage(target: string, bytes: Uint8Array): string {
  const existing = fs.statSync(target, { throwIfNoEntry: false })
  if (!existing) fs.mkdirSync(path.dirname(target), { recursive: true })
  const temporary = `${target}.${Math.random().toString(36).slice(2, 10)}.tmp`
  const descriptor = fs.openSync(temporary, 'wx')
  try {
    fs.writeFileSync(descriptor, bytes)
    // In a container, root often works on a checkout that belongs to someone else.
    if (existing && existing.uid !== 0 && process.getuid?.() === 0) {
      fs.fchownSync(descriptor, existing.uid, existing.gid)
    }
    if (existing) fs.fchmodSync(descriptor, existing.mode)
  } catch (thrown) {
    fs.rmSync(temporary, { force: true })
    throw thrown
  } finally {
    fs.closeSync(descriptor)
  }
  return temporary
}

function restore(target: string, before: Uint8Array | undefined): void {
  if (before) fs.renameSync(stage(target, before), target)
  else fs.rmSync(target, { force: true })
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
