// Rows that differ only in their packages' names become one row, with a template for the name.

import { EMPTY_LOCK, sortedJson } from '../../model/lock/lock.js'
import { TEMPLATE_KEYS } from '../../model/manifest/entry-templates.js'
import { parseManifest } from '../../model/manifest/manifest.js'
import type { Lookup } from '../../model/manifest/template.js'
import { lookupIn, type Opened, scopeOf } from '../../pipeline/open/scope.js'
import { directoryOf } from '../../platform/text/paths.js'
import { tryOrUndefined } from '../../platform/text/problem.js'
import type { Fields } from '../editor/manifest-edit.js'
import { expandField, templatesFor } from '../editor/templates.js'
import type { Entries, FoundRow } from './found.js'
import type { FoundPage } from './pages.js'

const NAMES = ['package.name', 'folder.name']
const REFERENCES = NAMES.map((name) => `\${${name}}`)

type Item = Entries[number]

/** For each key of an entry, the values that suit every document so far. The first is the plainest. */
type Choices = Record<string, unknown[]> | 'break'

interface Group {
  rows: FoundRow[]
  choices: Choices[]
}

/** `known` are the entries of a manifest that is there. */
export async function withSharedNames(
  pages: FoundPage[],
  known: Entries,
  opened: Omit<Opened, 'manifest'>,
): Promise<FoundPage[]> {
  if (pages.length < 2 && known.length === 0) return pages
  const lookups = new Map<FoundRow, Lookup>()
  for (const { name, rows } of pages) {
    const lookup = await lookupFor(name, opened)
    for (const row of rows) if (lookup) lookups.set(row, lookup)
  }

  const groups: Group[] = []
  for (const [row, lookup] of lookups) {
    if (!groups.some((group) => join(group, row, lookup)))
      groups.push({ rows: [row], choices: row.entries.map((item) => choicesFor(item, lookup)) })
  }
  const shared = new Map(
    groups
      .filter(({ rows }) => rows.length > 1)
      .flatMap(({ rows, choices }) => rows.map((row) => [row, choices.map(plainest)] as const)),
  )

  // A row of its own still takes those of the templates that show its badges.
  const templates = [...known, ...[...shared.values()].flat()].filter(hasTemplate)
  const entriesOf = (row: FoundRow): Entries => {
    const lookup = lookups.get(row)
    return (shared.get(row) ?? row.entries).map((item) => {
      const shows = (template: Item): boolean =>
        lookup !== undefined && narrowed(onlyChoice(template), item, lookup) !== undefined
      const users = groups.find(({ rows }) => rows.includes(row))?.rows ?? []
      return (users.length === 1 && templates.find(shows)) || item
    })
  }
  return pages.map((page) => ({
    ...page,
    rows: page.rows.map((row) => ({ ...row, entries: entriesOf(row) })),
  }))
}

function lookupFor(name: string, opened: Omit<Opened, 'manifest'>): Promise<Lookup | undefined> {
  return tryOrUndefined(async () => {
    const manifest = { ...parseManifest('[]'), names: new Set(NAMES) }
    const scope = await scopeOf({ ...opened, manifest }, { directory: directoryOf(name) })
    return lookupIn(scope, manifest, EMPTY_LOCK)
  })
}

/** Takes the row into the group if some choice for each field shows it. */
function join(group: Group, row: FoundRow, lookup: Lookup): boolean {
  if (row.entries.length !== group.choices.length) return false
  const choices: Choices[] = []
  for (const [index, item] of row.entries.entries()) {
    const left = narrowed(group.choices[index] as Choices, item, lookup)
    if (!left) return false
    choices.push(left)
  }
  Object.assign(group, { rows: [...group.rows, row], choices })
  return true
}

function choicesFor(item: Item, lookup: Lookup): Choices {
  if (item === 'break') return item
  return Object.fromEntries(
    Object.entries(item).map(([key, value]) => [
      key,
      isText(key, value) && !value.includes('${')
        ? templatesFor(key, value, REFERENCES, lookup)
        : [value],
    ]),
  )
}

function onlyChoice(item: Item): Choices {
  return item === 'break'
    ? item
    : Object.fromEntries(Object.entries(item).map(([key, value]) => [key, [value]]))
}

/** The choices that also show this entry. Nothing if a field is left with none. */
function narrowed(choices: Choices, item: Item, lookup: Lookup): Choices | undefined {
  if (choices === 'break' || item === 'break') return choices === item ? choices : undefined
  const fields: Fields = item
  const left = Object.keys({ ...choices, ...fields }).map((key): [string, unknown[]] => [
    key,
    (choices[key] ?? []).filter(
      (choice) =>
        sortedJson([choice]) === sortedJson([fields[key]]) ||
        (isText(key, choice) &&
          fields[key] !== undefined &&
          expandField(key, choice, lookup) === fields[key]),
    ),
  ])
  return left.every(([, values]) => values.length > 0) ? Object.fromEntries(left) : undefined
}

function plainest(choices: Choices): Item {
  return choices === 'break'
    ? choices
    : Object.fromEntries(Object.entries(choices).map(([key, [value]]) => [key, value]))
}

function isText(key: string, value: unknown): value is string {
  return typeof value === 'string' && TEMPLATE_KEYS.some((each) => each === key)
}

function hasTemplate(item: Item): boolean {
  return REFERENCES.some((reference) => JSON.stringify(item).includes(reference))
}
