export const id = 762;
export const ids = [762];
export const modules = {

/***/ 50326:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  WE: () => (/* binding */ explain),
  _m: () => (/* binding */ linkAt),
  KB: () => (/* binding */ linkName),
  Dc: () => (/* binding */ nameAt),
  I2: () => (/* binding */ namesMeant)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/extract/pattern.ts
var pattern = __webpack_require__(82763);
// EXTERNAL MODULE: ./src/extract/style/rules.ts
var rules = __webpack_require__(37744);
// EXTERNAL MODULE: ./src/rules/index.ts + 51 modules
var src_rules = __webpack_require__(8296);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(10281);
// EXTERNAL MODULE: ./src/tokens/variables.ts + 1 modules
var tokens_variables = __webpack_require__(25043);
;// CONCATENATED MODULE: ./src/analysis/variable-lookup.ts
// Adapts Sass and Less variables to the `Linked` shape that `lime why` and the language server use for all names.



function linked({ files }, name, variables, reads) {
    const definitions = variables.map(({ name: own, file, start, end, value }) => {
        const valueAt = files.lines(file).text.indexOf(value, end);
        const rule = { start, end: valueAt < 0 ? end : valueAt + value.length };
        return { kind: 'variable', name: own, file, start, end, rule, scope: 'global', passive: false, within: [] };
    });
    const uses = (0,collections/* unique */.Am)(reads).map((read) => ({
        ...read,
        kind: 'variable',
        evidence: 'exact',
        role: read.role === 'configures' ? 'sets' : 'reads',
    }));
    return { kind: 'variable', name, definitions, uses };
}
/** Collects the definitions and reads of a Sass or Less variable, in every module that has one of that name. */
function linkVariable(project, name) {
    const { variables } = project;
    const definitions = variables.named(name);
    const literalUses = variables
        .holdersOf(name)
        .flatMap(variables.placesIn)
        .filter((one) => one.role !== 'binds' && (0,tokens_variables/* keyOf */.T)(one.name) === (0,tokens_variables/* keyOf */.T)(name));
    return linked(project, name, definitions, [...definitions.flatMap((one) => variables.readsOf(one)), ...literalUses]);
}
function variableAt(project, file, offset) {
    const { variables } = project;
    const place = variables.placesIn(file).find(({ start, end }) => start <= offset && offset <= end);
    if (!place)
        return undefined;
    const { definitions } = variables.sourcesOf(place);
    const reads = definitions.length > 0 ? definitions.flatMap((one) => variables.readsOf(one)) : [place];
    const name = definitions[0]?.name ?? place.name;
    return { ...linked(project, name, definitions, reads), file, start: place.start, end: place.end };
}
function statusOfVariable({ variables }, { name, definitions, uses }) {
    const [shown, file] = [(0,base_text/* code */.aY)(name), (definitions[0] ?? uses[0])?.file];
    if (file === undefined)
        return ['unknown', `Nothing defines or reads ${shown}.`];
    if (definitions.length > 0 && uses.length > 0)
        return [
            'alive',
            `${shown} is alive: it has ${(0,base_text/* count */.U9)(uses.length, 'use')} in ${(0,base_text/* count */.U9)((0,collections/* unique */.Am)(uses.map((use) => use.file)).length, 'file')}.`,
        ];
    if (definitions.length > 0)
        return variables.hasLibrary(file)
            ? ['external', `Nothing here reads ${shown}, but a library that is imported may.`]
            : ['dead', `${shown} is dead: nothing reads it.`];
    const isOpen = variables
        .placesIn(file)
        .some((read) => read.start === uses[0].start && variables.sourcesOf(read).isOpen);
    return isOpen
        ? ['external', `${shown} is a local or a parameter, or comes from a library.`]
        : ['undefined', `${shown} is undefined: no stylesheet defines it.`];
}

;// CONCATENATED MODULE: ./src/analysis/lookup.ts








const byPlace = (a, b) => (0,collections/* compareText */.n6)(a.file, b.file) || a.start - b.start;
function distinct(uses) {
    // A string that is also parsed as markup yields two uses at one position. Prefer the one that is not a mere mention.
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
/** Collects all definitions and uses of a name, in every scope. */
function linkName(project, { kind, name }) {
    const { names, roles } = project;
    if (kind === 'variable')
        return linkVariable(project, name);
    const definitions = [...names.definitions(name), ...names.definitionPatterns(name)].filter((definition) => definition.kind === kind);
    const literalUses = [...names.usesAnywhere(name)].filter((use) => use.kind === kind && use.name === name && roles.of(use.file) !== 'prose');
    const exact = definitions.filter((definition) => definition.name === name);
    return { kind, name, definitions, uses: distinct([...usesOfAll(project, exact), ...literalUses]) };
}
/** Returns the name at an offset, with the definitions that apply there. */
function nameAt(project, file, offset) {
    const { names, links } = project;
    const variable = variableAt(project, file, offset);
    if (variable)
        return variable;
    const isHere = ({ start, end, name }) => start <= offset && offset <= end && !(0,pattern/* isPattern */.Pt)(name);
    const definition = names.definitionsIn(file).all.find(isHere);
    const use = definition
        ? undefined
        : names.usesIn(file).all.find((candidate) => isHere(candidate) && candidate.kind && candidate.role !== 'variant');
    if (use) {
        const definitions = links.definitionsOf(use);
        return {
            ...use,
            kind: use.kind,
            name: definitions.find(({ name }) => !(0,pattern/* isPattern */.Pt)(name))?.name ?? use.name,
            definitions,
        };
    }
    if (!definition)
        return undefined;
    const isGlobal = (other) => project.scopes.reachOf(other).kind === 'global';
    const isSame = (other) => other.kind === definition.kind &&
        isGlobal(other) === isGlobal(definition) &&
        (isGlobal(other) ? project.packages.meet(other.file, file) : other.file === file);
    return { ...definition, definitions: names.definitions(definition.name).filter(isSame) };
}
/** Like `nameAt`, plus the name's uses in that scope: one CSS Module's `title` is not another module's. */
function linkAt(project, file, offset) {
    const found = nameAt(project, file, offset);
    if (found?.kind === 'variable')
        return variableAt(project, file, offset);
    if (!found)
        return undefined;
    const own = found.definitions.filter(({ name }) => name === found.name);
    return { ...found, uses: own.length > 0 ? distinct(usesOfAll(project, own)) : linkName(project, found).uses };
}
/** Resolves a `lime why` argument to names: `.card`, `#nav`, `--accent`, `[data-open]`, a bare word or `file:line`. */
function namesMeant(project, query, pathOf) {
    const [, typed, line] = /^(.+\.\w+):(\d+)(?::\d+)?$/.exec(query) ?? [];
    if (typed) {
        const file = pathOf(typed);
        const onLine = [
            ...project.names.definitionsIn(file).all,
            ...project.names.usesIn(file).all.filter((use) => use.evidence === 'exact'),
            ...project.variables.placesIn(file).map((place) => ({ ...place, kind: 'variable' })),
        ].filter((fact) => project.files.lineOf(fact) === Number(line) && !(0,pattern/* isPattern */.Pt)(fact.name));
        if (onLine.length === 0)
            throw new errors/* LimeError */.Yk(`Lime knows of no name at ${(0,base_text/* code */.aY)(query)}. Give a line with a selector, a class or a custom property.`);
        return [...new Map(onLine.map(({ kind, name }) => [`${kind} ${name}`, { kind: kind, name }])).values()];
    }
    const name = query.replace(/^[.#]|^@keyframes\s+|^var\(|\)$/g, '').replace(/\\(.)/g, '$1');
    if (/^(?:[\w-]+\.)?[$@][\w-]+$/.test(query))
        return [{ kind: 'variable', name: query.replace(/^.*\./, '') }];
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
    const kinds = kind ? [kind] : (0,collections/* unique */.Am)(project.names.definitions(name).map((definition) => definition.kind));
    return (kinds.length > 0 ? kinds : ['class']).map((each) => ({ kind: each, name }));
}
function explain(project, { kind, name, definitions, uses }) {
    const { files, links, roles, scopes } = project;
    const at = (place) => ({ file: place.file, line: files.lineOf(place) });
    const isAlive = (definition) => kind === 'variable' ? uses.length > 0 : definition.passive || links.isAlive(definition);
    const linked = { kind, name, definitions, uses };
    const [status, reason] = kind === 'variable' ? statusOfVariable(project, linked) : statusOf(project, linked, definitions.filter(isAlive));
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
            written: (0,pattern/* showPattern */.uz)(use.name),
            inTest: roles.of(use.file) === 'test',
        })),
        doubts: kind === 'variable' ? [] : doubtsAbout(project, linked),
    };
}
function ruleOf({ files }, { kind, rule, file }) {
    const [own] = /^(?:property|keyframes|variable)$/.test(kind) ? [] : (0,rules/* rulesIn */.BZ)(files.facts(file), rule);
    const sets = own?.declarations.map(({ property }) => property) ?? [];
    return { selector: (0,pattern/* showPattern */.uz)(own?.selectors.join(', ') ?? ''), sets: (0,collections/* unique */.Am)(sets) };
}
function doubtsAbout(project, { definitions, uses }) {
    const problems = (0,src_rules/* findProblems */.o6)(project, {
        ...(0,src_rules/* subjectsAmong */.A1)(definitions, uses),
        files: [],
        loadFiles: [],
        removedLoads: [],
    });
    const all = problems.flatMap((problem) => problem.judge()?.doubts ?? []);
    return [...new Map(all.map(({ id, reason }) => [reason, { id, reason }])).values()];
}
function statusOf(project, { kind, name, definitions, uses }, alive) {
    const { thirdParty, tailwind, roles, links, installed } = project;
    const inPackage = (holder) => `the installed package ${(0,base_text/* code */.aY)(holder.package)}, in ${(0,base_text/* code */.aY)(holder.file)},`;
    const shown = (0,base_text/* code */.aY)((0,rule/* spell */.lO)(kind, name));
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
        const holder = installed.holderOf(name, file);
        if (holder?.has === 'name')
            return ['external', `No stylesheet here defines ${shown}, but ${inPackage(holder)} has it.`];
        return kind === 'property' && uses.some(({ role }) => role === 'sets')
            ? ['alive', `${shown} is set by a script or an inline style.`]
            : ['undefined', `${shown} is undefined: no stylesheet defines it.`];
    }
    const live = distinct(alive.flatMap((definition) => (definition.name === name ? [...links.liveUsesOf(definition)] : [])));
    if (alive.length > 0) {
        const dead = definitions.length - alive.length;
        const others = dead > 0 ? ` But it has ${(0,base_text/* count */.U9)(dead, 'dead definition')}, which no use reaches.` : '';
        if (live.length === 0)
            return [
                'alive',
                `${shown} needs no use: it is only matched by a pattern, negated in \`:not()\`, a Sass prefix for \`&-\`, or part of a theme.${others}`,
            ];
        const how = live.some(({ evidence }) => evidence === 'exact')
            ? ''
            : ', though only as a pattern, a string or a word';
        return [
            'alive',
            `${shown} is alive: it has ${(0,base_text/* count */.U9)(live.length, 'use')} in ${(0,base_text/* count */.U9)((0,collections/* unique */.Am)(live.map((use) => use.file)).length, 'file')}${how}.${others}`,
        ];
    }
    const holder = definitions.some((one) => project.scopes.reachOf(one).kind !== 'module') && installed.holderOf(name, file);
    if (holder && holder.has === 'name')
        return ['external', `Nothing here uses ${shown}, but ${inPackage(holder)} has it.`];
    const outside = thirdParty.setterOf(name, file) ?? project.packages.publishedAs(file);
    if (outside)
        return ['external', `Nothing here uses ${shown}, but ${(0,base_text/* code */.aY)(outside)} or its users may.`];
    const why = uses.length === 0
        ? 'nothing uses it'
        : uses.every((use) => roles.of(use.file) === 'test')
            ? 'only tests use it'
            : 'its uses are out of its scope, or are dead themselves';
    return ['dead', `${shown} is dead: ${why}.`];
}


