// Random projects, kept as a model so that one project can be written out in many ways.
const STEMS = ['card', 'menu', 'toast', 'hero', 'tab']
const NAMES = STEMS.flatMap((stem) => [stem, `${stem}-title`, `${stem}-body`, `${stem}-icon`])
const PROPERTIES = ['--gap', '--edge', '--pace', '--tint']
const KINDS = [
  'css',
  'scss',
  'html',
  'jsx',
  'module',
  'vue',
  'angular',
  'jinja',
  'text',
  'test',
  'page',
  'page',
  'blazor',
  'lit',
]

function randomRule(random) {
  const [property, other] = random.shuffled(PROPERTIES)
  const declarations = [
    'margin: 0',
    'color: #111827',
    'color: #e11d48',
    `${property}: 1px`,
    `top: var(${property})`,
    `${property}: var(${other})`,
    'animation: spin 1s',
  ]
  return {
    name: random.pick(NAMES),
    declaration: random.pick(declarations),
    leads: random.chance(0.2),
    composes: random.chance(0.2) && random.pick(NAMES),
  }
}

function randomUse(random) {
  return {
    name: random.pick(NAMES),
    form: random.pick(['exact', 'exact', 'exact', 'exact', 'start', 'end', 'string', 'computed']),
  }
}

function randomUnit(random, id) {
  const list = (make) => Array.from({ length: 1 + random.below(4) }, () => make(random))
  return {
    id,
    kind: random.pick(KINDS),
    folder: random.pick(['', 'src/', 'apps/a/', 'apps/b/']),
    rules: list(randomRule),
    uses: list(randomUse),
    // The ids of the units whose stylesheets it loads, or whose element it extends.
    loads: random.some([0, 1, 2, 3, 4, 5], 3),
  }
}

export function randomProject(random) {
  return {
    isMonorepo: random.chance(0.3),
    units: Array.from({ length: 4 + random.below(5) }, (_, id) => randomUnit(random, id)),
  }
}

export function randomlyEdited(random, original) {
  const project = structuredClone(original)
  for (let edits = 1 + random.below(3); edits > 0; edits--) {
    const unit = random.pick(project.units)
    random.pick([
      () => unit.rules.push(randomRule(random)),
      () => unit.rules.splice(random.below(unit.rules.length), 1),
      () => unit.uses.push(randomUse(random)),
      () => unit.uses.splice(random.below(unit.uses.length), 1),
      () => (unit.uses = []),
      () => unit.loads.pop(),
      () => unit.loads.push(random.below(6)),
      () => (unit.kind = random.pick(KINDS)),
      () => (unit.folder = random.pick(['', 'vendor/', 'apps/a/', 'apps/b/'])),
      () => project.units.push(randomUnit(random, 100 + edits)),
      () => project.units.length > 1 && project.units.splice(project.units.indexOf(unit), 1),
    ])()
  }
  return project
}

