// A commit of the local clone as a tree of files.

import type { Git } from '../git.js'
import type { Kind, Tree } from './tree.js'

const KINDS: Record<string, Kind> = { '040000': 'directory', 120000: 'link', 160000: 'submodule' }

export function commitTree(git: Git, commit: string): Tree {
  const read = async (path: string): Promise<Buffer> =>
    git.blob(`${commit}:${path}`) ?? Buffer.alloc(0)
  return {
    async list(directory) {
      const entries = git.entriesAt(commit, directory)
      return new Map(Array.from(entries, ([name, mode]) => [name, KINDS[mode] ?? 'file']))
    },
    read,
    readLink: async (path) => (await read(path)).toString(),
  }
}
