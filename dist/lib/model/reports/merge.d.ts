import { type Coverage, type Metric, type SourceFile, type Tally } from './report.js';
export interface LocatedCoverage extends Coverage {
    format: string;
    /** For each of its files, a name that is the same in every report of that file. */
    identities: string[];
}
export interface Measurement {
    value: string;
    /** Why it may be too low. */
    caveat?: string | undefined;
}
/** A percentage with at most two decimals. `total` counts lines and branches together. */
export declare function coverageOf(reports: readonly LocatedCoverage[], part: Metric | 'total'): Measurement;
/** What one report counts, with nothing merged. */
export declare function tallyIn({ stated, files }: Coverage, metric: Metric): Tally;
export declare function tallyOfFile(file: SourceFile, metric: Metric): Tally;
/** What a report lists for a file, whatever totals it states. */
export declare function counted(file: SourceFile, metric: Metric): Tally;
/** Each source file's own count, by its identity. */
export declare function talliesByFile(reports: readonly LocatedCoverage[], metrics: Metric[]): Map<string, Tally>;
