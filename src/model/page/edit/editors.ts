// The editor of each markup, by its name. They are apart from the markups, since an update needs none.

import { asciidocEditor } from '../asciidoc/editor.js'
import { markdownEditor } from '../markdown/editor.js'
import type { Markup } from '../markup.js'
import { rstEditor } from '../rst/editor.js'
import type { Editor } from './editor.js'

const EDITORS: Record<string, Editor> = { reStructuredText: rstEditor, AsciiDoc: asciidocEditor }

export function editorOf({ name }: Markup): Editor {
  return EDITORS[name] ?? markdownEditor
}
