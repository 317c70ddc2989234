export declare const ownService: {
    presets: {
        coverage: {
            shows: string;
            alt: string;
            draw: {
                label: string;
                message: string;
                steps: {
                    0: string;
                    50: string;
                    65: string;
                    80: string;
                    90: string;
                };
            };
        };
        tests: {
            shows: string;
            alt: string;
            draw: {
                label: string;
                message: string;
            };
        };
        version: {
            shows: string;
            alt: string;
            draw: {
                label: string;
                message: string;
            };
        };
        toolchain: {
            shows: string;
            alt: string;
            draw: {
                label: string;
                message: string;
            };
        };
    };
};
