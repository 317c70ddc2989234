// Finds the checkout and the project that a run works on.

import fs from 'node:fs'
import path from 'node:path'
import { localRequest } from '../pipeline/open/local.js'
import { MANIFEST_NAMES, type Request } from '../pipeline/open/project.js'
import type { Access } from '../pipeline/refresh/sources.js'
import { withSlashes } from '../platform/text/paths.js'
import type { Variables } from '../platform/text/variables.js'
import { type Checkout, findCheckout } from '../platform/workspace/checkout.js'
import { type RunEvent, readEvent } from './event.js'
import type { Inputs } from './inputs.js'
import { isOtherRepository } from './route.js'

/** The inputs, and where and why the Action runs. */
export interface Run {
  inputs: Inputs
  event: RunEvent
  checkout: Checkout
  request: Request
  env: Variables
  access: Access
}

export function prepareRun(inputs: Inputs, env: Variables): Run {
  const workspace = env.GITHUB_WORKSPACE || process.cwd()
  const folder =
    inputs.workingDirectory ?? (inputs.manifest ? undefined : onlyCheckoutIn(workspace)) ?? ''
  const checkout = findCheckout(path.resolve(workspace, withSlashes(folder)), workspace)
  const request = localRequest(checkout, inputs, env)
  request.environment.slug = inputs.repository ?? request.environment.slug
  // The runner says which server this is, whatever the checkout's remote.
  request.environment.server ??= 'https://github.com'
  const event = readEvent(env)
  // The checkout and the event are those of the workflow's own repository.
  if (isOtherRepository(inputs, event)) request.environment.git = undefined
  else request.environment.isPrivate = event.isPrivate
  const access = {
    token: inputs.token,
    apiUrl: env.GITHUB_API_URL,
    graphqlUrl: env.GITHUB_GRAPHQL_URL,
    privateHosts: inputs.privateHosts,
  }
  return { inputs, event, checkout, request, env, access }
}

/** With `path:` on the checkout, the workspace itself holds no project. */
function onlyCheckoutIn(workspace: string): string | undefined {
  const holds = (folder: string, names: string[]): boolean =>
    names.some((name) => fs.existsSync(path.join(workspace, folder, name)))
  if (holds('', ['.git', ...MANIFEST_NAMES])) return undefined
  const checkouts = fs.readdirSync(workspace).filter((folder) => holds(folder, ['.git']))
  return checkouts.length === 1 ? checkouts[0] : undefined
}
