export declare const qualityService: {
    hosts: string[];
    presets: {
        codacy: {
            shows: string;
            alt: string;
            name: string;
            shields: string;
            native: string;
            alsoNative: string[];
            source: string;
        };
        sonarcloud: {
            shows: string;
            alt: string;
            name: string;
            href: string;
            shields: string;
            native: string;
            source: string;
        };
    };
    badges: string[];
};
export declare const scrutinizerService: {
    badges: string[];
    analyser: {
        name: string;
        formerFiles: string[];
    };
};
export declare const styleciService: {
    badges: string[];
    analyser: {
        name: string;
        formerFiles: string[];
    };
};
