// Runs the rules over the images of each page.

import type { Finding } from './finding.js'
import type { Page, Rule } from './rule.js'
import { RULES } from './rules.js'
import type { ShownImage } from './shown-images.js'

/** The rules that need nothing but the repository's files. */
export const OFFLINE_RULES = RULES.filter(({ needs }) => needs !== 'network')

export async function diagnose(pages: Page[], rules: readonly Rule[]): Promise<Finding[]> {
  const findings: Finding[] = []
  const broken = new Set<ShownImage>()
  for (const page of pages) {
    for (const rule of rules) {
      const { code, severity = 'error', isFatal } = rule
      for (const image of page.images.filter((each) => !(isFatal && broken.has(each)))) {
        for (const message of [(await rule.check(image, page)) ?? []].flat()) {
          findings.push({
            rule,
            image,
            page,
            problem: { ...image.place(), severity, code, message },
          })
          if (isFatal) broken.add(image)
        }
      }
    }
  }
  return findings
}
