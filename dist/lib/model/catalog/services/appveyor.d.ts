export declare const appveyorService: {
    hosts: string[];
    presets: {
        appveyor: {
            shows: string;
            alt: string;
            name: string;
            form: import("../service.js").NameForm;
            href: string;
            shields: string;
            also: string[];
            source: string;
        };
        'appveyor-id': {
            shows: string;
            alt: string;
            name: string;
            native: string;
            source: string;
        };
    };
    badges: string[];
    pages: string[];
    ci: {
        name: string;
        files: RegExp;
        formerFiles: string[];
    };
};
