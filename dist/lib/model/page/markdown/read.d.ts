import type { Root } from 'mdast';
import type { PageContent } from '../markup.js';
import { type Figure } from './figures.js';
export declare function readMarkdown(text: string, file: string | undefined): PageContent<Figure>;
export declare function contentOf(tree: Root, text: string): PageContent<Figure>;
