// JUnit's XML, in the dialects of Surefire, pytest, vitest, jest, mocha, node:test, gotestsum and others.
import { walkXml } from '../../../platform/text/xml.js';
import { noTests, testsOf, } from '../report.js';
const NOT_RUN = /^(?:notrun|disabled|skipped|ignored|suppressed)$/i;
export const reader = {
    recognises: ({ root }) => root === 'testsuites' || root === 'testsuite',
    /** Counts the cases themselves where there are any: tools disagree on a nested suite's totals. */
    read({ text }) {
        const content = contentOf(text);
        const { cases, header, faults, suiteFailed } = content;
        if (isJest(text))
            markTodos(content);
        const tests = cases.length > 0 ? testsOf(cases) : statedIn(header);
        // mocha-junit-reporter counts a pending test, and lists no case for it.
        const unlisted = cases.length > 0 ? header.tests - cases.length : 0;
        tests.skipped += Math.max(0, Math.min(unlisted, header.skipped - tests.skipped));
        // gotestsum counts a build error in the header alone.
        const isUnexplained = cases.length > 0 && header.failures + header.errors > Math.max(faults, tests.failed);
        if (tests.failed === 0 ? suiteFailed || isUnexplained : isUnexplained && header.errors > 0)
            tests.failed++;
        return tests;
    },
};
function contentOf(text) {
    const header = { tests: 0, failures: 0, errors: 0, skipped: 0 };
    const content = { cases: [], header, faults: 0, suiteFailed: false };
    const suites = [];
    let headerDepth = Number.POSITIVE_INFINITY;
    walkXml(text, ['testsuites', 'testsuite'], {
        open(name, attributes, parents) {
            const current = parents.at(-1) === 'testcase' ? content.cases.at(-1) : undefined;
            if (name === 'testcase') {
                content.cases.push(caseOf(attributes, suites.slice(1, parents.length)));
            }
            else if (name === 'failure' || name === 'error') {
                content.faults++;
                if (!current)
                    content.suiteFailed = true;
                else if (!current.isTodo)
                    current.outcome = 'failed';
            }
            else if (name === 'skipped' && current) {
                // A todo of node:test may throw, and fails no run.
                current.isTodo = attributes.type === 'todo';
                if (current.isTodo || current.outcome !== 'failed')
                    current.outcome = 'skipped';
            }
            else if (name.startsWith('testsuite')) {
                suites[parents.length] = attributes.name;
                const { tests, failures, errors, skipped = 0, disabled = 0 } = attributes;
                if ((tests ?? failures ?? errors) === undefined || parents.length > headerDepth)
                    return;
                headerDepth = parents.length;
                header.tests += Number(tests ?? 0);
                header.failures += Number(failures ?? 0);
                header.errors += Number(errors ?? 0);
                header.skipped += Number(skipped) + Number(disabled);
            }
        },
    });
    return content;
}
function caseOf({ name, classname = '', status = '', result = '', time = '0' }, suites) {
    const isSkipped = NOT_RUN.test(status) || NOT_RUN.test(result);
    const outcome = isSkipped ? 'skipped' : /^fail/i.test(status) ? 'failed' : 'passed';
    return {
        name: name && [...suites, classname, name].join(' '),
        outcome,
        tookNoTime: Number(time) === 0,
    };
}
/** Other tools also list more cases than they count, such as for a build error or a nested suite. */
function isJest(text) {
    const header = /<testsuites\s[^>]*\btests=[^>]*>/.exec(text.slice(0, 2000))?.[0];
    return header !== undefined && !/name="go\.version"/.test(text.slice(0, 2000));
}
/** jest-junit lists a todo as a case that passed in no time, and leaves it out of `tests`. */
function markTodos({ cases, header }) {
    const surplus = cases.length - header.tests;
    if (surplus <= 0)
        return;
    const idle = cases.filter(({ outcome, tookNoTime }) => outcome === 'passed' && tookNoTime);
    if (idle.length >= surplus)
        for (const each of idle.slice(-surplus))
            each.outcome = 'skipped';
}
function statedIn({ tests, failures, errors, skipped }) {
    const failed = failures + errors;
    // An error outside any test is not among `tests`.
    const passed = tests - failures - skipped;
    return {
        ...noTests(),
        passed: passed < 0 ? passed : Math.max(0, passed - errors),
        failed,
        skipped,
    };
}
