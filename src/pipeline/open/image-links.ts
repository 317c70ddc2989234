// Tells whether anything on the target branch still shows an image of a badges branch.

import { roughText } from '../../platform/text/encoding.js'
import { encodePath } from '../../platform/text/paths.js'
import { escapeRegExp } from '../../platform/text/suggest.js'
import type { Checkout } from '../../platform/workspace/checkout.js'
import type { Change } from '../../platform/workspace/tree.js'
import type { Project } from './project.js'

export interface Links {
  /** From one of the project's documents. */
  inDocuments(path: string): boolean
  anywhere(path: string): boolean
}

/** `landed` are this run's changes to the target branch. */
export function linksTo(
  branch: string,
  project: Project,
  landed: readonly Change[],
  checkout: Checkout,
): Links {
  const documents = [...project.documents, ...project.withoutZones]
  const texts = documents.map(({ path, text }) => {
    const after = landed.find((change) => change.path === path)?.after
    return after ? roughText(after) : text
  })
  const link = (path: string): string => encodePath(`/${branch}/${path}`)
  const inDocuments = (path: string): boolean => texts.some((text) => text.includes(link(path)))
  // Only the checkout can tell of other files.
  const inOthers = (path: string): boolean =>
    checkout.git
      .filesWith(escapeRegExp(link(path)), [])
      .some((hit) => !documents.some((document) => hit === document.path))
  return { inDocuments, anywhere: (path) => inDocuments(path) || inOthers(path) }
}
