const require_lazy = require("./lazy.js");
const require_sarif = require("./sarif.js");
const require_libesm = require("./libesm.js");
const require_assets = require("./assets.js");
const require_grammars = require("./grammars.js");
const require_pattern = require("./pattern.js");
const require_loads = require("./loads.js");
const require_comments = require("./comments.js");
const require_rules = require("./rules.js");
const require_rule = require("./rule.js");
const require_context = require("./context.js");
// src/compare/differences.ts
function differencesOf(before, after, all) {
	const [oldUses, newUses] = [usesByName(before), usesByName(after)];
	const isRecounted = (name) => !all && symmetricDifference(oldUses.get(name) ?? [], newUses.get(name) ?? []).size === 0;
	const used = differing(oldUses, newUses, all);
	const words = all ? [...before.words.keys(), ...after.words.keys()] : [...symmetricDifference(before.words.keys(), after.words.keys())];
	return {
		defined: differing(definitionsByName(before), definitionsByName(after), all),
		used: [...used.filter((name) => !isRecounted(name)), ...words.filter((word) => !word.startsWith("."))],
		recounted: used.filter(isRecounted)
	};
}
function importKey({ kind, specifier }) {
	return `${kind} ${specifier}`;
}
function definitionsByName({ definitions }) {
	const byName = new Map();
	for (const { name, kind, scope, passive, inMixin, leads } of definitions) require_assets.append(byName, name, `${kind} ${scope} ${passive} ${inMixin} ${leads !== void 0}`);
	return byName;
}
function usesByName({ uses }) {
	const byName = new Map();
	for (const { name, kind, evidence, role, module, stays, owner, optional, element } of uses) require_assets.append(byName, name, `${kind} ${evidence} ${role} ${module} ${stays} ${owner?.name} ${optional} ${element?.content}`);
	return byName;
}
function differing(before, after, all) {
	return require_assets.unique([...before.keys(), ...after.keys()]).filter((name) => all || before.get(name)?.sort().join() !== after.get(name)?.sort().join());
}
function symmetricDifference(a, b) {
	const [left, right] = [new Set(a), new Set(b)];
	return new Set([...[...left].filter((item) => !right.has(item)), ...[...right].filter((item) => !left.has(item))]);
}
// src/compare/load-changes.ts
function loadChangesOf(change) {
	const only = {
		base: [],
		head: []
	};
	const touched = {
		base: [],
		head: []
	};
	for (const file of change.bearing()) {
		const keyOf = ({ path, how }) => `${how} ${path}`;
		const [before = [], after = []] = require_sarif.SIDES.map((side) => file[side] === void 0 ? [] : change[side].loads.addressesIn(file[side]).map(keyOf));
		const isMoved = file.base !== file.head;
		const differing = symmetricDifference(before, after);
		for (const side of require_sarif.SIDES) {
			const [path, { loads, files }] = [file[side], change[side]];
			if (path === void 0) continue;
			if (isMoved ? before.length + after.length > 0 : differing.size > 0) {
				const changed = loads.in(path).filter((load) => isMoved || differing.has(keyOf(load)));
				only[side].push(...changed);
				touched[side].push(path, ...changed.flatMap(({ sheets }) => sheets));
			}
			if (isMoved && files.family(path) === "style") touched[side].push(path, ...loads.of(path).map((load) => load.file));
		}
	}
	const head = require_assets.unique([...touched.head, ...touched.base.flatMap((path) => change.headPathOf(path) ?? [])]).sort();
	return {
		only,
		files: {
			base: require_assets.unique([...touched.base, ...touched.head.flatMap((path) => change.basePathOf(path) ?? [])]).sort(),
			head
		}
	};
}
// src/compare/change.ts
const MOST_EDITS$1 = 2e3;
var Change = class {
	base;
	head;
	files;
	#byBase;
	#byHead;
	constructor(base, head, files = require_sarif.changedFiles(base.files.snapshot, head.files.snapshot)) {
		this.base = base;
		this.head = head;
		this.files = files;
		this.#byBase = new Map(files.map((file) => [file.base, file]));
		this.#byHead = new Map(files.map((file) => [file.head, file]));
	}
	bearing = require_assets.once(() => this.files.filter((file) => require_sarif.SIDES.some((side) => file[side] !== void 0 && this[side].roles.of(file[side]) !== "test")));
	judged = require_assets.memoize((side) => this.bearing().flatMap((file) => file[side] ?? []));
	loads = require_assets.once(() => loadChangesOf(this));
	headPathOf(basePath) {
		return this.#byBase.has(basePath) ? this.#byBase.get(basePath).head : basePath;
	}
	basePathOf(headPath) {
		return this.#byHead.has(headPath) ? this.#byHead.get(headPath).base : headPath;
	}
	baseLineOf(place) {
		const file = this.#byHead.get(place.file);
		const line = this.head.files.lineOf(place);
		return file ? this.#keptLines(file).baseByHead.get(line) : line;
	}
	isAdded(place) {
		return this.baseLineOf(place) === void 0;
	}
	isRemoved(place) {
		const file = this.#byBase.get(place.file);
		return file !== void 0 && !this.#keptLines(file).inBase.has(this.base.files.lineOf(place));
	}
	#keptLines = require_assets.memoize(({ base, head }) => {
		const baseByHead = base === void 0 || head === void 0 ? new Map() : matchLines(this.base.files.lines(base), this.head.files.lines(head));
		return {
			baseByHead,
			inBase: new Set(baseByHead.values())
		};
	});
};
function matchLines(base, head) {
	const [before, after] = [base, head].map((lines) => Array.from({ length: lines.count }, (_, index) => lines.textOf(index + 1).trim()));
	const kept = new Map();
	const parts = require_libesm.diffArrays(before, after, { maxEditLength: MOST_EDITS$1 });
	if (!parts) {
		const unmatched = require_assets.groupBy([...before.keys()].reverse(), (index) => before[index]);
		after.forEach((text, index) => {
			const twin = unmatched.get(text)?.pop();
			if (twin !== void 0) kept.set(index + 1, twin + 1);
		});
		return kept;
	}
	let [baseLine, headLine] = [1, 1];
	for (const { added, removed, count } of parts) {
		if (!added && !removed) for (let index = 0; index < count; index++) kept.set(headLine + index, baseLine + index);
		if (!added) baseLine += count;
		if (!removed) headLine += count;
	}
	return kept;
}
// src/compare/focus.ts
var Focus = class {
	#reused = new Set();
	#usedDifferently = new Set();
	#moved = new Set();
	#redefined = new Set();
	#chained = new Set();
	#restyled = new Set();
	#dependents = new Set();
	#change;
	#definitions;
	constructor(change) {
		this.#change = change;
		const limitsSources = change.head.tailwind.limitsSources();
		for (const file of limitsSources ? change.files : change.bearing()) this.#addFile(file);
		this.#addPages();
		for (const pattern of [...this.#usedDifferently].filter(require_pattern.isPattern)) for (const name of this.#matching(pattern)) {
			this.#changeUse(name);
			if (this.#moved.has(pattern)) this.#moved.add(name);
		}
		for (const pattern of [...this.#redefined].filter(require_pattern.isPattern)) this.#addUsersOf(pattern);
		if (limitsSources) for (const name of this.#reused) this.#redefined.add(name);
		this.#definitions = {
			base: this.#touchedDefinitions("base"),
			head: this.#touchedDefinitions("head")
		};
		for (const side of require_sarif.SIDES) for (const definition of this.#definitions[side]) this.#addOwnedBy(definition, side);
		for (const name of this.#chained) for (const side of require_sarif.SIDES) for (const definition of require_pattern.isPattern(name) ? [] : change[side].names.definitions(name)) {
			this.#definitions[side].push(definition);
			this.#addOwnedBy(definition, side);
		}
	}
	stylesheets() {
		const { names } = this.#change.head;
		return require_assets.unique([...this.#definitions.head, ...[...this.#usedDifferently].flatMap((name) => require_pattern.isPattern(name) ? [] : names.definitions(name))].map(({ file }) => file));
	}
	subjects(side) {
		const project = this.#change[side];
		const { names, files } = project;
		const changed = this.#change.judged(side);
		const uses = [
			...changed.flatMap((file) => names.usesIn(file).all.filter(this.#isTouched)),
			...[...this.#dependents].filter((file) => files.has(file) && project.getsFindings(file)).flatMap((file) => names.usesIn(file).all),
			...[...this.#redefined].flatMap((name) => require_pattern.isPattern(name) || this.#staysDefined(name) ? [] : [...names.exactUses(name, (file) => project.getsFindings(file))])
		];
		const loads = this.#change.loads();
		return {
			files: changed,
			uses: require_assets.unique(uses),
			definitions: require_assets.unique(this.#definitions[side]),
			loadFiles: loads.files[side],
			removedLoads: side === "head" ? loads.only.base : []
		};
	}
	#isTouched = ({ name }) => this.#reused.has(name) || this.#redefined.has(name);
	#touchedDefinitions(side) {
		const { names, files } = this.#change[side];
		const changed = new Set(this.#change.judged(side));
		const elsewhere = [...this.#usedDifferently].flatMap((name) => require_pattern.isPattern(name) ? [] : names.definitions(name)).filter(({ file }) => !changed.has(file));
		return [
			...[...changed].flatMap((file) => names.definitionsIn(file).all.filter(this.#isTouched)),
			...[...this.#restyled].filter((file) => files.has(file)).flatMap((file) => names.definitionsIn(file).all),
			...elsewhere.filter((definition) => this.#moved.has(definition.name) || this.#usesFromChange(definition, "base") !== this.#usesFromChange(definition, "head"))
		];
	}
	#usesFromChange(definition, side) {
		const uses = this.#change[side].links.usesAmong(definition, this.#change.judged(side)).filter(({ file }) => this.#change[side].roles.of(file) !== "test");
		return uses.some(({ owner }) => !owner) ? "used" : require_assets.unique(uses.map(({ owner, file }) => `${owner?.name} ${file}`)).sort().join();
	}
	#staysDefined(name) {
		const [before, after] = require_sarif.SIDES.map((side) => {
			const { names, scopes, packages, pages, roles, files } = this.#change[side];
			const definitions = names.definitions(name).filter(({ file }) => roles.of(file) !== "test" && roles.of(file) !== "prose");
			const keyOf = ({ kind, file }) => `${kind} ${packages.homeOf(file)} ${files.language(file) === "svg" ? file : pages.standingOf(file)}`;
			const global = new Set(definitions.filter((definition) => scopes.reachOf(definition).kind === "global").map(keyOf));
			return global.size > 0 && definitions.every((definition) => global.has(keyOf(definition))) ? [...global].sort().join() : void 0;
		});
		return before !== void 0 && before === after && !this.#change.head.tailwind.limitsSources();
	}
	#addPages() {
		const change = this.#change;
		const candidates = require_sarif.SIDES.flatMap((side) => {
			const { loads, documents } = change[side];
			const other = change[side === "base" ? "head" : "base"].documents;
			const isOtherKind = (file) => documents.isWhole(file) !== other.isWhole(file) || documents.namesItsStyles(file) !== other.namesItsStyles(file);
			return [...change.loads().files[side], ...change.judged(side).filter(isOtherKind)].flatMap((file) => [...loads.withLoaded(file)]);
		});
		for (const file of require_assets.unique(candidates)) {
			if (change.base.pages.standingOf(file) === change.head.pages.standingOf(file)) continue;
			this.#restyled.add(file);
			this.#dependents.add(file);
			for (const { files } of require_sarif.SIDES.map((side) => change[side]).filter(({ files }) => files.has(file))) {
				const { definitions, uses, words } = files.facts(file);
				for (const { name } of definitions) this.#redefine(name);
				for (const name of [...uses.map((use) => use.name), ...words.keys()]) this.#moved.add(name);
			}
		}
		for (const name of this.#moved) this.#changeUse(name);
	}
	#addOwnedBy({ name, file }, side) {
		for (const use of this.#change[side].names.ownedIn(file).get(name) ?? []) for (const owned of require_pattern.isPattern(use.name) ? this.#matching(use.name) : [use.name]) this.#chained.add(owned);
	}
	#addFile(file) {
		const change = this.#change;
		const [before, after] = require_sarif.SIDES.map((side) => file[side] === void 0 ? require_grammars.emptyFacts() : change[side].files.facts(file[side]));
		const [oldStanding, newStanding] = require_sarif.SIDES.map((side) => file[side] && `${file[side]} ${change[side].roles.of(file[side])} ${change[side].files.facts(file[side]).problem}`);
		const changedImports = symmetricDifference(before.imports.map(importKey), after.imports.map(importKey));
		const isRewired = [...changedImports].some((key) => /^(?:component-|base-class)/.test(key));
		const isWhole = oldStanding !== newStanding || isRewired || before.ignores.length + after.ignores.length > 0;
		const { defined, used, recounted } = differencesOf(before, after, isWhole);
		for (const name of defined) this.#redefine(name);
		for (const name of used) this.#changeUse(name);
		for (const name of recounted) this.#reused.add(name);
		for (const { kind, role, name } of [...before.uses, ...after.uses]) if (kind === "property" && role === "sets" && this.#reused.has(name)) this.#redefine(name);
		for (const side of require_sarif.SIDES) {
			const path = file[side];
			if (path === void 0) continue;
			const isNew = (found) => isWhole || changedImports.has(importKey(found));
			this.#addScopes(change[side], path, isNew, before.computesClasses !== after.computesClasses, file.base !== file.head);
			if (change[side].files.family(path) !== "style") continue;
			for (const { files, roles, scopes } of require_sarif.SIDES.map((each) => change[each])) {
				if (require_loads.isModuleFile(path)) for (const user of scopes.usersOfModule(path)) this.#dependents.add(user);
				const stem = require_assets.nameOf(path).replace(/\.\w+$/, "");
				const built = file.base === file.head ? [] : [
					".css",
					".rtl.css",
					"-rtl.css"
				].flatMap((end) => files.named(stem + end));
				for (const sibling of built) if (roles.sourcesOf(sibling).includes(path)) this.#restyled.add(sibling);
			}
		}
	}
	#addScopes({ files, names, scopes, resolver }, path, isNew, isRecomputed, isMoved) {
		const facts = files.facts(path);
		for (const found of facts.imports.filter(isNew)) {
			const target = resolver.file(found.specifier, path);
			if (target === void 0) continue;
			if (found.kind === "component-template") this.#dependents.add(target);
			const isScoping = found.kind.startsWith("component-") || require_loads.isModuleFile(target) || files.family(target) === "style" && scopes.ownersOf(target).length > 0;
			if (isScoping || found.kind === "style") this.#restyle(target, isScoping || require_loads.isModuleFile(path));
		}
		for (const sheet of isMoved ? scopes.stylesOf(path) : []) this.#restyle(sheet, true);
		for (const use of names.usesIn(path).all) {
			const module = this.#reused.has(use.name) ? scopes.moduleOf(use) : void 0;
			if (module !== void 0) this.#restyle(module, false);
		}
		if (facts.definitions.some(({ scope }) => scope === "component")) for (const { name } of facts.definitions) this.#changeUse(name);
		for (const owner of isRecomputed ? [path, ...files.family(path) === "markup" ? scopes.ownersOf(path) : []] : []) for (const part of [owner, ...scopes.stylesOf(owner)]) this.#restyle(part, false);
	}
	#changeUse(name) {
		this.#reused.add(name);
		this.#usedDifferently.add(name);
	}
	#redefine(name) {
		const { base, head } = this.#change;
		this.#redefined.add(name).add(require_assets.camelCase(name));
		if (require_pattern.isPattern(name) || head.tailwind.setups().length === 0) return;
		for (const { files } of [base, head]) for (const file of files.withWord(name)) if (files.includes(file, `:${name}`) || files.includes(file, `!${name}`)) this.#dependents.add(file);
	}
	#restyle(file, isRescoped) {
		for (const { files, imports } of require_sarif.SIDES.map((side) => this.#change[side])) for (const part of files.has(file) ? imports.withParts(file) : []) {
			const isOwn = part === file || require_loads.isModuleFile(file);
			if (isOwn || files.facts(part).definitions.some(({ kind }) => kind === "class")) this.#restyled.add(part);
			if (isRescoped && isOwn) for (const { name } of files.facts(part).definitions) this.#redefine(name);
		}
	}
	#matching(pattern) {
		if (pattern === "￼") return [];
		return require_sarif.SIDES.flatMap((side) => this.#change[side].names.definitionsLike(pattern)).map(({ name }) => name).filter((name) => require_pattern.matchesPattern(pattern, name));
	}
	#addUsersOf(pattern) {
		const [fixed] = pattern.match(/[\w-]*[a-z\d][\w-]*/gi)?.sort((a, b) => b.length - a.length) ?? [];
		for (const { files } of fixed ? require_sarif.SIDES.map((side) => this.#change[side]) : []) for (const file of files.paths) if (!files.isText(file) && files.includes(file, fixed)) this.#dependents.add(file);
	}
};
// src/compare/layout.ts
const SETTINGS = /^(?:[jt]sconfig[\w.-]*\.json|package\.json|pnpm-workspace\.yaml|\.gitattributes)$/;
function changesLayout(change) {
	return change.files.flatMap(({ base, head }) => [base ?? [], head ?? []].flat()).filter((path) => SETTINGS.test(require_assets.nameOf(path))).some((path) => resolutionSettingsIn(change.base, path) !== resolutionSettingsIn(change.head, path)) || bordersOf(change.base) !== bordersOf(change.head) || appBordersOf(change.base) !== appBordersOf(change.head) || change.base.roles.buildSettings() !== change.head.roles.buildSettings() || tailwindOf(change.base) !== tailwindOf(change.head);
}
function resolutionSettingsIn({ files, manifests }, path) {
	if (!path.endsWith(".json")) return files.snapshot.text(path)?.match(/.*linguist-.*/g)?.join() ?? "";
	const { name, imports, exports, extends: bases, compilerOptions } = manifests.json(path);
	const { baseUrl, paths } = compilerOptions ?? {};
	return JSON.stringify([
		name,
		imports,
		exports,
		bases,
		baseUrl,
		paths
	]);
}
function appBordersOf({ apps }) {
	const manifests = [...apps.byFolder().values()].map(({ manifest }) => manifest);
	return manifests.flatMap((a) => manifests.flatMap((b) => apps.areApart(a, b) ? `${a} ${b}` : [])).join("\n");
}
function bordersOf({ manifests, packages }) {
	const all = [...manifests.byFolder().values()];
	if (all.length <= 2) return "";
	return all.map((found) => `${found.folder} ${packages.hasMarkup(found)} ${[...packages.reachedBy(found)].map(({ folder }) => folder).sort()}`).join("\n");
}
function tailwindOf({ tailwind, manifests }) {
	return JSON.stringify(tailwind.setups().map(({ file, recipe, sources }) => [
		manifests.of(file).folder,
		recipe,
		sources
	]));
}
// src/compare/pairing.ts
function unpaired(atBase, atHead, change) {
	const { base, head } = change;
	const what = ({ rule, kind, name, identity }) => `${rule}\0${kind}\0${identity ?? name}`;
	const wording = (project, problem) => project.files.lines(problem.file).textOf(project.files.lineOf(problem)).slice(0, 500).replace(/\s+/g, "");
	const moved = (path) => path && (change.headPathOf(path) ?? `\0${path}`);
	const rounds = [
		[(old) => `${moved(old.scope)}\0${moved(old.file)}\0${base.files.lineOf(old)}`, (now) => `${now.scope}\0${now.file}\0${change.baseLineOf(now)}`],
		[(old) => `${moved(old.scope)}\0${moved(old.file)}\0${wording(base, old)}`, (now) => `${now.scope}\0${now.file}\0${wording(head, now)}`],
		[(old) => `${moved(old.scope)}\0${moved(old.file)}`, (now) => `${now.scope}\0${now.file}`],
		[(old) => `${moved(old.scope)}\0${wording(base, old)}`, (now) => `${now.scope}\0${wording(head, now)}`],
		[(old) => `${moved(old.scope)}`, (now) => `${now.scope}`],
		[(old) => change.isRemoved(old) ? "" : void 0, (now) => change.isAdded(now) ? "" : void 0]
	];
	let [fixed, added] = [atBase, atHead];
	for (const [keyAtBase, keyAtHead] of rounds) {
		const waiting = require_assets.groupBy(fixed.toReversed(), (old) => `${what(old)}\0${keyAtBase(old) ?? "base"}`);
		const paired = new Set();
		added = added.filter((now) => {
			const old = waiting.get(`${what(now)}\0${keyAtHead(now) ?? "head"}`)?.pop();
			return !(old && paired.add(old));
		});
		fixed = fixed.filter((old) => !paired.has(old));
	}
	return {
		added: added.filter((now) => !now.isLiteral || change.isAdded(now)),
		fixed: fixed.filter((old) => !old.isLiteral || change.isRemoved(old))
	};
}
// src/compare/reach.ts
const MOST_EDITS = 200;
const FIRST_USERS = 3;
function reachOf(change, isReported) {
	const { base, head } = change;
	const edited = change.files.flatMap((file) => {
		if (file.base === void 0 || file.head === void 0 || !head.getsFindings(file.head) || !isReported(file.head)) return [];
		const before = require_assets.groupBy(itemsOf(base, file.base), ({ key }) => key);
		return [...require_assets.groupBy(itemsOf(head, file.head), ({ key }) => key)].flatMap(([key, items]) => {
			const bodies = before.get(key)?.map(({ body }) => body);
			return bodies && items.length <= bodies.length ? items.filter(({ body }) => !bodies.includes(body)) : [];
		});
	});
	return [...require_assets.groupBy(edited, ({ name, file }) => `${name} ${file}`).values()].slice(0, MOST_EDITS).map(([item]) => {
		const users = [...require_assets.groupBy(item.users(), ({ file }) => file).values()].map(([first]) => first).sort((a, b) => require_assets.compareText(a.file, b.file));
		const located = (place) => ({
			file: place.file,
			line: head.files.lineOf(place)
		});
		return {
			name: item.name,
			...located(item),
			files: users.length,
			users: users.slice(0, FIRST_USERS).map(located)
		};
	}).sort((a, b) => b.files - a.files || require_assets.compareText(a.name, b.name));
}
const squeeze = (css) => require_comments.blankComments(css).replace(/[\s;]+/g, "");
function itemsOf(project, file) {
	const { files, names, links } = project;
	const definitions = names.definitionsIn(file).all;
	const usersOf = (definition) => () => [...links.usesOf(definition, "source")];
	const rules = [...require_assets.groupBy(definitions.filter(({ kind, passive }) => kind !== "property" && !passive), ({ rule }) => rule.start).values()];
	const selectors = rules.flatMap((inRule, index) => {
		const { rule, within } = inRule[0];
		let [text, at] = ["", rule.start];
		for (let next = index + 1; next < rules.length && rules[next][0].rule.start < rule.end; next++) {
			const nested = rules[next][0].rule;
			if (nested.start >= at) [text, at] = [text + files.textOf({
				file,
				start: at,
				end: nested.start
			}), nested.end];
		}
		const [selector = "", ...body] = squeeze(text + files.textOf({
			file,
			start: at,
			end: rule.end
		})).split("{");
		return inRule.filter((definition, position) => !inRule[position + 1] || files.textOf({
			file,
			start: definition.end,
			end: inRule[position + 1].start
		}).includes(",")).map((subject) => ({
			...subject,
			key: `${subject.name} ${within} ${selector}`,
			name: require_rule.spell(subject.kind, subject.name),
			body: body.join("{"),
			users: usersOf(subject)
		}));
	});
	const tokens = files.facts(file).variables.flatMap(({ name, value, context, start, end }) => {
		const definition = definitions.find((candidate) => candidate.start === start);
		if (!definition && context.length > 0) return [];
		return [{
			file,
			start,
			end,
			name,
			key: `${name} ${context}`,
			body: squeeze(value),
			users: definition ? usersOf(definition) : () => variableUsers(project, name)
		}];
	});
	return [...selectors, ...tokens];
}
function variableUsers({ files }, name) {
	const reference = require_rules.referencePattern(name);
	return require_assets.unique(files.withWord(name.slice(1))).flatMap((file) => {
		const start = files.family(file) === "style" || files.family(file) === "markup" ? require_comments.blankComments(files.lines(file).text).search(reference) : -1;
		return start < 0 ? [] : [{
			file,
			start,
			end: start + name.length
		}];
	});
}
// src/analysis/comparison.ts
function compare(before, after, options) {
	return require_context.withContext(after, before, options, async (context) => {
		const change = new Change(new require_context.Project(before, context), new require_context.Project(after, context));
		const { base, head } = change;
		const stage = (name, work) => require_sarif.timed(name, () => require_lazy.whenLoaded(work));
		const changed = require_sarif.SIDES.flatMap((side) => change.judged(side).map((file) => change[side].files.source(file)));
		await require_sarif.timed("parse the change", () => context.store.prepare(changed, options, () => context.words("source")));
		const isWhole = options.full || await stage("compare the layout", () => changesLayout(change));
		if (options.full) for (const side of [head, base]) await require_sarif.timed("parse", () => require_context.readAll(side, context, options));
		else if (isWhole) await require_sarif.timed("parse", () => require_context.readSubjects(head, require_context.mayHaveFindings(head, head.files.paths), context, options));
		const focus = await stage("find touched names", () => new Focus(change));
		const problemsAt = (side) => stage("find problems", () => {
			const project = change[side];
			const subjects = focus.subjects(side);
			if (!isWhole) return require_rules.findProblems(project, subjects);
			const files = options.full ? project.files.paths : require_context.mayHaveFindings(project, project.files.paths);
			return require_rules.findProblems(project, {
				...subjects,
				...require_rules.namesIn(project, files)
			});
		});
		const { added, fixed } = unpaired(await problemsAt("base"), await problemsAt("head"), change);
		return require_sarif.reportOf({
			base: before.commit,
			head: after.commit,
			findings: await require_sarif.timed("judge", () => require_context.judgeAll(head, added, options, change)),
			fixed: (await require_sarif.timed("judge", () => require_context.judgeAll(base, fixed, options))).filter((finding) => finding.severity !== "notice"),
			skipped: await require_lazy.whenLoaded(() => require_context.skippedIn(head, [...change.judged("head"), ...focus.stylesheets()])),
			...options.reach && { reach: await stage("reach", () => reachOf(change, (file) => require_context.isReported(options, file))) },
			files: after.files.size,
			changedFiles: change.files.length
		});
	});
}
exports.compare = compare;
