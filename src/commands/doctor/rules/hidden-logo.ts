// A themed badge whose logo cannot be seen on one of the two pages.

import { quote } from '../../../platform/text/problem.js'
import { setFields } from '../../editor/entry-edits.js'
import type { Rule } from '../rule.js'
import type { ShownImage } from '../shown-images.js'

export const hiddenLogo: Rule = {
  code: 'doctor/hidden-logo',
  description:
    'A themed badge has a logo that is hard to see on the light or the dark page. This is a warning where the logo’s colour is not known.',
  remedy: 'Remove its `logoColor`, or give its entry `theming: none`.',
  fixDescription: 'Sets `theming: none` on its entry.',

  async check(image) {
    // Most READMEs have no themed badge, and are spared the table of colours.
    const found =
      image.listed &&
      image.urls.length > 1 &&
      (await import('../evidence/hidden-logo.js')).hiddenLogo(image)
    if (!found) return undefined
    const message = `${nameOf(image)} is themed, but ${found.reason}. Give its entry \`theming: none\`.`
    return found.isCertain ? message : { warning: message }
  },

  fix(image) {
    return (
      image.listed && {
        summary: `Gave ${nameOf(image)} one look, since a theme hid its logo.`,
        edits: [setFields(image.listed.entry, { theming: 'none' })],
      }
    )
  },
}

function nameOf({ alt, src }: ShownImage): string {
  return quote(alt || src)
}
