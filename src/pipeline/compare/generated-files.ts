// Compares the images in `outputDir`. The lock lists the ones that we made, and no other is touched.

import { type BadgeDesign, IMAGE_EXTENSIONS, isLogoFile } from '../../model/badges/design.js'
import { loadDrawing } from '../../model/badges/load.js'
import { designDigest, hasHash, hashOf } from '../../model/lock/digests.js'
import { type Lock, stale } from '../../model/lock/lock.js'
import { assetId } from '../../model/manifest/asset-id.js'
import { isGenerated } from '../../model/manifest/entry.js'
import { entriesOf, type Manifest } from '../../model/manifest/manifest.js'
import { decode, utf8, withCleanWhitespace } from '../../platform/text/encoding.js'
import { DATA_FILE_SIZE } from '../../platform/text/limits.js'
import { directoryOf, joinPath, nameOf } from '../../platform/text/paths.js'
import {
  collecting,
  fail,
  isError,
  type Problem,
  ProblemError,
  quote,
  tryOrUndefined,
  warning,
} from '../../platform/text/problem.js'
import { inProject } from '../../platform/workspace/workspace.js'
import type { Project } from '../open/project.js'
import type { Refreshed } from '../refresh/sources.js'
import {
  type DrawnFile,
  type GeneratedFile,
  type MirroredFile,
  outputDirOf,
} from '../render/generated-files.js'
import { mirrorPath } from '../render/mirrors.js'
import type { Rendering } from '../render/render.js'
import { refuseLfs } from './lfs.js'
import { fileChange, type PlannedChange } from './plan.js'

export interface ComparedFiles {
  changes: PlannedChange[]
  files: Lock['files']
  problems: Problem[]
}

interface Existing {
  /** In the repository, with any symlinked folder followed. */
  path: string
  bytes: Uint8Array | undefined
}

export async function compareFiles(
  { project, files }: Rendering,
  refreshed: Refreshed,
): Promise<ComparedFiles> {
  const result: ComparedFiles = { changes: [], files: {}, problems: [] }
  await eachDistinct(files, project.manifest, result.problems, (file) =>
    file.kind === 'drawn'
      ? compareDrawn(project, file, result)
      : compareMirror(project, file, refreshed, result),
  )
  if (!result.problems.some(isError)) await removeLeftovers(project, files, result)
  return result
}

/** Takes each file once, however many zones show it. Two that differ may not share a name. */
export async function eachDistinct(
  files: GeneratedFile[],
  manifest: Manifest,
  problems: Problem[],
  take: (file: GeneratedFile) => Promise<void>,
): Promise<void> {
  const taken = new Map<string, string>()
  for (const file of files) {
    const content = JSON.stringify([file.stem, file.kind === 'mirror' ? file.url : file.design])
    // In any case, since that is one file on Windows and macOS.
    const earlier = taken.get(file.stem.toLowerCase())
    if (earlier === content) continue
    taken.set(file.stem.toLowerCase(), content)
    const step = (): Promise<void> =>
      earlier
        ? fail(
            'badge/duplicate-id',
            `Another asset’s files are also named ${quote(file.id)}. Give this one an \`id\` of its own.`,
          )
        : take(file)
    await collecting(problems, step, manifest.locate(file.entry))
  }
}

/** A file that the lock vouches for is right, whichever release drew it. */
async function compareDrawn(
  project: Project,
  { id, stem, design, colorInVersion1 }: DrawnFile,
  result: ComparedFiles,
): Promise<void> {
  const name = `${stem}.svg`
  const existing = await readExisting(project, name)
  const logo = await readLogoFile(project, design)
  const digest = designDigest(design, logo?.svg)
  const row = project.lockFile.lock.files[name]

  if (row && existing.bytes && !hasHash(name, existing.bytes, row.sha256)) {
    result.problems.push(
      warning(
        'file/edited',
        `This badge is not as it was drawn, so an update draws it again. ${excludeAdvice(name)}.`,
        { file: existing.path },
      ),
    )
  } else if (row && existing.bytes) {
    const svg = decode(existing.bytes).text
    const shows = async (color: string): Promise<boolean> =>
      (await loadDrawing()).showsDesign(svg, { ...design, color }, logo?.svg)
    result.files[name] = { id, sha256: row.sha256, design: digest }
    if (row.design === digest || (await shows(design.color))) return
    result.files[name] = { ...row, id }
    if (row.design === undefined && (await shows(colorInVersion1))) return
  }
  const after = utf8((await loadDrawing()).drawBadge(design, logo?.svg))
  result.files[name] = { id, sha256: hashOf(name, after), design: digest }
  result.changes.push(...replacement(project, name, existing, after, logo ? [logo.path] : []))
}

