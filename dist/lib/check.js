const require_lazy = require("./lazy.js");
const require_sarif = require("./sarif.js");
const require_setting = require("./setting.js");
const require_assets = require("./assets.js");
const require_pool = require("./pool.js");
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
var import_dist = require_assets.__toESM(require_pool.require_dist(), 1);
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
// src/fix/rule-removal.ts
const ESCAPES_ITS_RULE = /@at-root|@font-face|@(?:-\w+-)?keyframes|@property|@layer|!global|\([^)]*&|\{[{%]|<[%?]|\$\{/;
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
		const source = require_pool.blankComments(written);
		const headEnd = source.search(project.files.language(file) === "sass" ? /(?<!,\s*)(?:[\r\n]|$)/ : /(?<![#@])\{/);
		if (kind === "keyframes") rules.push(rule);
		if (kind === "keyframes" || headEnd < 0 || /^@|[#@$]\{|\{[{%]|<[%?]/.test(source.slice(0, headEnd + 2))) continue;
		const body = source.slice(headEnd + 1);
		const continuesName = (other) => other.start > rule.start + headEnd && other.start < rule.end && /[&#]/.test(text[other.start]) && !deadSet.has(other);
		const mayMakeNames = /@include|^\s*[.+][\w-]+\s*[(;]/m.test(body) && project.names.allDefinitions().some(({ inMixin }) => inMixin);
		if (ESCAPES_ITS_RULE.test(body) || mayMakeNames || /[&}][\w-]/.test(body) && all.some(continuesName)) continue;
		const selectors = deadSelectors(written.slice(0, headEnd), new Set(inRule.map(({ start }) => start - rule.start)));
		if (selectors === "all") rules.push(rule);
		else if (!body.includes("{") || /^(?:scss|less)$/.test(project.files.language(file))) cuts.push(...selectors.map(({ start, end }) => ({
			start: rule.start + start,
			end: rule.start + end
		})));
	}
	return disjoint([...cuts, ...withEmptiedBlocks(text, rules).map((span) => withItsLines(text, span))].map((span) => ({
		...span,
		text: ""
	})));
}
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
// src/analysis/debt.ts
const MOST_FILES = 5;
function debtOf(project, all) {
	const findings = all.filter(({ severity }) => severity !== "notice");
	let deadBytes = 0;
	for (const [file, edits] of editsFor(project, findings.filter(({ rule }) => rule === "dead-css"))) for (const edit of edits) deadBytes += Buffer.byteLength(project.files.textOf({
		...edit,
		file
	}));
	const files = [...require_assets.groupBy(findings, ({ file }) => file)].map(([file, { length }]) => ({
		file,
		findings: length
	}));
	return {
		deadBytes,
		files: files.sort((a, b) => b.findings - a.findings || require_assets.compareText(a.file, b.file)).slice(0, MOST_FILES)
	};
}
// src/analysis/check.ts
var check_exports = require_assets.__exportAll({
	check: () => check,
	checkProject: () => checkProject,
	findingsIn: () => findingsIn,
	withProject: () => withProject
});
function withProject(snapshot, options, work) {
	return require_setting.withSetting(snapshot, void 0, options, async (setting) => {
		await require_sarif.timed("read files", () => snapshot.load());
		return work(new require_setting.Project(snapshot, setting), setting);
	});
}
async function findingsIn(project, files, options = {}) {
	const problems = await require_sarif.timed("find problems", () => require_lazy.whenLoaded(() => require_setting.findProblems(project, require_setting.subjectsIn(project, files))));
	return require_sarif.timed("judge", () => require_setting.judgeAll(project, problems, options));
}
async function checkProject(project, setting, options) {
	const { files, names } = project;
	const reported = files.paths.filter((file) => require_setting.isReported(options, file));
	const subjects = require_setting.mayHaveFindings(project, reported);
	await require_sarif.timed("parse", async () => {
		if (options.full) return require_setting.readAll(project, setting, options);
		await require_setting.readSubjects(project, subjects, setting, options);
		await require_lazy.whenLoaded(() => names.indexDefinitions());
	});
	const findings = await findingsIn(project, options.full ? reported : subjects, options);
	const skipped = await require_lazy.whenLoaded(() => require_setting.skippedIn(project, [...subjects, ...files.stylesheets()]));
	return {
		...require_sarif.reportOf({
			base: null,
			head: files.snapshot.commit,
			findings,
			fixed: [],
			skipped,
			files: reported.length,
			changedFiles: 0
		}),
		debt: await require_lazy.whenLoaded(() => debtOf(project, findings))
	};
}
function check(snapshot, options = {}) {
	return withProject(snapshot, options, (project, setting) => checkProject(project, setting, options));
}
exports.applyEdits = applyEdits;
exports.check = check;
exports.checkProject = checkProject;
Object.defineProperty(exports, "check_exports", {
	enumerable: true,
	get: function() {
		return check_exports;
	}
});
exports.editsFor = editsFor;
exports.findingsIn = findingsIn;
exports.isProvable = isProvable;
exports.withProject = withProject;
