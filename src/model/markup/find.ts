// Pairs a document's markers into zones.

import type { Html, Root } from 'mdast'
import { zone as eachZone } from 'mdast-zone'
import { createLocator, type Locator } from '../../platform/text/lines.js'
import { collectingSync, error, type Problem, quote, warning } from '../../platform/text/problem.js'
import type { Span } from '../../platform/text/splice.js'
import { parseParameters } from './marker.js'
import { type Marker, type Markup, markerPair, type Parser, type Placement } from './markup.js'

/** The text between two markers. */
export interface Zone extends Span {
  /** From the start of the first marker to the end of the second. */
  outer: Span
  parameters: Array<[string, string]>
  placement: Placement
}

/** A text, and its zones. */
export interface Zoned {
  file: string | undefined
  text: string
  markup: Markup
  /** From `loadZones`, a stand-in where every zone is sealed. Markdown output needs the real one. */
  parser: Parser
  zones: Zone[]
  locate: Locator
  problems: Problem[]
}

type MarkerNode = Html & { marker: Marker }

// mdast-zone searches a parent's children for each zone, so no parent gets very many.
const MARKERS_PER_PARENT = 256

export function findZones(text: string, markup: Markup, parser: Parser, file?: string): Zoned {
  const locate = createLocator(text, file)
  const { markers, problems } = checkPairing(
    markup.findMarkers(text, parser.parse, file),
    markup,
    locate,
  )
  const zoned: Zoned = { file, text, markup, parser, zones: [], locate, problems }

  for (let from = 0; from < markers.length; from += MARKERS_PER_PARENT) {
    const children = markers.slice(from, from + MARKERS_PER_PARENT).map(markerNode)
    eachZone({ type: 'root', children } satisfies Root, 'assets', (first, _between, last) => {
      const [start, end] = [(first as MarkerNode).marker, (last as MarkerNode).marker]
      collectingSync(
        problems,
        () => zoned.zones.push(toZone(zoned, start, end)),
        () => locate(start.start),
      )
      return undefined
    })
  }
  return zoned
}

export function noZone({ file, markup }: Zoned): Problem {
  const message = `This file has no zone. Add ${markerPair(markup)} where the badges go, outside any code.`
  return error('zone/none', message, { file, line: 1, column: 1 })
}

function markerNode(marker: Marker): MarkerNode {
  return { type: 'html', value: `<!-- assets ${marker.reading.kind} -->`, marker }
}

/** Keeps the markers that pair up. mdast-zone would pass over the others without a word. */
function checkPairing(
  found: Marker[],
  markup: Markup,
  locate: Locator,
): { markers: Marker[]; problems: Problem[] } {
  const markers: Marker[] = []
  const problems: Problem[] = []
  const spelled = (kind: string): string => quote(markup.marker(kind))
  let open: Marker | undefined

  for (const marker of found) {
    const { reading, start } = marker
    if (reading.kind === 'near-miss') {
      const message = `This comment is not a marker. Did you mean ${spelled(reading.meant)}?`
      problems.push(warning('zone/near-miss', message, locate(start)))
    } else if (reading.kind === 'start' && open) {
      const message = `This zone starts inside the one on line ${locate(open.start).line}. End that one first, with ${spelled('end')}.`
      problems.push(error('zone/nested', message, locate(start)))
    } else if (reading.kind === 'start') {
      open = marker
    } else if (open) {
      markers.push(open, marker)
      open = undefined
    } else {
      const message = `This end marker has no start. Add ${spelled('start')} before it, or remove it.`
      problems.push(error('zone/missing-start', message, locate(start)))
    }
  }
  if (open) {
    const message = `This zone has no end. Add ${spelled('end')} after it, outside any code.`
    problems.push(error('zone/missing-end', message, locate(open.start)))
  }
  return { markers, problems }
}

function toZone({ text, markup, locate }: Zoned, start: Marker, end: Marker): Zone {
  return {
    start: start.end,
    end: end.start,
    outer: { start: start.start, end: end.end },
    parameters: parseParameters('parameters' in start.reading ? start.reading.parameters : ''),
    placement: markup.place(text, start, end, locate),
  }
}
