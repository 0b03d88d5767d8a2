export const id = 295;
export const ids = [295];
export const modules = {

/***/ 67295:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planFix: () => (/* binding */ planFix)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(86155);
// EXTERNAL MODULE: ./src/base/lines.ts
var base_lines = __webpack_require__(28114);
// EXTERNAL MODULE: ./src/base/report.ts
var report = __webpack_require__(2787);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/fix/edits.ts
var fix_edits = __webpack_require__(5130);
// EXTERNAL MODULE: ./src/extract/style/comments.ts
var comments = __webpack_require__(62505);
;// CONCATENATED MODULE: ./src/fix/emptied.ts
// Helps to delete a stylesheet that a fix left without rules, along with the imports and links that load it.


/** Pairs of regexes for the text before and after a path, in an import or a `<link>` that only loads that path. */
const ONLY_LOADS = [
    [
        /(?<=^|[;{}>]\s*)(?:import\s*(?:(?:\*\s*as\s)?\s*([\w$]+)\s+from\s*)?|@(?:import|use|forward)\s+(?:url\(\s*)?)["']$/,
        /^["']\)?[ \t]*(?:;|$)/,
    ],
    [/<link\s[^<>{}]*=["']?$/, /^["']?[^<>{}]*>/],
];
function isEmpty({ files }, file) {
    return (files.family(file) === 'style' &&
        (0,comments/* blankComments */.$)(files.lines(file).text)
            .replace(/@(?:charset|use)\s[^;(]*;/g, '')
            .trim() === '');
}
/** Returns the edits that remove every import and link of a stylesheet, or undefined if any is unsafe to remove. */
function unloadingOf(project, sheet) {
    const loads = project.loads.of(sheet);
    const edits = loads.flatMap((load) => statementOf(project, load) ?? []);
    // A stylesheet without rules still outputs CSS if it `@use`s a file that has rules, and must then stay.
    const bringsMore = project.loads
        .in(sheet)
        .some(({ sheets }) => sheets.some((used) => project.files
        .facts(used)
        .rules.some(({ selectors, conditions }) => selectors.length > 0 && !conditions[0]?.startsWith('@mixin'))));
    return loads.length > 0 && edits.length === loads.length && !bringsMore ? edits : undefined;
}
function statementOf(project, { file, start, end, match, sheets, how }) {
    if (match !== 'exact' || sheets.length > 1 || how === 'mention' || !project.getsFindings(file))
        return undefined;
    const lines = project.files.lines(file);
    const line = lines.spanOf(lines.positionOf(start).line);
    const [before, after] = [lines.text.slice(line.start, start).trimStart(), lines.text.slice(end, line.end)];
    for (const [opening, closing] of ONLY_LOADS) {
        const [head, tail] = [opening.exec(before), closing.exec(after)];
        const timesBound = head?.[1] ? lines.text.split(/[^\w$-]+/).filter((word) => word === head[1]).length : 1;
        if (head && tail && timesBound === 1)
            return {
                ...(0,fix_edits/* withItsLines */.o9)(lines.text, { start: start - head[0].length, end: end + tail[0].length }),
                file,
                text: '',
            };
    }
    return undefined;
}

// EXTERNAL MODULE: ./src/fix/plan.ts + 3 modules
var plan = __webpack_require__(63138);
// EXTERNAL MODULE: ./src/fix/verify.ts
var verify = __webpack_require__(19814);
// EXTERNAL MODULE: ./src/model/project.ts + 11 modules
var project = __webpack_require__(80015);
// EXTERNAL MODULE: ./src/analysis/check.ts
var check = __webpack_require__(79414);
// EXTERNAL MODULE: ./src/analysis/comparison.ts + 16 modules
var comparison = __webpack_require__(6254);
// EXTERNAL MODULE: ./src/analysis/context.ts + 6 modules
var analysis_context = __webpack_require__(14848);
;// CONCATENATED MODULE: ./src/analysis/fix.ts













/** Removing a rule can make its keyframes dead, and so on, so fixing repeats. Real chains need only a few rounds. */
const MOST_ROUNDS = 20;
const STILL_NEEDED = 'Its rule contains something that other code needs. If nothing loads its stylesheet, delete the file.';
const keyOf = ({ file, kind, name }) => `${kind} ${name} ${file}`;
const isErrorOrWarning = ({ severity }) => severity !== 'notice';
/** Plans the fixes for the findings that are new since `base`, or for all if there is no base. Writes no files. */
async function planFix(head, base, options, known) {
    await Promise.all([head.load(), base?.load()]);
    return (0,analysis_context/* withContext */.eQ)(head, base, options, async (context) => {
        const run = new FixRun(head, base, context, options);
        return run.all(known?.findings ?? (await run.findingsOf(head)));
    });
}
class FixRun {
    #head;
    #base;
    #context;
    #options;
    /** Why a finding must be left unfixed, by the finding's key. */
    #kept = new Map();
    constructor(head, base, context, options) {
        this.#head = head;
        this.#base = base;
        this.#context = context;
        this.#options = options;
    }
    async findingsOf(snapshot) {
        const context = (0,analysis_context/* withWordsOf */.tV)(this.#context, this.#head, snapshot);
        const report = this.#base
            ? await (0,comparison.compareWith)(this.#base, snapshot, context, { ...this.#options, reach: false })
            : await (0,check.checkProject)(new project/* Project */.M(snapshot, context), context, this.#options);
        return report.findings;
    }
    /** Repeats until a pass finds nothing more to fix. */
    async all(first) {
        let [done, findings] = [{ snapshot: this.#head, fixed: [] }, first];
        for (let round = 0; round < MOST_ROUNDS; round++) {
            const keptBefore = this.#kept.size;
            const step = await this.#verified(done, findings);
            if (step === done && this.#kept.size === keptBefore)
                break;
            if (step !== done)
                [done, findings] = [step, await this.findingsOf(step.snapshot)];
        }
        const tidied = await (0,lazy/* whenLoaded */.Id)(() => this.#withoutEmptied(done.snapshot));
        const snapshot = tidied === done.snapshot || (await this.#causedBy(tidied)).length > 0 ? done.snapshot : tidied;
        const project = this.#projectOf(done.snapshot);
        const changed = [...this.#head.files].filter(([path, id]) => snapshot.files.get(path) !== id).map(([path]) => path);
        const explain = (finding) => {
            const isTaken = this.#options.unsafe && (0,plan/* isRisky */.HV)(finding);
            const risk = this.#kept.get(keyOf(finding)) ?? (isTaken ? ((0,plan/* protectionFrom */.QW)(project, finding) ?? STILL_NEEDED) : undefined);
            return risk ? { ...finding, risk } : finding;
        };
        return (0,lazy/* whenLoaded */.Id)(() => ({
            texts: new Map(changed.map((path) => [path, snapshot.files.has(path) ? snapshot.text(path) : undefined])),
            fixed: done.fixed,
            left: findings.filter(isErrorOrWarning).map(explain),
            isMoreAtRisk: !this.#options.unsafe && findings.some((one) => (0,plan/* isRisky */.HV)(one) && !(0,plan/* protectionFrom */.QW)(project, one)),
            emptied: this.#emptiedIn(this.#projectOf(snapshot)),
        }));
    }
    #projectOf(snapshot) {
        return new project/* Project */.M(snapshot, (0,analysis_context/* withWordsOf */.tV)(this.#context, this.#head, snapshot));
    }
    /** Returns the errors and warnings that the edits so far would introduce, ignoring any path or rule filter. */
    async #causedBy(snapshot) {
        const context = (0,analysis_context/* withWordsOf */.tV)(this.#context, this.#head, snapshot);
        return (await (0,comparison.compareWith)(this.#head, snapshot, context, { ...this.#options, reach: false, paths: [], rules: [] })).findings.filter(isErrorOrWarning);
    }
    /** Fixes the findings and any CSS that becomes dead as a result. Returns `from` if that causes any other finding. */
    async #verified(from, findings) {
        let step = await (0,lazy/* whenLoaded */.Id)(() => this.#edited(from, findings, report/* isFixable */.G4));
        for (let round = 0; step !== from && round < MOST_ROUNDS; round++) {
            const caused = await this.#causedBy(step.snapshot);
            if (caused.length === 0)
                return step;
            const last = step;
            step = await (0,lazy/* whenLoaded */.Id)(() => this.#edited(last, caused, ({ removable }) => removable === true));
            if (step !== last)
                continue;
            await (0,lazy/* whenLoaded */.Id)(() => caused.forEach((finding) => this.#keepCausesOf(finding, last.fixed.slice(from.fixed.length))));
            break;
        }
        return from;
    }
    /** Blocks the fixes that likely caused a new finding: those in the rule it points to, else in its file, else all. */
    #keepCausesOf(caused, fixed) {
        const { files, names } = this.#projectOf(this.#head);
        const places = caused.related.filter(({ side }) => side === 'base');
        const holdsPlace = ({ file, name }) => names
            .definitionsIn(file)
            .named(name)
            .some(({ rule }) => places.some((place) => place.file === file &&
            files.lineOf({ ...rule, file }) <= place.line &&
            place.line <= files.lines(file).positionOf(rule.end).line));
        const isInFile = ({ file }) => [caused, ...places].some((place) => place.file === file);
        const causes = [fixed.filter(holdsPlace), fixed.filter(isInFile), fixed].find(({ length }) => length > 0) ?? [];
        const reason = `Fixing it would cause a new ${caused.severity} for ${(0,base_text/* code */.aY)(caused.name)} in ${(0,base_text/* code */.aY)(caused.file)}.`;
        for (const finding of causes)
            this.#kept.set(keyOf(finding), reason);
    }
    #edited(from, findings, isSafe) {
        const project = this.#projectOf(from.snapshot);
        const isTaken = (finding) => this.#options.unsafe && (0,plan/* isRisky */.HV)(finding) && !(0,plan/* protectionFrom */.QW)(project, finding);
        const wanted = findings.filter((finding) => !this.#kept.has(keyOf(finding)) && (isSafe(finding) || isTaken(finding)));
        const [texts, fixed] = [new Map(), [...from.fixed]];
        for (const [file, edits] of (0,plan/* editsFor */.L7)(project, wanted)) {
            const lines = project.files.lines(file);
            const inFile = wanted.filter((finding) => finding.file === file);
            const text = (0,fix_edits/* applyEdits */.ct)(lines.text, edits);
            const fault = (0,verify/* faultOf */.K)(project, file, text, inFile);
            for (const finding of fault ? inFile : [])
                this.#kept.set(keyOf(finding), `Lime left ${(0,base_text/* code */.aY)(file)} alone: ${fault}.`);
            if (fault)
                continue;
            texts.set(file, text);
            fixed.push(...inFile.filter((finding) => edits.some((edit) => (0,base_lines/* contains */.g)(edit, lines.offsetOf(finding)))));
        }
        return texts.size > 0 ? { snapshot: from.snapshot.with(texts), fixed } : from;
    }
    #emptiedIn(project) {
        const { files } = project;
        return files
            .stylesheets()
            .filter((file) => files.snapshot.files.get(file) !== this.#head.files.get(file) && isEmpty(project, file));
    }
    /** Deletes emptied stylesheets and their imports. It recurses, as removing an import may empty the importer too. */
    #withoutEmptied(snapshot) {
        const project = this.#projectOf(snapshot);
        const unloadings = this.#emptiedIn(project).flatMap((sheet) => {
            const edits = unloadingOf(project, sheet);
            return edits ? { sheet, edits } : [];
        });
        if (unloadings.length === 0)
            return snapshot;
        const edits = (0,collections/* groupBy */.$z)(unloadings.flatMap((one) => one.edits), ({ file }) => file);
        const next = snapshot.with([...edits].map(([file, inFile]) => [file, (0,fix_edits/* applyEdits */.ct)(snapshot.text(file), inFile)]));
        for (const { sheet } of unloadings)
            next.files.delete(sheet);
        return this.#withoutEmptied(next);
    }
}


/***/ })

};
