// Checks every colour and logo that the manifest names, so that a slip shows before its step is
// reached.

import { parseColor } from '../../model/badges/colors.js'
import { isLogoFile } from '../../model/badges/design.js'
import { findLogo } from '../../model/badges/logos.js'
import type { Entry } from '../../model/manifest/entry.js'
import { variantsOf } from '../../model/manifest/entry-templates.js'
import { entriesOf, type Manifest } from '../../model/manifest/manifest.js'
import type { Path } from '../../model/manifest/yaml.js'
import { collectingSync, type Problem } from '../../platform/text/problem.js'

type Check = [path: Path, text: string | undefined, check: (text: string) => unknown]

export function checkColorsAndLogos(manifest: Manifest): Problem[] {
  const problems: Problem[] = []
  for (const entry of entriesOf(manifest)) {
    for (const [path, text, check] of checksOf(entry)) {
      if (!text || text.includes('${')) continue
      collectingSync(
        problems,
        () => check(text),
        () => manifest.locate([...entry.at, ...path]),
      )
    }
  }
  return problems
}

function checksOf(entry: Entry): Check[] {
  if (entry.kind === 'preset') {
    return (['color', 'labelColor', 'logoColor'] as const).map((key) => [
      [key],
      entry[key],
      parseColor,
    ])
  }
  if (entry.kind !== 'badge') return []
  return variantsOf(entry.badge).flatMap(
    ([path, { color, labelColor, logo, logoColor }]): Check[] => [
      [[...path, 'color'], typeof color === 'string' ? color : undefined, parseColor],
      [[...path, 'labelColor'], labelColor, parseColor],
      [[...path, 'logoColor'], logoColor, parseColor],
      ...Object.entries(typeof color === 'object' ? (color.steps ?? {}) : {}).map(
        ([step, each]): Check => [[...path, 'color', 'steps', step], each, parseColor],
      ),
      [[...path, 'logo'], logo, (name) => isLogoFile(name) || findLogo(name)],
    ],
  )
}
