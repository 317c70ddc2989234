// A badge for the first major version of a Go module that has moved on.

import { quote } from '../../../platform/text/problem.js'
import { escapeRegExp } from '../../../platform/text/suggest.js'
import { examining } from '../fault.js'
import type { Rule } from '../rule.js'

const DOCS = String.raw`^https?://(?:pkg\.go\.dev(?:/badge|/mod)?|godoc\.org)/`

export const goMajorVersion: Rule = {
  code: 'doctor/go-major-version',
  description:
    'A badge at the top of the page leads to the docs of a Go module, and lacks the `/v2` or later that go.mod has.',
  remedy: 'Add the major version to the module’s path.',
  fixDescription: 'Puts in the module’s present path.',
  needs: 'package-files',

  ...examining(async ({ src, href, prominent }, { repositoryFiles, context, images }) => {
    if (!prominent || !new RegExp(DOCS).test(href ?? '')) return undefined
    const [module] = await (await repositoryFiles.packages()).near('go', context.directory)
    const [path, base, major] = /^(.+)\/v(\d+)$/.exec(module?.name ?? '') ?? []
    if (!path || !base || !href) return undefined
    // Beside a badge for the present version, one for an earlier version is there on purpose.
    if (images.some((other) => other.prominent && other.href?.includes(path))) return undefined

    const earlier = new RegExp(
      `(?<=${DOCS})${escapeRegExp(base)}(?:/v\\d+)?(?=(?:\\.svg|/)?(?:[?#]|$))`,
    )
    if (!earlier.test(href)) return undefined
    return {
      reason: `This badge leads to an earlier version’s docs. go.mod has ${quote(`/v${major}`)}.`,
      badge: { src: src.replace(earlier, () => path), href: href.replace(earlier, () => path) },
    }
  }),
}
