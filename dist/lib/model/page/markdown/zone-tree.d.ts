import type { Root, RootContent } from 'mdast';
import type { ZoneSearch } from '../markup.js';
import { type Comment } from './comments.js';
/** A zone's nodes, with its two markers. */
export type ZoneNodes = [start: RootContent, ...content: RootContent[], end: RootContent];
/** `tree` has the offsets of `text`, and is changed. */
export declare function zonesInTree(tree: Root, text: string): ZoneSearch<Comment>;
/** Gives each marker a node of its own, and lists the zones. */
export declare function splitZones(tree: Root): ZoneNodes[];
export declare function replaceZones(tree: Root, replace: (nodes: ZoneNodes, index: number) => ZoneNodes): void;
/** Undoes `splitZones`, for a tree that will be printed. `parse` reads what has ceased to be HTML. */
export declare function joinZones(tree: Root, parse: (text: string) => Root): void;
