export const id = 216;
export const ids = [216,414];
export const modules = {

/***/ 79414:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   check: () => (/* binding */ check),
/* harmony export */   checkProject: () => (/* binding */ checkProject),
/* harmony export */   findingsIn: () => (/* binding */ findingsIn),
/* harmony export */   withProject: () => (/* binding */ withProject)
/* harmony export */ });
/* harmony import */ var _base_lazy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86155);
/* harmony import */ var _base_timings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41122);
/* harmony import */ var _model_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57931);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87932);
/* harmony import */ var _debt_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42933);
/* harmony import */ var _narrowing_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88983);
/* harmony import */ var _reporting_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43257);
/* harmony import */ var _totals_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(52267);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(81588);









/** Runs work on the project of one snapshot. */
function withProject(snapshot, options, work) {
    return (0,_context_js__WEBPACK_IMPORTED_MODULE_7__/* .withContext */ .e)(snapshot, undefined, options, async (context) => {
        await (0,_base_timings_js__WEBPACK_IMPORTED_MODULE_1__/* .timed */ .ay)('read files', () => snapshot.load());
        return work(new _model_project_js__WEBPACK_IMPORTED_MODULE_2__/* .Project */ .M(snapshot, context), context);
    });
}
/** The findings of some files, with no history. Loads need no parsing, so they may be looked for in more files. */
async function findingsIn(project, files, options = {}, loadFiles = files) {
    const problems = await (0,_base_timings_js__WEBPACK_IMPORTED_MODULE_1__/* .timed */ .ay)('find problems', () => (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => (0,_rules_index_js__WEBPACK_IMPORTED_MODULE_3__/* .findProblems */ .o6)(project, { ...(0,_rules_index_js__WEBPACK_IMPORTED_MODULE_3__/* .namesIn */ .wX)(project, files), files, loadFiles, removedLoads: [], themes: 'files' })));
    return (0,_base_timings_js__WEBPACK_IMPORTED_MODULE_1__/* .timed */ .ay)('judge', () => (0,_reporting_js__WEBPACK_IMPORTED_MODULE_6__/* .judgeAll */ .Ty)(project, problems, options));
}
async function checkProject(project, context, options) {
    const { files, names } = project;
    const reported = files.paths.filter((file) => (0,_narrowing_js__WEBPACK_IMPORTED_MODULE_5__/* .isReported */ .O)(options, file));
    const subjects = (0,_reporting_js__WEBPACK_IMPORTED_MODULE_6__/* .mayHaveFindings */ .u3)(project, reported);
    await (0,_base_timings_js__WEBPACK_IMPORTED_MODULE_1__/* .timed */ .ay)('parse', async () => {
        if (options.full)
            return (0,_reporting_js__WEBPACK_IMPORTED_MODULE_6__/* .readAll */ .yw)(project, context, options);
        await (0,_reporting_js__WEBPACK_IMPORTED_MODULE_6__/* .readSubjects */ .Km)(project, subjects, context, options);
        await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => names.indexDefinitions());
    });
    const findings = await findingsIn(project, options.full ? reported : subjects, options, reported);
    const skipped = await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => (0,_reporting_js__WEBPACK_IMPORTED_MODULE_6__/* .skippedIn */ .ct)(project, [...subjects, ...files.stylesheets()]));
    const report = (0,_totals_js__WEBPACK_IMPORTED_MODULE_8__/* .reportOf */ .E)({
        base: null,
        head: files.snapshot.commit,
        findings,
        fixed: [],
        skipped,
        files: reported.length,
        changedFiles: 0,
    });
    return { ...report, debt: await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => (0,_debt_js__WEBPACK_IMPORTED_MODULE_4__/* .debtOf */ .DN)(project, findings)) };
}
/** Every finding of one snapshot, old ones too. */
function check(snapshot, options = {}) {
    return withProject(snapshot, options, (project, context) => checkProject(project, context, options));
}


/***/ }),

/***/ 42933:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bytesOf),
/* harmony export */   DN: () => (/* binding */ debtOf),
/* harmony export */   Ts: () => (/* binding */ deadBytesOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _fix_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63138);


