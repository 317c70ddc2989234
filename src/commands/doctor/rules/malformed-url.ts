// A badge's URL or link with a slip that leaves no doubt of what was meant.

import { directoryOf } from '../../../platform/text/paths.js'
import { quoteUrl } from '../../../platform/text/problem.js'
import type { Rule } from '../rule.js'
import { eachImage, type OpenPage } from '../rule.js'

/** Each slip, and what takes its place. */
const SLIPS: Array<[RegExp, string]> = [
  // Brackets or Markdown around the whole URL.
  [/^(?:!?(?:\[|%5B).*?(?:\]|%5D))?\((https?:\/\/[^\s()]+)\)$/i, '$1'],
  // The scheme twice.
  [/^https?:\/\/(?=https?:\/\/)/i, ''],
  // A letter too many or too few in the scheme, or no colon.
  [/^(?!https?:)h{0,2}t{1,3}p{1,2}(s?)s?:?\/\/(?=[\w-]+\.)/i, 'http$1://'],
  // No scheme, so that it is taken for a file of the repository.
  [/^(?=www\.[\w-]+\.[a-z]{2,3}(?:\/|$)|(?:github\.com|img\.shields\.io)\/)/i, 'https://'],
  // A query that starts with `&`.
  [/^(https?:\/\/[^?#]+\.svg)&(?=\w+=)/i, '$1?'],
  // Only godoc.org served a badge at this address: golang/go#36982.
  [/^(https?:\/\/pkg\.go\.dev\/)(?!badge\/)([^?#]+?)\/?\?status\.(?:svg|png)$/i, '$1badge/$2.svg'],
]

export const malformedUrl: Rule = {
  code: 'doctor/malformed-url',
  description:
    'The badge’s URL or its link has a mistyped or missing `https://` or `?`, stands in a second pair of brackets, or is the name of a reference.',
  remedy: 'Correct the URL.',
  fixDescription: 'Corrects it.',
  isFatal: true,
  examples: [
    {
      text: '![npm](ttps://img.shields.io/npm/v/widget)',
      fixed: '![npm](https://img.shields.io/npm/v/widget)',
    },
  ],

  examine: eachImage(async ({ src, href = '', isBadge }, page) => {
    for (const [part, url] of isBadge ? Object.entries({ src, href }) : []) {
      const meant = withoutSlip(url) ?? (await referencedBy(url, page))
      if (meant)
        return {
          reason: `${quoteUrl(url)} is no valid address.`,
          fix: { badge: { [part]: meant } },
        }
    }
    return undefined
  }),
}

function withoutSlip(url: string): string | undefined {
  const [slip, correction = ''] = SLIPS.find(([pattern]) => pattern.test(url)) ?? []
  return slip && url.replace(slip, correction)
}

/** In Markdown, `(name)` is a path, where `[name]` would be the reference. */
async function referencedBy(name: string, page: OpenPage): Promise<string | undefined> {
  if (!/^[\w-]+$/.test(name)) return undefined
  const { document, workspace, repository } = page
  const url = new RegExp(`^\\[${name}\\]:[ \\t]*(https?://\\S+)`, 'im').exec(document.text)?.[1]
  if (!url || repository.mayLackFiles()) return undefined
  return (await workspace.list(directoryOf(document.name))).has(name) ? undefined : url
}
