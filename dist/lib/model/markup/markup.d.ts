import type { Root } from 'mdast';
import type { Image } from '../../core/asset.js';
import type { Locator } from '../../platform/text/lines.js';
import type { Span } from '../../platform/text/splice.js';
import type { DocumentImage, ImageSearch } from './document-image.js';
import type { Removal } from './edit/removal.js';
import type { Reading } from './marker.js';
/** A start or end marker, or a comment that is nearly one. */
export interface Marker extends Span {
    reading: Reading;
}
/**
 * How a zone's content must be laid out to suit what is around it. It depends only on text outside
 * the zone and on the lines of its markers, so that a second run chooses the same.
 */
export interface Placement {
    /** Nothing between the markers can bear on how the rest of the document is read. */
    isolated?: boolean | undefined;
    /** There is no way to show two themes here. */
    oneTheme?: boolean | undefined;
}
/** What a zone shows: its images in order, each with its theming settled, and new rows. */
export interface Content {
    images: Array<Image | 'break'>;
    format?: 'html' | 'markdown' | undefined;
    align?: 'left' | 'center' | 'right' | undefined;
    singleLineOutput?: boolean | undefined;
    markdownlint?: boolean | undefined;
}
export interface ZoneParts {
    images: DocumentImage[];
    /** Where they are written, with their links, wrappers, line breaks and our own comments. */
    spans: Span[];
}
export type Parse = (source: string) => Root;
export interface Parser {
    parse: Parse;
    /** `[![alt](src "title")](href)`, with all that has to be escaped. */
    writeImage(image: PlainImage): string;
}
export type PlainImage = Pick<Image, 'alt' | 'href' | 'title' | 'width' | 'height'> & {
    src: string;
};
export interface Markup<Found extends Marker = Marker, Placed extends Placement = Placement, Shown extends DocumentImage = DocumentImage> {
    name: string;
    /** The names of its files. */
    files: RegExp;
    /** It is Markdown or a dialect of it, so its page can be rendered here and can have two themes. */
    isMarkdown: boolean;
    /** The parser that its methods are given. */
    parser: 'markdown' | 'mdx';
    /** The marker that says `assets WORDS`. */
    marker(words: string): string;
    /** `text` has no byte-order mark. Throws a `ProblemError` when it cannot be read. */
    findMarkers(text: string, parse: Parse, file: string | undefined): Found[];
    /** Throws a `ProblemError` with no place when the zone cannot be filled. */
    place(text: string, start: Found, end: Found, locate: Locator): Placed;
    /** The text between the markers, with `\n` line endings. */
    layOut(content: Content, placement: Placed, parser: Parser): string;
    /** Whether a zone's `text` shows the content as `layOut` would, in all that a reader sees. */
    shows(text: string, content: Content, placement: Placed, parser: Parser): boolean;
    /** What a zone holds that an update may replace. */
    partsOfZone(text: string, zone: Span, placement: Placed, parser: Parser): ZoneParts;
    /** The images that the text shows, in order. Throws a `ProblemError` for a block past the limits. */
    images(text: string, search?: ImageSearch): Promise<Shown[]>;
    /** What has to go when this image does, but for its link definitions. Nothing when it must stay. */
    removeImage(text: string, image: Shown): Promise<Removal | undefined>;
    /** Those of the images that have to stay, since a column would be empty if they all went. */
    fillingColumns?(text: string, images: readonly Shown[]): Promise<Shown[]>;
    /** Finds each use of a link definition. It also finds those in code and comments. */
    usesOf(label: string): RegExp;
}
/** For a message. */
export declare function markerPair(markup: Markup): string;
/** The one image that stands for it where there are no themes. */
export declare function plainImage(image: Image): PlainImage;
/** The images between each two breaks. */
export declare function rowsIn({ images }: Content): PlainImage[][];
