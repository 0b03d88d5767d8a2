export const id = 434;
export const ids = [434,414];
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

/***/ 84434:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   query: () => (/* binding */ query)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(34758);
/* harmony import */ var _base_lazy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86155);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);
/* harmony import */ var _extract_pattern_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(82763);
/* harmony import */ var _tokens_color_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83040);
/* harmony import */ var _store_index_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52512);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79414);
/* harmony import */ var _tokens_declarations_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90869);
/* harmony import */ var _pages_loads_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75137);









/** The documented views, with their columns. */
const VIEWS = {
    files: 'path, language, role, bytes',
    definitions: 'name, kind, file, line, scope, alive',
    uses: 'name, kind, file, line, evidence, role',
    tokens: 'name, kind, file, line, value, theme, color',
    findings: 'name, kind, file, line, rule, severity, message, suggestion, fingerprint',
    loads: 'name, file, line, stylesheet, how',
};
function rowsOf(project, findings) {
    const { files, names, roles, scopes, links, tokens, loads } = project;
    const lead = (fact) => [
        (0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_7__/* .showPattern */ .uz)(fact.name),
        fact.kind ?? null,
        fact.file,
        files.lineOf(fact),
    ];
    const definitions = names.allDefinitions();
    const defined = new Set(definitions.map(({ name }) => name));
    // Of a file's loose words, only those that name a definition are worth a row.
    const usesIn = (file) => [
        ...names.usesIn(file).all,
        ...[...files.facts(file).words.keys()]
            .filter((word) => defined.has(word))
            .flatMap((word) => names.usesOfIn(word, file).slice(-1)),
    ];
    const colorOf = (value) => {
        const color = (0,_tokens_color_js__WEBPACK_IMPORTED_MODULE_2__/* .parseColor */ .H0)(value);
        return color ? (0,_tokens_color_js__WEBPACK_IMPORTED_MODULE_2__/* .hexOf */ .ZD)(color) : null;
    };
    return {
        files: files.paths.map((path) => [
            path,
            files.language(path),
            roles.of(path),
            files.snapshot.bytes(path)?.length ?? null,
        ]),
        definitions: definitions.map((definition) => [
            ...lead(definition),
            scopes.reachOf(definition).kind,
            Number(definition.passive || links.isAlive(definition)),
        ]),
        uses: files.paths
            .filter((file) => roles.of(file) !== 'prose')
            .flatMap(usesIn)
            .filter((use) => use.kind !== 'keyframes' || defined.has(use.name))
            .map((use) => [...lead(use), use.evidence, use.role]),
        tokens: tokens
            .declarations()
            .map((token) => [
            ...lead({ ...token, name: (0,_tokens_declarations_js__WEBPACK_IMPORTED_MODULE_5__/* .labelOf */ .Wy)(token, '.') }),
            token.value,
            token.theme,
            colorOf(tokens.expand(token, token.theme)),
        ]),
        loads: files.paths
            .flatMap((file) => loads.in(file))
            .filter(({ how, sheets }) => sheets.length > 0 || how === 'import' || how === 'link')
            .concat(files.stylesheets().flatMap((sheet) => loads.of(sheet).filter(({ how }) => how === 'convention')))
            .flatMap((load) => (load.sheets.length > 0 ? load.sheets : [null]).map((sheet) => [
            load.path,
            load.file,
            files.lineOf(load),
            sheet,
            (0,_pages_loads_js__WEBPACK_IMPORTED_MODULE_6__/* .howOf */ .GO)(load),
        ])),
        findings: findings.map((finding) => [
            finding.name,
            finding.kind,
            finding.file,
            finding.line,
            finding.rule,
            finding.severity,
            finding.message,
            finding.suggestion ?? null,
            finding.fingerprint,
        ]),
    };
}
function fill(database, rows) {
    for (const [view, columns] of Object.entries(VIEWS)) {
        database.exec(`DROP VIEW IF EXISTS ${view}; DROP TABLE IF EXISTS stored_${view}; CREATE TABLE stored_${view} (${columns}); CREATE VIEW ${view} AS SELECT * FROM stored_${view};`);
        const insert = database.prepare(`INSERT INTO stored_${view} VALUES (${columns.replace(/\w+/g, '?')})`);
        try {
            for (const row of rows[view])
                insert.run(row);
        }
        finally {
            insert.finalize();
        }
        if (view !== 'files')
            database.exec(`CREATE INDEX ${view}_by_name ON stored_${view} (name)`);
    }
}
/** Brings the index's views up to date with a snapshot, and runs one statement on them, read-only. */
async function query(snapshot, sql, options) {
    const statement = sql.replace(/'[^']*'|"[^"]*"|--.*|\/\*[^]*?\*\//g, ' ');
    if (!/^\s*(?:select|with|values|explain|pragma\s+table_info)\b[^;]*;?\s*$/i.test(statement))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .LimeError */ .Yk('The index is read-only. Give one SELECT statement.');
    const rows = await (0,_check_js__WEBPACK_IMPORTED_MODULE_4__.withProject)(snapshot, options, async (project, context) => {
        const { findings } = await (0,_check_js__WEBPACK_IMPORTED_MODULE_4__.checkProject)(project, context, { ...options, full: true });
        return (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => rowsOf(project, findings));
    });
    for (const path of [options.index, undefined]) {
        const index = await _store_index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .IndexFile */ .Z.open(path);
        try {
            if (!index.change((database) => fill(database, rows)))
                continue;
            index.database.exec('PRAGMA query_only = ON');
            return index.database.all(sql);
        }
        catch (error) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .LimeError */ .Yk(`The query failed: ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(error))}. The views are ${Object.entries(VIEWS)
                .map(([view, columns]) => `${view} (${columns})`)
                .join('; ')}.`);
        }
        finally {
            index.close();
        }
    }
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .LimeError */ .Yk('Could not build the index. Check that the temporary folder has room.');
}


/***/ })

};
