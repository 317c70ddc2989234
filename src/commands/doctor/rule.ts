// What a rule of the doctor is given, and what it gives back. Each rule is one file in rules/.

import type { DocumentContext } from '../../model/repository/packages.js'
import type { RepositoryFiles } from '../../model/repository/repository-files.js'
import type { Document } from '../../pipeline/open/documents.js'
import type { Project } from '../../pipeline/open/project.js'
import type { Workspace } from '../../platform/workspace/workspace.js'
import type { ManifestEdit } from '../editor/manifest-edit.js'
import type { Probe } from './probes.js'
import type { ShownImage } from './shown-images.js'

type Awaitable<Value> = Value | Promise<Value>

export interface Rule {
  /** Stable across releases. */
  code: `doctor/${string}`
  /** What it finds, as a sentence for the manual. */
  description: string
  /** What `--fix` does about it, as a sentence for the manual. */
  fixDescription?: string
  /** A finding makes `doctor` exit with 1, unless this says that it is only a warning. */
  severity?: 'warning'
  /** The Action runs neither kind, and `--offline` leaves out those that need the network. */
  needs?: 'package-files' | 'network'
  /** It says that the image cannot show what it should. An image gets only the first such finding. */
  isFatal?: boolean
  /** Gives a message for each thing that is wrong with the image: what it is, and what to do. */
  check(image: ShownImage, page: Page): Awaitable<string | string[] | undefined>
  /** Called only for an image that `check` reported. Once the fix is made, `check` must be silent. */
  fix?(image: ShownImage, page: Page): Awaitable<Fix | undefined>
}

/** A document, and the repository around it. */
export interface Page {
  document: Document
  /** Those in its zones, and then the others. */
  images: ShownImage[]
  context: DocumentContext
  workspace: Workspace
  repositoryFiles: RepositoryFiles
  /** Absent when there is no manifest. */
  project: Project | undefined
  /** The requests that failed for each image. Absent when none was made. */
  probes?: Map<ShownImage, Probe[]>
}

/** The parts of a badge that change. */
export type BadgeChange = Partial<Record<'src' | 'href' | 'alt', string>>

/** `summary` tells the user what was done, in the past tense. */
export type Fix = { summary: string } & (
  | { badge: BadgeChange | 'remove' }
  /** For what only a manifest can say, such as a preset or an option. */
  | { edits: ManifestEdit[] }
)
