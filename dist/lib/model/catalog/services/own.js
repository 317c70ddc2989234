export const ownService = {
    presets: {
        coverage: {
            shows: 'Coverage, from the reports that your tests write',
            alt: 'Coverage',
            draw: {
                label: 'coverage',
                message: '$v | floor',
                steps: { 0: 'red', 50: 'orange', 65: 'yellow', 80: 'green', 90: 'brightgreen' },
            },
        },
        tests: {
            shows: 'Test totals, from the reports that your tests write',
            alt: 'Tests',
            draw: { label: 'tests', message: '$v' },
        },
        version: {
            shows: 'The package’s own version',
            alt: 'Version',
            draw: { label: 'version', message: '$v' },
        },
        toolchain: {
            shows: 'The least Node, Python, Rust, Go, Java, .NET, PHP or Ruby',
            alt: 'Least toolchain version',
            draw: { label: 'toolchain', message: '$v | least' },
        },
    },
};
