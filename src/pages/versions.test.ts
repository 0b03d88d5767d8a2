import { expect, test } from 'vitest'
import { brief, checkFiles } from '../../test/support/lime.ts'

const PAGE = '<p class="ml-2 ms-2"></p>'
const npm = (range) => ({ 'package.json': JSON.stringify({ private: true, dependencies: { bootstrap: range } }) })
const link = (url) => ({ 'head.html': `<link rel="stylesheet" href="${url}">` })

/** Version 4 has `ml-2` and version 5 has `ms-2`, so the one that is missing tells which Lime found. */
async function majorsIn(files) {
  const missing = brief((await checkFiles({ ...files, 'page.html': PAGE })).findings).join()
  return [!missing.includes('ml-2') && 4, !missing.includes('ms-2') && 5].filter(Boolean).join()
}

test.each([
  ['a caret range', npm('^4.6.0'), '4'],
  ['a wildcard', npm('5.x'), '5'],
  ['a tag on GitHub', npm('github:twbs/bootstrap#v4.6.2'), '4'],
  ['an open range', npm('>=4'), '4,5'],
  ['two ranges', npm('^4.6 || ^5'), '4,5'],
  [
    'package-lock.json, without the copy of another package',
    {
      ...npm('*'),
      'package-lock.json': JSON.stringify(
        {
          packages: {
            'node_modules/a/node_modules/bootstrap': { version: '4.6.2' },
            'node_modules/bootstrap': { version: '5.3.2' },
          },
        },
        null,
        2,
      ),
    },
    '5',
  ],
  ['yarn.lock', { ...npm('latest'), 'yarn.lock': 'bootstrap@latest:\n  version "4.6.2"\n' }, '4'],
  ['a newer yarn.lock', { ...npm('*'), 'yarn.lock': '"bootstrap@npm:*":\r\n  version: 5.3.2\r\n' }, '5'],
  [
    'pnpm-lock.yaml',
    { ...npm('catalog:'), 'pnpm-lock.yaml': 'packages:\n\n  bootstrap@5.3.2:\n    resolution: {}\n' },
    '5',
  ],
  ['bun.lock', { ...npm('*'), 'bun.lock': '{ "packages": { "bootstrap": ["bootstrap@4.6.2", ""] } }' }, '4'],
  ['a Gemfile', { Gemfile: 'gem "bootstrap", "~> 5.1"' }, '5'],
  [
    'Gemfile.lock',
    { Gemfile: 'gem "bootstrap"\ngem "puma", "~> 5.0"', 'Gemfile.lock': 'GEM\n  specs:\n    bootstrap (4.6.2)\n' },
    '4',
  ],
  ['composer.json', { 'composer.json': '{ "require": { "twbs/bootstrap": "^5.3" } }' }, '5'],
  ['a Python package for one version', { 'requirements.txt': 'django-bootstrap4==23.2' }, '4'],
  ['libman.json', { 'libman.json': '{ "libraries": [{ "library": "bootstrap@5.3.2" }] }' }, '5'],
  ['a .csproj', { 'Shop.csproj': '<PackageReference Include="bootstrap" Version="4.6.2" />' }, '4'],
  ['pom.xml', { 'pom.xml': '<artifactId>bootstrap</artifactId>\n<version>5.3.2</version>' }, '5'],
  ['build.gradle', { 'build.gradle': 'implementation "org.webjars:bootstrap:4.6.2"' }, '4'],
  ['a URL of jsDelivr', link('https://cdn.jsdelivr.net/npm/bootstrap@5/dist/css/bootstrap.min.css'), '5'],
  ['a URL of cdnjs', link('https://cdnjs.cloudflare.com/ajax/libs/twitter-bootstrap/4.6.2/css/bootstrap.min.css'), '4'],
])('takes the version from %s', async (_, files, expected) => {
  expect(await majorsIn(files)).toBe(expected)
})
