import fs from 'node:fs'

const SMALL = 12_000
const LARGE = 400_000

/** A README of about `size` characters, with the blocks that real ones have. */
function madeUp(size, seed) {
  let text = `# Project ${seed}\n\n![A screenshot](https://example.com/${seed}.png)\n\n`
  for (let n = seed; text.length < size; n++) {
    const prose =
      `Part ${n} has **bold** words, \`code\` and [a link](https://example.com/${n}). `.repeat(
        2 + (n % 5),
      )
    const extras = [
      `\`\`\`js\nconst part = ${n}\n\nrun(part)\n\`\`\``,
      `- One\n- Two:\n  \`\`\`sh\n  run ${n}\n  \`\`\`\n- [Three](https://example.com/${n})`,
      `| Option | Default |\n| --- | --- |\n| \`size\` | ${n} |`,
      `> [!NOTE]\n> Mind part ${n}.`,
      `<details>\n<summary>More</summary>\n\n<!-- note ${n} -->\nHidden text.\n\n</details>`,
    ]
    text += `## Part ${n}\n\n${prose}\n\n${extras[n % extras.length]}\n\n`
  }
  return text
}

/** From the given files, those nearest to 12 KB and 400 KB. With none, made-up ones. */
export function documentsFrom(files) {
  if (files.length === 0) {
    const many = (total) => Array.from({ length: total }, (_, index) => madeUp(SMALL, index))
    return { small: madeUp(SMALL, 0), large: madeUp(LARGE, 0), many }
  }
  const texts = files.map((file) => new TextDecoder().decode(fs.readFileSync(file)))
  const byNearness = (size) =>
    texts.toSorted((a, b) => Math.abs(a.length - size) - Math.abs(b.length - size))
  const pool = byNearness(SMALL).filter(
    (text, index) => index === 0 || Math.abs(text.length - SMALL) < SMALL / 3,
  )
  const many = (total) =>
    Array.from({ length: total }, (_, index) => `${pool[index % pool.length]}\n\nCopy ${index}.\n`)
  return { small: pool[0], large: byNearness(LARGE)[0], many }
}
