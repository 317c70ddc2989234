// A zone in a generated README would be lost at the next build, so it has to go into the source too.

import { generatedFrom } from '../../model/page/generated.js'
import { fail, quote } from '../../platform/text/problem.js'
import type { Workspace } from '../../platform/workspace/workspace.js'

/** The template that a document is made from. It refuses where there is none that can hold a zone. */
export async function templateOf(
  workspace: Workspace,
  name: string,
  text: string,
): Promise<string | undefined> {
  const generated = await generatedFrom(workspace, name, text)
  if (!generated) return undefined
  const { source } = generated
  if (!source || /\.(?:ya?ml|json|toml|rs|go|py|[cm]?[jt]s|sh|rb|exs?)$/i.test(source))
    refuseGenerated(name, source)
  return source
}

export function refuseGenerated(name: string, source: string | undefined): never {
  fail(
    'init/generated',
    `This file is generated${source ? ` from ${quote(source)}` : ''}, so the next build would erase a zone, and nothing was written. Put the two markers into its source yourself, and write a manifest with both under \`files\`. \`readme-assets doctor\` needs neither.`,
    { file: name },
  )
}
