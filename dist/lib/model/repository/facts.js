// The version, licence and least toolchain of a README's main package, or why its files do not say.
import { directoryOf, isWithin } from '../../platform/text/paths.js';
import { quote } from '../../platform/text/problem.js';
import { leastVersion } from '../manifest/least-version.js';
import { mainPackage } from './main-package.js';
// What a release tool replaces, or what stands for a branch.
const PLACEHOLDER_VERSION = /^(?!v?\d)|^v?0(?:\.0)*(?![.\d])|^9{3}|semantic|placeholder|development|managed-by|set-by|[${}%@]/i;
const PLACEHOLDER_LICENSE = /^see\b|^(?:unknown|none|todo|licen[cs]e(?:\.\w+)?)$|\n|^.{80}/i;
export async function lookUpFact(fact, packages, context, among) {
    const main = await mainPackage(packages, context, among);
    if ('otherProject' in main) {
        const reason = `${quote(main.otherProject)} describes this project, and a ${fact} is not read from such a file.`;
        return { reason, hint: fact === 'version' ? main.version : undefined };
    }
    const { candidates } = main;
    const answers = await Promise.all(candidates.map((each) => factOf(fact, each, packages)));
    const [first] = answers;
    if (!first)
        return { reason: `No package file here states a ${fact}.` };
    if (answers.length === 1)
        return first;
    const isWorkspace = candidates.some(({ isMember }) => isMember);
    // The members of a workspace agree only by sharing a field. Two languages' packages may each state the same.
    const answerOf = (each) => 'field' in each ? (isWorkspace ? JSON.stringify(each.field) : each.value) : '';
    const isAgreed = 'field' in first && answers.every((each) => answerOf(each) === answerOf(first));
    if (isAgreed && !(isWorkspace && fact === 'license'))
        return first;
    const files = candidates.slice(0, 8).map(({ package: { file } }) => quote(file));
    return {
        reason: `The repository’s files do not say which package is the main one: ${files.join(', ')}.`,
        hint: answers.flatMap((each) => ('field' in each ? each.field : []))[0],
    };
}
async function factOf(fact, { ecosystem, package: { file, facts } }, { files }) {
    const stated = facts[fact] ?? [];
    const fields = Array.isArray(stated) ? stated : await stated();
    if (!Array.isArray(fields))
        return fields;
    for (const field of fields) {
        const value = await files.field(field);
        if (!value)
            continue;
        const isInside = isWithin(directoryOf(file), field.file);
        const known = { field, value, ecosystem, folder: directoryOf(isInside ? file : field.file) };
        return faultIn(fact, known) ?? known;
    }
    return { reason: `${quote(file)} states no ${fact}.`, isTagged: fact === 'version' };
}
function faultIn(fact, { field, value, ecosystem }) {
    const stated = `${quote(field.file)} has ${quote(value)}`;
    if (fact === 'toolchain') {
        const least = leastVersion(value, ecosystem.toolchain?.syntax);
        return least ? undefined : { reason: `${stated}, which names no least version.`, hint: field };
    }
    const isPlaceholder = (fact === 'version' ? PLACEHOLDER_VERSION : PLACEHOLDER_LICENSE).test(value);
    return isPlaceholder
        ? { reason: `${stated}, which is a placeholder.`, isTagged: true }
        : undefined;
}
