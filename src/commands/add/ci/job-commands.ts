// What a job runs: its steps, with the scripts and the make targets that they call.

import { parsedOrEmpty } from '../../../model/repository/ecosystem.js'
import type { Packages } from '../../../model/repository/packages.js'
import type { Job } from '../../../model/repository/workflow.js'
import { scalarText, valueAt } from '../../../platform/text/data-text.js'
import { joinPath } from '../../../platform/text/paths.js'
import { escapeRegExp } from '../../../platform/text/suggest.js'

export interface Command {
  text: string
  /** Where it runs, from the repository's root. It has a `*` where an expression decides. */
  folder: string
}

// These name a runner without running it.
const SETUP =
  /^\s*(?:#|echo\b|.*\b(?:(?:pip3?|pipx|uv pip|uv tool|npm|pnpm|gem|go|cargo|apt(?:-get)?|brew|conda) +(?:-\S+ +)*(?:install|i|add|get)|composer +(?:require|update|remove))\b)/
/** A command that runs a script in each member of a workspace. */
const IN_MEMBERS =
  /\b(?:turbo|lerna|nx)\b|\b(?:npm|pnpm|yarn|bun)\b.*(?: -(?:r|w|ws|F)\b|--(?:recursive|filter|workspaces?)\b| workspaces? )/
const MOST_LEVELS = 4

export async function commandsOf(job: Job, packages: Packages): Promise<Command[]> {
  const checkout =
    job.steps.find(({ uses }) => uses?.startsWith('actions/checkout@'))?.with.path ?? ''
  const commands: Command[] = []
  for (const { run, uses = '', with: inputs, workingDirectory = '' } of job.steps) {
    // Some actions only wrap a command, to retry it or to give it a display.
    const wrapped = inputs.run ?? inputs.command ?? inputs.script ?? inputs.arguments
    const tool = /actions-rs\/(cargo)|\/(gradle)-/.exec(uses)?.slice(1).find(Boolean) ?? ''
    const text = run ?? (wrapped && `${tool} ${wrapped} ${inputs.args ?? ''}`)
    const folder = joinPath(withWildcards(workingDirectory)).replace(
      new RegExp(`^${escapeRegExp(joinPath(checkout))}(?:/|$)`),
      '',
    )
    if (text) commands.push({ text: await expanded(text, folder, packages, MOST_LEVELS), folder })
  }
  return commands
}

/** A path with `*` for each expression or variable in it. */
function withWildcards(path: string): string {
  return path
    .replace(
      /^(?:\$\{\{ *github\.workspace *\}\}|\$\{?(?:GITHUB_WORKSPACE|PWD)\}?|\{toxinidir\})\/?/,
      '',
    )
    .replace(/\$\{\{.*?\}\}|\$?\{[^{}]*\}|\$\(\w+\)|\$\w+/g, '*')
    .replace(/\*+/g, '*')
}

async function expanded(
  text: string,
  folder: string,
  packages: Packages,
  levels: number,
): Promise<string> {
  const own = text
    .replace(/\\\n/g, ' ')
    .split(/\n|&&|;/)
    .filter((line) => !SETUP.test(line))
    .join('\n')
  if (levels === 0) return own
  const called = [
    ...(await scriptsIn(own, folder, packages)),
    ...(await recipesIn(own, folder, packages)),
  ]
  for (const [, path = ''] of own.matchAll(
    /(?:^|\s)((?:\.\/|scripts?\/|\.?ci\/)[\w./-]+|[\w./-]+\.sh)(?=\s|$)/gm,
  )) {
    if (!/(?:mvn|gradle)w$/.test(path))
      called.push(await packages.files.text(joinPath(folder, path)))
  }
  const inner = await Promise.all(
    called.map((each) => expanded(each, folder, packages, levels - 1)),
  )
  return [own, ...inner].join('\n')
}

/** Those of package.json and composer.json, and of a workspace's members. */
async function scriptsIn(text: string, folder: string, packages: Packages): Promise<string[]> {
  const calls =
    text.match(/\b(?:npm|yarn|pnpm|bun|turbo|lerna|composer|run-[sp]|npm-run-all)\b.*/g) ?? []
  const words = calls
    .flatMap((call) => call.split(/\s+/).slice(1))
    .map((word) => (word === 't' ? 'test' : word))
  // `npm ci` installs, whatever script has that name.
  const names = words.filter((word) => word !== 'ci' || /\b(?:run|yarn|composer) ci\b/.test(text))
  const inFolder = names.length > 0 ? await packages.in('npm', folder) : []
  const members = IN_MEMBERS.test(text) ? inFolder : inFolder.slice(0, 1)
  const scripts: string[] = []
  for (const file of [...members.map((each) => each.file), joinPath(folder, 'composer.json')]) {
    const json = await packages.files.text(file)
    const all = parsedOrEmpty(() => JSON.parse(json))('scripts')
    for (const name of new Set(names.flatMap((each) => [each, `post${each}`])))
      scripts.push(...[valueAt(all, [name]) ?? []].flat().flatMap((each) => scalarText(each) ?? []))
  }
  return [...new Set(scripts)].map((script) => script.replace(/^@(?!php\b)/, 'composer '))
}

async function recipesIn(text: string, folder: string, { files }: Packages): Promise<string[]> {
  const targets = (text.match(/(?<=\b(?:make|just) ).*/g) ?? []).flatMap(
    (line) => line.match(/[\w:-]+/g) ?? [],
  )
  const names = targets.length > 0 ? ['Makefile', 'justfile', 'Justfile'] : []
  const rules = (await Promise.all(names.map((name) => files.text(joinPath(folder, name))))).join(
    '\n',
  )
  return targets.flatMap((target) => {
    const rule = new RegExp(
      `^${escapeRegExp(target)}(?: [^:\\n]*)?:(?!=)([^#\\n]*).*((?:\\n[ \\t].*)*)`,
      'm',
    ).exec(rules)
    return rule
      ? `make ${rule[1]}${rule[2]}`.replace(/\$[({](?:GO|CARGO|PYTHON)[)}]/g, (name) =>
          name.slice(2, -1).toLowerCase(),
        )
      : []
  })
}