async function compareMirror(
  project: Project,
  file: MirroredFile,
  { lock, downloads }: Refreshed,
  result: ComparedFiles,
): Promise<void> {
  const name = mirrorPath(lock, file)
  const row = name && lock.files[name]
  if (!row) return
  const existing = await readExisting(project, name)
  const after = downloads.get(name)
  result.files[name] = { ...row, id: file.id }
  const old = project.lockFile.lock.files[name]
  // A copy from before mirrors were tidied is the same picture.
  if (
    old &&
    after &&
    existing.bytes &&
    hasHash(name, existing.bytes, old.sha256) &&
    hasHash(name, withCleanWhitespace(existing.bytes), row.sha256)
  ) {
    result.files[name] = { ...row, id: file.id, sha256: old.sha256 }
  } else if (after) {
    result.changes.push(...replacement(project, name, existing, after, []))
  } else if (!hasHash(name, existing.bytes, row.sha256)) {
    throw new ProblemError([
      stale(
        `The mirror ${quote(name)} is ${existing.bytes ? `edited. ${excludeAdvice(name)}` : 'missing'}`,
      ),
    ])
  }
}

function excludeAdvice(name: string): string {
  return `If svgo, \`deno fmt\` or the like changed it, exclude ${quote(directoryOf(name) || '.')} from that tool`
}

function replacement(
  { lockFile }: Project,
  name: string,
  existing: Existing,
  after: Uint8Array,
  inputs: string[],
): PlannedChange[] {
  if (hasHash(name, existing.bytes, hashOf(name, after))) return []
  if (existing.bytes && !lockFile.lock.files[name]) notOurs(name)
  return [{ ...fileChange(existing.path, existing.bytes, after), inputs }]
}

export async function readLogoFile(
  { workspace, request }: Project,
  { logo }: BadgeDesign,
): Promise<{ path: string; svg: string } | undefined> {
  if (!logo || !isLogoFile(logo)) return undefined
  const path = inProject(request.root, logo)
  const svg = /\.svg$/i.test(path) ? await workspace.readText(path, DATA_FILE_SIZE) : undefined
  if (!svg?.includes('<svg')) {
    fail(
      'badge/unknown-logo',
      `There is no SVG at ${quote(logo)}. Paths start at the project root.`,
    )
  }
  // The text is UTF-8 from here on, whatever its declaration says.
  return { path, svg: svg.replace(/^<\?xml[^>]*>\s*/, '') }
}

/** Removes what no zone links to any more, if it is in `outputDir` and still as we made it. */
async function removeLeftovers(
  project: Project,
  files: GeneratedFile[],
  result: ComparedFiles,
): Promise<void> {
  const { manifest, request, lockFile } = project
  const leftovers = Object.entries(lockFile.lock.files).filter(([name]) => !result.files[name])
  if (leftovers.length === 0) return
  const options = [
    manifest.options,
    ...[...manifest.sections.values()].map((section) => section.options),
  ]
  const folders = [...options.map(outputDirOf), ...files.map(({ stem }) => directoryOf(stem))]
  const ids = new Set(entriesOf(manifest).filter(isGenerated).map(assetId))

  for (const [name, row] of leftovers) {
    // A run over only some documents cannot know what the others link to.
    if (request.files && ids.has(row.id)) {
      result.files[name] = row
      continue
    }
    const isImage = IMAGE_EXTENSIONS.some((extension) => name.endsWith(`.${extension}`))
    const inBounds = isImage && name === joinPath(name) && folders.includes(directoryOf(name))
    const existing = inBounds ? await tryOrUndefined(() => readExisting(project, name)) : undefined
    if (existing && hasHash(name, existing.bytes, row.sha256)) {
      result.changes.push(fileChange(existing.path, existing.bytes, undefined))
    } else if (!existing || existing.bytes) {
      const message = `${quote(name)} is no longer used. It was edited or lies outside \`outputDir\`, so it is yours to delete.`
      result.problems.push(warning('file/left-behind', message, { file: lockFile.path }))
    }
  }
}

async function readExisting({ workspace, request }: Project, name: string): Promise<Existing> {
  const named = joinPath(request.root, name)
  const kind = (await workspace.list(directoryOf(named))).get(nameOf(named))
  if (kind && kind !== 'file') notOurs(name)
  const { path } = await workspace.resolve(named)
  const bytes = (await workspace.read(path, DATA_FILE_SIZE))?.bytes
  if (bytes && Buffer.from(bytes.subarray(0, 30)).includes('version https://git-lfs'))
    refuseLfs(name)
  return { path, bytes }
}

export function notOurs(name: string): never {
  fail(
    'file/not-ours',
    `${quote(name)} exists, and readme-assets did not make it. Give this asset another \`id\`, or delete that file.`,
  )
}
