export declare const distributionsService: {
    hosts: string[];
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
