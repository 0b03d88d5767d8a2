export const id = 666;
export const ids = [666];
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
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _extract_pattern_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82763);
/* harmony import */ var _rules_rule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10281);





const byPlace = (a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.file, b.file) || a.start - b.start;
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
    const spelled = [...names.uses(name)].filter((use) => use.kind === kind && use.name === name && roles.of(use.file) !== 'prose');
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
    const isHere = ({ start, end, name }) => start <= offset && offset <= end && !(0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .isPattern */ .Pt)(name);
    const definition = names.definitionsIn(file).all.find(isHere);
    const use = definition
        ? undefined
        : names.usesIn(file).all.find((candidate) => isHere(candidate) && candidate.kind && candidate.role !== 'variant');
    if (use) {
        const definitions = links.definitionsOf(use);
        return {
            ...use,
            kind: use.kind,
            name: definitions.find(({ name }) => !(0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .isPattern */ .Pt)(name))?.name ?? use.name,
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
        ].filter((fact) => project.files.lineOf(fact) === Number(line) && !(0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .isPattern */ .Pt)(fact.name));
        if (onLine.length === 0)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .LimeError */ .Yk(`Lime knows of no name at ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(query)}. Give a line with a selector, a class or a custom property.`);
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
    const kinds = kind ? [kind] : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(project.names.definitions(name).map((definition) => definition.kind));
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
        definitions: definitions
            .toSorted(byPlace)
            .map((definition) => ({ ...at(definition), scope: scopes.reachOf(definition).kind, alive: isAlive(definition) })),
        uses: uses.map((use) => ({
            ...at(use),
            evidence: use.evidence,
            role: use.role,
            written: (0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .showPattern */ .uz)(use.name),
            inTest: roles.of(use.file) === 'test',
        })),
    };
}
function standingOf(project, { kind, name, definitions, uses }, alive) {
    const { thirdParty, tailwind, roles, links } = project;
    const shown = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)((0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .spell */ .lO)(kind, name));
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
            `${shown} is alive: it has ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(live.length, 'use')} in ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(live.map((use) => use.file)).length, 'file')}${how}.${others}`,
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

/***/ 82763:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JG: () => (/* binding */ matchesAtBoundaries),
/* harmony export */   KB: () => (/* binding */ hasFixedPart),
/* harmony export */   MT: () => (/* binding */ matchesPattern),
/* harmony export */   Pt: () => (/* binding */ isPattern),
/* harmony export */   Ve: () => (/* binding */ collapseHoles),
/* harmony export */   rf: () => (/* binding */ isAnchored),
/* harmony export */   uz: () => (/* binding */ showPattern),
/* harmony export */   vs: () => (/* binding */ HOLE)
/* harmony export */ });
/** Stands for text that is known only at run time. CSS and JavaScript both take it as part of a name. */
const HOLE = '\uFFFC';
function isPattern(name) {
    return name.includes(HOLE);
}
function collapseHoles(text) {
    return text.replace(/\uFFFC+/g, HOLE);
}
function showPattern(name) {
    return name.replaceAll(HOLE, '*');
}
/** Whether a pattern says anything: `card-*` does, `*-*` does not. */
function hasFixedPart(pattern) {
    return /[\p{L}\d]/u.test(pattern);
}
/** A start, as in `card-*`, or a piece that begins at a word boundary, as in `*-icon` and `*Button`. */
function isAnchored(pattern) {
    return /^[-_]*[\p{L}\d]/u.test(pattern) || /\uFFFC(?:[-_]+[\p{L}\d]|\p{Lu})[\p{L}\d]/u.test(pattern);
}
function matchesPattern(pattern, name) {
    const [first = '', ...rest] = pattern.split(HOLE);
    const last = rest.pop();
    if (last === undefined)
        return pattern === name;
    if (!name.startsWith(first) || !name.endsWith(last))
        return false;
    let at = first.length;
    for (const part of rest) {
        at = name.indexOf(part, at);
        if (at < 0)
            return false;
        at += part.length;
    }
    return at <= name.length - last.length;
}
/**
 * For text that may not be a class at all. Names are built at word boundaries, so `tone-${a}` and `${a}Button` count,
 * while `${a}px` and `to${a}` do not make `top` alive.
 */
function matchesAtBoundaries(pattern, name) {
    if (!matchesPattern(pattern, name))
        return false;
    const startsWord = (at) => at >= name.length || /^(?:[-_].|.[-_\d\p{Lu}])/u.test(name.slice(at - 1, at + 1));
    const fixedStart = pattern.indexOf(HOLE);
    return fixedStart <= 0 || startsWord(fixedStart);
}


/***/ }),

/***/ 10281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q3: () => (/* binding */ doubted),
/* harmony export */   U$: () => (/* binding */ unreadDoubt),
/* harmony export */   _M: () => (/* binding */ where),
/* harmony export */   c7: () => (/* binding */ relate),
/* harmony export */   lO: () => (/* binding */ spell)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);

const SIGILS = {
    class: ['.', ''],
    id: ['#', ''],
    attribute: ['[', ']'],
    keyframes: ['@keyframes ', ''],
    property: ['', ''],
};
/** A name as a stylesheet writes it. */
function spell(kind, name) {
    return SIGILS[kind].join(name);
}
function relate(project, side, place, message) {
    return { file: place.file, line: project.files.lineOf(place), side, message };
}
function where({ file, line }) {
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`${file}:${line}`);
}
/** An error is what Lime can prove. With a doubt it is at most a warning, and the message names the doubt. */
function doubted(verdict, doubt, severity = 'warning') {
    if (!doubt)
        return verdict;
    return {
        ...verdict,
        isSafe: false,
        severity: verdict.severity === 'notice' ? 'notice' : severity,
        message: `${verdict.message} ${doubt}`,
    };
}
/** The doubt that a file which could not be read casts on a finding. */
function unreadDoubt(project, file, history, isRelevant) {
    const unread = project.unreadable().find((path) => isRelevant(path) && project.roles.of(path) !== 'test');
    if (unread)
        return `Lime could not read ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(unread)}, so it cannot be sure.`;
    const wasBroken = history?.base.files.has(file) && history.base.files.facts(file).problem;
    return project.files.facts(file).problem || wasBroken
        ? `Lime could not parse all of ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(file)}, so it cannot be sure.`
        : undefined;
}


/***/ })

};
