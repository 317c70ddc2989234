export declare const condaService: {
    presets: {
        conda: {
            shows: string;
            alt: string;
            name: string;
            form: import("../service.js").NameForm;
            href: string;
            shields: string;
            source: string;
        };
    };
    badges: string[];
    pages: string[];
    packageName: string;
};
export declare const hexService: {
    badges: string[];
    pages: string[];
    packageName: string;
};
export declare const distributionsService: {
    hosts: string[];
    presets: {
        cran: {
            shows: string;
            alt: string;
            name: string;
            href: string;
            shields: string;
            native: string;
            source: string;
        };
        repology: {
            shows: string;
            alt: string;
            name: string;
            href: string;
            native: string;
            source: string;
        };
    };
};
