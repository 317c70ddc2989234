import { type Marker } from '../markup.js';
interface AsciidocMarker extends Marker {
    /** In the document's header, with more of the header under it. A blank line would end that. */
    splitsHeader: boolean;
    /** The folder that Asciidoctor puts in front of an image's path. */
    imagesDir: string;
}
export declare const asciidoc: import("../markup.js").Markup<Marker & ({
    html: import("../markdown/comments.js").Comment;
    own?: undefined;
} | {
    own: AsciidocMarker;
    html?: undefined;
}), import("../markup.js").Placement & ({
    html: import("../markdown/placement.js").MarkdownPlacement;
    own?: undefined;
} | {
    own: string;
    html?: undefined;
})>;
export {};
