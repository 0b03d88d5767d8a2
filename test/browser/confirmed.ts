// A mistake for each proof whose default rests on the harm that it does, since real history gives it too seldom.
// proofs.test.ts shows that each one fails the build or changes the page.

const page = (body, head = '<link rel="stylesheet" href="site.css">') =>
  `<!doctype html><html><head>${head}</head><body>${body}</body></html>`
const APP = { 'index.html': page('<script type="module" src="/main.js"></script>', '') }
const moduleUser = (member) =>
  `import styles from './card.module.css'\nconst card = document.createElement('p')\ncard.className = styles.${member}\ndocument.body.append(card)`
const tailwind = (version) => `{ "private": true, "devDependencies": { "tailwindcss": "^${version}" } }`

const CARD = { 'index.html': page('<p class="page-card"></p>'), 'site.css': '.page-card { padding: 7px }' }
const GAP = { 'index.html': page('<p></p>'), 'site.css': ':root { --page-gap: 7px }\np { padding: var(--page-gap) }' }
const IMPORT = { ...CARD, 'site.css': "@import './cards.css';", 'cards.css': CARD['site.css'] }
const themed = (color) =>
  `:root { --link: #1a5fb4 }\n.dark { --link: #99c1f1 }\na { color: ${color} }\nb { color: var(--link) }`

/** The files of the base, and those that the change writes. */
export const CONFIRMED = {
  'undefined-class/lost-its-rule': [CARD, { 'site.css': 'html { top: auto }' }],
  'undefined-class/missed-rename': [CARD, { 'site.css': '.panel { padding: 7px }' }],
  'undefined-class/typo': [CARD, { 'index.html': page('<p class="page-crad"></p>') }],
  'undefined-class/mismatched-name': [
    CARD,
    { 'index.html': page('<p class="shop-page-tile"></p>'), 'site.css': '.page-tile { padding: 7px }' },
  ],
  'dead-css/renamed-use': [CARD, { 'index.html': page('<p class="tile"></p>') }],
  'dead-css/typo': [
    { ...CARD, 'site.css': '.page-card { padding: 7px }\n.page-card:not(a) { margin: 7px }' },
    { 'site.css': '.page-card { padding: 7px }\n.page-crad:not(a) { margin: 7px }' },
  ],
  'undefined-class/missing-member': [
    { ...APP, 'main.js': moduleUser('card'), 'card.module.css': '.card { padding: 7px }' },
    { 'main.js': `${moduleUser('panel')}\nexport const unused = styles.card` },
  ],
  'undefined-class/library-upgrade': [
    {
      'package.json': tailwind(3),
      'site.css': '@tailwind utilities;',
      'index.html': page('<p class="bg-black bg-opacity-50"></p>'),
    },
    { 'package.json': tailwind(4), 'site.css': '@import "tailwindcss";' },
  ],
  'undefined-class/lost-utility': [
    {
      'package.json': tailwind(4),
      'site.css': '@import "tailwindcss";\n@theme { --color-brand: #1a5fb4; }',
      'index.html': page('<p class="bg-brand"></p>'),
    },
    { 'site.css': '@import "tailwindcss";' },
  ],
  'undefined-token/lost-its-definition': [GAP, { 'site.css': 'p { padding: var(--page-gap) }' }],
  'undefined-token/missed-rename': [GAP, { 'site.css': GAP['site.css'].replace('--page-gap', '--inset') }],
  'undefined-token/typo': [GAP, { 'site.css': GAP['site.css'].replace('(--page-gap', '(--pgae-gap') }],
  'undefined-token/wrong-form': [
    { ...GAP, 'site.css': ':root { --page-ink: 210 70% 40% }\np { color: hsl(var(--page-ink)) }' },
    { 'site.css': ':root { --page-ink: #1f66ad }\np { color: hsl(var(--page-ink)) }' },
  ],
  'undefined-token/missing-variable': [
    {
      'index.html': page('<p></p>', '<link rel="stylesheet" href="site.scss">'),
      'site.scss': '$gap: 7px;\np { padding: $gap }',
    },
    { 'site.scss': 'p { padding: $gap }' },
  ],
  'hardcoded-color/replaced-token': [
    { 'index.html': page('<main class="dark"><a></a></main>'), 'site.css': themed('var(--link)') },
    { 'site.css': themed('#1a5fb4') },
  ],
  'unloaded-stylesheet/lost-last-load': [IMPORT, { 'site.css': 'html { top: auto }' }],
  'unloaded-stylesheet/late-import': [IMPORT, { 'site.css': `html { top: auto }\n${IMPORT['site.css']}` }],
  'missing-stylesheet/lost-its-file': [IMPORT, { 'cards.css': null, 'tiles.css': IMPORT['cards.css'] }],
  'missing-stylesheet/typo': [IMPORT, { 'site.css': "@import './crads.css';" }],
}
