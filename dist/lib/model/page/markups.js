// Every markup. A new one is a folder beside this file, and a line here.
import { asciidoc } from './asciidoc/index.js';
import { markdown } from './markdown/index.js';
import { mdx } from './mdx.js';
import { rst } from './rst/index.js';
const MARKUPS = [markdown, mdx, rst, asciidoc];
/** A file of no known kind is read as Markdown. */
export function markupOf(path) {
    return MARKUPS.find(({ files }) => files.test(path ?? '')) ?? markdown;
}
