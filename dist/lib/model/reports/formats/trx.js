// Visual Studio's TRX, as vstest's logger writes it. Its own counters never count a skip.
import { walkXml } from '../../../platform/text/xml.js';
import { testsOf, withRunFailure } from '../report.js';
const PASSED = /^(?:Passed|PassedButRunAborted|Warning|Completed)$/;
const SKIPPED = /^(?:NotExecuted|Inconclusive|Pending)$/;
export const reader = {
    recognises: ({ root }) => root === 'TestRun',
    read({ text }) {
        const cases = [];
        let runFailed = false;
        let target;
        let writtenAt;
        walkXml(text, ['TestRun'], {
            open(name, { outcome = '', testName, storage, finish = '' }, parents) {
                if (name === 'ResultSummary')
                    runFailed = /^(?:Failed|Error|Aborted|Timeout)$/.test(outcome);
                else if (name === 'Times')
                    writtenAt = Date.parse(finish) || undefined;
                else if (name === 'UnitTest')
                    target ??= storage;
                else if (name === 'UnitTestResult') {
                    cases.push({
                        name: testName,
                        outcome: PASSED.test(outcome) ? 'passed' : SKIPPED.test(outcome) ? 'skipped' : 'failed',
                    });
                }
                else if (name === 'InnerResults' && parents.at(-1) === 'UnitTestResult') {
                    // A data-driven test is counted by its rows.
                    cases.pop();
                }
            },
        });
        return { ...withRunFailure(testsOf(cases), runFailed), target, writtenAt };
    },
};
