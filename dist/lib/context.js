const require_assets = require("./assets.js");
const require_grammars = require("./grammars.js");
const require_sarif = require("./sarif.js");
const require_lazy = require("./lazy.js");
const require_rules = require("./rules.js");
const require_pool = require("./pool.js");
const require_pattern = require("./pattern.js");
const require_loads = require("./loads.js");
const require_installed = require("./installed.js");
const require_protection = require("./protection.js");
const require_threads = require("./threads.js");
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
let node_v8 = require("node:v8");
// src/pages/third-party.ts
const CLASSLESS = /fonts\.(?:googleapis|bunny|cdnfonts)\.\w+\/css(?!.*Material)|typekit\.net|rsms\.me|fontsource|typeface-|\b(?:modern-)?normalize\b|reset[.-]?css|css-reset|sanitize\.css|^tailwindcss\b/i;
const BUILDS_A_PROPERTY = /(?<![\w}&!<{-])--(?:[$#@]\{|\{\{|<%|["']\s*\+)/;
const importsForEffect = (text) => /\bimport\s*["'][@\w][^"'.]*["']/.test(text);
var ThirdParty = class {
	#parts;
	constructor(parts) {
		this.#parts = parts;
	}
	around(file) {
		return this.#outside(this.#parts.packages.homeOf(file));
	}
	setterOf(name, file) {
		return this.around(file).libraries.find((library) => (name.startsWith("--") ? library.properties : library.sets)?.test(name))?.name;
	}
	loadsStylesOf(name, file) {
		return this.around(file).styling.some((library) => library.properties?.test(name));
	}
	definerOf(name, file, neighbours = "") {
		const isCompanion = ({ definesBeside }) => definesBeside && neighbours.includes(definesBeside) && /^[a-z\d_]+$/.test(name);
		return this.around(file).libraries.find((library) => library.defines?.test(name) || isCompanion(library))?.name;
	}
	dependencyByPrefix(name, file) {
		const { prefixes } = this.around(file);
		const bare = name.replace(/^-+/, "");
		return [...bare.matchAll(/[-_]|(?<=[a-z])[A-Z]|$/g)].map(({ index }) => index).map((end) => prefixes.get(bare.slice(0, end).toLowerCase().replace(/[-_]/g, ""))).find(Boolean);
	}
	propertyBuilderFor(file) {
		return this.#propertyBuilders().find((builder) => this.#parts.packages.meet(file, builder.file));
	}
	#propertyBuilders = require_assets.once(() => {
		const { files, roles } = this.#parts;
		return files.withWord("--").flatMap((file) => {
			const start = roles.of(file) !== "source" ? -1 : files.lines(file).text.search(BUILDS_A_PROPERTY);
			return start < 0 ? [] : [{
				file,
				start,
				end: start
			}];
		});
	});
	#outside = require_assets.memoize((home) => {
		const { packages, manifests, resolver, files } = this.#parts;
		const isNear = (file) => packages.meet(file, home) || packages.meet(home, file);
		const nearPackages = [...manifests.byFolder().values()].filter(({ folder }) => isNear(`${folder}/_`.replace(/^\//, "")));
		const dependencies = require_assets.unique(nearPackages.flatMap((found) => [...found.dependencies.keys()])).filter((name) => !manifests.byName().has(name));
		const unread = [];
		const installed = [];
		const loaded = [];
		for (const { specifier, file, kind } of this.#references().filter((reference) => isNear(reference.file))) {
			const target = resolver.resolve(specifier, file);
			const isStyle = kind === "link" || kind === "style" || require_rules.STYLESHEET.test(specifier);
			if (target.kind === "installed" && isStyle) installed.push(target.path);
			if (target.kind !== "url" && target.kind !== "package" && target.kind !== "unknown") continue;
			const parts = target.kind === "package" ? [target.name] : require_rules.partsOfAddress(specifier);
			if (target.kind !== "unknown" || !this.#isOwnScript(specifier)) loaded.push(...parts);
			if (!isStyle || CLASSLESS.test(specifier) || require_loads.isModuleFile(specifier) || parts.some((part) => manifests.byName().has(part))) continue;
			const known = parts.flatMap(require_rules.librariesNamed);
			const isUnknown = known.length === 0 && (target.kind !== "unknown" || this.#mayBeOutside(specifier, kind));
			const isSource = kind === "style" && target.kind === "package" && /\/(?:s[ac]ss|less)\//.test(specifier) && known.some((library) => library.isConfigurable);
			if (isUnknown || isSource || known.some((library) => library.isBroad)) unread.push(specifier);
		}
		unread.push(...this.#bareImports().filter(({ file }) => isNear(file)).map(({ path }) => path));
		const versioned = nearPackages.flatMap((found) => [...found.dependencies].map(([name, range]) => `${name}@${parseInt(range.replace(/^\D+/, ""))}`));
		const names = require_assets.unique([
			...dependencies,
			...versioned,
			...loaded,
			...this.#otherDependencies()
		]);
		const libraries = require_rules.librariesAmong(names);
		const read = installed.map(require_rules.packageNameOf).flatMap(require_rules.librariesNamed);
		for (const library of libraries) if (library.isBroad && !read.includes(library)) unread.push(library.name);
		for (const [path, link] of files.snapshot.links) if (link === "submodule" && isNear(path)) unread.push(path);
		return {
			libraries,
			styling: require_rules.librariesAmong([
				...dependencies,
				...versioned,
				...loaded
			]),
			unread: require_assets.unique(unread),
			installed: this.definitionsIn(installed),
			installedReads: new Set([...this.#withImported(installed)].flatMap((file) => this.#installedFacts(file).uses.filter(({ kind }) => kind !== "class").map(({ name }) => name))),
			prefixes: require_rules.prefixesOf([...dependencies, ...loaded])
		};
	});
	#isOwnScript(specifier) {
		const { files, roles } = this.#parts;
		const stem = require_assets.nameOf(specifier).replace(/(?:\.min)?\.m?js(?:\?.*)?$/, "");
		return ["js", "ts"].some((extension) => files.named(`${stem}.${extension}`).some((file) => roles.of(file) === "source"));
	}
	#bareImports = require_assets.once(() => {
		const { files, roles, resolver, loads } = this.#parts;
		return files.withWord("import").filter((file) => files.look(file, importsForEffect) && roles.of(file) === "source").flatMap((file) => loads.addressesIn(file).filter(require_rules.mayBeStylesheet).filter(({ path }) => resolver.resolve(path, file).kind === "package" && resolver.isDependency(require_rules.packageNameOf(path), file)).filter(({ path }) => require_rules.librariesNamed(require_rules.packageNameOf(path)).length === 0).map(({ path }) => ({
			path,
			file
		})));
	});
	#mayBeOutside(specifier, kind) {
		if (kind === "style") return !specifier.startsWith(".");
		const stem = require_assets.nameOf(specifier).split(/[.?]/)[0];
		return !(/^(?:app|application|main|index|site|styles?|bundle|base|all|output|theme.*|)$/.test(stem) || /[\uFFFC%${]/.test(stem)) && !this.#parts.files.stylesheets().some((file) => require_assets.nameOf(file).split(".")[0] === stem);
	}
	definitionsIn(installed) {
		return [...this.#withImported(installed)].flatMap((file) => this.#installedFacts(file).definitions.map((definition) => ({
			...definition,
			file
		})));
	}
	#withImported(installed) {
		return require_assets.reachable(installed, (path) => this.#installedFacts(path).imports.flatMap(({ specifier }) => {
			const target = this.#parts.resolver.resolve(specifier, path);
			return target.kind === "installed" ? [target.path] : [];
		}));
	}
	#installedFacts = require_assets.memoize((path) => {
		const language = require_pool.languageOf(path);
		const text = require_pool.LANGUAGES[language].family === "style" ? this.#parts.resolver.readInstalled(path) : "";
		return require_pool.extract(language, text ?? "", this.#parts.queries);
	});
	#references = require_assets.once(() => require_rules.outwardReferences(this.#parts));
	#otherDependencies = require_assets.once(() => require_rules.otherDependencies(this.#parts));
};
// src/project/files.ts
const groupOf = (language) => require_pool.LANGUAGES[language].family === "text" ? "text" : "source";
let latest;
function latin1(bytes) {
	if (latest?.bytes !== bytes) latest = {
		bytes,
		text: bytes.toString("latin1")
	};
	return latest.text;
}
const looks = require_assets.memoizeWeakly((examine) => require_assets.memoizeWeakly((bytes) => examine(latin1(bytes))));
const looksAtText = require_assets.memoizeWeakly((examine) => require_assets.memoizeWeakly((bytes) => examine(require_assets.decode(bytes))));
var Files = class {
	snapshot;
	paths;
	#corpus;
	#positionsById = require_assets.memoize((group) => require_assets.groupBy([...this.paths.keys()].filter((at) => groupOf(this.language(this.paths[at])) === group), (at) => this.snapshot.files.get(this.paths[at])));
	#pathsByName = require_assets.once(() => require_assets.groupBy(this.paths, require_assets.nameOf));
	constructor(snapshot, corpus) {
		this.snapshot = snapshot;
		this.paths = [...snapshot.files.keys()].sort();
		this.#corpus = corpus;
	}
	language = require_assets.memoize((path) => require_pool.languageOf(path, this.#corpus.extensions));
	facts = require_assets.memoize((path) => this.#corpus.store.factsOf(this.source(path)));
	stylesheets = require_assets.once(() => this.paths.filter((path) => this.family(path) === "style"));
	has(path) {
		return this.snapshot.files.has(path);
	}
	rawText(path) {
		const bytes = this.snapshot.bytes(path);
		return bytes ? latin1(bytes) : "";
	}
	look(path, examine) {
		const bytes = this.snapshot.bytes(path);
		return bytes ? looks(examine)(bytes) : examine("");
	}
	lookAtText(path, examine) {
		const bytes = this.snapshot.bytes(path);
		return bytes ? looksAtText(examine)(bytes) : examine("");
	}
	componentFacts = require_assets.memoize((path) => {
		const head = this.language(path) === "typescript" ? this.look(path, require_loads.componentHeadOf) : void 0;
		if (head === void 0 || this.isParsed(path)) return this.facts(path);
		return this.#corpus.store.factsOf({
			language: "typescript",
			id: this.snapshot.blobs.add(Buffer.from(head, "latin1"))
		});
	});
	isParsed(path) {
		return this.#corpus.store.has(this.source(path));
	}
	lines(path) {
		return this.snapshot.lines(path);
	}
	source = require_assets.memoize((path) => ({
		language: this.language(path),
		id: this.snapshot.files.get(path) ?? ""
	}));
	family = require_assets.memoize((path) => require_pool.LANGUAGES[this.language(path)].family);
	isText(path) {
		return this.family(path) === "text";
	}
	named(name) {
		return this.#pathsByName().get(name) ?? [];
	}
	includes(path, text) {
		return this.snapshot.bytes(path)?.includes(text) ?? false;
	}
	withWord = require_assets.memoize((word) => this.search("source", (words) => words.withWord(word)));
	withWordAnywhere(word) {
		return [...this.withWord(word), ...this.search("text", (words) => words.withWord(word))];
	}
	search(group, ask) {
		const ids = ask(this.#corpus.words(group));
		if (ids.length === 0) return ids;
		const positionsById = this.#positionsById(group);
		const positions = [];
		for (const id of new Set(ids)) for (const at of positionsById.get(id) ?? []) positions.push(at);
		return positions.sort((a, b) => a - b).map((at) => this.paths[at]);
	}
	lineOf({ file, start }) {
		return this.lines(file).positionOf(start).line;
	}
	textOf({ file, start, end }) {
		return this.lines(file).text.slice(start, end);
	}
};
// src/project/imports.ts
var Imports = class {
	#files;
	#resolver;
	constructor(files, resolver) {
		this.#files = files;
		this.#resolver = resolver;
	}
	from(file, wanted) {
		const { imports } = wanted.startsWith("component-") ? this.#files.componentFacts(file) : this.#files.facts(file);
		return imports.flatMap(({ kind, specifier }) => kind === wanted ? this.#resolver.file(specifier, file) ?? [] : []);
	}
	withParts(file) {
		return this.#closure(file).parts;
	}
	problemOf(file) {
		return this.#closure(file).isCut ? `its imports nest more than ${require_assets.LIMITS.importDepth} deep` : void 0;
	}
	#closure = require_assets.memoize((file) => {
		const parts = new Set();
		let level = [file];
		for (let depth = 0; depth <= require_assets.LIMITS.importDepth && level.length > 0; depth++) {
			for (const part of level) parts.add(part);
			level = require_assets.unique(level.flatMap((part) => this.from(part, "style"))).filter((part) => !parts.has(part));
		}
		return {
			parts,
			isCut: level.length > 0
		};
	});
	of(file, mayImport = () => true) {
		const stem = require_assets.nameOf(file).replace(/^_|\.\w+$/g, "");
		const spellings = stem === "index" ? [stem, require_assets.nameOf(require_assets.folderOf(file))] : [stem, `_${stem}`];
		const importers = new Set(spellings.flatMap((spelling) => this.#files.withWord(spelling)));
		const written = stem.includes(".") || !/^[ -~]*$/.test(stem) ? stem.replace(/.*[^ -~]/, "") : require_assets.nameOf(file);
		const escaped = stem === "index" ? "" : require_assets.escapeRegExp(stem.replace(/.*[^ -~]/, ""));
		return [...importers].filter((importer) => {
			const family = this.#files.family(importer);
			if (!mayImport(importer)) return false;
			if (family === "style") return new RegExp(`@(?:import|use|forward)[^;]*${escaped}`).test(this.#files.rawText(importer)) || this.#files.includes(importer, require_assets.nameOf(file));
			return family !== "code" || this.#files.includes(importer, written);
		}).flatMap((importer) => this.#files.componentFacts(importer).imports.filter(({ specifier }) => this.#resolver.file(specifier, importer) === file).map((found) => ({
			...found,
			file: importer
		})));
	}
};
// src/extract/clues.ts
const TRANSITION_STAGE = /-(?:enter|leave|appear|exit|move)(?:-\w+)?$/;
const setsData = (text) => /\bdataset\b|\bdata["']?\s*[=:]/.test(text);
const definesVariables = (text) => text.includes("define:vars");
const hasTransitions = (text) => /(?:<|(?:^|[\n:])[ \t]*)transition(?:-?group)?[\s(>.#]|(?:classNames|transitionName)\s*=/i.test(text);
function clueTo(name) {
	if (name.startsWith("data-")) {
		const key = name.slice(5);
		return {
			words: [
				key,
				require_assets.camelCase(key),
				key.replaceAll("-", "_")
			],
			isIn: setsData
		};
	}
	if (name.startsWith("--")) return {
		words: ["vars"],
		isIn: definesVariables
	};
	return TRANSITION_STAGE.test(name) ? {
		words: [
			"transition",
			"transitiongroup",
			"transition-group",
			"transitionname",
			"classnames"
		],
		isIn: hasTransitions
	} : void 0;
}
// src/project/names.ts
var ByName = class {
	all;
	#groups = require_assets.once(() => require_assets.groupBy(this.all, (fact) => fact.name));
	patterns = require_assets.once(() => this.all.filter((fact) => require_pattern.isPattern(fact.name)));
	constructor(facts, file) {
		this.all = facts.map((fact) => ({
			...fact,
			file
		}));
	}
	named(name) {
		return this.#groups().get(name) ?? [];
	}
};
var Postings = class {
	#names = new Map();
	#patterns = new Map();
	add(names, file) {
		for (const name of new Set(names)) require_assets.append(require_pattern.isPattern(name) ? this.#patterns : this.#names, name, file);
	}
	whole(name) {
		return this.#names.get(name) ?? [];
	}
	matching(name) {
		const files = [];
		for (const [pattern, where] of this.#patterns) if (require_pattern.matchesPattern(pattern, name)) files.push(where);
		return require_assets.unique(files.flat()).sort();
	}
};
const placed = require_assets.memoizeWeakly((facts) => require_assets.memoize((file) => ({
	definitions: require_assets.once(() => new ByName(facts.definitions, file)),
	uses: require_assets.once(() => new ByName(facts.uses, file))
})));
var Names = class {
	#files;
	#prefilters;
	#definers;
	#users;
	constructor(files, prefilters) {
		this.#files = files;
		this.#prefilters = prefilters;
	}
	definitionsIn(file) {
		return placed(this.#files.facts(file))(file).definitions();
	}
	usesIn(file) {
		return placed(this.#files.facts(file))(file).uses();
	}
	indexDefinitions(files = this.#prefilters.styleHolders()) {
		const definers = new Postings();
		for (const file of files) definers.add(this.#files.facts(file).definitions.map(({ name }) => name), file);
		this.#definers = definers;
	}
	indexAll() {
		this.indexDefinitions(this.#files.paths);
		const users = new Postings();
		for (const file of this.#files.paths) {
			const { uses, words } = this.#files.facts(file);
			users.add([...uses.map(({ name }) => name), ...words.keys()], file);
		}
		this.#users = users;
	}
	styled = require_assets.once(() => (this.#users ? this.#files.paths : this.#prefilters.styleHolders()).filter((file) => this.#files.facts(file).definitions.length > 0));
	allDefinitions = require_assets.once(() => this.styled().flatMap((file) => this.definitionsIn(file).all));
	definitions = require_assets.memoize((name) => {
		return (this.#definers?.whole(name) ?? require_assets.unique([...this.#files.withWord(name), ...this.#files.search("source", (words) => words.withSuffixOf(name))]).filter((file) => this.#prefilters.mayDefine(file, name)).sort()).flatMap((file) => this.definitionsIn(file).named(name));
	});
	definitionsLike(pattern) {
		const searches = require_assets.wordsOf(pattern).filter((word) => /^\w+$/.test(word)).map((word) => new RegExp(word, "i"));
		const holds = (file) => searches.every((search) => search.test(this.#files.rawText(file)));
		return this.#prefilters.styleHolders().filter(holds).flatMap((file) => this.definitionsIn(file).all.filter(({ name }) => !require_pattern.isPattern(name)));
	}
	definitionPatterns = require_assets.memoize((name) => (this.#definers?.matching(name) ?? this.#prefilters.patternDefiners()).flatMap((file) => this.definitionsIn(file).patterns()).filter((definition) => require_pattern.hasFixedPart(definition.name) && require_pattern.matchesPattern(definition.name, name)));
	*users(name, isWanted = () => true) {
		const files = this.#files;
		if (this.#users) return yield* this.#users.whole(name).filter((file) => !files.isText(file) && isWanted(file));
		const spelling = files.withWord(name).filter(isWanted);
		const unparsed = [];
		for (const file of spelling) if (files.isParsed(file)) yield file;
		else unparsed.push(file);
		const sizeOf = (file) => files.snapshot.bytes(file)?.length ?? 0;
		for (const file of unparsed.sort((a, b) => sizeOf(a) - sizeOf(b))) if (this.#prefilters.maySpell(file, name)) yield file;
		const clue = clueTo(name);
		for (const file of require_assets.unique(clue?.words.flatMap((word) => files.withWord(word)) ?? [])) if (isWanted(file) && this.#prefilters.mayDerive(file, clue)) yield file;
	}
	patternUsers = require_assets.memoize((name) => this.#users?.matching(name).filter((file) => !this.#files.isText(file)) ?? this.#files.search("source", (words) => words.withPieceOf(name)));
	textUsers = require_assets.memoize((name) => {
		const files = this.#files;
		if (this.#users) return [...this.#users.whole(name), ...this.#users.matching(name)].filter((file) => files.isText(file));
		return [...files.search("text", (words) => words.withWord(name)).filter((file) => /[^ -~]/.test(name) || files.includes(file, name)), ...files.search("text", (words) => words.withPieceOf(name))];
	});
	*uses(name, filter) {
		for (const file of require_assets.unique([...this.users(name), ...this.patternUsers(name)]).sort()) if (this.passes(file, name, filter)) yield* this.usesOfIn(name, file);
	}
	hasUse(name, test, isWanted, filter) {
		const holds = (file) => isWanted(file) && this.passes(file, name, filter) && this.usesOfIn(name, file).some(test);
		return require_assets.find(this.users(name, isWanted), holds) !== void 0 || this.patternUsers(name).some(holds);
	}
	passes(file, name, filter) {
		if (!filter || this.#files.isParsed(file) || !this.#prefilters.isPlainScript(file)) return true;
		return filter(this.#files.rawText(file), name, this.patternUsers(name).includes(file));
	}
	*usesAnywhere(name) {
		yield* this.uses(name);
		for (const file of require_assets.unique(this.textUsers(name)).sort()) yield* this.usesOfIn(name, file);
	}
	*exactUses(name, isWanted = () => true) {
		const mayBeExact = (file) => this.#files.family(file) !== "code" || name.startsWith("--") || this.#prefilters.mayHandleClasses(file);
		for (const file of require_assets.unique(this.users(name, (other) => isWanted(other) && mayBeExact(other)))) for (const use of this.usesIn(file).named(name)) if (use.evidence === "exact") yield use;
	}
	ownedIn = require_assets.memoize((file) => require_assets.groupBy(this.#files.facts(file).uses, (use) => use.owner?.name));
	usesOfIn(name, file) {
		const { words, wordEvidence, uses: all } = this.#files.facts(file);
		if (all.length === 0 && !words.has(name)) return [];
		const inFile = this.usesIn(file);
		const uses = inFile.named(name).slice();
		for (const use of inFile.patterns()) if ((use.role === "mentions" ? require_pattern.matchesAtBoundaries : require_pattern.matchesPattern)(use.name, name)) uses.push(use);
		const start = words.get(name);
		if (start !== void 0) uses.push({
			name,
			file,
			start,
			end: start + name.length,
			evidence: wordEvidence,
			role: "mentions"
		});
		return uses;
	}
};
// src/project/packages.ts
const STYLESHEET = /\.(?:css|s[ac]ss|less)"/;
var Packages = class {
	#files;
	#manifests;
	#apps;
	#resolver;
	constructor(files, manifests, apps, resolver) {
		this.#apps = apps;
		this.#files = files;
		this.#manifests = manifests;
		this.#resolver = resolver;
	}
	meet(styles, markup) {
		const [a, b] = [this.#manifests.of(styles), this.#manifests.of(markup)];
		return (a === b || this.#meetings(a)(b)) && !this.#apps.areApart(styles, markup);
	}
	homeOf = require_assets.memoize((file) => {
		const [inPackage, inApp = ""] = [this.#manifests.of(file).folder, this.#apps.of(file)?.folder];
		return require_assets.join(inApp.length > inPackage.length ? inApp : inPackage, "_");
	});
	surelyMeet(styles, markup) {
		const [owner, user] = [this.#manifests.of(styles), this.#manifests.of(markup)];
		if (this.#apps.areApart(styles, markup)) return false;
		return owner === user || this.reachedBy(user).has(owner) || !this.hasMarkup(owner) && this.meet(styles, markup);
	}
	#meetings = require_assets.memoize((styled) => require_assets.memoize((marked) => {
		if (require_assets.isInside(styled.folder, marked.folder) || require_assets.isInside(marked.folder, styled.folder)) return true;
		if (!this.hasMarkup(styled)) return true;
		return [
			styled,
			marked,
			...this.#manifests.byFolder().values()
		].some((app) => {
			const reached = this.reachedBy(app);
			return !(app.folder === "" && ("workspaces" in app.manifest || this.#files.has("pnpm-workspace.yaml")) && !this.hasMarkup(app)) && reached.has(styled) && reached.has(marked);
		});
	}));
	reachedBy = require_assets.memoize((app) => require_assets.reachable([app], this.#usedBy));
	#usedBy = require_assets.memoize((user) => [...this.#manifests.byFolder().values()].filter((other) => other !== user && other.folder !== "" && (user.dependencies.has(other.name ?? "") || this.#importsFrom(user, other))));
	#importsFrom(user, other) {
		return require_assets.unique([require_assets.nameOf(other.folder), require_assets.nameOf(other.name ?? other.folder)]).some((word) => (this.#holders(word).get(user) ?? []).some((file) => this.#quotedPaths(file).some((path) => path.includes(word) && this.#leadsInto(path, file, other))));
	}
	#holders = require_assets.memoize((word) => require_assets.groupBy(this.#files.withWordAnywhere(word), (file) => this.#manifests.of(file)));
	#quotedPaths = require_assets.memoize((file) => require_assets.nameOf(file) === "package.json" || /\.mdx?$/.test(file) ? [] : require_assets.unique(this.#files.snapshot.text(file)?.match(/(?<=["'(])(?=[^"'\s]*\/)[\w@.~#/][^"'()\s]{1,200}(?=["')])|(?<=(?:from|import) ["'])[\w-]+(?=["'])/g) ?? []));
	#leadsInto(path, from, other) {
		if (path.startsWith(".")) return this.#manifests.of(`${require_assets.join(require_assets.folderOf(from), path)}/_`) === other;
		if (require_rules.packageNameOf(path) === other.name) return true;
		if (this.#files.isText(from)) return false;
		const target = this.#resolver.resolve(path, from);
		return (target.kind === "file" || target.kind === "guess") && this.#manifests.of(target.path) === other;
	}
	#filesByPackage = require_assets.once(() => require_assets.groupBy(this.#files.paths, (file) => this.#manifests.of(file)));
	filesOf(owner) {
		return this.#filesByPackage().get(owner) ?? [];
	}
	hasMarkup = require_assets.memoize((owner) => this.filesOf(owner).some((file) => this.#files.family(file) === "markup" && !/\.md$/i.test(file) || /\.[jt]sx$/i.test(file)));
	publishedAs(file) {
		const { name, manifest, folder } = this.#manifests.of(file);
		if (manifest.private === true || manifest.private === "true") return void 0;
		const entries = [
			manifest.style,
			manifest.sass,
			manifest.scss,
			manifest.less,
			manifest.main,
			manifest.exports,
			manifest.unpkg,
			manifest.files
		];
		if (STYLESHEET.test(JSON.stringify(entries))) return name;
		const isLibrary = manifest.exports !== void 0 || require_assets.isRecord(manifest.peerDependencies) || manifest.bin === void 0 && Array.isArray(manifest.files) && manifest.scripts === void 0;
		const isShipped = !/(?:^|\/)(?:docs?|demos?|examples?|site|website|playground)\//.test(file.slice(folder.length));
		return isLibrary && isShipped ? name : void 0;
	}
};
// src/project/prefilters.ts
var Prefilters = class {
	#files;
	#hasOwnQueries;
	constructor(files, hasOwnQueries) {
		this.#files = files;
		this.#hasOwnQueries = hasOwnQueries;
	}
	mayHaveFindings(file) {
		const family = this.#files.family(file);
		if (family !== "code") return family !== "text";
		return this.mayHandleClasses(file) || this.#mayHoldStyles(file) || this.#files.look(file, require_loads.holdsInlineStyles);
	}
	mayHandleClasses(file) {
		return this.#hasOwnQueries || this.#files.look(file, require_loads.handlesClasses);
	}
	#mayHoldStyles = require_assets.memoize((file) => {
		const family = this.#files.family(file);
		if (family === "style" || family === "text") return family === "style";
		return this.#hasOwnQueries || this.#files.look(file, require_loads.embedsStyles);
	});
	styleHolders = require_assets.once(() => this.#files.paths.filter(this.#mayHoldStyles));
	patternDefiners = require_assets.once(() => this.styleHolders().filter((file) => this.#files.family(file) !== "style" || this.#files.look(file, require_loads.makesPatterns)));
	mayDefine(file, name) {
		return this.#mayHoldStyles(file) && this.#files.look(file, require_loads.definitionFilter)(name);
	}
	maySpell(file, name) {
		const files = this.#files;
		if (!this.isPlainScript(file) || !/^(?!data-)[a-z_-][\w-]*$/i.test(name)) return true;
		return files.includes(file, name) && (files.look(file, require_loads.namesWithoutQuotes) || require_loads.scriptMayUse(files.rawText(file), name));
	}
	mayDerive(file, clue) {
		return this.#files.family(file) !== "style" && (this.#hasOwnQueries || this.#files.look(file, clue.isIn));
	}
	isPlainScript(file) {
		const language = this.#files.language(file);
		return !this.#hasOwnQueries && (language === "javascript" || language === "typescript");
	}
};
// src/project/build-outputs.ts
const BUILD_CONFIG = /^(?:(?:webpack|rspack|vite|rollup|rolldown|esbuild|tsup|astro|svelte|next|vue|eleventy)[\w.-]*\.config[\w.-]*|webpack\.\w+|\.eleventy|gulpfile(?:\.babel)?)\.[cm]?[jt]s$|^(?:package|angular)\.json$|^(?:_config|mkdocs|hugo)\.(?:ya?ml|toml)$/i;
const PATH = String.raw`(?:(?:path\.)?(?:resolve|join)\(\s*)?(?:__dirname\s*[,+]\s*)?["']([\w./-]+)["'](?!\s*[+]|\s*,\s*["'][\w./-]+["']\s*\))`;
const SETTINGS = [
	new RegExp(String.raw`\b(?:out(?:put)?(?:Dir|dir|Path|file)|distDir|publishDir)["']?\s*[:=]\s*${PATH}`, "g"),
	new RegExp(String.raw`\boutput\s*:\s*\{[^{}]*?\b(?:path|dir|file)\s*:\s*${PATH}`, "g"),
	new RegExp(String.raw`\b(?:setOutputPath|dest)\(\s*${PATH}`, "g"),
	/^(?:destination|site_dir|publishDir):\s*([\w./-]+)/gm,
	/\s(?:-o|--out(?:put|file|-?dir)?)[ =]([\w./-]+)/g,
	/\b(?:sass|lessc)\s(?:--?[\w=/.-]+\s)*[\w./-]+[ :]([\w./][\w./-]*)/g
];
const MAY_BE_BUILT = /\.(?:css|[cm]?js|html?)$/i;
const NEVER_BUILT = /\.(?:s[ac]ss|less|styl|(?<!\.d\.)tsx?|jsx|vue|svelte|astro|erb|php|twig|liquid|njk|hbs)$/i;
function buildOutputsOf(files) {
	const named = files.paths.filter((path) => BUILD_CONFIG.test(require_assets.nameOf(path)) && !path.includes("node_modules/")).flatMap((config) => {
		const text = files.rawText(config);
		return SETTINGS.flatMap((setting) => [...text.matchAll(setting)]).map(([, path = ""]) => require_assets.join(require_assets.folderOf(config), path)).filter((path) => !require_assets.isInside(config, path));
	});
	return require_assets.unique(named).filter((output) => {
		const inside = files.paths.filter((path) => require_assets.isInside(path, output));
		const isShared = /^(?:public|static|assets|www|wwwroot|web|src|app|css|styles|js)$/.test(require_assets.nameOf(output));
		return inside.length > 0 && !isShared && !inside.some((path) => NEVER_BUILT.test(path));
	});
}
function mirrorsStylesheets(files) {
	return files.named("package.json").some((manifest) => /rtlcss|cssjanus/.test(files.rawText(manifest)));
}
// src/project/roles.ts
const TEST = /(?:^|\/)(?:tests?|specs?|e2e|cypress|testdata|fixtures?|__[a-z0-9-]*(?:tests?|mocks|snapshots|fixtures|stories)__)\/|[._-](?:test|spec)\.\w+$|\.(?:stories|story|cy|e2e)\.\w+$|(?:^|\/)(?:test_[^/]*|tests|conftest)\.py$|\.snap$/i;
const PROSE = /^\.(?:github|changeset|lime)\/|\.scm$|(?:^|\/)(?:\.git\w+|\.\w+ignore|package\.json|tsconfig[\w.-]*\.json|lime\.config\.json)$/i;
const VENDORED = /(?:^|\/)(?:node_modules|bower_components|jspm_packages|vendors?|vendored|_vendor|third[-_]?party|3rd[-_]?party|wwwroot\/lib|(?:static|public|assets)\/libs?|(?:bootstrap|font-?awesome|bulma|jquery[.-]?ui)(?:[@-]v?[\d.]+)?)\/|(?:^|\/)_?normalize\.s?css$/i;
const BUILT = /(?:^|\/)(?:dist|_site|\.next|\.nuxt|\.svelte-kit|coverage|__generated__|generated)\/|[.-](?:bundle|generated|compiled)\.\w+$/i;
const MINIFIED = /[.-]min\.\w+$/i;
const GENERATOR = /<meta\s+name=["']?generator["']?\s+content=["']?[^"'>{<]*\d/i;
const WRAPPER = /^\s*[.#][\w-]+\s*\{/;
const GENERATED_NOTE = /@generated|\b(?:auto-?generated|automatically generated|code generated|generated (?:by|from|with|file))\b|\bdo not (?:edit|modify)\b/i;
var Roles = class {
	#files;
	constructor(files) {
		this.#files = files;
	}
	of = require_assets.memoize((path) => {
		if (TEST.test(path)) return "test";
		if (PROSE.test(path)) return "prose";
		return this.#markedForeign(path) ?? (VENDORED.test(path) || this.isBuilt(path) || this.#looksCopied(path)) ? "foreign" : "source";
	});
	isBuilt = require_assets.memoize((path) => {
		if (VENDORED.test(path)) return false;
		if (BUILT.test(path)) return true;
		if (!MAY_BE_BUILT.test(path)) return false;
		if (this.#outputs().some((output) => require_assets.isInside(path, output))) return true;
		if (this.sourcesOf(path).some((source) => this.#files.has(source))) return true;
		const start = this.#files.snapshot.bytes(path)?.toString("latin1", 0, 5e3) ?? "";
		return /\.html?$/i.test(path) ? GENERATOR.test(start) && !/\{[{%]|<[%?]/.test(start) : require_pool.isBundle(start);
	});
	#outputs = require_assets.once(() => buildOutputsOf(this.#files));
	#mirrors = require_assets.once(() => mirrorsStylesheets(this.#files));
	buildSettings() {
		return JSON.stringify([this.#outputs(), this.#mirrors()]);
	}
	sourcesOf(path) {
		if (!/\.css$/i.test(path)) return [];
		const unmirrored = path.replace(/[.-]rtl(?=\.css$)/i, "");
		const compiled = [
			path,
			path.replace(/(^|\/)css\/(?!.*\/css\/)/, "$1scss/"),
			path.replace(/(^|\/)css\/(?!.*\/css\/)/, "$1sass/")
		].flatMap((place) => [
			"scss",
			"sass",
			"less",
			"styl"
		].map((extension) => place.slice(0, -3) + extension));
		return unmirrored !== path && this.#mirrors() ? [unmirrored, ...compiled] : compiled;
	}
	#looksCopied(path) {
		if (MINIFIED.test(path)) return true;
		const bytes = this.#files.snapshot.bytes(path);
		if (!bytes || this.#files.isText(path)) return false;
		const start = bytes.toString("latin1", 0, require_pool.SAMPLE_LENGTH);
		if (GENERATED_NOTE.test(require_pool.leadingCommentsOf(start))) return true;
		const isStyle = this.#files.family(path) === "style";
		const isServed = /\.(?:css|[cm]?js)$/i.test(path);
		if (!isServed && !isStyle) return false;
		if (!isStyle && bytes.length > 5e5) return true;
		const isWrapped = isStyle && WRAPPER.test(start);
		if ((isServed || isWrapped) && require_pool.hasBanner(isWrapped ? start.replace(WRAPPER, "") : start)) return true;
		return bytes.subarray(-400).includes("# sourceMappingURL=") || require_pool.isMinified(start);
	}
	#markedForeign(path) {
		const marks = this.#marks().filter((mark) => require_assets.isInside(path, mark.folder) && mark.matches(path.slice(mark.folder.length).replace(/^\//, "")));
		const latest = ["vendored", "generated"].map((name) => marks.findLast((mark) => mark.name === name)?.isSet);
		return latest.includes(true) || (latest.includes(false) ? false : void 0);
	}
	#marks = require_assets.once(() => this.#files.named(".gitattributes").toSorted((a, b) => a.length - b.length).flatMap((file) => (this.#files.snapshot.text(file) ?? "").split(/\r?\n/).flatMap((line) => {
		const [, quoted, bare] = /^\s*(?:"([^"]+)"|([^\s#!]\S*))/.exec(line) ?? [];
		const glob = quoted ?? bare;
		if (!glob) return [];
		return [...line.matchAll(/\s([-!]?)linguist-(vendored|generated)(?:=(\w+))?/g)].map(([, unset, name, value]) => ({
			folder: require_assets.folderOf(file),
			matches: require_sarif.pathMatcher([glob]),
			name,
			isSet: !unset && value !== "false"
		}));
	})));
};
// src/project/apps.ts
const ECOSYSTEMS = [
	[".NET", /\.[cf]sproj$/],
	["Go", /^go\.mod$/],
	["Ruby", /^Gemfile$/],
	["PHP", /^composer\.json$/],
	["Python", /^pyproject\.toml$/],
	["Elixir", /^mix\.exs$/],
	["Rust", /^Cargo\.toml$/]
];
const MANIFEST = new RegExp(ECOSYSTEMS.map(([, name]) => name.source).join("|"));
const OWN_NAME = /^\s*(?:module\s+|"?name"?\s*[=:]\s*"|app:\s*:)([\w./-]+)/m;
var Apps = class {
	#files;
	constructor(files) {
		this.#files = files;
	}
	byFolder = require_assets.once(() => {
		const apps = new Map();
		for (const manifest of this.#files.paths) {
			const name = require_assets.nameOf(manifest);
			if (!MANIFEST.test(name) || /(?:^|\/)(?:node_modules|vendor|deps)\//.test(manifest)) continue;
			const [ecosystem] = ECOSYSTEMS.find(([, pattern]) => pattern.test(name));
			apps.set(require_assets.folderOf(manifest), {
				folder: require_assets.folderOf(manifest),
				manifest,
				ecosystem
			});
		}
		return apps;
	});
	of(file) {
		return this.byFolder().size === 0 ? void 0 : this.#nearest(require_assets.folderOf(file));
	}
	#nearest = require_assets.memoize((folder) => require_assets.foldersAbove(`${folder}/_`.replace(/^\//, "")).map((above) => this.byFolder().get(above)).find(Boolean));
	areApart(styles, markup) {
		if (this.byFolder().size < 2) return false;
		const [styled, marked] = [this.of(styles), this.of(markup)];
		return styled !== void 0 && marked !== void 0 && styled !== marked && this.#apart(styled)(marked);
	}
	#apart = require_assets.memoize((styled) => require_assets.memoize((marked) => {
		if (require_assets.isInside(styled.folder, marked.folder) || require_assets.isInside(marked.folder, styled.folder) || styled.ecosystem !== marked.ecosystem) return false;
		if (!this.#has(styled, "markup") || !this.#has(marked, "style")) return false;
		return ![marked, ...[...this.byFolder().values()].filter((app) => this.#has(app, "markup"))].some((host) => this.#reachedBy(host).has(styled) && this.#reachedBy(host).has(marked));
	}));
	#filesByApp = require_assets.once(() => require_assets.groupBy(this.#files.paths, (file) => this.of(file)));
	#has(app, family) {
		return (this.#filesByApp().get(app) ?? []).some((file) => this.#files.family(file) === family && !/\.(?:md|svg)$/i.test(file));
	}
	#reachedBy = require_assets.memoize((app) => require_assets.reachable([app], this.#namedBy));
	#namedBy = require_assets.memoize((user) => {
		const text = this.#files.snapshot.text(user.manifest) ?? "";
		return [...this.byFolder().values()].filter((other) => !require_assets.isInside(other.folder, user.folder) && this.#naming(other).test(text));
	});
	#naming = require_assets.memoize(({ folder, manifest }) => {
		const spellings = [require_assets.nameOf(folder), OWN_NAME.exec(this.#files.snapshot.text(manifest) ?? "")?.[1]].flatMap((name) => name ? require_assets.escapeRegExp(name) : []);
		return new RegExp(`(?<![\\w.-])(?:${spellings.join("|") || "$^"})(?![\\w-])`);
	});
};
// src/project/inheritance.ts
const FRAMEWORK = /^(?:lit(?:-element|-html)?|@lit(?:-labs)?\/.*|@polymer\/(?:polymer|lit-element)|@microsoft\/fast-element|@stencil\/core)$/;
var Inheritance = class {
	#files;
	#resolver;
	constructor(files, resolver) {
		this.#files = files;
		this.#resolver = resolver;
	}
	lineOf = require_assets.memoize((file) => require_assets.reachable([file], (heir) => this.#basesOf(heir).flatMap((base) => base.kind === "file" || base.kind === "guess" ? base.path : [])));
	areRelated(file, other) {
		return this.lineOf(file).has(other) || this.lineOf(other).has(file);
	}
	foreignBaseOf(file) {
		return [...this.lineOf(file)].flatMap((heir) => this.#basesOf(heir).flatMap(({ from }) => from ?? [])).find((name) => !FRAMEWORK.test(name));
	}
	#basesOf = require_assets.memoize((file) => {
		if (this.#files.family(file) !== "code" || !this.#files.includes(file, "extends")) return [];
		return this.#files.facts(file).imports.filter(({ kind }) => kind === "base-class").map(({ specifier }) => {
			const target = this.#resolver.resolve(specifier, file);
			const isInstalled = target.kind === "package" || target.kind === "installed";
			return {
				...target,
				from: isInstalled ? require_rules.packageNameOf(specifier) : void 0
			};
		});
	});
};
// src/project/codebase.ts
var Codebase = class {
	config;
	queries;
	files;
	prefilters;
	names;
	roles;
	manifests;
	resolver;
	imports;
	apps;
	packages;
	inheritance;
	scopes;
	isIgnoredPath;
	constructor(snapshot, context) {
		this.config = context.config;
		this.queries = context.queries;
		this.files = new Files(snapshot, context);
		this.prefilters = new Prefilters(this.files, context.queries.added.length > 0);
		this.names = new Names(this.files, this.prefilters);
		this.roles = new Roles(this.files);
		this.manifests = new require_rules.Manifests(this.files);
		this.resolver = new require_rules.Resolver(this.files, this.manifests, context.readInstalled);
		this.imports = new Imports(this.files, this.resolver);
		this.apps = new Apps(this.files);
		this.packages = new Packages(this.files, this.manifests, this.apps, this.resolver);
		this.inheritance = new Inheritance(this.files, this.resolver);
		this.scopes = new require_loads.Scopes(this.files, this.prefilters, this.imports, this.resolver, this.packages, this.inheritance);
		this.isIgnoredPath = require_sarif.pathMatcher(context.config.ignorePaths);
	}
	getsFindings(file) {
		return this.roles.of(file) === "source" && !this.isIgnoredPath(file);
	}
	isIgnored(rule, name, { file, start }) {
		const isNamed = (glob) => require_pattern.matchesPattern(glob.replaceAll("*", "￼"), name) || require_pattern.matchesPattern(glob.replace(/^[.#]/, "").replaceAll("*", "￼"), name);
		const { ignores } = this.files.facts(file);
		return this.config.ignoreNames.some(isNamed) || ignores.some((ignore) => require_assets.contains(ignore, start) && (ignore.rules.length === 0 || ignore.rules.includes(rule)));
	}
	unreadable = require_assets.once(() => this.files.paths.filter((path) => {
		const content = this.files.snapshot.content(path);
		return !Buffer.isBuffer(content) && !this.files.isText(path) && !content.reason.includes("binary");
	}));
};
// src/tokens/tokens.ts
const REFERENCE = /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)|#\{\s*(?:[\w-]+\.)?(\$[\w-]+)\s*\}|(?:[\w-]+\.)?([$@][\w-]+)|^\{([^{}]+)\}$/g;
const CHANNELS = /^[\d.]+(?:deg)?[\s,]+[\d.]+(%?)[\s,]+[\d.]+%?$/;
const LONGEST_VALUE = 500;
var Tokens = class {
	#parts;
	constructor(parts) {
		this.#parts = parts;
	}
	declarations = require_assets.once(() => require_rules.findDeclarations(this.#parts));
	#byName = require_assets.once(() => require_assets.groupBy(this.declarations(), ({ name }) => name));
	colorsIn = require_assets.memoize((theme) => [...this.#byName().values()].flatMap((declarations) => inForce(declarations, theme)).flatMap((declaration) => this.#colorOf(declaration, theme) ?? []));
	themeAt(context, file) {
		const theme = require_rules.themeOf(context, file);
		const isMarked = (heads) => heads.some((head) => head.includes(`.${theme}`));
		const isOnRoot = context.some((head) => /(?::root|html|body)\./.test(head));
		return theme !== "" && isMarked(context) && !isOnRoot && !this.declarations().some((declaration) => isMarked(declaration.context)) ? require_rules.themeOf([], file) : theme;
	}
	otherThemesOf({ declaration, color, aliased }) {
		if (declaration.kind !== "property" && !aliased.some((name) => name.startsWith("--"))) return [];
		const related = [declaration.name, ...aliased].flatMap((name) => this.#byName().get(name) ?? []).filter((other) => this.isVisible(other, declaration.file));
		const themes = require_assets.unique([...related.map(({ theme }) => theme), ...related.some(({ value }) => value.includes("light-dark(")) ? ["dark"] : []]);
		const differs = (theme) => inForce(related.filter(({ name, keys }) => name === declaration.name && keys.join() === declaration.keys.join()), theme).some((other) => {
			const token = this.#colorOf(other, theme);
			return !token || require_rules.keyOf(token.color) !== require_rules.keyOf(color);
		});
		return themes.filter(differs);
	}
	isVisible({ file: home }, file) {
		return this.#visibility(home)(file);
	}
	#visibility = require_assets.memoize((home) => require_assets.memoize((file) => {
		const { pages, documents } = this.#parts;
		return home === file || pages.surelyMeet(home, file) && !documents.paintsBeforeStyles(file);
	}));
	expand(declaration, theme, passed = [], depth = 0) {
		const expanded = declaration.value.replace(REFERENCE, (whole, property, fallback, ...names) => {
			const name = property ?? names.slice(0, 3).find(Boolean);
			const candidates = inForce((this.#byName().get(name) ?? []).filter((other) => other !== declaration && (other.kind !== "sass" || other.keys.length === 0)), theme);
			const sameFile = candidates.filter(({ file }) => file === declaration.file);
			const target = sameFile.find(({ context }) => context.join() === declaration.context.join()) ?? sameFile[0] ?? candidates.find((other) => this.isVisible(other, declaration.file));
			if (!target || depth > require_assets.LIMITS.importDepth || passed.length > require_assets.LIMITS.selectorExpansion) return fallback?.trim() ?? whole;
			passed.push(name);
			return this.expand(target, theme, passed, depth + 1);
		});
		return expanded.length > LONGEST_VALUE ? "" : expanded;
	}
	#colorOf(declaration, theme) {
		const aliased = [];
		const value = this.expand(declaration, theme, aliased).replace("<alpha-value>", "1").replace(/^light-dark\(((?:[^,()]|\([^()]*\))+),(.*)\)$/s, (_, light, dark) => theme === "dark" ? dark : light);
		const bare = declaration.kind === "property" ? CHANNELS.exec(value) : null;
		const channels = bare && this.#isUsedAsChannels(declaration) ? bare[1] ? "hsl" : "rgb" : void 0;
		const color = require_rules.parseColor(channels ? `${channels}(${value})` : value);
		return color && color.alpha > 0 ? {
			declaration,
			color,
			aliased,
			...channels && { channels }
		} : void 0;
	}
	#isUsedAsChannels({ name, value }) {
		const { files } = this.#parts;
		return /rgb|hsl|channel/i.test(name) || value.includes("%") || files.withWord(name).some((file) => ["rgb", "rgba"].some((fn) => files.includes(file, `${fn}(var(${name})`)));
	}
};
function inForce(declarations, theme) {
	for (const wanted of [
		theme,
		"",
		"light"
	]) {
		const found = declarations.filter((declaration) => declaration.theme === wanted);
		if (found.length > 0) return found;
	}
	return [];
}
// src/model/links.ts
var Links = class {
	#parts;
	#alive = new Map();
	constructor(parts) {
		this.#parts = parts;
	}
	*usesOf(definition, where, filter) {
		const { names, scopes, roles, files } = this.#parts;
		const { name, file } = definition;
		const reach = scopes.reachOf(definition);
		const seen = new Set();
		const isWanted = (user) => roles.of(user) === "test" === (where === "tests");
		const moduleUsers = () => files.family(file) === "style" ? scopes.usersOfModule(file) : [file];
		const ownUsers = (own) => own.filter((part) => files.family(part) === "markup");
		const groups = [
			() => reach.kind === "module" ? moduleUsers() : reach.kind === "component" ? ownUsers(reach.files) : [],
			() => names.users(name, isWanted),
			() => names.patternUsers(name),
			() => reach.kind === "global" && files.family(file) === "style" ? scopes.takersOf(file) : [],
			() => names.textUsers(name)
		];
		for (const group of groups) for (const user of group()) {
			if (seen.size === seen.add(user).size || !isWanted(user)) continue;
			if (names.passes(user, name, filter)) yield* this.usesAmong(definition, [user]);
		}
	}
	usesAmong(definition, users) {
		const { names, scopes, roles, tailwind } = this.#parts;
		const { name, kind } = definition;
		const asMember = require_assets.camelCase(name);
		return users.filter((user) => roles.of(user) !== "prose" && scopes.mayReach(user, definition)).flatMap((user) => [...names.usesOfIn(name, user), ...asMember === name ? [] : names.usesOfIn(asMember, user).filter((use) => use.module !== void 0 && use.evidence !== "pattern")]).filter((use) => !(kind === "property" && use.role === "sets") && (use.role !== "variant" || tailwind.setupsFor(use.file).length > 0) && this.reaches(use, definition));
	}
	reaches(use, definition) {
		const { scopes, pages } = this.#parts;
		return scopes.reaches(use, definition) && (use.module !== void 0 || !pages.areApart(definition.file, use.file));
	}
	*liveUsesOf(definition) {
		for (const use of this.usesOf(definition, "source")) if (this.#counts(use, new Set([this.#keyOf(definition)]))) yield use;
	}
	isAlive(definition) {
		const key = this.#keyOf(definition);
		if (!this.#alive.has(key)) this.#alive.set(key, this.#isAlive(definition, new Set()));
		return this.#alive.get(key);
	}
	isUsedByTests(definition) {
		const { files } = this.#parts;
		const isWord = !/[-_A-Z]/.test(definition.name);
		const isSure = ({ name, evidence, file }) => name === definition.name && (!isWord || evidence === "exact" || files.facts(file).words.has(`.${name}`));
		const filter = isWord && definition.kind === "class" ? require_loads.mayNameClass : void 0;
		return require_assets.find(this.usesOf(definition, "tests", filter), isSure) !== void 0;
	}
	definitionsOf(use) {
		const { names, scopes, roles, imports } = this.#parts;
		const applies = (definition) => (roles.of(definition.file) !== "test" || roles.of(use.file) === "test") && roles.of(definition.file) !== "prose" && this.reaches(use, definition);
		const module = scopes.moduleOf(use);
		const members = module === void 0 ? [] : [...imports.withParts(module)].flatMap((file) => names.definitionsIn(file).all);
		const respelled = members.filter((member) => member.name !== use.name && require_assets.camelCase(member.name) === use.name);
		const found = [...names.definitions(use.name), ...respelled].filter(applies);
		if (found.length > 0) return found;
		return [...names.definitionPatterns(use.name), ...members.filter((member) => !require_pattern.hasFixedPart(member.name))].filter(applies);
	}
	setterOf({ name, file }) {
		const { names, roles, packages } = this.#parts;
		const sets = (other) => other.kind === "property" && other.role === "sets" && roles.of(other.file) !== "test" && packages.meet(file, other.file);
		return require_assets.find(names.uses(name, require_loads.maySetProperty), sets);
	}
	#isAlive(definition, visiting) {
		const key = this.#keyOf(definition);
		if (this.#alive.has(key)) return this.#alive.get(key);
		if (visiting.size === visiting.add(key).size) return false;
		return require_assets.find(this.usesOf(definition, "source"), (use) => this.#counts(use, visiting)) !== void 0 || this.#parts.tailwind.safelists(definition.name, definition.file);
	}
	#counts(use, visiting) {
		const { roles, names } = this.#parts;
		if (!use.owner || roles.of(use.file) === "foreign") return true;
		const owners = names.definitionsIn(use.file).named(use.owner.name);
		return owners.length === 0 || owners.some((owner) => owner.passive || this.#isAlive(owner, visiting) || this.#isKeptFromOutside(owner));
	}
	#isKeptFromOutside(definition) {
		const { scopes, thirdParty, packages } = this.#parts;
		const { name, file } = definition;
		if (!this.#parts.getsFindings(file) || this.#parts.isIgnored("dead-css", name, definition)) return true;
		if (scopes.reachOf(definition).kind !== "global") return false;
		if (thirdParty.around(file).installedReads.has(name)) return true;
		return Boolean(packages.publishedAs(file) ?? thirdParty.setterOf(name, file) ?? thirdParty.dependencyByPrefix(name, file));
	}
	#keyOf({ kind, name, scope, file, inMixin }) {
		return `${kind} ${scope} ${inMixin} ${name} ${file}`;
	}
};
// src/model/vocabulary.ts
const namesOf = (definitions, wanted) => require_assets.unique(definitions.filter(({ kind, name }) => kind === wanted && !require_pattern.isPattern(name)).map(({ name }) => name));
var Vocabulary = class {
	#parts;
	constructor(parts) {
		this.#parts = parts;
	}
	classesFor(file) {
		const { names, scopes, files } = this.#parts;
		const owners = [file, ...files.family(file) === "markup" ? scopes.ownersOf(file) : []];
		const own = require_assets.unique(owners.flatMap((owner) => [owner, ...scopes.stylesOf(owner)])).flatMap((part) => names.definitionsIn(part).all);
		return [this.#shared(this.#parts.packages.homeOf(file)).classes, namesOf(own.filter((definition) => scopes.reachOf(definition).kind === "component"), "class")];
	}
	propertiesFor(file) {
		return [this.#shared(this.#parts.packages.homeOf(file)).properties];
	}
	#shared = require_assets.memoize((home) => {
		const { names, roles, packages, scopes, thirdParty } = this.#parts;
		const definitions = [...names.styled().filter((file) => roles.of(file) !== "test" && packages.meet(file, home)).flatMap((file) => names.definitionsIn(file).all.filter((definition) => scopes.reachOf(definition).kind === "global")), ...thirdParty.around(home).installed];
		return {
			classes: namesOf(definitions, "class"),
			properties: namesOf(definitions, "property")
		};
	});
};
// src/pages/documents.ts
const DOCUMENT = /<(?:html|head|!doctype\s+html)[\s>]/i;
const DECORATED = /\{%-?\s*(?:extends|layout)\b|layout:decorate|th:(?:replace|insert)|^---\r?\n[^]*?^layout:/m;
const TEMPLATE_TAG$1 = /\{[{%#]|<[%?]|<!--\s*(?:#|@|inject|build)|<\w+:\w|(?<![\w.])@(?:\w+[.(]|await|yield|include|vite|stack)|<[A-Z][a-z]/;
const HEAD_ITEM = /<title\b[^]*?<\/title>|<style\b[^]*?<\/style>|<(?:meta|link|html)\b(?:[^<>]|<[?%][^>]*>)*>/gi;
const MAY_ADD_STYLES = /stylesheet|\{%-?\s*(?:block|include|extends|render|section)|yield|\{\{[-~]?\s*(?:>|template|partial|block|\w*head)|_head\(|@(?:Render|await|include|vite|stack)|<%[=-]\s*(?:render|include)|<HeadOutlet|%\w+\.head%/;
const EMAIL_PATH = /(?:^|[/_.-])(?:e?mails?|mailers?|newsletters?)(?:[/_.-]|$)/i;
const EMAIL_FOLDER = /\/(?:e?mails?|[\w-]*mailers?)\//;
const EMAIL_LIBRARY = /from\s*["'](?:@react-email\/|react-email|jsx-email|@?[\w/-]*mjml|@?vue-email)/;
const PICTURE = /\bnew\s+ImageResponse\s*\(|from\s*["']satori["']/;
const FRAME = /\bsrc[dD]oc\b|\bcontentDocument\b|\bcontentWindow\??\.document\b|["']text\/html["']/;
const NATIVE = /from\s*["']react-native["']/;
var Documents = class {
	#parts;
	constructor(parts) {
		this.#parts = parts;
	}
	isWhole = require_assets.memoize((file) => {
		const { files } = this.#parts;
		if (files.family(file) !== "markup" || /^(?:vue|svelte|astro|md\w+|markdown|svg)$/.test(files.language(file))) return false;
		const text = files.rawText(file);
		return DOCUMENT.test(text) && !DECORATED.test(text);
	});
	namesItsStyles = require_assets.memoize((file) => {
		const { files, loads, roles } = this.#parts;
		if (!this.isWhole(file)) return false;
		const [head = ""] = files.rawText(file).split(/<body\b/i);
		const links = loads.in(file).filter(require_loads.isCertain);
		const isFollowed = ({ match, sheets }) => match === "outside" || /^(?:exact|alike|built)$/.test(match) && sheets.some((sheet) => !roles.isBuilt(sheet));
		const linkTags = head.match(/<link\b[^>]*stylesheet/gi) ?? [];
		return (links.length > 0 || /<style\b/i.test(head)) && links.length >= linkTags.length && links.every(isFollowed) && !TEMPLATE_TAG$1.test(head.replace(HEAD_ITEM, ""));
	});
	isSelfContained(file) {
		return this.namesItsStyles(file) && !/(?:^|\/)index\.[^/]*$/.test(file) && !/type=["']?module/.test(this.#parts.files.rawText(file));
	}
	standaloneKindOf = require_assets.memoize((file) => {
		const { files, loads } = this.#parts;
		const family = files.family(file);
		if (family === "style" || family === "text") return void 0;
		if (files.language(file) === "svg") return "an image";
		const text = files.rawText(file);
		if (PICTURE.test(text)) return "an image";
		if (EMAIL_LIBRARY.test(text)) return "an email";
		if (/\.(?:[jt]sx|vue|svelte|astro|mdx?)$/.test(file)) return FRAME.test(text) && /["'`]\s*<style\b/.test(text) ? "a frame" : void 0;
		const isDocument = DOCUMENT.test(text);
		if (EMAIL_PATH.test(file) && (isDocument || (family === "code" ? /<\w[^<>]*\sstyle=\\?"/.test(text) : EMAIL_FOLDER.test(`/${file}`)))) return "an email";
		if (MAY_ADD_STYLES.test(text) || loads.in(file).some((load) => require_loads.isCertain(load) && load.match !== "outside")) return void 0;
		if (family === "code" && FRAME.test(text) && /<style\b/.test(text)) return "a frame";
		const runsScripts = family === "markup" && /<script\b[^>]*\ssrc=["']?(?!https?:|\/\/|["'])/i.test(text);
		return isDocument && (family === "code" ? /["'`]\s*<(?:!doctype|html)/i : /<style\b/i).test(text) && !runsScripts ? "a page of its own" : void 0;
	});
	paintsBeforeStyles(file) {
		return this.isWhole(file) && /<style\b/i.test(this.#parts.files.rawText(file)) && !MAY_ADD_STYLES.test(this.#parts.files.rawText(file));
	}
	isNative(file) {
		return this.#parts.files.family(file) === "code" && NATIVE.test(this.#parts.files.rawText(file));
	}
};
// src/catalog/plain-packages.ts
const PLAIN = require_rules.oneOf(`
  react react-dom react-router(-dom)? preact solid-js vue vue-router pinia vuex svelte @sveltejs/* lit(-element|-html)?
  @angular/(core|common|compiler|forms|router|animations|platform-*) rxjs zone.js tslib next
  clsx classnames tailwind-merge class-variance-authority redux react-redux @reduxjs/toolkit zustand jotai mobx immer
  axios ky zod yup lodash(-es)? date-fns dayjs luxon uuid nanoid prop-types core-js @tanstack/*-query swr web-vitals
  express fastify koa hono serve http-server dotenv
  typescript @types/* vite @vitejs/* webpack(-*)? *-loader *-webpack-plugin rollup(-*)? @rollup/* esbuild parcel
  react-scripts @babel/* sass(-embedded)? less postcss(-*)? autoprefixer cssnano lightningcss tailwindcss
  eslint(-*)? @eslint/* stylelint(-*)? prettier(-*)? vitest jest @testing-library/*
  django flask fastapi jinja2 gunicorn uvicorn psycopg2?(-binary)? python sinatra puma pg sqlite3 php
`);
const rendersNoMarkup = (name) => PLAIN.test(name.toLowerCase());
// src/pages/openings.ts
const RAW_MARKUP = /\bv-html\b|\bx-html\b|\bset:html\b|\{@html\b|dangerouslySetInnerHTML|\[(?:inner|outer)HTML\]|(?:inner|outer)HTML\s*\+?=(?!\s*(?:""|''|``|=))|insertAdjacentHTML|\bunsafeHTML\b|\.html\(\s*[^)\s]|\bhx-(?:get|post)\b|\|\s*(?:safe|raw|markdown)\w*|\{\{\{|\{!!|<%[-=]=|<%-|\bhtml_safe\b|\braw[ (]|\bHtml\.Raw\b|MarkupString|\bmark_safe\b|template\.HTML\b|autoescape\s+(?:off|false)|<\?(?:=|php\s+echo)|\{\{\s*form\b/;
const TEMPLATE_TAG = /\{[{%]|<[%?]/;
const SERVER_LANGUAGES = /^(?:javascript|typescript|python|ruby|go)$/;
var Openings = class {
	#parts;
	constructor(parts) {
		this.#parts = parts;
	}
	of = require_assets.memoize((file) => {
		const { files, loads, packages } = this.#parts;
		const published = packages.publishedAs(file);
		if (published) return `the package ${require_assets.code(published)} is published`;
		const opening = this.#inApp(packages.homeOf(file));
		if (opening || files.family(file) !== "style") return opening;
		return [...loads.withLoaders(file)].some((loader) => files.family(loader) !== "style") ? void 0 : "Lime does not know which pages load it";
	});
	ofShadowRoot(file) {
		const { files } = this.#parts;
		if (files.family(file) !== "code" || files.includes(file, "@Component")) return void 0;
		if (RAW_MARKUP.test(files.rawText(file))) return `${require_assets.code(file)} prints markup from elsewhere`;
		const library = files.facts(file).imports.flatMap(({ specifier }) => require_rules.librariesNamed(require_rules.packageNameOf(specifier))).find(({ sets }) => sets);
		return library && `${library.name} may render into this element`;
	}
	#inApp = require_assets.memoize((home) => {
		const { files, roles, packages, prefilters } = this.#parts;
		const near = files.paths.filter((file) => packages.meet(home, file) && roles.of(file) !== "test");
		const sources = near.filter((file) => !files.isText(file) && files.family(file) !== "style" && roles.of(file) !== "prose");
		const hasServer = require_assets.once(() => sources.some((file) => SERVER_LANGUAGES.test(files.language(file)) && /\b(?:render|Execute|template)/i.test(files.rawText(file))));
		for (const file of sources) {
			const text = files.rawText(file);
			if (roles.of(file) === "foreign" && files.family(file) === "code") return `the script ${require_assets.code(file)} may render markup of its own`;
			if (RAW_MARKUP.test(text)) return `${require_assets.code(file)} prints markup from elsewhere`;
			const script = /<script\b[^>]*\ssrc=["']?((?:https?:)?\/\/[^\s"'>]+)/i.exec(text)?.[1];
			if (script) return `the script ${require_assets.code(script)} may render markup of its own`;
			if (files.family(file) === "markup" && !/^(?:vue|svelte|astro|svg|markdown|mdx)$/.test(files.language(file)) && TEMPLATE_TAG.test(text) && !hasServer() && !files.has("angular.json")) return `a platform renders ${require_assets.code(file)}, and may add markup of its own`;
		}
		const dependency = this.#dependencyAmong(near);
		if (dependency) return `Lime does not know what the dependency ${require_assets.code(dependency)} renders`;
		const computing = sources.find((file) => prefilters.mayHaveFindings(file) && files.facts(file).computesClasses);
		return computing && `${require_assets.code(computing)} computes a class, which may come from anywhere`;
	});
	#dependencyAmong(near) {
		const { files, manifests, roles } = this.#parts;
		const isImported = (name) => files.withWord(name).some((file) => roles.of(file) === "source" && files.family(file) !== "style" && new RegExp(`["'/]${require_assets.escapeRegExp(name)}["'/]`).test(files.rawText(file)));
		for (const file of near) {
			const isNpm = require_assets.nameOf(file) === "package.json";
			const { dependencies, devDependencies } = isNpm ? manifests.json(file) : {};
			const keysOf = (list) => Object.keys(require_assets.isRecord(list) ? list : {});
			const mayRender = (name) => !rendersNoMarkup(name) && !manifests.byName().has(name);
			const found = isNpm ? keysOf(dependencies).find(mayRender) ?? keysOf(devDependencies).filter(mayRender).find(isImported) : require_rules.declaredDependenciesIn(files, file).find(mayRender);
			if (found) return found;
		}
	}
};
// src/pages/pages.ts
const MAIN_SCRIPT = /(?:^|\/)(?:src\/(?:main|index|app)|pages\/_app|app\/(?:layout|root)|routes\/\+layout)\.(?:[jt]sx?|vue|svelte)$/i;
var Pages = class {
	#parts;
	constructor(parts) {
		this.#parts = parts;
	}
	of = require_assets.memoize((file) => {
		const { files, loads, documents } = this.#parts;
		if (files.family(file) !== "style") return documents.isWhole(file) ? [file] : void 0;
		const chain = [...loads.withLoaders(file)];
		const isFollowed = (loader) => {
			if (files.family(loader) !== "style") return documents.isWhole(loader);
			const all = loads.of(loader);
			return all.length > 0 && all.every((load) => require_loads.isCertain(load) && load.how !== "convention");
		};
		const pages = chain.filter((loader) => files.family(loader) !== "style").sort();
		return pages.length > 0 && chain.every(isFollowed) ? pages : void 0;
	});
	areApart(styles, user) {
		const { files, documents } = this.#parts;
		if (styles === user) return false;
		if (files.language(styles) === "svg") return true;
		if (files.family(user) === "style" ? !this.#hasKnownPages() : !documents.namesItsStyles(user)) return false;
		const [used, styled] = [this.of(user), this.of(styles)];
		return used !== void 0 && styled !== void 0 && used.every((page) => documents.namesItsStyles(page) && !styled.includes(page));
	}
	surelyMeet(styles, user) {
		const { packages, documents, loads, files } = this.#parts;
		if (styles === user) return true;
		if (documents.standaloneKindOf(styles) || this.areApart(styles, user)) return false;
		const loaders = () => files.family(styles) === "style" ? [...loads.withLoaders(styles)] : [];
		const kind = documents.standaloneKindOf(user);
		if (kind) return loaders().some((loader) => documents.standaloneKindOf(loader) === kind);
		if ((files.family(user) === "style" && !this.#hasKnownPages() ? void 0 : this.of(user))?.every((page) => documents.isSelfContained(page) && !loads.withLoaded(page).has(styles))) return false;
		return packages.surelyMeet(styles, user);
	}
	alwaysHas(file, sheet, seen = new Set()) {
		const { files, loads } = this.#parts;
		if (loads.withLoaded(file).has(sheet) || this.#isOnEveryPage(sheet)) return true;
		if (files.family(file) !== "style" || seen.has(file)) return false;
		const all = loads.of(file);
		return all.length > 0 && all.every((load) => require_loads.isCertain(load) && this.alwaysHas(load.file, sheet, new Set([...seen, file])));
	}
	#isOnEveryPage = require_assets.memoize((sheet) => {
		const { files, loads, packages, documents } = this.#parts;
		if (files.family(sheet) !== "style") return false;
		const loaders = loads.withLoaders(sheet);
		const pages = this.#wholePages().filter((page) => packages.meet(sheet, page) && !documents.standaloneKindOf(page));
		if (pages.length > 0 && pages.every((page) => loaders.has(page))) return true;
		return pages.length <= 1 && [...loaders].some((loader) => MAIN_SCRIPT.test(loader));
	});
	#wholePages = require_assets.once(() => {
		const { files, roles, documents } = this.#parts;
		return [...new Set(["html", "head"].flatMap((word) => files.withWord(word)))].filter((file) => documents.isWhole(file) && roles.of(file) === "source");
	});
	#hasKnownPages = require_assets.once(() => this.#wholePages().some((page) => this.#parts.documents.namesItsStyles(page) && this.#parts.loads.in(page).some(({ sheets }) => sheets.length > 0)));
	standingOf(file) {
		return this.of(file)?.map((page) => `${page} ${this.#parts.documents.namesItsStyles(page)}`).join() ?? "";
	}
};
// src/model/project.ts
var Project = class extends Codebase {
	tailwind = new require_rules.Tailwind(this);
	loads = new require_loads.Loads(this);
	documents = new Documents(this);
	pages = new Pages(this);
	openings = new Openings(this);
	thirdParty = new ThirdParty(this);
	tokens = new Tokens(this);
	scale = new require_rules.Scale(this);
	links = new Links(this);
	vocabulary = new Vocabulary(this);
};
// src/rules/findings.ts
function judge(project, problem, history) {
	const { verdict, doubts = [], sharedReason } = problem.judge(history) ?? {};
	if (!verdict) return void 0;
	const { rule, kind, name, file } = problem;
	const lines = project.files.lines(file);
	const { suggestion, replaces = problem, riskOfFix } = verdict;
	const configured = verdict.severity === "notice" ? void 0 : project.config.rules[rule];
	const severity = configured && configured !== "off" ? configured : verdict.severity;
	const isLowered = require_sarif.SEVERITIES.indexOf(severity) > require_sarif.SEVERITIES.indexOf(verdict.severity);
	const protection = () => rule === "dead-css" ? require_protection.protectionOf(project, problem) : void 0;
	const risk = riskOfFix && (isLowered ? "The config lowers its severity." : doubts[0]?.reason ?? riskOfFix() ?? protection());
	const isSafe = riskOfFix !== void 0 && risk === void 0;
	return {
		finding: {
			rule,
			kind,
			name,
			severity,
			file,
			...lines.rangeOf(problem),
			message: verdict.message,
			cause: verdict.cause,
			related: verdict.related ?? [],
			doubts: require_assets.unique(doubts.map(({ id }) => id)),
			...suggestion !== void 0 && {
				suggestion,
				fix: {
					...lines.rangeOf(replaces),
					safe: isSafe
				}
			},
			...isSafe && rule === "dead-css" && { removable: true },
			...risk !== void 0 && severity !== "notice" && { risk },
			fingerprint: require_assets.digest("sha256", [
				rule,
				kind,
				problem.scope ?? "",
				problem.identity ?? name
			].join("\0")).slice(0, 16)
		},
		sharedReason
	};
}
function withoutRepeats(all) {
	const keyOf = ({ finding, sharedReason }) => sharedReason && `${finding.rule} ${sharedReason}`;
	const groups = require_assets.groupBy(all, keyOf);
	return all.flatMap((judged) => {
		const { finding, sharedReason } = judged;
		if (sharedReason === void 0) return finding;
		const group = groups.get(keyOf(judged));
		const others = require_assets.unique(group.map((member) => member.finding.name)).length - 1;
		if (group[0] !== judged) return [];
		return others > 0 ? {
			...finding,
			message: `${finding.message} The same goes for ${require_assets.count(others, "more name")}.`
		} : finding;
	});
}
// src/analysis/reporting.ts
function isReported({ paths = [] }, file) {
	return paths.length === 0 || paths.some((path) => require_assets.isInside(file, path));
}
function mayHaveFindings(project, files) {
	return files.filter((file) => project.getsFindings(file) && project.prefilters.mayHaveFindings(file));
}
function readSubjects({ files, prefilters }, subjects, { store, words }, options) {
	const sources = [...subjects, ...prefilters.styleHolders()].map((file) => files.source(file));
	return store.prepare(sources, options, () => [words("source"), words("text")]);
}
async function readAll(project, { store }, options) {
	await store.prepare(project.files.paths.map((path) => project.files.source(path)), options);
	await require_lazy.whenLoaded(() => project.names.indexAll());
}
async function judgeAll(project, problems, options, history) {
	const reported = problems.filter((problem) => isReported(options, problem.file));
	return withoutRepeats((await require_lazy.mapWhenLoaded(reported, (problem) => judge(project, problem, history) ?? [])).flat());
}
function skippedIn({ files, roles, imports }, parsed) {
	const reasons = new Map();
	for (const [file, link] of files.snapshot.links) if (link === "submodule" || !files.isText(file) && roles.of(file) !== "prose") reasons.set(file, `it is a ${link}`);
	for (const file of [...files.paths.filter((path) => !files.snapshot.bytes(path)), ...parsed]) {
		const problem = files.facts(file).problem ?? (files.family(file) === "style" ? imports.problemOf(file) : void 0);
		if (problem && (!files.isText(file) || !/binary|LFS/.test(problem))) reasons.set(file, problem);
	}
	for (const file of files.paths) if ((files.snapshot.bytes(file)?.length ?? 0) > require_assets.LIMITS.parsedBytes && !files.isText(file)) reasons.set(file, require_pool.TOO_LARGE_TO_PARSE);
	return [...reasons].map(([file, reason]) => ({
		file,
		reason
	})).sort((a, b) => require_assets.compareText(a.file, b.file));
}
// src/extract/tree/user-queries.ts
const PREDICATES = /^(?:(?:any-)?(?:not-)?(?:eq|match)\?|(?:not-)?any-of\?|set!)$/;
const LANGUAGE_OF_FOLDER = {
	html: "page",
	jsx: "javascript",
	tsx: "javascript"
};
function extensionsOf({ folder, text }) {
	return (/^;+\s*extensions:(.*)/m.exec(text)?.[1]?.match(/[^\s,]+/g) ?? []).map((extension) => [extension.replace(/^\*?\./, "").toLowerCase(), LANGUAGE_OF_FOLDER[folder] ?? folder]);
}
function checkQuery({ folder, path, text }) {
	const fault = (offset, problem) => new require_assets.LimeError(`${path}:${new require_assets.Lines(text).positionOf(Math.max(0, offset)).line}: ${problem}`);
	const name = Object.keys(require_grammars.GRAMMARS).find((candidate) => require_grammars.GRAMMARS[candidate].folders.includes(folder));
	const bare = text.replace(/"(?:[^"\\\n]|\\.)*"|;.*/g, (skipped) => " ".repeat(skipped.length));
	if (!name) {
		if (Object.hasOwn(require_pool.LANGUAGES, folder) && bare.trim() === "") return;
		const folders = new Set(Object.values(require_grammars.GRAMMARS).flatMap((row) => row.folders));
		throw fault(0, `${require_assets.code(folder)} is no bundled grammar. Put the file in a folder named one of: ${[...folders].join(", ")}.`);
	}
	const captures = [
		...Object.keys(require_pool.SINKS),
		"tag",
		...Object.values(require_assets.embedded().queries).join().match(/(?<=[\s)\]]@)[a-z][\w.]*/g) ?? []
	];
	for (const { 1: sigil, 2: word = "", index } of bare.matchAll(/([@#])([\w.?!-]+)/g)) {
		if (sigil === "#" && !PREDICATES.test(word)) throw fault(index, `unknown predicate ${require_assets.code(`#${word}`)}. Use #eq?, #any-of?, #match?, their not- forms, or #set!.`);
		if (sigil === "#" || word.startsWith("_") || captures.includes(word)) continue;
		throw fault(index, `unknown capture ${require_assets.code(`@${word}`)}. Did you mean \`@${require_assets.nearest(word, captures)}\`? Start a capture of your own with \`_\`.`);
	}
	const { compile } = require_grammars.grammar(name);
	try {
		const query = compile(text);
		for (const settings of query.setProperties) if (settings?.pattern) RegExp(settings.pattern);
	} catch (error) {
		const message = require_assets.messageOf(error).split("\n")[0];
		throw fault(error.index ?? text.indexOf(/\/(.*)\/:/.exec(message)?.[1]?.split("\\")[0] ?? "#"), `${require_assets.code(message.replace(/ at offset.*/, ""))}. Check the query against the ${name} grammar.`);
	}
}
// src/store/fact-store.ts
const BYTES_PER_THREAD = 1e6;
const FAMILIES = [
	"code",
	"markup",
	"text",
	"style"
];
const keyOf = require_assets.memoizeWeakly(({ language, id }) => `${language} ${id}`);
var FactStore = class {
	#blobs;
	#queries;
	#index;
	#facts = new Map();
	#unsaved = new Set();
	constructor(blobs, queries, index) {
		this.#blobs = blobs;
		this.#queries = queries;
		this.#index = index;
	}
	#version = require_assets.once(() => require_assets.digest("sha1", JSON.stringify([require_assets.embedded().extractor, this.#queries.added])).slice(0, 12));
	factsOf(source) {
		return this.#known(source) ?? this.#parse(source);
	}
	has(source) {
		return this.#facts.has(keyOf(source));
	}
	forget(source) {
		this.#facts.delete(keyOf(source));
		this.#unsaved.delete(keyOf(source));
	}
	async prepare(sources, { progress, threads } = {}, first) {
		const rankOf = ({ language }) => FAMILIES.indexOf(require_pool.LANGUAGES[language].family);
		const jobs = [...new Map(sources.map((source) => [keyOf(source), source])).values()].flatMap((source) => {
			const bytes = this.#blobs.get(source.id);
			return Buffer.isBuffer(bytes) && !this.#known(source) ? [{
				...source,
				bytes
			}] : [];
		}).sort((a, b) => rankOf(a) - rankOf(b) || b.bytes.length - a.bytes.length);
		const size = jobs.reduce((total, { language, bytes }) => total + (language === "text" ? 0 : bytes.length), 0);
		const repaid = Math.min(require_threads.spareThreads(), Math.floor(size / BYTES_PER_THREAD));
		const helpers = jobs.length > 1 ? require_threads.takeThreads(threads === void 0 ? repaid : threads - 1) : [];
		const keep = (job, serialized) => {
			require_sarif.tally("of those, on other threads");
			this.#keep(jobs[job], (0, node_v8.deserialize)(serialized));
		};
		const batch = helpers.length > 0 ? new require_pool.Batch(jobs, this.#queries, helpers, keep) : void 0;
		try {
			first?.();
			for (let job = jobs.length - 1; job >= 0; job--) {
				if (!batch || batch.take(job)) await require_lazy.whenLoaded(() => this.factsOf(jobs[job]));
				batch?.collect();
				progress?.(jobs.length - job, jobs.length);
			}
		} finally {
			await batch?.finish();
		}
	}
	save(current) {
		const stored = (key) => `${this.#version()} ${key}`;
		const entries = this.#index ? [...this.#unsaved].map((key) => [stored(key), (0, node_v8.serialize)(this.#facts.get(key))]) : [];
		this.#index?.put(new Map(entries), current && new Set(current.map((source) => stored(keyOf(source)))));
		this.#unsaved.clear();
	}
	#known(source) {
		const key = keyOf(source);
		if (this.#facts.has(key) || !this.#index || !Buffer.isBuffer(this.#blobs.get(source.id))) return this.#facts.get(key);
		const stored = this.#index.get(`${this.#version()} ${key}`);
		try {
			if (stored) this.#facts.set(key, (0, node_v8.deserialize)(stored));
			if (stored) require_sarif.tally("files from the index");
		} catch {}
		return this.#facts.get(key);
	}
	#parse(source) {
		const content = this.#blobs.get(source.id);
		if (!Buffer.isBuffer(content)) return {
			...require_grammars.emptyFacts(),
			problem: content.reason
		};
		const since = performance.now();
		const facts = this.#keep(source, require_pool.extract(source.language, require_assets.decode(content), this.#queries));
		require_sarif.record("(parsing, within those)", since);
		return facts;
	}
	#keep(source, facts) {
		require_sarif.tally("files parsed");
		this.#facts.set(keyOf(source), facts);
		if (!require_assets.isPassing(facts.problem ?? "")) this.#unsaved.add(keyOf(source));
		return facts;
	}
};
// src/store/index-file.ts
const FORMAT = 1;
const SCHEMA = `PRAGMA user_version = ${FORMAT};
  CREATE TABLE IF NOT EXISTS stored_facts (key TEXT PRIMARY KEY, checksum TEXT NOT NULL, data BLOB NOT NULL);`;
const ABANDONED_AFTER = 36e5;
const SPARE_ROWS = 2e3;
const sqlite = require_assets.once(() => require_assets.requireAsset("sqlite.cjs"));
const privateCopyIn = (folder) => (0, node_path.join)(folder, `lime-${crypto.randomUUID()}.tmp`);
const checksumOf = (key, data) => require_assets.digest("sha1", key, data);
var IndexFile = class IndexFile {
	database;
	#path;
	#copy;
	#isChanged = false;
	#isDamaged = false;
	constructor(database, path, copy) {
		this.database = database;
		this.#path = path;
		this.#copy = copy;
	}
	static async open(path) {
		const { Database } = sqlite();
		const start = (copy, isFresh) => {
			(0, node_fs.mkdirSync)((0, node_path.dirname)(copy), { recursive: true });
			if (!isFresh) (0, node_fs.copyFileSync)(path, copy, node_fs.constants.COPYFILE_FICLONE);
			const database = new Database(copy);
			try {
				if (!isFresh && database.get("PRAGMA user_version")?.user_version !== FORMAT) throw new Error("Another format");
				database.exec(`PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; ${SCHEMA}`);
				return new IndexFile(database, path, copy);
			} catch (error) {
				database.close();
				throw error;
			}
		};
		for (const folder of path ? [(0, node_path.dirname)(path), (0, node_os.tmpdir)()] : []) for (const isFresh of (0, node_fs.existsSync)(path) ? [false, true] : [true]) {
			const copy = privateCopyIn(folder);
			try {
				return start(copy, isFresh);
			} catch {
				discard(copy);
			}
		}
		return start(privateCopyIn((0, node_os.tmpdir)()), true);
	}
	get(key) {
		const row = this.#guarded(() => this.database.get("SELECT checksum, data FROM stored_facts WHERE key = ?", [key]));
		return row?.data instanceof Uint8Array && row.checksum === checksumOf(key, row.data) ? row.data : void 0;
	}
	put(entries, current) {
		if (entries.size === 0) return;
		this.change((database) => {
			const insert = database.prepare("INSERT OR REPLACE INTO stored_facts VALUES (?, ?, ?)");
			try {
				for (const [key, data] of entries) insert.run([
					key,
					checksumOf(key, data),
					data
				]);
			} finally {
				insert.finalize();
			}
			const stale = current ? database.all("SELECT key FROM stored_facts").filter(({ key }) => !current.has(key)) : [];
			if (stale.length > (current?.size ?? 0) + SPARE_ROWS) for (const { key } of stale) database.run("DELETE FROM stored_facts WHERE key = ?", [key]);
		});
	}
	change(write) {
		this.#isChanged = true;
		this.#guarded(() => {
			this.database.exec("BEGIN");
			write(this.database);
			this.database.exec("COMMIT");
		});
		return !this.#isDamaged;
	}
	close() {
		this.#guarded(() => this.database.close());
		try {
			if (this.#path && this.#isDamaged) (0, node_fs.rmSync)(this.#path, { force: true });
			else if (this.#path && this.#isChanged) (0, node_fs.renameSync)(this.#copy, this.#path);
			for (const name of this.#path ? (0, node_fs.readdirSync)((0, node_path.dirname)(this.#path)) : []) {
				const file = (0, node_path.join)((0, node_path.dirname)(this.#path), name);
				if (name.includes(".tmp") && Date.now() - (0, node_fs.statSync)(file).mtimeMs > ABANDONED_AFTER) discard(file);
			}
		} catch {}
		discard(this.#copy);
	}
	#guarded(work) {
		try {
			return work();
		} catch {
			this.#isDamaged = true;
			return;
		}
	}
};
function discard(copy) {
	try {
		for (const file of [copy, `${copy}.lock`]) (0, node_fs.rmSync)(file, {
			force: true,
			recursive: true
		});
	} catch {}
}
// src/store/concatenation.ts
function byteSet(characters) {
	const set = new Uint8Array(256);
	for (const character of characters) set[character.charCodeAt(0)] = 1;
	return set;
}
const SEPARATOR = byteSet("-_");
const UPPER = byteSet("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
const RUNS_ON = byteSet("%$@\\");
const TAKES_SUFFIX = byteSet("&}");
const MAY_TOUCH = byteSet("\"'`$#@{<%\\}>)]&[:");
const LETTER = byteSet("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
const IN_A_WORD = byteSet("0123456789-_").map((isSet, byte) => isSet | LETTER[byte]);
const QUOTE = byteSet("\"'`");
const SPACE = byteSet(" 	\r\n");
const OPENS_HOLE = byteSet("$#@{%");
const CLOSES_HOLE = byteSet("})]");
const MARKS_TAG = byteSet("%?");
const STARTS_ESCAPE = byteSet("ux");
const CONCATENATES = byteSet("+.~%");
const ENDS_EXPRESSION = byteSet(")]}%?>");
const BEFORE_OPERAND = byteSet("+.~?|&<");
const [AMPERSAND, PARENTHESIS, DOT, COLON$1, LESS, GREATER, BACKSLASH$1] = [
	38,
	40,
	46,
	58,
	60,
	62,
	92
];
const byteAt = (bytes, at) => at >= 0 && at < bytes.length ? bytes[at] : 0;
function mayStartName(bytes, end) {
	if (SEPARATOR[bytes[end - 1]] || opensHole(bytes, end)) return true;
	return QUOTE[byteAt(bytes, end)] === 1 && isJoinedAfter(bytes, end + 1);
}
function mayEndName(bytes, start) {
	const first = bytes[start];
	if (!SEPARATOR[first] && !UPPER[first]) return false;
	const before = byteAt(bytes, start - 1);
	if (CLOSES_HOLE[before] || before === GREATER && MARKS_TAG[byteAt(bytes, start - 2)]) return true;
	return SEPARATOR[first] ? QUOTE[before] === 1 || RUNS_ON[before] === 1 : isLaterOperand(bytes, start);
}
function isLaterOperand(bytes, start) {
	return QUOTE[byteAt(bytes, start - 1)] === 1 && isJoinedBefore(bytes, start - 2);
}
function opensHole(bytes, at) {
	const byte = byteAt(bytes, at);
	if (byte === LESS) return MARKS_TAG[byteAt(bytes, at + 1)] === 1;
	return (byte === BACKSLASH$1 ? STARTS_ESCAPE[byteAt(bytes, at + 1)] : OPENS_HOLE[byte]) === 1;
}
function isJoinedAfter(bytes, from) {
	let at = from;
	while (SPACE[byteAt(bytes, at)]) at++;
	const next = byteAt(bytes, at);
	if (CONCATENATES[next] || next === LESS || next === COLON$1 && at > from) return true;
	if (next === AMPERSAND) return bytes[at + 1] !== AMPERSAND;
	if (!ENDS_EXPRESSION[next] || next === GREATER) return false;
	let end = at;
	while (SPACE[byteAt(bytes, at)] || ENDS_EXPRESSION[byteAt(bytes, at)]) if (!SPACE[bytes[at++]]) end = at;
	if (CONCATENATES[byteAt(bytes, at)]) return bytes[at] !== DOT || !LETTER[byteAt(bytes, at + 1)];
	const touching = byteAt(bytes, end);
	return IN_A_WORD[touching] === 1 || opensHole(bytes, end) || QUOTE[touching] === 1 && isJoinedAfter(bytes, end + 1);
}
function isJoinedBefore(bytes, from) {
	let at = from;
	while (SPACE[byteAt(bytes, at)] || bytes[at] === PARENTHESIS) at--;
	const previous = byteAt(bytes, at);
	return BEFORE_OPERAND[previous] === 1 || previous === COLON$1 && SPACE[byteAt(bytes, at - 1)] === 1;
}
// src/store/word-index.ts
const [WHOLE, START, MIDDLE, END, SUFFIX, OPERAND] = [
	0,
	-0x61c8864f,
	0x3c6ef372,
	0x7f4a7c15,
	461845907,
	668265263
];
const SEED = -0x7ee3623b;
const HEX_ESCAPE = "\\";
const RECENT_WORDS = 4096;
const FOLDED = Uint8Array.from({ length: 256 }, (_, byte) => {
	const character = String.fromCharCode(byte);
	return /[\w-]/.test(character) ? character.toLowerCase().charCodeAt(0) : 0;
});
const [BACKSLASH, BRACKET, COLON, UNDERSCORE] = [
	92,
	91,
	58,
	95
];
const step = (hash, byte) => Math.imul(hash ^ byte, 16777619);
function hashOfWord(word) {
	let hash = SEED;
	for (let at = 0; at < word.length; at++) hash = step(hash, FOLDED[word.charCodeAt(at)] ?? 0);
	return hash;
}
function hashOfPiece(bytes, start, end) {
	let hash = SEED;
	for (let at = start; at < end; at++) hash = step(hash, bytes[at]);
	return hash;
}
var WordIndex = class {
	#ids = [];
	#buckets;
	#postings = new Int32Array(12288);
	#used = 3;
	#joining = new Set();
	constructor(texts) {
		let bytes = 0;
		for (const text of texts.values()) bytes += text.length;
		this.#buckets = new Int32Array(2 ** Math.min(24, Math.ceil(Math.log2(bytes / 32 + 256))));
		const recent = new Int32Array(2 * RECENT_WORDS).fill(-1);
		for (const [id, text] of texts) this.#scan(text, this.#ids.push(id) - 1, recent);
	}
	withWord(name) {
		const runs = name.match(/[\w-]+/g) ?? [];
		if (runs.length === 0) return this.#ids;
		const [rarest = []] = runs.map((run) => this.#lookUp(hashOfWord(run))).sort((a, b) => a.length - b.length);
		return /^[a-z_-][\w-]*$/i.test(name) ? rarest : [...rarest, ...this.#lookUp(hashOfWord(HEX_ESCAPE))];
	}
	withPieceOf(name) {
		const [found, operands] = [[], []];
		for (const run of name.match(/[\w-]+/g) ?? []) for (let from = 0; from < run.length; from++) {
			const startsWord = SEPARATOR[run.charCodeAt(from)] || UPPER[run.charCodeAt(from)];
			const followsSeparator = from > 0 && SEPARATOR[run.charCodeAt(from - 1)];
			if (from > 0 && !startsWord && !followsSeparator) continue;
			let [hash, isWord] = [SEED, false];
			for (let to = from; to < run.length; to++) {
				hash = step(hash, run.charCodeAt(to));
				isWord ||= !SEPARATOR[run.charCodeAt(to)];
				if (isWord && from === 0) this.#lookUp(hash ^ START, found);
				if (isWord && startsWord) this.#lookUp(hash ^ (to === run.length - 1 ? END : MIDDLE), found);
				if (followsSeparator) this.#lookUp(hash ^ OPERAND, operands);
			}
		}
		return found.concat(operands.filter((id) => this.#joining.has(id)));
	}
	withSuffixOf(name) {
		const found = [];
		const last = Buffer.from(name.match(/[\w-]+/g)?.at(-1) ?? "");
		for (let from = 0; from < last.length; from++) this.#lookUp(hashOfPiece(last, from, last.length) ^ SUFFIX, found);
		return found;
	}
	#lookUp(hash, ids = []) {
		const postings = this.#postings;
		for (let at = this.#buckets[this.#bucketOf(hash)]; at !== 0; at = postings[at + 2]) if (postings[at] === hash) ids.push(this.#ids[postings[at + 1]]);
		return ids;
	}
	#bucketOf(hash) {
		return (hash ^ hash >>> 15) & this.#buckets.length - 1;
	}
	#file(hash, text) {
		const bucket = this.#bucketOf(hash);
		const latest = this.#buckets[bucket];
		let postings = this.#postings;
		for (let at = latest; at !== 0 && postings[at + 1] === text; at = postings[at + 2]) if (postings[at] === hash) return;
		if (this.#used === postings.length) {
			postings = new Int32Array(postings.length * 2);
			postings.set(this.#postings);
			this.#postings = postings;
		}
		postings[this.#used] = hash;
		postings[this.#used + 1] = text;
		postings[this.#used + 2] = latest;
		this.#buckets[bucket] = this.#used;
		this.#used += 3;
	}
	#scan(bytes, text, recent) {
		const length = bytes.length;
		for (let at = 0, before = 0; at < length; at++) {
			let byte = bytes[at];
			if (FOLDED[byte] !== 0) {
				const start = at;
				let hash = SEED;
				for (let folded; (folded = FOLDED[byte]) !== 0; byte = ++at < length ? bytes[at] : 0) hash = step(hash, folded);
				const slot = 2 * ((hash ^ hash >>> 15) & 4095);
				if (recent[slot] !== hash || recent[slot + 1] !== text) {
					recent[slot] = hash;
					recent[slot + 1] = text;
					this.#file(hash ^ WHOLE, text);
				}
				if (MAY_TOUCH[before] | MAY_TOUCH[byte] | SEPARATOR[bytes[at - 1]]) this.#filePieces(bytes, start, at, text);
			}
			before = byte;
		}
	}
	#filePieces(bytes, start, end, text) {
		const before = start > 0 ? bytes[start - 1] : 0;
		const isStart = mayStartName(bytes, end);
		if (isStart) this.#file(hashOfPiece(bytes, start, end) ^ START, text);
		const isEnd = mayEndName(bytes, start);
		if (isEnd) this.#fileEnd(hashOfPiece(bytes, start, end), isStart, text);
		if (isEnd && end - start <= 2 && SEPARATOR[bytes[end - 1]]) this.#joining.add(this.#ids[text]);
		if (isLaterOperand(bytes, start)) this.#file(hashOfPiece(bytes, start, end) ^ OPERAND, text);
		if (TAKES_SUFFIX[before]) this.#file(hashOfPiece(bytes, start, end) ^ SUFFIX, text);
		if (before === BRACKET || before === COLON) {
			let underscore = start + 1;
			while (underscore < end && bytes[underscore] !== UNDERSCORE) underscore++;
			if (underscore < end) this.#file(hashOfWord(bytes.toString("latin1", start, underscore)), text);
		}
		if (!RUNS_ON[before]) return;
		for (let at = start + 1; at < end; at++) if (SEPARATOR[bytes[at]] && !SEPARATOR[bytes[at - 1]]) this.#fileEnd(hashOfPiece(bytes, at, end), isStart, text);
		if (before !== BACKSLASH) return;
		const word = bytes.toString("latin1", start, end);
		if (/^\d/.test(word)) this.#file(hashOfWord(HEX_ESCAPE), text);
		this.#file(hashOfWord(word.slice(1)), text);
		if (isStart) this.#file(hashOfPiece(bytes, start + 1, end) ^ START, text);
	}
	#fileEnd(hash, goesOn, text) {
		this.#file(hash ^ END, text);
		if (goesOn) this.#file(hash ^ MIDDLE, text);
	}
};
// src/analysis/context.ts
function indexWords(group, snapshots, extensions) {
	const since = performance.now();
	const texts = new Map();
	for (const { files, blobs } of snapshots) for (const [path, id] of files) {
		if (texts.has(id) || groupOf(require_pool.languageOf(path, extensions)) !== group) continue;
		const content = blobs.get(id);
		if (Buffer.isBuffer(content)) texts.set(id, content);
	}
	const index = new WordIndex(texts);
	require_sarif.record("(indexing words, within those)", since);
	return index;
}
async function contextFor(head, base, options, index) {
	const config = await require_sarif.loadConfig(head, options.config);
	const own = await require_sarif.loadQueryFiles(head, config);
	await require_lazy.mapWhenLoaded(own, checkQuery);
	const queries = new require_pool.Queries([...require_pool.helperQueries(config.classHelpers), ...own]);
	const extensions = new Map(own.flatMap(extensionsOf));
	return {
		config,
		queries,
		words: require_assets.memoize((group) => indexWords(group, base ? [head, base] : [head], extensions)),
		extensions,
		store: new FactStore(head.blobs, queries, index),
		readInstalled: options.readInstalled ?? require_installed.installedReader(options.root)
	};
}
async function withContext(head, base, options, work) {
	const index = options.index === void 0 ? void 0 : await require_sarif.timed("open the index", () => IndexFile.open(options.index).catch(() => void 0));
	try {
		const context = await contextFor(head, base, options, index);
		const result = await work(context);
		if (index) await require_sarif.timed("write the index", () => context.store.save([...head.files].map(([path, id]) => ({
			id,
			language: require_pool.languageOf(path, context.extensions)
		}))));
		return result;
	} finally {
		index?.close();
	}
}
Object.defineProperty(exports, "IndexFile", {
	enumerable: true,
	get: function() {
		return IndexFile;
	}
});
Object.defineProperty(exports, "Project", {
	enumerable: true,
	get: function() {
		return Project;
	}
});
Object.defineProperty(exports, "WordIndex", {
	enumerable: true,
	get: function() {
		return WordIndex;
	}
});
Object.defineProperty(exports, "contextFor", {
	enumerable: true,
	get: function() {
		return contextFor;
	}
});
Object.defineProperty(exports, "isReported", {
	enumerable: true,
	get: function() {
		return isReported;
	}
});
Object.defineProperty(exports, "judgeAll", {
	enumerable: true,
	get: function() {
		return judgeAll;
	}
});
Object.defineProperty(exports, "mayHaveFindings", {
	enumerable: true,
	get: function() {
		return mayHaveFindings;
	}
});
Object.defineProperty(exports, "readAll", {
	enumerable: true,
	get: function() {
		return readAll;
	}
});
Object.defineProperty(exports, "readSubjects", {
	enumerable: true,
	get: function() {
		return readSubjects;
	}
});
Object.defineProperty(exports, "skippedIn", {
	enumerable: true,
	get: function() {
		return skippedIn;
	}
});
Object.defineProperty(exports, "withContext", {
	enumerable: true,
	get: function() {
		return withContext;
	}
});
