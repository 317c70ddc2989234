// The one rule for whether a job's value is older than the one that is recorded.

/** The job that measured a value. */
export interface Origin {
  /** The commit that it checked out. Empty when that is one of another repository. */
  checkout: string
  /** GITHUB_RUN_ID, which a re-run keeps. */
  run: number
}

/** Who recorded a value. It is `unknown` where that was before this job's checkout, or left no trace. */
export type Recorder = Origin | 'person' | 'unknown'

export interface JobPosition extends Origin {
  isRerun: boolean
  /** The commits that came after its checkout. */
  laterCommits: string[]
  /** One of those is not ours. */
  isOvertaken: boolean
}

/** `recorder` is absent when there is no value yet. */
export function isOlderValue(job: JobPosition, recorder: Recorder | undefined): boolean {
  if (!recorder || !job.checkout) return false
  // Someone who runs an old job again does not mean to bring its figures back.
  if (job.isRerun && job.isOvertaken) return true
  if (typeof recorder === 'string') return recorder === 'person'
  if (recorder.checkout === job.checkout) return recorder.run > job.run
  return job.laterCommits.includes(recorder.checkout)
}
