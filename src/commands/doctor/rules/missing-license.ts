// A badge that links to a licence file by a name that it no longer has.

import type { BadgeRef } from '../../../model/catalog/badge-ref.js'
import { localImagePath } from '../../../model/page/local-image.js'
import { isLicenseFile } from '../../../model/repository/repository.js'
import { directoryOf, encodePath, nameOf } from '../../../platform/text/paths.js'
import { quote, tryOrUndefined } from '../../../platform/text/problem.js'
import { relationOf } from '../evidence/subject.js'
import type { Rule } from '../rule.js'
import { eachImage, type OpenPage } from '../rule.js'

export const missingLicense: Rule = {
  code: 'doctor/missing-license',
  description:
    'A badge links to a licence file that is not there, and the same folder has one by another name.',
  remedy: 'Link to the licence file that you have.',
  fixDescription: 'Links it to that file.',
  examples: [
    {
      given: 'The licence is in LICENSE.',
      files: {
        LICENSE: 'MIT License\n',
      },
      text: '[![License](https://img.shields.io/npm/l/widget)](LICENSE.txt)',
      fixed: '[![License](https://img.shields.io/npm/l/widget)](LICENSE)',
    },
  ],

  examine: eachImage(async ({ href, link, isBadge, listed }, page) => {
    if (!href || !isBadge || listed?.entry.kind === 'preset' || !isLicenseFile(nameOf(href)))
      return undefined
    const path = localImagePath(href, page.document.name) ?? (await pathOnGitHub(link, page))
    const entries = path && (await tryOrUndefined(() => page.workspace.list(directoryOf(path))))
    if (!path || !entries || entries.has(nameOf(path)) || page.repository.mayLackFiles())
      return undefined
    const [only, another] = [...entries.keys()].filter(isLicenseFile)
    if (!only || another) return undefined
    return {
      reason: `There is no ${quote(path)}.`,
      fix: { badge: { href: href.slice(0, href.lastIndexOf('/') + 1) + encodePath(only) } },
    }
  }),
}

/** Only for this repository's default branch: another may still have the file. */
async function pathOnGitHub(
  { repo, branch, file }: BadgeRef,
  page: OpenPage,
): Promise<string | undefined> {
  const { relation, named } = await relationOf(repo, false, page)
  if (!file || relation !== 'own') return undefined
  return branch === 'HEAD' || branch === (await page.repository.branches(named).main())
    ? file
    : undefined
}
