const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_assets = require("./assets.js");
const require_comments = require("./comments.js");
const require_dist$1 = require("./dist.js");
const require_protection = require("./protection.js");
// src/fix/edits.ts
function disjoint(edits) {
	let reached = 0;
	return edits.toSorted((a, b) => a.start - b.start || b.end - a.end).filter((edit) => edit.start >= reached && (reached = edit.end) >= 0);
}
function applyEdits(text, edits) {
	let [result, at] = ["", 0];
	for (const edit of disjoint(edits)) [result, at] = [result + text.slice(at, edit.start) + edit.text, edit.end];
	return result + text.slice(at);
}
// src/fix/selector-removal.ts
var import_dist = require_rolldown_runtime.__toESM(require_dist$1.require_dist(), 1);
const ANY_OF = /^:(?:is|where|has|matches|global|local|deep|host)$/i;
function deadSelectors(list, deadAt) {
	let root;
	try {
		root = (0, import_dist.default)().astSync(list);
	} catch {
		return [];
	}
	const isDead = (selector) => selector.nodes.some((node) => node.type === "pseudo" ? ANY_OF.test(node.value) && node.nodes.length > 0 && node.nodes.every(isDead) : deadAt.has(node.sourceIndex + (node.type === "nesting" ? 0 : 1)));
	if (root.nodes.every(isDead)) return "all";
	const cutsIn = ({ nodes: selectors }) => {
		const spans = selectors.map((selector) => {
			const start = selector.first.sourceIndex;
			return {
				start,
				end: start + String(selector).trim().length
			};
		});
		const goes = selectors.map((selector) => isDead(selector) && !/:-|\/\*/.test(String(selector)));
		const lastKept = goes.lastIndexOf(false);
		return selectors.flatMap((selector, index) => {
			if (goes[index]) return [index < lastKept ? {
				start: spans[index].start,
				end: spans[index + 1].start
			} : {
				start: spans[index - 1].end,
				end: spans[index].end
			}];
			const keepsWeight = (node) => node.type === "pseudo" && (node.value === ":where" || node.value === ":is" && node.nodes.every((member) => /^\.[\w-]+$/.test(String(member).trim())));
			return isDead(selector) ? [] : selector.nodes.filter(keepsWeight).flatMap((node) => cutsIn(node));
		});
	};
	const isReadable = (selector) => selector.nodes.length > 0;
	return (root.nodes.every(isReadable) ? cutsIn(root) : []).filter(({ start, end }) => !list.slice(start, end).includes("/*"));
}
// src/fix/comments.ts
const LOOK_AROUND = 2e3;
const ABOVE = /(?<=(?:^|\n)[ \t]*)(?:\/\*(?:(?!\*\/)[^])*\*\/|\/\/.*(?:\r?\n[ \t]*\/\/.*)*)[ \t]*\r?\n[ \t]*$/;
const BESIDE = /^[ \t]*(?:\/\*(?:(?!\*\/).)*\*\/|\/\/.*)(?=[ \t]*(?:\r?\n|$))/;
const FOR_MORE = /^\/\*!|licen[cs]e|copyright|[-=*#_~]{4}|(?:-|\b)(?:disable|enable)(?!-(?:next-)?line)\b|\b(?:start|begin|end|region|endregion)\b|rtl:|lime-|\{[{%]|<[%?]/i;
function withItsComments(text, rule) {
	const beside = BESIDE.exec(text.slice(rule.end, rule.end + LOOK_AROUND))?.[0] ?? "";
	const end = rule.end + (FOR_MORE.test(beside.trim()) ? 0 : beside.length);
	const from = Math.max(0, rule.start - LOOK_AROUND);
	const above = ABOVE.exec(text.slice(from, rule.start));
	if (!above || from > 0 && above.index === 0 || FOR_MORE.test(above[0])) return {
		start: rule.start,
		end
	};
	return {
		start: !headsMore(above[0], text.slice(rule.start, end), text.slice(end, end + LOOK_AROUND)) ? from + above.index : rule.start,
		end
	};
}
function headsMore(comment, rule, after) {
	if (/^\s*(?:$|\}|\/[/*]|<\/style|`)/.test(after)) return false;
	const words = require_assets.wordsOf(comment).map(singular);
	const isAbout = (source) => require_assets.wordsOf(source.split("{")[0]).some((word) => word.length > 2 && words.includes(singular(word)));
	if (isAbout(after)) return true;
	const isSetApart = /^[ \t]*\r?\n[ \t]*\r?\n/.test(after);
	return !isAbout(rule) && !(isSetApart && words.length > 2);
}
const singular = (word) => word.replace(/s$/, "");
// src/fix/rule-removal.ts
const ESCAPES_ITS_RULE = /@at-root|@mixin|@function|(?<![\w)}])%[a-z]|@font-face|@(?:-\w+-)?keyframes|@property|@layer|!global|\([^)]*&|\{[{%]|<[%?]|\$\{/;
const REMOVABLE_HEAD = /(?<=(?:^|[{};>`]|\*\/)\s*)(?:@(?:media|supports|container)\b[^{};]*|[\w.#&:*[][^{};@/<`]*)\{\s*$/;
function removalsOf(project, file, dead) {
	const { text } = project.files.lines(file);
	const all = project.names.definitionsIn(file).all;
	const deadSet = new Set(dead);
	const sharing = require_assets.groupBy(all, ({ start }) => start);
	const isDead = (definition) => sharing.get(definition.start).every((twin) => deadSet.has(twin));
	const [cuts, rules] = [[], []];
	for (const inRule of require_assets.groupBy(dead.filter(isDead), ({ rule }) => rule.start).values()) {
		const { rule, kind } = inRule[0];
		const written = text.slice(rule.start, rule.end);
		const source = require_comments.blankComments(written);
		const headEnd = source.search(project.files.language(file) === "sass" ? /(?<!,\s*)(?:[\r\n]|$)/ : /(?<![#@])\{/);
		if (kind === "keyframes") rules.push(rule);
		if (kind === "keyframes" || headEnd < 0 || /^@|[#@$]\{|\{[{%]|<[%?]/.test(source.slice(0, headEnd + 2))) continue;
		const body = source.slice(headEnd + 1);
		const continuesName = (other) => other.start > rule.start + headEnd && other.start < rule.end && /[&#]/.test(text[other.start]) && !deadSet.has(other);
		const mayMakeNames = /@include|^\s*[.+][\w-]+\s*[(;]/m.test(body) && project.names.allDefinitions().some(({ inMixin }) => inMixin);
		if (ESCAPES_ITS_RULE.test(body) || mayMakeNames || /[&}][\w-]/.test(body) && all.some(continuesName)) continue;
		if (all.some((other) => require_assets.contains(rule, other.start) && !deadSet.has(other) && isBuiltOn(project, other))) continue;
		const selectors = deadSelectors(written.slice(0, headEnd), new Set(inRule.map(({ start }) => start - rule.start)));
		if (selectors === "all") rules.push(rule);
		else if (!body.includes("{") || /^(?:scss|less)$/.test(project.files.language(file))) cuts.push(...selectors.map(({ start, end }) => ({
			start: rule.start + start,
			end: rule.start + end
		})));
	}
	return disjoint([...cuts, ...withEmptiedBlocks(text, rules.map((rule) => withItsComments(text, rule))).map((span) => withItsLines(text, span))].map((span) => ({
		...span,
		text: ""
	})));
}
function isBuiltOn({ links, files }, definition) {
	if (definition.kind !== "class" && definition.kind !== "id") return false;
	const users = files.withWord(definition.name).filter((file) => files.look(file, buildsOnRules));
	return links.usesAmong(definition, users).some(({ role, file }) => role === "reads" || role === "applies" || files.family(file) === "style");
}
const buildsOnRules = (text) => /@extend|:extend|@apply|composes|^\s*[.#][\w.#> -]+(?:\(.*\))?\s*(?:!important\s*)?[;}]|[{;]\s*[.#][\w-]+\s*[(;}]/m.test(text);
function withEmptiedBlocks(text, removed) {
	const merged = [];
	for (const span of removed.toSorted((a, b) => a.start - b.start)) {
		const last = merged.at(-1);
		if (last && (span.start <= last.end || !/\S/.test(text.slice(last.end, span.start)))) last.end = Math.max(last.end, span.end);
		else merged.push({
			start: span.start,
			end: span.end
		});
	}
	let hasGrown = false;
	const grown = merged.map((span) => {
		const from = Math.max(0, span.start - 300);
		const closing = /^\s*\}/.exec(text.slice(span.end, span.end + 300));
		const head = closing && REMOVABLE_HEAD.exec(text.slice(from, span.start));
		if (!closing || !head || from > 0 && head.index === 0 || /^\s*(?:[.#][\w-]+\s*\(|[\w-]+:\s)/.test(head[0])) return span;
		hasGrown = true;
		return {
			start: from + head.index,
			end: span.end + closing[0].length
		};
	});
	return hasGrown ? withEmptiedBlocks(text, grown) : grown;
}
function withItsLines(text, { start, end }) {
	const before = /(?:^|\S|\n)[ \t]*$/.exec(text.slice(Math.max(0, start - 200), start))?.[0] ?? "x";
	const after = /^[ \t]*(\r?\n|$)?/.exec(text.slice(end, end + 200));
	const indent = before.length - before.replace(/[ \t]+$/, "").length;
	if (after[1] === void 0) return {
		start,
		end: end + after[0].length
	};
	if (/\S/.test(before)) return {
		start: start - indent,
		end
	};
	const lines = {
		start: start - indent,
		end: end + after[0].length
	};
	const blankAbove = /\n([ \t]*\r?\n)$/.exec(text.slice(Math.max(0, lines.start - 200), lines.start))?.[1];
	const rest = text.slice(lines.end, lines.end + 200);
	const blankBelow = /^[ \t]*\r?\n/.exec(rest)?.[0];
	if (blankBelow && (blankAbove || lines.start === 0 || /\{\s*$/.test(text.slice(Math.max(0, lines.start - 200), lines.start)))) return {
		...lines,
		end: lines.end + blankBelow.length
	};
	return blankAbove && /^\s*(?:\}|$)/.test(rest) ? {
		...lines,
		start: lines.start - blankAbove.length
	} : lines;
}
// src/fix/plan.ts
var plan_exports = require_rolldown_runtime.__exportAll({
	editsFor: () => editsFor,
	isProvable: () => isProvable,
	isRisky: () => isRisky,
	protectionFrom: () => protectionFrom
});
function editsFor(project, findings) {
	const edits = new Map();
	for (const [file, inFile] of require_assets.groupBy(findings, (finding) => finding.file)) {
		const lines = project.files.lines(file);
		const swaps = inFile.flatMap(({ fix, suggestion }) => fix && suggestion ? [{
			...lines.spanOfRange(fix),
			text: suggestion
		}] : []);
		const dead = inFile.filter(({ rule, kind }) => rule === "dead-css" && kind !== "property").flatMap((finding) => project.names.definitionsIn(file).named(finding.name).filter(({ start }) => start === lines.offsetOf(finding))).filter((definition) => !require_assets.find(project.links.usesOf(definition, "source"), () => true));
		const all = disjoint([...swaps, ...removalsOf(project, file, dead)]);
		if (all.length > 0) edits.set(file, all);
	}
	return edits;
}
function isProvable({ fix, removable }) {
	return fix?.safe === true || removable === true;
}
function isRisky({ rule, kind, risk }) {
	return rule === "dead-css" && kind !== "property" && risk !== void 0 && risk !== "The config lowers its severity.";
}
function protectionFrom(project, finding) {
	return require_protection.protectionOf(project, {
		...finding,
		start: project.files.lines(finding.file).offsetOf(finding)
	});
}
Object.defineProperty(exports, "applyEdits", {
	enumerable: true,
	get: function() {
		return applyEdits;
	}
});
Object.defineProperty(exports, "editsFor", {
	enumerable: true,
	get: function() {
		return editsFor;
	}
});
Object.defineProperty(exports, "isProvable", {
	enumerable: true,
	get: function() {
		return isProvable;
	}
});
Object.defineProperty(exports, "isRisky", {
	enumerable: true,
	get: function() {
		return isRisky;
	}
});
Object.defineProperty(exports, "plan_exports", {
	enumerable: true,
	get: function() {
		return plan_exports;
	}
});
Object.defineProperty(exports, "protectionFrom", {
	enumerable: true,
	get: function() {
		return protectionFrom;
	}
});
