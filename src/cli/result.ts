// What a command is given, and what it gives back.

import type { Request } from '../pipeline/open/project.js'
import type { Problem } from '../platform/text/problem.js'
import type { Checkout } from '../platform/workspace/checkout.js'
import type { Workspace } from '../platform/workspace/workspace.js'
import type { Flags } from './arguments.js'
import type { Shell } from './shell.js'

export interface Context {
  checkout: Checkout
  workspace: Workspace
  request: Request
  flags: Flags
  shell: Shell
}

/** What a command has to say. Paths are relative to the repository. */
export interface Result {
  /** Drift or findings, with nothing wrong in the input. */
  failed?: boolean
  problems: Problem[]
  /** The files that changed, or that would. */
  files?: string[]
  diff?: string
  /** The doctor's, one for each fault of each image, as `--json` prints them. */
  findings?: object[]
  /** Where a preview is served. */
  url?: string
  /** Worth knowing, and never a reason to fail. */
  notes?: string[]
  /** The closing lines, for a person. */
  summary?: string
}