const MOST_FILES = 5;
/** The size of the selectors, rules and keyframes that errors and warnings call dead, by file. */
function deadBytesOf(project, findings) {
    const dead = findings.filter(({ rule, severity }) => rule === 'dead-css' && severity !== 'notice');
    return new Map([...(0,_fix_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .editsFor */ .L7)(project, dead)].map(([file, edits]) => [file, bytesOf(project, file, edits)]));
}
function bytesOf({ files }, file, spans) {
    return spans.reduce((sum, span) => sum + Buffer.byteLength(files.textOf({ ...span, file })), 0);
}
function debtOf(project, all) {
    const findings = all.filter(({ severity }) => severity !== 'notice');
    const deadBytes = [...deadBytesOf(project, findings).values()].reduce((sum, bytes) => sum + bytes, 0);
    const files = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(findings, ({ file }) => file)].map(([file, { length }]) => ({ file, findings: length }));
    return {
        deadBytes,
        files: files.sort((a, b) => b.findings - a.findings || (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.file, b.file)).slice(0, MOST_FILES),
    };
}


/***/ }),

/***/ 86666:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dc: () => (/* binding */ nameAt),
/* harmony export */   I2: () => (/* binding */ namesMeant),
/* harmony export */   KB: () => (/* binding */ linkName),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   _m: () => (/* binding */ linkAt)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34758);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _extract_pattern_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82763);
/* harmony import */ var _extract_style_comments_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62505);
/* harmony import */ var _rules_declarations_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48870);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87932);
/* harmony import */ var _rules_rule_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10281);








