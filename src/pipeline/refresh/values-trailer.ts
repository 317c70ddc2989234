// A passed value or a report describes the commit that its job checked out. Commit trailers record
// which, so that a re-run of an old job cannot put its old numbers back.
import { createHash } from 'node:crypto'

/** The job that measured a value. */
export interface Origin {
  /** The commit that it checked out. */
  checkout: string
  /** GITHUB_RUN_ID, which a re-run keeps. */
  run: number
}

export interface LaterCommit {
  sha: string
  message: string
}

const digest = (value: string): string =>
  createHash('sha256').update(value).digest('hex').slice(0, 8)

/** Also marks the commit as one that `last-commit` passes over. */
export function valuesTrailer(
  { checkout, run }: Origin,
  measured: Array<{ name: string; value: string }>,
): string {
  const claims = measured.map(({ name, value }) => `${name}=${digest(value)}`)
  return ['Readme-Assets-Values:', `${checkout}/${run}`, ...claims].join(' ')
}

interface Question {
  name: string
  origin: Origin
  /** The lock's value in the job's checkout, and at the branch's head. */
  atCheckout: string | undefined
  atHead: string | undefined
  /** The commits since the checkout, oldest first, and then that of the open pull request. */
  since: LaterCommit[]
}

/** Whether a later job, or a person, has set the value since this job's checkout. */
export function isSuperseded({ name, origin, atCheckout, atHead, since }: Question): boolean {
  const claims = since.flatMap(({ message }) => {
    const [, checkout, run, rest = ''] =
      /^Readme-Assets-Values: (\w*)\/(\d+)(.*)/m.exec(message) ?? []
    const claimed = rest.split(' ').find((claim) => claim.startsWith(`${name}=`))
    return claimed ? [{ checkout, run: Number(run), claimed }] : []
  })
  const last = claims.at(-1)
  const changedSince = atHead !== atCheckout
  if (!last) return changedSince
  const isLater =
    since.some(({ sha }) => sha === last.checkout) ||
    (last.checkout === origin.checkout && last.run > origin.run)
  return isLater || (changedSince && last.claimed !== `${name}=${digest(atHead ?? '')}`)
}
