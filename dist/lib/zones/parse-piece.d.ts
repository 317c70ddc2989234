import type { Root } from 'mdast';
export declare function parsePiece(source: string): Root;
