export const id = 721;
export const ids = [721,373];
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
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17373);
/* harmony import */ var _diff_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96001);








/** Removing a rule can leave its keyframes dead, and so on; real chains are a few links long. */
const MOST_ROUNDS = 20;
/** Works out the fixes for a change from `base`, or without one for the whole project. Writes nothing. */
async function planFix(head, base, options) {
    const texts = new Map();
    const mended = [];
    for (let round = 1;; round++) {
        const current = head.with(texts);
        const ofChange = base && (await (0,_diff_js__WEBPACK_IMPORTED_MODULE_3__/* .diff */ .U)(base, current, options));
        const { findings, edits, covered } = await (0,_check_js__WEBPACK_IMPORTED_MODULE_2__.withProject)(current, options, async (project, context) => {
            const report = ofChange ?? (await (0,_check_js__WEBPACK_IMPORTED_MODULE_2__.checkProject)(project, context, options));
            return (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => planRound(project, report.findings, options.unsafe === true));
        });
        if (edits.size === 0 || round > MOST_ROUNDS) {
            const emptied = [...texts].flatMap(([file, text]) => ((0,_extract_style_comments_js__WEBPACK_IMPORTED_MODULE_4__/* .blankComments */ .$)(text).trim() === '' ? file : []));
            return { texts, mended, emptied, left: findings.filter(({ severity }) => severity !== 'notice') };
        }
        mended.push(...covered);
        for (const [file, inFile] of edits)
            texts.set(file, (0,_fix_edits_js__WEBPACK_IMPORTED_MODULE_5__/* .applyEdits */ .c)(current.text(file), inFile));
    }
}
function planRound(project, found, isUnsafe) {
    const wanted = [];
    const findings = found.map((finding) => {
        const isTaken = isUnsafe && (0,_fix_plan_js__WEBPACK_IMPORTED_MODULE_1__.isRisky)(finding);
        const protection = isTaken ? (0,_fix_plan_js__WEBPACK_IMPORTED_MODULE_1__.protectionFrom)(project, finding) : undefined;
        if (protection)
            return { ...finding, risk: protection };
        if (isTaken || (0,_base_report_js__WEBPACK_IMPORTED_MODULE_6__/* .isMendable */ .vl)(finding))
            wanted.push(finding);
        return finding;
    });
    const edits = (0,_fix_plan_js__WEBPACK_IMPORTED_MODULE_1__.editsFor)(project, wanted);
    return { findings, edits, covered: wanted.filter((finding) => isCovered(project, finding, edits)) };
}
function isCovered({ files }, finding, edits) {
    const start = files.lines(finding.file).offsetOf(finding);
    return edits.get(finding.file)?.some((edit) => (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_7__/* .contains */ .g)(edit, start)) ?? false;
}


/***/ })

};
