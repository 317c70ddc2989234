// What a rule of the doctor is given, and what it gives back. Each rule is one file in rules/.

import type { DocumentContext } from '../../model/repository/packages.js'
import type { RepositoryFiles } from '../../model/repository/repository-files.js'
import type { PlannedChange } from '../../pipeline/compare/plan.js'
import type { Document } from '../../pipeline/open/documents.js'
import type { Project } from '../../pipeline/open/project.js'
import type { Place } from '../../platform/text/problem.js'
import type { Workspace } from '../../platform/workspace/workspace.js'
import type { ManifestEdit } from '../editor/manifest-edit.js'
import type { Origin } from './evidence/origin.js'
import type { Probe } from './probes.js'
import type { ShownImage } from './shown-images.js'

type Awaitable<Value> = Value | Promise<Value>

export interface Rule {
  /** Stable across releases. */
  code: `doctor/${string}`
  /** What it finds, as a sentence for the manual. */
  description: string
  /** What a person can do about it, as a sentence for the manual. */
  remedy: string
  /** What `--fix` does about it, as a sentence for the manual. */
  fixDescription?: string
  /** A finding makes `doctor` exit with 1, unless it or this says that it is only a warning. */
  severity?: 'warning'
  /** The Action's warnings leave out both kinds, and `--offline` those that need the network. */
  needs?: 'package-files' | 'network'
  /** It says that the image cannot show what it should. An image gets only the first such error. */
  isFatal?: boolean
  /** Says each thing that is wrong with the image: what it is, and what to do. */
  check?(image: ShownImage, page: Page): Awaitable<Verdict | Verdict[] | undefined>
  /** Called only for an image with an error. Once the fix is made, `check` must be silent. */
  fix?(image: ShownImage, page: Page): Awaitable<Fix | undefined>
  /** Finds the same fault outside the documents. */
  checkProject?(around: Surroundings): Promise<ProjectFault[]>
}

/** A message. A warning is for what may be meant, or cannot be proven, and is never fixed. */
export type Verdict = string | { warning: string }

/** The repository around a document. */
export interface Surroundings {
  workspace: Workspace
  repositoryFiles: RepositoryFiles
  origin: Origin
  /** Absent when there is no manifest. */
  project: Project | undefined
}

export interface Page extends Surroundings {
  document: Document
  /** Those in its zones, and then the others. */
  images: ShownImage[]
  context: DocumentContext
  /** The requests that failed for each image. Absent when none was made. */
  probes?: Map<ShownImage, Probe[]>
}

/** The parts of a badge that change. */
export type BadgeChange = Partial<Record<'src' | 'href' | 'alt', string>>

/** `reason` says why the badge was broken. The applier puts that together with what it did. */
export interface BadgeFix {
  reason: string
  badge: BadgeChange | 'remove'
}

/** For what only a manifest can say, such as an option. `summary` is in the past tense. */
export interface ManifestFix {
  summary: string
  edits: ManifestEdit[]
}

export type Fix = BadgeFix | ManifestFix

export interface ProjectFault {
  place: Place
  message: string
  fix?: ManifestFix | { summary: string; change: PlannedChange }
}

/** A new badge or none, or else what a person has to do. */
export type Remedy = Partial<Pick<BadgeFix, 'badge'>> & { advice?: string | undefined }

export interface Fault extends Remedy {
  reason: string
  isWarning?: boolean
}
