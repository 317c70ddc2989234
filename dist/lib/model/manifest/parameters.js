// The section that a marker names, with the marker's options on top.
import { error, fail, ProblemError, quote } from '../../platform/text/problem.js';
import { foldKey, nearest, suggest } from '../../platform/text/suggest.js';
import { isCalled } from './asset-id.js';
import { TOP_LEVEL_ONLY } from './manifest.js';
import { optionsSchema } from './schema.js';
import { validate } from './validate.js';
const OWN_KEYS = ['section', 'omit'];
const MAIN = 'assets';
export function zoneNameOf(parameters) {
    const [lists = [], omit = []] = OWN_KEYS.map((key) => parameters
        .find(([name]) => foldKey(name) === key)?.[1]
        .split(',')
        .map((each) => each.trim()));
    return { lists: lists.length > 0 ? lists : [''], omit: omit.filter(Boolean) };
}
/** As a marker has them, each with a space before it. */
export function parametersText({ lists, omit }) {
    const names = lists.length > 1 ? lists.map((name) => name || MAIN) : lists;
    return [names.join(), omit.join()]
        .map((value, index) => value && ` ${OWN_KEYS[index]}=${/\s/.test(value) ? `"${value}"` : value}`)
        .join('');
}
/**
 * The section that a marker asks for, with the marker's other parameters on top of its options.
 * Throws a `ProblemError` with no place.
 */
export function sectionFor(manifest, parameters) {
    const names = parameters.map(([name]) => foldKey(name));
    const repeated = parameters.find(([name], index) => names.indexOf(foldKey(name)) !== index);
    if (repeated)
        fail('zone/invalid-parameter', `${quote(repeated[0])} is given twice. Remove one.`);
    const others = parameters.filter(([name]) => !OWN_KEYS.includes(foldKey(name)));
    // Most markers set no option, and are spared building the schema.
    const { data, faults = [] } = others.length > 0 ? validate(optionsSchema, Object.fromEntries(others)) : {};
    if (faults.length > 0) {
        throw new ProblemError(faults.map(({ path, message }) => parameterProblem(String(path[0]), message)));
    }
    if (data?.outputBranch)
        fail('zone/invalid-parameter', TOP_LEVEL_ONLY);
    const { lists: listNames, omit } = zoneNameOf(parameters);
    const lists = [...new Set(listNames.map((name) => findSection(manifest, name)))];
    const [first = { options: {}, entries: [] }] = lists;
    const all = lists.length > 1 ? lists.flatMap(({ entries }) => entries) : first.entries;
    // A later list may stand in for an entry with one of the same name, so only the first list that has it loses it.
    const omitted = omit.flatMap((name) => lists
        .map(({ entries }) => entries.filter((entry) => isCalled(entry, name)))
        .find(({ length }) => length > 0) ?? []);
    return {
        options: { ...first.options, ...data },
        entries: omit.length > 0 ? all.filter((entry) => !omitted.includes(entry)) : all,
        markerStyle: data?.style,
        lists,
        unknown: omit.filter((name) => !all.some((entry) => isCalled(entry, name))),
    };
}
function parameterProblem(name, message) {
    const misspelt = message.startsWith('Unknown') && nearest(name, OWN_KEYS);
    const text = misspelt ? `Unknown key ${quote(name)}. Did you mean ${quote(misspelt)}?` : message;
    return error('zone/invalid-parameter', text);
}
function findSection({ sections, problems }, name) {
    const names = [...sections.keys()].filter(Boolean);
    const inAnyCase = names.find((known) => known.toLowerCase() === name.toLowerCase());
    const section = sections.get(name) ?? sections.get(inAnyCase ?? (name === MAIN ? '' : name));
    if (section)
        return section;
    if (name !== '') {
        fail('zone/unknown-section', `Unknown section ${quote(name)}. ${suggest(name, names)}`);
    }
    // The list may only have been dropped for an error of its own.
    if (problems.length > 0)
        return { options: {}, entries: [] };
    fail('zone/unknown-section', 'The manifest has no `assets` for this zone. Add that list, or name a section with `section=NAME`.');
}
