import fs from 'node:fs'
import path from 'node:path'
import { sameBytes } from '../text/encoding.js'
import { fail, messageOf } from '../text/problem.js'
import type { Change } from './tree.js'

/**
 * Writes all the changes or none. Each file is written in full beside its target first, so that a
 * full disk or a missing permission shows before anything is replaced.
 */
export function writeChanges(root: string, changes: readonly Change[]): void {
  const staged = new Map<Change, string>()
  const applied: Change[] = []
  const target = (change: Change): string => path.join(root, change.path)
  let current: Change | undefined

  try {
    for (current of changes) {
      if (current.after) staged.set(current, stage(target(current), current.after))
    }
    for (current of changes) {
      if (!sameBytes(readIfPresent(target(current)), current.before)) {
        throw new Error('it changed while the update ran')
      }
    }
    for (current of changes) {
      const temporary = staged.get(current)
      if (temporary) fs.renameSync(temporary, target(current))
      else fs.rmSync(target(current))
      applied.push(current)
    }
  } catch (thrown) {
    for (const temporary of staged.values()) fs.rmSync(temporary, { force: true })
    for (const change of applied) restore(target(change), change.before)
    const message = `Could not write this file: ${messageOf(thrown)}. No file was changed; mend the cause and run again.`
    fail('file/write-failed', message, { file: current?.path })
  }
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

function readIfPresent(file: string): Uint8Array | undefined {
  return fs.existsSync(file) ? fs.readFileSync(file) : undefined
}
