// NUnit's XML, versions 2 and 3.
import { walkXml } from '../../../platform/text/xml.js';
import { testsOf, withRunFailure } from '../report.js';
const ROOTS = ['test-run', 'test-results'];
const PASSED = /^(?:Passed|Success|Warning)$/;
const SKIPPED = /^(?:Skipped|Ignored|Inconclusive)$/;
export const reader = {
    recognises: ({ root = '' }) => ROOTS.includes(root),
    read({ text }) {
        const cases = [];
        let suiteFailed = false;
        walkXml(text, ROOTS, {
            open(name, { executed, success, result = resultOf(executed, success), ...names }) {
                if (name === 'test-case')
                    cases.push({
                        name: names.fullname ?? names.name,
                        outcome: PASSED.test(result) ? 'passed' : SKIPPED.test(result) ? 'skipped' : 'failed',
                    });
                else if (name === 'test-suite')
                    suiteFailed ||= /^(?:Failed|Error)$/.test(result);
            },
        });
        return withRunFailure(testsOf(cases), suiteFailed);
    },
};
/** Before 2.5 there was no `result`. */
function resultOf(executed, success) {
    if (executed === 'False')
        return 'Skipped';
    return success === 'True' ? 'Success' : 'Failure';
}
