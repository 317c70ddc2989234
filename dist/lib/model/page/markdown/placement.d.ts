import { type Locator } from '../../../platform/text/lines.js';
import type { Placement } from '../markup.js';
import type { Comment } from './comments.js';
export type MarkdownPlacement = Placement & Form & Neighbours;
/** What stands right outside the markers. It decides which white space inside them can be seen. */
interface Neighbours {
    /** What a new line needs in front of it to stay in the same list items and quotes. */
    margin: string;
    /** The start marker opens a line, whose rest is then HTML. */
    opensLine: boolean;
    afterSpace: boolean;
    beforeSpace: boolean;
    /** The line under the end marker is neither blank nor HTML. */
    textBelow: boolean;
    inSentence: boolean;
    /** Where the markers have lines of their own inside a paragraph: what stands before the end one. */
    endIndent: string | undefined;
}
type Form = 
/** Between two markers that share a line. `alone` says where that line holds nothing else. */
{
    form: 'inline';
    inHtml?: boolean;
    alone?: 'top-level' | 'nested';
    parted?: {
        form: 'block' | 'tight';
        prefix: string;
    };
}
/** At the start of a paragraph that goes on behind the end marker. `lead` parts it from the start marker. */
 | {
    form: 'wrapped';
    prefix: string;
    lead: string;
}
/** A paragraph of its own, between blank lines. */
 | {
    form: 'block';
    prefix: string;
}
/** In a list item, where a blank line would loosen the whole list. */
 | {
    form: 'tight';
    prefix: string;
}
/** On the start marker's line, in a `<p>` that a blank line has cut off from its HTML block. */
 | {
    form: 'attached';
    prefix: string;
}
/** More lines of the user's own HTML block. `closing` is the lines up to the end marker. */
 | {
    form: 'html';
    prefix: string;
    closing: string[];
    inElement: boolean;
};
export declare function placeZone(text: string, start: Comment, end: Comment, locate: Locator): MarkdownPlacement;
/** What a new line needs in front of it to stay in the same list items and quotes. */
export declare function continuation(text: string, offset: number): string;
export {};
