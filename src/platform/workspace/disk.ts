// The disk as a tree of files.

import fs from 'node:fs'
import path from 'node:path'
import { checkSize, DOCUMENT_SIZE, type SizeLimit } from '../text/limits.js'
import { withSlashes } from '../text/paths.js'
import type { Kind, Tree } from './tree.js'

const START_BYTES = 2048

/** The calls are synchronous: for hundreds of small files that is several times faster. */
export function diskTree(root: string): Tree {
  return {
    async list(directory) {
      const entries = new Map<string, Kind>()
      for (const entry of fs.readdirSync(path.join(root, directory), { withFileTypes: true })) {
        if (entry.isSymbolicLink()) entries.set(entry.name, 'link')
        else if (entry.isDirectory()) entries.set(entry.name, 'directory')
        else if (entry.isFile()) entries.set(entry.name, 'file')
      }
      return entries
    },
    async read(file, limit) {
      return readLimited(path.join(root, file), limit, file)
    },
    readStart(file) {
      const bytes = Buffer.allocUnsafe(START_BYTES)
      const descriptor = fs.openSync(path.join(root, file), 'r')
      try {
        return bytes.subarray(0, fs.readSync(descriptor, bytes))
      } finally {
        fs.closeSync(descriptor)
      }
    },
    modifiedAt: (file) => fs.statSync(path.join(root, file), { throwIfNoEntry: false })?.mtimeMs,
    async readLink(file) {
      const link = path.join(root, file)
      const target = fs.readlinkSync(link)
      return path.isAbsolute(target) ? relativeTo(path.dirname(link), target) : target
    },
  }
}

export function readLimited(file: string, limit: SizeLimit, name: string): Uint8Array {
  const descriptor = fs.openSync(file, 'r')
  try {
    const { size } = fs.fstatSync(descriptor)
    checkSize(size, limit, name)
    const bytes = Buffer.allocUnsafe(size)
    return fs.readSync(descriptor, bytes, 0, size, 0) === size ? bytes : fs.readFileSync(descriptor)
  } finally {
    fs.closeSync(descriptor)
  }
}

export function relativeTo(directory: string, file: string): string {
  return withSlashes(path.relative(directory, file))
}

/**
 * A regular file's bytes, if it is there, is reached through no symlink and is of a readable size.
 */
export function localFile(root: string, name: string): Uint8Array | undefined {
  const file = path.join(root, name)
  try {
    return fs.realpathSync(file) === file && fs.statSync(file).isFile()
      ? readLimited(file, DOCUMENT_SIZE, name)
      : undefined
  } catch {
    return undefined
  }
}
