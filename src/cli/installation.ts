// Where on GitHub this copy was installed from, so that a workflow can run the same code.

import path from 'node:path'
import { type Home, STATED_HOME } from '../commands/editor/project-urls.js'
import { parseRepository, slugOf } from '../model/repository/name.js'
import { Git } from '../platform/git.js'
import { scalarText, valueAt } from '../platform/text/data-text.js'
import { fail, quote } from '../platform/text/problem.js'
import { localFile } from '../platform/workspace/disk.js'
import type { Context } from './result.js'

const COMMIT = /^[\da-f]{40}$/

export function actionHome({
  flags: { action },
  shell: { installation },
}: Context): Home | undefined {
  if (action === undefined) return (installation && installedFrom(installation())) || STATED_HOME
  const [, slug, ref] = /^([\w.-]+\/[\w./-]+)@([\w./-]+)$/.exec(action) ?? []
  if (slug && ref) return { slug, ref }
  fail('cli/usage', `Cannot use ${quote(action)} for \`--action\`. Write it as \`OWNER/NAME@REF\`.`)
}

/** A clone has its origin. For a git URL, npm records the address and the commit beside the package. */
function installedFrom(directory: string): Home | undefined {
  const clone = new Git(directory)
  const head = clone.head()
  const modules = path.dirname(directory)
  const inLock = ['packages', `node_modules/${path.basename(directory)}`, 'resolved']
  const sources = [
    head && `${clone.remoteUrl('origin')}#${head}`,
    textIn(modules, '.package-lock.json', inLock),
    textIn(path.dirname(modules), 'package-lock.json', inLock),
    textIn(directory, 'package.json', ['_resolved']),
  ]
  for (const source of sources) {
    const [url, ref = ''] = source?.split('#') ?? []
    const repository = parseRepository(url)
    if (repository?.url.startsWith('https://github.com/') && COMMIT.test(ref))
      return { slug: slugOf(repository), ref }
  }
  return undefined
}

function textIn(folder: string, name: string, keys: string[]): string | undefined {
  try {
    return scalarText(valueAt(JSON.parse(String(localFile(folder, name))), keys))
  } catch {
    return undefined
  }
}