const byPlace = (a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a.file, b.file) || a.start - b.start;
function distinct(uses) {
    // A string that was also read as markup gives the same place twice; the stronger reading comes first.
    const strongFirst = uses.toSorted((a, b) => Number(a.role === 'mentions') - Number(b.role === 'mentions'));
    return [...new Map(strongFirst.reverse().map((use) => [`${use.start} ${use.file}`, use])).values()].sort(byPlace);
}
function usesOfAll({ links }, definitions) {
    const oneEach = new Map(definitions.map((definition) => [`${definition.scope} ${definition.file}`, definition]));
    return [...oneEach.values()].flatMap((definition) => [
        ...links.usesOf(definition, 'source'),
        ...links.usesOf(definition, 'tests'),
    ]);
}
/** A name in every scope. */
function linkName(project, { kind, name }) {
    const { names, roles } = project;
    const definitions = [...names.definitions(name), ...names.definitionPatterns(name)].filter((definition) => definition.kind === kind);
    const spelled = [...names.usesAnywhere(name)].filter((use) => use.kind === kind && use.name === name && roles.of(use.file) !== 'prose');
    return {
        kind,
        name,
        definitions,
        uses: distinct([
            ...usesOfAll(project, definitions.filter((definition) => definition.name === name)),
            ...spelled,
        ]),
    };
}
/** The name at an offset, with the definitions that it has there. */
function nameAt(project, file, offset) {
    const { names, links } = project;
    const isHere = ({ start, end, name }) => start <= offset && offset <= end && !(0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_4__/* .isPattern */ .Pt)(name);
    const definition = names.definitionsIn(file).all.find(isHere);
    const use = definition
        ? undefined
        : names.usesIn(file).all.find((candidate) => isHere(candidate) && candidate.kind && candidate.role !== 'variant');
    if (use) {
        const definitions = links.definitionsOf(use);
        return {
            ...use,
            kind: use.kind,
            name: definitions.find(({ name }) => !(0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_4__/* .isPattern */ .Pt)(name))?.name ?? use.name,
            definitions,
        };
    }
    if (!definition)
        return undefined;
    const isGlobal = (other) => project.scopes.reachOf(other).kind === 'global';
    const isSame = (other) => other.kind === definition.kind &&
        (isGlobal(definition) ? isGlobal(other) && project.packages.meet(other.file, file) : other.file === file);
    return { ...definition, definitions: names.definitions(definition.name).filter(isSame) };
}
/** A name as it is meant at one place: a module's `title` is not another module's. */
function linkAt(project, file, offset) {
    const found = nameAt(project, file, offset);
    if (!found)
        return undefined;
    const own = found.definitions.filter(({ name }) => name === found.name);
    return { ...found, uses: own.length > 0 ? distinct(usesOfAll(project, own)) : linkName(project, found).uses };
}
/** The names that `.card`, `#nav`, `--accent`, `[data-open]`, a bare word or `file:line` stands for. */
function namesMeant(project, query, pathOf) {
    const [, typed, line] = /^(.+\.\w+):(\d+)(?::\d+)?$/.exec(query) ?? [];
    if (typed) {
        const file = pathOf(typed);
        const onLine = [
            ...project.names.definitionsIn(file).all,
            ...project.names.usesIn(file).all.filter((use) => use.evidence === 'exact'),
        ].filter((fact) => project.files.lineOf(fact) === Number(line) && !(0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_4__/* .isPattern */ .Pt)(fact.name));
        if (onLine.length === 0)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .LimeError */ .Yk(`Lime knows of no name at ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(query)}. Give a line with a selector, a class or a custom property.`);
        return [...new Map(onLine.map(({ kind, name }) => [`${kind} ${name}`, { kind: kind, name }])).values()];
    }
    const name = query.replace(/^[.#]|^@keyframes\s+|^var\(|\)$/g, '').replace(/\\(.)/g, '$1');
    if (query.startsWith('['))
        return [{ kind: 'attribute', name: /[\w-]+/.exec(query)?.[0].toLowerCase() ?? '' }];
    const kind = query.startsWith('.')
        ? 'class'
        : query.startsWith('#')
            ? 'id'
            : name.startsWith('--')
                ? 'property'
                : query.startsWith('@')
                    ? 'keyframes'
                    : undefined;
    const kinds = kind ? [kind] : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(project.names.definitions(name).map((definition) => definition.kind));
    return (kinds.length > 0 ? kinds : ['class']).map((each) => ({ kind: each, name }));
}
function explain(project, { kind, name, definitions, uses }) {
    const { files, links, roles, scopes } = project;
    const at = (place) => ({ file: place.file, line: files.lineOf(place) });
    const isAlive = (definition) => definition.passive || links.isAlive(definition);
    const [status, reason] = standingOf(project, { kind, name, definitions, uses }, definitions.filter(isAlive));
    return {
        kind,
        name,
        status,
        reason,
        definitions: definitions.toSorted(byPlace).map((definition) => ({
            ...at(definition),
            scope: scopes.reachOf(definition).kind,
            alive: isAlive(definition),
            ...ruleOf(project, definition),
        })),
        uses: uses.map((use) => ({
            ...at(use),
            evidence: use.evidence,
            role: use.role,
            written: (0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_4__/* .showPattern */ .uz)(use.name),
            inTest: roles.of(use.file) === 'test',
        })),
        doubts: doubtsAbout(project, { kind, name, definitions, uses }),
    };
}
function ruleOf(project, { kind, rule, file }) {
    if (kind === 'property' || kind === 'keyframes')
        return { selector: '', sets: [] };
    const [head = ''] = (0,_extract_style_comments_js__WEBPACK_IMPORTED_MODULE_6__/* .blankComments */ .$)(project.files.textOf({ ...rule, file })).split(/(?<![#@])\{|(?<!,\s*)\n/);
    const sets = (0,_rules_declarations_js__WEBPACK_IMPORTED_MODULE_7__/* .declarationsOf */ .R)(project, { ...rule, file }).map((declaration) => declaration.split(':')[0]);
    return { selector: head.replace(/\s+/g, ' ').trim(), sets: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(sets) };
}
function doubtsAbout(project, { definitions, uses }) {
    const problems = (0,_rules_index_js__WEBPACK_IMPORTED_MODULE_1__/* .findProblems */ .o6)(project, {
        ...(0,_rules_index_js__WEBPACK_IMPORTED_MODULE_1__/* .subjectsAmong */ .A1)(definitions, uses),
        files: [],
        loadFiles: [],
        removedLoads: [],
    });
    const all = problems.flatMap((problem) => problem.judge()?.doubts ?? []);
    return [...new Map(all.map((doubt) => [doubt.reason, doubt])).values()];
}
function standingOf(project, { kind, name, definitions, uses }, alive) {
    const { thirdParty, tailwind, roles, links } = project;
    const shown = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)((0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .spell */ .lO)(kind, name));
    const file = (definitions[0] ?? uses[0])?.file;
    if (file === undefined)
        return ['unknown', `Nothing defines or uses ${shown}.`];
    if (definitions.length === 0) {
        const isInstalled = thirdParty.around(file).installed.some((definition) => definition.name === name);
        const source = tailwind.knows(name, file) || tailwind.hasProperty(name, file)
            ? 'Tailwind'
            : isInstalled
                ? 'an installed package'
                : (thirdParty.definerOf(name, file) ?? thirdParty.setterOf(name, file));
        if (source)
            return ['external', `${shown} comes from ${source}.`];
        return kind === 'property' && uses.some(({ role }) => role === 'sets')
            ? ['alive', `${shown} is set by a script or an inline style.`]
            : ['undefined', `${shown} is undefined: no stylesheet defines it.`];
    }
    const live = distinct(alive.flatMap((definition) => (definition.name === name ? [...links.liveUsesOf(definition)] : [])));
    if (alive.length > 0) {
        const others = alive.length < definitions.length
            ? ` But ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(definitions.length - alive.length, 'definition')} of it, out of their reach, ${definitions.length - alive.length === 1 ? 'is' : 'are'} dead.`
            : '';
        if (live.length === 0)
            return ['alive', `${shown} needs no use: it is a pattern, a negation, a stem or part of a theme.${others}`];
        const how = live.some(({ evidence }) => evidence === 'exact')
            ? ''
            : ', though only as a pattern, a string or a word';
        return [
            'alive',
            `${shown} is alive: it has ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(live.length, 'use')} in ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(live.map((use) => use.file)).length, 'file')}${how}.${others}`,
        ];
    }
    const outside = thirdParty.setterOf(name, file) ?? project.packages.publishedAs(file);
    if (outside)
        return ['external', `Nothing here uses ${shown}, but ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(outside)} or its users may.`];
    const why = uses.length === 0
        ? 'nothing uses it'
        : uses.every((use) => roles.of(use.file) === 'test')
            ? 'only tests use it'
            : 'its uses are out of its scope, or are dead themselves';
    return ['dead', `${shown} is dead: ${why}.`];
}


/***/ }),

/***/ 81001:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ explainColor),
/* harmony export */   b: () => (/* binding */ paletteOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _extract_style_context_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(11208);
/* harmony import */ var _tokens_color_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83040);
/* harmony import */ var _tokens_declarations_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90869);
/* harmony import */ var _tokens_themes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75598);
/* harmony import */ var _reporting_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43257);
// The project's colours: its tokens, and the literals beside them.







