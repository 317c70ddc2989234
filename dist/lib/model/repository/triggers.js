// What a workflow's triggers say of when it runs.
import picomatch from 'picomatch';
import { valueAt } from '../../platform/text/data-text.js';
export function runsOnPushedBranches({ triggers }) {
    const filters = (...keys) => keys.some((key) => valueAt(triggers.get('push'), [key]) !== undefined);
    const onlyForTags = filters('tags', 'tags-ignore') && !filters('branches', 'branches-ignore');
    return triggers.has('push') && !onlyForTags;
}
/** Whether a push to this branch starts it. Of two patterns that match, the later one decides. */
export function runsOnPushTo(workflow, branch) {
    const matches = (key) => {
        const patterns = [valueAt(workflow.triggers.get('push'), [key]) ?? []].flat().map(String);
        const last = patterns.findLast((each) => each && picomatch.isMatch(branch, each.replace(/^!/, '')));
        return patterns.length > 0 ? last !== undefined && !last.startsWith('!') : undefined;
    };
    return runsOnPushedBranches(workflow) && (matches('branches') ?? !matches('branches-ignore'));
}
/** The run of a release is that of its tag. */
export function isOnlyForTags(workflow) {
    return hasOnly(workflow, 'push', 'release') && !runsOnPushedBranches(workflow);
}
export function isOnlyCalled(workflow) {
    return hasOnly(workflow, 'workflow_call');
}
/** Those that call it when a branch is pushed. */
export function callersOf({ path }, all) {
    return all.filter((each) => runsOnPushedBranches(each) && each.jobs.some(({ uses }) => uses === `./${path}`));
}
function hasOnly({ triggers }, ...events) {
    return triggers.size > 0 && [...triggers.keys()].every((event) => events.includes(event));
}
