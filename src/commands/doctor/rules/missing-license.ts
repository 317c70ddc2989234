// A badge that links to a licence file by a name that it no longer has.

import { decodeUrlPart } from '../../../core/urls.js'
import { localImagePath } from '../../../model/page/local-image.js'
import { isLicenseFile } from '../../../model/repository/repository-files.js'
import { directoryOf, encodePath, nameOf } from '../../../platform/text/paths.js'
import { quote, tryOrUndefined } from '../../../platform/text/problem.js'
import { isOwn, repositoryNamed } from '../evidence/subject.js'
import { examining } from '../fault.js'
import type { Page, Rule } from '../rule.js'

const ON_GITHUB = /^https?:\/\/github\.com\/([^/]+\/[^/]+)\/blob\/(main|master|HEAD)\/([^?#]+)$/

export const missingLicense: Rule = {
  code: 'doctor/missing-license',
  description:
    'A badge links to a licence file that is not there, and the same folder has one by another name.',
  remedy: 'Link to the licence file that you have.',
  fixDescription: 'Links it to that file.',

  ...examining(async ({ href, isBadge, listed }, page) => {
    if (!href || !isBadge || listed?.entry.kind === 'preset' || !isLicenseFile(nameOf(href)))
      return undefined
    const path = localImagePath(href, page.document.name) ?? (await pathOnGitHub(href, page))
    const entries = path && (await tryOrUndefined(() => page.workspace.list(directoryOf(path))))
    if (!path || !entries || entries.has(nameOf(path)) || page.origin.mayLackFiles())
      return undefined
    const [only, another] = [...entries.keys()].filter(isLicenseFile)
    if (!only || another) return undefined
    return {
      reason: `There is no ${quote(path)}.`,
      badge: { href: href.slice(0, href.lastIndexOf('/') + 1) + encodePath(only) },
    }
  }),
}

/** Only for this repository's default branch: another may still have the file. */
async function pathOnGitHub(href: string, page: Page): Promise<string | undefined> {
  const [, slug, branch, path = ''] = ON_GITHUB.exec(href) ?? []
  const linked = repositoryNamed(slug, undefined)
  if (!linked || !(await isOwn(linked, page))) return undefined
  const isDefault = branch === 'HEAD' || branch === (await page.origin.defaultBranch(linked))
  return isDefault ? decodeUrlPart(path) : undefined
}