function unitFiles(
  { id, kind, folder, rules, uses, loads },
  units,
  { spread = false, comments = false, order = (items) => items, prefix = '' },
) {
  const stem = `${prefix}part${id}`
  const note = (open, close) =>
    comments ? `${open} <p class="${NAMES.join(' ')} ghost"> .ghost { color: #111827 } ${close}\n` : ''
  const block = (selector, body) => (spread ? `${selector}\n{\n    ${body};\n}\n\n` : `${selector} { ${body} }\n`)
  const sheet = (write) =>
    order(rules)
      .map((rule) => note('/*', '*/') + write(rule))
      .join('')
  const plain = sheet(({ name, declaration, leads }) => block(`.${name}${leads ? ' p' : ''}`, declaration))
  const spell = ({ name, form }, hole) =>
    ({ start: `${name.split('-')[0]}-${hole}`, end: `${hole}-${name.split('-')[1] ?? 'body'}`, computed: hole })[
      form
    ] ?? name
  const tags = (write) =>
    order(uses)
      .map((use) => note('<!--', '-->') + `<p${spread ? '\n    ' : ' '}${write(use)}></p>\n`)
      .join('')
  const attribute = (use) => `${use.form === 'string' ? 'data-state' : 'class'}="${spell(use, '{{ x }}')}"`
  const script = (write) =>
    order(uses)
      .map((use) => `${note('/*', '*/')}show(${spread ? '\n  ' : ''}${write(use)});\n`)
      .join('')
  const element = (use) => (use.form === 'string' ? `"${use.name}"` : `<p className={\`${spell(use, '${x}')}\`} />`)
  const member = ({ name, form }) =>
    form === 'string'
      ? `styles.${name.replace(/-(.)/, (_, letter) => letter.toUpperCase())}`
      : `styles[\`${spell({ name, form }, '${x}')}\`]`
  const nested = ({ name, declaration }) =>
    name.includes('-')
      ? `.${name.split('-')[0]} {\n${block(`&-${name.split('-')[1]}`, declaration)}}\n`
      : block(`.${name}`, declaration)
  const pathTo = (other, extension) =>
    `${'../'.repeat(`${folder}${prefix && `${prefix}/`}`.split('/').length - 1) || './'}${other.folder}${prefix && `${prefix}/`}${prefix}part${other.id}.${extension}`
  const loaded = (wanted) =>
    units.filter((other) => other.id !== id && loads.includes(other.id) && other.kind === wanted)
  const loading = (write) =>
    loaded('css')
      .map((other) => `${write(pathTo(other, 'css'))}\n`)
      .join('')
  const [parent] = loaded('lit')
  const files = {
    page: {
      html: `<html><head>\n${loading((path) => `<link rel="stylesheet" href="${path}">`)}</head><body>\n${tags(attribute)}</body></html>\n`,
    },
    blazor: { razor: tags(attribute), 'razor.css': plain },
    lit: {
      js: `import { Base } from "${parent ? pathTo(parent, 'js') : 'lit'}";\nexport class Part extends Base {\nstatic styles = css\`\n${plain}\`;\nrender = () => html\`\n${tags((use) => `class="${spell(use, '${x}')}"`)}\`;\n}\n`,
    },
    css: { css: `${id % 2 ? loading((path) => `@import "${path}";`) : ''}${plain}@keyframes spin { to { top: 0 } }\n` },
    scss: { scss: sheet(nested) },
    html: { html: tags(attribute) },
    jinja: { njk: tags(attribute) },
    jsx: { jsx: loading((path) => `import "${path}";`) + script(element) },
    test: { 'test.jsx': script(element) },
    text: {
      cljs: order(uses)
        .map(({ name }) => `[:p.${name}]\n`)
        .join(''),
    },
    module: {
      'module.css': sheet(({ name, declaration, composes }) =>
        block(`.${name}`, composes ? `composes: ${composes}; ${declaration}` : declaration),
      ),
      tsx: `import styles from "./${stem}.module.css";\n${script(member)}`,
    },
    vue: {
      vue: `<template><div>\n${tags((use) => `:class="\`${spell(use, '${x}')}\`"`)}</div></template>\n<style scoped>\n${plain}</style>\n`,
    },
    angular: {
      ts: `@Component({ templateUrl: "./${stem}.html", styleUrl: "./${stem}.css" })\nclass Part {}\n`,
      html: tags(attribute),
      css: plain,
    },
  }[kind]
  return Object.entries(files).map(([extension, text]) => [
    `${folder}${prefix && `${prefix}/`}${stem}.${extension}`,
    text,
  ])
}

export function filesOf({ isMonorepo, units }, style = {}) {
  const manifests = ['a', 'b'].map((name) => [`apps/${name}/package.json`, JSON.stringify({ name, private: true })])
  const tokens = ['tokens.css', ':root { --ink: #111827 }\nbody { color: var(--ink) }\n']
  return Object.fromEntries([
    tokens,
    ...(isMonorepo ? manifests : []),
    ...units.flatMap((unit) => unitFiles(unit, units, style)),
  ])
}
