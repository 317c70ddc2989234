import { isRecord } from '../text/data-text.js';
import { MAX_ASSETS } from '../text/limits.js';
import { error, fail, ProblemError } from '../text/problem.js';
import { nearest } from '../text/suggest.js';
import { bareImage, checkAsset, checkBareImage, urlsOf } from './entry-rules.js';
import { manifestSchema } from './schema.js';
import { checkName, namesIn } from './template.js';
import { validate } from './validate.js';
import { readYaml } from './yaml.js';
const TOP_LEVEL_KEYS = ['files', 'repository', 'options', 'assets', 'sections'];
/** Throws a `ProblemError` only when nothing can be made of the text. */
export function parseManifest(text, file) {
    const yaml = readYaml(text, file);
    const { locate } = yaml;
    checkAssetCount(yaml.data, locate([]));
    const { data, faults } = validate(manifestSchema, withoutAnchorKeys(yaml));
    const located = ({ code, message, path, part }) => error(code, message, locate(path, part));
    const problems = [...yaml.problems, ...faults.map(located)];
    if (!data)
        throw new ProblemError(problems);
    const top = Array.isArray(data) ? { assets: data } : data;
    const names = new Set();
    const faulty = new Set(faults.flatMap(({ path }) => path.map((_, end) => path.slice(0, end).join())));
    const report = (parent, found) => {
        // A key that was dropped for its own error would otherwise be reported again, as missing.
        const fresh = found.filter(({ code }) => !code.includes('missing') || !faulty.has(parent.join()));
        for (const fault of fresh)
            problems.push(located({ ...fault, path: [...parent, ...fault.path] }));
    };
    const sections = new Map();
    for (const [name, path, typed, own] of listsIn(top, Array.isArray(data))) {
        const options = { ...top.options, ...own };
        const entries = typed.map((item, index) => {
            const entry = toEntry(item, [...path, index]);
            report(entry.path, checkEntry(item, entry, names));
            return entry;
        });
        report([], checkTemplate(options.baseUrl, own?.baseUrl ? [...path.slice(0, -1), 'options', 'baseUrl'] : ['options', 'baseUrl'], names));
        sections.set(name, { options, entries });
    }
    const files = top.files === undefined ? undefined : [top.files].flat();
    return { files, repository: top.repository, sections, names, problems, locate };
}
/** Anchors need a home. A key that holds one, or that starts with `x-`, is not ours to check. */
function withoutAnchorKeys({ data, anchorKeys }) {
    if (!isRecord(data))
        return data;
    const isHome = (key) => /^x-/i.test(key) || (anchorKeys.includes(key) && !nearest(key, TOP_LEVEL_KEYS));
    return Object.fromEntries(Object.entries(data).filter(([key]) => !isHome(key)));
}
/** Counts before validation, so that the refusal is quick. */
function checkAssetCount(data, place) {
    const countIn = (value, key, depth) => {
        if (Array.isArray(value))
            return /^(?:files$|x-)/i.test(key) ? 0 : value.filter((item) => item !== 'break').length;
        if (!isRecord(value) || depth === 3)
            return 0;
        return Object.entries(value).reduce((sum, [name, inner]) => sum + countIn(inner, name, depth + 1), 0);
    };
    if (countIn(data, '', 0) > MAX_ASSETS) {
        fail('limit/assets', `This manifest passes the limit of ${MAX_ASSETS.toLocaleString('en')} assets. Remove some.`, place);
    }
}
function* listsIn(top, bare) {
    if (top.assets)
        yield ['', bare ? [] : ['assets'], top.assets, undefined];
    for (const [name, section] of Object.entries(top.sections ?? {})) {
        if (Array.isArray(section))
            yield [name, ['sections', name], section, undefined];
        else
            yield [name, ['sections', name, 'assets'], section.assets ?? [], section.options];
    }
}
function toEntry(item, path) {
    if (typeof item !== 'string')
        return { path, asset: item };
    return { path, asset: /^break$/i.test(item.trim()) ? 'break' : bareImage(item.trim()) };
}
function checkEntry(item, { asset }, names) {
    if (asset === 'break')
        return [];
    const templates = [
        ...urlsOf(asset),
        ['alt', asset.alt],
        ['title', asset.title],
    ];
    return [
        ...(typeof item === 'string' ? checkBareImage(item) : []),
        ...checkAsset(asset),
        ...templates.flatMap(([field, text]) => checkTemplate(text, [field], names)),
    ];
}
function checkTemplate(text, path, names) {
    try {
        for (const name of namesIn(text ?? '')) {
            checkName(name, []);
            names.add(name);
        }
        return [];
    }
    catch (thrown) {
        if (!(thrown instanceof ProblemError))
            throw thrown;
        return thrown.problems.map(({ code, message }) => ({ code, message, path }));
    }
}
