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
    /** Takes out of a file what a comment in its source excludes, where the report still has that. */
    exclude?: ((file: SourceFile, source: string) => void) | undefined;
    /** When it says that it was written, in milliseconds since 1970. */
    writtenAt?: number | undefined;
}
export type TestOutcome = 'passed' | 'failed' | 'skipped';
export interface Tests extends Record<TestOutcome, number> {
    kind: 'tests';
    /** The outcome of each test that has a name. The totals also count those that have none. */
    cases: Map<string, TestOutcome>;
    /** What was run, where one command writes a report for each build of the same tests. */
    target?: string | undefined;
    writtenAt?: number | undefined;
}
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
/** Nothing, where the report states no total. Some tools write `NaN` where there is nothing to count. */
export declare function tallyOf(covered: unknown, total: unknown): Tally | undefined;
export declare function sumOf(tallies: Iterable<Tally>): Tally;
export declare function noTests(): Tests;
export interface TestCase {
    name: string | undefined;
    outcome: TestOutcome;
}
export declare function testsOf(cases: readonly TestCase[]): Tests;
/** A run that broke outside any test, as in a tear-down or a crash, must not look green. */
export declare function withRunFailure(tests: Tests, runFailed: boolean): Tests;
export declare function entriesIn(data: unknown): Array<[string, unknown]>;
