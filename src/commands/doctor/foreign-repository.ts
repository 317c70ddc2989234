// Tells whether a badge is about another repository than this one.

import { repositoryNamed, withoutScheme } from '../../model/catalog/lookup.js'
import { slugOf } from '../../model/repository/repository.js'
import type { Page } from './rule.js'

/** The repository that the URL names and this one, each as `OWNER/NAME`, if both are known and differ. */
export async function foreignRepository(
  url: string,
  { repositoryFiles }: Page,
): Promise<{ named: string; own: string } | undefined> {
  const named = repositoryNamed(withoutScheme(url))
  const repository = named && (await repositoryFiles.repository())
  const own = repository && slugOf(repository)
  return named && own && named.toLowerCase() !== own.toLowerCase() ? { named, own } : undefined
}
