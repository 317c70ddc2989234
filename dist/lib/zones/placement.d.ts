import type { Comment } from './comments.js';
/**
 * How a zone's content must be laid out to suit what is around it. It depends only on text outside
 * the zone and on the lines of its markers, so that a second run chooses the same.
 */
export type Placement = 
/** Between two markers that share a line. `alone` says where that line holds nothing else. */
{
    form: 'inline';
    alone?: 'top-level' | 'nested';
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
/** Nothing, when filling the zone would take apart the blocks around it. */
export declare function placeZone(text: string, start: Comment, end: Comment): Placement | undefined;
/** What a new line needs in front of it to stay in the same list items and quotes. */
export declare function continuation(text: string, offset: number): string;
