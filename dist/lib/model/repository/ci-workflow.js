// Tells which of a repository's workflows is its CI.
import { valueAt } from '../../platform/text/data-text.js';
import { stepsOf } from './workflow.js';
/** In the order of preference. */
const USUAL_FILES = [/^ci\./i, /^tests?\./i, /^build\./i, /^main\./i];
const USUAL_NAME = /^(?:ci|tests?|build)$/i;
// These run on a push or a pull request too, and say nothing of whether the code works.
const CHORE_FILES = /readme-assets|codeql|lint|docs|release|label|stale|publish|deploy|pages/i;
const CHORE_ACTIONS = /^actions\/(?:stale|labeler|first-interaction|dependency-review-action|deploy-pages)@|codeql-action\/analyze@|release-(?:drafter|please)|^dependabot\/|^ossf\/scorecard|readme-assets@/;
/** The workflow that builds or tests each change. Nothing when none does, or when several may. */
export function ciWorkflow(workflows) {
    const candidates = workflows.filter((workflow) => runsOnChanges(workflow) && !onlyDoesChores(workflow));
    const usual = usualFile(candidates.map(({ file }) => file));
    if (usual)
        return candidates.find(({ file }) => file === usual);
    const likely = candidates.filter(({ file }) => !CHORE_FILES.test(file));
    const onBoth = likely.filter(({ triggers }) => triggers.has('push') && triggers.has('pull_request'));
    if (onBoth.length === 1)
        return onBoth[0];
    const named = candidates.find(({ name = '' }) => USUAL_NAME.test(name));
    const [only, another] = workflows.filter(({ file }) => !isOurFile(file));
    const isAlone = (workflow) => workflow === only && !another;
    return named ?? likely.find(isAlone) ?? candidates.filter(runsTests).find(isAlone);
}
/** The one of these files that is called ci, test, build or main. */
export function usualFile(files) {
    return USUAL_FILES.flatMap((pattern) => files.filter((file) => pattern.test(file)))[0];
}
/** Whether `init` gave a workflow this file name. */
export function isOurFile(file) {
    return file.startsWith('readme-assets');
}
/** Where the triggers cannot be read, the file's name has to decide. */
function runsOnChanges({ triggers }) {
    const filters = (...keys) => keys.some((key) => valueAt(triggers.get('push'), [key]) !== undefined);
    const onlyForTags = filters('tags', 'tags-ignore') && !filters('branches', 'branches-ignore');
    return (triggers.size === 0 ||
        triggers.has('pull_request') ||
        triggers.has('merge_group') ||
        (triggers.has('push') && !onlyForTags));
}
function onlyDoesChores(workflow) {
    const steps = stepsOf(workflow);
    return steps.some(({ uses = '' }) => CHORE_ACTIONS.test(uses)) && !steps.some(({ run }) => run);
}
function runsTests(workflow) {
    return stepsOf(workflow).some(({ run = '' }) => /\b(?:py)?tests?\b/.test(run));
}
