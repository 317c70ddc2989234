export declare const FORMATS: {
    lcov: {
        title: string;
        usual: {
            coverage: string[];
        };
        load: () => Promise<typeof import("./formats/lcov.js")>;
    };
    istanbul: {
        title: string;
        usual: {
            coverage: string[];
        };
        load: () => Promise<typeof import("./formats/istanbul.js")>;
    };
    cobertura: {
        title: string;
        usual: {
            coverage: string[];
        };
        load: () => Promise<typeof import("./formats/cobertura.js")>;
    };
    jacoco: {
        title: string;
        usual: {
            coverage: string[];
        };
        load: () => Promise<typeof import("./formats/jacoco.js")>;
    };
    go: {
        title: string;
        usual: {
            coverage: string[];
        };
        load: () => Promise<typeof import("./formats/go.js")>;
    };
    clover: {
        title: string;
        usual: {
            coverage: string[];
        };
        load: () => Promise<typeof import("./formats/clover.js")>;
    };
    simplecov: {
        title: string;
        usual: {
            coverage: string[];
        };
        load: () => Promise<typeof import("./formats/simplecov.js")>;
    };
    opencover: {
        title: string;
        usual: {
            coverage: string[];
        };
        load: () => Promise<typeof import("./formats/opencover.js")>;
    };
    coveragepy: {
        title: string;
        usual: {
            coverage: string[];
        };
        load: () => Promise<typeof import("./formats/coveragepy.js")>;
    };
    junit: {
        title: string;
        usual: {
            tests: string[];
        };
        load: () => Promise<typeof import("./formats/junit.js")>;
    };
    trx: {
        title: string;
        usual: {
            tests: string[];
        };
        load: () => Promise<typeof import("./formats/trx.js")>;
    };
    nunit: {
        title: string;
        usual: {
            tests: string[];
        };
        load: () => Promise<typeof import("./formats/nunit.js")>;
    };
};
export type ReportFormat = keyof typeof FORMATS;
export declare const REPORT_FORMATS: ReportFormat[];
/** What `path` may ask of each kind of report. */
export declare const REPORT_PARTS: {
    coverage: string[];
    tests: string[];
};
export declare function kindOf(format: ReportFormat): keyof typeof REPORT_PARTS;
export declare function usualPlaces(kind: keyof typeof REPORT_PARTS): string[];
