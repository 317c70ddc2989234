export interface ReportText {
    text: string;
    /** For XML, the name of its root element. */
    root: string | undefined;
    /** For JSON, its data. */
    json: unknown;
}
export interface Tally {
    covered: number;
    total: number;
}
export type Metric = 'lines' | 'branches';
/** The counts that the producing tool states. They win over a count of the details. */
export type Stated = Partial<Record<Metric, Tally | undefined>>;
export interface SourceFile {
    /** As the report spells it. With several source roots, each place where it may be. */
    paths: string[];
    /** Keeps it apart from a file of the same path in another module. */
    module?: string | undefined;
    /** Whether each line was hit, by its number; or each statement, by its position. */
    lines: Map<number | string, boolean>;
    /** By `LINE`, or by `LINE:ARM` where the report tells a line's arms apart. */
    branches: Map<string, Tally>;
    stated: Stated;
}
export interface Coverage {
    kind: 'coverage';
    files: SourceFile[];
    stated?: Stated;
    /** Its paths are names of their own, and not places on a disk. */
    importPaths?: true;
}
export type TestOutcome = 'passed' | 'failed' | 'skipped';
export type Tests = {
    kind: 'tests';
} & Record<TestOutcome, number>;
export interface ReportReader {
    recognises(report: ReportText): boolean;
    read(report: ReportText): Coverage | Tests;
}
/** The reason completes "Cannot refresh it: …". */
export declare function giveUp(reason: string): never;
export declare function sourceFile(...paths: string[]): SourceFile;
/** A line that is listed twice counts once. */
export declare function addLine({ lines }: SourceFile, line: number | string, count: unknown): void;
export declare function addArm({ branches }: SourceFile, line: unknown, arm: unknown, count: unknown): void;
/** Nothing, where the report states no total. */
export declare function tallyOf(covered: unknown, total: unknown): Tally | undefined;
export declare function sumOf(tallies: Iterable<Tally>): Tally;
export declare function noTests(): Tests;
/** A run that broke outside any test, as in a tear-down or a crash, must not look green. */
export declare function withRunFailure(tests: Tests, runFailed: boolean): Tests;
export declare function entriesIn(data: unknown): Array<[string, unknown]>;
