import { isRecord } from '../text/data-text.js'
import { MAX_ASSETS } from '../text/limits.js'
import { error, fail, type Place, type Problem, ProblemError } from '../text/problem.js'
import { nearest } from '../text/suggest.js'
import { bareImage, checkAsset, checkBareImage, urlsOf } from './entry-rules.js'
import { type AssetEntry, type ManifestData, manifestSchema, type Options } from './schema.js'
import { checkName, namesIn } from './template.js'
import { type Fault, validate } from './validate.js'
import { type Path, readYaml, type YamlFile } from './yaml.js'

export interface Entry {
  path: Path
  asset: AssetEntry | 'break'
}

export interface Section {
  /** The top-level options, with the section's own on top. */
  options: Options
  entries: Entry[]
}

export interface Manifest {
  files: string[] | undefined
  repository: string | undefined
  /** By name. The top-level `assets` is the section named ''. */
  sections: Map<string, Section>
  /** Every `${name}` that is used, so that only what is needed gets looked up. */
  names: Set<string>
  /** With any error among these, the rest holds only the parts that were sound. */
  problems: Problem[]
  locate: YamlFile['locate']
}

type Mapping = Exclude<ManifestData, unknown[]>
type Typed = NonNullable<Mapping['assets']>

const TOP_LEVEL_KEYS = ['files', 'repository', 'options', 'assets', 'sections']

/** Throws a `ProblemError` only when nothing can be made of the text. */
export function parseManifest(text: string, file?: string): Manifest {
  const yaml = readYaml(text, file)
  const { locate } = yaml
  checkAssetCount(yaml.data, locate([]))
  const { data, faults } = validate(manifestSchema, withoutAnchorKeys(yaml))
  const located = ({ code, message, path, part }: Fault): Problem =>
    error(code, message, locate(path, part))
  const problems = [...yaml.problems, ...faults.map(located)]
  if (!data) throw new ProblemError(problems)

  const top: Mapping = Array.isArray(data) ? { assets: data } : data
  const names = new Set<string>()
  const faulty = new Set(
    faults.flatMap(({ path }) => path.map((_, end) => path.slice(0, end).join())),
  )
  const report = (parent: Path, found: Fault[]): void => {
    // A key that was dropped for its own error would otherwise be reported again, as missing.
    const fresh = found.filter(
      ({ code }) => !code.includes('missing') || !faulty.has(parent.join()),
    )
    for (const fault of fresh)
      problems.push(located({ ...fault, path: [...parent, ...fault.path] }))
  }

  const sections = new Map<string, Section>()
  for (const [name, path, typed, own] of listsIn(top, Array.isArray(data))) {
    const options = { ...top.options, ...own }
    const entries = typed.map((item, index): Entry => {
      const entry = toEntry(item, [...path, index])
      report(entry.path, checkEntry(item, entry, names))
      return entry
    })
    report(
      [],
      checkTemplate(
        options.baseUrl,
        own?.baseUrl ? [...path.slice(0, -1), 'options', 'baseUrl'] : ['options', 'baseUrl'],
        names,
      ),
    )
    sections.set(name, { options, entries })
  }
  const files = top.files === undefined ? undefined : [top.files].flat()
  return { files, repository: top.repository, sections, names, problems, locate }
}

/** Anchors need a home. A key that holds one, or that starts with `x-`, is not ours to check. */
function withoutAnchorKeys({ data, anchorKeys }: YamlFile): unknown {
  if (!isRecord(data)) return data
  const isHome = (key: string): boolean =>
    /^x-/i.test(key) || (anchorKeys.includes(key) && !nearest(key, TOP_LEVEL_KEYS))
  return Object.fromEntries(Object.entries(data).filter(([key]) => !isHome(key)))
}

/** Counts before validation, so that the refusal is quick. */
function checkAssetCount(data: unknown, place: Place): void {
  const countIn = (value: unknown, key: string, depth: number): number => {
    if (Array.isArray(value))
      return /^(?:files$|x-)/i.test(key) ? 0 : value.filter((item) => item !== 'break').length
    if (!isRecord(value) || depth === 3) return 0
    return Object.entries(value).reduce(
      (sum, [name, inner]) => sum + countIn(inner, name, depth + 1),
      0,
    )
  }
  if (countIn(data, '', 0) > MAX_ASSETS) {
    fail(
      'limit/assets',
      `This manifest passes the limit of ${MAX_ASSETS.toLocaleString('en')} assets. Remove some.`,
      place,
    )
  }
}

function* listsIn(
  top: Mapping,
  bare: boolean,
): Generator<[string, Path, Typed, Options | undefined]> {
  if (top.assets) yield ['', bare ? [] : ['assets'], top.assets, undefined]
  for (const [name, section] of Object.entries(top.sections ?? {})) {
    if (Array.isArray(section)) yield [name, ['sections', name], section, undefined]
    else yield [name, ['sections', name, 'assets'], section.assets ?? [], section.options]
  }
}

function toEntry(item: Typed[number], path: Path): Entry {
  if (typeof item !== 'string') return { path, asset: item }
  return { path, asset: /^break$/i.test(item.trim()) ? 'break' : bareImage(item.trim()) }
}

function checkEntry(item: Typed[number], { asset }: Entry, names: Set<string>): Fault[] {
  if (asset === 'break') return []
  const templates: Array<[string, string | undefined]> = [
    ...urlsOf(asset),
    ['alt', asset.alt],
    ['title', asset.title],
  ]
  return [
    ...(typeof item === 'string' ? checkBareImage(item) : []),
    ...checkAsset(asset),
    ...templates.flatMap(([field, text]) => checkTemplate(text, [field], names)),
  ]
}

function checkTemplate(text: string | undefined, path: Path, names: Set<string>): Fault[] {
  try {
    for (const name of namesIn(text ?? '')) {
      checkName(name, [])
      names.add(name)
    }
    return []
  } catch (thrown) {
    if (!(thrown instanceof ProblemError)) throw thrown
    return thrown.problems.map(({ code, message }) => ({ code, message, path }))
  }
}
