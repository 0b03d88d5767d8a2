const require_assets = require("./assets.js");
const require_lazy = require("./lazy.js");
const require_comments = require("./comments.js");
const require_plan = require("./plan.js");
const require_check = require("./check.js");
const require_sarif = require("./sarif.js");
// src/analysis/fix.ts
const MOST_ROUNDS = 20;
async function planFix(head, base, options) {
	const texts = new Map();
	const mended = [];
	for (let round = 1;; round++) {
		const current = head.with(texts);
		const ofChange = base && await require_sarif.diff(base, current, options);
		const { findings, edits, covered } = await require_check.withProject(current, options, async (project, context) => {
			const report = ofChange ?? await require_check.checkProject(project, context, options);
			return require_lazy.whenLoaded(() => planRound(project, report.findings, options.unsafe === true));
		});
		if (edits.size === 0 || round > MOST_ROUNDS) return {
			texts,
			mended,
			emptied: [...texts].flatMap(([file, text]) => require_comments.blankComments(text).trim() === "" ? file : []),
			left: findings.filter(({ severity }) => severity !== "notice")
		};
		mended.push(...covered);
		for (const [file, inFile] of edits) texts.set(file, require_plan.applyEdits(current.text(file), inFile));
	}
}
function planRound(project, found, isUnsafe) {
	const wanted = [];
	const findings = found.map((finding) => {
		const isTaken = isUnsafe && require_plan.isRisky(finding);
		const protection = isTaken ? require_plan.protectionFrom(project, finding) : void 0;
		if (protection) return {
			...finding,
			risk: protection
		};
		if (isTaken || require_plan.isProvable(finding)) wanted.push(finding);
		return finding;
	});
	const edits = require_plan.editsFor(project, wanted);
	return {
		findings,
		edits,
		covered: wanted.filter((finding) => isCovered(project, finding, edits))
	};
}
function isCovered({ files }, finding, edits) {
	const start = files.lines(finding.file).offsetOf(finding);
	return edits.get(finding.file)?.some((edit) => require_assets.contains(edit, start)) ?? false;
}
exports.planFix = planFix;
