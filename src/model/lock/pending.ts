// The lock of an open pull request, laid over that of its base.
import { type Lock, sortedJson } from './lock.js'

/**
 * What the open pull request has changed counts as the last value, or two jobs would undo each
 * other there. `fork` is the lock that it was built on.
 */
export function withPending(head: Lock, fork: Lock, proposed: Lock): Lock {
  const merge = <Row>(table: (lock: Lock) => Record<string, Row>): Record<string, Row> => {
    const same = (key: string, a: Lock, b: Lock): boolean =>
      sortedJson(table(a)[key]) === sortedJson(table(b)[key])
    const rows = Object.entries(table(proposed)).filter(
      ([key]) => same(key, head, fork) && !same(key, proposed, fork),
    )
    return { ...table(head), ...Object.fromEntries(rows) }
  }
  return {
    ...head,
    values: merge((lock) => lock.values),
    contributors: merge((lock) => lock.contributors),
  }
}
