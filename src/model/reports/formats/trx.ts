// Visual Studio's TRX, as vstest's logger writes it. Its own counters never count a skip.

import { walkXml } from '../../../platform/text/xml.js'
import { noTests, type ReportReader, type TestOutcome, withRunFailure } from '../report.js'

const PASSED = /^(?:Passed|PassedButRunAborted|Warning|Completed)$/
const SKIPPED = /^(?:NotExecuted|Inconclusive|Pending)$/

export const reader: ReportReader = {
  recognises: ({ root }) => root === 'TestRun',
  read({ text }) {
    const tests = noTests()
    let last: TestOutcome | undefined
    let runFailed = false
    walkXml(text, ['TestRun'], {
      open(name, { outcome = '' }) {
        if (name === 'ResultSummary') runFailed = /^(?:Failed|Error|Aborted|Timeout)$/.test(outcome)
        else if (name === 'UnitTestResult') {
          last = PASSED.test(outcome) ? 'passed' : SKIPPED.test(outcome) ? 'skipped' : 'failed'
          tests[last]++
        } else if (name === 'InnerResults' && last) {
          // A data-driven test is counted by its rows.
          tests[last]--
          last = undefined
        }
      },
    })
    return withRunFailure(tests, runFailed)
  },
}
