// The file beside a figure's page, with the details that were last published and the figure over time.

import * as z from 'zod/mini'
import type { Details } from './details.js'

const VERSION = 1
const MOST_POINTS = 200

const schema = z.lazy(() =>
  z.object({
    version: z.literal(VERSION),
    value: z.string(),
    commit: z.optional(z.string().check(z.regex(/^[\da-f]*$/))),
    files: z.array(z.tuple([z.string(), z.number(), z.number()])),
    failed: z.array(z.string()),
    /** Each change of the figure, with its day. */
    history: z.array(z.tuple([z.iso.date(), z.number()])),
  }),
)

export type FigureRecord = z.output<typeof schema>

/** Nothing where there is none, or where it is damaged: the next figure starts it again. */
export function parseRecord(text: string | undefined): FigureRecord | undefined {
  try {
    return z.safeParse(schema, JSON.parse(text ?? '')).data
  } catch {
    return undefined
  }
}

/** The same record where nothing but the commit differs, so that the page is left alone. */
export function withDetails(
  last: FigureRecord | undefined,
  { value, files, failed, commit }: Details & { commit: string | undefined },
  day: string,
): FigureRecord {
  if (
    last &&
    JSON.stringify([last.value, last.files, last.failed]) === JSON.stringify([value, files, failed])
  )
    return last
  const history = [...(last?.history ?? [])]
  const figure = Number(value)
  if (!Number.isNaN(figure) && figure !== history.at(-1)?.[1]) history.push([day, figure])
  return { version: VERSION, value, commit, files, failed, history: history.slice(-MOST_POINTS) }
}
