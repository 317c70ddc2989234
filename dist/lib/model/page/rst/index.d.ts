import { type Marker } from '../markup.js';
interface RstMarker extends Marker {
    indent: string;
    /** A comment must start a block. Under a line of text, it is more text. */
    startsBlock: boolean;
    /** How many zones come before it. */
    ordinal: number;
    /** The substitutions that the document defines or uses outside its zones, in lower case. */
    taken: string[];
}
type RstPlacement = Pick<RstMarker, 'indent' | 'ordinal' | 'taken'>;
export declare const rst: import("../markup.js").Markup<Marker & ({
    html: import("../markdown/comments.js").Comment;
    own?: undefined;
} | {
    own: RstMarker;
    html?: undefined;
}), import("../markup.js").Placement & ({
    html: import("../markdown/placement.js").MarkdownPlacement;
    own?: undefined;
} | {
    own: RstPlacement;
    html?: undefined;
})>;
export {};
