import { importSource } from '../source.js'

const { classifyImage, markupOf, readBadge, recognise } = await importSource(
  'model/catalog/badge-ref',
  'model/catalog/recognise',
  'model/page/markups',
  'model/page/classify',
)

/** How many of all the badges, anywhere on their pages, the catalogue knows. It lists the rest. */
export async function countRecognised(readmes) {
  const total = { living: 0, known: 0, retired: 0 }
  for (const { name, bytes } of readmes) {
    const images = markupOf(name).read(new TextDecoder().decode(bytes)).images
    for (const image of images.filter((each) => classifyImage(each) === 'badge')) {
      const [url, href] = [image.src.value, image.href?.value]
      const isRetired = readBadge(url).retirement !== undefined
      total[isRetired ? 'retired' : 'living']++
      if (isRetired) continue
      if (recognise(url, href)) total.known++
      else console.log(`${name}: not recognised: ${url.slice(0, 200)}`)
    }
  }
  const share = ((total.known / total.living) * 100).toFixed(1)
  console.log(
    `catalogue: ${total.known} of ${total.living} living badges recognised (${share}%); ${total.retired} retired`,
  )
  return true
}
