import { type PresetEntry } from '../../model/manifest/entry.js';
import type { Manifest } from '../../model/manifest/manifest.js';
import type { ReportKind } from '../../model/reports/formats.js';
import { type Problem } from '../../platform/text/problem.js';
import type { Project } from '../open/project.js';
import type { RowContext } from './context.js';
export interface WantedPage {
    id: string;
    kind: ReportKind;
    /** Its path on the branch, without an extension. */
    stem: string;
    /** The name of its value. */
    name: string;
    entry: PresetEntry;
}
export declare function wantedPages({ documents, manifest, lockFile }: Project): WantedPage[];
/** Nothing for a badge that has no page. */
export declare function urlOfPage(entry: PresetEntry, context: RowContext): string | undefined;
/** `value` is what this run measured, if it did. */
export declare function belowMinimum({ entry }: WantedPage, value: string | undefined, manifest: Manifest): Problem[];
