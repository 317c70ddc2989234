// The hashes that git gives a file and a folder.

import { createHash } from 'node:crypto'
import { concatenate, utf8 } from '../text/encoding.js'

export function blobSha(bytes: Uint8Array): string {
  return objectId('blob', bytes)
}

export function treeSha(entries: Array<{ path: string; mode: string; sha: string }>): string {
  // Git sorts by bytes, as if each folder's name ended in a slash.
  const rows = entries.map(({ path, mode, sha }) => ({
    key: utf8(mode.endsWith('40000') ? `${path}/` : path),
    parts: [utf8(`${mode.replace(/^0/, '')} ${path}\0`), Buffer.from(sha, 'hex')],
  }))
  rows.sort((a, b) => Buffer.compare(a.key, b.key))
  return objectId('tree', concatenate(rows.flatMap(({ parts }) => parts)))
}

function objectId(kind: 'blob' | 'tree', bytes: Uint8Array): string {
  return createHash('sha1').update(`${kind} ${bytes.length}\0`).update(bytes).digest('hex')
}
