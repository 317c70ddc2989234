// Holds data to a schema, and words each fault for the user.

import * as z from 'zod/mini'
import type { MessageCode } from '../../platform/text/message-codes.js'
import { likeKey } from '../../platform/text/suggest.js'
import type { Path } from './yaml.js'

/** A problem that knows its path in the manifest, but not yet its line. */
export interface Fault {
  code: MessageCode
  message: string
  path: Path
  part?: 'key' | 'value'
}

export interface Validated<Data> {
  /** The input without its faulty parts, so that later checks can report in the same run. */
  data: Data | undefined
  faults: Fault[]
}

// Dropping a required key makes its parent faulty in the next round.
const ROUNDS = 4

/** Takes the faulty parts out of `input` itself. */
export function validate<Schema extends z.ZodMiniType>(
  schema: Schema,
  input: unknown,
): Validated<z.output<Schema>> {
  let faults: Fault[] | undefined
  for (let round = 0; round < ROUNDS; round++) {
    const result = z.safeParse(schema, input, { jitless: true })
    if (result.success) return { data: result.data, faults: faults ?? [] }
    const found = faultsOf(result.error.issues, [])
    faults ??= found
    for (const { path } of found) drop(input, path)
  }
  return { data: undefined, faults: faults ?? [] }
}

function faultsOf(issues: readonly z.core.$ZodIssue[], parent: Path): Fault[] {
  return issues.flatMap((issue): Fault[] => {
    const path = [...parent, ...issue.path]
    if (issue.code === 'unrecognized_keys') {
      return issue.message.split('\n').map((message, index) => ({
        code: message.startsWith('Duplicate') ? 'manifest/duplicate-key' : 'manifest/unknown-key',
        message,
        path: [...path, issue.keys[index] ?? ''],
        part: 'key',
      }))
    }
    if (issue.code === 'invalid_key') return faultsOf(issue.issues, path)
    // Our unions offer one shape each of text, list and mapping: the user meant the one they typed.
    const meant = issue.code === 'invalid_union' ? issue.errors.find(hasRightShape) : undefined
    if (meant) return faultsOf(meant, path)
    return [{ code: 'manifest/invalid-value', message: issue.message, path }]
  })
}

function hasRightShape(issues: readonly z.core.$ZodIssue[]): boolean {
  return !issues.some(({ code, path }) => code === 'invalid_type' && path.length === 0)
}

/** False when there is nothing at the path: then a required key is missing, and its parent goes. */
function drop(data: unknown, [step, ...rest]: Path): boolean {
  if (step === undefined || typeof data !== 'object' || data === null) return true
  const key = Object.hasOwn(data, step) ? step : likeKey(Object.keys(data), String(step))
  if (key === undefined) return false
  if (rest.length > 0 && drop(Reflect.get(data, key), rest)) return true
  // A filler that is valid in any list keeps the later items at their paths.
  return Array.isArray(data) ? Reflect.set(data, key, 'break') : Reflect.deleteProperty(data, key)
}
