export const id = 10;
export const ids = [10,414];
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

/***/ 43010:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  serve: () => (/* binding */ serve)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./node_modules/vscode-languageserver/lib/node/main.js
var main = __webpack_require__(80900);
// EXTERNAL MODULE: ./node_modules/vscode-languageserver-textdocument/lib/esm/main.js
var esm_main = __webpack_require__(2365);
// EXTERNAL MODULE: ./src/base/assets.ts
var assets = __webpack_require__(80128);
// EXTERNAL MODULE: ./src/analysis/check.ts
var check = __webpack_require__(79414);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
;// CONCATENATED MODULE: ./src/lsp/ranges.ts
/** The protocol counts from 0, and in UTF-16 code units as Lime does. */
function toProtocol({ line, column, endLine, endColumn }) {
    return { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } };
}
function rangeOf({ files }, place) {
    return toProtocol(files.lines(place.file).rangeOf(place));
}
function offsetOf({ files }, file, { line, character }) {
    return files.lines(file).offsetOf({ line: line + 1, column: character + 1 });
}

;// CONCATENATED MODULE: ./src/lsp/diagnostics.ts





const SEVERITIES = { error: 1, warning: 2, notice: 4 };
/** Saves and checkouts come in bursts. */
const RELOAD_DELAY = 300;
function diagnosticOf(finding) {
    const { rule, severity, message } = finding;
    return {
        range: toProtocol(finding),
        severity: SEVERITIES[severity],
        source: 'lime',
        code: rule,
        message,
        ...(rule === 'dead-css' && { tags: [main.DiagnosticTag.Unnecessary] }),
    };
}
/** Keeps the editor's diagnostics current. */
class Publisher {
    #connection;
    #documents;
    #sessions;
    #pending = new Set();
    #reloading = new WeakMap();
    #failures = new WeakMap();
    constructor(connection, documents, sessions) {
        this.#connection = connection;
        this.#documents = documents;
        this.#sessions = sessions;
    }
    /** An edit in one file can change the findings of any other, so all of a project's open ones are published. */
    publish(session) {
        if (this.#pending.has(session))
            return;
        this.#pending.add(session);
        setImmediate(() => session
            .use((project) => this.#send(session, project))
            .catch((error) => {
            this.#pending.delete(session);
            if ((0,errors/* describeFailure */.Ic)(error) !== this.#failures.get(session))
                this.showFailure(error);
            this.#failures.set(session, (0,errors/* describeFailure */.Ic)(error));
        }));
    }
    reload(session) {
        clearTimeout(this.#reloading.get(session));
        const run = () => {
            session.reload();
            if (this.#openIn(session).length > 0)
                this.publish(session);
        };
        this.#reloading.set(session, setTimeout(run, RELOAD_DELAY));
    }
    clear(uri) {
        void this.#connection.sendDiagnostics({ uri, diagnostics: [] });
    }
    showFailure(error) {
        const message = `Lime: ${(0,errors/* describeFailure */.Ic)(error)}`;
        void this.#connection.sendNotification(main.ShowMessageNotification.type, { type: main.MessageType.Error, message });
    }
    #openIn(session) {
        return this.#documents.all().flatMap(({ uri, version }) => {
            const found = this.#sessions.find(uri);
            return found?.session === session ? { uri, version, path: found.path } : [];
        });
    }
    async #send(session, project) {
        this.#pending.delete(session);
        const open = this.#openIn(session);
        const paths = open.map(({ path }) => path).filter((path) => project.files.has(path));
        const findings = (0,collections/* groupBy */.$z)(await (0,check.findingsIn)(project, paths), ({ file }) => file);
        for (const { uri, version, path } of open.filter((document) => this.#documents.get(document.uri)))
            void this.#connection.sendDiagnostics({ uri, version, diagnostics: (findings.get(path) ?? []).map(diagnosticOf) });
        this.#failures.delete(session);
    }
}

// EXTERNAL MODULE: ./src/analysis/lookup.ts
var lookup = __webpack_require__(86666);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/extract/pattern.ts
var extract_pattern = __webpack_require__(82763);
// EXTERNAL MODULE: ./src/extract/style/context.ts
var style_context = __webpack_require__(11208);
;// CONCATENATED MODULE: ./src/analysis/rename-refusal.ts


/** Makes the errors that name the place which stands in the way of a rename. */
function refusalsFor(files, shown) {
    return (place, why) => new errors/* LimeError */.Yk(`${(0,base_text/* code */.aY)(shown)} cannot be renamed safely: ${(0,base_text/* code */.aY)(`${place.file}:${files.lineOf(place)}`)} ${why}.`);
}

;// CONCATENATED MODULE: ./src/analysis/rename-property.ts
// A custom property's name is distinctive, so each place that spells it is renamed, in any language.






/** Without a command line's flags, which start the same way. */
function spellingsOf({ files, roles, packages }, name, origin) {
    const isNear = (file) => packages.meet(origin, file) || packages.meet(file, origin);
    const spelling = new RegExp(`(?<![\\w&}-])${(0,base_text/* escapeRegExp */.Nt)(name)}(?![\\w-]|[#$]\\{)`, 'g');
    return files.paths
        .filter((file) => files.includes(file, name) && isNear(file) && roles.of(file) !== 'prose' && !roles.isBuilt(file))
        .flatMap((file) => {
        const { text } = files.lines(file);
        const { uses, definitions } = files.facts(file);
        const isKnown = [...uses, ...definitions].some((fact) => fact.kind === 'property' && fact.name === name);
        const isCss = (at) => /var\(\s*$/.test(text.slice(Math.max(0, at - 20), at)) || text[at + name.length] === ':';
        return [...text.matchAll(spelling)]
            .filter(({ index }) => isKnown || files.family(file) === 'style' || isCss(index))
            .map(({ index }) => ({ file, start: index, end: index + name.length }));
    });
}
/** Throws the reason if not every place that has the property can be renamed. */
function requireRenameableProperty(project, { name, file, definitions }) {
    const { files, names, roles, thirdParty, tailwind, tokens } = project;
    const refuse = refusalsFor(files, name);
    const places = spellingsOf(project, name, file);
    const isSpelled = (fact) => places.some((place) => place.file === fact.file && place.start >= fact.start && place.end <= fact.end);
    const facts = [...definitions, ...names.definitionPatterns(name), ...names.uses(name)].filter((fact) => project.packages.meet(file, fact.file) && roles.of(fact.file) === 'source');
    const pattern = (0,collections/* find */.I6)(facts, (fact) => (0,extract_pattern/* isPattern */.Pt)(fact.name) && fact.name.startsWith('--') && /\w/.test(fact.name));
    if (pattern)
        throw refuse(pattern, `has the pattern ${(0,base_text/* code */.aY)((0,extract_pattern/* showPattern */.uz)(pattern.name))}, which can match it`);
    const isMissed = (fact) => fact.name === name && !isSpelled(fact);
    const built = facts.find((fact) => fact.kind === 'property' && isMissed(fact));
    if (built)
        throw refuse(built, 'builds it from parts');
    const loose = facts.find(isMissed);
    if (loose)
        throw refuse(loose, 'has it in a string, which may or may not be the property');
    const foreign = places.find((place) => roles.of(place.file) === 'foreign');
    if (foreign)
        throw refuse(foreign, 'has it, in a vendored or generated file');
    const isInTheme = tokens.named(name).some(({ context }) => (0,style_context/* isInTailwindTheme */.d)(context));
    const library = thirdParty.setterOf(name, file) ??
        (thirdParty.around(file).installedReads.has(name) ? 'an installed package' : undefined) ??
        (isInTheme || (definitions.length === 0 && tailwind.hasProperty(name, file)) ? 'Tailwind' : undefined);
    if (library)
        throw new errors/* LimeError */.Yk(`${(0,base_text/* code */.aY)(name)} cannot be renamed: ${library} relies on that name.`);
}
function propertyEdits(project, { name, file }, typed) {
    const text = `--${typed.replace(/^--/, '')}`;
    if (!/^--[\p{L}\d_-]+$/u.test(text))
        throw new errors/* LimeError */.Yk(`${(0,base_text/* code */.aY)(typed)} is not a plain name of a custom property. Use letters, digits, - and _.`);
    if (project.vocabulary.propertiesFor(file).flat().includes(text))
        throw new errors/* LimeError */.Yk(`${(0,base_text/* code */.aY)(text)} is already defined. Choose another name.`);
    return spellingsOf(project, name, file).map((place) => ({ ...place, text }));
}

;// CONCATENATED MODULE: ./src/analysis/rename.ts






/** The class or custom property at an offset, if every place that has it can be renamed. Otherwise it throws the reason. */
function renameableAt(project, file, offset) {
    const { files, names, roles, thirdParty } = project;
    const linked = (0,lookup/* linkAt */._m)(project, file, offset);
    if (linked?.kind === 'property') {
        requireRenameableProperty(project, linked);
        return linked;
    }
    if (linked?.kind !== 'class')
        throw new errors/* LimeError */.Yk('Lime renames classes and custom properties. Put the cursor on one.');
    const { name, definitions, uses } = linked;
    const refuse = refusalsFor(files, `.${name}`);
    for (const fact of [
        ...definitions,
        ...uses,
        ...names.definitionPatterns(name).filter((pattern) => uses.some((use) => project.scopes.reaches(use, pattern))),
    ]) {
        if ((0,extract_pattern/* isPattern */.Pt)(fact.name))
            throw refuse(fact, `has the pattern ${(0,base_text/* code */.aY)((0,extract_pattern/* showPattern */.uz)(fact.name))}, which can match it`);
        if (roles.of(fact.file) === 'foreign')
            throw refuse(fact, 'has it, in a vendored or generated file');
        if (![name, (0,base_text/* camelCase */.xQ)(name)].includes(files.textOf(fact).replaceAll('\\', '').replace(/^.*:/, '')))
            throw refuse(fact, 'builds it from parts');
    }
    const stem = definitions.find(({ rule, file: home }) => /[&}][\w-]/.test(files.textOf({ ...rule, file: home })) && files.language(home) !== 'css');
    if (stem)
        throw refuse(stem, 'builds other names on it');
    // Only a file's first mention is known, and a plain word may mean anything.
    const isLoose = (use) => use.role === 'mentions' && (use.evidence === 'word' || (0,base_text/* isPlainWord */.F7)(name));
    const loose = uses.find(isLoose);
    if (loose)
        throw refuse(loose, 'has the word, which may or may not be the class');
    const library = thirdParty.setterOf(name, file) ??
        thirdParty.definerOf(name, file) ??
        (project.tailwind.knows(name, file) ? 'Tailwind' : undefined);
    if (library)
        throw new errors/* LimeError */.Yk(`${(0,base_text/* code */.aY)(`.${name}`)} cannot be renamed: it belongs to ${library}.`);
    return linked;
}
function renameEdits(project, linked, typed) {
    if (linked.kind === 'property')
        return propertyEdits(project, linked, typed);
    const { name, definitions, uses, file: origin } = linked;
    const { files, names, vocabulary } = project;
    const newName = typed.replace(/^\./, '');
    if (!/^-?[\p{L}_][\p{L}\d_-]*$/u.test(newName))
        throw new errors/* LimeError */.Yk(`${(0,base_text/* code */.aY)(typed)} is not a plain class name. Use letters, digits, - and _.`);
    const isLocal = definitions.some((definition) => project.scopes.reachOf(definition).kind === 'module');
    const isTaken = definitions.some(({ file }) => names.definitionsIn(file).named(newName).length > 0) ||
        (!isLocal && vocabulary.classesFor(origin).flat().includes(newName));
    if (isTaken)
        throw new errors/* LimeError */.Yk(`${(0,base_text/* code */.aY)(`.${newName}`)} is already defined. Choose another name.`);
    const edits = [...definitions, ...uses].map((fact) => {
        const { file, end } = fact;
        const { text } = files.lines(file);
        // In `md:card` the variant stays.
        const start = 'role' in fact && fact.role === 'variant' ? end - name.length : fact.start;
        if (!('module' in fact) ||
            /^[\w$]+$/.test(newName) ||
            /["'`]/.test(text[start - 1]) ||
            files.family(file) === 'style')
            return { file, start, end, text: newName };
        if (text[start - 1] !== '.')
            throw new errors/* LimeError */.Yk(`${(0,base_text/* code */.aY)(`${file}:${files.lineOf(fact)}`)} needs the class as an identifier. Choose a name without a dash.`);
        return { file, start: start - (text[start - 2] === '?' ? 0 : 1), end, text: `["${newName}"]` };
    });
    const quoted = new RegExp(`(?<=["'\`.]|["'\`][\\w -]* )${(0,base_text/* escapeRegExp */.Nt)(name)}(?![\\w-])`, 'g');
    const mentions = uses
        .filter(({ role }) => role === 'mentions')
        .flatMap(({ file }) => [...files.lines(file).text.matchAll(quoted)].map(({ index }) => ({
        file,
        start: index,
        end: index + name.length,
        text: newName,
    })));
    return [...new Map([...mentions, ...edits].map((edit) => [`${edit.end} ${edit.file}`, edit])).values()];
}

// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(86155);
// EXTERNAL MODULE: ./src/extract/style/comments.ts
var comments = __webpack_require__(62505);
// EXTERNAL MODULE: ./src/tokens/color.ts + 1 modules
var tokens_color = __webpack_require__(83040);
;// CONCATENATED MODULE: ./src/lsp/colors.ts



const REFERENCE = /var\(\s*(--[\w-]+)\s*\)|(?<=var\(\s*)--[\w-]+|(?<![\w-])(?:[\w-]+\.)?([$@][\w-]+)(?![\w-]|\s*:)/g;
const clamped = (channel) => Math.min(1, Math.max(0, channel));
/** A swatch for each read of a colour token. The editor's own CSS support draws those of literals. */
function swatchesIn(project, file) {
    const { files, tokens } = project;
    const { text } = files.lines(file);
    const searched = files.family(file) === 'style' ? (0,comments/* blankComments */.$)(text) : text;
    const hasVariables = files.family(file) !== 'code' && files.language(file) !== 'css';
    return [...searched.matchAll(REFERENCE)].flatMap(({ 0: written, 1: property, 2: variable, index }) => {
        const name = property ?? variable ?? written;
        const visible = (variable && !hasVariables ? [] : tokens.colorsOf(name)).filter(({ declaration }) => declaration.keys.length === 0 && tokens.isVisible(declaration, file));
        const defaults = visible.filter(({ declaration }) => /^(?:light)?$/.test(declaration.theme));
        const token = defaults.find(({ declaration }) => declaration.file === file) ?? defaults[0] ?? visible[0];
        if (!token)
            return [];
        const { r, g, b, alpha } = token.color;
        const range = rangeOf(project, { file, start: index, end: index + written.length });
        return { range, color: { red: clamped(r), green: clamped(g), blue: clamped(b), alpha } };
    });
}
/** What a picker writes over a swatch's text. The token stays until another colour is picked. */
function presentationsOf(written, before, picked) {
    const hex = ({ red, green, blue, alpha }) => (0,tokens_color/* hexOf */.ZD)({ r: red, g: green, b: blue, alpha });
    // The name inside `var(--a, red)` can be replaced by no colour.
    const staysAsItIs = written.startsWith('--') || (before !== undefined && hex(before) === hex(picked));
    return [{ label: staysAsItIs ? written : hex(picked) }];
}

// EXTERNAL MODULE: ./node_modules/vscode-languageserver/lib/common/api.js
var api = __webpack_require__(92104);
// EXTERNAL MODULE: ./src/model/vocabulary.ts
var vocabulary = __webpack_require__(38053);
;// CONCATENATED MODULE: ./src/lsp/completion.ts






/** While typing, the text seldom parses, so the place is told from what stands before the cursor. */
const IN_CLASSES = /\b(?:class(?:Name|List)?|class:list)\s*[=:]\s*(?:"[^"]*|'[^']*|\{[^<>]*["'`][^"'`]*)$|\b(?:classList\.\w+|addClass|clsx|classNames|cn|cx)\([^)]*["'`][^"'`]*$|@(?:apply|extend)\s[^;]*$|(?:querySelector(?:All)?|closest)\(["'`][^"'`]*\.$/;
const IN_MEDIA = /@media[^{;]*\(\s*$/;
const IN_VAR = /var\(\s*$/;
const IN_COLOR_VALUE = /(?:color|background|border[\w-]*|outline|fill|stroke|shadow)\s*:[^;{}]*$/i;
function completionsAt(project, file, offset) {
    const { text } = project.files.lines(file);
    const recent = text.slice(Math.max(0, offset - 400), offset);
    const typed = /[$@]?[\w-]*$/.exec(recent)[0];
    const before = recent.slice(0, recent.length - typed.length);
    const range = rangeOf(project, { file, start: offset - typed.length, end: offset });
    const items = () => {
        if (IN_MEDIA.test(before))
            return customMedia(project, file);
        if (IN_VAR.test(before))
            return tokens(project, file, 'property', (name) => name);
        const language = project.files.language(file);
        if (typed[0] === '$' || (typed[0] === '@' && language === 'less'))
            return tokens(project, file, typed[0] === '$' ? 'sass' : 'less', (name) => name);
        const members = membersAfter(project, file, before, offset - typed.length);
        if (members)
            return members;
        if (IN_CLASSES.test(before))
            return classes(project, file);
        return IN_COLOR_VALUE.test(before)
            ? tokens(project, file, 'property', (name) => `var(${name})`).filter(({ kind }) => kind === api.CompletionItemKind.Color)
            : [];
    };
    return items().map((item) => ({ ...item, textEdit: { range, newText: item.insertText ?? item.label } }));
}
/** Those that can apply in a file: the project's own, and after them its libraries'. */
function classes({ vocabulary, libraries, documents }, file) {
    const own = vocabulary.classesOnPageOf(file).map((label) => ({ label, sortText: `0${label}` }));
    const listed = (documents.standaloneKindOf(file) ? [] : libraries.editionsFor(file)).flatMap((edition) => edition.all('styles').map((label) => ({ label, detail: edition.title, sortText: `1${label}` })));
    return [...(0,collections/* groupBy */.$z)([...own, ...listed], ({ label }) => label).values()].map(([item]) => ({
        ...item,
        kind: api.CompletionItemKind.Class,
    }));
}
function tokens(project, file, kind, spell) {
    const visible = project.tokens
        .declarations()
        .filter((token) => token.kind === kind && token.keys.length === 0 && project.tokens.isVisible(token, file));
    return [...(0,collections/* groupBy */.$z)(visible, ({ name }) => name)].map(([label, all]) => {
        const token = all.find(({ theme }) => theme === '') ?? all[0];
        const color = (0,tokens_color/* parseColor */.H0)(project.tokens.expand(token, token.theme));
        // Editors draw a swatch for a colour item whose documentation is a colour.
        return {
            label,
            insertText: spell(label),
            detail: token.value,
            ...(color
                ? { kind: api.CompletionItemKind.Color, documentation: (0,tokens_color/* hexOf */.ZD)(color) }
                : { kind: api.CompletionItemKind.Variable }),
        };
    });
}
function customMedia({ files, packages }, file) {
    return files
        .withWord('custom-media')
        .filter((other) => files.family(other) === 'style' && packages.meet(other, file))
        .flatMap((other) => [...files.lines(other).text.matchAll(/^\s*@custom-media\s+(--[\w-]+)\s*([^;]*)/gm)])
        .map(([, label = '', detail = '']) => ({ label, detail, kind: api.CompletionItemKind.Constant }));
}
/** The classes of a CSS Module, after `styles.` or `styles["`. */
function membersAfter(project, file, before, start) {
    const { files, resolver, imports, names, bundlers } = project;
    const [, binding, quote] = /(?<![\w$.])([\w$]+)(?:\??\.|(?:\?\.)?\[\s*(["'`]))$/.exec(before) ?? [];
    if (!binding)
        return undefined;
    const name = (0,base_text/* escapeRegExp */.Nt)(binding);
    const bound = new RegExp(`(?:import\\s+(?:\\*\\s+as\\s+)?${name}\\s+from\\s+|(?<![\\w$])${name}\\s*=\\s*require\\()["']([^"']+)`);
    const specifier = bound.exec(files.lines(file).text)?.[1];
    const module = specifier ? resolver.file(specifier, file) : binding === '$style' ? file : undefined;
    if (module === undefined || (specifier && files.family(module) !== 'style'))
        return undefined;
    const members = [...imports.withParts(module)]
        .flatMap((part) => names.definitionsIn(part).all)
        .filter(({ kind, scope }) => kind === 'class' && (scope === 'sheet' || scope === 'module'))
        .flatMap(vocabulary/* spelledNamesOf */.f);
    return (0,collections/* unique */.Am)(members).map((member) => {
        const label = quote || !bundlers.mayCamelCase(file) ? member : (0,base_text/* camelCase */.xQ)(member);
        const item = { label, kind: api.CompletionItemKind.Field };
        if (quote || /^[\w$]+$/.test(label))
            return item;
        // A name with a dash needs brackets, in place of the dot.
        const dot = rangeOf(project, { file, start: start - (before.endsWith('?.') ? 0 : 1), end: start });
        return { ...item, insertText: `[${JSON.stringify(label)}]`, additionalTextEdits: [{ range: dot, newText: '' }] };
    });
}

;// CONCATENATED MODULE: ./src/lsp/hover.ts




const MOST_RULES = 3;
const MOST_LINES = 15;
const MOST_FILES = 5;
/** The rule behind a name, and its reach. */
function hoverAt(project, file, offset) {
    const linked = (0,lookup/* linkAt */._m)(project, file, offset);
    if (!linked)
        return null;
    const rules = linked.definitions.slice(0, MOST_RULES).map((definition) => {
        const lines = project.files
            .textOf({ ...definition.rule, file: definition.file })
            .slice(0, 2000)
            .split(/\r?\n/);
        const shown = [...lines.slice(0, MOST_LINES), ...(lines.length > MOST_LINES ? ['…'] : [])].join('\n');
        return `${(0,base_text/* code */.aY)(`${definition.file}:${project.files.lineOf(definition)}`)}\n${(0,base_text/* fenced */.OF)('css', shown)}`;
    });
    const users = (0,collections/* unique */.Am)(linked.uses.map((use) => use.file));
    const reach = users.length > 0
        ? [
            `Used in ${users.slice(0, MOST_FILES).map(base_text/* code */.aY).join(', ')}${users.length > MOST_FILES ? ` and ${users.length - MOST_FILES} more` : ''}.`,
        ]
        : [];
    return {
        range: rangeOf(project, linked),
        contents: { kind: 'markdown', value: [...rules, (0,lookup/* explain */.WE)(project, linked).reason, ...reach].join('\n\n') },
    };
}

// EXTERNAL MODULE: ./src/base/report.ts
var report = __webpack_require__(2787);
// EXTERNAL MODULE: ./src/fix/plan.ts + 3 modules
var plan = __webpack_require__(63138);
;// CONCATENATED MODULE: ./src/lsp/quick-fixes.ts



const COMMENTS = { style: ['/*', ' */'], markup: ['<!--', ' -->'] };
function quickFixesOf(project, finding) {
    const { file, name, rule, suggestion, line } = finding;
    // A name's correction is meant to change the page. A deletion or a colour is not, so it needs the proof of `lime fix`.
    const isSound = (0,report/* isMendable */.vl)(finding) || (rule !== 'dead-css' && rule !== 'hardcoded-color');
    const edits = ((0,plan/* editsFor */.L7)(project, isSound || suggestion ? [finding] : []).get(file) ?? []).map((edit) => ({
        range: rangeOf(project, { ...edit, file }),
        newText: edit.text,
    }));
    const title = suggestion
        ? `Replace with ${suggestion}${isSound ? '' : ' (may change the page)'}`
        : `Remove the unused ${name}`;
    const mend = edits.length > 0 ? [{ title, edits, isPreferred: isSound }] : [];
    // Only where a comment is sure to be valid: in a stylesheet, or before a tag of an HTML file.
    const lines = project.files.lines(file);
    const text = lines.textOf(line);
    const family = project.files.family(file);
    const [open, close] = (family === 'style' || (project.files.language(file) === 'page' && /^\s*<\w/.test(text))
        ? COMMENTS[family]
        : undefined) ?? [];
    if (!open || rule === 'unused-ignore')
        return mend;
    const start = { line: line - 1, character: 0 };
    const newText = `${/^\s*/.exec(text)[0]}${open} lime-ignore ${rule}${close}${lines.text.includes('\r\n') ? '\r\n' : '\n'}`;
    return [
        ...mend,
        { title: `Ignore ${rule} here`, edits: [{ range: { start, end: start }, newText }], isPreferred: false },
    ];
}

;// CONCATENATED MODULE: ./src/lsp/requests.ts













const locate = (session, project, places) => places.map((place) => ({ uri: session.uriOf(place.file), range: rangeOf(project, place) }));
function answerRequests(connection, sessions) {
    /** Answers a request about a document. A refusal goes back as the protocol's error. */
    const at = async ({ textDocument, position }, answer) => {
        const found = sessions.find(textDocument.uri);
        if (!found)
            return null;
        const { session, path } = found;
        try {
            return await session.use((project) => project.files.has(path)
                ? answer(project, path, position ? offsetOf(project, path, position) : 0, session)
                : null);
        }
        catch (error) {
            throw error instanceof errors/* LimeError */.Yk ? new main.ResponseError(main.LSPErrorCodes.RequestFailed, error.message) : error;
        }
    };
    connection.onCompletion((request) => at(request, completionsAt));
    connection.onHover((request) => at(request, hoverAt));
    connection.onDefinition((request) => at(request, (project, file, offset, session) => locate(session, project, (0,lookup/* nameAt */.Dc)(project, file, offset)?.definitions ?? [])));
    connection.onReferences((request) => at(request, (project, file, offset, session) => {
        const { uses = [], definitions = [] } = (0,lookup/* linkAt */._m)(project, file, offset) ?? {};
        return locate(session, project, [...(request.context.includeDeclaration ? definitions : []), ...uses]);
    }));
    connection.onPrepareRename((request) => at(request, (project, file, offset) => rangeOf(project, renameableAt(project, file, offset))));
    connection.onRenameRequest((request) => at(request, (project, file, offset, session) => {
        const edits = (0,collections/* groupBy */.$z)(renameEdits(project, renameableAt(project, file, offset), request.newName), (edit) => edit.file);
        return {
            changes: Object.fromEntries([...edits].map(([path, inFile]) => [
                session.uriOf(path),
                inFile.map((edit) => ({ range: rangeOf(project, edit), newText: edit.text })),
            ])),
        };
    }));
    connection.onDocumentColor(async (request) => (await at(request, swatchesIn)) ?? []);
    connection.onColorPresentation(async ({ textDocument, range, color }) => (await at({ textDocument, position: range.start }, (project, file, start) => {
        const written = project.files.textOf({ file, start, end: offsetOf(project, file, range.end) });
        const swatch = swatchesIn(project, file).find((other) => offsetOf(project, file, other.range.start) === start);
        return presentationsOf(written, swatch?.color, color);
    })) ?? []);
    connection.onCodeAction(({ textDocument, range }) => at({ textDocument }, async (project, file) => {
        const findings = (await (0,check.findingsIn)(project, [file])).filter(({ line, endLine }) => line - 1 <= range.end.line && range.start.line <= endLine - 1);
        return (0,lazy/* whenLoaded */.Id)(() => findings.flatMap((finding) => quickFixesOf(project, finding).map(({ edits, ...action }) => ({
            ...action,
            kind: main.CodeActionKind.QuickFix,
            diagnostics: [diagnosticOf(finding)],
            edit: { changes: { [textDocument.uri]: edits } },
        }))));
    }));
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/model/project.ts + 13 modules
var project = __webpack_require__(57931);
// EXTERNAL MODULE: ./src/snapshot/snapshot.ts
var snapshot = __webpack_require__(94330);
// EXTERNAL MODULE: ./src/store/word-index.ts + 1 modules
var word_index = __webpack_require__(39317);
// EXTERNAL MODULE: ./src/analysis/context.ts + 4 modules
var analysis_context = __webpack_require__(81588);
;// CONCATENATED MODULE: ./src/analysis/live.ts





const indexOfText = (0,collections/* memoizeWeakly */.qe)((bytes) => (0,collections/* memoize */.Bj)((id) => word_index/* WordIndex */.d.of(new Map([[id, bytes]]))));
/** A project with an editor's unsaved texts laid over it. An edit costs the parse of one file. */
class LiveProject {
    #saved;
    #context;
    #texts = new Map();
    #current;
    #isStale = true;
    constructor(saved, context) {
        this.#saved = saved;
        this.#context = context;
    }
    static async open(saved, options) {
        const context = await (0,analysis_context/* contextFor */.B)(saved, undefined, options);
        await saved.load();
        const { files, prefilters } = new project/* Project */.M(saved, context);
        await context.store.prepare(prefilters.styleHolders().map((file) => files.source(file)));
        return new LiveProject(saved, context);
    }
    /** The texts of the open files. Any other is as it is saved. */
    setTexts(all) {
        const texts = new Map([...all].filter(([path]) => (0,snapshot/* isReadable */.h)(path)));
        this.#isStale ||=
            texts.size !== this.#texts.size || [...texts].some(([path, text]) => this.#texts.get(path) !== text);
        this.#texts = texts;
    }
    get project() {
        if (this.#current && !this.#isStale)
            return this.#current;
        const snapshot = this.#saved.with(this.#texts);
        const drafts = [...this.#texts.keys()].map((path) => indexOfText(snapshot.bytes(path) ?? Buffer.alloc(0))(snapshot.files.get(path)));
        const words = (0,collections/* memoize */.Bj)((group) => (0,word_index/* joinedWords */.$)([this.#context.words(group), ...drafts]));
        this.#forgetDrafts(snapshot);
        this.#isStale = false;
        return (this.#current = new project/* Project */.M(snapshot, { ...this.#context, words }));
    }
    /** Each keystroke makes a new content, which would otherwise stay in memory. */
    #forgetDrafts(next) {
        const { files } = this.#current ?? {};
        const drafts = files?.paths.filter((path) => ![next, this.#saved].some((snapshot) => snapshot.files.get(path) === files.snapshot.files.get(path))) ?? [];
        for (const source of drafts.map((path) => files.source(path))) {
            if ([next, this.#saved].some((snapshot) => [...snapshot.files.values()].includes(source.id)))
                continue;
            this.#context.store.forget(source);
            next.blobs.forget(source.id);
        }
    }
}

// EXTERNAL MODULE: ./src/snapshot/workspace.ts
var workspace = __webpack_require__(63497);
;// CONCATENATED MODULE: ./src/lsp/session.ts






/** An editor's workspace: its files by URI, and its project with the open documents laid over it. */
class Session {
    #workspace;
    /** The root as the editor spells it, which may be through a link. */
    #shownRoot;
    #documents;
    #live = this.#loader();
    #queue = Promise.resolve();
    constructor(workspace, folder, documents) {
        this.#workspace = workspace;
        this.#shownRoot = (0,external_node_path_.join)(folder, (0,external_node_path_.relative)(external_node_fs_.realpathSync.native(folder), workspace.root));
        this.#documents = documents;
    }
    static async open(folder, documents) {
        return new Session(await (0,workspace/* openWorkspace */.O)(folder), folder, documents);
    }
    get root() {
        return this.#workspace.root;
    }
    /** Nothing for a document that is no file of the workspace. */
    pathOf(uri) {
        if (!uri.startsWith('file:'))
            return undefined;
        const file = (0,external_node_url_.fileURLToPath)(uri);
        const real = (0,external_node_fs_.existsSync)((0,external_node_path_.dirname)(file)) ? (0,external_node_path_.join)(external_node_fs_.realpathSync.native((0,external_node_path_.dirname)(file)), (0,external_node_path_.basename)(file)) : file;
        const parts = (0,external_node_path_.relative)(this.#workspace.root, real).split(external_node_path_.sep);
        return parts[0] === '..' || (0,external_node_path_.isAbsolute)(parts.join(external_node_path_.sep)) || parts.includes('node_modules')
            ? undefined
            : parts.join('/');
    }
    uriOf(path) {
        return (this.#documents().find(({ uri }) => this.pathOf(uri) === path)?.uri ??
            (0,external_node_url_.pathToFileURL)((0,external_node_path_.join)(this.#shownRoot, path)).href);
    }
    /** Files changed on disk. */
    reload() {
        this.#live = this.#loader();
    }
    #loader() {
        return (0,lazy/* untilItFails */.FN)(async () => LiveProject.open(await this.#workspace.snapshot(), { root: this.root }));
    }
    /** Work runs in turn, so that no edit changes the project under it. */
    use(work) {
        const result = this.#queue.then(async () => {
            const live = await this.#live();
            live.setTexts(new Map(this.#documents().flatMap((document) => {
                const path = this.pathOf(document.uri);
                return path === undefined ? [] : [[path, document.getText()]];
            })));
            return (0,lazy/* whenLoaded */.Id)(() => work(live.project));
        });
        this.#queue = result.catch(() => undefined);
        return result;
    }
}

;// CONCATENATED MODULE: ./src/lsp/sessions.ts


/** A session for each project among the workspace's folders. Folders of one repository share one. */
class Sessions {
    #byFolder = new Map();
    #documents;
    constructor(documents) {
        this.#documents = documents;
    }
    get all() {
        return [...new Set(this.#byFolder.values())];
    }
    /** A folder that is not on this machine's disk is passed over. */
    async add(uri) {
        if (!uri.startsWith('file:'))
            return;
        const session = await Session.open((0,external_node_url_.fileURLToPath)(uri), this.#documents);
        this.#byFolder.set(uri, this.all.find(({ root }) => root === session.root) ?? session);
    }
    remove(uri) {
        this.#byFolder.delete(uri);
    }
    /** The innermost project that has a document, and the document's path in it. */
    find(uri) {
        const holders = this.all.flatMap((session) => {
            const path = session.pathOf(uri);
            return path === undefined ? [] : { session, path };
        });
        return holders.sort((a, b) => a.path.length - b.path.length)[0];
    }
}

;// CONCATENATED MODULE: ./src/lsp/server.ts








const CAPABILITIES = {
    textDocumentSync: { openClose: true, change: main.TextDocumentSyncKind.Incremental, save: true },
    completionProvider: { triggerCharacters: ['"', "'", ' ', '.', '(', '-', '$', '@'] },
    hoverProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    codeActionProvider: { codeActionKinds: [main.CodeActionKind.QuickFix] },
    renameProvider: { prepareProvider: true },
    colorProvider: true,
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};
/** Never returns: the protocol's `exit` ends the process. */
function serve(cwd) {
    const connection = main.createConnection(process.stdin, process.stdout);
    const documents = new main.TextDocuments(esm_main/* TextDocument */.V);
    const sessions = new Sessions(() => documents.all());
    const publisher = new Publisher(connection, documents, sessions);
    let canWatch = false;
    const addFolders = async (uris) => {
        for (const uri of uris)
            await sessions.add(uri).catch((error) => publisher.showFailure(error));
    };
    const publish = (uri) => {
        const found = sessions.find(uri);
        if (found)
            publisher.publish(found.session);
        else
            publisher.clear(uri);
    };
    const reload = (uri) => {
        const found = sessions.find(uri);
        if (found && !found.path.startsWith('.git/'))
            publisher.reload(found.session);
    };
    connection.onInitialize(async ({ workspaceFolders, rootUri, capabilities }) => {
        const folders = workspaceFolders?.map(({ uri }) => uri) ?? [];
        await addFolders(folders.length > 0 ? folders : [rootUri ?? (0,external_node_url_.pathToFileURL)((0,external_node_path_.resolve)(cwd)).href]);
        canWatch = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
        return { capabilities: CAPABILITIES, serverInfo: { name: 'lime', version: (0,assets/* embedded */.F9)().version } };
    });
    connection.onInitialized(() => {
        connection.onNotification(main.DidChangeWorkspaceFoldersNotification.type, async ({ event }) => {
            for (const { uri } of event.removed)
                sessions.remove(uri);
            await addFolders(event.added.map(({ uri }) => uri));
            for (const { uri } of documents.all())
                publish(uri);
        });
        if (canWatch)
            connection.client
                .register(main.DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] })
                .catch(() => undefined);
    });
    connection.onDidChangeWatchedFiles(({ changes }) => changes.forEach(({ uri }) => reload(uri)));
    documents.onDidChangeContent(({ document }) => publish(document.uri));
    documents.onDidSave(({ document }) => reload(document.uri));
    documents.onDidClose(({ document: { uri } }) => {
        publisher.clear(uri);
        reload(uri);
    });
    answerRequests(connection, sessions);
    documents.listen(connection);
    connection.listen();
    return new Promise(() => { });
}


/***/ })

};
