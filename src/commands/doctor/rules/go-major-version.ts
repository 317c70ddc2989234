// A badge for the docs of a Go module under a path that the module has left.

import { goService } from '../../../model/catalog/services/go.js'
import { nameOf } from '../../../platform/text/paths.js'
import { quote } from '../../../platform/text/problem.js'
import type { Rule } from '../rule.js'
import { eachImage } from '../rule.js'

export const goMajorVersion: Rule = {
  code: 'doctor/go-major-version',
  description:
    'A badge at the top of the page leads to the docs of this Go module under an earlier path: it lacks the `/v2` or later that go.mod has, or has another owner or host.',
  remedy: 'Use the module’s path as go.mod has it.',
  fixDescription: 'Puts in the module’s present path.',
  needs: 'package-files',
  examples: [
    {
      given: 'go.mod names the module `github.com/acme/widget/v2`.',
      files: {
        'go.mod': 'module github.com/acme/widget/v2\n',
      },
      text: '[![Go](https://pkg.go.dev/badge/github.com/acme/widget.svg)](https://pkg.go.dev/github.com/acme/widget)',
      fixed:
        '[![Go](https://pkg.go.dev/badge/github.com/acme/widget/v2.svg)](https://pkg.go.dev/github.com/acme/widget/v2)',
    },
  ],

  examine: eachImage(async ({ badge, link, prominent }, { repository, context, images }) => {
    const linked = prominent && link.service === goService ? link.name : undefined
    if (!linked || linked.includes('@')) return undefined
    const [module] = await (await repository.packages()).near('go', context.directory)
    const path = module?.published ? module.name : undefined
    if (!path || !isEarlierPath(linked, path)) return undefined
    // Beside a badge for the present path, one for an earlier path is there on purpose.
    if (images.some((other) => other.prominent && other.href?.includes(path))) return undefined

    const isOld = badge.service === goService && isEarlierPath(badge.name ?? '', path)
    return {
      reason: `This badge leads to the docs of ${quote(linked)}, but go.mod has ${quote(path)}.`,
      fix: {
        badge: { src: isOld ? badge.with('name', path) : undefined, href: link.with('name', path) },
      },
    }
  }),
}

function isEarlierPath(typed: string, path: string): boolean {
  const [old, present] = [partsOf(typed), partsOf(path)]
  if (old.base === present.base) return old.major < present.major
  // A package inside the module may have the module's own name.
  return nameOf(old.base) === nameOf(present.base) && !old.base.startsWith(`${present.base}/`)
}

function partsOf(path: string): { base: string; major: number } {
  const [, base = path, major = 1] = /^(.+)\/v(\d+)$/.exec(path) ?? []
  return { base, major: Number(major) }
}
