// A commit of the local clone as a tree of files.

import { type Checkout, gitOutput } from './checkout.js'
import type { Kind, Tree } from './tree.js'

const KINDS: Record<string, Kind> = { '040000': 'directory', 120000: 'link', 160000: 'submodule' }

export function commitTree(checkout: Checkout, commit: string): Tree {
  const read = async (path: string): Promise<Buffer> =>
    gitOutput(checkout, 'cat-file', 'blob', `${commit}:${path}`) ?? Buffer.alloc(0)
  return {
    async list(directory) {
      const listing =
        gitOutput(checkout, 'ls-tree', '-z', `${commit}:${directory}`)?.toString() ?? ''
      const rows = listing.matchAll(/(\d+) [^\t]*\t([^\0]*)\0/g)
      return new Map(Array.from(rows, ([, mode = '', name = '']) => [name, KINDS[mode] ?? 'file']))
    },
    read,
    readLink: async (path) => (await read(path)).toString(),
  }
}
