// A document's zones, and what is wrong with its markers.
import { createLocator } from '../../platform/text/lines.js';
import { collectingSync, error, isError, quote, warning, } from '../../platform/text/problem.js';
import { parseParameters } from './marker.js';
import { markerPair } from './markup.js';
export function findZones(text, markup, file) {
    const locate = createLocator(text, file);
    const { markers, pairs, fill } = markup.findZones(text, file);
    const { inOrder, problems } = checkOrder(markers, markup, locate);
    const zones = [];
    const found = new Set((pairs ?? inOrder).map(({ start }) => start));
    // A tree has no zone whose markers have two parents, nor any zone behind that one.
    const split = problems.some(isError) ? undefined : inOrder.find(({ start }) => !found.has(start));
    if (split)
        problems.push(splitZone(split, locate));
    for (const pair of pairs ?? inOrder) {
        collectingSync(problems, () => zones.push(toZone(text, markup, pair, locate)), () => locate(pair.start.start));
    }
    const fillZones = (bodies) => fill && zones.length === pairs?.length
        ? fill(bodies)
        : zones.map(({ start, end }, index) => ({ start, end, text: bodies[index] ?? '' }));
    return { file, text, markup, zones, fillZones, locate, problems };
}
export function noZone({ file, markup }) {
    const message = `This file has no zone. Add ${markerPair(markup)} where the badges go, outside any code.`;
    return error('zone/none', message, { file, line: 1, column: 1 });
}
export function splitZone({ start, end }, locate) {
    const message = `This zone ends in another block, on line ${locate(end.start).line}. Put both markers on one line, or each on a line of its own in the same list item or quote.`;
    return error('zone/split', message, locate(start.start));
}
/** Says which markers have no partner, since mdast-zone passes over those without a word. */
function checkOrder(found, markup, locate) {
    const inOrder = [];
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
            inOrder.push({ start: open, end: marker });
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
    return { inOrder, problems };
}
function toZone(text, markup, { start, end, content }, locate) {
    return {
        start: start.end,
        end: end.start,
        outer: { start: start.start, end: end.end },
        ...(content && { content }),
        parameters: parseParameters('parameters' in start.reading ? start.reading.parameters : ''),
        placement: markup.place(text, start, end, locate),
    };
}
