// JUnit's XML, in the dialects of Surefire, pytest, vitest, googletest and CTest.
import { walkXml } from '../../../platform/text/xml.js';
import { noTests, withRunFailure } from '../report.js';
const NOT_RUN = /^(?:notrun|disabled|skipped|ignored|suppressed)$/i;
export const reader = {
    recognises: ({ root }) => root === 'testsuites' || root === 'testsuite',
    /** Counts the cases themselves where there are any: tools disagree on a nested suite's totals. */
    read({ text }) {
        const [counted, stated] = [noTests(), noTests()];
        let statedDepth = Number.POSITIVE_INFINITY;
        let outcome;
        let suiteFailed = false;
        const become = (next) => {
            if (outcome)
                counted[outcome]--;
            counted[next]++;
            outcome = next;
        };
        walkXml(text, ['testsuites', 'testsuite'], {
            open(name, attributes, parents) {
                const { status = '', result = '', tests, failures = 0, errors = 0, skipped = 0, disabled = 0, } = attributes;
                const isFault = name === 'failure' || name === 'error';
                if (name === 'testcase') {
                    outcome = undefined;
                    become(NOT_RUN.test(status) || NOT_RUN.test(result)
                        ? 'skipped'
                        : /^fail/i.test(status)
                            ? 'failed'
                            : 'passed');
                }
                else if (parents.at(-1) === 'testcase') {
                    if (isFault)
                        become('failed');
                    else if (name === 'skipped' && outcome !== 'failed')
                        become('skipped');
                }
                else if (isFault)
                    suiteFailed = true;
                else if (name.startsWith('testsuite') && tests && parents.length <= statedDepth) {
                    statedDepth = parents.length;
                    const [failed, notRun] = [
                        Number(failures) + Number(errors),
                        Number(skipped) + Number(disabled),
                    ];
                    stated.failed += failed;
                    stated.skipped += notRun;
                    stated.passed += Number(tests) - failed - notRun;
                }
            },
        });
        return withRunFailure(outcome ? counted : stated, suiteFailed);
    },
};
