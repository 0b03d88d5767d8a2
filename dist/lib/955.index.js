export const id = 955;
export const ids = [955];
export const modules = {

/***/ 86666:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   explain: () => (/* binding */ explain),
/* harmony export */   linkAt: () => (/* binding */ linkAt),
/* harmony export */   linkName: () => (/* binding */ linkName),
/* harmony export */   nameAt: () => (/* binding */ nameAt),
/* harmony export */   namesMeant: () => (/* binding */ namesMeant)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34758);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _extract_pattern_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82763);
/* harmony import */ var _extract_style_comments_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62505);
/* harmony import */ var _rules_declarations_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48870);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33129);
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

/***/ 82674:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ nearMiss)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);


const INFLECTION = /^(?:s|es|d|ed|n|r|er|y|ing)$/;
const squash = (name) => name.toLowerCase().replace(/[-_]/g, '');
const indexOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoizeWeakly */ .qe)((known) => ({
    bySquashed: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(known, squash),
    byLength: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(known, ({ length }) => length),
    vocabulary: new Set(known.flatMap(_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)),
}));
/** The known name that an unknown one was most likely meant to be. Each list is indexed once, so pass the same again. */
function nearMiss(name, known, fits = () => true) {
    const indexes = known.map(indexOf);
    const alike = (text) => indexes
        .flatMap(({ bySquashed }) => bySquashed.get(squash(text)) ?? [])
        .filter((other) => other !== name && fits(other))
        .sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6);
    // A browser takes a stray comma, dot or slash as part of the name.
    const bare = name.replace(/^.*\/(?=[a-z][\w-]*$)|^[.#,;]+|[.,;:/]+$/gi, '');
    if (bare !== name && alike(bare).includes(bare))
        return { name: bare, isTypo: true };
    const recased = alike(name).find((other) => other.toLowerCase() === name.toLowerCase());
    if (recased)
        return { name: recased, isTypo: /[-_]|.[A-Z]/.test(name + recased) };
    const [rejoined] = alike(name);
    if (rejoined)
        return { name: rejoined, isTypo: true };
    if (name.length < 4)
        return undefined;
    const allowed = name.length >= 10 ? 2 : 1;
    const lengths = Array.from({ length: 2 * allowed + 1 }, (_, index) => name.length - allowed + index);
    const near = indexes
        .flatMap(({ byLength }) => lengths.flatMap((length) => byLength.get(length) ?? []))
        .filter((other) => other !== name && differsLittle(name, other))
        .map((other) => ({ other, distance: (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .editDistance */ .YC)(name, other) }))
        .filter(({ distance }) => distance <= allowed)
        .sort((a, b) => a.distance - b.distance || (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.other, b.other))
        .flatMap(({ other, distance }) => compare(name, other, distance, indexes) ?? [])
        .filter((miss) => fits(miss.name));
    return near.find((miss) => miss.isTypo) ?? near[0];
}
function compare(name, other, distance, indexes) {
    const [words, otherWords] = [(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(name), (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(other)];
    const differing = words.flatMap((word, index) => word === otherWords[index] ? [] : [[word, otherWords[index] ?? '']]);
    if (words.length !== otherWords.length || differing.length !== 1)
        return undefined;
    const [written, meant] = differing[0];
    // `col-5` and `col-6`, or `btn-sm` and `btn-xs`, are steps of one scale.
    if (written.replace(/\d/g, '') === meant.replace(/\d/g, ''))
        return undefined;
    const isSwap = written.length === meant.length && [...written].sort().join() === [...meant].sort().join();
    const longer = Math.max(written.length, meant.length);
    if (longer < (distance === 2 ? 6 : isSwap ? 3 : 4))
        return undefined;
    const isInflected = [written.replace(meant, ''), meant.replace(written, '')].some((rest) => INFLECTION.test(rest) && (written === meant + rest || meant === written + rest));
    const isWord = indexes.some(({ vocabulary }) => vocabulary.has(written));
    // `rommy` for `roomy`: the wrong letter was doubled.
    const doublesOther = written.replace(/(.)\1/g, '$1') === meant.replace(/(.)\1/g, '$1');
    // One changed letter makes another real word more often than a dropped, doubled or swapped one does.
    const isOtherWord = !isSwap &&
        (written[0] !== meant[0] ||
            (written.length === meant.length && longer < 6 && !doublesOther) ||
            (words.length === 1 && longer < 6 && written.length < 4));
    if (distance === 2 && !isSwap)
        return isWord || isOtherWord ? undefined : { name: other, isTypo: longer >= 9 && !isInflected };
    return { name: other, isTypo: !isInflected && !isWord && !isOtherWord };
}
/** A slip lies within one word, so all but a few letters in the middle agree. This spares most edit distances. */
function differsLittle(a, b) {
    let [start, end] = [0, 0];
    while (start < a.length && a[start] === b[start])
        start++;
    while (end < a.length - start && a.at(-1 - end) === b.at(-1 - end))
        end++;
    return start + end > 0 && a.length - start - end <= 6;
}


/***/ }),

/***/ 66216:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ wordsNear)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _near_miss_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82674);


/** The words that may be slips of a name, with their files, found without parsing. A slip leaves one end as it is. */
function wordsNear(project, name) {
    const kept = Math.max(1, Math.floor((name.length - 2) / 2));
    const [head, tail, meant] = [name.slice(0, kept), name.slice(-kept), [[name]]];
    const isSlip = (word) => Math.abs(word.length - name.length) <= 2 && (word.startsWith(head) || word.endsWith(tail)) && (0,_near_miss_js__WEBPACK_IMPORTED_MODULE_0__/* .nearMiss */ .b)(word, meant);
    const near = new Map();
    for (const [word, files] of wordsOfSubjects(project))
        if (isSlip(word))
            near.set(word, files);
    return near;
}
const wordsOfSubjects = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoizeWeakly */ .qe)(({ files, roles, prefilters }) => {
    const holders = new Map();
    for (const file of files.paths.filter((path) => prefilters.mayHaveFindings(path) && roles.of(path) === 'source'))
        for (const word of new Set(files.rawText(file).match(/[\w-]{3,80}/g)))
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .append */ .BC)(holders, word, file);
    return holders;
});


/***/ })

};
