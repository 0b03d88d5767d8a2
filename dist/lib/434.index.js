export const id = 434;
export const ids = [434,373];
export const modules = {

/***/ 17373:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  check: () => (/* binding */ check),
  checkProject: () => (/* binding */ checkProject),
  findingsIn: () => (/* binding */ findingsIn),
  withProject: () => (/* binding */ withProject)
});

// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(86155);
// EXTERNAL MODULE: ./src/base/timings.ts
var timings = __webpack_require__(41122);
// EXTERNAL MODULE: ./src/model/project.ts + 25 modules
var project = __webpack_require__(72832);
// EXTERNAL MODULE: ./src/rules/index.ts + 51 modules
var rules = __webpack_require__(33129);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/fix/plan.ts + 3 modules
var plan = __webpack_require__(63138);
;// CONCATENATED MODULE: ./src/analysis/debt.ts


const MOST_FILES = 5;
function debtOf(project, all) {
    const findings = all.filter(({ severity }) => severity !== 'notice');
    let deadBytes = 0;
    for (const [file, edits] of (0,plan.editsFor)(project, findings.filter(({ rule }) => rule === 'dead-css'))) {
        for (const edit of edits)
            deadBytes += Buffer.byteLength(project.files.textOf({ ...edit, file }));
    }
    const files = [...(0,collections/* groupBy */.$z)(findings, ({ file }) => file)].map(([file, { length }]) => ({ file, findings: length }));
    return {
        deadBytes,
        files: files.sort((a, b) => b.findings - a.findings || (0,collections/* compareText */.n6)(a.file, b.file)).slice(0, MOST_FILES),
    };
}

// EXTERNAL MODULE: ./src/analysis/reporting.ts + 1 modules
var reporting = __webpack_require__(43257);
// EXTERNAL MODULE: ./src/analysis/totals.ts
var totals = __webpack_require__(52267);
// EXTERNAL MODULE: ./src/analysis/context.ts + 4 modules
var context = __webpack_require__(81588);
;// CONCATENATED MODULE: ./src/analysis/check.ts








/** Runs work on the project of one snapshot. */
function withProject(snapshot, options, work) {
    return (0,context/* withContext */.e)(snapshot, undefined, options, async (context) => {
        await (0,timings/* timed */.ay)('read files', () => snapshot.load());
        return work(new project/* Project */.M(snapshot, context), context);
    });
}
/** The findings of some files, with no history. Loads need no parsing, so they may be looked for in more files. */
async function findingsIn(project, files, options = {}, loadFiles = files) {
    const problems = await (0,timings/* timed */.ay)('find problems', () => (0,lazy/* whenLoaded */.Id)(() => (0,rules/* findProblems */.o6)(project, { ...(0,rules/* namesIn */.wX)(project, files), files, loadFiles, removedLoads: [], themes: 'files' })));
    return (0,timings/* timed */.ay)('judge', () => (0,reporting/* judgeAll */.Ty)(project, problems, options));
}
async function checkProject(project, context, options) {
    const { files, names } = project;
    const reported = files.paths.filter((file) => (0,reporting/* isReported */.Ob)(options, file));
    const subjects = (0,reporting/* mayHaveFindings */.u3)(project, reported);
    await (0,timings/* timed */.ay)('parse', async () => {
        if (options.full)
            return (0,reporting/* readAll */.yw)(project, context, options);
        await (0,reporting/* readSubjects */.Km)(project, subjects, context, options);
        await (0,lazy/* whenLoaded */.Id)(() => names.indexDefinitions());
    });
    const findings = await findingsIn(project, options.full ? reported : subjects, options, reported);
    const skipped = await (0,lazy/* whenLoaded */.Id)(() => (0,reporting/* skippedIn */.ct)(project, [...subjects, ...files.stylesheets()]));
    const report = (0,totals/* reportOf */.E)({
        base: null,
        head: files.snapshot.commit,
        findings,
        fixed: [],
        skipped,
        files: reported.length,
        changedFiles: 0,
    });
    return { ...report, debt: await (0,lazy/* whenLoaded */.Id)(() => debtOf(project, findings)) };
}
/** Every finding of one snapshot, old ones too. */
function check(snapshot, options = {}) {
    return withProject(snapshot, options, (project, context) => checkProject(project, context, options));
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
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17373);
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
