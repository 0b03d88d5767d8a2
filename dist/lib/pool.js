const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_assets = require("./assets.js");
const require_grammars = require("./grammars.js");
const require_lazy = require("./lazy.js");
const require_comments = require("./comments.js");
const require_pattern = require("./pattern.js");
const require_dist$1 = require("./dist.js");
let node_worker_threads = require("node:worker_threads");
let node_v8 = require("node:v8");
let node_vm = require("node:vm");
// src/extract/arbitrary.ts
const ARBITRARY_COLOR = /(?<=^|[:!])([a-z]+(?:-[a-z]+)*)-\[(color:)?([^\]]+)\]/d;
const PROPERTIES = [
	[/^(?:bg|from|via|to)$/, "background"],
	[/^(?:text|placeholder|caret|decoration)$/, "color"],
	[/^(?:border(?:-[xytrblse])?|divide|outline|(?:inset-)?ring(?:-offset)?)$/, "border"],
	[/^(?:(?:inset|text|drop)-)?shadow$/, "box-shadow"],
	[/^(?:fill|stroke|accent)$/, "fill"]
];
function readArbitraryValue(facts, name, start) {
	if (!/[[(]/.test(name)) return;
	const spanOf = (index, text) => ({
		start: start + index,
		end: start + index + text.length
	});
	for (const { 0: property, index } of name.matchAll(/--[\w-]*[a-z\d]/gi)) {
		const isSet = name[index + property.length] === ":";
		facts.uses.push({
			kind: "property",
			name: property,
			...spanOf(index, property),
			evidence: "string",
			role: isSet ? "sets" : "reads"
		});
	}
	const animation = /(?:animate-\[|\[animation(?:-name)?:)([a-z][a-z\d-]*)/di.exec(name);
	if (animation?.[1]) facts.uses.push({
		kind: "keyframes",
		name: animation[1],
		...spanOf(animation.indices[1][0], animation[1]),
		evidence: "string",
		role: "reads"
	});
	const match = ARBITRARY_COLOR.exec(name);
	const [whole = "", utility = "", , text = ""] = match ?? [];
	const property = PROPERTIES.find(([utilities]) => utilities.test(utility))?.[1];
	if (!match || !property || !(require_grammars.isHexColor(text) || require_grammars.isColorName(text) || /^[a-z]+\([^()]*\)$/.test(text))) return;
	facts.colors.push({
		text,
		...spanOf(match.indices[3][0], text),
		property,
		context: [name.slice(0, match.index)],
		syntax: "css",
		utility: {
			name: utility,
			...spanOf(match.index, whole)
		}
	});
}
// src/extract/tokens.ts
const MOST_OPEN_TOKENS = 64;
const EMPTY = {
	text: "",
	start: 0,
	end: 0,
	pieces: 0
};
function tokensOf(value, separators = /[ \t\r\n\f]+/g) {
	const tokens = new Map();
	const keyOf = (token) => `${token.start} ${token.text}`;
	const finish = (open) => {
		for (const token of open) if (token.text) tokens.set(keyOf(token), {
			...token,
			text: require_pattern.collapseHoles(token.text)
		});
	};
	const extend = (open, text, start) => text === "" ? open : open.map((token) => ({
		text: token.text + text,
		start: token.pieces ? token.start : start,
		end: start + text.length,
		pieces: token.pieces + 1
	}));
	const walk = (part, open) => {
		switch (part.kind) {
			case "unknown": return open.map((token) => ({
				...token,
				text: token.text + "￼"
			}));
			case "sequence": return part.parts.reduce((current, next) => walk(next, current), open);
			case "record": return walk({
				kind: "choice",
				options: part.entries.map((entry) => entry.key)
			}, open);
			case "choice": {
				const ends = new Map(part.options.flatMap((option) => walk(option, open)).map((end) => [keyOf(end), end]));
				if (ends.size <= MOST_OPEN_TOKENS) return ends.size > 0 ? [...ends.values()] : open;
				finish([...ends.values()]);
				return [{
					...EMPTY,
					text: "￼"
				}];
			}
			case "text": {
				let at = 0;
				for (const gap of part.text.matchAll(separators)) {
					finish(extend(open, part.text.slice(at, gap.index), part.start + at));
					open = [EMPTY];
					at = gap.index + gap[0].length;
				}
				return extend(open, part.text.slice(at), part.start + at);
			}
		}
	};
	finish(walk(value, [EMPTY]));
	return [...tokens.values()];
}
// src/extract/names.ts
const FOREIGN_SYNTAX = /^[^[]*(?:[{}<>$|?=\\"'`^]|(?<!\d)%|&#?\w+;|\((?!--)|^@[A-Z]|\[\[)/;
function readNames(facts, value, { unsure, ...options }) {
	const tokens = tokensOf(value);
	const isForeign = tokens.some((token) => FOREIGN_SYNTAX.test(token.text));
	const isClass = options.kind === "class";
	if (isForeign) readStrings(facts, value);
	if (isForeign && isClass) facts.computesClasses = true;
	for (const { text: name, start, end, pieces } of tokens) {
		if (options.element && (isForeign || require_pattern.isPattern(name))) options.element.isOpen = true;
		else options.element?.classes.push(name);
		if (!require_pattern.isPattern(name)) {
			const isCertain = !unsure && !isForeign && pieces === 1 && require_pattern.hasFixedPart(name) && !/[-_]$/.test(name);
			facts.uses.push({
				...options,
				name,
				start,
				end,
				evidence: isCertain ? "exact" : "string"
			});
			if (isClass && pieces === 1) readArbitraryValue(facts, name, start);
			const utility = isClass && /^(?:.*:!?|!)([\w-]+)!?$/.exec(name)?.[1];
			if (utility) facts.uses.push({
				kind: "class",
				name: utility,
				start,
				end,
				evidence: "string",
				role: "variant"
			});
		} else if (options.module !== void 0 || require_pattern.isAnchored(name)) facts.uses.push({
			...options,
			name,
			start,
			end,
			evidence: "pattern"
		});
		else if (pieces > 0) readWords(facts, name.replaceAll("￼", ""), start);
		const isComputed = name.startsWith("￼") && !require_pattern.isAnchored(name) || /[\p{L}\d]\uFFFC$/u.test(name);
		if (isClass && isComputed) facts.computesClasses = true;
	}
}
const SELECTOR_NAME = /([.#[])((?:[\w\-\u0080-\uFFFF]|\\+.)+)|=\s*(?:"[^"]*"|'[^']*'|[^\]]*)/g;
const KIND_BY_SIGIL = {
	".": "class",
	"#": "id",
	"[": "attribute"
};
function readSelectorString(facts, value) {
	readStrings(facts, value, { patternsOnly: true });
	for (const fragment of require_grammars.alternativesOf(value).flatMap((option) => require_grammars.fragmentOf(option) ?? [])) for (const match of fragment.text.matchAll(SELECTOR_NAME)) {
		const [, sigil, written] = match;
		if (!sigil || !written) {
			readWords(facts, match[0], fragment.start + match.index);
			continue;
		}
		const name = require_pattern.collapseHoles(written.replace(/\\+(.)/g, "$1"));
		if (require_pattern.isPattern(name) && !require_pattern.isAnchored(name)) continue;
		const start = fragment.start + match.index + 1;
		const evidence = require_pattern.isPattern(name) ? "pattern" : "exact";
		facts.uses.push({
			kind: KIND_BY_SIGIL[sigil],
			name,
			start,
			end: start + written.length,
			evidence,
			role: "selects"
		});
	}
}
const WORD = /[\p{L}\p{M}\p{N}_-]+/gu;
const NOT_IN_A_WORD = /[^\p{L}\p{M}\p{N}_\uFFFC-]+/gu;
const PUNCTUATED = /(?<![\w@!:./[-])[\w@!-]+(?:[:./@[\]%!][\w-]*)+/g;
const PUNCTUATION = /[:./@[\]%!]/;
const ADDRESS = /^(?:[a-z]+:\/\/|\.{0,2}\/)[^\s#"'<>]*/;
const LONGEST_NAME = 120;
function readWords(facts, text, start) {
	const skipped = ADDRESS.exec(text)?.[0].length ?? 0;
	WORD.lastIndex = 0;
	for (let match; match = WORD.exec(text);) {
		const { 0: word, index } = match;
		if (index < skipped) continue;
		addWord(facts, word, start + index);
		const before = index > 0 ? text[index - 1] : "";
		const last = word[word.length - 1];
		if (before === "." && (word.includes("-") || !/\w/.test(text[index - 2] ?? ""))) addWord(facts, `.${word}`, start + index);
		if (last === "-" || last === "_" || before === "%" || before === "}") readPiece(facts, word, before, start + index);
	}
	if (skipped > 0 || !PUNCTUATION.test(text)) return;
	PUNCTUATED.lastIndex = 0;
	for (let match; match = PUNCTUATED.exec(text);) addWord(facts, match[0], start + match.index);
}
function addWord({ words }, word, start) {
	if (word.length <= LONGEST_NAME && !words.has(word)) words.set(word, start);
}
function readPiece(facts, word, before, start) {
	const name = /[^-_]{2}[-_]+$/.test(word) ? word + "￼" : before === "%" ? word.replace(/^[sdv](?=[-_])/, "￼") : word;
	const pattern = before === "}" && /^[-_]/.test(name) ? "￼" + name : name;
	if (pattern !== word && pattern.length <= LONGEST_NAME && require_pattern.isAnchored(pattern)) facts.uses.push({
		name: pattern,
		start,
		end: start + word.length,
		evidence: "pattern",
		role: "mentions"
	});
}
function readStrings(facts, value, { patternsOnly = false } = {}) {
	if (value.kind === "text") return patternsOnly ? void 0 : readWords(facts, value.text, value.start);
	for (const { text, start, end, pieces } of tokensOf(value, NOT_IN_A_WORD)) if (require_pattern.isPattern(text) && require_pattern.isAnchored(text) && /[\p{L}\d]{2}/u.test(text)) facts.uses.push({
		name: text,
		start,
		end,
		evidence: "pattern",
		role: "mentions"
	});
	else if (pieces > 1 && !require_pattern.isPattern(text)) facts.uses.push({
		name: text,
		start,
		end,
		evidence: "string",
		role: "mentions"
	});
	if (patternsOnly) return;
	for (const { text, start } of require_grammars.textsOf(value)) readWords(facts, text, start);
}
function readQuotedWords(facts, code, start) {
	for (const { 0: quoted, index } of code.matchAll(/"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'|`[^`]*`/g)) readWords(facts, quoted.slice(1, -1), start + index + 1);
}
// src/extract/style/loose.ts
const NAME$3 = /\.(-?[a-zA-Z_\u0080-\uFFFF][\w\-\u0080-\uFFFF]*)|&([\w\-\u0080-\uFFFF]+)|--[\w-]+/g;
const BARE_INTERPOLATION = /\{\$?[\w.-]+\}/g;
function defineLoosely(written, start, { reading, scope }) {
	const text = require_grammars.maskInterpolation(written).replace(BARE_INTERPOLATION, (hole) => "￼".repeat(hole.length));
	const known = new Set();
	for (const { 0: whole, 1: className, 2: suffix, index } of text.matchAll(NAME$3)) {
		const isClass = whole[0] !== "-";
		if (!isClass && !/^\s*:/.test(text.slice(index + whole.length, index + whole.length + 9))) continue;
		const name = require_pattern.collapseHoles(className ?? (suffix ? "￼" + suffix : whole));
		if (known.size === known.add(name).size) continue;
		const span = {
			start: start + index + (className ? 1 : 0),
			end: start + index + whole.length
		};
		const kind = isClass ? "class" : "property";
		reading.facts.definitions.push({
			kind,
			name,
			...span,
			scope,
			passive: true,
			rule: span,
			within: []
		});
	}
}
function readQuotedSelectors(text, start, context) {
	for (const { 0: quoted, index } of text.matchAll(/"[^"\n]*"?|'[^'\n]*'?/g)) if (/^.\s*[&>]?\s*\.(?:[a-zA-Z_-]|[#@]\{)/.test(quoted)) defineLoosely(quoted, start + index, context);
}
function readUnparsed(written, start, context) {
	const { facts } = context.reading;
	const text = require_comments.blankComments(written);
	const known = new Set(facts.definitions.map((definition) => definition.name));
	const before = facts.definitions.length;
	defineLoosely(text, start, context);
	for (const found of facts.definitions.splice(before)) if (!known.has(found.name)) facts.definitions.push(found);
	for (const { 0: read, index } of text.matchAll(/(?:var\(|animation|@extends?\s|@apply\s|composes)[^;{}\n]*/g)) readWords(facts, read, start + index);
}
const parser = (0, require_rolldown_runtime.__toESM(require_dist$1.require_dist(), 1).default)();
const LONGEST_COMPOUND = 2e3;
const NAME$2 = String.raw`-*[a-zA-Z_][\w-]*(?![\w-])`;
const ATTRIBUTE$1 = String.raw`\[([a-z][\w-]*)(?:([~|^$*]?=)(?:"([\w -]+)"|([\w-]+)))?\]`;
const QUALIFIER = String.raw`(?:(?:[.#]|::?)${NAME$2}|${ATTRIBUTE$1})`;
const COMPOUND = String.raw`(?:(?:&(?:${NAME$2})?|${NAME$2}|\*)${QUALIFIER}*|${QUALIFIER}+)`;
const COMBINATOR = String.raw`\s*[>+~]\s*|\s+`;
const PLAIN = new RegExp(String.raw`^${COMPOUND}(?:(?:\s*,\s*|${COMBINATOR})${COMPOUND})*$`);
const PLAIN_PART = new RegExp(String.raw`(\s*,\s*)|(${COMBINATOR})|[&*]|([.#]|:*)([\w-]+)|${ATTRIBUTE$1}`, "g");
function selectorsOf(text) {
	if (text.length < LONGEST_COMPOUND && PLAIN.test(text)) return splitPlain(text);
	if (text.split(/[\s,]/).some((compound) => compound.length > LONGEST_COMPOUND)) return void 0;
	try {
		return parser.astSync(text).nodes;
	} catch {
		return;
	}
}
function splitPlain(text) {
	let nodes = [];
	const selectors = [{ nodes }];
	PLAIN_PART.lastIndex = 0;
	for (let match; match = PLAIN_PART.exec(text);) {
		const { 0: written, 1: comma, 2: combinator, 3: sigil, 4: name, index: sourceIndex } = match;
		if (comma) selectors.push({ nodes: nodes = [] });
		else if (combinator) nodes.push({
			type: "combinator",
			value: combinator.trim() || " ",
			sourceIndex
		});
		else if (match[5]) {
			const { 5: attribute, 6: operator, 7: quoted, 8: bare } = match;
			nodes.push({
				type: "attribute",
				attribute,
				operator,
				value: quoted ?? bare,
				sourceIndex
			});
		} else if (name === void 0) nodes.push({
			type: written === "&" ? "nesting" : "universal",
			sourceIndex
		});
		else if (sigil?.startsWith(":")) nodes.push({
			type: "pseudo",
			value: written,
			nodes: [],
			sourceIndex
		});
		else nodes.push({
			type: sigil === "." ? "class" : sigil === "#" ? "id" : "tag",
			value: name,
			sourceIndex
		});
	}
	return selectors;
}
// src/extract/style/compounds.ts
const PIERCING = /^(?::global|::?(?:v-|ng-)?deep|::?(?:v-)?slotted|::v-global|:host-context|>>>|\/deep\/)$/;
function describeCompound(definitions, compound, leads) {
	for (const definition of definitions) {
		if (compound.tag || compound.classes.some((name) => name !== definition.name)) definition.compound = compound;
		if (leads) definition.leads = leads;
	}
}
function leadsOf(rule) {
	let [leads, styles] = [false, false];
	const visit = ({ kind, head, children }) => {
		if (kind !== "rule") return children ? children.forEach(visit) : void (styles = true);
		for (const selector of head.split(",")) {
			const rest = /&(?![\w-])[^\s>+~]*(.*)/s.exec(selector)?.[1]?.trim() ?? (selector.includes("&") ? void 0 : selector.trim());
			if (rest === "") children?.forEach(visit);
			else if (rest && PIERCING.test(/^[^\s(.]*/.exec(rest.replace(/^>\s+/, ""))[0])) styles = true;
			else if (rest) leads = true;
		}
	};
	rule.children?.forEach(visit);
	return leads ? styles ? "also" : "only" : void 0;
}
// src/extract/style/selectors.ts
const MOST_WITHIN = 20;
const NAME$1 = /(?:[\w\-\u0080-\uFFFF]|\\[\da-fA-F]{1,6}\s?|\\[^])+/y;
const CLASS_FAMILIES = {
	"^=": (text) => text + "￼",
	"|=": (text) => text + "￼",
	"$=": (text) => "￼" + text,
	"*=": (text) => (text.startsWith(" ") ? "" : "￼") + text + (text.endsWith(" ") ? "" : "￼")
};
function readSelectors(source, context) {
	const { text, references } = withReferences(source.text, context);
	const classes = [];
	const outer = context.tails.length > 0 ? context.tails : [{
		scope: context.scope,
		compoundScope: context.scope
	}];
	const defined = new Set();
	const { definitions } = context.reading.facts;
	const define = (kind, written, from, to, scope, passive, within) => {
		if (from >= to || to > text.length) return;
		const name = require_pattern.collapseHoles(written);
		if (defined.size === defined.add(`${from} ${name}`).size) return;
		const span = {
			start: source.start + from,
			end: source.start + to
		};
		const isPassive = passive || source.passive || require_pattern.isPattern(name);
		const definition = {
			kind,
			name,
			...span,
			scope,
			passive: isPassive,
			rule: source.rule,
			within
		};
		if (context.inMixin) definition.inMixin = true;
		definitions.push(definition);
		if (kind === "class" && !passive) classes.push(name);
	};
	const endOfName = (from) => {
		NAME$1.lastIndex = from;
		return from + (NAME$1.exec(text)?.[0].trimEnd().length ?? 0);
	};
	const readSelector = (selector, inherited, negated, before) => {
		let scope = inherited;
		let compoundScope = inherited;
		let lasts = [void 0];
		let within = before;
		let compound = { classes: [] };
		let inCompound = [];
		let lastStart = definitions.length;
		selector.nodes.forEach((node, index) => {
			const previous = selector.nodes[index - 1];
			const at = node.sourceIndex;
			const parents = lasts;
			const definedBefore = definitions.length;
			lasts = [void 0];
			if (node.type === "class" || node.type === "id") {
				const name = node.value.replace(/\$[\w-]+/g, (variable) => text.includes(`\\${variable}`) ? variable : "￼");
				define(node.type, name, at + 1, endOfName(at + 1), compoundScope, negated, within);
				lasts = [{
					kind: node.type,
					name
				}];
				if (node.type === "class") compound.classes.push(name);
				if (node.type === "class" && !negated) within = [...within.slice(-20), name];
			} else if (node.type === "nesting") {
				const tails = references.get(at)?.tails ?? context.tails;
				lasts = tails.length > 0 ? tails.map((tail) => tail.last) : [{
					kind: "class",
					name: "￼"
				}];
				const parent = tails.length === 1 && previous?.type !== "nesting" ? tails[0].compound : void 0;
				if (parent) compound = {
					...parent,
					...compound,
					classes: [...compound.classes, ...parent.classes]
				};
				if (compoundScope === inherited && !negated) compoundScope = outer[0].compoundScope;
			} else if (node.type === "tag" && previous?.type === "nesting") {
				lasts = parents.map((last) => last && {
					kind: last.kind,
					name: last.name + node.value
				});
				if (parents[0]?.kind === "class") compound.classes.pop();
				if (lasts.length === 1 && lasts[0]?.kind === "class") compound.classes.push(lasts[0].name);
				const from = references.get(at - 1)?.start ?? at - 1;
				for (const last of lasts) if (last) define(last.kind, last.name, from, endOfName(at), compoundScope, negated, within);
			} else if (node.type === "tag" && node.value.startsWith("￼")) {
				lasts = [{
					kind: "class",
					name: node.value
				}];
				if (/[^\uFFFC]/.test(node.value)) define("class", node.value, at, endOfName(at), compoundScope, true, within);
			} else if (node.type === "attribute") for (const [kind, name] of namesOfAttribute(node)) {
				const from = text.indexOf(node.attribute, at);
				define(kind, name, from, from + node.attribute.length, compoundScope, negated || kind !== "attribute", within);
			}
			else if (node.type === "combinator") {
				if (PIERCING.test(node.value)) scope = "pierce";
				compoundScope = scope;
				const next = selector.nodes[index + 1];
				const isScoped = PIERCING.test(node.value) || next?.type === "pseudo" && PIERCING.test(next.value);
				describeCompound(inCompound, compound, isScoped ? void 0 : "only");
				for (const inner of isScoped ? [] : definitions.slice(lastStart)) inner.leads = "only";
				[compound, inCompound, lastStart] = [
					{ classes: [] },
					[],
					definitions.length
				];
			} else if (node.type === "pseudo" || node.type === "tag") {
				const name = node.value.toLowerCase();
				if (node.type === "tag" && /^[a-z][a-z\d-]*$/.test(name)) compound.tag = name;
				const args = node.type === "pseudo" ? node.nodes : [];
				const switched = PIERCING.test(name) ? "pierce" : name === ":local" ? "module" : void 0;
				if (/^(?::host|:root|html|body)$/.test(name) && scope !== "module" && scope !== "pierce") compoundScope = "global";
				if (switched && args.length === 0) scope = compoundScope = switched;
				if (name === ":extend") return readExtend(text.slice(at), source.start + at, context);
				const tails = args.flatMap((arg) => readSelector(arg, switched ?? compoundScope, negated || name === ":not", within));
				if (switched && name.endsWith("deep")) scope = compoundScope = switched;
				if (switched && tails.length > 0) lasts = tails.map((tail) => tail.last);
			}
			if (node.type !== "pseudo") inCompound.push(...definitions.slice(definedBefore));
		});
		describeCompound(inCompound, compound, source.leads);
		return lasts.map((last) => ({
			scope,
			compoundScope,
			compound,
			...last && { last }
		}));
	};
	const selectors = selectorsOf(text);
	if (!selectors) for (const { 1: name = "", index } of text.matchAll(/\.([\w\-\u0080-\uFFFF]+)/g)) define("class", name, index + 1, index + 1 + name.length, outer[0].scope, true, context.within);
	const inherited = outer.find((tail) => tail.scope === "pierce")?.scope ?? outer[0].scope;
	const all = (selectors ?? []).flatMap((selector) => readSelector(selector, inherited, false, context.within));
	const tails = [...require_assets.groupBy(all, (tail) => `${tail.last?.name} ${tail.scope}`).values()].map((alike) => {
		const { compound, ...tail } = alike.at(-1);
		return alike.length === 1 && compound ? {
			...tail,
			compound
		} : tail;
	});
	if (source.hasDeclarations && context.within.length === 0 && !context.inMixin) for (const selector of selectors ?? []) readTagRule(selector, source.rule, context);
	if (tails.length > require_assets.LIMITS.selectorExpansion) throw new require_assets.LimitError(`a nested selector expands to more than ${require_assets.LIMITS.selectorExpansion} names`);
	return {
		...context,
		tails,
		heads: [...context.heads, source.text],
		within: [...context.within, ...classes.slice(0, MOST_WITHIN)]
	};
}
function readTagRule({ nodes }, rule, { reading, heads }) {
	const isPlain = (node) => /^(?:tag|universal|combinator)$/.test(node.type) || "value" in node && node.value === ":root";
	if (!nodes.every(isPlain) || heads.some((head) => /[#[&]|^@(?!media|layer|supports)/.test(head))) return;
	const tags = nodes.flatMap((node) => node.type === "tag" ? node.value.toLowerCase() : []);
	reading.facts.tagRules.push({
		...rule,
		tags
	});
}
function withReferences(written, { tails: own, selves }) {
	const references = new Map();
	const text = written.replace(/#\{\s*(&|\$[\w-]+)\s*\}/g, (whole, name, start) => {
		const tails = name === "&" ? own : selves[name];
		if (!tails?.length) return whole;
		references.set(start + whole.length - 1, {
			start,
			tails
		});
		return "&".repeat(whole.length);
	});
	return {
		text: require_grammars.maskInterpolation(text),
		references
	};
}
function namesOfAttribute({ attribute, operator, value }) {
	const name = attribute.toLowerCase();
	if (name.startsWith("data-")) return [["attribute", name]];
	if (name !== "class" || !operator || !value?.trim()) return [];
	return (CLASS_FAMILIES[operator]?.(value) ?? value).trim().split(/\s+/).map((pattern) => ["class", pattern]);
}
function readExtend(text, start, { reading }) {
	for (const match of require_grammars.maskInterpolation(text).matchAll(/([.#])((?:[a-zA-Z_\-\u0080-\uFFFF]|\\.)(?:[\w\-\u0080-\uFFFF]|\\.)*)/g)) {
		const name = require_pattern.collapseHoles(match[2].replace(/\\(.)/g, "$1"));
		if (name === "￼") continue;
		const span = {
			start: start + match.index + 1,
			end: start + match.index + match[0].length
		};
		const evidence = require_pattern.isPattern(name) ? "pattern" : "string";
		reading.facts.uses.push({
			kind: match[1] === "." ? "class" : "id",
			name,
			...span,
			evidence,
			role: "reads"
		});
	}
}
// src/extract/style/declarations.ts
function defineName(kind, written, start, rule, context, passive = false) {
	const name = require_pattern.collapseHoles(written);
	const definition = {
		kind,
		name,
		start,
		end: start + written.length,
		scope: kind === "property" ? "global" : context.scope,
		passive: passive || require_pattern.isPattern(name),
		rule: {
			start: rule.start,
			end: rule.end
		},
		within: context.within
	};
	if (context.inMixin) definition.inMixin = true;
	context.reading.facts.definitions.push(definition);
}
function readDeclaration(node, context) {
	const { head, start } = node;
	const masked = require_grammars.maskInterpolation(head);
	const colon = masked.indexOf(":");
	if (colon < 0) return;
	if (/^&?\s*:extend\(/.test(head)) return readExtend(head, start, context);
	const name = masked.slice(0, colon).trim();
	const isVariable = /^(?:--|[$@])|\.\$/.test(name);
	const value = {
		text: head.slice(colon + 1),
		start: start + colon + 1
	};
	const { facts } = context.reading;
	if (context.heads.includes(":export") && !isVariable) return defineName("class", name, start, node, context, true);
	if (context.heads.at(-1)?.startsWith(":import(")) return readImported(node, value, context);
	if (name === "composes" || name === "compose-with") return readComposes(value.text, value.start, context);
	if (name.startsWith("--")) defineName("property", name, start, node, context, context.heads.some((outer) => outer.startsWith("@theme")));
	if (isVariable) {
		const text = value.text.replace(/!(?:default|global|important)/g, "").trim();
		facts.variables.push({
			name,
			value: text,
			start,
			end: start + name.length,
			context: context.heads
		});
		readQuotedSelectors(value.text, value.start, context);
		if (context.syntax === "less" && /^\.[a-z][^(]*$/i.test(text)) defineLoosely(value.text, value.start, context);
	}
	if (context.syntax === "less") {
		for (const { 1: path = "", 2: lookup, index } of value.text.matchAll(/((?:[.#][\w-]+)+)([[(])?/g)) if (lookup) readExtend(path, value.start + index, context);
	}
	const property = isVariable ? name : (context.propertyPrefix ?? "") + name.toLowerCase().replace(/^[*_]/, "");
	const describes = /^@(?:property|font-palette-values|function)\b/.test(context.heads.at(-1) ?? "");
	require_grammars.readValue({
		...value,
		property,
		paints: !isVariable && !describes
	}, context);
}
function readImported(node, value, context) {
	const module = context.heads.at(-1).replace(/^:import\(\s*["']?|["']?\)$/g, "");
	const name = value.text.trim();
	const start = value.start + value.text.indexOf(name);
	const span = {
		start,
		end: start + name.length
	};
	context.reading.facts.uses.push({
		kind: "class",
		name,
		...span,
		evidence: "string",
		role: "reads",
		module
	});
	defineName("class", node.head.split(":")[0].trim(), node.start, node, context, true);
}
function readComposes(text, start, { reading, tails }) {
	for (const part of text.matchAll(/([^,]+?)(?:\sfrom\s+(?:(["'])(.*?)\2|(\S+?)))?\s*(?:,|$)/g)) {
		const [, names = "", , specifier, alias] = part;
		for (const { 1: global, 2: written = "", index } of names.matchAll(/(global\()?([^\s()]+)/g)) {
			const from = start + part.index + index + (global?.length ?? 0);
			const use = {
				kind: "class",
				name: written,
				start: from,
				end: from + written.length,
				evidence: "string",
				role: "sets"
			};
			if (alias === void 0 && !global) Object.assign(use, {
				module: specifier ?? "",
				evidence: "exact"
			});
			const owners = tails.flatMap((tail) => tail.last ?? []);
			reading.facts.uses.push(owners.length === 1 ? {
				...use,
				owner: owners[0]
			} : use);
		}
	}
}
// src/extract/style/widths.ts
const LENGTH = String.raw`\d*\.?\d+(?:px|r?em)`;
const FEATURE = new RegExp(String.raw`\(\s*(?:(min|max)-width\s*:\s*(${LENGTH})|(?:(${LENGTH})\s*([<>])=?\s*)?width(?:\s*([<>])=?\s*(${LENGTH}))?)\s*\)`, "dgi");
function widthsOf(query, start) {
	return [...query.matchAll(FEATURE)].flatMap((match) => {
		const [, prefix, , , leftSign, rightSign] = match;
		return [
			[2, prefix?.toLowerCase() === "min"],
			[3, leftSign === "<"],
			[6, rightSign === ">"]
		].flatMap(([group, isLower]) => {
			const [from, to] = match.indices[group] ?? [];
			return from === void 0 ? [] : [{
				text: match[group],
				start: start + from,
				end: start + to,
				bound: isLower ? "min" : "max"
			}];
		});
	});
}
// src/extract/style/at-rules.ts
const readImport = ({ name, params, start }, { reading }) => {
	const listed = name === "import" ? params : params.replace(/\swith\s*\([^]*/, "");
	const addresses = [...listed.matchAll(/(["'])(.*?)\1|url\(\s*([^"'\s)]+)/g)];
	for (const match of addresses.length > 0 ? addresses : listed.matchAll(/()([^\s,]+)/g)) {
		const specifier = match[2] ?? match[3];
		const from = start + listed.indexOf(specifier, match.index);
		const found = {
			kind: "style",
			specifier,
			start: from,
			end: from + specifier.length
		};
		const alias = /\sas\s+([\w*-]+)/.exec(listed)?.[1];
		if (name === "use") found.namespace = alias ?? require_assets.nameOf(specifier).replace(/^sass:|^_|\.\w+$/g, "");
		if (name === "forward") found.forwardsAs = alias?.replace("*", "") ?? "";
		reading.facts.imports.push(found);
		if (/^\s*[^,\s]/.test(listed.slice(match.index + match[0].length).replace(/^\s*\)/, ""))) break;
	}
};
const readArguments$1 = (paints) => ({ params, start, node }, context) => {
	const text = params.replace(/^[\w.-]+\s*\(/, (call) => "(".padStart(call.length));
	const mixin = paints ? /([\w-]+)\s*\(/.exec(node.head)?.[1] : void 0;
	require_grammars.readValue({
		text,
		start,
		property: "",
		paints,
		mixin
	}, context);
};
const readSelectorsIn = ({ params, start, node }, context) => {
	for (const { 1: text = "", index } of params.matchAll(/\(((?:[^()]|\([^()]*\))*)\)/g)) {
		const passive = /to\s*$/.test(params.slice(0, index));
		readSelectors({
			text,
			start: start + index + 1,
			rule: {
				start: node.start,
				end: node.end
			},
			passive
		}, context);
	}
};
const readNestedSelector = ({ params, start, node }, context) => /^[^(]/.test(params) ? readSelectors({
	text: params,
	start,
	rule: {
		start: node.start,
		end: node.end
	},
	passive: false
}, context) : void 0;
const readVariantSelectors = ({ params, start, node }, context) => {
	const from = params.search(/[\s(]/);
	const text = params.slice(from).replace(/^(\s*)\(([^]*)\)$/, "$1 $2");
	if (from > 0) readSelectors({
		text,
		start: start + from,
		rule: {
			start: node.start,
			end: node.end
		},
		passive: true
	}, context);
};
const startMixin = (rule, context) => {
	readArguments$1(false)(rule, context);
	readQuotedSelectors(rule.params, rule.start, context);
	return {
		...context,
		tails: [],
		heads: [...context.heads, rule.node.head],
		inMixin: true
	};
};
const BEM_MIXIN = /^(?:[\w-]+\.)?(?:bem-)?(?:[bem]|block|elem(?:ent)?|mod(?:ifier)?)\s*\(/;
const SHORTHANDS = {
	"+": "include",
	"=": "mixin"
};
const READERS$1 = {
	import: readImport,
	use(rule, context) {
		readImport(rule, context);
		readArguments$1(false)(rule, context);
	},
	forward: readImport,
	extend: ({ params, start }, context) => readExtend(params, start, context),
	include(rule, context) {
		context.reading.facts.includesMixins = true;
		readArguments$1(context.tails.length > 0)(rule, context);
		if (/["']\s*[.#]/.test(rule.params)) readExtend(rule.params, rule.start, context);
		readQuotedSelectors(rule.params, rule.start, context);
		return BEM_MIXIN.test(rule.params) ? {
			...context,
			tails: [],
			heads: [...context.heads, rule.node.head]
		} : void 0;
	},
	each(rule, context) {
		readArguments$1(false)(rule, context);
		readQuotedSelectors(rule.params, rule.start, context);
	},
	mixin: (rule, context) => rule.node.children ? startMixin(rule, context) : READERS$1.include(rule, context),
	"define-mixin": startMixin,
	scope: readSelectorsIn,
	"at-root": readNestedSelector,
	nest: readNestedSelector,
	"custom-selector": readVariantSelectors,
	"custom-variant": readVariantSelectors,
	keyframes({ params, start, node }, context) {
		const [written = "", wrapper = "", name = ""] = /^((?::\w+\(|["']|-global-)?)([^\s"')]+)/.exec(require_grammars.maskInterpolation(params)) ?? [];
		const inTheme = context.heads.some((head) => head.startsWith("@theme"));
		if (written) defineName("keyframes", name, start + wrapper.length, node, context, inTheme || /[$@]/.test(name));
	},
	property({ params, start, node }, context) {
		defineName("property", params, start, node, context);
		const value = node.children?.find((child) => child.head.startsWith("initial-value"))?.head.replace(/^[^:]*:\s*/, "");
		if (value) context.reading.facts.variables.push({
			name: params,
			value,
			start,
			end: start + params.length,
			context: [node.head]
		});
	},
	value({ params, start, node }, context) {
		const [, imported, source] = /^([^:]*?)\sfrom\s+(?:["'](.*)["']|\S+)$/.exec(params) ?? [];
		const names = imported === void 0 ? params.matchAll(/^[\w-]+/g) : imported.matchAll(/[\w-]+(?=\s*(?:,|\)|$))/g);
		for (const { 0: name, index } of names) defineName("class", name, start + index, node, context, true);
		if (imported === void 0 || source === void 0) return readArguments$1(false)({
			name: "",
			params,
			start,
			node
		}, context);
		for (const { 1: name = "", index } of imported.matchAll(/([\w-]+)(?:\s+as\s+[\w-]+)?/g)) {
			const span = {
				start: start + index,
				end: start + index + name.length
			};
			context.reading.facts.uses.push({
				kind: "class",
				name,
				...span,
				evidence: "string",
				role: "reads",
				module: source
			});
		}
	},
	apply({ params, start }, { reading }) {
		const text = require_grammars.maskInterpolation(params.replace(/!important|#\{!important\}/, "")).replace(/(?<=^|\s)\./g, " ");
		readNames(reading.facts, {
			kind: "text",
			text,
			start
		}, {
			kind: "class",
			role: "applies",
			unsure: text.startsWith("--")
		});
	},
	utility({ params, start, node }, context) {
		defineName("class", params.replace(/\*$/, "￼"), start, node, context, true);
	},
	media(rule, context) {
		context.reading.facts.widths.push(...widthsOf(rule.params, rule.start));
		readArguments$1(false)(rule, context);
	},
	"custom-media"({ params, start }, { reading }) {
		const declares = params.split(/[\s(]/)[0];
		reading.facts.widths.push(...widthsOf(params, start).map((width) => ({
			...width,
			declares
		})));
	},
	layer() {},
	plugin() {},
	charset() {}
};
function readAtRule(node, context) {
	const inner = {
		...context,
		heads: [...context.heads, node.head]
	};
	const [opening = "", written = SHORTHANDS[opening[0] ?? ""] ?? ""] = /^(?:@([\w-]*)|[+=])\s*/.exec(node.head) ?? [];
	const params = node.head.slice(opening.length);
	if (opening === "") {
		const call = node.head.replace(/\([^]*/, "");
		readExtend(call, node.start, context);
		const block = node.head.indexOf("{", call.length);
		if (block >= 0) readUnparsed(node.head.slice(block - 2), node.start + block - 2, context);
		READERS$1.include({
			name: "",
			params: node.head.slice(call.length),
			start: node.start + call.length,
			node
		}, context);
	} else if (context.syntax === "less" && params.startsWith(":") && written !== "page") readDeclaration(node, context);
	else {
		const name = written.toLowerCase().replace(/^-\w+-/, "");
		return (Object.hasOwn(READERS$1, name) ? READERS$1[name] : readArguments$1(false))({
			name,
			params,
			start: node.start + opening.length,
			node
		}, context) ?? inner;
	}
	return inner;
}
// src/extract/style/stylesheet.ts
const SYNTAXES = {
	css: "css",
	scss: "scss",
	sass: "scss",
	less: "less"
};
function stylesheet(dialect) {
	return { read: (source, reading) => readStylesheet(source, reading, {
		dialect,
		scope: "sheet"
	}) };
}
function readStylesheet(source, reading, { dialect, scope, isPartial }) {
	const syntax = Object.hasOwn(SYNTAXES, dialect) ? SYNTAXES[dialect] : void 0;
	if (!syntax) return readUnparsed(source.text, source.start, {
		reading,
		scope
	});
	const { facts } = reading;
	const { nodes, error } = require_grammars.outlineOf(source, dialect);
	const definedBefore = facts.definitions.length;
	readNodes(nodes, topContext(reading, syntax, scope));
	if (!error) return;
	readUnparsed(source.text, source.start, {
		reading,
		scope
	});
	if (isPartial || source.slots.length > 0) for (const definition of facts.definitions.slice(definedBefore)) definition.passive = true;
	else facts.problem ??= `it does not parse: ${require_assets.code(error.reason)} at line ${new require_assets.Lines(reading.text).positionOf(error.offset).line}`;
}
function topContext(reading, syntax, scope) {
	return {
		reading,
		syntax,
		scope,
		tails: [],
		heads: [],
		within: [],
		inMixin: false,
		selves: {}
	};
}
function readNodes(nodes, context) {
	context.reading.checkTime();
	for (const node of nodes) {
		context.reading.block(node);
		const inner = READERS[node.kind](node, context);
		if (node.children) readNodes(node.children, inner);
		const self = node.head[0] === "$" && /^(\$[\w-]+)\s*:\s*(?:&|"?#\{&\}"?)$/.exec(node.head)?.[1];
		if (self) context = {
			...context,
			selves: {
				...context.selves,
				[self]: context.tails
			}
		};
	}
}
const READERS = {
	rule: readRule,
	"at-rule": readAtRule,
	declaration: readProperty
};
function readProperty(node, context) {
	readDeclaration(node, context);
	const name = node.children && /^[a-z][\w-]*/.exec(node.head)?.[0];
	return name ? {
		...context,
		propertyPrefix: `${context.propertyPrefix ?? ""}${name}-`
	} : context;
}
function readRule(node, context) {
	const inner = {
		...context,
		heads: [...context.heads, node.head]
	};
	const isFrame = /^@(?:-\w+-)?keyframes/i.test(context.heads.at(-1) ?? "");
	if (/^[a-z][\w-]*:$/.test(node.head)) return readProperty(node, context);
	if (isFrame || node.head.endsWith(":") || /^:(?:export$|import\()/.test(node.head)) return inner;
	if (context.syntax === "less" && /^[.#][\w-]+\s*\(/.test(node.head)) return {
		...inner,
		tails: [],
		inMixin: true
	};
	const text = context.syntax === "less" ? node.head.replace(/\swhen\s[^]*/, "") : node.head;
	const { start, end, children = [] } = node;
	const hasDeclarations = children.some(({ kind, head }) => kind === "declaration" && !/^(?:--|\$)/.test(head));
	return readSelectors({
		text,
		start,
		rule: {
			start,
			end
		},
		passive: isOnlyStem(node, context),
		hasDeclarations,
		leads: leadsOf(node)
	}, context);
}
function isOnlyStem({ children = [] }, context) {
	const printsOwnSelector = (child) => {
		if (child.kind === "declaration") return !child.head.startsWith("$");
		if (/^@at-root\s+[^&(]*$/.test(child.head)) return false;
		if (child.kind === "at-rule") return child.children?.some(printsOwnSelector) ?? true;
		if (context.syntax === "less" && /^[.#][\w-]+\s*\(/.test(child.head)) return false;
		return !child.head.split(",").every((selector) => /^\s*(?:&|#\{(?:&|\$[\w-]+)\})[\w#@-]/.test(selector));
	};
	return children.length > 0 && !children.some(printsOwnSelector);
}
// src/extract/style/inline.ts
const DECLARATION = /([\w\uFFFC-]+)\s*:((?:[^;("']|\([^)]*\)?|"[^"]*"?|'[^']*'?)*)/g;
function readInlineStyle(value, reading) {
	for (const option of require_grammars.alternativesOf(value)) {
		if (option.kind === "record") {
			for (const entry of option.entries) readStyleEntry(entry.key, entry.value(), reading);
			continue;
		}
		const fragment = require_grammars.fragmentOf(option);
		for (const { 0: whole, 1: name = "", 2: text = "", index } of fragment?.text.matchAll(DECLARATION) ?? []) {
			const start = fragment.start + index;
			readStyleEntry({
				kind: "text",
				text: name,
				start
			}, {
				kind: "text",
				text,
				start: start + whole.length - text.length
			}, reading);
		}
		for (const slot of fragment?.slots ?? []) if (slot.role === "value") readStrings(reading.facts, slot.value);
	}
}
function readStyleEntry(key, value, reading) {
	const name = require_grammars.fragmentOf(key)?.text ?? "";
	const isCustom = name.startsWith("--");
	if (isCustom) readNames(reading.facts, key, {
		kind: "property",
		role: "sets"
	});
	for (const option of require_grammars.alternativesOf(value)) {
		const fragment = require_grammars.fragmentOf(option);
		if (option.kind === "record") readInlineStyle(option, reading);
		if (!fragment) continue;
		const property = isCustom ? "" : require_assets.kebabCase(name);
		require_grammars.readValue({
			text: fragment.text,
			start: fragment.start,
			property,
			paints: !isCustom && name !== ""
		}, topContext(reading, "css", "sheet"));
	}
}
function readStyleString(value, reading, scope) {
	for (const fragment of require_grammars.alternativesOf(value).flatMap((option) => require_grammars.fragmentOf(option) ?? [])) readStylesheet(fragment, reading, {
		dialect: "css",
		scope,
		isPartial: true
	});
}
// src/extract/tree/captures.ts
const names = (options) => ({ value, reading, stays }) => readNames(reading.facts, value, stays ? {
	...options,
	stays
} : options);
const classes = (capture) => names({
	kind: "class",
	role: "sets",
	...capture.element && { element: capture.element }
})(capture);
const imports = (kind) => ({ value, reading }) => {
	for (const option of require_grammars.alternativesOf(value)) {
		if (option.kind !== "text" || require_pattern.isPattern(option.text)) continue;
		const { text: specifier, start } = option;
		reading.facts.imports.push({
			kind,
			specifier,
			start,
			end: start + specifier.length
		});
	}
};
const LOOKS_LIKE_MARKUP = /<[A-Za-z][^<>]*\s(?:class|id|style|data-[\w-]+)\s*=|<(?:style|link)\b/i;
function readMarkupString({ value, reading }, isCertain) {
	if (!isCertain && value.kind === "text" && !value.text.includes("<")) return;
	for (const option of require_grammars.alternativesOf(value)) {
		const fragment = require_grammars.fragmentOf(option);
		if (fragment && (isCertain || LOOKS_LIKE_MARKUP.test(fragment.text))) reading.read("page", fragment);
	}
}
const SINKS = {
	class: classes,
	"class.maybe": names({
		kind: "class",
		role: "sets",
		unsure: true
	}),
	"class.select": names({
		kind: "class",
		role: "selects"
	}),
	id: names({
		kind: "id",
		role: "sets"
	}),
	"id.select": names({
		kind: "id",
		role: "selects"
	}),
	attribute({ value, reading, settings }) {
		for (const { text, start } of require_grammars.textsOf(value)) {
			const name = settings.prefix ? settings.prefix + require_assets.kebabCase(text).replaceAll("_", "-") : text.toLowerCase();
			reading.facts.uses.push({
				kind: "attribute",
				name,
				start,
				end: start + text.length,
				evidence: "exact",
				role: "sets"
			});
		}
	},
	"property.set": names({
		kind: "property",
		role: "sets"
	}),
	"property.read": names({
		kind: "property",
		role: "reads",
		unsure: true
	}),
	selector: ({ value, reading }) => readSelectorString(reading.facts, value),
	style: ({ value, reading }) => readInlineStyle(value, reading),
	stylesheet: ({ value, reading, settings }) => readStyleString(value, reading, settings.scope === "component" ? "component" : "sheet"),
	markup: (capture) => readMarkupString(capture, true),
	import: imports("script"),
	"import.style": imports("component-style"),
	"import.template": imports("component-template"),
	string(capture) {
		readStrings(capture.reading.facts, capture.value);
		readMarkupString(capture, false);
	},
	prose() {}
};
// src/extract/tree/format.ts
const PLACEHOLDER = /%(?:\(\w+\)|<\w+>|\[\d\]|\d\$)?[\d.+-]{0,6}[sdvifqrx]|%?\{[\w.[\]]*(?:[!:][^{}\s]{1,9})?\}/g;
function withPlaceholders(value) {
	if (value.kind === "sequence") return {
		kind: "sequence",
		parts: value.parts.map(withPlaceholders)
	};
	if (value.kind === "choice") return {
		kind: "choice",
		options: value.options.map(withPlaceholders)
	};
	if (value.kind !== "text") return value;
	const parts = [];
	let at = 0;
	const addTextUpTo = (end) => {
		if (end > at) parts.push({
			kind: "text",
			text: value.text.slice(at, end),
			start: value.start + at
		});
	};
	for (const { 0: placeholder, index } of value.text.matchAll(PLACEHOLDER)) {
		addTextUpTo(index);
		parts.push(require_grammars.UNKNOWN);
		at = index + placeholder.length;
	}
	addTextUpTo(value.text.length);
	return {
		kind: "sequence",
		parts
	};
}
// src/extract/tree/evaluator.ts
const OPENING_QUOTE = /^[A-Za-z@$]{0,2}("""|'''|["'`])/;
const PLAIN_STRING = /^(?:"[^"$#{\\]*"|'[^'$#{\\]*')$/;
function captured(match, name) {
	return match.captures.find((capture) => capture.name === name)?.node;
}
var Evaluator = class {
	pieces = new Set();
	#parsed;
	#reading;
	#known = new Map();
	constructor(parsed, reading) {
		this.#parsed = parsed;
		this.#reading = reading;
	}
	assume(node, value) {
		this.#known.set(node.id, value);
	}
	evaluate(node) {
		let value = this.#known.get(node.id);
		if (!value) this.#known.set(node.id, value = this.#evaluate(node));
		return value;
	}
	contentOf(node) {
		const span = this.#parsed.spanOf(node);
		return require_grammars.slice(this.#parsed.source, withoutQuotes(span, require_grammars.textOf(this.#parsed.source, span)));
	}
	#evaluate(node) {
		const { source } = this.#parsed;
		const span = this.#parsed.spanOf(node);
		if (PLAIN_STRING.test(require_grammars.textOf(source, span))) return require_grammars.valueOf(this.contentOf(node));
		const matches = this.#reading.queries.values(this.#parsed.grammar, node);
		const all = (name) => matches.flatMap((match) => match.captures.filter((capture) => capture.name === name && !capture.node.isExtra)).map((capture) => capture.node).sort((a, b) => a.startIndex - b.startIndex);
		const text = matches.map((match) => captured(match, "value.text")).find(Boolean);
		if (text) return this.#literal(text, matches, all("value.delimiter"));
		const [symbol] = all("value.symbol");
		if (symbol) return require_grammars.valueOf(require_grammars.slice(source, {
			...span,
			start: span.start + 1
		}));
		const [format] = all("value.format");
		if (format) {
			this.pieces.add(format.id);
			return withPlaceholders(this.evaluate(format));
		}
		const parts = all("value.part");
		if (parts.length > 0) {
			for (const part of parts) this.pieces.add(part.id);
			return {
				kind: "sequence",
				parts: parts.map((part) => this.evaluate(part))
			};
		}
		const options = all("value.option").map((option) => this.evaluate(option));
		const entries = matches.flatMap((match) => {
			const [key, entry] = [captured(match, "value.key"), captured(match, "value.entry")];
			return key ? [{
				key: this.evaluate(key),
				value: () => entry ? this.evaluate(entry) : require_grammars.UNKNOWN
			}] : [];
		});
		if (entries.length > 0) options.push({
			kind: "record",
			entries
		});
		if (all("value.nothing").length > 0) options.push(require_grammars.NOTHING);
		return options.length > 1 ? {
			kind: "choice",
			options
		} : options[0] ?? require_grammars.UNKNOWN;
	}
	#literal(node, matches, delimiters) {
		const holes = new Map();
		for (const match of matches) {
			const [hole, inner] = [captured(match, "value.hole"), captured(match, "value.inner")];
			if (!hole || inner?.isExtra) continue;
			holes.set(hole.id, {
				...this.#parsed.spanOf(hole),
				role: "value",
				value: inner ? this.evaluate(inner) : require_grammars.UNKNOWN
			});
		}
		const content = require_grammars.mask(delimiters.length > 0 ? this.#between(node, delimiters) : this.contentOf(node), [...holes.values()].sort((a, b) => a.start - b.start));
		return require_grammars.valueOf(require_grammars.GRAMMARS[this.#parsed.grammar].escapes ? {
			...content,
			text: unescape(content.text)
		} : content);
	}
	#between(node, delimiters) {
		const span = this.#parsed.spanOf(node);
		for (const delimiter of delimiters) {
			const { start, end } = this.#parsed.spanOf(delimiter);
			if (start === span.start) span.start = end;
			else span.end = Math.min(span.end, start);
		}
		return require_grammars.slice(this.#parsed.source, span);
	}
};
function withoutQuotes(span, text) {
	const [opening, quote] = OPENING_QUOTE.exec(text) ?? [];
	if (!opening || !quote) return span;
	const isClosed = text.length >= opening.length + quote.length && text.endsWith(quote);
	return {
		start: span.start + opening.length,
		end: span.end - (isClosed ? quote.length : 0)
	};
}
function unescape(text) {
	return text.replace(/\\(?:u\{\w+\}|u\w{4}|x\w\w|[^])/g, (escape) => {
		if (escape.length > 2) return "￼".repeat(escape.length);
		if (/["'`]/.test(escape)) return ` ${escape[1]}`;
		return /[nrt\s]/.test(escape) ? "  " : escape;
	});
}
// src/extract/tree/parsed.ts
var Parsed = class {
	grammar;
	source;
	code;
	root;
	#tree;
	constructor(name, source, reading, code = wrapped(source, "", "")) {
		const { parser } = require_grammars.grammar(name);
		parser.reset();
		const tree = parser.parse(code.text, null, { progressCallback: () => reading.isLate });
		if (!tree) reading.checkTime();
		this.grammar = name;
		this.source = source;
		this.code = code;
		this.#tree = tree;
		this.root = tree.rootNode;
	}
	spanOf(node) {
		const start = this.code.locate(node.startIndex);
		return {
			start,
			end: start + node.endIndex - node.startIndex
		};
	}
	dispose() {
		this.#tree.delete();
	}
};
function wrapped(source, before, after) {
	return {
		text: before + source.text + after,
		locate: (index) => source.start + index - before.length
	};
}
// src/extract/tree/read-tree.ts
const WEAK_SINKS = [
	"class.maybe",
	"prose",
	"string"
];
function readTree(parsed, reading, hooks = {}) {
	try {
		const matches = reading.queries.sinks(parsed.grammar, parsed.root, parsed.code.text, () => reading.isLate);
		reading.checkTime();
		const evaluator = new Evaluator(parsed, reading);
		const settled = hooks.prepare?.(matches, evaluator) ?? [];
		const captures = matches.flatMap((match) => match.captures.filter(({ name }) => Object.hasOwn(SINKS, name)).map((capture) => ({
			...capture,
			match
		}))).map((capture) => ({
			...capture,
			rank: WEAK_SINKS.indexOf(capture.name),
			...parsed.spanOf(capture.node)
		})).sort((a, b) => a.rank - b.rank || a.start - b.start || b.end - a.end);
		const result = hooks.result ? evaluator.evaluate(hooks.result) : require_grammars.UNKNOWN;
		evaluateEntries(result);
		const claimedNodes = new Set();
		const claimedTexts = new Set();
		for (const { name, node, match, start, rank } of captures) {
			if (node.isExtra || claimedNodes.has(node.id) || evaluator.pieces.has(node.id)) continue;
			if (settled.some((span) => require_assets.contains(span, start))) continue;
			reading.checkTime();
			claimedNodes.add(node.id);
			const settings = match.setProperties ?? {};
			const value = valueOfCapture(node, settings, evaluator, reading);
			const texts = require_grammars.textsOf(value);
			if (texts.length > 0 && texts.every((text) => claimedTexts.has(text.start))) continue;
			if (/^(?:class|id|import|prose)/.test(name) || rank < 0 && value.kind === "text") for (const text of texts) claimedTexts.add(text.start);
			const tag = captured(match, "tag")?.text;
			const stays = tag === void 0 ? hooks.stays?.(start) ?? false : /^[a-z][a-z\d]*$/.test(tag);
			const element = name === "class" ? hooks.elementOf?.(node, start) : void 0;
			SINKS[name]({
				value,
				reading,
				stays,
				element,
				settings
			});
		}
		if (parsed.root.hasError) readAroundErrors(parsed, reading);
		offerBlocks(parsed, reading);
		return result;
	} finally {
		parsed.dispose();
	}
}
function valueOfCapture(node, settings = {}, evaluator, reading) {
	if (settings.language) return reading.evaluate(settings.language, evaluator.contentOf(node));
	if (!settings.pattern) return evaluator.evaluate(node);
	const content = evaluator.contentOf(node);
	const [from, to] = new RegExp(settings.pattern, "d").exec(content.text)?.indices?.[1] ?? [0, 0];
	return require_grammars.valueOf({
		text: content.text.slice(from, to),
		start: content.start + from,
		slots: []
	});
}
function readAroundErrors({ source }, { facts }) {
	for (const { 0: quoted, index } of source.text.matchAll(/`[^`]*`|["'].*/g)) readWords(facts, quoted, source.start + index);
}
function offerBlocks(parsed, reading) {
	if (parsed.grammar === "html") return;
	for (const target of reading.ignores.targets) {
		const index = target - parsed.code.locate(0);
		if (index < 0 || index >= parsed.code.text.length) continue;
		for (let node = parsed.root.descendantForIndex(index); node?.parent && node.startIndex === index; node = node.parent) reading.block(parsed.spanOf(node));
	}
}
function evaluateEntries(value) {
	if (value.kind === "record") for (const entry of value.entries) evaluateEntries(entry.value());
	else if (value.kind === "choice") value.options.forEach(evaluateEntries);
	else if (value.kind === "sequence") value.parts.forEach(evaluateEntries);
}
// src/extract/code/program.ts
function program({ grammar, literal, wrapping = ["", ""], standalone }) {
	const codeOf = (source, text = source.text) => wrapped({
		...source,
		text
	}, ...wrapping);
	return {
		read(source, reading) {
			if (literal.test(source.text)) readTree(new Parsed(grammar, source, reading), reading, hooks(reading, false));
		},
		evaluate(source, reading) {
			if (!literal.test(source.text)) return require_grammars.UNKNOWN;
			let parsed = new Parsed(grammar, source, reading, codeOf(source));
			const isWhole = !parsed.root.hasError;
			if (!isWhole && standalone) {
				parsed.dispose();
				parsed = new Parsed(grammar, source, reading, codeOf(source, standalone(source.text)));
			}
			const [result, ...others] = parsed.root.namedChildren.filter((node) => node && !node.isExtra && node.type !== "php_tag").filter((node) => node.text !== ";");
			return readTree(parsed, reading, {
				...hooks(reading, true),
				result: isWhole && others.length === 0 ? result : void 0
			});
		}
	};
}
function hooks(reading, isInTemplate) {
	return { prepare(matches, evaluator) {
		for (const match of matches) {
			if (isInTemplate) promoteTemplateCaptures(match);
			const heredoc = captured(match, "heredoc");
			if (heredoc) SINKS.string({
				value: evaluator.evaluate(heredoc),
				reading,
				stays: false,
				settings: {}
			});
		}
		return [];
	} };
}
function promoteTemplateCaptures({ captures }) {
	for (const capture of captures) capture.name = capture.name.replace(/^template\./, "");
}
// src/extract/code/index.ts
const RUBY_HEAD = /^\s*(?:(?:els)?if|unless|while|until|case|for\s[\w\s,]{1,80}\sin|else|end\b\.?|\})(?!\w)/;
const RUBY_TAIL = /(?:\bdo|\bthen|\{)\s*(?:\|[^|]*\|\s*)?$/;
const ruby = program({
	grammar: "ruby",
	literal: /["']|%[qQwWiI]?[([{]|<<[~-]?[A-Z]|class:|:class|class_names|token_list|\bdata:|[?|&] ?:\w/,
	standalone: (code) => code.replace(RUBY_HEAD, require_comments.blank).replace(/^(\s*)when\b/, "$1p   ").replace(RUBY_TAIL, require_comments.blank)
});
const php$1 = program({
	grammar: "php",
	literal: /["']|<<</,
	wrapping: ["<?", "\n;"]
});
const CODE_LANGUAGES = {
	ruby: {
		extensions: [
			"rb",
			"rake",
			"arb",
			"builder",
			"jbuilder"
		],
		family: "code",
		...ruby
	},
	python: {
		extensions: ["py"],
		family: "code",
		...program({
			grammar: "python",
			literal: /["']/
		})
	},
	php: {
		extensions: [],
		family: "code",
		...php$1
	},
	go: {
		extensions: ["go"],
		family: "code",
		...program({
			grammar: "go",
			literal: /["`]/
		})
	}
};
// src/extract/script/claims.ts
function entriesOf(value) {
	return require_grammars.alternativesOf(value).flatMap((option) => option.kind === "record" ? option.entries : []).map(({ key, value: read }) => ({
		name: key.kind === "text" ? key.text : "",
		key,
		value: read()
	}));
}
var Claims = class {
	spans = [];
	reading;
	constructor(reading) {
		this.reading = reading;
	}
	capture(name, value, settings = {}) {
		SINKS[name]({
			value,
			reading: this.reading,
			stays: false,
			settings
		});
		const isWhole = /^(?:class|id|import)/.test(name);
		for (const option of require_grammars.alternativesOf(value)) this.settle(isWhole ? option : require_grammars.textsOf(option)[0] ?? option);
	}
	settle(value) {
		for (const { start } of require_grammars.textsOf(value)) if (start >= 0) this.spans.push({
			start: start - 1,
			end: start + 1
		});
	}
};
// src/extract/script/constants.ts
const NAMED_STRING = /\b(\w+)\s*[=:]\s*["'`]([\w -]+)(?=["'`])/g;
function readClassConstants(source, matches, facts) {
	const names = new Set();
	for (const match of matches) {
		const node = captured(match, "class");
		if (node?.type === "identifier") names.add(node.text);
		else if (node?.type === "member_expression") names.add(node.childForFieldName("property")?.text);
	}
	if (names.size === 0) return;
	for (const { 0: whole, 1: name, 2: text = "", index } of source.text.matchAll(NAMED_STRING)) {
		if (!names.has(name)) continue;
		readNames(facts, {
			kind: "text",
			text,
			start: source.start + index + whole.length - text.length
		}, {
			kind: "class",
			role: "sets",
			unsure: true
		});
	}
}
// src/extract/script/references.ts
const REFERENCES = new Set(["identifier", "shorthand_property_identifier"]);
const IMPORTS = new Set([
	"import_clause",
	"namespace_import",
	"import_specifier",
	"import_require_clause"
]);
const SCOPE = /^(?:program|statement_block|for_(?:in_)?statement|catch_clause|method_\w+|.*function.*)$/;
function referencesTo(name, parsed, declaration) {
	const { code, root } = parsed;
	const references = [];
	const declaringScopes = new Set();
	for (let at = code.text.indexOf(name); at >= 0; at = code.text.indexOf(name, at + name.length)) {
		const node = root.descendantForIndex(at, at + name.length);
		if (!node?.type.includes("identifier") || node.text !== name) continue;
		if (declaresName(node)) declaringScopes.add(scopeOf(node)?.id ?? root.id);
		else if (REFERENCES.has(node.type)) references.push(node);
		else if (!declaration && node.parent?.type === "member_expression" && isOwnProperty(node.parent, name)) references.push(node.parent);
	}
	const home = declaration && scopeOf(declaration)?.id;
	return references.filter((reference) => {
		let scope = scopeOf(reference);
		while (scope && !declaringScopes.has(scope.id)) scope = scopeOf(scope);
		return scope?.id === home || reference.type === "member_expression";
	});
}
function isOwnProperty(member, name) {
	return name.startsWith("$") || member.childForFieldName("object")?.type === "this";
}
function scopeOf(node) {
	let scope = node.parent;
	while (scope && !SCOPE.test(scope.type)) scope = scope.parent;
	return scope ?? void 0;
}
function declaresName(node) {
	const parent = node.parent;
	const isField = (field) => parent?.childForFieldName(field)?.id === node.id;
	switch (parent?.type) {
		case "array_pattern":
		case "rest_pattern": return true;
		case "variable_declarator": return isField("name");
		case "pair_pattern": return isField("value");
		case "assignment_pattern":
		case "for_in_statement": return isField("left");
		case "import_specifier": return isField("alias") || !parent.childForFieldName("alias");
		default: return IMPORTS.has(parent?.type ?? "") || node.type === "shorthand_property_identifier_pattern" || isField("pattern") || isField("parameter");
	}
}
// src/extract/script/modules.ts
const MEMBER$1 = {
	kind: "text",
	text: " ",
	start: -1
};
const STYLESHEET = /\.(?:p?css|s[ac]ss|less|styl)(?:\?module)?$/;
const TRANSPARENT = /^(?:parenthesized|non_null|as|satisfies|await)_expression$/;
const IDLE = new Set(["type_query", "import_specifier"]);
var ModuleUses = class {
	#parsed;
	#evaluator;
	#claims;
	#helpers = new Map();
	#declared = new Set();
	constructor(parsed, evaluator, claims) {
		this.#parsed = parsed;
		this.#evaluator = evaluator;
		this.#claims = claims;
	}
	read(matches) {
		const { moduleBindings, boundHelpers } = this.#claims.reading;
		const inherited = [...moduleBindings];
		for (const helper of matches.flatMap((match) => captured(match, "helper.made") ?? [])) this.#bind(helper, null);
		for (const match of matches) this.#readMatch(match, matches);
		for (const [name, module] of inherited) for (const reference of referencesTo(name, this.#parsed)) this.#follow(reference, module);
		for (const [name, module] of boundHelpers) for (const reference of referencesTo(name, this.#parsed, this.#helpers.get(name))) this.#call(reference, module);
	}
	#readMatch(match, matches) {
		for (const { name, node } of match.captures) {
			if (!name.startsWith("module.") || name === "module.source") continue;
			const source = captured(match, "module.source");
			const module = source ? this.#evaluator.contentOf(source).text : "";
			if (name === "module.own") this.#readOwnModule(node);
			else if (name === "module.local") this.#readStyleName(node, matches);
			else if (name === "module.binding") this.#declare(node, module);
			else if (name === "module.value") this.#follow(node, module);
			else if (name === "module.member") this.#readSpecifier(node, module);
		}
	}
	#readSpecifier(name, module) {
		if (name.text === "default") this.#declare(name.parent?.childForFieldName("alias") ?? name, module);
		else this.#use(module, this.#nameOf(name));
	}
	#readOwnModule(call) {
		const name = call.childForFieldName("arguments")?.firstNamedChild;
		const module = this.#claims.reading.moduleBindings.get(name ? this.#evaluator.contentOf(name).text : "$style");
		if (module !== void 0) this.#follow(call, module);
	}
	#readStyleName(value, matches) {
		for (const source of matches.flatMap((match) => captured(match, "import") ?? [])) {
			const module = this.#evaluator.contentOf(source).text;
			if (STYLESHEET.test(module)) this.#use(module, this.#evaluator.evaluate(value), { unsure: true });
		}
	}
	#declare(name, module) {
		if (this.#declared.size === this.#declared.add(name.id).size) return;
		if (scopeOf(name)?.type === "program") this.#claims.reading.moduleBindings.set(name.text, module);
		if (isExported(name)) this.#useAll(module, name);
		for (const reference of referencesTo(name.text, this.#parsed, name)) this.#follow(reference, module);
	}
	#bind(name, module) {
		this.#claims.reading.boundHelpers.set(name.text, module);
		this.#helpers.set(name.text, name);
		if (module !== null && isExported(name)) this.#useAll(module, name);
	}
	#follow(reference, module) {
		this.#claims.reading.checkTime();
		let node = reference;
		while (node.parent && TRANSPARENT.test(node.parent.type)) node = node.parent;
		const parent = node.parent;
		if (!parent || IDLE.has(parent.type)) return;
		if (parent.type === "expression_statement" && node.type !== "parenthesized_expression") return;
		const is = (field) => parent.childForFieldName(field)?.id === node.id;
		if (parent.type === "member_expression" && is("object")) return this.#readMember(parent, module);
		if (parent.type === "subscript_expression" && is("object")) return this.#readIndex(parent, module);
		const target = parent.type === "variable_declarator" && is("value") ? parent.childForFieldName("name") : null;
		if (target?.type === "object_pattern") return this.#readPattern(target, module);
		if (target?.type === "identifier" && isNeverReassigned(target, reference)) return this.#declare(target, module);
		const call = parent.type === "arguments" ? parent.parent : null;
		const helper = call?.parent?.type === "variable_declarator" ? call.parent.childForFieldName("name") : null;
		if (helper && call?.childForFieldName("function")?.text.endsWith(".bind")) this.#bind(helper, module);
		else this.#useAll(module, node);
	}
	#readMember(member, module) {
		const property = member.childForFieldName("property");
		const holder = member.parent;
		if (holder?.childForFieldName("function")?.id === member.id) {
			const isWaiting = /^\(\s*(?:async\s*)?(?:function\s*)?\(\s*\)/.test(holder.lastChild?.text ?? "");
			return property.text === "then" && isWaiting ? void 0 : this.#useAll(module, member);
		}
		if (property.text === "default" || property.text === "locals") {
			if (member.firstNamedChild?.type !== "identifier" || holder?.childForFieldName("object")?.id === member.id || holder?.type === "variable_declarator") return this.#follow(member, module);
			this.#use(module, this.#nameOf(property), { unsure: true });
		} else this.#use(module, this.#nameOf(property), { unsure: hasFallback(member) });
		this.#evaluator.assume(member, MEMBER$1);
	}
	#readIndex(subscript, module) {
		const index = subscript.childForFieldName("index");
		const key = this.#evaluator.evaluate(index);
		if (key === require_grammars.UNKNOWN) this.#useAll(module, subscript);
		else this.#use(module, key, { unsure: hasFallback(subscript) });
		this.#claims.spans.push(this.#parsed.spanOf(index));
		this.#evaluator.assume(subscript, MEMBER$1);
	}
	#readPattern(pattern, module) {
		for (const part of pattern.namedChildren) {
			if (!part || part.isExtra) continue;
			const key = part.childForFieldName("key") ?? part.childForFieldName("left") ?? part;
			const hasDefault = (part.childForFieldName("value") ?? part).type.endsWith("assignment_pattern");
			if (key.type === "rest_pattern" || key.type === "computed_property_name" || key.text === "default") this.#useAll(module, key);
			else this.#use(module, this.#nameOf(key), { unsure: hasDefault });
		}
	}
	#call(reference, module) {
		const call = reference.parent;
		const args = call?.childForFieldName("function")?.id === reference.id ? call?.childForFieldName("arguments") : null;
		if (!call || !args) return module === null ? void 0 : this.#useAll(module, reference);
		const options = (args.type === "arguments" ? args.namedChildren : [args]).flatMap((arg) => arg && !arg.isExtra ? [this.#evaluator.evaluate(arg)] : []);
		const value = options.length > 0 ? {
			kind: "choice",
			options
		} : require_grammars.NOTHING;
		readNames(this.#claims.reading.facts, value, {
			kind: "class",
			role: "mentions",
			unsure: true
		});
		if (module !== null) this.#use(module, value, { optional: true });
		this.#evaluator.assume(call, MEMBER$1);
		this.#claims.spans.push(this.#parsed.spanOf(args));
	}
	#use(module, value, options = {}) {
		readNames(this.#claims.reading.facts, value, {
			kind: "class",
			role: "sets",
			module,
			...options
		});
	}
	#useAll(module, node) {
		const span = this.#parsed.spanOf(node);
		this.#claims.reading.facts.uses.push({
			kind: "class",
			name: "￼",
			evidence: "pattern",
			role: "sets",
			module,
			...span
		});
	}
	#nameOf(node) {
		const { text, start } = this.#evaluator.contentOf(node);
		return {
			kind: "text",
			text,
			start
		};
	}
};
function isNeverReassigned(name, value) {
	return value.type === "call_expression" || name.parent?.parent?.firstChild?.type === "const";
}
function isExported(name) {
	return name.parent?.parent?.parent?.type === "export_statement";
}
function hasFallback(member) {
	const parent = member.parent;
	const operator = parent?.type === "binary_expression" ? parent.childForFieldName("operator")?.type : void 0;
	return (operator === "??" || operator === "||") && parent?.childForFieldName("left")?.id === member.id;
}
// src/extract/script/pipes.ts
const TOKEN$1 = /"[^"]*"?|'[^']*'?|\|\||[|:,;()[\]{}]/g;
function withoutPipeArguments(code) {
	if (!code.includes("|")) return code;
	const isInPipe = [false];
	return code.replace(TOKEN$1, (token) => {
		if (token === ":") return isInPipe.at(-1) ? "|" : token;
		if (/^[([{]/.test(token)) isInPipe.push(false);
		else if (/^[)\]}]/.test(token) && isInPipe.length > 1) isInPipe.pop();
		else if (/^[|,;]$/.test(token)) isInPipe[isInPipe.length - 1] = token === "|";
		return token;
	});
}
// src/extract/components/transitions.ts
const STAGES = {
	vue: [
		`-enter￼`,
		`-leave￼`,
		`-appear￼`,
		`-move￼`
	],
	react: [
		`-enter￼`,
		`-exit￼`,
		`-leave￼`,
		`-appear￼`
	]
};
function readTransition(facts, library, name, at) {
	for (const { text, start, end, pieces } of tokensOf(name)) {
		const span = pieces > 0 ? {
			start,
			end
		} : {
			start: at,
			end: at + 1
		};
		for (const stage of STAGES[library]) facts.uses.push({
			kind: "class",
			name: text + stage,
			...span,
			evidence: "pattern",
			role: "sets"
		});
	}
}
// src/extract/script/angular.ts
function readAngularOptions(options, claims, isEncapsulated) {
	for (const { name, value } of entriesOf(options)) if (name === "selector") claims.capture("selector", value);
	else if (name === "template") claims.capture("markup", value);
	else if (name === "templateUrl") claims.capture("import.template", value);
	else if (/^styleUrls?$/.test(name)) claims.capture(isEncapsulated ? "import.style" : "import", value);
	else if (name === "styles") claims.capture("stylesheet", value, isEncapsulated ? { scope: "component" } : {});
	else if (name === "host") for (const entry of entriesOf(value)) readHostEntry(entry.key, entry.value, claims);
}
function readHostEntry(key, value, claims) {
	if (key.kind !== "text") return;
	if (!/^[[(]/.test(key.text)) return readHostBinding(key, value, claims);
	const code = require_grammars.fragmentOf(value);
	readHostBinding({
		kind: "text",
		text: key.text.slice(1, -1),
		start: key.start + 1
	}, code ? claims.reading.evaluate("expression", code) : require_grammars.UNKNOWN, claims);
	claims.settle(key);
	if (value.kind === "text") claims.settle(value);
}
function readHostBinding(target, value, claims) {
	if (target.kind !== "text") return;
	const [, prefix = "", name = ""] = /^((?:class|style|attr)\.)?([^.]*)/.exec(target.text) ?? [];
	const key = {
		kind: "text",
		text: name,
		start: target.start + prefix.length
	};
	if (prefix === "class.") claims.capture("class", key);
	else if (prefix === "style.") readInlineStyle({
		kind: "record",
		entries: [{
			key,
			value: () => value
		}]
	}, claims.reading);
	else if (name === "class" || name === "className") claims.capture("class", value);
	else if (name === "id" || name === "style") claims.capture(name, value);
	else if (name.startsWith("data-")) claims.capture("attribute", key);
	claims.settle(target);
}
// src/extract/script/variants.ts
function readVariants(argument, claims, hasSlots) {
	const readClasses = (value) => {
		for (const option of require_grammars.alternativesOf(value)) if (option.kind !== "record") claims.capture("class", option);
		else if (hasSlots) for (const slot of entriesOf(option)) readClasses(slot.value);
		else claims.capture("class.maybe", option);
	};
	const readConditions = (value) => {
		for (const entry of entriesOf(value)) {
			claims.settle(entry.key);
			if (entry.name === "class" || entry.name === "className") readClasses(entry.value);
			else claims.settle(entry.value);
		}
	};
	const options = entriesOf(argument);
	if (options.length === 0 && !hasSlots) readClasses(argument);
	for (const { name, value } of options) if (name === "base" || name === "slots") readClasses(value);
	else if (/^(?:compound(?:Variants|Slots)|defaultVariants)$/.test(name)) readConditions(value);
	else if (name === "variants") for (const choice of entriesOf(value).flatMap((variant) => entriesOf(variant.value))) {
		claims.settle(choice.key);
		readClasses(choice.value);
	}
}
// src/extract/script/heritage.ts
const mayHoldElement = require_assets.memoizeWeakly(({ text }) => /\b(?:html|css)`|Element\b/.test(text));
function readHeritage(clause, evaluator, facts) {
	const names = new Set(clause.descendantsOfType("identifier").map((name) => name?.text));
	for (const statement of clause.tree.rootNode.namedChildren) {
		const source = statement?.type === "import_statement" && statement.childForFieldName("source");
		if (!source || !statement.descendantsOfType("identifier").some((name) => names.has(name?.text))) continue;
		const { text: specifier, start } = evaluator.contentOf(source);
		facts.imports.push({
			kind: "base-class",
			specifier,
			start,
			end: start + specifier.length
		});
	}
}
// src/extract/script/structures.ts
const PROPS = {
	class: "class",
	className: "class",
	id: "id",
	style: "style"
};
const STRUCTURES = {
	variants: (value, { match, claims }) => readVariants(value, claims, captured(match, "_name")?.text === "tv"),
	props(props, { claims }) {
		for (const { name, value } of entriesOf(props)) if (Object.hasOwn(PROPS, name)) claims.capture(PROPS[name], value);
	},
	decorator(value, { node, match, claims }) {
		if (captured(match, "_name")?.text === "HostBinding") readHostBinding(value, require_grammars.UNKNOWN, claims);
		else readAngularOptions(value, claims, !/\bencapsulation\s*:\s*(?:\w+\.None|2)\b/.test(node.text));
	},
	shadow(_, { node, evaluator, claims }) {
		for (const template of node.descendantsOfType("template_string")) {
			if (template?.parent?.childForFieldName("function")?.text !== "css") continue;
			claims.capture("stylesheet", evaluator.evaluate(template), { scope: "component" });
		}
	},
	heritage(_, { node, evaluator, claims }) {
		if (mayHoldElement(claims.reading)) readHeritage(node, evaluator, claims.reading.facts);
	},
	transition(value, { node, evaluator, claims }) {
		if (value.kind !== "record") readTransition(claims.reading.facts, "react", value, evaluator.contentOf(node).start);
	},
	"style.key"(key, { match, evaluator, claims }) {
		const value = () => evaluator.evaluate(captured(match, "style.value"));
		readInlineStyle({
			kind: "record",
			entries: [{
				key,
				value
			}]
		}, claims.reading);
	},
	"class.keys"(_, { node, evaluator, claims }) {
		for (const part of node.descendantsOfType(["pair", "shorthand_property_identifier"])) {
			const key = part?.type === "pair" ? part.childForFieldName("key") : part;
			if (!key?.type.endsWith("identifier")) continue;
			readNames(claims.reading.facts, evaluator.evaluate(key), {
				kind: "class",
				role: "sets",
				unsure: true
			});
		}
	}
};
function readStructures(matches, evaluator, claims) {
	for (const match of matches) for (const { name, node } of match.captures) {
		if (node.isExtra || !Object.hasOwn(STRUCTURES, name)) continue;
		claims.reading.checkTime();
		STRUCTURES[name](evaluator.evaluate(node), {
			node,
			match,
			evaluator,
			claims
		});
	}
}
// src/extract/markup/describe.ts
const isPlainTag = (name) => /^(?!(?:component|slot|outlet)$)[a-z][a-z\d]*$/.test(name);
function elementNamed(tag, content) {
	return {
		...isPlainTag(tag) ? { tag } : { isOpen: true },
		classes: [],
		...content && { content }
	};
}
function contentsOf(elements) {
	const contents = new Map();
	for (const element of elements.toReversed()) {
		if (!isPlainTag(element.name)) contents.set(element, "components");
		if (element.parent && contents.get(element.parent) !== "components") contents.set(element.parent, contents.get(element) ?? "elements");
	}
	return contents;
}
// src/extract/script/jsx.ts
function jsxElementOf(value) {
	const attribute = value.parent;
	const tag = attribute?.type === "jsx_attribute" ? attribute.parent : void 0;
	if (!tag) return void 0;
	const element = elementNamed(tag.childForFieldName("name")?.text ?? "");
	if (element.tag && tag.type === "jsx_self_closing_element") element.content = "nothing";
	return element;
}
// src/extract/script/script.ts
const TYPES_OF_A_TAG = /\b(styled(?:\.\w+|\([\w.'"]+\))|css)(<[^`]{1,500}>)(?=`)/g;
function script(grammars) {
	return {
		read(source, reading) {
			const text = source.text.replace(TYPES_OF_A_TAG, (_, tag, types) => tag + " ".repeat(types.length));
			const attempts = grammars.map((name) => [name, wrapped({
				...source,
				text
			}, "", "")]);
			const before = {
				uses: reading.facts.uses.length,
				definitions: reading.facts.definitions.length
			};
			readScript(parse(source, reading, attempts), reading);
			if (/\bhtml`/.test(source.text)) exposeSharedMarkup(source, reading, before);
		},
		evaluate: (source, reading) => evaluate(source, reading, false)
	};
}
function templateCode(kind) {
	return {
		read: (source, reading) => void evaluate(source, reading, false),
		evaluate: (source, reading) => evaluate(source, reading, kind === "binding")
	};
}
function evaluate(source, reading, isBinding) {
	for (const slot of source.slots) if (slot.role === "value") readStrings(reading.facts, slot.value);
	const known = [...reading.moduleBindings.keys(), ...reading.boundHelpers.keys()];
	if (!/["'`{]|\.dataset\b/.test(source.text) && !known.some((name) => source.text.includes(name))) return require_grammars.UNKNOWN;
	const unpiped = withoutPipeArguments(source.text);
	const attempts = [["tsx", wrapped(source, "(", "\n)")]];
	if (unpiped !== source.text) attempts.push(["tsx", wrapped({
		...source,
		text: unpiped
	}, "(", "\n)")]);
	const parsed = parse(source, reading, [...attempts, ["tsx"]]);
	const isExpression = parsed.code.text.length > source.text.length;
	if (isBinding && !isExpression) readWords(reading.facts, source.text, source.start);
	return readScript(parsed, reading, isExpression ? { isBinding } : void 0);
}
function parse(source, reading, [attempt, ...rest]) {
	const [name, code] = attempt;
	const parsed = new Parsed(name, source, reading, code);
	if (!parsed.root.hasError || rest.length === 0) return parsed;
	parsed.dispose();
	return parse(source, reading, rest);
}
function readScript(parsed, reading, expression) {
	const result = expression && parsed.root.firstNamedChild?.firstNamedChild;
	return readTree(parsed, reading, {
		result,
		elementOf: jsxElementOf,
		prepare(matches, evaluator) {
			const claims = new Claims(reading);
			new ModuleUses(parsed, evaluator, claims).read(matches);
			readStructures(matches, evaluator, claims);
			readClassConstants(parsed.source, matches, reading.facts);
			const value = result ? evaluator.evaluate(result) : require_grammars.UNKNOWN;
			if (expression?.isBinding) claims.settle(value);
			return claims.spans;
		}
	});
}
function exposeSharedMarkup(source, { facts }, before) {
	if (facts.definitions.slice(before.definitions).some(({ scope }) => scope === "component") && !/\w\.styles\b/.test(source.text)) return;
	for (const use of facts.uses.slice(before.uses)) delete use.stays;
}
// node_modules/entities/dist/decode-codepoint.js
const c1 = [
	8364,
	0,
	8218,
	402,
	8222,
	8230,
	8224,
	8225,
	710,
	8240,
	352,
	8249,
	338,
	0,
	381,
	0,
	0,
	8216,
	8217,
	8220,
	8221,
	8226,
	8211,
	8212,
	732,
	8482,
	353,
	8250,
	339,
	0,
	382,
	376
];
function isInvalidCodePoint(codePoint) {
	return codePoint === 0 || codePoint >= 55296 && codePoint <= 57343 || codePoint > 1114111;
}
function replaceCodePoint(codePoint) {
	if (isInvalidCodePoint(codePoint)) return 65533;
	if (codePoint >= 128 && codePoint <= 159) return c1[codePoint - 128] || codePoint;
	return codePoint;
}
function replaceCodePointXML(codePoint) {
	return isInvalidCodePoint(codePoint) ? 65533 : codePoint;
}
// node_modules/entities/dist/internal/decode-shared.js
const BASE91_INVERSE = (() => {
	const table = new Uint8Array(127);
	let code = 0;
	for (let char = 33; char <= 126; char++) if (char !== 34 && char !== 36 && char !== 92) table[char] = code++;
	return table;
})();
function decodeTrieDict(input, resultLength, atomCount, dict1AtomCount, ngramCount, dictSize) {
	const base = 91;
	const inputLength = input.length;
	const twoCharBias = dictSize * 90;
	let pos = 0;
	const readSlotCode = () => {
		const c1 = BASE91_INVERSE[input.charCodeAt(pos++)];
		return c1 < dictSize ? c1 : c1 * base - twoCharBias + BASE91_INVERSE[input.charCodeAt(pos++)];
	};
	const dict2AtomCount = atomCount - dict1AtomCount;
	const slotCount = atomCount + ngramCount;
	const single = new Int32Array(slotCount);
	single.fill(-1, dict1AtomCount, dictSize);
	single.fill(-1, dictSize + dict2AtomCount, slotCount);
	const start = new Int32Array(slotCount);
	const length = new Int32Array(slotCount);
	function decodeDelta(count, off) {
		let previous = 0;
		let slot = off;
		const end = off + count;
		while (slot < end) {
			const code = BASE91_INVERSE[input.charCodeAt(pos++)];
			if (code < 89) {
				previous += code;
				single[slot++] = previous;
			} else if (code === 89) {
				let runLength = BASE91_INVERSE[input.charCodeAt(pos++)] + 2;
				while (runLength--) single[slot++] = ++previous;
			} else {
				const next = BASE91_INVERSE[input.charCodeAt(pos++)];
				previous += 89 + (next < 90 ? next * base + BASE91_INVERSE[input.charCodeAt(pos++)] : BASE91_INVERSE[input.charCodeAt(pos++)] * 8281 + BASE91_INVERSE[input.charCodeAt(pos++)] * base + BASE91_INVERSE[input.charCodeAt(pos++)]);
				single[slot++] = previous;
			}
		}
	}
	decodeDelta(dict1AtomCount, 0);
	decodeDelta(dict2AtomCount, dictSize);
	const references = new Int32Array(ngramCount * 2);
	let poolSize = 0;
	let ngramIndex = 0;
	function readNgramReferences(count, startSlot) {
		for (let index = 0; index < count; index++) {
			const slot = startSlot + index;
			const a = readSlotCode();
			const b = readSlotCode();
			references[ngramIndex * 2] = a;
			references[ngramIndex * 2 + 1] = b;
			ngramIndex += 1;
			start[slot] = poolSize;
			const entryLength = (single[a] < 0 ? length[a] : 1) + (single[b] < 0 ? length[b] : 1);
			length[slot] = entryLength;
			poolSize += entryLength;
		}
	}
	readNgramReferences(ngramCount - dictSize + dict1AtomCount, dictSize + dict2AtomCount);
	readNgramReferences(dictSize - dict1AtomCount, dict1AtomCount);
	const pool = new Uint16Array(poolSize);
	let write = 0;
	for (let index = 0; index < ngramIndex; index++) for (let half = 0; half < 2; half++) {
		const source = references[index * 2 + half];
		const value = single[source];
		if (value < 0) {
			let read = start[source];
			const readEnd = read + length[source];
			while (read < readEnd) pool[write++] = pool[read++];
		} else pool[write++] = value;
	}
	const out = new Uint16Array(resultLength);
	let outIndex = 0;
	while (pos < inputLength) {
		let slot = BASE91_INVERSE[input.charCodeAt(pos++)];
		if (slot >= dictSize) slot = slot * base - twoCharBias + BASE91_INVERSE[input.charCodeAt(pos++)];
		const value = single[slot];
		if (value < 0) {
			let read = start[slot];
			const readEnd = read + length[slot];
			while (read < readEnd) out[outIndex++] = pool[read++];
		} else out[outIndex++] = value;
	}
	return out;
}
// node_modules/entities/dist/generated/decode-data-html.js
const htmlDecodeTree = decodeTrieDict("!}.&u%}'&}*'~!6*)%&,~!J~!J~%L~y<~!R,~~%Lu~~#GD~~#|)1#%}^%}2%+#.##%##%}&%##%'#%##&%#%#'%#&#%#&#'#%%#&#%##%#)%''%&%#%#'%#%%#%%}%%%#%#&(23#%%#&-%0%('1#(##%#'##+%'*.:1}#%#6-+(%'%%#%%%}#L'2351&('%}&/N'(0(/*-%(%%}#'+&T%7.2}#&%&#%#36/5##%&%%#&#%%#))2%%##%&&'0~!#*+&'%1~!%).'3q?&%'1~!.##%6(~!+%%%(Gw'rT~!E#<nA%#jZ~!H%(~!42##~!*31&~!G%U~#)5~#`3~!J~!Z~%]~%Y~%C~!q~!u~#kz~%#~!6'~!D~!U~!?~#T~!c%~!G#'~%7|~!G~!J~!G&~#pb~(Df}#%}*&}#%##%##%##&#-}&'#'&%#.++}%mI,#,@&(}*%}*'%&##&#%##%}&0}#.},U},%}+%}&%}#%##&}B%(}(%}+%)})%##%#&}&%##%&}<%}>%#%&}*%}(%}9%}/%})%}*%}*%}?&}&%}3%}&*#%})%#%#)}#&#-#+*%E%%'%'#%}#*V##&##I}#&&##%&%#&&Qf%%))w/0+&%#(#.%-''''++++7}>%4'',##1,#%#&%##&#'##&#*#9)%&%}#*}%,#+P(%A&%#'&##wSD',9E00#y#@}(+}&%&>~!#~!X}#*}(&&}(&}(,%}%&#+&}#&}I%#%}%)#(},'%#*}4%%#%}(''}#/##(##),%-##%%)#&}(.}&%#&}%%}*&#%},&&}&%}#%*'#%})%}D&}&%}-&}6&#&}-,%}#%})-(~+`~,=?~I9'9%~!,#%})%})%}@%}?%}(~!?~#<~#pP~#BG~#=1#%K+~#?#~%;)~#A~#mF1~#A'~'X%'~#lR~#N~'N~#r~#m#-~#i'?%#'%~#B%##%,%#~#_%#0%~#]732~,w~2+#:&#%&'0%&>%}#>##F+)#%&&#(+_}4&}-%}(&}@&}O7Fdf0@+/v4}&WU##&/0#&'('B#%}.%}'+#%}#%%&#&%#%##+#&#)#6#'#.},%}c%},%#%##%&#&%#&~#>'*-.%##%##%}#%%}%'~#)D1}#%*&~#_%%'(~#S2%'.}#~#=##*'*-%}&'%'##&&~'E%.#&~#M4}%%##&'%#~#O1##%&#'+~#<B%##%%'%+~#;#@%}#&%#&&%#(~#H1}'%'##&&~#?A}&'~#D#%32}'&&&&~#[}'(#%}'~#;C})&}%%#%~#=&%,3}%'(#%%~#^'#&&)#%'~#Y%-~#d-%'~#^%%&#&&&}#~#b~2t*&'~&(~&@~0%~e~3}%*''0})&}+~!9##-}#%-hD*)1fC#%/&/fB#40~!+#)*4~!+~!K'&:~!/*7~!.#~!H~!L':~%x&~!H#~!*~%1~!I#~!+A~#p'~!F~~#-#~,,(~.Z~!V~%;'B'mq-W~!N~%I%#&&#&}#%},%%}'%}+X#%}#&}(%}'%}<%}#%}%%'}'%}:~![)9@~%>~#UA%-%##&~!C%~!-.9:~!1~!-^2/:a~!y,D*J#-5)/4~%23,~#G~!L1~!0X3`~!2+~!!0-~&E~!W~!o,>Y&]~%cZx_&~#O*9#A#'#+I'%#)~!0B*-5A+-((F&*M#)(-7-5+'-3a5Vi~!Y~!?+[)%3),ERHm~!+:D,VG.+)?fB%%*(%)'(#&80%1'8`K8?`+'Z#&O&'H5#*9)A%%5&3))0%39+.*7#()&&*=4@**L)<'_&*+..;(#*+)./&0#3)%')-8(4ixD(&.}%,('aI:,)%,k2231T)I'#/-W7,/'Q#.'Y24+h')37</31&83##&0#),H(?'&?/1##%#&&#%''-%&&&#(&''&#.-'%#%%(,')*'&#&#'##%(%(#%('#&##%%%%('%#%#%%#%#&%##h>w+v<ayvyvcg.uuhKr}g/v|g>u9i[~>g5uI~=RvdwEg;v/g;uk!!TTSx]@RT!U!#!@VBRUU!'UTe-d0c`e&gSdicedFcrdTaqb.kYcAohdYd@a3e+d}dMdtd.aJ#bqcK`dle/e.e'dwdPdodddjbEb}ogd^ofdpduc6j?l%d{drdqc)d7bacOdQ%T#Y)X.sR[yH>6Vyv3[xwLu>vo'!*.[yBacahoj>6Rew3[xqdZa#!a&#^(X-[yG>6Vyu3[xvg3sEr|g.u/Ri9db0T#^(Xa)!-[y;>6Vylg4wKs{JwNZt3@3r=c4Z([xlg;wKt!cpq's@v7A'*a(a+!-a#[y<3Dt?3Dt'>6Vym3[xmg9rxsNJwLZt4~?r?db1T#`-!(Xa,!0[yS>6Vz%NuQs.g4wKtnJwNZtS@3r>c4Z([y%g;wKtrdga8!a(!#&T*Y-Xa#!a0<or[yc3Dtq>6Vz43[y3JwNZtf@3s!Ju}!%Dti:pm3c_%X#tjB5pkd6q!r]u?voC'*-a.a2!0a&a+[yI3DtI3Ds~3DtH>6Vyw3[xx;:s#~<5pKJwNZtE@3r~d`a)!a2T#a.(!+U.X1[yT3Dt`3Dtv>6Vz&3[y&g9rxwzcxstPu.<rAJwLZtT~?r@dZa%!a.&^*Za(/Reu[ya>6Vz23[y1g3sEr}wkg{NuQRg{ci(U#5@b`~,cg#U(2WnH5wugcRh7dX#T(Y,a'Ta!!a,[yZ<]mj>6Vz,3[y+Pv#5ReZKu+=,%!H}7ABwkaS?Rh:BcW(X#<]mrj:ubv/ARekdg%!(!a.*Ta(Y.X1!#sP>Rl*Dt6[y>>6Vyo3Wf*jOvuumvuRgRJuq*!:9<B@bX~3jVv&v@s@5Re[d/rQt{uAvo&a&a*)a2!,0Wf!3Dt0=Bs'>6Re}3[xy~<5s%JwJZt1~Gs)c;&!#2sJkNuXvzq7rxu,Re8dka4!a8(aEZ+a@Y.X1Xa)[yd=Bs(3DtP>6Vz53[y4cX#X&Re:avRe9~<5s&JwJZtQ~Gs*i^rzvdRg+Jv{%!2sbB@bX}kdga,!Za?&^*T1/!a'Dt+[y6>6Vyf3Wf%g/u;s4hGu6?Rh-JvZ,!c%#&RoX54Rivj7uyvf8RgTKvZB%*!2sGh<vu5Rgq<=C::9bb~#dZ#T&Ta6Y.X*Dt>[y93Wf)coZ(T,6VyifluvRgC@95@B@bX~/hFu34cC#T,k/unq8w8Q5RkUklwQuzunq8w8Q5Rk8d/rJu?v8w9)-&!a0a;a&aIWejg3sEr/h1s<DtDJvyZqY5aws3Jvy!&Wei~Hr1:au5@Bag>23E~5c:Z&bX};kKv?w&unuVu5Rjc;>bs)#~@:Rh.=ay<a]C;b`}Vd6s/t{uAvoaxa()!a,a7%-a#a2Dt,[yF2Wo[>6Vyt3[xuNuPRi&NuPwpi#RoWh?vf8Ri%Jv]!%Ri:KvxD!.'2WeAjZu`q9rxu,Re7woeAg-unLq(qA_/*2Wg_g3u5q^9:4E}/jTrxrzv=Wkkd~0UX#^^Xa-a1a5T&a=U1a'*aEa]!a*aPaA-adok[y54Rn>;:p3~Dp5g9rpsFNvZqjg3uJp4~<5p0Pw;5qlJwNZt*@3p1Pw:5p/Ou!5p2JvG'!6Vye=<qnJvh_[xhg3v,Rh3kOwOw-sDuev/Re^dha[a%!%!a+#Ta7)-5TaCaO!aka!a)sf[yb2>Rl!9ARiq5E}Qg=ucRkBE|oJrJ_@Wk~@Wk{JrJ_@Wk|@WkyJrJ_@Wk}@WkzJvO_[y2g-vMRmiKuYC!)&>Ri;>Ri<@3RkNc](X#@9Rk=g5vuRmhKvDB!+'=]meg3u4Rmgd)#Y'Vz3CARmfd`a+!%T'!+#Ta1Ta6TaM-sTDt9[yA9sYd'%Y#s[[xpj:ueunaXRgEjRq,v-vuqdd2'`#6Rev<32@5>:2<E}5xIo9a*X#Y(;5RePJvD_g>vyRgNj8w)v8<wggs:RgXiZt|vjx,hSq3ah!-(~@:Ro/Ou!5RhWj^v(pyw8unRhUdx-UY#^Ua.a3a70!)%UX1TaDa)'omRiRRhE[y:3Dsz=Br,>6Vyj3[xkg6ruwjcqsrPw;5r*Ku]D'Zt-@3r(~?r.i[vwv]dU1a--U#`a4(g/vsRhPOu!5RhLj:rmu9Wo!~@:wdh@g/vsRiTjXuvvNr}:RhBj^v(pyw8unRn]dz1UYa'a+^Y(!aETZalaRY.Ta?a4[yDJw1!#qLsW>6Vyrfzq-pLflpwRe|Js>%!Dt@3Dt&Jvy_[xs~HrnjMuwpsw'RecKu+D#'!t<~Grl~?rjg5u-x,gwp{ah!-(~@:Rg~Ou!5Rh'jXuvvNr}:Rh#cW#X/c;&!#2sLi[v7u7RgpJv)(!iLrxu,Re6j7v@s@5Se[e7d`aW!Za(a`T.a#!a3!&aDa-!9)Dt_=6s+3[x~~DR|h~DS6avhGun5RkZj3w)v-]mkKunB!&*]kb97R|i<ARk<c:Z(6Vy}Juh'!wziMRoS:F|vkLuauJv5vtvQRh1d='T+Y#VyO~DR|jcF#T'7R|g97R|kJv3'!ay<Rj,Jvh&!:ReXcsa6*a+#a#_aIRf9aLRf?c,Z&Rf5Rf7c.Z&Rf;Rf>cQ#%T'p-Rf8Rf=ct#%'(*!,p,Rf4p+Rf6Rf:Rf<d~'Ua%U*^UYa(!a,-!#a4YaTalaEX0a8a<Weo3Dt/3Dsx=Br93Wen~Dr;~<5p<JwNZt2@3p=Pw:5p;Ou!5r3c7&!#:p>3Ds}KvGB)_6Vyk2sM=<r7x'eovA(!hFu1ARf}cV#X&@r5j6rvwQa^Rf3c=Za'wkghJv__g;unRggA53B9=b^}%j6uduo5Jq;!(hIv%2Re`Ou4ARe_e%a#^^^Xa&!a*a2!&a6YaP!*ad!#a:aE/5Rn?[y@>6Vyp;:pE~DrY~<5pBJwNZt8@3pCh=rt3rWPw:5pAJup_[xoNuPpF9c!#'45pD5ARn)d8#X'X*3@rU72s]h>v<<sSjJpqvewOJq/(!hNw'5ReBk0s2u3w/w'5ReE5@Jq.!a+JQ!&WeU23d(#Y&RjG5]jBk!u7w&u0udARjEe#+^^^Ub#!a2/a`Z(agT1!a-a;|@TaG!aS[yV=Re~fow'RguNuPRe?bz#'>RoUWeL>:Cbb|?JwPZtVg6ruRmzJvD'!6Vz(g/vmRh~Jvy_[y(g9voRgyx*cy(#2>Ri2B9b]~9kIw9u7rluJu3Rg]dI#a%UY'@=p%CAx.gQZ&RhwwygtRm{x5g_Z'+ABqR9Woa=Bp&dV#^*Xa'!&@o{g4v]Rk;Jv{!%Rk[wkkiA5RkiwwfUB=x,fUuqC&*!>RfTg8v0RfV~ARfSd;rJsAuAv9wR'ae+/aO!a@aza/a#[yQ@Wg!2Wemg3sEr0JvB_g>uvReWg2v+Re=KupB_+[y!2AbY~-~Hr2AJwD!(h<~El>h<~El?Kun@+_:9b`}Kg-v/Ri3g;vtwyk_9]k_d=&T#*U.6qh@Ab`|K9:H|CJv[!&3Dtex'fDwC%!Rf[9WlMd[(^X,!a%Z06Vz!@WgBg=v~Rgvg,QRe@awd,#Y+jTv|Q~EfWj]uNr|~FRfXdy#Y&^Ua%!aO.!(a)Ua;=!a@aKap!a-,a!Ta]a[rSa]p?[y82sK=Bq~;:p:~<5p8Pw:5p7d'#Y'Wf(;RnRi[u4w&RgJJvG'!6Vyh=<r#ijuuv/sIKuYD'ZtG@3p9~Gr&d2#`(g<vtRgFj`u5w&rqpxRf2CJuY!+:wfnTOu!5Rg}jNs1ucv&RfwJvA!&3@q|BDcC#T,k/unq8w8Q5RkTklwQuzunq8w8Q5Rk9dga#!a'!a=#a0!:+Tb*b@aO.a4!aba8aFJv^}?!VyR~Dr<g;u%Rn.~<5p[x'e`wNZtR@3p]Pw:5pZhNvjBp.woe_g5u-r4JwF!%DtO3:ooc7&!#:p^3DtpLuGw(!+%)Dtk6Vz#2sd=<r8d'#Y([y#<x3gJt`w@!)%}MRiowzikRij=]ilxAf3,U(#B2Rf#g0v-Rm[ck{`U#]giKv3>)!&6Ri154s,KuGB_%@r68r:dJ|t`#X(9<E|u2@H|rx3gJu?w'!+'1Nu7Reg4=H~+9<wxgY95Rm]xLggZ-`(X}U2:Ri4h<uOawRmsJv__5@bb{jbV~3dka#a'a]!,#a+U=a>b6a3b%!/aKa/)!arwve^VyJ;:pR~DpTg3uJpS~<5pOPw;5qmPw:5pNOu!5pQJvG'!6Vyx=<qoJvA!{~Jup!%@qk7Rn/KvyD!}''[xz;>wkh'?Rh,x8gyt`w5D!&),(SgyccRgztJ@3pPB5p#d'(Y#<]mmifubw&RgoJvE&!82s^JvF&!8Rf,ADb]~;x=h'rNu]vK!,%'*0RnORh)4Rh*AqQg-vaRnNg;wHwkh'ba~4cE#Ta*x3gctyw@'!+%RnFRnD<4Rn@hFvK5RnCxWg[#`&a0Ua()`1Rm75Rg[c]%X#qi8Rg^NvdRj>BwzgZauwji7Rm6A4wgg]d1#&(*,.0a#Rm;Rm<Rm=Rm>Rm?Rm@RmARmBe%#^^^Xaea?aC/b+(,!a+a#!a/!>a&Ta<aKbD!2wphBRnk[yPw}hE|.=Br-3Dtm>6Vy~g6urRf.x,hPrNav!%'RnqRo%Ro#Nu;q[Pw;5r+JwNZtM@3r)d'#Y'Weh;xChL#`&RnmRnoKu}>%(!Rne~Bs-;2wjcussJv+'!aYSO}6@B<5?ba~8LrNvj!.%*ROwungw~ng~:9;Ri^>wtnig;wHRnixDh@|(UZ.x1h@|)!#:2<H|*xHn]#-UX'3Ro)z=iT}6ARns=Bwsn_wpnaRncw]aR(#UXa&Ua*a/=]iPd'#Y&Ro'WnXf{QRm2hNvj]nZd`'T~&1`{|`#9b]{}c:'!#Wl{>@=be}]?cl{{U#:5Abb}Jds#^YaF!a*b4a#a3aPa>&Tb!bH!*a_!Eau?/a&RjY<]gj>6Vz*;:pe~DrZg,QRj1JwNZtX@wihspcJvZ&!VyX9WmOJu|!|N2WmHJvh&!]ht~Bpbcn&T(!#RmQ<s7Nu;padH#X'`+WmJ@>RmKCARhnKup=!)&Wf+:RhqNuPpf9c!#'45pd5AwghpARn(Ls@w!%,)!RmP@Wfe<E|IJva!&WmNg8vsRmLd`*.`#Y'Xa!axRn*]hrA8Rhug5s@rXg8u!RmMd8#X'X*3@rV72smdI*#UY&RmICARho~GsgxVgd)Ta'U-Y&Xa!T#RnEWnA@Wffg1uDRi0hFvK5RnBxGnG&#`%owp)@wsf+bX}Ze-*1!a*^^^Ua|!#a.aq&Ya2!a>.a6!a:aO`aJDtL[y`@Wg#>6Vz12@wzoYRoZNuPRi!NuPRhzg=ucRi,@=b`{Yg=ucRi-ACJvB!&Sh[ebSh]ebi`wUuFRm4Jw2_[y0JvB!.<Ju(!&SoG}6Shd}6<Ju(!&SoH}6She}6Kur@._g5vHRieJvx!{L2G{Kx6gd'T#?Rh82Wi5cZ#X(g1w)Rm5dW-Y(Ta#!a)!#aYa=wnfE=su2>>bU{0j9udv:<svj8uQv-7RgHdE%#^'sq9sp=>Bb_{TJv`!&g/r|snj6v(us5d,#Y(56H}[978H}]Jw5!&g1rushJvB!+j;v{u5?zDhd}6}bj;v{u5?zDhe}6}ce*#`(^^^a[aea!=!a6a*aoXb1a.!aAbL!b>,b'aL!aV@Wf|2Wlg3[y/JwNZt^@3piPw:5pgJunZou3@rsJva&!Vy_g<v~Rm#JvG'!6Vz0=<r{Ju{%!:pj@WfsiXuJu3Rm:JvZ&!WfA~Bph@c4Z&Dtwax5rubx(#:awRk1@d,#Y&RfjRfid1#,Y(@Wfp2Wlrg5s@ryKu[@!,'=]ig9wlk?Rk>g5u-rqJvy'!@9RkQcH(T#=>Ri~@<wkj(Wj(KuZB*!&<7rw@9RkRcH(T#=>Ri}@<wkj)Wj)dg(Ta2Xa9X#`-!a*CARhg@@=I}d9x;c~#X%so=<sj>2@@=aybb}XjWv0Q~EfEj3vLv;<d,#Y(56H}`978H}_dgaPaFa'a/!#a3Y0a_a;a|!1(a7-[yE3[xt;:pJNvZrrg3uJrvJwNZt=@3pIh=rt3rxPw:5pGOu!5rpJvG'!6Vys=<rz@c4Z&Dt(ax5rtJvZ!&~BpH@wsfNg-vaRlNci*U#=<wei<F}a5@Jq.!a*JQ!%@qZ23d(#Y&RjH5]jCk!u7w&u0udARjFd/prq=tyvpaEa(a:.!a1aZ(@@=I}:9wpd%=<sX55w_h}@@=I{t=ay<aU@@=I}T=ay<2@@=I})?C9:9au@9Cb]}DP~=x-fAZ(2Wl1=ay<aU@@=I}>5@d##Y+jTv|vV~EfFj]uNpn~FRfGdgaK!Z2&!a8a-Tb({E!acTbM*!a(DtY[yYd'%Y#sl[y*hHvh>Re5x2c{Z}.j4uCvcawRiMd+#X+_x&d!},<5RkX;2Hzw@x,gavfB-!{CcF&T#Roe;RodwWbBg5urRgaKvHC*_6Vz+<4opieuew&Rmq@d]&Y)X,T#X0Rh}<BqP=4qS9:ReMg/ujReNJw0!/<Jui%!bd{kawwnemRelAxUa?a3#*.&UX(Ya+a/RhvRnQ<o}9Wmtd-#Y&RgSRmw9;Rmxay=Rmyg-vaRmuxEhSrNu,v-voC!%(aR.a(a7+1Ro1>Ro5CE{A9b]{@;5x#eO{:g;urRi+KrNA!%(Ro3>Ro79;Ri_Ku@>{;&!x%gX|{KunA_+g5QRj/g3u5Rj#g>uERj%wio/xRhS&!,!#^1U}wba{8>>@=be}qC@:D5ba{7Ku+A&!}x?ba}t>>@=be}se(aA^^^Uat!b0#{pa+awUazbGa#aLb9bgaWac'a5TbS=Br!d1#`%scp_Jvl!#rT>Re0JvX&!VyN=H{Fcm#U&:pY=ReaJv2&!]h0=]nUJvG'!6Vy|=<r%JrM_=]h2@Wlud'#)U'Wf'b]{i=]h/Jvh!&~BpWg=v]RnMx+ny#'Nu;pVwjnu=]nwxJnx,T#`&Reqwjnt=]nvieu9vrRjLLuYwP(#+!th@wih5pX~Gr'g5v/Rh4KunA'!-CARnP@wwiN:Rm_9x'cvw>!|l=<saKvAA!0&3@q}>w^e1bp#&Re2Re3BDx7gH#T|f5H|eKuZ>!%(:qNAH{]Jv6!+3B2B9=b^{X<5<B92:E{ZLvhwA(a;a%!igQuyRmad+#Y}m@3Rh5d8#X'X*:AqUAHzmaxwbh<aXRnVcF}RT#Nw&cj#U(BWnug/vsRntdka)(a3+.Zb7aYYan1!bVa@Xa}[y^@b[{G=H{+hFu73Rj&Pv#5ReQcK%T#sig1v{Rj'Ku+D#'!t]~Grm~?rkKuMB!01d5#`'Vy.ta3Dtu~Hroc8#'{^45s85AwZbP&!#Rn!wghxWn#KvEA!)&2RlA2RlBx:h|#(T,=]j09Wobz>x]z/@awRoTd+#Y(az]hFhCrm4d,#Y+jTv|Q~EfMj]uNr|~FRfOdCa!Xa9_X#@<plJvf!%b`{(9;Rgwc;.!#2x7cw#T|UDb]|T5Ju={(!=@E{&Jv)&!Ab`{'awJvf!~*>>@=be{#KuY>!+&4Ezyi[ugv&RjIdea+T)#UXa&T-T&a!Rh9auRmW=]kLg5vuRn+g3u4Rn-Ow6ARn,hHus5xNk?#UX(U~)/g8v0RkD~AwkkF?Ri.OuNBwkkA?Ri/d|a2`a*^UYa.!aBTZaTa'Xa;!(!2!-a#b2[yC>6Vyq3[xr2Wi?g1rusVh%s?DtF~<5rbJs;%!DtBfswKtCj[uvuSsEu3RgVx3o:u+wN'*Zt;@3rd~Grh~?rfg8w)Lq)qE&-a%!>bI|`jWv0vV~EfCjTv|vV~Ef@j]uNpn~FRfBcK#T']gWNu7x,k7q4ai(0!hHv8<RhmkMu9vrsBuev/RhlCJvB!,g<v{wchh~@:Rhji[vrv{wchi~@:RhkdS&a5UY#Ta!RgPwwiI5BwciI~@:Rh`x'iJvj'!5]iJPu8Bwch]~@:Rhach)U#h3rp]gLh@t|Ax,hTq3ah!-(~@:Ro0Ou!5RhXj^v(pyw8unRhVd|)`,^UYas!a?/a2Z'a^Ta{Tb7Ta(a#!a,Wf&9sZ3DtAadamov=Bqt3[xig8vsRm~>waiL2b`{QJv*_Ouv2qgj<v]v2BqfdR'X*X#Y-@3qr~Gqv~?p6hHv-]glPup5Lq+q?_%*b_{qF{n9b^{rOu4ARhpKvCD!+&~Bqp:5Dbb}nwoiKl&unuTuBv]v+ueunaXRf0=Jvh!0nKufu8v1w&w7q%w&uHrz:Rgnj5w,uxDJq/(!hNw'5ReCk0s2u3w/w'5ReFd>Za&!*UaA=<wkgsRnSJv^!%Refifw3vyRgOKu_B'!,<]gkiiu:w&Rh<=C@a^<B57@2F{[<B5@aW:=3away9A5aW=<B=C@a^<B57@2F{Ie-#`(^^^bCara.b8aza6!/bZ,!adTbnTbOb+aFaS!aAT9@Wf~2Wli3Dtl2@d,#Y&RfnRfmJwJZtN~GqyJva&!VyMg<v~Rm%iXuJu3Rm9Jv[_=]ih9wlkDRkCd1#`(@Wg>2Wls3cH#T(@<Rj*=>Ri|b~'#23s9h<~El.d'#Y&Dtxi^rzvdRl#d*#U%(o|B2s`hJwSaxRmDKv4B&!1:Rmdd5#`'Vx}to~Hq{x'f1v3(!BA5ba|bJv_&!Wfug1v]ReIdO+U/Y#&G}-8wze=Rh{g1v]ReHg/uQRf/by#)ibQwERl/cH#T(@<Rj+=>Ri{cNu+vlax-!(#a0qa9<Rii2;;bU{H;x<i=&X#Rk`<4wwi=C9H~8xAI(Y#<azRi@45wXI<B9;5bb~7dL(X#Xa(+!aL6Vy{g5QqOau:5au2@ay547EzbxOcU(UX-T#Ta#:Cbb|A?wjh/b_|SOw6ARgtihr}u7Rhy<d1#T)X1@@=I|~=ay<2@@=aybb}Sj3vLv;<d,#Y(56H}A978H}@dGpvs@uAu`vcw9*!aFa+ai%(b!aXa8.a?a[ozWey=sU2@G}Nch&U#Rf_WexKu+D#'!t:~Gr`~?r^j]uNr|~FRg*j^psurwJt|RmcKv)@&!)7Rkv~Br[@wxfO:Rl3co#U'6Rezj_q#vIuavjRltwzeyh@vr5JqD0!>aY?C9:9au@9Cb]}9cl#U*5;5<H||jbuus1ucv&Rfvg1v~d/pppzqFr^a--a~!aMat1(hFv;Wiz@@=Izoj5uuv-7Rix~Cw`fk2WlVcZ#X,k)u3vWs@u2]ktg;wEx'fBq(_2Wg/jTv|vV~EfoJv]!15x'hzqG!(P~EfU~CRl_j6v(us5x4i-#T(2WmZ?C2F|d>Kq<aj1!*jTqIsBv=Wl`~Cw`fi2WlWj`v0u*~>RlR=c>Z,k#u3vWs@u2]kr<c1Z+jTqIsBv=Wla~Cw`fm2WlXdmb3!a{(arZa`bkTa%TbQTa-a9+c'!aM!/[yL=Bqug.w'RifhFvyDRj.g>vgwyk^9]k^Jv3_@WfbAARkhJw2_[x|JvB_wkoIRoKwkoJRoLd'(Y#<]gm=<9<H|yd'%_X#skDtb3awwqkgNulRkgdB#^',9:p'hJwSaxRmEBwVb8@4=H|qLu+w50&!)@3qs~?pU>Awwn;;Rn=c:Z'ARn<=<qwKvC@!/&~BqqJv6!&]eVb^z^xRge'/a%+^`#Sge}6<4Rn3=]n0Pw2>Rn8Jw0!&>Rn:>Rn6cY#a7+!a&=<wkaNw~h3z_c5Z{=wjh#=]nLKv^D!&)Vyz=bW|swYb<WetcG#T(2wxa@qVx@gD#Y&b^|V5JwG&!5bb|pg/w&RgD@x=kHs=uAvn!a%%/'+RmSRh694Ro`g-vaRmRhHv-]mlxCcS#`&ba~.5cD#Ta)P~=d,#Y(56H{>978H{Dd_#{2^Y%_+qbbb{6g3sERhsbU{?dfa.,`a(Xa<!aiX#(55RiG54RiHcI#T'WiU3RiVNvdwtfcRlKNvdd,#Y&RlHRlExQgf.1*^T'X#Sgf}6Wn4=]hfPrk>Rn7Jw0!&>Rn5>Rn9Lunw?&a2!,5<oq@@wqfdRlJj5Q~=d,#Y(~ARfcOuN]fdDKw;ay(}i!547E}j?cI#T(@5bV}iCbV}hdv(^^Tb?a40,b##Tbo!a*bR!a<b|a/!aKai!aU[yK=]o^g:v>ReGJwPZtK<7Rh+h<~El,Pv#5ReR@awwxjCg,ulRjDJv6&!]j!z?aQeeg>w=Sh<eeJw;!&axEzOg,Qosc!#*:wkeJ]eJ>x'h-u(!%Ro.w~h.zPdNZ(X,Ya![x{;9ReY;wkgxRiF:x?ap#Y&RmUg<s2Rkod]+UY0TZ'!a&A9sw<=bczLNvuw{gqzNhJwSaxRmCKuLay!#&s_Rf-55b^{uJvZa!!c%#(55Ri654wmiu5RiuawLu,vp!+}^%b_}Y9;wkgxba}o>A9:=b^}zKuh=a''!3awRk3c*'!#aHRk6c+Z&Rk5Rk4Jv)&!awRjSawd9*`#0?C2@EzMj8u<uJ5RmbjQrquJu3x,k>uq@_+=ayb^|W~ARkEOuN]k@7dhzV^X/X&a-#zRzSb`zXcJzTT#2WkVKvDBzW!%FzY9;5bbzWjQrquJu3Jw3%!b`zU=ayb^zQd:#X(T-a!6Vyywxh}=b]{Jg=u1RiAdGp~qHtzv!w(wA+a+a;<!aJaYai'anasb(=azRmV:Cbb{MLq2vb!%')RjuRjrRjtRjqx3jnqCw3!%')Rk(Rk+Rk&Rk)Lq2vb!%')Rj{RjxRjzRjwLq2vb!%')RjsRjpRjfRjex3jcqCw3!%')Rk'Rk*RjkRjl9<CbbzfOu4ARhxLq2vb!%')RjyRjvRjhRjgx=joq*uKvb!%')+-Rk.Rk%Rj~Rk-Rk#Rj}x=jdq*uKvb!%')+-Rk,Rk!Rj|RjmRjjRjidAq&qKs@uAv8Aa.'*-a@a&0!aM@a5[y73Dsy3Ds|3Dt):wxgI2sHJwJZt.~Gqxwsf0ikrzt}Rl0Jvy_[xj~HqzKv_A|D!&WfP8axRoVcf,U#k(v]v+ueunaXRf1Ju}'!g8u#Ri=jQw!sCunLprq>!,')~<5qeGzq9F{W=c##%s5au:5aU3CBE|;d4#X(D!a&6Vygx(b;#(=]ed?C2F{N<capoq2r[a&!aPa9,'Pw;5s:@@=I|,55w_h|@@=IzcP~=x'fCqB_2Wl2>aU@@=I|1OuNBc1Z+jTqIsBv=Wlc~Cw`fl2WlZ~AcTa%!Z+jTqIsBv=Wlb~Cw`fh2WlYk+uNqJsBv=WlSg,u3dca3#UXaMYa)TaB-=cM|7T#<bI}l5@B932:aV2G{BOuNBJq:|M!5Ezt=<B=C@a^<B57@2F{v>cB{/T#=ay<bI{3Jv6!a.6BKq0ah&+!5E}HP~Ef{978BaU@@=Iza<7d#.Y#978BaU@@=IzH~AJq0!(@@=IzG978BaU@@=IzFe,aU*Y&^^^bvJb,b:bFad!a,c2Ta>aL.bo6!a#CbTa'T#Re{2Wlh2@G{yg6t~Ro_NvdRfticuRQRllJv3&!x&c|zs@Jw3!%RflwpfkRlpKuL;%(!Re<@G|C2GzdhIvuBwgjAg-u0RjAKQB%!(GzZ@G|5NuuRl7d='T+Y#Vy[g<v~Rm!==G|>JvA!)@wma=]m1ifuaw&RmnLs@vT'!|/+[y,g:v>ReTJw1!#qX=x!eC{bLu+wT&)ZtZauq_~Graci&U#F|89:r_Lupvq!.)&2RlG8RfaC=x!eF{_h?rpWlmd&'!#X|&]k::xJey#`'T|+<E|&2@H|%dE#(^,g;u.RiEg6vjRiC9xCkA{O|zY#g=ucRmXKs0@!&*@G|m@awRknJuh!,3d(}gY}eJvj!%Rm):Jw3!%Rm+Rm-Ls0w(&!a(a#@b[|6cZ#X'7RkxWgAOu4ARn'dH'U#Y*Vz-Wm'CARm}d]*#a%^a*T'aK!a<9bV{PC=p*Jw4!&SgxcbB5r]idw(wBRmF7xFkt#&`(Rm/Rm8E|!JuY_9:Rl5=wrgr2:bbxd@xXfB(a*#T+!.X0X1Ta/a'T&RlDRfL>RlyARl9b[z[>RfZ:RlL:RfRwlg/ARl;9;RlxKv,A/!%7s69<74=BA5ba{-8Bde#`a<XaKYa1,a'P~=wxfB2bZ}}?C972@@=I}r8@55B9;5bb}G978B2@@=aybb}3j3vLv;<Jw3&!>Rfk=ayb^}4~Ad1#`*@@=aybb{w2@>==<bbz]dx+UY#^UaF!a9!bB'Ya1.!ajXa#%olRhD[y=3Dt#Ov5BrHKuMB%!(Rf^Wep~HrJwkiQjKr|~FRg)Ku+D#'!t5~GrF~?rDdV)UY,Z/_7RkuG{<~BrBg,rlsO:235B@bX}|d?a1!#`(6Vyn5@d##Y+jTv|vV~EfIj]uNpn~FRfH7Lq2vb1!a9-978BaU@@=Iz9978BbU}#~AJq0!(@@=Iz8978BaU@@=Iz7~AJQ|}!978BbU}!JvkaK!AdUa21-U#`a+(g/vsRn~Ou!5RPj:rmu9WhOjXuvvNr}:RhAj^v(pyw8unRn[kPr}p|u7vwv]RiSBd;pppzq@qHQa?(b.!a.a`@.|xa(hFv;Wiyj5uuv-7Riw~Cw`fg2WlU978BbU|wOuNBJqG!(P~EfD~CRlQcZ#X,k)u3vWs@u2]ksg;wEx'f@q1_2Wg.j]uNpn~FRfqJv]!15x'h{qG!(@@=IzK~CRl^j6v(us5x4i,#T(2WmY?C2F{1>Kq<aj1!*jTqIsBv=Wld~Cw`fj2Wl[j`v0u*~>RlT=c>Z,k#u3vWs@u2]kq<c1Z+jTqIsBv=Wle~Cw`fn2Wl]dn1#c(a(b^a2!b/bAT(bj!aDa7bu,a_a{c0!2T0g:v>ReD2@G{42@G{5~DpM~<5rc=Bx6i>{RT#RnI@zCx]y]z:2Jv[!zr5Awyk]9]k]dD(Y+X#6Vz.g=wKtgwhaCwgmTWj2Lu,w%_+/[y-B;b^xeg3u3Rj-2@bX{*KrJ<!+'@Wg(g?QRlC@Jv`!%b[zIwsfII}8JQ_@w|kW|=Jv(%!AqcOuNBJvEzh!bYzjLs@wP#(0!oy@>RkdJwMZtc3Dtd@BcG#T'9bWxg2@2Fznd*#Y+;2x'c}w<zizixNgwa#Z'U+!/!a'!a+w~g~z6wcn{Rn}wcnzRn|5Rh%=]nJg5vuRmvNvdRlvcprJu}w*az*a#!%.a.'Bot9qT]kj@Wg'ay2Gzv@Jv`!%b[zEwsfHI}1;ck#Ux`<Cbbx_Lu+w!a&0*!wko*wwo,So,}6Juqxf!E}PigQuyRm`d3(`#8>Rn%:A5B;bZ~%KvhCa!a2!x>k7#Uxb@b{#xaRk7Jw0!)>wwhlShl}6>wwhmShm}6CJvB!.x'hhvj{!!5Bwkhhbaz}x'hivjz~!5Bwkhibaz|xEhTrNu,v-vpD!a%&/)a3a.,%Ro2t[CE{)@3re9b]{%wjo09:rgc:Z&Ro6=<riifuaw&RmoKrNA!%(Ro4>Ro89;Ri`dSaL'UYzxZb)7Rka3xRhT&!,!#^1U}vbaz{>>@=be}yC@:D5bazzKu+A&!}{?ba}y>>@=be}wxBh[t`u~vJvr!%a!a()a,a0a4RoC=]o;Ju(!%RoGRhdwjh`=]oAg>w#Ro?g5vuRo=NvdRl|Ku]C.!&;RoEJvB!%RoORoMBx'h[v+_?w~h`}~5?w~hd~!xKh]oiptu-utv.vp!#%&a30a@a'a+(a/aOp(o~p!RoDJu(!%RoHRhewjha=]oBNvdRl}g>w#Ro@g5vuRo>c[#X']o<CauRoRAd-#Y':RkpauRoQKu]C.!&;RoFJvB!%RoNRoPBx'h]v+_?w~ha}t5?w~he}ue!/UbhYacXaW^Tc&a;b:a-c/#b&aja1(!cL+!bKbt!bmcRc9aIc?8[yW3Dtt94Rg`Jv}!&SiRMzBhEebShEMNuPRe>x7gL#TzuwjirRipc<Z&>on;>z=h-MSh.Mwqczx'a7vj&!>Re4@=ResJt__NuPRi*NuPRi)j]uNr|~FRfzKrJ>_+@Wfy@Wf]2WocKrJ<!+'@Wg%g/QRl@@Jv`!&awRl<wsfFIzgLu(w*!.*&ShBMwvhIRhI9;RhNx1hK'!#Sn]Mx1hK~0!#:2<H~7cNu+w7D*'1ZtW>Rn1~?rOc:Z&Rn2=<rQ<7wjh&=BSnLMc]#X(6Vz)w[b=a!U#9wzgMc3#&(RgMRitRis<x,gKt`ax!&+SioM=BSilMc3#&(RgKRinRimKurB,!&SiQMzBhDebShDM6BJQ!(P~Efx978B2@@=I}WLrJw!!,a*&@G}O@9wkibRid@@x'fKwC!&SlDMSfLMjUv~Q~EfKKv3@a+!(hFv-]mpx/hYZ(C5RiWz<o/MwkhY?So/M@x,gbvfB*&!SgEM:SoeeehFu3:Rgbda(,^TZa)X/7Sg[eb:2RgI~BrMC@wgkc:wwkcRerx3h(uUvK!&*,SnOM4Sh*MArRg;wHRh(x=h;rJvPwI!a4',a'0@Wg&=BSh/Mg>w=Rh=g3w*wwgGRgGcW(X#;Sg}M2Gzk@Jv`!&awRl=wsfGIz`dKZ*T'Y-:RhR7RhQg5u-p`j6v(us5d,#Y+~Awkia?RicOuNBwkibba}Ld6p~tyu_vbAa'a+!a/'a3aEa8a!>Sh,ebJv{!&Sh@ebSaReb9;SgwebNuPRi(NvdRl)NuPRi'hHu^<Rm^Jvv_@Wl(g;u1Si/ebKu'B&!*Sh?eb@Wl'z@aPeb95Si.ebcpputyvjB)!,&a+0a%ShAMWeK@G}C@WfJ9;RhMwvhH9w{ia}ix,hJvRA1(!zAn[MRhHx1hJ~*!#hFv(BSn[MBJQ!(@@=I~'978B2@@=I}2db.Ua<'X}+T#a0XaG2G}E;wkg|wuh!Rh!x,hZu,@)!&So0MVy)C5RiXACJvB!&5RiY5RiZg8w)cG}*T#2@bU}=KsA>(!a.3wkhZba~(x,h^u(A!&(SoCMRhb5Bz=h[eb?w~hb~6x,h_u(A!&(SoDMRhc5Bz=h]eb?w~hc~6e)aA1T#T,^^^c-bMb&blcPaP(a/!0!bA=b5c@a(!bfbrc#2afwmhARnjwchORnp2Wlf3DtsNvdRl-2@wpa<]m0bx(#:awRk2@Jw3!%RfhwpfgRlnKQB%!(G{V@G|'NuuRl6d='T+Y#VyUg<v~Rl~==G|<Jv+'!aYShC}6@B<5?ba~8@Jw3'!g2QRljhLrpWlOd+#Y'g.w'rIg>w*wgj@g-u0Rj@Lu+wT&)ZtUauq]~GrGci&U#F|39:rELrNvj!.%*RhCwunfw~nf~:9;Ri]>wtnhg;wHRnhx3hDs@v~!/+'@Wfr@9RkSNu&Rlo=@<5GzoKs0@_+@Wl+@awRkmJuh!-3d(}pY#qWJvj!%Rm(:Jw3!%Rm,Rm*de&!1U-U#`)Re;@G|.@9Ri82@wjfvRlq=@<5GzpLvOvr!).&2RlF8Rf`C=x!eE{.Jw3_g2QRlkhLrpWlPde(!#U{s,UXa*Ta'[y'g:v>ReS;x0PZ&RnlRnn~HrKJw1}f!=x!eB|2w]aP(#Xa&a*Ta.Ua2a7=]iOd'#Y&Ro&WnWg;u.RiDg6vjRiBNvdRlzhNvj]nYJuW_2Wm3x)kFze{9d])!a.!,Y01!#&aC!a3RndC=ox~BrC@2b^{pg,rlse7x'ksuq!%Rm.E{xidw(wBRmGx9o+)X#wwo-So-}69:Rl4@xSf@a#XZ'X)X,Ta(/ARl8b[xc>RfY:RlI:RfQwlg.ARl:9;Rlwdn'#^XafaQa1X1TaHTa)@b[{zcZ#X'7RkwWg@Ou4ARn&x)kG#{,g7u/RkGdH'U#Y*Vz'Wm&CARm|bx#(A]gUbUzJj9Q~=d,#Y(56H}l978H{U7d,0#U*2>ABb_xZ978BbU{e~AJQ{g!978BbU{hxMh?ad{oUYZ.x1h?{l!#:2<H{mx3n[t{vl!,&a%3Ro(z=iS}6ARnr=Bwsn^wvn`Rnbd`*T}B0!#^X'BG{c9b]{a>>@=be}F?JvS!&BG{d7BG}(Bde#`a1X,Ya@!a'P~=wxf@2bZ}I56B2@@=aybb}08@55B9;5bb}<j3vLv;<Jw3&!>Rfg=ayb^}&OuNBKuLA!)a!P~=x#fD{f2@>==<bbzl?C972@@=Ix^d6rSu,v7w*C(0a)a6#B+a%!sQ[y?3Dt%3[xn~<5rLOu!5p@Ku+D#'!t7~GrP~?rNKvlaya7'!h+v-5qMg=t|cd,U#5AAaa5Abb{S@52B5@a[@52B5Gx[iXueu;d<#`a(!/549C;ag>23ExY5@Dah89b^~689Jv)!~2b[~1Lv'w(%*!a#bX|aPrmawRe]keu7uhv-q6rxu,q`xTo]/a5aU!bNaDXbi!b-!ao!b<bwA!#5@B932:aV2G|:d-)Y#hJrL>RhG<7@C5<H|_=Cau:5aj5@B932:bJ|ng>vIbs)#?C2F|9jPv0w.vISh-MKvUaz(.!9ABbb|[5;5<H|Eg>unwfh;9:4E|YjQsBt|vjx'hYq3!(?C2F|J:2<BaY?C2F|GOu!5x,g|p{ah!-(?C2F|c9:4E|OjXuvvNr}:Rh&i[w*t|cd+U#jJvsu)vsSn~Mkfrmu9p}u7vwv]So!McW#Xa!ax5@A5aY:5;5<H|>kJv~vYrquJu3x4ib#T)2@SmZM?C2F|Bj:rmu9@xPhI(a*a#U#`a3-5Abb|L~@:RhK9:4E|0@52B5G|#C::aY?C2F|-:2<BaY?C2F|.5Jvk!a)javYrquJu3x4ia#T)2@SmYM?C2F|HAxPhH(!a#U#`a*-5Abb|4~@:RhJ9:4E|R@52B5G|F:2<BaY?C2F|Sc^#Xa2j=Qq5CJvB!-g<v{z;hhM?C2F|Zi[vrv{z;hiM?C2F|XKsA>!a)-g<v{z;h[eb?C2F|]i[vrv{z;h]eb?C2F|^iZu.vix,hZq3ah!.(?C2F|QOu!5ShXM:2<BaY?C2F|P", 13494, 2713, 49, 25, 61);
// node_modules/entities/dist/generated/decode-data-xml.js
const xmlDecodeTree = new Uint16Array([
	512,
	26465,
	29036,
	7,
	0,
	2,
	4,
	116,
	24638,
	116,
	24636,
	8693,
	29807,
	24610,
	621,
	1,
	0,
	0,
	3,
	112,
	24614,
	111,
	115,
	24615
]);
// node_modules/entities/dist/internal/bin-trie-flags.js
var BinTrieFlags;
(function(BinTrieFlags) {
	BinTrieFlags[BinTrieFlags["VALUE_LENGTH"] = 49152] = "VALUE_LENGTH";
	BinTrieFlags[BinTrieFlags["FLAG13"] = 8192] = "FLAG13";
	BinTrieFlags[BinTrieFlags["BRANCH_LENGTH"] = 8064] = "BRANCH_LENGTH";
	BinTrieFlags[BinTrieFlags["JUMP_TABLE"] = 127] = "JUMP_TABLE";
	BinTrieFlags[BinTrieFlags["VALUE_MASK"] = 8191] = "VALUE_MASK";
})(BinTrieFlags || (BinTrieFlags = {}));
// node_modules/entities/dist/decode.js
var CharCodes$1;
(function(CharCodes) {
	CharCodes[CharCodes["AMP"] = 38] = "AMP";
	CharCodes[CharCodes["NUM"] = 35] = "NUM";
	CharCodes[CharCodes["SEMI"] = 59] = "SEMI";
	CharCodes[CharCodes["EQUALS"] = 61] = "EQUALS";
	CharCodes[CharCodes["ZERO"] = 48] = "ZERO";
	CharCodes[CharCodes["NINE"] = 57] = "NINE";
	CharCodes[CharCodes["LOWER_A"] = 97] = "LOWER_A";
	CharCodes[CharCodes["LOWER_X"] = 120] = "LOWER_X";
})(CharCodes$1 || (CharCodes$1 = {}));
const TO_LOWER_BIT = 32;
function isNumber(code) {
	return code - CharCodes$1.ZERO >>> 0 <= 9;
}
function isHexadecimalCharacter(code) {
	return (code | TO_LOWER_BIT) - CharCodes$1.LOWER_A >>> 0 <= 5;
}
function isAlpha(code) {
	return (code | TO_LOWER_BIT) - CharCodes$1.LOWER_A >>> 0 <= 25;
}
function isEntityInAttributeInvalidEnd(code) {
	return code === CharCodes$1.EQUALS || isAlpha(code) || isNumber(code);
}
var EntityDecoderState;
(function(EntityDecoderState) {
	EntityDecoderState[EntityDecoderState["EntityStart"] = 0] = "EntityStart";
	EntityDecoderState[EntityDecoderState["NumericStart"] = 1] = "NumericStart";
	EntityDecoderState[EntityDecoderState["NumericDecimal"] = 2] = "NumericDecimal";
	EntityDecoderState[EntityDecoderState["NumericHex"] = 3] = "NumericHex";
	EntityDecoderState[EntityDecoderState["NamedEntity"] = 4] = "NamedEntity";
})(EntityDecoderState || (EntityDecoderState = {}));
var DecodingMode;
(function(DecodingMode) {
	DecodingMode[DecodingMode["Legacy"] = 0] = "Legacy";
	DecodingMode[DecodingMode["Strict"] = 1] = "Strict";
	DecodingMode[DecodingMode["Attribute"] = 2] = "Attribute";
})(DecodingMode || (DecodingMode = {}));
var EntityDecoder = class {
	decodeTree;
	emitCodePoint;
	errors;
	state = EntityDecoderState.EntityStart;
	consumed = 1;
	result = 0;
	treeIndex = 0;
	excess = 1;
	decodeMode = DecodingMode.Strict;
	runConsumed = 0;
	constructor(decodeTree, emitCodePoint, errors) {
		this.decodeTree = decodeTree;
		this.emitCodePoint = emitCodePoint;
		this.errors = errors;
	}
	startEntity(decodeMode) {
		this.decodeMode = decodeMode;
		this.state = EntityDecoderState.EntityStart;
		this.result = 0;
		this.treeIndex = 0;
		this.excess = 1;
		this.consumed = 1;
		this.runConsumed = 0;
	}
	write(input, offset) {
		switch (this.state) {
			case EntityDecoderState.EntityStart:
				if (input.charCodeAt(offset) === CharCodes$1.NUM) {
					this.state = EntityDecoderState.NumericStart;
					this.consumed += 1;
					return this.stateNumericStart(input, offset + 1);
				}
				this.state = EntityDecoderState.NamedEntity;
				return this.stateNamedEntity(input, offset);
			case EntityDecoderState.NumericStart: return this.stateNumericStart(input, offset);
			case EntityDecoderState.NumericDecimal: return this.stateNumericDecimal(input, offset);
			case EntityDecoderState.NumericHex: return this.stateNumericHex(input, offset);
			default: return this.stateNamedEntity(input, offset);
		}
	}
	stateNumericStart(input, offset) {
		if (offset >= input.length) return -1;
		if ((input.charCodeAt(offset) | TO_LOWER_BIT) === CharCodes$1.LOWER_X) {
			this.state = EntityDecoderState.NumericHex;
			this.consumed += 1;
			return this.stateNumericHex(input, offset + 1);
		}
		this.state = EntityDecoderState.NumericDecimal;
		return this.stateNumericDecimal(input, offset);
	}
	stateNumericHex(input, offset) {
		const inputLength = input.length;
		let { result } = this;
		let { consumed } = this;
		while (offset < inputLength) {
			const char = input.charCodeAt(offset);
			if (isNumber(char) || isHexadecimalCharacter(char)) {
				const digit = char <= CharCodes$1.NINE ? char - CharCodes$1.ZERO : (char | TO_LOWER_BIT) - CharCodes$1.LOWER_A + 10;
				result = result * 16 + digit;
				consumed += 1;
				offset += 1;
			} else {
				this.result = result;
				this.consumed = consumed;
				return this.emitNumericEntity(char, 3);
			}
		}
		this.result = result;
		this.consumed = consumed;
		return -1;
	}
	stateNumericDecimal(input, offset) {
		const inputLength = input.length;
		let { result } = this;
		let { consumed } = this;
		while (offset < inputLength) {
			const digit = input.charCodeAt(offset) - CharCodes$1.ZERO;
			if (digit >>> 0 > 9) {
				this.result = result;
				this.consumed = consumed;
				return this.emitNumericEntity(digit + CharCodes$1.ZERO, 2);
			}
			result = result * 10 + digit;
			consumed += 1;
			offset += 1;
		}
		this.result = result;
		this.consumed = consumed;
		return -1;
	}
	emitNumericEntity(lastCp, expectedLength) {
		if (this.consumed <= expectedLength) {
			this.errors?.absenceOfDigitsInNumericCharacterReference(this.consumed);
			return 0;
		}
		if (lastCp === CharCodes$1.SEMI) this.consumed += 1;
		else if (this.decodeMode === DecodingMode.Strict) return 0;
		this.emitCodePoint((this.decodeTree === xmlDecodeTree ? replaceCodePointXML : replaceCodePoint)(this.result), this.consumed);
		if (this.errors) {
			if (lastCp !== CharCodes$1.SEMI) this.errors.missingSemicolonAfterCharacterReference();
			this.errors.validateNumericCharacterReference(this.result);
		}
		return this.consumed;
	}
	flushAndEmitLegacyOrReject(consumed, excess, char, valueLength) {
		this.consumed = consumed;
		this.excess = excess;
		return this.result === 0 || this.decodeMode === DecodingMode.Attribute && (valueLength === 0 || excess > 1 || isEntityInAttributeInvalidEnd(char)) ? 0 : this.emitNotTerminatedNamedEntity();
	}
	stateNamedEntity(input, offset) {
		const { decodeTree } = this;
		const inputLength = input.length;
		const isStrict = this.decodeMode === DecodingMode.Strict;
		let { treeIndex } = this;
		let { excess } = this;
		let { consumed } = this;
		let current = decodeTree[treeIndex];
		while (offset < inputLength) {
			while ((current & (BinTrieFlags.VALUE_LENGTH | BinTrieFlags.FLAG13)) === 0 && (current & BinTrieFlags.JUMP_TABLE) !== 0) {
				const char = input.charCodeAt(offset);
				const jumpOffset = current & BinTrieFlags.JUMP_TABLE;
				const branchCount = (current & BinTrieFlags.BRANCH_LENGTH) >> 7;
				if (branchCount === 0) {
					if (char !== jumpOffset) return this.flushAndEmitLegacyOrReject(consumed, excess, char, 0);
					treeIndex += 1;
				} else {
					const slot = char - jumpOffset;
					if (slot >>> 0 >= branchCount) return this.flushAndEmitLegacyOrReject(consumed, excess, char, 0);
					const stored = decodeTree[treeIndex + 1 + slot];
					if (stored === 0) return this.flushAndEmitLegacyOrReject(consumed, excess, char, 0);
					treeIndex = treeIndex + branchCount + stored & 65535;
				}
				current = decodeTree[treeIndex];
				offset += 1;
				excess += 1;
				if (offset >= inputLength) break;
			}
			if (offset >= inputLength) break;
			if ((current & (BinTrieFlags.VALUE_LENGTH | BinTrieFlags.FLAG13)) === BinTrieFlags.FLAG13) {
				const runLength = (current & BinTrieFlags.BRANCH_LENGTH) >> 7;
				let { runConsumed } = this;
				if (runConsumed === 0) {
					const char = input.charCodeAt(offset);
					if (char !== (current & BinTrieFlags.JUMP_TABLE)) return this.flushAndEmitLegacyOrReject(consumed, excess, char, 0);
					offset += 1;
					excess += 1;
					runConsumed = 1;
				}
				while (runConsumed < runLength) {
					if (offset >= inputLength) {
						this.treeIndex = treeIndex;
						this.excess = excess;
						this.consumed = consumed;
						this.runConsumed = runConsumed;
						return -1;
					}
					const charIndexInPacked = runConsumed - 1;
					const expectedChar = decodeTree[treeIndex + 1 + (charIndexInPacked >> 1)] >> ((charIndexInPacked & 1) << 3) & 255;
					const char = input.charCodeAt(offset);
					if (char !== expectedChar) {
						this.runConsumed = 0;
						return this.flushAndEmitLegacyOrReject(consumed, excess, char, 0);
					}
					offset += 1;
					excess += 1;
					runConsumed += 1;
				}
				this.runConsumed = 0;
				treeIndex += 1 + (runLength >> 1);
				current = decodeTree[treeIndex];
				continue;
			}
			const valueLength = current >>> 14;
			const char = input.charCodeAt(offset);
			if (valueLength !== 0) {
				if (!isStrict && (current & BinTrieFlags.FLAG13) === 0) {
					this.result = treeIndex;
					consumed += excess - 1;
					excess = 1;
				}
				if (char === CharCodes$1.SEMI) return this.emitNamedEntityData(treeIndex, valueLength, consumed + excess);
				if (valueLength === 1) return this.flushAndEmitLegacyOrReject(consumed, excess, char, valueLength);
			}
			const next = determineBranch(decodeTree, current, treeIndex + (valueLength || 1), char);
			if (next < 0) return this.flushAndEmitLegacyOrReject(consumed, excess, char, valueLength);
			treeIndex = next;
			current = decodeTree[treeIndex];
			offset += 1;
			excess += 1;
		}
		if (!isStrict && current >>> 14 !== 0 && (current & BinTrieFlags.FLAG13) === 0) {
			this.result = treeIndex;
			consumed += excess - 1;
			excess = 1;
		}
		this.treeIndex = treeIndex;
		this.excess = excess;
		this.consumed = consumed;
		return -1;
	}
	emitNotTerminatedNamedEntity() {
		const { result, decodeTree } = this;
		const valueLength = decodeTree[result] >>> 14;
		this.emitNamedEntityData(result, valueLength, this.consumed);
		this.errors?.missingSemicolonAfterCharacterReference();
		return this.consumed;
	}
	emitNamedEntityData(result, valueLength, consumed) {
		const { decodeTree } = this;
		this.emitCodePoint(valueLength === 1 ? decodeTree[result] & BinTrieFlags.VALUE_MASK : decodeTree[result + 1], consumed);
		if (valueLength === 3) this.emitCodePoint(decodeTree[result + 2], consumed);
		return consumed;
	}
	end() {
		switch (this.state) {
			case EntityDecoderState.NamedEntity: return this.result !== 0 && (this.decodeMode !== DecodingMode.Attribute || this.result === this.treeIndex) ? this.emitNotTerminatedNamedEntity() : 0;
			case EntityDecoderState.NumericDecimal: return this.emitNumericEntity(0, 2);
			case EntityDecoderState.NumericHex: return this.emitNumericEntity(0, 3);
			case EntityDecoderState.NumericStart:
				this.errors?.absenceOfDigitsInNumericCharacterReference(this.consumed);
				return 0;
			default: return 0;
		}
	}
};
function determineBranch(decodeTree, current, nodeIndex, char) {
	const branchCount = (current & BinTrieFlags.BRANCH_LENGTH) >> 7;
	const jumpOffset = current & BinTrieFlags.JUMP_TABLE;
	if (jumpOffset) {
		if (branchCount === 0) return char === jumpOffset ? nodeIndex : -1;
		const slot = char - jumpOffset;
		if (slot >>> 0 >= branchCount) return -1;
		const stored = decodeTree[nodeIndex + slot];
		return stored === 0 ? -1 : nodeIndex + branchCount + stored - 1 & 65535;
	}
	if (branchCount === 0) return -1;
	const packedKeySlots = branchCount + 1 >> 1;
	const branchEnd = nodeIndex + packedKeySlots + branchCount;
	for (let index = 0; index < branchCount; index++) {
		const key = decodeTree[nodeIndex + (index >> 1)] >> ((index & 1) << 3) & 255;
		if (key === char) return branchEnd + decodeTree[nodeIndex + packedKeySlots + index] & 65535;
		if (key > char) return -1;
	}
	return -1;
}
// node_modules/htmlparser2/dist/Tokenizer.js
var CharCodes;
(function(CharCodes) {
	CharCodes[CharCodes["Tab"] = 9] = "Tab";
	CharCodes[CharCodes["NewLine"] = 10] = "NewLine";
	CharCodes[CharCodes["FormFeed"] = 12] = "FormFeed";
	CharCodes[CharCodes["CarriageReturn"] = 13] = "CarriageReturn";
	CharCodes[CharCodes["Space"] = 32] = "Space";
	CharCodes[CharCodes["ExclamationMark"] = 33] = "ExclamationMark";
	CharCodes[CharCodes["Number"] = 35] = "Number";
	CharCodes[CharCodes["Amp"] = 38] = "Amp";
	CharCodes[CharCodes["SingleQuote"] = 39] = "SingleQuote";
	CharCodes[CharCodes["DoubleQuote"] = 34] = "DoubleQuote";
	CharCodes[CharCodes["Dash"] = 45] = "Dash";
	CharCodes[CharCodes["Slash"] = 47] = "Slash";
	CharCodes[CharCodes["Zero"] = 48] = "Zero";
	CharCodes[CharCodes["Nine"] = 57] = "Nine";
	CharCodes[CharCodes["Semi"] = 59] = "Semi";
	CharCodes[CharCodes["Lt"] = 60] = "Lt";
	CharCodes[CharCodes["Eq"] = 61] = "Eq";
	CharCodes[CharCodes["Gt"] = 62] = "Gt";
	CharCodes[CharCodes["Questionmark"] = 63] = "Questionmark";
	CharCodes[CharCodes["UpperA"] = 65] = "UpperA";
	CharCodes[CharCodes["LowerA"] = 97] = "LowerA";
	CharCodes[CharCodes["UpperF"] = 70] = "UpperF";
	CharCodes[CharCodes["LowerF"] = 102] = "LowerF";
	CharCodes[CharCodes["UpperZ"] = 90] = "UpperZ";
	CharCodes[CharCodes["LowerZ"] = 122] = "LowerZ";
	CharCodes[CharCodes["LowerX"] = 120] = "LowerX";
	CharCodes[CharCodes["OpeningSquareBracket"] = 91] = "OpeningSquareBracket";
})(CharCodes || (CharCodes = {}));
var State;
(function(State) {
	State[State["Text"] = 1] = "Text";
	State[State["BeforeTagName"] = 2] = "BeforeTagName";
	State[State["InTagName"] = 3] = "InTagName";
	State[State["InSelfClosingTag"] = 4] = "InSelfClosingTag";
	State[State["BeforeClosingTagName"] = 5] = "BeforeClosingTagName";
	State[State["InClosingTagName"] = 6] = "InClosingTagName";
	State[State["AfterClosingTagName"] = 7] = "AfterClosingTagName";
	State[State["BeforeAttributeName"] = 8] = "BeforeAttributeName";
	State[State["InAttributeName"] = 9] = "InAttributeName";
	State[State["AfterAttributeName"] = 10] = "AfterAttributeName";
	State[State["BeforeAttributeValue"] = 11] = "BeforeAttributeValue";
	State[State["InAttributeValueDq"] = 12] = "InAttributeValueDq";
	State[State["InAttributeValueSq"] = 13] = "InAttributeValueSq";
	State[State["InAttributeValueNq"] = 14] = "InAttributeValueNq";
	State[State["BeforeDeclaration"] = 15] = "BeforeDeclaration";
	State[State["InDeclaration"] = 16] = "InDeclaration";
	State[State["InProcessingInstruction"] = 17] = "InProcessingInstruction";
	State[State["BeforeComment"] = 18] = "BeforeComment";
	State[State["CDATASequence"] = 19] = "CDATASequence";
	State[State["DeclarationSequence"] = 20] = "DeclarationSequence";
	State[State["InSpecialComment"] = 21] = "InSpecialComment";
	State[State["InCommentLike"] = 22] = "InCommentLike";
	State[State["SpecialStartSequence"] = 23] = "SpecialStartSequence";
	State[State["InSpecialTag"] = 24] = "InSpecialTag";
	State[State["InPlainText"] = 25] = "InPlainText";
	State[State["InEntity"] = 26] = "InEntity";
})(State || (State = {}));
function isWhitespace(c) {
	return c === CharCodes.Space || c === CharCodes.NewLine || c === CharCodes.Tab || c === CharCodes.FormFeed || c === CharCodes.CarriageReturn;
}
function isEndOfTagSection(c) {
	return c === CharCodes.Slash || c === CharCodes.Gt || isWhitespace(c);
}
function isASCIIAlpha(c) {
	return c >= CharCodes.LowerA && c <= CharCodes.LowerZ || c >= CharCodes.UpperA && c <= CharCodes.UpperZ;
}
var QuoteType;
(function(QuoteType) {
	QuoteType[QuoteType["NoValue"] = 0] = "NoValue";
	QuoteType[QuoteType["Unquoted"] = 1] = "Unquoted";
	QuoteType[QuoteType["Single"] = 2] = "Single";
	QuoteType[QuoteType["Double"] = 3] = "Double";
})(QuoteType || (QuoteType = {}));
const Sequences = {
	Empty: new Uint8Array(0),
	Cdata: new Uint8Array([
		67,
		68,
		65,
		84,
		65,
		91
	]),
	CdataEnd: new Uint8Array([
		93,
		93,
		62
	]),
	CommentEnd: new Uint8Array([
		45,
		45,
		33,
		62
	]),
	Doctype: new Uint8Array([
		100,
		111,
		99,
		116,
		121,
		112,
		101
	]),
	IframeEnd: new Uint8Array([
		60,
		47,
		105,
		102,
		114,
		97,
		109,
		101
	]),
	NoembedEnd: new Uint8Array([
		60,
		47,
		110,
		111,
		101,
		109,
		98,
		101,
		100
	]),
	NoframesEnd: new Uint8Array([
		60,
		47,
		110,
		111,
		102,
		114,
		97,
		109,
		101,
		115
	]),
	Plaintext: new Uint8Array([
		60,
		47,
		112,
		108,
		97,
		105,
		110,
		116,
		101,
		120,
		116
	]),
	ScriptEnd: new Uint8Array([
		60,
		47,
		115,
		99,
		114,
		105,
		112,
		116
	]),
	StyleEnd: new Uint8Array([
		60,
		47,
		115,
		116,
		121,
		108,
		101
	]),
	TitleEnd: new Uint8Array([
		60,
		47,
		116,
		105,
		116,
		108,
		101
	]),
	TextareaEnd: new Uint8Array([
		60,
		47,
		116,
		101,
		120,
		116,
		97,
		114,
		101,
		97
	]),
	XmpEnd: new Uint8Array([
		60,
		47,
		120,
		109,
		112
	])
};
const specialStartSequences = new Map([
	[Sequences.IframeEnd[2], Sequences.IframeEnd],
	[Sequences.NoembedEnd[2], Sequences.NoembedEnd],
	[Sequences.Plaintext[2], Sequences.Plaintext],
	[Sequences.ScriptEnd[2], Sequences.ScriptEnd],
	[Sequences.TitleEnd[2], Sequences.TitleEnd],
	[Sequences.XmpEnd[2], Sequences.XmpEnd]
]);
var Tokenizer = class {
	cbs;
	state = State.Text;
	buffer = "";
	sectionStart = 0;
	index = 0;
	entityStart = 0;
	baseState = State.Text;
	isSpecial = false;
	running = true;
	offset = 0;
	xmlMode;
	decodeEntities;
	recognizeSelfClosing;
	entityDecoder;
	constructor({ xmlMode = false, decodeEntities = true, recognizeSelfClosing = xmlMode }, cbs) {
		this.cbs = cbs;
		this.xmlMode = xmlMode;
		this.decodeEntities = decodeEntities;
		this.recognizeSelfClosing = recognizeSelfClosing;
		this.entityDecoder = new EntityDecoder(xmlMode ? xmlDecodeTree : htmlDecodeTree, (cp, consumed) => this.emitCodePoint(cp, consumed));
	}
	reset() {
		this.state = State.Text;
		this.buffer = "";
		this.sectionStart = 0;
		this.index = 0;
		this.baseState = State.Text;
		this.isSpecial = false;
		this.currentSequence = Sequences.Empty;
		this.sequenceIndex = 0;
		this.running = true;
		this.offset = 0;
	}
	write(chunk) {
		this.offset += this.buffer.length;
		this.buffer = chunk;
		this.parse();
	}
	end() {
		if (this.running) this.finish();
	}
	pause() {
		this.running = false;
	}
	resume() {
		this.running = true;
		if (this.index < this.buffer.length + this.offset) this.parse();
	}
	stateText(c) {
		if (c === CharCodes.Lt || !this.decodeEntities && this.fastForwardTo(CharCodes.Lt)) {
			if (this.index > this.sectionStart) this.cbs.ontext(this.sectionStart, this.index);
			this.state = State.BeforeTagName;
			this.sectionStart = this.index;
		} else if (this.decodeEntities && c === CharCodes.Amp) this.startEntity();
	}
	currentSequence = Sequences.Empty;
	sequenceIndex = 0;
	enterTagBody() {
		if (this.currentSequence === Sequences.Plaintext) {
			this.currentSequence = Sequences.Empty;
			this.state = State.InPlainText;
		} else if (this.isSpecial) {
			this.state = State.InSpecialTag;
			this.sequenceIndex = 0;
		} else this.state = State.Text;
	}
	stateSpecialStartSequence(c) {
		const lower = c | 32;
		if (this.sequenceIndex < this.currentSequence.length) {
			if (lower === this.currentSequence[this.sequenceIndex]) {
				this.sequenceIndex++;
				return;
			}
			if (this.sequenceIndex === 3) {
				if (this.currentSequence === Sequences.ScriptEnd && lower === Sequences.StyleEnd[3]) {
					this.currentSequence = Sequences.StyleEnd;
					this.sequenceIndex = 4;
					return;
				}
				if (this.currentSequence === Sequences.TitleEnd && lower === Sequences.TextareaEnd[3]) {
					this.currentSequence = Sequences.TextareaEnd;
					this.sequenceIndex = 4;
					return;
				}
			} else if (this.sequenceIndex === 4 && this.currentSequence === Sequences.NoembedEnd && lower === Sequences.NoframesEnd[4]) {
				this.currentSequence = Sequences.NoframesEnd;
				this.sequenceIndex = 5;
				return;
			}
		} else if (isEndOfTagSection(c)) {
			this.sequenceIndex = 0;
			this.state = State.InTagName;
			this.stateInTagName(c);
			return;
		}
		this.isSpecial = false;
		this.currentSequence = Sequences.Empty;
		this.sequenceIndex = 0;
		this.state = State.InTagName;
		this.stateInTagName(c);
	}
	stateCDATASequence(c) {
		if (c === Sequences.Cdata[this.sequenceIndex]) {
			if (++this.sequenceIndex === Sequences.Cdata.length) {
				this.state = State.InCommentLike;
				this.currentSequence = Sequences.CdataEnd;
				this.sequenceIndex = 0;
				this.sectionStart = this.index + 1;
			}
		} else {
			this.sequenceIndex = 0;
			if (this.xmlMode) {
				this.state = State.InDeclaration;
				this.stateInDeclaration(c);
			} else {
				this.state = State.InSpecialComment;
				this.stateInSpecialComment(c);
			}
		}
	}
	fastForwardTo(c) {
		while (++this.index < this.buffer.length + this.offset) if (this.buffer.charCodeAt(this.index - this.offset) === c) return true;
		this.index = this.buffer.length + this.offset - 1;
		return false;
	}
	emitComment(offset) {
		this.cbs.oncomment(this.sectionStart, this.index, offset);
		this.sequenceIndex = 0;
		this.sectionStart = this.index + 1;
		this.state = State.Text;
	}
	stateInCommentLike(c) {
		if (!this.xmlMode && this.currentSequence === Sequences.CommentEnd && this.sequenceIndex <= 1 && this.index === this.sectionStart + this.sequenceIndex && c === CharCodes.Gt) this.emitComment(this.sequenceIndex);
		else if (this.currentSequence === Sequences.CommentEnd && this.sequenceIndex === 2 && c === CharCodes.Gt) this.emitComment(2);
		else if (this.currentSequence === Sequences.CommentEnd && this.sequenceIndex === this.currentSequence.length - 1 && c !== CharCodes.Gt) this.sequenceIndex = Number(c === CharCodes.Dash);
		else if (c === this.currentSequence[this.sequenceIndex]) {
			if (++this.sequenceIndex === this.currentSequence.length) {
				if (this.currentSequence === Sequences.CdataEnd) this.cbs.oncdata(this.sectionStart, this.index, 2);
				else this.cbs.oncomment(this.sectionStart, this.index, 3);
				this.sequenceIndex = 0;
				this.sectionStart = this.index + 1;
				this.state = State.Text;
			}
		} else if (this.sequenceIndex === 0) {
			if (this.fastForwardTo(this.currentSequence[0])) this.sequenceIndex = 1;
		} else if (c !== this.currentSequence[this.sequenceIndex - 1]) this.sequenceIndex = 0;
	}
	isTagStartChar(c) {
		return this.xmlMode ? !isEndOfTagSection(c) : isASCIIAlpha(c);
	}
	stateInSpecialTag(c) {
		if (this.sequenceIndex === this.currentSequence.length) {
			if (isEndOfTagSection(c)) {
				const endOfText = this.index - this.currentSequence.length;
				if (this.sectionStart < endOfText) {
					const actualIndex = this.index;
					this.index = endOfText;
					this.cbs.ontext(this.sectionStart, endOfText);
					this.index = actualIndex;
				}
				this.isSpecial = false;
				this.sectionStart = endOfText + 2;
				this.stateInClosingTagName(c);
				return;
			}
			this.sequenceIndex = 0;
		}
		if ((c | 32) === this.currentSequence[this.sequenceIndex]) this.sequenceIndex += 1;
		else if (this.sequenceIndex === 0) {
			if (this.currentSequence === Sequences.TitleEnd || this.currentSequence === Sequences.TextareaEnd) {
				if (this.decodeEntities && c === CharCodes.Amp) this.startEntity();
			} else if (this.fastForwardTo(CharCodes.Lt)) this.sequenceIndex = 1;
		} else this.sequenceIndex = Number(c === CharCodes.Lt);
	}
	stateBeforeTagName(c) {
		if (c === CharCodes.ExclamationMark) {
			this.state = State.BeforeDeclaration;
			this.sectionStart = this.index + 1;
		} else if (c === CharCodes.Questionmark) {
			if (this.xmlMode) {
				this.state = State.InProcessingInstruction;
				this.sequenceIndex = 0;
				this.sectionStart = this.index + 1;
			} else {
				this.state = State.InSpecialComment;
				this.sectionStart = this.index;
			}
		} else if (this.isTagStartChar(c)) {
			this.sectionStart = this.index;
			const special = this.xmlMode || this.cbs.isInForeignContext?.() ? void 0 : specialStartSequences.get(c | 32);
			if (special === void 0) this.state = State.InTagName;
			else {
				this.isSpecial = true;
				this.currentSequence = special;
				this.sequenceIndex = 3;
				this.state = State.SpecialStartSequence;
			}
		} else if (c === CharCodes.Slash) this.state = State.BeforeClosingTagName;
		else {
			this.state = State.Text;
			this.stateText(c);
		}
	}
	stateInTagName(c) {
		if (isEndOfTagSection(c)) {
			this.cbs.onopentagname(this.sectionStart, this.index);
			this.sectionStart = -1;
			this.state = State.BeforeAttributeName;
			this.stateBeforeAttributeName(c);
		}
	}
	stateBeforeClosingTagName(c) {
		if (isWhitespace(c)) {
			if (this.xmlMode) {} else {
				this.state = State.InSpecialComment;
				this.sectionStart = this.index;
			}
		} else if (c === CharCodes.Gt) {
			this.state = State.Text;
			if (!this.xmlMode) this.sectionStart = this.index + 1;
		} else {
			this.state = this.isTagStartChar(c) ? State.InClosingTagName : State.InSpecialComment;
			this.sectionStart = this.index;
		}
	}
	stateInClosingTagName(c) {
		if (isEndOfTagSection(c)) {
			this.cbs.onclosetag(this.sectionStart, this.index);
			this.sectionStart = -1;
			this.state = State.AfterClosingTagName;
			this.stateAfterClosingTagName(c);
		}
	}
	stateAfterClosingTagName(c) {
		if (c === CharCodes.Gt || this.fastForwardTo(CharCodes.Gt)) {
			this.state = State.Text;
			this.sectionStart = this.index + 1;
		}
	}
	stateBeforeAttributeName(c) {
		if (c === CharCodes.Gt) {
			this.cbs.onopentagend(this.index);
			this.enterTagBody();
			this.sectionStart = this.index + 1;
		} else if (c === CharCodes.Slash) this.state = State.InSelfClosingTag;
		else if (!isWhitespace(c)) {
			this.state = State.InAttributeName;
			this.sectionStart = this.index;
		}
	}
	stateInSelfClosingTag(c) {
		if (c === CharCodes.Gt) {
			this.cbs.onselfclosingtag(this.index);
			this.sectionStart = this.index + 1;
			if (!this.recognizeSelfClosing) {
				this.enterTagBody();
				return;
			}
			this.state = State.Text;
			this.isSpecial = false;
			this.currentSequence = Sequences.Empty;
		} else if (!isWhitespace(c)) {
			this.state = State.BeforeAttributeName;
			this.stateBeforeAttributeName(c);
		}
	}
	stateInAttributeName(c) {
		if (c === CharCodes.Eq || isEndOfTagSection(c)) {
			this.cbs.onattribname(this.sectionStart, this.index);
			this.sectionStart = this.index;
			this.state = State.AfterAttributeName;
			this.stateAfterAttributeName(c);
		}
	}
	stateAfterAttributeName(c) {
		if (c === CharCodes.Eq) this.state = State.BeforeAttributeValue;
		else if (c === CharCodes.Slash || c === CharCodes.Gt) {
			this.cbs.onattribend(QuoteType.NoValue, this.sectionStart);
			this.sectionStart = -1;
			this.state = State.BeforeAttributeName;
			this.stateBeforeAttributeName(c);
		} else if (!isWhitespace(c)) {
			this.cbs.onattribend(QuoteType.NoValue, this.sectionStart);
			this.state = State.InAttributeName;
			this.sectionStart = this.index;
		}
	}
	stateBeforeAttributeValue(c) {
		if (c === CharCodes.DoubleQuote) {
			this.state = State.InAttributeValueDq;
			this.sectionStart = this.index + 1;
		} else if (c === CharCodes.SingleQuote) {
			this.state = State.InAttributeValueSq;
			this.sectionStart = this.index + 1;
		} else if (!isWhitespace(c)) {
			this.sectionStart = this.index;
			this.state = State.InAttributeValueNq;
			this.stateInAttributeValueNoQuotes(c);
		}
	}
	handleInAttributeValue(c, quote) {
		if (c === quote || !this.decodeEntities && this.fastForwardTo(quote)) {
			this.cbs.onattribdata(this.sectionStart, this.index);
			this.sectionStart = -1;
			this.cbs.onattribend(quote === CharCodes.DoubleQuote ? QuoteType.Double : QuoteType.Single, this.index + 1);
			this.state = State.BeforeAttributeName;
		} else if (this.decodeEntities && c === CharCodes.Amp) this.startEntity();
	}
	stateInAttributeValueDoubleQuotes(c) {
		this.handleInAttributeValue(c, CharCodes.DoubleQuote);
	}
	stateInAttributeValueSingleQuotes(c) {
		this.handleInAttributeValue(c, CharCodes.SingleQuote);
	}
	stateInAttributeValueNoQuotes(c) {
		if (isWhitespace(c) || c === CharCodes.Gt) {
			this.cbs.onattribdata(this.sectionStart, this.index);
			this.sectionStart = -1;
			this.cbs.onattribend(QuoteType.Unquoted, this.index);
			this.state = State.BeforeAttributeName;
			this.stateBeforeAttributeName(c);
		} else if (this.decodeEntities && c === CharCodes.Amp) this.startEntity();
	}
	stateBeforeDeclaration(c) {
		if (c === CharCodes.OpeningSquareBracket) {
			this.state = State.CDATASequence;
			this.sequenceIndex = 0;
		} else if (this.xmlMode) this.state = c === CharCodes.Dash ? State.BeforeComment : State.InDeclaration;
		else if ((c | 32) === Sequences.Doctype[0]) {
			this.state = State.DeclarationSequence;
			this.currentSequence = Sequences.Doctype;
			this.sequenceIndex = 1;
		} else if (c === CharCodes.Gt) {
			this.cbs.oncomment(this.sectionStart, this.index, 0);
			this.state = State.Text;
			this.sectionStart = this.index + 1;
		} else if (c === CharCodes.Dash) this.state = State.BeforeComment;
		else this.state = State.InSpecialComment;
	}
	stateDeclarationSequence(c) {
		if (this.sequenceIndex === this.currentSequence.length) {
			this.state = State.InDeclaration;
			this.stateInDeclaration(c);
		} else if ((c | 32) === this.currentSequence[this.sequenceIndex]) this.sequenceIndex += 1;
		else if (c === CharCodes.Gt) {
			this.cbs.oncomment(this.sectionStart, this.index, 0);
			this.state = State.Text;
			this.sectionStart = this.index + 1;
		} else this.state = State.InSpecialComment;
	}
	stateInDeclaration(c) {
		if (c === CharCodes.Gt || this.fastForwardTo(CharCodes.Gt)) {
			this.cbs.ondeclaration(this.sectionStart, this.index);
			this.state = State.Text;
			this.sectionStart = this.index + 1;
		}
	}
	stateInProcessingInstruction(c) {
		if (c === CharCodes.Questionmark) this.sequenceIndex = 1;
		else if (c === CharCodes.Gt && this.sequenceIndex === 1) {
			this.cbs.onprocessinginstruction(this.sectionStart, this.index - 1);
			this.sequenceIndex = 0;
			this.state = State.Text;
			this.sectionStart = this.index + 1;
		} else this.sequenceIndex = Number(this.fastForwardTo(CharCodes.Questionmark));
	}
	stateBeforeComment(c) {
		if (c === CharCodes.Dash) {
			this.state = State.InCommentLike;
			this.currentSequence = Sequences.CommentEnd;
			this.sequenceIndex = 0;
			this.sectionStart = this.index + 1;
		} else if (this.xmlMode) this.state = State.InDeclaration;
		else if (c === CharCodes.Gt) {
			this.cbs.oncomment(this.sectionStart, this.index, 0);
			this.state = State.Text;
			this.sectionStart = this.index + 1;
		} else this.state = State.InSpecialComment;
	}
	stateInSpecialComment(c) {
		if (c === CharCodes.Gt || this.fastForwardTo(CharCodes.Gt)) {
			this.cbs.oncomment(this.sectionStart, this.index, 0);
			this.state = State.Text;
			this.sectionStart = this.index + 1;
		}
	}
	startEntity() {
		this.baseState = this.state;
		this.state = State.InEntity;
		this.entityStart = this.index;
		this.entityDecoder.startEntity(this.xmlMode ? DecodingMode.Strict : this.baseState === State.Text || this.baseState === State.InSpecialTag ? DecodingMode.Legacy : DecodingMode.Attribute);
	}
	stateInEntity() {
		const indexInBuffer = this.index - this.offset;
		const length = this.entityDecoder.write(this.buffer, indexInBuffer);
		if (length >= 0) {
			this.state = this.baseState;
			if (length === 0) this.index -= 1;
		} else {
			if (indexInBuffer < this.buffer.length && this.buffer.charCodeAt(indexInBuffer) === CharCodes.Amp) {
				this.state = this.baseState;
				this.index -= 1;
				return;
			}
			this.index = this.offset + this.buffer.length - 1;
		}
	}
	cleanup() {
		if (this.running && this.sectionStart !== this.index) {
			if (this.state === State.Text || this.state === State.InPlainText || this.state === State.InSpecialTag && this.sequenceIndex === 0) {
				this.cbs.ontext(this.sectionStart, this.index);
				this.sectionStart = this.index;
			} else if (this.state === State.InAttributeValueDq || this.state === State.InAttributeValueSq || this.state === State.InAttributeValueNq) {
				this.cbs.onattribdata(this.sectionStart, this.index);
				this.sectionStart = this.index;
			}
		}
	}
	shouldContinue() {
		return this.index < this.buffer.length + this.offset && this.running;
	}
	parse() {
		while (this.shouldContinue()) {
			const c = this.buffer.charCodeAt(this.index - this.offset);
			switch (this.state) {
				case State.Text:
					this.stateText(c);
					break;
				case State.InPlainText:
					this.index = this.buffer.length + this.offset - 1;
					break;
				case State.SpecialStartSequence:
					this.stateSpecialStartSequence(c);
					break;
				case State.InSpecialTag:
					this.stateInSpecialTag(c);
					break;
				case State.CDATASequence:
					this.stateCDATASequence(c);
					break;
				case State.DeclarationSequence:
					this.stateDeclarationSequence(c);
					break;
				case State.InAttributeValueDq:
					this.stateInAttributeValueDoubleQuotes(c);
					break;
				case State.InAttributeName:
					this.stateInAttributeName(c);
					break;
				case State.InCommentLike:
					this.stateInCommentLike(c);
					break;
				case State.InSpecialComment:
					this.stateInSpecialComment(c);
					break;
				case State.BeforeAttributeName:
					this.stateBeforeAttributeName(c);
					break;
				case State.InTagName:
					this.stateInTagName(c);
					break;
				case State.InClosingTagName:
					this.stateInClosingTagName(c);
					break;
				case State.BeforeTagName:
					this.stateBeforeTagName(c);
					break;
				case State.AfterAttributeName:
					this.stateAfterAttributeName(c);
					break;
				case State.InAttributeValueSq:
					this.stateInAttributeValueSingleQuotes(c);
					break;
				case State.BeforeAttributeValue:
					this.stateBeforeAttributeValue(c);
					break;
				case State.BeforeClosingTagName:
					this.stateBeforeClosingTagName(c);
					break;
				case State.AfterClosingTagName:
					this.stateAfterClosingTagName(c);
					break;
				case State.InAttributeValueNq:
					this.stateInAttributeValueNoQuotes(c);
					break;
				case State.InSelfClosingTag:
					this.stateInSelfClosingTag(c);
					break;
				case State.InDeclaration:
					this.stateInDeclaration(c);
					break;
				case State.BeforeDeclaration:
					this.stateBeforeDeclaration(c);
					break;
				case State.BeforeComment:
					this.stateBeforeComment(c);
					break;
				case State.InProcessingInstruction:
					this.stateInProcessingInstruction(c);
					break;
				case State.InEntity: this.stateInEntity();
			}
			this.index++;
		}
		this.cleanup();
	}
	finish() {
		if (this.state === State.InEntity) {
			this.entityDecoder.end();
			this.state = this.baseState;
		}
		this.handleTrailingData();
		this.cbs.onend();
	}
	handleTrailingCommentLikeData(endIndex) {
		if (this.state !== State.InCommentLike) return false;
		if (this.currentSequence === Sequences.CdataEnd) {
			if (this.xmlMode) {
				if (this.sectionStart < endIndex) this.cbs.oncdata(this.sectionStart, endIndex, 0);
			} else {
				const cdataStart = this.sectionStart - Sequences.Cdata.length - 1;
				this.cbs.oncomment(cdataStart, endIndex, 0);
			}
		} else {
			const offset = this.xmlMode ? 0 : Math.min(this.sequenceIndex, Sequences.CommentEnd.length - 1);
			this.cbs.oncomment(this.sectionStart, endIndex, offset);
		}
		return true;
	}
	handleTrailingMarkupDeclaration(endIndex) {
		if (this.xmlMode) switch (this.state) {
			case State.InSpecialComment:
			case State.BeforeComment:
			case State.CDATASequence:
			case State.DeclarationSequence:
			case State.InDeclaration:
				this.cbs.ontext(this.sectionStart, endIndex);
				return true;
			default: return false;
		}
		switch (this.state) {
			case State.BeforeDeclaration:
			case State.InSpecialComment:
			case State.BeforeComment:
			case State.CDATASequence:
				this.cbs.oncomment(this.sectionStart, endIndex, 0);
				return true;
			case State.DeclarationSequence:
				if (this.sequenceIndex !== Sequences.Doctype.length) this.cbs.oncomment(this.sectionStart, endIndex, 0);
				return true;
			case State.InDeclaration: return true;
			default: return false;
		}
	}
	handleTrailingData() {
		const endIndex = this.buffer.length + this.offset;
		if (this.handleTrailingCommentLikeData(endIndex) || this.handleTrailingMarkupDeclaration(endIndex)) return;
		if (this.sectionStart >= endIndex) return;
		switch (this.state) {
			case State.InTagName:
			case State.BeforeAttributeName:
			case State.BeforeAttributeValue:
			case State.AfterAttributeName:
			case State.InAttributeName:
			case State.InAttributeValueSq:
			case State.InAttributeValueDq:
			case State.InAttributeValueNq:
			case State.InClosingTagName: break;
			default: this.cbs.ontext(this.sectionStart, endIndex);
		}
	}
	emitCodePoint(cp, consumed) {
		if (this.baseState !== State.Text && this.baseState !== State.InSpecialTag) {
			if (this.sectionStart < this.entityStart) this.cbs.onattribdata(this.sectionStart, this.entityStart);
			this.sectionStart = this.entityStart + consumed;
			this.index = this.sectionStart - 1;
			this.cbs.onattribentity(cp);
		} else {
			if (this.sectionStart < this.entityStart) this.cbs.ontext(this.sectionStart, this.entityStart);
			this.sectionStart = this.entityStart + consumed;
			this.index = this.sectionStart - 1;
			this.cbs.ontextentity(cp, this.sectionStart);
		}
	}
};
// src/extract/markup/elements.ts
const VOID$1 = new Set("area base br col embed hr img input link meta param source track wbr".split(" "));
function elementsOf(source) {
	const elements = [];
	const open = [];
	const base = source.start;
	let element;
	let attribute;
	const endStartTag = (index, isEmpty) => {
		const end = base + index + 1;
		element.content = {
			start: end,
			end: isEmpty ? end : require_grammars.endOf(source)
		};
		element.end = end;
		elements.push(element);
		if (!isEmpty) open.push(element);
	};
	const ignored = () => {};
	const tokenizer = new Tokenizer({
		decodeEntities: false,
		recognizeSelfClosing: true
	}, {
		onopentagname(from, to) {
			const start = base + from - 1;
			const content = {
				start,
				end: start
			};
			element = {
				name: source.text.slice(from, to),
				start,
				end: start,
				attributes: [],
				content,
				parent: open.at(-1)
			};
		},
		onattribname(from, to) {
			element.attributes.push(attribute = {
				name: {
					start: base + from,
					end: base + to
				},
				quoted: false
			});
		},
		onattribdata(from, to) {
			attribute.value = {
				start: attribute.value?.start ?? base + from,
				end: base + to
			};
		},
		onattribend: (quote) => void (attribute.quoted = quote === QuoteType.Single || quote === QuoteType.Double),
		onopentagend: (index) => endStartTag(index, VOID$1.has(element.name.toLowerCase())),
		onselfclosingtag: (index) => endStartTag(index, true),
		onclosetag(from, to) {
			const name = source.text.slice(from, to).toLowerCase();
			const closed = open.slice(-200).findLast((candidate) => candidate.name.toLowerCase() === name);
			if (!closed) return;
			for (const inner of open.splice(open.lastIndexOf(closed))) inner.end = inner.content.end = base + from - 2;
			closed.end = base + to + 1;
		},
		onattribentity: ignored,
		oncdata: ignored,
		oncomment: ignored,
		ondeclaration: ignored,
		onend: ignored,
		onprocessinginstruction: ignored,
		ontext: ignored,
		ontextentity: ignored
	});
	tokenizer.write(source.text);
	tokenizer.end();
	return elements;
}
function attributeOf(source, element, name) {
	const attribute = element.attributes.find((candidate) => require_grammars.textOf(source, candidate.name).toLowerCase() === name);
	if (!attribute) return void 0;
	const { value = {
		start: attribute.name.end,
		end: attribute.name.end
	} } = attribute;
	return {
		text: require_grammars.textOf(source, value),
		start: value.start
	};
}
function startTagsOf(source, elements) {
	let text = "";
	const anchors = [];
	const copy = (offset, piece) => {
		anchors.push({
			index: text.length,
			offset
		});
		text += piece;
	};
	for (const { name, start, attributes } of elements) {
		if (attributes.length === 0 || /^(?:script|style)$/i.test(name)) continue;
		copy(start, `<${name.replace(/[^a-z\d:-]/gi, "-")}`);
		for (const { name: nameSpan, value, quoted } of attributes) {
			text += " ";
			copy(nameSpan.start, require_grammars.textOf(source, nameSpan).replace(/[<>"'/=\s\0]/g, "_"));
			if (!value || value.start === value.end) continue;
			text += "=";
			const written = require_grammars.textOf(source, quoted ? {
				start: value.start - 1,
				end: value.end + 1
			} : value);
			copy(value.start - Number(quoted), written.replace(quoted ? /\0/g : /[<>"'=\s\0]/g, "_"));
		}
		text += " />";
	}
	return {
		text,
		locate(index) {
			const anchor = anchors[require_assets.partitionPoint(anchors, (candidate) => candidate.index <= index) - 1];
			return anchor ? anchor.offset + index - anchor.index : source.start;
		}
	};
}
// src/extract/markup/directives.ts
const STYLE_DIRECTIVE = /^(style:|\[style\.|(?=--\w))([\w-]+)/;
const TRANSITION = /^transition(?:-?group)?$/i;
const ANGULAR_BLOCK = /@(?:let\s+\w+\s*=[^;@]*|for\s*\([^;@]*)/g;
function readDirectives(element, source, reading) {
	for (const attribute of element.attributes) {
		const name = require_grammars.textOf(source, attribute.name);
		const [, prefix, property] = STYLE_DIRECTIVE.exec(name) ?? [];
		if (prefix !== void 0 && property) readInlineStyle({
			kind: "record",
			entries: [{
				key: {
					kind: "text",
					text: property,
					start: attribute.name.start + prefix.length
				},
				value: () => printed(attribute, source, reading)
			}]
		}, reading);
		else if (name === "style") {
			const value = printed(attribute, source, reading);
			if (value.kind === "record" || value.kind === "choice") readInlineStyle(value, reading);
		}
	}
	if (TRANSITION.test(element.name)) readTransition(reading.facts, "vue", nameOf(element, source, reading), element.start);
}
function readControlFlow({ text, start }, { facts }) {
	for (const { 0: block, index } of text.matchAll(ANGULAR_BLOCK)) readQuotedWords(facts, block, start + index);
}
function nameOf(transition, source, reading) {
	const named = (wanted) => transition.attributes.find(({ name }) => wanted.test(require_grammars.textOf(source, name)));
	const name = named(/^(?:(?:v-bind)?:)?name$/);
	if (name) return printed(name, source, reading);
	return named(/^v-bind$/) ? require_grammars.UNKNOWN : {
		kind: "text",
		text: "v",
		start: transition.start
	};
}
function printed({ name, value }, source, reading) {
	if (!value) return require_grammars.UNKNOWN;
	const content = require_grammars.slice(source, value);
	if (/^(?:\[|:|v-bind:)/.test(require_grammars.textOf(source, name))) return reading.evaluate("expression", content);
	let whole = require_grammars.valueOf(content);
	while (whole.kind === "sequence" && whole.parts.length === 1) whole = whole.parts[0];
	return whole;
}
// src/extract/markup/markup.ts
const STYLE_LANGUAGES = {
	postcss: "css",
	pcss: "css",
	"text/css": "css",
	"": "css"
};
function markup(dialect = {}) {
	return { read(source, reading) {
		const elements = elementsOf(source);
		for (const element of elements) {
			reading.block(element);
			readResource(element, source, reading, dialect);
		}
		for (const element of elements) {
			readDirectives(element, source, reading);
			dialect.visit?.(element, source, reading);
		}
		readControlFlow(source, reading);
		const code = startTagsOf(source, elements);
		if (code.text === "") return;
		const elementAt = (offset) => elements[require_assets.partitionPoint(elements, ({ start }) => start <= offset) - 1];
		const contents = contentsOf(elements);
		const described = require_assets.memoize((element) => element && elementNamed(element.name, contents.get(element) ?? "nothing"));
		readTree(new Parsed("html", source, reading, code), reading, {
			elementOf: (_, offset) => described(elementAt(offset)),
			stays(offset) {
				const element = elementAt(offset);
				return element !== void 0 && /^[a-z][a-z\d]*$/.test(element.name) && !dialect.isExposed?.(element);
			}
		});
	} };
}
function readResource(element, source, reading, dialect) {
	const name = element.name.toLowerCase();
	if (name !== "script" && name !== "style" && name !== "link") return;
	const attribute = (wanted) => attributeOf(source, element, wanted)?.text.toLowerCase();
	const scope = name === "style" ? dialect.styleScope?.(attribute, element) ?? "sheet" : "sheet";
	const address = attributeOf(source, element, name === "link" ? "href" : "src");
	if (address && (name !== "link" || /stylesheet/.test(attribute("rel") ?? "") || attribute("as") === "style")) {
		const written = reading.text.slice(address.start, address.start + address.text.length);
		const specifier = require_pattern.isPattern(address.text) && /["']([^"']+\.\w+)["']/.exec(written)?.[1] || address.text;
		const kind = scope === "component" ? "component-style" : name === "script" ? "script" : "link";
		reading.facts.imports.push({
			kind,
			specifier,
			start: address.start,
			end: address.start + address.text.length
		});
	}
	const content = require_grammars.slice(source, element.content);
	if (name === "link" || content.text.trim() === "") return;
	const language = attribute("lang") ?? attribute("type") ?? "";
	if (name === "script") reading.read(scriptLanguage(language), content);
	else readStylesheet(content, reading, {
		dialect: STYLE_LANGUAGES[language] ?? language.replace("text/", ""),
		scope
	});
}
function scriptLanguage(type) {
	if (/^(?:ts|.*typescript)$/.test(type)) return "typescript";
	if (/^(?:|module|jsx?|tsx|.*(?:javascript|ecmascript|babel|jsx))$/.test(type)) return "javascript";
	return /html|template|tmpl|handlebars|mustache/.test(type) ? "page" : "text";
}
// src/extract/components/braces.ts
const MARKUP_TOKEN = /<!--|<\/?(?:[A-Za-z][^\s/<>{]*|(?=>))|\{/g;
const TAG_TOKEN = /["'`{>]/g;
const CODE_TOKEN = /\/\/|\/\*|[{}"'`/<]/g;
const TEMPLATE_TOKEN = /\\[^]|\$\{|`/g;
const STRING_OR_REGEX = /"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?|\/(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.)*\]?)*\/?/y;
const ELEMENT_START = /\s*<(?:[A-Za-z>]|!--)/y;
const OPERAND_MAY_FOLLOW = /(?:[(,=:?&|![{;]|=>|\breturn)$/;
const RAW = /^(?:script|style)$/;
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
var BraceScanner = class {
	#text;
	#dialect;
	#at = 0;
	#afterComment = 0;
	constructor(text, dialect) {
		this.#text = text;
		this.#dialect = dialect;
	}
	markup(depth = 0) {
		const start = this.#at;
		const code = [];
		let open = 0;
		for (let token; token = this.#next(MARKUP_TOKEN);) {
			if (token === "{") code.push(this.#code(depth));
			else if (token === "<!--") this.#skipPast("-->");
			else if (token.startsWith("</")) {
				this.#skipPast(">");
				open--;
			} else if (this.#startTag(token.slice(1), code, depth)) open++;
			if (depth > 0 && open <= 0 && !this.#sees(ELEMENT_START, this.#at)) break;
		}
		return {
			start,
			end: this.#at,
			code
		};
	}
	#startTag(name, code, depth) {
		const start = this.#at;
		let quote;
		const bracesInQuotes = this.#dialect === "svelte" && !RAW.test(name);
		for (let token; (token = this.#next(TAG_TOKEN)) && (quote || token !== ">");) if (token === "{" && (!quote || bracesInQuotes)) code.push(this.#code(depth));
		else if (token === quote) quote = void 0;
		else if (!quote && token === "`") code.push(this.#template(depth));
		else quote ??= token;
		if (this.#text[this.#at - 2] === "/" || VOID.test(name)) return false;
		if (!RAW.test(name) && !/\sis:raw\b/.test(this.#text.slice(start, this.#at))) return true;
		this.#skipPast(`</${name}`);
		this.#skipPast(">");
		return false;
	}
	#code(depth) {
		require_grammars.checkDepth(depth);
		const start = this.#at - 1;
		const markup = [];
		if (this.#dialect === "svelte" && this.#sees(/\/[a-z]+\s*\}/y, this.#at)) this.#at++;
		for (let open = 1, token; open > 0 && (token = this.#next(CODE_TOKEN));) if (token === "{" || token === "}") open += token === "{" ? 1 : -1;
		else if (token === "`") this.#template(depth + 1);
		else if (token.length === 2) this.#afterComment = this.#skipPast(token === "//" ? "\n" : "*/");
		else if (token === "<") {
			if (this.#dialect !== "astro" || !this.#sees(ELEMENT_START, this.#at - 1) || !this.#isOperand()) continue;
			this.#at--;
			markup.push(this.markup(depth + 1));
		} else if (token !== "/" || this.#isOperand()) {
			this.#at--;
			this.#next(STRING_OR_REGEX);
		}
		return {
			start,
			end: this.#at,
			markup
		};
	}
	#template(depth) {
		const start = this.#at - 1;
		for (let token; (token = this.#next(TEMPLATE_TOKEN)) && token !== "`";) if (token === "${") this.#code(depth + 1);
		return {
			start,
			end: this.#at,
			markup: []
		};
	}
	#isOperand() {
		let end = this.#at - 1;
		while (end > this.#afterComment && /\s/.test(this.#text[end - 1])) end--;
		return end === this.#afterComment || OPERAND_MAY_FOLLOW.test(this.#text.slice(Math.max(0, end - 7), end));
	}
	#next(pattern) {
		pattern.lastIndex = this.#at;
		const token = pattern.exec(this.#text)?.[0];
		this.#at = token === void 0 ? this.#text.length : pattern.lastIndex;
		return token;
	}
	#sees(sticky, at) {
		sticky.lastIndex = at;
		return sticky.test(this.#text);
	}
	#skipPast(text) {
		const index = this.#text.indexOf(text, this.#at);
		return this.#at = index < 0 ? this.#text.length : index + text.length;
	}
};
// src/extract/components/expressions.ts
const CLASS_ATTRIBUTE = /\sclass\s*=\s*(?:"[^"]*"?|'[^']*'?|\uFFFC+)/g;
const OBJECT_KEY = /(?<=[{,])(\s*)([A-Za-z_]\w*)(?=\s*[:,}])/g;
function readWithExpressions(html, source, expressions, reading) {
	const placeholders = expressions.map(({ start, end, role }) => ({
		start,
		end,
		role,
		value: require_grammars.UNKNOWN
	}));
	const { text } = require_grammars.mask(source, placeholders);
	const classes = [...text.matchAll(CLASS_ATTRIBUTE)].map(({ 0: attribute, index }) => ({
		start: source.start + index,
		end: source.start + index + attribute.length
	}));
	const isInClass = (offset) => (classes[require_assets.partitionPoint(classes, ({ end }) => end <= offset)]?.start ?? offset) < offset;
	const values = expressions.map(({ start, code }) => require_assets.once(() => {
		if (require_grammars.endOf(code) < require_grammars.endOf(source)) return reading.evaluate(isInClass(start) ? "binding" : "expression", code);
		readWords(reading.facts, code.text, code.start);
		return require_grammars.UNKNOWN;
	}));
	const slots = expressions.map(({ start, end, role }, index) => ({
		start,
		end,
		role,
		get value() {
			return values[index]();
		}
	}));
	html.read(require_grammars.mask(source, slots), reading);
	for (const evaluate of values) evaluate();
}
function readKeysIfComputed({ text, start }, { facts }) {
	if (!facts.computesClasses) return;
	for (const { 1: space = "", 2: key = "", index } of text.matchAll(OBJECT_KEY)) if (!facts.words.has(key)) readWords(facts, key, start + index + space.length);
}
// src/extract/components/astro.ts
const OPENING_FENCE = /^\s*(?:<!--[^]*?-->\s*)?---/;
const CLOSING_FENCE = /^[ \t]*---/m;
const html$2 = markup({
	styleScope: (attribute) => (attribute("is:global") ?? attribute("is:inline")) === void 0 ? "component" : "sheet",
	visit(element, source, { facts }) {
		const variables = element.name === "style" && attributeOf(source, element, "define:vars");
		if (!variables) return;
		const value = require_grammars.valueOf(require_grammars.slice(source, {
			start: variables.start,
			end: variables.start + variables.text.length
		}));
		for (const { text, start } of require_grammars.textsOf(value)) facts.uses.push({
			kind: "property",
			name: `--${text}`,
			start,
			end: start + text.length,
			evidence: "exact",
			role: "sets"
		});
	}
});
const astro = { read(source, reading) {
	const { script, body } = splitFrontMatter(source);
	if (script) reading.read("typescript", script);
	const template = {
		...body,
		text: body.text.replace(/(?<=\s)class:list(?=\s*=)/g, "class     ")
	};
	readMarkup(new BraceScanner(template.text, "astro").markup(), template, reading);
	if (script) readKeysIfComputed(script, reading);
} };
function splitFrontMatter(source) {
	const from = OPENING_FENCE.exec(source.text)?.[0].length;
	const closing = from === void 0 ? null : CLOSING_FENCE.exec(source.text.slice(from));
	if (from === void 0 || !closing) return { body: source };
	const end = source.start + from + closing.index;
	return {
		script: require_grammars.slice(source, {
			start: source.start + from,
			end
		}),
		body: require_grammars.slice(source, {
			start: end + closing[0].length,
			end: require_grammars.endOf(source)
		})
	};
}
function readMarkup(run, template, reading) {
	const placed = ({ start, end }) => ({
		start: template.start + start,
		end: template.start + end
	});
	const expressions = run.code.map((code) => {
		const inner = template.text[code.start] === "{" ? {
			start: code.start + 1,
			end: code.end - Number(template.text[code.end - 1] === "}")
		} : code;
		const elements = code.markup.map((nested) => ({
			...placed(nested),
			role: "value",
			value: require_grammars.NOTHING
		}));
		return {
			...placed(code),
			role: "value",
			code: require_grammars.mask(require_grammars.slice(template, placed(inner)), elements)
		};
	});
	readWithExpressions(html$2, require_grammars.slice(template, placed(run)), expressions, reading);
	for (const nested of run.code.flatMap((code) => code.markup)) readMarkup(nested, template, reading);
}
// src/extract/components/glimmer.ts
const COMMENT_STRING_OR_TEMPLATE = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|<template>([^]*?)(?:<\/template>|$)/g;
const glimmer = { read(source, reading) {
	const slots = [];
	const templates = [];
	for (const { 0: whole, 1: content, index } of source.text.matchAll(COMMENT_STRING_OR_TEMPLATE)) {
		if (content === void 0) continue;
		const start = source.start + index;
		slots.push({
			start,
			end: start + whole.length,
			role: "value",
			value: require_grammars.UNKNOWN
		});
		const from = start + 10;
		templates.push(require_grammars.slice(source, {
			start: from,
			end: from + content.length
		}));
	}
	reading.read("typescript", require_grammars.mask(source, slots));
	for (const template of templates) {
		reading.read("handlebars", template);
		readMembers(template, reading);
	}
} };
function readMembers(template, { moduleBindings, facts }) {
	if (moduleBindings.size === 0) return;
	for (const { 0: path, 1: name = "", 2: member, index } of template.text.matchAll(/(?<=[\s{(=])([\w$]+)(?:\.([\w-]+))?/g)) {
		const module = moduleBindings.get(name);
		if (module === void 0) continue;
		const end = template.start + index + path.length;
		const span = {
			start: end - (member ?? name).length,
			end
		};
		facts.uses.push({
			kind: "class",
			name: member ?? "￼",
			...span,
			evidence: member ? "exact" : "pattern",
			role: "sets",
			module
		});
	}
}
// src/extract/components/svelte.ts
const KEYWORD = /^\{\s*(?:(:else\s+if\b|[#:/@][a-z]+\b)|\.\.\.)?/;
const ROLES = {
	"#": "open",
	":": "branch",
	"/": "close"
};
const html$1 = markup({ styleScope: (attribute, { parent }) => attribute("global") !== void 0 || parent && parent.end > parent.content.start ? "sheet" : "component" });
const svelte = { read(source, reading) {
	const expressions = new BraceScanner(source.text, "svelte").markup().code.map(({ start, end }) => expressionOf(require_grammars.slice(source, {
		start: source.start + start,
		end: source.start + end
	})));
	readWithExpressions(html$1, source, expressions, reading);
	if (!reading.facts.computesClasses) return;
	for (const { name, content } of elementsOf(source)) if (name === "script") readKeysIfComputed(require_grammars.slice(source, content), reading);
} };
function expressionOf(tag) {
	const [opening = "", keyword = ""] = KEYWORD.exec(tag.text) ?? [];
	const span = {
		start: tag.start,
		end: tag.start + tag.text.length
	};
	const inner = {
		start: span.start + opening.length,
		end: span.end - Number(tag.text.endsWith("}"))
	};
	const names = /^#(?:each|await)$/.test(keyword) ? require_grammars.textOf(tag, inner).search(/\s(?:as|then|catch)\s/) : -1;
	const code = require_grammars.slice(tag, names < 0 ? inner : {
		start: inner.start,
		end: inner.start + names
	});
	return {
		...span,
		role: keyword === ":else" ? "else" : ROLES[keyword[0] ?? ""] ?? "value",
		code
	};
}
// src/extract/components/vue.ts
const WRAPPER = /^(?:template|transition|keep-?alive|suspense|client-?only)$/i;
const BLOCK_START = /<!--[^]*?(?:-->|$)|<[A-Za-z]/g;
const LONGEST_START_TAG = 2e3;
const dialect = {
	styleScope: (attribute) => attribute("module") !== void 0 ? "module" : attribute("scoped") !== void 0 ? "component" : "sheet",
	isExposed(element) {
		let parent = element.parent;
		while (parent && WRAPPER.test(parent.name)) parent = parent.parent;
		return !parent || /[A-Z-]/.test(parent.name);
	}
};
const html = markup(dialect);
function readTemplate(template, source, reading) {
	const address = attributeOf(source, template, "src");
	if (address) {
		const { text: specifier, start } = address;
		reading.facts.imports.push({
			kind: "component-template",
			specifier,
			start,
			end: start + specifier.length
		});
	}
	const content = require_grammars.slice(source, template.content);
	const language = languageOf$1(template, source);
	if (language !== "html") return reading.read(language === "jade" ? "pug" : language, content);
	const slots = interpolationsOf(content);
	for (const { start, end } of slots) reading.evaluate("expression", require_grammars.slice(content, {
		start: start + 2,
		end: end - 2
	}));
	html.read(require_grammars.mask(content, slots), reading);
}
function languageOf$1(template, source) {
	return attributeOf(source, template, "lang")?.text.toLowerCase() || "html";
}
function interpolationsOf({ text, start }) {
	const slots = [];
	const opening = /<!--|\{\{/g;
	for (let found; found = opening.exec(text);) {
		const isComment = found[0] === "<!--";
		const end = text.indexOf(isComment ? "-->" : "}}", opening.lastIndex);
		if (end < 0) break;
		if (!isComment) slots.push({
			start: start + found.index,
			end: start + end + 2,
			role: "value",
			value: require_grammars.UNKNOWN
		});
		opening.lastIndex = end + 2;
	}
	return slots;
}
function blocksOf$1(source) {
	const blocks = [];
	let hasTemplate = false;
	const starts = new RegExp(BLOCK_START);
	for (let found; found = starts.exec(source.text);) {
		if (found[0].startsWith("<!")) continue;
		const start = source.start + found.index;
		let [block] = elementsOf(require_grammars.slice(source, {
			start,
			end: start + LONGEST_START_TAG
		}));
		if (!block) {
			starts.lastIndex += LONGEST_START_TAG;
			continue;
		}
		if (!hasTemplate && block.name === "template" && languageOf$1(block, source) === "html") {
			hasTemplate = true;
			const rest = require_grammars.slice(source, {
				start,
				end: require_grammars.endOf(source)
			});
			block = elementsOf(require_grammars.mask(rest, interpolationsOf(rest)))[0] ?? block;
		} else if (source.text[block.content.start - source.start - 2] !== "/") {
			const close = source.text.indexOf(`</${block.name}`, block.content.start - source.start);
			block.end = block.content.end = close < 0 ? require_grammars.endOf(source) : source.start + close;
		}
		blocks.push(block);
		starts.lastIndex = block.content.end - source.start;
	}
	return blocks;
}
// src/extract/components/index.ts
const COMPONENT_LANGUAGES = {
	vue: {
		extensions: ["vue"],
		family: "markup",
		read(source, reading) {
			const blocks = blocksOf$1(source);
			const named = (name) => blocks.filter((block) => block.name === name);
			for (const style of named("style")) {
				const module = attributeOf(source, style, "module");
				if (module) reading.moduleBindings.set(module.text || "$style", attributeOf(source, style, "src")?.text ?? "");
			}
			for (const block of [...named("script"), ...named("style")]) {
				reading.block(block);
				readResource(block, source, reading, dialect);
			}
			for (const template of named("template")) readTemplate(template, source, reading);
			for (const script of named("script")) readKeysIfComputed(require_grammars.slice(source, script.content), reading);
			for (const { name, content } of blocks) if (!/^(?:template|script|style|docs?)$/.test(name)) readQuotedWords(reading.facts, require_grammars.slice(source, content).text.replaceAll("\\\"", "  "), content.start);
		}
	},
	svelte: {
		extensions: ["svelte"],
		family: "markup",
		...svelte
	},
	astro: {
		extensions: ["astro"],
		family: "markup",
		...astro
	},
	glimmer: {
		extensions: ["gjs", "gts"],
		family: "code",
		...glimmer
	},
	binding: {
		extensions: [],
		family: "code",
		...templateCode("binding")
	},
	expression: {
		extensions: [],
		family: "code",
		...templateCode("expression")
	}
};
// src/extract/indented/ruby.ts
const RUBY$1 = {
	code: "ruby",
	interpolation: /#\{/g
};
const HASH_KEY = /(?::?["']([^"'\n]+)["']|:?([\w-]+))(?::|\s*=>)\s*/dy;
const ATTRIBUTE = /\s*([^\s"'=<>/()[\]{}*]+)(\s*==?\s*)?/dy;
function readStatement$1(template, runsOn) {
	const start = template.at;
	const takeLine = () => template.fragment(template.restOfLine()).text.trimEnd();
	while (runsOn.test(takeLine()) && template.take(/\s+/y));
	template.run({
		start,
		end: template.at
	});
}
function readHash(template, tag, { start, end }) {
	const { text } = template;
	for (let at = start; at < end;) {
		at += require_grammars.matchAt(/(?:\s|#(?!\{).*)*/y, text, at)[0].length;
		const stop = require_grammars.endOfCode(text, at, end, (index) => text[index] === ",");
		const key = require_grammars.matchAt(HASH_KEY, text, at);
		const from = at + (key?.[0].length ?? 0);
		const code = {
			start: from,
			end: from + text.slice(from, stop).trimEnd().length
		};
		const name = key?.indices[1] ?? key?.indices[2];
		if (name) tag.set(tag.textAt({
			start: name[0],
			end: name[1]
		}), template.evaluate(code));
		else if (code.end > from) tag.spread(template.run(code));
		at = stop + 1;
	}
}
function takeAttribute(template, tag, limit, isWrapped) {
	const { text } = template;
	const takeValue = () => template.takeUpTo(require_grammars.endOfCode(text, template.at, limit, (index) => /\s/.test(text[index])));
	if (template.take(isWrapped ? /\s*\*(?=\S)/y : /[ \t]*\*(?=[\w@{])/y)) {
		if (text[template.at] === "{") readHash(template, tag, template.takeBrackets());
		else tag.spread(template.run(takeValue()));
		return true;
	}
	const match = require_grammars.matchAt(ATTRIBUTE, text, template.at);
	if (!match || template.at + match[0].length > (isWrapped ? limit : template.lineEnd)) return false;
	if (!isWrapped && (!match[2] || match[1] === ":")) return false;
	template.at += match[0].length;
	const [start, end] = match.indices[1];
	tag.set(tag.textAt({
		start,
		end
	}), match[2] ? template.evaluate(takeValue()) : void 0);
	return true;
}
function readAttributeList$1(template, tag) {
	const { start, end } = template.takeBrackets();
	const after = template.at;
	template.at = start;
	while (template.at < end) if (!takeAttribute(template, tag, end, true)) template.take(/\s+|[^]/y);
	template.at = after;
}
// src/extract/indented/tag.ts
const CAPTURES = [
	[/^(?:class|className|ngClass)$/, "class"],
	[/(?:[-_]c|C)lass(?:es|[-_]?[nN]ames?)?$/, "class.maybe"],
	[/^id$/, "id"],
	[/^(?:for|form|list|headers|popovertarget|aria-(?:controls|describedby|labelledby|owns))$/, "id.select"],
	[/^style$/, "style"],
	[/^(?:alt|title|placeholder|aria-\w+|content|src|srcset|action|method|rel|type|role|lang|target|d)$/, "prose"]
];
const PLAIN_ELEMENT = /^[a-z][a-z\d]*$/;
var Tag = class {
	name;
	#template;
	#start;
	#stays;
	#element;
	#values = new Map();
	constructor(template, name) {
		this.name = name;
		this.#template = template;
		this.#element = elementNamed(name);
		this.#start = template.offsetOf(Math.max(0, template.at - name.length));
		this.#stays = PLAIN_ELEMENT.test(name) && PLAIN_ELEMENT.test(template.parent);
		if (!/^(?:template|transition)$/i.test(name)) template.parent = name;
	}
	takeShorthand(pattern) {
		const written = this.#template.take(pattern)?.[0];
		if (!written) return false;
		const { at } = this.#template;
		this.#sink(written[0] === "." ? "class" : "id", this.textAt({
			start: at - written.length + 1,
			end: at
		}));
		return true;
	}
	textAt({ start, end }) {
		return {
			kind: "text",
			text: this.#template.text.slice(start, end),
			start: this.#template.offsetOf(start)
		};
	}
	set(key, value = require_grammars.NOTHING) {
		const { text: name } = key;
		this.#values.set(name, value);
		if (/^data-/i.test(name)) this.#sink("attribute", key);
		if (name === "data") return this.#setData(value);
		if (name === "href") return require_grammars.textsOf(value)[0]?.text.startsWith("#") ? this.#sink("selector", value) : void 0;
		this.#sink(CAPTURES.find(([pattern]) => pattern.test(name))?.[1] ?? "string", value);
	}
	spread(value) {
		for (const option of require_grammars.alternativesOf(value)) if (option.kind !== "record") this.#sink("class", require_grammars.UNKNOWN);
		else for (const entry of option.entries) for (const key of require_grammars.textsOf(entry.key)) this.set(key, entry.value());
	}
	finish() {
		const { facts } = this.#template.reading;
		const isSheet = this.name === "link" && /stylesheet/.test(this.#written("rel")?.text ?? "");
		const address = isSheet ? this.#written("href") : this.name === "script" ? this.#written("src") : void 0;
		if (address) {
			const { text: specifier, start } = address;
			facts.imports.push({
				kind: isSheet ? "link" : "script",
				specifier,
				start,
				end: start + specifier.length
			});
		}
		if (/^transition(?:-?group)?$/i.test(this.name)) readTransition(facts, "vue", this.#values.get("name") ?? {
			kind: "text",
			text: "v",
			start: this.#start
		}, this.#start);
	}
	get contentLanguage() {
		const type = this.#written("type")?.text ?? "";
		if (this.name === "style") return "css";
		if (this.name !== "script") return void 0;
		return /^$|module|script|babel/.test(type) ? "javascript" : /html|template/.test(type) ? "plain" : "text";
	}
	#setData(value) {
		for (const option of require_grammars.alternativesOf(value)) for (const entry of option.kind === "record" ? option.entries : []) for (const key of require_grammars.textsOf(entry.key)) this.#sink("attribute", key, { prefix: "data-" });
	}
	#written(name) {
		return require_grammars.fragmentOf(this.#values.get(name) ?? require_grammars.NOTHING);
	}
	#sink(capture, value, settings = {}) {
		SINKS[capture]({
			value,
			reading: this.#template.reading,
			stays: this.#stays,
			element: this.#element,
			settings
		});
	}
};
// src/extract/indented/template.ts
const FILTER_LANGUAGES = {
	javascript: "javascript",
	babel: "javascript",
	typescript: "typescript",
	markdown: "markdown",
	"markdown-it": "markdown",
	md: "markdown",
	erb: "erb",
	ruby: "ruby"
};
const NEXT_LINE = /^([ \t]*)\S/gm;
var Template$1 = class {
	text;
	reading;
	syntax;
	at = 0;
	parent = "";
	#source;
	#indent = 0;
	#lineEnd = -1;
	#printed = [];
	constructor(source, reading, syntax) {
		this.#source = source;
		this.text = source.text;
		this.reading = reading;
		this.syntax = syntax;
	}
	read() {
		const open = [];
		const closeFrom = (indent) => {
			while (open.length > 0 && open.at(-1).indent >= indent) this.reading.block({
				start: this.offsetOf(open.pop().start),
				end: this.offsetOf(this.at)
			});
		};
		for (let line; line = require_grammars.matchAt(NEXT_LINE, this.text, this.at);) {
			this.reading.checkTime();
			closeFrom(this.#indent = line[1].length);
			const start = this.at = line.index + this.#indent;
			this.parent = open.at(-1)?.parent ?? "";
			this.syntax.readLine(this);
			open.push({
				start,
				indent: this.#indent,
				parent: this.parent
			});
			this.restOfLine();
		}
		closeFrom(0);
		this.#readPrintedHtml();
	}
	offsetOf(index) {
		return this.#source.start + index;
	}
	fragment({ start, end }) {
		return require_grammars.slice(this.#source, {
			start: this.offsetOf(start),
			end: this.offsetOf(end)
		});
	}
	take(pattern) {
		const match = require_grammars.matchAt(pattern, this.text, this.at);
		if (match) this.at += match[0].length;
		return match;
	}
	takeUpTo(end) {
		return {
			start: this.at,
			end: this.at = end
		};
	}
	get lineEnd() {
		if (this.#lineEnd < this.at) this.#lineEnd = this.at + (require_grammars.matchAt(/.*/y, this.text, this.at)?.[0].length ?? 0);
		return this.#lineEnd;
	}
	restOfLine() {
		return this.takeUpTo(this.lineEnd);
	}
	restOfBlock() {
		const { start } = this.restOfLine();
		for (let line; (line = require_grammars.matchAt(NEXT_LINE, this.text, this.at)) && line[1].length > this.#indent;) {
			this.at = line.index;
			this.restOfLine();
		}
		return {
			start,
			end: this.at
		};
	}
	takeBrackets() {
		const start = this.at + 1;
		const end = require_grammars.endOfCode(this.text, start, this.text.length);
		this.at = Math.min(end + 1, this.text.length);
		if (end < this.text.length) return {
			start,
			end
		};
		this.reading.facts.problem ??= "it does not parse: a bracket or a quote is never closed";
		readWords(this.reading.facts, this.text.slice(start), this.offsetOf(start));
		return {
			start: end,
			end
		};
	}
	evaluate(span) {
		const code = this.text.slice(span.start, span.end);
		if (/^(?:"[^"]*"|'[^']*')$/.test(code)) return require_grammars.valueOf(this.interpolated({
			start: span.start + 1,
			end: span.end - 1
		}));
		if (/^:[\w-]+$/.test(code)) return require_grammars.valueOf(this.fragment({
			start: span.start + 1,
			end: span.end
		}));
		return this.run(span);
	}
	run(span) {
		return this.reading.evaluate(this.syntax.code, this.fragment(span));
	}
	interpolated(span) {
		const fragment = this.fragment(span);
		const slots = [];
		let readUpTo = span.start;
		for (const { 0: opener, index } of fragment.text.matchAll(this.syntax.interpolation)) {
			const start = span.start + index;
			if (start < readUpTo || this.text[start - 1] === "\\") continue;
			const close = require_grammars.endOfCode(this.text, start + opener.length, span.end);
			if (close === span.end) break;
			readUpTo = close + 1;
			const value = this.run({
				start: start + opener.length,
				end: close
			});
			slots.push({
				start: this.offsetOf(start),
				end: this.offsetOf(readUpTo),
				role: "value",
				value
			});
		}
		return require_grammars.mask(fragment, slots);
	}
	print(span) {
		const fragment = this.interpolated(span);
		if (/[<>=]/.test(fragment.text)) this.#printed.push(fragment);
	}
	readFilter(name, span) {
		if (/^(?:plain|preserve|cdata)$/.test(name)) return this.print(span);
		const content = name === "ruby" ? this.fragment(span) : this.interpolated(span);
		if (/^(?:css|s[ac]ss|less|stylus)$/.test(name)) readStylesheet(content, this.reading, {
			dialect: name,
			scope: "sheet"
		});
		else if (name !== "escaped") this.reading.read(Object.hasOwn(FILTER_LANGUAGES, name) ? FILTER_LANGUAGES[name] : "text", content);
	}
	#readPrintedHtml() {
		const start = this.#printed[0]?.start ?? 0;
		let text = "";
		let end = start;
		for (const piece of this.#printed) {
			if (piece.start < end) continue;
			text += " ".repeat(piece.start - end) + piece.text;
			end = require_grammars.endOf(piece);
		}
		if (/<[a-z]/i.test(text)) this.reading.read("html", {
			text,
			start,
			slots: this.#printed.flatMap(({ slots }) => slots)
		});
	}
};
function indented(syntax) {
	return { read(source, reading) {
		const { uses } = reading.facts;
		const before = uses.length;
		new Template$1(source, reading, syntax).read();
		const found = uses.splice(before).map((use) => [`${use.start} ${use.kind} ${use.evidence} ${use.name}`, use]);
		for (const use of new Map(found).values()) uses.push(use);
	} };
}
// src/extract/indented/haml.ts
const SHORTHAND$3 = /[.#][\w:@-]+(?:\/\d+)?/y;
const OUTPUT$1 = /[&!]?[=~](?!=)/y;
const RUNS_ON$1 = /,$|\s\|$/;
const haml = indented({
	...RUBY$1,
	readLine(template) {
		if (template.take(/!!!|\/!?\[/y)) return;
		if (template.take(/-#|\//y)) return void template.restOfBlock();
		const filter = template.take(/:([\w-]+)/y);
		if (filter) return template.readFilter(filter[1], template.restOfBlock());
		if (template.take(/-/y)) return readStatement$1(template, RUNS_ON$1);
		const start = template.take(/%([\w:-]+)|(?=[.#][\w-])/y);
		if (start) readTag$2(template, new Tag(template, start[1] ?? "div"));
		if (template.take(OUTPUT$1)) readStatement$1(template, RUNS_ON$1);
		else template.print(template.restOfLine());
	}
});
function readTag$2(template, tag) {
	while (tag.takeShorthand(SHORTHAND$3));
	for (;;) {
		const opener = template.text[template.at];
		if (opener === "{") readHash(template, tag, template.takeBrackets());
		else if (opener === "(") readAttributeList$1(template, tag);
		else if (opener === "[") {
			const { text, start } = template.fragment(template.takeBrackets());
			readWords(template.reading.facts, text, start);
		} else break;
	}
	tag.finish();
	template.take(/[<>/]*/y);
}
// src/extract/indented/pug-attributes.ts
const NAME = /(?:"([^"\n]*)"|'([^'\n]*)'|([^\s,=!]+))(\s*!?=\s*)?/dy;
const BINDING = /^(?:(?:[vx]-bind)?:|\[(?:attr\.)?)([\w.-]+)\]?$/d;
const DIRECTIVE = /^(?:[vx]-|[@#:(*[])/;
const TOGGLE = /^\[?class[:.]([\w-]+)/d;
function readAttributes$1(template, tag, { start, end }) {
	const { text } = template;
	for (let at = start; at < end;) {
		const match = require_grammars.matchAt(NAME, text, at);
		if (!match) {
			at++;
			continue;
		}
		const [from, to] = match.indices[1] ?? match.indices[2] ?? match.indices[3];
		const name = tag.textAt({
			start: from,
			end: Math.min(to, end)
		});
		at += match[0].length;
		if (match[4] && at < end) readAttribute(template, tag, name, {
			start: at,
			end: at = endOfValue(text, at, end)
		});
		else readAttribute(template, tag, name, void 0);
	}
}
function readAttribute(template, tag, name, code) {
	const partOfName = (pattern) => {
		const [from, to] = pattern.exec(name.text)?.indices[1] ?? [];
		return from === void 0 ? void 0 : {
			...name,
			text: name.text.slice(from, to),
			start: name.start + from
		};
	};
	const toggled = partOfName(TOGGLE);
	if (toggled) return tag.set({
		...name,
		text: "class"
	}, toggled);
	if (!code || !DIRECTIVE.test(name.text)) return tag.set(name, code && template.evaluate(code));
	const isQuoted = /^(?:"[^"]*"|'[^']*'|`[^`]*`)$/.test(template.fragment(code).text);
	const expression = template.fragment(isQuoted ? {
		start: code.start + 1,
		end: code.end - 1
	} : code);
	const unbroken = {
		...expression,
		text: expression.text.replace(/\\(?=\r?\n)/g, " ")
	};
	const bound = partOfName(BINDING);
	const value = template.reading.evaluate(/class$/i.test(bound?.text ?? "") ? "binding" : "expression", unbroken);
	if (bound) tag.set(bound, isQuoted ? value : require_grammars.UNKNOWN);
}
function endOfValue(text, from, limit) {
	let conditions = 0;
	return require_grammars.endOfCode(text, from, limit, (at) => {
		const character = text[at];
		if (character === "?" && !/[?.]/.test(text[at + 1]) && text[at - 1] !== "?") conditions++;
		if (character === ":") conditions--;
		if (character === ",") return true;
		if (!/\s/.test(character) || /[\s+*/%&|?:<>=!-]/.test(text[at - 1]) || conditions > 0) return false;
		return !require_grammars.matchAt(/\s+(?:[+/%&|?<>=!.-]|\*\s)/y, text, at);
	});
}
// src/extract/indented/pug.ts
const SHORTHAND$2 = /[.#][\w-]+/y;
const TAG$1 = /\+[ \t]*[\w-]*|\w(?:[\w:-]*\w)?|(?=[.#][\w-]|#\{)/y;
const WITHOUT_MARKUP = /(?:doctype|extends?|include|block|append|prepend|yield)(?![\w-])/y;
const CONDITION = /(?:else if|if|unless|while|case|else|(?:each|for)\s[\w$, ]+?\s(?:in|of))(?![\w-])/y;
const pug = indented({
	code: "typescript",
	interpolation: /[#!]\{|\{\{/g,
	readLine(template) {
		if (template.take(/\/\//y)) return void template.restOfBlock();
		if (template.take(WITHOUT_MARKUP)) return;
		if (template.take(/mixin +[\w-]+/y) || template.take(CONDITION)) return void template.run(template.restOfLine());
		const code = template.take(/-([ \t]*$)?/my);
		if (code) return readCode$1(template, code[1] === void 0 ? template.restOfLine() : template.restOfBlock());
		if (template.take(/when +/y)) {
			const { text, at, lineEnd } = template;
			template.run(template.takeUpTo(require_grammars.endOfCode(text, at, lineEnd, (index) => text[index] === ":")));
		}
		template.take(/(?:default)?: +/y);
		readElement(template, void 0, 0);
	}
});
function readCode$1(template, span) {
	const code = template.fragment(span);
	if (/["'`]/.test(code.text)) template.reading.read("typescript", code);
}
function readElement(template, limit, nesting) {
	require_grammars.checkDepth(nesting);
	const rest = () => template.takeUpTo(Math.max(template.at, limit ?? template.lineEnd));
	let tag;
	do {
		const filter = limit === void 0 && template.take(/:([\w-]+)(?:\([^()\n]*\))?/y);
		if (filter) return template.readFilter(filter[1], template.restOfBlock());
		const name = template.take(TAG$1);
		if (!name) break;
		readTag$1(template, tag = new Tag(template, name[0] || "div"));
	} while (template.take(/: +/y));
	if (template.take(/!?=/y)) return void template.run(rest());
	const span = limit === void 0 && template.take(/\.[ \t]*$/my) ? template.restOfBlock() : rest();
	if (tag?.contentLanguage) template.readFilter(tag.contentLanguage, span);
	else readText(template, span, nesting);
}
function readTag$1(template, tag) {
	if (template.take(/#(?=\{)/y)) template.run(template.takeBrackets());
	if (tag.name.startsWith("+") && template.take(/ *(?=\((?!\s*[\w-]+ *=))/y)) template.run(template.takeBrackets());
	for (;;) if (template.take(/&attributes(?=\()/y)) tag.spread(template.run(template.takeBrackets()));
	else if (template.text[template.at] === "(") readAttributes$1(template, tag, template.takeBrackets());
	else if (!tag.takeShorthand(SHORTHAND$2)) break;
	tag.finish();
}
function readText(template, span, nesting) {
	const text = template.text.slice(span.start, span.end);
	let printedUpTo = span.start;
	let open = 0;
	let start = 0;
	for (const { 0: bracket, index } of text.matchAll(/\\#\[|#?\[|\]/g)) {
		if (open === 0 && bracket !== "#[") continue;
		if (open === 0) start = span.start + index;
		open += bracket === "]" ? -1 : 1;
		if (open > 0) continue;
		template.print({
			start: printedUpTo,
			end: start
		});
		template.at = start + 2;
		readElement(template, span.start + index, nesting + 1);
		printedUpTo = span.start + index + 1;
		if (template.at > span.end) return;
	}
	template.print({
		start: printedUpTo,
		end: template.at = span.end
	});
}
// src/extract/indented/slim.ts
const SHORTHAND$1 = /[.#](?:[\p{L}\w-]|\/\d+|:[\w-])+/uy;
const TAG = /\w(?:[\w:-]*\w)?|(?=[.#][\p{L}\w-]|\*\S)/uy;
const ENGINE = /(javascript|css|s[ac]ss|less|ruby|markdown|coffee|erb|textile|rdoc)(?:[ \t]+[\w-]+=\S+)*:(?!\S)/y;
const OUTPUT = /[ \t]*==?['<>]*/y;
const RUNS_ON = /[,\\]$/;
const slim = indented({
	...RUBY$1,
	readLine(template) {
		if (template.take(/doctype\b|\/\[/y)) return;
		if (template.take(/\//y)) return void template.restOfBlock();
		if (template.take(/[|'>]/y)) return template.print(template.restOfBlock());
		if (template.take(/-/y) || template.take(OUTPUT)) return readStatement$1(template, RUNS_ON);
		for (;;) {
			const engine = template.take(ENGINE);
			if (engine) return template.readFilter(engine[1], template.restOfBlock());
			const name = template.take(TAG);
			if (!name) return template.print(template.restOfLine());
			const tag = new Tag(template, name[0] || "div");
			readAttributes(template, tag);
			if (template.take(OUTPUT)) return readStatement$1(template, RUNS_ON);
			if (template.take(/[ \t]*(?:\/|$)/my)) return;
			if (!template.take(/[ \t]*:[ \t]*/y)) return template.readFilter(tag.contentLanguage ?? "plain", template.restOfBlock());
		}
	}
});
function readAttributes(template, tag) {
	while (tag.takeShorthand(SHORTHAND$1));
	template.take(/[<>']*/y);
	if (template.take(/[ \t]*(?=[([]|\{(?!\{))/y)) readAttributeList$1(template, tag);
	else while (takeAttribute(template, tag, template.text.length, false));
	tag.finish();
}
// src/extract/indented/index.ts
const INDENTED_LANGUAGES = {
	sass: {
		extensions: ["sass"],
		family: "style",
		...stylesheet("sass")
	},
	stylus: {
		extensions: ["styl", "stylus"],
		family: "style",
		...stylesheet("stylus")
	},
	haml: {
		extensions: ["haml"],
		family: "markup",
		...haml
	},
	slim: {
		extensions: ["slim"],
		family: "markup",
		...slim
	},
	pug: {
		extensions: ["pug", "jade"],
		family: "markup",
		...pug
	}
};
// src/extract/prose/annotations.ts
const ATTRIBUTE_LIST = /^\{(?::|%)?\s*(?:[.#][\w-]|[\w-]+=)|^\{:/;
const SHORTHAND = /"[^"]*"|'[^']*'|(?<![^\s{:])(?:[.#][\w-]+)+/g;
const PROSE_KEY = /^(?:title|subtitle|description|summary|excerpt|tagline|authors?|date)$/i;
function isAttributeList(text) {
	return ATTRIBUTE_LIST.test(text);
}
function readAttributeList(facts, { text, start }, unsure) {
	for (const { 0: run, index } of text.matchAll(SHORTHAND)) {
		if (/^["']/.test(run)) continue;
		for (const { 0: written, index: within } of run.matchAll(/[.#][\w-]+/g)) {
			const name = {
				kind: "text",
				text: written.slice(1),
				start: start + index + within + 1
			};
			const options = {
				role: "sets",
				unsure: unsure || written === ".no_toc"
			};
			readNames(facts, name, {
				kind: written[0] === "." ? "class" : "id",
				...options
			});
		}
	}
	readArguments(facts, text, start);
}
function readArguments(facts, text, start) {
	const withoutProse = text.replace(/\b(?:title|alt|caption)="[^"]*"/g, (prose) => " ".repeat(prose.length));
	readQuotedWords(facts, withoutProse, start);
	for (const { 0: value, index } of withoutProse.matchAll(/(?<==)[\w-]+|\bdata-[\w-]+/g)) readWords(facts, value, start + index);
}
function readDirective$1(facts, { text, start }) {
	readWords(facts, text.includes("[!") ? text.toLowerCase() : text, start);
}
function readFrontMatter(facts, text, start) {
	for (const { 0: line, index } of text.matchAll(/.+/g)) {
		const [label = "", key = ""] = /^[\s-]*(\w[\w-]*)\s*[:=]/.exec(line) ?? [];
		if (!PROSE_KEY.test(key)) readWords(facts, line.slice(label.length), start + index + label.length);
	}
}
function readHeadings(facts, body, start) {
	for (const { 1: marks = "", 2: word = "", index } of body.matchAll(/^(#{1,6}[ \t]+)([\w-]+)[ \t#]*$/gm)) mention(facts, "id", word.toLowerCase(), start + index + marks.length);
}
function mention(facts, kind, name, start) {
	facts.uses.push({
		kind,
		name,
		start,
		end: start + name.length,
		evidence: "string",
		role: "mentions"
	});
}
// src/extract/prose/blocks.ts
const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\r?\n[^]*?\n(?:\1|\.\.\.)[ \t]*(?=\r?\n|$)/;
const QUOTES = /^(?: {0,3}> ?)*/;
const FENCE = /^(?:(?:[-*+]|\d+[.)])\s+)?(`{3,}(?!.*`)|~{3,})/;
const HIGHLIGHT = /^\{(?:%-?|\{<)\s*(?:highlight|codeblock)\b/;
const HIGHLIGHT_END = /\{(?:%-?|\{<)\s*(?:end|\/\s*)(?:highlight|codeblock)\b/;
const LIST_ITEM = /^(?:[-*+]|\d+[.)]) {1,4}(?=\S)/;
const BOX = /^(?:!!!|\?\?\?\+?|===|:|\[\^[^\]]*\]:)\s/;
const RAW_ELEMENT = /^<(script|style|pre)\b/i;
function blocksOf(text, isMdx) {
	const frontMatter = FRONT_MATTER.exec(text)?.[0] ?? "";
	const modules = [];
	const margins = [];
	let body = require_comments.blank(frontMatter);
	let fence;
	let rawEnd;
	let module;
	let backticks = 0;
	let startsBlock = true;
	let isInElement = false;
	const isContent = (line, start) => {
		const unquoted = line.replace(QUOTES, "");
		const content = unquoted.trim();
		if (fence) {
			if (fence.test(content)) [fence, startsBlock] = [void 0, true];
			return false;
		}
		if (rawEnd) {
			if (rawEnd.test(content)) rawEnd = void 0;
			return true;
		}
		if (isMdx && !module && startsBlock && /^(?:import|export)\s/.test(line)) modules.push(module = {
			start,
			end: start
		});
		if (module && startsBlock && module.start < start && backticks % 2 === 0 && /^(?!import|export)[^\s)\]}]/.test(line)) module = void 0;
		if (module) {
			module.end = start + line.length;
			backticks += line.match(/(?<!\\)`/g)?.length ?? 0;
			startsBlock = content === "";
			return false;
		}
		if (content === "") return startsBlock = true;
		const indent = /^[ \t]*/.exec(unquoted)[0].replaceAll("	", "    ").length;
		while (startsBlock && indent < (margins.at(-1) ?? 0)) margins.pop();
		const isIndented = indent >= (margins.at(-1) ?? 0) + 4;
		if (!isMdx && startsBlock && isIndented && !isInElement) return false;
		const marks = FENCE.exec(content)?.[1];
		if (marks) fence = new RegExp(`^${marks[0]}{${marks.length},}$`);
		else if (HIGHLIGHT.test(content) && !HIGHLIGHT_END.test(content)) fence = HIGHLIGHT_END;
		const margin = BOX.test(content) ? 4 : LIST_ITEM.exec(content)?.[0].length;
		while (margin && indent < (margins.at(-1) ?? 0)) margins.pop();
		if (margin) margins.push(indent + margin);
		const raw = isMdx ? void 0 : RAW_ELEMENT.exec(content)?.[1];
		if (raw && !content.includes(`</${raw}`)) rawEnd = new RegExp(`</${raw}`, "i");
		if (!isIndented && indent === 0) isInElement = /^(?:<[a-z]|\{[{%])/i.test(content) && !content.includes("</");
		startsBlock = content.startsWith("#");
		return !fence;
	};
	for (const { 0: line, index } of text.slice(frontMatter.length).matchAll(/[^\n]*\n|[^\n]+/g)) body += isContent(line, frontMatter.length + index) ? line : `${" ".repeat(line.length - 1)}\n`;
	return {
		body,
		frontMatter,
		modules
	};
}
// src/extract/prose/inline.ts
const OPENER = /\\[^]|`+|<!--|<\/?(?:[A-Za-z][\w.-]*(?::[\w-]+)?(?=[\s>]|\/>)|(?=>))|\{\/\*|\{[{%]?|\]\(#[\w-]+|^[ \t>]*(?::{2,}|!!!|\?\?\?\+?|\/\/\/|\[!(?=[A-Za-z]+\]))[\w -]*|(?<![\w:]):[a-z][\w-]*(?=[[{])/gm;
const CLOSERS = {
	"<!--": "-->",
	"{/*": "*/",
	"{{": "}}",
	"{%": "%}"
};
const MOST_UNCLOSED = 50;
function piecesOf(text, hasExpressions) {
	const pieces = [];
	let unclosed = 0;
	const search = (find) => {
		const found = unclosed < MOST_UNCLOSED ? find() : -1;
		if (found < 0 || found >= text.length) unclosed++;
		return found < text.length ? found : -1;
	};
	const after = (closer, from) => {
		const found = search(() => text.indexOf(closer, from));
		return found < 0 ? -1 : found + closer.length;
	};
	const afterBraces = (from) => hasExpressions ? search(() => require_grammars.endOfCode(text, from, text.length)) + 1 || -1 : from + (require_grammars.matchAt(/[^{}\n]*\}/y, text, from)?.[0].length ?? -1e400);
	const afterTag = (from) => {
		for (let at = from; at >= from && at < text.length;) {
			const character = text[at];
			if (character === ">") return at + 1;
			if (character === "<") break;
			const closer = hasExpressions ? void 0 : CLOSERS[text.slice(at, at + 2)];
			if (closer) at = after(closer, at + 2);
			else if (character === "{" && hasExpressions) at = afterBraces(at + 1);
			else if (/["']/.test(character) && text[at - 1] === "=") at = after(character, at + 1);
			else at++;
		}
		return -1;
	};
	const codeSpans = new CodeSpans(text);
	for (let at = 0, match; match = require_grammars.matchAt(OPENER, text, at);) {
		const { 0: opener, index: start } = match;
		at = start + opener.length;
		const add = (kind, end) => {
			if (end < at) return;
			if (kind) pieces.push({
				kind,
				start,
				end
			});
			at = end;
		};
		if (opener[0] === "\\") continue;
		if (opener[0] === "`") add(void 0, codeSpans.endOf(start, opener.length));
		else if (opener === "<!--") add(void 0, after("-->", at));
		else if (opener === "{/*") add(void 0, after("*/", at));
		else if (/^<(?:script|style)$/i.test(opener)) add("markup", after(`</${opener.slice(1)}>`, at));
		else if (opener[0] === "<") add("markup", afterTag(at));
		else if (opener === "{%" || opener === "{{" && !hasExpressions) add("template", after(CLOSERS[opener], at));
		else if (opener[0] === "{") add("braces", afterBraces(start + 1));
		else add(opener[0] === "]" ? "anchor" : "directive", at);
	}
	return pieces;
}
var CodeSpans = class {
	#next = new Map();
	constructor(text) {
		const latest = new Map();
		for (const { 0: run, index } of text.matchAll(/`+|\n[ \t\r]*(?=\n)/g)) {
			if (run[0] === "\n") latest.clear();
			const earlier = latest.get(run.length);
			if (earlier !== void 0) this.#next.set(earlier, index);
			if (run[0] === "`") latest.set(run.length, index);
		}
	}
	endOf(start, length) {
		return (this.#next.get(start) ?? start) + length;
	}
};
// src/extract/prose/markdown.ts
const MAY_HOLD_NAMES$1 = /<(?:script|style|link)\b|\s(?!(?:href|src|alt|title|width|height|align|target|rel)=)[^\s=]+=|="#|\{|\sdata-/i;
function markdown(host) {
	return { read(source, reading) {
		const { facts } = reading;
		const { body, frontMatter, modules } = blocksOf(source.text, host === "jsx");
		readFrontMatter(facts, frontMatter, source.start);
		readHeadings(facts, body, source.start);
		const kept = [];
		for (const piece of piecesOf(body, host !== "page")) {
			const text = body.slice(piece.start, piece.end);
			const written = {
				kind: "text",
				text,
				start: source.start + piece.start
			};
			if (piece.kind === "markup") kept.push(piece);
			else if (piece.kind === "anchor") mention(facts, "id", text.slice(3), written.start + 3);
			else if (piece.kind === "directive") readDirective$1(facts, written);
			else if (piece.kind === "template" && text.startsWith("{%")) readAttributeList(facts, written, true);
			else if (piece.kind === "template") readArguments(facts, text, written.start);
			else if (isAttributeList(text)) readAttributeList(facts, written, text[1] !== ":" && body[piece.start - 1] !== "]");
			else if (host !== "page") kept.push(piece);
		}
		if (modules.length > 0) reading.read("javascript", withoutSamples(only(source, modules), reading));
		if (!kept.some(({ start, end }) => MAY_HOLD_NAMES$1.test(body.slice(start, end)))) return;
		const markup = only({
			...source,
			text: body
		}, kept);
		if (host === "jsx") readJsx(withoutSamples(markup, reading), reading);
		else reading.read(host, markup);
	} };
}
function only(source, spans) {
	let text = "";
	for (const { start, end } of spans) text += " ".repeat(start - text.length) + source.text.slice(start, end);
	return {
		...source,
		text,
		slots: source.slots.filter(({ start }) => /\uFFFC/.test(text[start - source.start] ?? ""))
	};
}
function withoutSamples(code, { facts }) {
	const text = code.text.replace(/`(?:[^`\\]|\\[^])*`?/g, (string, index) => {
		if (!/<[a-z]/i.test(string) || !string.endsWith("`")) return string;
		readWords(facts, string, code.start + index);
		return `\`${require_comments.blank(string.slice(2))}\``;
	});
	return {
		...code,
		text
	};
}
function readJsx({ text, start, slots }, reading) {
	reading.read("javascript", {
		text: `<>${text}</>`,
		start: start - 2,
		slots
	});
}
// src/extract/prose/svg.ts
const MAY_HOLD_NAMES = /\s(?:class|id)\s*=|\sdata-|var\(|<s(?:tyle|cript)|animation/;
const WITHOUT_NAMES = /\s(?:d|points|transform)="[^"<]*"|\s(?:xlink:)?href="data:[^"<]*"|<!\[CDATA\[|\]\]>/g;
const svg = { read(source, reading) {
	if (!MAY_HOLD_NAMES.test(source.text)) return;
	const { facts } = reading;
	reading.read("html", {
		...source,
		text: source.text.replace(WITHOUT_NAMES, require_comments.blank)
	});
	for (const { 1: name = "", index } of source.text.matchAll(/(?<=var\()(--[\w-]+)/g)) facts.words.set(name, facts.words.get(name) ?? source.start + index);
	for (const use of facts.uses) if (use.evidence === "exact") use.evidence = "string";
	for (const definition of facts.definitions) definition.passive = true;
	facts.colors = [];
	facts.variables = [];
	facts.computesClasses = false;
	delete facts.problem;
} };
// src/extract/prose/index.ts
const PROSE_LANGUAGES = {
	markdown: {
		extensions: [
			"md",
			"markdown",
			"mdoc"
		],
		family: "markup",
		...markdown("page")
	},
	mdx: {
		extensions: ["mdx"],
		family: "markup",
		...markdown("jsx")
	},
	mdsvex: {
		extensions: ["svx"],
		family: "markup",
		...markdown("svelte")
	},
	svg: {
		extensions: ["svg"],
		family: "markup",
		...svg
	}
};
// src/extract/templates/closers.ts
const LOOKAHEAD = 4e3;
const atOnce = (_text, from) => ({
	start: from,
	end: from
});
function first(close) {
	const pattern = new RegExp(close, "g");
	return (text, from) => {
		pattern.lastIndex = from;
		const match = pattern.exec(text);
		return match ? {
			start: match.index,
			end: pattern.lastIndex
		} : void 0;
	};
}
function afterCode(close) {
	const nearest = first(close);
	const here = new RegExp(close, "y");
	return (text, from) => {
		const fallback = nearest(text, from);
		if (!fallback) return void 0;
		const limit = Math.min(text.length, fallback.end + LOOKAHEAD);
		for (let at = from; at < limit; at = afterPiece(text, at, limit, "{")) {
			here.lastIndex = at;
			if (here.test(text)) return {
				start: at,
				end: here.lastIndex
			};
		}
		return fallback;
	};
}
function afterBrackets(text, at) {
	const limit = Math.min(text.length, at + LOOKAHEAD);
	const end = afterPiece(text, at, limit, text[at]);
	return end > limit ? at + 1 : end;
}
const PAIRS = {
	"{": "}",
	"(": ")",
	"[": "]"
};
function afterPiece(text, from, limit, bracket) {
	let depth = 0;
	let quote = "";
	for (let at = from; at < limit; at++) {
		const char = text[at];
		if (quote) {
			if (char === "\\") at++;
			else if (char === quote) quote = "";
		} else if (char === "\"" || char === "`" || char === "'" && !/\w/.test(text[at - 1] ?? "")) quote = char;
		else if (char === bracket) depth++;
		else if (char === PAIRS[bracket] && depth > 0) depth--;
		if (!quote && depth === 0) return at + 1;
	}
	return limit + 1;
}
// src/extract/templates/lexer.ts
const DEEPEST = 30;
const LEXEME = /~[wsWS][([]|\$@?"|[\w@$.]+(?:-\w+)*|\|[|>]|&&|\?[?:.]|<>|[=!<>:+]=|=>|\S/g;
function termsOf(code) {
	const { text, start } = code;
	let at = 0;
	const textUpTo = (from, to) => require_grammars.valueOf(require_grammars.slice(code, {
		start: start + from,
		end: start + to
	}));
	const string = (quote, hole, depth) => {
		const parts = [];
		let from = at;
		while (at < text.length && text[at] !== quote) if (hole && depth < DEEPEST && text.startsWith(hole, at)) {
			parts.push(textUpTo(from, at));
			at += hole.length;
			parts.push(group("(", depth + 1));
			from = at;
		} else at += text[at] === "\\" ? 2 : 1;
		parts.push(textUpTo(Math.min(from, text.length), Math.min(at++, text.length)));
		return {
			kind: "string",
			parts
		};
	};
	const group = (bracket, depth) => {
		const terms = [];
		for (;;) {
			LEXEME.lastIndex = at;
			const lexeme = LEXEME.exec(text)?.[0];
			at = lexeme ? LEXEME.lastIndex : text.length;
			if (!lexeme || depth > 0 && /^[)\]}]$/.test(lexeme)) return {
				kind: "group",
				bracket,
				terms
			};
			if (/^["'`]$/.test(lexeme)) terms.push(string(lexeme, lexeme === "\"" ? "#{" : void 0, depth));
			else if (lexeme.endsWith("\"")) terms.push(string("\"", "{", depth));
			else if (/^~./.test(lexeme)) terms.push(string(lexeme.endsWith("(") ? ")" : "]", "#{", depth));
			else if (/^[([{]$/.test(lexeme) && depth < DEEPEST) terms.push(group(lexeme, depth + 1));
			else terms.push({
				kind: "word",
				text: lexeme,
				start: start + at - lexeme.length
			});
		}
	};
	return group("(", 0).terms;
}
function wordOf(term) {
	return term?.kind === "word" ? term.text : "";
}
function split(terms, ...separators) {
	const runs = [[]];
	for (const term of terms) if (separators.includes(wordOf(term))) runs.push([]);
	else runs.at(-1).push(term);
	return runs;
}
// src/extract/templates/notations.ts
const choice = (options) => ({
	kind: "choice",
	options
});
const sequence = (parts) => ({
	kind: "sequence",
	parts
});
const MOST_TERMS = 200;
const KEEPS_TEXT = /^(?:safe|safeHTML|safeHTMLAttr|raw|e|escape|trim|strip)$/;
function valueOfTerm(term, notation) {
	if (!term) return require_grammars.NOTHING;
	if (term.kind === "word") return /^(?:nil|null|none|None|false)$/.test(term.text) ? require_grammars.NOTHING : require_grammars.UNKNOWN;
	if (term.kind === "string") {
		const parts = term.parts.map((part) => part.kind === "group" ? notation(part.terms) : part);
		return parts.length === 1 ? parts[0] : sequence(parts);
	}
	if (term.bracket === "(") return notation(term.terms);
	const items = split(term.terms, ",");
	if (term.bracket === "[") return choice(items.map(notation));
	return choice(items.map(([key]) => key?.kind === "word" ? {
		...key,
		kind: "text"
	} : valueOfTerm(key, notation)));
}
const infix = (terms) => {
	if (terms.length <= 1) return valueOfTerm(terms[0], infix);
	if (terms.length > MOST_TERMS) return require_grammars.UNKNOWN;
	const words = terms.map(wordOf);
	if (words[0] === "if" || words[0] === "unless") return keywordCondition(terms.slice(1));
	const [ifAt, elseAt, askAt] = [
		words.indexOf("if"),
		words.indexOf("else"),
		words.indexOf("?")
	];
	if (ifAt > 0) return choice([infix(terms.slice(0, ifAt)), elseAt > ifAt ? infix(terms.slice(elseAt + 1)) : require_grammars.NOTHING]);
	if (askAt > 0) {
		const colon = words.indexOf(":", askAt);
		if (colon < 0) return choice([infix(terms.slice(askAt + 1)), require_grammars.NOTHING]);
		return choice([infix(terms.slice(askAt + 1, colon)), infix(terms.slice(colon + 1))]);
	}
	const either = split(terms, "or", "||", "??", "?:");
	if (either.length > 1) return choice(either.map(infix));
	const both = split(terms, "and", "&&");
	if (both.length > 1) return choice([infix(both.at(-1)), require_grammars.NOTHING]);
	if (words.some((word) => /^(?:[=!<>]=|[<>=]|in|is|not)$/.test(word))) return require_grammars.UNKNOWN;
	const joined = split(terms, "~", "+", "<>");
	if (joined.length > 1) return sequence(joined.map(infix));
	const [subject = [], ...filters] = split(terms, "|");
	if (filters.length > 0) return filters.reduce(filtered, infix(subject));
	const [, call] = terms;
	return terms.length === 2 && call?.kind === "group" && /^(?:loop\.cycle|html_classes)$/.test(words[0]) ? choice(split(call.terms, ",").map(infix)) : require_grammars.UNKNOWN;
};
function keywordCondition(terms) {
	const [only] = terms;
	const [, ...branches] = split(terms.length === 1 && only?.kind === "group" ? only.terms : terms, ",");
	if (branches.length === 0) return require_grammars.UNKNOWN;
	return choice([infix(branches[0].slice(2)), infix(branches[1]?.slice(2) ?? [])]);
}
function filtered(value, [filter, ...rest]) {
	const name = wordOf(filter);
	const argument = infix(wordOf(rest[0]) === ":" ? rest.slice(1) : rest);
	if (KEEPS_TEXT.test(name)) return value;
	if (/^(?:default|default_if_none|d)$/.test(name)) return choice([value, argument]);
	if (name === "append" || name === "add") return sequence([value, argument]);
	if (name === "prepend") return sequence([argument, value]);
	if (name === "format") return withPlaceholders(value);
	if (argument.kind !== "text") return require_grammars.UNKNOWN;
	if (name === "join" && argument.text === " ") return value;
	if (name !== "yesno") return require_grammars.UNKNOWN;
	const answers = [...argument.text.matchAll(/(?<=^|,)[^,]*/g)];
	return choice(answers.map(({ 0: text, index }) => ({
		kind: "text",
		text,
		start: argument.start + index
	})));
}
const prefix = (terms) => {
	if (terms.length <= 1) return valueOfTerm(terms[0], prefix);
	const [call = [], ...pipeline] = split(terms, "|");
	if (pipeline.length > 0) {
		if (pipeline.length > MOST_TERMS) return require_grammars.UNKNOWN;
		return pipeline.reduce((value, [name, fallback]) => {
			if (wordOf(name) === "default") return choice([value, valueOfTerm(fallback, prefix)]);
			return KEEPS_TEXT.test(wordOf(name)) ? value : require_grammars.UNKNOWN;
		}, prefix(call));
	}
	const name = wordOf(terms[0]);
	const values = terms.slice(1).map((term) => valueOfTerm(term, prefix));
	if (/^(?:if|unless|cond)$/.test(name)) return choice([values[1] ?? require_grammars.UNKNOWN, values[2] ?? require_grammars.NOTHING]);
	if (name === "or" || name === "default") return choice(values);
	if (name === "concat" || name === "print") return sequence(values);
	return name === "printf" ? withPlaceholders(values[0]) : require_grammars.UNKNOWN;
};
// src/extract/templates/expression.ts
const TAKES_PROSE = /^(?:trans|translate|_|t|T|i18n|gettext|url|url_for|path|static|extends|include|partial|template)$/;
const JOINS = /^(?:~|\+|<>)$/;
function readExpression(code, reading, options = {}) {
	if (!/["'`~{]/.test(code.text)) return require_grammars.UNKNOWN;
	const { notation = infix, setsClass = false } = options;
	const visit = (terms, caller) => {
		for (const [index, term] of terms.entries()) {
			const before = index === 0 ? caller : wordOf(terms[index - 1]);
			if (term.kind === "group") visit(term.terms, before);
			if (term.kind === "string") {
				for (const part of term.parts) if (part.kind === "group") visit(part.terms, "");
				const continues = JOINS.test(wordOf(terms[index + 1]));
				readString(valueOfTerm(term, notation), before, continues, reading);
			}
			if (term.kind !== "word" || !/^(?:[=:]|\+=|=>)$/.test(term.text)) continue;
			const key = keyOf(terms[index - 1]);
			if (!/class(?:es|_|_?names?)?$/i.test(key)) continue;
			const value = notation(argumentAt(terms, index + 1));
			const isCertain = /^(?:class_|add_?class)$/.test(key) || setsClass && key === "class";
			if (require_grammars.textsOf(value).length > 0) readNames(reading.facts, value, {
				kind: "class",
				role: "sets",
				unsure: !isCertain
			});
		}
	};
	const terms = termsOf(code);
	visit(terms, "");
	return notation(terms);
}
function readString(value, before, continues, reading) {
	const texts = require_grammars.textsOf(value);
	if (TAKES_PROSE.test(before) && !texts.some(({ text }) => text.includes("<"))) return;
	const follows = JOINS.test(before) || /^[-_]/.test(texts[0]?.text ?? "");
	const read = (whole) => SINKS.string({
		value: whole,
		reading,
		stays: false,
		settings: {}
	});
	if (!follows && !continues) return read(value);
	read({
		kind: "sequence",
		parts: [
			...follows ? [require_grammars.UNKNOWN] : [],
			value,
			...continues ? [require_grammars.UNKNOWN] : []
		]
	});
}
function keyOf(term) {
	const part = term?.kind === "string" ? term.parts[0] : void 0;
	return part?.kind === "text" ? part.text : wordOf(term);
}
function argumentAt(terms, from) {
	const rest = terms.slice(from, from + 50);
	const end = rest.findIndex((term, index) => wordOf(term) === "," || wordOf(rest[index + 1]) === "=");
	const [operand, next, filter] = rest;
	return (wordOf(next) === "|" ? /attr|class|data/.test(wordOf(filter)) : /^as$|^only$/.test(wordOf(next))) ? [operand] : rest.slice(0, end < 0 ? void 0 : end);
}
// src/extract/templates/masker.ts
const does = (...effects) => ({ does: effects });
const silent = () => does("silent");
const LONGEST_CAPTURE = 500;
function maskTags(source, { delimiters, finish }, reading) {
	if (delimiters.length === 0) return source;
	const { text, start: base } = source;
	const opener = new RegExp(delimiters.map(({ open }) => `(${open.source})`).join("|"), "g");
	const slots = [];
	const capturing = new Set();
	const missing = new Set();
	for (let match; match = opener.exec(text);) {
		reading.checkTime();
		const delimiter = delimiters[match.indexOf(match[0], 1) - 1];
		const from = opener.lastIndex;
		const closing = missing.has(delimiter) ? void 0 : delimiter.close(text, from);
		if (!closing) {
			missing.add(delimiter);
			continue;
		}
		const tag = delimiter.read(require_grammars.slice(source, {
			start: base + from,
			end: base + closing.start
		}), reading, match[0]);
		const start = base + glued(text, match.index, match[0], -1);
		let end = base + glued(text, closing.end, text.slice(closing.start, closing.end), 1);
		opener.lastIndex = end - base;
		let terminator;
		if (tag.skips && !missing.has(tag.skips.until.source)) {
			const until = new RegExp(tag.skips.until, "g");
			until.lastIndex = closing.end;
			const found = until.exec(text);
			if (!found) missing.add(tag.skips.until.source);
			else if (tag.skips.as === "comment") end = base + until.lastIndex;
			else if (found[0]) terminator = {
				role: "silent",
				start: base + found.index,
				end: base + until.lastIndex
			};
			if (found) opener.lastIndex = until.lastIndex;
		}
		slots.push(...slotsOf(tag, Math.max(start, slots.at(-1)?.end ?? base), end));
		if (tag.captures) capturing.add(end);
		if (terminator) slots.push(terminator);
	}
	const masked = require_grammars.mask(source, slots);
	if (capturing.size > 0) readCaptures(masked, capturing, reading);
	return finish?.(masked, source, reading) ?? masked;
}
function glued(text, edge, delimiter, step) {
	if (!(step < 0 ? /^\{.*[-~]$/ : /^[-~].*\}$/).test(delimiter)) return edge;
	const beyond = (at) => text[step < 0 ? at - 1 : at] ?? "";
	let at = edge;
	while (/\s/.test(beyond(at))) at += step;
	return /[-_]/.test(beyond(at)) ? at : edge;
}
function slotsOf(tag, start, end) {
	return tag.does.map((effect, index) => {
		const span = {
			start: start + index,
			end: index === tag.does.length - 1 ? end : start + index + 1
		};
		return typeof effect === "string" ? {
			...span,
			role: effect
		} : {
			...span,
			role: "value",
			value: effect
		};
	});
}
function readCaptures(masked, starts, reading) {
	const open = [];
	for (const slot of masked.slots) {
		if (slot.role === "open") open.push(void 0);
		if (starts.has(slot.end) && open.length > 0) open[open.length - 1] = slot.end;
		const start = slot.role === "close" ? open.pop() : void 0;
		if (start === void 0 || slot.start - start > LONGEST_CAPTURE) continue;
		const body = require_grammars.slice(masked, {
			start,
			end: slot.start
		});
		if (!body.text.includes("<")) readStrings(reading.facts, require_grammars.valueOf(body));
	}
}
function mayHoldNames(code) {
	return !/title|description|heading|label|message/i.test(code);
}
// src/extract/templates/dialects/embedded.ts
function roleOf$1(code, roles) {
	const statement = code.trim();
	return roles.find(([pattern]) => pattern.test(statement))?.[1] ?? "silent";
}
const close = first(/[-_=]?%>/);
const COMMENTS = [
	{
		open: /<%(?=%)/,
		close: atOnce,
		read: silent
	},
	{
		open: /<%!?--/,
		close: first(/--%>/),
		read: silent
	},
	{
		open: /<%-?#/,
		close,
		read: silent
	}
];
const RUBY = [
	[/^(?:end\b|\})/, "close"],
	[/^else\b/, "else"],
	[/^(?:elsif|when|in|rescue)\b/, "branch"],
	[/(?:\bend|\})$(?<!^(?:if|unless)\b[^\n]*\})/, "silent"],
	[/^(?:if|unless|case|while|until|for|begin)\b|(?:\bdo|\{)\s*(?:\|[^|]*\|)?$/, "open"]
];
const erb = { delimiters: [...COMMENTS, {
	open: /<%(?:==?|-)?/,
	close,
	read(code, reading, opener) {
		const value = reading.evaluate("ruby", code);
		const role = roleOf$1(code.text, RUBY);
		const captures = role === "open" && /\b(?:content_for|capture|provide)\b/.test(code.text) && mayHoldNames(code.text);
		if (!opener.includes("=")) return {
			does: [role],
			captures
		};
		return role === "open" ? {
			does: [value, role],
			captures
		} : does(value);
	}
}] };
const JAVASCRIPT = [
	[/^\}\s*else\s*\{$/, "else"],
	[/^\}[^]*\{$|^(?:case\b|default\s*:)/, "branch"],
	[/^\}/, "close"],
	[/\{$/, "open"]
];
const ejs = { delimiters: [
	...COMMENTS,
	{
		open: /<%(?:[-_]?[=~]|-)/,
		close,
		read: (code, reading) => does(reading.evaluate("javascript", code))
	},
	{
		open: /<%_?/,
		close,
		read(code, reading) {
			const role = roleOf$1(code.text, JAVASCRIPT);
			if (role !== "silent") readExpression(code, reading);
			else if (/["'`]/.test(code.text)) reading.read("javascript", code);
			return does(role);
		}
	}
] };
const ELIXIR = [
	[/^end\b/, "close"],
	[/^else$/, "else"],
	[/\bdo$|\bfn\b[^>]{0,200}->$/, "open"],
	[/->$/, "branch"]
];
const eex = { delimiters: [...COMMENTS, {
	open: /<%=?/,
	close,
	read(code, reading, opener) {
		const value = readExpression(code, reading, { setsClass: true });
		const role = roleOf$1(code.text, ELIXIR);
		return does(role === "silent" && opener.includes("=") ? value : role);
	}
}] };
const heex = {
	delimiters: [...eex.delimiters, {
		open: /(?<=[\w\]]=)\{|\{(?=@|(?:if|unless) [@!]|[A-Z]\w*\.\w)/,
		close(text, from) {
			const end = afterBrackets(text, from - 1);
			return {
				start: Math.max(from, end - 1),
				end
			};
		},
		read: (code, reading) => does(readExpression(code, reading, { setsClass: true }))
	}],
	finish: (masked) => ({
		...masked,
		text: masked.text.replace(/(?<=<\/?)[.:](?=[a-z])/g, "X")
	})
};
// src/extract/templates/dialects/go.ts
function readAction(code, reading) {
	const value = readExpression(code, reading, { notation: prefix });
	const head = code.text.trim();
	if (head === "end") return does("close");
	if (head === "else") return does("else");
	if (/^else\b/.test(head)) return does("branch");
	if (/^(?:if|range|with)\b/.test(head)) return does("open");
	if (/^define\b/.test(head)) return {
		does: ["open"],
		captures: mayHoldNames(head)
	};
	if (/^block\b/.test(head)) return {
		does: [
			"open",
			require_grammars.UNKNOWN,
			"else"
		],
		captures: mayHoldNames(head)
	};
	return /^(?:\$\w*\s*:?=|break$|continue$)/.test(head) ? silent() : does(value);
}
const go = { delimiters: [{
	open: /\{\{(?:- )?\/\*/,
	close: first(/\*\/(?: -)?\}\}/),
	read: silent
}, {
	open: /\{\{-?/,
	close: afterCode(/-?\}\}/),
	read: readAction
}] };
// src/extract/templates/dialects/handlebars.ts
function readTag(code, reading) {
	const head = code.text.trim();
	const value = readExpression(code, reading, {
		notation: prefix,
		setsClass: !/^#?>/.test(head)
	});
	if (head === "else" || head === "^") return does("else");
	if (/^else\s/.test(head)) return does("branch");
	if (head.startsWith("/")) return does("close");
	return /^[#^$<]/.test(head) ? {
		does: ["open"],
		captures: /class/i.test(head)
	} : does(value);
}
const handlebars = { delimiters: [
	{
		open: /\{\{~?!--/,
		close: first(/--~?\}\}/),
		read: silent
	},
	{
		open: /\{\{~?!/,
		close: first(/\}\}/),
		read: silent
	},
	{
		open: /\{\{\{\{/,
		close: first(/\}\}\}\}/),
		read: () => ({
			...silent(),
			skips: {
				until: /\{\{\{\{\/[^{}]*\}\}\}\}/,
				as: "text"
			}
		})
	},
	{
		open: /\{\{~?\{/,
		close: afterCode(/\}~?\}\}/),
		read: readTag
	},
	{
		open: /\{\{~?/,
		close: afterCode(/~?\}\}/),
		read: readTag
	}
] };
// src/extract/templates/dialects/jinja.ts
const OPENS$1 = new Set("if unless for case switch with ifchanged ifequal ifnotequal spaceless autoescape filter apply call embed tablerow blocktrans blocktranslate".split(" "));
const BRANCHES = new Set([
	"elif",
	"elsif",
	"elseif",
	"when",
	"empty",
	"plural"
]);
const SILENT = new Set("load extends import from use assign do break continue layout regroup".split(" "));
const RENDERS_FIELD = /^\s*(?:render_field\b|form_\w+\(|form\.\w+(?:\.label)?\()/;
function read(code, reading) {
	return readExpression(code, reading, { setsClass: RENDERS_FIELD.test(code.text) });
}
function readStatement(code, reading) {
	const name = /^\s*(#|\w*)/.exec(code.text)[1];
	const until = () => new RegExp(`\\{%[-+~]?\\s*end${name}\\b[^%{]*%\\}`);
	if (name === "#") return silent();
	if (name === "comment" || name === "doc") return {
		...silent(),
		skips: {
			until: until(),
			as: "comment"
		}
	};
	if (name === "raw" || name === "verbatim") return {
		...silent(),
		skips: {
			until: until(),
			as: "text"
		}
	};
	read(code, reading);
	const captures = mayHoldNames(code.text);
	if (name === "block") return {
		does: [
			"open",
			require_grammars.UNKNOWN,
			"else"
		],
		captures
	};
	if (name === "set" && code.text.includes("=")) return silent();
	if (name === "set" || name === "capture" || name === "macro") return {
		does: ["open"],
		captures
	};
	if (name.startsWith("end")) return does("close");
	if (name === "else") return does("else");
	if (BRANCHES.has(name)) return does("branch");
	if (OPENS$1.has(name)) return does("open");
	if (SILENT.has(name)) return silent();
	if (name !== "cycle" && name !== "firstof") return does(require_grammars.UNKNOWN);
	const items = termsOf(code).slice(/^[^,]*["']\s*:/.test(code.text) ? 3 : 1).filter((term) => term.kind !== "word" || term.text !== ",");
	return does(code.text.includes("|") ? require_grammars.UNKNOWN : choice(items.map((term) => valueOfTerm(term, infix))));
}
const jinja = { delimiters: [
	{
		open: /\{#(?![\w-]+ ?[{,.:>[])/,
		close: first(/#\}/),
		read: silent
	},
	{
		open: /\{%[-+~]?/,
		close: afterCode(/[-+~]?%\}/),
		read: readStatement
	},
	{
		open: /\{\{[-~]?/,
		close: afterCode(/[-~]?\}\}/),
		read: (code, reading) => does(read(code, reading))
	}
] };
// src/extract/templates/dialects/php.ts
const PIECE = /\?>|'(?:[^'\\]+|\\[^]?)*(?:'|$)|"(?:[^"\\]+|\\[^]?)*(?:"|$)|\/\*[^]*?(?:\*\/|$)|(?:\/\/|#(?!\[))(?:(?!\?>).)*|<<<[ \t]*["']?(\w+)[^]*?(?:\n[ \t]*\1\b|$)/g;
const endOfCode = (text, from) => {
	PIECE.lastIndex = from;
	for (let match; match = PIECE.exec(text);) if (match[0] === "?>") return {
		start: match.index,
		end: PIECE.lastIndex
	};
	return {
		start: text.length,
		end: text.length
	};
};
const withoutComments = (code) => code.replace(PIECE, (piece) => /^[/#]/.test(piece) ? "" : piece).trim();
function roleOf(code) {
	if (/^(?:\}\s*)?else\s*[:{]$/.test(code)) return "else";
	if (/^(?:(?:\}\s*)?else\s*if|case|default)\b/.test(code) && /[:{]$/.test(code)) return "branch";
	if (/^(?:\}|end(?:if|for|foreach|while|switch)\b)/.test(code)) return "close";
	return /[:{]$/.test(code) ? "open" : void 0;
}
function onlyPrints(code) {
	if (/^(?:echo|print)\b[^;]*;?$/.test(code.replace(PIECE, "\"\""))) return true;
	return code.length < 300 && /^if\s*\([^;{]*\)\s*(?:echo\b[^;{}]*;?|\{\s*echo\b[^;{}]*;\s*\})(?:\s*else\b[^]*[;}])?$/.test(code);
}
function readCode(code, reading, opener) {
	const statement = withoutComments(code.text);
	if (opener === "<?=" || onlyPrints(statement)) return does(reading.evaluate("php", code));
	const role = roleOf(statement);
	if (role) return does(role);
	return statement === "" || /^\$\w+\s*=[^;]*;?$/.test(statement) ? silent() : does(MAY_PRINT);
}
const MAY_PRINT = { ...require_grammars.UNKNOWN };
const php = {
	delimiters: [{
		open: /<\?(?:php\b|=|(?=\s))/,
		close: endOfCode,
		read: readCode
	}],
	finish(masked, source, reading) {
		const isUnread = (slot) => source.text.startsWith("<?", slot.start - source.start) && (slot.role !== "value" || slot.value === MAY_PRINT);
		const gaps = [];
		let start = source.start;
		for (const slot of masked.slots.filter(isUnread)) {
			if (slot.start > start) gaps.push({
				start,
				end: slot.start,
				role: "silent"
			});
			start = slot.end;
		}
		reading.read("php", require_grammars.mask(require_grammars.slice(source, {
			start: source.start,
			end: start
		}), gaps));
		return masked;
	}
};
const OPENS = "if|unless|isset|empty|auth|guest|can|cannot|canany|env|production|hasSection|sectionMissing|session|error|switch|for|foreach|forelse|while|once|push|prepend|section|slot|component";
const BARE = `else\\w*|end\\w+|${OPENS}|case|default|break|continue|stop|show|parent|csrf|php|class|style|include\\w*|extends|yield|props|json`;
function readDirective(code, reading, opener) {
	const name = opener.slice(1);
	const call = {
		...code,
		text: `f${code.text}`,
		start: code.start - 1
	};
	if (name === "class") {
		readNames(reading.facts, reading.evaluate("php", code), {
			kind: "class",
			role: "sets"
		});
		return silent();
	}
	if (/^for/.test(name)) readExpression(code, reading);
	else reading.evaluate("php", call);
	if (name === "else") return does("else");
	if (/^(?:else|case$|default$)/.test(name) || name === "empty" && code.text === "") return does("branch");
	if (/^(?:end|stop$|show$)/.test(name)) return does("close");
	if (/^(?:section|push|slot)$/.test(name)) return code.text.includes(",") ? silent() : {
		does: ["open"],
		captures: mayHoldNames(code.text)
	};
	if (OPENS.split("|").includes(name)) return does("open");
	return /^(?:break|continue|php|props|extends)$/.test(name) ? silent() : does(require_grammars.UNKNOWN);
}
const afterArguments = (text, from) => {
	const bracket = from + (/^[ \t]*\(/.exec(text.slice(from, from + 8))?.[0].length ?? 0) - 1;
	const end = bracket < from ? from : afterBrackets(text, bracket);
	return {
		start: end,
		end
	};
};
const prints = (code, reading) => does(reading.evaluate("php", code));
const blade = {
	...php,
	delimiters: [
		...php.delimiters,
		{
			open: /\{\{--/,
			close: first(/--\}\}/),
			read: silent
		},
		{
			open: /@\{\{/,
			close: first(/\}\}/),
			read: (code, reading) => does(readExpression(code, reading))
		},
		{
			open: /\{\{/,
			close: afterCode(/\}\}/),
			read: prints
		},
		{
			open: /\{!!/,
			close: first(/!!\}/),
			read: prints
		},
		{
			open: /@(?=@)/,
			close: atOnce,
			read: () => ({
				...silent(),
				skips: {
					until: /(?<=@@)/,
					as: "text"
				}
			})
		},
		{
			open: /@verbatim/,
			close: atOnce,
			read: () => ({
				...silent(),
				skips: {
					until: /@endverbatim/,
					as: "text"
				}
			})
		},
		{
			open: /@php\b(?!\s*\()/,
			close: first(/@endphp/),
			read(code, reading) {
				reading.evaluate("php", code);
				return silent();
			}
		},
		{
			open: new RegExp(`\\B@(?:(?:${BARE})(?![\\w=.:-])|(?!media|supports|container|scope)\\w+(?=\\())|@end(?:if|unless)\\b|@else\\b`),
			close: afterArguments,
			read: readDirective
		}
	]
};
// src/extract/templates/dialects/razor.ts
const MEMBER = /(?:await )?\w+|[?!]?\.[A-Za-z_]\w*/y;
const afterExpression = (text, from) => {
	let end = from;
	do {
		MEMBER.lastIndex = end;
		if (text[end] === "(" || text[end] === "[") end = afterBrackets(text, end);
		else if ((end === from || !/\w/.test(text[end] ?? "")) && MEMBER.test(text)) end = MEMBER.lastIndex;
		else break;
	} while (text[from] !== "(");
	return {
		start: end,
		end
	};
};
const razor = {
	delimiters: [
		{
			open: /@\*/,
			close: first(/\*@/),
			read: silent
		},
		{
			open: /@(?=@)/,
			close: atOnce,
			read: () => ({
				...silent(),
				skips: {
					until: /(?<=@@)/,
					as: "text"
				}
			})
		},
		{
			open: /@(?:model|using(?! *\()|inject|inherits|implements|namespace|page|addTagHelper) /,
			close: first(/\n|$/),
			read: silent
		},
		{
			open: /@(?:if|for|foreach|while|switch|using|lock) *(?=\()/,
			close: afterExpression,
			read(code, reading) {
				readExpression(code, reading);
				return silent();
			}
		},
		{
			open: /@(?=\()|(?<![A-Za-z\d])@(?=[A-Za-z_])/,
			close: afterExpression,
			read(code, reading) {
				const text = code.text.replaceAll("@class", " class");
				return does(readExpression({
					...code,
					text
				}, reading, { setsClass: /^Html\./.test(text) }));
			}
		}
	],
	finish(masked, _source, { facts }) {
		readQuotedWords(facts, masked.text.replace(/<!--[^]*?(?:-->|$)|(?<!["\w])<\/?[A-Za-z][^<>]*>|^[ \t]*\/\/.*/gm, require_comments.blank), masked.start);
		return masked;
	}
};
// src/extract/templates/page.ts
const SIGNS = [
	[[/<\?(?:php\b|=)/, php]],
	[[/<%-?\s*end\s*-?%>|<%=\s*(?:@|[a-z_]+ [:"'@])|["'] (?:if|unless) [^%\n]{1,200}%>/, erb], [/<%/, ejs]],
	[
		[/\{%/, jinja],
		[/\{\{-?\s*(?:end\s*-?\}\}|(?:range|define|template|partial|with|block) |\.[A-Z }]|\$\w*(?:\.[A-Z]| :=)|\/\*)/, go],
		[/\{\{~?(?:[#/>^{]\s*\w|!--|(?:if|unless) )|\{\{![^}?&|]{0,500}\}\}/, handlebars],
		[/\{[{#]/, jinja]
	]
];
const page = { read(source, reading) {
	const dialects = SIGNS.flatMap((group) => group.find(([sign]) => sign.test(source.text))?.[1] ?? []);
	const dialect = {
		...dialects[0],
		delimiters: dialects.flatMap(({ delimiters }) => delimiters)
	};
	const { problem } = reading.facts;
	reading.read("html", maskTags(source, dialect, reading));
	if (!problem && source.text.length < reading.text.length) delete reading.facts.problem;
} };
// src/extract/templates/index.ts
const TEMPLATES = {
	erb: [erb, ["erb", "rhtml"]],
	ejs: [ejs, [
		"ejs",
		"eta",
		"jst"
	]],
	jinja: [jinja, [
		"j2",
		"jinja",
		"jinja2",
		"njk",
		"nunjucks",
		"twig",
		"djhtml",
		"tera",
		"swig"
	]],
	liquid: [jinja, ["liquid"]],
	handlebars: [handlebars, [
		"hbs",
		"handlebars",
		"mustache"
	]],
	"go-template": [go, [
		"gohtml",
		"gotmpl",
		"tmpl"
	]],
	"php-template": [php, ["php", "phtml"]],
	blade: [blade, ["blade.php"]],
	razor: [razor, ["cshtml", "razor"]],
	eex: [eex, ["eex", "leex"]],
	heex: [heex, ["heex"]]
};
const OUTPUTS = [
	[
		"css",
		"style",
		["css"]
	],
	[
		"scss",
		"style",
		["scss"]
	],
	[
		"javascript",
		"code",
		["js"]
	],
	[
		"text",
		"text",
		"text txt yml yaml json xml toml ini conf cfg env properties service sh sql csv py rb go java".split(" ")
	]
];
function rowsOf(name, dialect, extensions) {
	const printing = (language) => (source, reading) => reading.read(language, maskTags(source, dialect, reading));
	return [[name, {
		extensions,
		family: "markup",
		read: printing("html")
	}], ...OUTPUTS.map(([language, family, inner]) => [`${language}+${name}`, {
		extensions: compounds(inner, extensions),
		family,
		read: printing(language)
	}])];
}
function compounds(inner, outer) {
	return inner.flatMap((first) => outer.map((last) => `${first}.${last}`));
}
const TEMPLATE_LANGUAGES = {
	page: {
		extensions: [
			"html",
			"htm",
			"xhtml",
			"shtml"
		],
		family: "markup",
		...page
	},
	...Object.fromEntries(Object.entries(TEMPLATES).flatMap(([name, template]) => rowsOf(name, ...template)))
};
// src/extract/languages.ts
const LANGUAGES = {
	css: {
		extensions: [
			"css",
			"pcss",
			"postcss"
		],
		family: "style",
		...stylesheet("css")
	},
	scss: {
		extensions: ["scss"],
		family: "style",
		...stylesheet("scss")
	},
	less: {
		extensions: ["less"],
		family: "style",
		...stylesheet("less")
	},
	javascript: {
		extensions: [
			"js",
			"jsx",
			"mjs",
			"cjs",
			"es6",
			"tsx"
		],
		family: "code",
		...script(["tsx"])
	},
	typescript: {
		extensions: [
			"ts",
			"mts",
			"cts"
		],
		family: "code",
		...script(["tsx", "typescript"])
	},
	...CODE_LANGUAGES,
	...COMPONENT_LANGUAGES,
	...TEMPLATE_LANGUAGES,
	...INDENTED_LANGUAGES,
	...PROSE_LANGUAGES,
	html: {
		extensions: [],
		family: "markup",
		...markup()
	},
	text: {
		extensions: [],
		family: "text",
		read: ({ text, start }, { facts }) => readWords(facts, text, start)
	}
};
const BY_EXTENSION = new Map(Object.entries(LANGUAGES).flatMap(([name, { extensions }]) => extensions.map((extension) => [extension, name])));
function languageOf(path, claimed) {
	const name = require_assets.nameOf(path).toLowerCase();
	const last = name.lastIndexOf(".");
	if (last < 0) return "text";
	const lookUp = (dot) => claimed?.get(name.slice(dot + 1)) ?? BY_EXTENSION.get(name.slice(dot + 1));
	const previous = last > 0 ? name.lastIndexOf(".", last - 1) : -1;
	return (previous < 0 ? void 0 : lookUp(previous)) ?? lookUp(last) ?? "text";
}
// node_modules/js-tokens/index.js
var HashbangComment;
var Identifier;
var JSXIdentifier;
var JSXPunctuator;
var JSXString;
var JSXText;
var KeywordsWithExpressionAfter;
var KeywordsWithNoLineTerminatorAfter;
var LineTerminatorSequence;
var MultiLineComment;
var Newline;
var NumericLiteral;
var Punctuator;
var RegularExpressionLiteral = /\/(?![*\/])(?:\[(?:[^\]\\\n\r\u2028\u2029]+|\\.)*\]?|[^\/[\\\n\r\u2028\u2029]+|\\.)*(\/[$_\u200C\u200D\p{ID_Continue}]*|\\)?/uy;
var SingleLineComment;
var StringLiteral;
var Template;
var TokensNotPrecedingObjectLiteral;
var TokensPrecedingExpression;
var WhiteSpace;
var jsTokens;
Punctuator = /--|\+\+|=>|\.{3}|\??\.(?!\d)|(?:&&|\|\||\?\?|[+\-%&|^]|\*{1,2}|<{1,2}|>{1,3}|!=?|={1,2}|\/(?![\/*]))=?|[?~,:;[\](){}]/y;
Identifier = /(\x23?)(?=[$_\p{ID_Start}\\])(?:[$_\u200C\u200D\p{ID_Continue}]+|\\u[\da-fA-F]{4}|\\u\{[\da-fA-F]+\})+/uy;
StringLiteral = /(['"])(?:[^'"\\\n\r]+|(?!\1)['"]|\\(?:\r\n|[^]))*(\1)?/y;
NumericLiteral = /(?:0[xX][\da-fA-F](?:_?[\da-fA-F])*|0[oO][0-7](?:_?[0-7])*|0[bB][01](?:_?[01])*)n?|0n|[1-9](?:_?\d)*n|(?:(?:0(?!\d)|0\d*[89]\d*|[1-9](?:_?\d)*)(?:\.(?:\d(?:_?\d)*)?)?|\.\d(?:_?\d)*)(?:[eE][+-]?\d(?:_?\d)*)?|0[0-7]+/y;
Template = /[`}](?:[^`\\$]+|\\[^]|\$(?!\{))*(`|\$\{)?/y;
WhiteSpace = /[\t\v\f\ufeff\p{Zs}]+/uy;
LineTerminatorSequence = /\r?\n|[\r\u2028\u2029]/y;
MultiLineComment = /\/\*(?:[^*]+|\*(?!\/))*(\*\/)?/y;
SingleLineComment = /\/\/.*/y;
HashbangComment = /^#!.*/;
JSXPunctuator = /[<>.:={}]|\/(?![\/*])/y;
JSXIdentifier = /[$_\p{ID_Start}][$_\u200C\u200D\p{ID_Continue}-]*/uy;
JSXString = /(['"])(?:[^'"]+|(?!\1)['"])*(\1)?/y;
JSXText = /[^<>{}]+/y;
TokensPrecedingExpression = /^(?:[\/+-]|\.{3}|\?(?:InterpolationIn(?:JSX|Template)|NoLineTerminatorHere|NonExpressionParenEnd|UnaryIncDec))?$|[{}([,;<>=*%&|^!~?:]$/;
TokensNotPrecedingObjectLiteral = /^(?:=>|[;\]){}]|else|\?(?:NoLineTerminatorHere|NonExpressionParenEnd))?$/;
KeywordsWithExpressionAfter = /^(?:await|case|default|delete|do|else|in|instanceof|new|return|throw|typeof|void|yield)$/;
KeywordsWithNoLineTerminatorAfter = /^(?:break|continue|debugger|return|throw|yield)$/;
Newline = RegExp(LineTerminatorSequence.source);
jsTokens = function* (input, { jsx = false } = {}) {
	var braces, firstCodePoint, isExpression, lastIndex, lastSignificantToken, length, match, mode, nextLastIndex, nextLastSignificantToken, parenNesting, postfixIncDec, punctuator, stack;
	({length} = input);
	lastIndex = 0;
	lastSignificantToken = "";
	stack = [{ tag: "JS" }];
	braces = [];
	parenNesting = 0;
	postfixIncDec = false;
	if (match = HashbangComment.exec(input)) {
		yield {
			type: "HashbangComment",
			value: match[0]
		};
		lastIndex = match[0].length;
	}
	while (lastIndex < length) {
		mode = stack[stack.length - 1];
		switch (mode.tag) {
			case "JS":
			case "JSNonExpressionParen":
			case "InterpolationInTemplate":
			case "InterpolationInJSX":
				if (input[lastIndex] === "/" && (TokensPrecedingExpression.test(lastSignificantToken) || KeywordsWithExpressionAfter.test(lastSignificantToken))) {
					RegularExpressionLiteral.lastIndex = lastIndex;
					if (match = RegularExpressionLiteral.exec(input)) {
						lastIndex = RegularExpressionLiteral.lastIndex;
						lastSignificantToken = match[0];
						postfixIncDec = true;
						yield {
							type: "RegularExpressionLiteral",
							value: match[0],
							closed: match[1] !== void 0 && match[1] !== "\\"
						};
						continue;
					}
				}
				Punctuator.lastIndex = lastIndex;
				if (match = Punctuator.exec(input)) {
					punctuator = match[0];
					nextLastIndex = Punctuator.lastIndex;
					nextLastSignificantToken = punctuator;
					switch (punctuator) {
						case "(":
							if (lastSignificantToken === "?NonExpressionParenKeyword") stack.push({
								tag: "JSNonExpressionParen",
								nesting: parenNesting
							});
							parenNesting++;
							postfixIncDec = false;
							break;
						case ")":
							parenNesting--;
							postfixIncDec = true;
							if (mode.tag === "JSNonExpressionParen" && parenNesting === mode.nesting) {
								stack.pop();
								nextLastSignificantToken = "?NonExpressionParenEnd";
								postfixIncDec = false;
							}
							break;
						case "{":
							Punctuator.lastIndex = 0;
							isExpression = !TokensNotPrecedingObjectLiteral.test(lastSignificantToken) && (TokensPrecedingExpression.test(lastSignificantToken) || KeywordsWithExpressionAfter.test(lastSignificantToken));
							braces.push(isExpression);
							postfixIncDec = false;
							break;
						case "}":
							switch (mode.tag) {
								case "InterpolationInTemplate":
									if (braces.length === mode.nesting) {
										Template.lastIndex = lastIndex;
										match = Template.exec(input);
										lastIndex = Template.lastIndex;
										lastSignificantToken = match[0];
										if (match[1] === "${") {
											lastSignificantToken = "?InterpolationInTemplate";
											postfixIncDec = false;
											yield {
												type: "TemplateMiddle",
												value: match[0]
											};
										} else {
											stack.pop();
											postfixIncDec = true;
											yield {
												type: "TemplateTail",
												value: match[0],
												closed: match[1] === "`"
											};
										}
										continue;
									}
									break;
								case "InterpolationInJSX": if (braces.length === mode.nesting) {
									stack.pop();
									lastIndex += 1;
									lastSignificantToken = "}";
									yield {
										type: "JSXPunctuator",
										value: "}"
									};
									continue;
								}
							}
							postfixIncDec = braces.pop();
							nextLastSignificantToken = postfixIncDec ? "?ExpressionBraceEnd" : "}";
							break;
						case "]":
							postfixIncDec = true;
							break;
						case "++":
						case "--":
							nextLastSignificantToken = postfixIncDec ? "?PostfixIncDec" : "?UnaryIncDec";
							break;
						case "<":
							if (jsx && (TokensPrecedingExpression.test(lastSignificantToken) || KeywordsWithExpressionAfter.test(lastSignificantToken))) {
								stack.push({ tag: "JSXTag" });
								lastIndex += 1;
								lastSignificantToken = "<";
								yield {
									type: "JSXPunctuator",
									value: punctuator
								};
								continue;
							}
							postfixIncDec = false;
							break;
						default: postfixIncDec = false;
					}
					lastIndex = nextLastIndex;
					lastSignificantToken = nextLastSignificantToken;
					yield {
						type: "Punctuator",
						value: punctuator
					};
					continue;
				}
				Identifier.lastIndex = lastIndex;
				if (match = Identifier.exec(input)) {
					lastIndex = Identifier.lastIndex;
					if (lastSignificantToken === "." || lastSignificantToken === "?.") {
						nextLastSignificantToken = "?PropertyName";
						postfixIncDec = true;
					} else if (lastSignificantToken === "break" || lastSignificantToken === "continue") {
						nextLastSignificantToken = lastSignificantToken;
						postfixIncDec = true;
					} else {
						nextLastSignificantToken = match[0];
						switch (match[0]) {
							case "for":
							case "if":
							case "while":
							case "with":
								nextLastSignificantToken = "?NonExpressionParenKeyword";
								break;
							case "await": if (lastSignificantToken === "?NonExpressionParenKeyword") nextLastSignificantToken = "?NonExpressionParenKeyword";
						}
						postfixIncDec = !KeywordsWithExpressionAfter.test(match[0]);
					}
					lastSignificantToken = nextLastSignificantToken;
					yield {
						type: match[1] === "#" ? "PrivateIdentifier" : "IdentifierName",
						value: match[0]
					};
					continue;
				}
				StringLiteral.lastIndex = lastIndex;
				if (match = StringLiteral.exec(input)) {
					lastIndex = StringLiteral.lastIndex;
					lastSignificantToken = match[0];
					postfixIncDec = true;
					yield {
						type: "StringLiteral",
						value: match[0],
						closed: match[2] !== void 0
					};
					continue;
				}
				NumericLiteral.lastIndex = lastIndex;
				if (match = NumericLiteral.exec(input)) {
					lastIndex = NumericLiteral.lastIndex;
					lastSignificantToken = match[0];
					postfixIncDec = true;
					yield {
						type: "NumericLiteral",
						value: match[0]
					};
					continue;
				}
				Template.lastIndex = lastIndex;
				if (match = Template.exec(input)) {
					lastIndex = Template.lastIndex;
					lastSignificantToken = match[0];
					if (match[1] === "${") {
						lastSignificantToken = "?InterpolationInTemplate";
						stack.push({
							tag: "InterpolationInTemplate",
							nesting: braces.length
						});
						postfixIncDec = false;
						yield {
							type: "TemplateHead",
							value: match[0]
						};
					} else {
						postfixIncDec = true;
						yield {
							type: "NoSubstitutionTemplate",
							value: match[0],
							closed: match[1] === "`"
						};
					}
					continue;
				}
				break;
			case "JSXTag":
			case "JSXTagEnd":
				JSXPunctuator.lastIndex = lastIndex;
				if (match = JSXPunctuator.exec(input)) {
					lastIndex = JSXPunctuator.lastIndex;
					nextLastSignificantToken = match[0];
					switch (match[0]) {
						case "<":
							stack.push({ tag: "JSXTag" });
							break;
						case ">":
							stack.pop();
							if (lastSignificantToken === "/" || mode.tag === "JSXTagEnd") {
								nextLastSignificantToken = "?JSX";
								postfixIncDec = true;
							} else stack.push({ tag: "JSXChildren" });
							break;
						case "{":
							stack.push({
								tag: "InterpolationInJSX",
								nesting: braces.length
							});
							nextLastSignificantToken = "?InterpolationInJSX";
							postfixIncDec = false;
							break;
						case "/": if (lastSignificantToken === "<") {
							stack.pop();
							if (stack[stack.length - 1].tag === "JSXChildren") stack.pop();
							stack.push({ tag: "JSXTagEnd" });
						}
					}
					lastSignificantToken = nextLastSignificantToken;
					yield {
						type: "JSXPunctuator",
						value: match[0]
					};
					continue;
				}
				JSXIdentifier.lastIndex = lastIndex;
				if (match = JSXIdentifier.exec(input)) {
					lastIndex = JSXIdentifier.lastIndex;
					lastSignificantToken = match[0];
					yield {
						type: "JSXIdentifier",
						value: match[0]
					};
					continue;
				}
				JSXString.lastIndex = lastIndex;
				if (match = JSXString.exec(input)) {
					lastIndex = JSXString.lastIndex;
					lastSignificantToken = match[0];
					yield {
						type: "JSXString",
						value: match[0],
						closed: match[2] !== void 0
					};
					continue;
				}
				break;
			case "JSXChildren":
				JSXText.lastIndex = lastIndex;
				if (match = JSXText.exec(input)) {
					lastIndex = JSXText.lastIndex;
					lastSignificantToken = match[0];
					yield {
						type: "JSXText",
						value: match[0]
					};
					continue;
				}
				switch (input[lastIndex]) {
					case "<":
						stack.push({ tag: "JSXTag" });
						lastIndex++;
						lastSignificantToken = "<";
						yield {
							type: "JSXPunctuator",
							value: "<"
						};
						continue;
					case "{":
						stack.push({
							tag: "InterpolationInJSX",
							nesting: braces.length
						});
						lastIndex++;
						lastSignificantToken = "?InterpolationInJSX";
						postfixIncDec = false;
						yield {
							type: "JSXPunctuator",
							value: "{"
						};
						continue;
				}
		}
		WhiteSpace.lastIndex = lastIndex;
		if (match = WhiteSpace.exec(input)) {
			lastIndex = WhiteSpace.lastIndex;
			yield {
				type: "WhiteSpace",
				value: match[0]
			};
			continue;
		}
		LineTerminatorSequence.lastIndex = lastIndex;
		if (match = LineTerminatorSequence.exec(input)) {
			lastIndex = LineTerminatorSequence.lastIndex;
			postfixIncDec = false;
			if (KeywordsWithNoLineTerminatorAfter.test(lastSignificantToken)) lastSignificantToken = "?NoLineTerminatorHere";
			yield {
				type: "LineTerminatorSequence",
				value: match[0]
			};
			continue;
		}
		MultiLineComment.lastIndex = lastIndex;
		if (match = MultiLineComment.exec(input)) {
			lastIndex = MultiLineComment.lastIndex;
			if (Newline.test(match[0])) {
				postfixIncDec = false;
				if (KeywordsWithNoLineTerminatorAfter.test(lastSignificantToken)) lastSignificantToken = "?NoLineTerminatorHere";
			}
			yield {
				type: "MultiLineComment",
				value: match[0],
				closed: match[1] !== void 0
			};
			continue;
		}
		SingleLineComment.lastIndex = lastIndex;
		if (match = SingleLineComment.exec(input)) {
			lastIndex = SingleLineComment.lastIndex;
			postfixIncDec = false;
			yield {
				type: "SingleLineComment",
				value: match[0]
			};
			continue;
		}
		firstCodePoint = String.fromCodePoint(input.codePointAt(lastIndex));
		lastIndex += firstCodePoint.length;
		lastSignificantToken = firstCodePoint;
		postfixIncDec = false;
		yield {
			type: mode.tag.startsWith("JSX") ? "JSXInvalid" : "Invalid",
			value: firstCodePoint
		};
	}
};
var js_tokens_default = jsTokens;
// src/extract/provenance.ts
const BUNDLER_RUNTIME = /__webpack_(?:require|modules)__\s*[=(]|\bwebpack(?:Chunk|Jsonp)\w*\s*=|\bparcelRequire\w*\s*=|\b__commonJS\s*=|\b__vite__mapDeps\s*=/;
const BANNER = /^(?![^]*Theme Name:)(?=[^]*(?:\bv\d+\.\d+|\b\d+\.\d+\.\d+))[^]*(?:\/\*!|licen[cs]e|copyright|\(c\)|©)/i;
const LEADING_COMMENTS = /^(?:ï»¿)?(?:\s|@charset[^;]*;|\/\*[^]*?(?:\*\/|$)|\/\/.*|<!--[^]*?-->|#[ !].*)+/;
const MINIFIED_LINE = 500;
const LARGEST_OWN_SCRIPT = 5e5;
const SAMPLE_LENGTH = 2e4;
const leadingCommentsOf = (text) => LEADING_COMMENTS.exec(text.slice(0, 1500))?.[0] ?? "";
const isBundle = (text) => BUNDLER_RUNTIME.test(text.slice(0, 5e3));
function hasBanner(text) {
	return BANNER.test(leadingCommentsOf(text).replace(/licen[cs]e,? version [\d.]+|GPL[\s-]*v?[\d.]+/gi, ""));
}
function isMinified(text) {
	const sample = text.slice(0, SAMPLE_LENGTH).replace(/data:[^")]{200,}/g, "");
	return sample.length > 2 * MINIFIED_LINE && sample.length / sample.split("\n").length > MINIFIED_LINE;
}
// src/extract/script/library.ts
const SMALLEST = 5e4;
const STRING_TOKEN = /^(?:StringLiteral|NoSubstitutionTemplate|Template(?:Head|Middle|Tail))$/;
function isLargeLibrary(text) {
	return text.length > SMALLEST && (text.length > 5e5 || isMinified(text) || isBundle(text) || hasBanner(text)) && !/<\/[A-Z]\w*>\s*$/m.test(text);
}
function readLibrary(text, facts) {
	let start = 0;
	for (const { type, value } of js_tokens_default(text)) {
		if (STRING_TOKEN.test(type)) readWords(facts, value.replace(/\\[nrt]/g, "  "), start);
		start += value.length;
	}
}
// src/extract/extract.ts
const TOO_LARGE_TO_PARSE = `it is larger than ${require_assets.LIMITS.parsedBytes / 2 ** 20} MiB`;
const WATCHED_LENGTH = 5e4;
const WATCHED = "lime.watched";
const watchdog = require_assets.once(() => new node_vm.Script(`globalThis[Symbol.for('${WATCHED}')]()`));
function extract(language, text, queries) {
	try {
		if (text.length > require_assets.LIMITS.parsedBytes && language !== "text") throw new require_assets.LimitError(TOO_LARGE_TO_PARSE);
		const reading = new require_grammars.Reading(text, queries, LANGUAGES);
		const isLibrary = language === "javascript" && isLargeLibrary(text);
		const read = () => isLibrary ? readLibrary(text, reading.facts) : reading.read(language, require_grammars.plainFragment(text));
		if (text.length > WATCHED_LENGTH || queries.added.length > 0) withinTime(read);
		else read();
		const { facts } = reading;
		facts.ignores = reading.ignores.found;
		if (language === "text") facts.wordEvidence = "word";
		return facts;
	} catch (error) {
		if (error instanceof require_assets.LimitError) return unparsedFacts(text, error.message);
		if (error instanceof RangeError && error.message.includes("call stack")) return unparsedFacts(text, "it nests too deeply");
		throw error;
	}
}
function unparsedFacts(text, problem) {
	const facts = {
		...require_grammars.emptyFacts(),
		wordEvidence: "word",
		problem
	};
	readWords(facts, text, 0);
	return facts;
}
function withinTime(work) {
	Reflect.set(globalThis, Symbol.for(WATCHED), work);
	try {
		watchdog().runInThisContext({ timeout: require_assets.LIMITS.millisecondsPerFile + 1e3 });
	} catch (error) {
		throw error.code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? require_grammars.tooSlow() : error;
	} finally {
		Reflect.deleteProperty(globalThis, Symbol.for(WATCHED));
	}
}
// src/extract/tree/patterns.ts
const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
const TOKEN = new RegExp(String.raw`${STRING}|;.*|[()[\]]`, "g");
const OUTSIDE_A_WORD = String.raw`(?!\B\w)`;
const PREDICATE = new RegExp(String.raw`\(#(eq|any-of|match)\?\s+@[\w.]+((?:\s+${STRING})+)\s*\)`, "g");
function triggersByPattern(query) {
	const starts = [];
	let depth = 0;
	for (const { 0: token, index } of query.matchAll(TOKEN)) {
		if ((token === "(" || token === "[") && depth++ === 0) starts.push(index);
		if (token === ")" || token === "]") depth--;
	}
	return starts.map((start, index) => {
		return [...query.slice(start, starts[index + 1]).matchAll(PREDICATE)].flatMap(([, kind, strings]) => triggerOf(kind, strings) ?? []);
	});
}
function triggerOf(kind, strings) {
	const values = strings.match(new RegExp(STRING, "g")).map((quoted) => quoted.slice(1, -1).replace(/\\(.)/g, "$1"));
	const asWord = (value) => require_assets.escapeRegExp(value).replace(/^(?=\w)|(?<=\w)$/g, "\\b");
	if (kind !== "match") return new RegExp(values.map(asWord).join("|"), "g");
	const unanchored = values[0].replace(/\\.|\[(?:\\.|[^\]\\])*\]|[$^]/g, (part) => part.length === 1 ? OUTSIDE_A_WORD : part);
	return /\(\?<?[=!]|^[(^]*(?:\\.|\[[^\]]*\]|\.)[*+]/.test(values[0]) ? void 0 : new RegExp(unanchored, "g");
}
// src/extract/tree/matcher.ts
const CHARACTERS_PER_VISIT = 1500;
var Matcher = class {
	#patterns;
	#query;
	#select;
	constructor(grammar, text) {
		this.#patterns = triggersByPattern(text);
		this.#query = grammar.compile(text);
		this.#select = grammar.memory.selectorFor(this.#query);
	}
	matches(root, text, isLate) {
		const walked = new Set();
		const visits = [];
		const most = text.length / CHARACTERS_PER_VISIT;
		this.#patterns.forEach((triggers, pattern) => {
			if (!triggers.every((trigger) => text.search(trigger) >= 0)) return;
			const [rarest] = most < 1 ? [] : triggers.map((trigger) => placesOf(trigger, text, most)).sort(byLength);
			if (!rarest || rarest.length > most) walked.add(pattern);
			else for (const index of rarest) visits.push([pattern, index]);
		});
		this.#select((pattern) => walked.has(pattern));
		const matches = walked.size > 0 ? this.#query.matches(root, { progressCallback: isLate }) : [];
		const seen = new Set();
		for (const [wanted, index] of visits) {
			this.#select((pattern) => pattern === wanted);
			const range = {
				startIndex: index * 2,
				endIndex: index * 2 + 2
			};
			for (const match of this.#query.matches(root, {
				...range,
				progressCallback: isLate
			})) if (seen.size < seen.add(`${wanted} ${match.captures.map(({ node }) => node.id)}`).size) matches.push(match);
		}
		return matches.sort((a, b) => a.patternIndex - b.patternIndex);
	}
};
const byLength = (a, b) => a.length - b.length;
function placesOf(trigger, text, most) {
	const found = [];
	for (const match of text.matchAll(trigger)) if (found.push(match.index + (match[0].length >> 1)) > most) break;
	return found;
}
// src/extract/tree/queries.ts
const isValueQuery = (file) => file.path.endsWith("/values.scm");
function textFor(name, files, areValues) {
	const fits = ({ folder, text }) => require_grammars.GRAMMARS[name].folders.includes(folder) && (name !== "typescript" || !text.includes("(jsx_"));
	return files.filter((file) => fits(file) && isValueQuery(file) === areValues).map((file) => file.text).join("\n");
}
const bundled = () => Object.entries(require_assets.embedded().queries).map(([path, text]) => ({
	folder: path.split("/")[0],
	path,
	text
}));
const bundledSinks = require_assets.memoize((name) => new Matcher(require_grammars.grammar(name), textFor(name, bundled(), false)));
const bundledValues = require_assets.memoize((name) => require_grammars.grammar(name).compile(textFor(name, bundled(), true)));
var Queries = class {
	added;
	constructor(added = []) {
		this.added = added;
	}
	sinks(name, root, text, isLate) {
		return [...(this.#compiled(name).sinks?.matches(root, { progressCallback: isLate }) ?? []).sort((a, b) => a.patternIndex - b.patternIndex), ...bundledSinks(name).matches(root, text, isLate)];
	}
	values(name, node) {
		return bundledValues(name).matches(node, { maxStartDepth: 0 }).concat(this.#compiled(name).values?.matches(node, { maxStartDepth: 0 }) ?? []);
	}
	#compiled = require_assets.memoize((name) => {
		const [sinks, values] = [false, true].map((areValues) => textFor(name, this.added, areValues)).map((text) => text === "" ? void 0 : require_grammars.grammar(name).compile(`${text} `));
		return {
			sinks,
			values
		};
	});
};
function helperQueries(names) {
	if (names.length === 0) return [];
	const isHelper = `(#any-of? @_name ${names.map((name) => `"${name}"`).join(" ")})`;
	const call = (args) => `(call_expression function: [(identifier) (member_expression)] @_name arguments: ${args} ${isHelper})`;
	return [{
		folder: "javascript",
		path: "classHelpers/sinks.scm",
		text: call("[(arguments (_) @class) (template_string) @class]")
	}, {
		folder: "javascript",
		path: "classHelpers/values.scm",
		text: call("(arguments (_) @value.option)")
	}];
}
// src/store/pool.ts
var pool_exports = require_rolldown_runtime.__exportAll({ work: () => work });
var Batch = class {
	#taken;
	#ports;
	#onFacts;
	#open;
	constructor(jobs, queries, workers, onFacts) {
		const bytes = new SharedArrayBuffer(jobs.reduce((total, job) => total + job.bytes.length, 0));
		const shared = Buffer.from(bytes);
		let end = 0;
		const placed = jobs.map((job) => ({
			language: job.language,
			start: end,
			end: end += job.bytes.copy(shared, end)
		}));
		this.#taken = new Int32Array(new SharedArrayBuffer(4 * jobs.length));
		this.#open = new Set(jobs.keys());
		this.#onFacts = onFacts;
		this.#ports = workers.map((worker) => {
			const { port1, port2: results } = new node_worker_threads.MessageChannel();
			const plan = {
				queries: queries.added,
				jobs: placed,
				bytes,
				taken: this.#taken,
				results
			};
			worker.postMessage(plan, [results]);
			return port1;
		});
	}
	take(job) {
		return Atomics.exchange(this.#taken, job, 1) === 0 && this.#open.delete(job);
	}
	collect() {
		for (const port of this.#ports) for (let received; received = (0, node_worker_threads.receiveMessageOnPort)(port);) this.#accept(received.message);
	}
	async finish() {
		for (const job of this.#open) this.take(job);
		this.collect();
		await new Promise((done) => {
			let alive = this.#ports.length;
			const check = () => (this.#open.size === 0 || alive === 0) && done();
			for (const port of this.#ports) {
				port.on("message", (result) => {
					this.#accept(result);
					check();
				});
				port.on("close", () => {
					alive--;
					check();
				});
			}
			check();
		});
		for (const port of this.#ports) port.close();
	}
	#accept(result) {
		this.#open.delete(result[0]);
		this.#onFacts(...result);
	}
};
function work() {
	node_worker_threads.parentPort.once("message", carryOut);
}
async function carryOut({ jobs, bytes, taken, results, ...plan }) {
	const queries = new Queries(plan.queries);
	for (const [index, { language, start, end }] of jobs.entries()) {
		if (Atomics.exchange(taken, index, 1) !== 0) continue;
		const text = require_assets.decode(Buffer.from(Buffer.from(bytes, start, end - start)));
		results.postMessage([index, (0, node_v8.serialize)(await require_lazy.whenLoaded(() => extract(language, text, queries)))]);
	}
}
Object.defineProperty(exports, "Batch", {
	enumerable: true,
	get: function() {
		return Batch;
	}
});
Object.defineProperty(exports, "LANGUAGES", {
	enumerable: true,
	get: function() {
		return LANGUAGES;
	}
});
Object.defineProperty(exports, "LARGEST_OWN_SCRIPT", {
	enumerable: true,
	get: function() {
		return LARGEST_OWN_SCRIPT;
	}
});
Object.defineProperty(exports, "Queries", {
	enumerable: true,
	get: function() {
		return Queries;
	}
});
Object.defineProperty(exports, "SAMPLE_LENGTH", {
	enumerable: true,
	get: function() {
		return SAMPLE_LENGTH;
	}
});
Object.defineProperty(exports, "SINKS", {
	enumerable: true,
	get: function() {
		return SINKS;
	}
});
Object.defineProperty(exports, "TOO_LARGE_TO_PARSE", {
	enumerable: true,
	get: function() {
		return TOO_LARGE_TO_PARSE;
	}
});
Object.defineProperty(exports, "extract", {
	enumerable: true,
	get: function() {
		return extract;
	}
});
Object.defineProperty(exports, "hasBanner", {
	enumerable: true,
	get: function() {
		return hasBanner;
	}
});
Object.defineProperty(exports, "helperQueries", {
	enumerable: true,
	get: function() {
		return helperQueries;
	}
});
Object.defineProperty(exports, "isBundle", {
	enumerable: true,
	get: function() {
		return isBundle;
	}
});
Object.defineProperty(exports, "isMinified", {
	enumerable: true,
	get: function() {
		return isMinified;
	}
});
Object.defineProperty(exports, "languageOf", {
	enumerable: true,
	get: function() {
		return languageOf;
	}
});
Object.defineProperty(exports, "leadingCommentsOf", {
	enumerable: true,
	get: function() {
		return leadingCommentsOf;
	}
});
Object.defineProperty(exports, "pool_exports", {
	enumerable: true,
	get: function() {
		return pool_exports;
	}
});
