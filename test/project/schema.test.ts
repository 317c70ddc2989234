import Ajv from 'ajv'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { ROOT, read } from '../support/folder.js'

const schema = JSON.parse(read(ROOT, 'schema.json'))
const accepts = new Ajv({ allowUnionTypes: true }).compile(schema)

test.each(['assets.yml', 'fixtures/example/assets.yml', 'fixtures/zones/assets.yml'])(
  'accepts %s',
  (name) => {
    expect(accepts(parse(read(ROOT, name)))).toBe(true)
  },
)

test.each([
  'assets: [{alt: a, srcDrak: b}]',
  'options: {align: middle}',
  'assets: a.png',
  'repository: widget',
])('rejects %s', (text) => {
  expect(accepts(parse(text))).toBe(false)
})

test('describes every key', () => {
  const undescribed = []
  JSON.stringify(schema, (key, value) => {
    if (key === 'properties') {
      undescribed.push(...Object.keys(value).filter((name) => !value[name].description))
    }
    return value
  })
  expect(undescribed).toEqual([])
})
