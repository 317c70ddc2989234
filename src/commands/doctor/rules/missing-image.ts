// An image whose file the repository does not have.

import { isRemote } from '../../../core/urls.js'
import { readBadge } from '../../../model/catalog/badge-ref.js'
import { missingImage as missingFile } from '../../../model/page/local-image.js'
import type { Rule } from '../rule.js'
import { eachImage } from '../rule.js'

export const missingImage: Rule = {
  code: 'doctor/missing-image',
  description: 'The image’s file is not in the repository.',
  remedy: 'Add the image, or correct its path and its letter case.',
  isFatal: true,
  examples: [
    {
      text: '![Logo](docs/logo.png)',
    },
  ],

  examine: eachImage(async ({ urls, generated }, { document, workspace, repository }) => {
    // `../../actions/workflows/…` leads to one of GitHub's own pages, and to no file.
    for (const url of generated
      ? []
      : urls.filter((each) => !isRemote(each) && !readBadge(each).workflow)) {
      const reason = await missingFile(url, document.name, workspace)
      if (reason && !repository.mayLackFiles()) return { reason }
    }
    return undefined
  }),
}
