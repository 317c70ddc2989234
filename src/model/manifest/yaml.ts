// YAML as plain data that can still be located in its file.

import {
  type Alias,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type Node,
  parseDocument,
  type Scalar,
  type YAMLMap,
} from 'yaml'
import { isRecord } from '../../platform/text/data-text.js'
import { MAX_YAML_DEPTH, MAX_YAML_NODES } from '../../platform/text/limits.js'
import { createLocator, type Locator, withUnixEndings } from '../../platform/text/lines.js'
import type { MessageCode } from '../../platform/text/message-codes.js'
import {
  error,
  type Place,
  type Problem,
  ProblemError,
  quote,
} from '../../platform/text/problem.js'
import { foldKey, likeKey } from '../../platform/text/suggest.js'
import { checkYamlSize, pastYamlLimit, syntaxProblems } from './yaml-syntax.js'

export type Path = readonly PropertyKey[]

export interface YamlFile {
  /** Maps, lists and strings: a scalar is what was typed, so `1.10` and `007700` stay whole. */
  data: unknown
  problems: Problem[]
  /** Top-level keys that hold an anchor which is used elsewhere. */
  anchorKeys: string[]
  /** Where the value or key at `path` stands, or else its nearest parent. */
  locate(path: Path, part?: 'key' | 'value'): Place
}

type Offsets = Record<'key' | 'value', number>

/** Throws a `ProblemError` when the text is not YAML. */
export function readYaml(source: string, file?: string): YamlFile {
  const text = withPlainSpaces(withUnixEndings(source).replace(/^\ufeff/, ''))
  const locate = createLocator(text, file)
  checkYamlSize(text, locate)
  const document = parseDocument(text, { prettyErrors: false, uniqueKeys: false })
  const broken = syntaxProblems([...document.errors, ...document.warnings], text, locate)
  if (broken.length > 0) throw new ProblemError(broken)

  const reader = new Reader(text, locate)
  const data = reader.read(document.contents, 0)
  return {
    data,
    problems: reader.problems,
    anchorKeys: reader.anchorKeys(data),
    locate: (path, part = 'value') => locate(reader.offsetOf(data, path)[part]),
  }
}

