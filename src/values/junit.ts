import { walkXml } from '../text/xml.js'
import { giveUp } from './failure.js'

interface Totals {
  total: number
  failed: number
  skipped: number
}

const none = (): Totals => ({ total: 0, failed: 0, skipped: 0 })

/** One total by name, or else all in words: `41 passed, 1 failed`. An error counts as a failure. */
export function testTotals(reports: string[], which: string | undefined): string {
  const { total, failed, skipped } = reports.map(readReport).reduce(add, none())
  const counts = { passed: total - failed - skipped, failed, skipped }
  if (total === 0) giveUp('it holds no tests')
  if (!Object.values(counts).every((each) => Number.isSafeInteger(each) && each >= 0)) {
    giveUp('its counts make no sense')
  }
  if (which) return String(which === 'total' ? total : counts[which as keyof typeof counts])
  const said = Object.entries(counts).filter(([word, amount]) => amount > 0 || word === 'passed')
  return said.map(([word, amount]) => `${amount} ${word}`).join(', ')
}

function add(a: Totals, b: Totals): Totals {
  return { total: a.total + b.total, failed: a.failed + b.failed, skipped: a.skipped + b.skipped }
}

/**
 * Counts the cases themselves where there are any: tools disagree on what a nested suite's totals
 * hold.
 */
function readReport(text: string): Totals {
  const counted = none()
  let stated = none()
  let statedDepth = Number.POSITIVE_INFINITY
  let decided = false

  walkXml(text, ['testsuites', 'testsuite'], {
    open(name, { tests, failures = '0', errors = '0', skipped = '0' }, parents) {
      if (name === 'testcase') {
        counted.total++
        decided = false
      } else if (
        parents.at(-1) === 'testcase' &&
        !decided &&
        /^(?:failure|error|skipped)$/.test(name)
      ) {
        counted[name === 'skipped' ? 'skipped' : 'failed']++
        decided = true
      } else if (name.startsWith('testsuite') && tests && parents.length <= statedDepth) {
        statedDepth = parents.length
        stated = add(stated, {
          total: Number(tests),
          failed: Number(failures) + Number(errors),
          skipped: Number(skipped),
        })
      }
    },
  })
  return counted.total > 0 ? counted : stated
}
