export const id = 721;
export const ids = [721,414];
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

/***/ 42721:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planFix: () => (/* binding */ planFix)
/* harmony export */ });
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(28114);
/* harmony import */ var _base_lazy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86155);
/* harmony import */ var _base_report_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2787);
/* harmony import */ var _extract_style_comments_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62505);
/* harmony import */ var _fix_edits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5130);
/* harmony import */ var _fix_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63138);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79414);
/* harmony import */ var _diff_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96001);








/** Removing a rule can leave its keyframes dead, and so on; real chains are a few links long. */
const MOST_ROUNDS = 20;
const STILL_NAMED = 'Other code still names it, or needs its rule. If nothing loads its stylesheet, delete the file.';
/** Works out the fixes for a change from `base`, or without one for the whole project. Writes nothing. */
async function planFix(head, base, options) {
    const texts = new Map();
    const mended = [];
    for (let round = 1;; round++) {
        const current = head.with(texts);
        const ofChange = base && (await (0,_diff_js__WEBPACK_IMPORTED_MODULE_3__/* .diff */ .U)(base, current, options));
        const { findings, edits, covered, isMoreAtRisk } = await (0,_check_js__WEBPACK_IMPORTED_MODULE_2__.withProject)(current, options, async (project, context) => {
            const report = ofChange ?? (await (0,_check_js__WEBPACK_IMPORTED_MODULE_2__.checkProject)(project, context, options));
            return (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => planRound(project, report.findings, options.unsafe === true));
        });
        if (edits.size === 0 || round > MOST_ROUNDS) {
            const emptied = [...texts].flatMap(([file, text]) => ((0,_extract_style_comments_js__WEBPACK_IMPORTED_MODULE_4__/* .blankComments */ .$)(text).trim() === '' ? file : []));
            return { texts, mended, emptied, isMoreAtRisk, left: findings.filter(({ severity }) => severity !== 'notice') };
        }
        mended.push(...covered);
        for (const [file, inFile] of edits)
            texts.set(file, (0,_fix_edits_js__WEBPACK_IMPORTED_MODULE_5__/* .applyEdits */ .c)(current.text(file), inFile));
    }
}
function planRound(project, found, isUnsafe) {
    const wanted = [];
    const findings = found.map((finding) => {
        const isTaken = isUnsafe && (0,_fix_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .isRisky */ .HV)(finding);
        const protection = isTaken ? (0,_fix_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .protectionFrom */ .QW)(project, finding) : undefined;
        if (protection)
            return { ...finding, risk: protection };
        if (isTaken || (0,_base_report_js__WEBPACK_IMPORTED_MODULE_6__/* .isMendable */ .vl)(finding))
            wanted.push(finding);
        return finding;
    });
    const edits = (0,_fix_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .editsFor */ .L7)(project, wanted);
    const isMoreAtRisk = !isUnsafe && found.some((finding) => (0,_fix_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .isRisky */ .HV)(finding) && !(0,_fix_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .protectionFrom */ .QW)(project, finding));
    const covered = new Set(wanted.filter((finding) => isCovered(project, finding, edits)));
    const stuck = new Set(wanted.filter((finding) => (0,_fix_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .isRisky */ .HV)(finding) && !covered.has(finding)));
    return {
        findings: findings.map((finding) => (stuck.has(finding) ? { ...finding, risk: STILL_NAMED } : finding)),
        edits,
        isMoreAtRisk,
        covered: [...covered],
    };
}
function isCovered({ files }, finding, edits) {
    const start = files.lines(finding.file).offsetOf(finding);
    return edits.get(finding.file)?.some((edit) => (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_7__/* .contains */ .g)(edit, start)) ?? false;
}


/***/ })

};