const placeOf = ({ files }, place) => ({ file: place.file, line: files.lineOf(place) });
function literalsOf(project) {
    return (0,_reporting_js__WEBPACK_IMPORTED_MODULE_4__/* .mayHaveFindings */ .u3)(project, project.files.paths).flatMap((file) => project.files.facts(file).colors.flatMap((literal) => {
        const color = (0,_tokens_color_js__WEBPACK_IMPORTED_MODULE_1__/* .colorOfLiteral */ .eQ)(literal);
        return color ? { ...literal, file, color } : [];
    }));
}
/** Each token as it is by default, and in each theme that gives it another value. */
function themedTokensOf({ tokens }) {
    const defaults = new Map(tokens.colorsIn('').map(({ declaration, color }) => [declaration, (0,_tokens_color_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(color)]));
    const isOwn = ({ declaration, color, theme }) => declaration.theme === theme || defaults.get(declaration) !== (0,_tokens_color_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(color);
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(['', ...tokens.declarations().map(({ theme }) => theme)])
        .flatMap((theme) => tokens.colorsIn(theme).map((token) => ({ ...token, theme })))
        .filter(isOwn)
        .map((token) => ({ ...token, theme: token.theme || selectorOf(token.declaration) }))
        .sort((a, b) => Number(isDefault(b)) - Number(isDefault(a)));
}
const isDefault = ({ theme }) => theme === '' || theme === 'light';
/** What a value holds under, when that is neither a known theme nor the whole page. */
function selectorOf({ context, theme }) {
    const around = (0,_tokens_themes_js__WEBPACK_IMPORTED_MODULE_3__/* .surroundingsOf */ .ZD)(context);
    return theme || around.some((names) => names.length === 0) ? '' : (around[0]?.join(' ') ?? '');
}
function explainColor(project, wanted) {
    const isIt = ({ color }) => (0,_tokens_color_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(color) === (0,_tokens_color_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(wanted);
    const tokens = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(themedTokensOf(project).filter(isIt), ({ declaration }) => declaration)].map(([declaration, all]) => ({
        ...placeOf(project, declaration),
        name: (0,_tokens_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .labelOf */ .Wy)(declaration),
        themes: all.map(({ theme }) => theme).filter(Boolean),
    }));
    const literals = literalsOf(project)
        .filter(isIt)
        .map((literal) => ({ ...placeOf(project, literal), written: literal.text }));
    const name = (0,_tokens_color_js__WEBPACK_IMPORTED_MODULE_1__/* .hexOf */ .ZD)(wanted);
    const holders = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(tokens.map((token) => token.name)).length, 'token');
    const reason = `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} is the value of ${holders}, and is written out in ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(literals.length, 'other place')}.`;
    return { kind: 'color', name, reason, tokens, literals };
}
/** A read of a custom property or of a Sass or Less variable, or the colour of a Tailwind utility. */
const REFERENCE = /(?<=\(\s*["']?)--[\w-]+|[$@][\w-]+(?![\w-]|\s*:)|\b(?:bg|text|border(?:-[trblxyse])?|ring|fill|stroke|outline|from|via|to|divide|decoration|accent|caret|shadow)-([a-z][\w-]*)/g;
function countReferences({ files, roles }) {
    const counts = new Map();
    for (const file of files.paths.filter((path) => !files.isText(path) && roles.of(path) === 'source'))
        for (const [reference, utility = reference] of files.rawText(file).matchAll(REFERENCE))
            counts.set(utility, (counts.get(utility) ?? 0) + 1);
    return counts;
}
/** The words by which other code reads a token. */
function referencesTo(declaration) {
    const { kind, name, keys, context } = declaration;
    if (kind === 'tailwind')
        return [keys.filter((key) => key !== 'DEFAULT').join('-')];
    if (kind === 'data' || kind === 'script')
        return [(0,_tokens_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .propertyOf */ .$r)(declaration)];
    return (0,_extract_style_context_js__WEBPACK_IMPORTED_MODULE_6__/* .isInTailwindTheme */ .d)(context) ? [name, name.replace('--color-', '')] : [name];
}
function paletteOf(project) {
    const references = countReferences(project);
    const literals = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(literalsOf(project), ({ color }) => (0,_tokens_color_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(color)).values()];
    const byToken = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(themedTokensOf(project), ({ declaration }) => `${(0,_tokens_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .labelOf */ .Wy)(declaration)} ${project.packages.homeOf(declaration.file)}`);
    const palette = [...byToken.values()].map((all) => {
        const { declaration, color: own } = all[0];
        const uses = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(referencesTo(declaration)).reduce((sum, word) => sum + (references.get(word) ?? 0), 0);
        const isNear = (color) => Math.abs(color.alpha - own.alpha) < 0.02 && (0,_tokens_color_js__WEBPACK_IMPORTED_MODULE_1__/* .distance */ .Io)(color, own) <= _tokens_color_js__WEBPACK_IMPORTED_MODULE_1__/* .NEAR */ .j2;
        const alike = literals.flatMap((copies) => {
            const { color } = copies[0];
            const places = isNear(color) ? copies.filter(({ file }) => project.packages.meet(declaration.file, file)) : [];
            const isEqual = (0,_tokens_color_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(color) === (0,_tokens_color_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(own);
            return places.length > 0 ? { color: (0,_tokens_color_js__WEBPACK_IMPORTED_MODULE_1__/* .hexOf */ .ZD)(color), isEqual, places: places.map((at) => placeOf(project, at)) } : [];
        });
        return {
            ...placeOf(project, declaration),
            name: (0,_tokens_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .labelOf */ .Wy)(declaration),
            swatches: [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(all, ({ color }) => (0,_tokens_color_js__WEBPACK_IMPORTED_MODULE_1__/* .hexOf */ .ZD)(color))].map(([color, same]) => ({
                color,
                themes: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(same.map(({ theme }) => theme)),
            })),
            uses: uses === 0 && /^(?:data|script)$/.test(declaration.kind) ? null : uses,
            literals: alike.sort((a, b) => Number(b.isEqual) - Number(a.isEqual)),
        };
    });
    return palette.sort((a, b) => (b.uses ?? 0) - (a.uses ?? 0) || (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)(a.name, b.name));
}


/***/ }),

/***/ 63995:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ explainStylesheet),
/* harmony export */   r: () => (/* binding */ standingOfSheet)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _pages_loads_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75137);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
// What `lime why FILE` says of a stylesheet.



function explainStylesheet(project, sheet) {
    const { files, loads, openings } = project;
    if (!files.has(sheet))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LimeError */ .Yk(`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(sheet)} is no file that Lime reads. Give a stylesheet's path.`);
    const chain = [...loads.withLoaders(sheet)].filter((file) => files.family(file) === 'style');
    const describe = (stylesheet) => (load) => ({
        stylesheet,
        file: load.file,
        line: files.lineOf(load),
        how: (0,_pages_loads_js__WEBPACK_IMPORTED_MODULE_1__/* .howOf */ .GO)(load),
        written: load.path,
    });
    const [status, reason] = standingOfSheet(project, sheet);
    return {
        kind: 'stylesheet',
        name: sheet,
        status,
        reason,
        loads: chain.flatMap((stylesheet) => loads.of(stylesheet).map(describe(stylesheet))),
        opening: openings.of(sheet) ?? null,
    };
}
function standingOfSheet({ loads, pages }, sheet) {
    const shown = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(sheet);
    const known = pages.of(sheet);
    if (loads.isLoaded(sheet))
        return ['loaded', `${shown} is loaded${known ? ` by ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(known.length, 'page')}` : ''}.`];
    if (loads.of(sheet).some(({ how }) => how === 'mention'))
        return ['unknown', `${shown} is only named, by files that may load it.`];
    if (loads.of(sheet).length > 0)
        return ['unloaded', `Only partials that nothing loads load ${shown}.`];
    return loads.hasLoadedSiblings(sheet)
        ? ['unloaded', `Nothing loads ${shown}, though the stylesheets beside it are loaded by name.`]
        : ['unknown', `Lime found no load of ${shown}. A build or a platform may load it.`];
}


/***/ }),

