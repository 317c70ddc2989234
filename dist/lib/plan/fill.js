import { h } from 'hastscript';
import { characterReference } from '../core/html.js';
import { buildNode } from '../core/nodes.js';
import { sectionFor } from '../manifest/parameters.js';
import { checkSize, DOCUMENT_SIZE } from '../text/limits.js';
import { lineEndingAt } from '../text/lines.js';
import { error, isError, ProblemError } from '../text/problem.js';
import { findZones } from '../zones/find.js';
import { layOut } from '../zones/layout.js';
import { splice } from '../zones/splice.js';
import { resolveSection } from './resolve.js';
/** Fills the zones of any number of documents. Pure; each distinct zone is rendered once. */
export class Filler {
    #manifest;
    #bodies = new Map();
    constructor(manifest) {
        this.#manifest = manifest;
    }
    /** With `asciiOnly`, what is written beyond ASCII is character references. */
    fill(document, scope, asciiOnly = false) {
        const { text, zones, locate, syntax } = document;
        const contents = new Map();
        const problems = [];
        const edits = [];
        let size = text.length;
        for (const zone of zones) {
            const content = this.#content(zone, scope, contents);
            if (content instanceof ProblemError) {
                problems.push(...content.problems.map((problem) => ({ ...problem, ...locate(zone.outer.start) })));
                continue;
            }
            let body = this.#body(content, zone, syntax.dialect);
            if (body.includes('\n'))
                body = body.replaceAll('\n', lineEndingAt(text, zone.start));
            if (asciiOnly)
                body = body.replace(/\P{ASCII}/gu, characterReference);
            edits.push({ start: zone.start, end: zone.end, text: body });
            size += body.length - (zone.end - zone.start);
            if (size > text.length)
                checkSize(size, DOCUMENT_SIZE, document.file);
        }
        const resolutions = [...contents.values()];
        const result = {
            text,
            edits,
            zones,
            resolutions,
            problems: problems.concat(resolutions.flatMap((each) => each.problems)),
        };
        const settled = edits.every((edit) => edit.text === text.slice(edit.start, edit.end));
        if (settled || [...document.problems, ...result.problems].some(isError))
            return result;
        return reread({ ...result, text: splice(text, edits) }, document);
    }
    #content(zone, scope, known) {
        const parameters = JSON.stringify(zone.parameters);
        const seen = known.get(parameters);
        if (seen)
            return seen;
        try {
            const section = sectionFor(this.#manifest, zone.parameters);
            // An entry with an error would only fail again, in other words.
            const entries = this.#manifest.problems.some(isError) ? [] : section.entries;
            const resolution = resolveSection({ ...section, entries }, scope, this.#manifest);
            const key = JSON.stringify([resolution.items, section.options]);
            const content = { ...resolution, options: section.options, key };
            known.set(parameters, content);
            return content;
        }
        catch (thrown) {
            if (thrown instanceof ProblemError)
                return thrown;
            throw thrown;
        }
    }
    #body({ items, options, key }, { placement }, dialect) {
        const fullKey = JSON.stringify([placement, dialect]) + key;
        const body = this.#bodies.get(fullKey) ?? render(items, options, placement, dialect);
        this.#bodies.set(fullKey, body);
        return body;
    }
}
function render(items, options, placement, dialect) {
    const { includeThemedPicture = true, baseTheme = 'light' } = options;
    const elements = items.map((item) => item === 'break' ? h('br') : buildNode(item.image, { includeThemedPicture, baseTheme }));
    const align = options.align === 'none' ? undefined : options.align;
    return layOut(elements, placement, { ...options, align, dialect });
}
/** The last guard: the new text must have the same zones, each holding just what was put there. */
function reread(filled, { file, syntax, zones: before, locate }) {
    const { zones } = findZones(filled.text, syntax, file);
    const moved = filled.edits.findIndex((edit, index) => !zones[index] || filled.text.slice(zones[index].start, zones[index].end) !== edit.text);
    if (moved < 0 && zones.length === before.length)
        return { ...filled, zones };
    const message = 'Filling this zone would change how the text around it is read. Close any code fence or HTML that opens inside it, or empty the zone.';
    const problem = error('zone/unstable', message, locate(before.at(moved)?.outer.start ?? 0));
    return { ...filled, problems: [...filled.problems, problem] };
}
