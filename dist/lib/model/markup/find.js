// Pairs a document's markers into zones.
import { zone as eachZone } from 'mdast-zone';
import { createLocator } from '../../platform/text/lines.js';
import { collectingSync, error, quote, warning } from '../../platform/text/problem.js';
import { parseParameters } from './marker.js';
import { markerPair } from './markup.js';
// mdast-zone searches a parent's children for each zone, so no parent gets very many.
const MARKERS_PER_PARENT = 256;
export function findZones(text, markup, parser, file) {
    const locate = createLocator(text, file);
    const { markers, problems } = checkPairing(markup.findMarkers(text, parser.parse, file), markup, locate);
    const zoned = { file, text, markup, parser, zones: [], locate, problems };
    for (let from = 0; from < markers.length; from += MARKERS_PER_PARENT) {
        const children = markers.slice(from, from + MARKERS_PER_PARENT).map(markerNode);
        eachZone({ type: 'root', children }, 'assets', (first, _between, last) => {
            const [start, end] = [first.marker, last.marker];
            collectingSync(problems, () => zoned.zones.push(toZone(zoned, start, end)), () => locate(start.start));
            return undefined;
        });
    }
    return zoned;
}
export function noZone({ file, markup }) {
    const message = `This file has no zone. Add ${markerPair(markup)} where the badges go, outside any code.`;
    return error('zone/none', message, { file, line: 1, column: 1 });
}
function markerNode(marker) {
    return { type: 'html', value: `<!-- assets ${marker.reading.kind} -->`, marker };
}
/** Keeps the markers that pair up. mdast-zone would pass over the others without a word. */
function checkPairing(found, markup, locate) {
    const markers = [];
    const problems = [];
    const spelled = (kind) => quote(markup.marker(kind));
    let open;
    for (const marker of found) {
        const { reading, start } = marker;
        if (reading.kind === 'near-miss') {
            const message = `This comment is not a marker. Did you mean ${spelled(reading.meant)}?`;
            problems.push(warning('zone/near-miss', message, locate(start)));
        }
        else if (reading.kind === 'start' && open) {
            const message = `This zone starts inside the one on line ${locate(open.start).line}. End that one first, with ${spelled('end')}.`;
            problems.push(error('zone/nested', message, locate(start)));
        }
        else if (reading.kind === 'start') {
            open = marker;
        }
        else if (open) {
            markers.push(open, marker);
            open = undefined;
        }
        else {
            const message = `This end marker has no start. Add ${spelled('start')} before it, or remove it.`;
            problems.push(error('zone/missing-start', message, locate(start)));
        }
    }
    if (open) {
        const message = `This zone has no end. Add ${spelled('end')} after it, outside any code.`;
        problems.push(error('zone/missing-end', message, locate(open.start)));
    }
    return { markers, problems };
}
function toZone({ text, markup, locate }, start, end) {
    return {
        start: start.end,
        end: end.start,
        outer: { start: start.start, end: end.end },
        parameters: parseParameters('parameters' in start.reading ? start.reading.parameters : ''),
        placement: markup.place(text, start, end, locate),
    };
}
