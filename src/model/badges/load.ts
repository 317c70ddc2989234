// Loads the drawing code, which a run needs only when a badge has changed.

let drawing: Promise<typeof import('./draw.js')> | undefined

export function loadDrawing(): Promise<typeof import('./draw.js')> {
  drawing ??= load()
  return drawing
}

function load(): Promise<typeof import('./draw.js')> {
  // badge-maker's font tables are 50,000 small arrays. V8 answers them by quadrupling its young
  // generation, which a run that is nearly over has no use for. V8 13 is the last that we have
  // seen take this flag.
  if (Number.parseInt(process.versions.v8, 10) <= 13) {
    process.getBuiltinModule('node:v8').setFlagsFromString('--semi-space-growth-factor=1')
  }
  return import('./draw.js')
}
