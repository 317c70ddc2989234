// Fetches each image and each image's link.

import { isRemote } from '../../core/urls.js'
import { inspectImage } from '../../model/badges/image-file.js'
import { RequestFailure } from '../../platform/network/failure.js'
import { Web } from '../../platform/network/web.js'
import { collectingSync, error, type Problem, quote, warning } from '../../platform/text/problem.js'
import type { ShownImage } from './shown-images.js'

/** `dead` is for good. `unsure` is an outage, a rate limit or a server that turns robots away. */
type Verdict = { state: 'dead' | 'error-badge' | 'unsure'; reason: string } | undefined

export type Progress = (done: number, total: number) => void

const DEAD = { image: 'doctor/dead-image', link: 'doctor/dead-link' }

export async function probe(images: ShownImage[], progress: Progress): Promise<Problem[]> {
  const web = new Web()
  const targets = images.flatMap(({ urls, href = '', place }) =>
    [
      ...urls.map((url) => ({ url, kind: 'image' as const, place })),
      { url: href, kind: 'link' as const, place },
    ].filter(({ url }) => isRemote(url)),
  )
  let done = 0
  const outcomes = await Promise.all(
    targets.map(async (target) => {
      const reply = await web
        .probe(target.url, target.kind === 'image')
        .catch((thrown: RequestFailure) => thrown)
      progress(++done, targets.length)
      return { ...target, reply }
    }),
  )

  const isOnline = outcomes.some(({ reply }) => !(reply instanceof RequestFailure) || reply.status)
  return outcomes.flatMap(({ url, kind, place, reply }) => {
    const verdict =
      reply instanceof RequestFailure
        ? judgeFailure(reply, isOnline)
        : kind === 'image' && judgeImage(reply)
    if (!verdict) return []
    if (verdict.state === 'unsure') {
      return warning(
        'doctor/unreachable',
        `Could not check ${quote(url)}: ${verdict.reason}. That may pass; try again later.`,
        place(),
      )
    }
    return error(
      verdict.state === 'dead' ? DEAD[kind] : 'doctor/error-badge',
      `The ${kind} ${quote(url)} is dead: ${verdict.reason}. Replace or remove it.`,
      place(),
    )
  })
}

function judgeFailure(
  { status, code, message, transientCause }: RequestFailure,
  isOnline: boolean,
): Verdict {
  // With no network at all, no name resolves.
  if (code === 'ENOTFOUND' && isOnline) return { state: 'dead', reason: 'its host does not exist' }
  const cause =
    status && transientCause
      ? { outage: ', an outage', 'rate-limit': ', a rate limit' }[transientCause]
      : ''
  return { state: status === 404 || status === 410 ? 'dead' : 'unsure', reason: message + cause }
}

function judgeImage(bytes: Uint8Array): Verdict {
  const problems: Problem[] = []
  const shown = collectingSync(problems, () => inspectImage(bytes))?.error
  const [fault] = problems
  if (fault) {
    return {
      state: 'dead',
      reason: fault.code === 'file/not-an-image' ? fault.message : 'it is a damaged SVG',
    }
  }
  return (
    shown && {
      state: shown.isTransient ? 'unsure' : 'error-badge',
      reason: `the badge says ${quote(shown.text)}`,
    }
  )
}
