import type { Badge } from './badge-schema.js';
import { type Entry } from './entry.js';
import type { EntryFields } from './schema.js';
import type { Path } from './yaml.js';
export declare const TEMPLATE_KEYS: readonly ["alt", "title", "href", "name", "label", "message", "color", "src", "srcLight", "srcDark"];
type Templated = Pick<EntryFields, (typeof TEMPLATE_KEYS)[number] | 'badge'>;
/** Each with its path from the entry. */
export declare function templatesOf(entry: Templated): Array<[Path, string]>;
/** What a preset has to be told, named as a template would name it. */
export declare function presetNeeds(entry: Entry): string[];
/** A badge's shared look, and what each theme changes. */
export declare function variantsOf(badge: Badge | undefined): Array<[Path, NonNullable<Badge['light']>]>;
/** `value: coverage` and `value: ${coverage}` mean the same. */
export declare function asReference(value: string): string;
export {};
