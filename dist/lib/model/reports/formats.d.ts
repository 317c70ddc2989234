export declare const REPORT_KINDS: readonly ["coverage", "tests"];
export type ReportKind = (typeof REPORT_KINDS)[number];
/** A glob for reports. It starts at a package's folder, or anywhere if it starts with `**`. */
export interface UsualPlace {
    glob: string;
    /**
     * `part`: each file holds some of a run's results, and none replaces another.
     * `numbered`: each run adds files with new names, and one command may write several.
     * `aggregate`: the tool gathers several modules' results there.
     */
    holds?: 'part' | 'numbered' | 'aggregate';
}
/** Where a tool writes one run in several formats, the first of them here is read. */
export declare const FORMATS: {
    lcov: {
        title: string;
        kind: "coverage";
        start: RegExp;
        usual: (string | {
            glob: string;
            holds: "part";
        } | {
            glob: string;
            holds: "numbered";
        })[];
        load: () => Promise<typeof import("./formats/lcov.js")>;
    };
    istanbul: {
        title: string;
        kind: "coverage";
        start: RegExp;
        usual: (string | {
            glob: string;
            holds: "part";
        })[];
        load: () => Promise<typeof import("./formats/istanbul.js")>;
    };
    cobertura: {
        title: string;
        kind: "coverage";
        start: RegExp;
        usual: (string | {
            glob: string;
            holds: "numbered";
        })[];
        load: () => Promise<typeof import("./formats/cobertura.js")>;
    };
    jacoco: {
        title: string;
        kind: "coverage";
        start: RegExp;
        usual: (string | {
            glob: string;
            holds: "part";
        } | {
            glob: string;
            holds: "aggregate";
        })[];
        load: () => Promise<typeof import("./formats/jacoco.js")>;
    };
    go: {
        title: string;
        kind: "coverage";
        start: RegExp;
        usual: string[];
        load: () => Promise<typeof import("./formats/go.js")>;
    };
    clover: {
        title: string;
        kind: "coverage";
        start: RegExp;
        usual: string[];
        load: () => Promise<typeof import("./formats/clover.js")>;
    };
    simplecov: {
        title: string;
        kind: "coverage";
        start: RegExp;
        usual: string[];
        load: () => Promise<typeof import("./formats/simplecov.js")>;
    };
    opencover: {
        title: string;
        kind: "coverage";
        start: RegExp;
        usual: (string | {
            glob: string;
            holds: "numbered";
        })[];
        load: () => Promise<typeof import("./formats/opencover.js")>;
    };
    coveragepy: {
        title: string;
        kind: "coverage";
        start: RegExp;
        usual: string[];
        load: () => Promise<typeof import("./formats/coveragepy.js")>;
    };
    junit: {
        title: string;
        kind: "tests";
        start: RegExp;
        usual: (string | {
            glob: string;
            holds: "part";
        })[];
        load: () => Promise<typeof import("./formats/junit.js")>;
    };
    trx: {
        title: string;
        kind: "tests";
        start: RegExp;
        usual: {
            glob: string;
            holds: "numbered";
        }[];
        load: () => Promise<typeof import("./formats/trx.js")>;
    };
    nunit: {
        title: string;
        kind: "tests";
        start: RegExp;
        usual: string[];
        load: () => Promise<typeof import("./formats/nunit.js")>;
    };
};
export type ReportFormat = keyof typeof FORMATS;
export declare const REPORT_FORMATS: ReportFormat[];
/** What `path` may ask of each kind of report. */
export declare const REPORT_PARTS: Record<ReportKind, string[]>;
export declare function kindOf(format: ReportFormat): ReportKind;
export declare function usualPlaces(kind: ReportKind): UsualPlace[];
/** The format that a file's start shows. Source code may quote a report, so XML has to start as XML. */
export declare function formatByStart(start: string): ReportFormat | undefined;
