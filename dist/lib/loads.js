const require_assets = require("./assets.js");
let node_querystring = require("node:querystring");
const require_pattern = require("./pattern.js");
// src/extract/prefilters.ts
const DEFINES_OTHERWISE = /\\[^"'ntr]|@value|@utility|:export|:import|\[class|[#@]\{&/;
const DEFINING = /(?:[.#[&}]|@property\s+|keyframes\s+(?::\w+\(|["']|-global-)?|(?=--[\w-]+\s*[:/]))([\w-]+)/gi;
function definitionFilter(text) {
	if (DEFINES_OTHERWISE.test(text)) return () => true;
	const [whole, suffixes] = [new Set(), new Set()];
	for (const { 0: written, 1: word = "" } of text.matchAll(DEFINING)) (/^[&}]/.test(written) ? suffixes : whole).add(word.toLowerCase());
	return (name) => {
		const lower = name.toLowerCase();
		if (whole.has(lower) || /[^\w-]/.test(name)) return true;
		for (let from = 0; from < lower.length; from++) if (suffixes.has(lower.slice(from))) return true;
		return false;
	};
}
const HANDLES_CLASSES = /class(?:List|Names?|es|ed|Map|names)|\bclass\s*[=:.\]"'`\\]|[a-z_]Class|CLASS|_class|class_|\b(?:clsx|cx|cn|cva|tv|tw[A-Z]\w+|Transition\w*)\b|animate\./;
function handlesClasses(text) {
	return HANDLES_CLASSES.test(text) || takesMembers(text);
}
const BINDS_A_STYLESHEET = /\.(?:p?css|s[ac]ss|less|styl)\b(?<=(?:from|(?:require|import)\s*\([^"'()]{0,200})\s*["'][^"'\n]{0,300})/;
const BINDS_OTHERWISE = /styleName|useCssModule|<style[^>]*\smodule\b/;
const takesMembers = (text) => BINDS_A_STYLESHEET.test(text) || BINDS_OTHERWISE.test(text);
const AS_A_FLAG = /^\s*:\s*(?:true|false|!|[^,;\n]*(?:[=!]=|&&|[<>]))/;
const namesWithoutQuotes = (text) => text.includes("dataset") || handlesClasses(text);
const IN_A_WORD = /[\w-]/;
function standsWhere(text, written, test) {
	for (let index = text.indexOf(written); index >= 0; index = text.indexOf(written, index + 1)) if (!IN_A_WORD.test(text.charAt(index + written.length)) && test(index)) return true;
	return false;
}
function stringTest(text) {
	const multiline = require_assets.once(() => multilineStringsIn(text));
	return (index) => /["'`]/.test(text.slice(text.lastIndexOf("\n", index) + 1, index)) || require_assets.contains(multiline(), index);
}
function multilineStringsIn(text) {
	let span;
	const marks = /`|\\\r?\n/g;
	for (let mark; mark = marks.exec(text);) {
		const start = text.lastIndexOf("\n", mark.index) + 1;
		marks.lastIndex = text.indexOf("\n", mark.index) + 1 || text.length;
		const line = text.slice(start, marks.lastIndex).trimEnd();
		if (line.endsWith("\\")) return {
			start: span?.start ?? start,
			end: text.length
		};
		if (line.split("`").length % 2 === 0) span = {
			start: span?.start ?? start,
			end: marks.lastIndex
		};
	}
	return span ?? {
		start: 0,
		end: 0
	};
}
function scriptMayUse(text, name) {
	if (/\W/.test(name)) return true;
	const mayBeInString = stringTest(text);
	return standsWhere(text, name, (index) => (!IN_A_WORD.test(text.charAt(index - 1)) || text[index - 2] === "\\") && (mayBeInString(index) || AS_A_FLAG.test(text.slice(index + name.length, index + 300))));
}
const TAKES_A_CLASS = /classList\??\.(?:remove|contains)|getElementsByClassName|hasClass|removeClass/;
const maySelectClass = (text, name, isBuilt) => /[^\w-]/.test(name) || TAKES_A_CLASS.test(text) || isBuilt && /querySelector|closest|\bselector\b|href/.test(text) || standsWhere(text, `.${name}`, stringTest(text));
const mayNameClass = (text, name, isBuilt) => handlesClasses(text) || maySelectClass(text, name, isBuilt);
const maySetProperty = (text, name, isBuilt) => isBuilt || standsWhere(text, name, (index) => !text.startsWith("var(", index - 4));
function componentHeadOf(text) {
	const { 0: head = "", index = 0 } = /^@Component\(\{$[^]*?^\}\)(?=\s+(?:export|class)\s)/m.exec(text) ?? {};
	const [before, after] = [text.slice(0, index), text.slice(index + head.length)];
	const isAlone = !/@(?:Component|Directive)|\.(?:p?css|s[ac]ss|less|styl|html)\b/.test(before + after);
	const isCode = before.lastIndexOf("/*") <= before.lastIndexOf("*/") && before.split("`").length % 2 === 1;
	return head && isAlone && isCode ? `${head} class Component {}` : void 0;
}
const EMBEDS_STYLES = /<style\b|\b(?:css|styled|createGlobalStyle|injectGlobal|styles)\b[^`\n]{0,200}`|\bstyles\s*:|(?:^|[\s%])(?:style\.|:s?[ac]ss\b)/i;
const MAKES_PATTERNS = /[#@]\{|\{[{%]|<[%?]|\$\(|[.\w-]\$\w|\[class|mixin|@utility|^=|&[\w-]/im;
const embedsStyles = (text) => EMBEDS_STYLES.test(text);
const makesPatterns = (text) => MAKES_PATTERNS.test(text);
const holdsInlineStyles = (text) => /var\(|\b(?:style|sx)\s*[=.(:]|\b(?:setProperty|cssText|css|keyframes|styled|styleMap)\b|['"[]style\b/.test(text);
// src/project/scopes.ts
function isModuleFile(path) {
	return /\.module\.\w+$/i.test(path);
}
function isolatedOwnerOf(path) {
	return /^(.*\.(?:razor|cshtml))\.(?:css|s[ac]ss|less)$/i.exec(path)?.[1];
}
var Scopes = class {
	#files;
	#prefilters;
	#imports;
	#resolver;
	#packages;
	#inheritance;
	constructor(files, prefilters, imports, resolver, packages, inheritance) {
		this.#inheritance = inheritance;
		this.#files = files;
		this.#prefilters = prefilters;
		this.#imports = imports;
		this.#resolver = resolver;
		this.#packages = packages;
	}
	reachOf = require_assets.memoizeWeakly((definition) => this.#reachOf(definition));
	#reachOf({ kind, scope, file, inMixin }) {
		if (scope === "global" || scope === "pierce" || inMixin || kind !== "class" && kind !== "id") return { kind: "global" };
		if (scope === "module" || scope === "sheet" && isModuleFile(file)) return { kind: "module" };
		const owners = scope === "component" ? [file] : this.#files.family(file) === "style" ? this.ownersOf(file) : [];
		if (owners.length === 0) return { kind: "global" };
		return {
			kind: "component",
			files: require_assets.unique([file, ...owners.flatMap((owner) => [owner, ...this.#imports.from(owner, "component-template")])])
		};
	}
	ownersOf = require_assets.memoize((file) => {
		const isolated = isolatedOwnerOf(file);
		if (isolated !== void 0 && this.#files.has(isolated)) return [isolated];
		const claimants = this.#claimants();
		if (claimants.size === 0) return [];
		const imports = this.#imports.of(file, (importer) => claimants.has(importer));
		return imports.every(({ kind }) => kind.startsWith("component-")) ? imports.map((found) => found.file) : [];
	});
	stylesOf(owner) {
		const isolated = [
			"css",
			"scss",
			"sass",
			"less"
		].map((extension) => `${owner}.${extension}`);
		return [...this.#imports.from(owner, "component-style"), ...isolated.filter((path) => isolatedOwnerOf(path) !== void 0 && this.#files.has(path))];
	}
	#claimants = require_assets.once(() => new Set([
		"styleUrl",
		"styleUrls",
		"templateUrl",
		"scoped"
	].flatMap((word) => this.#files.withWord(word))));
	usersOfModule = require_assets.memoize((module) => this.#importersOf(module, () => true));
	takersOf = require_assets.memoize((file) => this.#importersOf(file, (importer) => this.#files.family(importer) === "style" || this.#files.look(importer, takesMembers)));
	#importersOf(stylesheet, mayImport) {
		const importsOf = (file) => file === stylesheet || this.#files.family(file) === "style" ? this.#imports.of(file, mayImport) : [];
		return [...require_assets.reachable([stylesheet], (file) => importsOf(file).map((found) => found.file))];
	}
	moduleOf(use) {
		return use.module === "" ? use.file : use.module === void 0 ? void 0 : this.#resolver.file(use.module, use.file);
	}
	mayReach(user, definition) {
		const reach = this.reachOf(definition);
		const family = this.#files.family(user);
		if (reach.kind === "global" || family === "style" || user === definition.file) return true;
		if (reach.kind === "module") {
			const users = this.usersOfModule(definition.file);
			return users.length === 1 || users.includes(user) || this.#files.includes(user, require_assets.nameOf(definition.file));
		}
		if (reach.files.includes(user)) return true;
		if (!this.#packages.meet(definition.file, user)) return false;
		if (this.#mayBeAnywhere(definition, reach.files) || this.#computesClasses(reach.files)) return true;
		return family === "code" ? this.#prefilters.mayHandleClasses(user) : family === "markup" && !this.#marksOnlyOwnElements(reach.files);
	}
	#computesClasses(component) {
		return component.some((file) => {
			return (this.#files.family(file) !== "code" || this.#prefilters.mayHandleClasses(file)) && this.#files.facts(file).computesClasses;
		});
	}
	#marksOnlyOwnElements([styles, owner = styles]) {
		return this.#files.family(owner) === "code" || this.#files.language(owner) === "razor";
	}
	#mayBeAnywhere({ leads }, [styles, owner = styles]) {
		return leads !== void 0 && /^(?:vue|razor)$/.test(this.#files.language(owner));
	}
	#mayBeAround({ name, role, stays, element, file }) {
		if (role === "mentions") return /[-_A-Z]/.test(name) && this.#files.family(file) === "code";
		const holdsNone = this.#files.language(file) === "vue" && stays && /^(?:nothing|elements)$/.test(element?.content ?? "");
		return role === "sets" && !holdsNone;
	}
	reaches(use, definition) {
		if (use.module !== void 0) return this.#isMember(use, definition);
		if (use.kind !== void 0 && use.kind !== definition.kind) return false;
		const reach = this.reachOf(definition);
		if (reach.kind === "component" && reach.files.includes(use.file)) return true;
		if ((use.role === "reads" || use.role === "applies") && this.#imports.withParts(use.file).has(definition.file)) return true;
		if (!this.#packages.meet(definition.file, use.file)) return false;
		if (use.evidence === "word" && this.#files.family(use.file) !== "text") return true;
		if (reach.kind === "global") return true;
		if (reach.kind === "module") return use.evidence !== "exact" && definition.scope === "sheet" && this.usersOfModule(definition.file).length === 1;
		if (this.#mayBeAnywhere(definition, reach.files) && this.#mayBeAround(use)) return true;
		if (use.role === "mentions") return this.#computesClasses(reach.files);
		if (use.role === "sets" && this.#sharesShadowRoot(use.file, definition.file)) return true;
		if (use.role !== "sets" || use.stays || this.#isForOwnStyles(use, definition.file)) return false;
		return !this.#marksOnlyOwnElements(reach.files) || this.#files.family(use.file) === "code";
	}
	#sharesShadowRoot(user, styled) {
		return [user, styled].every((file) => this.#files.family(file) === "code") && this.#inheritance.areRelated(styled, user);
	}
	#isForOwnStyles({ name, file }, styled) {
		if (!this.#files.facts(file).definitions.some((own) => own.name === name && own.scope === "component")) return false;
		const names = (holder, other) => {
			const stem = require_assets.nameOf(other.replace(/\/index\.\w+$/, "")).replace(/\..*|[-_]/g, "").toLowerCase();
			return this.#files.lines(holder).text.replace(/[-_]/g, "").toLowerCase().includes(stem);
		};
		return !names(styled, file) && !names(file, styled);
	}
	#isMember(use, definition) {
		if (definition.scope === "pierce" || definition.scope === "component") return false;
		const module = this.moduleOf(use);
		if (module !== void 0 && (definition.inMixin || this.#imports.withParts(module).has(definition.file))) return true;
		return !(use.module === "" || this.#resolver.resolve(use.module, use.file).kind === "file") && require_assets.nameOf(use.module) === require_assets.nameOf(definition.file);
	}
};
// src/extract/comment-spans.ts
const BODY = "[^]{0,20000}?";
const COMMENT = new RegExp([
	String.raw`(?<![\w/*."'\x60@~-])/\*${BODY}\*/`,
	String.raw`<!--(?!\[if)${BODY}-->`,
	String.raw`\{#(?=[\s<-])${BODY}#\}`,
	String.raw`\{\{~?!--${BODY}--~?\}\}`,
	String.raw`\{\{(?:~?!|--)${BODY}\}\}`,
	String.raw`<%(?:!?--|-?\s*#)${BODY}%>`,
	String.raw`\{%-?\s*comment\b${BODY}endcomment`,
	String.raw`(?<!\S)@\*${BODY}\*@`,
	String.raw`^[ \t]*(?://|-#|#(?=\s)|/(?= )).*`,
	String.raw`(?<=[;,{})][ \t]+)//.*`
].join("|"), "gm");
function commentTest(text) {
	const spans = [...text.matchAll(COMMENT)].map(({ 0: { length }, index }) => ({
		start: index,
		end: index + length
	}));
	return (offset) => {
		const span = spans[require_assets.partitionPoint(spans, ({ end }) => end <= offset)];
		return span !== void 0 && require_assets.contains(span, offset);
	};
}
// src/extract/addresses.ts
const STYLE_EXTENSION = /\.(?:p?css|s[ac]ss|less|styl)$/i;
const EXTENSION = /\.(?:p?css|s[ac]ss|less|styl|\{[\w,]*(?:css|less)[\w,]*\})(?![\w(-]|\.\w)/gi;
const PATH_END = /[\p{L}\d_@~$#%./\\*+\uFFFC-]*$/u;
const COMPUTED = /\{\{.*?\}\}|\{%.*?%\}|<[%?].*?[%?]>|[$#@]?\{[^{}]*\}|["'`]\s*[+.~]\s*[\w$.()[\]]+\s*[+.~]\s*["'`]|%s|%[A-Z_]{3,}%|\$\w+(?=[/}]|$)/g;
const LOOK_AROUND = 300;
const AT_IMPORT = /@(?:import|use|forward|require)\b[ \t]*(?:\([\w\s,]*\)\s*)?((?:[^;\r\n]|(?<=,[ \t]*)\r?\n){1,5000})|\bload-css\(([^,)]*)/dg;
const SCRIPT_IMPORT = /\b(?:import|from|require)\s*(\(\s*(?:\/\*.{0,200}?\*\/\s*)?)?(["'`])([^"'`\n]{1,300})\2(?!\s*\+)/dg;
const SPROCKETS = /^[ \t]*(?:\/?\*|\/\/)=\s*(require|link)(_tree|_directory)?[ \t]+["']?([^\s"']+)/dgm;
const BY_NAME = /\b(?:stylesheet_(?:link|pack)_tag|vite_stylesheet_tag|stylesheet_(?:path|url))[ (]+((?:(?:"[^"\n]*"|'[^'\n]*'|:\w+)(?!:)[ ,]*\s*)+)/dg;
const CLASS_PATH = /\b(?:includes?|resources?)="(\w+(?:\.[\w-]+){2,})"/dg;
const REQUIRE_JS = /["']css!([^"'\n]+)["']/dg;
const IN_LINK_TAG = /<link\b(?:[^<>]|<[?%][^>]*>?|[=-]>)*$/i;
const LOADING_CALL = /stylesheet(?!s)|(?:enqueue|register|editor)_style|resources\.(?:Get|Match)|<style\b|@vite\b|(?:add|load|register)_?(?:css|style)|add(?:Style)?Entry|meta\.glob/i;
const LOADING_KEY = /\b(?:styleUrls?|styles|css|customCss|extra_css|html_css_files|stylesheets)["']?\s*[:=]\s*(?:\[[^\]]*|(?:\s*-\s*\S*)+|["'`]?)$/;
const WILDCARD = /\.(?:p?css|s[ac]ss|less|styl|\{)(?<=(?:[*}>]|%s|\$\w+|[+.~]\s*["'`])[\w.-]{0,60}\.(?:\w+|\{))|require_(?:tree|directory)|@(?:import|use|forward)[^;\n]*[*{]|stylesheet_\w+[^\n]*[:{]/;
const mayHoldGlob = (text) => WILDCARD.test(text);
function addressesIn(text) {
	const isComment = require_assets.once(() => commentTest(text));
	const all = [...[...statedAddresses(text)].filter(({ start }) => !isComment()(start)), ...sprocketsAddresses(text)];
	const ends = new Set(all.map(({ end }) => end));
	for (const { 0: extension, index } of text.matchAll(EXTENSION)) {
		const address = ends.has(index + extension.length) ? void 0 : addressEndingIn(text, index, extension);
		if (address && !isComment()(address.start)) all.push(address);
	}
	return all.sort((a, b) => a.start - b.start);
}
function addressAt(start, written, how) {
	const bare = written.replace(/(?<=\.(?:p?css|s[ac]ss|less|styl))[?#].*/is, "");
	return {
		path: bare.replace(COMPUTED, "*").replace(/^.*!/, ""),
		how,
		start,
		end: start + bare.length
	};
}
function* statedAddresses(text) {
	for (const match of text.matchAll(AT_IMPORT)) {
		const group = match[1] === void 0 ? 2 : 1;
		const list = match[group];
		const item = /\s*(?:url\(\s*)?(?:"([^"]*)"|'([^']*)'|([^\s,()"'{}]+))\s*\)?\s*(,)?/dy;
		for (let found; found = item.exec(list);) {
			const at = [
				1,
				2,
				3
			].find((index) => found[index] !== void 0);
			yield addressAt(match.indices[group][0] + found.indices[at][0], found[at], "import");
			if (!found[4]) break;
		}
	}
	for (const match of text.matchAll(SCRIPT_IMPORT)) {
		const address = addressAt(match.indices[3][0], match[3], "import");
		const isForEffect = match[0].startsWith("import") && match[1] === void 0 && text[match.index - 1] !== "@";
		if (text[match.index - 1] !== "@" && STYLE_EXTENSION.test(address.path)) yield address;
		else if (isForEffect && !/\.(?:[cm]?[jt]sx?|vue|svelte|json)$/.test(address.path)) yield {
			...address,
			how: "side-effect"
		};
	}
	for (const match of text.matchAll(BY_NAME)) for (const { 1: quoted, 2: symbol, index } of match[1].matchAll(/["']([^"']*)["']|:(\w+)/g)) {
		const address = addressAt(match.indices[1][0] + index + 1, quoted ?? symbol, "link");
		yield /^(?:app|all)$/.test(symbol ?? "") ? {
			...address,
			path: "stylesheets/**/*.css"
		} : address;
	}
	for (const match of text.matchAll(CLASS_PATH)) if (!STYLE_EXTENSION.test(match[1])) yield addressAt(match.indices[1][0], match[1].replaceAll(".", "/"), "mention");
	for (const match of text.matchAll(REQUIRE_JS)) yield addressAt(match.indices[1][0], match[1], "link");
}
function* sprocketsAddresses(text) {
	for (const match of text.matchAll(SPROCKETS)) {
		const [, directive, folder, written] = match;
		const address = addressAt(match.indices[3][0], written, directive === "link" ? "mention" : "side-effect");
		const path = `./${written}/${folder === "_tree" ? "**/" : ""}*`;
		if (!folder) yield address;
		else if (directive === "require") yield {
			...address,
			path
		};
	}
}
function addressEndingIn(text, dot, extension) {
	const before = text.slice(Math.max(0, dot - LOOK_AROUND), dot);
	const line = before.slice(before.lastIndexOf("\n") + 1);
	const stem = PATH_END.exec(line.replace(COMPUTED, (hole) => "￼".repeat(hole.length)))[0];
	if (!/[\p{L}\d]/u.test(stem)) return void 0;
	const [start, end] = [dot - stem.length, dot + extension.length];
	const path = (0, node_querystring.unescape)(stem).replace(/\uFFFC+/g, "*").replaceAll("\\", "/") + (extension[1] === "{" ? ".*" : extension);
	const [lead, after] = [before.slice(0, before.length - stem.length), text.slice(end, end + LOOK_AROUND)];
	const statement = IN_LINK_TAG.exec(lead)?.[0].concat(/^(?:[^>]|[%?=-]>)*/.exec(after)[0]) ?? line.slice(0, line.length - stem.length) + /^.*/.exec(after)[0];
	return {
		path,
		start,
		end,
		how: LOADING_CALL.test(statement) || LOADING_KEY.test(lead) ? "link" : "mention"
	};
}
function addressesInMarkdown(text) {
	const bodyStart = /^---\r?\n[^]*?\n---/.exec(text)?.[0].length ?? 0;
	const kept = text.replace(/^[ \t]*(`{3,}|~{3,})[^]*?^[ \t]*\1|`[^`\n]*`|^ {4}.*/gm, (sample, _, at) => at < bodyStart ? sample : " ".repeat(sample.length));
	const isMarkup = ({ start }) => /^\s*(?:import\b|<|\{[{%])/.test(kept.slice(kept.lastIndexOf("\n", start) + 1, start));
	return addressesIn(kept).filter((address) => address.start < bodyStart || address.how !== "mention" && isMarkup(address));
}
// src/pages/load-targets.ts
function stemOf(path) {
	return require_assets.nameOf(path).replace(/^_|(?:[.-]min|\.tailwind|\.bundle)?\.(?:p?css|s[ac]ss|less|styl)(?:\.\w+)*$/gi, "").toLowerCase();
}
const isPartial = (sheet) => require_assets.nameOf(sheet).startsWith("_");
const isRelative = (path) => /^\.\.?(?:\/|$)/.test(path);
var LoadTargets = class {
	#parts;
	constructor(parts) {
		this.#parts = parts;
	}
	of(address) {
		const { files, resolver, roles } = this.#parts;
		const { path, file, how } = address;
		if (/^(?:https?:)?\/\//.test(path)) return {
			sheets: [],
			match: "outside"
		};
		const fixed = path.replace(/^\*+(?=\/[^*]*$)/, "");
		if (fixed.includes("*")) return {
			sheets: this.#matching(address),
			match: "glob"
		};
		const target = resolver.resolve(fixed, file);
		if (target.kind === "file") {
			if (files.family(target.path) !== "style") return {
				sheets: [],
				match: "outside"
			};
			const sources = roles.isBuilt(target.path) || /[.-]min\.css$/.test(target.path) ? this.#namedLike(address) : [];
			return {
				sheets: [target.path, ...sources.filter((source) => source !== target.path)],
				match: "exact"
			};
		}
		if (target.kind === "package" && (!/^(?:link|mention)$/.test(how) || fixed.includes("node_modules/") || resolver.isDependency(target.name, file)) || target.kind === "installed" || target.kind === "built-in") return {
			sheets: [],
			match: "outside"
		};
		if (how === "side-effect" && files.family(file) !== "style") return {
			sheets: [],
			match: "nothing"
		};
		const sheets = this.#namedLike(address);
		if (sheets.length === 0 && target.kind === "guess" && files.family(target.path) === "style") return {
			sheets: [target.path],
			match: "alike"
		};
		return {
			sheets,
			match: matchOf(fixed, sheets)
		};
	}
	#namedLike({ path, file, how }) {
		const { packages } = this.#parts;
		const isImport = how === "import" || how === "side-effect";
		const isUrl = !isImport && !/\.(?:s[ac]ss|less|styl)$/i.test(path);
		const here = require_assets.folderOf(require_assets.join(require_assets.folderOf(file), path)).toLowerCase();
		const candidates = (this.#byStem().get(stemOf(path)) ?? []).filter((sheet) => {
			if (sheet === file || isUrl && isPartial(sheet) && !isPartial(path)) return false;
			return !isImport || !isRelative(path) || require_assets.folderOf(sheet).toLowerCase() === here;
		});
		const merits = [
			(sheet) => sharedFolders(path, sheet),
			(sheet) => Number(packages.meet(sheet, file)),
			(sheet) => isImport ? -require_assets.foldersAbove(file).findIndex((folder) => require_assets.isInside(sheet, folder)) : 0
		];
		return [...merits.reduce(bestBy, candidates.filter((sheet) => !this.#parts.roles.isBuilt(sheet))), ...merits.reduce(bestBy, candidates.filter((sheet) => this.#parts.roles.isBuilt(sheet)))];
	}
	#matching({ path, file }) {
		const { files, packages } = this.#parts;
		const rooted = isRelative(path) ? `/${require_assets.join(require_assets.folderOf(file), path)}` : `*/${path.replace(/^[~@$#]?[\w-]*(?<![\w-])\/|^\//, "")}`;
		const pattern = rooted.replace(STYLE_EXTENSION, ".*").replace(/\*\*\//g, "*").replace(/\*+/g, "￼").toLowerCase();
		const [isDeep, depth] = [path.includes("**") || !isRelative(path), rooted.split("/").length];
		return files.stylesheets().filter((sheet) => {
			const name = `/${sheet}`.toLowerCase();
			return (require_pattern.matchesPattern(pattern, name) || require_pattern.matchesPattern(pattern, name.replace(/\/_([^/]*)$/, "/$1"))) && sheet !== file && (isDeep || name.split("/").length === depth) && packages.meet(sheet, file);
		});
	}
	#byStem = require_assets.once(() => require_assets.groupBy(this.#parts.files.stylesheets(), stemOf));
	besides = require_assets.memoize((folder) => this.#parts.files.stylesheets().filter((sheet) => `/${require_assets.folderOf(sheet)}`.endsWith(`/${folder}`)));
};
function matchOf(path, sheets) {
	const written = require_assets.nameOf(path).replace(/^_/, "");
	const names = sheets.map((sheet) => require_assets.nameOf(sheet).replace(/^_/, ""));
	const isSame = (name) => name === written || name.startsWith(`${written}.`);
	if (names.some(isSame)) return "alike";
	if (names.some((name) => name.startsWith(written.slice(0, stemOf(path).length)))) return "built";
	return sheets.length > 0 ? "recased" : "nothing";
}
function sharedFolders(a, b) {
	const [left, right] = [a, b].map((path) => require_assets.folderOf(path).toLowerCase().replace(/\b(?:s[ac]ss|less|styl(?:es(?:heets)?|us)?)\b/g, "css").split("/").reverse());
	const differing = left.findIndex((folder, index) => folder !== right[index]);
	return differing < 0 ? left.length : differing;
}
function bestBy(sheets, merit) {
	if (sheets.length < 2) return sheets;
	const best = Math.max(...sheets.map(merit));
	return sheets.filter((sheet) => merit(sheet) === best);
}
// src/pages/loads.ts
const GLOB_WORDS = "css pcss scss sass less styl require_tree require_directory stylesheet_link_tag".split(" ");
const BUILD_SCRIPT = /^(?:gulpfile|gruntfile|makefile|rakefile|webpack|build)|\.(?:sh|mix\.js)$/i;
const isCertain = (load) => load.how !== "mention";
function howOf({ how, match }) {
	if (how !== "mention" && (match === "glob" || match === "built")) return match;
	return how === "side-effect" ? "import" : how;
}
var Loads = class {
	targets;
	#parts;
	constructor(parts) {
		this.#parts = parts;
		this.targets = new LoadTargets(parts);
	}
	addressesIn(file) {
		const { files } = this.#parts;
		return files.lookAtText(file, /^(?:markdown|mdx|mdsvex)$/.test(files.language(file)) ? addressesInMarkdown : addressesIn);
	}
	in = require_assets.memoize((file) => {
		const { roles, files } = this.#parts;
		const role = roles.of(file);
		if (role === "prose" && require_assets.nameOf(file) !== "package.json") return [];
		if (role === "foreign" && (roles.isBuilt(file) ? files.family(file) !== "markup" : files.family(file) === "code")) return [];
		return this.addressesIn(file).flatMap((address) => {
			const how = role === "test" || role === "prose" ? "mention" : address.how;
			return how === "mention" && address.path.includes("*") && !mayLoadByGlob(file, address.path) ? [] : [{
				...address,
				...this.targets.of({
					...address,
					file
				}),
				file,
				how
			}];
		});
	});
	of = require_assets.memoize((sheet) => {
		const { files, manifests } = this.#parts;
		const stem = stemOf(sheet);
		const names = [
			stem,
			`_${stem}`,
			encodeURI(stem),
			...stem === "index" ? [require_assets.nameOf(require_assets.folderOf(sheet))] : []
		];
		const packageName = manifests.of(sheet).name;
		if (packageName && files.rawText(`${manifests.of(sheet).folder}/package.json`).includes(require_assets.nameOf(sheet))) names.push(packageName);
		const loads = require_assets.unique([...names.flatMap((name) => files.withWordAnywhere(name)), ...this.#globHolders()]).sort().flatMap((file) => file === sheet ? [] : this.in(file));
		return [...this.#conventionsOf(sheet), ...loads.filter(({ sheets }) => sheets.includes(sheet))];
	});
	#globHolders = require_assets.once(() => {
		const { files } = this.#parts;
		const holders = [...GLOB_WORDS.flatMap((word) => files.withWordAnywhere(word)), ...files.stylesheets()];
		return require_assets.unique(holders).filter((file) => files.look(file, mayHoldGlob));
	});
	#conventionsOf(sheet) {
		const { files } = this.#parts;
		const owner = require_assets.nameOf(sheet) === "style.css" && /^[\s/*]*Theme Name:/m.test(files.rawText(sheet).slice(0, 2e3)) ? sheet : isolatedOwnerOf(sheet);
		if (owner === void 0 || !files.has(owner)) return [];
		return [{
			file: owner,
			start: 0,
			end: 0,
			path: require_assets.nameOf(sheet),
			how: "convention",
			sheets: [sheet],
			match: "exact"
		}];
	}
	withLoaded = require_assets.memoize((file) => require_assets.reachable([file], (loader) => this.in(loader).filter(isCertain).flatMap(({ sheets }) => sheets)));
	withLoaders = require_assets.memoize((sheet) => require_assets.reachable([sheet], (file) => this.#parts.files.family(file) === "style" ? this.of(file).filter(isCertain).map((load) => load.file) : []));
	isLoaded(sheet) {
		const { files } = this.#parts;
		const isEntry = (file) => files.family(file) !== "style" || file !== sheet && !isPartial(file);
		return this.of(sheet).some((load) => load.how === "convention") || [...this.withLoaders(sheet)].some(isEntry);
	}
	hasLoadedSiblings = require_assets.memoize((sheet) => {
		const { files, roles, packages } = this.#parts;
		const kindOf = (path) => `${isPartial(path)} ${/(?:\.module)?\.\w+$/.exec(path)} ${packages.homeOf(path)}`;
		const alike = files.stylesheets().filter((other) => other !== sheet && kindOf(other) === kindOf(sheet) && roles.of(other) === "source");
		const siblings = ([alike.filter((other) => require_assets.folderOf(other) === require_assets.folderOf(sheet)), ...require_assets.foldersAbove(sheet).slice(1, 2).map((folder) => alike.filter((other) => require_assets.isInside(other, folder) && depthOf(other) === depthOf(sheet)))].find((group) => group.length > 0) ?? []).slice(0, MOST_SIBLINGS);
		const mayBeEntry = !isPartial(sheet) && this.withLoaded(sheet).size > 1;
		const isByName = (load) => isCertain(load) && load.match !== "glob" && load.how !== "convention" && !(mayBeEntry && files.family(load.file) === "style");
		const named = siblings.filter((other) => this.of(other).some(isByName));
		return named.length > 0 && named.length >= LOADED_SHARE * siblings.length;
	});
};
const MOST_SIBLINGS = 20;
const LOADED_SHARE = .75;
const depthOf = (path) => path.split("/").length;
function mayLoadByGlob(file, path) {
	if (require_assets.nameOf(file) === "package.json" || /lint|prettier/i.test(require_assets.nameOf(file))) return false;
	return !path.includes("**") || BUILD_SCRIPT.test(require_assets.nameOf(file));
}
Object.defineProperty(exports, "Loads", {
	enumerable: true,
	get: function() {
		return Loads;
	}
});
Object.defineProperty(exports, "Scopes", {
	enumerable: true,
	get: function() {
		return Scopes;
	}
});
Object.defineProperty(exports, "commentTest", {
	enumerable: true,
	get: function() {
		return commentTest;
	}
});
Object.defineProperty(exports, "componentHeadOf", {
	enumerable: true,
	get: function() {
		return componentHeadOf;
	}
});
Object.defineProperty(exports, "definitionFilter", {
	enumerable: true,
	get: function() {
		return definitionFilter;
	}
});
Object.defineProperty(exports, "embedsStyles", {
	enumerable: true,
	get: function() {
		return embedsStyles;
	}
});
Object.defineProperty(exports, "handlesClasses", {
	enumerable: true,
	get: function() {
		return handlesClasses;
	}
});
Object.defineProperty(exports, "holdsInlineStyles", {
	enumerable: true,
	get: function() {
		return holdsInlineStyles;
	}
});
Object.defineProperty(exports, "howOf", {
	enumerable: true,
	get: function() {
		return howOf;
	}
});
Object.defineProperty(exports, "isCertain", {
	enumerable: true,
	get: function() {
		return isCertain;
	}
});
Object.defineProperty(exports, "isModuleFile", {
	enumerable: true,
	get: function() {
		return isModuleFile;
	}
});
Object.defineProperty(exports, "isRelative", {
	enumerable: true,
	get: function() {
		return isRelative;
	}
});
Object.defineProperty(exports, "makesPatterns", {
	enumerable: true,
	get: function() {
		return makesPatterns;
	}
});
Object.defineProperty(exports, "mayNameClass", {
	enumerable: true,
	get: function() {
		return mayNameClass;
	}
});
Object.defineProperty(exports, "maySelectClass", {
	enumerable: true,
	get: function() {
		return maySelectClass;
	}
});
Object.defineProperty(exports, "maySetProperty", {
	enumerable: true,
	get: function() {
		return maySetProperty;
	}
});
Object.defineProperty(exports, "namesWithoutQuotes", {
	enumerable: true,
	get: function() {
		return namesWithoutQuotes;
	}
});
Object.defineProperty(exports, "scriptMayUse", {
	enumerable: true,
	get: function() {
		return scriptMayUse;
	}
});
Object.defineProperty(exports, "stemOf", {
	enumerable: true,
	get: function() {
		return stemOf;
	}
});
