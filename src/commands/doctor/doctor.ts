// Runs the rules over the images of each page.

import type { Finding } from './finding.js'
import type { Page, Rule } from './rule.js'
import { RULES } from './rules.js'
import type { ShownImage } from './shown-images.js'

/** The rules that fetch no image and no link. */
export const OFFLINE_RULES = RULES.filter(({ needs }) => needs !== 'network')

export async function diagnose(pages: Page[], rules: readonly Rule[]): Promise<Finding[]> {
  const findings = pages[0] ? await inProject(pages[0], rules) : []
  for (const page of pages) {
    const broken = new Set<ShownImage>()
    for (const rule of rules) {
      for (const image of page.images) {
        if (image.isIgnored || (rule.isFatal && broken.has(image))) continue
        for (const finding of await inImage(rule, image, page)) {
          findings.push(finding)
          if (rule.isFatal && finding.problem.severity === 'error') broken.add(image)
        }
      }
    }
  }
  return findings
}

async function inImage(rule: Rule, image: ShownImage, page: Page): Promise<Finding[]> {
  return [(await rule.check?.(image, page)) ?? []].flat().map((verdict) => {
    const isError = typeof verdict === 'string'
    const message = [isError ? verdict : verdict.warning, image.madeBy].filter(Boolean).join(' ')
    const severity = isError ? (rule.severity ?? 'error') : 'warning'
    return { rule, image, page, problem: { ...image.place(), severity, code: rule.code, message } }
  })
}

async function inProject(page: Page, rules: readonly Rule[]): Promise<Finding[]> {
  const findings: Finding[] = []
  for (const rule of rules) {
    const { code, severity = 'error' } = rule
    for (const { place, message, fix } of (await rule.checkProject?.(page)) ?? []) {
      findings.push({ rule, page, fix, problem: { ...place, severity, code, message } })
    }
  }
  return findings
}
