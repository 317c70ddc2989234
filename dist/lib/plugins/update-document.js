import { parseManifest } from '../manifest/manifest.js';
import { Filler } from '../plan/fill.js';
import { fillBytes } from '../plan/fill-bytes.js';
import { EMPTY_LOCK, LOCK_NAME, parseLock } from '../plan/lock.js';
import { parseRepository, repositoryField } from '../plan/repository.js';
import { dataText } from '../text/data-text.js';
import { decode } from '../text/encoding.js';
import { checkSize, DOCUMENT_SIZE, MANIFEST_SIZE } from '../text/limits.js';
import { directoryOf, isAbsolutePath, joinPath, relativePath, withSlashes } from '../text/paths.js';
import { isError, ProblemError, problemsOf, tidyProblems } from '../text/problem.js';
import { findZones, noZone } from '../zones/find.js';
import { provideRemark } from '../zones/lazy-remark.js';
import { markdown } from '../zones/markdown.js';
import { dialectOf } from '../zones/marker.js';
import { mdx } from '../zones/mdx.js';
import { parsePiece } from '../zones/parse-piece.js';
import { addMessages } from './messages.js';
export function updateDocument(file, manifest, options = {}) {
    provideRemark(parsePiece);
    const path = options.path ?? (typeof file === 'string' ? undefined : pathOf(file));
    const problems = [];
    let value = typeof file === 'string' ? file : (file.value ?? '');
    try {
        value = fillValue(value, readManifest(manifest), { ...options, path }, problems);
    }
    catch (thrown) {
        problems.push(...problemsOf(thrown));
    }
    const all = tidyProblems(problems);
    if (typeof file !== 'string')
        addMessages(file, path, all);
    if (all.some(isError))
        throw new ProblemError(all);
    return typeof file === 'string' ? value : Object.assign(file, { value });
}
function fillValue(value, manifest, options, problems) {
    const { path } = options;
    checkSize(value.length, DOCUMENT_SIZE, path);
    const filler = new Filler(manifest);
    const scope = scopeOf(manifest, options);
    const zoned = (text) => {
        const document = findZones(text, dialectOf(path) === 'mdx' ? mdx : markdown, path);
        problems.push(...manifest.problems, ...document.problems);
        if (document.zones.length === 0 && !document.problems.some(isError)) {
            problems.push(noZone(document));
        }
        return document;
    };
    if (typeof value === 'string') {
        const mark = value.startsWith('\ufeff') ? '\ufeff' : '';
        const filled = filler.fill(zoned(value.slice(mark.length)), scope);
        problems.push(...filled.problems);
        return mark + filled.text;
    }
    const decoded = decode(value, path);
    const { filled, after = value } = fillBytes(filler, { ...decoded, ...zoned(decoded.text) }, scope);
    problems.push(...filled.problems);
    return after;
}
function scopeOf(manifest, options) {
    const { lock } = options;
    return {
        root: '',
        names: {},
        lock: lock
            ? parseLock(typeof lock === 'string' ? lock : JSON.stringify(lock), LOCK_NAME)
            : EMPTY_LOCK,
        directory: directoryOf(joinPath(withSlashes(options.path ?? ''))),
        repository: [manifest.repository, repositoryField(options.package), options.repository]
            .map((text) => parseRepository(text))
            .find(Boolean),
        package: options.package && { path: 'package.json', data: options.package },
    };
}
/** A file outside its `cwd` counts as lying in the project root. */
function pathOf({ path, cwd, basename }) {
    if (!path || !isAbsolutePath(path))
        return path;
    const relative = relativePath(joinPath(withSlashes(cwd)), joinPath(withSlashes(path)));
    return relative.startsWith('../') ? basename : relative;
}
function readManifest(input) {
    const isFile = typeof input === 'object' && input !== null && 'value' in input && 'messages' in input;
    const name = (isFile && pathOf(input)) || 'manifest';
    const source = isFile ? input.value : input;
    const text = typeof source === 'string'
        ? source
        : source instanceof Uint8Array
            ? dataText(source, name)
            : // JSON is YAML. `metadata` is never rendered, and may hold what JSON cannot.
                JSON.stringify(source ?? null, (key, value) => (key === 'metadata' ? undefined : value), 2);
    checkSize(text.length, MANIFEST_SIZE, name);
    return parseManifest(text, name);
}
