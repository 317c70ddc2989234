export declare const communityService: {
    hosts: string[];
    presets: {
        discord: {
            shows: string;
            alt: string;
            name: string;
            shields: string;
            native: string;
            alsoNative: string[];
            source: string;
        };
        gitter: {
            shows: string;
            alt: string;
            name: string;
            form: import("../service.js").NameForm;
            href: string;
            shields: string;
            native: string;
            source: string;
        };
        x: {
            shows: string;
            alt: string;
            name: string;
            href: string;
            shields: string;
            style: "social";
            source: string;
        };
        backers: {
            shows: string;
            alt: string;
            name: string;
            href: string;
            shields: string;
            native: string;
            source: string;
        };
        awesome: {
            shows: string;
            alt: string;
            native: string;
            source: string;
        };
    };
    badges: string[];
};
