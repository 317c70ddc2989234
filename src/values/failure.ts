/** A source gave no usable answer. The message completes "Cannot refresh it: …". */
export class SourceFailure extends Error {}

export function giveUp(reason: string): never {
  throw new SourceFailure(reason)
}