/***/ }),

/***/ 78762:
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
/** Converts Lime's 1-based positions to LSP's 0-based ones. Both count UTF-16 code units. */
function toProtocol({ line, column, endLine, endColumn }) {
    return { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } };
}
function rangeOf({ files }, place) {
    return toProtocol(files.lines(place.file).rangeOf(place));
}
function offsetOf({ files }, file, { line, character }) {
    // The protocol says that a column past a line's end means that end.
    const { start, end } = files.lines(file).spanOf(line + 1);
    return Math.min(start + character, end);
}

;// CONCATENATED MODULE: ./src/lsp/diagnostics.ts





const SEVERITIES = { error: 1, warning: 2, notice: 4 };
/** Milliseconds to debounce reloads by, as saves and checkouts change files in bursts. */
const RELOAD_DELAY = 300;
function diagnosticOf(finding) {
    const { rule, severity, message, advice } = finding;
    return {
        range: toProtocol(finding),
        severity: SEVERITIES[severity],
        source: 'lime',
        code: rule,
        message: `${message} ${advice}`,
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
    /** Publishes diagnostics for all of a project's open files, as an edit in one can change another's findings. */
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

// EXTERNAL MODULE: ./src/analysis/lookup.ts + 1 modules
var lookup = __webpack_require__(50326);
// EXTERNAL MODULE: ./src/base/lines.ts
var lines = __webpack_require__(28114);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/extract/extract.ts
var extract = __webpack_require__(45520);
// EXTERNAL MODULE: ./src/extract/style/context.ts
var style_context = __webpack_require__(11208);
// EXTERNAL MODULE: ./src/fix/edits.ts
var fix_edits = __webpack_require__(5130);
// EXTERNAL MODULE: ./src/extract/comment-spans.ts
var comment_spans = __webpack_require__(20144);
// EXTERNAL MODULE: ./src/extract/pattern.ts
var pattern = __webpack_require__(82763);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rules_rule = __webpack_require__(10281);
;// CONCATENATED MODULE: ./src/analysis/rename-places.ts
// Finds the occurrences of a name that are safe to rename, and their edits. In the regexes, `§` marks the occurrence.








/** Contexts where the word is not a CSS name: a storage key, event, attribute, message, prop list or form field. */
const OTHER_NAME = /(?:Storage(?:\??\.\w+Item\(|\[)|(?:Event(?:Listener)?|[eE]mit|dispatch|trigger|\.on(?:c?e)?|\.off|Attribute|createElement|fetch|(?:Params|[cC]ookies|headers)\.\w+|\bt)(?:<.*>)?\(|(?:[eE]mits|[pP]rops)[(:]\s*\[[^\]]*|<(?:input|select|textarea)\b[^<>]*\sname=)\s*(?:["'`][\w:-]*)?§|Error\(\s*["'`][^"'`]*§/;
const ADDRESS = /["'`](?:(?:[a-z]+:\/|\.{0,2}\/)[^\s"'`<>]*|[\w./&=-]*\?[\w&=-]*)§|(?:[\w@~}]\/|#)§|§(?:\/[\w$:{]|\.(?:png|jpe?g|gif|svg|webp|json|[jt]sx?|s?css|html)\b)/;
/** Contexts that the parser misses but where the word must be a class: a selector string, or Tailwind's `[&_.name]`. */
const IN_SELECTOR = /(?:(?:querySelector\w*|closest|matches|locator|cy\.get|By\.css|\$)\(|\.(?:on|off|one)\([^,()]+,|selector\w*\s*[:=(]|data-(?:bs-)?target=)\s*["'`][^"'`\n{]*\.§|(?:toHaveClass|classList\.\w+)\(\\?["'][\w -]*§|(?:\[\S*&|-\[)[^\s\]]*\.§/i;
const IN_CSS = /(?:(?:var|style|-)\(\s*|-\[|@property\s+|Property\w*\(\s*["'`]|(?:transition|will-change)[\w-]*\s*:[^;{}]*)§|(?:style|css|vars|theme)[^;]*["'`]§["'`]\]?\s*:|["'`;{[]\s*§\s*:/i;
/** Contexts where the word may be a class, but Lime cannot be sure: a regular expression, or a Ruby symbol. */
const UNREAD = /\\b§|class.*[^\w:]:§|[(=,]\s*\/\^?§(?:\\b|\$?\/[gi]*[.,)])/;
/** Matches a variable that is passed directly as a class or selector, and is not compared or used as a key. */
const AS_CLASS = /(?:class\w*(?:\.\w+)?|clsx|\bc[xn]|closest|querySelector\w*)\]?\s*[(=:](?:[^()<>;=:]|\s:|[=!]==?)*(?<![=!]=\s*|\w\[)§(?!\s*[=!]=)/i;
const KEY = /(?<![.:"'`])§\s*:|(?<!%\w)[{,]\s*§\s*[,}=]/;
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const MAYBE = 'contains the same word, which may or may not refer to it';
const wholeWord = (name) => new RegExp(String.raw `(?<=^|[^\w&\xC0-\u1FFF-]|\\b)(?<!\}(?=-))${(0,base_text/* escapeRegExp */.Nt)(name)}(?![\w\xC0-\u1FFF-])`, 'g');
function refusal({ files }, { kind, name }, place, why) {
    const line = (0,base_text/* code */.aY)(`${place.file}:${files.lineOf(place)}`);
    return new errors/* LimeError */.Yk(`${(0,base_text/* code */.aY)((0,rules_rule/* spell */.lO)(kind, name))} cannot be renamed safely: ${line} ${why}.`);
}
/** Returns the occurrences of a name to rename in one file. Throws if any occurrence is ambiguous. */
function placesIn(project, at, file, facts) {
    const [{ files, queries }, isClass] = [project, at.kind === 'class'];
    const [{ definitions, uses, computesClasses }, { text }] = [files.facts(file), files.lines(file)];
    const [source, family] = [(0,comment_spans/* withoutComments */.f)(text).replaceAll('§', ' '), files.family(file)];
    const around = ({ start, end }) => `${source.substring(start - 500, start)}§${source.slice(end, end + 99)}`;
    const all = (name) => [...source.matchAll(wholeWord(name))].map(({ index }) => ({ file, name, start: index, end: index + name.length }));
    /** Returns the variable that a string is assigned to, and the code around each read. An export adds an empty read. */
    function variableOf({ start, isHeld }) {
        const declared = /(export )?\b(?:const|var|enum) ([\w$]+)/g;
        const assigned = /(export \w+ )?\b([\w$]+)\s*[=:]\s*["'`][^"'`\n]*$/g;
        const found = [...source.slice(0, start).matchAll(isHeld ? declared : assigned)].at(-1);
        const reads = found ? all(found[2]).filter((read) => read.start < found.index || read.start > start) : [];
        return [found?.[2] ?? 'class', [...reads.map(around), ...(found?.[1] ? [''] : [])]];
    }
    function refusalReasonOf(fact) {
        const { name, kind, rule, role, isHeld } = fact;
        if ((0,pattern/* isPattern */.Pt)(name))
            return `has the pattern ${(0,base_text/* code */.aY)((0,pattern/* showPattern */.uz)(name))}, which can match it`;
        if (rule && (name !== at.name || kind !== at.kind))
            return `has ${(0,base_text/* code */.aY)((0,rules_rule/* spell */.lO)(kind, name))}, which applies to the same elements`;
        const written = files.textOf(fact).replace(/\\3(\d) ?(?=.)|\\/g, '$1');
        if (written !== name && `--${written}` !== name)
            return 'builds the name from parts';
        // If the rule's span is just the name, this is a string in a Sass variable or in a stylesheet that did not parse.
        if (rule)
            return rule.start === fact.start && rule.end === fact.end && MAYBE;
        if (!isClass)
            return /(?:anchor|timeline)[\w-]*(?:\(|\s*:)[^;{}(]*§/.test(around(fact)) && MAYBE;
        if (!isHeld && (fact.evidence === 'exact' || fact.module !== undefined))
            return false;
        const isKey = IDENTIFIER.test(name) && KEY.test(around(fact).replace(/(?<=[{,]\s*)["']§["'](?=\s*:)/, '§'));
        const [variable, reads] = variableOf(fact);
        const fits = (read) => !OTHER_NAME.test(read) && (/class|css/i.test(variable) || AS_CLASS.test(read));
        return ((isKey && role === 'sets') || role === 'mentions' || !reads.every(fits)) && MAYBE;
    }
    const places = new Map();
    const isWord = (fact) => !fact.kind && files.textOf(fact) === at.name;
    const strengthOf = ({ evidence, role }) => Number(evidence === 'exact') - Number(role === 'mentions');
    for (const fact of facts.toSorted((a, b) => strengthOf(b) - strengthOf(a))) {
        if (isWord(fact) || fact.role === 'variant' || (places.has(fact.start) && fact.evidence === 'string'))
            continue;
        // In a component with no computed classes, a key such as `{ open: true }` is state and cannot become a class.
        const mayBeState = fact.evidence === 'string' && family === 'markup' && !computesClasses;
        if (mayBeState && /[{,]\s*§\s*:\s*(?:true|false)/.test(around(fact)))
            continue;
        const doubt = refusalReasonOf(fact);
        if (doubt)
            throw refusal(project, at, fact, doubt);
        places.set(fact.start, fact);
    }
    const known = [...definitions, ...uses].filter(({ name, kind }) => name === at.name && kind);
    const settled = all(at.name).filter((place) => {
        const [near, holds] = [around(place), (fact) => (0,lines/* contains */.g)(fact, place.start)];
        if (facts.some((fact) => fact.role === 'variant' && holds(fact)))
            return places.set(place.start, place);
        if (known.some(holds))
            return true;
        // For a string assigned to a variable, also test the string as if it were inlined at each read of the variable.
        const quoted = /["'`][^"'`\n]*§/.exec(near)?.[0];
        const reads = variableOf(place)[1].map((read) => read.replace('§', () => quoted));
        const is = (pattern) => pattern.test(near) || (reads[0] && reads.every((read) => pattern.test(read)));
        if (is(isClass ? IN_SELECTOR : IN_CSS))
            return places.set(place.start, place);
        if (is(OTHER_NAME) || ADDRESS.test(near))
            return true;
        // After a word, as in `git --color`, the name is a command-line flag and not a custom property.
        const mayBe = family === 'style' ? /\.§/.test(near) || !isClass : !isClass && !/\w §/.test(near);
        if (mayBe || UNREAD.test(near))
            throw refusal(project, at, place, MAYBE);
        return !isClass;
    });
    // Parsing records only a word's first occurrence, so mask the handled ones and parse again to find any others.
    const masks = settled.map((place) => ({ ...place, text: '_'.repeat(at.name.length) }));
    const start = (0,extract/* extract */.o6)(files.source(file).language, (0,fix_edits/* applyEdits */.ct)(text, masks), queries).words.get(at.name);
    if (start !== undefined && facts.some(isWord))
        throw refusal(project, at, { file, start, end: start }, MAYBE);
    return [...places.values()].map((place) => ({ ...place, around: around(place) }));
}
/** Builds the edit for one occurrence in the syntax that it needs: `styles.a` may have to become `styles['a-b']`. */
function editOf(project, at, place, newName) {
    const { file, start, end, around } = place;
    const written = project.files.textOf(place);
    const isCode = place.role === 'sets' && IDENTIFIER.test(written) && !/compose[s-][^;{}]*§/.test(around);
    const isMember = isCode && place.module !== undefined;
    const isCamel = isMember && (place.name !== at.name || project.bundlers.onlyCamelCases(file));
    const name = isCamel ? (0,base_text/* camelCase */.xQ)(newName) : newName;
    const edit = (text, before = 0, after = 0) => ({ file, start: start - before, end: end + after, text, name });
    if (!isCode)
        return edit(name);
    if (/\sclass:§(?!\s*=)/.test(around))
        return edit(`${name}={${written}}`);
    // Astro's `define:vars` leaves the dashes out.
    const bare = at.kind === 'property' ? name.slice(2) : name;
    const key = IDENTIFIER.test(bare) ? bare : /[=:]\s*'[^']*§/.test(around) ? `"${bare}"` : `'${bare}'`;
    const [, object, dot] = (isMember && key !== bare && /([\w$]*)\s*!?(\??\.\s*)§/.exec(around)) || [];
    const isImported = isMember && /\bimport\b[^"';()]*\{[^{}]*§/.test(around);
    if ((isImported && key !== bare) || (object && project.files.includes(file, `* as ${object} `)))
        throw refusal(project, at, place, 'imports it by name. Choose a name without a dash');
    if (isImported)
        return edit(/§\s+as\b/.test(around) ? key : `${key} as ${written}`);
    if (dot)
        return edit(`[${key}]`, dot[0] === '?' ? 0 : dot.length);
    // Ruby: `:open` needs quotes if the new name has a dash, and the shorthand `open:` needs its value written.
    if (/[^\w:]:§/.test(around) && key !== bare)
        return edit(`"${bare}"`);
    if (/§:\s*[,)}]/.test(around))
        return edit(`${key}: ${written}`, 0, 1);
    return edit(!KEY.test(around) ? bare : /§\s*:/.test(around) ? key : `${key}: ${written}`);
}

// EXTERNAL MODULE: ./src/tokens/variables.ts + 1 modules
var tokens_variables = __webpack_require__(25043);
;// CONCATENATED MODULE: ./src/analysis/variable-rename.ts





/** Returns every definition and read of a Sass or Less variable. Throws if one may belong to another variable. */
function placesOfVariable(project, at) {
    const { variables, roles, files } = project;
    const here = variables.placesIn(at.file).find(({ start }) => start === at.start);
    const sourcesOf = (definition) => variables.readsOf(definition).flatMap((read) => variables.sourcesOf(read).definitions);
    const definitions = [...(0,collections/* reachable */.Gq)(variables.sourcesOf(here).definitions, sourcesOf)];
    if (definitions.length === 0)
        throw refusal(project, at, at, 'has it, but it is a local, or is defined outside the project');
    const reads = (0,collections/* unique */.Am)(definitions.flatMap((one) => variables.readsOf(one)));
    // If a parameter, local or map key has the same name, its reads cannot be told from this variable's.
    const unsure = reads.find((read) => read.role === 'binds');
    if (unsure)
        throw refusal(project, at, unsure, MAYBE);
    const shared = definitions.find(({ file }) => variables.hasLibrary(file));
    if (shared)
        throw refusal(project, at, shared, 'defines it, and a library that is imported may read it');
    const places = [...definitions, ...reads].map(({ name, file, start, end }) => ({
        name,
        file,
        start,
        end,
        around: '',
    }));
    const foreign = places.find(({ file }) => roles.of(file) === 'foreign');
    if (foreign)
        throw refusal(project, at, foreign, 'has it, in a vendored or generated file');
    // A build script may pass the variable in. Sass treats `-` and `_` as the same character.
    for (const name of (0,collections/* unique */.Am)([at.name, at.name.replaceAll('-', '_'), at.name.replaceAll('_', '-')])) {
        const file = files.withWord(name.slice(1)).find((one) => files.family(one) === 'code' && files.includes(one, name));
        if (file)
            throw refusal(project, at, { file, start: files.lines(file).text.indexOf(name), end: 0 }, MAYBE);
    }
    return places;
}
function editsOfVariable({ variables, files }, { name, places }, typed) {
    const to = typed.replace(/^[$@]/, '');
    if (!/^[a-z][\w-]*$/i.test(to))
        throw new errors/* LimeError */.Yk(`${(0,base_text/* code */.aY)(typed)} is not a plain name. Use letters, digits, - and _.`);
    const wanted = (0,tokens_variables/* keyOf */.T)(name[0] + to);
    const candidates = variables.holdersOf(wanted).flatMap(variables.placesIn);
    if (candidates.some((place) => (0,tokens_variables/* keyOf */.T)(place.name) === wanted))
        throw new errors/* LimeError */.Yk(`${(0,base_text/* code */.aY)(wanted)} is already in use. Choose another name.`);
    // Replace only the end of the name, to keep any `@forward` prefix and the braces of Less's `@{name}`.
    return places.map((place) => {
        const end = place.end - Number(files.textOf(place).endsWith('}'));
        return { file: place.file, start: end - (name.length - 1), end, text: to };
    });
}

;// CONCATENATED MODULE: ./src/analysis/rename.ts










/** Returns the definitions and uses to rename. Rules that apply to the same element must be renamed together. */
function factsOf(project, at) {
    const { names, links, roles, packages, scopes, bundlers } = project;
    const { kind, name, definitions } = at;
    const meets = ({ file }) => packages.meet(at.file, file) || packages.meet(file, at.file);
    const isRead = (use) => (use.kind ?? kind) === kind && roles.of(use.file) !== 'prose' && meets(use);
    const uses = [...names.usesAnywhere(name)].filter(isRead);
    const patterns = names.definitionPatterns(name).filter((rule) => uses.some((use) => scopes.reaches(use, rule)));
    const isOwn = (fact) => meets(fact) && !roles.isBuilt(fact.file) && /^--.*[^\uFFFC]/.test(fact.name);
    if (kind === 'property')
        return [...names.definitions(name), ...patterns, ...uses].filter(isOwn);
    if (!definitions[0])
        return uses.filter((use) => scopes.moduleOf(use) === scopes.moduleOf(at));
    const isSpelled = (use) => use.name === name || use.name !== (0,base_text/* camelCase */.xQ)(name) || bundlers.mayCamelCase(use.file);
    const linked = (0,collections/* reachable */.Gq)(definitions, (fact) => {
        if ('rule' in fact)
            return [...links.usesOf(fact, 'source'), ...links.usesOf(fact, 'tests')].filter(isSpelled);
        return fact.kind ? links.definitionsOf(fact) : [];
    });
    const rules = [...linked].filter((fact) => 'rule' in fact);
    // Unlike a CSS Module's class, a scoped class keeps its name in the DOM, so any script can query it.
    if (rules.some((rule) => scopes.reachOf(rule).kind === 'component'))
        for (const use of uses)
            if (use.role === 'selects' && !names.definers(name).includes(use.file))
                linked.add(use);
    const far = (0,collections/* find */.I6)(linked, (use) => 'role' in use && !!use.kind && !rules.some((rule) => scopes.isNear(use, rule)));
    if (far)
        throw refusal(project, at, far, MAYBE);
    return [...linked, ...patterns];
}
const isLocal = ({ scopes }, at) => at.definitions.some((one) => scopes.reachOf(one).kind === 'module');
/** Returns the class, custom property or variable at an offset with its occurrences. Throws if renaming is unsafe. */
function renameableAt(project, file, offset) {
    const { files, thirdParty, tailwind, tokens, roles } = project;
    const at = (0,lookup/* nameAt */.Dc)(project, file, offset);
    if (at?.kind === 'variable')
        return { ...at, places: placesOfVariable(project, at) };
    if (at?.kind !== 'class' && at?.kind !== 'property')
        throw new errors/* LimeError */.Yk('Lime renames classes, custom properties, and Sass and Less variables. Put the cursor on one.');
    const { name } = at;
    const isInTheme = tokens.named(name).some(({ context }) => (0,style_context/* isInTailwindTheme */.d)(context));
    const library = ((isInTheme || tailwind.knows(name, file) || tailwind.hasProperty(name, file)) && 'Tailwind') ||
        (thirdParty.around(file).installedReads.has(name) && 'an installed package') ||
        (thirdParty.setterOf(name, file) ?? thirdParty.definerOf(name, file));
    if (library && !isLocal(project, at))
        throw refusal(project, at, at, `has it, but ${library} relies on that name`);
    const byFile = (0,collections/* groupBy */.$z)(factsOf(project, at), (fact) => fact.file);
    // The parser does not find classes in regular expressions, so search the text for `\bname\b`.
    const matchers = isLocal(project, at) ? [] : files.paths.filter((path) => files.includes(path, `\\b${name}\\b`));
    for (const path of matchers)
        if (roles.of(path) === 'source' && !byFile.has(path))
            byFile.set(path, []);
    const places = [...byFile].flatMap(([path, facts]) => placesIn(project, at, path, facts).sort((a, b) => a.start - b.start));
    const foreign = places.find((place) => roles.of(place.file) === 'foreign');
    if (foreign)
        throw refusal(project, at, foreign, 'has it, in a vendored or generated file');
    return { ...at, places };
}
function renameEdits(project, at, typed) {
    if (at.kind === 'variable')
        return editsOfVariable(project, at, typed);
    const { files, names, vocabulary, scopes, tailwind, queries } = project;
    const [isClass, isMember] = [at.kind === 'class', isLocal(project, at)];
    const to = isClass ? typed.replace(/^\./, '') : typed.replace(/^(?:--)?/, '--');
    if (!(isClass ? /^-?[\p{L}_][\p{L}\d_-]*$/u : /^--[\p{L}\d_-]+$/u).test(to))
        throw new errors/* LimeError */.Yk(`${(0,base_text/* code */.aY)(typed)} is not a plain name. Use letters, digits, - and _.`);
    const isSame = ({ name }) => name !== at.name && (isMember ? (0,base_text/* camelCase */.xQ)(name) === (0,base_text/* camelCase */.xQ)(to) : name === to);
    const known = (isClass ? vocabulary.classesFor(at.file) : vocabulary.propertiesFor(at.file)).flat();
    const isKnown = known.includes(to) || tailwind.knows(to, at.file) || tailwind.hasProperty(to, at.file);
    if ((isKnown && !isMember) || at.places.some(({ rule, file }) => rule && names.definitionsIn(file).all.some(isSame)))
        throw new errors/* LimeError */.Yk(`${(0,base_text/* code */.aY)(to)} is already defined. Choose another name.`);
    const user = (0,collections/* find */.I6)(names.exactUses(to), (use) => at.definitions.some((rule) => scopes.reaches(use, rule)));
    if (user)
        throw refusal(project, at, user, `already uses ${(0,base_text/* code */.aY)(to)}. Choose another name`);
    return [...(0,collections/* groupBy */.$z)(at.places, ({ file }) => file)].flatMap(([file, places]) => {
        const edits = places.map((place) => editOf(project, at, place, to));
        // Safety check: the edited file must parse to the same names as before, except for the renamed one.
        const before = files.facts(file);
        const after = (0,extract/* extract */.o6)(files.source(file).language, (0,fix_edits/* applyEdits */.ct)(files.lines(file).text, edits), queries);
        const [was, is] = [namesIn(before), namesIn(after)];
        const changed = was.find(({ name, ...span }, index) => {
            const own = places.findIndex(({ start }) => (0,lines/* contains */.g)(span, start));
            return is[index]?.name !== (own < 0 ? name : name.replace(wholeWord(places[own].name), edits[own].name));
        });
        const isBroken = after.problem !== before.problem || (after.syntaxErrors ?? 0) > (before.syntaxErrors ?? 0);
        if (!changed && !isBroken && is.length === was.length)
            return edits;
        const { name, start, end } = changed ?? places[0];
        throw refusal(project, at, { file, start, end }, `has ${(0,base_text/* code */.aY)(name)}, which the edit would break`);
    });
}
/** Lists a file's names in source order, without duplicates. Keyframes uses are only guesses, so they are left out. */
function namesIn({ definitions, uses }) {
    const all = [...definitions, ...uses.filter(({ kind }) => kind !== 'keyframes')].sort((a, b) => a.start - b.start);
    return [...new Map(all.map((fact) => [`${fact.start} ${fact.name}`, fact])).values()];
}

// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(86155);
// EXTERNAL MODULE: ./src/extract/style/comments.ts
var comments = __webpack_require__(62505);
// EXTERNAL MODULE: ./src/tokens/color.ts
var tokens_color = __webpack_require__(749);
;// CONCATENATED MODULE: ./src/lsp/colors.ts



const REFERENCE = /var\(\s*(--[\w-]+)\s*\)|(?<=var\(\s*)--[\w-]+|(?<![\w-])(?:[\w-]+\.)?([$@][\w-]+)(?![\w-]|\s*:)/g;
const clamped = (channel) => Math.min(1, Math.max(0, channel));
/** Returns a swatch for each use of a colour token. The editor's own CSS support already draws them for literals. */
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
/** Returns the text that the colour picker inserts. The token is kept unless the user picks a different colour. */
function presentationsOf(written, before, picked) {
    const hex = ({ red, green, blue, alpha }) => (0,tokens_color/* hexOf */.ZD)({ r: red, g: green, b: blue, alpha });
    // In `var(--a, red)` the swatch covers only `--a`, and a colour in that position would be invalid.
    const staysAsItIs = written.startsWith('--') || (before !== undefined && hex(before) === hex(picked));
    return [{ label: staysAsItIs ? written : hex(picked) }];
}

// EXTERNAL MODULE: ./node_modules/vscode-languageserver/lib/common/api.js
var api = __webpack_require__(92104);
// EXTERNAL MODULE: ./src/model/vocabulary.ts
var vocabulary = __webpack_require__(38053);
// EXTERNAL MODULE: ./src/rules/hardcoded-value.ts
var hardcoded_value = __webpack_require__(73839);
// EXTERNAL MODULE: ./src/tokens/scales.ts
var scales = __webpack_require__(96755);
;// CONCATENATED MODULE: ./src/lsp/completion.ts








/** Half-typed code seldom parses, so these regexes detect the context from the text before the cursor. */
const IN_CLASSES = /\b(?:class(?:Name|List)?|class:list)\s*[=:]\s*(?:"[^"]*|'[^']*|\{[^<>]*["'`][^"'`]*)$|\b(?:classList\.\w+|addClass|clsx|classNames|cn|cx)\([^)]*["'`][^"'`]*$|@(?:apply|extend)\s[^;]*$|(?:querySelector(?:All)?|closest)\(["'`][^"'`]*\.$/;
const IN_MEDIA = /@media[^{;]*\(\s*$/;
const IN_VAR = /var\(\s*$/;
const IN_VALUE = /([\w-]+)\s*:[^;{}:]*$/;
const PAINTS = /color|background|^border(?!.*radius)|outline|fill|stroke|shadow/;
function completionsAt(project, file, offset) {
    const { text } = project.files.lines(file);
    const recent = text.slice(Math.max(0, offset - 400), offset);
    const typed = /[$@]?[\w-]*$/.exec(recent)[0];
    const before = recent.slice(0, recent.length - typed.length);
    const range = rangeOf(project, { file, start: offset - typed.length, end: offset });
    const items = () => {
        if (IN_MEDIA.test(before))
            return customMedia(project, file);
        const property = (0,base_text/* kebabCase */.kW)(IN_VALUE.exec(before)?.[1] ?? '');
        const ranked = (kind, spell = String) => byScale(project, file, property, tokens(project, file, kind, spell));
        if (IN_VAR.test(before))
            return ranked('property');
        const namespace = /([\w-]+)\.$/.exec(before)?.[1];
        const isOfModule = ({ label }) => project.variables.sourcesOf({ name: label, namespace, role: 'reads', file, start: offset, end: offset })
            .definitions.length > 0;
        if (typed[0] === '$')
            return ranked('sass').filter((item) => !namespace || isOfModule(item));
        if (typed[0] === '@' && project.files.language(file) === 'less')
            return ranked('less');
        const members = membersAfter(project, file, before, offset - typed.length);
        if (members)
            return members;
        if (IN_CLASSES.test(before))
            return classes(project, file);
        // Without `var(`, only the tokens that suit the property are worth offering.
        return PAINTS.test(property) || (0,scales/* scaleOf */._)(property)
            ? ranked('property', (name) => `var(${name})`).filter(({ sortText }) => sortText[0] === '0')
            : [];
    };
    return items().map((item) => ({ ...item, textEdit: { range, newText: item.insertText ?? item.label } }));
}
/** Returns the classes available in a file, with the project's own sorted before those of its libraries. */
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
/** Sorts the tokens that suit a CSS property first: colours for `color`, or the token family that similar rules use. */
function byScale(project, file, property, items) {
    const scale = (0,scales/* scaleOf */._)(property);
    const stems = new Set(scale ? (0,hardcoded_value/* habitOf */.Ab)(project)(scale)(file).reads.map(({ name }) => (0,hardcoded_value/* scaleStemOf */.nh)(name)) : []);
    const suits = ({ label, kind }) => stems.has((0,hardcoded_value/* scaleStemOf */.nh)(label)) || (kind === api.CompletionItemKind.Color && PAINTS.test(property));
    return items.map((item, at) => ({ ...item, sortText: `${suits(item) ? 0 : 1}${String(at).padStart(5, '0')}` }));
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
        // A name with a dash needs `styles["a-b"]`, so also delete the dot that was typed.
        const dot = rangeOf(project, { file, start: start - (before.endsWith('?.') ? 0 : 1), end: start });
        return { ...item, insertText: `[${JSON.stringify(label)}]`, additionalTextEdits: [{ range: dot, newText: '' }] };
    });
}

// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
;// CONCATENATED MODULE: ./src/lsp/hover.ts





const MOST_RULES = 3;
const MOST_LINES = 15;
const MOST_FILES = 5;
/** Builds the hover for a name: the CSS rules that define it, whether it is in use, and the files that use it. */
function hoverAt(project, file, offset, isMarkdown) {
    const shownCss = (css) => (isMarkdown ? (0,base_text/* fenced */.OF)('css', css) : css);
    const linked = (0,lookup/* linkAt */._m)(project, file, offset);
    if (!linked)
        return null;
    const rules = (0,paths/* nearestFirst */.F8)(file, linked.definitions)
        .slice(0, MOST_RULES)
        .map((definition) => {
        const lines = project.files
            .textOf({ ...definition.rule, file: definition.file })
            .slice(0, 2000)
            .split(/\r?\n/);
        const shown = [...lines.slice(0, MOST_LINES), ...(lines.length > MOST_LINES ? ['…'] : [])].join('\n');
        return `${(0,base_text/* code */.aY)(`${definition.file}:${project.files.lineOf(definition)}`)}\n${shownCss(shown)}`;
    });
    const utility = linked.kind === 'class' && project.tailwind.cssOf(linked.name, file);
    if (utility)
        rules.push(shownCss(utility));
    const users = (0,collections/* unique */.Am)(linked.uses.map((use) => use.file));
    const more = users.length > MOST_FILES ? ` and ${users.length - MOST_FILES} more` : '';
    const reach = users.length > 0 ? [`Used in ${users.slice(0, MOST_FILES).map(base_text/* code */.aY).join(', ')}${more}.`] : [];
    return {
        range: rangeOf(project, linked),
        contents: {
            kind: isMarkdown ? 'markdown' : 'plaintext',
            value: [...rules, (0,lookup/* explain */.WE)(project, linked).reason, ...reach].join('\n\n'),
        },
    };
}

// EXTERNAL MODULE: ./src/base/report.ts
var report = __webpack_require__(2787);
// EXTERNAL MODULE: ./src/fix/plan.ts + 3 modules
var plan = __webpack_require__(63138);
// EXTERNAL MODULE: ./src/fix/verify.ts
var verify = __webpack_require__(19814);
;// CONCATENATED MODULE: ./src/lsp/quick-fixes.ts





const COMMENTS = { style: ['/*', ' */'], markup: ['<!--', ' -->'] };
function quickFixesOf(project, finding) {
    const { file, name, rule, suggestion, line } = finding;
    // Fixing a typo is meant to change the page. A deletion or a colour swap is not, so it must be safe for `lime fix`.
    const isSound = (0,report/* isFixable */.G4)(finding) || (suggestion !== undefined && rule !== 'hardcoded-color');
    const lines = project.files.lines(file);
    const replacement = finding.fix && [{ ...lines.spanOfRange(finding.fix), text: suggestion }];
    const removal = () => {
        const planned = (0,plan/* editsFor */.L7)(project, isSound ? [finding] : []).get(file) ?? [];
        return planned.length > 0 && !(0,verify/* faultOf */.K)(project, file, (0,fix_edits/* applyEdits */.ct)(lines.text, planned), [finding]) ? planned : [];
    };
    const edits = (replacement ?? removal()).map((edit) => ({
        range: rangeOf(project, { ...edit, file }),
        newText: edit.text,
    }));
    const title = suggestion
        ? `Replace with ${suggestion}${isSound ? '' : ' (may change the page)'}`
        : `Remove the unused ${name}`;
    const fixes = edits.length > 0 ? [{ title, edits, isPreferred: isSound }] : [];
    // Offer `lime-ignore` only where a comment is sure to be valid: in a stylesheet, or before a tag in an HTML file.
    const text = lines.textOf(line);
    const family = project.files.family(file);
    const [open, close] = (family === 'style' || (project.files.language(file) === 'page' && /^\s*<\w/.test(text))
        ? COMMENTS[family]
        : undefined) ?? [];
    if (!open || rule === 'unused-ignore')
        return fixes;
    const start = { line: line - 1, character: 0 };
    const newText = `${/^\s*/.exec(text)[0]}${open} lime-ignore ${rule}${close}${lines.text.includes('\r\n') ? '\r\n' : '\n'}`;
    return [
        ...fixes,
        { title: `Ignore ${rule} here`, edits: [{ range: { start, end: start }, newText }], isPreferred: false },
    ];
}

;// CONCATENATED MODULE: ./src/lsp/requests.ts













const locate = (session, project, places) => places.map((place) => ({ uri: session.uriOf(place.file), range: rangeOf(project, place) }));
function answerRequests(connection, sessions, takesMarkdown) {
    /** Answers a request about a document. A `LimeError`, such as a refused rename, is sent back as an LSP error. */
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
    connection.onHover((request) => at(request, (project, file, offset) => hoverAt(project, file, offset, takesMarkdown())));
    connection.onDefinition((request) => at(request, (project, file, offset, session) => locate(session, project, (0,paths/* nearestFirst */.F8)(file, (0,lookup/* nameAt */.Dc)(project, file, offset)?.definitions ?? []))));
    connection.onReferences((request) => at(request, (project, file, offset, session) => {
        const { uses = [], definitions = [] } = (0,lookup/* linkAt */._m)(project, file, offset) ?? {};
        return locate(session, project, [...(request.context.includeDeclaration ? definitions : []), ...uses]);
    }));
    connection.onPrepareRename((request) => at(request, (project, file, offset) => rangeOf(project, renameableAt(project, file, offset))));
    connection.onRenameRequest((request) => at(request, (project, file, offset, session) => {
        const changes = {};
        for (const edit of renameEdits(project, renameableAt(project, file, offset), request.newName))
            (changes[session.uriOf(edit.file)] ??= []).push({ range: rangeOf(project, edit), newText: edit.text });
        return { changes };
    }));
    connection.onDocumentColor(async (request) => (await at(request, swatchesIn)) ?? []);
    connection.onColorPresentation(async ({ textDocument, range, color }) => (await at({ textDocument, position: range.start }, (project, file, start) => {
        const written = project.files.textOf({ file, start, end: offsetOf(project, file, range.end) });
        const swatch = swatchesIn(project, file).find((other) => offsetOf(project, file, other.range.start) === start);
        return presentationsOf(written, swatch?.color, color);
    })) ?? []);
    connection.onCodeAction(({ textDocument, range, context }) => at({ textDocument }, async (project, file) => {
        if (context.only?.every((kind) => kind !== '' && kind !== main.CodeActionKind.QuickFix))
            return [];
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
// EXTERNAL MODULE: ./src/model/project.ts + 11 modules
var project = __webpack_require__(80015);
// EXTERNAL MODULE: ./src/snapshot/snapshot.ts
var snapshot = __webpack_require__(94330);
// EXTERNAL MODULE: ./src/analysis/context.ts + 6 modules
var analysis_context = __webpack_require__(14848);
;// CONCATENATED MODULE: ./src/analysis/live.ts



/** A project that includes an editor's unsaved changes. After an edit, only the edited file is parsed again. */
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
        const context = await (0,analysis_context/* contextFor */.BT)(saved, undefined, options);
        await saved.load();
        const { files, prefilters } = new project/* Project */.M(saved, context);
        await context.store.prepare(prefilters.styleHolders().map((file) => files.source(file)));
        return new LiveProject(saved, context);
    }
    /** Sets the editor's text for each open file. All other files keep their saved text. */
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
        this.#forgetDrafts(snapshot);
        this.#isStale = false;
        return (this.#current = new project/* Project */.M(snapshot, (0,analysis_context/* withWordsOf */.tV)(this.#context, this.#saved, snapshot)));
    }
    /** Frees outdated unsaved versions of files. Each keystroke makes one, and they would otherwise stay in memory. */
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






/** One project open in the editor. It maps URIs to paths, and analyzes the files with their unsaved changes. */
class Session {
    #workspace;
    /** The root path as the editor knows it, which may go through a symlink. */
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
    /** Converts a URI to a root-relative path. Returns undefined outside the workspace, and in `node_modules`. */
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
    /** Discards the loaded project after files changed on disk. The next request reads them again. */
    reload() {
        this.#live = this.#loader();
    }
    #loader() {
        return (0,lazy/* untilItFails */.FN)(async () => LiveProject.open(await this.#workspace.snapshot(), { root: this.root }));
    }
    /** Runs `work` on the current project. Calls are queued, so that no edit changes the project while one runs. */
    use(work) {
        const result = this.#queue.then(async () => {
            const live = await this.#live();
            const texts = this.#documents().flatMap((document) => {
                const path = this.pathOf(document.uri);
                return path === undefined ? [] : [[path, document.getText()]];
            });
            live.setTexts(new Map(texts));
            return (0,lazy/* whenLoaded */.Id)(() => work(live.project));
        });
        this.#queue = result.catch(() => undefined);
        return result;
    }
}

;// CONCATENATED MODULE: ./src/lsp/sessions.ts


/** Keeps one session per project in the editor's workspace. Folders of the same repository share a session. */
class Sessions {
    #byFolder = new Map();
    #documents;
    constructor(documents) {
        this.#documents = documents;
    }
    get all() {
        return [...new Set(this.#byFolder.values())];
    }
    /** Opens a session for a workspace folder. Folders that are not on the local disk are ignored. */
    async add(uri) {
        if (!uri.startsWith('file:'))
            return;
        const session = await Session.open((0,external_node_url_.fileURLToPath)(uri), this.#documents);
        this.#byFolder.set(uri, this.all.find(({ root }) => root === session.root) ?? session);
    }
    remove(uri) {
        this.#byFolder.delete(uri);
    }
    /** Returns the innermost project that contains a document, and the document's path in it. */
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
    let [canWatch, takesMarkdown] = [false, true];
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
        takesMarkdown = capabilities.textDocument?.hover?.contentFormat?.[0] !== main.MarkupKind.PlainText;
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
    answerRequests(connection, sessions, () => takesMarkdown);
    documents.listen(connection);
    connection.listen();
    return new Promise(() => { });
}


/***/ })

};
