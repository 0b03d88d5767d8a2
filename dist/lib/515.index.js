export const id = 515;
export const ids = [515,414];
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

/***/ 39515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   overviewOf: () => (/* binding */ overviewOf)
/* harmony export */ });
/* harmony import */ var _base_lazy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86155);
/* harmony import */ var _pages_loads_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75137);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79414);
/* harmony import */ var _debt_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42933);
/* harmony import */ var _narrowing_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88983);
/* harmony import */ var _palette_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81001);
/* harmony import */ var _reporting_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43257);
/* harmony import */ var _stylesheet_lookup_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63995);








function overviewOf(snapshot, findings, options) {
    return (0,_check_js__WEBPACK_IMPORTED_MODULE_2__.withProject)(snapshot, options, async (project, context) => {
        await (0,_reporting_js__WEBPACK_IMPORTED_MODULE_6__/* .readSubjects */ .Km)(project, (0,_reporting_js__WEBPACK_IMPORTED_MODULE_6__/* .mayHaveFindings */ .u3)(project, project.files.paths), context, options);
        const deadBytes = await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => (0,_debt_js__WEBPACK_IMPORTED_MODULE_3__/* .deadBytesOf */ .Ts)(project, findings));
        const holders = project.prefilters
            .styleHolders()
            .filter((file) => project.getsFindings(file) && (0,_narrowing_js__WEBPACK_IMPORTED_MODULE_4__/* .isReported */ .O)(options, file));
        const sheets = await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .mapWhenLoaded */ .wR)(holders, (file) => sheetOf(project, file, deadBytes.get(file) ?? 0));
        return { sheets: sheets.filter(({ bytes }) => bytes > 0), palette: await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => (0,_palette_js__WEBPACK_IMPORTED_MODULE_5__/* .paletteOf */ .b)(project)) };
    });
}
function sheetOf(project, file, deadBytes) {
    const { files, loads } = project;
    if (files.family(file) !== 'style') {
        const { definitions, tagRules } = files.facts(file);
        const rules = outermost([...definitions.map(({ rule }) => rule), ...tagRules]);
        return { file, bytes: Math.max(deadBytes, (0,_debt_js__WEBPACK_IMPORTED_MODULE_3__/* .bytesOf */ .$$)(project, file, rules)), deadBytes, loadedBy: [] };
    }
    const [status] = (0,_stylesheet_lookup_js__WEBPACK_IMPORTED_MODULE_7__/* .standingOfSheet */ .r)(project, file);
    const loadedBy = loads.of(file).map((load) => ({ file: load.file, line: files.lineOf(load), how: (0,_pages_loads_js__WEBPACK_IMPORTED_MODULE_1__/* .howOf */ .GO)(load) }));
    return { file, bytes: files.sizeOf(file), deadBytes, status, loadedBy };
}
function outermost(spans) {
    const kept = [];
    for (const span of spans.toSorted((a, b) => a.start - b.start || b.end - a.end))
        if (span.start >= (kept.at(-1)?.end ?? 0))
            kept.push(span);
    return kept;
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


/***/ })

};
