// Fills one document's zones in memory.

import type { VFile } from 'vfile'
import { EMPTY_LOCK, LOCK_NAME, type Lock, parseLock } from '../model/lock/lock.js'
import { leastVersion } from '../model/manifest/least-version.js'
import { type Manifest, parseManifest } from '../model/manifest/manifest.js'
import { markupOf } from '../model/page/markups.js'
import { findZones, noZone } from '../model/page/zones.js'
import { parseRepository, repositoryField } from '../model/repository/name.js'
import type { Scope } from '../pipeline/open/scope.js'
import { type Sectioned, sectionReader } from '../pipeline/open/sections.js'
import { fillBytes } from '../pipeline/render/bytes.js'
import { droppedWarnings } from '../pipeline/render/dropped.js'
import { Renderer } from '../pipeline/render/renderer.js'
import { dataText, scalarText, valueAt } from '../platform/text/data-text.js'
import { decode } from '../platform/text/encoding.js'
import { checkSize, DOCUMENT_SIZE, MANIFEST_SIZE } from '../platform/text/limits.js'
import {
  directoryOf,
  isAbsolutePath,
  joinPath,
  nameOf,
  relativePath,
  withSlashes,
} from '../platform/text/paths.js'
import {
  isError,
  type Problem,
  ProblemError,
  problemsOf,
  sortedProblems,
} from '../platform/text/problem.js'
import { addMessages } from './messages.js'

/** A manifest's YAML, as text or a VFile, or the same data as an object or a list. */
export type ManifestInput = string | VFile | object

/** `updateDocument` reads no file. These stand in for what the CLI would find on the disk. */
export interface UpdateOptions {
  /** The document's path from the project root. Default: a VFile's path from its `cwd`. */
  path?: string | undefined
  /** The parsed package.json, for `${package.*}`. */
  package?: object | undefined
  /** `OWNER/NAME`, where neither the manifest nor `package` gives it. */
  repository?: string | undefined
  /** The text of assets.lock.json, or the same parsed. */
  lock?: string | object | undefined
}

type Value = string | Uint8Array

/**
 * Fills a document's zones, and keeps every other byte. A VFile is changed in place and gets the
 * messages. With any error nothing changes, and a `ProblemError` is thrown.
 */
export function updateDocument(
  text: string,
  manifest: ManifestInput,
  options?: UpdateOptions,
): string
export function updateDocument<File extends VFile>(
  file: File,
  manifest: ManifestInput,
  options?: UpdateOptions,
): File
export function updateDocument(
  file: string | VFile,
  manifest: ManifestInput,
  options: UpdateOptions = {},
): Value | VFile {
  const path = options.path ?? (typeof file === 'string' ? undefined : pathOf(file))
  const problems: Problem[] = []
  let value = typeof file === 'string' ? file : (file.value ?? '')
  try {
    value = fillValue(value, readManifest(manifest), { ...options, path }, problems)
  } catch (thrown) {
    problems.push(...problemsOf(thrown))
  }

  const all = sortedProblems(problems)
  if (typeof file !== 'string') addMessages(file, path, all)
  if (all.some(isError)) throw new ProblemError(all)
  return typeof file === 'string' ? value : Object.assign(file, { value })
}

function fillValue(
  value: Value,
  manifest: Manifest,
  options: UpdateOptions,
  problems: Problem[],
): Value {
  const { path } = options
  checkSize(value.length, DOCUMENT_SIZE, path)
  const lock = lockOf(options)
  const renderer = new Renderer(manifest, lock)
  const markup = markupOf(path)
  const open = (text: string): Sectioned => {
    const zoned = findZones(text, markup, path)
    const document = sectionReader(manifest)(zoned, givenScope(manifest, options))
    problems.push(...manifest.problems, ...document.problems)
    if (document.zones.length === 0 && !document.problems.some(isError)) {
      problems.push(noZone(document))
    }
    return document
  }

  if (typeof value === 'string') {
    const mark = value.startsWith('\ufeff') ? '\ufeff' : ''
    const document = open(value.slice(mark.length))
    const filled = renderer.fill(document)
    problems.push(...filled.problems, ...droppedWarnings(document, filled, lock))
    return mark + filled.text
  }
  const decoded = decode(value, path)
  const document = { ...decoded, ...open(decoded.text) }
  const { filled, after = value } = fillBytes(renderer, document)
  problems.push(...filled.problems, ...droppedWarnings(document, filled, lock))
  return after
}

function lockOf({ lock }: UpdateOptions): Lock {
  return lock
    ? parseLock(typeof lock === 'string' ? lock : JSON.stringify(lock), LOCK_NAME)
    : EMPTY_LOCK
}

function givenScope(manifest: Manifest, options: UpdateOptions): Scope {
  const name = scalarText(valueAt(options.package, ['name']))
  const directory = directoryOf(joinPath(withSlashes(options.path ?? '')))
  const unpublished = valueAt(options.package, ['private']) === true
  return {
    leastVersion,
    folderName: nameOf(directory),
    root: '',
    // A caller that passes a package has named it, private or not.
    names: { npm: { name, file: 'package.json', unpublished, mentioned: true } },
    facts: {},
    directory,
    repository: [manifest.repository, repositoryField(options.package), options.repository]
      .map((text) => parseRepository(text))
      .find(Boolean),
    package: options.package && { path: 'package.json', data: options.package },
  }
}

/** A file outside its `cwd` counts as lying in the project root. */
function pathOf({ path, cwd, basename }: VFile): string | undefined {
  if (!path || !isAbsolutePath(path)) return path
  const relative = relativePath(joinPath(withSlashes(cwd)), joinPath(withSlashes(path)))
  return relative.startsWith('../') ? basename : relative
}

function readManifest(input: ManifestInput): Manifest {
  const isFile =
    typeof input === 'object' && input !== null && 'value' in input && 'messages' in input
  const name = (isFile && pathOf(input as VFile)) || 'manifest'
  const source = isFile ? (input as VFile).value : input
  const text =
    typeof source === 'string'
      ? source
      : source instanceof Uint8Array
        ? dataText(source, name)
        : // JSON is YAML. `metadata` is never rendered, and may hold what JSON cannot.
          JSON.stringify(
            source ?? null,
            (key, value) => (key === 'metadata' ? undefined : value),
            2,
          )
  checkSize(text.length, MANIFEST_SIZE, name)
  return parseManifest(text, name)
}
