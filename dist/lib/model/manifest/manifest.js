// A manifest's text as sections of entries, with its problems.
import { isRecord } from '../../platform/text/data-text.js';
import { MAX_ASSETS } from '../../platform/text/limits.js';
import { isBranchName } from '../../platform/text/paths.js';
import { error, fail, ProblemError, quote, } from '../../platform/text/problem.js';
import { foldKey, nearest } from '../../platform/text/suggest.js';
import { bareImage, toEntry } from './entry.js';
import { checkBareImage, checkEntry } from './entry-rules.js';
import { presetNeeds, templatesOf } from './entry-templates.js';
import { manifestSchema } from './schema.js';
import { checkSource } from './source-schema.js';
import { checkName, namesIn } from './template.js';
import { validate } from './validate.js';
import { readYaml } from './yaml.js';
export const TOP_LEVEL_ONLY = '`outputBranch` holds for the whole manifest. Move it to the top-level `options`.';
const TOP_LEVEL_KEYS = ['files', 'repository', 'options', 'assets', 'sections', 'values'];
/** Throws a `ProblemError` only when nothing can be made of the text. */
export function parseManifest(text, file) {
    const yaml = readYaml(text, file);
    const { locate } = yaml;
    const input = withoutAnchorKeys(yaml);
    checkAssetCount(input, locate([]));
    // Before validation drops a faulty source, which would make its name unknown as well.
    const valueNames = Object.keys(topLevel(input, 'values') ?? {});
    const { data, faults } = validate(manifestSchema, input);
    const located = ({ code, message, path, part }) => error(code, message, locate(path, part));
    if (!data)
        throw new ProblemError([...yaml.problems, ...faults.map(located)]);
    const top = Array.isArray(data) ? { assets: data } : data;
    const rules = new Rules(valueNames, faults);
    const options = rules.options(top.options, ['options']);
    const sections = new Map();
    if (top.assets) {
        const path = Array.isArray(data) ? [] : ['assets'];
        sections.set('', { options, path, entries: rules.entries(top.assets, path) });
    }
    for (const [name, typed] of Object.entries(top.sections ?? {})) {
        const section = Array.isArray(typed) ? { assets: typed } : typed;
        const path = ['sections', name, ...(Array.isArray(typed) ? [] : ['assets'])];
        sections.set(name, {
            options: { ...options, ...rules.options(section.options, ['sections', name, 'options']) },
            path,
            entries: rules.entries(section.assets ?? [], path),
        });
    }
    const values = new Map(Object.entries(top.values ?? {}));
    for (const [name, source] of values)
        rules.source(name, source);
    const files = top.files === undefined ? undefined : [top.files].flat();
    const problems = [...yaml.problems, ...[...faults, ...rules.faults].map(located)];
    return {
        files,
        repository: top.repository,
        options,
        sections,
        values,
        names: rules.names,
        problems,
        locate,
    };
}
export function entriesOf({ sections }) {
    return [...sections.values()].flatMap(({ entries }) => entries);
}
function topLevel(input, key) {
    return Object.entries(isRecord(input) ? input : {}).find(([typed]) => foldKey(typed) === key)?.[1];
}
/** Anchors need a home. A key that holds one, or that starts with `x-`, is not ours to check. */
function withoutAnchorKeys({ data, anchorKeys }) {
    if (!isRecord(data))
        return data;
    const isHome = (key) => /^x-/i.test(key) || (anchorKeys.includes(key) && !nearest(key, TOP_LEVEL_KEYS));
    return Object.fromEntries(Object.entries(data).filter(([key]) => !isHome(key)));
}
/** Counts before validation, so that the refusal is quick. */
function checkAssetCount(input, place) {
    const holders = [input, ...Object.values(topLevel(input, 'sections') ?? {})];
    const items = holders.flatMap((holder) => Array.isArray(holder) ? holder : (topLevel(holder, 'assets') ?? []));
    if (items.filter((item) => item !== 'break').length > MAX_ASSETS) {
        fail('limit/assets', `This manifest passes the limit of ${MAX_ASSETS.toLocaleString('en')} assets. Remove some.`, place);
    }
}
/** Runs the checks that come after the schema's, and gathers what they find. */
class Rules {
    faults = [];
    names = new Set();
    #valueNames;
    #damaged;
    constructor(valueNames, schemaFaults) {
        this.#valueNames = valueNames;
        this.#damaged = new Set(schemaFaults.flatMap(({ path }) => path.map((_, end) => path.slice(0, end).join())));
    }
    options(options, path) {
        for (const key of ['baseUrl', 'baseLinkUrl'])
            this.#template(options?.[key], [...path, key], this.#valueNames);
        if (options?.outputBranch !== undefined)
            this.#outputBranch(options.outputBranch, [...path, 'outputBranch']);
        return options ?? {};
    }
    entries(items, parent) {
        return items.map((item, index) => {
            const path = [...parent, index];
            if (typeof item === 'string' && /^break$/i.test(item.trim()))
                return { kind: 'break', at: path };
            const fields = typeof item === 'string' ? bareImage(item.trim()) : item;
            this.#report(path, [
                ...(typeof item === 'string' ? checkBareImage(item) : []),
                ...checkEntry(fields),
            ]);
            for (const [at, text] of templatesOf(fields)) {
                this.#template(text, [...path, ...at], this.#valueNames);
            }
            const entry = toEntry(fields, path);
            for (const need of presetNeeds(entry))
                this.names.add(need);
            return entry;
        });
    }
    source(name, source) {
        this.#report(['values', name], checkSource(name, source));
        this.#template(source.url, ['values', name, 'url'], []);
    }
    #outputBranch(name, path) {
        const message = path[0] === 'sections'
            ? TOP_LEVEL_ONLY
            : !isBranchName(name) &&
                `${quote(name)} is not a name for a branch. Use one such as \`badges\`.`;
        if (message)
            this.faults.push({ code: 'manifest/invalid-value', message, path });
        this.names.add('repo.url');
    }
    #report(parent, faults) {
        for (const fault of faults) {
            // A key that was dropped for its own error would otherwise be reported again, as missing.
            if (fault.code.includes('missing') && this.#damaged.has(parent.join()))
                continue;
            this.faults.push({ ...fault, path: [...parent, ...fault.path] });
        }
    }
    #template(text, path, valueNames) {
        if (!text?.includes('${'))
            return;
        if (/\|\s*least/i.test(text))
            this.names.add('least');
        try {
            for (const name of namesIn(text)) {
                checkName(name, valueNames);
                this.names.add(name);
            }
        }
        catch (thrown) {
            if (!(thrown instanceof ProblemError))
                throw thrown;
            for (const { code, message } of thrown.problems)
                this.faults.push({ code: code, message, path });
        }
    }
}
