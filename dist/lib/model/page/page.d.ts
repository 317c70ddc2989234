import type { Span } from '../../platform/text/splice.js';
import { type DocumentImage } from './document-image.js';
import type { Heading, Markup, PageContent } from './markup.js';
export interface Source {
    text: string;
    markup: Markup;
    file?: string | undefined;
}
export interface Page extends Source, PageContent {
    /** The first heading, unless that opens a section below the badges. */
    title: Heading | undefined;
    /** Where the top of the page ends, and its first section starts. */
    headerEnd: number;
    /** The images of each block, in the order in which they are shown. */
    rows: DocumentImage[][];
    /** The heading of the section that an offset lies in. The header has none. */
    sectionAt(offset: number): Heading | undefined;
    /** Where each link definition is used, by its label. */
    references(): Map<string, number[]>;
}
/** Throws a `ProblemError` for a block past the limits. */
export declare const pageOf: (key: Source) => Page;
/** The heading that may be left with nothing under it, since it names the whole page. */
export declare function pageTitleOf(page: Page): Heading | undefined;
export declare function isSectionOfBadges({ text }: Heading): boolean;
export declare function isInHeading(page: Page, image: DocumentImage): boolean;
/** The words on the same line, before and behind an image. */
export declare function wordsBeside(page: Page, image: DocumentImage): {
    before: string;
    after: string;
};
/** A part of the text, without its images, tags and URLs. */
export declare function wordsIn(page: Page, { start, end }: Span): string;
export declare function lastBefore(headings: Heading[], offset: number): Heading | undefined;
