// Tells a document's markup by its name, without loading any parser.
export const MARKUP_FILES = {
    markdown: /\.(?:md|markdown|mdown|mkdn?)$/i,
    mdx: /\.mdx$/i,
    rst: /\.(?:rst|rest)$/i,
    asciidoc: /\.(?:adoc|asciidoc)$/i,
};
/** Of a folder's files, the README. Markdown comes first. */
export function readmeAmong(names) {
    const readmes = names.filter((name) => /^readme\.\w+$/i.test(name)).sort();
    const patterns = [/^README\.md$/, /\.md$/i, ...Object.values(MARKUP_FILES)];
    return patterns.flatMap((pattern) => readmes.filter((name) => pattern.test(name)))[0];
}