/** Text pasted from a web page has no-break spaces where YAML needs real ones. */
export function withPlainSpaces(text: string): string {
  if (!text.includes('\xa0')) return text
  const structural =
    /^[- \xa0]+|(?<=^[- \xa0]{0,80}[^\s:'"]{1,80}:)[ \xa0]+|(?<=[\s,[{])\xa0+|\xa0(?=[#\]}])/gm
  const flow = /(?<=[,[{][ \xa0]{0,9}[\w-]{1,40}:)\xa0/g
  return text.replace(structural, (run) => run.replaceAll('\xa0', ' ')).replace(flow, ' ')
}

/** Expands aliases and merge keys within a budget, and remembers where each value came from. */
class Reader {
  readonly problems: Problem[] = []
  readonly #offsets = new WeakMap<object, Map<string, Offsets>>()
  readonly #anchors = new Map<string, Node>()
  readonly #targets = new Map<Alias, Node>()
  readonly #text: string
  readonly #locate: Locator
  #budget = MAX_YAML_NODES

  constructor(text: string, locate: Locator) {
    this.#text = text
    this.#locate = locate
  }

  read(node: unknown, depth: number): unknown {
    this.#spend(node, depth)
    if (isAlias(node)) return this.read(this.#resolve(node), depth + 1)
    if (!isScalar(node) && !isSeq(node) && !isMap(node)) return null
    if (node.anchor && start(node) >= start(this.#anchors.get(node.anchor))) {
      this.#anchors.set(node.anchor, node)
    }
    if (isScalar(node)) return this.#scalar(node)
    if (isMap(node)) return this.#map(node, depth)

    const list = node.items.map((item) => this.read(item, depth + 1))
    const places = node.items.map((item, index): [string, Offsets] => [
      String(index),
      { key: start(item), value: start(item) },
    ])
    this.#offsets.set(list, new Map(places))
    return list
  }

  offsetOf(data: unknown, path: Path): Offsets {
    let found: Offsets = { key: 0, value: 0 }
    let value = data
    for (const step of path.map(String)) {
      const places = value instanceof Object ? this.#offsets.get(value) : undefined
      const key = places?.has(step) ? step : likeKey(places?.keys() ?? [], step)
      if (key === undefined) break
      found = places?.get(key) ?? found
      value = Reflect.get(value as object, key)
    }
    return found
  }

  anchorKeys(data: unknown): string[] {
    const places = isRecord(data) ? [...(this.#offsets.get(data) ?? [])] : []
    const anchors = [...new Set(this.#targets.values())].map(start)
    const holders = anchors.map((offset) => places.findLast(([, { key }]) => key <= offset)?.[0])
    return holders.filter((key) => key !== undefined)
  }

  #spend(node: unknown, depth: number): void {
    if (--this.#budget < 0 || depth > MAX_YAML_DEPTH) {
      throw new ProblemError([pastYamlLimit(this.#locate(start(node)))])
    }
  }

  #resolve(alias: Alias): Node | undefined {
    const target = this.#targets.get(alias) ?? this.#anchors.get(alias.source)
    if (target) {
      this.#targets.set(alias, target)
    } else {
      this.#report(
        'manifest/yaml',
        alias,
        `No anchor ${quote(`&${alias.source}`)} comes before this alias. Define it, or put the text in quotes.`,
      )
    }
    return target
  }

  #scalar(node: Scalar): string | null {
    const typed = node.source ?? ''
    if (node.value === null) {
      const lost = /^[ \t]*(#\w\S*)/.exec(this.#text.slice(start(node), start(node) + 200))?.[1]
      if (lost) {
        this.#report(
          'manifest/unquoted-hash',
          node,
          `YAML reads \`#\` as a comment. Quote it: ${quote(`'${lost}'`)}.`,
        )
      }
      return null
    }
    if (node.type === 'PLAIN' && /^(?:[“„][^“”]*[”“]|‘.*’)$/s.test(typed)) {
      this.#report(
        'manifest/curly-quotes',
        node,
        'Curly quotes are not quotes in YAML. Use straight ones; to keep these, put straight ones around them.',
      )
    }
    return typeof node.value === 'string' ? node.value : typed
  }

  #map(node: YAMLMap, depth: number): Record<string, unknown> {
    const entries = new Map<string, unknown>()
    const places = new Map<string, Offsets>()
    const bases: unknown[] = []

    for (const pair of node.items) {
      const key = this.read(pair.key, depth + 1)
      const value = this.read(pair.value, depth + 1)
      if (typeof key !== 'string') {
        this.#report(
          'manifest/yaml',
          pair.key ?? node,
          'A key must be text. Put quotes around a value that holds `{` or `[`.',
        )
      } else if (key === '<<') {
        if ([value].flat().every(isRecord)) bases.push(...[value].flat())
        else
          this.#report(
            'manifest/yaml',
            pair.key,
            '`<<` takes an alias of a mapping, or a list of them.',
          )
      } else if (places.has(key)) {
        const { line } = this.#locate(places.get(key)?.key ?? 0)
        this.#report(
          'manifest/duplicate-key',
          pair.key,
          `Duplicate key ${quote(key)}: it is also on line ${line}. Remove one, or start a new entry with \`- \`.`,
        )
      } else {
        places.set(key, { key: start(pair.key), value: start(pair.value ?? pair.key) })
        entries.set(key, value)
      }
    }

    const taken = new Set(bases.length > 0 ? [...places.keys()].map(foldKey) : [])
    for (const base of bases.filter(isRecord)) {
      for (const [key, offsets] of this.#offsets.get(base) ?? []) {
        if (taken.has(foldKey(key))) continue
        taken.add(foldKey(key))
        entries.set(key, base[key])
        places.set(key, offsets)
      }
    }
    const record = Object.fromEntries(entries)
    this.#offsets.set(record, places)
    return record
  }

  #report(code: MessageCode, node: unknown, message: string): void {
    this.problems.push(error(code, message, this.#locate(start(node))))
  }
}

function start(node: unknown): number {
  return (node as Node | null | undefined)?.range?.[0] ?? 0
}
