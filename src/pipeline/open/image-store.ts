// Where a project's generated images live: in a folder beside its documents, or on a badges branch.
// Refresh, render and compare work on either through this one interface. A store only reads.

import type { Lock } from '../../model/lock/lock.js'
import { fail, quote } from '../../platform/text/problem.js'

export type FileRow = Lock['files'][string]
export type FileHashes = Pick<FileRow, 'sha256' | 'blob'>

/** What stands under an image's name. */
export interface StoredImage {
  /** Where a change to it is written. */
  path: string
  exists: boolean
  /** Absent where reading it would take a request for each image. */
  bytes?: Uint8Array | undefined
  has(hashes: FileHashes): boolean
}

/** A `name` is an image's key in the lock. */
export interface ImageStore {
  kind: 'folder' | 'branch'
  /** It lists the images that we made here, and the values that they show. */
  lock: Lock
  lockPath: string
  /** How a message calls an image. */
  label(name: string): string
  find(name: string): Promise<StoredImage>
  read(name: string): Promise<Uint8Array | undefined>
  /** What the lock records of an image, to know it again. */
  hashesOf(name: string, bytes: Uint8Array): FileHashes
  /** Whether a document links to the image already, whether or not it is there. */
  isLinked(name: string): boolean
  /** Whether a document that this run does not rewrite may still show an image that no zone wants. */
  mayBeShown(name: string, row: FileRow): Promise<boolean>
  /** Whether an image of ours could have this name. Anyone can write any name into a lock. */
  couldHold(name: string): boolean
}

export function refuseForeignFile(label: string): never {
  fail(
    'file/not-ours',
    `${quote(label)} exists, and readme-assets did not make it. Give this asset another \`id\`, or delete that file.`,
  )
}
