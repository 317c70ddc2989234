export declare const MARKUP_FILES: {
    markdown: RegExp;
    mdx: RegExp;
    rst: RegExp;
    asciidoc: RegExp;
};
/** Of a folder's files, the README. Markdown comes first. */
export declare function readmeAmong(names: readonly string[]): string | undefined;