/***/ 54216:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   why: () => (/* binding */ why)
/* harmony export */ });
/* harmony import */ var _base_lazy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86155);
/* harmony import */ var _tokens_color_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83040);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79414);
/* harmony import */ var _lookup_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86666);
/* harmony import */ var _palette_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81001);
/* harmony import */ var _reporting_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43257);
/* harmony import */ var _stylesheet_lookup_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63995);







const STYLESHEET = /[^.#]\.(?:p?css|s[ac]ss|less|styl)(?:\.\w+)?$/i;
/** What `lime why` says of a name, a line, a stylesheet or a colour. */
function why(snapshot, options, asked, pathOf) {
    return (0,_check_js__WEBPACK_IMPORTED_MODULE_2__.withProject)(snapshot, options, async (project, context) => {
        if (STYLESHEET.test(asked))
            return (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => [(0,_stylesheet_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .explainStylesheet */ .G)(project, pathOf(asked))]);
        const names = await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => (0,_lookup_js__WEBPACK_IMPORTED_MODULE_3__/* .namesMeant */ .I2)(project, asked, pathOf).map((named) => (0,_lookup_js__WEBPACK_IMPORTED_MODULE_3__/* .explain */ .WE)(project, (0,_lookup_js__WEBPACK_IMPORTED_MODULE_3__/* .linkName */ .KB)(project, named))));
        const color = /^#|\(/.test(asked) && (await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => (0,_tokens_color_js__WEBPACK_IMPORTED_MODULE_1__/* .parseColor */ .H0)(asked)));
        if (!color)
            return names;
        await (0,_reporting_js__WEBPACK_IMPORTED_MODULE_5__/* .readSubjects */ .Km)(project, (0,_reporting_js__WEBPACK_IMPORTED_MODULE_5__/* .mayHaveFindings */ .u3)(project, project.files.paths), context, options);
        // `#fade` may be an id too.
        return [...names.filter(({ status }) => status !== 'unknown'), await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => (0,_palette_js__WEBPACK_IMPORTED_MODULE_4__/* .explainColor */ .Z)(project, color))];
    });
}


/***/ })

};
