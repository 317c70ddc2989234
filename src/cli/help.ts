// What `--help` and `--version` print.

import metadata from '../../package.json' with { type: 'json' }
import {
  COMMANDS,
  type Command,
  FLAGS,
  type FlagName,
  type Options,
  SHARED_OPTIONS,
} from './commands.js'

export const VERSION = `${metadata.version}\n`

/** That of one command, or else the list of them. */
export function helpFor(name = ''): string {
  const command = new Map<string, Command>(Object.entries(COMMANDS)).get(name)
  if (!command) return OVERVIEW
  const own = optionLines(command.options)
  return `Usage: readme-assets ${name} ${command.operands} [OPTIONS]

${command.summary}.

${own && `Options:\n${own}\n`}Options of every command:
${optionLines(SHARED_OPTIONS)}`
}

function optionLines(options: Options): string {
  const lines = Object.entries(options).map(([name, meaning]) => {
    const flag = FLAGS[name as FlagName]
    const spelled = `${'short' in flag ? `-${flag.short}, ` : ''}--${name} ${'value' in flag ? flag.value : ''}`
    return `  ${spelled.padEnd(25)}${meaning}\n`
  })
  return lines.join('')
}

const OVERVIEW = `Usage: readme-assets COMMAND [OPTIONS]

Fixes the broken badges of a README, sets up a coverage badge that needs no outside
service, and keeps the badges of many READMEs in step with one manifest, assets.yml.

Start with one of these:
  readme-assets doctor --fix              Fix broken badges where they stand
  readme-assets add coverage --ci ci.yml  Get a coverage badge from your own CI
  readme-assets init --all                Put the badges of every README in a manifest

Commands:
${Object.entries(COMMANDS)
  .map(([name, { summary }]) => `  ${name.padEnd(9)}${summary}\n`)
  .join('')}
\`readme-assets COMMAND --help\` lists a command's options.

The exit status is 0 if all is well, 1 if a file is out of date or a badge is broken,
and 2 after bad input or a failure. docs/messages.md explains each message's code.
`
